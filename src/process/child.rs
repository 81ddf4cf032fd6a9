//! A running child, and waiting for the next thing that it does.

use std::process::Command;
use std::time::{Duration, Instant};
use std::{fmt, mem, thread};

use rustix::event::{PollFd, PollFlags, Timespec};
use rustix::io::Errno;
use rustix::process::{Pid, Signal, WaitId, WaitIdOptions, WaitOptions};

use super::clock::Clock;
use super::os::{Reader, Tree};
use super::spawn::{Spawn, spawn};
use super::streams::{Input, Lines, Tail};
use super::terminal::Terminal;
use super::{Bounds, Error, Slots, Usage, failed_to, interrupt, suspend};

/// The child is looked at often just after it has acted, and less often the longer it is silent.
const SHORTEST_PAUSE: Duration = Duration::from_micros(20);
const LONGEST_PAUSE: Duration = Duration::from_millis(5);
/// How long a child that is expected to print is left to do so, before it is first looked at.
const FIRST_PAUSE: Duration = Duration::from_millis(1);
/// For how long after it has acted a child that is expected to read is waited for without sleeping.
const EAGERNESS: Duration = Duration::from_micros(800);
/// A child that has slept for this long is probably only waiting for its time to run out.
const IDLE: Duration = Duration::from_millis(30);
/// How long descendants that still hold stdout may go on writing after the child has exited.
const DRAIN: Usage = Usage::both(Duration::from_millis(50));

/// How a process ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Exit {
    Status(i32),
    Signal(i32),
}

impl fmt::Display for Exit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Exit::Status(status) => write!(f, "exited with status {status}"),
            Exit::Signal(number) => match signal_hook::low_level::signal_name(number) {
                Some(name) => write!(f, "was killed by {name}"),
                None => write!(f, "was killed by signal {number}"),
            },
        }
    }
}

/// Whether blocking on stdin counts as doing something.
#[derive(Clone, Copy, PartialEq)]
pub enum Watch {
    No,
    Yes,
    /// It does, and it is what is expected next.
    Closely,
}

/// Why [`Child::wait`] returned. Every line written before any of the others comes before them.
#[derive(Debug)]
pub enum Wake {
    /// A line of stdout, without its line break.
    Line(Vec<u8>),
    /// More of a line has arrived, if that is to be reported.
    Text,
    /// Blocked on stdin, with nothing else going on.
    Reading,
    Exited(Exit),
    /// The deadline was reached.
    Deadline,
    /// It broke the limit described.
    Limit(String),
}

/// A child process and all its descendants. Dropping it ends them.
pub struct Child {
    process: Pid,
    tree: Tree,
    clock: Clock,
    stdin: Input,
    stdout: Lines,
    stderr: Tail,
    terminal: Option<Terminal>,
    max_line: usize,
    bounds: Option<Bounds>,
    cpu_ceiling: Duration,
    /// Nothing more will be sent, though a blocking read is still to be reported.
    is_input_over: bool,
    /// Whether [`Child::wait`] returns for text with no line break after it.
    pub reports_text: bool,
    has_new_text: bool,
    /// How it ended, and until when its descendants may still write.
    exit: Option<(Exit, Usage)>,
}

impl Child {
    pub fn spawn(command: Command, how: Spawn) -> Result<Child, Error> {
        let (process, pipes) = spawn(command, how)?;
        Ok(Child {
            tree: Tree::new(process, &pipes, how.confinement.map(|it| it.cell)),
            process,
            clock: Clock::start(),
            stdin: Input::new(pipes.stdin),
            stdout: Lines::new(pipes.stdout),
            stderr: Tail::new(pipes.stderr),
            terminal: pipes.terminal,
            max_line: how.max_line,
            bounds: how.confinement.map(|confinement| confinement.cell.bounds()),
            cpu_ceiling: how.cpu_ceiling(),
            is_input_over: false,
            reports_text: false,
            has_new_text: false,
            exit: None,
        })
    }

