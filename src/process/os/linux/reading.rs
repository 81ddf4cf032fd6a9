//! Deciding that a process tree is really blocked on its stdin.
//!
//! One thread waiting on the pipe is not enough: in `cat | prog` there always is one. Every other
//! thread must be asleep as well, with no timer about to wake it, and all at the same instant.

use std::mem;

use super::Tree;
use super::procfs::{self, Call, ProcFiles, Process, Thread, ThreadFiles};
use super::syscall::{Waiting, waiting};
use crate::process::os::Reader;

/// The threads of a tree, as the last look found them.
#[derive(Default)]
pub struct Threads {
    all: Vec<Watched>,
    /// The one that was last seen to wait for stdin.
    reader: Option<Thread>,
}

struct Watched {
    files: ThreadFiles,
    /// What it was found asleep in, which holds for as long as it has had no more turns.
    sleep: Option<Sleep>,
}

#[derive(Clone, Copy)]
struct Sleep {
    turns: u64,
    waiting: Waiting,
}

impl Watched {
    /// `None` if it is not waiting.
    fn look(&mut self, tree: &Tree) -> Option<Sleep> {
        let (files, turns) = (&self.files, self.files.turns()?);
        self.sleep = self.sleep.filter(|sleep| sleep.turns == turns).or_else(|| {
            let waiting = match files.thread.stat()?.state {
                'S' => waiting(files.syscall(), files.thread.process, tree.stdin),
                // A thread that has ended can wake no other.
                'Z' => Waiting::Otherwise,
                _ => Waiting::No,
            };
            (waiting != Waiting::No).then_some(Sleep { turns, waiting })
        });
        self.sleep
    }

    /// Whether it has had no turn since the last look, and is not about to.
    fn is_still_asleep(&self) -> bool {
        // Where its system call may not be read, only its state shows that it has been woken.
        let is_woken = match self.files.syscall() {
            Some(call) => call == Call::Busy,
            None => self.files.thread.stat().is_none_or(|stat| !matches!(stat.state, 'S' | 'Z')),
        };
        !is_woken && self.sleep.is_some_and(|sleep| Some(sleep.turns) == self.files.turns())
    }
}

impl Threads {
    fn are(&self, threads: &[Thread]) -> bool {
        self.all.iter().map(|it| &it.files.thread).eq(threads)
    }

    /// Whether the list still has every thread below `root`.
    fn is_whole(&self, root: Process) -> bool {
        let is_one_process =
            self.all.iter().all(|it| it.files.is_childless()) && self.are(&root.threads());
        is_one_process || self.are(&procfs::threads_below(vec![root]))
    }

    fn renew(&mut self, root: Process) {
        let mut old = mem::take(&mut self.all);
        let watched = |thread| match old.iter().position(|it| it.files.thread == thread) {
            Some(at) => old.swap_remove(at),
            None => Watched { files: ThreadFiles::of(thread), sleep: None },
        };
        self.all = procfs::threads_below(vec![root]).into_iter().map(watched).collect();
    }

    /// What each thread waits for, if all of them were asleep at one instant.
    fn at_rest(&mut self, tree: &Tree) -> Option<Vec<(Thread, Waiting)>> {
        let look = |it: &mut Watched| Some((it.files.thread, it.look(tree)?.waiting));
        let seen = self.all.iter_mut().map(look).collect::<Option<Vec<_>>>()?;
        // A scan takes time, and one thread can wake another behind it. But a thread that is asleep
        // in two scans, and has had no turn in between, has slept throughout.
        (self.is_whole(tree.root) && self.all.iter().all(Watched::is_still_asleep)).then_some(seen)
    }

    /// Whether the thread that last read is running, or ready to. `None` if none has been seen to.
    pub fn is_reader_busy(&self) -> Option<bool> {
        let reader = self.all.iter().find(|it| Some(it.files.thread) == self.reader)?;
        Some(reader.files.syscall() == Some(Call::Busy))
    }
}

pub fn reader(tree: &Tree) -> Option<Reader> {
    let proc_files = tree.proc_files();
    let Some(call) = proc_files.and_then(ProcFiles::syscall) else { return Some(Reader::Hidden) };
    // Most interpreters have one thread, which settles it with no scan.
    match waiting(Some(call), tree.root, tree.stdin) {
        Waiting::No => return None,
        _ if !proc_files.is_some_and(ProcFiles::is_alone) => {}
        Waiting::ForStdin(reader) => return Some(reader),
        Waiting::Otherwise => return None,
    }

    let threads = &mut *tree.threads.borrow_mut();
    if threads.is_reader_busy() == Some(true) {
        return None;
    }
    // The threads are seldom other than last time, and listing them is most of the cost.
    let seen = threads.at_rest(tree).or_else(|| {
        threads.renew(tree.root);
        threads.at_rest(tree)
    })?;
    let (thread, reader) = seen.iter().find_map(|(thread, waiting)| match waiting {
        Waiting::ForStdin(reader) => Some((*thread, *reader)),
        _ => None,
    })?;
    threads.reader = Some(thread);
    let all = Vec::from_iter(seen.iter().map(|(thread, _)| *thread));
    Some(if is_stranded(tree, thread.process, &all) { Reader::Stranded } else { reader })
}

/// Whether what `reader` passes on can no longer reach anyone, through any number of relays.
fn is_stranded(tree: &Tree, reader: Process, threads: &[Thread]) -> bool {
    let processes =
        || threads.iter().filter(|thread| thread.is_main()).map(|thread| thread.process);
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
