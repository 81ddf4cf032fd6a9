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

mod explain;
mod fact;
mod guess;
mod invariant;
mod linear;
mod paths;
mod poly;
mod region;
mod search;
mod slice;
mod solver;
#[cfg(test)]
mod tests;

pub use explain::Explanation;
pub use search::{Proof, prove};

/// A budget, in units of roughly one operation on a coefficient. Counting work instead of time
/// makes the same proofs succeed on every machine.
#[derive(Debug)]
pub struct Effort(u64);

impl Effort {
    /// What one wholehearted attempt may cost.
    pub const FULL: u64 = 4_000_000;

    pub fn new(units: u64) -> Effort {
        Effort(units)
    }

    pub fn left(&self) -> u64 {
        self.0
    }

    /// Pays for `units` of work. `None` once the budget is gone, and nothing more can be concluded.
    fn spend(&mut self, units: usize) -> Option<()> {
        self.0 = self.0.saturating_sub(units as u64);
        (self.0 > 0).then_some(())
    }
}
