//! One subject at work on one program, asked for one observation at a time.

use std::collections::VecDeque;
use std::time::Duration;

use super::{Delivery, Int, Interface, Observation, State, Usage};
use crate::process::Error;
use crate::trace::Step;

/// How many of the states that a subject prints are compared.
pub const KEPT_STATES: usize = 10_000;

/// What a session needs to know of its run.
pub struct Setup<'a> {
    pub interface: &'a Interface,
    pub delivery: &'a Delivery,
    /// Ask the subject to print its delays.
    pub delays: bool,
    /// No wait will go past this much CPU time.
    pub most_cpu: Duration,
    /// How long a subject that has printed nonsense gets to show that it is crashing.
    pub grace: Usage,
}

/// How long to wait for an observation. Sleep is always counted from now.
#[derive(Clone, Copy, Debug)]
pub enum TimeBudget {
    /// CPU time is counted from the start of the process.
    Allowance(Usage),
    /// CPU time is counted from now.
    Window(Usage),
}

/// A run in progress. Unlike a [`crate::trace::Resumption`] it is bounded by time and not by fuel,
/// and it can break down.
pub trait Session {
    /// Waits for the subject's next action.
    fn next(&mut self, budget: TimeBudget) -> Result<Step<Observation>, Error>;

    /// Answers an [`Observation::In`].
    fn supply(&mut self, _value: &Int) {}

    /// Says whether the next action should be a read, which is then noticed sooner.
    fn expect_a_read(&mut self, _is_due: bool) {}

    /// Says that no statement of the program can still want input. An event loop that is then
    /// found listening on stdin is only being kept alive by it, and is given the end of the file.
    fn program_is_over(&mut self) {}

    /// The states that it printed step by step, without repeats. At most [`KEPT_STATES`] are kept.
    fn states(&mut self) -> Vec<State> {
        Vec::new()
    }

    /// Ends the subject. Returns the end of its stderr, without colours, and the time that it used.
    fn end(self: Box<Self>) -> (String, Usage);
}

/// A run that was over before it was observed: that of a fault model, of a function, or of a
/// program that the compile step refused.
pub struct Finished {
    pub events: VecDeque<Observation>,
    pub last: Observation,
    pub stderr: String,
}

impl Session for Finished {
    fn next(&mut self, _: TimeBudget) -> Result<Step<Observation>, Error> {
        Ok(Step::new(0, self.events.pop_front().unwrap_or_else(|| self.last.clone())))
    }

    fn end(self: Box<Self>) -> (String, Usage) {
        (self.stderr, Usage::default())
    }
}
