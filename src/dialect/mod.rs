//! Other concrete syntaxes, as data. One table drives both the printer and the parser, and
//! `rewrite` expresses in a dialect what it has no syntax for.
//!
//! Begin with `presets/core.yaml`, which explains every key, and then `table`.

mod parser;
mod printer;
mod rewrite;
mod table;
mod template;
#[cfg(test)]
mod tests;

use std::collections::{BTreeMap, BTreeSet};
use std::num::NonZeroUsize;
use std::path::Path;

use regex_lite::Regex;
pub use rewrite::{Missing, Recording, Rewriter};
pub use table::{Key, NONE, PRESETS, Reference, Table};
pub use template::{Piece, Template, tokens};

use crate::files::{Diagnostic, Loader, Source, yaml};
use crate::lang::{self, Int, Stmt, StmtKind, SyntaxError};

/// Binds more tightly than any operator.
const ATOM: usize = usize::MAX;

#[derive(Clone, Debug)]
pub struct Dialect {
    table: Table,
    forms: BTreeMap<Key, Template>,
    /// Loosest first.
    levels: Vec<Vec<Key>>,
    names: Regex,
    most_variables: Option<NonZeroUsize>,
    largest_literal: Option<Int>,
    /// Every word and symbol in the templates.
    tokens: BTreeSet<String>,
}

/// What is wrong with the value of a key.
#[derive(Debug, thiserror::Error)]
pub enum BadDialect {
    #[error("unknown operator `{}`; {}", .0.0, .0.advice())]
    Operator(table::UnknownKey),
    #[error("`precedence` must list each operator once")]
    Precedence,
    #[error("this is not a regular expression: {0}")]
    Names(regex_lite::Error),
    #[error("`most-variables` is `none`, or a number from 1 up")]
    MostVariables,
    #[error("`largest-literal` is `none`, or a number from 9 up")]
    LargestLiteral,
    #[error("every dialect has `{0}`")]
    Required(Key),
    #[error("`{0}` needs the hole {{{1}}}")]
    LacksHole(Key, &'static str),
    #[error("`{0}` needs a word or a symbol")]
    LacksText(Key),
    #[error("`{0}` is `true` or `false`")]
    NotARule(Key),
    #[error("`one-line-bodies` needs the ends of lines, so `one-line` must be `false`")]
    NoLines,
}

/// The holes that a key's template may have, and how many of them, from the first, it must have.
/// `None` for a key that is not a template.
fn holes(key: Key) -> Option<(&'static [&'static str], usize)> {
    Some(match key {
        Key::Program => (&["body", "declarations", "ends"], 1),
        Key::Declaration => (&["names", "name"], 0),
        Key::Block => (&["body"], 1),
        Key::Sequence => (&["first", "second"], 2),
        Key::Separator | Key::SeparatorAfterBody | Key::SeparatorInBody => (&[], 0),
        Key::DeclarationEnd | Key::Indent | Key::Result => (&[], 0),
        Key::Skip | Key::True | Key::False => (&[], 0),
        Key::Successor | Key::Predecessor => (&["name", "a", "value"], 1),
        Key::Assign => (&["name", "value"], 2),
        Key::Input | Key::Variable => (&["name"], 1),
        Key::Output | Key::Number => (&["value"], 1),
        Key::If => (&["guard", "then", "else"], 3),
        Key::IfThen => (&["guard", "then"], 2),
        _ if Key::LOOPS.contains(&key) => (&["guard", "body"], 2),
        Key::Not | Key::Negate | Key::Parentheses => (&["a"], 1),
        _ if key.operator().is_some() => (&["a", "b"], 2),
        _ => return None,
    })
}

impl Key {
    /// Whether its value is `true` or `false`.
    pub fn is_rule(self) -> bool {
        holes(self).is_none()
            && !self.is_a_bound()
            && !matches!(self, Key::Comment | Key::Precedence)
    }

    pub fn is_a_template(self) -> bool {
        holes(self).is_some()
    }

    /// Whether it is a branch or a loop.
    pub fn has_a_body(self) -> bool {
        matches!(self, Key::If | Key::IfThen) || Key::LOOPS.contains(&self)
    }

    /// Whether it is a loop that stops when its guard holds.
    pub fn stops_on_its_guard(self) -> bool {
        matches!(self, Key::Until | Key::RepeatUntil)
    }

    /// Whether it limits something that every dialect has.
    pub fn is_a_bound(self) -> bool {
        matches!(self, Key::Names | Key::Reserved | Key::MostVariables | Key::LargestLiteral)
    }
}

/// Whether `statement` is a branch or a loop.
fn has_a_body(statement: &Stmt) -> bool {
    matches!(statement.kind, StmtKind::If(..) | StmtKind::While(..))
}

/// The template of an operator with two operands, even if it is given as just its symbol.
pub fn spelled_out(operator: &str) -> String {
    if operator.contains("{a}") { operator.to_owned() } else { format!("{{a}} {operator} {{b}}") }
}

