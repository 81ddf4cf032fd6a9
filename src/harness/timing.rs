//! How long an interpreter gets.

use std::time::Duration;

use super::Options;
use crate::process::Usage;

/// Each reference step buys this much: some fifty times what a tree-walker in Python needs.
const ALLOWANCE_PER_STEP: Duration = Duration::from_micros(100);
/// The time for a slow interpreter to reach an endless loop that starts late, and its cap.
const SILENCE_PER_STEP: Duration = Duration::from_micros(2);
const MAX_RUN_UP: Duration = Duration::from_secs(2);

#[derive(Clone, Copy, Debug)]
pub struct Timing {
    startup: Usage,
    options: Options,
}

impl Timing {
    pub fn new(startup: Usage, options: Options) -> Timing {
        Timing { startup, options }
    }

    /// The CPU time, from its start, by which an interpreter must have done `steps` of the
    /// reference's work; and the most that it may sleep between two events.
    pub fn allowance(&self, steps: u64) -> Usage {
        let measured = Usage {
            cpu: Duration::from_secs(1) + self.startup.cpu * 5 + times(ALLOWANCE_PER_STEP, steps),
            asleep: Duration::from_secs(3) + self.startup.asleep * 5,
        };
        self.options.timeout.map_or(measured, Usage::both)
    }

    /// How long an interpreter that cannot be seen to block is left to show that it acts too early.
    pub fn pause(&self) -> Usage {
        Usage::both(Duration::from_millis(30) + self.startup.cpu * 5 / 4)
    }

    /// How long an interpreter must stay silent where the reference, after `run_up` steps, is
    /// known to diverge.
    pub fn silence(&self, run_up: u64) -> Usage {
        let run_up = times(SILENCE_PER_STEP, run_up).min(MAX_RUN_UP);
        let measured = Usage {
            cpu: Duration::from_millis(100) + self.startup.cpu * 5 / 4 + run_up,
            asleep: Duration::from_secs(1) + self.startup.asleep * 2,
        };
        self.options.silence.map_or(measured, Usage::both)
    }
}

fn times(each: Duration, steps: u64) -> Duration {
    each.saturating_mul(u32::try_from(steps).unwrap_or(u32::MAX))
}
