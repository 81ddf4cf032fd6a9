//! The product, cut into segments that have no cycle.
//!
//! Facts have to be guessed wherever there is a cut, and what lies between cuts is followed exactly.
//! So there are as few as will do: where a cycle closes, and at loops that no sample has reached.

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::rc::Rc;

use super::automaton::Path;
use super::product::{Hazard, Position, Product, Schedule};
use crate::symbolic::Term;

/// Once so many steps between positions have been followed, every new position is a cut.
const MAX_STEPS: usize = 50_000;

/// All that can happen from one cut until the next.
pub struct Segment {
    pub edges: BTreeMap<Position, Path>,
    pub hazards: Vec<(Hazard, Term)>,
}

pub struct Graph<'a> {
    pub product: &'a Product<'a>,
    pub schedule: Schedule,
    pub sampled: BTreeSet<Position>,
    steps: usize,
    cuts: BTreeSet<Position>,
    segments: BTreeMap<Position, Rc<Segment>>,
}

impl<'a> Graph<'a> {
    pub fn new(
        product: &'a Product<'a>,
        schedule: Schedule,
        sampled: BTreeSet<Position>,
    ) -> Graph<'a> {
        Graph {
            product,
            schedule,
            sampled,
            steps: 0,
            cuts: BTreeSet::new(),
            segments: BTreeMap::new(),
        }
    }

    pub fn segment(&mut self, from: Position) -> Rc<Segment> {
        if !self.segments.contains_key(&from) {
            let segment = Rc::new(self.follow(from));
            self.segments.insert(from, segment);
        }
        self.segments[&from].clone()
    }

    fn follow(&mut self, from: Position) -> Segment {
        let (product, mut order) = (self.product, Vec::new());
        self.cuts.insert(from);
        self.search(from, &mut HashMap::new(), &mut order);

        // Each position is taken once, after all that lead to it. Whatever is not taken ends an edge,
        // so no execution is lost, wherever the cuts are.
        let mut paths = BTreeMap::from([(from, product.path_from(from))]);
        let mut hazards = Vec::new();
        for position in order.into_iter().rev().filter(|it| *it == from || !self.cuts.contains(it))
        {
            let Some(path) = paths.remove(&position) else { continue };
            let step = product.step(&self.schedule, position, &path);
            hazards.extend(step.hazard.filter(|(_, condition)| *condition != Term::FALSE));
            for (next, path) in step.successors {
                path.join(&mut paths, next, product.terms());
            }
        }
        Segment { edges: paths, hazards }
    }

    /// A depth-first search, which makes the cuts, and lists each position after those that follow it.
    fn search(
        &mut self,
        position: Position,
        is_open: &mut HashMap<Position, bool>,
        order: &mut Vec<Position>,
    ) {
        is_open.insert(position, true);
        let step = self.product.step(&self.schedule, position, &self.product.path_from(position));
        self.steps += step.successors.len();
        for (next, _) in step.successors {
            let has_a_loop = self.product.locations(next.at).iter().any(|it| it.kind.is_silent());
            let is_too_long = self.steps > MAX_STEPS;
            let is_unseen = has_a_loop && !self.sampled.contains(&next);
            if is_open.get(&next) == Some(&true) || is_unseen || is_too_long {
                self.cuts.insert(next);
            }
            if !self.cuts.contains(&next) && !is_open.contains_key(&next) {
                self.search(next, is_open, order);
            }
        }
        is_open.insert(position, false);
        order.push(position);
    }
}
