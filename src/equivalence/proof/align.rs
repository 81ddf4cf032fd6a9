//! Choosing the pace of each pair of loops from samples, after Churchill and others' semantic program alignment.
//!
//! Where loops are in step, more equations hold between their variables. So the best schedule is the
//! one under which the sampled states have the fewest dimensions.

use std::collections::{BTreeMap, BTreeSet};

use super::automaton::{Kind, Place};
use super::product::{Pace, Product, Schedule};
use super::samples::Samples;
use super::vocabulary::Liveness;
use crate::equivalence::solver::Deadline;
use crate::symbolic::Poly;
use crate::symbolic::guess::Equations;

const TURNS: [[u8; 2]; 8] = [[1, 0], [2, 1], [3, 1], [4, 1], [5, 1], [8, 1], [3, 2], [1, 1]];
const LEADS: [[u8; 2]; 4] = [[1, 0], [0, 1], [2, 0], [0, 2]];
const MAX_PAIRS: usize = 24;
/// The states at each position that a schedule is judged by.
const STATES: usize = 120;

pub struct Aligner<'a> {
    pub product: &'a Product<'a>,
    pub samples: &'a Samples<'a>,
    pub liveness: &'a Liveness,
}

impl Aligner<'_> {
    /// The schedule that looks best, and then those that differ from it in one pair, the next best first.
    pub fn schedules(&self, deadline: Deadline) -> Vec<Schedule> {
        let (mut best, mut settled, mut runners_up) =
            (Schedule::default(), BTreeSet::new(), Vec::new());
        // A pair's pace decides which pairs come after it, so they are settled in the order of the text.
        while let Some(pair) = self.pairs(&best).into_iter().find(|pair| !settled.contains(pair))
            && settled.len() < MAX_PAIRS
            && !deadline.is_over()
        {
            settled.insert(pair);
            let judge = |pace: Pace| (self.cost(&with(&best, pair, pace)), pace);
            let both_ways = TURNS.into_iter().flat_map(|[a, b]| [[a, b], [b, a]]);
            let mut paces = vec![judge(Pace::EVEN)];
            paces.extend(
                both_ways
                    .filter(|it| *it != [1, 1])
                    .map(|turns| judge(Pace { lead: [0, 0], turns })),
            );
            // A loop that is a turn behind looks bad at its right pace too, so every pace is tried with a lead.
            let in_step: Vec<_> = paces
                .iter()
                .map(|it| it.1.turns)
                .filter(|it| !it.contains(&0) && it[0] + it[1] < 6)
                .collect();
            paces.extend(
                in_step
                    .into_iter()
                    .flat_map(|turns| LEADS.map(|lead| Pace { lead, turns }))
                    .map(judge),
            );
            // Paces that cost exactly the same are nearly always the same thing, as at a loop that never goes round alone.
            let mut seen = BTreeSet::new();
            paces.retain(|(cost, _)| seen.insert(*cost));
            paces.iter_mut().for_each(|(cost, pace)| *cost += handicap(*pace));
            paces.sort_by_key(|(cost, _)| *cost);
            best = with(&best, pair, paces[0].1);

            runners_up.extend(
                paces.iter().skip(1).take(2).map(|&(cost, pace)| (cost - paces[0].0, pair, pace)),
            );
        }
        runners_up.sort_by_key(|(loss, ..)| *loss);
        let others = runners_up.into_iter().map(|(_, pair, pace)| with(&best, pair, pace));
        [best.clone()].into_iter().chain(others).collect()
    }

    fn pairs(&self, schedule: &Schedule) -> Vec<[Place; 2]> {
        let are_loops =
            |at: &_| self.product.locations(*at).iter().all(|it| matches!(it.kind, Kind::Loop(_)));
        self.samples
            .positions(schedule)
            .into_iter()
            .map(|position| position.at)
            .filter(are_loops)
            .collect()
    }

    /// The mean dimension of the states from which a turn is taken, in thousandths.
    fn cost(&self, schedule: &Schedule) -> usize {
        let (mut total, mut turns, mut dimensions) = (0, 1, BTreeMap::new());
        for (position, visited) in self.samples.states(schedule, STATES) {
            // Facts are needed only where a round begins, and that position comes first.
            let dimension = dimensions.entry(position.at).or_insert_with(|| {
                let slots: Vec<_> = self.liveness.at(position.at).map(Poly::unknown).collect();
                let mut equations =
                    Equations::new(&slots, |slot| visited.states[0][slot as usize].clone());
                visited
                    .states
                    .iter()
                    .for_each(|state| equations.add(|slot| state[slot as usize].clone()));
                slots.len() - equations.basis().len()
            });
            total += visited.turns * *dimension;
            turns += visited.turns;
        }
        1000 * total / turns
    }
}

/// What a pace must gain to be preferred. Samples are noisy, and long rounds make hard formulas.
fn handicap(Pace { lead, turns }: Pace) -> usize {
    let each = |[a, b]: [u8; 2]| usize::from(a + b);
    if turns.contains(&0) { 60 } else { 25 * (each(lead) + each(turns) - 2) }
}

fn with(schedule: &Schedule, pair: [Place; 2], pace: Pace) -> Schedule {
    let mut schedule = schedule.clone();
    schedule.0.insert(pair, pace);
    schedule.0.retain(|_, pace| *pace != Pace::EVEN);
    schedule
}
