//! `whilecheck run`.

use std::ffi::OsString;
use std::num::NonZeroUsize;
use std::ops::ControlFlow;
use std::path::PathBuf;
use std::thread;
use std::time::Duration;

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use super::flags::{SelectionFlags, SemanticsFlags, parse_duration};
use super::outcome::notice;
use super::outputs::{Outputs, ReportFlags};
use super::repeat::Repeat;
use super::{Error, Status};
use crate::adapter::{Adapter, Feed, Protocol};
use crate::files::Diagnostic;
use crate::harness::{Harness, RunResult, Summary, TimeLimits, Verdict, in_order};
use crate::process::{self, Orphanage, interrupt};
use crate::suite::Run;

/// Test an interpreter against the reference
#[derive(clap::Args)]
#[command(after_help = "Examples:
  whilecheck run -- python3 my_interpreter.py
  whilecheck run suites --bits 64 --report json=results.json -- ./while --run {program}")]
pub struct Args {
    /// Suite files, or folders of them [default: the built-in suite]
    #[arg(value_name = "SUITE")]
    suites: Vec<PathBuf>,
    /// The interpreter. The program's path replaces {program}, or else is added at the end
    #[arg(last = true)]
    command: Vec<OsString>,
    /// How many runs to perform at once [default: one for each core]
    #[arg(short, long, value_name = "N")]
    jobs: Option<NonZeroUsize>,
    /// Stop at the first failure
    #[arg(long)]
    fail_fast: bool,
    /// Exit with status 3 if a run is inconclusive
    #[arg(long)]
    strict: bool,
    #[command(flatten)]
    selection: SelectionFlags,
    #[command(flatten)]
    interpreter: InterpreterFlags,
    #[command(flatten)]
    semantics: SemanticsFlags,
    #[command(flatten)]
    reports: ReportFlags,
}

#[derive(clap::Args)]
#[command(next_help_heading = "Talking to the interpreter")]
struct InterpreterFlags {
    /// What the interpreter prints
    #[arg(long, value_enum, default_value_t)]
    protocol: Protocol,
    /// When it gets its input
    #[arg(long, value_enum, default_value_t)]
    feed: Feed,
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
    let adapter = args.adapter()?;
    let runs = args.selection.runs(&args.suites)?;
    interrupt::catch().map_err(|error| process::Error::System("handle signals", error))?;
    let mut outputs = Outputs::open(&args.reports)?;

    let _orphanage = Orphanage::open();
    let InterpreterFlags { timeout, silence, strong, .. } = args.interpreter;
    let harness = Harness::new(adapter, TimeLimits { timeout, silence }, strong)?;
    harness.notices().iter().for_each(|message| notice(message));
    let summary = perform(&args, &harness, &runs, &mut outputs)?;
    outputs.finish(&summary)?;
    status(&summary, args.strict)
}

impl Args {
    fn adapter(&self) -> Result<Adapter, Error> {
        let InterpreterFlags { protocol, feed, no_state, strong, .. } = self.interpreter;
        if self.command.is_empty() {
            let help = "put its command after `--`: whilecheck run -- python3 my_interpreter.py";
            return Err(Diagnostic::new("no interpreter was given").help(help).into());
        }
        if strong && protocol != Protocol::Events {
            return Err(Error::usage(
                "--strong needs --protocol events: the plain protocol shows no delays",
            ));
        }
        Ok(Adapter {
            command: self.command.clone(),
            protocol,
            feed,
            state: !no_state,
            semantics: self.semantics.block(),
        })
    }
}

fn perform(
    args: &Args,
    harness: &Harness,
    runs: &[Run],
    outputs: &mut Outputs,
) -> Result<Summary, Error> {
    let jobs =
        args.jobs.or_else(|| thread::available_parallelism().ok()).unwrap_or(NonZeroUsize::MIN);
    let progress = progress_bar(runs.len());
    let repeat = Repeat::of_this_process();
    let mut summary = Summary::new(runs.len());

    let check = |run: &Run| match harness.check(run) {
        Some(result) if !(args.fail_fast && result.verdict == Verdict::Fail) => {
            ControlFlow::Continue(Some(result))
        }
        last => ControlFlow::Break(last),
    };
    let deliver = |result: Option<RunResult>| {
        let Some(mut result) = result else { return ControlFlow::Break(()) };
        repeat.attach(&mut result);
        summary.add(&result);
        progress.suspend(|| outputs.result(&result));
        progress.set_message(format!("{} failed", summary.fail));
        progress.inc(1);
        ControlFlow::Continue(())
    };
    in_order(runs, jobs, check, deliver)
        .map_err(|error| process::Error::System("start a thread", error))?;
    Ok(summary)
}

/// Drawn on stderr, and only if that is a terminal.
fn progress_bar(runs: usize) -> ProgressBar {
    let style =
        ProgressStyle::with_template("{bar:30.cyan/blue} {pos}/{len} runs  {msg}  {elapsed}")
            .unwrap_or_else(|_| ProgressStyle::default_bar());
    let bar = ProgressBar::new(runs as u64).with_style(style).with_finish(ProgressFinish::AndClear);
    if !bar.is_hidden() {
        bar.enable_steady_tick(Duration::from_millis(200));
    }
    bar
}

fn status(summary: &Summary, strict: bool) -> Result<Status, Error> {
    if let Some(signal) = interrupt::signal() {
        Ok(Status::Interrupted(signal))
    } else if summary.errors > 0 {
        Err(Error::usage("some runs could not be performed"))
    } else if summary.fail > 0 {
        Ok(Status::Difference)
    } else if summary.skip == summary.performed() {
        Err(Error::usage("nothing was compared: every run was skipped"))
    } else if strict && summary.inconclusive > 0 {
        Ok(Status::Undecided)
    } else {
        Ok(Status::Good)
    }
}
