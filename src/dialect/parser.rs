//! Parsing by the same templates: each is tried in turn, and what a hole matched is remembered.

use std::collections::{BTreeSet, HashMap};
use std::ops::Range;
use std::sync::LazyLock;

use super::template::{self, is_word};
use super::{ATOM, Dialect, Key, NONE, Piece};
use crate::lang::{self, BinOp, Expr, Int, Site, Stmt, StmtKind, SyntaxError, UnOp};
use crate::text::join;

/// Bounds both the parser's recursion and the height of the tree.
const MAX_NESTING: usize = 2_000;
/// The most statements that may be copied out of loops that test last.
const MOST_COPIED: usize = 200_000;

/// The token after an expression, the expression, and its height.
type Parsed = (usize, Expr, usize);

/// What the holes of one template matched, in their order.
#[derive(Default)]
struct Matched<'a> {
    name: &'a str,
    exprs: Vec<Expr>,
    bodies: Vec<Stmt>,
    height: usize,
    /// How many declarations there were.
    declared: usize,
}

struct Parser<'a> {
    dialect: &'a Dialect,
    source: &'a str,
    tokens: Vec<Range<usize>>,
    depth: usize,
    is_too_deep: bool,
    copied: usize,
    /// The furthest token that anything failed at, and what was wanted there.
    furthest: (usize, BTreeSet<String>),
    expressions: HashMap<(usize, usize), Option<Parsed>>,
    bodies: HashMap<(usize, bool), Option<(usize, Stmt)>>,
}

impl Dialect {
    pub fn parse(&self, source: &str) -> Result<Stmt, SyntaxError> {
        // Naming the core syntax must not make it stricter: it has other spellings, such as `∧`.
        static CORE: LazyLock<Option<Dialect>> = LazyLock::new(|| Dialect::core().ok());
        if CORE.as_ref().is_some_and(|core| core.table == self.table) {
            return lang::parse(source);
        }
        let mut parser = Parser {
            dialect: self,
            source,
            tokens: self.tokenize(source),
            depth: 0,
            is_too_deep: false,
            copied: 0,
            furthest: (0, BTreeSet::new()),
            expressions: HashMap::new(),
            bodies: HashMap::new(),
        };
        match parser.form(Key::Program, 0, 0) {
            Some((end, matched)) if end == parser.tokens.len() && !parser.is_too_deep => {
                Ok(Stmt::sequence(matched.bodies))
            }
            other => {
                other.and_then(|(end, _)| parser.wanted::<()>(end, "the end of the program"));
                Err(parser.error())
            }
        }
    }

    fn tokenize(&self, source: &str) -> Vec<Range<usize>> {
        let comment = Some(self.table.get(Key::Comment))
            .filter(|marker| *marker != NONE && !marker.is_empty());
        let (mut tokens, mut rest) = (Vec::new(), source.trim_start());
        while let Some(first) = rest.chars().next() {
            let start = source.len() - rest.len();
            let length = if comment.is_some_and(|marker| rest.starts_with(marker)) {
                rest = rest.split_once('\n').map_or("", |(_, after)| after.trim_start());
                continue;
            } else if is_word(first) {
                rest.find(|c| !is_word(c)).unwrap_or(rest.len())
            } else {
                let symbols = self.tokens.iter().filter(|symbol| rest.starts_with(*symbol));
                symbols.map(String::len).max().unwrap_or(first.len_utf8())
            };
            tokens.push(start..start + length);
            rest = rest[length..].trim_start();
        }
        tokens
    }
}

