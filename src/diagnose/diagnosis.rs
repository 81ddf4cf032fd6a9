//! The fault, or the two faults, that an interpreter's whole job is most like.
//!
//! A model must pass every run that the interpreter passed, and hold up in `experiments`. Where the evidence is thin, there is
//! no diagnosis.

use super::diagnoser::{Candidate, is_same_failure};
use super::finding::{Finding, likeness};
use super::{Diagnoser, Example, Fault, Model};
use crate::harness::{Reason, RunResult};
use crate::process::Error;
use crate::text::{count, join};

/// How many of the best single faults are tried in pairs.
const PAIRED: usize = 10;
/// With more models than this that fit equally well, the runs do not tell what is wrong.
const MOST_ALIKE: usize = 3;
/// What a model that leaves some failures unexplained must explain.
const LEAST_PARTIAL: usize = 3;

pub struct Diagnosis {
    pub finding: Finding,
    /// Each of its faults alone, with the ids of the failures that are put down to it.
    pub parts: Vec<(Finding, Vec<String>)>,
}

/// What a diagnosis has to explain.
pub(super) struct Failures<'a> {
    pub results: Vec<&'a RunResult>,
    pub has_passes: bool,
    /// There were more than these.
    pub is_full: bool,
}

impl Failures<'_> {
    /// The first of `candidates`, its smallest failure and a sentence about it, if it is convincing.
    pub fn conclude<'c>(
        &self,
        candidates: &'c [Candidate],
    ) -> Option<(&'c Candidate, usize, String)> {
        let (best, alike) = candidates.split_first()?;
        let (explains, failures) = (best.explained.len(), self.results.len());
        let is_breakdown = |&at: &usize| {
            matches!(self.results[at].reason(), Some(Reason::Crash | Reason::Timeout))
        };
        let is_convincing = match best.explained.iter().all(is_breakdown) {
            // Where nothing passed, anything at all may be what breaks down.
            true => explains == failures && self.has_passes,
            false => explains == failures || (explains >= LEAST_PARTIAL && explains * 2 > failures),
        };
        if !is_convincing || candidates.len() > MOST_ALIKE {
            return None;
        }
        let first = if self.is_full { "the first " } else { "" };
        let mut text = format!(
            "{}; explains {explains} of {first}{}",
            likeness(&best.model),
            count(failures, "failure")
        );
        if !alike.is_empty() {
            let others = alike.iter().map(|other| {
                join(other.model.faults().iter().map(|fault| fault.description), ", and ")
            });
            text += &format!(" (as does one {})", join(others, ", or one "));
        }
        Some((best, self.smallest(&best.explained)?, text))
    }

    pub fn smallest(&self, places: &[usize]) -> Option<usize> {
        let size = |&at: &usize| {
            self.results[at].evidence.as_ref().map(|it| it.program.len() + it.input.len())
        };
        places.iter().copied().min_by_key(size)
    }
}

impl Diagnoser<'_> {
    pub fn diagnose(&self) -> Result<Option<Diagnosis>, Error> {
        let pairs = self.candidates(&pairs_to_try(&self.singles, self.log.failures.len()))?;
        let candidates = best_candidates(self.singles.clone(), pairs);
        let Some((best, smallest, text)) = self.logged_failures().conclude(&candidates) else {
            return Ok(None);
        };
        let finding =
            Finding { text, explains: best.explained.len(), ..self.finding(&best.model, smallest) };
        let parts = match best.model.faults() {
            [_] => vec![(finding.clone(), self.ids(&best.explained))],
            _ => self.parts(best),
        };
        Ok(Some(Diagnosis { finding, parts }))
    }

    pub(super) fn logged_failures(&self) -> Failures<'_> {
        Failures {
            results: self.log.failures.iter().map(|(_, result)| result).collect(),
            has_passes: !self.log.passes.is_empty(),
            is_full: self.log.is_full,
        }
    }

    /// The finding that `model` is to blame for the one failure at this place in the log.
    pub(super) fn finding(&self, model: &Model, at: usize) -> Finding {
        let (run, result) = &self.log.failures[at];
        let example = Example::new(self.harness, run, result);
        Finding::new(likeness(model), 1, self.log.failures.len(), example).blaming(model, run)
    }

    /// A failure goes to the fault that alone gives just that failure, or else to the first that gives any.
    fn parts(&self, best: &Candidate) -> Vec<(Finding, Vec<String>)> {
        let models: Vec<_> =
            best.model.faults().iter().map(|&fault| Model::new(vec![fault])).collect();
        let owner = |index: usize| {
            let (prepared, (_, seen)) = (self.failures[index].as_ref()?, &self.log.failures[index]);
            let predictions: Vec<_> = models.iter().map(|model| prepared.predict(model)).collect();
            let exact = predictions
                .iter()
                .position(|it| it.as_ref().is_some_and(|it| is_same_failure(it, seen)));
            exact.or(predictions.iter().position(Option::is_some))
        };
        let owners: Vec<_> = best.explained.iter().map(|&index| (index, owner(index))).collect();
        let part = |(at, model): (usize, &Model)| {
            let own: Vec<_> = owners
                .iter()
                .filter(|(_, owner)| *owner == Some(at))
                .map(|(index, _)| *index)
                .collect();
            let first = self.finding(model, self.logged_failures().smallest(&own)?);
            let text = format!(
                "{}; explains {} of {}",
                first.text,
                own.len(),
                count(first.failures, "failure")
            );
            Some((Finding { text, explains: own.len(), ..first }, self.ids(&own)))
        };
        models.iter().enumerate().filter_map(part).collect()
    }

    fn ids(&self, failures: &[usize]) -> Vec<String> {
        failures.iter().map(|&index| self.log.failures[index].0.id.clone()).collect()
    }
}

/// Pairs of the best `singles`, unless one of them explains all the `failures` alone.
pub(super) fn pairs_to_try(singles: &[Candidate], failures: usize) -> Vec<Vec<&'static Fault>> {
    if singles.first().is_none_or(|best| best.explained.len() == failures) {
        return Vec::new();
    }
    let faults: Vec<_> = singles.iter().take(PAIRED).map(|it| it.model.faults()[0]).collect();
    let pairs = (0..faults.len()).flat_map(|b| (0..b).map(move |a| (a, b)));
    pairs.map(|(a, b)| vec![faults[a], faults[b]]).collect()
}

/// The candidates that fit best, all equally well. Two faults are preferred only where they explain more.
pub(super) fn best_candidates(singles: Vec<Candidate>, pairs: Vec<Candidate>) -> Vec<Candidate> {
    let most = |candidates: &[Candidate]| candidates.first().map(|best| best.explained.len());
    let mut candidates = if most(&pairs) > most(&singles) { pairs } else { singles };
    candidates.retain(|it| it.support.is_enough());
    let best = candidates.first().map(Candidate::merit);
    candidates.retain(|candidate| Some(candidate.merit()) == best);
    candidates
}
