//! The two automata run together. Events are taken by both at once; a [`Schedule`] says who moves between them.
//!
//! No schedule can make a wrong proof. A good one only keeps the states so close that a simple relation holds.

use std::collections::BTreeMap;

use super::automaton::{Automaton, Kind, Location, Path, Place, START};
use super::machine::{Machine, Slot};
use crate::equivalence::Comparison;
use crate::symbolic::{Term, Terms, Unknown};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Position {
    pub at: [Place; 2],
    /// The turns that each side has still to take, before the two loops are in step again.
    pub owed: [u8; 2],
}

impl Position {
    pub const START: Position = Position { at: [START; 2], owed: [0; 2] };
}

/// How two loops keep in step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pace {
    /// The turns that each takes first, alone.
    pub lead: [u8; 2],
    /// The turns that each takes in a round. With none, a side waits for the other's loop to end.
    pub turns: [u8; 2],
}

impl Pace {
    pub const EVEN: Pace = Pace { lead: [0, 0], turns: [1, 1] };
}

/// The pace of each pair of loops at which it is not even.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Schedule(pub BTreeMap<[Place; 2], Pace>);

impl Schedule {
    pub fn pace(&self, at: [Place; 2]) -> Pace {
        self.0.get(&at).copied().unwrap_or(Pace::EVEN)
    }

    /// Which sides move from `position`, given whether their loops' guards hold.
    pub fn movers(&self, position: Position, is_silent: [bool; 2], holds: [bool; 2]) -> [bool; 2] {
        let turns = self.pace(position.at).turns;
        match is_silent {
            [false, false] => [true, true],
            [true, true] if position.owed != [0, 0] => position.owed.map(|owed| owed > 0),
            [true, true] if turns.contains(&0) => turns.map(|turns| turns > 0),
            // A side that leaves its loop goes alone, since its next loop may be the other's partner.
            [true, true] if holds[0] != holds[1] => holds.map(|holds| !holds),
            _ => is_silent,
        }
    }

    /// Where `movers` come to from `position`.
    pub fn arrive(&self, position: Position, movers: [bool; 2], at: [Place; 2]) -> Position {
        let pace = self.pace(at);
        let begins_a_round = position.owed == [0, 0] && movers == [true, true];
        let before = if begins_a_round { pace.turns } else { position.owed };
        let left = [0, 1].map(|side| before[side].saturating_sub(movers[side].into()));
        Position { at, owed: if at == position.at { left } else { pace.lead } }
    }
}

/// What would keep the programs from being proved bisimilar, if it could happen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Hazard {
    /// They are at these places, and do different things.
    Disagree([Place; 2]),
    Undefined(usize),
}

/// All that can follow from some executions, one step on.
#[derive(Default)]
pub struct Step {
    pub successors: Vec<(Position, Path)>,
    /// With the condition on which it happens.
    pub hazard: Option<(Hazard, Term)>,
    /// The unknown that both sides read.
    pub input: Option<Term>,
}

/// A path's state here is the first side's, then the second's, and then for each side 1 if it has moved.
pub struct Product<'a> {
    pub machine: Machine<'a>,
    pub sides: [Automaton; 2],
    /// The unknown initial values of the open variables.
    pub open: Vec<Term>,
}