    /// Queues `bytes` for stdin. Never blocks and never fails, whatever the child does.
    pub fn send(&mut self, bytes: &[u8]) {
        self.stdin.send(bytes);
    }

    /// Closes stdin after what has been queued.
    pub fn close_stdin(&mut self) {
        self.stdin.close();
    }

    /// Closes stdin as soon as the child may be staying alive only because it is open: when an event
    /// loop listens on it, or when we cannot see what the child waits for.
    pub fn close_stdin_if_it_lingers(&mut self) {
        self.is_input_over = true;
    }

    /// The time used so far, to within a clock tick.
    pub fn used(&mut self) -> Usage {
        self.clock.tick(&self.tree);
        self.clock.used()
    }

    /// What stdout holds after its last line break. The caller removes what it has dealt with.
    pub fn unfinished_line(&mut self) -> &mut Vec<u8> {
        self.stdout.unfinished()
    }

    /// The end of what has been written to stderr.
    pub fn stderr_tail(&mut self) -> &[u8] {
        self.stderr.fill();
        self.stderr.bytes()
    }

    /// Whether the child is seen to be blocked on stdin.
    pub fn is_reading(&self) -> bool {
        self.reader().is_some_and(|reader| reader != Reader::Hidden)
    }

    fn reader(&self) -> Option<Reader> {
        // With input still in the pipe, a thread that is seen in a read is
        // about to return from it.
        self.stdin.is_drained().then(|| self.tree.reader()).flatten()
    }

    /// Waits until the child does something, or its usage reaches `deadline`.
    pub fn wait(&mut self, deadline: Usage, watch: Watch) -> Result<Wake, Error> {
        let first_pause = if watch == Watch::Closely { Duration::ZERO } else { FIRST_PAUSE };
        let mut active = Instant::now();
        let (mut next_look, mut has_looked) = (active + first_pause, false);
        loop {
            if let Some(line) = self.stdout.pop() {
                return Ok(Wake::Line(line));
            }
            if self.reports_text
                && mem::take(&mut self.has_new_text)
                && !self.stdout.unfinished().is_empty()
            {
                return Ok(Wake::Text);
            }
            if let Some(wake) = self.conclusion(deadline)? {
                return Ok(wake);
            }
            // Stdout closes an instant before the exit can be waited for.
            // Sleeping through that instant would add a pause to every run.
            let is_exiting = self.stdout.source.is_none() && self.exit.is_none();
            if (watch == Watch::Closely || is_exiting) && active.elapsed() < EAGERNESS {
                // No event tells of a read. Giving way usually gets us back just as the child
                // blocks, so the first look is a whole one.
                thread::yield_now();
                if !is_exiting && has_looked && self.tree.is_busy() {
                    continue;
                }
            } else {
                self.pause(next_look.saturating_duration_since(Instant::now()))?;
            }

            // Look first and read afterwards: whatever was written before what we saw is then in hand.
            self.clock.tick(&self.tree);
            // A sleeper needs no core, so another run may start beside it.
            if self.clock.used().asleep >= IDLE {
                Slots::release();
            }
            let mut reader = None;
            if Instant::now() >= next_look {
                // Looking costs several reads of `/proc`, so it is done less
                // often as the silence grows.
                reader =
                    (watch != Watch::No && self.exit.is_none()).then(|| self.reader()).flatten();
                let pause = (active.elapsed() / 4).clamp(SHORTEST_PAUSE, LONGEST_PAUSE);
                (next_look, has_looked) = (Instant::now() + pause, true);
            }
            // One that waits for input has not exited, and is not held up by another stream.
            if !matches!(reader, Some(Reader::Blocking | Reader::Polling)) {
                self.notice_exit()?;
                self.stdin.flush();
                self.stderr.fill();
            }
            if self.stdout.fill() {
                self.has_new_text = true;
                active = Instant::now();
                next_look = active + first_pause;
                continue;
            }
            match reader {
                // The relay would keep the tree alive for ever, and nothing is
                // left to read what we send.
                Some(Reader::Stranded) => self.stdin.close(),
                Some(Reader::Polling | Reader::Hidden) if self.is_input_over => self.stdin.close(),
                Some(Reader::Blocking | Reader::Polling) => return Ok(Wake::Reading),
                Some(Reader::Hidden) | None => {}
            }
        }
    }

