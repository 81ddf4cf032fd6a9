use super::Reference;
use crate::lang::{Arithmetic, Bits, Int, Overflow, Semantics, Site, State, Unassigned, parse};
use crate::trace::{Action, Limits, Resumption, Trace, parse_script};

fn start(source: &str, semantics: Semantics, limits: Limits) -> Reference {
    let arithmetic = Arithmetic::new(semantics, limits.max_bits);
    Reference::new(&parse(source).unwrap(), &State::default(), arithmetic)
}

fn record(source: &str, script: &str, semantics: Semantics, limits: Limits) -> Trace {
    Trace::record(&mut start(source, semantics, limits), &parse_script(script).unwrap(), limits)
}

fn spell(trace: &Trace, delays: bool) -> String {
    trace.lines(delays).map(|line| line.to_string()).collect::<Vec<_>>().join(", ")
}

fn under(semantics: Semantics, source: &str, script: &str) -> String {
    spell(&record(source, script, semantics, Limits::DEFAULT), false)
}

fn trace(source: &str, script: &str) -> String {
    under(Semantics::default(), source, script)
}

fn with_delays(source: &str, script: &str, limits: Limits) -> String {
    spell(&record(source, script, Semantics::default(), limits), true)
}

#[test]
fn delays_are_those_of_the_papers_resumptions() {
    let limits = Limits { max_events: 3, ..Limits::DEFAULT };
    assert_eq!(
        with_delays("input x; while true do (output x; x := x + 1)", "5", limits),
        "in 5, delay, out 5, delay, delay, out 6, delay, delay, continues",
        "up n = δ (out n (δ (up (n + 1))))"
    );
    assert_eq!(
        with_delays("while true do (input x; input y; output x + y)", "1 2", limits),
        "delay, in 1, in 2, out 3, delay, awaits-input",
        "sum = δ (in λm. in λn. out (m + n) sum)"
    );
}

#[test]
fn a_guard_is_one_delay_however_it_is_decided() {
    for guard in ["true", "false", "1 or 1", "0 or 1", "0 and 1", "not (1 < 2 and 2 < 1)"] {
        let source = format!("output 0; if {guard} then skip else skip; output 1");
        assert_eq!(
            with_delays(&source, "", Limits::DEFAULT),
            "out 0, delay, out 1, ret",
            "{guard}"
        );
    }
}

#[test]
fn fuel_is_exact_and_counted_afresh_after_each_event() {
    // Each half is 1 assignment, 101 tests and 100 more assignments.
    let source =
        "i := 0; while i < 100 do i := i + 1; output i; i := 0; while i < 100 do i := i + 1";
    let with_fuel = |fuel| {
        spell(&record(source, "", Semantics::default(), Limits { fuel, ..Limits::DEFAULT }), false)
    };
    assert_eq!(with_fuel(202), "out 100, ret i=100");
    assert_eq!(with_fuel(201), "diverged-after-fuel");
}

#[test]
fn continues_needs_another_event() {
    let limits = Limits { max_events: 1, ..Limits::DEFAULT };
    assert_eq!(with_delays("output 1", "", limits), "out 1, ret");
    assert_eq!(with_delays("output 1; input x", "2", limits), "out 1, continues");
    assert_eq!(with_delays("output 1; input x", "", limits), "out 1, awaits-input");
}

#[test]
fn a_repeated_configuration_proves_divergence() {
    assert_eq!(trace("output 1; while true do skip", ""), "out 1, diverges");
    assert_eq!(trace("while x != -1 do x := (x + 1) % 400000", ""), "diverges");
    assert_eq!(trace("while true do (i := 0; while i < 3 do i := i + 1)", ""), "diverges");
}

#[test]
fn the_same_state_at_another_loop_or_after_an_event_proves_nothing() {
    let two_loops = "while x < 50 do x := x + 1; x := 0; while x < 50 do x := x + 1";
    assert_eq!(trace(two_loops, ""), "ret x=50");
    let reader = "while true do (i := 0; while i < 20 do i := i + 1; input x)";
    assert_eq!(trace(reader, "0 0"), "in 0, in 0, awaits-input");
}

#[test]
fn a_long_computation_is_not_called_divergent() {
    assert_eq!(trace("while x < 1000000000000 do x := x + 1", ""), "diverged-after-fuel");
}

#[test]
fn values_grow_past_64_bits_and_up_to_max_bits() {
    assert_eq!(trace("output 9223372036854775807 + 1", ""), "out 9223372036854775808, ret");
    assert_eq!(
        trace("x := 2; while i < 15 do (x := x * x; i := i + 1); x := 0", ""),
        "ret i=15 x=0"
    );
    assert_eq!(trace("x := 2; while i < 16 do (x := x * x; i := i + 1); x := 0", ""), "too-large");
}

#[test]
fn connectives_short_circuit_and_give_zero_or_one() {
    let source = "output 0 and 1 / 0; output 5 or 1 / 0; output 2 and 3; output 1 and 1 % 0";
    assert_eq!(trace(source, ""), "out 0, out 1, out 1, undefined division by zero");
}

#[test]
fn a_width_applies_to_results_inputs_and_literals() {
    let strict = Semantics { bits: Bits::Width(8), ..Semantics::default() };
    let wrapping = Semantics { overflow: Overflow::Wrap, ..strict };
    let undefined = "undefined a value does not fit in 8 bits";
    assert_eq!(under(strict, "output 127; output 127 + 1", ""), format!("out 127, {undefined}"));
    assert_eq!(under(wrapping, "output 127 + 1", ""), "out -128, ret");
    assert_eq!(under(wrapping, "input x", "128"), format!("in 128, {undefined}"));
    assert_eq!(under(wrapping, "output 128", ""), undefined);
}

#[test]
fn an_unassigned_variable_is_zero_or_undefined() {
    let strict = Semantics { unassigned: Unassigned::Undefined, ..Semantics::default() };
    assert_eq!(trace("y := x + 1", ""), "ret y=1");
    assert_eq!(under(strict, "y := x + 1 / 0", ""), "undefined x is unassigned");
}

#[test]
fn a_clone_at_an_input_takes_its_own_branch() {
    let mut first = start("y := 10; input x; output x + y", Semantics::default(), Limits::DEFAULT);
    assert_eq!(first.next(9).what, Action::In);
    let mut second = first.clone();
    first.supply(Int::from(1));
    second.supply(Int::from(2));
    assert_eq!(first.next(9).what, Action::Out(Int::from(11)));
    assert_eq!(second.next(9).what, Action::Out(Int::from(12)));
}

#[test]
fn an_event_knows_its_statement() {
    let trace = record("skip; input x; output x", "1", Semantics::default(), Limits::DEFAULT);
    let sites: Vec<_> = trace.events.iter().map(|step| step.site).collect();
    assert_eq!(sites, [Some(Site(6)), Some(Site(15))]);
}
