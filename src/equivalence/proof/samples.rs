//! Concrete runs of the two automata, which suggest what to prove, or show that nothing can be.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use super::automaton::{Kind, Place, START};
use super::product::{Pace, Position, Product, Schedule};
use crate::lang::Int;
use crate::random::Random;
use crate::symbolic::{Evaluator, Term, Unknown};

const SCRIPTS: u64 = 120;
const INPUTS: usize = 24;
pub const MOVES: usize = 150;
/// A few runs go on longer, to get past loops that count to a constant.
const MANY_MOVES: usize = 2500;
const MAX_BITS: usize = 400;
const MAX_PEELED: usize = 4;

/// The values of the first side's slots, and then the second's.
pub type Sample = Vec<Int>;

struct Visit {
    place: Place,
    state: Vec<Int>,
    /// What is output, or whether a loop's guard holds.
    value: Int,
}

/// The runs of both sides on each of some scripts.
pub struct Samples<'a> {
    product: &'a Product<'a>,
    /// For each location, its own value, and then the guard and the state of each move.
    evaluators: [HashMap<Place, Evaluator>; 2],
    runs: Vec<(Vec<Int>, [Vec<Visit>; 2])>,
}

impl<'a> Samples<'a> {
    fn empty(product: &'a Product<'a>) -> Samples<'a> {
        let evaluators = product.sides.each_ref().map(|side| {
            let evaluators = side.locations.iter().map(|(&place, location)| {
                let own = if let Kind::Loop(it) | Kind::Output(it) = location.kind {
                    it
                } else {
                    Term::TRUE
                };
                let moves =
                    location.moves.values().flat_map(|it| [&[it.guard], &it.state[..]].concat());
                (
                    place,
                    Evaluator::new(
                        product.terms(),
                        &Vec::from_iter([own].into_iter().chain(moves)),
                    ),
                )
            });
            evaluators.collect()
        });
        Samples { product, evaluators, runs: Vec::new() }
    }

    /// Random scripts, some of whose values are from `likely`.
    pub fn new(product: &'a Product<'a>, likely: &[Int]) -> Samples<'a> {
        let mut samples = Samples::empty(product);
        let question = product.machine.question;
        for index in 0..if question.is_closed() { 1 } else { SCRIPTS } {
            let mut random = Random::new(0, index);
            let script = (0..question.open.len() + INPUTS).map(|at| match &question.values {
                Some(values) if at >= question.open.len() => random.pick(values).clone(),
                _ => Some(input(&mut random, index, likely))
                    .filter(|it| question.arithmetic.fits(it))
                    .unwrap_or(Int::ONE),
            });
            samples.add(script.collect(), if index % 23 == 0 { MANY_MOVES } else { MOVES });
        }
        samples
    }

    pub fn add(&mut self, script: Vec<Int>, moves: usize) {
        let visits = [0, 1].map(|side| self.run(side, &script, moves).unwrap_or_default());
        self.runs.push((script, visits));
    }

    fn run(&self, side: usize, script: &[Int], moves: usize) -> Option<Vec<Visit>> {
        let (machine, terms) = (&self.product.machine, self.product.terms());
        let (open, inputs) = script.split_at_checked(self.product.open.len())?;
        let open: Vec<_> = open.iter().map(|value| terms.int(value.clone())).collect();
        let mut state: Vec<_> = machine
            .initial_state(&open)
            .into_iter()
            .map(|it| terms.constant(it))
            .collect::<Option<_>>()?;
        let (mut place, mut inputs, mut visits) = (START, inputs.iter(), Vec::new());
        while visits.len() < moves && state.iter().all(|value| value.bit_len() <= MAX_BITS) {
            let location = &self.product.sides[side].locations[&place];
            let input = if location.kind == Kind::Input { inputs.next() } else { Some(&Int::ZERO) };
            let value = |slot| match slot == machine.input() {
                true => input.cloned().unwrap_or(Int::ZERO),
                false => state[slot as usize % state.len()].clone(),
            };
            let Some(values) = self.evaluators[side][&place].values(value) else { break };
            let mut moves = location.moves.keys().zip(values[1..].chunks(1 + state.len()));
            visits.push(Visit { place, state, value: values[0].clone() });
            let Some((&next, after)) = input.and(moves.find(|(_, it)| !it[0].is_zero())) else {
                break;
            };
            (place, state) = (next, after[1..].to_vec());
        }
        Some(visits)
    }

    /// Takes one run through the product, as far as both sides were followed.
    fn walk<'v>(
        &self,
        visits: &'v [Vec<Visit>; 2],
        schedule: &Schedule,
    ) -> Vec<(Position, [&'v Visit; 2])> {
        let (mut position, mut movers, mut next, mut steps) =
            (Position::START, [true; 2], [0, 0], Vec::new());
        while let [Some(a), Some(b)] = [0, 1].map(|side| visits[side].get(next[side])) {
            position = schedule.arrive(position, movers, [a.place, b.place]);
            steps.push((position, [a, b]));
            let is_silent = self.product.locations(position.at).map(|it| it.kind.is_silent());
            movers = schedule.movers(position, is_silent, [a, b].map(|it| !it.value.is_zero()));
            next = [0, 1].map(|side| next[side] + usize::from(movers[side]));
        }
        steps
    }

    /// The scripts on which the two sides were seen to part, the shortest runs first.
    pub fn suspects(&self) -> Vec<&[Int]> {
        let (product, mut agreements, mut found) = (self.product, HashMap::new(), Vec::new());
        for (script, visits) in &self.runs {
            let parting =
                self.walk(visits, &Schedule::default()).iter().position(|(position, [a, b])| {
                    let kinds = product.locations(position.at).map(|it| it.kind);
                    let agree = agreements.entry(position.at).or_insert_with(|| {
                        Evaluator::new(product.terms(), &[product.agree(kinds)])
                    });
                    let value = |slot: Unknown| {
                        a.state
                            .get(slot as usize)
                            .unwrap_or_else(|| &b.state[slot as usize - a.state.len()])
                            .clone()
                    };
                    kinds.iter().all(|it| !it.is_silent())
                        && agree.values(value) == Some(vec![Int::ZERO])
                });
            found.extend(
                parting.map(|steps| (steps, script.iter().map(Int::bit_len).max(), &script[..])),
            );
        }
        found.sort();
        found.into_iter().map(|(.., script)| script).collect()
    }

    /// What was seen at each position. Of its states, about `most` are kept.
    pub fn states(&self, schedule: &Schedule, most: usize) -> BTreeMap<Position, Visited> {
        let is_silent =
            |position: &Position| self.product.locations(position.at).map(|it| it.kind.is_silent());
        let (mut all, mut turns) = (BTreeMap::<_, Vec<_>>::new(), BTreeMap::<_, usize>::new());
        for (index, (_, visits)) in self.runs.iter().enumerate() {
            let steps = self.walk(visits, schedule);
            let last_event =
                steps.iter().rposition(|(position, _)| is_silent(position) == [false; 2]);
            for (at, (position, visits)) in steps.into_iter().enumerate() {
                let (is_silent, holds) =
                    (is_silent(&position), visits.map(|it| !it.value.is_zero()));
                let movers = schedule.movers(position, is_silent, holds);
                let is_a_turn = |&side: &usize| {
                    movers[side] && is_silent[side] && holds[side] && Some(at) < last_event
                };
                *turns.entry(position).or_default() += (0..2).filter(is_a_turn).count();
                all.entry(position).or_default().push((index, visits));
            }
        }
        let visited = |(position, visits): (Position, Vec<_>)| {
            (position, Visited { states: thin(&visits, most), turns: turns[&position] })
        };
        all.into_iter().map(visited).collect()
    }

    /// `schedule`, with a lead for each loop that was only ever seen to take a few turns while the other side waits.
    /// Those turns are then followed exactly, as the last few of an unrolled loop must be, and need no facts.
    pub fn peel(&self, mut schedule: Schedule) -> Schedule {
        let mut longest = BTreeMap::<_, usize>::new();
        for (_, visits) in &self.runs {
            for stay in self.walk(visits, &schedule).chunk_by(|a, b| a.0.at == b.0.at) {
                longest
                    .entry(stay[0].0.at)
                    .and_modify(|it| *it = stay.len().max(*it))
                    .or_insert(stay.len());
            }
        }
        for (at, visits) in longest.into_iter().filter(|(_, visits)| *visits <= MAX_PEELED) {
            let pace = schedule.pace(at);
            let is_silent = self.product.locations(at).map(|it| it.kind.is_silent());
            let moves = [0, 1]
                .map(|side| is_silent[side] && (pace.turns[side] > 0 || !is_silent[1 - side]));
            if moves[0] != moves[1] {
                schedule.0.insert(
                    at,
                    Pace { lead: moves.map(|it| if it { visits as u8 } else { 0 }), ..pace },
                );
            }
        }
        schedule
    }

    pub fn positions(&self, schedule: &Schedule) -> BTreeSet<Position> {
        self.runs
            .iter()
            .flat_map(|(_, visits)| self.walk(visits, schedule))
            .map(|(position, _)| position)
            .collect()
    }
}