/// An operator may be given as just its symbol.
fn template(key: Key, text: &str) -> Option<Template> {
    let (holes, _) = holes(key).filter(|_| text != NONE)?;
    Some(match text.contains("{a}") {
        _ if key.operator().is_some() => Template::new(&spelled_out(text), holes),
        false if matches!(key, Key::Not | Key::Negate) => {
            Template::new(&format!("{text} {{a}}"), holes)
        }
        _ => Template::new(text, holes),
    })
}

fn levels(text: &str) -> Result<Vec<Vec<Key>>, BadDialect> {
    let key = |name| Key::named(name).map_err(BadDialect::Operator);
    let level = |names| str::split_whitespace(names).map(key).collect();
    let levels: Vec<Vec<_>> = text.split(',').map(level).collect::<Result<_, _>>()?;
    let mut wanted: Vec<_> =
        Key::OPERATORS.iter().map(|(key, _)| *key).chain([Key::Not, Key::Negate]).collect();
    let mut given = levels.concat();
    wanted.sort();
    given.sort();
    if given == wanted { Ok(levels) } else { Err(BadDialect::Precedence) }
}

fn names(pattern: &str) -> Result<Regex, BadDialect> {
    Regex::new(&format!("^(?:{pattern})$")).map_err(BadDialect::Names)
}

fn most_variables(text: &str) -> Result<Option<NonZeroUsize>, BadDialect> {
    (text != NONE).then(|| text.parse().map_err(|_| BadDialect::MostVariables)).transpose()
}

fn largest_literal(text: &str) -> Result<Option<Int>, BadDialect> {
    match text.parse::<Int>() {
        _ if text == NONE => Ok(None),
        Ok(largest) if largest >= Int::from(9) => Ok(Some(largest)),
        _ => Err(BadDialect::LargestLiteral),
    }
}

/// Says what is wrong with `text` as the value of `key`, if anything.
fn check(key: Key, text: &str) -> Result<(), BadDialect> {
    match (key, holes(key), template(key, text)) {
        (Key::Program | Key::Separator, _, None) => Err(BadDialect::Required(key)),
        (_, Some((holes, required)), Some(template)) => {
            if let Some(hole) = holes[..required].iter().find(|hole| !template.has(hole)) {
                return Err(BadDialect::LacksHole(key, hole));
            }
            let has_text = template.texts().any(|text| !text.trim().is_empty());
            let may_be_blank = [
                Key::Program,
                Key::Declaration,
                Key::Separator,
                Key::SeparatorAfterBody,
                Key::SeparatorInBody,
                Key::Indent,
                Key::Parentheses,
                Key::Output,
            ];
            if has_text || may_be_blank.contains(&key) {
                Ok(())
            } else {
                Err(BadDialect::LacksText(key))
            }
        }
        (_, Some(_), None) | (Key::Comment | Key::Reserved, ..) => Ok(()),
        (Key::Precedence, ..) => levels(text).map(drop),
        (Key::Names, ..) => names(text).map(drop),
        (Key::MostVariables, ..) => most_variables(text).map(drop),
        (Key::LargestLiteral, ..) => largest_literal(text).map(drop),
        _ if text == "true" || text == "false" => Ok(()),
        _ => Err(BadDialect::NotARule(key)),
    }
}

/// Parses in `dialect`, or with none in the loose core syntax.
pub fn parse(dialect: Option<&Dialect>, source: &str) -> Result<Stmt, SyntaxError> {
    dialect.map_or_else(|| lang::parse(source), |dialect| dialect.parse(source))
}

impl Dialect {
    /// The dialect that a `dialect:` key in `source` stands for, if there is such a key.
    pub fn resolve(
        key: Option<&Reference>,
        source: &Source,
    ) -> Result<Option<Dialect>, Diagnostic> {
        let Some(reference) = key else { return Ok(None) };
        let dialect = Dialect::new(Table::resolve(reference, source)?);
        dialect.map(Some).map_err(|problem| yaml::error_at(source, reference.at, problem))
    }

    pub fn core() -> Result<Dialect, Diagnostic> {
        Dialect::named("core", &Loader::default())
    }

    /// A preset, or else the file at that path.
    pub fn named(name: &str, loader: &Loader) -> Result<Dialect, Diagnostic> {
        Dialect::new(Table::named(name, loader)?)
            .map_err(|problem| Diagnostic::about(Path::new(name), problem))
    }

    pub fn new(table: Table) -> Result<Dialect, BadDialect> {
        // A table that extends nothing may be older than a rule, which is then false.
        let is_given = |key: &&Key| !key.is_rule() || table.0.contains_key(key);
        Key::ALL.iter().filter(is_given).try_for_each(|&key| check(key, table.get(key)))?;
        let forms: BTreeMap<_, _> = Key::ALL
            .iter()
            .filter_map(|&key| Some((key, template(key, table.get(key))?)))
            .collect();
        let counts = forms.contains_key(&Key::Successor);
        if !counts && !forms.contains_key(&Key::Assign) {
            return Err(BadDialect::Required(Key::Assign));
        }
        if [Key::OneLine, Key::OneLineBodies].iter().all(|&key| table.get(key) == "true") {
            return Err(BadDialect::NoLines);
        }
        let tokens = forms
            .iter()
            .filter(|(key, _)| **key != Key::Result)
            .flat_map(|(_, form)| form.texts())
            .flat_map(template::tokens)
            .map(str::to_owned)
            .collect();
        Ok(Dialect {
            levels: levels(table.get(Key::Precedence))?,
            names: names(table.get(Key::Names))?,
            most_variables: most_variables(table.get(Key::MostVariables))?,
            largest_literal: largest_literal(table.get(Key::LargestLiteral))?,
            forms,
            tokens,
            table,
        })
    }

