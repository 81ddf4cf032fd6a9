//! How long an interpreter gets.

use std::time::Duration;

use super::Options;
use crate::process::Usage;

/// Each reference step buys this much: some fifty times what a tree-walker in Python needs.
const ALLOWANCE_PER_STEP: Duration = Duration::from_micros(100);
/// An interpreter that was measured to be slow gets this many times what it needed for a step.
const MARGIN: u32 = 10;
/// The time for a slow interpreter to reach an endless loop that starts late, and its cap.
const SILENCE_PER_STEP: Duration = Duration::from_micros(2);
const MAX_RUN_UP: Duration = Duration::from_secs(2);

#[derive(Clone, Copy, Debug)]
pub struct Timing {
    pub startup: Usage,
    /// What a step was measured to cost, or nothing.
    pub per_step: Usage,
    pub options: Options,
    /// How many times the usual allowance it gets.
    pub stretch: u32,
}

impl Timing {
    pub fn new(startup: Usage, options: Options) -> Timing {
        Timing { startup, per_step: Usage::default(), options, stretch: 1 }
    }

    pub fn stretched(self, stretch: u32) -> Timing {
        Timing { stretch, ..self }
    }

    /// The CPU time, from its start, by which an interpreter must have done `steps` of the
    /// reference's work; and the most that it may sleep between two events.
    pub fn allowance(&self, steps: u64) -> Usage {
        let Usage { cpu, asleep } = self.per_step.map(|time| time * MARGIN);
        let usual = Usage {
            cpu: Duration::from_secs(1)
                + self.startup.cpu * 5
                + times(cpu.max(ALLOWANCE_PER_STEP), steps),
            asleep: Duration::from_secs(3) + self.startup.asleep * 5 + times(asleep, steps),
        };
        let measured = usual.map(|time| time * self.stretch);
        self.options.timeout.map_or(measured, Usage::both)
    }

    /// How long an interpreter that cannot be seen to block is left to show that it acts too early.
    /// One that has not been heard from yet may still be starting.
    pub fn pause(&self, has_started: bool) -> Duration {
        let starting = if has_started { Duration::ZERO } else { self.startup.cpu * 3 / 2 };
        Duration::from_millis(30) + starting
    }

    /// How long an interpreter must stay silent where the reference, after `run_up` steps, is
    /// known to diverge.
    pub fn silence(&self, run_up: u64) -> Usage {
        let run_up = times(self.per_step.cpu.max(SILENCE_PER_STEP), run_up).min(MAX_RUN_UP);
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
