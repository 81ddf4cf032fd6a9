//! Running both programs on the reference: over every script of some values, or along given ones.
//!
//! Every difference that is reported has come through here. Begin with [`Comparison::enumerate`].

use std::collections::{HashSet, VecDeque};
use std::rc::Rc;

use super::Comparison;
use super::inputs::likely_inputs;
use crate::engine::{Configuration, Reference};
use crate::lang::{Int, State, Stmt, StmtKind};
use crate::process::interrupt;
use crate::trace::{Action, Ending, FUEL_BOOST, Limits, Resumption, Step, Trace};

/// What one whole search may spend, counted in delay steps, and what else it is charged for.
pub const BUDGET: u64 = 400_000_000;
const COST_OF_AN_EVENT: u64 = 20;
const COST_OF_A_PAIR: u64 = 2_000;
const COST_OF_A_WORD: u64 = 50;
const COST_OF_A_PROOF: u64 = 30_000;
const COST_OF_NO_PROOF: u64 = 10_000_000;

/// How many events before a difference are kept. There may be millions.
const EVENTS_KEPT: usize = 1_000;

pub enum Enumeration {
    /// A bisimulation closed, over the values of the reach.
    Closed(Reach),
    Different(Difference),
    /// No difference was found by any of these searches.
    Open(Vec<Reach>),
}

/// Where a run begins, and what it reads.
#[derive(Clone)]
pub struct Witness {
    /// The values of the open variables.
    pub open: State,
    pub script: Vec<Int>,
}

/// A script on which the programs differ, and their traces as far as they do.
pub struct Difference {
    pub witness: Witness,
    /// How many equal lines came before the traces begin.
    pub omitted: usize,
    pub traces: [Trace; 2],
}

/// How far one search looked.
#[derive(Default)]
pub struct Reach {
    /// The inputs tried, or none if the programs never read.
    pub values: Vec<Int>,
    /// The pairs of configurations that were compared.
    pub pairs: usize,
    /// Set if the search was cut short, at a script of this length.
    pub stopped_at: Option<usize>,
    /// The first place at which nothing could be concluded.
    pub gap: Option<Gap>,
}

pub struct Gap {
    pub witness: Witness,
    /// Which of the two programs has `ending` there.
    pub side: usize,
    pub ending: Ending,
}

/// Two configurations that the same script leads to.
#[derive(Clone)]
struct Pair {
    sides: [Reference; 2],
    script: Script,
    events: usize,
}

/// A script that shares its beginning with its siblings.
#[derive(Clone, Default)]
struct Script(Option<Rc<(Script, Int)>>, usize);

impl Script {
    fn then(&self, value: &Int) -> Script {
        Script(Some(Rc::new((self.clone(), value.clone()))), self.1 + 1)
    }

    fn to_vec(&self) -> Vec<Int> {
        let links = std::iter::successors(self.0.as_deref(), |(before, _)| before.0.as_deref());
        let mut values: Vec<_> = links.map(|(_, value)| value.clone()).collect();
        values.reverse();
        values
    }
}

