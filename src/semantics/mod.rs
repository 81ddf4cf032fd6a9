//! The paper, executable: Nakata and Uustalu, *Resumptions, Weak Bisimilarity and Big-Step
//! Semantics for While with Interactive I/O* (SOS 2010).
//!
//! Each semantics is one file, with a match arm for each rule. They share the syntax, states and
//! expressions that the paper takes as given, and nothing else: not with each other, and not with
//! the engine. They are written to be read, and the engine is tested against them.
//!
//! Begin with `resumption`, and then `big_step`.

mod big_step;
mod classical;
mod delay_free;
mod given;
#[cfg(test)]
pub mod notions;
mod resumption;
mod small_step;

pub use big_step::BigStep;
pub use classical::Classical;
pub use delay_free::DelayFree;
pub use given::{Phrase, Sigma};
pub use resumption::Driven;
pub use small_step::SmallStep;
