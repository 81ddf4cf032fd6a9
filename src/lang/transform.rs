//! Rebuilding a syntax tree with some of its parts replaced.

use std::collections::BTreeMap;
use std::mem;

use super::{Expr, Name, Stmt, StmtKind};

impl Stmt {
    pub fn expr_mut(&mut self) -> Option<&mut Expr> {
        use StmtKind::{Assign, If, Output, While};
        if let Assign(_, expr) | Output(expr) | If(expr, ..) | While(expr, _) = &mut self.kind {
            Some(expr)
        } else {
            None
        }
    }

    /// Replaces the statements directly inside it, in source order.
    pub fn map_bodies(self, mut replace: impl FnMut(Stmt) -> Stmt) -> Stmt {
        let kind = match self.kind {
            StmtKind::Seq(parts) => return Stmt::sequence(parts.into_iter().map(replace)),
            StmtKind::If(guard, then, otherwise) => {
                StmtKind::If(guard, replace(*then).into(), replace(*otherwise).into())
            }
            StmtKind::While(guard, body) => StmtKind::While(guard, replace(*body).into()),
            simple => simple,
        };
        Stmt { kind, site: self.site }
    }

    /// Replaces each statement, innermost first.
    pub fn map(self, replace: &mut impl FnMut(Stmt) -> Stmt) -> Stmt {
        let rebuilt = self.map_bodies(|body| body.map(replace));
        replace(rebuilt)
    }

    /// Replaces each variable as `renamed` says, which must have them all.
    pub fn rename(self, renamed: &BTreeMap<Name, Name>) -> Stmt {
        let program = self.map_exprs(&mut |part| match &part {
            Expr::Var(name) => Expr::Var(renamed[name].clone()),
            _ => part,
        });
        program.map(&mut |mut stmt| {
            if let StmtKind::Assign(name, _) | StmtKind::Input(name) = &mut stmt.kind {
                *name = renamed[name].clone();
            }
            stmt
        })
    }

    /// Replaces each part of each expression, innermost first.
    pub fn map_exprs(self, replace: &mut impl FnMut(Expr) -> Expr) -> Stmt {
        self.map(&mut |mut stmt| {
            if let Some(expr) = stmt.expr_mut() {
                *expr = mem::replace(expr, Expr::Bool(false)).map(replace);
            }
            stmt
        })
    }
}

impl Expr {
    /// Replaces each part, innermost first.
    pub fn map(self, replace: &mut impl FnMut(Expr) -> Expr) -> Expr {
        let rebuilt = match self {
            Expr::Unary(op, a) => Expr::unary(op, a.map(replace)),
            Expr::Binary(op, a, b) => Expr::binary(op, a.map(replace), b.map(replace)),
            atom => atom,
        };
        replace(rebuilt)
    }
}
