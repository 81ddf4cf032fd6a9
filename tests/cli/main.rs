//! The `whilecheck` command, run as a user would run it, against real child processes.

mod adapters;
mod builtin;
mod course;
mod daily;
mod docs;
mod downloads;
mod equivalence;
mod false_fails;
mod faults;
mod formats;
mod fuzz;
mod golden;
mod grade;
mod gradebooks;
mod html;
mod intake;
mod lockstep;
mod nothing_lost;
mod output;
mod platforms;
#[cfg(feature = "portable")]
mod portable;
mod probe;
mod processes;
mod protocols;
mod regrading;
mod release;
mod reports;
mod sandbox;
mod saved;
mod shards;
mod suites;
mod support;
mod trace;
mod transcript;
mod verdicts;
