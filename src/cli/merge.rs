//! `whilecheck merge`.

use std::path::PathBuf;

use super::grade::{GradebookFlags, conclude};
use super::outputs::{Outputs, ReportFlags};
use super::{Error, Status};
use crate::grade::Class;
use crate::report::merge::merge;

#[derive(clap::Args)]
#[command(after_help = "Examples:
  whilecheck merge shard-*.json --report html=report.html
  whilecheck merge results-1 results-2 --out results")]
pub struct Args {
    /// Files written by `run --report json=PATH`, or folders written by `grade`
    #[arg(value_name = "REPORT", required = true)]
    inputs: Vec<PathBuf>,
    /// The folder for a whole class's results
    #[arg(long, value_name = "DIR", conflicts_with_all = ["strict", "report"])]
    out: Option<PathBuf>,
    #[command(flatten)]
    gradebook: GradebookFlags,
    /// Exit with status 3 if a run is inconclusive
    #[arg(long)]
    strict: bool,
    #[command(flatten)]
    reports: ReportFlags,
}

pub fn execute(args: Args) -> Result<Status, Error> {
    if let Some(out) = &args.out {
        let (class, records) = Class::merge(&args.inputs)?;

        let (gradebook, store) =
            (args.gradebook.read(&class.assignment)?, args.gradebook.store(out)?);
        records.iter().try_for_each(|record| store.save(&class, record))?;
        return conclude(&class, records, &store, gradebook, out);
    } else if args.gradebook.is_given() || args.inputs.iter().any(|input| input.is_dir()) {
        return Err(Error::usage(
            "the folders of a class are merged into another, which --out names",
        ));
    }
    let (results, mut summary) = merge(&args.inputs)?;
    let mut outputs = Outputs::open(&args.reports, &args.inputs, None)?;
    for result in &results {
        summary.add(result);
        outputs.result(result);
    }
    outputs.finish(&summary)?;
    Status::of_job(&summary, args.strict)
}
