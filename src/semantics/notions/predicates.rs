//! Convergence, divergence, responsiveness and committedness (section 2).

use super::{Answer, Bound, Premises, coinductively};
use crate::semantics::resumption::{Node, Stuck, Unfold, converge};

/// ∃r′. r ↓ r′
pub fn converges<'a>(r: impl Unfold<'a>, bound: &Bound) -> Answer {
    match decide(r, bound) {
        Ok(Node::BlackHole) => Answer::No,
        Ok(_) => Answer::Yes,
        Err(unknown) => unknown,
    }
}

/// r↑
pub fn diverges<'a>(r: impl Unfold<'a>, bound: &Bound) -> Answer {
    coinductively(r, bound, |r| match r.unfold() {
        Ok(Node::Delay(r)) => Ok(vec![r]),
        Ok(_) => Err(Answer::No),
        Err(_) => Err(Answer::Unknown),
    })
}

/// The instance of excluded middle that classical reasoning needs, as far as it can be computed:
/// what r converges to, or • if it diverges.
pub fn decide<'a, R: Unfold<'a>>(r: R, bound: &Bound) -> Result<Node<'a, R>, Answer> {
    match converge(r.clone(), bound.fuel).1 {
        Ok(node) => Ok(node),
        Err(Stuck::OutOfFuel) if diverges(r, bound) == Answer::Yes => Ok(Node::BlackHole),
        Err(_) => Err(Answer::Unknown),
    }
}

/// r⇓
pub fn responsive<'a>(r: impl Unfold<'a>, bound: &Bound) -> Answer {
    coinductively(r, bound, |r| match decide(r, bound)? {
        Node::BlackHole => Err(Answer::No),
        // resp-ret, resp-in, resp-out
        action => residuals(action, bound),
    })
}

/// r⇕
pub fn committed<'a>(r: impl Unfold<'a>, bound: &Bound) -> Answer {
    // comm-ret, comm-in, comm-out, comm-div
    coinductively(r, bound, |r| residuals(decide(r, bound)?, bound))
}

fn residuals<R>(node: Node<'_, R>, bound: &Bound) -> Premises<R> {
    Ok(match node {
        Node::Ret(_) | Node::BlackHole => Vec::new(),
        Node::In(f) => bound.values.iter().map(|v| f(v.clone())).collect(),
        Node::Out(_, r) | Node::Delay(r) => vec![r],
    })
}