/// As many states from each run as from any other, since runs that stall would crowd out the short ones.
fn thin(visits: &[(usize, [&Visit; 2])], most: usize) -> Vec<Sample> {
    let by_run: Vec<_> = visits.chunk_by(|a, b| a.0 == b.0).collect();
    let each = most.div_ceil(by_run.len());
    let kept = by_run.iter().flat_map(|run| {
        let (early, late) = run.split_at(run.len().min(each.div_ceil(2)));
        // Each run has its own offset, or a counter would seem to have only a few values.
        let step = late.len().div_ceil(each) * 2 + 1;
        early
            .iter()
            .chain(late.iter().rev().skip(run[0].0 % step.min(late.len().max(1))).step_by(step))
    });
    kept.map(|(_, [a, b])| [&a.state[..], &b.state].concat()).collect()
}

/// What the samples show of one position.
pub struct Visited {
    pub states: Vec<Sample>,
    /// How many turns of a loop were taken from here, by either side, before a run's last event.
    /// All schedules have the same total, however their runs were cut short.
    pub turns: usize,
}

/// Each script has its own kind of value, since a loop on one input often needs the others to be small too.
fn input(random: &mut Random, script: u64, likely: &[Int]) -> Int {
    let kind = if script % 8 == 7 { random.below(7) } else { script as usize % 8 };
    let mut between =
        |low: i64, high: i64| Int::from(low + random.below((high - low + 1) as usize) as i64);
    match kind {
        0 => between(0, 12),
        1 => between(-3, 3),
        2 => between(1, 7),
        3 => between(-12, 20),
        4 => between(-5, 45),
        5 => random.pick(likely).clone(),
        _ => {
            let digits = random.below(15) as u32;
            Int::from(
                (random.below(10_usize.pow(digits)) as i64)
                    * if random.percent(25) { -1 } else { 1 },
            )
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::engine::Reference;
    use crate::equivalence::Comparison;
    use crate::lang::{Arithmetic, State, generate};
    use crate::trace::{Action, Ending, Resumption};

    proptest! {
        #![proptest_config(generate::config(300))]

        /// Proofs are about the automata, so those must be what the reference does, delays included.
        #[test]
        fn an_automaton_does_what_the_reference_does(program in generate::program(), script in generate::script(), semantics in generate::semantics()) {
            let (state, arithmetic) = (State::default(), Arithmetic::new(semantics, 100_000));
            let script: Vec<_> = script.into_iter().filter(|it| arithmetic.fits(it)).collect();
            let question = Comparison {
                programs: [&program; 2], name: &|_, _| String::new(), state: &state, open: &[], values: None,
                arithmetic: &arithmetic, fuel: 0, strong: true, wants_a_proof: true,
            };
            let product = Product::new(&question);
            let samples = Samples::empty(&product);
            let (mut reference, mut inputs) = (Reference::new(&program, &state, arithmetic.clone()), script.iter());
            for visit in samples.run(0, &script, 30).unwrap() {
                let kind = product.sides[0].locations[&visit.place].kind;
                if kind.is_silent() {
                    continue;
                }
                let step = reference.next(10_000);
                prop_assert!(kind == Kind::Undefined || visit.state.last() == Some(&Int::from(step.delays as i64)));
                match (kind, step.what) {
                    (Kind::Input, Action::In) => reference.supply(inputs.next().cloned().unwrap_or(Int::ZERO)),
                    (Kind::Output(_), Action::Out(value)) => prop_assert_eq!(visit.value, value),
                    (Kind::End, Action::End(Ending::Ret(state))) => prop_assert_eq!(state, program.variables().into_iter().zip(visit.state).collect()),
                    (Kind::Undefined, Action::End(Ending::Undefined(_))) => {}
                    other => prop_assert!(false, "{:?}", other),
                }
            }
        }
    }
}
