//! `whilecheck run`.

mod goldens;
mod history;
mod job;
mod watch;

use std::ffi::OsString;
use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::time::Duration;

use super::flags::{DialectName, JobsFlag, SelectionFlags, SemanticsFlags, parse_duration};
use super::outputs::ReportFlags;
use super::{Error, Status};
use crate::adapter::{Adapter, Feed, Protocol};
use crate::dialect::Key;
use crate::files::Diagnostic;
use crate::process::Orphanage;
use crate::suite::Shard;

/// Test an interpreter against the reference
#[derive(clap::Args)]
#[command(after_help = "Examples:
  whilecheck run -- python3 my_interpreter.py
  whilecheck run suites --bits 64 --report html=report.html -- ./while --run {program}
  whilecheck run --adapter ours.yaml --adapter theirs.yaml")]
pub struct Args {
    /// Suite files, or folders of them [default: the built-in suite]
    #[arg(value_name = "SUITE")]
    suites: Vec<PathBuf>,
    /// The interpreter. The program's path replaces {program}, or else is added at the end
    #[arg(last = true)]
    command: Vec<OsString>,
    /// A file that says how to run an interpreter. Several give a conformance matrix
    #[arg(long, value_name = "FILE")]
    adapter: Vec<PathBuf>,
    /// The syntax that the interpreter takes: a preset or a file [default: core]
    #[arg(long, value_name = "DIALECT")]
    dialect: Option<DialectName>,
    #[command(flatten)]
    jobs: JobsFlag,
    /// Stop at the first failure
    #[arg(long)]
    fail_fast: bool,
    /// Perform each run this many times, and report those that vary as flaky
    #[arg(long, value_name = "N", default_value_t = NonZeroUsize::MIN)]
    repeat: NonZeroUsize,
    /// Run again whenever a suite or one of the interpreter's files changes
    #[arg(long)]
    watch: bool,
    /// Also watch this file, or everything in this folder
    #[arg(long, value_name = "PATH", requires = "watch")]
    watch_path: Vec<PathBuf>,
    #[command(flatten)]
    selection: SelectionFlags,
    /// Keep the runs that failed when last performed from this folder
    #[arg(long, help_heading = "Choosing runs", conflicts_with = "shard")]
    rerun_failed: bool,
    /// Keep one part of the runs, such as 2/4; `whilecheck merge` joins the reports
    #[arg(long, value_name = "I/N", help_heading = "Choosing runs")]
    shard: Option<Shard>,
    #[command(flatten)]
    judging: JudgingFlags,
    #[command(flatten)]
    interpreter: InterpreterFlags,
    #[command(flatten)]
    semantics: SemanticsFlags,
    #[command(flatten)]
    reports: ReportFlags,
}

#[derive(clap::Args)]
#[command(next_help_heading = "Judging")]
struct JudgingFlags {
    /// Where the expected traces come from
    #[arg(long, value_enum, default_value_t, conflicts_with = "strong")]
    against: Against,
    /// The folder of golden files
    #[arg(long, value_name = "DIR", default_value = "golden")]
    golden: PathBuf,
    /// Runs that are expected to fail. One that passes, or no longer exists, fails the job
    #[arg(long, value_name = "FILE")]
    known_failures: Option<PathBuf>,
    /// Bring that file up to date with this job's failures
    #[arg(long, requires = "known_failures")]
    update_known_failures: bool,
    /// Exit with status 3 if a run is inconclusive
    #[arg(long)]
    strict: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
enum Against {
    #[default]
    Reference,
    Golden,
}

#[derive(clap::Args)]
#[command(next_help_heading = "Talking to the interpreter")]
struct InterpreterFlags {
    /// What the interpreter prints [default: plain]
    #[arg(long, value_enum)]
    protocol: Option<Protocol>,
    /// When it gets its input [default: lockstep]
    #[arg(long, value_enum)]
    feed: Option<Feed>,
    /// Neither read nor compare final states
    #[arg(long)]
    no_state: bool,
    /// Compare the delay steps too (needs --protocol events)
    #[arg(long)]
    strong: bool,
    /// The CPU time allowed for a run, and the longest sleep [default: measured]
    #[arg(long, value_name = "SECONDS", value_parser = parse_duration)]
    timeout: Option<Duration>,
    /// How long it must stay silent where the reference diverges [default: measured]
    #[arg(long, value_name = "SECONDS", value_parser = parse_duration)]
    silence: Option<Duration>,
}

pub fn execute(args: Args) -> Result<Status, Error> {
    if args.command.is_empty() && args.adapter.is_empty() {
        let help = "put its command after `--`: whilecheck run -- python3 my_interpreter.py";
        return Err(Diagnostic::new("no interpreter was given").help(help).into());
    }
    let _orphanage = Orphanage::open();
    if args.watch { watch::repeatedly(&args) } else { job::perform(&args) }
}

impl Args {
    /// The interpreters to test, with the flags laid over what their files say. A command given
    /// beside an adapter file takes the place of that file's.
    fn adapters(&self) -> Result<Vec<Adapter>, Error> {
        let InterpreterFlags { protocol, feed, no_state, strong, .. } = self.interpreter;
        let mut adapters =
            self.adapter.iter().map(|path| Adapter::load(path)).collect::<Result<Vec<_>, _>>()?;
        match adapters.as_mut_slice() {
            _ if self.command.is_empty() => {}
            [] => adapters.push(Adapter::of_command(self.command.clone())),
            [only] => (only.launch.command, only.launch.folder) = (self.command.clone(), None),
            _ => {
                return Err(Error::usage(
                    "a command after `--` cannot be combined with several adapters",
                ));
            }
        }
        for index in 0..adapters.len() {
            if adapters[..index].iter().any(|earlier| earlier.name == adapters[index].name) {
                let error = Diagnostic::about(
                    &self.adapter[index],
                    format!("another adapter is also called `{}`", adapters[index].name),
                );
                return Err(error.help("give one of them a different `name:`").into());
            }
            let adapter = &mut adapters[index];
            adapter.protocol = protocol.unwrap_or(adapter.protocol);
            adapter.feed = feed.unwrap_or(adapter.feed);
            adapter.state &= !no_state;
            if let Some(dialect) = &self.dialect {
                adapter.dialect = Some(dialect.load()?);
            }
            if !adapter.has(Key::Output) && adapter.patterns.entry.is_none() {
                return Err(Error::usage(
                    "this dialect has no `output`, so it needs an adapter with a `state-entry`",
                ));
            }
            adapter.semantics = self.semantics.block().or(adapter.semantics);
            if strong && adapter.protocol != Protocol::Events {
                return Err(Error::usage(
                    "--strong needs --protocol events: the plain protocol shows no delays",
                ));
            }
        }
        Ok(adapters)
    }
}
