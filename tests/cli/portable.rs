//! What systems without `/proc` get. Run with `cargo test --features portable portable::`.

use crate::support::{Project, WHILECHECK, script};

#[test]
fn a_correct_interpreter_passes_when_paced() {
    let outcome = Project::new().run("--filter io/ --filter paper/", &[WHILECHECK, "interpret"]);
    let report = outcome.exits(0).says("held back until it has been quiet").json();
    assert!(report["runs"].as_array().unwrap().iter().any(|run| run["observed"]["order"] == true));
}

#[test]
fn the_wall_clock_ends_a_hang() {
    let project = Project::with_case("program: output 1");
    project
        .run("s.yaml --timeout 0.5", &script("sleep 120"))
        .gives(&["timeout"])
        .says("wall-clock");
}

/// The verdict on `program` of a script that, whatever it is given with an `input`, does `body`.
fn verdict_of(program: &str, body: &str) -> crate::support::Outcome {
    let project = Project::with_case(&format!("program: '{program}', input: [5]"));
    let body = format!(
        "if grep -q input \"$0\"; then {body}; elif grep -q output \"$0\"; then echo 1; fi"
    );
    project.run("s.yaml --no-state", &script(&body))
}

#[test]
fn pacing_fails_an_output_on_the_wrong_side_of_an_input() {
    verdict_of("input x; output 1", "echo 1; read x").gives(&["wrong-action"]);
    verdict_of("output 1; input x", "read x; echo 1").gives(&["timeout"]);
    verdict_of("output 1; input x", "echo 1; read x").gives(&["pass"]);
}

#[test]
fn a_slow_interpreter_passes_and_its_order_counts_as_not_observed() {
    for body in ["sleep 0.4; read x; echo 1", "read x; sleep 0.4; echo 1"] {
        let outcome = verdict_of("input x; output 1", body).gives(&["pass"]);
        assert_eq!(outcome.first()["observed"]["order"], false, "{body}");
    }
}

#[test]
fn one_that_waits_for_the_end_of_its_input_gets_it_upfront() {
    let project = Project::with_case("program: 'output 1; input x', input: [5]");
    let outcome = project
        .run("s.yaml --no-state", &script("cat >/dev/null; grep -q output \"$0\" && echo 1; true"));
    outcome.gives(&["pass"]).says("each script is sent upfront");
}
