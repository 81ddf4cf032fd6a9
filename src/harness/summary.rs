//! The totals of a stream of results.

use serde::Serialize;

use super::{RunResult, Verdict};
use crate::text::count;

#[derive(Clone, Debug, Default, Serialize)]
pub struct Summary {
    pub pass: usize,
    pub fail: usize,
    pub inconclusive: usize,
    pub skip: usize,
    /// Of the passes, those on a divergence that is not proved.
    pub unproved: usize,
    /// Of the inconclusive runs, those that an error of whilecheck's own prevented.
    pub errors: usize,
    /// Runs that were chosen, but not performed.
    pub not_run: usize,
    #[serde(skip)]
    unobserved: Unobserved,
}

/// How many passes lack each kind of observation.
#[derive(Clone, Copy, Debug, Default)]
struct Unobserved {
    order: usize,
    state: usize,
    ending: usize,
}

impl Summary {
    /// The summary of `planned` runs, before any is performed.
    pub fn new(planned: usize) -> Summary {
        Summary { not_run: planned, ..Summary::default() }
    }

    pub fn add(&mut self, result: &RunResult) {
        self.not_run = self.not_run.saturating_sub(1);
        self.unproved += usize::from(result.unproved);
        self.errors += usize::from(result.error);
        match result.verdict {
            Verdict::Fail => self.fail += 1,
            Verdict::Inconclusive => self.inconclusive += 1,
            Verdict::Skip => self.skip += 1,
            Verdict::Pass => {
                self.pass += 1;
                self.unobserved.order += usize::from(!result.observed.order);
                self.unobserved.state += usize::from(!result.observed.state);
                self.unobserved.ending += usize::from(!result.observed.ending);
            }
        }
    }

    pub fn performed(&self) -> usize {
        self.pass + self.fail + self.inconclusive + self.skip
    }

    /// Each verdict with its count, and the word that follows the count.
    pub fn totals(&self) -> [(Verdict, usize, &'static str); 4] {
        [
            (Verdict::Pass, self.pass, "passed"),
            (Verdict::Fail, self.fail, "failed"),
            (Verdict::Inconclusive, self.inconclusive, "inconclusive"),
            (Verdict::Skip, self.skip, "skipped"),
        ]
    }

    /// A sentence for each thing that the counts do not vouch for.
    pub fn caveats(&self) -> Vec<String> {
        let Unobserved { order, state, ending } = self.unobserved;
        [
            (order, "passed without the order of inputs and outputs being observed: the input was sent upfront"),
            (state, "passed without the final state being observed"),
            (ending, "passed on events alone, since the trace has no ending that can be observed"),
            (self.unproved, "passed on a divergence that is not proved (diverged-after-fuel)"),
            (self.errors, "could not be performed, through an error of whilecheck's own"),
            (self.not_run, "did not run"),
        ]
        .into_iter()
        .filter(|(runs, _)| *runs > 0)
        .map(|(runs, what)| format!("{} {what}", count(runs, "run")))
        .collect()
    }
}
