//! `audit`, and the diagnosis of real faulty interpreters.

use serde_json::json;

use crate::support::{Outcome, Project, WHILECHECK, have, numbered, script, wrong_on};
use crate::transcript::Transcript;

#[test]
fn the_built_in_suite_catches_every_fault_model() {
    let audit = Project::new().whilecheck("audit --json").exits(0).json();
    let faults = audit["faults"].as_array().unwrap();
    // Rounding towards zero is the default, and so no fault.
    let expected = |name: &str| if name.starts_with("truncating-") { "moot" } else { "caught" };
    assert!(faults.len() >= 40);
    for fault in faults {
        assert_eq!(fault["status"], expected(fault["name"].as_str().unwrap()), "{fault}");
    }
}

#[test]
fn the_cases_that_an_audit_suggests_close_every_gap_that_it_found() {
    let project =
        Project::with_case("program: 'input x; if x < 0 then output 1 else output 2', input: [5]");
    let weak = project.whilecheck("audit s.yaml").exits(1).says("missed floor-division");
    let weak = weak.says("s.yaml:2: no script of s/c reaches the `then` branch of `if x < 0`");
    assert!(
        !weak.stdout.contains("missed swapped-branches") && !weak.stdout.contains("`else` branch")
    );

    let suggested = weak.stdout.split("each miss\n").nth(1).unwrap().split("\n\n").next().unwrap();
    project.write("more.yaml", suggested).whilecheck("audit s.yaml more.yaml").exits(0);
}

#[test]
fn what_a_suites_semantics_asks_for_is_no_fault() {
    let project = Project::with_case("program: output 1, semantics: {division: floor}");
    let audit = project.whilecheck("audit s.yaml --json").json();
    assert_eq!(
        (&audit["faults"][0]["name"], &audit["faults"][0]["status"]),
        (&json!("floor-division"), &json!("moot"))
    );
}

fn rounding_down(flags: &str) -> Outcome {
    let interpreter = format!("'{WHILECHECK}' interpret --division floor");
    Project::new()
        .whilecheck(&format!("run --filter arithmetic/ {flags} -- {interpreter}"))
        .exits(1)
}

#[test]
fn every_report_has_the_diagnosis_and_the_flag() {
    for kind in ["json", "junit", "tap", "github", "markdown", "html"] {
        let report = rounding_down(&format!("--report {kind}=-")).says("DIAGNOSIS").stdout;
        for part in ["rounds down", "explains 5 of 5 failures", "--division floor"] {
            assert!(report.contains(part), "{kind} lacks {part:?}:\n{report}");
        }
    }
}

#[test]
fn text_that_no_rule_explains_is_not_taken_for_a_lost_variable() {
    let transcript = Transcript::default();
    let project = Project::with_case("program: 'x := 1; x := x + 2; output x'");
    let adapter = "command: [sh, -c, 'echo what']\nstate-entry: '{name}={value}'\n\
                   dialect: {extends: imp, names: '[a-z]+'}";
    let outcome = project.write("a.yaml", adapter).whilecheck("run s.yaml --adapter a.yaml");
    assert!(!outcome.exits(1).record(&transcript).stdout.contains("DIAGNOSIS"));
}

#[test]
fn a_crash_is_diagnosed_only_beside_a_run_that_passed() {
    let transcript = Transcript::default();
    let cases =
        "cases: [{name: a, program: 'x1 := 1; output 1'}, {name: b, program: 'x := 1; output 1'}]";
    let (project, interpreter) = (Project::new(), script(r#"! grep -q x1 "$0" && echo 1"#));
    project.write("s.yaml", cases);
    let alone = project.run("s.yaml --only s/a", &interpreter).exits(1).json();
    assert_eq!(alone["diagnosis"], json!([]));
    project.run("s.yaml", &interpreter).exits(1).record(&transcript);
}

#[test]
fn a_flag_that_the_suite_overrules_is_not_suggested() {
    let project = Project::with_case(
        "program: 'output -7 / 2; output 7 / -2; output -7 % 2', semantics: {division: truncate}",
    );
    project.write("t.yaml", "semantics: {division: truncate}\ncases: [{name: a, program: output 7 % -3}, {name: b, program: output 7 / -3}]");
    let report =
        project.run("s.yaml t.yaml", &[WHILECHECK, "interpret", "--division", "floor"]).json();
    assert_eq!(
        (&report["diagnosis"][0]["faults"], &report["diagnosis"][0]["flags"]),
        (&json!(["floor-division"]), &json!(null))
    );
}

#[test]
fn two_faults_together_are_both_named() {
    let interpreter =
        [WHILECHECK, "interpret", "--division", "euclid", "--unassigned", "undefined"];
    let report = Project::new().run("--filter arithmetic/ --filter state/", &interpreter).json();
    let diagnosis = &report["diagnosis"][0];
    assert_eq!(diagnosis["flags"], "--division euclid --unassigned undefined");
    assert_eq!(diagnosis["explains"], report["summary"]["fail"]);
}

#[test]
fn a_parsers_mistake_is_named_with_its_smallest_example() {
    if have("python3") {
        let project = Project::new();
        let interpreter = project.python_with(r#"["+", "-"], ["*""#, r#"["+", "-", "*""#);
        let report = project.run("--filter precedence/", &interpreter).json();
        assert_eq!(report["diagnosis"][0]["faults"], json!(["flat-arithmetic"]));
        assert_eq!(report["diagnosis"][0]["example"]["program"], "output 2 * 3 + 4 * 5\n");
    }
}

#[test]
fn nothing_is_said_when_nothing_fits() {
    let report = numbered(12).run("s.yaml", &wrong_on("3|7|8")).exits(1).json();
    assert_eq!(report["diagnosis"], json!([]));
}

#[test]
fn a_fault_is_named_only_after_runs_that_tell_it_from_its_rivals() {
    // On this one run, rounding towards zero and rounding to the nearest agree.
    let project = Project::with_case("program: output -7 / 2");
    let outcome = project.run("s.yaml --division floor", &[WHILECHECK, "interpret"]);
    assert_eq!(
        outcome.json()["diagnosis"][0]["faults"],
        serde_json::json!(["truncating-division"])
    );
    assert!(!outcome.stderr.contains("nearest"), "{}", outcome.stderr);

    // No model has this fault, although several would fail the run in the same way.
    let odd =
        format!(r#"grep -q -e '-7 / 2' "$0" && exec echo -4; exec '{WHILECHECK}' interpret "$0""#);
    let outcome = project.run("s.yaml", &["sh", "-c", &odd]).gives(&["wrong-output"]);
    assert_eq!(outcome.json()["diagnosis"], serde_json::json!([]));
}

#[test]
fn a_fault_that_no_case_is_found_for_is_missed_and_not_moot() {
    let project = Project::with_case("program: output 1");
    let audit = project.whilecheck("audit s.yaml --json --bits 8").exits(1).json();
    let fault = |name: &str| {
        audit["faults"].as_array().unwrap().iter().find(|it| it["name"] == name).unwrap()
    };
    // Two counters of 8 bits can make a loop turn 10,000 times, but no value can pass 32 bits.
    assert_eq!(fault("cap-of-10000-turns")["status"], "missed");
    assert_eq!(fault("wraps-at-32-bits")["status"], "moot");
}
