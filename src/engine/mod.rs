//! The fast reference: compiles a program to bytecode, runs it, and proves divergence.
//!
//! Begin with `reference`, which is all that most callers use. `code` explains how delays are
//! counted.

mod choice;
mod code;
mod compile;
mod fast;
mod prover;
mod reference;
mod registers;
#[cfg(test)]
mod tests;
mod tree;
mod vm;

pub use choice::{Engine, Execution};
pub use prover::Explanation;
pub use reference::{Configuration, Reference};
pub use tree::{Branch, Tree};
