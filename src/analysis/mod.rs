//! Questions about programs (their traces, trees and equivalence), and the means of finding faults.

mod candidates;
mod engines;
mod equivalence;
pub mod faults;
pub mod generate;
mod random;
mod shrink;
mod tree;

pub use engines::Engine;
pub use equivalence::{Comparison, Difference, Equivalence, Gap, Reach};
pub use shrink::{Specimen, Trial};
pub use tree::{Branch, Tree};
