//! `probe`, on loops that are no plain `while`, or that have a bug.

use crate::evidence::{TO_TRANSLATE, filtered, learns, speaking, wrapped};

/// As in Louden's TINY, there are two comparisons and no `not`.
const TINY: &str = "
extends: imp
output: write {value}
while: none
not: none
not-equal: none
less-or-equal: none
greater: none
greater-or-equal: none
";

#[test]
fn a_do_while_is_found_by_its_words_and_put_inside_a_branch() {
    let project = speaking(&format!("{TINY}do-while: do {{body}} while {{guard}} enddo"), "");
    project.write("lexer.py", "WORDS = ['do', 'while', 'enddo', 'if', 'then', 'else', 'end']");
    learns(&project, "", "output if do-while");
}

#[test]
fn a_loop_that_stops_when_its_guard_holds_is_read_off_a_sample() {
    let project = speaking(&format!("{TINY}repeat-until: repita {{body}} ate {{guard}}"), "");
    project.write("a.txt", "n := 3;\nrepita\n  write n;\n  n := n - 1\nate n < 1;\nwrite n");
    learns(&project, "", "output if repeat-until less equal");

    // With its test the wrong way round, only a loop that should not turn at all is right.
    filtered(&project, r#"sed -E 's/ate ([a-z0-9]+) = 1/ate \1 = 0/' "$1" > p; set -- p"#);
    let cases = "cases:
      - {name: never, program: 'x := 5; while x < 2 do x := x + 1; output x'}
      - {name: thrice, program: 'x := 0; while x < 3 do x := x + 1; output x'}";
    project.write("s.yaml", cases);
    project
        .whilecheck("run s.yaml --adapter a.yaml --timeout 1 --report json=-")
        .gives(&["pass", "wrong-output"]);
}

#[test]
fn a_translation_may_have_such_a_loop_with_any_test_that_ends_it() {
    let project = speaking(&format!("{TINY}repeat-until: rep {{body}} bis {{guard}}"), "");
    let (start, _) = TO_TRANSLATE.split_once("while a < 31").unwrap();
    let start = start.replace("input b;\n", "").replace("output b;\n", "write b;\n");
    let start = start.replace("b := a / 24;\nb := a % 25;\n", "");
    let rest = "rep\nb := 32;\na := 33\nbis 31 < a;\na := 40;\n\
        if a < 41 then a := 42; b := 43 else a := 44; b := 45 end;\n\
        a := 60;\nif a = 51 then b := 0 else b := 0 end;\na := 99";
    project.write("mine.txt", start + rest);
    learns(&project, "--like mine.txt", "output if repeat-until less equal");
}

#[test]
fn a_loop_that_turns_wrongly_is_kept_so_that_the_suite_fails_on_it() {
    let project = speaking("", "");
    filtered(&project, r#"sed 's/while/if/; s/ do / then /' "$1" > p; set -- p"#);
    project.whilecheck("probe --out a.yaml -- sh run.sh").exits(0).says("`while` is taken, but on");
    project.write("s.yaml", "cases: [{name: a, program: 'while x < 2 do x := x + 1; output x'}]");
    project.whilecheck("run s.yaml --adapter a.yaml --report json=-").gives(&["wrong-output"]);
}

#[test]
fn a_usual_word_that_a_complaint_asks_for_is_tried_in_its_place() {
    let dialect = "extends: imp\noutput: write {value}\nwhile: while [{guard}] begin {body} od\n\
        if: if [{guard}] then {then} else {else} endif\nif-then: none";
    let project = speaking(dialect, "");
    project.write("a.txt", "n := 3;\nwhile [0 < n] begin\n  n := n - 1\nod;\nwrite n");
    let log = learns(&project, "--verbose", "output while if").stderr;
    let (_, branches) = log.split_once("probing branches").unwrap();
    let (branches, _) = branches.split_once("probing arithmetic").unwrap();
    assert!(branches.matches("\ntried").count() < 16, "{branches}");
}

#[test]
fn a_body_is_indented_just_as_the_samples_are() {
    let project = speaking("extends: indented", "");
    // Each level has three blanks, and any other number is refused.
    filtered(&project, r#"grep -Eqv '^(   )*([^[:space:]]|$)' "$1" && exit 1"#);
    project.write("a.txt", "n = 3\nwhile n > 0:\n   print(n)\n   n = n - 1\nprint(n)\n");
    learns(&project, "", "output while if");
}

#[test]
fn an_elif_is_not_taken_for_the_word_that_closes_an_if() {
    let project = speaking("extends: c", "");
    // It has its loop just as its branch, with no blank between the brackets.
    filtered(&project, r#"grep -q ') {' "$1" && exit 1; sed 's/}elif/} if/' "$1" > p; set -- p"#);
    let sample = "n = 3;\nif(n < 1){\n  print(1);\n}elif(n < 2){\n  print(2);\n}elif(n < 9){\n  print(n);\n}";
    learns(project.write("a.txt", sample), "", "output while if");
}

#[test]
fn a_loop_may_start_with_until() {
    let project = speaking(
        "separator: ''\nblock: none\nif: none\nif-then: none\nwhile: until {guard} {body} here",
        "",
    );
    project.write("a.txt", "n := 3\nuntil n > 0\n  output n\n  n := n - 1\nhere\noutput n\n");
    learns(&project, "", "output while");
}

#[test]
fn the_lexers_word_for_a_loop_is_tried_in_the_shape_of_the_samples_branch() {
    let dialect = "extends: c\ninput: none\nif: none\nif-then: KUNG({guard}) PUNDOK {then}\nwhile: SAMTANG({guard}) PUNDOK {body}\nalways-block: false";
    let project = speaking(dialect, "");
    // Its outputs run together, so each needs a divider, and then a block even where it is alone.
    wrapped(&project, "sh real.sh \"$1\" > out || exit 1; tr -d '\\n' < out");
    project.write("Lexer.java", "words.put(\"KUNG\", IF);\nwords.put(\"SAMTANG\", WHILE);");
    project.write("a.txt", "n = 3;\nKUNG(n > 0) PUNDOK {\n  print(n);\n}\n");
    learns(&project, "", "output while if-then");
    assert!(!project.read("a.yaml").contains("always-block: false"));
}

#[test]
fn an_until_that_tests_first_is_found_and_a_branch_may_hold_one_statement() {
    let keys = "until: until {guard} do {body} end\nif: if {guard} then {then} else {else}\n\
        if-then: none\nsimple-branches: true";
    let project = speaking(&format!("{TINY}{keys}"), "");
    project.write("lexer.py", "WORDS = ['until', 'do', 'end', 'if', 'then', 'else', 'write']");
    learns(&project, "", "output if until").says("put `simple-branches: false`");
}

#[test]
fn a_body_with_commas_ends_with_its_line_and_inner_loops_are_still_run() {
    let dialect = "separator: ''\nseparator-in-body: ','\nblock: none\none-line-bodies: true";
    let project = speaking(dialect, "");
    project.write("a.txt", "n := 3\nwhile 0 < n do output n, n := n - 1\noutput n\n");
    learns(&project, "", "input output if while");
    let run = "run --adapter a.yaml --only statements/while-nested --report json=-";
    project.whilecheck(run).gives(&["pass"]);
}

#[test]
fn a_for_that_must_assign_in_its_heading_gets_a_variable_of_its_own() {
    let dialect = "extends: c\nprogram: '{declarations} {body}'\ndeclaration: 'var {name};'\n\
        while: 'dum {guard} {body}'";
    let project = speaking(dialect, "");
    let counting = r#"grep -q dum "$1" && exit 1
        sed -E 's/for (\w+) = 0; ([^;]*); \1 = 0 /\1 = 0; dum \2 /g' "$1" > p; set -- p"#;
    filtered(&project, counting);
    project.write("lexer.py", "WORDS = ['for', 'if', 'else', 'var', 'print']");
    learns(project.write("a.txt", "var n;\nn = 3;\nprint(n);\n"), "", "output if while");
}

#[test]
fn a_loop_stays_on_its_line_where_each_line_is_parsed_alone() {
    let project = speaking("extends: c", "");
    // A line is one statement, so all but its last `;` are in braces.
    let by_lines = r#"sed -E ':a; s/\{[^{}]*\}//; ta' "$1" | grep -Eq '[{}]|;.*[a-z]' && exit 1"#;
    filtered(&project, by_lines);
    learns(&project, "", "input output if while");
    let run = "run --adapter a.yaml --only statements/while-nested --report json=-";
    project.whilecheck(run).gives(&["pass"]);
    assert!(project.read("a.yaml").contains("one-line-bodies: true"));
}

#[test]
fn a_semicolon_that_only_the_frame_needs_is_not_taken_to_end_each_statement() {
    let dialect = "program: 'main { {body} }'\nblock: '{ {body} }'\nalways-block: true\n\
        less: '({a} < {b})'\nplus: '({a} + {b})'";
    let project = speaking(dialect, "");
    let sample = "main {\n  n := 3;\n  while (n < 5) do {\n    n := (n + 1);\n    m := n\n  };\n  \
        output n;\n  0\n}\n";
    project.write("a.txt", sample);
    let strict = r#"tr '\n' ' ' < "$1" | sed -n 's/; *0 *} *$/}/p' > p; set -- p
        grep -q '; *}' p && exit 1"#;
    filtered(&project, strict);
    learns(&project, "", "output if while true");
}
