//! The fast reference: compiles a program to bytecode, runs it, and proves divergence.

mod code;
mod compile;
mod reference;
#[cfg(test)]
mod tests;
mod vm;

pub use reference::Reference;
