//! Formulas and integer expressions about unknowns, each stored once.
//!
//! Symbolic execution repeats its parts so often that a tree would grow exponentially. Sharing also
//! makes two computations of the same thing plainly equal, with no solver.

use std::cell::{Cell, RefCell};
use std::collections::{BTreeSet, HashMap, HashSet};

use super::Unknown;
use crate::lang::{Division, Int};

/// Constants are not combined into one that is longer than this.
pub const MAX_BITS: usize = 1 << 17;

/// A place in [`Terms`]. A term's operands have earlier places than it has.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Term(pub(super) u32);

impl Term {
    pub const FALSE: Term = Term(0);
    pub const TRUE: Term = Term(1);
    pub const ZERO: Term = Term(2);
    pub const ONE: Term = Term(3);
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Node {
    Bool(bool),
    Int(Int),
    Unknown(Unknown),
    Apply(Op, Vec<Term>),
}

/// Every operator is total: dividing by zero gives 0 and leaves 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Op {
    Add,
    Sub,
    Mul,
    Div(Division),
    Rem(Division),
    /// The congruent value in two's complement of this width.
    Wrap(u32),
    /// Chooses between two integers.
    If,
    Equal,
    AtMost,
    Not,
    And,
    Or,
}

impl Op {
    pub fn gives_truth(self) -> bool {
        matches!(self, Op::Equal | Op::AtMost | Op::Not | Op::And | Op::Or)
    }

    /// The result, where truths are 1 and 0. `None` if it is too large.
    pub(super) fn compute<'a>(self, operand: impl Fn(usize) -> &'a Int) -> Option<Int> {
        let (a, b) = (operand(0), || operand(1));
        Some(match self {
            Op::Add => a + b(),
            Op::Sub => a - b(),
            Op::Mul => (a.bit_len() + b().bit_len() <= MAX_BITS).then(|| a * b())?,
            Op::Div(rule) => a.div_rem(b(), rule).map_or(Int::ZERO, |(quotient, _)| quotient),
            Op::Rem(rule) => a.div_rem(b(), rule).map_or(Int::ZERO, |(_, remainder)| remainder),
            Op::Wrap(width) => {
                let half = Int::power_of_two(width - 1);
                &(a + &half).div_rem(&(&half + &half), Division::Euclid)?.1 - &half
            }
            Op::If => operand(if a.is_zero() { 2 } else { 1 }).clone(),
            Op::Equal => Int::from_truth(a == b()),
            Op::AtMost => Int::from_truth(a <= b()),
            Op::Not => Int::from_truth(a.is_zero()),
            Op::And => Int::from_truth(!a.is_zero() && !b().is_zero()),
            Op::Or => Int::from_truth(!a.is_zero() || !b().is_zero()),
        })
    }
}

/// All the terms of one proof. It only grows, so it is built through a shared reference, and calls can nest.
pub struct Terms {
    nodes: RefCell<Vec<Node>>,
    places: RefCell<HashMap<Node, Term>>,
    unused: Cell<Unknown>,
}

impl Terms {
    /// The unknowns below `reserved` are the caller's to give meaning to.
    pub fn new(reserved: Unknown) -> Terms {
        let terms = Terms {
            nodes: RefCell::default(),
            places: RefCell::default(),
            unused: Cell::new(reserved),
        };
        for node in [Node::Bool(false), Node::Bool(true), Node::Int(Int::ZERO), Node::Int(Int::ONE)]
        {
            terms.store(node);
        }
        terms
    }

    pub fn count(&self) -> usize {
        self.nodes.borrow().len()
    }

    pub fn node(&self, term: Term) -> Node {
        self.nodes.borrow()[term.0 as usize].clone()
    }

    fn store(&self, node: Node) -> Term {
        *self.places.borrow_mut().entry(node).or_insert_with_key(|node| {
            let mut nodes = self.nodes.borrow_mut();
            nodes.push(node.clone());
            Term(nodes.len() as u32 - 1)
        })
    }

    pub fn int(&self, value: impl Into<Int>) -> Term {
        self.store(Node::Int(value.into()))
    }

    pub fn unknown(&self, unknown: Unknown) -> Term {
        self.store(Node::Unknown(unknown))
    }

    /// An unknown that no term has yet.
    pub fn fresh(&self) -> Term {
        self.unknown(self.unused.replace(self.unused.get() + 1))
    }

    pub fn constant(&self, term: Term) -> Option<Int> {
        match &self.nodes.borrow()[term.0 as usize] {
            Node::Int(value) => Some(value.clone()),
            Node::Bool(truth) => Some(Int::from_truth(*truth)),
            _ => None,
        }
    }

