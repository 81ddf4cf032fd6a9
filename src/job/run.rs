//! The job of `run`: one pass of some interpreters over the chosen runs.

use std::collections::HashSet;
use std::num::NonZeroUsize;
use std::ops::ControlFlow;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;

use super::goldens::Goldens;
use super::history::History;
use super::known::KnownFailures;
use super::{Against, Error, Findings, Progress, ShardInfo, Summary, measure, sandbox};
use crate::adapter::Adapter;
use crate::diagnose::RunLog;
use crate::files::Fingerprint;
use crate::golden::Block;
use crate::harness::{Edges, Harness, Options, RunResult, Verdict, label};
use crate::parallel::rest_in_order;
use crate::process;
use crate::process::interrupt;
use crate::suite::{Run, Selection, Shard, Suite};
use crate::text::count;

/// Packs are made from this many runs at a time, which bounds the memory for their results.
const PACKED_AT_ONCE: usize = 1_000;
/// Packing is suggested where it would save at least this much.
const WORTH_PACKING: Duration = Duration::from_secs(10);

/// What is asked of a job, besides its suites and its interpreters.
pub struct Settings<'a> {
    pub selection: Selection,
    pub shard: Option<Shard>,
    pub rerun_failed: bool,
    pub options: Options,
    pub against: Against,
    pub golden: &'a Path,
    pub known_failures: Option<&'a Path>,
    pub update_known_failures: bool,
    pub jobs: NonZeroUsize,
    pub repeat: NonZeroUsize,
    pub pack: bool,
    pub fail_fast: bool,
    pub shrink: bool,
    /// The suite that shrunk failures are added to.
    pub save: Option<&'a Path>,
    /// Hears what a person should know, outside the stream of results.
    pub notify: &'a (dyn Fn(&str) + Sync),
}

/// One run of one interpreter.
#[derive(Clone, Copy)]
struct Task<'a> {
    /// Its place among the tasks of all the shards.
    position: usize,
    interpreter: usize,
    run: &'a Run,
}

pub struct Job<'a> {
    settings: &'a Settings<'a>,
    adapters: Vec<Adapter>,
    tasks: Vec<Task<'a>>,
    goldens: Goldens,
    known: KnownFailures,
    /// The label of every run that exists, chosen or not, if there is a file of known failures.
    labels: HashSet<String>,
    findings: Findings,
    pub summary: Summary,
}

/// Results name their interpreter only when there are several.
fn name(adapters: &[Adapter], interpreter: usize) -> Option<&str> {
    (adapters.len() > 1).then(|| adapters[interpreter].name.as_str())
}

impl<'a> Job<'a> {
    /// Reads every file that the job needs, so that a mistake in one is known before any run.
    pub fn plan(
        settings: &'a Settings,
        suites: &'a [Suite],
        adapters: Vec<Adapter>,
    ) -> Result<Job<'a>, Error> {
        let known = match settings.known_failures {
            Some(path) if path.exists() || !settings.update_known_failures => {
                KnownFailures::read(path)?
            }
            _ => KnownFailures::default(),
        };
        let runs = settings.selection.apply(suites)?;
        let label_of = |task: &Task| label(name(&adapters, task.interpreter), &task.run.id);
        let mut tasks = tasks(adapters.len(), &runs);
        tasks.retain(|task| settings.shard.is_none_or(|shard| shard.holds(&task.run.id)));
        if settings.rerun_failed {
            let failed = History::failed();
            match tasks.iter().any(|task| failed.contains(&label_of(task))) {
                true => tasks.retain(|task| failed.contains(&label_of(task))),
                false => {
                    (settings.notify)("none of these runs failed last time, so all are performed")
                }
            }
        }
        let goldens =
            Goldens::load(settings, suites, &tasks.iter().map(|task| &*task.run.id).collect())?;