impl Comparison<'_> {
    /// Compares the programs on scripts of up to `longest` values, the open variables' included. With no
    /// values given, it tries likely ones, which can show a difference but prove nothing about programs that read.
    pub(super) fn enumerate(&self, budget: u64, longest: usize) -> Enumeration {
        let sets =
            self.values.clone().map_or_else(|| likely_inputs(self).into(), |values| vec![values]);
        let (mut reaches, mut shortest) = (Vec::new(), None::<(Pair, u64)>);
        for values in sets {
            let longest =
                shortest.as_ref().map_or(Some(longest), |(found, _)| found.script.1.checked_sub(1));
            let Some(longest) = longest else { break };
            let mut search = Search::new(
                self,
                budget,
                if budget < BUDGET { self.fuel.min(budget / FUEL_BOOST) } else { self.fuel },
            );
            shortest =
                search.run(&values, longest).map(|pair| (pair, search.boosted_fuel())).or(shortest);

            let reach = search.reach;
            let never_reads = reach.values.is_empty();
            let is_exhaustive = never_reads || (self.values.is_some() && self.open.is_empty());
            if shortest.is_none()
                && reach.stopped_at.is_none()
                && reach.gap.is_none()
                && is_exhaustive
            {
                return Enumeration::Closed(reach);
            }
            reaches.push(reach);
            if never_reads {
                break;
            }
        }
        shortest.map_or(Enumeration::Open(reaches), |(pair, fuel)| {
            Enumeration::Different(self.replay(&pair.script.to_vec(), pair.events, fuel))
        })
    }

    /// Runs both programs along `script`, which begins with the values of the open variables.
    pub(super) fn follow(
        &self,
        mut script: impl Iterator<Item = Int>,
        budget: u64,
    ) -> Result<Difference, Option<Gap>> {
        let mut search =
            Search::new(self, budget, self.fuel.saturating_mul(FUEL_BOOST).min(budget));
        let (mut sides, mut read, mut events) = (self.start(), Vec::new(), 0);
        while search.budget > 0 {
            let steps = sides.each_mut().map(|side| search.next(side, search.fuel));
            match (search.compare(&steps, || read.clone()), &steps[0].what) {
                (Some(false), _) => return Ok(self.replay(&read, events, search.fuel)),
                (Some(true), Action::Out(_)) => {}
                (Some(true), Action::In) => {
                    let value = script.next().ok_or(None)?;
                    sides.iter_mut().for_each(|side| side.supply(value.clone()));
                    read.push(value);
                }
                (Some(true), Action::End(_)) | (None, _) => break,
            }
            events += 1;
        }
        Err(search.reach.gap)
    }

    /// Both programs, each of which first reads the open variables.
    fn start(&self) -> [Reference; 2] {
        self.programs.map(|program| {
            let reads = self.open.iter().map(|name| StmtKind::Input(name.clone()).into());
            Reference::new(
                &Stmt::sequence(reads.chain([program.clone()])),
                self.state,
                self.arithmetic.clone(),
            )
        })
    }

    fn witness(&self, script: &[Int]) -> Witness {
        let open = self.open.iter().cloned().zip(script.iter().cloned()).collect();
        Witness { open, script: script.iter().skip(self.open.len()).cloned().collect() }
    }

    /// Runs both programs afresh along `script`, past the `events` on which they agree.
    fn replay(&self, script: &[Int], events: usize, fuel: u64) -> Difference {
        let (opening, mut omitted) = (self.open.len(), 0);
        let skipped = events.saturating_sub(EVENTS_KEPT).max(opening);
        let limits = Limits { fuel, max_events: events - skipped + 1, ..Limits::DEFAULT };
        let traces = self.start().map(|mut side| {
            let (mut inputs, mut delays) = (script.iter(), 0);
            for _ in 0..skipped {
                let step = side.next(fuel);
                delays += if self.strong { step.delays as usize } else { 0 };
                if step.what == Action::In
                    && let Some(value) = inputs.next()
                {
                    side.supply(value.clone());
                }
            }
            omitted = skipped - opening + delays;
            Trace::record(&mut side, inputs.as_slice(), limits)
        });
        Difference { witness: self.witness(script), omitted, traces }
    }
}

struct Search<'a> {
    question: &'a Comparison<'a>,
    budget: u64,
    fuel: u64,
    reach: Reach,
}

