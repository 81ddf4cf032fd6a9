//! The VM as a resumption: fuel, and noticing that a silence will never end.

use super::vm::{Stop, Vm};
use crate::lang::{Arithmetic, Fault, Int, State, Stmt};
use crate::trace::{Action, Ending, Resumption, Step};

/// The delays into a silence at which it is first examined.
const FIRST_CHECKPOINT: u64 = 8;

/// The reference interpreter. A clone made at an input follows another branch of the resumption.
#[derive(Clone, Debug)]
pub struct Reference {
    vm: Vm,
    /// Set when the initial state or the last input was not admitted.
    fault: Option<Fault>,
}

impl Reference {
    pub fn new(program: &Stmt, state: &State, arithmetic: Arithmetic) -> Reference {
        let fault = state.iter().find_map(|(_, value)| arithmetic.admit(value.clone()).err());
        Reference { vm: Vm::new(program, state, arithmetic), fault }
    }

    /// Runs to the next action, counting delays in `delays`. `None` when the fuel runs out.
    ///
    /// At checkpoints that grow geometrically, it remembers one configuration and watches a few
    /// turns for its return. That finds short cycles early at almost no cost; the watch after the
    /// last checkpoint is as long as the fuel, and finds any cycle that fits in it.
    fn converge(&mut self, fuel: u64, delays: &mut u64) -> Option<Action> {
        let mut checkpoint = FIRST_CHECKPOINT;
        loop {
            let mut stop = self.advance(checkpoint.min(fuel).saturating_sub(*delays), delays);
            let exhausted = *delays > fuel;
            if let Stop::Turn = stop {
                let anchor = self.vm.clone();
                let watch = if exhausted { fuel } else { *delays / 64 };
                let until = delays.saturating_add(watch.max(FIRST_CHECKPOINT));
                while matches!(stop, Stop::Turn) && *delays < until {
                    stop = self.advance(0, delays);
                    if matches!(stop, Stop::Turn) && self.vm.same_configuration(&anchor) {
                        return Some(Action::End(Ending::Diverges));
                    }
                }
            }
            return match stop {
                Stop::Turn if !exhausted => {
                    checkpoint = delays.saturating_mul(4);
                    continue;
                }
                Stop::Turn => None,
                _ if *delays > fuel => None,
                Stop::In => Some(Action::In),
                Stop::Out(value) => Some(Action::Out(value)),
                Stop::Halt => Some(Action::End(Ending::Ret(self.vm.state()))),
                Stop::Fault(fault) => Some(Action::End(fault.into())),
            };
        }
    }

    fn advance(&mut self, budget: u64, delays: &mut u64) -> Stop {
        let (taken, stop) = self.vm.run(budget);
        *delays += taken;
        stop
    }
}

impl Resumption for Reference {
    fn next(&mut self, fuel: u64) -> Step<Action> {
        let mut delays = 0;
        let what = match self.fault.take() {
            Some(fault) => Action::End(fault.into()),
            None => {
                self.converge(fuel, &mut delays).unwrap_or(Action::End(Ending::DivergedAfterFuel))
            }
        };
        Step { delays: delays.min(fuel), what, site: self.vm.site() }
    }

    fn supply(&mut self, value: Int) {
        self.fault = self.vm.supply(value).err();
    }
}
