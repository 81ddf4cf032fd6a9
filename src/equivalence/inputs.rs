//! Inputs that are likely to tell two programs apart.

use std::collections::BTreeSet;
use std::iter;

use super::Comparison;
use crate::lang::{Division, Expr, Int};
use crate::random::Random;

/// Arithmetic on more constants than this would give too many values to be of use.
const MAX_COMBINED: usize = 8;

/// Three growing sets of inputs, each with the simplest first. A search with few values goes deep,
/// and one with many goes wide.
pub fn likely_inputs(Comparison { programs, state, .. }: &Comparison) -> [Vec<Int>; 3] {
    let mut constants: BTreeSet<_> = state.iter().map(|(_, value)| value.abs()).collect();
    for program in programs {
        program.walk_exprs(&mut |expr| {
            if let Expr::Int(value) = expr {
                constants.insert(value.clone());
            }
        });
    }
    constants.insert(Int::from(2));

    // What solves `x + a = b`, `x - a = b`, `x * a = b` or `x / a = b`.
    let largest: Vec<_> = constants.iter().rev().take(MAX_COMBINED).collect();
    let pairs = largest.iter().flat_map(|a| largest.iter().map(move |b| (*a, *b)));
    let solutions = pairs.flat_map(|(a, b)| {
        let quotient = b.div_rem(a, Division::Floor).map(|(quotient, _)| quotient);
        [b - a, b + a, b * a].into_iter().chain(quotient)
    });
    let wide = solutions.chain((0..=16).map(Int::from)).chain(constants.iter().cloned()).collect();

    constants.insert(Int::ZERO);
    [BTreeSet::from([Int::ZERO]), constants, wide].map(|centres| neighbourhood(&centres))
}

/// Scripts that never end, for a difference that comes late: one value again and again, or many at random.
pub fn endless_scripts(question: &Comparison) -> Vec<Box<dyn Iterator<Item = Int>>> {
    let [small, near_constants, wide] = question
        .values
        .clone()
        .map_or_else(|| likely_inputs(question), |it| [it.clone(), it.clone(), it]);
    let mut repeated: Vec<_> =
        small.iter().take(3).chain(near_constants.iter().rev().take(2)).cloned().collect();
    // A large input takes a silent loop a long way.
    repeated.extend(
        [1_000, 100_000, 3_000_000]
            .map(Int::from)
            .into_iter()
            .filter(|_| question.values.is_none()),
    );
    let mut scripts: Vec<Box<dyn Iterator<Item = Int>>> = Vec::new();
    scripts.extend(repeated.into_iter().map(|value| Box::new(iter::repeat(value)) as _));
    for values in [small, near_constants, wide] {
        let mut random = Random::new(0, 0);
        scripts.push(Box::new(iter::repeat_with(move || random.pick(&values).clone())));
    }
    scripts.truncate(if question.is_closed() { 1 } else { usize::MAX });
    scripts
}

fn neighbourhood(centres: &BTreeSet<Int>) -> Vec<Int> {
    let near = centres
        .iter()
        .flat_map(|centre| [-1, 0, 1].map(|offset| (centre + &Int::from(offset)).abs()));
    let mut values: Vec<_> =
        near.collect::<BTreeSet<_>>().into_iter().flat_map(|n| [n.clone(), -&n]).collect();
    values.dedup();
    values
}
