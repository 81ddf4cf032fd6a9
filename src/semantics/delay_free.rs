//! The delay-free big-step semantics (section 6, figure 3).
//!
//! Evaluation ⇒↓ is inductive: a recursive function that runs to the first observable action.
//! Extended evaluation ⇒* is coinductive: it is suspended under that action. A configuration that
//! is not responsive has no derivation, so the search for one runs out of fuel.

use std::rc::Rc;

use super::given::{Form, Phrase, Sigma};
use super::resumption::{Node, Stuck, Unfold, Unfolded};
use crate::lang::{EvalError, Int};

/// What is left to run under an input or an output.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
enum Rest<'a> {
    /// ret σ
    Ret(Result<Sigma<'a>, EvalError>),
    /// The r′ such that (s, r) ⇒* r′.
    Extend(Phrase<'a>, Rc<Rest<'a>>),
}

/// The first constructor of a delay-free resumption.
enum Head<'a> {
    Ret(Sigma<'a>),
    In(Rc<dyn Fn(Int) -> Rest<'a> + 'a>),
    Out(Int, Rest<'a>),
}

/// The search for one inductive derivation, in which each assignment and guard costs fuel.
struct Derivation {
    fuel: u64,
}

impl Derivation {
    /// (s, σ) ⇒↓(⇒*) r. A last premise on ⇒↓ is the next turn of the loop.
    fn evaluate<'a>(&mut self, mut s: Phrase<'a>, mut sigma: Sigma<'a>) -> Result<Head<'a>, Stuck> {
        loop {
            let (first, then) = match s.form() {
                // assign
                Form::Assign(x, e) => return Ok(Head::Ret(self.pay(sigma.assign(x, e))?)),
                // skip
                Form::Skip => return Ok(Head::Ret(sigma)),
                // if-true, if-false
                Form::If(e, st, sf) => {
                    s = if self.pay(sigma.satisfies(e))? { st } else { sf };
                    continue;
                }
                Form::Seq(s0, s1) => (s0, s1),
                Form::While(e, st) if self.pay(sigma.satisfies(e))? => (st, s),
                // while-false
                Form::While(..) => return Ok(Head::Ret(sigma)),
                // input
                Form::Input(x) => {
                    return Ok(Head::In(Rc::new(move |v| Rest::Ret(sigma.update(x, v)))));
                }
                // output
                Form::Output(e) => return Ok(Head::Out(sigma.eval(e)?, Rest::Ret(Ok(sigma)))),
            };
            match self.evaluate(first, sigma)? {
                // seq-ret, while-ret: inductive, or `while true do skip` would have every resumption
                Head::Ret(next) => (s, sigma) = (then, next),
                // seq-in, while-in
                Head::In(f) => {
                    return Ok(Head::In(Rc::new(move |v| Rest::Extend(then, f(v).into()))));
                }
                // seq-out, while-out
                Head::Out(v, r) => return Ok(Head::Out(v, Rest::Extend(then, r.into()))),
            }
        }
    }

    /// Takes ⇒* one constructor further.
    fn resume<'a>(&mut self, rest: Rest<'a>) -> Result<Head<'a>, Stuck> {
        match rest {
            Rest::Ret(sigma) => Ok(Head::Ret(sigma?)),
            Rest::Extend(s, r) => match self.resume(Rc::unwrap_or_clone(r))? {
                // extend-ret
                Head::Ret(sigma) => self.evaluate(s, sigma),
                // extend-in
                Head::In(f) => Ok(Head::In(Rc::new(move |v| Rest::Extend(s, f(v).into())))),
                // extend-out
                Head::Out(v, r) => Ok(Head::Out(v, Rest::Extend(s, r.into()))),
            },
        }
    }

    fn pay<T>(&mut self, result: Result<T, EvalError>) -> Result<T, Stuck> {
        let value = result?;
        self.fuel = self.fuel.checked_sub(1).ok_or(Stuck::OutOfFuel)?;
        Ok(value)
    }
}

/// A delay-free resumption, each of whose constructors is sought with this much fuel.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct DelayFree<'a>(Rest<'a>, u64);

impl<'a> DelayFree<'a> {
    /// The r such that (s, σ) ⇒r r.
    pub fn new(s: Phrase<'a>, sigma: Sigma<'a>, fuel: u64) -> DelayFree<'a> {
        DelayFree(Rest::Extend(s, Rest::Ret(Ok(sigma)).into()), fuel)
    }
}

impl<'a> Unfold<'a> for DelayFree<'a> {
    fn unfold(self) -> Unfolded<'a, Self> {
        let DelayFree(rest, fuel) = self;
        Ok(match (Derivation { fuel }).resume(rest)? {
            Head::Ret(sigma) => Node::Ret(sigma.state),
            Head::In(f) => Node::input(move |v| DelayFree(f(v), fuel)),
            Head::Out(v, r) => Node::Out(v, DelayFree(r, fuel)),
        })
    }
}
