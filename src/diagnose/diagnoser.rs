//! What an interpreter did over a job, held against what each fault model would have done.

use std::num::NonZeroUsize;
use std::sync::Arc;

use super::Harness;
use super::experiments::Support;
use crate::adapter::{Delivery, OutputProblem};
use crate::faults::{self, Fault, Model};
use crate::harness::{RunResult, Verdict, step_budget};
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
/// What a shard spends in all on each model that explains none of its failures. It is the passes
/// that take the fewest steps that are tried.
const MAX_IDLE_STEPS: u64 = 6_000_000;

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

    fn steps(&self) -> u64 {
        step_budget(&self.delivery).steps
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
    pub(super) failures: Vec<Option<Prepared<'a>>>,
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

fn prepare<'a, 'r>(
    harness: &'a Harness,
    runs: impl Iterator<Item = &'r Run>,
    jobs: NonZeroUsize,
) -> Result<Vec<Option<Prepared<'a>>>, Error> {
    in_parallel(&Vec::from_iter(runs), jobs, |&run| Prepared::new(harness, run.clone()))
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
            diagnoser.failures = prepare(harness, log.failures.iter().map(|(run, _)| run), jobs)?;
            diagnoser.passes = prepare(harness, log.passes.iter(), jobs)?;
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
        let passes = Vec::from_iter(self.passes.iter().flatten());
        // The passes are tried last, since they are many.
        let examine = |faults: &Vec<_>| {
            self.examine(Model::new(faults.clone()))
                .filter(|it| it.is_plausible() && it.survives(&passes))
        };
        Ok(Candidate::rank(in_parallel(models, self.jobs, examine)?.into_iter().flatten()))
    }

    /// Each single fault that no run refutes, whether or not it accounts for a failure.
    pub(super) fn unrefuted(&mut self) -> Result<Vec<Candidate>, Error> {
        if self.log.is_clean() {
            self.passes = prepare(self.harness, self.log.passes.iter(), self.jobs)?;
        }
        let mut passes = Vec::from_iter(self.passes.iter().flatten());
        passes.sort_by_key(|it| it.steps());
        let totals = passes.iter().scan(0, |total, it| {
            *total += it.steps();
            Some(*total)
        });
        let affordable = &passes[..totals.take_while(|&total| total <= MAX_IDLE_STEPS).count()];
        let examine = |&fault: &_| {
            let is_unrefuted =
                |it: &Candidate| it.survives(if it.exact > 0 { &passes } else { affordable });
            self.examine(Model::new(vec![fault])).filter(is_unrefuted)
        };
        Ok(in_parallel(&Vec::from_iter(faults::all()), self.jobs, examine)?
            .into_iter()
            .flatten()
            .collect())
    }

    /// How `model` fits the failures, unless an experiment refutes it.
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
        let support = self.support(&model, Support::default(), &self.experiments)?;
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
    fn survives(&self, passes: &[&Prepared]) -> bool {
        passes.iter().all(|prepared| prepared.predict(&self.model).is_none())
    }

    pub fn merit(&self) -> (usize, usize, usize) {
        (self.explained.len(), self.exact, self.support.confirmed)
    }

    /// Those of `all` that account for a failure, the best first.
    pub fn rank(all: impl IntoIterator<Item = Candidate>) -> Vec<Candidate> {
        let mut candidates: Vec<_> = all.into_iter().filter(Candidate::is_plausible).collect();
        candidates.sort_by_key(|candidate| std::cmp::Reverse(candidate.merit()));
        candidates
    }

    /// A model must match some failures exactly: one that merely shares a limit would fit anything.
    fn is_plausible(&self) -> bool {
        self.exact > 0 && self.exact >= self.explained.len().div_ceil(3)
    }
}
