//! The VM as a resumption: fuel, and noticing that a silence will never end.

use super::prover::{self, Explanation, Proof};
use super::vm::{Pause, Vm};
use crate::lang::{Arithmetic, EvalError, Int, State, Stmt};
use crate::symbolic::Effort;
use crate::text::join;
use crate::trace::{Action, Ending, Resumption, Step};

/// The delays into a silence at which it is first examined, and first worth a proof.
const FIRST_CHECKPOINT: u64 = 8;
const FIRST_PROOF: u64 = 200;
/// Before the fuel runs out, proofs are paid for by running: a grant at the start, and one unit for
/// so many delays. That keeps their share of a terminating program's time small.
const GRANT: u64 = 12_000;
const DELAYS_PER_UNIT: u64 = 128;

/// The reference interpreter. A clone made at an input follows another branch of the resumption.
#[derive(Clone, Debug)]
pub struct Reference {
    vm: Vm,
    /// Set when the initial state or the last input was not admitted.
    error: Option<EvalError>,
    /// What proofs may still cost, in delays.
    credit: u64,
    /// Set when divergence was shown by an invariant, and not by a repeated configuration.
    proof: Option<Box<Proof>>,
}

/// A point in the code, with the values of the variables.
#[derive(Debug, PartialEq, Eq, Hash)]
pub struct Configuration {
    pc: usize,
    variables: Box<[Option<Int>]>,
    has_failed: bool,
}

impl Configuration {
    /// Roughly its size in memory, in machine words.
    pub fn words(&self) -> u64 {
        self.variables
            .iter()
            .map(|value| 2 + value.as_ref().map_or(0, Int::bit_len) as u64 / 64)
            .sum()
    }
}

/// A configuration at the beginning of a turn, and how far into the silence it was reached.
#[derive(Clone)]
struct Checkpoint {
    vm: Vm,
    delays: u64,
}

impl Reference {
    pub fn new(program: &Stmt, state: &State, arithmetic: Arithmetic) -> Reference {
        let error = arithmetic.admit_all(state).err();
        Reference {
            vm: Vm::new(program, state, arithmetic),
            error,
            credit: GRANT * DELAYS_PER_UNIT,
            proof: None,
        }
    }

    /// Two points in runs of one program have the same future if these are equal.
    pub fn configuration(&self) -> Configuration {
        Configuration {
            pc: self.vm.pc(),
            variables: self.vm.variables().collect(),
            has_failed: self.error.is_some(),
        }
    }

    /// Why the program diverges. Meaningful only after it has ended in [`Ending::Diverges`].
    pub fn explain_divergence(&self) -> Explanation {
        if let Some(proof) = &self.proof {
            return proof.explain();
        }
        let state = self.vm.state();
        let condition =
            join(state.iter().map(|(name, value)| format!("{name} = {value}")), " and ");
        Explanation::Repeats { site: self.vm.site(), condition }
    }

    /// Runs to the next action, counting delays in `delays`, and examining the silence at
    /// checkpoints that grow geometrically.
    fn converge(&mut self, fuel: u64, delays: &mut u64) -> Action {
        // The first checkpoint that is worth a proof has small values, and the last has settled.
        let (mut early, mut late): (Option<Checkpoint>, Option<Checkpoint>) = (None, None);
        let mut pause = self.advance(FIRST_CHECKPOINT.min(fuel), delays);
        while let Pause::Turn = pause {
            let here = late.insert(Checkpoint { vm: self.vm.clone(), delays: *delays });
            if *delays > fuel {
                break;
            }
            if *delays >= FIRST_PROOF {
                early.get_or_insert_with(|| here.clone());
                if self.prove_on_credit() {
                    return Action::End(Ending::Diverges);
                }
            }
            pause = match self.watch((*delays / 64).max(FIRST_CHECKPOINT), delays) {
                None => return Action::End(Ending::Diverges),
                Some(Pause::Turn) => {
                    self.advance(delays.saturating_mul(3).min(fuel.saturating_sub(*delays)), delays)
                }
                Some(pause) => pause,
            };
        }

        let unknown = match pause {
            _ if *delays > fuel => Ending::DivergedAfterFuel,
            Pause::Turn | Pause::Error(EvalError::TooLarge) => Ending::TooLarge,
            Pause::In => return Action::In,
            Pause::Out(value) => return Action::Out(value),
            Pause::Halt => return Action::End(Ending::Ret(self.vm.state())),
            Pause::Error(error) => return Action::End(error.into()),
        };
        if matches!(pause, Pause::Turn | Pause::Error(EvalError::TooLarge)) {
            // The two checkpoints may be the same one, which is not worth a
            // second try.
            let late =
                late.filter(|late| early.as_ref().is_none_or(|early| early.delays < late.delays));
            for checkpoint in early.into_iter().chain(late) {
                if self.prove(&checkpoint.vm, &mut Effort::new(Effort::FULL)) {
                    (self.vm, *delays) = (checkpoint.vm, checkpoint.delays);
                    return Action::End(Ending::Diverges);
                }
            }
        }
        // This last watch is as long as the fuel, so it finds any cycle that fits in it.
        let repeats = matches!(pause, Pause::Turn)
            && self.watch(fuel.max(FIRST_CHECKPOINT), delays).is_none();
        Action::End(if repeats { Ending::Diverges } else { unknown })
    }

    /// Runs a turn at a time for `length` delays. `None` if the present configuration comes back.
    fn watch(&mut self, length: u64, delays: &mut u64) -> Option<Pause> {
        let (anchor, until) = (self.vm.clone(), delays.saturating_add(length));
        loop {
            match self.advance(0, delays) {
                Pause::Turn if self.vm.same_configuration(&anchor) => return None,
                Pause::Turn if *delays < until => {}
                pause => return Some(pause),
            }
        }
    }

    fn prove_on_credit(&mut self) -> bool {
        let units = (self.credit / DELAYS_PER_UNIT).min(Effort::FULL);
        if units < GRANT {
            return false;
        }
        let mut effort = Effort::new(units);
        let proved = self.prove(&self.vm.clone(), &mut effort);
        self.credit -= (units - effort.left()) * DELAYS_PER_UNIT;
        proved
    }

    fn prove(&mut self, from: &Vm, effort: &mut Effort) -> bool {
        self.proof = prover::prove(from, effort).map(Box::new);
        self.proof.is_some()
    }

    fn advance(&mut self, budget: u64, delays: &mut u64) -> Pause {
        let (taken, pause) = self.vm.run(budget);
        *delays += taken;
        self.credit = self.credit.saturating_add(taken);
        pause
    }
}

impl Resumption for Reference {
    fn next(&mut self, fuel: u64) -> Step<Action> {
        let mut delays = 0;
        let what = match self.error.take() {
            Some(error) => Action::End(error.into()),
            None => self.converge(fuel, &mut delays),
        };
        Step { delays: delays.min(fuel), what, site: self.vm.site() }
    }

    fn supply(&mut self, value: Int) {
        self.error = self.vm.supply(value).err();
    }
}
