//! Many runs as one job: choosing and scheduling them, and what is kept from one job to the next.
//!
//! A job prints nothing. It hands one stream of [`Progress`] to its caller, who feeds the reports
//! with it. Begin with `run`; `fuzz` and `survey` are the jobs of `fuzz` and `golden`.

mod findings;
mod fuzz;
mod goldens;
mod history;
mod known;
mod matrix;
mod run;
mod sandbox;
mod summary;
mod survey;

pub use findings::Findings;
pub use fuzz::Fuzzing;
pub use goldens::Against;
pub use matrix::{Matrix, Tally};
pub use run::{Job, Settings};
pub use summary::{ShardInfo, Summary};
pub use survey::{Recorder, Survey};

use crate::adapter::{Adapter, Order};
use crate::files::Diagnostic;
use crate::harness::{Harness, Options, RunResult, label};
use crate::process;

#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error(transparent)]
    Diagnostic(#[from] Diagnostic),
    #[error(transparent)]
    Process(#[from] process::Error),
}

/// What a job tells its caller as it goes.
pub enum Progress<'a> {
    /// So many runs begin, if their number is known.
    Started(Option<u64>),
    /// The next result in the order of the runs, the place of its interpreter, and the totals so far.
    Result(&'a mut RunResult, usize, &'a Summary),

    /// No more results will come.
    Ended,
}

/// Measures an interpreter, which is called `name` if there are several.
pub fn measure(
    adapter: &Adapter,
    options: Options,
    name: Option<&str>,
    notify: &dyn Fn(&str),
) -> Result<Harness<'static>, process::Error> {
    // Where nothing can be seen of any process, pacing is all there is. Elsewhere it is the
    // interpreter that is unusual, and pacing might only make it fail.
    let fallback = if process::SEES_INSIDE { Order::Unobserved } else { Order::Paced };
    let harness = Harness::measure(adapter.clone(), options, fallback)?;
    harness.startup().notices.iter().for_each(|message| notify(&label(name, message)));
    Ok(harness)
}
