//! What the two programs' variables are called in a term, and what their expressions mean there.

use std::collections::BTreeSet;

use crate::equivalence::Comparison;
use crate::lang::{Arithmetic, BinOp, Expr, Int, Name, UnOp, Unassigned};
use crate::symbolic::{Op, Term, Terms, Unknown};

/// One number in a program's state.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Slot {
    Value(Name),
    /// 1 once the variable has been written. It is kept only where reading it before is undefined.
    IsAssigned(Name),
    /// The delays since the last event, for strong bisimilarity.
    Delays,
}

/// Both programs have the same slots. The first program's are the first unknowns, then come the second's,
/// and then the value that an `input` is reading.
pub struct Machine<'a> {
    pub terms: Terms,
    pub question: &'a Comparison<'a>,
    pub slots: Vec<Slot>,
}

impl<'a> Machine<'a> {
    pub fn new(question: &'a Comparison<'a>) -> Machine<'a> {
        let mut names: BTreeSet<_> =
            question.programs.iter().flat_map(|it| it.variables()).collect();
        names.extend(question.open.iter().cloned());
        let mut slots: Vec<_> = names.iter().cloned().map(Slot::Value).collect();
        if question.arithmetic.semantics().unassigned == Unassigned::Undefined {
            slots.extend(names.into_iter().map(Slot::IsAssigned));
        }
        slots.extend(question.strong.then_some(Slot::Delays));
        Machine { terms: Terms::new(2 * slots.len() as Unknown + 1), question, slots }
    }

    fn arithmetic(&self) -> &Arithmetic {
        self.question.arithmetic
    }

    pub fn place(&self, slot: &Slot) -> Option<usize> {
        self.slots.binary_search(slot).ok()
    }

    /// The unknown for the value that is being read.
    pub fn input(&self) -> Unknown {
        2 * self.slots.len() as Unknown
    }

    /// The state of one side, with each slot as its own unknown.
    pub fn any_state(&self, side: usize) -> Vec<Term> {
        let first = side * self.slots.len();
        (first..first + self.slots.len()).map(|it| self.terms.unknown(it as Unknown)).collect()
    }

    /// The state that each side starts in, given the values of the open variables.
    pub fn initial_state(&self, open: &[Term]) -> Vec<Term> {
        let Comparison { state, open: names, .. } = self.question;
        let given = |name: &Name| match names.iter().position(|it| it == name) {
            Some(at) => Some(open[at]),
            None => state.get(name).map(|value| self.terms.int(value.clone())),
        };
        let value = |slot: &Slot| match slot {
            Slot::Value(name) => given(name).unwrap_or(Term::ZERO),
            Slot::IsAssigned(name) if given(name).is_some() => Term::ONE,
            Slot::IsAssigned(_) | Slot::Delays => Term::ZERO,
        };
        self.slots.iter().map(value).collect()
    }

    /// Changes `slot`, if it is kept.
    pub fn update(&self, state: &mut [Term], slot: &Slot, change: impl FnOnce(Term) -> Term) {
        if let Some(at) = self.place(slot) {
            state[at] = change(state[at]);
        }
    }

    /// Whether `value` is an integer of the semantics.
    pub fn fits(&self, value: Term) -> Term {
        let terms = &self.terms;
        let [low, high] =
            self.arithmetic().bounds().map(|it| it.map_or(value, |it| terms.int(it.clone())));
        terms.and(terms.at_most(low, value), terms.at_most(value, high))
    }

    /// Whether the question is about an input of `value`.
    pub fn may_be_read(&self, value: Term) -> Term {
        let Some(values) = &self.question.values else { return self.fits(value) };
        let terms = &self.terms;
        let mut sorted = values.clone();
        sorted.sort();
        terms.any(sorted.chunk_by(|a, b| a + &Int::ONE == *b).map(|run| {
            let [low, high] = [0, run.len() - 1].map(|at| terms.int(run[at].clone()));
            terms.and(terms.at_most(low, value), terms.at_most(value, high))
        }))
    }

    /// The value of `expr` in `state`, and when it has one. This follows [`Arithmetic::evaluate`].
    pub fn evaluate(&self, expr: &Expr, state: &[Term]) -> (Term, Term) {
        let terms = &self.terms;
        match expr {
            Expr::Int(value) => (terms.int(value.clone()), self.fits(terms.int(value.clone()))),
            Expr::Bool(truth) => (terms.int(Int::from_truth(*truth)), Term::TRUE),
            Expr::Var(name) => {
                let read = |slot| self.place(&slot).map(|at| state[at]);
                let is_assigned =
                    read(Slot::IsAssigned(name.clone())).map_or(Term::TRUE, |it| self.is_true(it));
                (read(Slot::Value(name.clone())).unwrap_or(Term::ZERO), is_assigned)
            }
            Expr::Unary(op, operand) => {
                let (a, has_a) = self.evaluate(operand, state);
                let (value, is_defined) = match op {
                    UnOp::Not => self.apply(BinOp::Eq, a, Term::ZERO),
                    UnOp::Neg => self.apply(BinOp::Sub, Term::ZERO, a),
                };
                (value, terms.and(has_a, is_defined))
            }
            Expr::Binary(op, left, right) => {
                let ((a, has_a), (b, has_b)) =
                    (self.evaluate(left, state), self.evaluate(right, state));
                let skips_b = match op {
                    BinOp::And => terms.not(self.is_true(a)),
                    BinOp::Or => self.is_true(a),
                    _ => Term::FALSE,
                };
                let (value, is_defined) = self.apply(*op, a, b);
                (value, terms.all([has_a, terms.or(skips_b, has_b), is_defined]))
            }
        }
    }

    pub fn is_true(&self, value: Term) -> Term {
        self.terms.not(self.terms.equal(value, Term::ZERO))
    }

    fn apply(&self, op: BinOp, a: Term, b: Term) -> (Term, Term) {
        let terms = &self.terms;
        let truth = match op {
            BinOp::Add => return self.result(terms.add(a, b)),
            BinOp::Sub => return self.result(terms.sub(a, b)),
            BinOp::Mul => return self.result(terms.mul(a, b)),
            BinOp::Div | BinOp::Rem => {
                let rule = self.arithmetic().semantics().division;
                let exact = terms.apply(Op::Div(rule), &[a, b]);
                // Dividing by a positive number leaves a value in range.
                let is_positive = terms.less(Term::ZERO, b) == Term::TRUE;
                let (quotient, fits) =
                    if is_positive { (exact, Term::TRUE) } else { self.result(exact) };
                let value =
                    if op == BinOp::Div { quotient } else { terms.apply(Op::Rem(rule), &[a, b]) };
                return (value, terms.and(self.is_true(b), fits));
            }
            BinOp::Or => terms.or(self.is_true(a), self.is_true(b)),
            BinOp::And => terms.and(self.is_true(a), self.is_true(b)),
            BinOp::Eq => terms.equal(a, b),
            BinOp::Ne => terms.not(terms.equal(a, b)),
            BinOp::Lt => terms.less(a, b),
            BinOp::Le => terms.at_most(a, b),
            BinOp::Gt => terms.less(b, a),
            BinOp::Ge => terms.at_most(b, a),
        };
        (terms.number(truth), Term::TRUE)
    }

    fn result(&self, exact: Term) -> (Term, Term) {
        match self.arithmetic().semantics().wraps_at() {
            Some(width) => (self.terms.apply(Op::Wrap(width), &[exact]), Term::TRUE),
            None => (exact, self.fits(exact)),
        }
    }
}
