//! Looking for an invariant: guess many facts from sample turns, then drop those that a turn does
//! not preserve until the rest stand together (Flanagan and Leino's Houdini algorithm).

use std::collections::btree_map::Entry;
use std::collections::{BTreeMap, BTreeSet};

use super::guess::{Chain, Vocabulary};
use super::invariant::{Invariant, Point};
use super::paths::turns;
use super::region::Region;
use super::slice::{self, Slice};
use crate::engine::vm::{Pause, Vm};
use crate::lang::EvalError;
use crate::symbolic::{Effort, Fact};

const SAMPLES: usize = 48;
/// Sampling stops early at a value this long.
const MAX_SAMPLE_BITS: usize = 1024;
const MAX_PERIOD: usize = 24;
/// How often [`Search::enrich`] has something to add.
const ROUNDS: usize = 4;

/// An invariant that has passed the check, with the weaker facts that might have served as well.
#[derive(Clone, Debug)]
pub struct Proof {
    pub(super) region: Region,
    pub(super) slice: Slice,
    pub(super) period: usize,
    pub(super) chains: BTreeMap<Point, Vec<Chain>>,
}

impl Proof {
    pub(super) fn invariant(&self) -> Invariant {
        let facts = self.chains.iter().map(|(point, chains)| (*point, in_force(chains)));
        Invariant { period: self.period, facts: facts.collect() }
    }
}

fn in_force(chains: &[Chain]) -> Vec<Fact> {
    chains.iter().filter_map(|chain| chain.first().cloned()).collect()
}

/// Tries to prove that `start`, stopped at the beginning of a turn, is silent for ever.
pub fn prove(start: &Vm, effort: &mut Effort) -> Option<Proof> {
    let samples = sample(start, effort)?;
    effort.spend(start.code().ops.len())?;
    let regions = slice::candidates(start.code(), &samples.iter().map(Vm::pc).collect());
    let mut searches: Vec<_> = regions
        .into_iter()
        .filter_map(|ops| Search::new(Region::new(start.clone(), ops), &samples, effort))
        .collect();

    // Richer vocabularies cost more, so every region gets its chance with a poorer one first.
    for round in 0..ROUNDS {
        for search in &mut searches {
            if search.enrich(round, effort) {
                let found =
                    search.periods().into_iter().find_map(|period| search.attempt(period, effort));
                // The check repeats the search's last pass, so the cost of that bounds its own.
                let checks = |proof: &Proof| {
                    proof
                        .invariant()
                        .proves_divergence(&proof.region, &mut Effort::new(Effort::FULL))
                };
                if let Some(proof) = found.filter(checks) {
                    return Some(proof);
                }
            }
            effort.spend(1)?;
        }
    }
    None
}

/// The configurations at the beginnings of the next turns. `None` if the silence ends among them.
fn sample(start: &Vm, effort: &mut Effort) -> Option<Vec<Vm>> {
    let (mut vm, mut samples) = (start.clone(), vec![start.clone()]);
    // Values that square on each turn soon get huge, but a few samples are
    // needed whatever their size.
    while samples.len() < SAMPLES && (samples.len() < 4 || vm.longest_value() <= MAX_SAMPLE_BITS) {
        let (delays, pause) = vm.run(0);
        effort.spend(delays as usize + vm.register_count())?;
        match pause {
            Pause::Turn => samples.push(vm.clone()),
            Pause::Error(EvalError::TooLarge) => break,
            _ => return None,
        }
    }
    Some(samples)
}

/// The search within one region.
struct Search {
    region: Region,
    slice: Slice,
    vocabulary: Vocabulary,
    /// The first is the region's start.
    samples: Vec<Vm>,
}

impl Search {
    fn new(mut region: Region, samples: &[Vm], effort: &mut Effort) -> Option<Search> {
        let slice = slice::narrow(&mut region, effort)?;
        effort.spend(
            region.ops.len()
                + 20 * slice.statements.len()
                + samples.len() * region.start.register_count(),
        )?;
        let visible = samples.iter().skip(1).filter(|sample| !region.hides(sample.pc()));
        let samples = [&region.start].into_iter().chain(visible).cloned().collect();
        Some(Search { vocabulary: Vocabulary::new(&region, &slice), region, slice, samples })
    }

