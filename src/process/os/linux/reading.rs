//! Deciding that a process tree is really blocked on its stdin.
//!
//! One thread waiting on the pipe is not enough: in `cat | prog` there always is one. Every other
//! thread must be asleep as well, with no timer about to wake it, and all at the same instant.

use super::Tree;
use super::procfs::{self, ProcFiles, Process, Thread};
use super::syscall::{Waiting, waiting, waiting_in};
use crate::process::os::Reader;

#[derive(PartialEq)]
struct Sleeper {
    thread: Thread,
    waiting: Waiting,
    switches: u64,
}

pub fn reader(tree: &Tree) -> Option<Reader> {
    let proc_files = tree.proc_files();
    let Some(call) = proc_files.and_then(ProcFiles::syscall) else { return Some(Reader::Hidden) };
    // Most interpreters have one thread, which settles it with no scan.
    match waiting_in(Some(call), tree.root, tree.stdin) {
        Waiting::No => return None,
        Waiting::ForStdin(reader) if proc_files.is_some_and(ProcFiles::is_alone) => {
            return Some(reader);
        }
        _ => {}
    }

    let threads = procfs::threads_below(vec![tree.root]);
    let first = sleepers(tree, &threads)?;
    let (process, reader) = first.iter().find_map(|sleeper| match sleeper.waiting {
        Waiting::ForStdin(reader) => Some((sleeper.thread.process, reader)),
        _ => None,
    })?;
    let stranded = is_stranded(tree, process, &threads);
    // A scan takes time, and one thread can wake another behind it. But a thread that is asleep in
    // two scans, and has not left a CPU in between, has slept throughout.
    let second = sleepers(tree, &procfs::threads_below(vec![tree.root]))?;
    (first == second).then_some(if stranded { Reader::Stranded } else { reader })
}

/// What each thread is waiting for, or `None` if any is not waiting.
fn sleepers(tree: &Tree, threads: &[Thread]) -> Option<Vec<Sleeper>> {
    let sleeper = |&thread: &Thread| {
        let (state, switches) = thread.status()?;
        let waiting = match state {
            'S' => waiting(thread, tree.stdin),
            // A thread that has ended can wake no other.
            'Z' => Waiting::Otherwise,
            _ => Waiting::No,
        };
        (waiting != Waiting::No).then_some(Sleeper { thread, waiting, switches })
    };
    threads.iter().map(sleeper).collect()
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
