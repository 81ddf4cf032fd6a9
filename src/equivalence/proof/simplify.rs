//! Keeping only the facts that a proof needs, so that a person can read it.

use std::collections::BTreeMap;

use super::relation::{Claim, Facts, Obligation};
use crate::equivalence::solver::{Haste, Solver};
use crate::symbolic::{Term, Terms};

/// Works back from what is to be shown: a fact is kept if that needs it, or if a fact that is kept does.
pub fn needed(
    facts: &Facts,
    obligations: &[Obligation],
    terms: &Terms,
    solver: &mut Solver,
) -> Facts {
    let mut needed: Facts = facts.keys().map(|&cut| (cut, Vec::new())).collect();
    let (mut pending, mut establishing) = (Vec::new(), BTreeMap::<_, Vec<_>>::new());
    for obligation in obligations {
        match obligation.claim {
            Claim::Establishes(cut, fact) => {
                establishing.entry((cut, fact)).or_default().push(obligation)
            }
            _ => pending.push(obligation),
        }
    }
    while let Some(obligation) = pending.pop() {
        let Some(kept) = needed.get_mut(&obligation.from) else { continue };
        let mut others: Vec<_> =
            facts[&obligation.from].iter().copied().filter(|it| !kept.contains(it)).collect();
        others.sort_by_cached_key(|&fact| terms.parts(&[fact]).len());
        let mut suffice = |facts: &[Term]| {
            solver.refutes(terms, obligation.formula(facts, terms), Haste::Guessing)
        };
        for fact in fewest(kept, &others, &mut suffice) {
            kept.push(fact);
            pending.extend(establishing.remove(&(obligation.from, fact)).into_iter().flatten());
        }
    }
    for (cut, kept) in &mut needed {
        kept.sort_by_key(|fact| facts[cut].iter().position(|it| it == fact));
    }
    needed
}

/// Few of `others`, and early ones, that `suffice` together with `given`, where all of them would. This is Junker's QuickXplain.
fn fewest(given: &[Term], others: &[Term], suffice: &mut impl FnMut(&[Term]) -> bool) -> Vec<Term> {
    if others.is_empty() || suffice(given) {
        return Vec::new();
    }
    if others.len() == 1 {
        return others.to_vec();
    }
    let (early, late) = others.split_at(others.len() / 2);
    let of_late = fewest(&[given, early].concat(), late, suffice);
    let of_early = fewest(&[given, &of_late].concat(), early, suffice);
    [of_early, of_late].concat()
}
