//! Polynomials over the integers.

use std::ops::{Add, Neg, Sub};

use crate::lang::Int;

/// A variable's register or, past the registers, a value that arises during a turn.
pub type Unknown = u32;

/// A product that would be larger than these is not formed.
const MAX_DEGREE: usize = 4;
const MAX_TERMS: usize = 64;
const MAX_COEFFICIENT_BITS: usize = 16_384;

/// A product of unknowns, each stored plus one, largest first and padded with zeros.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Monomial([u32; MAX_DEGREE]);

impl Monomial {
    pub const ONE: Monomial = Monomial([0; MAX_DEGREE]);

    pub fn of(unknown: Unknown) -> Monomial {
        Monomial([unknown + 1, 0, 0, 0])
    }

    pub fn factors(self) -> impl Iterator<Item = Unknown> {
        self.0.into_iter().map_while(|stored| stored.checked_sub(1))
    }

    pub fn degree(self) -> usize {
        self.factors().count()
    }

    pub fn divides(self, other: Monomial) -> bool {
        let mut available = other.factors();
        self.factors().all(|factor| available.any(|candidate| candidate == factor))
    }

    fn times(mut self, other: Monomial) -> Option<Monomial> {
        let degree = self.degree();
        self.0
            .get_mut(degree..degree + other.degree())?
            .copy_from_slice(&other.0[..other.degree()]);
        self.0.sort_unstable_by(|a, b| b.cmp(a));
        Some(self)
    }
}

/// Terms sorted by monomial, so the constant comes first, and with no zero coefficient.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Poly(Vec<(Monomial, Int)>);

impl Poly {
    pub fn constant(value: Int) -> Poly {
        Poly::sum_of(vec![(Monomial::ONE, value)])
    }

    pub fn unknown(unknown: Unknown) -> Poly {
        Poly(vec![(Monomial::of(unknown), Int::ONE)])
    }

    pub fn sum_of(mut terms: Vec<(Monomial, Int)>) -> Poly {
        terms.sort_by_key(|(monomial, _)| *monomial);
        terms.dedup_by(|later, kept| {
            let alike = later.0 == kept.0;
            if alike {
                kept.1 = &kept.1 + &later.1;
            }
            alike
        });
        terms.retain(|(_, coefficient)| !coefficient.is_zero());
        Poly(terms)
    }

    pub fn terms(&self) -> &[(Monomial, Int)] {
        &self.0
    }

    /// The constant term, and the others.
    pub fn split(&self) -> (Int, &[(Monomial, Int)]) {
        match self.0.split_first() {
            Some(((Monomial::ONE, constant), rest)) => (constant.clone(), rest),
            _ => (Int::ZERO, &self.0),
        }
    }

    pub fn as_constant(&self) -> Option<Int> {
        let (constant, rest) = self.split();
        rest.is_empty().then_some(constant)
    }

    pub fn unknowns(&self) -> impl Iterator<Item = Unknown> {
        self.0.iter().flat_map(|(monomial, _)| monomial.factors())
    }

    pub fn is_linear(&self) -> bool {
        self.0.iter().all(|(monomial, _)| monomial.degree() <= 1)
    }

    pub fn plus(&self, constant: &Int) -> Poly {
        self + &Poly::constant(constant.clone())
    }

    pub fn scaled(&self, factor: &Int) -> Poly {
        let terms = self.0.iter().map(|(monomial, coefficient)| (*monomial, coefficient * factor));
        Poly::sum_of(terms.collect())
    }

    /// The product, unless it is too large to work with.
    pub fn times(&self, other: &Poly) -> Option<Poly> {
        let mut terms = Vec::with_capacity(self.0.len() * other.0.len());
        for (a, x) in &self.0 {
            for (b, y) in &other.0 {
                (x.bit_len() + y.bit_len() <= MAX_COEFFICIENT_BITS).then_some(())?;
                terms.push((a.times(*b)?, x * y));
            }
        }
        Some(Poly::sum_of(terms)).filter(|product| product.0.len() <= MAX_TERMS)
    }

    /// Replaces every unknown at once. `None` if `value` gives none, or the result is too large.
    pub fn substitute(&self, value: impl Fn(Unknown) -> Option<Poly>) -> Option<Poly> {
        let mut terms = Vec::new();
        for (monomial, coefficient) in &self.0 {
            let start = Poly::constant(coefficient.clone());
            let times = |product: Poly, factor| product.times(&value(factor)?);
            terms.extend(monomial.factors().try_fold(start, times)?.0);
        }
        Some(Poly::sum_of(terms))
    }

    pub fn evaluate(&self, value: impl Fn(Unknown) -> Int) -> Int {
        self.0.iter().fold(Int::ZERO, |sum, (monomial, coefficient)| {
            &sum + &monomial
                .factors()
                .fold(coefficient.clone(), |product, factor| &product * &value(factor))
        })
    }
}

impl Add for &Poly {
    type Output = Poly;

    fn add(self, other: &Poly) -> Poly {
        Poly::sum_of([&self.0[..], &other.0[..]].concat())
    }
}

impl Neg for &Poly {
    type Output = Poly;

    fn neg(self) -> Poly {
        self.scaled(&Int::from(-1))
    }
}

impl Sub for &Poly {
    type Output = Poly;

    fn sub(self, other: &Poly) -> Poly {
        self + &-other
    }
}
