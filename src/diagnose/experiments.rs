//! Testing a candidate before it is named. A few failures fit many faults, among them some that
//! have no model. So the subject is given new runs on which the candidate predicts a failure.

use std::collections::HashSet;
use std::sync::{Arc, LazyLock};

use super::diagnoser::{Candidate, Prepared, is_same_failure};
use super::{Diagnoser, Model, Run, RunLog, random_run};
use crate::harness::{Reason, RunResult, Verdict};
use crate::parallel::in_parallel;
use crate::process::Error;
use crate::suite;
use crate::suite::Case;
/// How many candidates are tested at most, the best first, and on how many runs each.
const MAX_TESTED: usize = 8;
const RUNS_EACH: usize = 5;
/// What the experiments may cost in all, in runs. One that times out costs as much as several.
const BUDGET: usize = 40;
const TIMEOUT_COST: usize = 15;
const RANDOM_RUNS: u64 = 100;

/// Small runs on every topic.
static LIBRARY: LazyLock<Vec<Run>> = LazyLock::new(|| {
    let suites =
        suite::built_in(|part| !["boundaries", "sizes", "algorithms"].contains(&part.name));
    let runs = suites.into_iter().flatten().flat_map(|suite| suite.runs);
    runs.filter(|run| !run.case.tags.iter().any(|tag| tag == "long")).collect()
});

/// What became of a model's predictions in the experiments.
#[derive(Clone, Copy, Default)]
pub struct Support {
    /// The subject failed in just the way that was predicted.
    pub confirmed: usize,
    /// It failed at the predicted step, in another way. A second fault can cause that.
    pub missed: usize,
}

impl Support {
    pub fn is_enough(self) -> bool {
        self.confirmed >= self.missed
    }
}

/// How far a run got before it failed.
fn step(result: &RunResult) -> usize {
    result.omitted + result.expected.len()
}

impl<'a> Diagnoser<'a> {
    /// Tests the best of the single faults, and drops those that are refuted.
    pub(super) fn experiment(&mut self) -> Result<(), Error> {
        if self.singles.is_empty() {
            return Ok(());
        }
        let (mut pool, mut tested, mut budget) = (self.pool()?, Vec::new(), BUDGET);
        let name = |candidate: &Candidate| candidate.model.faults()[0].name;
        while tested.len() < MAX_TESTED
            && budget > 0
            && let Some(next) = self.singles.iter().find(|it| !tested.contains(&name(it)))
        {
            tested.push(name(next));
            let earlier = self.experiments.len();
            for index in self.telling_runs(&pool, next)? {
                let Some(prepared) = pool[index].take().filter(|_| budget > 0) else { continue };
                let result = self.harness.check(&prepared.run).ok_or(Error::Interrupted)?;
                budget = budget.saturating_sub(if result.reason() == Some(Reason::Timeout) {
                    TIMEOUT_COST
                } else {
                    1
                });
                self.experiments.push((prepared, result));
            }
            let weigh = |it: &Candidate| {
                let support = self.support(&it.model, it.support, &self.experiments[earlier..])?;
                Some(Candidate { support, ..it.clone() })
            };
            self.singles = Candidate::rank(
                in_parallel(&self.singles, self.jobs, weigh)?.into_iter().flatten(),
            );
        }
        Ok(())
    }

    /// Runs that the subject has not had yet, under the semantics of its first failure.
    fn pool(&self) -> Result<Vec<Option<Prepared<'a>>>, Error> {
        let (harness, RunLog { failures, passes, .. }) = (self.harness, self.log);
        let binding = failures[0].0.case.semantics;
        let had: HashSet<_> =
            failures.iter().map(|(run, _)| run).chain(passes).map(|run| &run.id).collect();
        let random = (0..RANDOM_RUNS).map(|index| random_run(harness.interface(), 0, index));
        let runs: Vec<_> =
            LIBRARY.iter().cloned().chain(random).filter(|run| !had.contains(&run.id)).collect();
        in_parallel(&runs, self.jobs, |run| {
            let case = Case { semantics: run.case.semantics.or(binding), ..(*run.case).clone() };
            Prepared::new(harness, Run { case: Arc::new(case), ..run.clone() })
        })
    }

    /// Places in `pool` at which `candidate` fails: first one for each rival that does something
    /// else there, and then some from all over the pool.
    fn telling_runs(
        &self,
        pool: &[Option<Prepared>],
        candidate: &Candidate,
    ) -> Result<Vec<usize>, Error> {
        let predictions =
            in_parallel(pool, self.jobs, |it| it.as_ref()?.predict(&candidate.model))?;
        let failing: Vec<_> = predictions
            .iter()
            .enumerate()
            .filter_map(|(at, it)| Some((at, it.as_ref()?)))
            .collect();
        let tells_apart = |rival: &Candidate| {
            let other = |at: usize| pool[at].as_ref()?.predict(&rival.model);
            failing
                .iter()
                .find(|(at, ours)| other(*at).is_none_or(|it| !is_same_failure(&it, ours)))
        };
        let rivals = self.singles.iter().filter(|it| !Arc::ptr_eq(&it.model, &candidate.model));
        let against_rivals = rivals.take(RUNS_EACH / 2).filter_map(tells_apart);
        let spread = failing.iter().step_by(failing.len().div_ceil(RUNS_EACH).max(1));
        Ok(against_rivals.chain(spread).map(|(at, _)| *at).collect())
    }

    /// `support` for `model`, after these `experiments` too. `None` if the subject did right at a
    /// step at which the model goes wrong.
    pub(super) fn support(
        &self,
        model: &Model,
        mut support: Support,
        experiments: &[(Prepared, RunResult)],
    ) -> Option<Support> {
        for (prepared, seen) in experiments {
            let Some(predicted) = prepared.predict(model) else { continue };
            match seen.verdict() {
                Verdict::Pass => return None,
                Verdict::Fail if is_same_failure(&predicted, seen) => support.confirmed += 1,
                Verdict::Fail if self.is_beyond_a_limit(&prepared.run, model) => {}
                Verdict::Fail if step(seen) > step(&predicted) => return None,
                Verdict::Fail if step(seen) == step(&predicted) => support.missed += 1,
                // Something else went wrong before that step.
                _ => {}
            }
        }
        Some(support)
    }
}
