//! Performing experiments, each in a scratch folder of its own.

use std::num::NonZeroUsize;
use std::ops::ControlFlow;
use std::time::Duration;
use std::{fs, thread};

use super::{Draft, Error};
use crate::adapter::{
    Adapter, Delivery, Feed, Finished, Interpreter, Observation, Patterns, Session, Setup,
    TimeBudget,
};
use crate::files;
use crate::harness::{Harness, Options, Reason, Subject, Verdict};
use crate::lang::{Int, parse};
use crate::parallel::in_order;
use crate::process::{self, Stdout, Usage};
use crate::suite::Run;
use crate::text::decode_lossless;
use crate::trace::{Ending, Step, Trace};

/// How long the first experiment may take. It sets the limit for the others.
const LONGEST_STARTUP: Duration = Duration::from_secs(10);

pub struct Prober<'a> {
    limit: Duration,
    progress: &'a (dyn Fn(Option<&str>) + Sync),
}

/// What an interpreter made of a program that it was judged on.
#[derive(Clone, Debug, PartialEq)]
pub enum Answer {
    Works,
    /// It took the program, and gave a wrong value.
    Wrong {
        detail: String,
        /// What it did instead, if that was an output or a final state.
        seen: Option<Observation>,
    },
    Refused,
}

/// What an interpreter made of a program that it was only watched on.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Response {
    pub succeeded: bool,
    /// It had not ended when its time was up.
    pub is_running: bool,
    /// With `{any}` for the scratch folder's path.
    pub stdout: String,
    pub stderr: String,
    /// The name and the beginning of each file that it wrote.
    pub files: Vec<(String, String)>,
    cpu: Duration,
}

impl<'a> Prober<'a> {
    pub fn new(
        draft: &Draft,
        progress: &'a (dyn Fn(Option<&str>) + Sync),
    ) -> Result<Prober<'a>, Error> {
        let first = Prober { limit: LONGEST_STARTUP, progress }.watch(draft, "x := 1", &[])?;
        // One that used up the whole time may hang on everything, and says
        // nothing of its speed.
        let limit = if first.cpu < LONGEST_STARTUP { first.cpu * 3 } else { Duration::ZERO };
        Ok(Prober { limit: limit + Duration::from_millis(700), progress })
    }

    /// Few experiments need to see when the interpreter reads, so most get the simplest surroundings.
    fn adapter(draft: &Draft) -> Result<Adapter, Error> {
        let mut adapter = draft.adapter()?;
        if !draft.is_interactive {
            (adapter.feed, adapter.launch.stdout) = (Feed::Upfront, Stdout::Pipe);
        }
        Ok(adapter)
    }

    fn run(source: &str, script: &[i64]) -> Result<Run, Error> {
        let program = parse(source).map_err(|error| Error::Stuck(format!("{source}: {error}")))?;
        Ok(Run::of(program, script.iter().map(|&value| Int::from(value)).collect()))
    }

    /// Runs `source`, in the draft's dialect, and notes all that is printed.
    pub fn watch(&self, draft: &Draft, source: &str, script: &[i64]) -> Result<Response, Error> {
        (self.progress)(None);
        // A draft with no `output` is refused unless it has a pattern for the
        // state. The pattern is never used.
        let mut adapter = Prober::adapter(&Draft {
            state_entry: Some("{name}={value}".to_owned()),
            ..draft.clone()
        })?;
        adapter.patterns = Patterns { ignore_other_lines: true, ..Patterns::default() };
        adapter.state = false;
        let run = Prober::run(source, script)?;
        // With an ending of `ret`, the program is delivered whole, even if it
        // is endless.
        let trace = Trace {
            ending: Step::new(0, Ending::Ret(Default::default())),
            ..run.trace(Default::default())
        };
        let (interface, interpreter) = (&adapter.interface(), Interpreter::new(adapter));
        let delivery = Delivery::new(interface, &run, &trace).ok();
        let Some(delivery) = &delivery.filter(|it| interpreter.can_take(it).is_ok()) else {
            return Ok(Response::default());
        };
        let limit = Usage::both(self.limit);
        let setup = Setup { interface, delivery, delays: false, most_cpu: limit.cpu, grace: limit };
        let mut session = match interpreter.spawn(&setup)? {
            Ok(running) => Box::new(running),
            Err(Finished { stderr, .. }) => return Ok(Response { stderr, ..Response::default() }),
        };
        let last = loop {
            match session.next(TimeBudget::Window(limit))?.what {
                Observation::Out(_) => {}
                last => break last,
            }
        };
        let folder = session.folder.path();
        let written = fs::read_dir(folder).into_iter().flatten().flatten().map(|file| {
            let text = decode_lossless(&files::beginning(&file.path(), 4096));
            (file.file_name().to_string_lossy().into_owned(), text)
        });
        let files = written.collect();
        let stdout = session.stdout.replace(&*folder.to_string_lossy(), "{any}");
        let (stderr, Usage { cpu, .. }) = session.end();
        let (succeeded, is_running) =
            (matches!(last, Observation::Ret(_)), matches!(last, Observation::Silent(_)));
        Ok(Response { succeeded, is_running, stdout, stderr, files, cpu })
    }

    /// As [`Prober::watch`], but if `result` turns up in a file, the draft reads that from now on.
    pub fn watch_for(
        &self,
        draft: &mut Draft,
        source: &str,
        result: &str,
    ) -> Result<Response, Error> {
        let response = self.watch(draft, source, &[])?;
        // What a compile step writes may well have a folded constant in it.
        let is_sought = draft.compile.is_empty() && !response.stdout.contains(result);
        match response.files.iter().find(|(_, text)| is_sought && text.contains(result)) {
            Some((name, _)) => (draft.results_file, draft.in_scratch) = (Some(name.clone()), true),
            None => return Ok(response),
        }
        self.watch(draft, source, &[])
    }

    /// Judges the interpreter on `source`, by the same path as any run.
    pub fn judge(&self, draft: &Draft, source: &str, script: &[i64]) -> Result<Answer, Error> {
        (self.progress)(None);
        let adapter = Prober::adapter(draft)?;
        let (interface, timeout) = (adapter.interface(), Some(self.limit));
        let harness = Harness::new(
            Interpreter::new(adapter),
            interface,
            Options { timeout, ..Options::default() },
        );
        let result =
            harness.check(&Prober::run(source, script)?).ok_or(process::Error::Interrupted)?;
        let is_wrong = matches!(result.reason(), Some(Reason::WrongOutput | Reason::WrongState));
        // A float, or a word for a truth value, shows that the program was understood.
        let is_mistyped = result.bad_output().is_some_and(|bad| bad.is_float() || bad.is_truth());
        Ok(match result.verdict() {
            Verdict::Pass => Answer::Works,
            _ if is_wrong || is_mistyped => Answer::Wrong {
                detail: result.detail.unwrap_or_default(),
                seen: result.seen.filter(|_| is_wrong),
            },
            _ => Answer::Refused,
        })
    }

    /// The first of `candidates` for which `test` gives something. They are tried in parallel.
    pub fn first<C: Sync, T: Send>(
        &self,
        candidates: &[C],
        test: impl Fn(&C) -> Result<Option<T>, Error> + Sync,
    ) -> Result<Option<T>, Error> {
        let work = |candidate: &C| match test(candidate) {
            Ok(None) => ControlFlow::Continue(Ok(None)),
            last => ControlFlow::Break(last),
        };
        let mut found = Ok(None);
        in_order(
            candidates,
            thread::available_parallelism().unwrap_or(NonZeroUsize::MIN),
            work,
            |last| found = last,
        )?;
        found
    }
}