    /// A reason to stop waiting that is already known.
    fn conclusion(&mut self, deadline: Usage) -> Result<Option<Wake>, Error> {
        if interrupt::signal().is_some() {
            return Err(Error::Interrupted);
        }
        let (used, excess) =
            (self.clock.used(), self.bounds.and_then(|bounds| self.clock.excess(bounds)));
        // The order matters: a broken limit explains the exit that it causes,
        // and a child that has exited in time has not timed out.
        Ok(match self.exit {
            _ if self.stdout.unfinished().len() > self.max_line => {
                Some(Wake::Limit(format!("printed a line of more than {} bytes", self.max_line)))
            }
            _ if excess.is_some() => excess.map(Wake::Limit),
            // We were stopped and it was not, so the kernel has ended it in our place.
            Some((exit, _)) if exit != Exit::Status(0) && used.cpu >= self.cpu_ceiling => {
                Some(Wake::Deadline)
            }
            Some((exit, until)) if self.stdout.source.is_none() || used.reaches(until) => {
                Some(Wake::Exited(exit))
            }
            None if used.reaches(deadline) => Some(Wake::Deadline),
            _ if self.clock.is_stalled(deadline) => return Err(Error::Stalled),
            _ => None,
        })
    }

    /// Sleeps until a stream is ready, but no longer than `time`.
    fn pause(&self, time: Duration) -> Result<(), Error> {
        // A pipe with room is always ready for writing, so it is watched only
        // while there is a backlog.
        let stdin = self.stdin.pipe.as_ref().filter(|_| self.stdin.has_backlog());
        let streams = [
            (self.stdout.source.as_ref(), PollFlags::IN),
            (self.stderr.source.as_ref(), PollFlags::IN),
            (stdin, PollFlags::OUT),
        ];
        let mut watched: Vec<_> = streams
            .into_iter()
            .filter_map(|(file, flags)| Some(PollFd::new(file?, flags)))
            .collect();
        let timeout = Timespec::try_from(time).unwrap_or_default();
        match rustix::event::poll(&mut watched, Some(&timeout)) {
            Ok(_) | Err(Errno::INTR) => Ok(()),
            Err(error) => Err(failed_to("wait for the process")(error)),
        }
    }

    /// Leaves the child unreaped, so that its id cannot be reused before we signal its group.
    fn notice_exit(&mut self) -> Result<(), Error> {
        if self.exit.is_some() {
            return Ok(());
        }
        let options = WaitIdOptions::EXITED | WaitIdOptions::NOHANG | WaitIdOptions::NOWAIT;
        let status = rustix::process::waitid(WaitId::Pid(self.process), options)
            .map_err(failed_to("wait for the process"))?;
        if let Some(status) = status {
            let signal = Exit::Signal(status.terminating_signal().unwrap_or(0));
            self.tree.root_has_exited();
            self.exit =
                Some((status.exit_status().map_or(signal, Exit::Status), self.used() + DRAIN));
        }
        Ok(())
    }
}

impl Drop for Child {
    fn drop(&mut self) {
        suspend::forget(self.process);
        // The only possible failure is that there is nothing left that we may end.
        let _ = rustix::process::kill_process_group(self.process, Signal::KILL);
        if self.exit.is_none() {
            // It may have moved to another group, and the wait would then never end.
            let _ = rustix::process::kill_process(self.process, Signal::KILL);
        }
        let _ = rustix::io::retry_on_intr(|| {
            rustix::process::waitpid(Some(self.process), WaitOptions::empty())
        });
        // The group does not reach descendants that have left it.
        self.tree.end_the_rest();
        // Only the end of its output shows that nothing more can arrive from this run.
        if let Some(terminal) = self.terminal.take().filter(|_| self.stdout.source.is_none()) {
            terminal.keep();
        }
    }
}
