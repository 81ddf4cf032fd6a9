//! From failures to their causes: random runs, shrinking, naming the fault, and auditing a suite.
//!
//! It all rests on asking how a fault model would fail a run in the subject's place. Begin with
//! `diagnoser`, which holds each model against a [`RunLog`].

mod audit;
mod diagnoser;
mod diagnosis;
mod experiments;
mod finding;
mod fits;
mod generate;
mod reduce;
mod shrink;

pub use audit::{Audit, Catch, Unreached, audit};
pub use diagnoser::{Diagnoser, RunLog};
pub use diagnosis::Diagnosis;
pub use finding::{Example, Finding};
pub use fits::{Fit, Fits, diagnose_together};
pub use reduce::Reduced;
pub use shrink::Reproducer;

use crate::adapter::Interface;
use crate::diagnose::generate::Features;
use crate::dialect::Key;
use crate::faults::{Fault, Model};
use crate::harness::{Harness, Options};
use crate::lang::{Arithmetic, BinOp, SemanticsBlock};
use crate::suite::Run;

/// A random run that keeps to what a subject has and declares.
pub fn random_run(interface: &Interface, seed: u64, index: u64) -> Run {
    drawn(interface, seed, index, false)
}

/// As [`random_run`], for a long search. A run that does not end needs a process to itself, and so
/// costs as much as thirty that share one. Only every other run is allowed to be such.
pub fn fuzzing_run(interface: &Interface, seed: u64, index: u64) -> Run {
    drawn(interface, seed, index, index % 2 == 1)
}

fn drawn(interface: &Interface, seed: u64, index: u64, must_end: bool) -> Run {
    let has = |key| interface.has(key);
    let features = Features {
        operators: BinOp::ALL.into_iter().filter(|&op| has(Key::of(op))).collect(),
        not: has(Key::Not),
        input: has(Key::Input),
        mixing: has(Key::IntegerGuards) && has(Key::TruthValues),
        must_end,
    };
    let arithmetic = Arithmetic::new(interface.semantics.resolve(), generate::LIMITS.max_bits);
    let (program, script) = generate::generate(seed, index, &features, &arithmetic);
    Run { id: format!("fuzz/{seed}-{index}"), ..Run::limited(program, script, generate::LIMITS) }
}

/// A harness for a fault model, behind the core interface.
pub fn model_harness(faults: Vec<&'static Fault>, semantics: SemanticsBlock) -> Harness<'static> {
    Harness::new(Model::new(faults), Interface::core(semantics), Options::default())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::faults::{self};
    use crate::harness::Verdict;

    #[test]
    fn packing_loses_no_fault_model() {
        let mut suites = crate::suite::built_in(|_| true).unwrap();
        suites.sort_by_key(|suite| ["boundaries", "sizes"].contains(&&*suite.name));

        for fault in faults::all() {
            let harness = model_harness(vec![fault], SemanticsBlock::OPEN);
            let (mut edges, mut hidden) = (Default::default(), Vec::new());
            let fails = |run: &Run| harness.check(run).unwrap().verdict() == Verdict::Fail;
            let is_caught = suites.iter().any(|suite| {
                let runs = Vec::from_iter(&suite.runs);
                let passes =
                    harness.pass_in_packs(&runs, &mut edges, std::num::NonZeroUsize::MIN, None);
                let (packed, alone): (Vec<_>, Vec<_>) =
                    runs.into_iter().zip(passes.unwrap()).partition(|(_, pass)| pass.is_some());
                hidden.extend(packed.into_iter().map(|(run, _)| run));
                alone.into_iter().any(|(run, _)| fails(run))
            });
            assert!(is_caught || !hidden.into_iter().any(fails), "{}", fault.name);
        }
    }

    #[test]
    fn faults_of_every_kind_are_found_within_a_thousand_programs() {
        let kinds = [
            "greedy-else",
            "doubles",
            "cap-of-100-turns",
            "block-scope",
            "inputs-hoisted",
            "dead-loops-removed",
        ];
        for name in kinds {
            let fault = faults::named(name).unwrap();
            let harness = model_harness(vec![fault], Default::default());
            let verdict = |index| {
                harness.check(&fuzzing_run(harness.interface(), 1, index)).unwrap().verdict()
            };
            assert!((0..1000).any(|index| verdict(index) == Verdict::Fail), "{name}");
        }
    }
}
