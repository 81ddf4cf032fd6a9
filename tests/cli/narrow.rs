//! `probe`, on correct interpreters whose grammars allow less than ours.

use crate::evidence::{filtered, learns, speaking};
use crate::support::Project;

/// The reference, behind a parser that refuses each program that `pattern` is found in.
fn refusing(pattern: &str) -> Project {
    let project = speaking("", "");
    filtered(&project, &format!(r#"tr -s '\n ' ' ' < "$1" | grep -Eq '{pattern}' && exit 1"#));
    project
}

#[test]
fn operands_are_put_in_variables_where_a_literal_is_refused() {
    let project = refusing("(^|[ (])[0-9]+ ?[-+*/%<>=!]|([+*/%<>]|[^:]=|[a-z0-9] ?-) ?[0-9]");
    learns(&project, "", "input output if while plus times less equal and")
        .says("it refuses a literal in a comparison");
    let adapter = project.read("a.yaml");
    for line in ["simple-comparisons: true", "simple-arithmetic: true"] {
        assert!(adapter.contains(line), "{adapter}");
    }
}

#[test]
fn a_rare_combination_that_is_refused_is_avoided_or_else_named() {
    let rows = "do [(] ?if a < b then a := b else b := a;";
    let project = refusing(&format!("not not |while false do|then [( ]*input z?a|{rows}"));
    learns(&project, "", "input if while not and true")
        .says("put `simple-start: false`")
        .says("it refuses `while false do a := b`")
        .says("it refuses `if not (not a < b) then a := b else b := a`")
        .says("not adopted: it refuses `if a < b then (input a)` in a loop");
    project.whilecheck("run --adapter a.yaml --filter logic/").exits(0);
}

#[test]
fn where_a_loop_cannot_come_last_something_is_put_after_it() {
    let project = speaking("extends: lama", "");
    filtered(&project, r#"tr -s '\n ' ' ' < "$1" | grep -Eq 'od ?($|od|fi|else)' && exit 1"#);
    learns(&project, "", "if while").says("put `simple-end: false`");
}

#[test]
fn a_keyword_of_its_source_and_a_letter_after_a_digit_are_kept_out_of_names() {
    let project = refusing("shift|[a-zA-Z][0-9]+[a-z]");
    project.write("lexer.py", "KEYWORDS = ['shift', 'while', 'if']");
    learns(&project, "", "output while");
    project.whilecheck("run --adapter a.yaml --filter names/").exits(0);
}

#[test]
fn a_construct_with_a_bug_is_kept_although_it_is_refused_somewhere() {
    let project = refusing("(true|false) (and|or)");
    filtered(&project, r#"sed -i 's/if false then/if true then/' "$1""#);
    project.whilecheck("probe --out a.yaml -- sh run.sh").exits(0).says("`true` is taken, but");
    let run = "run --adapter a.yaml --only statements/if --report json=-";
    project.whilecheck(run).gives(&["wrong-output"]);
}

#[test]
fn only_in_a_course_whose_grammar_groups_to_the_right_is_that_kept_out_of_the_runs() {
    let to_the_right = r#"sed -E 's/([0-9A-Za-z]+ - )([0-9A-Za-z]+( [-+] [0-9A-Za-z]+)+)/\1(\2)/' "$1" > p; set -- p"#;
    let project = speaking("extends: core-osu\nchains: true", "");
    project.write("a.core", "program\n  int X;\nbegin\n  X = 1;\n  while (X < 3) loop\n    X = X + 1;\n  end;\n  write X;\nend\n");
    filtered(&project, &format!("grep -q int \"$1\" || exit 1; {to_the_right}"));
    learns(&project, "", "while if minus").says("put `chains: true` under `dialect`");

    let project = speaking("", "");
    filtered(&project, to_the_right);
    project.whilecheck("probe -- sh run.sh").exits(0).says("expressions/grouping");
}