impl<'a> Search<'a> {
    fn new(question: &'a Comparison<'a>, budget: u64, fuel: u64) -> Search<'a> {
        Search { question, budget, fuel, reach: Reach::default() }
    }

    /// The fuel that a side gets when it is silent and the other is not.
    fn boosted_fuel(&self) -> u64 {
        self.fuel.saturating_mul(FUEL_BOOST)
    }

    /// Breadth first in the number of inputs, up to `longest`. Returns the first pair that differs.
    fn run(&mut self, values: &[Int], longest: usize) -> Option<Pair> {
        let mut related: HashSet<[Configuration; 2]> = HashSet::new();
        let mut current =
            vec![Pair { sides: self.question.start(), script: Script::default(), events: 0 }];
        // Pairs that wait for input, each with the values that it has yet to be given.
        let mut waiting: VecDeque<(Pair, std::slice::Iter<Int>)> = VecDeque::new();
        loop {
            let mut pair = match (current.pop(), waiting.front_mut()) {
                (Some(pair), _) => pair,
                (None, None) => return None,
                (None, Some((pair, untried))) => {
                    let Some(value) = untried.next() else {
                        waiting.pop_front();
                        continue;
                    };
                    let mut pair = Pair {
                        script: pair.script.then(value),
                        events: pair.events + 1,
                        ..pair.clone()
                    };
                    pair.sides.iter_mut().for_each(|side| side.supply(value.clone()));
                    pair
                }
            };
            if self.budget == 0 || pair.script.1 > longest {
                self.reach.stopped_at = Some(pair.script.1);
                return None;
            }
            let configurations = pair.sides.each_ref().map(Reference::configuration);
            self.spend(
                COST_OF_A_PAIR
                    + COST_OF_A_WORD * configurations.iter().map(Configuration::words).sum::<u64>(),
            );
            if !related.insert(configurations) {
                continue;
            }
            self.reach.pairs += 1;

            let steps = self.advance(&mut pair);
            match self.compare(&steps, || pair.script.to_vec()) {
                None => {}
                Some(false) => return Some(pair),
                Some(true) => match steps[0].what {
                    Action::End(_) => {}
                    Action::Out(_) => current.push(Pair { events: pair.events + 1, ..pair }),
                    Action::In => {
                        if self.reach.values.is_empty() {
                            self.reach.values = values.to_vec();
                        }
                        waiting.push_back((pair, values.iter()));
                    }
                },
            }
        }
    }

    fn advance(&mut self, pair: &mut Pair) -> [Step<Action>; 2] {
        let before = pair.sides.clone();
        let mut steps = pair.sides.each_mut().map(|side| self.next(side, self.fuel));
        let is_spent =
            steps.each_ref().map(|step| step.what == Action::End(Ending::DivergedAfterFuel));
        for (side, start) in before.into_iter().enumerate() {
            if is_spent[side] && !is_spent[1 - side] {
                pair.sides[side] = start;
                steps[side] = self.next(&mut pair.sides[side], self.boosted_fuel());
            }
        }
        steps
    }

    fn next(&mut self, side: &mut Reference, fuel: u64) -> Step<Action> {
        let step = side.next(fuel);
        self.spend(step.delays);
        self.spend(match step.what {
            Action::End(Ending::Diverges) => COST_OF_A_PROOF,
            Action::End(Ending::DivergedAfterFuel | Ending::TooLarge) => COST_OF_NO_PROOF,
            _ => COST_OF_AN_EVENT,
        });
        step
    }

    /// Whether the two steps match. `None`, with the gap noted, if that cannot be known.
    fn compare(
        &mut self,
        steps: &[Step<Action>; 2],
        script: impl Fn() -> Vec<Int>,
    ) -> Option<bool> {
        let strong = self.question.strong;
        let acts = |step: &Step<Action>| {
            matches!(step.what, Action::In | Action::Out(_) | Action::End(Ending::Ret(_)))
        };
        for (side, step) in steps.iter().enumerate() {
            let other = &steps[1 - side];
            if let Action::End(
                ending @ (Ending::DivergedAfterFuel | Ending::Undefined(_) | Ending::TooLarge),
            ) = &step.what
            {
                // Delays that have happened are a difference of their own, whatever follows them.
                if strong && acts(other) && step.delays > other.delays {
                    return Some(false);
                }
                self.reach.gap.get_or_insert_with(|| Gap {
                    witness: self.question.witness(&script()),
                    side,
                    ending: ending.clone(),
                });
                return None;
            }
        }
        let [a, b] = steps;
        Some(a.what == b.what && (!strong || !acts(a) || a.delays == b.delays))
    }

    fn spend(&mut self, cost: u64) {
        self.budget =
            if interrupt::signal().is_some() { 0 } else { self.budget.saturating_sub(cost) };
    }
}
