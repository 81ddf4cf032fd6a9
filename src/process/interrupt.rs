//! Ctrl-C and its relatives. They set a flag, so that each run can clean up on its way out.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, LazyLock};
use std::thread;
use std::time::Duration;

use signal_hook::consts::{SIGALRM, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP};

use super::{Error, failed_to};

static SIGNAL: LazyLock<Arc<AtomicUsize>> = LazyLock::new(Arc::default);

/// From now on, these signals no longer end the process; whoever waits must look at [`signal`].
pub fn catch() -> Result<(), Error> {
    for number in [SIGINT, SIGTERM, SIGHUP, SIGQUIT] {
        // A shell ignores SIGINT for whatever it starts in the background,
        // which is no wish of the user's.
        if !is_ignored(number) || number == SIGINT {
            signal_hook::flag::register_usize(number, SIGNAL.clone(), number as usize)
                .map_err(failed_to("handle signals"))?;
        }
    }
    if !is_ignored(SIGTSTP) {
        super::suspend::pass_on().map_err(failed_to("handle signals"))?;
    }
    Ok(())
}

/// After `time`, everything stops as if for a signal.
pub fn set_deadline(time: Duration) -> Result<(), Error> {
    let ring = move || {
        thread::sleep(time);
        // A real signal that came first must keep its exit status.
        let _ = SIGNAL.compare_exchange(0, SIGALRM as usize, Ordering::Relaxed, Ordering::Relaxed);
    };
    thread::Builder::new().spawn(ring).map(drop).map_err(failed_to("start a thread"))
}

/// The signal that has asked us to stop, if any.
pub fn signal() -> Option<u8> {
    u8::try_from(SIGNAL.load(Ordering::Relaxed)).ok().filter(|&number| number != 0)
}

/// Whether our parent, such as `nohup`, has asked for the signal to have no effect.
#[allow(unsafe_code)]
fn is_ignored(number: i32) -> bool {
    // SAFETY: all zeroes is a valid `sigaction`, and with no new action the call only fills it in.
    unsafe {
        let mut current: libc::sigaction = std::mem::zeroed();
        libc::sigaction(number, std::ptr::null(), &mut current) == 0
            && current.sa_sigaction == libc::SIG_IGN
    }
}
