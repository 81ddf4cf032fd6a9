//! What POSIX alone can do: time is wall-clock time, blocking cannot be seen, and a descendant
//! that leaves the process group is out of reach.

use std::io;
use std::os::fd::BorrowedFd;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::Arc;

use rustix::process::{Pid, Signal};
use rustix::pty::OpenptFlags;

use super::{Reader, Sample};
use crate::process::policy::NoSandbox;
use crate::process::spawn::Pipes;
use crate::process::{Bounds, Confinement, Policy};

pub const SEES_INSIDE: bool = false;
pub const REOPENS_TERMINALS: bool = false;
pub const TERMINAL_FLAGS: OpenptFlags = OpenptFlags::empty();

pub struct Reaper;

impl Reaper {
    pub fn open() -> Reaper {
        Reaper
    }
}

pub fn register(spawn: impl FnOnce() -> io::Result<Pid>) -> io::Result<Pid> {
    spawn()
}

/// There is no quicker way here than the standard library's.
///
/// # Safety
///
/// It does nothing, and is unsafe only to match the other side.
#[allow(unsafe_code)]
pub unsafe fn start_quickly(
    _: &Command,
    _: [BorrowedFd; 3],
    _: &dyn Fn() -> io::Result<()>,
) -> Option<io::Result<Pid>> {
    None
}

/// Only a new session can be relied on to do that here.
pub fn leave_the_terminal() -> bool {
    false
}

pub fn prepare_child() {}

pub fn signal_descendants(_root: Pid, _signal: Signal) {}

/// The files that a child looks for cannot be seen here.
pub fn watching_lookups<T: Send>(_: impl FnOnce() -> T + Send) -> Option<(T, Vec<PathBuf>)> {
    None
}

pub struct Tree;

impl Tree {
    pub fn new(_root: Pid, _pipes: &Pipes, _cell: Option<&Cell>) -> Tree {
        Tree
    }

    pub fn sample(&self) -> Sample {
        Sample::default()
    }

    pub fn is_busy(&self) -> bool {
        false
    }

    pub fn reader(&self) -> Option<Reader> {
        Some(Reader::Hidden)
    }

    pub fn root_has_exited(&mut self) {}

    pub fn end_the_rest(&self) {}
}

/// There is none here, and so no cell either.
#[derive(Debug)]
pub enum Sandbox {}

#[derive(Clone, Debug)]
pub enum Cell {}

impl Sandbox {
    pub fn new(_: &Policy) -> Result<Arc<Sandbox>, NoSandbox> {
        Err(NoSandbox::NotLinux)
    }

    pub fn protections(&self) -> String {
        match *self {}
    }

    pub fn cell(self: &Arc<Sandbox>, _: Option<&Path>) -> io::Result<Cell> {
        match **self {}
    }

    pub fn temporary_root(&self) -> PathBuf {
        match *self {}
    }
}

impl Cell {
    pub fn bounds(&self) -> Bounds {
        match *self {}
    }

    pub fn temporary_root(&self) -> PathBuf {
        match *self {}
    }

    pub fn hand_over(&self, _: &Path) -> io::Result<()> {
        match *self {}
    }

    pub fn confine(&self, _: &mut Command, _: Confinement, _: [BorrowedFd; 3]) -> io::Result<()> {
        match *self {}
    }
}
