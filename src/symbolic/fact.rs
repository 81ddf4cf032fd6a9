//! The statements about integers that invariants and path conditions are conjunctions of.

use super::poly::{Monomial, Poly, Unknown};
use super::{Op, Term, Terms};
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

impl Terms {
    /// `fact`, whose unknowns are places in `quantities`. Each side has only positive terms, as a person would write it.
    pub fn fact(&self, fact: &Fact, quantities: &[Term]) -> Term {
        let sum = |poly: &Poly| {
            let (constant, terms) = poly.split();
            let products =
                terms.iter().filter(|term| !term.1.is_negative()).map(|(monomial, coefficient)| {
                    let factors = monomial.factors().map(|factor| quantities[factor as usize]);
                    self.mul(
                        factors.fold(Term::ONE, |a, b| self.mul(a, b)),
                        self.int(coefficient.clone()),
                    )
                });
            (products.fold(Term::ZERO, |a, b| self.add(a, b)), constant)
        };
        let ((left, _), (right, constant)) = (sum(fact.poly()), sum(&-fact.poly()));
        let (left, right) = match left {
            Term::ZERO => (self.int(-&constant), right),
            _ => (left, self.add(right, self.int(constant))),
        };
        // A solver substitutes for an unknown only if an equation is solved for it, and a product is hard without that.
        let is_solvable = |(monomial, coefficient): &&(Monomial, Int)| {
            let is_elsewhere = |it: &(Monomial, Int)| it.0 != *monomial && monomial.divides(it.0);
            monomial.degree() == 1
                && coefficient.abs() == Int::ONE
                && !fact.poly().terms().iter().any(is_elsewhere)
        };
        if let Fact::Zero(poly) = fact
            && !poly.is_linear()
            && let Some((monomial, sign)) = poly.terms().iter().rfind(is_solvable)
        {
            let unknown = Poly::sum_of(vec![(*monomial, Int::ONE)]);
            let rest = &unknown - &poly.scaled(sign);
            let ((positive, constant), (negative, _)) = (sum(&rest), sum(&-&rest));
            return self.equal(
                sum(&unknown).0,
                self.add(self.sub(positive, negative), self.int(constant)),
            );
        }
        match fact {
            Fact::NonNegative(_) => self.at_most(right, left),
            Fact::Zero(_) => self.equal(left, right),
            Fact::Multiple(_, modulus) => {
                let operands = [self.sub(left, right), self.int(modulus.clone())];
                self.equal(self.apply(Op::Rem(Division::Euclid), &operands), Term::ZERO)
            }
        }
    }
}
