//! The events protocol.

use crate::support::{Outcome, Project, script};
use crate::transcript::Transcript;

const ECHO: &str = "program: 'input y; z := y; output z', input: [3]";
const DIVERGES: &str = "program: while true do skip";

fn run(case: &str, flags: &str, body: &str) -> Outcome {
    Project::with_case(case).run(&format!("s.yaml --protocol events {flags}"), &script(body))
}

#[test]
fn an_interpreter_announces_its_own_events_and_state() {
    let start = "echo in; read y; echo out $y";
    for (rest, verdict) in [
        ("echo ret z=3 y=3 unused=0", "pass"),
        ("echo ret y=3", "wrong-state"),
        ("echo ret y=3 z=3; exit 1", "crash"),
        ("echo ret y=3 z=3; echo out 1", "bad-output"),
        ("exit 0", "bad-output"),
        ("echo 3", "bad-output"),
        ("echo in", "wrong-action"),
        ("echo diverges", "wrong-action"),
        ("echo diverged-after-fuel", "inconclusive"),
    ] {
        run(ECHO, "", &format!("{start}; {rest}")).gives(&[verdict]);
    }
}

#[test]
fn the_program_arrives_without_outputs_for_its_state() {
    run("program: 'y := 1'", "", r#"grep -q output "$0" || echo ret y=1"#).gives(&["pass"]);
}

#[test]
fn delays_count_only_with_strong() {
    let with = |delays| format!("echo in; read y; {delays} echo out 3; echo ret y=3 z=3");
    run(ECHO, "--strong", &with("echo delay;")).gives(&["pass"]);
    for (delays, expected, actual) in
        [("", "delay", "out 3"), ("echo delay; echo delay;", "out 3", "delay")]
    {
        run(ECHO, "", &with(delays)).gives(&["pass"]);
        let run = run(ECHO, "--strong", &with(delays)).gives(&["wrong-action"]).first();
        let last = |key: &str| run[key].as_array().unwrap().last().unwrap().clone();
        assert_eq!((last("expected"), last("actual")), (expected.into(), actual.into()));
    }
}

#[test]
fn strong_needs_the_events_protocol() {
    let transcript = Transcript::default();
    Project::with_case(ECHO).run("s.yaml --strong", &["true"]).exits(2).record(&transcript);
}

#[test]
fn a_claimed_divergence_needs_no_waiting() {
    run(DIVERGES, "--silence 100000", "echo diverges; sleep 100000").gives(&["pass"]);
    run(DIVERGES, "", "echo ret").gives(&["should-diverge"]);
}

#[test]
fn endless_delays_are_silence() {
    run(DIVERGES, "", "yes delay").gives(&["pass"]);
    run(DIVERGES, "--strong", "yes delay").gives(&["pass"]);
    run(ECHO, "--timeout 0.2", "yes delay").gives(&["timeout"]);
}

#[test]
fn a_read_that_was_not_announced_is_named() {
    run(ECHO, "--timeout 0.2", "read y").gives(&["timeout"]).says("print the line `in`");
    run(DIVERGES, "--silence 0.2", "read y").gives(&["should-diverge"]);
}

#[test]
fn trace_lines_on_the_plain_protocol_get_a_hint() {
    let transcript = Transcript::default();
    Project::with_case(ECHO)
        .run("s.yaml", &script("echo in"))
        .gives(&["bad-output"])
        .record(&transcript);
}
