//! The While language: its integers, syntax and the meaning of its expressions.
//!
//! Begin with `ast`, and then `arithmetic`, which every engine takes its operators from.

mod arithmetic;
mod ast;
#[cfg(test)]
pub mod generate;
mod int;
mod lexer;
mod parser;
mod printer;
mod semantics;
mod state;
mod transform;

pub use arithmetic::{Arithmetic, EvalError};
pub use ast::{BinOp, Expr, Name, Site, Stmt, StmtKind, UnOp};
pub use int::Int;
pub use lexer::{SyntaxError, parse_name};
pub use parser::parse;
pub use printer::Listing;
pub use semantics::{Bits, Division, Negatives, Overflow, Semantics, SemanticsBlock, Unassigned};
pub use state::State;

/// Text that is not the value that it should be, outside a program.
#[derive(Debug, PartialEq, thiserror::Error)]
pub enum BadValue {
    #[error("`{0}` is not an integer")]
    Integer(String),
    #[error("`{0}` is not a variable name")]
    Name(String),
    #[error("expected `name=value` with no spaces, found `{0}`")]
    Binding(String),
    #[error("`{0}` is given twice")]
    BoundTwice(String),
    #[error("expected `unbounded` or a width from 2 to {most}, found `{0}`", most = semantics::MAX_WIDTH)]
    Width(String),
    #[error("`{0},{1}` may be one number or two; write `{0}{1}` or `{0}, {1}`")]
    Thousands(String, String),
    #[error("`{0}` must be followed by one integer")]
    Event(String),
    #[error("`{0}` is not a trace line")]
    Line(String),
}
