//! Refuting a formula with our own algebra, by splitting it into cases that are conjunctions of facts.
//!
//! It stands in where no SMT solver is installed. `false` only ever means "not shown".

use std::collections::HashMap;

use super::{Effort, Fact, Node, Op, Poly, Term, Terms, Unknown, solver};
use crate::lang::{Division, Int};

/// Whether no integers make `formula` true.
pub fn refutes(terms: &Terms, formula: Term, effort: &mut Effort) -> bool {
    Case { terms, facts: Vec::new(), choices: Vec::new(), polys: HashMap::new() }
        .refutes(without_copies(terms, formula), effort)
}

/// Uses one name for unknowns that `formula` says are equal, so that the same computation on each is the same term.
fn without_copies(terms: &Terms, mut formula: Term) -> Term {
    let as_unknown = |term| if let Node::Unknown(it) = terms.node(term) { Some(it) } else { None };
    let mut pending = vec![formula];
    while let Some(part) = pending.pop() {
        pending.extend(terms.operands::<2>(Op::And, part).into_iter().flatten());
        if let Some([a, b]) = terms.operands(Op::Equal, part)
            && let (Some(_), Some(copy)) = (as_unknown(a), as_unknown(b))
        {
            formula = terms.substitute(&[formula], |unknown| (unknown == copy).then_some(a))[0];
            pending = vec![formula];
        }
    }
    formula
}

#[derive(Clone)]
struct Case<'a> {
    terms: &'a Terms,
    facts: Vec<Fact>,
    /// Disjunctions that are assumed, and not yet split.
    choices: Vec<[Term; 2]>,
    /// Whatever is no polynomial is the unknown with its term's number.
    polys: HashMap<Term, Poly>,
}

impl Case<'_> {
    fn refutes(mut self, formula: Term, effort: &mut Effort) -> bool {
        self.assume(formula);
        if effort.spend(100 + 10 * (self.polys.len() + self.facts.len())).is_none() {
            return false;
        }
        let is_false = self.facts.iter().any(|fact| fact.truth() == Some(false));
        if is_false || solver::refutes(&self.facts, effort) {
            return true;
        }
        // The goal was made last, and is what most often decides.
        self.choices.sort_unstable_by_key(|[a, b]| *a.max(b));
        self.choices
            .pop()
            .is_some_and(|choice| choice.into_iter().all(|it| self.clone().refutes(it, effort)))
    }

    fn assume(&mut self, formula: Term) {
        let terms = self.terms;
        let negated = terms.operands(Op::Not, formula).map(|[it]| it);
        let Node::Apply(op, operands) = terms.node(negated.unwrap_or(formula)) else {
            self.facts
                .extend((formula == Term::FALSE).then(|| Fact::Zero(Poly::constant(Int::ONE))));
            return;
        };
        let [a, b] = operands[..] else { return };
        match (op, negated.is_none()) {
            (Op::And, true) => [a, b].into_iter().for_each(|it| self.assume(it)),
            (Op::Or, false) => [a, b].into_iter().for_each(|it| self.assume(terms.not(it))),
            (Op::Or, true) => self.choices.push([a, b]),
            (Op::And, false) => self.choices.push([terms.not(a), terms.not(b)]),
            (Op::Equal, false) => self.choices.push([terms.less(a, b), terms.less(b, a)]),
            (Op::Equal, true) => self.compare(Fact::equal, a, b),
            (Op::AtMost, true) => self.compare(Fact::at_most, a, b),
            (Op::AtMost, false) => self.compare(Fact::less, b, a),
            _ => {}
        }
    }

    fn compare(&mut self, relation: fn(&Poly, &Poly) -> Fact, a: Term, b: Term) {
        let fact = relation(&self.poly(a), &self.poly(b));
        self.facts.push(fact);
    }

    fn poly(&mut self, term: Term) -> Poly {
        if let Some(poly) = self.polys.get(&term) {
            return poly.clone();
        }
        let exact = match self.terms.node(term) {
            Node::Int(value) => Some(Poly::constant(value)),
            Node::Apply(Op::Add, it) => Some(&self.poly(it[0]) + &self.poly(it[1])),
            Node::Apply(Op::Sub, it) => Some(&self.poly(it[0]) - &self.poly(it[1])),
            Node::Apply(Op::Mul, it) => self.poly(it[0]).times(&self.poly(it[1])),
            _ => None,
        };
        let poly = exact.unwrap_or_else(|| Poly::unknown(term.0 as Unknown));
        self.polys.insert(term, poly.clone());
        self.assume(definition(self.terms, term));
        poly
    }
}

/// What is known of a term that is no polynomial.
fn definition(terms: &Terms, term: Term) -> Term {
    let Node::Apply(op, operands) = terms.node(term) else { return Term::TRUE };
    let within =
        |low, value, high| terms.and(terms.at_most(low, value), terms.at_most(value, high));
    let either = |condition, then, otherwise| {
        terms.or(terms.and(condition, then), terms.and(terms.not(condition), otherwise))
    };
    match (op, &operands[..]) {
        (Op::If, &[condition, a, b]) => {
            either(condition, terms.equal(term, a), terms.equal(term, b))
        }
        (Op::Wrap(width), &[exact]) => {
            let half = Int::power_of_two(width - 1);
            let multiple = terms.mul(terms.fresh(), terms.int(&half + &half));
            let fits = within(terms.int(-&half), term, terms.int(&half - &Int::ONE));
            terms.and(fits, terms.equal(term, terms.add(exact, multiple)))
        }
        (Op::Div(rule), _) => {
            let remainder = terms.apply(Op::Rem(rule), &operands);
            let is_whole =
                terms.equal(operands[0], terms.add(terms.mul(term, operands[1]), remainder));
            terms.or(terms.equal(operands[1], Term::ZERO), is_whole)
        }
        (Op::Rem(rule), &[a, b]) => {
            let Some(divisor) = terms.constant(b).filter(|it| *it > Int::ZERO) else {
                return Term::TRUE;
            };
            let largest = &divisor - &Int::ONE;
            let positive = within(Term::ZERO, term, terms.int(largest.clone()));
            let negative = within(terms.int(-&largest), term, Term::ZERO);
            let is_positive =
                if rule == Division::Truncate { terms.at_most(Term::ZERO, a) } else { Term::TRUE };
            let quotient = terms.apply(Op::Div(rule), &operands);
            terms.and(definition(terms, quotient), either(is_positive, positive, negative))
        }
        _ => Term::TRUE,
    }
}
