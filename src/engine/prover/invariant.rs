//! Invariants, and the check that alone decides whether one proves divergence.

use std::collections::BTreeMap;

use super::paths::turns;
use super::region::Region;
use crate::lang::Int;
use crate::symbolic::{Effort, Fact};

/// The beginning of a turn: of which loop, and how many turns after the start, modulo the period.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Point {
    pub pc: usize,
    pub phase: usize,
}

impl Point {
    /// Where the turn after this one begins, if that is at `pc`.
    pub fn next(self, pc: usize, period: usize) -> Point {
        Point { pc, phase: (self.phase + 1) % period }
    }
}

/// What holds at each point that execution can reach.
#[derive(Clone, Debug)]
pub struct Invariant {
    pub period: usize,
    pub facts: BTreeMap<Point, Vec<Fact>>,
}

impl Invariant {
    /// Whether the region's start satisfies the invariant, and every turn that begins in it
    /// silently reaches another that does. By coinduction, the program is then silent for ever.
    pub fn proves_divergence(&self, region: &Region, effort: &mut Effort) -> bool {
        // The facts come from the search, which is not trusted. One about
        // anything but a variable of the region would be assumed, and never
        // checked.
        let is_meaningful =
            |fact: &Fact| fact.poly().unknowns().all(|unknown| region.varies(unknown));
        let at_start = |fact: &Fact| {
            fact.holds(|variable| region.start.register(variable).unwrap_or(Int::ZERO))
        };
        let start = Point { pc: region.start.pc(), phase: 0 };

        self.facts.values().flatten().all(is_meaningful)
            && self.facts.get(&start).is_some_and(|facts| facts.iter().all(at_start))
            && self.facts.iter().all(|(point, facts)| {
                let turns = turns(region, point.pc, facts.clone(), effort);
                !turns.may_escape
                    && turns.paths.iter().all(|path| {
                        let wanted = self.facts.get(&point.next(path.pc, self.period));
                        wanted.is_some_and(|facts| {
                            facts.iter().all(|fact| path.establishes(fact, region, effort))
                        })
                    })
            })
    }
}
