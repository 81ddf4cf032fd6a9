//! One interpreter process running one program, asked for one observation at a time.

use std::collections::VecDeque;
use std::fs;
use std::path::Path;
use std::time::Duration;

use tempfile::TempDir;

use super::output::{self, Decoder, Message};
use super::{Adapter, BadOutput, DELAYS_VARIABLE, Observation, OutputFault, Protocol, Silence};
use crate::lang::{Int, State};
use crate::process::{Child, Error, Exit, Reader, Stdout, Usage, Wake};
use crate::text::decode_lossless;
use crate::trace::{Ending, Step};

/// A line may be this much longer than the longest that is expected.
const SPARE_LINE_BYTES: usize = 1 << 20;
/// Blank lines are ignored, but an endless stream of them is not silence.
const MAX_BLANK_LINES: usize = 1000;
/// More ignored lines than this are a log of its steps.
const MAX_BANNER_LINES: usize = 100;
/// An interpreter that logs each step sleeps while we read its log, which is not held against it.
const SLEEP_PER_LINE: Duration = Duration::from_millis(1);
/// What a compile step gets, beyond the run's own time.
const COMPILE_TIME: Duration = Duration::from_secs(20);
/// How much of stdout is kept as it was printed.
const TRANSCRIPT_BYTES: usize = 1 << 16;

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
}

/// How long to wait for an observation. Sleep is always counted from now.
#[derive(Clone, Copy, Debug)]
pub enum Patience {
    /// CPU time is counted from the start of the process.
    Allowance(Usage),
    /// CPU time is counted from now.
    Window(Usage),
}

pub struct Session<'a> {
    // Dropped before the folder, so that nothing is still writing there when it is removed.
    child: Child,
    folder: TempDir,
    adapter: &'a Adapter,
    decoder: Decoder<'a>,
    /// What has been read and not yet reported.
    messages: VecDeque<Message>,
    /// The final state, once it has been announced or some of it printed.
    state: Option<State>,
    /// What a compile step that did not succeed came to.
    failure: Option<Observation>,
    transcript: String,
    /// How many ignored lines and entries there have been in the present wait.
    logged: usize,
    max_line: usize,
    grace: Usage,
    program_is_over: bool,
    has_read_results: bool,
}

