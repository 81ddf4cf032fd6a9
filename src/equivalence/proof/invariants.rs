//! From guesses to facts: weakening them until every segment keeps them.
//!
//! A counterexample from the solver is a state that the facts must allow, so it is added to the
//! samples. That also finds facts at cuts which no run has reached.

use std::collections::{BTreeMap, BTreeSet};

use super::automaton::Path;
use super::graph::Graph;
use super::guesses::Guesses;
use super::product::{Position, Product};
use super::relation::Facts;
use crate::equivalence::solver::{Answer, Haste, Model, Solver};
use crate::symbolic::Term;

/// Facts that hold at every cut that can be reached, and that include those `known` from an earlier
/// call. `None` if the time is up.
pub fn find<'a>(
    graph: &mut Graph,
    known: Option<&Facts>,
    solver: &mut Solver,
    guess: impl Fn(Position) -> Guesses<'a>,
) -> Option<Facts> {
    let (product, terms) = (graph.product, graph.product.terms());
    let mut guesses = BTreeMap::<Position, Guesses>::new();
    let known_at = |cut| known.and_then(|known| known.get(&cut)).cloned().unwrap_or_default();
    let new_facts = |guesses: &Guesses, cut| {
        let known = known_at(cut);
        Vec::from_iter(guesses.facts().into_iter().filter(|fact| !known.contains(fact)))
    };
    let all_facts = |guesses: &BTreeMap<Position, Guesses>, cut| {
        [known_at(cut), guesses.get(&cut).map(|it| new_facts(it, cut)).unwrap_or_default()].concat()
    };

    let (mut pending, mut reached) =
        (BTreeSet::from([Position::START]), BTreeSet::from([Position::START]));
    while let Some(from) = pending.pop_first() {
        // What an earlier call found to be out of reach still is.
        let segment = graph.segment(from);
        for (&to, path) in
            segment.edges.iter().filter(|(to, _)| known.is_none_or(|it| it.contains_key(to)))
        {
            solver.has_time().then_some(())?;
            guesses.entry(to).or_insert_with(|| guess(to));
            loop {
                solver.has_time().then_some(())?;
                let premise = terms.and(terms.all(all_facts(&guesses, from)), path.guard);
                let target = guesses.get_mut(&to)?;
                let facts = new_facts(target, to);
                if !facts.contains(&Term::FALSE) && reached.insert(to) {
                    pending.insert(to);
                }
                if !weaken(target, &facts, Edge { product, premise, path }, solver) {
                    break;
                }
                pending.insert(to);
            }
        }
    }
    Some(reached.into_iter().map(|cut| (cut, all_facts(&guesses, cut))).collect())
}

#[derive(Clone, Copy)]
struct Edge<'a> {
    product: &'a Product<'a>,
    /// What holds of the executions that take it.
    premise: Term,
    path: &'a Path,
}

/// Weakens `guesses` by what `edge` does not keep of `facts`, and says whether there was any.
fn weaken(guesses: &mut Guesses, facts: &[Term], edge: Edge, solver: &mut Solver) -> bool {
    let Edge { product, premise, path } = edge;
    let terms = product.terms();
    let broken = terms.not(terms.all(product.after(path, facts)));
    let learn = |guesses: &mut Guesses, model: Model| {
        guesses.add(&model.values(terms, &path.state[..product.width()])?)
    };
    match solver.check(terms, terms.and(premise, broken), Haste::Guessing) {
        Answer::Unsatisfiable => return false,
        Answer::Satisfiable(model) if learn(guesses, model.clone()).is_some() => return true,
        Answer::Satisfiable(_) | Answer::Unknown => {}
    }
    if let [fact] = facts {
        guesses.withdraw(*fact);
        return true;
    }
    // One hard fact must not cost all the others, so it is sought by halves.
    let (first, second) = facts.split_at(facts.len() / 2);
    !facts.is_empty()
        && [first, second]
            .into_iter()
            .any(|half| !solver.has_time() || weaken(guesses, half, edge, solver))
}
