//! Faults that are written as a pattern and its replacement, both in While.
//!
//! Each variable of a pattern stands for any expression, and `{s}` and `{t}` for any statement. A
//! pattern of several statements matches neighbours.

use std::collections::HashMap;

use crate::lang::{Expr, Name, Stmt, StmtKind, parse};

pub enum Rule {
    Expr(Expr, Expr),
    Stmt(Stmt, Stmt),
}

#[derive(Default)]
struct Bindings {
    exprs: HashMap<Name, Expr>,
    stmts: HashMap<Name, Stmt>,
}

/// A statement's hole is parsed as an `input` of a name that starts with this.
const HOLE: &str = "hole_";

impl Rule {
    /// `None` if either side is not While.
    pub fn new((pattern, replacement): &(&str, &str)) -> Option<Rule> {
        let expr = |text: &str| match parse(&format!("output {text}")).ok()?.kind {
            StmtKind::Output(expr) => Some(expr),
            _ => None,
        };
        let stmt =
            |text: &str| parse(&text.replace('{', &format!("input {HOLE}")).replace('}', "")).ok();
        match expr(pattern) {
            Some(pattern) => Some(Rule::Expr(pattern, expr(replacement)?)),
            None => Some(Rule::Stmt(stmt(pattern)?, stmt(replacement)?)),
        }
    }
}

/// Rewrites each phrase of `program` once, innermost first, by the first rule that matches it.
pub fn apply(rules: &[Rule], program: Stmt) -> Stmt {
    if rules.is_empty() {
        return program;
    }
    let program = program.map_exprs(&mut |expr| {
        let rewrite = |rule: &Rule| {
            let (Rule::Expr(pattern, replacement), mut bindings) = (rule, Bindings::default())
            else {
                return None;
            };
            bindings.match_expr(pattern, &expr).then(|| bindings.fill_expr(replacement))
        };
        rules.iter().find_map(rewrite).unwrap_or(expr)
    });
    rewrite_body(rules, program)
}

fn rewrite_body(rules: &[Rule], body: Stmt) -> Stmt {
    let parts: Vec<_> = body
        .parts()
        .iter()
        .map(|part| part.clone().map_bodies(|body| rewrite_body(rules, body)))
        .collect();
    let (mut done, mut rest) = (Vec::new(), parts.as_slice());
    while let Some(first) = rest.first() {
        let rewrite = |rule: &Rule| {
            let (Rule::Stmt(pattern, replacement), mut bindings) = (rule, Bindings::default())
            else {
                return None;
            };
            let (patterns, length) = (pattern.parts(), pattern.parts().len());
            let matches = patterns
                .iter()
                .zip(rest.get(..length)?)
                .all(|(pattern, stmt)| bindings.match_stmt(pattern, stmt));
            matches.then(|| (bindings.fill_stmt(replacement), length))
        };
        let (stmt, length) = rules.iter().find_map(rewrite).unwrap_or_else(|| (first.clone(), 1));
        done.push(stmt);
        rest = &rest[length..];
    }
    Stmt::sequence(done)
}

impl Bindings {
    fn match_expr(&mut self, pattern: &Expr, expr: &Expr) -> bool {
        match (pattern, expr) {
            (Expr::Var(name), _) => {
                self.exprs.entry(name.clone()).or_insert_with(|| expr.clone()) == expr
            }
            (Expr::Unary(p, pa), Expr::Unary(op, a)) => p == op && self.match_expr(pa, a),
            (Expr::Binary(p, pa, pb), Expr::Binary(op, a, b)) => {
                p == op && self.match_expr(pa, a) && self.match_expr(pb, b)
            }
            _ => pattern == expr,
        }
    }

    fn match_stmt(&mut self, pattern: &Stmt, stmt: &Stmt) -> bool {
        use StmtKind::{Assign, If, Input, Output, While};
        let var = |name: &Name| Expr::Var(name.clone());
        match (&pattern.kind, &stmt.kind) {
            (Input(hole), _) if hole.starts_with(HOLE) => {
                self.stmts.entry(hole.clone()).or_insert_with(|| stmt.clone()) == stmt
            }
            (Input(p), Input(name)) => self.match_expr(&var(p), &var(name)),
            (Assign(p, pv), Assign(name, value)) => {
                self.match_expr(&var(p), &var(name)) && self.match_expr(pv, value)
            }
            (Output(p), Output(value)) => self.match_expr(p, value),
            (If(pg, pa, pb), If(guard, a, b)) => {
                self.match_expr(pg, guard) && self.match_stmt(pa, a) && self.match_stmt(pb, b)
            }
            (While(pg, pb), While(guard, body)) => {
                self.match_expr(pg, guard) && self.match_stmt(pb, body)
            }
            _ => pattern == stmt,
        }
    }

    fn fill_expr(&self, template: &Expr) -> Expr {
        template.clone().map(&mut |part| self.value_of(part))
    }

    fn value_of(&self, part: Expr) -> Expr {
        let bound = if let Expr::Var(name) = &part { self.exprs.get(name) } else { None };
        bound.cloned().unwrap_or(part)
    }

    fn fill_stmt(&self, template: &Stmt) -> Stmt {
        let filled = template.clone().map_exprs(&mut |part| self.value_of(part));
        filled.map(&mut |mut stmt| {
            if let StmtKind::Assign(name, _) | StmtKind::Input(name) = &mut stmt.kind {
                match (self.stmts.get(name), self.exprs.get(name)) {
                    (Some(bound), _) => return bound.clone(),
                    (_, Some(Expr::Var(bound))) => *name = bound.clone(),
                    _ => {}
                }
            }
            stmt
        })
    }
}
