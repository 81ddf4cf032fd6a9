//! What facts may be about at a cut: the variables that matter there, and what the programs compute from them.

use std::collections::{BTreeMap, BTreeSet};

use super::automaton::{Automaton, Kind, Place};
use super::product::Product;
use super::samples::Sample;
use crate::lang::Int;
use crate::symbolic::guess::thresholds;
use crate::symbolic::{Node, Op, Term, Terms, Unknown};

const MAX_DERIVED: usize = 24;
const MAX_COMPARISONS: usize = 16;
const MAX_UPDATES: usize = 4;
const MAX_CASES: usize = 40;
const MAX_MODES: usize = 8;
/// The size of the largest term that is worth a guess.
const MAX_PARTS: usize = 40;

/// For each side and place, the slots on which what is still to be observed may depend.
pub struct Liveness([BTreeMap<Place, BTreeSet<Unknown>>; 2]);

impl Liveness {
    pub fn new(product: &Product) -> Liveness {
        let (terms, slots) = (product.terms(), product.machine.slots.len());
        Liveness([0, 1].map(|side| {
            let locations = &product.sides[side].locations;
            let mut live: BTreeMap<_, _> =
                locations.keys().map(|&place| (place, BTreeSet::new())).collect();
            let mut is_growing = true;
            while std::mem::take(&mut is_growing) {
                for (place, location) in locations.iter().rev() {
                    let mut used = match location.kind {
                        Kind::End => product.machine.any_state(side),
                        Kind::Output(value) => vec![value],
                        _ => Vec::new(),
                    };
                    // The last slot counts the delays, which every event shows.
                    used.extend(
                        product
                            .machine
                            .any_state(side)
                            .pop()
                            .filter(|_| product.machine.question.strong),
                    );
                    for (next, effect) in &location.moves {
                        used.push(effect.guard);
                        used.extend(
                            live[next]
                                .iter()
                                .map(|&slot: &Unknown| effect.state[slot as usize % slots]),
                        );
                    }
                    let mut used = terms.unknowns(&used);
                    used.remove(&product.machine.input());
                    is_growing |= live.insert(*place, used.clone()) != Some(used);
                }
            }
            live
        }))
    }

    pub fn at(&self, at: [Place; 2]) -> impl Iterator<Item = Unknown> {
        (0..2).flat_map(move |side| self.0[side][&at[side]].iter().copied())
    }
}

pub struct Vocabulary {
    pub variables: Vec<Term>,
    /// Quotients, products, choices and truths: what no linear equation between the variables can say.
    pub derived: Vec<Term>,
    /// The tests that the programs make.
    pub comparisons: Vec<Term>,
    /// Sums that are about to be assigned. What will have to bound the variable must bound these already.
    pub updates: Vec<Term>,
}

impl Vocabulary {
    pub fn new(product: &Product, liveness: &Liveness, at: [Place; 2]) -> Vocabulary {
        let (terms, slots) = (product.terms(), product.machine.slots.len() as Unknown);
        let live: BTreeSet<_> = liveness.at(at).collect();
        let next = product.locations(at).map(|location| {
            let own =
                if let Kind::Output(value) = location.kind { vec![value] } else { Vec::new() };
            let moves =
                location.moves.values().flat_map(|it| [&[it.guard], &it.state[..]].concat());
            Vec::from_iter(own.into_iter().chain(moves))
        });
        let written =
            product.sides.each_ref().map(|side: &Automaton| side.expressions.clone()).concat();
        // One side often holds in a variable what the other would compute from its own variable of that name.
        let mirrored =
            terms.substitute(&written, |slot| Some(terms.unknown((slot + slots) % (2 * slots))));

        let (mut derived, mut comparisons, mut seen) = (Vec::new(), Vec::new(), BTreeSet::new());
        for (roots, is_mirrored) in [(next.concat(), false), (written, false), (mirrored, true)] {
            for part in terms.parts(&roots) {
                let Node::Apply(op, operands) = terms.node(part) else { continue };
                let list = match op {
                    Op::Equal | Op::AtMost if !is_mirrored => &mut comparisons,
                    Op::Div(_) | Op::Rem(_) | Op::Wrap(_) | Op::If => &mut derived,
                    Op::Mul if terms.constant(operands[1]).is_none() => &mut derived,
                    _ => continue,
                };
                if list.len() < MAX_DERIVED
                    && seen.insert(part)
                    && terms.unknowns(&[part]).is_subset(&live)
                    && terms.parts(&[part]).len() <= MAX_PARTS
                {
                    list.push(part);
                }
            }
        }
        comparisons.truncate(MAX_COMPARISONS);
        let is_a_sum = |&it: &Term| {
            let operands = terms.operands::<2>(Op::Add, it).or(terms.operands(Op::Sub, it));
            operands.is_some_and(|[a, b]| a != b && terms.constant(b).is_none())
                && terms.unknowns(&[it]).is_subset(&live)
        };
        let updates = BTreeSet::from_iter(next.concat().into_iter().filter(is_a_sum))
            .into_iter()
            .take(MAX_UPDATES)
            .collect();
        derived.extend(comparisons.iter().map(|&it| terms.number(it)));
        Vocabulary {
            variables: live.into_iter().map(|slot| terms.unknown(slot)).collect(),
            derived,
            comparisons,
            updates,
        }
    }

