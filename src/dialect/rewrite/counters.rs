//! Everything as counting, for the language of computability courses. It has natural numbers,
//! a successor, a predecessor, and a loop that turns while a variable is not 0.
//!
//! Each fresh variable is 0 while it is not in use, so whatever reads one also empties it. No
//! variable that is 0 is counted down, since languages differ on what that gives. The one exception
//! is a difference below 0, which is undefined here anyway.

use super::{Missing, Rewriter, Rewritten, assign, number, variable};
use crate::dialect::Key;
use crate::lang::{BinOp, Expr, Name, Negatives, Stmt, StmtKind, UnOp};

/// It takes a step to count each unit, so a larger literal would take too long.
const LARGEST_LITERAL: i64 = 1 << 14;
/// The largest amount that is added in one statement, and by as many statements.
const LARGEST_AMOUNT: i64 = 100;
const LONGEST_ROW: i64 = 8;

pub fn lower(rewriter: &mut Rewriter, program: Stmt) -> Rewritten<Stmt> {
    rewriter.removed.insert(Key::Plus);
    let lowered = Counters { zero: rewriter.fresh(), rewriter }.statement(program)?;
    if lowered.contains(|kind| matches!(kind, StmtKind::Assign(_, Expr::Binary(BinOp::Sub, ..)))) {
        rewriter.need(Key::Predecessor)?;
    }
    Ok(lowered)
}

struct Counters<'r, 'a> {
    rewriter: &'r mut Rewriter<'a>,
    /// A variable that nothing writes.
    zero: Name,
}

fn all(statements: impl IntoIterator<Item = Stmt>) -> Stmt {
    Stmt::sequence(statements)
}

fn count(name: &Name, op: BinOp, from: &Name, amount: i64) -> Stmt {
    assign(name, Expr::binary(op, variable(from), number(amount)))
}

fn up(name: &Name) -> Stmt {
    count(name, BinOp::Add, name, 1)
}

fn down(name: &Name) -> Stmt {
    count(name, BinOp::Sub, name, 1)
}

fn until_zero(name: &Name, body: impl IntoIterator<Item = Stmt>) -> Stmt {
    StmtKind::While(variable(name), all(body).into()).into()
}

/// Counts `name` down to 0, and runs `body` for each unit.
fn drain(name: &Name, body: impl IntoIterator<Item = Stmt>) -> Stmt {
    until_zero(name, [down(name)].into_iter().chain(body))
}

impl Counters<'_, '_> {
    fn is_natural(&self) -> bool {
        self.rewriter.semantics.negatives == Negatives::Undefined
    }

    fn successor_has(&self, hole: &str) -> bool {
        self.rewriter.dialect.fills(Key::Successor, hole)
    }

    /// Sets `name` to `from` with no loop, if a successor can start from another variable.
    fn copy(&self, name: &Name, from: &Name) -> Option<Stmt> {
        self.successor_has("a").then(|| all([count(name, BinOp::Add, from, 1), down(name)]))
    }

    fn clear(&self, name: &Name) -> Stmt {
        match self.rewriter.dialect.has(Key::Assign) {
            true => assign(name, number(0)),
            false => self.copy(name, &self.zero).unwrap_or_else(|| drain(name, [])),
        }
    }

    fn statement(&mut self, Stmt { kind, site }: Stmt) -> Rewritten<Stmt> {
        let mut parts = match kind {
            StmtKind::Seq(parts) => {
                let parts = parts.into_iter().map(|part| self.statement(part));
                return Ok(all(parts.collect::<Rewritten<Vec<_>>>()?));
            }
            StmtKind::Skip if self.rewriter.lacks(Key::Skip) => self.nothing(),
            StmtKind::Skip | StmtKind::Input(_) | StmtKind::Output(Expr::Var(_)) => kind.into(),
            StmtKind::Assign(name, value) => self.assignment(&name, value)?,
            StmtKind::Output(value) => {
                let (held, fill) = self.evaluate(value)?;
                all([fill, StmtKind::Output(variable(&held)).into(), self.clear(&held)])
            }
            StmtKind::If(guard, then, otherwise) => {
                let (then, otherwise) = (self.statement(*then)?, self.statement(*otherwise)?);
                self.branch(guard, [then], [otherwise])?
            }
            StmtKind::While(Expr::Var(name), body) => until_zero(&name, [self.statement(*body)?]),
            StmtKind::While(guard, body) => {
                let (holds, test) = self.evaluate(guard)?;
                let turn = [self.clear(&holds), self.statement(*body)?, test.clone()];
                all([test, until_zero(&holds, turn)])
            }
        }
        .parts()
        .to_vec();
        parts[0].site = site;
        Ok(all(parts))
    }

    /// A statement with no effect, for where there must be one.
    fn nothing(&mut self) -> Stmt {
        let unread = self.rewriter.fresh();
        self.clear(&unread)
    }

    fn assignment(&mut self, name: &Name, value: Expr) -> Rewritten<Stmt> {
        match value {
            Expr::Binary(BinOp::Add, a, b)
                if *a == variable(name) && matches!(*b, Expr::Int(_)) =>
            {
                self.add(name, *b)
            }
            Expr::Binary(BinOp::Sub, a, b)
                if *a == variable(name) && *b == number(1) && self.is_natural() =>
            {
                Ok(down(name))
            }
            value => {
                let (held, fill) = self.evaluate(value)?;
                Ok(match self.copy(name, &held) {
                    Some(copy) => all([fill, copy, self.clear(&held)]),
                    None => all([fill, self.clear(name), drain(&held, [up(name)])]),
                })
            }
        }
    }

