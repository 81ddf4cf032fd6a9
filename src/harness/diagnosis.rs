//! The fault, or the two faults, that an interpreter's whole job is most like.
//!
//! A model must pass every run that the interpreter passed. Where the evidence is thin, there is
//! no diagnosis.

use super::casebook::{Candidate, Diagnoser};
use super::finding::{Finding, likeness};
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
        let (book, suspects) = (self.book, best_suspects(self)?);
        let Some((best, alike)) = suspects.split_first() else { return Ok(None) };
        let (explains, failures) = (best.explained.len(), book.failures.len());
        let is_convincing = match best.is_specific(book) {
            true => explains == failures || (explains >= LEAST_PARTIAL && explains * 2 > failures),
            // Where nothing passed, anything at all may be what breaks down.
            false => explains == failures && !book.passes.is_empty(),
        };
        let examples = best.explained.iter().map(|&index| &book.failures[index]);
        let smallest = examples.min_by_key(|(_, result)| {
            result.evidence.as_ref().map(|evidence| evidence.program.len() + evidence.input.len())
        });
        let Some((run, result)) =
            smallest.filter(|_| is_convincing && suspects.len() <= MOST_ALIKE)
        else {
            return Ok(None);
        };

        let first = if book.is_full { "the first " } else { "" };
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
            Finding::new(text, explains, failures, self.harness.example(run, result))
                .blaming(&best.model, run),
        ))
    }
}

/// The suspects that fit best, all equally well. Two faults are preferred only where they explain more.
fn best_suspects(hearing: &Diagnoser) -> Result<Vec<Candidate>, Error> {
    let mut suspects = hearing.singles.clone();
    let most = suspects.first().map_or(0, |best| best.explained.len());
    if most < hearing.book.failures.len() {
        let faults: Vec<_> =
            suspects.iter().take(PAIRED).map(|suspect| suspect.model.faults()[0]).collect();
        let pairs = (0..faults.len()).flat_map(|b| (0..b).map(move |a| (a, b)));
        let pairs = hearing
            .suspects(&pairs.map(|(a, b)| vec![faults[a], faults[b]]).collect::<Vec<_>>())?;
        if pairs.first().is_some_and(|best| best.explained.len() > most) {
            suspects = pairs;
        }
    }
    let best = suspects.first().map(Candidate::merit);
    suspects.retain(|suspect| Some(suspect.merit()) == best);
    Ok(suspects)
}
