//! The basic, delayful big-step semantics (section 4, figure 1).
//!
//! Evaluation and extended evaluation are total and deterministic, so each is a corecursive
//! function. A [`BigStep`] is a call to one of them that has not been made yet.

use std::rc::Rc;

use super::given::{Form, Phrase, Sigma};
use super::resumption::{Node, Unfold, Unfolded};
use crate::lang::{EvalError, Int};

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum BigStep<'a> {
    /// ret σ
    Ret(Result<Sigma<'a>, EvalError>),
    /// δ (ret σ)
    DelayRet(Sigma<'a>),
    /// The r such that (s, σ) ⇒ r.
    Eval(Phrase<'a>, Sigma<'a>),
    /// The r′ such that (s, r) ⇒* r′.
    Extend(Phrase<'a>, Rc<BigStep<'a>>),
}

/// The first constructor of a delayful resumption.
enum Head<'a> {
    Ret(Sigma<'a>),
    In(Rc<dyn Fn(Int) -> BigStep<'a> + 'a>),
    Out(Int, BigStep<'a>),
    Delay(BigStep<'a>),
}

use BigStep::{DelayRet, Eval, Ret};

fn extend<'a>(s: Phrase<'a>, r: BigStep<'a>) -> BigStep<'a> {
    BigStep::Extend(s, Rc::new(r))
}

/// A rule whose conclusion has the same resumption as its last premise is a turn of this loop and
/// not a call, so the stack grows with the nesting of the program only.
fn head(mut r: BigStep<'_>) -> Result<Head<'_>, EvalError> {
    loop {
        r = match r {
            Ret(sigma) => return Ok(Head::Ret(sigma?)),
            DelayRet(sigma) => return Ok(Head::Delay(Ret(Ok(sigma)))),

            Eval(s, sigma) => match s.form() {
                // assign
                Form::Assign(x, e) => DelayRet(sigma.assign(x, e)?),
                // skip
                Form::Skip => Ret(Ok(sigma)),
                // seq
                Form::Seq(s0, s1) => extend(s1, Eval(s0, sigma)),
                // if-true
                Form::If(e, st, _) if sigma.satisfies(e)? => extend(st, DelayRet(sigma)),
                // if-false
                Form::If(_, _, sf) => extend(sf, DelayRet(sigma)),
                // while-true
                Form::While(e, st) if sigma.satisfies(e)? => extend(s, extend(st, DelayRet(sigma))),
                // while-false
                Form::While(..) => DelayRet(sigma),
                // input
                Form::Input(x) => return Ok(Head::In(Rc::new(move |v| Ret(sigma.update(x, v))))),
                // output
                Form::Output(e) => return Ok(Head::Out(sigma.eval(e)?, Ret(Ok(sigma)))),
            },

            BigStep::Extend(s, r) => match head(Rc::unwrap_or_clone(r))? {
                // extend-ret
                Head::Ret(sigma) => Eval(s, sigma),
                // extend-in
                Head::In(f) => return Ok(Head::In(Rc::new(move |v| extend(s, f(v))))),
                // extend-out
                Head::Out(v, r) => return Ok(Head::Out(v, extend(s, r))),
                // extend-delay
                Head::Delay(r) => return Ok(Head::Delay(extend(s, r))),
            },
        };
    }
}

impl<'a> Unfold<'a> for BigStep<'a> {
    fn unfold(self) -> Unfolded<'a, Self> {
        Ok(match head(self)? {
            Head::Ret(sigma) => Node::Ret(sigma.state),
            Head::In(f) => Node::In(f),
            Head::Out(v, r) => Node::Out(v, r),
            Head::Delay(r) => Node::Delay(r),
        })
    }
}