    /// Each key with its value.
    pub fn settings(&self) -> BTreeMap<&str, &str> {
        Key::ALL.iter().map(|&key| (key.name(), self.table.get(key))).collect()
    }

    /// Whether it has the construct, or allows what the rule is about.
    pub fn has(&self, key: Key) -> bool {
        self.forms.contains_key(&key) || (key.is_rule() && self.table.get(key) == "true")
    }

    /// The loop that is printed for `while`, if it has any. Another kind of loop needs a branch,
    /// which a dialect that only counts does not have.
    fn its_loop(&self) -> Option<Key> {
        Key::LOOPS
            .into_iter()
            .find(|&key| self.has(key) && (key == Key::While || !self.only_counts()))
    }

    /// Whether it computes only by counting up and down.
    pub fn only_counts(&self) -> bool {
        self.has(Key::Successor) && !self.has(Key::Plus)
    }

    /// Whether it has a comparison that tells which of two numbers is less.
    pub fn can_order(&self) -> bool {
        Key::ORDERINGS.into_iter().any(|key| self.has(key))
    }

    /// Whether a program can show a value other than in the final state.
    pub fn can_output(&self) -> bool {
        self.has(Key::Output) || self.has(Key::Result)
    }

    /// Whether all that a program can show is the final value of one variable.
    pub fn has_one_result(&self) -> bool {
        self.has(Key::Result) && !self.has(Key::Output)
    }

    /// The key for what stands between `statement` and the next.
    fn separator_after(&self, statement: &Stmt, is_in_a_body: bool) -> Key {
        let special = [
            (Key::SeparatorAfterBody, has_a_body(statement)),
            (Key::SeparatorInBody, is_in_a_body),
        ];
        let found = special.into_iter().find(|&(key, applies)| applies && self.has(key));
        found.map_or(Key::Separator, |(key, _)| key)
    }

    /// Whether nothing but the end of its line closes a loop.
    fn is_closed_by_lines(&self) -> bool {
        let is_open = |key| self.table.get(key).ends_with("{body}");
        self.has(Key::OneLineBodies)
            && !self.has(Key::Block)
            && self.its_loop().is_some_and(is_open)
    }

    /// Whether a branch can hold only one statement.
    fn has_simple_branches(&self) -> bool {
        self.has(Key::SimpleBranches) || self.is_closed_by_lines()
    }

    /// Whether the template of `key` has `hole`.
    fn fills(&self, key: Key, hole: &str) -> bool {
        self.forms.get(&key).is_some_and(|form| form.has(hole))
    }

    /// Whether its operators need no precedence, as in prefix and postfix notation.
    fn is_unambiguous(&self) -> bool {
        self.forms.get(&Key::Parentheses).is_some_and(|form| form.texts().next().is_none())
    }

    /// How tightly an operator binds, whether or not it brings its own brackets.
    fn level(&self, key: Key) -> usize {
        self.levels.iter().position(|level| level.contains(&key)).unwrap_or(ATOM)
    }

    /// The loosest expressions that need no parentheses as the left and the right operand.
    fn operand_levels(&self, key: Key) -> (usize, usize) {
        let (level, form) = (self.level(key), self.forms.get(&key));
        let chains = self.has(Key::Chains) && !form.is_some_and(Template::is_closed);
        match key.operator() {
            _ if self.is_unambiguous() => (0, 0),
            Some(_) if form.is_some_and(Template::brackets_only_its_operands) => (0, 0),
            None if key == Key::Parentheses || form.is_some_and(Template::brackets_its_hole) => {
                (0, 0)
            }
            None => (level, 0),
            Some(op) => (level + usize::from(op.is_comparison() || !chains), level + 1),
        }
    }

    /// Whether a variable may be called `name`.
    fn allows(&self, name: &str) -> bool {
        let mut keywords =
            self.tokens.iter().filter(|token| token.starts_with(|c: char| c.is_ascii_alphabetic()));
        let lower = name.to_lowercase();
        let clashes = |keyword: &String| match self.has(Key::KeywordPrefixes) {
            true => lower == keyword.to_lowercase(),
            false => lower.starts_with(&keyword.to_lowercase()),
        };
        let is_result = self.has_one_result() && name == self.table.get(Key::Result);
        let reserved = Some(self.table.get(Key::Reserved)).filter(|words| *words != NONE);
        let is_reserved =
            reserved.unwrap_or_default().split_whitespace().any(|it| it.eq_ignore_ascii_case(name));
        self.names.is_match(name) && !is_result && !is_reserved && !keywords.any(clashes)
    }
}
