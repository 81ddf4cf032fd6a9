//! `probe`, on languages that only their grammar or their parser describes.

use crate::evidence::{filtered, learns, speaking};

/// Nothing in it is in the probe's lists, and its interpreter only ever says `no`.
const ODD: &str = "
program: 'werk {declarations} los {body} schluss'
declaration: 'ganz {name};'
separator: ''
block: none
assign: 'setze {name} auf {value};'
input: 'hole {name};'
output: 'zeige {value};'
if: 'falls [{guard}] {then} sonst {else} fertig'
if-then: none
while: 'solange [{guard}] {body} nochmal'
and: und
";

const GRAMMAR: &str = "
program ::= 'werk' { 'ganz' ident ';' } 'los' statement* 'schluss'
statement ::= 'setze' ident 'auf' expression ';'
    | 'hole' ident ';'
    | 'zeige' expression ';'
    | 'falls' '[' expression ']' statement* 'sonst' statement* 'fertig'
    | 'solange' '[' expression ']' statement* 'nochmal'
";

#[test]
fn a_language_with_no_samples_and_no_messages_is_learned_from_its_grammar() {
    let project = speaking(ODD, "");
    filtered(&project, "exec 2>/dev/null");
    project.whilecheck("probe --out a.yaml -- sh run.sh").exits(2).says("translate-me.txt");
    project.write("syntax.ebnf", GRAMMAR).write("words.py", "WORDS = {'und': AND}");
    std::fs::remove_file(project.path("a.yaml")).unwrap();
    learns(&project, "", "input output if while plus less and");
}

#[test]
fn an_output_goes_through_a_function_of_the_sample_and_the_frame_has_none_of_its_statements() {
    let project = speaking("output: print(itos({value}))", "");
    // Strings are no part of the dialect, so they are taken out.
    filtered(&project, r#"sed -i -E 's/"i is " \+ //; s/print\("[a-z]+"\)/skip/' "$1""#);
    let sample = r#"print("start");
i := 0;
while i < 3 do (
  print("i is " + itos(i));
  i := i + 1
);
print("stop")
"#;
    project.write("examples/count.txt", sample);
    learns(&project, "", "output if while plus less");
    let adapter = project.read("a.yaml");
    assert!(adapter.contains("print(itos({value}))") && !adapter.contains("program:"), "{adapter}");
}

#[test]
fn a_loop_with_a_closing_word_and_no_opening_one_is_found_without_any_evidence() {
    let dialect = "{separator: '', block: none, assign: '{name} = {value}', output: 'print {value}', \
        while: 'while {guard} {body} end', if: 'if {guard} {then} else {else} end', if-then: none}";
    let project = speaking(dialect, "");
    filtered(&project, "exec 2>/dev/null");
    learns(&project, "", "output if while plus less");
}
