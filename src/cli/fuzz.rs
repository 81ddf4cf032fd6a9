//! `whilecheck fuzz`.

use std::path::PathBuf;
use std::time::{Duration, Instant, SystemTime};

use super::flags::{JobsFlag, parse_duration};
use super::interpreters::InterpreterFlags;
use super::outcome::notice;
use super::outputs::{Outputs, ReportFlags};
use super::{Error, Status};
use crate::adapter::Adapter;
use crate::diagnose::model_harness;
use crate::faults::{self};
use crate::files::{Diagnostic, Loader};
use crate::harness::Harness;
use crate::job;
use crate::job::{Findings, Fuzzing};
use crate::process::{Reaper, interrupt};

const DEFAULT_RUNS: u64 = 1_000;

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
    let mut findings = Findings::open(args.save.as_deref())?;
    interrupt::catch()?;
    let _reaper = Reaper::open();
    let started = Instant::now();
    let loader = Loader::default();
    let adapters = args.interpreter.adapters(&loader)?;
    let mut needed = loader.paths();
    needed.extend(adapters.iter().flat_map(|it| it.launch.files()).chain(args.save.clone()));
    let mut outputs = Outputs::open(&args.reports, &needed, Some(started))?;
    outputs.show_only_findings(&args.reports, started);
    let harness = args.harness(&adapters)?;
    let seed = args.seed.unwrap_or_else(new_seed);
    notice(&format!("fuzzing with --seed {seed}"));

    let runs = args.runs.or(args.time.is_none().then_some(DEFAULT_RUNS));
    let deadline = args.time.map(|time| started + time);
    let fuzzing =
        Fuzzing { seed, runs, deadline, jobs: args.jobs.count(), pack: args.fault.is_none() };
    let summary =
        fuzzing.perform(&harness, &mut findings, &notice, &mut |it| outputs.follow(it))?;
    outputs.finish(&summary)?;
    findings.save(&notice)?;
    Status::of_job(&summary, false)
}

impl Args {
    fn harness(&self, adapters: &[Adapter]) -> Result<Harness<'static>, Error> {
        if let Some(name) = &self.fault {
            let fault = faults::named(name).ok_or_else(|| {
                let error = Diagnostic::new(format!("there is no fault model `{name}`"));
                error.suggest(name, faults::all().map(|fault| fault.name))
            })?;
            return Ok(model_harness(vec![fault], self.interpreter.semantics.block()));
        }
        self.interpreter.require_one("fuzz")?;
        match adapters {
            [adapter] => Ok(job::measure(adapter, self.interpreter.options(), None, &notice)?),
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
