//! Finding a measure that falls while one side rests, so that the other cannot be silent for ever alone.
//!
//! It is built from the left. Each round numbers the cycles that remain, and adds for each a quantity
//! that never rises in it. The executions in which that falls are then dealt with.

use std::collections::{BTreeMap, BTreeSet};

use super::automaton::{Kind, Path};
use super::graph::Graph;
use super::product::{Position, Product};
use super::relation::{Facts, Measure, falls, rises};
use super::vocabulary::{Liveness, Vocabulary};
use crate::equivalence::solver::{Haste, Solver};
use crate::lang::{Division, Int};
use crate::symbolic::{Op, Term};

const MAX_ROUNDS: usize = 6;
const MAX_CANDIDATES: usize = 120;

/// The executions of an edge that no part of the measure has dealt with yet.
struct Edge {
    from: Position,
    to: Position,
    path: Path,
}

/// A measure for the `resting` side. It is only as good as could be found, and has yet to be checked.
pub fn find(
    graph: &mut Graph,
    facts: &Facts,
    liveness: &Liveness,
    resting: usize,
    solver: &mut Solver,
) -> Measure {
    let (product, terms) = (graph.product, graph.product.terms());
    let mut edges = Vec::new();
    for (&from, known) in facts {
        for (&to, path) in graph.segment(from).edges.iter().filter(|(to, _)| facts.contains_key(to))
        {
            let path = path.given(
                terms.and(terms.all(known.iter().copied()), product.rests(path, resting)),
                terms,
            );
            edges.push(Edge { from, to, path });
        }
    }
    let mut measure: Measure = facts.keys().map(|&cut| (cut, Vec::new())).collect();
    let mut tried = BTreeSet::new();
    for _ in 0..MAX_ROUNDS {
        edges.retain(|edge| !solver.refutes(terms, edge.path.guard, Haste::Guessing));
        if edges.is_empty() {
            break;
        }
        // A cut reaches more cuts than one after it does, unless they lie on one cycle.
        let reach: BTreeMap<_, _> =
            facts.keys().map(|&cut| (cut, reachable(cut, &edges))).collect();
        measure.iter_mut().for_each(|(cut, parts)| parts.push(terms.int(reach[cut].len() as i64)));
        edges.retain(|edge| reach[&edge.to].contains(&edge.from));

        let mut chosen = BTreeMap::new();
        for cycle in BTreeSet::from_iter(edges.iter().map(|edge| &reach[&edge.from])) {
            let mut own: Vec<_> =
                edges.iter_mut().filter(|edge| &reach[&edge.from] == cycle).collect();
            let first = own[0].from;
            let mut candidates = candidates(product, liveness, &own, 1 - resting);
            candidates.retain(|it| !tried.contains(&(first, *it)));
            let Some(quantity) = choose(product, &own, candidates, solver) else { continue };
            tried.insert((first, quantity));
            chosen.insert(cycle, quantity);
            for edge in &mut own {
                let fell = falls(terms, quantity, product.after(&edge.path, &[quantity])[0]);
                edge.path.guard = terms.and(edge.path.guard, terms.not(fell));
            }
        }
        if chosen.is_empty() {
            break;
        }
        measure.iter_mut().for_each(|(cut, parts)| {
            parts.push(chosen.get(&reach[cut]).copied().unwrap_or(Term::ZERO))
        });
    }
    measure
}

fn reachable(from: Position, edges: &[Edge]) -> BTreeSet<Position> {
    let (mut found, mut pending) = (BTreeSet::new(), vec![from]);
    while let Some(cut) = pending.pop() {
        if found.insert(cut) {
            pending.extend(edges.iter().filter(|edge| edge.from == cut).map(|edge| edge.to));
        }
    }
    found
}

/// A quantity that rises on none of `edges`: one that always falls on some edge, or else one that may.
fn choose(
    product: &Product,
    edges: &[&mut Edge],
    candidates: Vec<Term>,
    solver: &mut Solver,
) -> Option<Term> {
    let (terms, mut fallback) = (product.terms(), None);
    for quantity in candidates {
        let mut never = |edge: &Edge, change: &dyn Fn(Term) -> Term| {
            let after = product.after(&edge.path, &[quantity])[0];
            solver.refutes(terms, terms.and(edge.path.guard, change(after)), Haste::Guessing)
        };
        if !edges.iter().all(|edge| never(edge, &|after| rises(terms, quantity, after))) {
            continue;
        }
        if edges.iter().any(|edge| never(edge, &|after| terms.not(falls(terms, quantity, after)))) {
            return Some(quantity);
        }
        if fallback.is_none()
            && !edges.iter().all(|edge| never(edge, &|after| falls(terms, quantity, after)))
        {
            fallback = Some(quantity);
        }
    }
    fallback
}

/// The margins of the tests that the `moving` side makes, its variables, and simple combinations of them.
fn candidates(
    product: &Product,
    liveness: &Liveness,
    edges: &[&mut Edge],
    moving: usize,
) -> Vec<Term> {
    let terms = product.terms();
    let own = terms.unknowns(&product.machine.any_state(moving));
    let (mut margins, mut variables) = (Vec::new(), Vec::new());
    for edge in edges {
        // The loop's own guard is by far the likeliest.
        if let Kind::Loop(guard) = product.locations(edge.from.at)[moving].kind {
            let sides = |it| terms.operands(Op::Equal, it).or(terms.operands(Op::AtMost, it));
            margins.extend(
                terms.parts(&[guard]).into_iter().filter_map(sides).map(|[a, b]| terms.sub(a, b)),
            );
        }
        let vocabulary = Vocabulary::new(product, liveness, edge.from.at);
        margins.extend(vocabulary.margins(product));
        variables.extend(vocabulary.variables);
    }
    let mut seen = BTreeSet::new();
    let mut simple = [margins, variables].concat();
    simple.retain(|&it| terms.unknowns(&[it]).is_subset(&own) && seen.insert(it));

    let negate = |it| terms.sub(Term::ZERO, it);
    let signed: Vec<_> = simple.iter().flat_map(|&it| [it, negate(it)]).collect();
    let mut all = signed.clone();
    all.extend(
        simple.iter().map(|&it| terms.choose(terms.at_most(Term::ZERO, it), it, negate(it))),
    );
    if let Some(width) = product.machine.question.arithmetic.semantics().wraps_at() {
        // A counter that wraps round gets there in the end.
        let size = terms.int(Int::power_of_two(width));
        all.extend(signed.iter().map(|&it| terms.apply(Op::Rem(Division::Euclid), &[it, size])));
    }
    all.extend(
        (0..signed.len())
            .flat_map(|at| signed[..at & !1].iter().map(move |&it| (it, at)))
            .map(|(it, at)| terms.add(it, signed[at])),
    );
    all.truncate(MAX_CANDIDATES);
    all
}
