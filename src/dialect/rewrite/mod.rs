//! Expressing in a dialect what it has no syntax for.
//!
//! Each pass keeps the inputs, the outputs, the termination and the final values of the program's
//! own variables. It may add delays and fresh variables, and under a declared width or sign it may
//! make the program undefined sooner, so what is expected of an interpreter is taken from the
//! rewritten program.

mod bodies;
mod conditions;
mod counters;
mod io;
mod literals;
mod loops;
mod names;
mod operands;
mod operators;
mod other_loops;
mod rows;
mod shape;

use std::collections::{BTreeMap, BTreeSet};

pub use io::Recording;

use super::{Dialect, Key};
use crate::lang::{BinOp, Expr, Int, Listing, Name, Semantics, Stmt, StmtKind};

/// A feature that a program needs, and that nothing in the dialect can stand in for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the dialect {lacks} `{0}`", lacks = if .0.is_a_bound() { "cannot do it within its" } else { "has no" })]
pub struct Missing(pub Key);

type Rewritten<T> = Result<T, Missing>;
type Pass<'a> = fn(&mut Rewriter<'a>, Stmt) -> Rewritten<Stmt>;

pub struct Rewriter<'a> {
    dialect: &'a Dialect,
    taken: BTreeSet<Name>,
    fresh: usize,
    /// What the program's expressions mean.
    pub semantics: Semantics,
    /// The features that the program used, and no longer does.
    pub removed: BTreeSet<Key>,
    /// What each variable is called in the end.
    pub renamed: BTreeMap<Name, Name>,
}

/// What an expression is there for.
#[derive(Clone, Copy, PartialEq)]
enum Role {
    Guard,
    Value,
    Output,
}

impl<'a> Rewriter<'a> {
    /// In this order, no pass brings back what an earlier one has removed.
    const PASSES: [(&'static str, Pass<'a>); 19] = [
        ("literals", literals::shorten),
        ("loops", loops::arithmetic),
        ("integer guards", conditions::integer_guards),
        ("comparisons", operators::comparisons),
        ("conditions", conditions::lower),
        ("arithmetic", operators::arithmetic),
        ("nesting", shape::flatten),
        ("leading parentheses", shape::leading_parentheses),
        ("else", shape::branches),
        ("copies", shape::copies),
        ("operands", operands::store),
        ("bodies", bodies::flatten),
        ("other loops", other_loops::guard),
        ("operands of the flags that those two test", operands::store),
        ("first statements", rows::simple_starts),
        ("last statements", rows::simple_ends),
        ("initial values", names::initialize),
        ("skip", shape::skips),
        ("names", names::rename),
    ];

    const COUNTER_PASSES: [(&'static str, Pass<'a>); 3] = [
        ("counters", counters::lower),
        ("initial values", names::initialize),
        ("names", names::rename),
    ];

    fn passes(&self) -> Vec<(&'static str, Pass<'a>)> {
        match self.dialect.only_counts() {
            true => Rewriter::COUNTER_PASSES.to_vec(),
            false => Rewriter::PASSES.to_vec(),
        }
    }

