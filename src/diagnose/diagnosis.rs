//! The fault, or the two faults, that an interpreter's whole job is most like.
//!
//! A model must pass every run that the interpreter passed, and hold up in `experiments`. Where the evidence is thin, there is
//! no diagnosis.

use super::diagnoser::Candidate;
use super::finding::{Finding, likeness};
use super::{Diagnoser, Example};
use crate::process::Error;
use crate::text::{count, join};

/// How many of the best single faults are tried in pairs.
const PAIRED: usize = 10;
/// With more models than this that fit equally well, the runs do not tell what is wrong.
const MOST_ALIKE: usize = 3;
/// What a model that leaves some failures unexplained must explain.
const LEAST_PARTIAL: usize = 3;

impl Diagnoser<'_> {
    pub fn diagnose(&self) -> Result<Option<Finding>, Error> {
        let (log, candidates) = (self.log, best_candidates(self)?);
        let Some((best, alike)) = candidates.split_first() else { return Ok(None) };
        let (explains, failures) = (best.explained.len(), log.failures.len());
        let is_convincing = match best.is_specific(log) {
            true => explains == failures || (explains >= LEAST_PARTIAL && explains * 2 > failures),
            // Where nothing passed, anything at all may be what breaks down.
            false => explains == failures && !log.passes.is_empty(),
        };
        let examples = best.explained.iter().map(|&index| &log.failures[index]);
        let smallest = examples.min_by_key(|(_, result)| {
            result.evidence.as_ref().map(|evidence| evidence.program.len() + evidence.input.len())
        });
        let Some((run, result)) =
            smallest.filter(|_| is_convincing && candidates.len() <= MOST_ALIKE)
        else {
            return Ok(None);
        };

        let first = if log.is_full { "the first " } else { "" };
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
        Ok(Some(
            Finding::new(text, explains, failures, Example::new(self.harness, run, result))
                .blaming(&best.model, run),
        ))
    }
}

/// The candidates that fit best, all equally well. Two faults are preferred only where they explain more.
fn best_candidates(diagnoser: &Diagnoser) -> Result<Vec<Candidate>, Error> {
    let mut candidates = diagnoser.singles.clone();
    let most = candidates.first().map_or(0, |best| best.explained.len());
    if most < diagnoser.log.failures.len() {
        let faults: Vec<_> =
            candidates.iter().take(PAIRED).map(|candidate| candidate.model.faults()[0]).collect();
        let pairs = (0..faults.len()).flat_map(|b| (0..b).map(move |a| (a, b)));
        let pairs = diagnoser
            .candidates(&pairs.map(|(a, b)| vec![faults[a], faults[b]]).collect::<Vec<_>>())?;
        if pairs.first().is_some_and(|best| best.explained.len() > most) {
            candidates = pairs;
        }
    }
    candidates.retain(|it| it.support.is_enough());
    let best = candidates.first().map(Candidate::merit);
    candidates.retain(|candidate| Some(candidate.merit()) == best);
    Ok(candidates)
}
