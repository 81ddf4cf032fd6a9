//! Ctrl-Z. Children have process groups of their own, so the terminal stops only us. Left running, they
//! would use up their time while nobody answers them.

use std::sync::{Mutex, MutexGuard, Once, PoisonError, RwLock};
use std::{io, thread};

use rustix::process::{Pid, Signal};
use signal_hook::consts::SIGTSTP;
use signal_hook::iterator::Signals;

use super::os;

/// The children that have been started, and not yet reaped.
static CHILDREN: Mutex<Vec<Pid>> = Mutex::new(Vec::new());
/// Held for reading while a child starts, so that none is missed.
static STARTING: RwLock<()> = RwLock::new(());

fn children() -> MutexGuard<'static, Vec<Pid>> {
    CHILDREN.lock().unwrap_or_else(PoisonError::into_inner)
}

/// From now on, the children stop and go on when we do.
pub fn pass_on() -> io::Result<()> {
    static ONCE: Once = Once::new();
    let mut result = Ok(());
    ONCE.call_once(|| {
        result = Signals::new([SIGTSTP]).and_then(|mut signals| {
            thread::Builder::new()
                .spawn(move || signals.forever().for_each(|_| suspend()))
                .map(drop)
        });
    });
    result
}

fn suspend() {
    let (_starting, children) = (STARTING.write(), children());
    let send = |signal| {
        for &child in children.iter() {
            // A failure means that the group has ended.
            let _ = rustix::process::kill_process_group(child, signal);
            os::signal_descendants(child, signal);
        }
    };
    send(Signal::STOP);
    // This returns once we have been told to go on.
    let _ = signal_hook::low_level::emulate_default_handler(SIGTSTP);
    send(Signal::CONT);
}

/// Starts a child that is to stop when we do.
pub fn register(start: impl FnOnce() -> io::Result<Pid>) -> io::Result<Pid> {
    let _starting = STARTING.read();
    start().inspect(|&child| children().push(child))
}

/// Must come before the child is reaped, when its id may go to a stranger.
pub fn forget(child: Pid) {
    children().retain(|&other| other != child);
}
