//! Conditions and numbers, for dialects that keep them apart or lack a connective.

use super::{Rewriter, Rewritten, Role, assign, branch, map_parts, number, operands, variable};
use crate::dialect::Key;
use crate::lang::{BinOp, Expr, Name, Semantics, Stmt, UnOp};

pub fn is_condition(expr: &Expr) -> bool {
    match expr {
        Expr::Bool(_) => true,
        Expr::Binary(op, ..) if op.is_comparison() => true,
        _ => is_connective(expr),
    }
}

pub fn is_connective(expr: &Expr) -> bool {
    matches!(expr, Expr::Unary(UnOp::Not, _) | Expr::Binary(BinOp::And | BinOp::Or, ..))
}

/// `while x` becomes `while x != 0`, and so do the operands of connectives.
pub fn integer_guards(rewriter: &mut Rewriter, program: Stmt) -> Rewritten<Stmt> {
    rewriter.map_expressions(program, |rewriter, expr, role, _| {
        let mut test = |expr| match !is_condition(&expr) && rewriter.lacks(Key::IntegerGuards) {
            true => Expr::binary(BinOp::Ne, expr, number(0)),
            false => expr,
        };
        let expr = map_parts(expr, &mut |part| {
            Ok(match part {
                Expr::Unary(UnOp::Not, a) => Expr::unary(UnOp::Not, test(*a)),
                Expr::Binary(op @ (BinOp::And | BinOp::Or), a, b) => {
                    Expr::binary(op, test(*a), test(*b))
                }
                other => other,
            })
        })?;
        Ok(if role == Role::Guard { test(expr) } else { expr })
    })
}

/// Turns into branches each connective that is missing, and each condition that is used as a number
/// where that is not allowed.
pub fn lower(rewriter: &mut Rewriter, program: Stmt) -> Rewritten<Stmt> {
    rewriter.map_expressions(program, |rewriter, expr, role, before| match role {
        Role::Guard => rewriter.condition(expr, before),
        Role::Value | Role::Output => rewriter.value(expr, before),
    })
}

