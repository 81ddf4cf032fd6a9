//! The values of terms, once their unknowns are known.

use std::collections::HashMap;

use super::{Node, Term, Terms, Unknown};
use crate::lang::Int;

/// Some terms, made ready to be computed many times.
pub struct Evaluator {
    /// Their operands are places in this list.
    nodes: Vec<Node>,
    roots: Vec<usize>,
}

impl Evaluator {
    pub fn new(terms: &Terms, roots: &[Term]) -> Evaluator {
        let parts = terms.parts(roots);
        let places: HashMap<_, _> = parts.iter().zip(0..).collect();
        let renumber = |&part| match terms.node(part) {
            Node::Apply(op, operands) => {
                Node::Apply(op, operands.iter().map(|it| Term(places[it])).collect())
            }
            leaf => leaf,
        };
        Evaluator {
            nodes: parts.iter().map(renumber).collect(),
            roots: roots.iter().map(|root| places[root] as usize).collect(),
        }
    }

    /// The value of each term, with 1 and 0 for truths. `None` if some part is too large.
    pub fn values(&self, value: impl Fn(Unknown) -> Int) -> Option<Vec<Int>> {
        let mut values: Vec<Int> = Vec::with_capacity(self.nodes.len());
        for node in &self.nodes {
            values.push(match node {
                Node::Bool(truth) => Int::from_truth(*truth),
                Node::Int(value) => value.clone(),
                Node::Unknown(unknown) => value(*unknown),
                Node::Apply(op, operands) => op.compute(|at| &values[operands[at].0 as usize])?,
            });
        }
        Some(self.roots.iter().map(|&root| values[root].clone()).collect())
    }
}
