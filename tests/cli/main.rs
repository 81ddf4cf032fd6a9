//! The `whilecheck` command, run as a user would run it, against real child processes.

mod adapters;
mod builtin;
mod daily;
mod docs;
mod equivalence;
mod golden;
mod html;
mod lockstep;
mod output;
#[cfg(feature = "portable")]
mod portable;
mod probe;
mod processes;
mod protocols;
mod reports;
mod shards;
mod suites;
mod support;
mod trace;
mod verdicts;
