//! What must be proved, and above all what must not.

use std::cell::Cell;

use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::TestRunner;

use super::invariant::{Invariant, Point};
use super::prove;
use super::region::Region;
use crate::engine::Reference;
use crate::engine::vm::{Pause, Vm};
use crate::lang::{
    Arithmetic, Bits, Division, EvalError, Int, Overflow, Semantics, State, Unassigned, generate,
    parse,
};
use crate::symbolic::{Effort, Fact, Poly, solver};
use crate::trace::{Ending, Limits, Trace};

fn is_proved(source: &str, semantics: Semantics, fuel: u64) -> bool {
    let limits = Limits { fuel, max_bits: 4096, ..Limits::DEFAULT };
    let arithmetic = Arithmetic::new(semantics, limits.max_bits);
    let mut reference = Reference::new(&parse(source).unwrap(), &State::default(), arithmetic);
    Trace::record(&mut reference, &[], limits).ending.what == Ending::Diverges
}

/// Checks a table of loops that diverge, each with the edit that makes it end, speak or error,
/// but only after far more turns than could be run. `BIG` is 10^12.
#[track_caller]
fn assert_proved_but_not_its_twin(semantics: Semantics, table: &[(&str, &str, &str)]) {
    for (source, original, edit) in table {
        assert!(source.contains(original), "{source}");
        let is_proved =
            |source: &str| is_proved(&source.replace("BIG", "1000000000000"), semantics, 5000);
        assert!(is_proved(source), "no proof for {source}");
        assert!(
            !is_proved(&source.replacen(original, edit, 1)),
            "false proof for {source} with {edit}"
        );
    }
}

#[test]
fn counters_and_linear_relations() {
    assert_proved_but_not_its_twin(
        Semantics::default(),
        &[
            ("while x = 0 do (y := y + 1; z := z * z + y)", "x = 0", "y < BIG"),
            ("x := -1; while x != 0 do (z := z + 2; x := x - 1)", "-1", "BIG"),
            ("x := BIG; while x > y do (x := x + 1; y := y + 1)", "y + 1", "y + 2"),
            (
                "y := BIG + 1; while 2 * x != y do (x := x + 3; y := y + 6)",
                "1; while 2 * x != y do (x := x + 3",
                "2; while 2 * x != y do (x := x + 4",
            ),
            ("x := BIG; while x > 0 do (x := x + y; y := y + 1)", "y := y + 1", "y := y - 1"),
            (
                "x := BIG; y := -1000000; while x > 0 do (x := x + y; y := y + 1)",
                "-1000000",
                "-2000000",
            ),
            ("while s = i * i do (s := s + 2 * i + 1; i := i + 1)", "i + 1;", "i + 1 + i / BIG;"),
        ],
    );
}

#[test]
fn steps_over_a_bound() {
    assert_proved_but_not_its_twin(
        Semantics::default(),
        &[
            ("x := 7; while x != 0 do x := x - 2", "7", "BIG"),
            ("x := BIG + 1; while x != 0 do x := x - 2", "+ 1", "+ 2"),
            ("while x != 7 * BIG + 3 do x := x + 7", "+ 3", "+ 7"),
            ("x := 1; while x % BIG != 0 do x := x + 10", "x := 1", "x := 10"),
        ],
    );
}

#[test]
fn growth_and_alternation() {
    assert_proved_but_not_its_twin(
        Semantics::default(),
        &[
            ("x := 2; while x > 1 do (x := x * x; i := i + 1)", "x > 1", "i < 60"),
            (
                "x := 3; y := 2; while x > y do (x := x * x; y := y * y; i := i + 1)",
                "x > y",
                "x > y and i < 60",
            ),
            ("x := 10; while x > 0 do (x := x * 3 / 2; i := i + 1)", "x > 0", "x > 0 and i != BIG"),
            ("x := 1; while x != 0 do (x := -2 * x; i := i + 1)", "-2 * x", "-2 * x * (i < BIG)"),
            (
                "x := BIG; while x != 0 do if x > 0 then x := -x - 1 else x := 1 - x",
                "-x - 1 else x := 1 - x",
                "1 - x else x := -x - 1",
            ),
            (
                "while x < BIG do (c := (c + 1) % 7; if c = 0 then x := x - 6 else x := x + 1; d := d + 1)",
                "x - 6",
                "x - 5",
            ),
            (
                "x := 1; s := 1; while x > 0 do (x := x + s * n + 1; s := -s; n := n + 1)",
                "x := 1; s := 1; while x > 0 do (x := x + s * n + 1",
                "x := BIG; s := 1; while x > 0 do (x := x + s * n - 2",
            ),
        ],
    );
}

