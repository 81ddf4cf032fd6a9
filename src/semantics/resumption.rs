//! Resumptions and their convergence (section 2).
//!
//! A resumption is an infinite tree, so here it is a value that can be unfolded by one constructor.
//! Equal values are the same tree, which is what lets a coinductive derivation close.

use std::hash::Hash;
use std::rc::Rc;

use crate::lang::{EvalError, Int, State};
use crate::trace::{Action, Ending, Resumption, Step};

pub trait Unfold<'a>: Clone + Eq + Hash + 'a {
    fn unfold(self) -> Unfolded<'a, Self>;
}

pub type Unfolded<'a, R> = Result<Node<'a, R>, Stuck>;

/// The constructors of all three kinds of resumption. Only a delayful one has `Delay`, and only a
/// classical-style one has `BlackHole`.
pub enum Node<'a, R> {
    Ret(State),
    In(Rc<dyn Fn(Int) -> R + 'a>),
    Out(Int, R),
    /// δ
    Delay(R),
    /// •
    BlackHole,
}

/// Where the paper's total mathematics has no counterpart in a program.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Stuck {
    /// An expression has no value.
    Error(EvalError),
    /// No derivation was found within the fuel.
    OutOfFuel,
}

impl From<EvalError> for Stuck {
    fn from(error: EvalError) -> Stuck {
        Stuck::Error(error)
    }
}

impl<'a, R: 'a> Node<'a, R> {
    pub fn input(f: impl Fn(Int) -> R + 'a) -> Node<'a, R> {
        Node::In(Rc::new(f))
    }
}

/// Convergence, r ↓ r′: the first constructor that is not a delay, and how many delays precede it.
pub fn converge<'a, R: Unfold<'a>>(mut r: R, fuel: u64) -> (u64, Unfolded<'a, R>) {
    let mut delays = 0;
    loop {
        match r.unfold() {
            Ok(Node::Delay(_)) if delays == fuel => return (delays, Err(Stuck::OutOfFuel)),
            Ok(Node::Delay(next)) => (r, delays) = (next, delays + 1),
            other => return (delays, other),
        }
    }
}

/// One of the paper's resumptions, asked for its actions one at a time like any other.
pub enum Driven<'a, R> {
    Ready(R),
    Waiting(Rc<dyn Fn(Int) -> R + 'a>),
    Ended(Ending),
}

impl<R> Driven<'_, R> {
    pub fn new(r: Result<R, EvalError>) -> Self {
        r.map_or_else(|error| Driven::Ended(error.into()), Driven::Ready)
    }
}

impl<'a, R: Unfold<'a>> Resumption for Driven<'a, R> {
    fn next(&mut self, fuel: u64) -> Step<Action> {
        let (delays, node) = match self {
            Driven::Ready(r) => converge(r.clone(), fuel),
            Driven::Waiting(_) => return Step::new(0, Action::In),
            Driven::Ended(ending) => return Step::new(0, Action::End(ending.clone())),
        };
        let ending = match node {
            Ok(Node::In(f)) => {
                *self = Driven::Waiting(f);
                return Step::new(delays, Action::In);
            }
            Ok(Node::Out(v, r)) => {
                *self = Driven::Ready(r);
                return Step::new(delays, Action::Out(v));
            }
            Ok(Node::Ret(state)) => Ending::Ret(state),
            Ok(Node::BlackHole) => Ending::Diverges,
            Ok(Node::Delay(_)) | Err(Stuck::OutOfFuel) => Ending::DivergedAfterFuel,
            Err(Stuck::Error(error)) => error.into(),
        };
        Step::new(delays, Action::End(ending))
    }

    fn supply(&mut self, value: Int) {
        if let Driven::Waiting(f) = self {
            *self = Driven::Ready(f(value));
        }
    }
}
