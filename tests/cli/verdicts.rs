//! Faulty interpreters, each failing for the right reason.

use serde_json::json;

use crate::support::{Outcome, Project, WHILECHECK, have, script};
use crate::transcript::Transcript;

/// Runs the reference on `case`'s program after `sed` has made `edit` to it.
fn run_edited(case: &str, flags: &str, edit: &str) -> Outcome {
    let body = r#"sed "$1" "$2" > "$2.edited"; exec "$0" interpret "$2.edited""#;
    Project::with_case(case).run(&format!("s.yaml {flags}"), &["sh", "-c", body, WHILECHECK, edit])
}

#[test]
fn a_wrong_output_stops_the_comparison() {
    let case = "program: input x; while x != 0 do (output x + 0; input x), input: [3, 0]";
    let run = run_edited(case, "", "s/+ 0/+ 1/").exits(1).first();
    for (key, value) in [
        ("id", json!("s/c")),
        ("verdict", json!("fail")),
        ("reason", json!("wrong-output")),
        ("expected", json!(["in 3", "out 3"])),
        ("actual", json!(["in 3", "out 4"])),
        ("observed", json!({"order": true, "state": true, "ending": true, "outputs": true})),
    ] {
        assert_eq!(run[key], value);
    }
}

#[test]
fn a_wrong_state_is_reported_as_a_state() {
    let transcript = Transcript::default();
    let case = "program: 'x := 1; y := 2; if false then z := 3 else skip'";
    let outcome = run_edited(case, "", "s/false/true/").gives(&["wrong-state"]).record(&transcript);
    assert_eq!(outcome.first()["expected"], json!(["ret x=1 y=2"]));
    assert_eq!(outcome.first()["actual"], json!(["ret x=1 y=2 z=3"]));

    let unobserved = run_edited(case, "--no-state", "s/false/true/").gives(&["pass"]);
    assert_eq!(unobserved.record(&transcript).first()["observed"]["state"], false);
}

#[test]
fn outputs_and_the_state_are_told_apart_when_a_loop_runs_short_or_long() {
    let case = "program: 'i := 0; j := 7; while i < 3 do (output i; i := i + 1)'";
    let short = run_edited(case, "", "s/< 3/< 2/").gives(&["wrong-action"]);
    assert_eq!(short.first()["actual"], json!(["out 0", "out 1", "ret i=2 j=7"]));
    let like_the_state = &case.replace("j := 7; ", "");
    for (case, edit) in
        [(case, "s/< 3/< 4/"), (case, "s/< 3/< 400/"), (like_the_state, "s/< 3/< 4/")]
    {
        let long = run_edited(case, "", edit).gives(&["wrong-action"]);
        assert_eq!(long.first()["actual"], json!(["out 0", "out 1", "out 2", "out 3"]));
    }
}

#[test]
fn an_exit_that_cuts_the_state_short_does_not_pass() {
    let project = Project::with_case("program: 'x := 0; y := 0'");
    project.run("s.yaml", &script("exit 0")).gives(&["wrong-state"]);
    project.run("s.yaml", &script("echo 0")).gives(&["wrong-state"]);
    project.run("s.yaml", &script("echo 0; exit 1")).gives(&["crash"]);
    project.run("s.yaml", &script("echo 0; echo 0; read more")).gives(&["wrong-action"]);
}

#[test]
fn ending_or_acting_where_the_reference_diverges() {
    for program in [
        "x := 1; while true do skip",
        "(while true do skip); output 1",
        "(while true do skip); input x",
    ] {
        run_edited(&format!("program: '{program}'"), "", "s/true/false/")
            .gives(&["should-diverge"]);
    }
    let late = script("sleep 0.3");
    Project::with_case("program: while true do skip")
        .run("s.yaml", &late)
        .gives(&["should-diverge"]);
}

#[test]
fn hanging_where_the_reference_ends() {
    run_edited("program: output 1; while false do skip", "", "s/false/true/").gives(&["timeout"]);
    Project::with_case("program: 'x := 1'")
        .run("s.yaml --timeout 0.2", &script("echo 1; sleep 120"))
        .gives(&["timeout"]);
}

