//! What POSIX alone can do: time is wall-clock time, blocking cannot be seen, and a descendant
//! that leaves the process group is out of reach.

use std::io;
use std::process::Child;
use std::time::Instant;

use rustix::process::Pid;
use rustix::pty::OpenptFlags;

use super::{Reader, Sample};
use crate::process::spawn::Pipes;

pub const SEES_INSIDE: bool = false;
pub const TERMINAL_FLAGS: OpenptFlags = OpenptFlags::empty();

pub struct Orphanage;

impl Orphanage {
    pub fn open() -> Orphanage {
        Orphanage
    }
}

pub fn register(spawn: impl FnOnce() -> io::Result<Child>) -> io::Result<Child> {
    spawn()
}

pub fn prepare_child() {}

pub struct Tree {
    started: Instant,
}

impl Tree {
    pub fn new(_root: Pid, _pipes: &Pipes) -> Tree {
        Tree { started: Instant::now() }
    }

    pub fn sample(&self) -> Sample {
        Sample { cpu: self.started.elapsed(), asleep: false }
    }

    pub fn reader(&self) -> Option<Reader> {
        None
    }

    pub fn root_has_exited(&mut self) {}

    pub fn end_the_rest(&self) {}
}
