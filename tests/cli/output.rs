//! What `run` shows to a person, and where it puts its reports.

use std::fs;

use crate::support::{Project, WHILECHECK, numbered, script};
use crate::transcript::Transcript;

#[test]
fn a_failure_shows_all_that_is_needed_to_understand_it() {
    let project = Project::new();
    let suite = "
cases:
  - name: echo
    description: Stops at the first zero.
    program: input x; while x ≠ 0 do { output x; input x }
    input: [3, 0]
";
    project
        .write("io.yaml", suite)
        .write("wrong.sh", "read x; echo about to print >&2; echo 4; read x");
    let shown = project.whilecheck("run io.yaml -- sh wrong.sh").exits(1).stdout;
    let expected = format!(
        "\
FAIL io/echo [wrong-output]: the interpreter should output 3, but it output 4
  case    io.yaml:3
  about   Stops at the first zero.
  program   1 | input x;
            2 | while x != 0 do (
          > 3 |   output x;
            4 |   input x
            5 | );
            6 | output x
  input   3, 0
  trace     in 3
          - out 3   the reference, at line 3
          + out 4   the interpreter
            the reference goes on: in 0, ret x=0
  stderr  | about to print
  repeat  {} run io.yaml --only io/echo -- sh wrong.sh

1 run in ",
        shlex::try_quote(WHILECHECK).unwrap()
    );
    assert_eq!(&shown[..expected.len()], expected);
    assert!(shown.ends_with(" s: 0 passed, 1 failed, 0 inconclusive, 0 skipped\n"));
}

#[test]
fn the_repeat_command_performs_that_run_alone() {
    let transcript = Transcript::default();
    let project = Project::new();
    project.write(
        "my suite.yaml",
        "cases: [{name: it's $a, program: output 1}, {name: it's $a too, program: output 1}]",
    );
    let run = project
        .run("'my suite.yaml' --filter it --no-state", &script("echo \"2\"\n"))
        .exits(1)
        .first();
    let again = project.shell(run["evidence"]["repeat"].as_str().unwrap()).exits(1);
    again.record(&transcript);
}

#[test]
fn many_failures_of_one_kind_are_counted() {
    let transcript = Transcript::default();
    let project = numbered(30);
    let outcome = project.whilecheck("run s.yaml -- sh -c 'echo -1'").record(&transcript);
    assert_eq!(outcome.stdout.matches("FAIL").count(), 3);
    let verbose = project.whilecheck("run s.yaml --verbose -- sh -c 'echo -1'");
    assert_eq!(verbose.stdout.matches("FAIL").count(), 30);
}

#[test]
fn runs_are_reported_in_order_however_they_finish() {
    let slow_start = script(r#"n=$(tr -dc 0-9 < "$0"); [ $n = 0 ] && sleep 0.3; echo $n"#);
    let report = numbered(8).run("s.yaml --jobs 4", &slow_start).exits(0).json();
    let ids: Vec<_> =
        report["runs"].as_array().unwrap().iter().map(|run| run["id"].as_str().unwrap()).collect();
    assert_eq!(ids, (0..8).map(|n| format!("s/c{n}")).collect::<Vec<_>>());
}

#[test]
fn fail_fast_stops_at_the_first_failure_in_order() {
    let transcript = Transcript::default();
    let outcome = numbered(20).run("s.yaml --fail-fast --jobs 4", &script("echo 0"));
    outcome.exits(1).gives(&["pass", "wrong-output"]).record(&transcript);
}

#[test]
fn hostile_text_is_inert_on_the_terminal() {
    let noise = r"printf '::error::a\n##[error]b\033]0;title\007\r\n' | tee /dev/stderr";
    let shown = numbered(1).run("s.yaml", &script(noise)).exits(1).stderr;
    let shown: Vec<_> = shown.lines().filter(|line| !line.contains("repeat")).collect();
    assert!(shown.iter().any(|line| line.contains(r"##\[error]b\u{1b}]0;title\u{7}")), "{shown:?}");
    for line in shown {
        assert!(
            !line.trim_start().starts_with("::")
                && !line.contains("##[")
                && !line.contains(char::is_control)
        );
    }
}

#[test]
fn colour_is_used_only_where_it_is_wanted() {
    let project = numbered(1);
    assert!(!project.shell(r#"unset NO_COLOR; "$0" run s.yaml -- true"#).stdout.contains('\x1b'));
    assert!(
        project
            .shell(r#"unset NO_COLOR; CLICOLOR_FORCE=1 "$0" run s.yaml -- true"#)
            .stdout
            .contains("\x1b[31m")
    );
}

#[test]
fn a_report_file_is_replaced_whole_or_not_at_all() {
    let project = numbered(2);
    project.write("out/r.json", "old");
    project.whilecheck("run s.yaml --report json=out/r.json -- ./missing").exits(2);
    assert_eq!(project.read("out/r.json"), "old");

    project.whilecheck("run s.yaml --report json=out/r.json -- sh -c 'echo 0'").exits(1);
    let report: serde_json::Value = serde_json::from_str(&project.read("out/r.json")).unwrap();
    assert_eq!(report["version"], 1);
    assert_eq!(
        ["pass", "fail", "inconclusive", "skip"].map(|key| report["summary"][key].clone()),
        [1, 1, 0, 0]
    );
    assert_eq!(fs::read_dir(project.path("out")).unwrap().count(), 1);
}

#[test]
fn a_report_that_cannot_be_written_is_an_error() {
    let transcript = Transcript::default();
    let project = numbered(1);
    project.whilecheck("run s.yaml --report json=s.yaml/r -- true").exits(2).record(&transcript);
    project.whilecheck("run s.yaml --report json=/dev/full -- true").exits(2).record(&transcript);
    project.whilecheck("run s.yaml --report yaml=r -- true").exits(2).record(&transcript);
}

#[test]
fn a_closed_pipe_costs_neither_the_report_nor_the_exit_status() {
    let project = numbered(30);
    project.shell(
        r#"("$0" run s.yaml -v --report json=r -- sh -c 'sleep 0.01'; echo $? > status) | true"#,
    );
    assert_eq!(project.read("status"), "1\n");
    assert!(project.read("r").contains("s/c29"));
}

#[test]
fn a_missing_interpreter_is_bad_usage() {
    let transcript = Transcript::default();
    numbered(1).whilecheck("run s.yaml").exits(2).record(&transcript);
}
