//! Rows of statements, for dialects in which a branch or a loop cannot come first or last in one.

use super::{Rewriter, Rewritten, assign, branch, number};
use crate::dialect::{Key, has_a_body};
use crate::lang::{Stmt, StmtKind};

/// Puts an assignment that nothing reads before a sequence that starts with a branch or a loop.
/// Where those are bracketed, a common grammar takes the first for the whole sequence.
pub fn simple_starts(rewriter: &mut Rewriter, program: Stmt) -> Rewritten<Stmt> {
    if !rewriter.dialect.has(Key::SimpleStart) {
        return Ok(program);
    }
    let filler = assign(&rewriter.fresh(), number(0));
    Ok(program.map(&mut |stmt| match stmt.parts() {
        [first, _, ..] if has_a_body(first) => Stmt::sequence([filler.clone(), stmt]),
        _ => stmt,
    }))
}

/// Likewise after a program or a body that ends with one. A program needs that too if its frame goes
/// on after the usual separator, where a branch or a loop takes another.
pub fn simple_ends(rewriter: &mut Rewriter, program: Stmt) -> Rewritten<Stmt> {
    let (dialect, table) = (rewriter.dialect, &rewriter.dialect.table);
    let (_, ending) = table.get(Key::Program).split_once("{body}").unwrap_or_default();
    let separator = table.get(Key::Separator).trim();
    let goes_on = !separator.is_empty() && ending.trim_start().starts_with(separator);
    if !(dialect.has(Key::SimpleEnd) || (goes_on && dialect.has(Key::SeparatorAfterBody))) {
        return Ok(program);
    }
    let filler = assign(&rewriter.fresh(), number(0));
    let ended = |row: Stmt| match row.parts().last().is_some_and(has_a_body) {
        true => Stmt::sequence([row, filler.clone()]),
        false => row,
    };
    Ok(ended(program.map(&mut |stmt| match stmt.kind {
        _ if !dialect.has(Key::SimpleEnd) => stmt,
        StmtKind::While(guard, body) => {
            Stmt { kind: StmtKind::While(guard, ended(*body).into()), ..stmt }
        }
        StmtKind::If(guard, then, otherwise) if !dialect.has_simple_branches() => {
            Stmt { site: stmt.site, ..branch(guard, ended(*then), ended(*otherwise)) }
        }
        _ => stmt,
    })))
}
