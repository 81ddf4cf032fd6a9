//! `whilecheck run`.

mod watch;

use std::mem;
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::time::Instant;

use super::flags::{JobsFlag, SelectionFlags};
use super::interpreters::InterpreterFlags;
use super::outputs::ReportFlags;
use super::{Error, Status};
use crate::cli::outcome::notice;
use crate::cli::outputs::Outputs;
use crate::cli::repeat::Repeat;
use crate::files::Loader;
use crate::job::{Against, Job, Progress, Settings};
use crate::process::{Reaper, interrupt};
use crate::suite::Shard;
use crate::{files, suite};

#[derive(clap::Args)]
#[command(after_help = "Examples:
  whilecheck run -- python3 my_interpreter.py
  whilecheck run suites --bits 64 --report html=report.html -- ./while --run {program}
  whilecheck run --adapter ours.yaml --adapter theirs.yaml")]
pub struct Args {
    /// Suite files, or folders of them [default: the built-in suite]
    #[arg(value_name = "SUITE")]
    suites: Vec<PathBuf>,
    #[command(flatten)]
    jobs: JobsFlag,
    /// Stop at the first failure
    #[arg(long)]
    fail_fast: bool,
    /// Perform each run this many times, and report those that vary as flaky
    #[arg(long, value_name = "N", default_value_t = NonZeroUsize::MIN)]
    repeat: NonZeroUsize,
    /// Join many runs into one program, for an interpreter that is slow to start
    #[arg(long, conflicts_with = "repeat")]
    pack: bool,
    /// Group the failures by cause, and shrink one of each group
    #[arg(long, conflicts_with = "against")]
    shrink: bool,
    /// Add each shrunk failure to this suite file as a case
    #[arg(long, value_name = "SUITE", requires = "shrink", conflicts_with = "watch")]
    save: Option<PathBuf>,
    /// Confine the interpreter as `grade` does; it can read its own folder, but no suite or report
    #[arg(long)]
    sandbox: bool,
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

pub fn execute(args: Args) -> Result<Status, Error> {
    args.interpreter.require_one("run")?;
    let _reaper = Reaper::open();
    if args.watch { watch::repeatedly(&args) } else { perform(&args) }
}

/// One pass, from loading the files to the exit status.
fn perform(args: &Args) -> Result<Status, Error> {
    let (judging, suite_files) = (&args.judging, Loader::default());
    let adapter_files = Loader::default();
    let adapters = args.interpreter.adapters(&adapter_files)?;
    let suites = suite::load(&args.suites, &suite_files)?;
    let mut needed = [suite_files.paths(), adapter_files.paths()].concat();
    needed.extend(adapters.iter().flat_map(|adapter| adapter.launch.files()));
    judging.known_failures.iter().try_for_each(|path| files::protect(&needed, path))?;
    needed.extend(judging.known_failures.iter().chain(&args.save).cloned());
    let settings = Settings {
        selection: args.selection.selection(),
        shard: args.shard,
        rerun_failed: args.rerun_failed,
        options: args.interpreter.options(),
        against: judging.against,
        golden: &judging.golden,
        known_failures: judging.known_failures.as_deref(),
        update_known_failures: judging.update_known_failures,
        jobs: args.jobs.count(),
        repeat: args.repeat,
        pack: args.pack,
        fail_fast: args.fail_fast,
        shrink: args.shrink,
        save: args.save.as_deref(),
        notify: &notice,
    };
    let mut job = Job::plan(&settings, &suites, adapters)?;
    if args.sandbox {
        let written = args.reports.paths().chain(settings.save).chain([settings.golden]);
        job.confine(&[suite_files.paths(), written.map(Path::to_owned).collect()].concat())?;
    }

    interrupt::catch()?;
    let mut outputs = Outputs::open(&args.reports, &needed, Some(Instant::now()))?;
    let repeat = Repeat::of_this_process();
    job.perform(&mut |mut progress| {
        if let Progress::Result(result, interpreter, _) = &mut progress {
            repeat.attach(result, args.interpreter.adapter.get(*interpreter));
        }
        outputs.follow(progress);
    })?;
    outputs.finish(&job.summary)?;
    let summary = job.save()?;
    if !args.watch {
        // The process is about to end, and freeing each node of each program would only delay that.
        mem::forget(suites);
    }
    Status::of_job(&summary, judging.strict)
}
