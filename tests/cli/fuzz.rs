//! `fuzz`, shrinking, and saving what they find.

use serde_json::{Value, json};

use crate::support::{Project, WHILECHECK, have, script};
use crate::transcript::Transcript;

fn fuzz_floor(project: &Project, flags: &str) -> Value {
    let interpreter = format!("'{WHILECHECK}' interpret --division floor");
    project
        .whilecheck(&format!(
            "fuzz --seed 3 --runs 100 --silence 20ms {flags} --report json=- -- {interpreter}"
        ))
        .exits(1)
        .json()
}

#[test]
fn a_fault_is_found_named_and_shrunk_the_same_way_with_any_number_of_jobs() {
    let [one, four] = ["-j1", "-j4"].map(|jobs| fuzz_floor(&Project::new(), jobs));
    assert_eq!((&one["findings"], &one["summary"]), (&four["findings"], &four["summary"]));
    assert_eq!(one["findings"][0]["faults"], json!(["floor-division"]));
    assert_eq!(one["findings"][0]["example"]["program"].as_str().unwrap().lines().count(), 1);
}

#[test]
fn a_correct_interpreter_with_a_declared_width_raises_no_alarm() {
    if have("cc") {
        let project = Project::new();
        let interpreter = project.c_interpreter();
        let outcome = project.whilecheck(&format!(
            "fuzz --seed 1 --runs 300 --bits 64 --silence 20ms -- {interpreter}"
        ));
        outcome.exits(0).says("300 passed");
    }
}

#[test]
fn the_time_limit_ends_a_search_that_has_no_other() {
    let outcome = Project::new()
        .whilecheck(&format!("fuzz --time 1 --report json=- -- '{WHILECHECK}' interpret"));
    assert_eq!(outcome.json()["summary"]["fail"], 0);
}

#[test]
fn a_fault_model_can_stand_in_for_an_interpreter() {
    let transcript = Transcript::default();
    Project::new()
        .whilecheck("fuzz --seed 1 --runs 50 --fault inputs-hoisted")
        .exits(1)
        .record(&transcript);
    Project::new().whilecheck("fuzz --fault greedy-els").exits(2).record(&transcript);
}

#[test]
fn saving_adds_cases_that_fail_and_disturbs_nothing() {
    let project = Project::new();
    let (head, tail) = (
        "# mine\r\ncases:\r\n- name: old  # kept\r\n  program: skip\r\n",
        "\r\n# last\r\nfuel: 5000",
    );
    project.write("s.yaml", format!("{head}{tail}"));
    fuzz_floor(&project, "--save s.yaml");
    let saved = project.read("s.yaml");
    assert!(
        saved.starts_with(head)
            && saved.ends_with(tail)
            && !saved.replace("\r\n", "").contains('\n'),
        "{saved}"
    );

    project.run("s.yaml", &[WHILECHECK, "interpret"]).exits(0);
    let verdicts =
        project.run("s.yaml", &[WHILECHECK, "interpret", "--division", "floor"]).verdicts();
    assert!(verdicts.len() > 1 && verdicts[1..].iter().all(|verdict| verdict.starts_with("wrong")));
    fuzz_floor(&project, "--save s.yaml");
    assert_eq!(project.read("s.yaml"), saved);
}

#[test]
fn a_file_that_cannot_take_cases_is_refused_before_any_run() {
    let transcript = Transcript::default();
    let project = Project::new();
    project.write("s.yaml", "cases: [{name: a, program: skip}]\n");
    project.whilecheck("fuzz --save s.yaml -- sh -c 'touch ran'").exits(2).record(&transcript);
    assert!(!project.path("ran").exists());
}

#[test]
fn a_failing_run_shrinks_with_its_state_and_script_and_keeps_its_reason() {
    let case = "program: 'input a; input b; while a < b do (a := a + 1; output a * k)', state: {k: 2}, input: [1, 4]";
    let project = Project::with_case(case);
    let crashes_on_products =
        script(&format!(r#"grep -q '\*' "$0" && exit 3; exec '{WHILECHECK}' interpret "$0""#));
    let report =
        project.run("s.yaml --shrink --save new/found.yaml", &crashes_on_products).exits(1).json();
    let finding = &report["findings"][0];
    assert_eq!(
        (&finding["example"]["program"], &finding["example"]["input"]),
        (&json!("output 0 * 0\n"), &json!(""))
    );
    project.run("new/found.yaml", &crashes_on_products).gives(&["crash"]);
}
