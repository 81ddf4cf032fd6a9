//! Seeing the order of inputs and outputs where a read itself cannot be seen.
//!
//! An input is held back until the outputs before it have arrived and the subject has been quiet for
//! a pause. Silence is taken for a read, so slowness never fails a subject. But it can hide an
//! action that would have come too early, and then the order counts as not observed.

use std::time::{Duration, Instant};

use super::Timing;
use crate::adapter::{Observation, Session, TimeBudget};
use crate::process::{Error, Usage};
use crate::trace::Step;

/// Pauses add up, so the later inputs of a long script get none.
const MOST_PAUSES: usize = 40;

pub struct Pacing {
    timing: Timing,
    pauses: usize,
    has_started: bool,
    /// An input has been sent since the subject last acted.
    is_answering: bool,
    /// Some input may have been sent before the subject was ready for it.
    pub is_in_doubt: bool,
}

impl Pacing {
    pub fn new(timing: Timing) -> Pacing {
        Pacing { timing, pauses: 0, has_started: false, is_answering: false, is_in_doubt: false }
    }

    /// What the subject does in one pause, with silence as [`Observation::In`].
    pub fn presume_a_read(
        &mut self,
        session: &mut dyn Session,
    ) -> Result<Step<Observation>, Error> {
        self.pauses += 1;
        self.is_in_doubt |= self.pauses > MOST_PAUSES;
        let pause = if self.pauses > MOST_PAUSES {
            Duration::ZERO
        } else {
            self.timing.pause(self.has_started)
        };
        (self.has_started, self.is_answering) = (true, true);
        let seen = session.next(TimeBudget::Window(Usage::both(pause)))?;
        Ok(if let Observation::Silent(_) = seen.what { seen.with(Observation::In) } else { seen })
    }

    /// The subject's next action. One that takes longer than a pause to answer an input could have
    /// been on its way all along.
    pub fn timed(
        &mut self,
        session: &mut dyn Session,
        allowance: Usage,
    ) -> Result<Step<Observation>, Error> {
        let asked = Instant::now();
        let seen = session.next(TimeBudget::Allowance(allowance))?;
        self.is_in_doubt |= self.is_answering && asked.elapsed() > self.timing.pause(true);
        (self.has_started, self.is_answering) = (true, false);
        Ok(seen)
    }
}
