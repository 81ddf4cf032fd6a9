//! The functions, branches and loops of source code. Its language is not known, so indentation has
//! to show what belongs to what.

use super::code::{Lexeme, Line, is_at};

const DEFINING: [&str; 7] = ["def", "fn", "func", "function", "fun", "sub", "rec"];
const BRANCHING: [&str; 7] = ["if", "elif", "elsif", "elseif", "unless", "case", "when"];
const OTHERWISE: [&str; 3] = ["else", "default", "_"];
const LOOPING: [&str; 4] = ["while", "for", "loop", "until"];
const HANDLING: [&str; 4] = ["catch", "except", "rescue", "finally"];
/// Code that is nested more deeply than this is left out.
const DEEPEST: usize = 12;

/// A line, and those below it that are indented further.
pub struct Block<'a> {
    pub head: &'a [Lexeme],
    pub body: Vec<Block<'a>>,
    margin: usize,
}

#[derive(PartialEq)]
pub enum Kind {
    /// The first arm of a branch.
    If,
    /// A later arm with a test, or a case of a switch.
    Case,
    Else,
    Loop,
    /// What is done about an exception.
    Handler,
    Plain,
}

pub struct Function<'a> {
    pub name: &'a str,
    /// What follows the `=` on its first line, if it is defined with one.
    pub start: &'a [Lexeme],
    pub body: &'a [Block<'a>],
}

pub fn blocks(lines: &[Line]) -> Vec<Block<'_>> {
    blocks_within(lines, DEEPEST)
}

fn blocks_within(mut lines: &[Line], depth: usize) -> Vec<Block<'_>> {
    let is_only = |line: &Line, marks| line.lexemes.iter().all(|it| it.is(marks));
    let mut blocks = Vec::new();
    while let Some((head, rest)) = lines.split_first().filter(|_| depth > 0) {
        // The brace that opens a body may have a line of its own.
        let rest = &rest[usize::from(rest.first().is_some_and(|it| is_only(it, &["{"])))..];
        let body;
        (body, lines) = rest.split_at(rest.iter().take_while(|it| it.margin > head.margin).count());
        if !is_only(head, &["}", ")", ";", ",", "end"]) {
            let braces = head.lexemes.iter().take_while(|it| it.is(&["}"])).count();
            let body = blocks_within(body, depth - 1);
            blocks.push(Block { head: &head.lexemes[braces..], body, margin: head.margin });
        }
    }
    blocks
}

/// Those among `blocks`, and those in the classes among them.
pub fn functions<'a>(blocks: &'a [Block<'a>]) -> Vec<Function<'a>> {
    let within = |block: &'a Block| block.function().map_or(functions(&block.body), |it| vec![it]);
    blocks.iter().flat_map(within).collect()
}

impl<'a> Block<'a> {
    fn place(&self, any: &[&str]) -> Option<usize> {
        self.head.iter().position(|it| it.is(any))
    }

    fn function(&'a self) -> Option<Function<'a>> {
        let head = self.head;
        let is_a_name =
            |at: &usize| head.get(*at).is_some_and(|it| it.word().is_some() && !it.is(&DEFINING));
        let after_a_keyword = self.place(&DEFINING).map(|at| at + 1).filter(is_a_name);
        let before_brackets =
            (0..head.len()).filter(is_a_name).find(|at| is_at(head, at + 1, &["("]));
        let is_a_class = self.place(&["class", "impl", "namespace"]).is_some();
        let (name, start) = match self.place(&["="]) {
            Some(sign) if self.margin == 0 && before_brackets.is_none_or(|at| at > sign) => {
                let first = usize::from(is_at(head, 0, &["let", "and", "const"]));
                (after_a_keyword.unwrap_or(first), &head[sign + 1..])
            }
            _ if self.body.is_empty() || self.kind() != Kind::Plain => return None,
            _ => (after_a_keyword.or(before_brackets.filter(|_| !is_a_class))?, &[][..]),
        };
        Some(Function { name: head.get(name)?.word()?, start, body: &self.body })
    }

    pub fn kind(&self) -> Kind {
        let starts_with = |words| is_at(self.head, 0, words);
        let has = |word| self.place(&[word]).is_some();
        match () {
            // A branch may be the value that is assigned.
            () if starts_with(&["if"])
                || self.place(&["="]).is_some_and(|at| is_at(self.head, at + 1, &["if"])) =>
            {
                Kind::If
            }
            () if starts_with(&OTHERWISE) && !has("if") => Kind::Else,
            () if starts_with(&OTHERWISE) || starts_with(&BRANCHING) => Kind::Case,
            () if has("=>") && !has("=") => Kind::Case,
            () if starts_with(&LOOPING) => Kind::Loop,
            () if starts_with(&HANDLING) => Kind::Handler,
            () => Kind::Plain,
        }
    }

    /// Whether it is an arm that leaves the loop. In a `switch`, a `break` only ends a case.
    pub fn is_an_exit(&self) -> bool {
        let last = self.body.last().map_or(self.split().1, |it| it.head);
        last.iter().any(|it| it.is(&["break"]))
            && !is_at(self.head, 0, &["case", "default"])
            && matches!(self.kind(), Kind::If | Kind::Case)
    }

    /// The test of a branch or a loop, and the statement that follows it on the same line.
    pub fn split(&self) -> (&'a [Lexeme], &'a [Lexeme]) {
        let (head, mut depth) = (self.head, 0);
        let keywords = head.iter().take_while(|it| it.is(&["else", "if", "while"])).count();
        let starts_a_statement =
            |it: &Lexeme| it.word().is_some() && !it.is(&["and", "or", "in", "not"]);
        let is_its_end = |&at: &usize| {
            depth += head[at].nesting();
            let closes_it = is_at(head, keywords, &["("])
                && head[at].is(&[")"])
                && head.get(at + 1).is_some_and(starts_a_statement);
            let is_a_bare_else = head[at].is(&["else"]) && !is_at(head, at + 1, &["if"]);
            // In C, an arrow leads to a field.
            let is_an_arrow = head[at].is(&["->"]) && is_at(head, 0, &["case", "default"]);
            let is_a_mark = head[at].is(&["{", ":", "=>", "then"]);
            depth == 0 && (is_a_mark || closes_it || is_a_bare_else || is_an_arrow)
        };
        head.split_at((0..head.len()).find(is_its_end).map_or(head.len(), |at| at + 1))
    }
}