impl<'a> Parser<'a> {
    /// Matches the template of `key` from its piece `first` on, at token `at`.
    fn form(&mut self, key: Key, first: usize, mut at: usize) -> Option<(usize, Matched<'a>)> {
        let dialect = self.dialect;
        let (mut matched, start) = (Matched::default(), at);
        for piece in &dialect.forms.get(&key)?.0[first..] {
            at = match piece {
                Piece::Text(text) => {
                    // An `else` belongs to the `if` that it is in line with.
                    let is_aligned = matched.bodies.is_empty()
                        || key == Key::Program
                        || text.trim().is_empty()
                        || self.indentation(at) == self.indentation(start);
                    is_aligned.then_some(())?;
                    template::tokens(text).try_fold(at, |at, token| self.literal(at, token))?
                }
                Piece::Hole("name") if !matched.name.is_empty() => {
                    self.literal(at, matched.name)?
                }
                Piece::Hole("name") => {
                    matched.name = self.name(at)?;
                    at + 1
                }
                Piece::Hole("value") if key == Key::Number => {
                    matched.exprs.push(self.digits(at)?);
                    at + 1
                }
                Piece::Hole("names") => {
                    while self.name(at).is_some() && self.text(at + 1) == "," {
                        at += 2;
                    }
                    self.name(at).map(|_| at + 1)?
                }
                Piece::Hole("declarations") => {
                    while let Some((end, _)) = self.form(Key::Declaration, 0, at) {
                        at = end;
                        matched.declared += 1;
                    }
                    at
                }
                Piece::Hole("ends") if !dialect.has(Key::DeclarationEnd) => at,
                Piece::Hole("ends") => (0..matched.declared)
                    .try_fold(at, |at, _| Some(self.form(Key::DeclarationEnd, 0, at)?.0))?,
                Piece::Hole("body" | "then" | "else" | "first" | "second") => {
                    let (end, body) = self.body(key, at)?;
                    matched.bodies.push(body);
                    end
                }
                Piece::Hole(hole) => {
                    let loosest = match *hole {
                        "b" => dialect.operand_levels(key).1,
                        "a" => dialect.operand_levels(key).0,
                        _ => 0,
                    };
                    let (end, expr, height) = self.expression(at, loosest)?;
                    matched.exprs.push(expr);
                    matched.height = matched.height.max(height);
                    end
                }
            };
        }
        Some((at, matched))
    }

    fn sequence(&mut self, at: usize, is_a_body: bool) -> Option<(usize, Stmt)> {
        let indentation = self.indentation(at);
        let (mut at, first) = self.statement(at)?;
        let mut parts = vec![first];
        loop {
            let separator = self.dialect.separator_after(parts.last()?, is_a_body);
            let Some((after_separator, _)) = self.form(separator, 0, at) else { break };
            let is_closed_by_its_line = is_a_body
                && self.dialect.has(Key::OneLineBodies)
                && self.starts_a_line(after_separator);
            if is_closed_by_its_line || self.indentation(after_separator) != indentation {
                break;
            }
            let Some((end, part)) = self.statement(after_separator) else {
                return Some((after_separator, Stmt::sequence(parts)));
            };
            parts.push(part);
            at = end;
        }
        Some((at, Stmt::sequence(parts)))
    }

    /// The statements in a hole of the template of `key`.
    fn body(&mut self, key: Key, at: usize) -> Option<(usize, Stmt)> {
        let has = |key| self.dialect.has(key);
        let is_single = match key {
            Key::Program | Key::Block => return self.sequence(at, key == Key::Block),
            Key::If | Key::IfThen if self.dialect.has_simple_branches() => true,
            // A body on the line of its guard is not indented, and ends with its statement.
            _ => {
                has(Key::Block)
                    || has(Key::Sequence)
                    || (has(Key::Indent) && !self.starts_a_line(at))
            }
        };
        if !self.bodies.contains_key(&(at, is_single)) {
            let body = if is_single { self.statement(at) } else { self.sequence(at, true) };
            self.bodies.insert((at, is_single), body);
        }
        self.bodies[&(at, is_single)].clone()
    }

    fn statement(&mut self, at: usize) -> Option<(usize, Stmt)> {
        const FORMS: [Key; 14] = [
            Key::Sequence,
            Key::Successor,
            Key::Predecessor,
            Key::If,
            Key::IfThen,
            Key::While,
            Key::Until,
            Key::DoWhile,
            Key::RepeatUntil,
            Key::Block,
            Key::Input,
            Key::Skip,
            Key::Assign,
            // An expression on its own may be an output.
            Key::Output,
        ];
        let (key, (end, matched)) = self.nested(|parser| {
            FORMS.into_iter().find_map(|key| Some((key, parser.form(key, 0, at)?)))
        })?;
        let Matched { name, mut exprs, bodies, .. } = matched;
        let mut bodies = bodies.into_iter().map(Box::new);
        let site = Some(Site(self.tokens[at].start));
        let kind = match key {
            Key::Block | Key::Sequence => return Some((end, Stmt::sequence(bodies.map(|it| *it)))),
            Key::Successor | Key::Predecessor => {
                let op = if key == Key::Successor { BinOp::Add } else { BinOp::Sub };
                let (mut amount, mut from): (Vec<_>, Vec<_>) =
                    exprs.into_iter().partition(|expr| matches!(expr, Expr::Int(_)));
                let from = from.pop().unwrap_or(Expr::Var(name.into()));
                let amount = amount.pop().unwrap_or(Expr::Int(Int::ONE));
                StmtKind::Assign(name.into(), Expr::binary(op, from, amount))
            }
            Key::If | Key::IfThen => StmtKind::If(
                exprs.pop()?,
                bodies.next()?,
                bodies.next().unwrap_or(Box::new(StmtKind::Skip.into())),
            ),
            Key::While => StmtKind::While(exprs.pop()?, bodies.next()?),
            Key::Until => StmtKind::While(Expr::unary(UnOp::Not, exprs.pop()?), bodies.next()?),
            Key::DoWhile | Key::RepeatUntil => {
                let (guard, body) = (exprs.pop()?, bodies.next()?);
                let guard = if key == Key::DoWhile { guard } else { Expr::unary(UnOp::Not, guard) };
                let first_turn = self.copy(&body)?;
                let rest = Stmt { kind: StmtKind::While(guard, body), site };
                return Some((end, Stmt::sequence([first_turn, rest])));
            }
            Key::Input => StmtKind::Input(name.into()),
            Key::Output => StmtKind::Output(exprs.pop()?),
            Key::Skip => StmtKind::Skip,
            _ => StmtKind::Assign(name.into(), exprs.pop()?),
        };
        Some((end, Stmt { kind, site }))
    }

