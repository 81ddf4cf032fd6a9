//! The laws that every new term is simplified by. Each holds for all values, so none can make a wrong proof.

use super::{Node, Op, Term, Terms};

impl Terms {
    /// A simpler term for `op` of `operands`, whose order has been settled, if a law gives one.
    pub(super) fn simplify(&self, op: Op, operands: &[Term]) -> Option<Term> {
        let are_opposite =
            |a, b| self.operands(Op::Not, b) == Some([a]) || self.operands(Op::Not, a) == Some([b]);
        match (op, operands) {
            (Op::Add, &[a, Term::ZERO]) | (Op::Mul, &[a, Term::ONE]) => Some(a),
            (Op::Mul, [_, Term::ZERO]) => Some(Term::ZERO),
            (Op::Sub, [a, b]) if a == b => Some(Term::ZERO),
            (Op::Sub, &[a, b]) => Some(self.add(a, self.int(-&self.constant(b)?))),
            // A counter stays one sum, however often it is stepped.
            (Op::Add, &[sum, last]) => {
                let [a, first] = self.operands(Op::Add, sum)?;
                Some(self.add(a, self.int(&self.constant(first)? + &self.constant(last)?)))
            }
            (Op::Wrap(_), &[exact]) => self.wrap_once(op, exact),
            (Op::If, &[Term::TRUE, a, _] | &[Term::FALSE, _, a]) => Some(a),
            (Op::If, &[_, a, b]) if a == b => Some(a),
            (Op::Equal | Op::AtMost, [a, b]) if a == b => Some(Term::TRUE),
            // While has no truths, so every comparison comes back as a test of 1 or 0.
            (Op::Equal, &[choice, Term::ZERO]) => match self.operands(Op::If, choice)? {
                [condition, Term::ONE, Term::ZERO] => Some(self.not(condition)),
                _ => None,
            },
            (Op::Not, &[negation]) => self.operands(Op::Not, negation).map(|[a]| a),
            (Op::And, &[a, Term::TRUE]) | (Op::Or, &[a, Term::FALSE]) => Some(a),
            (Op::And, &[_, a @ Term::FALSE]) | (Op::Or, &[_, a @ Term::TRUE]) => Some(a),
            (Op::And | Op::Or, &[a, b]) if a == b => Some(a),
            (Op::And, &[a, b]) if are_opposite(a, b) => Some(Term::FALSE),
            (Op::Or, &[a, b]) if are_opposite(a, b) => Some(Term::TRUE),
            // The two branches of an `if` meet again.
            (Op::Or, &[a, b]) => {
                let ([p, q], [r, s]) = (self.operands(Op::And, a)?, self.operands(Op::And, b)?);
                let orders = [[p, q, r, s], [p, q, s, r], [q, p, r, s], [q, p, s, r]];
                orders
                    .into_iter()
                    .find(|&[p, q, r, s]| p == r && are_opposite(q, s))
                    .map(|[p, ..]| p)
            }
            _ => None,
        }
    }

    /// A linear expression need be wrapped only at its end, which leaves a solver one remainder and not many.
    fn wrap_once(&self, wrap: Op, exact: Term) -> Option<Term> {
        let Node::Apply(op, operands) = self.node(exact) else { return None };
        let is_linear = matches!(op, Op::Add | Op::Sub)
            || (op == Op::Mul && self.constant(operands[1]).is_some());
        let bare: Vec<_> =
            operands.iter().map(|&it| self.operands(wrap, it).map_or(it, |[a]| a)).collect();
        (is_linear && bare != operands).then(|| self.apply(wrap, &[self.apply(op, &bare)]))
    }
}
