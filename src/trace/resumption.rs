//! Whatever can be asked for its next action, and how a script turns one into a trace.

use super::{Ending, Event, Step, Trace};
use crate::lang::Int;

/// How far the reference follows a program. None of these is a clock.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Limits {
    /// Delay steps allowed in a row.
    pub fuel: u64,
    /// Inputs and outputs allowed in a trace.
    pub max_events: usize,
    /// Bits allowed in the magnitude of a value.
    pub max_bits: usize,
}

impl Limits {
    pub const DEFAULT: Limits = Limits { fuel: 1_000_000, max_events: 1_000, max_bits: 65_536 };
}

/// How much more fuel one side of a comparison gets when the other acts where it had given up.
pub const FUEL_BOOST: u64 = 100;

/// What a resumption converges to.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Action {
    /// Asks for input, which [`Resumption::supply`] must give before it goes on.
    In,
    Out(Int),
    /// Nothing may be asked of the resumption after this.
    End(Ending),
}

/// A computation that runs only when asked, up to its next observable action.
pub trait Resumption {
    /// Runs through at most `fuel` delay steps to the next action. If there are more, the action
    /// is an ending, and `delays` is `fuel` unless divergence was proved.
    fn next(&mut self, fuel: u64) -> Step<Action>;

    /// Answers an [`Action::In`].
    fn supply(&mut self, value: Int);
}

impl Trace {
    /// Follows `resumption` along the path that `script` chooses.
    pub fn record(resumption: &mut dyn Resumption, script: &[Int], limits: Limits) -> Trace {
        let mut script = script.iter();
        let mut events = Vec::new();
        loop {
            let Step { delays, what, site } = resumption.next(limits.fuel);
            let next = match what {
                Action::End(ending) => Err(ending),
                Action::Out(value) => Ok(Event::Out(value)),
                Action::In => script.next().cloned().map(Event::In).ok_or(Ending::AwaitsInput),
            };
            let ending = match next {
                Err(ending) => ending,
                Ok(_) if events.len() == limits.max_events => Ending::Continues,
                Ok(event) => {
                    if let Event::In(value) = &event {
                        resumption.supply(value.clone());
                    }
                    events.push(Step { delays, what: event, site });
                    continue;
                }
            };
            return Trace { events, ending: Step { delays, what: ending, site } };
        }
    }
}
