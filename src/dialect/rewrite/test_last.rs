//! `while`, for dialects whose only loop tests at its end.
//!
//! Such a loop does what `while` does whenever the guard holds on the way in. So it stays a `while`
//! in the tree, and this pass only sees to that.

use super::{Missing, Rewriter, Rewritten, assign, number, variable, when};
use crate::dialect::Key;
use crate::lang::{Expr, Stmt, StmtKind, UnOp};

/// Puts each loop in a branch with the same guard.
pub fn guard(rewriter: &mut Rewriter, program: Stmt) -> Rewritten<Stmt> {
    let Some(key) = rewriter.dialect.its_loop().filter(|&key| key != Key::While) else {
        return Ok(program);
    };
    rewriter.map_statements(program, &mut |rewriter, stmt| {
        let StmtKind::While(guard, body) = stmt.kind.clone() else { return Ok(stmt) };
        if !rewriter.dialect.has(Key::If) && !rewriter.dialect.has(Key::IfThen) {
            return Err(Missing(Key::While));
        }
        let looping = match key {
            Key::DoWhile => stmt.kind.into(),
            _ => until(rewriter, guard.clone(), *body)?,
        };
        Ok(Stmt { site: stmt.site, ..when(guard, looping) })
    })
}

/// The loop that runs `body` until `guard` fails. A dialect may have no `not`, so a branch sets a
/// flag. The one `not` that this makes is the loop's own `until`, and is not printed.
fn until(rewriter: &mut Rewriter, guard: Expr, body: Stmt) -> Rewritten<Stmt> {
    let is_over = rewriter.fresh();
    let set = |value| assign(&is_over, number(value));
    let body = Stmt::sequence([body, set(1), when(guard, set(0))]);
    let goes_on = Expr::unary(UnOp::Not, rewriter.flag_is(variable(&is_over), true)?);
    Ok(Stmt::sequence([set(0), StmtKind::While(goes_on, body.into()).into()]))
}
