//! `whilecheck fuzz`.

use std::ops::ControlFlow;
use std::path::PathBuf;
use std::time::{Duration, Instant, SystemTime};

use super::flags::{JobsFlag, parse_duration};
use super::interpreters::InterpreterFlags;
use super::outcome::notice;
use super::outputs::{Outputs, ReportFlags};
use super::{Error, Status, findings, progress};
use crate::diagnose::{RunLog, model_harness, random_run};
use crate::faults::{self};
use crate::files::Diagnostic;
use crate::harness::{Harness, RunResult};
use crate::job::Summary;
use crate::parallel::runs_in_order;
use crate::process::{Reaper, interrupt};
use crate::suite::{Run, SuiteAppender};
use crate::text::closest;

const DEFAULT_RUNS: u64 = 1_000;
/// Enough to tell causes apart. More would only be slow, with an interpreter that hangs.
const ENOUGH_FAILURES: usize = 40;
/// Programs are made this many at a time, so that where a search stops does not depend on timing.
const BATCH: u64 = 50;

/// Test an interpreter on random programs, and shrink what it fails on
#[derive(clap::Args)]
#[command(after_help = "Examples:
  whilecheck fuzz -- python3 my_interpreter.py
  whilecheck fuzz --time 60 --adapter adapter.yaml --save suites/found.yaml")]
pub struct Args {
    /// The same seed gives the same programs [default: a new one]
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
    /// How many programs to try [default: 1000, or with --time no limit]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u64).range(1..))]
    runs: Option<u64>,
    /// Try no more programs after this long
    #[arg(long, value_name = "SECONDS", value_parser = parse_duration)]
    time: Option<Duration>,
    /// Add each finding to this suite file as a case
    #[arg(long, value_name = "SUITE")]
    save: Option<PathBuf>,
    /// Test one of the fault models that `audit` lists, in place of an interpreter
    #[arg(long, value_name = "NAME", conflicts_with_all = ["command", "adapter"])]
    fault: Option<String>,
    #[command(flatten)]
    jobs: JobsFlag,
    #[command(flatten)]
    interpreter: InterpreterFlags,
    #[command(flatten)]
    reports: ReportFlags,
}

pub fn execute(args: Args) -> Result<Status, Error> {
    let appender = args.save.as_deref().map(SuiteAppender::open).transpose()?;
    interrupt::catch()?;
    let _reaper = Reaper::open();
    let started = Instant::now();
    let mut outputs = Outputs::open(&args.reports, Some(started))?;
    outputs.show_only_findings(&args.reports, started);
    let harness = args.harness()?;
    let seed = args.seed.unwrap_or_else(new_seed);
    notice(&format!("fuzzing with --seed {seed}"));

    let runs = args.runs.or(args.time.is_none().then_some(DEFAULT_RUNS));
    let (mut summary, mut book, bar) = (Summary::default(), RunLog::default(), progress::bar(runs));
    let check = |&index: &u64| {
        let run = random_run(harness.interface(), seed, index);
        let is_late = args.time.is_some_and(|time| started.elapsed() > time);
        match (!is_late).then(|| harness.check(&run)).flatten() {
            Some(result) => ControlFlow::Continue(Some((run, result))),
            None => ControlFlow::Break(None),
        }
    };
    let (last, mut is_over) = (runs.unwrap_or(u64::MAX), false);
    for first in (0..last).step_by(BATCH as usize) {
        let deliver = |judged: Option<(Run, RunResult)>| {
            let Some((run, result)) = judged else { return is_over = true };
            summary.add(&result);
            book.add(&run, &result);
            bar.suspend(|| outputs.result(&result));
            progress::advance(&bar, &summary);
        };
        let batch: Vec<_> = (first..last.min(first.saturating_add(BATCH))).collect();
        runs_in_order(&batch, args.jobs.count(), check, deliver)?;
        if is_over {
            break;
        } else if summary.fail >= ENOUGH_FAILURES {
            bar.suspend(|| notice(&format!("stopped early, after {} failures", summary.fail)));
            break;
        }
    }
    bar.finish_and_clear();

    let reduced = findings::explain(&harness, &book, None, true, args.jobs.count(), &mut summary)?;
    outputs.finish(&summary)?;
    findings::save(appender, &reduced)?;
    interrupt::signal()
        .map_or_else(|| Status::of_job(&summary, false), |signal| Ok(Status::Interrupted(signal)))
}

impl Args {
    fn harness(&self) -> Result<Harness<'static>, Error> {
        if let Some(name) = &self.fault {
            let fault = faults::all().find(|fault| fault.name == name).ok_or_else(|| {
                let meant = closest(name, faults::all().map(|fault| fault.name));
                Diagnostic::new(format!("there is no fault model `{name}`"))
                    .maybe_help(meant.map(|meant| format!("did you mean `{meant}`?")))
            })?;
            return Ok(model_harness(vec![fault], self.interpreter.semantics.block()));
        }
        self.interpreter.require_one("fuzz")?;
        match self.interpreter.adapters()?.as_slice() {
            [adapter] => Ok(self.interpreter.harness(adapter, None)?),
            _ => Err(Error::usage("`fuzz` takes one interpreter at a time")),
        }
    }
}

/// Short enough to type again.
fn new_seed() -> u64 {
    SystemTime::UNIX_EPOCH
        .elapsed()
        .map_or(0, |time| u64::from(time.subsec_micros()) ^ time.as_secs())
        % 1_000_000
}
