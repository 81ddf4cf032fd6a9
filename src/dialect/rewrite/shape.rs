//! Nested expressions, `else` and `skip`, for dialects that do without them.

use super::conditions::is_connective;
use super::{
    Missing, Rewriter, Rewritten, Role, assign, branch, map_parts, number, variable, when,
};
use crate::dialect::Key;
use crate::lang::{BinOp, Expr, Site, Stmt, StmtKind, UnOp};

/// Gives each operand, and the value of an `output`, a variable of its own where it must have one.
pub fn flatten(rewriter: &mut Rewriter, program: Stmt) -> Rewritten<Stmt> {
    rewriter.map_expressions(program, |rewriter, expr, role, before| {
        let rules = [Key::Nesting, Key::Parentheses, Key::GuardParentheses];
        let rule = rules[..if role == Role::Guard { 3 } else { 2 }]
            .iter()
            .find(|&&key| !rewriter.dialect.has(key));
        let expr = if rule.is_some() { rewriter.one_operator(expr, before) } else { expr };
        let needs_variable = role == Role::Output
            && !matches!(expr, Expr::Var(_))
            && rewriter.lacks(Key::OutputAnything);
        Ok(if needs_variable { rewriter.store(expr, before) } else { expr })
    })
}

impl Rewriter<'_> {
    fn one_operator(&mut self, expr: Expr, before: &mut Vec<Stmt>) -> Expr {
        let mut operand = |expr| match expr {
            Expr::Int(_) | Expr::Bool(_) | Expr::Var(_) => expr,
            Expr::Unary(UnOp::Neg, _) if !self.dialect.has(Key::NegateAnything) => expr,
            _ => {
                self.removed.insert(Key::Nesting);
                let expr = self.one_operator(expr, before);
                self.store(expr, before)
            }
        };
        match expr {
            // One that is still here is flat, and the dialect has `flat-connectives`.
            _ if is_connective(&expr) => expr,
            Expr::Unary(op, a) => Expr::unary(op, operand(*a)),
            Expr::Binary(op, a, b) => Expr::binary(op, operand(*a), operand(*b)),
            atom => atom,
        }
    }

    fn store(&mut self, expr: Expr, before: &mut Vec<Stmt>) -> Expr {
        let name = self.fresh();
        before.push(assign(&name, expr));
        variable(&name)
    }
}

/// Puts `0 +` before a comparison that would start with a parenthesis, which a parser that does not
/// backtrack takes for the start of a condition.
pub fn leading_parentheses(rewriter: &mut Rewriter, program: Stmt) -> Rewritten<Stmt> {
    if rewriter.dialect.has(Key::LeadingParenthesis) {
        return Ok(program);
    }
    rewriter.map_expressions(program, |rewriter, expr, _, _| {
        map_parts(expr, &mut |part| match part {
            Expr::Binary(op, a, b)
                if op.is_comparison()
                    && rewriter.dialect.starts_with_parenthesis(&a)
                    && rewriter.dialect.has(Key::Parentheses) =>
            {
                rewriter.removed.insert(Key::LeadingParenthesis);
                Ok(Expr::binary(op, rewriter.operate(Expr::binary(BinOp::Add, number(0), *a))?, *b))
            }
            other => Ok(other),
        })
    })
}

/// With no `else`, the outcome of the guard is kept in a flag and tested again. With no `if` at
/// all, each branch is a loop that turns at most once.
pub fn branches(rewriter: &mut Rewriter, program: Stmt) -> Rewritten<Stmt> {
    rewriter.map_statements(program, &mut |rewriter, stmt| {
        let StmtKind::If(guard, then, otherwise) = &stmt.kind else { return Ok(stmt) };
        if rewriter.dialect.has(Key::If) {
            return Ok(stmt);
        }
        if otherwise.kind == StmtKind::Skip && rewriter.dialect.has(Key::IfThen) {
            return Ok(stmt);
        }
        rewriter.removed.insert(Key::If);
        let flag = rewriter.fresh();
        let taken = Stmt::sequence([assign(&flag, number(1)), (**then).clone()]);
        let not_taken = rewriter.flag_is(variable(&flag), false)?;
        Ok(Stmt::sequence([
            assign(&flag, number(0)),
            rewriter.once(guard.clone(), taken, stmt.site)?,
            rewriter.once(not_taken, (**otherwise).clone(), None)?,
        ]))
    })
}

impl Rewriter<'_> {
    /// Runs `body` once if `guard` holds. A loop tests copies of the operands, which its body
    /// then sets so that the test fails.
    fn once(&mut self, guard: Expr, body: Stmt, site: Option<Site>) -> Rewritten<Stmt> {
        if self.dialect.has(Key::IfThen) {
            return Ok(Stmt { site, ..when(guard, body) });
        }
        self.need(Key::While).map_err(|_| Missing(Key::If))?;
        let mut before = Vec::new();
        let mut copy = |value| {
            let name = self.fresh();
            before.push(assign(&name, value));
            name
        };
        let (guard, falsify) = match guard {
            Expr::Bool(false) => return Ok(StmtKind::Skip.into()),
            Expr::Bool(true) => return Ok(body),
            Expr::Binary(op, a, b) if op.is_comparison() => {
                let (a, b) = (copy(*a), copy(*b));
                let (left, right) = match op {
                    BinOp::Eq | BinOp::Le => (1, 0),
                    BinOp::Ge => (0, 1),
                    _ => (0, 0),
                };
                let falsify = vec![assign(&a, number(left)), assign(&b, number(right))];
                (Expr::binary(op, variable(&a), variable(&b)), falsify)
            }
            integer => {
                let name = copy(integer);
                (variable(&name), vec![assign(&name, number(0))])
            }
        };
        let body = Stmt::sequence(falsify.into_iter().chain([body]));
        before.push(Stmt { site, kind: StmtKind::While(guard, body.into()) });
        Ok(Stmt::sequence(before))
    }
}

/// Adds 0 to each variable that is copied, or takes 0 from it.
pub fn copies(rewriter: &mut Rewriter, program: Stmt) -> Rewritten<Stmt> {
    let op = if rewriter.dialect.has(Key::Plus) { BinOp::Add } else { BinOp::Sub };
    rewriter.map_expressions(program, |rewriter, expr, role, _| {
        if role == Role::Value && matches!(expr, Expr::Var(_)) && rewriter.lacks(Key::Copies) {
            rewriter.need(Key::of(op)).map_err(|_| Missing(Key::Copies))?;
            return Ok(Expr::binary(op, expr, number(0)));
        }
        Ok(expr)
    })
}

/// `skip` becomes an assignment that nothing reads, or for an `else`, nothing at all.
pub fn skips(rewriter: &mut Rewriter, program: Stmt) -> Rewritten<Stmt> {
    let (unread, omits_else) = (rewriter.fresh(), rewriter.dialect.has(Key::IfThen));
    let filler = assign(&unread, number(0));
    let program = rewriter.map_statements(program, &mut |rewriter, stmt| {
        Ok(match stmt.kind {
            StmtKind::Skip if rewriter.lacks(Key::Skip) => filler.clone(),
            StmtKind::If(guard, then, otherwise) if *otherwise == filler && omits_else => {
                Stmt { site: stmt.site, ..branch(guard, *then, StmtKind::Skip.into()) }
            }
            _ => stmt,
        })
    })?;
    // A list of declarations may not be empty.
    let needs_a_variable = rewriter.dialect.has(Key::Declaration) && program.variables().is_empty();
    Ok(Stmt::sequence(needs_a_variable.then_some(filler).into_iter().chain([program])))
}