    /// A fresh variable, and the statements that give it the value of `expr`.
    fn evaluate(&mut self, expr: Expr) -> Rewritten<(Name, Stmt)> {
        let held = self.rewriter.fresh();
        let copy = if let Expr::Var(name) = &expr { self.copy(&held, name) } else { None };
        let fill = copy.map_or_else(|| self.add(&held, expr), Ok)?;
        Ok((held, fill))
    }

    fn branch(
        &mut self,
        guard: Expr,
        then: impl IntoIterator<Item = Stmt>,
        otherwise: impl IntoIterator<Item = Stmt>,
    ) -> Rewritten<Stmt> {
        let ((holds, test), fails) = (self.evaluate(guard)?, self.rewriter.fresh());
        let then = [self.clear(&holds), down(&fails)].into_iter().chain(then);
        Ok(all([test, up(&fails), until_zero(&holds, then), drain(&fails, otherwise)]))
    }

    /// Adds the value of `expr` to `sum`, which `expr` does not mention.
    fn add(&mut self, sum: &Name, expr: Expr) -> Rewritten<Stmt> {
        let (op, a, b) = match expr {
            Expr::Int(value) => {
                let value = value.to_i64().filter(|value| *value <= LARGEST_LITERAL);
                return Ok(self.add_literal(sum, value.ok_or(Missing(Key::LargestLiteral))?));
            }
            Expr::Bool(truth) => return Ok(self.add_literal(sum, truth.into())),
            Expr::Var(name) => {
                let spare = self.rewriter.fresh();
                return Ok(match self.copy(&spare, &name) {
                    Some(copy) => all([copy, drain(&spare, [up(sum)])]),
                    None => all([drain(&name, [up(sum), up(&spare)]), drain(&spare, [up(&name)])]),
                });
            }
            Expr::Unary(UnOp::Not, a) => return self.branch(*a, [], [up(sum)]),
            Expr::Unary(UnOp::Neg, a) => (BinOp::Sub, number(0), *a),
            Expr::Binary(op, a, b) => (op, *a, *b),
        };
        match op {
            BinOp::Add => return Ok(all([self.add(sum, a)?, self.add(sum, b)?])),
            BinOp::And | BinOp::Or => {
                let by_b = vec![self.branch(b, [up(sum)], [])?];
                let is_and = op == BinOp::And;
                let (then, otherwise) = if is_and { (by_b, vec![]) } else { (vec![up(sum)], by_b) };
                return self.branch(a, then, otherwise);
            }
            BinOp::Sub if !self.is_natural() => return Err(Missing(Key::Minus)),
            _ => {}
        }
        let ((a, fill_a), (b, fill_b)) = (self.evaluate(a)?, self.evaluate(b)?);
        let result = match op {
            BinOp::Sub => all([drain(&b, [down(&a)]), drain(&a, [up(sum)])]),
            BinOp::Mul => drain(&b, [self.add(sum, variable(&a))?]),
            BinOp::Div | BinOp::Rem => self.divide(sum, op, &a, &b)?,
            _ => self.compare(sum, op, &a, &b)?,
        };
        Ok(all([fill_a, fill_b, result, self.clear(&a), self.clear(&b)]))
    }

    fn add_literal(&mut self, sum: &Name, value: i64) -> Stmt {
        match value {
            0 => self.nothing(),
            ..=LARGEST_AMOUNT if self.successor_has("value") => count(sum, BinOp::Add, sum, value),
            ..=LONGEST_ROW => all((0..value).map(|_| up(sum))),
            _ => {
                let half = self.rewriter.fresh();
                let twice = [self.add_literal(&half, value / 2), drain(&half, [up(sum), up(sum)])];
                all(twice.into_iter().chain((value % 2 == 1).then(|| up(sum))))
            }
        }
    }

    /// Counts both operands down together. What is left of either says which was larger.
    fn compare(&mut self, sum: &Name, op: BinOp, a: &Name, b: &Name) -> Rewritten<Stmt> {
        let excess = self.rewriter.fresh();
        let race = drain(b, [self.branch(variable(a), [down(a)], [up(&excess)])?]);
        let witness = match op {
            BinOp::Lt | BinOp::Ge => variable(&excess),
            BinOp::Gt | BinOp::Le => variable(a),
            _ => Expr::binary(BinOp::Add, variable(a), variable(&excess)),
        };
        let answer = match op {
            BinOp::Lt | BinOp::Gt | BinOp::Ne => self.branch(witness, [up(sum)], [])?,
            _ => self.branch(witness, [], [up(sum)])?,
        };
        Ok(all([race, answer, self.clear(&excess)]))
    }

    /// Subtracts `b` from `a` as often as it fits. It ends even if `b` is 0.
    fn divide(&mut self, sum: &Name, op: BinOp, a: &Name, b: &Name) -> Rewritten<Stmt> {
        let fits = Expr::binary(BinOp::Ge, variable(a), variable(b));
        let (goes_on, test) = self.evaluate(Expr::binary(BinOp::And, variable(b), fits))?;
        let (units, fill) = self.evaluate(variable(b))?;
        let turn = [fill, drain(&units, [down(a)]), test.clone()];
        let turn = turn.into_iter().chain((op == BinOp::Div).then(|| up(sum)));
        let rest = (op == BinOp::Rem).then(|| drain(a, [up(sum)]));
        Ok(all([test, drain(&goes_on, turn)].into_iter().chain(rest)))
    }
}
