//! Random runs for one interpreter.

use super::Harness;
use crate::diagnose::generate::{
    Features, {self},
};
use crate::dialect::Key;
use crate::lang::{Arithmetic, BinOp};
use crate::suite::Run;

impl Harness {
    /// A random run that keeps to what the interpreter has and declares.
    pub fn generate(&self, seed: u64, index: u64) -> Run {
        let has = |key| self.adapter.has(key);
        let features = Features {
            operators: BinOp::ALL.into_iter().filter(|&op| has(Key::of(op))).collect(),
            not: has(Key::Not),
            input: has(Key::Input),
            mixing: has(Key::IntegerGuards) && has(Key::TruthValues),
        };
        let arithmetic =
            Arithmetic::new(self.adapter.semantics.resolve(), generate::LIMITS.max_bits);
        let (program, script) = generate::generate(seed, index, &features, &arithmetic);
        Run {
            id: format!("fuzz/{seed}-{index}"),
            ..Run::limited(program, script, generate::LIMITS)
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::faults::{
        Model, {self},
    };
    use crate::harness::Verdict;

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
            let fault = faults::all().find(|fault| fault.name == name).unwrap();
            let harness = Harness::of_model(Model::new(vec![fault]), Default::default());
            let verdict = |index| harness.check(&harness.generate(1, index)).unwrap().verdict;
            assert!((0..1000).any(|index| verdict(index) == Verdict::Fail), "{name}");
        }
    }
}
