//! Missing comparisons and arithmetic, in terms of the operators that a dialect has.

use super::{Missing, Rewriter, Rewritten, map_parts, number};
use crate::dialect::Key;
use crate::lang::{BinOp, Expr, Stmt, UnOp};

/// An operand that is needed twice is copied up to this many nodes. Beyond that, copies of copies
/// would grow exponentially.
const MAX_COPIED: usize = 200;

fn not(expr: Expr) -> Expr {
    Expr::unary(UnOp::Not, expr)
}

fn copy(expr: &Expr, key: Key) -> Rewritten<Expr> {
    let mut size = 0;
    expr.walk(&mut |_| size += 1);
    if size <= MAX_COPIED { Ok(expr.clone()) } else { Err(Missing(key)) }
}

/// Any one ordering gives all six comparisons, with the help of connectives. With none, a guard can
/// still test whether a difference is 0.
pub fn comparisons(rewriter: &mut Rewriter, program: Stmt) -> Rewritten<Stmt> {
    rewriter.map_expressions(program, |rewriter, expr, _, _| {
        map_parts(expr, &mut |part| match part {
            Expr::Binary(op, a, b) if op.is_comparison() && rewriter.lacks(Key::of(op)) => {
                rewriter.compare(op, *a, *b)
            }
            other => Ok(other),
        })
    })
}

impl Rewriter<'_> {
    pub(super) fn tests_differences(&self) -> bool {
        self.dialect.has(Key::IntegerGuards) && self.dialect.has(Key::Minus)
    }

    fn compare(&self, op: BinOp, a: Expr, b: Expr) -> Rewritten<Expr> {
        use BinOp::{Eq, Ge, Gt, Le, Lt, Ne, Or};
        let has = |op| self.dialect.has(Key::of(op));
        // The same test with its operands exchanged, its opposite, and that exchanged.
        let (converse, opposite, both) = match op {
            Lt => (Gt, Ge, Le),
            Gt => (Lt, Le, Ge),
            Le => (Ge, Gt, Lt),
            Ge => (Le, Lt, Gt),
            Eq => (Eq, Ne, Ne),
            _ => (Ne, Eq, Eq),
        };
        Ok(match op {
            _ if has(op) => Expr::binary(op, a, b),
            _ if has(converse) => Expr::binary(converse, b, a),
            _ if has(opposite) => not(Expr::binary(opposite, a, b)),
            _ if has(both) => not(Expr::binary(both, b, a)),
            Eq | Ne if !self.dialect.can_order() && self.tests_differences() => {
                let is_equal = not(Expr::binary(BinOp::Sub, a, b));
                if op == Eq { is_equal } else { not(is_equal) }
            }
            Eq => not(self.compare(Ne, a, b)?),
            Ne => {
                let below = self.compare(Lt, copy(&a, Key::NotEqual)?, copy(&b, Key::NotEqual)?)?;
                Expr::binary(Or, below, self.compare(Gt, a, b)?)
            }
            _ => return Err(Missing(Key::of(op))),
        })
    }
}

/// Negation and a sum from subtraction or the other way round, and a remainder from a quotient.
pub fn arithmetic(rewriter: &mut Rewriter, program: Stmt) -> Rewritten<Stmt> {
    rewriter.map_expressions(program, |rewriter, expr, _, _| {
        map_parts(expr, &mut |part| rewriter.operate(part))
    })
}

impl Rewriter<'_> {
    pub(super) fn operate(&mut self, expr: Expr) -> Rewritten<Expr> {
        match expr {
            Expr::Unary(UnOp::Neg, a)
                if self.lacks(Key::Negate)
                    || (!matches!(*a, Expr::Int(_)) && self.lacks(Key::NegateAnything)) =>
            {
                if self.dialect.has(Key::Minus) {
                    return Ok(Expr::binary(BinOp::Sub, number(0), *a));
                }
                self.need(Key::Negate)
                    .and(self.need(Key::Times))
                    .map_err(|_| Missing(Key::Minus))?;
                Ok(Expr::binary(BinOp::Mul, number(-1), *a))
            }
            Expr::Binary(BinOp::Sub, a, b) if self.lacks(Key::Minus) => {
                let negated = self.operate(Expr::unary(UnOp::Neg, *b))?;
                self.operate(Expr::binary(BinOp::Add, *a, negated))
            }
            Expr::Binary(BinOp::Add, a, b) if self.lacks(Key::Plus) => {
                self.need(Key::Minus).map_err(|_| Missing(Key::Plus))?;
                Ok(Expr::binary(BinOp::Sub, *a, Expr::binary(BinOp::Sub, number(0), *b)))
            }
            Expr::Binary(BinOp::Rem, a, b) if self.lacks(Key::Remainder) => {
                self.need(Key::Divide)
                    .and(self.need(Key::Times))
                    .map_err(|_| Missing(Key::Remainder))?;
                let quotient =
                    Expr::binary(BinOp::Div, copy(&a, Key::Remainder)?, copy(&b, Key::Remainder)?);
                self.operate(Expr::binary(BinOp::Sub, *a, Expr::binary(BinOp::Mul, quotient, *b)))
            }
            Expr::Binary(op, ..) => self.need(Key::of(op)).map(|()| expr),
            other => Ok(other),
        }
    }
}
