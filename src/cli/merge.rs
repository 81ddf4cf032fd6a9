//! `whilecheck merge`.

use std::path::PathBuf;

use super::outputs::{Outputs, ReportFlags};
use super::{Error, Status};
use crate::report::merge::merge;

/// Join the JSON reports of all the shards of a job, or convert one whole report
///
/// Exits as the whole run would have, or with 2 if a shard is missing, doubled or from another job.
#[derive(clap::Args)]
#[command(after_help = "Example:\n  whilecheck merge shard-*.json --report html=report.html")]
pub struct Args {
    /// Files written by `run --report json=PATH`
    #[arg(value_name = "REPORT", required = true)]
    inputs: Vec<PathBuf>,
    /// Exit with status 3 if a run is inconclusive
    #[arg(long)]
    strict: bool,
    #[command(flatten)]
    reports: ReportFlags,
}

pub fn execute(args: Args) -> Result<Status, Error> {
    let (results, mut summary) = merge(&args.inputs)?;
    let mut outputs = Outputs::open(&args.reports, None)?;
    for result in &results {
        summary.add(result);
        outputs.result(result);
    }
    outputs.finish(&summary)?;
    Status::of_job(&summary, args.strict)
}
