//! Questions about programs that the engines answer: their traces, their trees, their equivalence.

mod candidates;
mod engines;
mod equivalence;
mod tree;

pub use engines::Engine;
pub use equivalence::{Comparison, Difference, Equivalence, Gap, Reach};
pub use tree::{Branch, Tree};