#[test]
fn branches_nesting_and_long_prefixes() {
    assert_proved_but_not_its_twin(
        Semantics::default(),
        &[
            (
                "x := 2 * BIG; y := BIG; while x > 0 do if y > 0 then (y := y - 1; x := x - 1) else x := x + 1",
                "2 * BIG",
                "BIG",
            ),
            (
                "n := 1; while n > 0 do (i := 0; while i < n do i := i + 1; n := n + i)",
                "n > 0",
                "n < BIG * BIG * BIG",
            ),
            (
                "x := BIG; while x > 0 do (i := 0; while i < 9 do (x := x + 2; i := i + 1); x := x - 17)",
                "17",
                "19",
            ),
            ("x := BIG; while x > 0 do x := x - 1; while true do y := y + 1", "true", "y < BIG"),
            ("while true do (if x < 0 then output x; x := x + 1)", "x < 0", "x = BIG"),
            ("while true do (if x % 2 = 1 then input y; x := x + 2)", "x % 2 = 1", "x > BIG"),
        ],
    );
}

#[test]
fn many_branches_that_decide_nothing_cost_nothing() {
    let noise: String =
        (2..60).map(|n| format!("if y % {n} = 0 then z := z + y else y := y + z / {n};")).collect();
    assert!(is_proved(
        &format!("x := 1; while x > 0 do ({noise} x := x + 1)"),
        Semantics::default(),
        5000
    ));
}

#[test]
fn undefined_behaviour_is_not_divergence() {
    assert_proved_but_not_its_twin(
        Semantics::default(),
        &[
            ("x := BIG; while true do (y := 5 / x; x := x + 1)", "x + 1", "x - 1"),
            ("x := BIG + 1; while true do (y := 5 % x; x := x - 2)", "+ 1", "+ 0"),
        ],
    );
    assert_proved_but_not_its_twin(
        Semantics { unassigned: Unassigned::Undefined, ..Semantics::default() },
        &[
            (
                "x := 0; u := 0; while true do (x := x + 1; if x > BIG then y := u)",
                "u := 0",
                "v := 0",
            ),
            (
                "x := 0; while true do (x := x + 1; if x > BIG then (u := 1; y := u))",
                "u := 1",
                "if x < 0 then u := 1",
            ),
        ],
    );
}

#[test]
fn a_width_is_respected() {
    let strict = Semantics { bits: Bits::Width(64), ..Semantics::default() };
    assert_proved_but_not_its_twin(
        strict,
        &[
            ("while x >= 0 do x := (x + 1) % BIG", "% BIG", ""),
            (
                "while true do (x := (x + 1) % BIG; unused := 1)",
                "unused := 1",
                "unused := unused + 1",
            ),
        ],
    );
    assert_proved_but_not_its_twin(
        Semantics { overflow: Overflow::Wrap, ..strict },
        &[
            ("x := 7; while x != 0 do x := x - 2", "x - 2", "x - 3"),
            ("while true do x := x + 1", "true", "x >= 0"),
        ],
    );
}

#[test]
fn the_rounding_of_division_is_respected() {
    let source = "x := -1; while (2 * x + 1) % 2 = 1 or x > -1000000000000 do x := x - 1";
    for (division, diverges) in
        [(Division::Truncate, false), (Division::Floor, true), (Division::Euclid, true)]
    {
        assert_eq!(
            is_proved(source, Semantics { division, ..Semantics::default() }, 5000),
            diverges
        );
    }
}

#[test]
fn the_check_refuses_each_kind_of_wrong_invariant() {
    let arithmetic = Arithmetic::new(Semantics::default(), 64);
    let mut vm = Vm::new(
        &parse("x := 5; while x != 0 do x := x + 1").unwrap(),
        &State::default(),
        arithmetic,
    );
    vm.run(0);
    let region = Region::new(vm.clone(), 0..vm.code().ops.len());
    let (x, n) = (Poly::unknown(0), |n: i64| Poly::constant(n.into()));
    let passes = |facts: Vec<Fact>, period| {
        let facts = [(Point { pc: vm.pc(), phase: 0 }, facts)].into();
        Invariant { period, facts }.proves_divergence(&region, &mut Effort::new(Effort::FULL))
    };
    assert!(passes(vec![Fact::at_most(&n(0), &x)], 1));
    assert!(!passes(vec![Fact::at_most(&n(6), &x)], 1), "it does not hold at the start");
    assert!(!passes(vec![Fact::at_most(&n(-1), &x)], 1), "it lets the loop end");
    assert!(!passes(vec![Fact::equal(&n(5), &x)], 1), "a turn does not keep it");
    assert!(!passes(vec![Fact::at_most(&n(0), &x)], 2), "it says nothing of odd turns");
}

fn fact() -> impl Strategy<Value = Fact> {
    let factor = || {
        prop::option::weighted(0.6, 0..3u32)
            .prop_map(|x| x.map_or(Poly::constant(Int::ONE), Poly::unknown))
    };
    let term =
        (-4..5i64, factor(), prop_oneof![3 => Just(Poly::constant(Int::ONE)), 1 => factor()])
            .prop_map(|(weight, a, b)| a.times(&b).unwrap().scaled(&weight.into()));
    let poly = prop::collection::vec(term, 1..4)
        .prop_map(|terms| terms.iter().fold(Poly::default(), |sum, term| &sum + term));
    (poly, 0..8i64).prop_map(|(poly, kind)| match kind {
        0 => Fact::Zero(poly),
        2..=4 => Fact::Multiple(poly, kind.into()),
        _ => Fact::NonNegative(poly),
    })
}

