//! `while`, for dialects whose only loop tests at its end, or stops when its guard holds.
//!
//! One that tests last does what `while` does whenever the guard holds on the way in. So each kind
//! stays a `while` in the tree, and this pass only sees to it that it may be printed as the other.

use super::{Missing, Rewriter, Rewritten, assign, number, variable, when};
use crate::dialect::Key;
use crate::lang::{Expr, Stmt, StmtKind, UnOp};

/// Has a branch test the guard of each loop before that starts. One that tests last is put inside it.
pub fn guard(rewriter: &mut Rewriter, program: Stmt) -> Rewritten<Stmt> {
    let Some(key) = rewriter.dialect.its_loop().filter(|&key| key != Key::While) else {
        return Ok(program);
    };
    rewriter.map_statements(program, &mut |rewriter, stmt| {
        let StmtKind::While(guard, body) = stmt.kind.clone() else { return Ok(stmt) };
        rewriter.need_a_branch().map_err(|_| Missing(Key::While))?;
        let looping = match key.stops_on_its_guard() {
            true => until(rewriter, guard.clone(), *body)?,
            false => stmt.kind.into(),
        };
        match key {
            Key::Until => Ok(looping),
            _ if rewriter.dialect.has_simple_branches() => Err(Missing(Key::While)),
            _ => Ok(Stmt { site: stmt.site, ..when(guard, looping) }),
        }
    })
}

/// The loop that runs `body` until `guard` fails. A dialect may have no `not`, so a branch sets a
/// flag. The one `not` that this makes is the loop's own `until`, and is not printed.
fn until(rewriter: &mut Rewriter, guard: Expr, body: Stmt) -> Rewritten<Stmt> {
    let is_over = rewriter.fresh();
    let set = |value| assign(&is_over, number(value));
    let test = Stmt::sequence([set(1), when(guard, set(0))]);
    let body = Stmt::sequence([body, test.clone()]);
    let goes_on = Expr::unary(UnOp::Not, rewriter.flag_is(variable(&is_over), true)?);
    Ok(Stmt::sequence([test, StmtKind::While(goes_on, body.into()).into()]))
}
