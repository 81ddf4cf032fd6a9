//! Proofs of silent divergence, with no external solver and no clock.
//!
//! A proof is an *invariant*: a set of configurations that holds the current one, that each turn
//! of a loop maps into itself, and from which no turn can do I/O, end, or be undefined. Finding one
//! is guesswork; believing one is not:
//!
//! | trusted | job | | untrusted | job |
//! |---|---|---|---|---|
//! | `poly`, `fact` | what invariants are made of | | `slice` | what can be ignored |
//! | `solver`, `linear` | refuting a set of facts | | `guess` | facts true of some sample turns |
//! | `region`, `paths` | what one turn can do | | `search` | dropping facts until the rest hold |
//! | `invariant` | the check | | `explain` | wording the result |
//!
//! Begin with `invariant`. `poly`, `fact`, `solver` and `linear` are in [`crate::symbolic`].

mod explain;
mod guess;
mod invariant;
mod paths;
mod region;
mod search;
mod slice;
#[cfg(test)]
mod tests;

pub use explain::Explanation;
pub use search::{Proof, prove};
