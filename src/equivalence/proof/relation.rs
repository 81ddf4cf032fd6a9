//! What a proof is, and what must be checked before it is believed.
//!
//! The relation holds at the start and is kept by every segment, and it rules out each hazard. So
//! whenever both programs come to an event, it is the same event. What remains is that one might wait
//! at an event while the other is silent for ever. The measures rule that out: each side moves again and
//! again, so an endless silence on one side is one on both.

use std::collections::BTreeMap;

use super::automaton::Path;
use super::graph::Graph;
use super::product::{Hazard, Position, Product};
use crate::symbolic::{Term, Terms};

/// What holds of the two states at each cut. A cut that is not here is claimed never to be reached.
pub type Facts = BTreeMap<Position, Vec<Term>>;

/// For each cut, numbers that fall in lexicographic order while one side rests. A negative one counts as -1.
pub type Measure = BTreeMap<Position, Vec<Term>>;

#[derive(Clone)]
pub struct Relation {
    pub facts: Facts,
    /// By the side that rests.
    pub measures: [Measure; 2],
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Claim {
    Avoids(Hazard),
    NeverReaches(Position),
    Establishes(Position, Term),
    /// This side does not rest for ever.
    Resumes(usize),
}

/// A claim about what follows a cut.
#[derive(Clone, Copy)]
pub struct Obligation {
    pub from: Position,
    pub claim: Claim,
    /// How it would be false. It must contradict the facts at the cut.
    pub violation: Term,
}

impl Obligation {
    /// The formula that must have no solution.
    pub fn formula(&self, facts: &[Term], terms: &Terms) -> Term {
        terms.and(terms.all(facts.iter().copied()), self.violation)
    }
}

impl Relation {
    /// If all of these hold, the programs are bisimilar.
    pub fn obligations(&self, graph: &mut Graph) -> Vec<Obligation> {
        assert!(
            self.facts.get(&Position::START).is_some_and(Vec::is_empty),
            "nothing is assumed at the start"
        );
        let (product, mut obligations) = (graph.product, Vec::new());
        let terms = product.terms();
        for &from in self.facts.keys() {
            let mut require =
                |claim, violation| obligations.push(Obligation { from, claim, violation });
            let segment = graph.segment(from);
            for &(hazard, condition) in &segment.hazards {
                require(Claim::Avoids(hazard), condition);
            }
            for (&to, path) in &segment.edges {
                let Some(facts) = self.facts.get(&to) else {
                    require(Claim::NeverReaches(to), path.guard);
                    continue;
                };
                for (&fact, after) in facts.iter().zip(product.after(path, facts)) {
                    require(Claim::Establishes(to, fact), terms.and(path.guard, terms.not(after)));
                }
                for (side, measure) in self.measures.iter().enumerate() {
                    require(Claim::Resumes(side), stalls(product, measure, side, (from, to, path)));
                }
            }
        }
        obligations.retain(|obligation| obligation.violation != Term::FALSE);
        obligations
    }
}

/// Whether an edge is taken with `side` at rest, and `measure` does not fall.
fn stalls(
    product: &Product,
    measure: &Measure,
    side: usize,
    (from, to, path): (Position, Position, &Path),
) -> Term {
    let terms = product.terms();
    let [before, after] = [from, to].map(|cut| measure.get(&cut).cloned().unwrap_or_default());
    let falls = before.into_iter().zip(product.after(path, &after)).rev().fold(
        Term::FALSE,
        |later, (old, new)| {
            terms.or(falls(terms, old, new), terms.and(terms.not(rises(terms, old, new)), later))
        },
    );
    terms.all([path.guard, product.rests(path, side), terms.not(falls)])
}

pub fn falls(terms: &Terms, old: Term, new: Term) -> Term {
    terms.and(terms.at_most(Term::ZERO, old), terms.less(new, old))
}

pub fn rises(terms: &Terms, old: Term, new: Term) -> Term {
    falls(terms, new, old)
}
