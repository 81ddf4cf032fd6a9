//! The small-step semantics (section 5, figure 2).

use std::rc::Rc;

use super::given::{Form, Phrase, Sigma};
use super::resumption::{Node, Unfold, Unfolded};
use crate::lang::{EvalError, Int, Name};

/// A statement that reduction has produced: part of the program, or a residue followed by one.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
enum Residue<'a> {
    Source(Phrase<'a>),
    Seq(Rc<Residue<'a>>, Phrase<'a>),
}

const SKIP: Residue<'static> = Residue::Source(Phrase::SKIP);

fn seq<'a>(s0: Residue<'a>, s1: Phrase<'a>) -> Residue<'a> {
    Residue::Seq(Rc::new(s0), s1)
}

/// A labelled configuration. The function of an input is always λv. σ[x ↦ v].
enum Labelled<'a> {
    Ret(Sigma<'a>),
    In(Residue<'a>, &'a Name, Sigma<'a>),
    Out(Int, Residue<'a>, Sigma<'a>),
    Delay(Residue<'a>, Sigma<'a>),
}

/// One-step reduction, (s, σ) → c.
fn step<'a>(mut s: Residue<'a>, mut sigma: Sigma<'a>) -> Result<Labelled<'a>, EvalError> {
    use Residue::Source;
    loop {
        let (s0, s1) = match s {
            Residue::Seq(s0, s1) => (Rc::unwrap_or_clone(s0), s1),
            Source(s) => match s.form() {
                Form::Seq(s0, s1) => (Source(s0), s1),
                // assign
                Form::Assign(x, e) => return Ok(Labelled::Delay(SKIP, sigma.assign(x, e)?)),
                // skip
                Form::Skip => return Ok(Labelled::Ret(sigma)),
                // if-true
                Form::If(e, st, _) if sigma.satisfies(e)? => {
                    return Ok(Labelled::Delay(Source(st), sigma));
                }
                // if-false
                Form::If(_, _, sf) => return Ok(Labelled::Delay(Source(sf), sigma)),
                // while-true
                Form::While(e, st) if sigma.satisfies(e)? => {
                    return Ok(Labelled::Delay(seq(Source(st), s), sigma));
                }
                // while-false
                Form::While(..) => return Ok(Labelled::Delay(SKIP, sigma)),
                // input
                Form::Input(x) => return Ok(Labelled::In(SKIP, x, sigma)),
                // output
                Form::Output(e) => return Ok(Labelled::Out(sigma.eval(e)?, SKIP, sigma)),
            },
        };
        match step(s0, sigma)? {
            // seq-ret: the second premise is the next turn of the loop
            Labelled::Ret(next) => (s, sigma) = (Source(s1), next),
            // seq-in
            Labelled::In(s0, x, sigma) => return Ok(Labelled::In(seq(s0, s1), x, sigma)),
            // seq-out
            Labelled::Out(v, s0, sigma) => return Ok(Labelled::Out(v, seq(s0, s1), sigma)),
            // seq-delay
            Labelled::Delay(s0, sigma) => return Ok(Labelled::Delay(seq(s0, s1), sigma)),
        }
    }
}

/// A configuration (s, σ), standing for the r such that (s, σ) ⇝ r.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct SmallStep<'a>(Residue<'a>, Result<Sigma<'a>, EvalError>);

impl<'a> SmallStep<'a> {
    pub fn new(s: Phrase<'a>, sigma: Sigma<'a>) -> SmallStep<'a> {
        SmallStep(Residue::Source(s), Ok(sigma))
    }
}

/// Terminal many-step reduction, ⇝.
impl<'a> Unfold<'a> for SmallStep<'a> {
    fn unfold(self) -> Unfolded<'a, Self> {
        Ok(match step(self.0, self.1?)? {
            Labelled::Ret(sigma) => Node::Ret(sigma.state),
            Labelled::Delay(s, sigma) => Node::Delay(SmallStep(s, Ok(sigma))),
            Labelled::In(s, x, sigma) => {
                Node::input(move |v| SmallStep(s.clone(), sigma.update(x, v)))
            }
            Labelled::Out(v, s, sigma) => Node::Out(v, SmallStep(s, Ok(sigma))),
        })
    }
}
