//! Convergence, divergence, responsiveness and committedness (section 2).

use std::collections::HashSet;

use super::{Answer, Bound, Premises, coinductively};
use crate::semantics::resumption::{Node, Stuck, Unfold, converge};

/// ∃r′. r ↓ r′. No derivation exists if the delays come back to where they have been.
pub fn converges<'a>(mut r: impl Unfold<'a>, bound: &Bound) -> Answer {
    let mut seen = HashSet::new();
    while seen.len() <= bound.goals {
        if !seen.insert(r.clone()) {
            return Answer::No;
        }
        match r.unfold() {
            Ok(Node::Delay(next)) => r = next,
            Ok(Node::BlackHole) => return Answer::No,
            Ok(_) => return Answer::Yes,
            Err(_) => break,
        }
    }
    Answer::Unknown
}

/// r↑
pub fn diverges<'a>(r: impl Unfold<'a>, bound: &Bound) -> Answer {
    coinductively(r, bound, |r| match r.unfold() {
        Ok(Node::Delay(r)) => Ok(vec![r]),
        Ok(Node::BlackHole) => Ok(Vec::new()),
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
    coinductively(r, bound, |r| match (converges(r.clone(), bound), diverges(r.clone(), bound)) {
        // Neither premise holds. The two are decided apart, so that this can be found.
        (Answer::No, Answer::No) => Err(Answer::No),
        // comm-ret, comm-in, comm-out, comm-div
        _ => residuals(decide(r, bound)?, bound),
    })
}

fn residuals<R>(node: Node<'_, R>, bound: &Bound) -> Premises<R> {
    Ok(match node {
        Node::Ret(_) | Node::BlackHole => Vec::new(),
        Node::In(f) => bound.values.iter().map(|v| f(v.clone())).collect(),
        Node::Out(_, r) | Node::Delay(r) => vec![r],
    })
}
