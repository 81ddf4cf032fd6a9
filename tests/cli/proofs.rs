//! `equiv` with a solver: its proofs, its certificates, and solvers that go wrong.

use std::fs::{self, Permissions};
use std::os::unix::fs::PermissionsExt;
use std::path::Path;
use std::process::Stdio;

use rustix::process::{Pid, Signal, kill_process};
use serde::Deserialize;

use crate::support::{Outcome, Project, WHILECHECK, eventually, have};
use crate::transcript::Transcript;

const SUM: &str = "while true do (input x; s := s + x; output s)";
const SUM_NEGATED: &str = "while true do (input x; t := t - x; output -t)";
const EQUATION: &str = "input x; output 5 * x - 17 = 2 * x + 299986";

#[derive(Deserialize)]
struct Pairs {
    same: Vec<Pair>,
    different: Vec<Pair>,
}

#[derive(Deserialize)]
struct Pair {
    name: String,
    a: String,
    b: String,
    #[serde(default)]
    flags: String,
    #[serde(default)]
    slow: bool,
}

fn pair(a: &str, b: &str) -> Project {
    let project = Project::new();
    project.write("a", a).write("b", b);
    project
}

fn check_pairs(slow: bool) {
    let Pairs { same, different } =
        serde_yaml::from_str(include_str!("../fixtures/pairs.yaml")).unwrap();
    for Pair { name, a, b, flags, .. } in same.iter().filter(|it| it.slow == slow) {
        eprintln!("{name}");
        let project = pair(a, b);
        project
            .whilecheck(&format!("equiv a b {flags} --certificate proof --timeout 200"))
            .exits(0);
        let checks = project.read("proof").matches("(check-sat)").count();
        assert_eq!(project.shell("z3 -T:100 proof").stdout, "unsat\n".repeat(checks.max(1)));
    }
    for Pair { name, a, b, flags, .. } in different.iter().filter(|it| it.slow == slow) {
        eprintln!("{name}");
        let project = pair(a, b);
        let outcome = project.whilecheck(&format!("equiv a b {flags} --timeout 200")).exits(1);
        // The flags that it prints make `trace` show the difference.
        let witness = outcome.stdout.lines().next().unwrap().split_once("they differ").unwrap().1;
        let witness = ["before any input", ", ", "from ", "on "]
            .iter()
            .fold(witness.to_owned(), |it, word| it.replace(word, " "));
        let semantics = if flags.starts_with("--for-all") { "" } else { flags };
        let trace = |file| {
            project
                .whilecheck(&format!(
                    "trace {file} {witness} {semantics} --max-events 200000 --fuel 100000000"
                ))
                .exits(0)
                .stdout
        };
        assert_ne!(trace("a"), trace("b"));
    }
}

#[test]
fn each_pair_is_proved_with_a_certificate_that_checks_or_is_told_apart_by_a_script() {
    if have("z3") {
        check_pairs(false);
    }
}

#[test]
#[ignore = "takes a minute or two"]
fn so_are_the_slow_pairs() {
    if have("z3") {
        check_pairs(true);
    }
}

#[test]
fn each_answer_says_how_far_it_holds() {
    if have("z3") {
        let transcript = Transcript::default();
        let project = pair(SUM, SUM_NEGATED);
        project.whilecheck("equiv a b").exits(0).record(&transcript);
        project.whilecheck("equiv a b --values=-3..3").exits(0).record(&transcript);
        project.whilecheck("equiv a b --for-all s").exits(1).record(&transcript);
        project.whilecheck("equiv a b --for-all s --state s=1").exits(2).record(&transcript);
        project.whilecheck("equiv a b --certificate a").exits(2).record(&transcript);
        pair(EQUATION, "input x; output 0").whilecheck("equiv a b").exits(1).record(&transcript);
        // They differ only on an input that the question leaves out.
        pair(
            &format!("while true do ({EQUATION}; n := n + 1)"),
            "while true do (input x; output 0)",
        )
        .whilecheck("equiv a b --values=0..9")
        .exits(0)
        .record(&transcript);
        pair(SUM, SUM)
            .whilecheck("equiv a b --bits 8")
            .exits(3)
            .says("proved to agree until one of them is undefined");
    }
}

#[test]
fn an_input_that_does_not_fit_is_not_given_as_the_reason_why_nothing_is_proved() {
    if have("z3") {
        // The constant makes 128 a likely input, but only 101 overflows.
        let program =
            "input x; if x - x = 0 and x / 3 = 33 and x % 3 = 2 then output x + 127 else skip";
        pair(program, program).whilecheck("equiv a b --bits 8").exits(3).says("on --input=101,");
    }
}

