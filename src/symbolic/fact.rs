//! The statements about integers that invariants and path conditions are conjunctions of.

use super::poly::{Poly, Unknown};
use crate::lang::{Division, Int};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Fact {
    NonNegative(Poly),
    Zero(Poly),
    /// The polynomial is a multiple of this positive modulus.
    Multiple(Poly, Int),
}

impl Fact {
    pub fn at_most(a: &Poly, b: &Poly) -> Fact {
        Fact::NonNegative(b - a)
    }

    pub fn less(a: &Poly, b: &Poly) -> Fact {
        Fact::at_most(&a.plus(&Int::ONE), b)
    }

    pub fn equal(a: &Poly, b: &Poly) -> Fact {
        Fact::Zero(a - b)
    }

    pub fn poly(&self) -> &Poly {
        let (Fact::NonNegative(poly) | Fact::Zero(poly) | Fact::Multiple(poly, _)) = self;
        poly
    }

    /// The same statement about another polynomial.
    pub fn about(&self, poly: Poly) -> Fact {
        match self {
            Fact::NonNegative(_) => Fact::NonNegative(poly),
            Fact::Zero(_) => Fact::Zero(poly),
            Fact::Multiple(_, modulus) => Fact::Multiple(poly, modulus.clone()),
        }
    }

    pub fn holds(&self, value: impl Fn(Unknown) -> Int) -> bool {
        let n = self.poly().evaluate(value);
        match self {
            Fact::NonNegative(_) => !n.is_negative(),
            Fact::Zero(_) => n.is_zero(),
            Fact::Multiple(_, modulus) => {
                n.div_rem(modulus, Division::Euclid).is_some_and(|(_, r)| r.is_zero())
            }
        }
    }

    /// Whether the fact is true, if it mentions no unknown.
    pub fn truth(&self) -> Option<bool> {
        self.poly().as_constant().map(|_| self.holds(|_| Int::ZERO))
    }
}
