//! The session of a child process: from what it prints and waits for, to
//! observations.

use std::collections::VecDeque;
use std::path::Path;
use std::time::Duration;
use std::{fs, mem};

use super::output::{self, Decoder, Message};
use super::session::{Setup, TimeBudget};
use super::{
    Adapter, BadOutput, DELAYS_VARIABLE, Finished, Int, KEPT_STATES, Observation, Order,
    OutputProblem, Protocol, Session, Silence,
};
use crate::lang::State;
use crate::process::{
    Child, Confinement, Error, Exit, Scratch, ScratchPool, Spawn, Usage, Wake, Watch, copy_folder,
    step,
};
use crate::text::decode_lossless;
use crate::trace::{Ending, Step};

/// A line may be this much longer than the longest that is expected.
const SPARE_LINE_BYTES: usize = 1 << 20;
/// A line that is passed over may be a dump of the program's tree, so many times as long as its text.
const ECHO_FACTOR: usize = 64;
/// Blank lines are ignored, but an endless stream of them is not silence.
const MAX_BLANK_LINES: usize = 100_000;
/// More ignored lines than this are a log of its steps.
const MAX_BANNER_LINES: usize = 100;
/// An interpreter that logs each step sleeps while we read its log, which is not held against it.
const SLEEP_PER_LINE: Duration = Duration::from_millis(1);
/// What a compile step gets, beyond the run's own time.
const COMPILE_TIME: Duration = Duration::from_secs(20);
/// How much of stdout is kept as it was printed.
const KEPT_STDOUT_BYTES: usize = 1 << 21;

/// An interpreter that is run as a child process.
pub struct Interpreter {
    pub adapter: Adapter,
    folders: ScratchPool,
}

pub struct Running<'a> {
    // Dropped before the folder, so that nothing is still writing there when it is removed.
    child: Child,
    pub folder: Scratch,
    adapter: &'a Adapter,
    folders: &'a ScratchPool,
    order: Order,
    decoder: Decoder<'a>,
    /// What has been read and not yet reported.
    messages: VecDeque<Message>,
    /// The final state, once it has been announced or some of it printed.
    state: Option<State>,
    steps: Steps,
    /// The beginning of stdout, without colours.
    pub stdout: String,
    /// So much on stdout counts as a limit that it has run into.
    pub most_printed: usize,
    /// How many ignored lines and entries there have been in the present wait.
    logged: usize,
    max_line: usize,
    grace: Usage,

    expects_a_read: bool,
    has_read_results: bool,
}

/// The configurations that an interpreter has printed.
#[derive(Default)]
struct Steps {
    printed: usize,
    /// The first of their states, without repeats.
    states: Vec<State>,
}

impl Steps {
    /// A state counts only once the next begins, since a process may be ended in the middle of one.
    fn complete(&mut self, state: Option<&State>) {
        if self.states.len() < KEPT_STATES && self.states.last() != state {
            self.states.extend(state.cloned());
        }
    }
}

impl Interpreter {
    pub fn new(adapter: Adapter) -> Interpreter {
        Interpreter { adapter, folders: ScratchPool::default() }
    }

    /// Starts it on a program. If the compile step refuses that, the run is finished already.
    pub fn spawn(&self, setup: &Setup) -> Result<Result<Running<'_>, Finished>, Error> {
        let (Interpreter { adapter, folders }, launch) = (self, &self.adapter.launch);
        let program = launch.program_text(setup.delivery);
        let unwritable = |error| Error::System("write the program to a temporary file", error);
        let (name, cell) = (launch.program_name().as_ref(), launch.cell.as_ref());
        let folder = match cell {
            None => folders.with_file(name, program.as_bytes()),
            // A confined run may leave anything behind, so its folder is never used again.
            Some(cell) => Scratch::with_file(Some(cell.temporary_root()), name, program.as_bytes()),
        };
        let folder = folder.map_err(unwritable)?;
        let working_folder = launch.working_folder(folder.path());
        if working_folder != folder.path() {
            fs::create_dir_all(&working_folder).map_err(unwritable)?;
        }
        if launch.in_copy {
            // The results of some earlier run must not pass for this one's.
            let original = launch.folder.as_deref().unwrap_or(Path::new("."));
            copy_folder(original, &working_folder, launch.results.as_deref())
                .map_err(|error| Error::System("copy the interpreter's folder", error))?;
        }
        let input = launch.input_text(setup.delivery);
        if let Some(path) = launch.input_path(folder.path()) {
            fs::write(path, &input).map_err(unwritable)?;
        }

        cell.map_or(Ok(()), |cell| cell.hand_over(folder.path())).map_err(unwritable)?;
        let confinement =
            |is_build| cell.map(|cell| Confinement { cell, scratch: folder.path(), is_build });

