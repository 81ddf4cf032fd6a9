//! One interpreter process running one program, asked for one observation at a time.

use std::fs;
use std::time::Duration;

use tempfile::TempDir;

use super::output::{self, Message};
use super::{
    Adapter, BadOutput, DELAYS_VARIABLE, Feed, Observation, OutputFault, Protocol, Silence,
};
use crate::lang::{Int, State};
use crate::process::{Child, Error, Exit, Reader, Usage, Wake};
use crate::text::decode_lossless;
use crate::trace::{Ending, Step};

/// A line may be this much longer than the longest that is expected.
const SPARE_LINE_BYTES: usize = 1 << 20;
/// Blank lines are ignored, but an endless stream of them is not silence.
const MAX_BLANK_LINES: usize = 1000;

/// What a session needs to know of its run.
pub struct Setup<'a> {
    pub program: &'a str,
    /// Sent at once, if the feed is upfront.
    pub script: &'a [Int],
    /// Ask the interpreter to print its delays.
    pub delays: bool,
    /// The length of the longest line that a correct interpreter prints.
    pub longest_line: usize,
    /// No wait will go past this much CPU time.
    pub most_cpu: Duration,
    /// How long an interpreter that has printed nonsense gets to show that it is crashing.
    pub grace: Usage,
}

/// How long to wait for an observation. Sleep is always counted from now.
#[derive(Clone, Copy, Debug)]
pub enum Patience {
    /// CPU time is counted from the start of the process.
    Allowance(Usage),
    /// CPU time is counted from now.
    Window(Usage),
}

pub struct Session {
    // Dropped before the folder, so that nothing is still writing there when it is removed.
    child: Child,
    _folder: TempDir,
    protocol: Protocol,
    feed: Feed,
    max_line: usize,
    grace: Usage,
    program_is_over: bool,
}

impl Session {
    pub fn start(adapter: &Adapter, setup: &Setup) -> Result<Session, Error> {
        let unwritable = |error| Error::System("write the program to a temporary file", error);
        let folder =
            tempfile::Builder::new().prefix("whilecheck-").tempdir().map_err(unwritable)?;
        let path = folder.path().join("program.while");
        fs::write(&path, setup.program).map_err(unwritable)?;

        let mut command = adapter.command_for(&path);
        match setup.delays {
            true => command.env(DELAYS_VARIABLE, "1"),
            false => command.env_remove(DELAYS_VARIABLE),
        };
        let max_line = setup.longest_line + SPARE_LINE_BYTES;
        let mut child = Child::spawn(command, setup.most_cpu, max_line)?;
        if adapter.feed == Feed::Upfront {
            child.send(
                setup
                    .script
                    .iter()
                    .map(|value| format!("{value}\n"))
                    .collect::<String>()
                    .as_bytes(),
            );
            child.close_stdin();
        }
        Ok(Session {
            child,
            _folder: folder,
            protocol: adapter.protocol,
            feed: adapter.feed,
            max_line,
            grace: setup.grace,
            program_is_over: false,
        })
    }

    /// Answers an [`Observation::In`].
    pub fn supply(&mut self, value: &Int) {
        if self.feed == Feed::Lockstep {
            self.child.send(format!("{value}\n").as_bytes());
        }
    }

    /// Says that no statement of the program can still want input. An event loop that is then
    /// found listening on stdin is only being kept alive by it, and is given the end of the file.
    pub fn program_is_over(&mut self) {
        self.program_is_over = true;
    }

    pub fn used(&mut self) -> Usage {
        self.child.used()
    }

    /// The end of stderr, without colours.
    pub fn stderr(&mut self) -> String {
        output::strip_colours(&decode_lossless(self.child.stderr_tail()))
    }

