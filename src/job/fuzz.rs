//! The job of `fuzz`: random runs, until there are enough of them or of their failures.

use std::num::NonZeroUsize;
use std::ops::ControlFlow;
use std::time::Instant;

use super::{Error, Findings, Progress, Summary};
use crate::diagnose::{RunLog, random_run};
use crate::harness::Harness;
use crate::parallel::runs_in_order;

/// Enough to tell causes apart. More would only be slow, with an interpreter that hangs.
const ENOUGH_FAILURES: usize = 40;
/// Programs are made this many at a time, so that where a search stops does not depend on timing.
const BATCH: u64 = 50;

pub struct Fuzzing {
    pub seed: u64,
    /// How many programs to try, if there is a limit.
    pub runs: Option<u64>,
    pub deadline: Option<Instant>,
    pub jobs: NonZeroUsize,
}

impl Fuzzing {
    pub fn perform(
        &self,
        harness: &Harness,
        findings: &mut Findings,
        notify: &dyn Fn(&str),
        report: &mut dyn FnMut(Progress),
    ) -> Result<Summary, Error> {
        let check = |&index: &u64| {
            let run = random_run(harness.interface(), self.seed, index);
            let is_late = self.deadline.is_some_and(|deadline| Instant::now() > deadline);
            match (!is_late).then(|| harness.check(&run)).flatten() {
                Some(result) => ControlFlow::Continue(Some((run, result))),
                None => ControlFlow::Break(None),
            }
        };
        let (mut summary, mut log) = (Summary::default(), RunLog::default());
        let (last, mut is_over) = (self.runs.unwrap_or(u64::MAX), false);
        report(Progress::Started(self.runs));
        for first in (0..last).step_by(BATCH as usize) {
            let batch: Vec<_> = (first..last.min(first.saturating_add(BATCH))).collect();
            runs_in_order(&batch, self.jobs, check, |judged| {
                let Some((run, mut result)) = judged else { return is_over = true };
                summary.add(&result);
                log.add(&run, &result);
                report(Progress::Result(&mut result, 0, &summary));
            })?;
            if is_over || summary.fail >= ENOUGH_FAILURES {
                break;
            }
        }
        report(Progress::Ended);
        if !is_over && summary.fail >= ENOUGH_FAILURES {
            notify(&format!("stopped early, after {} failures", summary.fail));
        }
        findings.explain(harness, &log, None, Some(notify), self.jobs, &mut summary)?;
        Ok(summary)
    }
}
