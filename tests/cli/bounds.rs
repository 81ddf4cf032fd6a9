//! Interpreters with little room: for variables, or for blanks before a statement.

use crate::evidence::{filtered, learns, speaking};
use crate::support::Project;

#[test]
fn a_table_of_twenty_variables_and_a_refusal_of_margins_are_found() {
    let project = speaking("", "");
    let filter = r#"grep -q '^ *  output' "$1" && exit 1
        [ "$(grep -Eo '\w+ :=' "$1" | sort -u | wc -l)" -le 20 ] || exit 1"#;
    filtered(&project, filter);
    learns(&project, "", "input output if while").says("it fails on a program with 21 variables");
    let adapter = project.read("a.yaml");
    assert!(adapter.contains("most-variables: 20") && adapter.contains("flush: true"), "{adapter}");
}

#[test]
fn a_run_is_skipped_if_a_rewrite_takes_it_beyond_the_variables_that_there_are() {
    let project = Project::with_case("program: 'a := 7; b := a % 2; output b'");
    for (dialect, verdict) in [("", "pass"), (", remainder: none, nesting: false", "skip")] {
        let adapter = format!("command: sh run.sh\ndialect: {{most-variables: 2{dialect}}}");
        project.write("run.sh", "echo 1; echo 7; echo 1").write("a.yaml", adapter);
        project.whilecheck("run s.yaml --adapter a.yaml --report json=-").gives(&[verdict]);
    }
    project.write("a.yaml", "command: sh run.sh\ndialect: {most-variables: 0}");
    project.whilecheck("run s.yaml --adapter a.yaml").exits(2).says("a number from 1 up");
}
