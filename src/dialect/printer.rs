//! Printing a program that has only what the dialect has.

use std::collections::HashMap;

use super::{ATOM, Dialect, Key, Piece, Template, has_a_body};
use crate::lang::{BinOp, Expr, Listing, Site, Stmt, StmtKind, UnOp};
use crate::text::join;

const MAX_INDENT: usize = 20;

/// What fills a hole.
#[derive(Clone, Copy)]
enum Part<'a> {
    Text(&'a str),
    /// An expression, and the loosest that needs no parentheses there.
    Expr(&'a Expr, usize),
    /// The body of a branch or a loop. With `true`, an `else` follows.
    Body(&'a Stmt, bool),
    /// Statements that their template brackets.
    Statements(&'a [Stmt]),
}

struct Printer<'a> {
    dialect: &'a Dialect,
    text: String,
    line: usize,
    indent: usize,
    /// How many branches and loops are round what is being printed.
    depth: usize,
    /// A body has just ended, so whatever comes next starts a line.
    wants_line: bool,
    lines: HashMap<Site, usize>,
}

impl Dialect {
    /// `program` must have come out of a [`super::Rewriter`] for this dialect.
    pub fn print(&self, program: &Stmt) -> Listing {
        let mut printer = Printer::new(self);
        let declarations = printer.declarations(program);
        let end = self.has(Key::DeclarationEnd).then(|| self.table.get(Key::DeclarationEnd));
        let ends = join(program.variables().iter().filter_map(|_| end), " ");
        printer.fill(
            Key::Program,
            &[
                ("declarations", Part::Text(&declarations)),
                ("ends", Part::Text(&ends)),
                ("body", Part::Statements(program.parts())),
            ],
        );
        Listing::new(printer.text.trim().to_owned() + "\n", printer.lines)
    }

    pub(super) fn starts_with_parenthesis(&self, expr: &Expr) -> bool {
        let mut printer = Printer::new(self);
        printer.expression(expr, 0);
        printer.text.starts_with('(')
    }
}

impl Printer<'_> {
    fn new(dialect: &Dialect) -> Printer<'_> {
        Printer {
            dialect,
            text: String::new(),
            line: 1,
            indent: 0,
            depth: 0,
            wants_line: false,
            lines: HashMap::new(),
        }
    }

    fn declarations(&self, program: &Stmt) -> String {
        let (names, text) = (program.variables(), self.dialect.table.get(Key::Declaration));
        match self.dialect.forms.get(&Key::Declaration) {
            Some(form) if form.has("name") => {
                let line_break = format!("\n{}", self.margin_before("{declarations}"));
                let gap = if self.dialect.has(Key::OneLine) { " " } else { &line_break };
                join(names.iter().map(|name| text.replace("{name}", name)), gap)
            }
            Some(_) if !names.is_empty() => text.replace("{names}", &join(names, ", ")),
            _ => String::new(),
        }
    }

    /// The indentation that the frame of a program gives to `hole`, where that has a meaning.
    fn margin_before(&self, hole: &str) -> &str {
        let (frame, indent) =
            (self.dialect.table.get(Key::Program), self.dialect.table.get(Key::Indent));
        if frame.contains(&format!("\n{indent}{hole}")) { indent } else { "" }
    }

    /// Whether the statements of a program are pushed in. Where indentation has a meaning, the frame
    /// must say so. Elsewhere they are if it has more than declarations before them.
    fn frame_indents(&self) -> bool {
        if self.dialect.has(Key::Indent) {
            return !self.margin_before("{body}").is_empty();
        }
        let frame = self.dialect.table.get(Key::Program).replace("{declarations}", "");
        !frame.trim_start().starts_with("{body}")
    }

    fn fill(&mut self, key: Key, parts: &[(&str, Part)]) {
        let dialect = self.dialect;
        for piece in dialect.forms.get(&key).into_iter().flat_map(|form| &form.0) {
            let part = match piece {
                Piece::Text(text) => Some(Part::Text(text)),
                Piece::Hole(hole) => {
                    parts.iter().find(|(name, _)| name == hole).map(|(_, part)| *part)
                }
            };
            match part {
                Some(Part::Text(text)) => self.write(text),
                Some(Part::Expr(expr, loosest)) => self.expression(expr, loosest),
                Some(Part::Body(body, before_else)) if self.needs_block(body, before_else) => {
                    self.fill(Key::Block, &[("body", Part::Statements(body.parts()))]);
                }
                Some(Part::Body(body, _)) => self.body(key, body.parts()),
                Some(Part::Statements(statements)) => self.body(key, statements),
                None => {}
            }
        }
    }

    /// Statements in a hole of `key`'s template, on lines of their own if they may be.
    fn body(&mut self, key: Key, statements: &[Stmt]) {
        let is_simple = matches!(key, Key::If | Key::IfThen) && self.dialect.has_simple_branches();
        if is_simple || self.stays_on_its_line() {
            return self.statements(statements);
        }
        let starts_a_line = !self.text.trim().is_empty();
        let is_inside = starts_a_line && (key != Key::Program || self.frame_indents());
        // The frame has broken the line already, and an empty one may close a body.
        if key == Key::Program && self.dialect.has(Key::Indent) && is_inside {
            self.text.truncate(self.text.trim_end().len());
            self.line = self.text.lines().count();
        }
        self.indent += usize::from(is_inside);
        self.wants_line = starts_a_line;
        self.statements(statements);
        self.indent -= usize::from(is_inside);
        self.wants_line = true;
    }

    fn stays_on_its_line(&self) -> bool {
        self.depth > 0 && self.dialect.has(Key::OneLineBodies)
    }

    fn statements(&mut self, statements: &[Stmt]) {
        if statements.len() > 1 && self.dialect.has(Key::Sequence) {
            // A chain would be as deep as it is long, and JSON readers limit depth.
            let (first, second) = statements.split_at(statements.len() / 2);
            let halves = [("first", Part::Statements(first)), ("second", Part::Statements(second))];
            return self.fill(Key::Sequence, &halves);
        }
        for (index, statement) in statements.iter().enumerate() {
            self.statement(statement);
            if index + 1 < statements.len() {
                self.wants_line = false;
                self.fill(self.dialect.separator_after(statement, self.depth > 0), &[]);
                match self.stays_on_its_line() {
                    true => self.write(" "),
                    false => self.wants_line = true,
                }
            }
        }
    }

    fn needs_block(&self, body: &Stmt, before_else: bool) -> bool {
        // An `if` with no `else` at the end of the body would take ours.
        let may_steal = before_else && self.omits_else() && has_a_body(body);
        self.dialect.has(Key::Block)
            && (self.dialect.has(Key::AlwaysBlock)
                || matches!(body.kind, StmtKind::Seq(_))
                || may_steal)
    }

    fn omits_else(&self) -> bool {
        self.dialect.has(Key::IfThen) && !(self.dialect.has(Key::If) && self.dialect.has(Key::Skip))
    }

    fn statement(&mut self, stmt: &Stmt) {
        if let Some(site) = stmt.site {
            self.write("");
            self.lines.entry(site).or_insert(self.line);
        }
        let whole = |expr| Part::Expr(expr, 0);
        self.depth += usize::from(has_a_body(stmt));
        match &stmt.kind {
            StmtKind::Skip => self.fill(Key::Skip, &[]),
            StmtKind::Assign(name, value) => self.count(name, value).unwrap_or_else(|| {
                self.fill(Key::Assign, &[("name", Part::Text(name)), ("value", whole(value))])
            }),
            StmtKind::Input(name) => self.fill(Key::Input, &[("name", Part::Text(name))]),
            StmtKind::Output(value) => self.fill(Key::Output, &[("value", whole(value))]),
            StmtKind::While(guard, body) => {
                let key = self.dialect.its_loop().unwrap_or(Key::While);
                let guard = match guard {
                    Expr::Unary(UnOp::Not, stop) if key.stops_on_its_guard() => stop,
                    _ => guard,
                };
                self.fill(key, &[("guard", whole(guard)), ("body", Part::Body(body, false))])
            }
            StmtKind::If(guard, then, otherwise) => {
                let has_else = otherwise.kind != StmtKind::Skip || !self.omits_else();
                let parts = [
                    ("guard", whole(guard)),
                    ("then", Part::Body(then, has_else)),
                    ("else", Part::Body(otherwise, false)),
                ];
                self.fill(if has_else { Key::If } else { Key::IfThen }, &parts);
            }
            StmtKind::Seq(parts) => self.statements(parts),
        }
        self.depth -= usize::from(has_a_body(stmt));
    }

    /// The statement that counts `name` up or down to `value`, if it is one.
    fn count(&mut self, name: &str, value: &Expr) -> Option<()> {
        let (Expr::Binary(op, from, amount), true) = (value, self.dialect.only_counts()) else {
            return None;
        };
        let key = if *op == BinOp::Add { Key::Successor } else { Key::Predecessor };
        let (from, amount) = (Part::Expr(from, 0), Part::Expr(amount, 0));
        self.fill(key, &[("name", Part::Text(name)), ("a", from), ("value", amount)]);
        Some(())
    }

    /// A literal or a variable, in whatever the template of `key` puts round it.
    fn atom(&mut self, key: Key, text: &str) {
        match self.dialect.has(key) {
            true => self.fill(key, &[("value", Part::Text(text)), ("name", Part::Text(text))]),
            false => self.write(text),
        }
    }

    fn expression(&mut self, expr: &Expr, loosest: usize) {
        let (key, a, b) = match expr {
            Expr::Int(value) => return self.atom(Key::Number, &value.to_string()),
            Expr::Var(name) => return self.atom(Key::Variable, name),
            Expr::Bool(truth) => {
                return self.fill(if *truth { Key::True } else { Key::False }, &[]);
            }
            Expr::Unary(op, a) => (if *op == UnOp::Not { Key::Not } else { Key::Negate }, a, a),
            Expr::Binary(op, a, b) => (Key::of(*op), a, b),
        };
        let dialect = self.dialect;
        let form = dialect.forms.get(&key);
        let is_closed = form.is_some_and(Template::is_closed);
        // A negative literal is one token.
        let is_literal = key == Key::Negate && !dialect.has(Key::NegateAnything);
        if !is_closed && !is_literal && dialect.level(key) < loosest {
            return self.fill(Key::Parentheses, &[("a", Part::Expr(expr, 0))]);
        }
        let (left, right) = dialect.operand_levels(key);
        // Two signs in a row would be one symbol to most lexers.
        let is_exposed = key == Key::Negate && !form.is_some_and(Template::brackets_its_hole);
        let left = if is_exposed { ATOM } else { left };
        self.fill(key, &[("a", Part::Expr(a, left)), ("b", Part::Expr(b, right))]);
    }

    fn write(&mut self, mut text: &str) {
        if self.wants_line && (text.is_empty() || !text.trim().is_empty()) {
            self.wants_line = false;
            self.text.truncate(self.text.trim_end_matches([' ', '\t']).len());
            // Where indentation has a meaning, a template's own line keeps that too.
            let blanks = &text[..text.len() - text.trim_start().len()];
            let own_line = blanks.rfind('\n').filter(|_| self.dialect.has(Key::Indent));
            text = &text[own_line.map_or(blanks.len(), |at| at + 1)..];
            if self.dialect.has(Key::OneLine) {
                self.text.push(' ');
            } else if !self.text.is_empty() {
                self.text += &self.line_break();
                self.line += 1;
            }
        }
        self.line += text.matches('\n').count();
        // A template may hold two statements, and the second must stay in the same body.
        match text.contains('\n') {
            true => self.text += &text.replace('\n', &self.line_break()),
            false => self.text += text,
        }
    }

    fn line_break(&self) -> String {
        let margin = match self.dialect.has(Key::Indent) {
            true => self.dialect.table.get(Key::Indent).repeat(self.indent),
            false if self.dialect.has(Key::Flush) => String::new(),
            false => "  ".repeat(self.indent.min(MAX_INDENT)),
        };
        format!("\n{margin}")
    }
}
