//! One pass over the chosen runs, from loading the suites to the exit status.

use std::collections::HashSet;
use std::ops::ControlFlow;
use std::time::Instant;

use super::Args;
use super::goldens::Goldens;
use super::history::History;
use crate::adapter::{Adapter, Launch};
use crate::cli::interpreters::TalkingFlags;
use crate::cli::outcome::notice;
use crate::cli::outputs::Outputs;
use crate::cli::repeat::Repeat;
use crate::cli::{Error, Status, findings, progress};
use crate::diagnose::RunLog;
use crate::files::noting_reads;
use crate::golden::Block;
use crate::harness::{self, Harness, RunResult, Verdict};
use crate::job::{KnownFailures, ShardInfo, Summary};
use crate::parallel::runs_in_order;
use crate::process::{self, interrupt};
use crate::suite::{self, Run, Suite, SuiteAppender};
use crate::text::{count, fingerprint};

/// One run of one interpreter.
#[derive(Clone, Copy)]
struct Task<'a> {
    /// Its place among the tasks of all the shards.
    position: usize,
    interpreter: usize,
    run: &'a Run,
}

struct Job<'a> {
    args: &'a Args,
    adapters: Vec<Adapter>,
    known: KnownFailures,
    history: History,
}

pub fn perform(args: &Args) -> Result<Status, Error> {
    let judging = &args.judging;
    let known = match &judging.known_failures {
        Some(path) if path.exists() || !judging.update_known_failures => KnownFailures::read(path)?,
        _ => KnownFailures::default(),
    };
    let mut job =
        Job { args, adapters: args.interpreter.adapters()?, known, history: History::default() };
    let (suites, suite_files) = noting_reads(|| suite::load(&args.suites));
    let suites = suites?;
    let runs = args.selection.selection().apply(&suites)?;
    let tasks = job.tasks(&runs);
    let goldens = Goldens::load(
        judging,
        &suites,
        &tasks.iter().map(|task| &*task.run.id).collect(),
        args.jobs.count(),
    )?;

    let labels =
        if judging.known_failures.is_some() { job.labels(&suites) } else { HashSet::new() };
    let obsolete =
        if judging.update_known_failures { Vec::new() } else { job.known.obsolete(&labels) };
    let part = args.shard.map(|shard| ShardInfo {
        index: shard.index,
        count: shard.count,
        runs: fingerprint_of_runs(&runs),
        settings: job.fingerprint_of_settings(),
        positions: tasks.iter().map(|task| task.position).collect(),
    });
    let mut summary = Summary::new(tasks.len(), obsolete, part);

    let appender = args.save.as_deref().map(SuiteAppender::open).transpose()?;
    if args.sandbox {
        super::sandbox::confine(args, &mut job.adapters, suite_files)?;
    }
    interrupt::catch()?;
    let mut outputs = Outputs::open(&args.reports, Some(Instant::now()))?;

    let mut reduced = Vec::new();
    match job.harnesses() {
        Ok(harnesses) => {
            let books = job.run_all(&harnesses, &tasks, &goldens, &mut summary, &mut outputs)?;
            for (index, (harness, book)) in harnesses.iter().zip(&books).enumerate() {
                reduced.extend(findings::explain(
                    harness,
                    book,
                    job.name(index),
                    args.shrink,
                    args.jobs.count(),
                    &mut summary,
                )?);
            }
        }
        Err(process::Error::Interrupted) => {}
        Err(error) => return Err(error.into()),
    }
    job.history.save();
    outputs.finish(&summary)?;
    goldens.warn();
    findings::save(appender, &reduced)?;

    if let Some(signal) = interrupt::signal() {
        return Ok(Status::Interrupted(signal));
    }
    if let Some(path) = judging.known_failures.as_ref().filter(|_| judging.update_known_failures) {
        notice(&format!(
            "{} now lists {}",
            path.display(),
            count(job.known.write(path, &labels)?, "run")
        ));
    }
    Status::of_job(&summary, judging.strict)
}

