//! All executions of the product, up to some number of steps, as one formula.
//!
//! A solution is a script worth trying. If no execution is left at some depth, and none went wrong,
//! that is a proof which needs no relation.

use std::collections::{BTreeMap, BTreeSet};

use super::automaton::Path;
use super::product::{Hazard, Position, Product, Schedule};
use crate::equivalence::solver::{Answer, Haste, Solver};
use crate::lang::Int;
use crate::symbolic::Term;

/// Unrolling stops when there are this many terms in all.
const MAX_TERMS: usize = 1_500_000;
/// The most scripts sought in one call for places that no sample has reached.
const MAX_NEW_PLACES: usize = 12;

pub struct Unrolling<'a> {
    product: &'a Product<'a>,
    pub depth: usize,
    frontier: BTreeMap<Position, Path>,
    /// Each value that may be read, with the condition on which it is, in the order of time.
    inputs: Vec<[Term; 2]>,
    /// Formulas that have no solution, as long as every hazard so far is among them.
    refuted: Option<Vec<Term>>,
    /// That the programs disagree, and that one is undefined, as far as the solver has had no answer.
    unsettled: [Term; 2],
    reached: BTreeSet<Position>,
}

impl<'a> Unrolling<'a> {
    /// No script will be sought for the positions in `reached`.
    pub fn new(product: &'a Product<'a>, reached: BTreeSet<Position>) -> Unrolling<'a> {
        let frontier = BTreeMap::from([(Position::START, product.path_from(Position::START))]);
        Unrolling {
            product,
            depth: 0,
            frontier,
            inputs: Vec::new(),
            refuted: Some(Vec::new()),
            unsettled: [Term::FALSE; 2],
            reached,
        }
    }

    pub fn can_go_on(&self) -> bool {
        !self.frontier.is_empty() && self.product.terms().count() < MAX_TERMS
    }

    pub fn is_settled(&self) -> bool {
        self.unsettled == [Term::FALSE; 2]
    }

    /// The formulas whose lack of solutions proves the programs bisimilar, once there are such.
    pub fn proof(&self) -> Option<&[Term]> {
        self.refuted.as_deref().filter(|_| self.frontier.is_empty() && self.is_settled())
    }

    /// Goes twice as deep, and returns scripts that may tell the programs apart or reach new places.
    pub fn deepen(&mut self, solver: &mut Solver) -> Vec<Vec<Int>> {
        let (product, terms) = (self.product, self.product.terms());
        let ([mut disagree, mut undefined], mut spins) = (self.unsettled, Term::FALSE);
        let mut new_places = BTreeMap::new();
        let goal = (2 * self.depth).max(8);
        while self.depth < goal && self.can_go_on() && solver.has_time() {
            self.depth += 1;
            for (position, path) in std::mem::take(&mut self.frontier) {
                if !solver.has_time() {
                    path.join(&mut self.frontier, position, terms);
                    continue;
                }
                if !self.reached.contains(&position) {
                    let condition = new_places.entry(position).or_insert(Term::FALSE);
                    *condition = terms.or(*condition, path.guard);
                }
                let step = product.step(&Schedule::default(), position, &path);
                self.inputs.extend(
                    step.input
                        .map(|it| [terms.and(path.guard, product.machine.may_be_read(it)), it]),
                );
                match step.hazard {
                    Some((Hazard::Disagree(_), condition)) => {
                        disagree = terms.or(disagree, condition)
                    }
                    Some((Hazard::Undefined(_), condition)) => {
                        undefined = terms.or(undefined, condition)
                    }
                    None => {}
                }
                for (next, after) in step.successors {
                    if next == position && self.is_one_waiting(position) {
                        let same = path.state.iter().zip(&after.state).take(product.width());
                        spins = terms.or(
                            spins,
                            terms.and(
                                after.guard,
                                terms.all(same.map(|(&a, &b)| terms.equal(a, b))),
                            ),
                        );
                    }
                    after.join(&mut self.frontier, next, terms);
                }
            }
        }

        let mut scripts = Vec::new();
        self.unsettled = [disagree, undefined].map(|hazard| {
            let before = scripts.len();
            if self.seek(hazard, solver, Haste::Checking, &mut scripts) {
                self.refuted.iter_mut().for_each(|refuted| refuted.push(hazard));
            } else if scripts.len() > before {
                self.refuted = None;
            } else {
                return hazard;
            }
            Term::FALSE
        });
        self.seek(spins, solver, Haste::Guessing, &mut scripts);
        for (position, condition) in new_places {
            if scripts.len() < MAX_NEW_PLACES
                && !self.seek(condition, solver, Haste::Guessing, &mut scripts)
            {
                self.reached.insert(position);
            }
        }
        for (position, path) in std::mem::take(&mut self.frontier) {
            // One side that is still silent while the other waits may be silent for ever.
            let scripts =
                if self.is_one_waiting(position) { &mut scripts } else { &mut Vec::new() };
            if self.seek(path.guard, solver, Haste::Guessing, scripts) {
                self.refuted.iter_mut().for_each(|refuted| refuted.push(path.guard));
            } else {
                self.frontier.insert(position, path);
            }
        }
        scripts
    }

    fn is_one_waiting(&self, position: Position) -> bool {
        let [a, b] = self.product.locations(position.at).map(|it| it.kind.is_silent());
        a != b
    }

    /// Adds a script that makes `condition` true, if one is found. Returns whether there is none at all.
    fn seek(
        &self,
        condition: Term,
        solver: &mut Solver,
        haste: Haste,
        scripts: &mut Vec<Vec<Int>>,
    ) -> bool {
        let terms = self.product.terms();
        let answer = solver.check(terms, condition, haste);
        if let Answer::Satisfiable(model) = &answer
            && let Some(open) = model.values(terms, &self.product.open)
            && let Some(inputs) = model.values(terms, self.inputs.as_flattened())
        {
            let read = inputs.chunks(2).filter(|it| !it[0].is_zero()).map(|it| it[1].clone());
            scripts.push(open.into_iter().chain(read).collect());
        }
        matches!(answer, Answer::Unsatisfiable)
    }
}
