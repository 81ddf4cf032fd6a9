//! Starting a child with the surroundings that make runtimes write their output promptly.

use std::fs::File;
use std::os::fd::{AsFd, BorrowedFd, OwnedFd};
use std::os::unix::process::CommandExt;
use std::path::Path;
use std::process::Command;
use std::time::Duration;
use std::{env, io, thread};

use rustix::process::{Pid, Resource, Rlimit};

use super::terminal::Terminal;
use super::{Cell, Error, failed_to, os, suspend};

/// What the child's stdout is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Stdout {
    /// A raw pseudo-terminal. Through a pipe, C holds its output back and Node can lose it.
    #[default]
    Terminal,
    /// For a runtime that takes a terminal as its cue to echo its input.
    Pipe,
}

/// Our ends of the child's standard streams. None of them blocks.
pub struct Pipes {
    pub stdin: File,
    pub stdout: File,
    pub stderr: File,
    /// What `stdout` is an end of, if that is to be used again.
    pub terminal: Option<Terminal>,
}

/// How to start a child.
#[derive(Clone, Copy)]
pub struct Spawn<'a> {
    pub stdout: Stdout,
    /// What it writes to stderr arrives on stdout, in the order in which it was written.
    pub joins_stderr: bool,
    /// It will never be waited for past this.
    pub most_cpu: Duration,
    /// The longest line that it may print, in bytes.
    pub max_line: usize,
    pub confinement: Option<Confinement<'a>>,
}

#[derive(Clone, Copy)]
#[allow(dead_code, reason = "the portable side has no sandbox")]
pub struct Confinement<'a> {
    pub cell: &'a Cell,
    /// A folder that has been handed over to the cell, for this child to write in.
    pub scratch: &'a Path,
    pub is_build: bool,
}

impl Spawn<'_> {
    /// For a helper, such as a compiler or a solver, whose stdout is read through a pipe.
    pub fn piped(most_cpu: Duration, max_line: usize) -> Self {
        Spawn { stdout: Stdout::Pipe, joins_stderr: false, most_cpu, max_line, confinement: None }
    }

    /// The CPU time at which the kernel ends it. That matters only while we are not there to.
    pub fn cpu_ceiling(&self) -> Duration {
        self.most_cpu * 2 + Duration::from_secs(10)
    }
}

/// Starts `command` in a process group of its own, with no controlling terminal.
pub fn spawn(mut command: Command, how: Spawn) -> Result<(Pid, Pipes), Error> {
    let ((stdout, child_stdout), terminal) = match how.stdout {
        Stdout::Terminal => open_terminal(how).map_err(failed_to("open a pseudo-terminal"))?,
        Stdout::Pipe => io::pipe()
            .map(|(ours, theirs)| ((ours.into(), theirs.into()), None))
            .map_err(failed_to("create a pipe"))?,
    };
    let (child_stdin, stdin) = io::pipe().map_err(failed_to("create a pipe"))?;
    let (stderr, child_stderr) = io::pipe().map_err(failed_to("create a pipe"))?;
    let [stdin, stdout, stderr] = [stdin.into(), stdout, stderr.into()].map(File::from);
    // One thread serves all three, so none may block it. The child's ends stay
    // blocking.
    for end in [&stdin, &stdout, &stderr] {
        rustix::io::ioctl_fionbio(end, true).map_err(failed_to("set up a pipe"))?;
    }
    let child_stderr = if how.joins_stderr { child_stdout.as_fd() } else { child_stderr.as_fd() };
    let streams = [child_stdin.as_fd(), child_stdout.as_fd(), child_stderr];
    if let Some(confinement) = how.confinement {
        confinement
            .cell
            .confine(&mut command, confinement, streams)
            .map_err(failed_to("set up the sandbox"))?;
    }
    set_environment(&mut command);
    let child = suspend::register(|| os::register(|| start(&mut command, streams, how))).map_err(
        |cause| Error::Start {
            program: command.get_program().to_string_lossy().into_owned(),
            cause,
        },
    )?;
    Ok((child, Pipes { stdin, stdout, stderr, terminal }))
}

