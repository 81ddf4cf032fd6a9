//! Strong bisimilarity (section 2), and weak bisimilarity in its three formulations (section 3).

use super::predicates::{decide, diverges};
use super::{Answer, Bound, Premises, coinductively};
use crate::semantics::resumption::{Node, Unfold, converge};

/// r ≈ r*
pub fn strongly_bisimilar<'a>(r: impl Unfold<'a>, s: impl Unfold<'a>, bound: &Bound) -> Answer {
    coinductively((r, s), bound, |(r, s)| same_constructor(unfold(r)?, unfold(s)?, bound))
}

/// r ≅ r*: coinduction on top of convergence.
pub fn weakly_bisimilar<'a>(r: impl Unfold<'a>, s: impl Unfold<'a>, bound: &Bound) -> Answer {
    coinductively((r, s), bound, |(r, s)| {
        match (converge(r.clone(), bound.fuel).1, converge(s.clone(), bound.fuel).1) {
            // The rules for ret, in and out.
            (Ok(r), Ok(s)) => same_constructor(r, s, bound),
            _ => both_delay(r, s, bound),
        }
    })
}

/// r ≅° r*: induction nested into coinduction.
pub fn weakly_bisimilar_nested<'a>(
    r: impl Unfold<'a>,
    s: impl Unfold<'a>,
    bound: &Bound,
) -> Answer {
    coinductively((r, s), bound, |(r, s)| {
        converge_together(r.clone(), s.clone(), bound).unwrap_or_else(|| both_delay(r, s, bound))
    })
}

/// r ≅c r*: an upfront choice between convergence and divergence.
pub fn weakly_bisimilar_classical<'a>(
    r: impl Unfold<'a>,
    s: impl Unfold<'a>,
    bound: &Bound,
) -> Answer {
    coinductively((r, s), bound, |(r, s)| {
        same_constructor(decide(r, bound)?, decide(s, bound)?, bound)
    })
}

/// r ↓X↓ r*, inductively: the pairs that must be in X. `None` if no derivation is found.
fn converge_together<'a, R: Unfold<'a>, S: Unfold<'a>>(
    mut r: R,
    mut s: S,
    bound: &Bound,
) -> Option<Premises<(R, S)>> {
    for _ in 0..=2 * bound.fuel {
        match (r.clone().unfold().ok()?, s.clone().unfold().ok()?) {
            (Node::Delay(next), _) => r = next,
            (_, Node::Delay(next)) => s = next,
            (r, s) => return Some(same_constructor(r, s, bound)),
        }
    }
    None
}

/// The rule that takes a delay from both sides. If only one side has a delay and that side
/// diverges, lemma 3.1 says that no rule applies.
fn both_delay<'a, R: Unfold<'a>, S: Unfold<'a>>(r: R, s: S, bound: &Bound) -> Premises<(R, S)> {
    match (unfold(r)?, unfold(s)?) {
        (Node::Delay(r), Node::Delay(s)) => Ok(vec![(r, s)]),
        (Node::Delay(r), _) if diverges(r.clone(), bound) == Answer::Yes => Err(Answer::No),
        (_, Node::Delay(s)) if diverges(s.clone(), bound) == Answer::Yes => Err(Answer::No),
        _ => Err(Answer::Unknown),
    }
}

fn same_constructor<R, S>(r: Node<'_, R>, s: Node<'_, S>, bound: &Bound) -> Premises<(R, S)> {
    match (r, s) {
        (Node::Ret(a), Node::Ret(b)) if a == b => Ok(Vec::new()),
        (Node::In(f), Node::In(g)) => {
            Ok(bound.values.iter().map(|v| (f(v.clone()), g(v.clone()))).collect())
        }
        (Node::Out(v, r), Node::Out(w, s)) if v == w => Ok(vec![(r, s)]),
        (Node::Delay(r), Node::Delay(s)) => Ok(vec![(r, s)]),
        (Node::BlackHole, Node::BlackHole) => Ok(Vec::new()),
        _ => Err(Answer::No),
    }
}

fn unfold<'a, R: Unfold<'a>>(r: R) -> Result<Node<'a, R>, Answer> {
    r.unfold().map_err(|_| Answer::Unknown)
}