impl Rewriter<'_> {
    /// Whether evaluating `expr` needlessly could do harm.
    fn may_fault(&self, expr: &Expr) -> bool {
        // A declared limit lets any variable or operation be undefined, and not only a division.
        let is_limited =
            Semantics { division: Default::default(), ..self.semantics } != Semantics::default();
        let mut found = false;
        expr.walk(&mut |part| {
            let computes = !is_condition(part) && !matches!(part, Expr::Int(_));
            found |= matches!(part, Expr::Binary(BinOp::Div | BinOp::Rem, ..))
                || (computes && is_limited);
        });
        found
    }

    /// Whether the right operand of a connective would be worked out whatever the left one gives.
    fn evaluates_both(&mut self) -> bool {
        self.lacks(Key::ShortCircuit) || operands::are_stored(self.dialect)
    }

    fn value(&mut self, expr: Expr, before: &mut Vec<Stmt>) -> Rewritten<Expr> {
        Ok(match expr {
            Expr::Bool(truth)
                if self.lacks(if truth { Key::True } else { Key::False })
                    || self.lacks(Key::TruthValues) =>
            {
                number(truth.into())
            }
            _ if is_condition(&expr) => {
                let condition = self.condition(expr, before)?;
                if !self.lacks(Key::TruthValues) {
                    return Ok(condition);
                }
                let flag = self.fresh();
                before.push(set(&flag, condition, true));
                variable(&flag)
            }
            Expr::Unary(op, a) => Expr::unary(op, self.value(*a, before)?),
            Expr::Binary(op, a, b) => {
                Expr::binary(op, self.value(*a, before)?, self.value(*b, before)?)
            }
            atom => atom,
        })
    }

    /// Adds to `before` the branches that compute `a op b`, and gives the flag that they set. What
    /// `b` needs to run first runs only if `b` is evaluated.
    pub(super) fn short_circuit(
        &mut self,
        op: BinOp,
        a: Expr,
        (mut first, b): (Vec<Stmt>, Expr),
        before: &mut Vec<Stmt>,
    ) -> Name {
        self.removed.extend([Key::of(op), Key::ShortCircuit]);
        let (flag, is_or) = (self.fresh(), op == BinOp::Or);
        first.push(set(&flag, b, true));
        let (decided, open) = (assign(&flag, number(is_or.into())), Stmt::sequence(first));
        before.push(if is_or { branch(a, decided, open) } else { branch(a, open, decided) });
        flag
    }

    /// Whether the dialect can have the connective `key` on these `operands`.
    fn can_connect(&mut self, key: Key, operands: &[&Expr]) -> bool {
        // Where operations cannot nest, a connective cannot as a rule have a comparison under it.
        let is_exempt = self.dialect.has(Key::FlatConnectives)
            && operands.iter().all(|operand| self.is_flat_under(key, operand));
        let nesting = [Key::Nesting, Key::Parentheses, Key::GuardParentheses];
        // Nor can one be made false, as the guard of a loop that stands in for `if` has to be.
        let branch = if self.dialect.has(Key::IfThen) { Key::IfThen } else { Key::If };
        let is_nested = operands.iter().any(|operand| is_connective(operand));
        let mut needed = [key]
            .into_iter()
            .chain(nesting.into_iter().filter(|_| !is_exempt))
            .chain([branch])
            .chain(is_nested.then_some(Key::NestedConditions));
        !needed.any(|key| self.lacks(key))
    }

    /// Whether `operand` of the connective `key` needs neither parentheses nor a variable for a part.
    fn is_flat_under(&self, key: Key, operand: &Expr) -> bool {
        let is_atom = |expr: &Expr| matches!(expr, Expr::Int(_) | Expr::Bool(_) | Expr::Var(_));
        match operand {
            Expr::Binary(op, a, b) if op.is_comparison() => {
                let (left, right) = self.dialect.operand_levels(key);
                is_atom(a) && is_atom(b) && self.dialect.level(Key::of(*op)) >= left.max(right)
            }
            _ => is_atom(operand),
        }
    }

    fn condition(&mut self, expr: Expr, before: &mut Vec<Stmt>) -> Rewritten<Expr> {
        match expr {
            Expr::Bool(truth) if self.lacks(if truth { Key::True } else { Key::False }) => {
                self.flag_is(number(truth.into()), true)
            }
            Expr::Bool(_) => Ok(expr),
            Expr::Unary(UnOp::Not, a) => {
                let a = self.condition(*a, before)?;
                if self.can_connect(Key::Not, &[&a]) {
                    return Ok(Expr::unary(UnOp::Not, a));
                }
                self.removed.insert(Key::Not);
                let flag = self.fresh();
                before.push(set(&flag, a, false));
                self.flag_is(variable(&flag), true)
            }
            Expr::Binary(op @ (BinOp::And | BinOp::Or), a, b) => {
                let (a, mut before_b) = (self.condition(*a, before)?, Vec::new());
                let b = self.condition(*b, &mut before_b)?;
                if self.can_connect(Key::of(op), &[&a, &b])
                    && before_b.is_empty()
                    && !(self.may_fault(&b) && self.evaluates_both())
                {
                    return Ok(Expr::binary(op, a, b));
                }
                let flag = self.short_circuit(op, a, (before_b, b), before);
                self.flag_is(variable(&flag), true)
            }
            Expr::Binary(op, a, b) if op.is_comparison() => {
                Ok(Expr::binary(op, self.value(*a, before)?, self.value(*b, before)?))
            }
            integer => self.value(integer, before),
        }
    }
}

/// Sets `flag` to 1 if the truth of `condition` is `sense`, and otherwise to 0.
fn set(flag: &Name, condition: Expr, sense: bool) -> Stmt {
    branch(condition, assign(flag, number(sense.into())), assign(flag, number((!sense).into())))
}
