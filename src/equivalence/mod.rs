//! Whether two programs are bisimilar, by exploring their resumption trees together.
//!
//! Begin with [`Comparison::decide`].

mod inputs;

use std::collections::{HashSet, VecDeque};
use std::rc::Rc;

use self::inputs::likely_inputs;
use crate::engine::{Configuration, Reference};
use crate::lang::{Arithmetic, Int, State, Stmt};
use crate::trace::{Action, Ending, FUEL_BOOST, Limits, Resumption, Step, Trace};

/// What one search may spend, counted in delay steps, and what else it is charged for.
const BUDGET: u64 = 400_000_000;
const COST_OF_A_PAIR: u64 = 2_000;
const COST_OF_A_WORD: u64 = 50;
const COST_OF_A_PROOF: u64 = 30_000;
const COST_OF_NO_PROOF: u64 = 10_000_000;

/// The question.
pub struct Comparison<'a> {
    pub programs: [&'a Stmt; 2],
    pub state: &'a State,
    pub arithmetic: &'a Arithmetic,
    pub fuel: u64,
    pub strong: bool,
}

pub enum Equivalence {
    /// A bisimulation closed, over the values of the reach.
    Bisimilar(Reach),
    Different(Difference),
    /// No difference was found by any of these searches.
    Unknown(Vec<Reach>),
}

/// The shortest script found on which the programs differ, and their traces as far as they do.
pub struct Difference {
    pub script: Vec<Int>,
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
    pub script: Vec<Int>,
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
    /// Compares the programs over `values`. With none given, it tries likely ones, which can show a
    /// difference but prove nothing about programs that read.
    pub fn decide(&self, values: Option<Vec<Int>>) -> Equivalence {
        let is_exhaustive = values.is_some();
        let sets = values
            .map_or_else(|| likely_inputs(self.programs, self.state).into(), |values| vec![values]);
        let (mut reaches, mut shortest) = (Vec::new(), None::<Pair>);
        for values in sets {
            let longest =
                shortest.as_ref().map_or(Some(usize::MAX), |found| found.script.1.checked_sub(1));
            let Some(longest) = longest else { break };
            let mut search = Search { question: self, budget: BUDGET, reach: Reach::default() };
            shortest = search.run(&values, longest).or(shortest);

            let reach = search.reach;
            let never_reads = reach.values.is_empty();
            if shortest.is_none()
                && reach.stopped_at.is_none()
                && reach.gap.is_none()
                && (is_exhaustive || never_reads)
            {
                return Equivalence::Bisimilar(reach);
            }
            reaches.push(reach);
            if never_reads {
                break;
            }
        }
        shortest.map_or(Equivalence::Unknown(reaches), |pair| {
            Equivalence::Different(self.replay(&pair))
        })
    }

    fn start(&self) -> [Reference; 2] {
        self.programs.map(|program| Reference::new(program, self.state, self.arithmetic.clone()))
    }

    /// The fuel that a side gets when it is silent and the other is not.
    fn boosted_fuel(&self) -> u64 {
        self.fuel.saturating_mul(FUEL_BOOST)
    }

    fn replay(&self, pair: &Pair) -> Difference {
        let script = pair.script.to_vec();
        let limits =
            Limits { fuel: self.boosted_fuel(), max_events: pair.events + 1, ..Limits::DEFAULT };
        let traces = self.start().map(|mut side| Trace::record(&mut side, &script, limits));
        Difference { script, traces }
    }
}

struct Search<'a> {
    question: &'a Comparison<'a>,
    budget: u64,
    reach: Reach,
}

impl Search<'_> {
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
                COST_OF_A_WORD * configurations.iter().map(Configuration::words).sum::<u64>(),
            );
            if !related.insert(configurations) {
                continue;
            }
            self.reach.pairs += 1;

            let steps = self.advance(&mut pair);
            match self.compare(&steps, &pair) {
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
        let mut steps = pair.sides.each_mut().map(|side| self.next(side, self.question.fuel));
        let is_spent =
            steps.each_ref().map(|step| step.what == Action::End(Ending::DivergedAfterFuel));
        for (side, start) in before.into_iter().enumerate() {
            if is_spent[side] && !is_spent[1 - side] {
                pair.sides[side] = start;
                steps[side] = self.next(&mut pair.sides[side], self.question.boosted_fuel());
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
            _ => COST_OF_A_PAIR / 2,
        });
        step
    }

    /// Whether the two steps match. `None`, with the gap noted, if that cannot be known.
    fn compare(&mut self, steps: &[Step<Action>; 2], pair: &Pair) -> Option<bool> {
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
                    script: pair.script.to_vec(),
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
        self.budget = self.budget.saturating_sub(cost);
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::lang::{Semantics, generate};
    use crate::semantics::notions::{Answer, Bound, strongly_bisimilar, weakly_bisimilar};
    use crate::semantics::{BigStep, Phrase, Sigma};

    proptest! {
        #![proptest_config(generate::config(400))]

        #[test]
        fn it_decides_whatever_the_papers_definitions_decide([a, b, _] in generate::relatives(), strong: bool) {
            let (state, arithmetic) = (State::default(), Arithmetic::new(Semantics::default(), 128));
            let bound = Bound { values: vec![0.into(), 2.into()], fuel: 40, goals: 200 };
            let [r, s] = [&a, &b].map(|program| BigStep::Eval(Phrase::of(program), Sigma::new(&state, &arithmetic).unwrap()));
            let paper = if strong { strongly_bisimilar(r, s, &bound) } else { weakly_bisimilar(r, s, &bound) };
            prop_assume!(paper != Answer::Unknown);

            let comparison = Comparison { programs: [&a, &b], state: &state, arithmetic: &arithmetic, fuel: 1000, strong };
            match comparison.decide(Some(bound.values)) {
                Equivalence::Bisimilar(_) => prop_assert_eq!(paper, Answer::Yes),
                Equivalence::Different(Difference { traces: [a, b], .. }) => {
                    prop_assert_eq!(paper, Answer::No);
                    prop_assert!(!a.lines(strong).eq(b.lines(strong)));
                }
                Equivalence::Unknown(_) => prop_assert!(false, "the paper says {:?}", paper),
            }
        }
    }
}
