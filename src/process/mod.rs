//! Child processes: starting them, watching them, timing them and leaving none behind.
//!
//! This module knows nothing of While, and holds all the `unsafe` code.
//!
//! Begin with [`Child::wait`]. `clock` says what counts as time, and `os` is all that differs
//! between systems.

mod child;
mod clock;
pub mod interrupt;
mod os;
mod policy;
mod scratch;
mod slots;
mod spawn;
pub mod step;
mod streams;
mod suspend;
mod terminal;

use std::io;

pub use child::{Child, Exit, Wake, Watch};
pub use clock::Usage;
pub use os::{Cell, Reaper, SEES_INSIDE, Sandbox, watching_lookups};
pub use policy::{Bounds, Policy};
pub use scratch::{Scratch, ScratchPool, copy_folder};
pub use slots::Slots;
pub use spawn::{Confinement, Spawn, Stdout};

/// A failure of ours, which says nothing about the child.
#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error("cannot start `{program}`: {cause}")]
    Start { program: String, cause: io::Error },
    #[error("cannot {0}: {1}")]
    System(&'static str, io::Error),
    #[error("the process is neither getting CPU time nor sleeping")]
    Stalled,
    #[error("interrupted")]
    Interrupted,
}

/// Labels a system error with what was being attempted.
fn failed_to<E: Into<io::Error>>(action: &'static str) -> impl Fn(E) -> Error {
    move |error| Error::System(action, error.into())
}
