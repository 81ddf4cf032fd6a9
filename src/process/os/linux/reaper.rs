//! Finding the descendants that outlive a child, wherever they have moved.
//!
//! Each child is a subreaper, so while it lives nothing can leave its tree. We are one too, so when
//! it ends its survivors become our children. Any child of ours that we did not start is therefore
//! left over from a run that has ended.

use std::io;
use std::sync::{Mutex, MutexGuard, PoisonError, RwLock};

use rustix::process::{Pid, Signal, WaitOptions};

use super::procfs::{Process, Thread};

/// The children that are not leftovers: those of live runs, and any that we inherited.
static KNOWN: Mutex<Vec<Process>> = Mutex::new(Vec::new());
/// Whether an [`Reaper`] is open. Held for reading from a fork until the child is known, and
/// for writing while leftovers are ended.
static ADOPTING: RwLock<bool> = RwLock::new(false);

fn known() -> MutexGuard<'static, Vec<Process>> {
    KNOWN.lock().unwrap_or_else(PoisonError::into_inner)
}

/// While this exists, the process adopts and ends what its runs leave behind. It must then start
/// children in no other way, since they would be taken for leftovers.
pub struct Reaper(());

impl Reaper {
    pub fn open() -> Reaper {
        known().extend(our_children());
        let adopting =
            rustix::process::set_child_subreaper(Some(rustix::process::getpid())).is_ok();
        *ADOPTING.write().unwrap_or_else(PoisonError::into_inner) = adopting;
        Reaper(())
    }
}

impl Drop for Reaper {
    /// The kernel's list of children can skip one while another is being reaped. Now none is.
    fn drop(&mut self) {
        end_leftovers();
        *ADOPTING.write().unwrap_or_else(PoisonError::into_inner) = false;
    }
}

/// Starts a child that is not to be taken for a leftover.
pub fn register(spawn: impl FnOnce() -> io::Result<Pid>) -> io::Result<Pid> {
    let _starting = ADOPTING.read().unwrap_or_else(PoisonError::into_inner);
    let child = spawn()?;
    known().push(Process(child.as_raw_pid()));
    Ok(child)
}

/// Runs in the child, between fork and exec. Both settings survive the exec, and a kernel that
/// refuses them costs only the tidying up.
pub fn prepare_child() {
    let _ = rustix::process::set_child_subreaper(Some(rustix::process::getpid()));
    let _ = rustix::process::set_parent_process_death_signal(Some(Signal::KILL));
}

/// The survivors of `root` that are still in its group.
pub fn of_group(root: Process) -> Vec<Process> {
    let belongs =
        |child: &Process| *child != root && child.stat().is_some_and(|stat| stat.group == root);
    our_children().into_iter().filter(belongs).collect()
}

/// Forgets `root`, and ends its survivors.
pub fn release(root: Process) {
    let mut known = known();
    if let Some(index) = known.iter().position(|&process| process == root) {
        known.swap_remove(index);
    }
    drop(known);
    // Ending them stops every other thread from starting a child, so it is
    // first asked whether there are any.
    if !leftovers().is_empty() {
        end_leftovers();
    }
}

fn end_leftovers() {
    let adopting = ADOPTING.write().unwrap_or_else(PoisonError::into_inner);
    // Each round hands us the children of those that it ended.
    while *adopting && let doomed @ [_, ..] = leftovers().as_slice() {
        for &process in doomed {
            let Some(pid) = Pid::from_raw(process.0) else { continue };
            // An unreaped child's id is not reused, so neither signal can reach a stranger.
            let _ = rustix::process::kill_process_group(pid, Signal::KILL);
            if rustix::process::kill_process(pid, Signal::KILL).is_ok() {
                let _ = rustix::process::waitpid(Some(pid), WaitOptions::empty());
            } else {
                // We may not signal it, and waiting for it would never end.
                known().push(process);
            }
        }
    }
}

fn leftovers() -> Vec<Process> {
    let mut children = our_children();
    let known = known().clone();
    // Runs have groups of their own, so what is in ours came from whoever started us. What is in
    // a live run's group may still be writing its output.
    let is_spared = |group| {
        known.contains(&group) || Process::ourselves().stat().is_some_and(|us| us.group == group)
    };
    children.retain(|child| {
        !known.contains(child) && child.stat().is_some_and(|stat| !is_spared(stat.group))
    });
    children
}

/// Those that we have adopted or inherited: the kernel gives them to a process's first thread.
fn our_children() -> Vec<Process> {
    let process = Process::ourselves();
    process.children(&[Thread { process, id: process.0 }])
}
