//! The core syntax: ASCII, no comments, and only the parentheses that are needed.

use std::collections::HashMap;
use std::fmt;

use super::ast::Precedence;
use super::{BinOp, Expr, Site, Stmt, StmtKind, UnOp};

/// Deeper levels are not indented further, so that the text stays linear in the tree's size.
const MAX_INDENT: usize = 20;

/// A program printed in the core syntax, a statement a line.
#[derive(Debug, Default)]
pub struct Listing {
    text: String,
    line: usize,
    lines: HashMap<Site, usize>,
}

impl Listing {
    pub fn of(program: &Stmt) -> Listing {
        let mut listing = Listing { text: String::new(), line: 1, lines: HashMap::new() };
        listing.statement(program, 0);
        listing.text.push('\n');
        listing
    }

    /// Text in some other syntax, with the line of each statement.
    pub fn new(text: String, lines: HashMap<Site, usize>) -> Listing {
        Listing { line: text.lines().count(), text, lines }
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    /// The line, from 1, on which the statement from `site` was printed.
    pub fn line_of(&self, site: Site) -> Option<usize> {
        self.lines.get(&site).copied()
    }

    fn statement(&mut self, stmt: &Stmt, indent: usize) {
        if let Some(site) = stmt.site {
            self.lines.insert(site, self.line);
        }
        match &stmt.kind {
            StmtKind::Skip => self.text += "skip",
            StmtKind::Assign(name, value) => self.text += &format!("{name} := {value}"),
            StmtKind::Input(name) => self.text += &format!("input {name}"),
            StmtKind::Output(value) => self.text += &format!("output {value}"),
            StmtKind::Seq(parts) => {
                for (index, part) in parts.iter().enumerate() {
                    if index > 0 {
                        self.text.push(';');
                        self.new_line(indent);
                    }
                    self.statement(part, indent);
                }
            }
            StmtKind::If(guard, then, otherwise) => {
                self.text += &format!("if {guard} then");
                self.body(then, indent);
                match then.kind {
                    StmtKind::Seq(_) => self.text.push(' '),
                    _ => self.new_line(indent),
                }
                self.text += "else";
                if let StmtKind::If(..) = otherwise.kind {
                    self.text.push(' ');
                    self.statement(otherwise, indent);
                } else {
                    self.body(otherwise, indent);
                }
            }
            StmtKind::While(guard, body) => {
                self.text += &format!("while {guard} do");
                self.body(body, indent);
            }
        }
    }

    fn body(&mut self, body: &Stmt, indent: usize) {
        let bracketed = matches!(body.kind, StmtKind::Seq(_));
        if bracketed {
            self.text += " (";
        }
        self.new_line(indent + 1);
        self.statement(body, indent + 1);
        if bracketed {
            self.new_line(indent);
            self.text.push(')');
        }
    }

    fn new_line(&mut self, indent: usize) {
        self.text.push('\n');
        self.text += &"  ".repeat(indent.min(MAX_INDENT));
        self.line += 1;
    }
}

impl fmt::Display for Expr {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Expr::Int(value) => write!(f, "{value}"),
            Expr::Bool(truth) => write!(f, "{truth}"),
            Expr::Var(name) => f.write_str(name),
            Expr::Unary(op, inner) => {
                f.write_str(match (op, &**inner) {
                    (UnOp::Not, _) => "not ",
                    // Many lexers would take `--` for a comment or a decrement.
                    (UnOp::Neg, Expr::Unary(UnOp::Neg, _)) => "- ",
                    (UnOp::Neg, _) => "-",
                })?;
                operand(f, inner, op.precedence())
            }
            Expr::Binary(op, left, right) => {
                let groups_left = !op.is_comparison();
                operand(
                    f,
                    left,
                    if groups_left { op.precedence() } else { op.right_precedence() },
                )?;
                write!(f, " {op} ")?;
                operand(f, right, op.right_precedence())
            }
        }
    }
}

fn operand(f: &mut fmt::Formatter<'_>, expr: &Expr, loosest: Precedence) -> fmt::Result {
    if expr.precedence() < loosest { write!(f, "({expr})") } else { write!(f, "{expr}") }
}

impl fmt::Display for BinOp {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.symbol())
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::lang::{generate, parse};

    #[test]
    fn a_program_is_laid_out_in_the_core_syntax() {
        let source =
            "input x; while (x ≠ 0) do { if !(x < 0) then output ((x)); x := -(-x) } # end";
        let listing = Listing::of(&parse(source).unwrap());
        let expected = "\
input x;
while x != 0 do (
  if not x < 0 then
    output x
  else
    skip;
  x := - -x
)
";
        assert_eq!(listing.text(), expected);
        assert_eq!(listing.line_of(Site(source.find("output").unwrap())), Some(4));
    }

    proptest! {
        #![proptest_config(generate::config(500))]

        #[test]
        fn what_is_printed_parses_back(program in generate::program()) {
            prop_assert_eq!(parse(Listing::of(&program).text()), Ok(program));
        }

        #[test]
        fn every_printed_parenthesis_is_needed(program in generate::program()) {
            let text = Listing::of(&program).text;
            let mut open = Vec::new();
            for (index, character) in text.char_indices() {
                if character == '(' {
                    open.push(index);
                } else if character == ')' {
                    let start = open.pop().unwrap();
                    let without = [&text[..start], &text[start + 1..index], &text[index + 1..]];
                    prop_assert_ne!(parse(&without.join(" ")), Ok(program.clone()));
                }
            }
        }
    }
}