    /// A rewriter for `program`, whose fresh variables will clash with none of its own.
    pub fn new(dialect: &'a Dialect, program: &Stmt) -> Rewriter<'a> {
        Rewriter {
            dialect,
            taken: program.variables(),
            fresh: 0,
            semantics: Semantics::default(),
            removed: BTreeSet::new(),
            renamed: BTreeMap::new(),
        }
    }

    /// `program` with only what the dialect has, and its text in the dialect.
    pub fn express(&mut self, program: Stmt) -> Rewritten<(Stmt, Listing)> {
        let program =
            self.passes().iter().try_fold(program, |program, (_, pass)| pass(self, program))?;
        let mut needed = BTreeSet::new();
        program.walk(&mut |stmt| {
            needed.extend(match stmt.kind {
                StmtKind::Input(_) => Some(Key::Input),
                StmtKind::Output(_) => Some(Key::Output),
                StmtKind::While(..) => Some(self.dialect.its_loop().unwrap_or(Key::While)),
                _ => None,
            });
        });
        needed.into_iter().try_for_each(|key| self.need(key))?;
        let listing = self.dialect.print(&program);
        Ok((program, listing))
    }

    fn need(&self, key: Key) -> Rewritten<()> {
        if self.dialect.has(key) { Ok(()) } else { Err(Missing(key)) }
    }

    fn need_a_branch(&self) -> Rewritten<()> {
        self.need(Key::IfThen).or(self.need(Key::If))
    }

    /// Whether the dialect lacks `key`, in which case the caller is about to remove it.
    fn lacks(&mut self, key: Key) -> bool {
        let lacks = !self.dialect.has(key);
        self.removed.extend(lacks.then_some(key));
        lacks
    }

    fn fresh(&mut self) -> Name {
        loop {
            self.fresh += 1;
            let name = Name::from(format!("t{}", self.fresh));
            if self.taken.insert(name.clone()) {
                return name;
            }
        }
    }

    /// A condition that the dialect has, which holds when `flag`, being 0 or 1, is `wanted`.
    fn flag_is(&self, flag: Expr, wanted: bool) -> Rewritten<Expr> {
        let (same, other) = (number(wanted.into()), number((!wanted).into()));
        let (low, high) =
            if wanted { (other.clone(), flag.clone()) } else { (flag.clone(), other.clone()) };
        let (least, most) =
            if wanted { (same.clone(), flag.clone()) } else { (flag.clone(), same.clone()) };
        let tests = [
            (BinOp::Eq, flag.clone(), same),
            (BinOp::Ne, flag.clone(), other),
            (BinOp::Lt, low.clone(), high.clone()),
            (BinOp::Gt, high, low),
            (BinOp::Le, least.clone(), most.clone()),
            (BinOp::Ge, most, least),
        ];
        match tests.into_iter().find(|(op, ..)| self.dialect.has(Key::of(*op))) {
            Some((op, a, b)) => Ok(Expr::binary(op, a, b)),
            None if !self.tests_differences() => Err(Missing(Key::Equal)),
            None if wanted => Ok(flag),
            None => Ok(Expr::binary(BinOp::Sub, number(1), flag)),
        }
    }

    /// Replaces each statement, innermost first.
    fn map_statements(
        &mut self,
        stmt: Stmt,
        replace: &mut impl FnMut(&mut Self, Stmt) -> Rewritten<Stmt>,
    ) -> Rewritten<Stmt> {
        let mut inner = |stmt| self.map_statements(stmt, replace);
        let kind = match stmt.kind {
            StmtKind::Seq(parts) => {
                return Ok(Stmt::sequence(
                    parts.into_iter().map(inner).collect::<Rewritten<Vec<_>>>()?,
                ));
            }
            StmtKind::If(guard, then, otherwise) => {
                StmtKind::If(guard, inner(*then)?.into(), inner(*otherwise)?.into())
            }
            StmtKind::While(guard, body) => StmtKind::While(guard, inner(*body)?.into()),
            simple => simple,
        };
        replace(self, Stmt { kind, site: stmt.site })
    }

    /// Replaces each whole expression. The statements that `replace` asks for run just before each
    /// evaluation of it, which for a loop's guard is also at the end of the body.
    fn map_expressions(
        &mut self,
        program: Stmt,
        mut replace: impl FnMut(&mut Self, Expr, Role, &mut Vec<Stmt>) -> Rewritten<Expr>,
    ) -> Rewritten<Stmt> {
        self.map_statements(program, &mut |rewriter, Stmt { kind, site }| {
            let mut before = Vec::new();
            let mut replace = |expr, role| replace(rewriter, expr, role, &mut before);
            let kind = match kind {
                StmtKind::Assign(name, value) => {
                    StmtKind::Assign(name, replace(value, Role::Value)?)
                }
                StmtKind::Output(value) => StmtKind::Output(replace(value, Role::Output)?),
                StmtKind::If(guard, then, otherwise) => {
                    StmtKind::If(replace(guard, Role::Guard)?, then, otherwise)
                }
                StmtKind::While(guard, body) => {
                    let guard = replace(guard, Role::Guard)?;
                    StmtKind::While(
                        guard,
                        Stmt::sequence([*body].into_iter().chain(before.clone())).into(),
                    )
                }
                other => other,
            };
            Ok(Stmt::sequence(before.into_iter().chain([Stmt { kind, site }])))
        })
    }
}

/// Replaces each part of `expr`, innermost first.
fn map_parts(expr: Expr, replace: &mut impl FnMut(Expr) -> Rewritten<Expr>) -> Rewritten<Expr> {
    let expr = match expr {
        Expr::Unary(op, a) => Expr::unary(op, map_parts(*a, replace)?),
        Expr::Binary(op, a, b) => {
            Expr::binary(op, map_parts(*a, replace)?, map_parts(*b, replace)?)
        }
        atom => atom,
    };
    replace(expr)
}

fn number(n: i64) -> Expr {
    Expr::constant(&Int::from(n))
}

fn variable(name: &Name) -> Expr {
    Expr::Var(name.clone())
}

fn assign(name: &Name, value: Expr) -> Stmt {
    StmtKind::Assign(name.clone(), value).into()
}

fn branch(guard: Expr, then: Stmt, otherwise: Stmt) -> Stmt {
    StmtKind::If(guard, then.into(), otherwise.into()).into()
}

fn when(guard: Expr, then: Stmt) -> Stmt {
    branch(guard, then, StmtKind::Skip.into())
}

#[cfg(test)]
impl<'a> Rewriter<'a> {
    /// The program after each pass in turn, with the name of that pass.
    pub fn stages(&mut self, mut program: Stmt) -> Vec<(&'static str, Stmt)> {
        let passes = self.passes();
        let stage = |(name, pass): &(&'static str, Pass<'a>)| {
            program = pass(self, program.clone()).ok()?;
            Some((*name, program.clone()))
        };
        passes.iter().map_while(stage).collect()
    }
}