#[test]
fn cvc5_proves_and_checks_what_z3_does() {
    if have("z3") && have("cvc5") {
        let project = pair(SUM, SUM_NEGATED);
        project.whilecheck("equiv a b --solver cvc5").exits(0).says("for all inputs");
        let answers = project
            .shell(r#""$0" equiv a b --solver z3 --certificate - | cvc5 --lang=smt2"#)
            .exits(0)
            .stdout;
        assert!(!answers.is_empty() && answers.lines().all(|it| it == "unsat"), "{answers}");
        pair(EQUATION, "input x; output 0")
            .whilecheck("equiv a b --solver cvc5")
            .exits(1)
            .says("--input=100001");
    }
}

/// Proves that `body` means what it does after it has been rewritten for a dialect that `lacks` something.
fn check_rewrite(lacks: &str, body: &str) {
    // A rewrite has variables of its own, which would show in a final state. So the program never ends.
    let project = pair(&format!("while true do (input x; input y; {body})"), "");
    let plain = project.whilecheck("convert a").stdout;
    let rewritten =
        project.write("d.yaml", lacks).whilecheck("convert a --to d.yaml").exits(0).stdout;
    assert_ne!(rewritten, plain, "{lacks}");
    eprintln!("{rewritten}");
    project
        .write("b", rewritten)
        .whilecheck("equiv a b --timeout 200")
        .exits(0)
        .says("for all inputs");
}

#[test]
fn the_rewrites_for_what_a_dialect_lacks_keep_the_meaning_for_all_inputs() {
    if !have("z3") {
        return;
    }
    for (lacks, body) in [
        ("times: none", "output 5 * y"),
        ("negate: none", "output -x - -y"),
        ("if: none", "if x < y then output x else output y"),
        (
            "and: none\nor: none\nnot: none",
            "if x > 0 and (y = 0 or not x = y) then output 1 else output 2",
        ),
        ("less-or-equal: none\nnot-equal: none", "output x <= y; output x != y"),
        ("truth-values: false", "output (x < y) + (x = 0)"),
        ("integer-guards: false", "while x do (output y; input x)"),
        ("short-circuit: false", "if y != 0 and x / y > 1 then output 1 else output 0"),
        ("nesting: false", "output (x + 1) * (y - 2)"),
        ("largest-literal: 9", "output x + 1234"),
    ] {
        check_rewrite(lacks, body);
    }
}

#[test]
#[ignore = "takes a quarter of a minute"]
fn so_do_those_for_division() {
    if have("z3") {
        check_rewrite("divide: none", "output x / 3");
        check_rewrite("remainder: none", "output x % 3");
    }
}

fn with_solver(a: &str, b: &str, script: &str) -> Project {
    let project = pair(a, b);
    project.write("solver", format!("#!/bin/sh\n{script}"));
    fs::set_permissions(project.path("solver"), Permissions::from_mode(0o755)).unwrap();
    project
}

/// Passes the test that a solver is given first, and then answers each question with `then`.
fn at_first_sound(then: &str) -> String {
    format!(
        r#"while read -r line; do case $line in
            *"(= t"*" 6)"*) answer="echo sat";; *"(= t"*" 7)"*) answer="echo unsat";;
            "(check-sat)") eval "${{answer:-{then}}}"; answer=;;
            "(get-value"*) echo "((v0 3))";; esac; done"#
    )
}

#[test]
fn a_solver_that_goes_wrong_proves_nothing_and_refutes_nothing() {
    let always = |answer| {
        format!(r#"while read -r line; do [ "$line" = "(check-sat)" ] && echo '{answer}'; done"#)
    };
    for (solver, said) in [
        ("exit 3".to_owned(), "it exited with status 3"),
        ("exec sleep 100".to_owned(), "it did not answer in time"),
        (always("unsat"), "two trivial questions"),
        (always("unknown"), "two trivial questions"),
        (at_first_sound("kill -9 $$"), "it was killed by SIGKILL"),
        (at_first_sound("echo error; echo unsat"), "it answered `error`"),
        (at_first_sound("echo sat"), "it answered `((v0 3))`"),
        (at_first_sound("echo unknown"), "left to prove"),
    ] {
        let timeout = if solver.contains("sleep") { 0.3 } else { 60.0 };
        for other in ["input x; output x = 100001", "input x; output 0"] {
            let project = with_solver(EQUATION, other, &solver);
            let outcome = project.whilecheck(&format!(
                "equiv a b --solver ./solver --timeout {timeout} --certificate proof"
            ));
            outcome.exits(3).says("no certificate is written").says(said);
            assert!(!project.path("proof").exists());
        }
    }
    pair(SUM, SUM).whilecheck("equiv a b --solver ./absent").exits(2).says("no such solver");
}

#[test]
fn ctrl_c_ends_the_solver() {
    let project =
        with_solver(SUM, SUM_NEGATED, &at_first_sound("echo $$ > id; mv id pid; exec sleep 100"));
    let mut command = project.command(WHILECHECK);
    command.args(["equiv", "a", "b", "--solver", "./solver", "--timeout", "100000"]);
    let child = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    eventually(|| project.path("pid").exists());
    kill_process(Pid::from_child(&child), Signal::INT).unwrap();
    assert_eq!(Outcome::from(child.wait_with_output().unwrap()).exits(130).stdout, "");
    assert!(!Path::new("/proc").join(project.read("pid").trim()).exists());
}
