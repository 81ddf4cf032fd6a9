//! The classical-style big-step semantics, with the black hole • (section 7, figure 4).
//!
//! The paper decides between convergence ⇒↓ and silent divergence ⇒↑ by excluded middle. A program
//! cannot, so it seeks a derivation of the one and then of the other, each within the fuel.

use std::rc::Rc;

use super::given::{Form, Phrase, Sigma};
use super::resumption::{Node, Stuck, Unfold, Unfolded};
use crate::lang::{EvalError, Int};

/// A classical-style resumption, each of whose constructors is sought with `fuel`. It is `ret σ`,
/// extended by each of `then` in turn.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Classical<'a> {
    sigma: Result<Sigma<'a>, EvalError>,
    then: Vec<Phrase<'a>>,
    fuel: u64,
}

/// What a convergent evaluation comes to. Under an action is `ret σ`, extended by some statements.
enum Converged<'a> {
    Ret(Sigma<'a>),
    In(Rc<dyn Fn(Int) -> Result<Sigma<'a>, EvalError> + 'a>, Vec<Phrase<'a>>),
    Out(Int, Sigma<'a>, Vec<Phrase<'a>>),
}

impl<'a> Converged<'a> {
    /// The premise (s, r) ⇒* r′ of the rules seq-in, seq-out, while-in and while-out.
    fn extended_by(mut self, s: Phrase<'a>) -> Converged<'a> {
        if let Converged::In(_, then) | Converged::Out(_, _, then) = &mut self {
            then.push(s);
        }
        self
    }
}

fn burn(fuel: &mut u64) -> Result<(), Stuck> {
    *fuel = fuel.checked_sub(1).ok_or(Stuck::OutOfFuel)?;
    Ok(())
}

/// (s, σ) ⇒↓ r, inductively. A last premise on ⇒↓ is the next turn of the loop.
fn converges<'a>(
    mut s: Phrase<'a>,
    mut sigma: Sigma<'a>,
    fuel: &mut u64,
) -> Result<Converged<'a>, Stuck> {
    loop {
        (s, sigma) = match s.form() {
            // assign
            Form::Assign(x, e) => {
                let next = sigma.assign(x, e)?;
                return burn(fuel).map(|()| Converged::Ret(next));
            }
            // skip
            Form::Skip => return Ok(Converged::Ret(sigma)),
            Form::Seq(s0, s1) => match converges(s0, sigma, fuel)? {
                // seq-ret
                Converged::Ret(next) => (s1, next),
                // seq-in, seq-out
                action => return Ok(action.extended_by(s1)),
            },
            // if-true, if-false
            Form::If(e, st, sf) => {
                let branch = if sigma.satisfies(e)? { st } else { sf };
                burn(fuel).map(|()| (branch, sigma))?
            }
            Form::While(e, st) if sigma.satisfies(e)? => {
                match burn(fuel).and_then(|()| converges(st, sigma, fuel))? {
                    // while-ret
                    Converged::Ret(next) => (s, next),
                    // while-in, while-out
                    action => return Ok(action.extended_by(s)),
                }
            }
            // while-false
            Form::While(..) => return burn(fuel).map(|()| Converged::Ret(sigma)),
            // input
            Form::Input(x) => {
                return Ok(Converged::In(Rc::new(move |v| sigma.update(x, v)), Vec::new()));
            }
            // output
            Form::Output(e) => return Ok(Converged::Out(sigma.eval(e)?, sigma, Vec::new())),
        };
    }
}

/// (s, σ) ⇒↑, coinductively: the derivation closes when a loop meets a state that it has met before.
/// `false` means that none was found.
fn diverges<'a>(mut s: Phrase<'a>, mut sigma: Sigma<'a>, mut fuel: u64) -> bool {
    // Brent's method: the goal to come back to is renewed after 1, 2, 4, … turns.
    let (mut goal, mut turns) = (None, 0u64);
    loop {
        let (first, then) = match s.form() {
            Form::Seq(s0, s1) => (s0, s1),
            // div-if-true, div-if-false
            Form::If(e, st, sf) => match sigma.satisfies(e) {
                Ok(truth) => (Phrase::SKIP, if truth { st } else { sf }),
                Err(_) => return false,
            },
            Form::While(e, st) if sigma.satisfies(e) == Ok(true) && burn(&mut fuel).is_ok() => {
                let here = Some((s, sigma.clone()));
                turns += 1;
                if goal == here {
                    return true;
                } else if turns.is_power_of_two() {
                    goal = here;
                }
                (st, s)
            }
            _ => return false,
        };
        let mut left = fuel;
        (s, sigma) = match converges(first, sigma.clone(), &mut left) {
            // div-seq-second, div-while-next
            Ok(Converged::Ret(next)) => {
                fuel = left;
                (then, next)
            }
            // div-seq-first, div-while-body
            Err(Stuck::OutOfFuel) => (first, sigma),
            _ => return false,
        };
    }
}

impl<'a> Classical<'a> {
    /// The r such that (s, σ) ⇒c r.
    pub fn new(s: Phrase<'a>, sigma: Sigma<'a>, fuel: u64) -> Classical<'a> {
        Classical { sigma: Ok(sigma), then: vec![s], fuel }
    }
}

/// Extended evaluation, ⇒*.
impl<'a> Unfold<'a> for Classical<'a> {
    fn unfold(self) -> Unfolded<'a, Self> {
        let Classical { sigma, then, fuel } = self;
        let (mut sigma, mut left) = (sigma?, fuel);
        for (index, &s) in then.iter().enumerate() {
            let rest = |inner: Vec<Phrase<'a>>| [&inner[..], &then[index + 1..]].concat();
            match converges(s, sigma.clone(), &mut left) {
                // extend-ret
                Ok(Converged::Ret(next)) => sigma = next,
                // extend-in
                Ok(Converged::In(f, inner)) => {
                    let then = rest(inner);
                    return Ok(Node::input(move |v| Classical {
                        sigma: f(v),
                        then: then.clone(),
                        fuel,
                    }));
                }
                // extend-out
                Ok(Converged::Out(v, sigma, inner)) => {
                    return Ok(Node::Out(
                        v,
                        Classical { sigma: Ok(sigma), then: rest(inner), fuel },
                    ));
                }
                // extend-div, and extend-• for what follows
                Err(Stuck::OutOfFuel) if diverges(s, sigma, fuel) => return Ok(Node::BlackHole),
                Err(stuck) => return Err(stuck),
            }
        }
        Ok(Node::Ret(sigma.state))
    }
}
