//! The paper's predicates and relations on resumptions, and its lemmas as property tests.
//!
//! None of them is decidable, so each answers yes, no or unknown within a [`Bound`]. A `no` is a
//! counterexample. A `yes` is a finished derivation, with "for all inputs" read as "for all of the
//! bound's values".

mod bisimilarity;
mod lemmas;
mod normal_form;
mod predicates;

use std::collections::{HashSet, VecDeque};
use std::hash::Hash;

pub use bisimilarity::{strongly_bisimilar, weakly_bisimilar};

use crate::lang::Int;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Answer {
    Yes,
    No,
    Unknown,
}

impl Answer {
    pub fn contradicts(self, other: Answer) -> bool {
        self != other && self != Answer::Unknown && other != Answer::Unknown
    }
}

pub struct Bound {
    /// The inputs to try.
    pub values: Vec<Int>,
    /// The most delays in an inductive derivation.
    pub fuel: u64,
    /// The most distinct goals in a coinductive one.
    pub goals: usize,
}

/// The premises of the rule that applies to a goal, or the answer if no rule does or may.
type Premises<G> = Result<Vec<G>, Answer>;

/// Decides a coinductive definition: `goal` holds if it lies in a set of goals that has the
/// premises of all its members. `rule` must pick an invertible rule, so that a `no` is final.
fn coinductively<G: Clone + Eq + Hash>(
    goal: G,
    bound: &Bound,
    rule: impl Fn(G) -> Premises<G>,
) -> Answer {
    let (mut assumed, mut pending) = (HashSet::new(), VecDeque::from([goal]));
    let mut answer = Answer::Yes;
    while let Some(goal) = pending.pop_front() {
        if !assumed.insert(goal.clone()) {
            continue;
        }
        match rule(goal) {
            Err(Answer::No) => return Answer::No,
            _ if assumed.len() > bound.goals => return Answer::Unknown,
            Ok(premises) => pending.extend(premises),
            Err(_) => answer = Answer::Unknown,
        }
    }
    answer
}
