//! The first program that the interpreter is seen to run.
//!
//! Too much is unknown to guess at once, so the search starts from the likeliest `settings` and goes
//! on in `steps`. What it finds is then made as plain as it can be, in `refine`.

mod advice;
mod by_grammar;
mod dead_ends;
mod refine;
mod separators;
mod settings;
mod steps;

use super::prober::Prober;
use super::response::Response;
use super::search::{Candidate, Choice, Lead};
use super::{Draft, Error};
use crate::dialect::Key;
use dead_ends::DeadEnds;
use separators::Separators;
pub use settings::settings;
pub use steps::{AFTER_A_REQUEST, Heard, promise};

/// The result is not in the text, so an interpreter that echoes or quotes its program cannot show it.
/// Nor does it come out where the two names are taken for one, as by their first letter.
const SILENT: &str = "zq := 4000; zw := 1; zw := zq + 321";
/// No state has both results, so they do not come out of one that stops at an output and prints that.
const SPEAKING: &str =
    "zw := 8000 + 765; zq := 1; output zw; zq := 4000 + 321; zw := 2; output zq; zq := 1";
const RESULT: &str = "4321";
/// What even a language that limits its literals allows.
pub const SAFE_LITERAL: u32 = 255;

const MOST_TRIES: usize = 130;
const MOST_OUTPUTS: usize = 24;

/// Finds a first program with which the stages `then` succeed as well. A lax parser runs programs
/// that are not in its syntax, and that may only show once they have loops.
pub fn find(
    prober: &Prober,
    draft: &mut Draft,
    then: impl Fn(&mut Draft) -> Result<(), Error>,
) -> Result<(), Error> {
    let (settings, mut heard) = (settings::likeliest(prober), Heard::default());
    let (candidates, mut separators) = Separators::hold_back(in_each_way(prober, draft, &settings));
    // A language that only counts must have starts left for it.
    let most = if settings::may_only_count(prober) { MOST_TRIES / 3 } else { MOST_TRIES };
    let mut dead_ends = DeadEnds::new(&then);
    let found = prober.search(candidates, most, |candidate| {
        if dead_ends.are_enough(prober) {
            return Ok(Lead::Next(Vec::new()));
        }
        let mut next = separators.after(prober, candidate)?;
        if dead_ends.has_one_like(&candidate.draft) {
            return Ok(Lead::Next(next));
        }
        match steps::take(prober, candidate, &mut heard)? {
            Lead::Next(more) => next.extend(more),
            Lead::Found(found) => {
                for reading in refine::readings(prober, found, &settings)? {
                    if let Some(draft) = dead_ends.try_out(reading)? {
                        return Ok(Lead::Found(draft));
                    }
                }
            }
        }
        Ok(Lead::Next(next))
    })?;
    let outcome;
    (*draft, outcome) = match found {
        Some(found) => (found, Ok(())),
        None => match (dead_ends.last_resort()?, heard.showing) {
            (Some(furthest), _) => furthest,
            (None, Some(showing)) => {
                let why = advice::on_no_sum(prober, &showing)?;
                (showing, Err(Error::Syntax(why)))
            }
            (None, None) => return Err(Error::Syntax(advice::on_no_value(prober, draft)?)),
        },
    };
    outcome
}

/// Each of `choices`, delivered as by `draft` and in each other way that is still open.
pub fn in_each_way(prober: &Prober, draft: &Draft, choices: &[Choice]) -> Vec<Candidate> {
    let others = prober.other_ways.iter().flat_map(|Candidate { draft, cost }| {
        draft
            .candidates(choices)
            .into_iter()
            .map(move |it| Candidate { cost: it.cost + cost, ..it })
    });
    draft.candidates(choices).into_iter().chain(others).collect()
}

/// Whether the interpreter printed `result` and then exited, with whatever status.
pub fn shows(response: &Response, result: &str) -> bool {
    (response.succeeded || response.failure().is_some()) && response.stdout.contains(result)
}

/// `draft`, taking for success the status with which the interpreter gave a right result.
pub fn with_status(draft: Draft, response: &Response) -> Draft {
    Draft { success_status: response.failure().or(draft.success_status), ..draft }
}

/// The program that makes an interpreter print [`RESULT`].
fn telling_program(draft: &Draft) -> &'static str {
    match () {
        () if draft.has(Key::Output) => SPEAKING,
        () if draft.has(Key::Result) => "zq := 4000; output zq + 321; zq := 1",
        () => SILENT,
    }
}
