//! What the paper's introduction takes as given: statements, states, and evaluating expressions.

use std::hash::{Hash, Hasher};
use std::{ptr, slice};

use crate::lang::{Arithmetic, EvalError, Expr, Int, Name, State, Stmt, StmtKind};

/// A statement `s`: some consecutive statements of a program. Two are equal if they are the same
/// piece of the same program, which is cheap to tell and enough to notice a repetition.
#[derive(Clone, Copy, Debug)]
pub struct Phrase<'a>(&'a [Stmt]);

/// The paper's grammar, in which a sequence has two parts.
pub enum Form<'a> {
    Skip,
    Seq(Phrase<'a>, Phrase<'a>),
    Assign(&'a Name, &'a Expr),
    If(&'a Expr, Phrase<'a>, Phrase<'a>),
    While(&'a Expr, Phrase<'a>),
    Input(&'a Name),
    Output(&'a Expr),
}

impl<'a> Phrase<'a> {
    pub const SKIP: Phrase<'static> = Phrase(&[]);

    pub fn of(stmt: &'a Stmt) -> Phrase<'a> {
        Phrase(slice::from_ref(stmt))
    }

    pub fn form(self) -> Form<'a> {
        match self.0 {
            [] => Form::Skip,
            [only] => match &only.kind {
                StmtKind::Skip => Form::Skip,
                StmtKind::Seq(parts) => Phrase(parts).form(),
                StmtKind::Assign(x, e) => Form::Assign(x, e),
                StmtKind::If(e, st, sf) => Form::If(e, Phrase::of(st), Phrase::of(sf)),
                StmtKind::While(e, st) => Form::While(e, Phrase::of(st)),
                StmtKind::Input(x) => Form::Input(x),
                StmtKind::Output(e) => Form::Output(e),
            },
            [first, rest @ ..] => Form::Seq(Phrase::of(first), Phrase(rest)),
        }
    }
}

impl PartialEq for Phrase<'_> {
    fn eq(&self, other: &Self) -> bool {
        ptr::eq(self.0, other.0)
    }
}

impl Eq for Phrase<'_> {}

impl Hash for Phrase<'_> {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        ptr::hash(self.0, hasher);
    }
}

/// A state σ, with the arithmetic that expressions are evaluated in.
#[derive(Clone, Debug)]
pub struct Sigma<'a> {
    pub state: State,
    arithmetic: &'a Arithmetic,
}

impl<'a> Sigma<'a> {
    pub fn new(state: &State, arithmetic: &'a Arithmetic) -> Result<Sigma<'a>, EvalError> {
        arithmetic.admit_all(state)?;
        Ok(Sigma { state: state.clone(), arithmetic })
    }

    /// ⟦e⟧σ
    pub fn eval(&self, e: &Expr) -> Result<Int, EvalError> {
        self.arithmetic.evaluate(e, &self.state)
    }

    /// σ ⊨ e
    pub fn satisfies(&self, e: &Expr) -> Result<bool, EvalError> {
        Ok(!self.eval(e)?.is_zero())
    }

    /// σ[x ↦ ⟦e⟧σ]
    pub fn assign(mut self, x: &Name, e: &Expr) -> Result<Sigma<'a>, EvalError> {
        let v = self.eval(e)?;
        self.state.set(x, v);
        Ok(self)
    }

    /// σ[x ↦ v], for an input v.
    pub fn update(&self, x: &Name, v: Int) -> Result<Sigma<'a>, EvalError> {
        let mut sigma = self.clone();
        sigma.state.set(x, self.arithmetic.admit(v)?);
        Ok(sigma)
    }
}

/// Unlike states, these tell a zero from no value, since reading the latter can be undefined.
impl PartialEq for Sigma<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.state.iter().eq(other.state.iter())
    }
}

impl Eq for Sigma<'_> {}

impl Hash for Sigma<'_> {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        self.state.iter().for_each(|binding| binding.hash(hasher));
    }
}