    /// A loop that tests last is its body and then a `while`, so each level of them doubles a program.
    fn copy(&mut self, body: &Stmt) -> Option<Stmt> {
        body.walk(&mut |_| self.copied += 1);
        (self.copied <= MOST_COPIED).then(|| body.clone())
    }

    /// The longest expression that binds at least as tightly as `loosest`, and its height.
    fn expression(&mut self, at: usize, loosest: usize) -> Option<Parsed> {
        if !self.expressions.contains_key(&(at, loosest)) {
            let parsed = self.nested(|parser| parser.climb(at, loosest));
            self.expressions.insert((at, loosest), parsed);
        }
        self.expressions[&(at, loosest)].clone()
    }

    fn climb(&mut self, at: usize, loosest: usize) -> Option<Parsed> {
        let dialect = self.dialect;
        let (mut at, mut left, mut height) = self.operand(at)?;
        let mut left_level = ATOM;
        let follows = |key| dialect.forms.get(&key).is_some_and(|it| it.0[0] == Piece::Hole("a"));
        loop {
            let infix = Key::OPERATORS.into_iter().filter(|(key, _)| {
                let level = dialect.level(*key);
                let may_follow = left_level > level
                    || (left_level == level
                        && !key.operator().is_some_and(|op| op.is_comparison()));
                (dialect.is_unambiguous() || (level >= loosest && may_follow)) && follows(*key)
            });
            if follows(Key::Not)
                && let Some((end, _)) = self.form(Key::Not, 1, at)
            {
                (at, left, height) = (end, Expr::unary(UnOp::Not, left), height + 1);
                self.is_too_deep |= self.depth + height > MAX_NESTING;
                (!self.is_too_deep).then_some(())?;
                continue;
            }
            let Some((key, op, (end, mut right))) =
                infix.into_iter().find_map(|(key, op)| Some((key, op, self.form(key, 1, at)?)))
            else {
                return Some((at, left, height));
            };
            height = height.max(right.height) + 1;
            self.is_too_deep |= self.depth + height > MAX_NESTING;
            (!self.is_too_deep).then_some(())?;
            (at, left, left_level) =
                (end, Expr::binary(op, left, right.exprs.pop()?), dialect.level(key));
        }
    }

    fn operand(&mut self, at: usize) -> Option<Parsed> {
        let dialect = self.dialect;
        let others = [Key::Not, Key::Negate, Key::Parentheses, Key::True, Key::False];
        let prefixed = Key::OPERATORS.iter().map(|(key, _)| *key).chain(others);
        for key in prefixed.filter(|key| {
            dialect.forms.get(key).is_some_and(|form| matches!(form.0[0], Piece::Text(_)))
        }) {
            let Some((end, Matched { mut exprs, height, .. })) =
                self.form(key, 0, at).or_else(|| self.unbracketed(key, at))
            else {
                continue;
            };
            let expr = match (key, key.operator(), exprs.pop()) {
                (_, Some(op), Some(b)) => Expr::binary(op, exprs.pop()?, b),
                (Key::Not, _, Some(a)) => Expr::unary(UnOp::Not, a),
                (Key::Negate, _, Some(a)) => Expr::unary(UnOp::Neg, a),
                (_, _, Some(a)) => a,
                (_, _, None) => Expr::Bool(key == Key::True),
            };
            return Some((end, expr, height + 1));
        }
        let (end, atom) = self.number(at).or_else(|| self.variable(at))?;
        Some((end, atom, 0))
    }

