use std::collections::HashSet;

use proptest::prelude::*;

use super::*;
use crate::engine::Reference;
use crate::lang::{Semantics, generate, parse};
use crate::trace::{Ending, Limits, Trace};

const BUDGET: StepBudget = StepBudget { steps: 200, events: 8 };

fn outputs(fault: &str, source: &str) -> String {
    let model = Model::new(vec![all().find(|other| other.name == fault).unwrap()]);
    let arithmetic = Arithmetic::new(Semantics::default(), 256);
    let events = model.run(&parse(source).unwrap(), &[], &arithmetic, BUDGET).events;
    crate::text::join(events, ", ").replace("out ", "")
}

#[test]
fn each_fault_has_its_own_name_and_rules_that_parse() {
    assert_eq!(all().map(|fault| fault.name).collect::<HashSet<_>>().len(), all().count());
    for fault in all() {
        if let Change::Rewrite(rules) = fault.change {
            assert_eq!(Model::new(vec![fault]).rules.len(), rules.len(), "{}", fault.name);
        }
    }
}

#[test]
fn faults_do_what_their_descriptions_say() {
    for (fault, source, expected) in [
        ("floor-division", "output -7 / 2; output -7 % 2", "-4, 1"),
        ("nearest-quotient", "output 8 / 3; output 7 / 3", "3, 2"),
        ("wraps-at-32-bits", "output 2147483647 + 1", "-2147483648"),
        ("doubles", "output 9007199254740993", "9007199254740992"),
        ("sums-group-right", "output 10 - 3 - 2; output 24 / 4 / 2", "9, 3"),
        ("flat-arithmetic", "output 2 + 3 * 4", "20"),
        ("tight-not", "output not 1 = 2", "0"),
        ("loose-negation", "output -2 + 3", "-5"),
        ("no-grouping", "if 1 then (output (2 + 3) * 4; output 0) else skip", "14, 0"),
        ("greedy-loop", "while i < 2 do i := i + 1; output i", "1, 2"),
        ("greedy-else", "if 1 then output 1 else skip; output 2", "1"),
        ("connectives-give-operands", "output 2 and 4; output 0 or 3", "4, 3"),
        ("bitwise-connectives", "output 2 and 4; output 1 or 2", "0, 3"),
        ("swapped-branches", "if 1 then output 1 else output 2", "2"),
        ("cap-of-100-turns", "while 1 do i := i + 1; output i", "100"),
        ("block-scope", "x := 1; if 1 then (x := 2; y := 3) else skip; output x; output y", "2, 0"),
        ("copies-alias", "x := 1 + 1; y := x; x := 5; output y", "5"),
        ("overwritten-stores-removed", "x := 1; x := x + 1; output x", "1"),
    ] {
        assert_eq!(outputs(fault, source), expected, "{fault}");
    }
}

proptest! {
    #![proptest_config(generate::config(1000))]

    #[test]
    fn with_no_fault_each_stage_agrees_with_the_reference(program in generate::program(), script in generate::script()) {
        let limits = Limits { fuel: BUDGET.steps, max_events: BUDGET.events, max_bits: 256 };
        let arithmetic = Arithmetic::new(Semantics::default(), limits.max_bits);
        let trace = Trace::record(&mut Reference::new(&program, &State::default(), arithmetic.clone()), &script, limits);
        let model = Model { grammar: Some(Grammar::default()), ..Model::new(Vec::new()) };
        let Behaviour { events, last } = model.run(&program, &script, &arithmetic, BUDGET);
        prop_assert!(events.iter().eq(trace.events.iter().map(|step| &step.what)));
        prop_assert_eq!(last, match trace.ending.what {
            Ending::Ret(state) => LastAction::Ret(state),
            Ending::AwaitsInput => LastAction::AwaitsInput,
            Ending::Continues => LastAction::Continues,
            Ending::Undefined(_) => LastAction::Crash,
            Ending::Diverges | Ending::DivergedAfterFuel | Ending::TooLarge => LastAction::Silent,
        });
    }
}