    /// The operands of `term`, if it applies `op`.
    pub fn operands<const N: usize>(&self, op: Op, term: Term) -> Option<[Term; N]> {
        match &self.nodes.borrow()[term.0 as usize] {
            Node::Apply(own, operands) if *own == op => operands[..].try_into().ok(),
            _ => None,
        }
    }

    pub fn apply(&self, op: Op, operands: &[Term]) -> Term {
        let constants: Option<Vec<_>> = operands.iter().map(|&it| self.constant(it)).collect();
        match constants.and_then(|constants| op.compute(|at| &constants[at])) {
            Some(value) if op.gives_truth() => self.store(Node::Bool(!value.is_zero())),
            Some(value) => self.int(value),
            None => {
                let mut operands = operands.to_vec();
                if matches!(op, Op::Add | Op::Mul | Op::Equal | Op::And | Op::Or) {
                    // One order, with a constant last, so that `a + b` and `b + a` are one term.
                    operands.sort_by_key(|&it| (self.constant(it).is_some(), it));
                }
                self.simplify(op, &operands)
                    .unwrap_or_else(|| self.store(Node::Apply(op, operands)))
            }
        }
    }

    pub fn add(&self, a: Term, b: Term) -> Term {
        self.apply(Op::Add, &[a, b])
    }

    pub fn sub(&self, a: Term, b: Term) -> Term {
        self.apply(Op::Sub, &[a, b])
    }

    pub fn mul(&self, a: Term, b: Term) -> Term {
        self.apply(Op::Mul, &[a, b])
    }

    pub fn choose(&self, condition: Term, then: Term, otherwise: Term) -> Term {
        self.apply(Op::If, &[condition, then, otherwise])
    }

    /// 1 if `truth` holds, and otherwise 0.
    pub fn number(&self, truth: Term) -> Term {
        self.choose(truth, Term::ONE, Term::ZERO)
    }

    pub fn equal(&self, a: Term, b: Term) -> Term {
        self.apply(Op::Equal, &[a, b])
    }

    pub fn at_most(&self, a: Term, b: Term) -> Term {
        self.apply(Op::AtMost, &[a, b])
    }

    pub fn less(&self, a: Term, b: Term) -> Term {
        self.not(self.at_most(b, a))
    }

    pub fn not(&self, a: Term) -> Term {
        self.apply(Op::Not, &[a])
    }

    pub fn and(&self, a: Term, b: Term) -> Term {
        self.apply(Op::And, &[a, b])
    }

    pub fn or(&self, a: Term, b: Term) -> Term {
        self.apply(Op::Or, &[a, b])
    }

    pub fn all(&self, truths: impl IntoIterator<Item = Term>) -> Term {
        truths.into_iter().fold(Term::TRUE, |all, truth| self.and(all, truth))
    }

    pub fn any(&self, truths: impl IntoIterator<Item = Term>) -> Term {
        truths.into_iter().fold(Term::FALSE, |any, truth| self.or(any, truth))
    }

    /// `roots` and all their parts, operands first. Terms can be too deep for recursion, so all walks use this.
    pub fn parts(&self, roots: &[Term]) -> Vec<Term> {
        let nodes = self.nodes.borrow();
        let (mut found, mut pending) = (HashSet::new(), roots.to_vec());
        while let Some(term) = pending.pop() {
            if found.insert(term)
                && let Node::Apply(_, operands) = &nodes[term.0 as usize]
            {
                pending.extend(operands);
            }
        }
        let mut parts = Vec::from_iter(found);
        parts.sort_unstable();
        parts
    }

    pub fn unknowns(&self, roots: &[Term]) -> BTreeSet<Unknown> {
        let unknown = |part| if let Node::Unknown(it) = self.node(part) { Some(it) } else { None };
        self.parts(roots).into_iter().filter_map(unknown).collect()
    }

    /// `roots`, with each unknown that has a `value` replaced by it, all at once.
    pub fn substitute(&self, roots: &[Term], value: impl Fn(Unknown) -> Option<Term>) -> Vec<Term> {
        let mut new = HashMap::new();
        for part in self.parts(roots) {
            let replacement = match self.node(part) {
                Node::Unknown(unknown) => value(unknown).unwrap_or(part),
                Node::Apply(op, operands) => {
                    self.apply(op, &Vec::from_iter(operands.iter().map(|it| new[it])))
                }
                Node::Bool(_) | Node::Int(_) => part,
            };
            new.insert(part, replacement);
        }
        roots.iter().map(|root| new[root]).collect()
    }
}