    fn number(&mut self, at: usize) -> Option<(usize, Expr)> {
        if !self.dialect.has(Key::Number) {
            return Some((at + 1, self.digits(at)?));
        }
        let (end, mut matched) = self.form(Key::Number, 0, at)?;
        Some((end, matched.exprs.pop()?))
    }

    fn digits(&mut self, at: usize) -> Option<Expr> {
        self.text(at).parse().ok().map(Expr::Int).or_else(|| self.wanted(at, "a number"))
    }

    fn variable(&mut self, at: usize) -> Option<(usize, Expr)> {
        if !self.dialect.has(Key::Variable) {
            return Some((at + 1, Expr::Var(self.name(at)?.into())));
        }
        let (end, matched) = self.form(Key::Variable, 0, at)?;
        Some((end, Expr::Var(matched.name.into())))
    }

    /// A prefix operator without the brackets that it is printed with. Those are for the interpreter's sake, and people leave them out.
    fn unbracketed(&mut self, key: Key, at: usize) -> Option<(usize, Matched<'a>)> {
        let dialect = self.dialect;
        let form = dialect
            .forms
            .get(&key)
            .filter(|it| key != Key::Parentheses && it.brackets_its_hole())?;
        let mut tokens: Vec<_> = template::tokens(form.texts().next()?).collect();
        tokens.pop().filter(|_| !tokens.is_empty())?;
        let at = tokens.into_iter().try_fold(at, |at, token| self.literal(at, token))?;
        let (end, expr, height) = self.expression(at, dialect.level(key))?;
        Some((end, Matched { exprs: vec![expr], height, ..Matched::default() }))
    }

    fn name(&mut self, at: usize) -> Option<&'a str> {
        let text = self.text(at);
        let is_name = text.starts_with(|c: char| is_word(c) && !c.is_ascii_digit())
            && !self.dialect.tokens.contains(text);
        if is_name { Some(text) } else { self.wanted(at, "a name") }
    }

    fn literal(&mut self, at: usize, token: &str) -> Option<usize> {
        if self.text(at) == token { Some(at + 1) } else { self.wanted(at, &format!("`{token}`")) }
    }

    fn text(&self, at: usize) -> &'a str {
        self.tokens.get(at).map_or("", |span| &self.source[span.clone()])
    }

    /// What precedes the token `at` on its line.
    fn line_before(&self, at: usize) -> &'a str {
        let before = &self.source[..self.tokens.get(at).map_or(0, |span| span.start)];
        before.rsplit('\n').next().unwrap_or(before)
    }

    fn starts_a_line(&self, at: usize) -> bool {
        self.line_before(at).trim().is_empty()
    }

    /// How far the line of the token `at` is indented, where that has a meaning.
    fn indentation(&self, at: usize) -> Option<usize> {
        let line = self.dialect.has(Key::Indent).then(|| self.line_before(at))?;
        Some(line.len() - line.trim_start().len())
    }

    fn nested<T>(&mut self, parse: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        self.depth += 1;
        self.is_too_deep |= self.depth > MAX_NESTING;
        let parsed = if self.is_too_deep { None } else { parse(self) };
        self.depth -= 1;
        parsed
    }

    /// Notes a failure, which is the error if nothing gets further.
    fn wanted<T>(&mut self, at: usize, what: &str) -> Option<T> {
        if at > self.furthest.0 {
            self.furthest = (at, BTreeSet::new());
        }
        self.furthest.1.extend((at == self.furthest.0).then(|| what.to_owned()));
        None
    }

    fn error(&self) -> SyntaxError {
        let (at, wanted) = &self.furthest;
        let end = self.source.trim_end().len();
        let found = self
            .tokens
            .get(*at)
            .map_or("the end of the program".to_owned(), |_| format!("`{}`", self.text(*at)));
        let message = match self.is_too_deep {
            true => format!("the program nests more than {MAX_NESTING} levels deep"),
            false if self.copied > MOST_COPIED => {
                "the program has too many loops that test last inside each other".to_owned()
            }
            false => format!("expected {}, found {found}", join(wanted, " or ")),
        };
        SyntaxError { span: self.tokens.get(*at).cloned().unwrap_or(end..end), message, help: None }
    }
}
