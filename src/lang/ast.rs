//! The syntax tree.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::Int;

/// A variable's name.
pub type Name = Arc<str>;

/// Where a statement starts in its source, in bytes. It also identifies the statement.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Site(pub usize);

/// A statement. A program is one, too.
#[derive(Clone, Debug)]
pub struct Stmt {
    pub kind: StmtKind,
    /// `None` for a statement that nobody wrote, such as a missing `else` branch.
    pub site: Option<Site>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum StmtKind {
    Skip,
    Assign(Name, Expr),
    Input(Name),
    Output(Expr),
    /// Two or more statements, none of them a sequence. Flat, so that length costs no stack.
    Seq(Vec<Stmt>),
    If(Expr, Box<Stmt>, Box<Stmt>),
    While(Expr, Box<Stmt>),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Expr {
    /// Never negative: `-3` is a negation.
    Int(Int),
    Bool(bool),
    Var(Name),
    Unary(UnOp, Box<Expr>),
    Binary(BinOp, Box<Expr>, Box<Expr>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum UnOp {
    Not,
    Neg,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BinOp {
    Or,
    And,
    Eq,
    Ne,
    Lt,
    Le,
    Gt,
    Ge,
    Add,
    Sub,
    Mul,
    Div,
    Rem,
}

/// How tightly an expression binds, loosest first. The parser and the printer share it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Precedence {
    Or,
    And,
    Not,
    Comparison,
    Sum,
    Product,
    Negation,
    Atom,
}

impl UnOp {
    pub fn symbol(self) -> &'static str {
        match self {
            UnOp::Not => "not",
            UnOp::Neg => "-",
        }
    }

    pub fn precedence(self) -> Precedence {
        match self {
            UnOp::Not => Precedence::Not,
            UnOp::Neg => Precedence::Negation,
        }
    }
}

impl BinOp {
    pub const ALL: [BinOp; 13] = {
        use BinOp::*;
        [Or, And, Eq, Ne, Lt, Le, Gt, Ge, Add, Sub, Mul, Div, Rem]
    };

    /// As the core syntax spells it.
    pub fn symbol(self) -> &'static str {
        match self {
            BinOp::Or => "or",
            BinOp::And => "and",
            BinOp::Eq => "=",
            BinOp::Ne => "!=",
            BinOp::Lt => "<",
            BinOp::Le => "<=",
            BinOp::Gt => ">",
            BinOp::Ge => ">=",
            BinOp::Add => "+",
            BinOp::Sub => "-",
            BinOp::Mul => "*",
            BinOp::Div => "/",
            BinOp::Rem => "%",
        }
    }

    pub fn is_connective(self) -> bool {
        matches!(self, BinOp::And | BinOp::Or)
    }

    pub fn precedence(self) -> Precedence {
        match self {
            BinOp::Or => Precedence::Or,
            BinOp::And => Precedence::And,
            BinOp::Eq | BinOp::Ne | BinOp::Lt | BinOp::Le | BinOp::Gt | BinOp::Ge => {
                Precedence::Comparison
            }
            BinOp::Add | BinOp::Sub => Precedence::Sum,
            BinOp::Mul | BinOp::Div | BinOp::Rem => Precedence::Product,
        }
    }

    /// The loosest expression that can be the right operand without parentheses.
    pub fn right_precedence(self) -> Precedence {
        match self.precedence() {
            Precedence::Or => Precedence::And,
            Precedence::And => Precedence::Not,
            Precedence::Comparison => Precedence::Sum,
            Precedence::Sum => Precedence::Product,
            _ => Precedence::Negation,
        }
    }

    pub fn is_comparison(self) -> bool {
        self.precedence() == Precedence::Comparison
    }
}

/// Statements are equal when they are the same tree, wherever they were written.
impl PartialEq for Stmt {
    fn eq(&self, other: &Stmt) -> bool {
        self.kind == other.kind
    }
}

impl Eq for Stmt {}

impl From<StmtKind> for Stmt {
    fn from(kind: StmtKind) -> Stmt {
        Stmt { kind, site: None }
    }
}

impl Stmt {
    /// The statements one after another, with nested sequences flattened.
    pub fn sequence(parts: impl IntoIterator<Item = Stmt>) -> Stmt {
        let mut flat = Vec::new();
        for part in parts {
            match part.kind {
                StmtKind::Seq(inner) => flat.extend(inner),
                _ => flat.push(part),
            }
        }
        flat.shrink_to_fit();
        match flat.len() {
            0 | 1 => flat.pop().unwrap_or_else(|| StmtKind::Skip.into()),
            _ => StmtKind::Seq(flat).into(),
        }
    }

    /// The statements of a sequence, or else just this one.
    pub fn parts(&self) -> &[Stmt] {
        if let StmtKind::Seq(parts) = &self.kind { parts } else { std::slice::from_ref(self) }
    }

    /// Visits this statement and all inside it, in source order.
    pub fn walk<'a>(&'a self, visit: &mut impl FnMut(&'a Stmt)) {
        visit(self);
        match &self.kind {
            StmtKind::Seq(parts) => parts.iter().for_each(|part| part.walk(visit)),
            StmtKind::If(_, then, otherwise) => {
                then.walk(visit);
                otherwise.walk(visit);
            }
            StmtKind::While(_, body) => body.walk(visit),
            StmtKind::Skip | StmtKind::Assign(..) | StmtKind::Input(_) | StmtKind::Output(_) => {}
        }
    }

    /// Visits every expression and subexpression in the statement, in source order.
    pub fn walk_exprs<'a>(&'a self, visit: &mut impl FnMut(&'a Expr)) {
        self.walk(&mut |stmt| stmt.expr().into_iter().for_each(|expr| expr.walk(visit)));
    }

    /// Its own value or guard.
    pub fn expr(&self) -> Option<&Expr> {
        use StmtKind::{Assign, If, Output, While};
        if let Assign(_, expr) | Output(expr) | If(expr, ..) | While(expr, _) = &self.kind {
            Some(expr)
        } else {
            None
        }
    }

    /// How many statements it has, not counting sequences.
    pub fn statements(&self) -> usize {
        let mut count = 0;
        self.walk(&mut |stmt| count += usize::from(!matches!(stmt.kind, StmtKind::Seq(_))));
        count
    }

    /// The variables that an assignment or an `input` inside could write.
    pub fn assigned(&self) -> BTreeSet<Name> {
        let mut names = BTreeSet::new();
        self.walk(&mut |stmt| {
            if let StmtKind::Assign(name, _) | StmtKind::Input(name) = &stmt.kind {
                names.insert(name.clone());
            }
        });
        names
    }

    /// Every variable that it mentions.
    pub fn variables(&self) -> BTreeSet<Name> {
        let mut names = self.assigned();
        self.walk_exprs(&mut |expr| {
            if let Expr::Var(name) = expr {
                names.insert(name.clone());
            }
        });
        names
    }

    /// Whether this statement or one inside it satisfies `test`.
    pub fn contains(&self, test: impl Fn(&StmtKind) -> bool) -> bool {
        let mut found = false;
        self.walk(&mut |stmt| found |= test(&stmt.kind));
        found
    }
}

impl Expr {
    pub fn unary(op: UnOp, operand: Expr) -> Expr {
        Expr::Unary(op, Box::new(operand))
    }

    pub fn binary(op: BinOp, left: Expr, right: Expr) -> Expr {
        Expr::Binary(op, Box::new(left), Box::new(right))
    }

    /// The expression that spells `value`.
    pub fn constant(value: &Int) -> Expr {
        let magnitude = Expr::Int(value.abs());
        if value.is_negative() { Expr::unary(UnOp::Neg, magnitude) } else { magnitude }
    }

    pub fn precedence(&self) -> Precedence {
        match self {
            Expr::Int(_) | Expr::Bool(_) | Expr::Var(_) => Precedence::Atom,
            Expr::Unary(op, _) => op.precedence(),
            Expr::Binary(op, ..) => op.precedence(),
        }
    }

    /// Visits this expression and all inside it.
    pub fn walk<'a>(&'a self, visit: &mut impl FnMut(&'a Expr)) {
        visit(self);
        match self {
            Expr::Unary(_, operand) => operand.walk(visit),
            Expr::Binary(_, left, right) => {
                left.walk(visit);
                right.walk(visit);
            }
            Expr::Int(_) | Expr::Bool(_) | Expr::Var(_) => {}
        }
    }
}
