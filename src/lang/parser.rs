//! Tokens to a syntax tree, by recursive descent and precedence climbing.

use std::mem;
use std::ops::Range;

use super::ast::Precedence;
use super::lexer::{Lexer, Token, intern};
use super::{BinOp, Expr, Site, Stmt, StmtKind, SyntaxError, UnOp};

/// The deepest tree that the parser builds. Every pass over a tree recurses, and relies on this.
const MAX_NESTING: usize = 10_000;

/// Parses a program in the core syntax, or in the looser one that people type.
pub fn parse(source: &str) -> Result<Stmt, SyntaxError> {
    let mut lexer = Lexer::new(source);
    let (token, span) = lexer.next_token()?;
    let mut parser = Parser { source, lexer, token, span, depth: 0 };
    if token == Token::End {
        let help = "a program that does nothing is written `skip`";
        return Err(parser.error("the program is empty".to_owned(), Some(help)));
    }
    parser.sequence(Token::End, "`;` or the end of the program")
}

struct Parser<'a> {
    source: &'a str,
    lexer: Lexer<'a>,
    token: Token,
    span: Range<usize>,
    depth: usize,
}

/// An expression with the height of its tree, which a chain such as `1 + 1 + …` raises without
/// the parser recursing.
struct Measured {
    expr: Expr,
    height: usize,
}

impl<'a> Parser<'a> {
    /// Statements up to and including `closer`.
    fn sequence(&mut self, closer: Token, wanted: &str) -> Result<Stmt, SyntaxError> {
        let mut parts = vec![self.statement()?];
        while self.eat(Token::Semicolon)? && self.token != closer {
            parts.push(self.statement()?);
        }
        self.expect(closer, wanted)?;
        Ok(Stmt::sequence(parts))
    }

    fn statement(&mut self) -> Result<Stmt, SyntaxError> {
        self.nested(|parser| {
            if parser.eat(Token::OpenParen)? {
                parser.sequence(Token::CloseParen, "`;` or `)`")
            } else if parser.eat(Token::OpenBrace)? {
                parser.sequence(Token::CloseBrace, "`;` or `}`")
            } else {
                let site = Some(Site(parser.span.start));
                Ok(Stmt { kind: parser.unbracketed_statement()?, site })
            }
        })
    }

    fn unbracketed_statement(&mut self) -> Result<StmtKind, SyntaxError> {
        if self.eat(Token::Skip)? {
            Ok(StmtKind::Skip)
        } else if self.eat(Token::Input)? {
            Ok(StmtKind::Input(intern(self.expect(Token::Name, "a variable name")?)))
        } else if self.eat(Token::Output)? {
            Ok(StmtKind::Output(self.expression()?))
        } else if self.eat(Token::If)? {
            let guard = self.expression()?;
            self.expect(Token::Then, "`then`")?;
            let then = self.statement()?;
            let otherwise =
                if self.eat(Token::Else)? { self.statement()? } else { StmtKind::Skip.into() };
            Ok(StmtKind::If(guard, Box::new(then), Box::new(otherwise)))
        } else if self.eat(Token::While)? {
            let guard = self.expression()?;
            self.expect(Token::Do, "`do`")?;
            Ok(StmtKind::While(guard, Box::new(self.statement()?)))
        } else {
            let name = self.expect(Token::Name, "a statement")?;
            if self.token != Token::Assign {
                return Err(self.not_an_assignment(name));
            }
            self.advance()?;
            Ok(StmtKind::Assign(intern(name), self.expression()?))
        }
    }

    fn expression(&mut self) -> Result<Expr, SyntaxError> {
        Ok(self.climb(Precedence::Or)?.expr)
    }

    /// The longest expression that binds at least as tightly as `loosest`.
    fn climb(&mut self, loosest: Precedence) -> Result<Measured, SyntaxError> {
        let mut left = self.nested(|parser| parser.operand(loosest))?;
        let mut after_comparison = false;
        while let Token::Operator(op) = self.token
            && op.precedence() >= loosest
        {
            if mem::replace(&mut after_comparison, op.is_comparison()) && op.is_comparison() {
                let help = "write `a < b and b < c`, or put the first comparison in parentheses";
                return Err(self.error("comparisons cannot be chained".to_owned(), Some(help)));
            }
            self.advance()?;
            let right = self.nested(|parser| parser.climb(op.right_precedence()))?;
            let height = left.height.max(right.height) + 1;
            self.check_nesting(height)?;
            left = Measured { expr: Expr::binary(op, left.expr, right.expr), height };
        }
        Ok(left)
    }

    fn operand(&mut self, loosest: Precedence) -> Result<Measured, SyntaxError> {
        let expr = match self.token {
            Token::Not if loosest > Precedence::Not => {
                let help = "`not` binds more loosely than arithmetic and comparisons";
                return Err(self.error("this `not` needs parentheses".to_owned(), Some(help)));
            }
            Token::Not => return self.prefixed(UnOp::Not),
            Token::Operator(BinOp::Sub) => return self.prefixed(UnOp::Neg),
            Token::OpenParen => {
                self.advance()?;
                let inner = self.climb(Precedence::Or)?;
                self.expect(Token::CloseParen, "`)`")?;
                return Ok(inner);
            }
            Token::Bool(truth) => Expr::Bool(truth),
            Token::Name => Expr::Var(intern(self.text())),
            Token::Digits => {
                Expr::Int(self.text().parse().map_err(|_| self.unexpected("a number"))?)
            }
            _ => return Err(self.unexpected("an expression")),
        };
        self.advance()?;
        Ok(Measured { expr, height: 0 })
    }

