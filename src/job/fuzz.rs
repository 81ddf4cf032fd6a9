//! The job of `fuzz`: random runs, until there are enough of them or of their failures.

use std::num::NonZeroUsize;
use std::ops::ControlFlow;
use std::time::Instant;

use super::{Error, Findings, Progress, Summary};
use crate::diagnose::{RunLog, fuzzing_run};
use crate::harness::{Edges, Harness, RunResult};
use crate::parallel::{in_parallel, rest_in_order};
use crate::process;
use crate::suite::Run;

/// Enough to tell causes apart. More would only be slow, with an interpreter that hangs.
const ENOUGH_FAILURES: usize = 40;
/// Programs are made this many at a time, so that where a search stops does not depend on timing.
const BATCH: u64 = 50;
/// While nothing has failed, they are made so many at a time, and packed.
const PACKED_BATCH: u64 = 500;

pub struct Fuzzing {
    pub seed: u64,
    /// How many programs to try, if there is a limit.
    pub runs: Option<u64>,
    pub deadline: Option<Instant>,
    pub jobs: NonZeroUsize,
    /// Whether a start of the subject is worth saving.
    pub pack: bool,
}

impl Fuzzing {
    pub fn perform(
        &self,
        harness: &Harness,
        findings: &mut Findings,
        notify: &dyn Fn(&str),
        report: &mut dyn FnMut(Progress),
    ) -> Result<Summary, Error> {
        let is_late = || self.deadline.is_some_and(|deadline| Instant::now() > deadline);
        let alone = |run: &Run| match (!is_late()).then(|| harness.check(run)).flatten() {
            None => ControlFlow::Break(None),
            Some(result) => ControlFlow::Continue(result),
        };
        let (mut summary, mut log) = (Summary::default(), RunLog::default());
        let (last, mut is_over) = (self.runs.unwrap_or(u64::MAX), false);
        report(Progress::Started(self.runs));
        let (mut first, mut edges) = (0, Edges::default());
        while first < last && !is_late() && !is_over && summary.fail < ENOUGH_FAILURES {
            // Once runs fail, packs with one of them would only be performed twice.
            let packs = self.pack && summary.fail == 0;
            let size = if packs && first > 0 { PACKED_BATCH } else { BATCH };
            let indices: Vec<_> = (first..last.min(first.saturating_add(size))).collect();
            first = first.saturating_add(size);
            let (runs, passes) = match self.batch(harness, &indices, packs.then_some(&mut edges)) {
                Err(process::Error::Interrupted) => break,
                batch => batch?,
            };
            let mut passes = passes.into_iter();
            for runs in runs.chunks(BATCH as usize) {
                if is_over || summary.fail >= ENOUGH_FAILURES {
                    break;
                }
                let passes = passes.by_ref().take(runs.len()).collect();
                let flow = rest_in_order(runs, passes, self.jobs, alone, |run, mut result| {
                    summary.add(&result);
                    log.add(run, &result);
                    report(Progress::Result(&mut result, 0, &summary));
                })?;
                is_over = flow.is_break();
            }
        }
        report(Progress::Ended);
        if !is_over && summary.fail >= ENOUGH_FAILURES {
            notify(&format!("stopped early, after {} failures", summary.fail));
        }
        findings.explain(harness, &log, None, Some(notify), self.jobs, &mut summary)?;
        Ok(summary)
    }

    /// The runs of `indices`, and for each its result if it passed in a pack.
    fn batch(
        &self,
        harness: &Harness,
        indices: &[u64],
        edges: Option<&mut Edges>,
    ) -> Result<(Vec<Run>, Vec<Option<RunResult>>), process::Error> {
        let generate = |&index: &u64| fuzzing_run(harness.interface(), self.seed, index);
        let runs = in_parallel(indices, self.jobs, generate)?;
        let passes = match edges {
            Some(edges) => {
                harness.pass_in_packs(&Vec::from_iter(&runs), edges, self.jobs, self.deadline)?
            }
            None => vec![None; runs.len()],
        };
        Ok((runs, passes))
    }
}