#[allow(unsafe_code)]
fn start(command: &mut Command, streams: [BorrowedFd; 3], how: Spawn) -> io::Result<Pid> {
    let (cpu_ceiling, is_confined) = (how.cpu_ceiling(), how.confinement.is_some());
    let prepare = move || detach(cpu_ceiling, is_confined);
    // A confined child changes its user, which it must not do while it shares
    // our memory.
    if !is_confined {
        // SAFETY: `detach` makes only plain system calls: it neither allocates nor takes a lock.
        let started =
            unless_busy(|| unsafe { os::start_quickly(command, streams, &prepare) }.transpose())?;
        if let Some(child) = started {
            return Ok(child);
        }
    }
    let [stdin, stdout, stderr] = streams.map(|stream| stream.try_clone_to_owned());
    command.stdin(stdin?).stdout(stdout?).stderr(stderr?);
    // SAFETY: as above.
    unsafe {
        command.pre_exec(prepare);
    }
    unless_busy(|| command.spawn()).map(|child| Pid::from_child(&child))
}

/// An executable that was just written stays busy while another thread's child, between its fork
/// and its exec, still holds the descriptor that wrote it.
fn unless_busy<T>(mut start: impl FnMut() -> io::Result<T>) -> io::Result<T> {
    for attempt in 0..10 {
        match start() {
            Err(error) if error.kind() == io::ErrorKind::ExecutableFileBusy => {
                thread::sleep(Duration::from_millis(1 << attempt));
            }
            result => return result,
        }
    }
    start()
}

/// Our end and the child's end of a terminal, and the terminal if another child may have it next.
fn open_terminal(how: Spawn) -> rustix::io::Result<((OwnedFd, OwnedFd), Option<Terminal>)> {
    // A confined child may have changed anything about its terminal, and on purpose.
    let is_shared = how.confinement.is_none();
    let with_ends = |terminal: Terminal| Ok((terminal.ends()?, is_shared.then_some(terminal)));
    let spare = is_shared.then(Terminal::spare).flatten().and_then(|it| with_ends(it).ok());
    spare.map_or_else(|| with_ends(Terminal::new()?), Ok)
}

/// Leaves alone whatever the command sets for itself.
fn set_environment(command: &mut Command) {
    // In the C locale, Java and Haskell cannot read or print `¬` or `→`.
    let mut locales =
        ["LC_ALL", "LC_CTYPE", "LANG"].into_iter().filter_map(|name| env::var(name).ok());
    let locale = locales.find(|value| !value.is_empty()).unwrap_or_default();
    let is_utf8 = locale.to_lowercase().replace('-', "").contains("utf8");
    let settings = [
        ("NO_COLOR", Some("1")),
        ("TERM", Some("dumb")),
        ("PYTHONUNBUFFERED", Some("1")),
        ("FORCE_COLOR", None),
        ("CLICOLOR_FORCE", None),
    ];
    for (name, value) in
        settings.into_iter().chain((!is_utf8).then_some(("LC_ALL", Some("C.UTF-8"))))
    {
        if !command.get_envs().any(|(set, _)| set == name) {
            match value {
                Some(value) => command.env(name, value),
                None => command.env_remove(name),
            };
        }
    }
}

/// Runs in the child, before its exec.
fn detach(cpu_ceiling: Duration, is_confined: bool) -> io::Result<()> {
    // A Ctrl-C at the terminal then reaches only us, and one signal to the group ends the run.
    //
    // A new session would do all of this. But Linux then schedules the child apart from us, and
    // giving way to it no longer lets it run, which adds a sixth to a short run. That is still
    // wanted for a confined child, which must not be able to join our group.
    if !is_confined && os::leave_the_terminal() {
        rustix::process::setpgid(None, None)?;
    } else {
        rustix::process::setsid()?;
    }
    for (resource, most) in [(Resource::Core, 0), (Resource::Cpu, cpu_ceiling.as_secs() + 1)] {
        // This fails only when an inherited limit is lower already.
        let _ = rustix::process::setrlimit(
            resource,
            Rlimit { current: Some(most), maximum: Some(most) },
        );
    }
    os::prepare_child();
    Ok(())
}
