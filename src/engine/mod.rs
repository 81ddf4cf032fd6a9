//! The fast reference: compiles a program to bytecode, runs it, and proves divergence.

mod code;
mod compile;
mod fast;
mod prover;
mod reference;
mod registers;
#[cfg(test)]
mod tests;
mod vm;

pub use prover::Explanation;
pub use reference::{Configuration, Reference};
