//! The While language: its integers, syntax and the meaning of its expressions.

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
