//! Deciding that a process tree is really blocked on its stdin.
//!
//! One thread waiting on the pipe is not enough: in `cat | prog` there always is one. Every other
//! thread must be asleep as well, with no timer about to wake it, and all at the same instant.

use std::mem;

use super::Tree;
use super::procfs::{self, ProcFiles, Process, Thread, ThreadFiles};
use super::syscall::{Waiting, waiting};
use crate::process::os::Reader;

/// The threads of a tree, as the last look found them.
#[derive(Default)]
pub struct Threads {
    files: Vec<ThreadFiles>,
    /// The one that was last seen to wait for stdin.
    reader: Option<Thread>,
}

impl Threads {
    /// Brings the list up to date, and says whether it was so already.
    fn refresh(&mut self, root: Process) -> bool {
        let known = || self.files.iter().map(|it| it.thread);
        let own = root.threads();
        let is_one_process =
            known().eq(own.iter().copied()) && self.files.iter().all(ThreadFiles::is_childless);
        let now = if is_one_process { own } else { procfs::threads_below(vec![root]) };
        if known().eq(now.iter().copied()) {
            return true;
        }
        let mut old = mem::take(&mut self.files);
        let files = |thread| match old.iter().position(|it| it.thread == thread) {
            Some(at) => old.swap_remove(at),
            None => ThreadFiles::of(thread),
        };
        self.files = now.into_iter().map(files).collect();
        false
    }

    /// Whether the thread that last read is running, or ready to. `None` if none has been seen to.
    pub fn is_reader_busy(&self) -> Option<bool> {
        let reader = self.files.iter().find(|it| Some(it.thread) == self.reader)?;
        Some(reader.syscall()?.starts_with("running"))
    }
}

pub fn reader(tree: &Tree) -> Option<Reader> {
    let proc_files = tree.proc_files();
    let Some(call) = proc_files.and_then(ProcFiles::syscall) else { return Some(Reader::Hidden) };
    // Most interpreters have one thread, which settles it with no scan.
    match waiting(Some(call), tree.root, tree.stdin) {
        Waiting::No => return None,
        Waiting::ForStdin(reader) if proc_files.is_some_and(ProcFiles::is_alone) => {
            return Some(reader);
        }
        _ => {}
    }

    let threads = &mut *tree.threads.borrow_mut();
    if threads.is_reader_busy() == Some(true) {
        return None;
    }
    threads.refresh(tree.root);
    let first: Vec<_> =
        threads.files.iter().map(|files| sleeper(tree, files)).collect::<Option<_>>()?;
    let (thread, reader) =
        threads.files.iter().zip(&first).find_map(|(files, (waiting, _))| match waiting {
            Waiting::ForStdin(reader) => Some((files.thread, *reader)),
            _ => None,
        })?;
    threads.reader = Some(thread);
    let stranded = is_stranded(tree, thread.process, &threads.files);
    // A scan takes time, and one thread can wake another behind it. But a thread that is asleep in
    // two scans, and has not left a CPU in between, has slept throughout.
    let is_unchanged = |(files, (_, status)): (&ThreadFiles, _)| files.status() == Some(status);
    let has_slept = threads.refresh(tree.root) && threads.files.iter().zip(first).all(is_unchanged);
    has_slept.then_some(if stranded { Reader::Stranded } else { reader })
}

/// What a thread is waiting for, and its status just before. `None` if it is not waiting.
fn sleeper(tree: &Tree, files: &ThreadFiles) -> Option<(Waiting, (char, u64))> {
    let status @ (state, _) = files.status()?;
    let waiting = match state {
        'S' => waiting(files.syscall(), files.thread.process, tree.stdin),
        // A thread that has ended can wake no other.
        'Z' => Waiting::Otherwise,
        _ => Waiting::No,
    };
    (waiting != Waiting::No).then_some((waiting, status))
}

/// Whether what `reader` passes on can no longer reach anyone, through any number of relays.
fn is_stranded(tree: &Tree, reader: Process, threads: &[ThreadFiles]) -> bool {
    let processes = || {
        threads
            .iter()
            .map(|it| it.thread)
            .filter(|thread| thread.is_main())
            .map(|thread| thread.process)
    };
    let mut relay = reader;
    // A chain is no longer than the number of processes. A ring would otherwise
    // never end.
    for _ in processes() {
        let Some(pipe) = relay.pipe_at(1).filter(|pipe| !tree.outputs.contains(pipe)) else {
            return false;
        };
        match processes().find(|process| process.holds_read_end(pipe)) {
            Some(consumer) => relay = consumer,
            None => return true,
        }
    }
    false
}
