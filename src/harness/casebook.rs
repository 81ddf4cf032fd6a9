//! What an interpreter did over a job, held against what each fault model would have done.

use std::num::NonZeroUsize;
use std::sync::Arc;

use super::{Harness, Question, Reason, RunResult, Verdict};
use crate::faults::{
    Fault, Model, {self},
};
use crate::parallel::in_parallel;
use crate::process::Error;
use crate::suite::Run;
use crate::trace::Ending;

/// More runs than this would add time and memory, and no certainty.
const MAX_FAILURES: usize = 1_000;
const MAX_PASSES: usize = 2_000;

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
    /// The failures that it accounts for, as places in the casebook.
    pub explained: Vec<usize>,
    /// In how many of them it does just what the interpreter did.
    pub exact: usize,
}

/// A casebook with each of its runs prepared for the models.
pub struct Diagnoser<'a> {
    pub(super) harness: &'a Harness,
    pub(super) book: &'a RunLog,
    failures: Vec<Option<Question<'a>>>,
    passes: Vec<Option<Question<'a>>>,
    pub(super) jobs: NonZeroUsize,
    /// Each single fault that accounts for a failure, the best first.
    pub(super) singles: Vec<Candidate>,
}

impl RunLog {
    pub fn add(&mut self, run: &Run, result: &RunResult) {
        match result.verdict {
            Verdict::Fail if self.failures.len() == MAX_FAILURES => self.is_full = true,
            Verdict::Fail => self.failures.push((run.clone(), result.clone())),
            Verdict::Pass if self.passes.len() < MAX_PASSES => self.passes.push(run.clone()),
            _ => {}
        }
    }

    pub fn is_clean(&self) -> bool {
        self.failures.is_empty()
    }

    pub fn hear<'a>(
        &'a self,
        harness: &'a Harness,
        jobs: NonZeroUsize,
    ) -> Result<Diagnoser<'a>, Error> {
        let failures: Vec<_> = self.failures.iter().map(|(run, _)| run).collect();
        // Delays are not modelled, and with no failure there is nothing to explain.
        let is_moot = harness.scope.delays || failures.is_empty();
        let prepare = |runs: Vec<&'a Run>| {
            in_parallel(&runs, jobs, |run| if is_moot { None } else { harness.prepare(run) })
        };
        let hearing = Diagnoser {
            harness,
            book: self,
            failures: prepare(failures)?,
            passes: prepare(self.passes.iter().collect())?,
            jobs,
            singles: Vec::new(),
        };
        let each_alone = faults::all().filter(|_| !is_moot).map(|fault| vec![fault]);
        Ok(Diagnoser { singles: hearing.suspects(&each_alone.collect::<Vec<_>>())?, ..hearing })
    }
}

/// Whether two failures of one run are the same.
pub fn is_same_failure(a: &RunResult, b: &RunResult) -> bool {
    (a.reason, a.lacks_variables, a.omitted, &a.actual)
        == (b.reason, b.lacks_variables, b.omitted, &b.actual)
}

impl Diagnoser<'_> {
    /// Those of `candidates` that account for a failure, the best first.
    pub(super) fn suspects(
        &self,
        candidates: &[Vec<&'static Fault>],
    ) -> Result<Vec<Candidate>, Error> {
        let examined =
            in_parallel(candidates, self.jobs, |faults| self.examine(Model::new(faults.clone())))?;
        let mut suspects: Vec<_> = examined.into_iter().flatten().collect();
        suspects.sort_by_key(|suspect| std::cmp::Reverse(suspect.merit()));
        Ok(suspects)
    }

    fn examine(&self, model: Model) -> Option<Candidate> {
        let (mut explained, mut exact) = (Vec::new(), 0);
        for (index, (question, (run, result))) in
            self.failures.iter().zip(&self.book.failures).enumerate()
        {
            let Some(predicted) =
                question.as_ref().and_then(|question| self.harness.predict(question, &model))
            else {
                continue;
            };
            let is_exact = is_same_failure(&predicted, result);
            exact += usize::from(is_exact);
            explained.extend((is_exact || self.is_beyond_a_limit(run, &model)).then_some(index));
        }
        let is_contradicted = || {
            self.passes
                .iter()
                .flatten()
                .any(|question| self.harness.predict(question, &model).is_some())
        };
        (exact > 0 && exact * 3 >= explained.len() && !is_contradicted()).then_some(Candidate {
            model: Arc::new(model),
            explained,
            exact,
        })
    }

    /// Interpreters that share a limit, such as a width, break it in all sorts of ways.
    fn is_beyond_a_limit(&self, run: &Run, model: &Model) -> bool {
        let declared = self.harness.adapter.semantics;
        let is_undefined = |block| matches!(run.trace(block).ending.what, Ending::Undefined(_));
        model
            .faults()
            .iter()
            .filter_map(|fault| fault.excuse)
            .any(|excuse| is_undefined(excuse.or(declared)) && !is_undefined(declared))
    }
}

impl Candidate {
    pub fn merit(&self) -> (usize, usize) {
        (self.explained.len(), self.exact)
    }

    /// Whether its failures show values or actions, and not only that something broke down.
    pub fn is_specific(&self, book: &RunLog) -> bool {
        let is_breakdown = |&index: &usize| {
            matches!(book.failures[index].1.reason, Some(Reason::Crash | Reason::Timeout))
        };
        !self.explained.iter().all(is_breakdown)
    }
}
