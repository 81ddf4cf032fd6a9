//! Conformance tests for interpreters of the While language with input and output.
//!
//! The `whilecheck` command, which the README describes, tests any binary. This library checks an
//! interpreter that is written in Rust, in the process of its own `cargo test`:
//!
//! ```
//! use whilecheck::{Conformance, Console, Stop};
//!
//! // This one knows a single variable, and no arithmetic.
//! fn interpret(program: &str, console: &mut Console) -> Result<(), Stop> {
//!     let mut x = 0_i64;
//!     for statement in program.split(';') {
//!         match statement.split_whitespace().collect::<Vec<_>>()[..] {
//!             ["input", "x"] => x = console.input()?,
//!             ["output", "x"] => console.output(x)?,
//!             ["while", "true", "do", "skip"] => loop {
//!                 console.tick()?;
//!             },
//!             _ => return Err(Stop::error(format!("cannot run {statement}"))),
//!         }
//!     }
//!     Ok(())
//! }
//!
//! // A whole interpreter would start from `Conformance::built_in()`.
//! let suite = Conformance::parse(
//!     "cases:
//!        - {name: echo, program: input x; output x, input: [7]}
//!        - {name: bottom, program: output x; while true do skip}
//!        - {name: sum, program: output 1 + 1}",
//! )?;
//! let report = suite.declare("bits: 64")?.check(interpret)?;
//! assert_eq!(report.failures().collect::<Vec<_>>(), ["suite/sum"], "{report}");
//! # Ok::<(), whilecheck::Error>(())
//! ```

// Data flows down this list: a module imports only from those above it.
mod text;

mod random;

mod lang;

mod trace;

mod semantics;

mod symbolic;

mod engine;

mod faults;

mod files;

mod dialect;

mod suite;

mod golden;

mod process;

mod parallel;

mod equivalence;

mod adapter;

mod harness;

mod diagnose;

mod probe;

mod job;

mod report;

mod grade;

mod api;

mod cli;

#[cfg(test)]
mod mangled;

pub use api::{Conformance, Console, Error, Report, Stop};
pub use cli::main;
