//! Conformance tests for interpreters of the While language with input and output.
//!
//! The interface is the `whilecheck` command, which the README and `docs/` describe. This library
//! exposes only its entry point.

// Data flows down this list: a module imports only from those above it.
mod text;

mod lang;

mod trace;

mod semantics;

mod engine;

mod analysis;

mod files;

mod yaml;

mod dialect;

mod suite;

mod golden;

mod process;

mod adapter;

mod harness;

mod probe;

mod report;

mod grade;

mod cli;

pub use cli::main;
