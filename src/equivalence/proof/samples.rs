//! Concrete runs of the two automata, which suggest what to prove, or show that nothing can be.

use std::collections::{BTreeMap, HashMap};

use super::automaton::{Kind, Place, START};
use super::product::{Position, Product, Schedule};
use crate::lang::Int;
use crate::random::Random;
use crate::symbolic::{Evaluator, Term, Unknown};

const SCRIPTS: u64 = 120;
const INPUTS: usize = 24;
pub const MOVES: usize = 150;
/// A few runs go on longer, to get past loops that count to a constant.
const MANY_MOVES: usize = 2500;
const MAX_BITS: usize = 400;
/// The most states kept for one position.
const MAX_STATES: usize = 500;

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
    /// Random scripts, some of whose values are from `likely`.
    pub fn new(product: &'a Product<'a>, likely: &[Int]) -> Samples<'a> {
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
        let mut samples = Samples { product, evaluators, runs: Vec::new() };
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

    /// Some of the states at each position, spread evenly over the runs.
    pub fn states(&self, schedule: &Schedule, most: Option<usize>) -> BTreeMap<Position, Visited> {
        let mut all = BTreeMap::<_, Vec<_>>::new();
        for (index, (_, visits)) in self.runs.iter().enumerate() {
            for (position, visits) in self.walk(visits, schedule) {
                all.entry(position).or_default().push((index, visits));
            }
        }
        let thin = |visits: Vec<(usize, [&Visit; 2])>| {
            // Runs that stall would otherwise crowd out the short ones.
            let by_run: Vec<_> = visits.chunk_by(|a, b| a.0 == b.0).collect();
            let each = most.unwrap_or(MAX_STATES).div_ceil(by_run.len());
            let kept = by_run.iter().flat_map(|run| {
                let (early, late) = run.split_at(run.len().min(each.div_ceil(2)));
                early.iter().chain(late.iter().rev().step_by(late.len().div_ceil(each) * 2 + 1))
            });
            Visited {
                states: kept.map(|(_, [a, b])| [&a.state[..], &b.state].concat()).collect(),
                is_repeated: by_run.len() < visits.len(),
            }
        };
        all.into_iter().map(|(position, visits)| (position, thin(visits))).collect()
    }
}

/// What the samples show of one position.
pub struct Visited {
    pub states: Vec<Sample>,
    /// Some run came here more than once.
    pub is_repeated: bool,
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
