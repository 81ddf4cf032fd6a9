//! What an interpreter did over a job, held against what each fault model would have done.

use std::num::NonZeroUsize;
use std::sync::Arc;

use super::Harness;
use super::experiments::Support;
use crate::adapter::{Delivery, OutputProblem};
use crate::faults::{self, Fault, Model};
use crate::harness::{Reason, RunResult, Verdict, step_budget};
use crate::parallel::in_parallel;
use crate::process::Error;
use crate::suite::Run;
use crate::trace::Ending;

/// More runs than this would add time and memory, and no certainty.
const MAX_FAILURES: usize = 1_000;
const MAX_PASSES: usize = 2_000;

/// Every model walks a run's tree, so the models are spared larger programs and longer runs.
const MAX_PROGRAM_BYTES: usize = 20_000;
const MAX_STEPS: u64 = 600_000;

/// A run as the subject would get it, ready to be put to any number of fault models.
pub struct Prepared<'a> {
    harness: &'a Harness<'a>,
    pub run: Run,
    delivery: Delivery,
}

impl<'a> Prepared<'a> {
    /// `None` if the run is skipped, or is too much for the models.
    pub fn new(harness: &'a Harness, run: Run) -> Option<Prepared<'a>> {
        let delivery = harness.prepare(&run).ok()?;
        let is_small = delivery.listing.text().len() <= MAX_PROGRAM_BYTES
            && step_budget(&delivery).steps <= MAX_STEPS;
        is_small.then_some(Prepared { harness, run, delivery })
    }

    /// How `model` would fail it, if it would.
    pub fn predict(&self, model: &Model) -> Option<RunResult> {
        self.harness.failure_of(model, &self.run, &self.delivery)
    }

    pub fn failure(&self, model: &Model) -> Option<(Run, RunResult)> {
        self.predict(model).map(|result| (self.run.clone(), result))
    }
}

/// The runs that a subject has passed and failed.
#[derive(Default)]
pub struct RunLog {
    pub(super) failures: Vec<(Run, RunResult)>,
    pub(super) passes: Vec<Run>,
    /// There were more failures than are kept.
    pub(super) is_full: bool,
}

/// A model that passes every run that the interpreter passed.
#[derive(Clone)]
pub struct Candidate {
    pub model: Arc<Model>,
    /// The failures that it accounts for, as places in the log.
    pub explained: Vec<usize>,
    /// In how many of them it does just what the interpreter did.
    pub exact: usize,
    /// How it fared in the experiments.
    pub support: Support,
}

/// A log with each of its runs prepared for the models.
pub struct Diagnoser<'a> {
    pub(super) harness: &'a Harness<'a>,
    pub(super) log: &'a RunLog,
    failures: Vec<Option<Prepared<'a>>>,
    passes: Vec<Option<Prepared<'a>>>,
    /// Runs that were made to test the candidates, with what the subject did.
    pub(super) experiments: Vec<(Prepared<'a>, RunResult)>,
    pub(super) jobs: NonZeroUsize,
    /// Each single fault that accounts for a failure, the best first.
    pub(super) singles: Vec<Candidate>,
}

impl RunLog {
    pub fn add(&mut self, run: &Run, result: &RunResult) {
        match result.verdict() {
            Verdict::Fail if self.failures.len() == MAX_FAILURES => self.is_full = true,
            Verdict::Fail => self.failures.push((run.clone(), result.clone())),
            Verdict::Pass if self.passes.len() < MAX_PASSES => self.passes.push(run.clone()),
            _ => {}
        }
    }

    pub fn is_clean(&self) -> bool {
        self.failures.is_empty()
    }
}

/// Whether two failures of one run are the same.
pub fn is_same_failure(a: &RunResult, b: &RunResult) -> bool {
    // A state with variables missing is bad output too, but of quite another cause.
    let lacks_variables = |result: &RunResult| {
        result.bad_output().is_some_and(|bad| bad.problem == OutputProblem::IncompleteState)
    };
    a.is_like(b) && a.omitted == b.omitted && lacks_variables(a) == lacks_variables(b)
}

impl<'a> Diagnoser<'a> {
    pub fn new(
        harness: &'a Harness,
        log: &'a RunLog,
        jobs: NonZeroUsize,
    ) -> Result<Diagnoser<'a>, Error> {
        let mut diagnoser = Diagnoser {
            harness,
            log,
            failures: Vec::new(),
            passes: Vec::new(),
            experiments: Vec::new(),
            jobs,
            singles: Vec::new(),
        };
        // Delays are not modelled, and with no failure there is nothing to explain.
        if !harness.options().strong && !log.is_clean() {
            diagnoser.failures =
                in_parallel(&log.failures, jobs, |(run, _)| Prepared::new(harness, run.clone()))?;
            diagnoser.passes =
                in_parallel(&log.passes, jobs, |run| Prepared::new(harness, run.clone()))?;
            diagnoser.singles =
                diagnoser.candidates(&Vec::from_iter(faults::all().map(|fault| vec![fault])))?;
            diagnoser.experiment()?;
        }
        Ok(diagnoser)
    }

    /// Those of `models` that account for a failure, the best first.
    pub(super) fn candidates(
        &self,
        models: &[Vec<&'static Fault>],
    ) -> Result<Vec<Candidate>, Error> {
        let examined =
            in_parallel(models, self.jobs, |faults| self.examine(Model::new(faults.clone())))?;
        let mut candidates: Vec<_> = examined.into_iter().flatten().collect();
        candidates.sort_by_key(|candidate| std::cmp::Reverse(candidate.merit()));
        Ok(candidates)
    }

    fn examine(&self, model: Model) -> Option<Candidate> {
        let (mut explained, mut exact) = (Vec::new(), 0);
        for (index, (prepared, (run, result))) in
            self.failures.iter().zip(&self.log.failures).enumerate()
        {
            let Some(predicted) = prepared.as_ref().and_then(|prepared| prepared.predict(&model))
            else {
                continue;
            };
            let is_exact = is_same_failure(&predicted, result);
            exact += usize::from(is_exact);
            explained.extend((is_exact || self.is_beyond_a_limit(run, &model)).then_some(index));
        }
        let is_contradicted =
            || self.passes.iter().flatten().any(|prepared| prepared.predict(&model).is_some());
        // A model must match some failures exactly: one that merely shares a
        // limit would fit anything. The passes are tried last, since they are
        // many.
        if exact == 0 || exact * 3 < explained.len() || is_contradicted() {
            return None;
        }
        let support = self.support(&model)?;
        Some(Candidate { model: Arc::new(model), explained, exact, support })
    }

    /// Interpreters that share a limit, such as a width, break it in all sorts of ways.
    pub(super) fn is_beyond_a_limit(&self, run: &Run, model: &Model) -> bool {
        let declared = self.harness.interface().semantics;
        let is_undefined = |block| matches!(run.trace(block).ending.what, Ending::Undefined(_));
        model
            .faults()
            .iter()
            .filter_map(|fault| fault.excuse)
            .any(|excuse| is_undefined(excuse.or(declared)) && !is_undefined(declared))
    }
}

impl Candidate {
    pub fn merit(&self) -> (usize, usize, usize) {
        (self.explained.len(), self.exact, self.support.confirmed)
    }

    /// Whether its failures show values or actions, and not only that something broke down.
    pub fn is_specific(&self, log: &RunLog) -> bool {
        let is_breakdown = |&index: &usize| {
            matches!(log.failures[index].1.reason(), Some(Reason::Crash | Reason::Timeout))
        };
        !self.explained.iter().all(is_breakdown)
    }
}