    fn prefixed(&mut self, op: UnOp) -> Result<Measured, SyntaxError> {
        self.advance()?;
        let operand = self.climb(op.precedence())?;
        Ok(Measured { expr: Expr::unary(op, operand.expr), height: operand.height + 1 })
    }

    fn nested<T>(
        &mut self,
        parse: impl FnOnce(&mut Self) -> Result<T, SyntaxError>,
    ) -> Result<T, SyntaxError> {
        self.depth += 1;
        self.check_nesting(0)?;
        let parsed = parse(self);
        self.depth -= 1;
        parsed
    }

    fn check_nesting(&self, height: usize) -> Result<(), SyntaxError> {
        if self.depth + height <= MAX_NESTING {
            return Ok(());
        }
        Err(self.error(format!("the program nests more than {MAX_NESTING} levels deep"), None))
    }

    fn text(&self) -> &'a str {
        &self.source[self.span.clone()]
    }

    fn advance(&mut self) -> Result<(), SyntaxError> {
        (self.token, self.span) = self.lexer.next_token()?;
        Ok(())
    }

    fn eat(&mut self, token: Token) -> Result<bool, SyntaxError> {
        let found = self.token == token;
        if found {
            self.advance()?;
        }
        Ok(found)
    }

    fn expect(&mut self, token: Token, wanted: &str) -> Result<&'a str, SyntaxError> {
        let text = self.text();
        if self.eat(token)? { Ok(text) } else { Err(self.unexpected(wanted)) }
    }

    fn unexpected(&self, wanted: &str) -> SyntaxError {
        let found = match self.token {
            Token::End => "the end of the program".to_owned(),
            _ => format!("`{}`", self.text()),
        };
        let help = match (self.token, self.text()) {
            (Token::Else, _) => Some(
                "a branch is one statement, with no `;` after it; put a longer one in parentheses",
            ),
            (Token::Name, "fi" | "od" | "end" | "done" | "endif" | "endwhile") => Some(
                "there are no closing keywords; put a body of several statements in parentheses",
            ),
            _ => None,
        };
        self.error(format!("expected {wanted}, found {found}"), help)
    }

    fn not_an_assignment(&self, name: &str) -> SyntaxError {
        let help = match (self.token, name) {
            (Token::Operator(BinOp::Eq), _) => Some("`=` compares; assignment is written `:=`"),
            (_, "print" | "write") => Some("output is written `output x`"),
            (_, "read") => Some("input is written `input x`"),
            _ => None,
        };
        SyntaxError { help, ..self.unexpected(&format!("`:=` after `{name}`")) }
    }

    fn error(&self, message: String, help: Option<&'static str>) -> SyntaxError {
        SyntaxError { span: self.span.clone(), message, help }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[track_caller]
    fn assert_same(source: &str, explicit: &str) {
        assert_eq!(parse(source).unwrap(), parse(explicit).unwrap(), "{source}");
    }

    #[test]
    fn operators_bind_as_the_grammar_says() {
        assert_same("x := a or b and not c = d", "x := a or (b and (not (c = d)))");
        assert_same("x := a < b + c * -d", "x := a < (b + (c * (-d)))");
        assert_same("x := a - b - c", "x := (a - b) - c");
        assert_same("x := -a / b % c * d", "x := (((-a) / b) % c) * d");
        assert_same("x := not a and b", "x := (not a) and b");
        assert_same("x := a < b and b < c", "x := (a < b) and (b < c)");
        assert_ne!(parse("x := a - b - c"), parse("x := a - (b - c)"));
    }

    #[test]
    fn a_body_is_one_statement() {
        assert_same("while a do b := 1; c := 2", "(while a do b := 1); c := 2");
        assert_same("if a then skip else b := 1; skip", "(if a then skip else b := 1); skip");
    }

    #[test]
    fn what_people_type_means_the_core_syntax() {
        assert_same("# one\r\nskip; // two\n{ skip; skip; };", "skip; skip; skip");
        assert_same("if a then skip", "if a then skip else skip");
        assert_same(
            "if a then if b then x := 1 else x := 2",
            "if a then (if b then x := 1 else x := 2) else skip",
        );
        assert_same("x := !a == b && c <> d || e", "x := not a = b and c != d or e");
        assert_same(
            "x :=\u{a0}¬a ≠ b ∧ c ≤ −d × 2 ∨ e ≥ 1",
            "x := not a != b and c <= -d * 2 or e >= 1",
        );
    }

    #[test]
    fn errors_point_at_the_offending_text() {
        for (source, culprit, message) in [
            ("x = 1", "=", "expected `:=` after `x`, found `=`"),
            ("x := 1 < 2 <= 3", "<=", "comparisons cannot be chained"),
            ("x := 1 + not y", "not", "this `not` needs parentheses"),
            ("x := 1 y := 2", "y", "expected `;` or the end of the program, found `y`"),
            ("if x then skip; else skip", "else", "expected a statement, found `else`"),
            ("(skip }", "}", "expected `;` or `)`, found `}`"),
            ("input do", "do", "expected a variable name, found `do`"),
            ("x := 2x", "2x", "`2x` is neither a number nor a name"),
            ("é := 1", "é", "unexpected character `é` (U+00E9)"),
            ("output 1 +", "", "expected an expression, found the end of the program"),
            ("# nothing", "", "the program is empty"),
        ] {
            let error = parse(source).unwrap_err();
            assert_eq!((&source[error.span], error.message.as_str()), (culprit, message));
        }
    }
}