impl<'a> Product<'a> {
    pub fn new(question: &'a Comparison<'a>) -> Product<'a> {
        let machine = Machine::new(question);
        let open = question.open.iter().map(|_| machine.terms.fresh()).collect();
        Product { sides: [0, 1].map(|side| Automaton::new(&machine, side)), machine, open }
    }

    pub fn terms(&self) -> &Terms {
        &self.machine.terms
    }

    /// How many slots the two states have together.
    pub fn width(&self) -> usize {
        2 * self.machine.slots.len()
    }

    pub fn locations(&self, at: [Place; 2]) -> [&Location; 2] {
        [0, 1].map(|side| &self.sides[side].locations[&at[side]])
    }

    /// The executions that begin at `position`: in the initial states at the start, and elsewhere in any.
    pub fn path_from(&self, position: Position) -> Path {
        let machine = &self.machine;
        let (guard, states) = if position == Position::START {
            let fit = self.terms().all(self.open.iter().map(|&value| machine.fits(value)));
            (fit, [0, 1].map(|_| machine.initial_state(&self.open)))
        } else {
            (Term::TRUE, [0, 1].map(|side| machine.any_state(side)))
        };
        Path { guard, state: [states.concat(), vec![Term::ZERO; 2]].concat() }
    }

    /// What `claims` about any state say of the state at the end of `path`.
    pub fn after(&self, path: &Path, claims: &[Term]) -> Vec<Term> {
        self.terms()
            .substitute(claims, |slot| path.state[..self.width()].get(slot as usize).copied())
    }

    /// Whether `side` stays where it is all along `path`.
    pub fn rests(&self, path: &Path, side: usize) -> Term {
        self.terms().equal(path.state[self.width() + side], Term::ZERO)
    }

    pub fn step(&self, schedule: &Schedule, position: Position, path: &Path) -> Step {
        let (terms, kinds) = (self.terms(), self.locations(position.at).map(|it| it.kind));
        let mut step = Step::default();
        if let Some(side) = kinds.iter().position(|kind| *kind == Kind::Undefined) {
            step.hazard = Some((Hazard::Undefined(side), path.guard));
            return step;
        }
        let (mut path, is_silent) = (path.clone(), kinds.map(Kind::is_silent));
        if is_silent == [false, false] {
            let agree = self.after(&path, &[self.agree(kinds)])[0];
            step.hazard =
                Some((Hazard::Disagree(position.at), terms.and(path.guard, terms.not(agree))));
            if agree == Term::FALSE {
                return step;
            }
            step.input = (kinds[0] == Kind::Input).then(|| terms.fresh());
            path =
                path.given(step.input.map_or(Term::TRUE, |it| self.machine.may_be_read(it)), terms);
        }

        let guards = self.after(
            &path,
            &kinds.map(|kind| if let Kind::Loop(it) = kind { it } else { Term::TRUE }),
        );
        let mut conditions = BTreeMap::new();
        for holds in [[true, true], [true, false], [false, true], [false, false]] {
            let each =
                [0, 1].map(|side| if holds[side] { guards[side] } else { terms.not(guards[side]) });
            let condition = conditions
                .entry(schedule.movers(position, is_silent, holds))
                .or_insert(Term::FALSE);
            *condition = terms.or(*condition, terms.all(each));
        }
        for (&movers, &condition) in &conditions {
            let given =
                if conditions.len() == 1 { path.clone() } else { path.given(condition, terms) };
            let mut paths = vec![(position.at, given)];
            for side in (0..2).filter(|&side| movers[side]) {
                paths = paths
                    .iter()
                    .flat_map(|(at, path)| self.advance(side, *at, path, step.input))
                    .collect();
            }
            step.successors.extend(
                paths.into_iter().map(|(at, path)| (schedule.arrive(position, movers, at), path)),
            );
        }
        step
    }

    /// Whether the two sides do the same, in any state.
    pub fn agree(&self, kinds: [Kind; 2]) -> Term {
        let (terms, machine) = (self.terms(), &self.machine);
        let [left, right] = [0, 1].map(|side| machine.any_state(side));
        let is_observed = |slot: &Slot| match slot {
            Slot::Value(_) => kinds[0] == Kind::End,
            Slot::IsAssigned(_) => false,
            Slot::Delays => true,
        };
        let observed = machine.slots.iter().enumerate().filter(|(_, slot)| is_observed(slot));
        let same_state = terms.all(observed.map(|(at, _)| terms.equal(left[at], right[at])));
        match kinds {
            [Kind::Output(a), Kind::Output(b)] => terms.and(terms.equal(a, b), same_state),
            [Kind::Input, Kind::Input] | [Kind::End, Kind::End] => same_state,
            _ => Term::FALSE,
        }
    }

    /// The paths on which one side makes its next move.
    fn advance(
        &self,
        side: usize,
        at: [Place; 2],
        path: &Path,
        input: Option<Term>,
    ) -> Vec<([Place; 2], Path)> {
        let (terms, slots) = (self.terms(), self.machine.slots.len());
        let value = |slot: Unknown| {
            if slot == self.machine.input() {
                input
            } else {
                path.state.get(slot as usize).copied()
            }
        };
        let follow = |(&place, effect): (&Place, &Path)| {
            let (mut at, mut next) =
                (at, path.given(terms.substitute(&[effect.guard], value)[0], terms));
            (next.guard != Term::FALSE).then(|| {
                at[side] = place;
                next.state[side * slots..][..slots]
                    .copy_from_slice(&terms.substitute(&effect.state, value));
                next.state[self.width() + side] = Term::ONE;
                (at, next)
            })
        };
        self.locations(at)[side].moves.iter().filter_map(follow).collect()
    }
}
