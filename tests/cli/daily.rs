//! Living with a suite: known failures, running failures again, flakiness, watching, and Ctrl-C.

use std::fs::File;
use std::process::Stdio;

use rustix::process::{Pid, Signal, kill_process};
use serde_json::{Value, json};

use crate::support::{Project, WHILECHECK, eventually, numbered, script, wrong_on};
use crate::transcript::Transcript;

#[test]
fn known_failures_excuse_exactly_the_runs_that_they_list() {
    let transcript = Transcript::default();
    let project = numbered(4);
    let run = |flags: &str, pattern| {
        project.run(&format!("s.yaml --known-failures known {flags}"), &wrong_on(pattern))
    };
    run("", "1").exits(2).record(&transcript);
    project.write("known", "# ticket 7\r\ns/c1\r\n");
    let outcome = run("--fail-fast", "1").exits(0).gives(&["pass", "wrong-output", "pass", "pass"]);
    assert!(!outcome.record(&transcript).stderr.contains("FAIL"));
    run("--filter c0", "1").exits(0);
    run("", "1|2").exits(1).record(&transcript);
    run("", "none").exits(1).record(&transcript);
    project.write("known", "s/c1\ns/gone\n");
    run("", "1").exits(1).record(&transcript);
}

#[test]
fn updating_known_failures_keeps_comments_and_what_was_not_run() {
    let project = numbered(4);
    let update = |flags: &str, pattern| {
        project
            .run(
                &format!("s.yaml --known-failures known --update-known-failures {flags}"),
                &wrong_on(pattern),
            )
            .exits(0);
        project.read("known")
    };
    assert!(update("", "3|1").ends_with("fixed.\ns/c1\ns/c3\n"));
    project.write("known", "# why\ns/c3\ns/c1\ns/gone\n");
    assert_eq!(update("--filter c1 --filter c2", "2"), "# why\ns/c3\ns/c2\n");
}

#[test]
fn rerun_failed_narrows_down_until_nothing_fails() {
    let project = numbered(4);
    let ids = |flags: &str, pattern| {
        let report = project.run(&format!("s.yaml {flags}"), &wrong_on(pattern)).json();
        report["runs"]
            .as_array()
            .unwrap()
            .iter()
            .map(|run| run["id"].as_str().unwrap()[3..].to_owned())
            .collect::<String>()
    };
    assert_eq!(ids("", "1|3"), "0123");
    assert_eq!(ids("--filter c0", "none"), "0");
    assert_eq!(ids("--rerun-failed", "3"), "13");
    assert_eq!(ids("--rerun-failed", "none"), "3");
    assert_eq!(ids("--rerun-failed", "none"), "0123");
}

#[test]
fn an_interpreter_that_varies_is_flaky() {
    let transcript = Transcript::default();
    let project = numbered(1);
    let third_time = script("echo >> count; [ $(wc -l < count) = 3 ] && echo 5 || echo 0");
    let outcome = project.run("s.yaml --repeat 4", &third_time).exits(1).record(&transcript);
    assert_eq!(outcome.first()["flaky"], json!({"passes": 3, "attempts": 4}));
    for steady in ["echo 0", "echo 5"] {
        assert_eq!(project.run("s.yaml --repeat 3", &script(steady)).json()["summary"]["flaky"], 0);
    }
    assert_eq!(project.run("s.yaml --repeat 3", &script("echo $$")).json()["summary"]["flaky"], 1);
}

#[test]
fn watch_runs_again_for_each_kind_of_file_and_survives_a_broken_one() {
    let project = Project::new();
    project.write("t/s.yaml", "cases: [{name: c, file: ../p.while}]").write("p.while", "output 1");
    project.write("bin/main.sh", ". bin/part.sh").write("bin/part.sh", "echo 1");
    let log = File::create(project.path("log")).unwrap();
    let mut command = project.command(WHILECHECK);
    command.args([
        "run",
        "t",
        "--watch",
        "--report",
        "json=t/report.json",
        "--",
        "sh",
        "bin/main.sh",
    ]);
    let mut watcher = command.stdout(log.try_clone().unwrap()).stderr(log).spawn().unwrap();

    let edits = [
        (None, "1 passed, 0 failed"),
        (Some(("bin/part.sh", "echo 2")), "should output 1, but it output 2"),
        (Some(("p.while", "output (")), "expected an expression"),
        (Some(("p.while", "output 2")), "1 passed, 0 failed"),
        (Some(("t/new.yaml", "cases: [{name: c, program: output 3}]")), "1 passed, 1 failed"),
    ];
    let rounds = std::panic::catch_unwind(|| {
        for (round, (edit, expected)) in edits.into_iter().enumerate() {
            edit.map(|(file, text)| project.write(file, text));
            eventually(|| project.read("log").matches("Ctrl-C stops").count() > round);
            assert!(
                project.read("log").split("Ctrl-C stops").nth(round).unwrap().contains(expected),
                "{}",
                project.read("log")
            );
        }
    });
    kill_process(Pid::from_child(&watcher), Signal::INT).unwrap();
    assert_eq!(watcher.wait().unwrap().code(), Some(130));
    rounds.unwrap();
    assert_eq!(project.read("log").matches("Ctrl-C stops").count(), edits.len());
}

#[test]
fn ctrl_c_leaves_every_report_whole_and_marked_as_partial() {
    let project = numbered(3);
    let kinds = ["json", "junit", "tap", "github", "markdown", "html"];
    let mut command = project.command(WHILECHECK);
    command
        .args(["run", "s.yaml", "--jobs", "1", "--timeout", "100"])
        .args(kinds.map(|kind| format!("--report={kind}={kind}")));
    command.arg("--").args(script(r#"grep -q 0 "$0" && exec echo 0; touch ready; sleep 120"#));
    let mut harness = command.stdout(Stdio::null()).spawn().unwrap();
    eventually(|| project.path("ready").exists());
    kill_process(Pid::from_child(&harness), Signal::INT).unwrap();
    assert_eq!(harness.wait().unwrap().code(), Some(130));

    let report: Value = serde_json::from_str(&project.read("json")).unwrap();
    assert_eq!((&report["partial"], &report["summary"]["pass"]), (&json!(true), &json!(1)));
    for (kind, end) in
        kinds[1..].iter().zip(["</testsuites>", "1..2", "skipped", "did not run`", "</html>"])
    {
        let text = project.read(kind);
        assert!(
            text.contains("this report is partial: 2 runs did not run")
                && text.trim_end().ends_with(end),
            "{text}"
        );
    }
}
