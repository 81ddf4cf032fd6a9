//! The fast reference: compiles a program to bytecode, runs it, and proves divergence.

mod code;
mod compile;
mod prover;
mod reference;
#[cfg(test)]
mod tests;
mod vm;

pub use prover::Explanation;
pub use reference::{Configuration, Reference};