#[test]
fn an_interpreter_that_outlasts_the_fuel_is_compared_with_more() {
    let case = "program: 'while i < 1000 do i := i + 1; output i + 0', fuel: 100";
    let outcome = run_edited(case, "", "").gives(&["pass"]);
    assert_eq!(outcome.first()["expected"], json!(["out 1000", "ret i=1000"]));
    run_edited(case, "", "s/+ 0/+ 1/").gives(&["wrong-output"]);
}

#[test]
fn what_is_still_unknown_is_inconclusive() {
    let case = "program: 'while i < 1000 do i := i + 1', fuel: 2";
    run_edited(case, "", "").exits(0).gives(&["inconclusive"]);
    run_edited(case, "--strict", "").exits(3);
    Project::with_case(case).run("s.yaml", &script("exit 1")).gives(&["inconclusive"]);
}

#[test]
fn a_pass_on_unproved_divergence_is_counted_apart() {
    let transcript = Transcript::default();
    let outcome =
        run_edited("program: 'while i < 1000000000000 do i := i + 1'", "", "").gives(&["pass"]);
    assert_eq!(outcome.record(&transcript).json()["summary"]["unproved"], 1);
}

#[test]
fn undefined_behaviour_is_not_judged_and_nothing_compared_is_no_success() {
    let transcript = Transcript::default();
    run_edited("program: output 1; output 1 / 0", "", "").exits(0).gives(&["pass"]);
    run_edited("program: output 1 / 0", "", "").exits(2).gives(&["skip"]).record(&transcript);
}

#[test]
fn a_program_that_a_narrow_interpreter_may_refuse_whole_is_skipped() {
    let project = Project::with_case("program: output 1; output 300");
    project.run("s.yaml --bits 8", &script("exit 1")).gives(&["skip"]);
}

#[test]
fn the_most_negative_initial_value_is_spelled_within_the_width() {
    let project = Project::with_case("program: output x, state: {x: -128}");
    project.run("s.yaml --bits 8", &[WHILECHECK, "interpret", "--bits", "8"]).gives(&["pass"]);
}

#[test]
fn a_suites_semantics_binds_and_a_flag_settles_the_rest() {
    let floor = [WHILECHECK, "interpret", "--division", "floor"];
    let open = Project::with_case("program: output -7 / 2, expect: \"out -3\\nret\"");
    open.run("s.yaml", &floor).gives(&["wrong-output"]);
    open.run("s.yaml --division floor", &floor).gives(&["pass"]);
    let bound = Project::with_case("program: output -7 / 2, semantics: {division: truncate}");
    bound.run("s.yaml --division floor", &floor).gives(&["wrong-output"]);
}

#[test]
fn the_built_in_suite_catches_mistakes_made_in_a_real_interpreter() {
    if !have("python3") {
        return;
    }
    let recursive = "if guard():\n        body()\n        loop(guard, body)";
    for (original, replacement, filter, reason, advice) in [
        (
            "\"/\": quotient",
            "\"/\": operator.floordiv",
            "division-negative",
            "wrong-output",
            "--division",
        ),
        ("\"/\": quotient", "\"/\": operator.truediv", "beyond-32", "wrong-output", "2^53"),
        (
            "int(apply(left(), right()))",
            "apply(left(), right())",
            "expressions/less-or",
            "bad-output",
            "integers 1 and 0",
        ),
        ("sys.stdin.readline()", "input('x? ')", "io/two", "bad-output", "prompt"),
        ("while guard():\n        body()", recursive, "bottom", "crash", "more stack on each turn"),
        (
            "while guard():",
            "for _ in filter(lambda _: guard(), range(999)):",
            "bottom",
            "should-diverge",
            "for ever",
        ),
        (":=|", "", "statements/copy", "crash", "may not accept this syntax"),
        (
            "print(value(), flush=True)",
            "out.write(f'{value()}\\n')",
            "output-then-input",
            "wrong-action",
            "Flush stdout",
        ),
    ] {
        let project = Project::new();
        let interpreter = project.python_with(original, replacement);
        let buffered = project
            .read("faulty.py")
            .replace("state: dict", "out = open(1, 'w', 999)\nstate: dict");
        project.write("faulty.py", buffered);
        let flags = format!("--filter {filter} --timeout 1");
        project.run(&flags, &interpreter).gives(&[reason]).says(advice);
    }
}