impl<'a> Session<'a> {
    pub fn start(adapter: &'a Adapter, setup: &Setup) -> Result<Session<'a>, Error> {
        let launch = &adapter.launch;
        let unwritable = |error| Error::System("write the program to a temporary file", error);
        let folder =
            tempfile::Builder::new().prefix("whilecheck-").tempdir().map_err(unwritable)?;
        let input: String = setup.script.iter().map(|value| format!("{value}\n")).collect();
        fs::write(launch.program_path(folder.path()), setup.program).map_err(unwritable)?;
        if let Some(path) = launch.input_path(folder.path()) {
            fs::write(path, &input).map_err(unwritable)?;
        }

        let (compile, mut command) = launch.commands(folder.path(), setup.script);
        let max_line = setup.longest_line + SPARE_LINE_BYTES;
        let (child, failure) = match compile
            .map(|compile| run_compiler(compile, setup, max_line))
            .transpose()?
            .flatten()
        {
            Some((compiler, failure)) => (compiler, Some(failure)),
            None => {
                match setup.delays {
                    true => command.env(DELAYS_VARIABLE, "1"),
                    false => command.env_remove(DELAYS_VARIABLE),
                };
                (Child::spawn(command, launch.stdout, setup.most_cpu, max_line)?, None)
            }
        };
        let mut session = Session {
            child,
            folder,
            adapter,
            decoder: Decoder::new(adapter),
            messages: VecDeque::new(),
            state: None,
            failure,
            transcript: String::new(),
            logged: 0,
            max_line,
            grace: setup.grace,
            program_is_over: false,
            has_read_results: false,
        };
        if launch.program_on_stdin {
            session.child.send(setup.program.as_bytes());
        }
        if !adapter.is_in_lockstep() {
            session.child.send(if launch.takes_input_on_stdin() { input.as_bytes() } else { b"" });
            session.child.close_stdin();
        }
        Ok(session)
    }

    /// Answers an [`Observation::In`].
    pub fn supply(&mut self, value: &Int) {
        if self.adapter.is_in_lockstep() {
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

    /// The run's own folder.
    pub fn folder(&self) -> &Path {
        self.folder.path()
    }

    /// The beginning of stdout, without colours.
    pub fn transcript(&self) -> &str {
        &self.transcript
    }

    /// Waits for the interpreter's next action.
    pub fn next(&mut self, patience: Patience) -> Result<Step<Observation>, Error> {
        let used = self.child.used();
        let (limit, mut deadline) = match patience {
            Patience::Allowance(limit) => (limit, Usage { cpu: limit.cpu, ..used + limit }),
            Patience::Window(limit) => (limit, used + limit),
        };
        let (mut delays, mut blanks) = (0, 0);
        self.logged = 0;
        loop {
            let seen = match (self.failure.clone(), self.messages.pop_front()) {
                (Some(failure), _) => Some(failure),
                (None, None) => self.listen(patience, limit, deadline)?,
                (None, Some(Message::Delay)) if self.state.is_none() => {
                    (delays, blanks) = (delays + 1, 0);
                    None
                }
                (None, Some(Message::Blank)) => {
                    blanks += 1;
                    let limit =
                        || format!("printed more than {MAX_BLANK_LINES} blank lines in a row");
                    (blanks > MAX_BLANK_LINES).then(|| Observation::Limit(limit()))
                }
                (None, Some(message @ (Message::Ignored | Message::Entry(..)))) => {
                    (blanks, self.logged) = (0, self.logged + 1);
                    deadline.asleep += SLEEP_PER_LINE;
                    self.understand(message)?
                }
                (None, Some(message)) => self.understand(message)?,
            };
            if let Some(seen) = seen {
                return Ok(Step::new(delays, seen));
            }
        }
    }

    /// Waits for the process. `None` if all that it did was add to the messages.
    fn listen(
        &mut self,
        patience: Patience,
        limit: Usage,
        deadline: Usage,
    ) -> Result<Option<Observation>, Error> {
        let otherwise = match self.child.wait(deadline, self.adapter.protocol == Protocol::Plain)? {
            Wake::Line(line) => {
                self.hear(&line);
                return Ok(None);
            }
            Wake::Reading(Reader::Polling) if self.program_is_over => {
                self.child.close_stdin();
                return Ok(None);
            }
            Wake::Exited(exit) => return Ok(self.exited(exit)),
            Wake::Overflow => {
                return Ok(Some(Observation::Limit(format!(
                    "printed a line of more than {} bytes",
                    self.max_line
                ))));
            }
            Wake::Reading(_) => Observation::In,
            Wake::Deadline => {
                let (asleep, reading) =
                    (self.child.used().cpu < deadline.cpu, self.child.reader().is_some());
                let silent = Observation::Silent(Silence { limit, asleep, reading });
                // Half a line at a timeout, or of a log, is no offence of its own: we cut it short.
                let is_timeout = matches!(patience, Patience::Allowance(_));
                if (is_timeout && self.adapter.patterns.output.is_none())
                    || self.logged > MAX_BANNER_LINES
                {
                    return Ok(Some(silent));
                }
                silent
            }
        };
        let text = self.child.take_unfinished_line();
        let amid_delays =
            self.adapter.protocol == Protocol::Events && b"delay\r".starts_with(&text);
        let messages = self.decode(&text);
        Ok(if amid_delays || matches!(messages[..], [Message::Blank | Message::Ignored]) {
            Some(otherwise)
        } else if self.adapter.patterns.output.is_some()
            && !matches!(messages[..], [Message::Bad(_)])
        {
            // With a pattern of their own, outputs need no line breaks.
            self.messages.extend(messages);
            None
        } else {
            Some(Observation::BadOutput(output::quote(&text, OutputFault::Unfinished)))
        })
    }

    fn decode(&mut self, line: &[u8]) -> Vec<Message> {
        if self.transcript.len() < TRANSCRIPT_BYTES && !line.is_empty() {
            self.transcript +=
                &output::strip_colours(&decode_lossless(&line[..line.len().min(TRANSCRIPT_BYTES)]));
            self.transcript.push('\n');
        }
        self.decoder.decode(line)
    }

    fn hear(&mut self, line: &[u8]) {
        let messages = self.decode(line);
        self.messages.extend(messages);
    }

    fn understand(&mut self, message: Message) -> Result<Option<Observation>, Error> {
        Ok(Some(match message {
            // A `ret` line counts only once the process has exited, with nothing more said.
            _ if self.adapter.protocol == Protocol::Events && self.state.is_some() => {
                self.crash_or(output::quote(self.decoder.last_line(), OutputFault::AfterTheEnding))?
            }
            Message::End(Ending::Ret(state)) => {
                self.state = Some(state);
                self.child.close_stdin();
                return Ok(None);
            }
            Message::Entry(name, value) => {
                self.state.get_or_insert_default().set(&name, value);
                return Ok(None);
            }
            Message::End(ending) => Observation::Claim(ending),
            Message::GivesUp => Observation::Claim(Ending::DivergedAfterFuel),
            Message::Error(text) => Observation::Crash { exit: None, last_words: Some(text) },
            Message::In => Observation::In,
            Message::Out(value) => Observation::Out(value),
            Message::Bad(bad) => self.crash_or(bad)?,
            Message::Blank | Message::Ignored | Message::Delay => return Ok(None),
        }))
    }

    /// What an exit comes to, once all that the process left behind has been heard.
    fn exited(&mut self, exit: Exit) -> Option<Observation> {
        let unfinished = self.child.take_unfinished_line();
        // Only a signal can cut a line in half.
        if matches!(exit, Exit::Status(_)) && !unfinished.is_empty() {
            self.hear(&unfinished);
            return None;
        }
        if let Some(name) = self.adapter.launch.results.as_ref().filter(|_| !self.has_read_results)
        {
            self.has_read_results = true;
            let results =
                crate::files::beginning(&self.folder.path().join(name), self.max_line * 16);
            results.split(|&byte| byte == b'\n').for_each(|line| self.hear(line));
            return None;
        }
        let last_words = self.stderr();
        Some(match last_words.lines().rev().find_map(|line| self.adapter.patterns.trouble(line)) {
            Some(Message::Error(text)) if exit == Exit::Status(0) => {
                Observation::Crash { exit: None, last_words: Some(text) }
            }
            Some(Message::GivesUp) => Observation::Claim(Ending::DivergedAfterFuel),
            _ if exit != Exit::Status(0) => {
                Observation::Crash { exit: Some(exit), last_words: None }
            }
            _ if self.adapter.protocol == Protocol::Events && self.state.is_none() => {
                Observation::BadOutput(output::quote(b"", OutputFault::NoEnding))
            }
            _ => Observation::Ret(
                self.state
                    .clone()
                    .or_else(|| self.adapter.patterns.entry.as_ref().map(|_| State::default())),
            ),
        })
    }

    /// Many interpreters print their last words on stdout, and then the crash is the real news.
    fn crash_or(&mut self, bad: BadOutput) -> Result<Observation, Error> {
        let deadline = self.child.used() + self.grace;
        loop {
            match self.child.wait(deadline, true)? {
                Wake::Line(line) if self.decode(&line) == [Message::GivesUp] => {
                    return Ok(Observation::Claim(Ending::DivergedAfterFuel));
                }
                Wake::Line(_) => {}
                Wake::Exited(exit) if exit != Exit::Status(0) => {
                    return Ok(Observation::Crash { exit: Some(exit), last_words: Some(bad.text) });
                }
                _ => {
                    let rest = self.child.take_unfinished_line();
                    self.decode(&rest);
                    return Ok(Observation::BadOutput(bad));
                }
            }
        }
    }
}

/// Runs a compile step to its end. If it does not succeed, gives the process and what it came to.
fn run_compiler(
    command: std::process::Command,
    setup: &Setup,
    max_line: usize,
) -> Result<Option<(Child, Observation)>, Error> {
    let limit = Usage::both(COMPILE_TIME + setup.most_cpu);
    let mut compiler = Child::spawn(command, Stdout::Pipe, limit.cpu, max_line)?;
    compiler.close_stdin();
    let mut last_words = None;
    let failure = loop {
        match compiler.wait(limit, false)? {
            Wake::Line(line) => {
                last_words = Some(output::quote(&line, OutputFault::Unexplained).text)
            }
            Wake::Exited(Exit::Status(0)) => return Ok(None),
            Wake::Exited(exit) => break Observation::Crash { exit: Some(exit), last_words },
            _ => {
                break Observation::Limit(format!("did not finish compiling in {:.0?}", limit.cpu));
            }
        }
    };
    Ok(Some((compiler, failure)))
}
