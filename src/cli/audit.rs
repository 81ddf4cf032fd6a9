//! `whilecheck audit`.

use std::io::Write;
use std::path::PathBuf;

use super::flags::{JobsFlag, SelectionFlags, SemanticsFlags};
use super::{Error, Status, stdout};
use crate::diagnose::Catch;
use crate::files::Loader;
use crate::report::audit;
use crate::{diagnose, suite};

#[derive(clap::Args)]
#[command(after_help = "Example:\n  whilecheck audit suites")]
pub struct Args {
    /// Suite files, or folders of them [default: the built-in suite]
    #[arg(value_name = "SUITE")]
    suites: Vec<PathBuf>,
    /// Also list each fault that is caught, with a run that catches it
    #[arg(short, long)]
    verbose: bool,
    /// Print JSON
    #[arg(long, conflicts_with = "verbose")]
    json: bool,
    #[command(flatten)]
    jobs: JobsFlag,
    #[command(flatten)]
    selection: SelectionFlags,
    #[command(flatten)]
    semantics: SemanticsFlags,
}

pub fn execute(args: Args) -> Result<Status, Error> {
    let suites = suite::load(&args.suites, &Loader::default())?;
    let runs: Vec<_> = args.selection.selection().apply(&suites)?.into_iter().cloned().collect();
    let library: Vec<_> =
        suite::built_in(|_| true)?.into_iter().flat_map(|suite| suite.runs).collect();
    let found = diagnose::audit(&runs, &library, args.semantics.block(), args.jobs.count())?;
    match args.json {
        true => writeln!(stdout::plain(), "{}", audit::json(&found))?,
        false => audit::write(&mut stdout::coloured(), &found, args.verbose)?,
    }
    let misses = found.faults.iter().any(|(.., catch)| matches!(catch, Catch::Missed(_)));
    Ok(if misses { Status::Difference } else { Status::Good })
}
