//! The fast reference: compiles a program to bytecode, runs it, and proves divergence.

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

pub use choice::Engine;
pub use prover::Explanation;
pub use reference::{Configuration, Reference};
pub use tree::{Branch, Tree};