        let all = suites
            .iter()
            .filter(|_| settings.known_failures.is_some())
            .flat_map(|suite| &suite.runs);
        let labels =
            self::tasks(adapters.len(), &Vec::from_iter(all)).iter().map(label_of).collect();
        let obsolete =
            if settings.update_known_failures { Vec::new() } else { known.obsolete(&labels) };
        let shard = settings.shard.map(|Shard { index, count }| {
            let Options { timeout, silence, strong, .. } = settings.options;
            let adapters = Vec::from_iter(adapters.iter().map(Adapter::settings));
            let judging =
                (timeout, silence, strong, settings.repeat, settings.against == Against::Golden);
            ShardInfo {
                index,
                count,
                runs: Block::fingerprint(runs.iter().copied()).to_string(),
                settings: Fingerprint::of_settings(&(adapters, judging, known.listed()))
                    .to_string(),
                positions: tasks.iter().map(|task| task.position).collect(),
                fits: Vec::new(),
            }
        });
        let (summary, findings) =
            (Summary::new(tasks.len(), obsolete, shard), Findings::open(settings.save)?);
        Ok(Job { settings, adapters, tasks, goldens, known, labels, findings, summary })
    }

    /// Puts each interpreter in a sandbox, where it cannot read what is `secret`.
    pub fn confine(&mut self, secret: &[PathBuf]) -> Result<(), Error> {
        self.adapters
            .iter_mut()
            .try_for_each(|adapter| sandbox::confine(adapter, secret, self.settings.notify))
    }

    /// Performs the runs, and explains the failures. An interruption leaves the summary partial.
    pub fn perform(&mut self, report: &mut dyn FnMut(Progress)) -> Result<(), Error> {
        let Settings { options, notify, shrink, jobs, .. } = *self.settings;
        let gate = Arc::default();
        let measure = |(index, adapter)| {
            measure(adapter, options, name(&self.adapters, index), notify)
                .map(|it| it.behind(&gate))
        };
        let harnesses: Vec<_> = match self.adapters.iter().enumerate().map(measure).collect() {
            Err(process::Error::Interrupted) => return Ok(()),
            harnesses => harnesses?,
        };
        let logs = self.run_all(&harnesses, report)?;
        for (index, (harness, log)) in harnesses.iter().zip(&logs).enumerate() {
            let (name, shrinking) = (name(&self.adapters, index), shrink.then_some(notify as _));
            self.findings.explain(harness, log, name, shrinking, jobs, &mut self.summary)?;
        }
        Ok(())
    }

    fn run_all(
        &mut self,
        harnesses: &[Harness],
        report: &mut dyn FnMut(Progress),
    ) -> Result<Vec<RunLog>, Error> {
        let Job { settings, adapters, tasks, goldens, known, summary, .. } = self;
        let listed = known.listed();
        let is_known = |interpreter: usize, result: &RunResult| match settings.update_known_failures
        {
            true => result.verdict() == Verdict::Fail,
            false => listed.contains(&label(name(adapters, interpreter), &result.id)),
        };
        let stops = |task: &Task, result: &RunResult| {
            settings.fail_fast
                && result.verdict() == Verdict::Fail
                && !is_known(task.interpreter, result)
        };
        let alone = |task: &Task| {
            let stored = goldens.overriding(task.run);
            match harnesses[task.interpreter].check_repeatedly(task.run, stored, settings.repeat) {
                Some(result) if !stops(task, &result) => ControlFlow::Continue(result),
                last => ControlFlow::Break(last),
            }
        };

        let mut logs: Vec<_> = harnesses.iter().map(|_| RunLog::default()).collect();
        let mut history = History::open();
        report(Progress::Started(Some(tasks.len() as u64)));
        let (mut used, mut starting) = (Duration::ZERO, Duration::ZERO);
        let mut edges: Vec<_> = harnesses.iter().map(|_| Edges::default()).collect();
        let by_interpreter = tasks.chunk_by(|a, b| a.interpreter == b.interpreter);
        for tasks in by_interpreter.flat_map(|tasks| tasks.chunks(PACKED_AT_ONCE)) {
            let interpreter = tasks[0].interpreter;
            let harness = &harnesses[interpreter];
            let passes = packed_passes(settings, goldens, harness, &mut edges[interpreter], tasks)?;
            let flow = rest_in_order(tasks, passes, settings.jobs, alone, |task, mut result| {
                result.interpreter = name(adapters, interpreter).map(str::to_owned);
                result.known = is_known(interpreter, &result);
                // The models are held against the reference, and so say nothing of a trace that replaces it.
                if goldens.overriding(task.run).is_none() {
                    logs[interpreter].add(task.run, &result);
                }
                used += result.used;
                starting += result.used.min(harness.startup().usage.cpu);
                summary.add(&result);
                known.learn(&result);
                history.learn(&result);
                report(Progress::Result(&mut result, interpreter, summary));
            })?;
            if flow.is_break() {
                break;
            }
        }
        if !settings.pack && starting > WORTH_PACKING && starting * 2 > used {
            (settings.notify)(
                "most of the time went on starting the interpreter; --pack would save it",
            );
        }
        report(Progress::Ended);
        history.save();
        Ok(logs)
    }

    /// Writes what the job was asked to keep. It comes after the reports, which matter more.
    pub fn save(self) -> Result<Summary, Error> {
        let Settings { known_failures, update_known_failures, notify, .. } = *self.settings;
        self.goldens.warning().inspect(|warning| notify(warning));
        self.findings.save(notify)?;
        // A job that was interrupted has not seen all its failures.
        if let Some(path) =
            known_failures.filter(|_| update_known_failures && interrupt::signal().is_none())
        {
            let listed = self.known.write(path, &self.labels)?;
            notify(&format!("{} now lists {}", path.display(), count(listed, "run")));
        }
        Ok(self.summary)
    }
}

/// For each of `tasks`, its result if packs are asked for and it passed in one.
fn packed_passes(
    settings: &Settings,
    goldens: &Goldens,
    harness: &Harness,
    edges: &mut Edges,
    tasks: &[Task],
) -> Result<Vec<Option<RunResult>>, Error> {
    let runs: Vec<_> = tasks.iter().map(|task| task.run).collect();
    let passes =
        match settings.pack.then(|| harness.pass_in_packs(&runs, edges, settings.jobs, None)) {
            // The first run on its own will find that it was interrupted.
            None | Some(Err(process::Error::Interrupted)) => vec![None; runs.len()],
            Some(passes) => passes?,
        };
    // A pack is held against the reference, and so says nothing of a trace that replaces it.
    let valid =
        |(task, pass): (&Task, Option<_>)| pass.filter(|_| goldens.overriding(task.run).is_none());
    Ok(tasks.iter().zip(passes).map(valid).collect())
}

fn tasks<'a>(interpreters: usize, runs: &[&'a Run]) -> Vec<Task<'a>> {
    let pairs =
        (0..interpreters).flat_map(|interpreter| runs.iter().map(move |&run| (interpreter, run)));
    pairs
        .enumerate()
        .map(|(position, (interpreter, run))| Task { position, interpreter, run })
        .collect()
}
