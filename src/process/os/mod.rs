//! The one seam between Linux, where `/proc` shows what a child is doing, and other Unix systems.
//!
//! The `portable` feature selects the portable side on Linux too, to test it.

use std::time::Duration;

#[cfg_attr(
    all(target_os = "linux", target_pointer_width = "64", not(feature = "portable")),
    path = "linux/mod.rs"
)]
#[cfg_attr(
    not(all(target_os = "linux", target_pointer_width = "64", not(feature = "portable"))),
    path = "portable.rs"
)]
mod system;

pub use system::{
    Cell, REOPENS_TERMINALS, Reaper, SEES_INSIDE, Sandbox, TERMINAL_FLAGS, Tree,
    leave_the_terminal, prepare_child, register, signal_descendants, start_quickly,
    watching_lookups,
};

/// How a process tree is waiting on its stdin.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(dead_code, reason = "on the portable side, every reader is hidden")]
pub enum Reader {
    /// In a read, which nothing but input will end.
    Blocking,
    /// In an event loop that has stdin among its sources.
    Polling,
    /// In a relay such as the `cat` of `cat | prog`, whose consumer has gone.
    Stranded,
    /// We may not look, so it may be waiting or not.
    Hidden,
}

/// One look at a process tree.
#[derive(Default)]
pub struct Sample {
    /// All the CPU time that it has used, where that can be seen.
    pub cpu: Option<Duration>,
    /// No thread is running, or ready to.
    pub asleep: bool,
    /// Resident memory, in bytes.
    pub memory: u64,
    pub threads: u64,
}
