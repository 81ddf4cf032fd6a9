//! Trying a finished draft on runs that the search never saw.

use std::num::NonZeroUsize;

use super::{Draft, Error};
use crate::adapter::Order;
use crate::harness::{Harness, Options, RunResult};
use crate::parallel::in_parallel;
use crate::{process, suite};

/// The parts of the built-in suite that are tried at the end. All of it would double the time.
const REHEARSED: [&str; 3] = ["expressions", "io", "statements"];

/// Runs some of the built-in suite as `run` would, and settles the one thing that only that can show:
/// whether the interpreter reads all its input before it starts.
pub fn rehearse(draft: &mut Draft, jobs: NonZeroUsize) -> Result<Vec<RunResult>, Error> {
    let start = |draft: &Draft| {
        Ok::<_, Error>(Harness::measure(draft.adapter()?, Options::default(), Order::Unobserved)?)
    };
    let mut harness = start(draft)?;
    if harness.startup().reads_ahead() {
        draft.feed_upfront = true;
        harness = start(draft)?;
    }
    let basics = suite::built_in(|part| REHEARSED.contains(&part.name))?.into_iter();
    let runs: Vec<_> = basics.flat_map(|suite| suite.runs).collect();
    let results = in_parallel(&runs, jobs, |run| harness.check(run))?;
    Ok(results.into_iter().collect::<Option<_>>().ok_or(process::Error::Interrupted)?)
}