        let (compile, mut command) = launch.commands(folder.path(), setup.delivery);
        let limit = Usage::both(COMPILE_TIME + setup.most_cpu);
        if let Some(compile) = compile
            && let Some(failure) = step::run(compile, limit, confinement(true))?
        {
            return Ok(Err(refused(failure)));
        }
        match setup.delays {
            true => command.env(DELAYS_VARIABLE, "1"),
            false => command.env_remove(DELAYS_VARIABLE),
        };
        let may_echo = adapter.patterns.ignore_other_lines || adapter.patterns.start.is_some();
        let echo = if may_echo { ECHO_FACTOR * program.len() } else { 0 };
        let max_line = setup.delivery.longest_line + SPARE_LINE_BYTES + echo;
        let how = Spawn {
            stdout: launch.stdout,
            joins_stderr: launch.outputs_on_stderr,
            most_cpu: setup.most_cpu,
            max_line,
            confinement: confinement(false),
        };
        let mut child = Child::spawn(command, how)?;
        // With a pattern of their own, outputs need no line breaks.
        child.reports_text =
            adapter.patterns.output.is_some() && adapter.protocol == Protocol::Plain;
        let mut decoder = Decoder::new(adapter);
        decoder.may_break_off = setup.delivery.breaks_off();
        let mut session = Running {
            child,
            folder,
            adapter,
            folders,
            order: setup.interface.order,
            decoder,
            messages: VecDeque::new(),
            state: None,
            steps: Steps::default(),
            stdout: String::new(),
            most_printed: usize::MAX,
            logged: 0,
            max_line,
            grace: setup.grace,

            expects_a_read: false,
            has_read_results: false,
        };
        session.child.send(&launch.opening(session.folder.path(), program));
        if !session.order.holds_input_back() {
            session.child.send(if launch.takes_input_on_stdin() { input.as_bytes() } else { b"" });
            session.child.send(launch.closing().as_bytes());
            if !launch.never_exits {
                session.child.close_stdin();
            }
        }
        Ok(Ok(session))
    }
}

fn refused(step::Failure { cause, lines, stderr }: step::Failure) -> Finished {
    let last_words = lines.last().map(|line| output::quote(line, OutputProblem::Unexplained).text);
    let last = match cause {
        step::Cause::Exit(exit) => Observation::Crash { exit: Some(exit), last_words },
        step::Cause::Limit(limit) => Observation::Limit(limit),
    };
    Finished {
        events: VecDeque::new(),
        last,
        stderr: output::strip_colours(&decode_lossless(&stderr)),
    }
}

impl Session for Running<'_> {
    fn next(&mut self, budget: TimeBudget) -> Result<Step<Observation>, Error> {
        let used = self.child.used();
        let (limit, mut deadline) = match budget {
            TimeBudget::Allowance(limit) => (limit, Usage { cpu: limit.cpu, ..used + limit }),
            TimeBudget::Window(limit) => (limit, used + limit),
        };
        let (mut delays, mut blanks) = (0, 0);
        self.logged = 0;
        loop {
            let seen = match self.messages.pop_front() {
                None if self.stdout.len() > self.most_printed => Some(Observation::Limit(format!(
                    "printed more than {} bytes",
                    self.most_printed
                ))),
                None => self.listen(budget, limit, deadline)?,
                Some(Message::Delay) if self.state.is_none() => {
                    (delays, blanks) = (delays + 1, 0);
                    None
                }
                Some(Message::Blank) => {
                    blanks += 1;
                    let limit =
                        || format!("printed more than {MAX_BLANK_LINES} blank lines in a row");
                    (blanks > MAX_BLANK_LINES).then(|| Observation::Limit(limit()))
                }
                Some(message @ (Message::Ignored | Message::Step | Message::Entry(..))) => {
                    (blanks, self.logged) = (0, self.logged + 1);
                    deadline.asleep += SLEEP_PER_LINE;
                    self.understand(message)?
                }
                Some(message) => self.understand(message)?,
            };
            if let Some(seen) = seen {
                return Ok(Step::new(delays, seen));
            }
        }
    }

    fn supply(&mut self, value: &Int) {
        if self.order.holds_input_back() {
            self.child.send(format!("{value}\n").as_bytes());
        }
    }

    fn expect_a_read(&mut self, is_due: bool) {
        self.expects_a_read = is_due;
    }

    fn program_is_over(&mut self) {
        match self.order {
            _ if self.adapter.launch.never_exits => {}
            // What it waits for cannot be seen, so it is given no reason to wait.
            Order::Paced => self.child.close_stdin(),
            _ => self.child.close_stdin_if_it_lingers(),
        }
    }

    fn states(&mut self) -> Vec<State> {
        mem::take(&mut self.steps.states)
    }

    fn end(mut self: Box<Self>) -> (String, Usage) {
        let ending = (self.stderr(), self.child.used());
        drop(self.child);
        if self.adapter.launch.cell.is_none() {
            self.folders.offer(self.folder);
        }
        ending
    }
}

