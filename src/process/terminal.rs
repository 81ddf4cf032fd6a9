//! The pseudo-terminals that children print to.

use std::ffi::CString;
use std::os::fd::OwnedFd;
use std::sync::{Mutex, PoisonError};

use rustix::fs::{Mode, OFlags};
use rustix::io::{FdFlags, Result};
use rustix::pty::{self, OpenptFlags};
use rustix::termios::{self, OptionalActions, QueueSelector};

use super::os;

/// Making a terminal and taking it down costs a tenth of a short run, so they are used again.
static SPARE: Mutex<Vec<Terminal>> = Mutex::new(Vec::new());

/// A terminal that passes bytes through unchanged.
pub struct Terminal {
    ours: OwnedFd,
    /// The path of the child's end.
    path: CString,
}

impl Terminal {
    /// One that no child has had.
    pub fn new() -> Result<Terminal> {
        let ours = pty::openpt(OpenptFlags::RDWR | OpenptFlags::NOCTTY | os::TERMINAL_FLAGS)?;
        // Not every system takes the flag at the opening. Without it, a sibling would hold this
        // terminal open.
        rustix::io::fcntl_setfd(&ours, FdFlags::CLOEXEC)?;
        pty::grantpt(&ours)?;
        pty::unlockpt(&ours)?;
        Ok(Terminal { path: pty::ptsname(&ours, Vec::new())?, ours })
    }

    /// One that an earlier child has finished with, if there is any.
    pub fn spare() -> Option<Terminal> {
        let spare = SPARE.lock().unwrap_or_else(PoisonError::into_inner).pop()?;
        termios::tcflush(&spare.ours, QueueSelector::IFlush).ok().map(|()| spare)
    }

    /// Our end and the child's end.
    pub fn ends(&self) -> Result<(OwnedFd, OwnedFd)> {
        let flags = OFlags::RDWR | OFlags::NOCTTY | OFlags::CLOEXEC;
        let theirs = rustix::fs::open(&self.path, flags, Mode::empty())?;
        let mut settings = termios::tcgetattr(&theirs)?;
        // Otherwise the terminal would turn each line break into two characters.
        settings.make_raw();
        termios::tcsetattr(&theirs, OptionalActions::Now, &settings)?;
        Ok((rustix::io::fcntl_dupfd_cloexec(&self.ours, 0)?, theirs))
    }

    /// Keeps it for a later child. No process may have the child's end open any more.
    pub fn keep(self) {
        if os::REOPENS_TERMINALS {
            SPARE.lock().unwrap_or_else(PoisonError::into_inner).push(self);
        }
    }
}
