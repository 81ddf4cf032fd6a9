//! Refuting and entailing facts. `false` only ever means "not shown".
//!
//! Each product of unknowns is treated as one more unknown, tied to the others by consequences of
//! the facts, and what remains is linear.

use std::collections::BTreeSet;

use super::Effort;
use super::fact::Fact;
use super::linear::{self, Row};
use super::poly::{Monomial, Poly, Unknown};
use crate::lang::Int;

/// The most products of inequalities that are added to a system.
const MAX_PRODUCTS: usize = 80;

/// Whether no integers satisfy all of `facts`.
pub fn refutes(facts: &[Fact], effort: &mut Effort) -> bool {
    System::new(facts, None).refute(effort)
}

/// Whether all integers that satisfy `facts` satisfy `goal`.
pub fn entails(facts: &[Fact], goal: &Fact, effort: &mut Effort) -> bool {
    if goal.truth() == Some(true) || facts.iter().any(|fact| plainly_implies(fact, goal)) {
        return true;
    }
    let poly = goal.poly();
    let zero = Poly::default();
    // The goal holds if each way of being false contradicts the facts.
    let mut rules_out = |counterexample: &dyn Fn(&mut System)| {
        let mut system = System::new(facts, Some(poly));
        counterexample(&mut system);
        system.refute(effort)
    };
    let negative = |system: &mut System| system.assume(&Fact::less(poly, &zero));
    match goal {
        Fact::NonNegative(_) => rules_out(&negative),
        Fact::Zero(_) => {
            rules_out(&negative) && rules_out(&|system| system.assume(&Fact::less(&zero, poly)))
        }
        // It is no multiple if it leaves a remainder strictly between 0 and the
        // modulus.
        Fact::Multiple(_, modulus) => rules_out(&|system| {
            let remainder = poly - &system.fresh().scaled(modulus);
            system.assume(&Fact::less(&zero, &remainder));
            system.assume(&Fact::less(&remainder, &Poly::constant(modulus.clone())));
        }),
    }
}

fn plainly_implies(fact: &Fact, goal: &Fact) -> bool {
    let (Fact::NonNegative(known), Fact::NonNegative(wanted)) = (fact, goal) else {
        return fact == goal;
    };
    let (known, wanted) = (known.split(), wanted.split());
    known.1 == wanted.1 && known.0 <= wanted.0
}

struct System {
    zero: Vec<Poly>,
    non_negative: Vec<Poly>,
    unused: Unknown,
}

impl System {
    /// `facts`, keeping clear of the unknowns in `reserved` too.
    fn new(facts: &[Fact], reserved: Option<&Poly>) -> System {
        let largest = facts.iter().map(Fact::poly).chain(reserved).flat_map(Poly::unknowns).max();
        let mut system = System {
            zero: Vec::new(),
            non_negative: Vec::new(),
            unused: largest.map_or(0, |last| last + 1),
        };
        facts.iter().for_each(|fact| system.assume(fact));
        system
    }

    fn assume(&mut self, fact: &Fact) {
        match fact {
            Fact::NonNegative(poly) => self.non_negative.push(poly.clone()),
            Fact::Zero(poly) => self.zero.push(poly.clone()),
            Fact::Multiple(poly, modulus) => {
                let multiple = self.fresh().scaled(modulus);
                self.zero.push(poly - &multiple);
            }
        }
    }

    fn fresh(&mut self) -> Poly {
        self.unused += 1;
        Poly::unknown(self.unused - 1)
    }

    fn polys(&self) -> impl Iterator<Item = &Poly> {
        self.zero.iter().chain(&self.non_negative)
    }

    fn refute(mut self, effort: &mut Effort) -> bool {
        if !self.polys().all(Poly::is_linear) {
            while self.substitute_one(effort) {}
            self.add_products(effort);
        }
        let mut columns: Vec<_> =
            self.polys().flat_map(|poly| poly.split().1).map(|term| term.0).collect();
        columns.sort_unstable();
        columns.dedup();
        if effort.spend((columns.len() + 4) * self.polys().count()).is_none() {
            return false;
        }
        let row = |poly: &Poly| -> Row {
            let mut row = vec![Int::ZERO; columns.len() + 1];
            for (monomial, coefficient) in poly.terms() {
                row[columns.binary_search(monomial).unwrap_or(columns.len())] = coefficient.clone();
            }
            row
        };
        let [equations, inequalities] =
            [&self.zero, &self.non_negative].map(|polys| polys.iter().map(row).collect());
        linear::is_unsatisfiable(equations, inequalities, effort)
    }

    /// Solves one linear equation for an unknown, and replaces it inside products too.
    fn substitute_one(&mut self, effort: &mut Effort) -> bool {
        let solved =
            self.zero.iter().filter(|equation| equation.is_linear()).find_map(|equation| {
                // Only a coefficient of 1 or -1 can be solved for without
                // leaving the integers.
                let (monomial, sign) =
                    equation.split().1.iter().find(|term| term.1.abs() == Int::ONE)?;
                let unknown = monomial.factors().next()?;
                Some((unknown, &Poly::unknown(unknown) - &equation.scaled(sign)))
            });
        let Some((unknown, value)) = solved else { return false };
        let replace =
            |other| Some(if other == unknown { value.clone() } else { Poly::unknown(other) });
        for polys in [&mut self.zero, &mut self.non_negative] {
            // Forgetting a fact that has grown too large is always sound.
            *polys = polys.iter().filter_map(|poly| poly.substitute(replace)).collect();
        }
        effort.spend(20 * self.polys().count()).is_some()
    }

    /// Adds consequences that speak only of the system's products and of their factors.
    fn add_products(&mut self, effort: &mut Effort) {
        let monomials = self.polys().flat_map(Poly::terms).map(|term| term.0);
        let products: BTreeSet<_> = monomials.filter(|monomial| monomial.degree() > 1).collect();
        let is_wanted =
            |monomial: Monomial| products.iter().any(|&product| monomial.divides(product));
        let is_useful = |poly: &Poly| {
            poly.as_constant().is_none() && poly.terms().iter().all(|term| is_wanted(term.0))
        };

        let is_a_factor = |poly: &&Poly| poly.is_linear() && is_useful(poly);
        let mut factors: Vec<_> = self.non_negative.iter().filter(is_a_factor).cloned().collect();
        // Of two bounds on one quantity, the stronger is sorted first and kept.
        factors.sort_by_cached_key(|poly| {
            (poly.split().1.len(), poly.split().1.to_vec(), poly.split().0)
        });
        factors.dedup_by(|weaker, stronger| weaker.split().1 == stronger.split().1);

        // Over the integers, the product of two neighbours is never negative.
        let unknowns: BTreeSet<_> = products.iter().flat_map(|product| product.factors()).collect();
        let neighbours = unknowns.iter().flat_map(|&unknown| {
            let x = Poly::unknown(unknown);
            [1, -1].map(|offset| x.times(&x.plus(&Int::from(offset))))
        });
        let mut derived: Vec<_> = neighbours.flatten().filter(is_useful).collect();

        let mut pending: Vec<_> = factors.iter().chain(&derived).cloned().collect();
        let mut next = 0;
        while let Some(poly) = pending.get(next).cloned()
            && derived.len() < MAX_PRODUCTS
            && effort.spend(20 * factors.len()).is_some()
        {
            for product in factors.iter().filter_map(|factor| factor.times(&poly)) {
                if is_useful(&product) && !derived.contains(&product) {
                    pending.push(product.clone());
                    derived.push(product);
                }
            }
            next += 1;
        }
        self.non_negative.extend(derived);
    }
}
