//! `norm` and `emb`, between delayful resumptions and those without delays (sections 6 and 7).

use super::Bound;
use super::predicates::decide;
use crate::semantics::resumption::{Node, Stuck, Unfold, Unfolded};

/// norm r h. The proof h of committedness is sought one constructor at a time, within `fuel`.
///
/// For a responsive r, this is also the normalization into delay-free resumptions: no • occurs.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Norm<R> {
    pub r: R,
    pub fuel: u64,
}

impl<'a, R: Unfold<'a>> Unfold<'a> for Norm<R> {
    fn unfold(self) -> Unfolded<'a, Self> {
        let Norm { r, fuel } = self;
        let bound = Bound { values: Vec::new(), fuel, goals: fuel as usize };
        Ok(match decide(r, &bound).map_err(|_| Stuck::OutOfFuel)? {
            Node::Ret(state) => Node::Ret(state),
            Node::In(f) => Node::input(move |v| Norm { r: f(v), fuel }),
            Node::Out(v, r) => Node::Out(v, Norm { r, fuel }),
            Node::BlackHole | Node::Delay(_) => Node::BlackHole,
        })
    }
}

/// emb r
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Emb<R>(pub R);

impl<'a, R: Unfold<'a>> Unfold<'a> for Emb<R> {
    fn unfold(self) -> Unfolded<'a, Self> {
        Ok(match self.0.clone().unfold()? {
            Node::Ret(state) => Node::Ret(state),
            Node::In(f) => Node::input(move |v| Emb(f(v))),
            Node::Out(v, r) => Node::Out(v, Emb(r)),
            Node::Delay(r) => Node::Delay(Emb(r)),
            // emb • = δ (emb •)
            Node::BlackHole => Node::Delay(self),
        })
    }
}
