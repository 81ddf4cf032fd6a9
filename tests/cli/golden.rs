//! Golden files: checking, updating, reviewing, recording, and judging by them.

use std::fs;
use std::os::unix::fs::MetadataExt;

use crate::support::{Project, WHILECHECK, eventually, have, repository, script};
use crate::transcript::Transcript;

const SUITE: &str = "
cases:
  - name: half
    program: input x; output x / 2 + y
    state: {y: 0}
    inputs: {odd: [-7], even: [4]}
  - {name: bottom, program: while true do skip, semantics: {bits: 64}, fuel: 9}
";

/// Format version 1, as released. This text must stay readable, and agree with the reference.
const GOLDEN: &str = "\
whilecheck golden 1
mirrors suites

run io/bottom
program bd60a8a80c1ff24c
semantics bits=64
limits fuel=9 max-events=1000 max-bits=65536
diverges

run io/half/even
program 398e84f2b5c898fc
input 4
state y=0
limits fuel=1000000 max-events=1000 max-bits=65536
in 4
out 2
ret x=4 y=0

run io/half/odd
program 398e84f2b5c898fc
input -7
state y=0
limits fuel=1000000 max-events=1000 max-bits=65536
in -7
out -3
ret x=-7 y=0

end
";
const FILE: &str = "golden/a/io.trace";
const FLOOR: [&str; 4] = [WHILECHECK, "interpret", "--division", "floor"];

fn project() -> Project {
    let project = Project::new();
    project.write("suites/a/io.yaml", SUITE).write(FILE, GOLDEN);
    project
}

#[test]
fn the_built_in_suite_matches_its_golden_files() {
    let arguments =
        format!("golden check '{}' --golden '{}'", repository("suites"), repository("golden"));
    Project::new().whilecheck(&arguments).exits(0).says("all up to date");
}

#[test]
fn update_writes_the_same_bytes_however_the_suite_is_named_or_laid_out() {
    let transcript = Transcript::default();
    for argument in ["", "suites/a", "./suites/a/io.yaml"] {
        let project = Project::new();
        project.write("suites/a/io.yaml", SUITE.replace("x / 2", "(x/2)"));
        project.whilecheck(&format!("golden check {argument}")).exits(1).record(&transcript);
        assert!(!project.path("golden").exists());
        project.whilecheck(&format!("golden update {argument}")).exits(0);
        assert_eq!(project.read(FILE), GOLDEN);
    }
}

#[test]
fn check_names_each_kind_of_difference_and_writes_nothing() {
    let transcript = Transcript::default();
    let project = project();
    let edited = GOLDEN.replace("out 2", "out 3");
    let suite = SUITE.replace("[-7]", "[-9], new: []").replace("name: bottom", "name: top");
    project.write(FILE, &edited).write("suites/a/io.yaml", suite);
    (project.whilecheck("golden check").exits(1)).record(&transcript);
    assert_eq!(project.read(FILE), edited);
}

#[test]
fn a_crlf_checkout_is_no_change_and_is_not_touched() {
    let project = project();
    project
        .write(FILE, GOLDEN.replace('\n', "\r\n"))
        .write("suites/a/io.yaml", SUITE.replace('\n', "\r\n"));
    let inode = || fs::metadata(project.path(FILE)).unwrap().ino();
    let before = inode();
    project.whilecheck("golden check").exits(0);
    project.whilecheck("golden update --prune").exits(0);
    assert_eq!(inode(), before);
}

#[test]
fn only_prune_removes_and_only_orphans_of_ours() {
    let transcript = Transcript::default();
    let project = project();
    project.write("golden/gone.trace", GOLDEN).write("golden/notes.trace", "mine");
    project.write("golden/other.trace", GOLDEN.replace("mirrors suites", "mirrors exams"));
    project.whilecheck("golden update").exits(0).record(&transcript);
    project.whilecheck("golden update suites/a suites/a/io.yaml --prune").exits(0);
    assert!(project.path("golden/gone.trace").exists());

    project.whilecheck("golden update --prune --filter odd").exits(0).record(&transcript);
    assert!(!project.path("golden/gone.trace").exists());
    assert_eq!(
        (project.read(FILE), project.read("golden/notes.trace")),
        (GOLDEN.into(), "mine".into())
    );
    assert!(project.path("golden/other.trace").exists());
}

#[test]
fn a_filter_limits_what_is_updated_and_a_broken_suite_stops_everything() {
    let project = project();
    project.write(FILE, GOLDEN.replace("out ", "out 1").replace("1-", "-1"));
    project.whilecheck("golden update --filter even").exits(0);
    let half_done = GOLDEN.replace("out -3", "out -13");
    assert_eq!(project.read(FILE), half_done);
    project.write("suites/z.yaml", "cases: [").whilecheck("golden update --prune").exits(2);
    assert_eq!(project.read(FILE), half_done);
}

