//! The `whilecheck` command, run as a user would run it, against real child processes.

mod builtin;
mod docs;
mod equivalence;
mod lockstep;
mod output;
#[cfg(feature = "portable")]
mod portable;
mod processes;
mod protocols;
mod suites;
mod support;
mod trace;
mod verdicts;
