//! One interpreter process running one program, asked for one observation at a time.

use std::path::Path;
use std::time::Duration;

use super::running::Running;
use super::{Adapter, Observation, OutputProblem, output};
use crate::lang::Int;
use crate::process::{Error, ScratchPool, Usage, step};
use crate::text::decode_lossless;
use crate::trace::Step;

/// What a session needs to know of its run.
pub struct Setup<'a> {
    pub program: &'a str,
    /// Handed over at once, unless the feed is lockstep.
    pub script: &'a [Int],
    /// Ask the interpreter to print its delays.
    pub delays: bool,
    /// The length of the longest line that a correct interpreter prints.
    pub longest_line: usize,
    /// No wait will go past this much CPU time.
    pub most_cpu: Duration,
    /// How long an interpreter that has printed nonsense gets to show that it is crashing.
    pub grace: Usage,
    /// Where its folder may come from.
    pub spares: Option<&'a ScratchPool>,
}

/// How long to wait for an observation. Sleep is always counted from now.
#[derive(Clone, Copy, Debug)]
pub enum TimeBudget {
    /// CPU time is counted from the start of the process.
    Allowance(Usage),
    /// CPU time is counted from now.
    Window(Usage),
}

/// An interpreter at work on a program, unless the compile step refused that.
pub struct Session<'a>(Result<Running<'a>, Refusal>);

/// What a compile step that did not succeed came to.
pub struct Refusal {
    seen: Observation,
    stderr: String,
}

impl Refusal {
    pub fn of(step::Failure { cause, lines, stderr }: step::Failure) -> Refusal {
        let last_words =
            lines.last().map(|line| output::quote(line, OutputProblem::Unexplained).text);
        let seen = match cause {
            step::Cause::Exit(exit) => Observation::Crash { exit: Some(exit), last_words },
            step::Cause::Limit(limit) => Observation::Limit(limit),
        };
        Refusal { seen, stderr: output::strip_colours(&decode_lossless(&stderr)) }
    }
}

impl<'a> Session<'a> {
    pub fn start(adapter: &'a Adapter, setup: &Setup) -> Result<Session<'a>, Error> {
        Running::start(adapter, setup).map(Session)
    }

    /// Waits for the interpreter's next action.
    pub fn next(&mut self, budget: TimeBudget) -> Result<Step<Observation>, Error> {
        match &mut self.0 {
            Ok(running) => running.next(budget),
            Err(refusal) => Ok(Step::new(0, refusal.seen.clone())),
        }
    }

    /// Says whether the next action should be a read, which is then noticed sooner.
    pub fn expect_a_read(&mut self, is_due: bool) {
        self.0.iter_mut().for_each(|running| running.expects_a_read = is_due);
    }

    /// Ends the interpreter, and offers its folder to `spares`.
    pub fn end(self, spares: &ScratchPool) {
        if let Ok(Running { child, folder, adapter, .. }) = self.0 {
            drop(child);
            if adapter.launch.cell.is_none() {
                spares.offer(folder);
            }
        }
    }

    /// Answers an [`Observation::In`].
    pub fn supply(&mut self, value: &Int) {
        if let Ok(running) = &mut self.0
            && running.adapter.is_in_lockstep()
        {
            running.child.send(format!("{value}\n").as_bytes());
        }
    }

    /// Says that no statement of the program can still want input. An event loop that is then
    /// found listening on stdin is only being kept alive by it, and is given the end of the file.
    pub fn program_is_over(&mut self) {
        self.0.iter_mut().for_each(|running| running.program_is_over = true);
    }

    pub fn used(&mut self) -> Usage {
        self.0.as_mut().map(|running| running.child.used()).unwrap_or_default()
    }

    /// The end of stderr, without colours.
    pub fn stderr(&mut self) -> String {
        self.0.as_mut().map_or_else(|refusal| refusal.stderr.clone(), Running::stderr)
    }

    /// The run's own folder.
    pub fn folder(&self) -> Option<&Path> {
        self.0.as_ref().ok().map(|running| running.folder.path())
    }

    /// The beginning of stdout, without colours.
    pub fn transcript(&self) -> &str {
        self.0.as_ref().map_or("", |running| &running.transcript)
    }
}