#[test]
fn a_damaged_file_gets_a_clear_error_and_is_left_alone() {
    let transcript = Transcript::default();
    let conflict =
        GOLDEN.replace("out 2\n", "<<<<<<< HEAD\nout 2\n=======\nout 3\n>>>>>>> theirs\n");
    for text in [
        &*conflict,
        &GOLDEN[..GOLDEN.find("\nrun io/half/odd").unwrap()],
        "",
        &GOLDEN.replace("golden 1", "golden 2"),
        &GOLDEN.replace("out 2", "out two"),
        &GOLDEN.replace("diverges\n", ""),
        &GOLDEN.replace("half/odd", "half/even"),
        "my notes\n",
    ] {
        let project = project();
        project.write(FILE, text);
        let checked = project.whilecheck("golden check").exits(2).record(&transcript);
        assert_eq!(project.whilecheck("golden update --prune").exits(2).stderr, checked.stderr);
        assert_eq!(project.read(FILE), text);
    }
}

#[test]
fn review_stores_only_what_is_accepted() {
    let transcript = Transcript::default();
    let project = project();
    let wrong =
        GOLDEN.replace("out 2", "out 12").replace("out -3", "out -13").replace("diverges", "ret");
    project.write(FILE, &wrong);
    project.with_stdin("golden review", "").exits(1);
    assert_eq!(project.read(FILE), wrong);
    let outcome = project.with_stdin("golden review", "r\nwhat?\na\ns\n").exits(1);
    outcome.record(&transcript);
    assert_eq!(project.read(FILE), wrong.replace("out 12", "out 2"));
    project.with_stdin("golden review", "a\na\n").exits(0);
    assert_eq!(project.read(FILE), GOLDEN);
}

#[test]
fn review_takes_single_keys_on_a_terminal() {
    if !have("tmux") {
        return;
    }
    let project = project();
    project.write(FILE, GOLDEN.replace("out 2", "out 12").replace("out -3", "out -13"));
    let tmux = |arguments: &str| project.shell(&format!("tmux -S tmux.socket {arguments}")).stdout;
    tmux(r#"new-session -d -y 60 "'$0' golden review; echo \$? > status""#);
    eventually(|| tmux("capture-pane -p").contains("[1/2]"));
    tmux("send-keys a");
    eventually(|| tmux("capture-pane -p").contains("[2/2]"));
    tmux("send-keys q");
    eventually(|| project.path("status").exists());
    assert_eq!(project.read(FILE), GOLDEN.replace("out 2", "out 12"));
}

#[test]
fn traces_recorded_from_a_trusted_interpreter_can_judge_others() {
    let transcript = Transcript::default();
    let project = project();
    let from = format!("--from -- '{WHILECHECK}' interpret --division floor");
    project.whilecheck(&format!("golden update {from}")).exits(0).record(&transcript);
    let origin = "origin whilecheck interpret --division floor";
    assert_eq!(
        project.read(FILE),
        GOLDEN.replace("in -7\nout -3", &format!("{origin}\nin -7\nout -4"))
    );
    project.whilecheck(&format!("golden check {from}")).exits(0);
    project.whilecheck("golden check").exits(1).record(&transcript);

    project.run("suites --against golden", &FLOOR).gives(&["pass"; 3]);
    project.run("suites --against golden", &FLOOR[..2]).gives(&["wrong-output", "pass", "pass"]);
    project
        .run("suites --against golden --division euclid", &FLOOR)
        .gives(&["skip", "pass", "pass"]);
    project.run("suites", &FLOOR[..2]).gives(&["pass"; 3]).record(&transcript);
}

#[test]
fn a_correct_interpreter_records_what_the_reference_gives() {
    for protocol in ["plain", "events"] {
        let project = Project::new();
        // These have every kind of event and of ending. Each run that does not end takes the whole timeout.
        let suites =
            ["paper", "io"].map(|name| repository(&format!("suites/{name}.yaml"))).join("' '");
        let from = format!(
            "--from --protocol {protocol} --timeout 0.3 -- '{WHILECHECK}' interpret --protocol {protocol}"
        );
        project.whilecheck(&format!("golden update '{suites}' {from}")).exits(0);
        assert!(project.read("golden/paper.trace").contains("origin whilecheck interpret"));
        project.whilecheck(&format!("golden check '{suites}'")).exits(0);
    }
}

#[test]
fn an_interpreter_that_breaks_down_records_nothing() {
    let transcript = Transcript::default();
    let project = project();
    let crash = shlex::try_join(script("exit 3").iter().map(String::as_str)).unwrap();
    project.whilecheck(&format!("golden update --from -- {crash}")).exits(2).record(&transcript);
    assert_eq!(project.read(FILE), GOLDEN);
}

#[test]
fn judging_by_golden_files_needs_them_to_be_current() {
    let transcript = Transcript::default();
    let project = project();
    project.write("suites/a/io.yaml", SUITE.replace("[4]", "[6]"));
    project.run("suites --against golden", &FLOOR).exits(2).record(&transcript);
    project
        .write(FILE, "<<<<<<< HEAD")
        .run("suites --filter even", &FLOOR)
        .exits(0)
        .record(&transcript);
}