#[test]
fn the_solver_never_contradicts_brute_force() {
    let entailed = Cell::new(0);
    let outcome = TestRunner::new(generate::config(2000)).run(
        &(prop::collection::vec(fact(), 1..5), fact()),
        |(facts, goal)| {
            let effort = &mut Effort::new(Effort::FULL);
            let (refutes, entails) =
                (solver::refutes(&facts, effort), solver::entails(&facts, &goal, effort));
            entailed.set(entailed.get() + u32::from(entails && !refutes));
            for point in (0..11i64.pow(3)).filter(|_| refutes || entails) {
                let value = |unknown: u32| Int::from(point / 11i64.pow(unknown) % 11 - 5);
                if facts.iter().all(|fact| fact.holds(value)) {
                    prop_assert!(!refutes && goal.holds(value), "at {:?}", [0, 1, 2].map(value));
                }
            }
            Ok(())
        },
    );
    outcome.unwrap();
    assert!(entailed.get() > 100);
}

/// Loops whose fate is decided after the prover's samples, but soon enough to be seen by running.
fn near_miss() -> impl Strategy<Value = String> {
    let pick = |options: &'static [&'static str]| select(options).prop_map(str::to_owned);
    let name = || pick(&["x", "y", "z"]);
    let small = || (-3..5i64).prop_map(|n| n.to_string());
    let large = || prop_oneof![-127..128i64, -3000..3000i64].prop_map(|n| n.to_string());
    let operand = || prop_oneof![2 => name(), 3 => small()];
    let term = || {
        prop_oneof![
            3 => name(),
            2 => (name(), pick(&["+", "-", "+", "-", "*", "/", "%"]), operand()).prop_map(|(a, op, b)| format!("{a} {op} {b}")),
        ]
    };
    let comparison = || {
        (term(), pick(&["<", "<=", ">", ">=", "!=", "!=", "="]), prop_oneof![large(), operand()])
            .prop_map(|(a, op, b)| format!("{a} {op} {b}"))
    };
    let guard = || {
        prop_oneof![
            4 => comparison(),
            1 => (comparison(), pick(&["and", "or"]), comparison()).prop_map(|(a, op, b)| format!("{a} {op} {b}")),
        ]
        .boxed()
    };
    let simple = prop_oneof![
        8 => (name(), pick(&["+", "-"]), operand()).prop_map(|(x, op, step)| format!("{x} := {x} {op} {step}")),
        4 => (name(), term(), operand()).prop_map(|(x, a, b)| format!("{x} := {a} - {b}")),
        1 => (name(), large()).prop_map(|(x, n)| format!("if {x} = {n} then output 0 else skip")),
    ];
    let (outer, inner) = (guard(), guard());
    let statement = simple.prop_recursive(2, 4, 2, move |part| {
        prop_oneof![
            3 => (inner.clone(), part.clone(), part.clone()).prop_map(|(c, a, b)| format!("if {c} then {a} else {b}")),
            1 => (inner.clone(), part).prop_map(|(c, body)| format!("while {c} do {body}")),
        ]
    });
    let start = || prop_oneof![small(), large()];
    (start(), start(), start(), outer, prop::collection::vec(statement, 1..4)).prop_map(
        |(x, y, z, guard, body)| {
            format!("x := {x}; y := {y}; z := {z}; while {guard} do ({})", body.join("; "))
        },
    )
}

#[test]
fn no_generated_near_miss_gets_a_false_proof() {
    let (proofs, late_endings) = (Cell::new(0), Cell::new(0));
    let config = generate::config(1000);
    let cases = config.cases;
    let outcome = TestRunner::new(config).run(
        &(near_miss(), generate::semantics(), 8..14u32),
        |(source, mut semantics, width)| {
            if semantics.bits == Bits::Width(8) {
                semantics.bits = Bits::Width(width);
            }
            let mut vm = Vm::new(
                &parse(&source).unwrap(),
                &State::default(),
                Arithmetic::new(semantics, 2048),
            );
            if let (_, Pause::Turn) = vm.run(0) {
                let proved = prove(&vm, &mut Effort::new(Effort::FULL / 20)).is_some();
                let (delays, pause) = vm.run(100_000);
                let is_silent = matches!(pause, Pause::Turn | Pause::Error(EvalError::TooLarge));
                prop_assert!(is_silent || !proved, "{:?} after {} delays", pause, delays);
                proofs.set(proofs.get() + u32::from(proved));
                late_endings.set(late_endings.get() + u32::from(!is_silent && delays > 300));
            }
            Ok(())
        },
    );
    outcome.unwrap();
    println!("{} proofs and {} late endings in {cases} loops", proofs.get(), late_endings.get());
    assert!(proofs.get() > cases / 10 && late_endings.get() > cases / 50);
}
