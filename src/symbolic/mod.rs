//! Reasoning about integers that are not known yet: polynomials, facts about them, and a small
//! solver that refutes a set of facts or shows that they entail another.
//!
//! Where polynomials and conjunctions are not enough there are [`Terms`], which `smtlib` can put to
//! another solver. It knows nothing of programs, so both provers use it. Begin with [`Fact`], then
//! `solver`, and then `guess`.

pub mod cases;
mod evaluate;
mod fact;
pub mod guess;
mod linear;
mod poly;
mod simplify;
pub mod smtlib;
pub mod solver;
mod term;

pub use evaluate::Evaluator;
pub use fact::Fact;
pub use poly::{Monomial, Poly, Unknown};
pub use term::{Node, Op, Term, Terms};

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
    pub fn spend(&mut self, units: usize) -> Option<()> {
        self.0 = self.0.saturating_sub(units as u64);
        (self.0 > 0).then_some(())
    }
}