    /// Grows the vocabulary for `round`, and says whether there is anything new to try.
    fn enrich(&mut self, round: usize, effort: &mut Effort) -> bool {
        let before = self.vocabulary.size();
        match round {
            0 => return true,
            1 => {
                let pc = self.region.start.pc();
                let here: Vec<_> = self.samples.iter().filter(|sample| sample.pc() == pc).collect();
                let facts = in_force(&self.vocabulary.guess(&here, effort).unwrap_or_default());
                let paths = turns(&self.region, pc, facts, effort).paths;
                self.vocabulary.add_pairs(&[(1, 1)]);
                if effort.spend(100 * paths.len() * before).is_some() {
                    self.vocabulary.add_changes(&self.region, &paths);
                }
            }
            2 => self.vocabulary.add_pairs(&[(1, 2), (2, 1), (1, 3), (3, 1), (2, 3)]),
            _ => self.vocabulary.add_products(),
        }
        self.vocabulary.size() > before
    }

    /// The numbers of turns after which the behaviour might repeat, likeliest first.
    fn periods(&self) -> Vec<usize> {
        let seen = self.vocabulary.period_of(&self.samples).unwrap_or(1);
        let moduli = self
            .vocabulary
            .moduli
            .iter()
            .filter_map(|modulus| usize::try_from(modulus.to_i64()?).ok());
        let mut periods = vec![1, seen];
        periods.extend(moduli.chain([seen * 2]));
        let mut tried = BTreeSet::new();
        periods.retain(|&period| {
            (1..=MAX_PERIOD.min(self.samples.len())).contains(&period) && tried.insert(period)
        });
        periods
    }

    fn attempt(&self, period: usize, effort: &mut Effort) -> Option<Proof> {
        let Search { region, vocabulary, samples, .. } = self;
        let mut groups: BTreeMap<Point, Vec<&Vm>> = BTreeMap::new();
        for (turn, sample) in samples.iter().enumerate() {
            groups.entry(Point { pc: sample.pc(), phase: turn % period }).or_default().push(sample);
        }
        let all: Vec<_> = samples.iter().collect();
        let guess = |point, effort: &mut Effort| {
            // A point that no sample reached starts from what holds of them
            // all.
            vocabulary.guess(groups.get(&point).unwrap_or(&all), effort)
        };

        let start = Point { pc: region.start.pc(), phase: 0 };
        let mut chains = BTreeMap::from([(start, guess(start, effort)?)]);
        let mut pending = BTreeSet::from([start]);
        while let Some(point) = pending.pop_first() {
            let turns = turns(region, point.pc, in_force(&chains[&point]), effort);
            // The facts only get weaker from here, so an escape will stay possible.
            if turns.may_escape {
                return None;
            }
            for path in turns.paths {
                let target = point.next(path.pc, period);
                if let Entry::Vacant(unvisited) = chains.entry(target) {
                    unvisited.insert(guess(target, effort)?);
                    pending.insert(target);
                }
                for chain in chains.get_mut(&target)? {
                    // The paths from there were followed under facts that are
                    // now gone.
                    if weaken(chain, |fact| path.establishes(fact, region, effort)) {
                        pending.insert(target);
                    }
                }
                effort.spend(1)?;
            }
        }
        Some(Proof { region: region.clone(), slice: self.slice.clone(), period, chains })
    }
}

/// Drops the facts of `chain` that do not hold, and says whether there were any.
fn weaken(chain: &mut Chain, mut holds: impl FnMut(&Fact) -> bool) -> bool {
    let kept = match chain.as_slice() {
        [] => return false,
        [strongest, ..] if holds(strongest) => return false,
        // Each fact implies the next, so the first that holds can be found by
        // bisection.
        [_, middle @ .., weakest] if holds(weakest) => {
            1 + middle.partition_point(|fact| !holds(fact))
        }
        all => all.len(),
    };
    chain.drain(..kept);
    true
}
