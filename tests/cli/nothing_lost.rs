//! What an output may replace, two writers of one file, odd entries in a folder, and closed pipes.

use std::io::{BufRead, BufReader, Write};
use std::process::Stdio;

use crate::support::{Project, WHILECHECK, numbered, script, wrong_on};

const RUN: &str = r#""$0" run s.yaml -- "$0" interpret"#;

fn run_with(report: &str) -> String {
    RUN.replace(" -- ", &format!(" --report {report} -- "))
}

#[test]
fn a_report_to_an_open_descriptor_is_added_to_what_is_there() {
    let project = numbered(1);
    for (path, redirection) in
        [("/dev/stdout", ">>"), ("/dev/stderr", "2>>"), ("/dev/fd/3", "3>>"), ("log", ">>")]
    {
        project.write("log", "earlier\n");
        project.shell(&format!("{} {redirection} log", run_with(&format!("tap={path}")))).exits(0);
        let log = project.read("log");
        assert!(log.starts_with("earlier\n") && log.contains("\nok 1 - s/c0\n"), "{path}: {log}");
    }
}

#[test]
fn links_and_pipes_are_written_through_and_permissions_are_kept() {
    let project = numbered(1);
    project.shell("ln -s new dangling; yes | head -999 > first; ln first second; mkfifo pipe; touch own; chmod 662 own").exits(0);
    let reports = run_with("tap=dangling --report tap=second --report tap=pipe --report tap=own");
    project
        .shell(&format!("cat pipe > piped & {reports}; wait; test -L dangling -a -p pipe"))
        .exits(0);
    for name in ["new", "first", "second", "piped", "own"] {
        assert_eq!(project.read(name), "TAP version 13\nok 1 - s/c0\n1..1\n", "{name}");
    }
    assert!(project.shell("ls -l own").stdout.starts_with("-rw-rw--w-"));
}

#[test]
fn no_output_replaces_a_file_that_its_command_needs() {
    let project = numbered(1);
    project.write("mine.sh", "echo 0").write("a.yaml", "command: [sh, mine.sh]").write("known", "");
    project
        .write("grades.csv", "ID,course\n")
        .write("course.yaml", "suites: s.yaml\ncommand: sh x");
    project.shell("ln -s s.yaml link").exits(0);
    let names = ["s.yaml", "mine.sh", "a.yaml", "known", "grades.csv"];
    let before = names.map(|name| project.read(name));
    for command in [
        "run s.yaml --report json=link -- sh mine.sh",
        "run s.yaml --report json=mine.sh --adapter a.yaml",
        "run s.yaml --known-failures known --report json=known -- sh mine.sh",
        "run s.yaml --known-failures s.yaml --update-known-failures -- sh mine.sh",
        "fuzz --report json=a.yaml --adapter a.yaml",
        "probe --out mine.sh -- sh mine.sh",
        "grade course.yaml class --out . --gradebook grades.csv",
    ] {
        project.whilecheck(command).exits(2).says("this command needs the file");
        assert_eq!(names.map(|name| project.read(name)), before, "{command}");
    }
}

/// Opens a review of `s/c0`, runs `meanwhile`, accepts the change, and gives the review's status.
fn review_round(project: &Project, meanwhile: impl FnOnce()) -> Option<i32> {
    let mut review = project.command(WHILECHECK);
    review.args(["golden", "review", "s.yaml", "--only", "s/c0"]);
    let mut review = review.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    let mut shown = BufReader::new(review.stdout.take().unwrap()).lines();
    assert!(shown.any(|line| line.unwrap().starts_with("a: accept")));
    meanwhile();
    review.stdin.take().unwrap().write_all(b"a\n").unwrap();
    review.wait().unwrap().code()
}

#[test]
fn a_review_keeps_what_was_stored_while_it_was_open() {
    let project = numbered(2);
    let update = || drop(project.whilecheck("golden update s.yaml --only s/c1").exits(0));
    assert_eq!(review_round(&project, update), Some(0));
    project.whilecheck("golden check s.yaml").exits(0);

    // The very run that is under review is changed and stored, so the accepted trace is out of date.
    let project = numbered(1);
    let update = || {
        project.write("s.yaml", "cases: [{name: c0, program: output 5}]");
        project.whilecheck("golden update s.yaml").exits(0);
    };
    assert_eq!(review_round(&project, update), Some(2));
    project.whilecheck("golden check s.yaml").exits(0);
}

#[test]
fn known_failures_that_another_job_adds_meanwhile_are_kept() {
    let project = numbered(2);
    let flags = "s.yaml --known-failures known --update-known-failures --only";
    project.run(&format!("{flags} s/c0"), &script("echo s/c1 > known; echo -1")).exits(0);
    assert_eq!(project.read("known"), "s/c1\ns/c0\n");
}

#[test]
fn odd_entries_in_a_folder_of_suites_are_passed_over_unless_a_suite_is_missing() {
    let project = Project::new();
    project.write("suites/s.yaml", "cases: [{name: c, program: skip}]");
    project.shell("cd suites; ln -s . loop; ln -s nowhere notes; ln -s self self; mkfifo pipe.yaml; mkdir d.yaml").exits(0);
    assert_eq!(project.whilecheck("list suites").exits(0).stdout, "s/c\n");
    project.shell("mkdir golden; mkfifo golden/s.trace").exits(0);
    project.whilecheck("golden update").exits(2).says("golden/s.trace: this is not a regular file");
    project.shell("ln -s nowhere suites/gone.yaml").exits(0);
    project.whilecheck("list suites").exits(2).says("gone.yaml");
}

#[test]
fn a_closed_pipe_never_turns_a_failure_into_a_success() {
    let project = numbered(1);
    project.write("one.while", "output 1").write("bad.while", "output 1; output 2; output 1 / 0");
    project.write("two.while", "output 2").write("endless.while", "while true do output 1");
    let wrong = wrong_on("*");
    for (arguments, status) in [
        (&["audit", "s.yaml", "--bits", "8"][..], 1),
        (&["equiv", "one.while", "two.while"], 1),
        (&["golden", "check", "s.yaml"], 1),
        (&["run", "s.yaml", "--", &wrong[0], &wrong[1], &wrong[2]], 1),
        (&["probe", "--", "false"], 2),
        (&["interpret", "bad.while"], 2),
        (&["interpret", "endless.while"], 0),
    ] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let outcome = project.command(WHILECHECK).args(arguments).stdout(writer).output().unwrap();
        assert_eq!(outcome.status.code(), Some(status), "{arguments:?}");
    }
}
