//! Optimizations that look right and are not.

use std::collections::{BTreeSet, HashMap};

use crate::lang::{Expr, Name, Stmt, StmtKind};

fn is_silent(stmt: &Stmt) -> bool {
    !stmt.contains(|kind| matches!(kind, StmtKind::Input(_) | StmtKind::Output(_)))
}

fn reads(stmt: &Stmt) -> BTreeSet<Name> {
    let mut names = BTreeSet::new();
    stmt.walk_exprs(&mut |expr| {
        names.extend(if let Expr::Var(name) = expr { Some(name.clone()) } else { None })
    });
    names
}

fn remove(program: Stmt, is_useless: impl Fn(&Stmt) -> bool) -> Stmt {
    program.map(&mut |stmt| if is_useless(&stmt) { StmtKind::Skip.into() } else { stmt })
}

/// A silent loop that cannot change its own guard is taken never to be entered.
pub fn remove_stuck_loops(program: Stmt) -> Stmt {
    remove(program, |stmt| {
        let StmtKind::While(guard, body) = &stmt.kind else { return false };
        is_silent(body)
            && body.assigned().is_disjoint(&reads(&StmtKind::Output(guard.clone()).into()))
    })
}

/// A silent loop whose results nothing else reads is taken to end, and dropped.
pub fn remove_dead_loops(program: Stmt) -> Stmt {
    let is_loop = |stmt: &Stmt| matches!(stmt.kind, StmtKind::While(..)) && is_silent(stmt);
    let live = reads(&remove(program.clone(), is_loop));
    remove(program, |stmt| is_loop(stmt) && stmt.assigned().is_disjoint(&live))
}

pub fn remove_unread_inputs(program: Stmt) -> Stmt {
    let live = reads(&program);
    remove(program, |stmt| matches!(&stmt.kind, StmtKind::Input(name) if !live.contains(name)))
}

/// What constant propagation forgets to forget.
#[derive(Clone, Copy, PartialEq)]
pub enum IgnoredWrite {
    Input,
    Loop,
    Branch,
    /// It propagates copies too, and keeps them when their source changes.
    Source,
}

pub fn propagate(program: Stmt, ignored: IgnoredWrite) -> Stmt {
    Propagation { ignored, known: HashMap::new() }.statement(program)
}

#[derive(Clone)]
struct Propagation {
    ignored: IgnoredWrite,
    known: HashMap<Name, Expr>,
}

impl Propagation {
    fn forget(&mut self, stmt: &Stmt, unless: IgnoredWrite) {
        if self.ignored != unless {
            let written = stmt.assigned();
            self.known.retain(|name, _| !written.contains(name));
        }
    }

    fn statement(&mut self, stmt: Stmt) -> Stmt {
        if let StmtKind::Seq(parts) = stmt.kind {
            return Stmt::sequence(parts.into_iter().map(|part| self.statement(part)));
        } else if let StmtKind::While(..) = stmt.kind {
            self.forget(&stmt, IgnoredWrite::Loop);
        }
        let mut stmt = stmt.map_bodies(|body| self.clone().statement(body));
        if let Some(expr) = stmt.expr_mut() {
            *expr = expr.clone().map(&mut |part| match &part {
                Expr::Var(name) => self.known.get(name).cloned().unwrap_or(part),
                _ => part,
            });
        }
        match &stmt.kind {
            StmtKind::Assign(name, value @ Expr::Int(_)) => {
                drop(self.known.insert(name.clone(), value.clone()))
            }
            StmtKind::Assign(name, value @ Expr::Var(_))
                if self.ignored == IgnoredWrite::Source =>
            {
                self.known.insert(name.clone(), value.clone());
            }
            StmtKind::Assign(name, _) => drop(self.known.remove(name)),
            StmtKind::Input(_) => self.forget(&stmt, IgnoredWrite::Input),
            StmtKind::If(..) => self.forget(&stmt, IgnoredWrite::Branch),
            _ => {}
        }
        stmt
    }
}

/// Moves before a loop each assignment of a literal that its body always makes.
pub fn hoist_constants(program: Stmt) -> Stmt {
    program.map(&mut |stmt| {
        let StmtKind::While(guard, body) = &stmt.kind else { return stmt };
        let (hoisted, kept): (Vec<_>, Vec<_>) = body
            .parts()
            .iter()
            .cloned()
            .partition(|part| matches!(part.kind, StmtKind::Assign(_, Expr::Int(_))));
        let rest = StmtKind::While(guard.clone(), Stmt::sequence(kept).into());
        Stmt::sequence(hoisted.into_iter().chain([rest.into()]))
    })
}