    /// By how much the left side of each comparison exceeds its right.
    pub fn margins(&self, product: &Product) -> Vec<Term> {
        let terms = product.terms();
        let sides = |&it| terms.operands(Op::Equal, it).or(terms.operands(Op::AtMost, it));
        self.comparisons.iter().filter_map(sides).map(|[a, b]| terms.sub(a, b)).collect()
    }

    /// Conditions under each of which other facts may hold: the values of a mode, and the outcomes of a test.
    pub fn cases(&self, product: &Product, samples: &[Sample]) -> Vec<Term> {
        let (terms, mut cases) = (product.terms(), Vec::new());
        for &variable in &self.variables {
            let each: Vec<_> = modes(terms, variable, samples)
                .into_iter()
                .map(|it| terms.equal(variable, terms.int(it)))
                .collect();
            cases.extend((!each.is_empty()).then(|| terms.not(terms.any(each.iter().copied()))));
            cases.extend(each);
        }
        for &test in &self.comparisons {
            cases.extend([test, terms.not(test)]);
            // A loop that counts to a value ends on one side of it, and not on the other.
            cases.extend(
                terms
                    .operands(Op::Equal, test)
                    .into_iter()
                    .flat_map(|[a, b]| [terms.at_most(a, b), terms.at_most(b, a)]),
            );
        }
        let mut seen = BTreeSet::new();
        cases.retain(|case| seen.insert(*case));
        cases.truncate(MAX_CASES);
        cases
    }
}

/// The values of `variable` in `samples`, if it has several but so few that it seems to be a mode or a flag.
pub fn modes(terms: &Terms, variable: Term, samples: &[Sample]) -> BTreeSet<Int> {
    let Node::Unknown(slot) = terms.node(variable) else { return BTreeSet::new() };
    let values: BTreeSet<_> = samples.iter().map(|sample| sample[slot as usize].clone()).collect();
    if (2..=MAX_MODES).contains(&values.len()) { values } else { BTreeSet::new() }
}

/// The numbers that a bound may be.
pub struct Thresholds {
    /// Those near zero, and the ends of the range.
    pub essential: BTreeSet<Int>,
    /// With those near the programs' constants.
    pub all: BTreeSet<Int>,
}

impl Thresholds {
    pub fn new(product: &Product) -> Thresholds {
        let (terms, question) = (product.terms(), product.machine.question);
        let ends = question.arithmetic.bounds().into_iter().flatten().cloned();
        let essential: BTreeSet<_> = thresholds(&Int::ONE).chain(ends).collect();

        let written = product.sides.iter().flat_map(|side| terms.parts(&side.expressions));
        let given = question.state.iter().map(|(_, value)| value);
        let inputs =
            question.values.iter().flat_map(|it| [it.iter().min(), it.iter().max()]).flatten();
        let constants =
            written.filter_map(|part| terms.constant(part)).chain(given.chain(inputs).cloned());
        let all =
            constants.flat_map(|it| thresholds(&it)).chain(essential.iter().cloned()).collect();
        Thresholds { essential, all }
    }
}
