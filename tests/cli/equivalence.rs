//! `equiv` with no solver, and `tree`.

use crate::support::{Outcome, Project, have};
use crate::transcript::Transcript;

const REP: &str = "while true do (z := x; output z)";
const REP_PRIME: &str = "z := x; while true do output z";
const ECHO: &str = "input x; while x != 0 do (output x; input x)";
const MULT: &str =
    "while true do (input x; input y; z := 0; while x != 0 do (z := z + y; x := x - 1); output z)";
const MULT_OPT: &str =
    "while true do (input x; input y; if x >= 0 then output x * y else while true do skip)";

fn equiv(a: &str, b: &str, flags: &str) -> Outcome {
    Project::new()
        .write("a", a)
        .write("b", b)
        .whilecheck(&format!("equiv a b --solver none {flags}"))
}

fn tree(program: &str, flags: &str) -> Outcome {
    Project::new().with_stdin(&format!("tree - {flags}"), program)
}

#[test]
fn rep_and_rep_prime_are_weakly_but_not_strongly_bisimilar() {
    let transcript = Transcript::default();
    equiv(REP, REP_PRIME, "--state x=7").exits(0).record(&transcript);
    equiv(REP, REP_PRIME, "--state x=7 --strong").exits(1).record(&transcript);
    equiv(REP, REP, "--strong").exits(0).record(&transcript);
}

#[test]
fn the_multipliers_are_bisimilar_over_the_values_given_or_else_for_all() {
    let transcript = Transcript::default();
    equiv(MULT, MULT_OPT, "--values=-3..3").exits(0).record(&transcript);
    equiv(MULT, MULT_OPT, "").exits(0).record(&transcript);
}

#[test]
fn termination_is_told_from_divergence() {
    let outcome = equiv(ECHO, &format!("{ECHO}; while true do skip"), "").exits(1);
    let expected = "not weakly bisimilar: they differ on --input=0\n--- a\n+++ b\n  in 0\n- ret x=0\n+ diverges\n";
    assert_eq!(outcome.stdout, expected);
    equiv("output 1", "(while true do skip); output 1", "").exits(1).says("- out 1 + diverges");
    equiv("output 1", "output 1; while true do skip", "").exits(1).says("out 1 - ret + diverges");
    equiv("while true do skip", "x := 1; while x > 0 do x := x + 1", "--strong").exits(0);
}

#[test]
fn the_script_is_the_shortest_even_if_it_needs_an_unusual_value() {
    let reader = |bug: &str| format!("while true do (input x; n := n % 4 + 1; output {bug})");
    equiv(&reader("0"), &reader("n = 4 or x = 1000"), "").exits(1).says("on --input=1000 ---");
    equiv(&reader("0"), &reader("n = 4"), "").exits(1).says("on --input=0,0,0,0 ---");
    equiv(&reader("0"), &reader("x * 7 = 861"), "").exits(1).says("on --input=123 ---");
    equiv(&reader("x < -500"), &reader("x <= -500"), "").exits(1).says("on --input=-500 ---");
}

#[test]
fn a_late_difference_is_shown_with_its_place() {
    let counter = |bug| format!("while true do (output i + {bug}; i := i + 1)");
    equiv(&counter("0"), &counter("(i = 5000)"), "")
        .exits(1)
        .says("4990 equal lines")
        .says("out 4999 - out 5000 + out 5001");
}

#[test]
fn the_papers_side_condition_for_hoisting_is_too_weak() {
    let hoisted = |guard: &str, body: &str, flags| {
        equiv(
            &format!("while {guard} do (z := x; {body})"),
            &format!("z := x; while {guard} do ({body})"),
            flags,
        )
    };
    hoisted("true", "output z; z := z + 1", "").exits(1).says("- out 0 + out 1");
    hoisted("z = 0", "output z", "--state x=1").exits(1).says("- out 1 + ret x=1 z=1");
    hoisted("i < 3", "output z; i := i + 1", "--state x=1").exits(0);
}

#[test]
fn what_is_not_known_is_neither_a_proof_nor_a_difference() {
    let transcript = Transcript::default();
    let slow = "while x < 1000000000000 do x := x + 1";
    equiv(slow, "while true do skip", "--fuel 1000").exits(3).record(&transcript);
    equiv(slow, "x := 5", "--fuel 1000").exits(3);
    equiv("input x; output 0 / x", "input x; output 0", "--values 0..2")
        .exits(3)
        .record(&transcript);
    equiv("input x; output 5 * x - 17 = 2 * x + 299986", "input x; output 0", "")
        .exits(3)
        .record(&transcript);
}

#[test]
fn a_side_that_is_only_slow_gets_more_fuel() {
    let transcript = Transcript::default();
    equiv("while x < 1000 do x := x + 1", "x := 1000", "--fuel 100").exits(0);
    equiv("while x < 1000 do x := x + 1", "x := 999", "--fuel 100").exits(1).record(&transcript);
}

#[test]
fn bad_values_are_bad_usage() {
    for values in ["3..1", "a", "", "0..1000000000000"] {
        equiv("skip", "skip", &format!("--values={values}")).exits(2);
    }
}

#[test]
fn a_tree_forks_at_each_input() {
    let transcript = Transcript::default();
    let expected = "\
out 9
├─ in 0
│  ret x=0
└─ in 1
   out 1
   ├─ in 0
   │  ret x=0
   └─ in 1
      out 1
      awaits-input
";
    assert_eq!(
        tree(&format!("output 9; {ECHO}"), "--values 0,1 --depth 2").exits(0).stdout,
        expected
    );
    assert_eq!(
        tree(REP, "--max-events 1 --delays").stdout,
        "delay × 2\nout 0\ndelay × 2\ncontinues\n"
    );
    tree(MULT, "--values=-9..9 --depth 9").exits(2).record(&transcript);
}

#[test]
fn graphviz_reads_the_same_tree() {
    if have("dot") {
        let project = Project::new();
        project.write("p", MULT);
        let laid_out = project
            .shell(r#""$0" tree p --values=-1,2 --format dot | dot -Tplain"#)
            .exits(0)
            .stdout;
        let lines = |kind: &str, text: &str| {
            laid_out.lines().filter(|line| line.starts_with(kind) && line.contains(text)).count()
        };
        assert_eq!([lines("edge", "\" in "), lines("edge", "\" out ")], [6, 2]);
        assert_eq!([lines("node", "diverges"), lines("node", "awaits-input")], [2, 2]);
    }
}
