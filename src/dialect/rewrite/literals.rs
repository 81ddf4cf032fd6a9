//! Large literals, for dialects that have only small ones.

use super::{Missing, Rewriter, Rewritten, map_parts};
use crate::dialect::Key;
use crate::lang::{BinOp, Division, Expr, Int, Stmt};

/// Each digit makes the expression deeper.
const MAX_BITS: usize = 1024;

/// Spells a literal by its digits in the base of the largest one: `(a * 255 + b) * 255 + c`. No part
/// is larger than the whole, so this fits wherever the literal does.
pub fn shorten(rewriter: &mut Rewriter, program: Stmt) -> Rewritten<Stmt> {
    let Some(base) = &rewriter.dialect.largest_literal else { return Ok(program) };
    rewriter.map_expressions(program, |rewriter, expr, _, _| {
        map_parts(expr, &mut |part| match part {
            Expr::Int(value) if value.bit_len() > MAX_BITS => Err(Missing(Key::LargestLiteral)),
            Expr::Int(value) if value > *base => {
                rewriter.removed.insert(Key::LargestLiteral);
                Ok(in_base(value, base))
            }
            other => Ok(other),
        })
    })
}

fn in_base(value: Int, base: &Int) -> Expr {
    match value.div_rem(base, Division::Truncate) {
        Some((high, low)) if value > *base => {
            let high = Expr::binary(BinOp::Mul, in_base(high, base), Expr::Int(base.clone()));
            Expr::binary(BinOp::Add, high, Expr::Int(low))
        }
        _ => Expr::Int(value),
    }
}
