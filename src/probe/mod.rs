//! Finding an interpreter's adapter by experiment.
//!
//! The probe is a search, with three parts:
//!
//! - What is known is a [`Draft`]. It starts with a dialect that has nothing.
//! - Candidates come from `evidence` (the interpreter's samples, grammar, source and complaints)
//!   and from the lists in `spellings`. `options` merges them, and `search` tries the likeliest first.
//! - Experiments are tiny programs, and at first the interpreter's own `samples` with lines left out.
//!   `prober` runs them, and only they decide.
//!
//! A construct that is refused is left to the rewriter. One that is taken and gives a wrong result
//! is kept and reported, so that the suite then fails on it. Begin with [`probe`], which lists the
//! questions in the order in which they are asked.

mod adopt;
mod branches;
mod combinations;
mod control;
mod counters;
mod delivery;
mod draft;
mod endings;
mod evidence;
mod expressions;
mod first_program;
mod input;
mod layout;
mod loops;
mod meaning;
mod names;
mod noise;
mod options;
mod printed;
mod prober;
mod prompt;
mod refusals;
mod rehearsal;
mod response;
mod samples;
mod search;
mod spellings;
mod table;
mod yaml;

use std::num::NonZeroUsize;

pub use draft::Draft;
pub use evidence::Evidence;
use prober::Prober;
pub use table::table;

use crate::files::Diagnostic;
use crate::harness::RunResult;
use crate::process;

/// A program with every construct, which a user can put into a syntax that the probe did not find.
pub const TO_TRANSLATE: &str = include_str!("to_translate.while");

/// Why the probe stopped short.
#[derive(Debug, thiserror::Error)]
pub enum Error {
    /// No candidate for some part of its syntax worked.
    #[error("{0}")]
    Syntax(String),
    /// It runs programs, and no patterns explain what it prints.
    #[error("{0}")]
    Printed(String),
    /// What else the user has to fill in.
    #[error("{0}")]
    Stuck(String),
    #[error(transparent)]
    Process(#[from] process::Error),
    /// A draft, or the built-in suite, cannot be read.
    #[error(transparent)]
    Unreadable(#[from] Diagnostic),
}

/// What the probe is doing.
pub enum Progress<'a> {
    Stage(&'static str),
    /// It starts the interpreter once more.
    Start,
    /// It has tried `program`, with this `outcome`.
    Experiment {
        program: &'a str,
        outcome: &'a str,
    },
}

type Stage = (&'static str, fn(&Prober, &mut Draft) -> Result<(), Error>);

/// After a first program, these find enough of an ordinary language to run any program in it.
const ESSENTIALS: [Stage; 2] =
    [("how results are printed", printed::learn), ("loops", loops::learn)];
const REST: [Stage; 8] = [
    ("how errors are reported", endings::error_words),
    ("branches", branches::learn),
    ("arithmetic", expressions::arithmetic),
    ("conditions", expressions::conditions),
    ("input", input::learn),
    ("names", names::learn),
    ("layout", layout::learn),
    ("integers", meaning::learn),
];
/// Likewise for a language that only counts.
const COUNTING: [Stage; 7] = [
    ("whether it only counts", counters::find),
    ("how results are printed", printed::learn),
    ("how errors are reported", endings::error_words),
    ("zero", counters::zero),
    ("names", counters::names),
    ("input", input::learn),
    ("layout", layout::margins),
];
/// These follow for either kind of language.
const LAST: [Stage; 2] =
    [("how runs end", endings::learn), ("each construct in each place", refusals::learn)];

/// Fills `draft` in, as far as it can even if it fails. Gives the results of the finished adapter
/// on programs that the search never saw.
pub fn probe(
    draft: &mut Draft,
    evidence: &mut Evidence,
    jobs: NonZeroUsize,
    progress: &(dyn Fn(Progress) + Sync),
) -> Result<Vec<RunResult>, Error> {
    let mut prober = Prober::new(draft, evidence, jobs, progress)?;
    progress(Progress::Stage("how programs are delivered"));
    prober.other_ways = delivery::learn(&prober, draft)?;
    progress(Progress::Stage("its samples"));
    samples::learn(&mut prober, draft)?;
    let prober = &prober;
    let ask = |stages: &[Stage], draft: &mut Draft| {
        stages.iter().try_for_each(|(name, stage)| {
            progress(Progress::Stage(name));
            stage(prober, draft)
        })
    };
    let mut counting = draft.clone();
    progress(Progress::Stage("a first program"));
    let ordinary = match prober.evidence.counting.is_empty() {
        true => first_program::find(prober, draft, |draft| ask(&ESSENTIALS, draft)),
        false => Err(Error::Syntax("no program like your translation gave its result".to_owned())),
    };
    match ordinary {
        Ok(()) => ask(&REST, draft)?,
        Err(Error::Syntax(_)) if draft.can_add() && loops::keep_a_faulty_one(prober, draft)? => {
            ask(&REST, draft)?;
        }
        Err(Error::Syntax(why)) => match ask(&COUNTING, &mut counting) {
            Err(Error::Syntax(_)) => return Err(Error::Syntax(why)),
            outcome => {
                *draft = counting;
                outcome?;
            }
        },
        Err(error) => return Err(error),
    }
    ask(&LAST, draft)?;
    progress(Progress::Stage("programs that the search has not seen"));
    rehearsal::rehearse(prober, draft)
}