    /// Waits for the interpreter's next action.
    pub fn next(&mut self, patience: Patience) -> Result<Step<Observation>, Error> {
        let used = self.child.used();
        let (limit, deadline) = match patience {
            Patience::Allowance(limit) => (limit, Usage { cpu: limit.cpu, ..used + limit }),
            Patience::Window(limit) => (limit, used + limit),
        };
        let (mut delays, mut blank_lines) = (0, 0);
        // A `ret` line counts only once the process has exited, with nothing more said.
        let mut announced = None;
        loop {
            let line = match self.child.wait(deadline, self.protocol == Protocol::Plain)? {
                Wake::Line(line) => line,
                Wake::Reading(Reader::Polling) if self.program_is_over => {
                    self.child.close_stdin();
                    continue;
                }
                Wake::Reading(_) => {
                    break Ok(Step::new(delays, self.unfinished_or(Observation::In)));
                }
                Wake::Exited(Exit::Status(0)) => match self.child.take_unfinished_line() {
                    line if line.is_empty() => {
                        break Ok(Step::new(delays, self.returned(announced)));
                    }
                    line => line,
                },
                Wake::Exited(exit) => {
                    break Ok(Step::new(delays, Observation::Crash { exit, last_words: None }));
                }
                Wake::Deadline => {
                    break Ok(Step::new(delays, self.silence(patience, limit, deadline)));
                }
                Wake::Overflow => {
                    let limit = format!("printed a line of more than {} bytes", self.max_line);
                    break Ok(Step::new(delays, Observation::Limit(limit)));
                }
            };
            let observation = match output::decode(&line, self.protocol) {
                Message::Blank if blank_lines == MAX_BLANK_LINES => Observation::Limit(format!(
                    "printed more than {MAX_BLANK_LINES} blank lines in a row"
                )),
                Message::Blank => {
                    blank_lines += 1;
                    continue;
                }
                _ if announced.is_some() => {
                    self.crash_or(output::quote(&line, OutputFault::AfterTheEnding))?
                }
                Message::Delay => {
                    (delays, blank_lines) = (delays + 1, 0);
                    continue;
                }
                Message::End(Ending::Ret(state)) => {
                    announced = Some(state);
                    self.child.close_stdin();
                    continue;
                }
                Message::End(ending) => Observation::Claim(ending),
                Message::In => Observation::In,
                Message::Out(value) => Observation::Out(value),
                Message::Bad(bad) => self.crash_or(bad)?,
            };
            break Ok(Step::new(delays, observation));
        }
    }

    fn returned(&self, announced: Option<State>) -> Observation {
        match (self.protocol, announced) {
            (Protocol::Events, None) => {
                Observation::BadOutput(output::quote(b"", OutputFault::NoEnding))
            }
            (_, state) => Observation::Ret(state),
        }
    }

    /// Half a line at a timeout is no offence of its own: we cut it short. In a silence window it
    /// is, since the interpreter has not been silent.
    fn silence(&mut self, patience: Patience, limit: Usage, deadline: Usage) -> Observation {
        let silent = Observation::Silent(Silence {
            limit,
            asleep: self.child.used().cpu < deadline.cpu,
            reading: self.child.reader().is_some(),
        });
        match patience {
            Patience::Allowance(_) => silent,
            Patience::Window(_) => self.unfinished_or(silent),
        }
    }

    fn unfinished_or(&mut self, otherwise: Observation) -> Observation {
        let text = self.child.take_unfinished_line();
        let amid_delays = self.protocol == Protocol::Events && b"delay\r".starts_with(&text);
        if amid_delays || output::decode(&text, self.protocol) == Message::Blank {
            return otherwise;
        }
        Observation::BadOutput(output::quote(&text, OutputFault::Unfinished))
    }

    /// Many interpreters print their last words on stdout, and then the crash is the real news.
    fn crash_or(&mut self, bad: BadOutput) -> Result<Observation, Error> {
        let deadline = self.child.used() + self.grace;
        loop {
            match self.child.wait(deadline, true)? {
                Wake::Line(_) => {}
                Wake::Exited(exit) if exit != Exit::Status(0) => {
                    return Ok(Observation::Crash { exit, last_words: Some(bad.text) });
                }
                _ => return Ok(Observation::BadOutput(bad)),
            }
        }
    }
}
