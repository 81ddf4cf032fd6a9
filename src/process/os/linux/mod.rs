//! Watching a process tree through `/proc`.

mod access;
mod lookups;
mod procfs;
mod reading;
mod reaper;
mod sandbox;
mod syscall;
mod vfork;

use std::cell::{OnceCell, RefCell};
use std::os::fd::AsRawFd;
use std::time::Duration;

pub use lookups::watching_lookups;
use procfs::{Call, Pipe, ProcFiles, Process};
pub use reaper::{Reaper, prepare_child, register};
use rustix::fs::{Mode, OFlags};
use rustix::io::Errno;
use rustix::process::{Pid, Signal};
use rustix::pty::OpenptFlags;
pub use sandbox::{Cell, Sandbox};
pub use vfork::start_quickly;

use super::{Reader, Sample};
use crate::process::spawn::Pipes;

/// Whether CPU time and blocking can be observed on this system.
pub const SEES_INSIDE: bool = true;
/// Whether a terminal is known to work again once its child's end has been closed.
pub const REOPENS_TERMINALS: bool = true;
pub const TERMINAL_FLAGS: OpenptFlags = OpenptFlags::CLOEXEC;

/// Gives up the controlling terminal, and says whether there is none now. It is for a child
/// before its exec, and so only makes system calls.
#[allow(unsafe_code)]
pub fn leave_the_terminal() -> bool {
    let flags = OFlags::RDONLY | OFlags::NONBLOCK | OFlags::CLOEXEC;
    match rustix::fs::open(c"/dev/tty", flags, Mode::empty()) {
        // SAFETY: the descriptor is open, and this request takes no argument.
        Ok(terminal) => unsafe { libc::ioctl(terminal.as_raw_fd(), libc::TIOCNOTTY) == 0 },
        Err(error) => error == Errno::NXIO,
    }
}

/// Reaches the descendants that have left the root's process group too.
pub fn signal_descendants(root: Pid, signal: Signal) {
    let threads = procfs::threads_below(vec![Process(root.as_raw_pid())]);
    for process in threads.iter().filter(|it| it.is_main()).filter_map(|it| Pid::from_raw(it.id)) {
        // A failure means that it has ended.
        let _ = rustix::process::kill_process(process, signal);
    }
}

/// A child and its descendants.
pub struct Tree {
    root: Process,
    proc_files: OnceCell<Option<ProcFiles>>,
    threads: RefCell<reading::Threads>,
    /// Its user, if that is not ours.
    user: Option<u32>,
    exited: bool,
    stdin: Pipe,
    /// Stdout and stderr, which it is we who read.
    outputs: [Pipe; 2],
}

impl Tree {
    pub fn new(root: Pid, pipes: &Pipes, cell: Option<&Cell>) -> Tree {
        let root = Process(root.as_raw_pid());
        Tree {
            root,
            proc_files: OnceCell::new(),
            threads: RefCell::default(),
            user: cell.and_then(Cell::user),
            exited: false,
            stdin: Pipe::of(&pipes.stdin),
            outputs: [&pipes.stdout, &pipes.stderr].map(Pipe::of),
        }
    }

    pub fn sample(&self) -> Sample {
        let mut roots = vec![self.root];
        // Its survivors have become our children, and their time still belongs
        // to this run.
        if self.exited {
            roots.extend(reaper::of_group(self.root));
        }
        let (mut ticks, mut pages, mut threads, mut asleep) = (0, 0, 0, true);
        for thread in procfs::threads_below(roots) {
            threads += 1;
            // A process's own file has the total of its threads, so each
            // process is counted once.
            if let Some(stat) = thread.is_main().then(|| thread.process.stat()).flatten() {
                ticks += stat.cpu_ticks;
                pages += stat.resident_pages;
            }
            // A thread that waits for a core (R) or for the disk (D) is held
            // up, and not idle.
            asleep = asleep && thread.stat().is_none_or(|stat| !matches!(stat.state, 'R' | 'D'));
        }
        let cpu = Duration::from_millis(ticks * 1000 / rustix::param::clock_ticks_per_second());
        Sample {
            cpu: Some(cpu),
            asleep,
            memory: pages * rustix::param::page_size() as u64,
            threads,
        }
    }

    fn proc_files(&self) -> Option<&ProcFiles> {
        self.proc_files.get_or_init(|| ProcFiles::at(self.root)).as_ref()
    }

    /// Whether the thread that reads is running, or ready to. Until one has been seen to read, that
    /// is taken to be the first. This is cheap.
    pub fn is_busy(&self) -> bool {
        let first = || Some(self.proc_files()?.syscall()? == Call::Busy);
        access::as_user(self.user, || self.threads.borrow().is_reader_busy().or_else(first))
            == Some(true)
    }

    /// How the tree is blocked on stdin, if it is. The pipe must be empty.
    pub fn reader(&self) -> Option<Reader> {
        access::as_user(self.user, || reading::reader(self))
    }

    /// From here on, the root's descendants are found among our own children.
    pub fn root_has_exited(&mut self) {
        self.exited = true;
    }

    /// Ends whatever has outlived the root, which must have been reaped.
    pub fn end_the_rest(&self) {
        reaper::release(self.root);
    }
}
