//! Facts that samples suggest. A guess proves nothing: whoever uses one must check it.

use std::collections::BTreeSet;

use super::{Fact, Poly, Unknown};
use crate::lang::{Division, Int};

/// A number longer than this is an accident of when we looked, and no use in a fact.
pub const MAX_CONSTANT_BITS: usize = 256;

/// A basis of the linear equations between some quantities that all the samples satisfy.
///
/// It starts with those of the first sample, and each further one that breaks some costs exactly
/// one of them. Each equation gives one quantity in terms of earlier ones.
#[derive(Clone)]
pub struct Equations(Vec<Poly>);

impl Equations {
    pub fn new(quantities: &[Poly], value: impl Fn(Unknown) -> Int) -> Equations {
        Equations(quantities.iter().map(|it| it.plus(&-&it.evaluate(&value))).collect())
    }

    pub fn add(&mut self, value: impl Fn(Unknown) -> Int) {
        let error = |equation: &Poly| equation.evaluate(&value);
        let Some(broken) = self.0.iter().position(|equation| !error(equation).is_zero()) else {
            return;
        };
        let pivot = self.0.remove(broken);
        let pivots_error = error(&pivot);
        for equation in &mut self.0[broken..] {
            let own = error(equation);
            if !own.is_zero() {
                *equation = primitive(&equation.scaled(&pivots_error) - &pivot.scaled(&own));
            }
        }
    }

    /// The polynomials that were zero in every sample.
    pub fn basis(&self) -> &[Poly] {
        &self.0
    }

    pub fn facts(&self) -> impl Iterator<Item = Fact> {
        let is_usable =
            |poly: &&Poly| poly.terms().iter().all(|term| term.1.bit_len() <= MAX_CONSTANT_BITS);
        self.0.iter().filter(is_usable).cloned().map(Fact::Zero)
    }
}

/// `poly` without the common factor of its coefficients.
fn primitive(poly: Poly) -> Poly {
    let common = poly.terms().iter().fold(Int::ZERO, |common, term| common.gcd(&term.1));
    let reduced = poly.terms().iter().filter_map(|(monomial, coefficient)| {
        Some((*monomial, coefficient.div_rem(&common, Division::Floor)?.0))
    });
    Poly::sum_of(reduced.collect())
}

/// The values that one quantity has had.
#[derive(Clone)]
pub struct Spread {
    pub least: Int,
    pub most: Int,
    /// All the values are congruent modulo this, and so modulo each of its divisors.
    stride: Int,
}

impl Spread {
    pub fn new(value: &Int) -> Spread {
        Spread { least: value.clone(), most: value.clone(), stride: Int::ZERO }
    }

    pub fn add(&mut self, value: &Int) {
        if self.stride != Int::ONE {
            self.stride = self.stride.gcd(&(value - &self.least));
        }
        self.least = value.min(&self.least).clone();
        self.most = value.max(&self.most).clone();
    }

    /// The congruences of `quantity`, by its own stride and by what that shares with `moduli`.
    pub fn congruences(&self, quantity: &Poly, moduli: &BTreeSet<Int>) -> Vec<Fact> {
        let mut moduli: BTreeSet<_> = moduli.iter().map(|it| it.gcd(&self.stride)).collect();
        let own = [self.stride.gcd(&Int::power_of_two(16)), self.stride.clone()];
        moduli.extend(own.into_iter().filter(|it| it.bit_len() <= MAX_CONSTANT_BITS));
        let congruence = |modulus: Int| {
            let (_, residue) = self.least.div_rem(&modulus, Division::Euclid)?;
            Some(Fact::Multiple(quantity.plus(&-&residue), modulus))
        };
        moduli.into_iter().filter(|modulus| *modulus > Int::ONE).filter_map(congruence).collect()
    }
}

/// The bounds that a program's `constant` makes likely: a strict comparison moves a bound by one,
/// and a negated quantity turns it round.
pub fn thresholds(constant: &Int) -> impl Iterator<Item = Int> + use<> {
    [-1, 0, 1].map(|offset| constant + &Int::from(offset)).into_iter().flat_map(|n| [-&n, n])
}