impl Job<'_> {
    /// Results name their interpreter only when there are several.
    fn name(&self, interpreter: usize) -> Option<&str> {
        (self.adapters.len() > 1).then(|| self.adapters[interpreter].name.as_str())
    }

    fn labels(&self, suites: &[Suite]) -> HashSet<String> {
        let runs = suites.iter().flat_map(|suite| &suite.runs);
        runs.flat_map(|run| {
            (0..self.adapters.len()).map(|index| harness::label(self.name(index), &run.id))
        })
        .collect()
    }

    fn tasks<'a>(&self, runs: &[&'a Run]) -> Vec<Task<'a>> {
        let pairs = (0..self.adapters.len())
            .flat_map(|interpreter| runs.iter().map(move |&run| (interpreter, run)));
        let mut tasks: Vec<_> = pairs
            .enumerate()
            .map(|(position, (interpreter, run))| Task { position, interpreter, run })
            .collect();
        tasks.retain(|task| self.args.shard.is_none_or(|shard| shard.holds(&task.run.id)));
        if self.args.rerun_failed {
            let failed = History::failed();
            let has_failed = |task: &Task| {
                failed.contains(&harness::label(self.name(task.interpreter), &task.run.id))
            };
            match tasks.iter().any(has_failed) {
                true => tasks.retain(has_failed),
                false => notice("none of these runs failed last time, so all are performed"),
            }
        }
        tasks
    }

    fn harnesses(&self) -> Result<Vec<Harness<'static>>, process::Error> {
        let start = |(index, adapter)| self.args.interpreter.harness(adapter, self.name(index));
        self.adapters.iter().enumerate().map(start).collect()
    }

    fn run_all(
        &mut self,
        harnesses: &[Harness],
        tasks: &[Task],
        goldens: &Goldens,
        summary: &mut Summary,
        outputs: &mut Outputs,
    ) -> Result<Vec<RunLog>, Error> {
        let (args, repeat, progress) =
            (self.args, Repeat::of_this_process(), progress::bar(Some(tasks.len() as u64)));
        let names: Vec<_> =
            (0..harnesses.len()).map(|index| self.name(index).map(str::to_owned)).collect();
        let listed = self.known.listed();

        let check = |&Task { interpreter, run, .. }: &Task| {
            let stored = goldens.overriding(run);
            let Some(mut result) =
                harnesses[interpreter].check_repeatedly(run, stored, args.repeat)
            else {
                return ControlFlow::Break(None);
            };
            result.interpreter = names[interpreter].clone();
            result.known = match args.judging.update_known_failures {
                true => result.verdict() == Verdict::Fail,
                false => listed.contains(&result.label()),
            };
            repeat.attach(&mut result, args.interpreter.adapter.get(interpreter));
            let is_last = args.fail_fast && result.verdict() == Verdict::Fail && !result.known;
            if is_last {
                ControlFlow::Break(Some(result))
            } else {
                ControlFlow::Continue(Some(result))
            }
        };
        let mut books: Vec<_> = harnesses.iter().map(|_| RunLog::default()).collect();
        let mut due = tasks.iter();
        let deliver = |result: Option<RunResult>| {
            let (Some(task), Some(result)) = (due.next(), result) else { return };
            // The models are held against the reference, and so say nothing of a trace that replaces it.
            if goldens.overriding(task.run).is_none() {
                books[task.interpreter].add(task.run, &result);
            }
            summary.add(&result);
            self.known.learn(&result);
            self.history.learn(&result);
            progress.suspend(|| outputs.result(&result));
            progress::advance(&progress, summary);
        };
        runs_in_order(tasks, args.jobs.count(), check, deliver)?;
        Ok(books)
    }

    /// All that shapes a verdict besides the runs themselves. Folders may differ between machines.
    fn fingerprint_of_settings(&self) -> String {
        let TalkingFlags { timeout, silence, strong, .. } = self.args.interpreter.talking;
        let adapters: Vec<_> = self
            .adapters
            .iter()
            .map(|adapter| Adapter {
                launch: Launch { folder: None, ..adapter.launch.clone() },
                ..adapter.clone()
            })
            .collect();
        let flags = (
            timeout,
            silence,
            strong,
            self.args.repeat,
            self.args.judging.against,
            self.known.listed(),
        );
        format!(
            "{:016x}",
            fingerprint(&format!("{} {adapters:?} {flags:?}", env!("CARGO_PKG_VERSION")))
        )
    }
}

fn fingerprint_of_runs(runs: &[&Run]) -> String {
    let fold = |so_far: u64, run: &Run| {
        fingerprint(&format!("{so_far} {} {:?}", run.id, Block::case_values(run)))
    };
    format!("{:016x}", runs.iter().copied().fold(0, fold))
}