impl Running<'_> {
    fn stderr(&mut self) -> String {
        let text = output::strip_colours(&decode_lossless(self.child.stderr_tail()));
        // A JVM announces the options that the sandbox gave it.
        text.split_inclusive('\n')
            .filter(|line| !line.starts_with("Picked up JAVA_TOOL_OPTIONS"))
            .collect()
    }

    /// Waits for the process. `None` if all that it did was add to the messages.
    fn listen(
        &mut self,
        budget: TimeBudget,
        limit: Usage,
        deadline: Usage,
    ) -> Result<Option<Observation>, Error> {
        let watch = match self.adapter.protocol {
            Protocol::Plain if self.expects_a_read => Watch::Closely,
            Protocol::Plain => Watch::Yes,
            // It announces its reads, so there is nothing to watch for.
            Protocol::Events => Watch::No,
        };
        // Before reporting a read or a silence, any text with no line break
        // after it must be accounted for.
        let otherwise = match self.child.wait(deadline, watch)? {
            Wake::Line(line) => {
                self.hear(&line);
                return Ok(None);
            }
            Wake::Text => {
                self.messages.extend(self.decoder.decode_beginning(self.child.unfinished_line()));
                return Ok(None);
            }
            Wake::Exited(exit) => return Ok(self.ended(Some(exit))),
            Wake::Reading if self.adapter.launch.never_exits => return Ok(self.ended(None)),
            Wake::Limit(limit) => return Ok(Some(Observation::Limit(limit))),
            Wake::Reading => Observation::In,
            Wake::Deadline => {
                let (asleep, reading) =
                    (self.child.used().cpu < deadline.cpu, self.child.is_reading());
                let silent = Observation::Silent(Silence { limit, asleep, reading });
                // Half a line at a timeout, or of a log, is no offence of its own: we cut it short.
                let is_timeout = matches!(budget, TimeBudget::Allowance(_));
                if (is_timeout && self.adapter.patterns.output.is_none())
                    || self.logged > MAX_BANNER_LINES
                {
                    return Ok(Some(silent));
                }
                silent
            }
        };
        let text = mem::take(self.child.unfinished_line());
        let amid_delays =
            self.adapter.protocol == Protocol::Events && b"delay\r".starts_with(&text);
        let messages = self.decode(&text);
        Ok(if amid_delays || matches!(messages[..], [Message::Blank | Message::Ignored]) {
            Some(otherwise)
        } else if self.adapter.patterns.output.is_some()
            && !matches!(messages[..], [Message::Bad(_)])
        {
            self.messages.extend(messages);
            None
        } else {
            Some(Observation::BadOutput(output::quote(&text, OutputProblem::Unfinished)))
        })
    }

    fn decode(&mut self, line: &[u8]) -> Vec<Message> {
        if self.stdout.len() < KEPT_STDOUT_BYTES && !line.is_empty() {
            self.stdout += &output::strip_colours(&decode_lossless(
                &line[..line.len().min(KEPT_STDOUT_BYTES)],
            ));
            self.stdout.push('\n');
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
            _ if self.adapter.protocol == Protocol::Events && self.state.is_some() => self
                .crash_or(output::quote(self.decoder.last_line(), OutputProblem::AfterTheEnding))?,
            Message::End(Ending::Ret(state)) => {
                self.state = Some(state);
                self.child.close_stdin();
                return Ok(None);
            }
            Message::Entry(name, value) => {
                self.state.get_or_insert_default().set(&name, value);
                return Ok(None);
            }
            Message::Step => {
                self.steps.printed += 1;
                self.steps.complete(self.state.as_ref());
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

    /// What the end of a run comes to, once all that the process left behind has been heard. There is
    /// no `exit` if it has gone on to wait for another program.
    fn ended(&mut self, exit: Option<Exit>) -> Option<Observation> {
        let unfinished = mem::take(self.child.unfinished_line());
        // Only a signal can cut a line in half.
        if !matches!(exit, Some(Exit::Signal(_))) && !unfinished.is_empty() {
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
        let succeeded = exit.is_none_or(|exit| self.adapter.launch.is_success(exit));
        let is_capped =
            self.adapter.patterns.max_steps.is_some_and(|most| self.steps.printed >= most.get());
        if succeeded && self.adapter.patterns.step.is_some() {
            self.steps.complete(self.state.as_ref());
        }
        Some(match last_words.lines().rev().find_map(|line| self.adapter.patterns.trouble(line)) {
            Some(Message::Error(text)) if succeeded => {
                Observation::Crash { exit: None, last_words: Some(text) }
            }
            Some(Message::GivesUp) => Observation::Claim(Ending::DivergedAfterFuel),
            _ if is_capped => Observation::Claim(Ending::DivergedAfterFuel),
            _ if !succeeded => Observation::Crash { exit, last_words: None },
            _ if self.adapter.protocol == Protocol::Events && self.state.is_none() => {
                Observation::BadOutput(output::quote(b"", OutputProblem::NoEnding))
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
            match self.child.wait(deadline, Watch::Yes)? {
                Wake::Line(line) if self.decode(&line) == [Message::GivesUp] => {
                    return Ok(Observation::Claim(Ending::DivergedAfterFuel));
                }
                Wake::Line(_) | Wake::Text => {}
                Wake::Exited(exit) if !self.adapter.launch.is_success(exit) => {
                    return Ok(Observation::Crash { exit: Some(exit), last_words: Some(bad.text) });
                }
                _ => {
                    let rest = mem::take(self.child.unfinished_line());
                    self.decode(&rest);
                    return Ok(Observation::BadOutput(bad));
                }
            }
        }
    }
}
