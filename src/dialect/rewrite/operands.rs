//! Operands, for dialects in which they can only be variables.

use super::{Rewriter, Rewritten, assign, map_parts, variable};
use crate::dialect::{Dialect, Key};
use crate::lang::{BinOp, Expr, Stmt};

/// Whether `dialect` has some operands worked out before the expression that they are in.
pub fn are_stored(dialect: &Dialect) -> bool {
    dialect.has(Key::SimpleComparisons) || dialect.has(Key::SimpleArithmetic)
}

/// The rule that says whether the operands of `op` must be variables.
fn rule(op: BinOp) -> Option<Key> {
    match op {
        BinOp::And | BinOp::Or => None,
        _ if op.is_comparison() => Some(Key::SimpleComparisons),
        _ => Some(Key::SimpleArithmetic),
    }
}

/// Puts each such operand in a variable first. Names may be few, and nothing reads one of these
/// after its expression, so all expressions share them.
pub fn store(rewriter: &mut Rewriter, program: Stmt) -> Rewritten<Stmt> {
    let mut shared = Vec::new();
    rewriter.map_expressions(program, |rewriter, expr, _, before| {
        map_parts(expr, &mut |part| {
            let Expr::Binary(op, a, b) = part else { return Ok(part) };
            let rule = rule(op).filter(|&rule| rewriter.dialect.has(rule));
            let [a, b] = [*a, *b].map(|operand| match (rule, &operand) {
                (None, _) | (_, Expr::Var(_)) => operand,
                (Some(rule), _) => {
                    let is_nested = matches!(operand, Expr::Unary(..) | Expr::Binary(..));
                    rewriter
                        .removed
                        .extend([rule].into_iter().chain(is_nested.then_some(Key::Nesting)));
                    if shared.len() == before.len() {
                        shared.push(rewriter.fresh());
                    }
                    let name = &shared[before.len()];
                    before.push(assign(name, operand));
                    variable(name)
                }
            });
            Ok(Expr::binary(op, a, b))
        })
    })
}
