//! Seeing the order of inputs and outputs in runtimes that know nothing of us.

use crate::support::{Project, WHILECHECK, have, repository};

const SUITE: &str = "
cases:
  - {name: read-first, program: input x; output 1, input: [5]}
  - {name: write-first, program: output 1; input x, input: [5]}
  - {name: waits, program: output 1; input x}
  - {name: dialogue, program: input x; output x; output 2; input y; input x; output y, input: [7, 8, 9]}
";

/// Checks that `interpreter` passes, and that it fails when it prints the same numbers in another
/// order relative to its reads. For that it is given a fixed program, whatever the case's is.
#[track_caller]
fn assert_order_is_seen(project: &Project, interpreter: &[&str]) {
    project.write("s.yaml", SUITE);
    let outcome = project.run("s.yaml", interpreter).gives(&["pass"; 4]);
    assert_eq!(outcome.first()["observed"]["order"], true, "{}", outcome.stderr);

    for (case, swapped) in
        [("read-first", "output 1; input x"), ("write-first", "input x; output 1")]
    {
        project.write("swapped.while", format!("{swapped}; output x"));
        let mut wrong = vec!["sh", "-c", r#"exec "$@" swapped.while"#, "{program}"];
        wrong.extend(interpreter);
        project.run(&format!("s.yaml --filter {case}"), &wrong).gives(&["wrong-action"]);
        project.run(&format!("s.yaml --filter {case} --feed upfront"), &wrong).gives(&["pass"]);
    }
}

#[test]
fn c() {
    if have("cc") {
        let project = Project::new();
        assert_order_is_seen(&project, &[project.c_interpreter()]);
    }
}

#[test]
fn python() {
    if have("python3") {
        assert_order_is_seen(
            &Project::new(),
            &["python3", &repository("examples/interpreters/while.py")],
        );
    }
}

#[test]
fn node_with_a_readline_that_is_never_closed() {
    if have("node") {
        assert_order_is_seen(&Project::new(), &["node", &repository("tests/fixtures/straight.js")]);
    }
}

#[test]
fn java() {
    if have("javac") {
        let project = Project::new();
        let source = repository("tests/fixtures/Straight.java");
        assert!(project.command("javac").args(["-d", ".", &source]).status().unwrap().success());
        assert_order_is_seen(&project, &["java", "-cp", ".", "Straight"]);
    }
}

#[test]
fn a_shell_wrapper() {
    assert_order_is_seen(
        &Project::new(),
        &["sh", "-c", r#""$0" interpret "$1"; exit $?"#, WHILECHECK],
    );
}

#[test]
fn a_pipeline_whose_relays_are_always_reading() {
    let pipeline = r#"cat | cat | "$0" interpret "$1" | cat"#;
    assert_order_is_seen(&Project::new(), &["sh", "-c", pipeline, WHILECHECK]);
}

#[test]
fn a_sleep_behind_a_relay_is_not_a_read() {
    let pipeline = r#"cat | (sleep 0.05; "$0" interpret "$1")"#;
    assert_order_is_seen(&Project::new(), &["sh", "-c", pipeline, WHILECHECK]);
}

#[test]
fn select_poll_and_epoll() {
    if have("python3") {
        for how in ["select", "poll", "epoll"] {
            assert_order_is_seen(
                &Project::new(),
                &["python3", &repository("tests/fixtures/straight.py"), how],
            );
        }
    }
}

#[test]
fn a_reader_thread() {
    if have("python3") {
        assert_order_is_seen(
            &Project::new(),
            &["python3", &repository("tests/fixtures/straight.py"), "thread"],
        );
    }
}

#[test]
fn an_interpreter_that_never_blocks_is_fed_upfront_with_a_notice() {
    if have("python3") {
        let project = Project::new();
        let outcome = (project.write("s.yaml", SUITE))
            .run("s.yaml", &["python3", &repository("tests/fixtures/straight.py"), "busy"])
            .gives(&["pass"; 4])
            .says("cannot see when this interpreter waits for input")
            .says("4 runs passed without the order of inputs and outputs being observed");
        assert_eq!(outcome.first()["observed"]["order"], false);
    }
}

#[test]
fn an_interpreter_that_reads_ahead_is_told_of_upfront_feeding() {
    let project = Project::new();
    let slurper = ["sh", "-c", r#"all=$(cat); echo "$all" | "$0" interpret "$1""#, WHILECHECK];
    project.write("s.yaml", SUITE);
    project
        .run("s.yaml", &slurper)
        .exits(1)
        .says("reads stdin before any `input`")
        .says("--feed upfront");
    project.run("s.yaml --feed upfront", &slurper).gives(&["pass"; 4]);
}
