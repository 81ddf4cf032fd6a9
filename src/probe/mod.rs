//! Finding an interpreter's adapter by experiment.
//!
//! The probe starts from a dialect that has nothing, and adds each feature that a tiny program shows
//! the interpreter to have. A construct that is refused is left to the rewriter. One that is taken
//! and gives a wrong result is kept and reported, so that the suite then fails on it.
//!
//! Begin with [`STAGES`]. Each stage changes a [`Draft`], and `prober` performs its
//! experiments.

mod choice;
mod conditions;
mod constructs;
mod delivery;
mod draft;
mod endings;
mod first_program;
mod folder_copy;
mod input;
mod meaning;
mod names;
mod printed;
mod prober;
mod rehearsal;
mod spellings;

pub use draft::Draft;
use prober::Prober;
pub use rehearsal::rehearse;

use crate::files::Diagnostic;
use crate::process;

/// Why the probe stopped short.
#[derive(Debug, thiserror::Error)]
pub enum Error {
    /// What the user has to fill in.
    #[error("{0}")]
    Stuck(String),
    #[error(transparent)]
    Process(#[from] process::Error),
    /// A draft, or the built-in suite, cannot be read.
    #[error(transparent)]
    Unreadable(#[from] Diagnostic),
}

type Stage = fn(&Prober, &mut Draft) -> Result<(), Error>;

const STAGES: [(&str, Stage); 11] = [
    ("what programs are called", delivery::name_the_file),
    ("where it runs", delivery::find_its_folder),
    ("how programs are delivered", first_program::find),
    ("how results are printed", printed::learn),
    ("branches and loops", constructs::control),
    ("expressions", constructs::expressions),
    ("conditions", conditions::learn),
    ("input", input::learn),
    ("names and layout", names::learn),
    ("arithmetic", meaning::learn),
    ("errors and endless loops", endings::learn),
];

/// Fills `draft` in, as far as it can even if it fails. `progress` hears of each stage and of each
/// experiment.
pub fn probe(draft: &mut Draft, progress: &(dyn Fn(Option<&str>) + Sync)) -> Result<(), Error> {
    let prober = Prober::new(draft, progress)?;
    for (name, stage) in STAGES {
        progress(Some(name));
        stage(&prober, draft)?;
    }
    Ok(())
}
