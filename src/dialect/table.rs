//! A dialect as it is written: a flat table of keys and texts, laid over the one that it extends.

use std::collections::BTreeMap;
use std::fmt;
use std::path::Path;
use std::sync::OnceLock;

use crate::files::yaml::{self, Entries, Located, TextOrMap};
use crate::files::{Diagnostic, Loader, Source};
use crate::lang::BinOp;
use crate::text::{closest, join};

/// The value of a key for something that the dialect does not have.
pub const NONE: &str = "none";
const MAX_EXTENDS: usize = 16;

macro_rules! keys {
    ($($variant:ident $name:literal,)*) => {
        /// Something that a dialect spells, or a rule that it has. It also names a feature that a
        /// rewrite can remove. `presets/core.yaml` explains each.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
        pub enum Key { $($variant,)* }

        impl Key {
            pub const ALL: &[Key] = &[$(Key::$variant,)*];

            pub fn name(self) -> &'static str {
                match self { $(Key::$variant => $name,)* }
            }
        }
    };
}

keys! {
    Program "program", Declaration "declaration", DeclarationEnd "declaration-end",
    Separator "separator", SeparatorAfterBody "separator-after-body",
    SeparatorInBody "separator-in-body", Sequence "sequence", Block "block",
    AlwaysBlock "always-block", SimpleStart "simple-start", SimpleEnd "simple-end",
    SimpleBranches "simple-branches", OneLine "one-line", OneLineBodies "one-line-bodies",
    Flush "flush", Indent "indent", Comment "comment",
    Skip "skip", Assign "assign", Input "input", Output "output", If "if", IfThen "if-then",
    While "while", Until "until", DoWhile "do-while", RepeatUntil "repeat-until",
    Successor "successor", Predecessor "predecessor", Result "result",
    Number "number", Variable "variable", True "true", False "false",
    Or "or", And "and", Not "not", Equal "equal", NotEqual "not-equal", Less "less",
    LessOrEqual "less-or-equal", Greater "greater", GreaterOrEqual "greater-or-equal",
    Plus "plus", Minus "minus", Times "times", Divide "divide", Remainder "remainder",
    Negate "negate", Parentheses "parentheses", GuardParentheses "guard-parentheses",
    LeadingParenthesis "leading-parenthesis", NestedConditions "nested-conditions",
    FlatConnectives "flat-connectives",
    Precedence "precedence", Chains "chains", Nesting "nesting", NegateAnything "negate-anything",
    IntegerGuards "integer-guards", TruthValues "truth-values", ShortCircuit "short-circuit",
    SimpleComparisons "simple-comparisons", SimpleArithmetic "simple-arithmetic",
    OutputAnything "output-anything", Copies "copies", Unassigned "unassigned", Names "names",
    KeywordPrefixes "keyword-prefixes", Reserved "reserved", MostVariables "most-variables",
    LargestLiteral "largest-literal",
}

impl Key {
    pub const OPERATORS: [(Key, BinOp); 13] = [
        (Key::Or, BinOp::Or),
        (Key::And, BinOp::And),
        (Key::Equal, BinOp::Eq),
        (Key::NotEqual, BinOp::Ne),
        (Key::Less, BinOp::Lt),
        (Key::LessOrEqual, BinOp::Le),
        (Key::Greater, BinOp::Gt),
        (Key::GreaterOrEqual, BinOp::Ge),
        (Key::Plus, BinOp::Add),
        (Key::Minus, BinOp::Sub),
        (Key::Times, BinOp::Mul),
        (Key::Divide, BinOp::Div),
        (Key::Remainder, BinOp::Rem),
    ];

    /// Of the loops that a dialect has, the first is the one that is printed.
    pub const LOOPS: [Key; 4] = [Key::While, Key::Until, Key::DoWhile, Key::RepeatUntil];

    pub const ORDERINGS: [Key; 4] =
        [Key::Less, Key::LessOrEqual, Key::Greater, Key::GreaterOrEqual];

    pub fn of(op: BinOp) -> Key {
        Key::OPERATORS.iter().find(|(_, other)| *other == op).map_or(Key::Plus, |(key, _)| *key)
    }

    pub fn operator(self) -> Option<BinOp> {
        Key::OPERATORS.iter().find(|(key, _)| *key == self).map(|(_, op)| *op)
    }

    pub fn named(name: &str) -> Result<Key, UnknownKey> {
        Key::ALL
            .iter()
            .copied()
            .find(|key| key.name() == name)
            .ok_or_else(|| UnknownKey(name.to_owned()))
    }
}

#[derive(Debug)]
pub struct UnknownKey(pub String);

impl UnknownKey {
    pub fn advice(&self) -> String {
        let names = || Key::ALL.iter().map(|key| key.name());
        match closest(&self.0, names()) {
            Some(meant) => format!("did you mean `{meant}`?"),
            None => format!("the keys are {}", join(names(), ", ")),
        }
    }
}

impl fmt::Display for Key {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

macro_rules! presets {
    ($($name:literal),*) => { &[$(($name, include_str!(concat!("presets/", $name, ".yaml")))),*] };
}

pub const PRESETS: &[(&str, &str)] = presets![
    "core", "c", "core-osu", "counter", "imp", "indented", "jftt", "json", "lama", "lisp",
    "nielson", "pl0", "postfix", "ucsc"
];

/// The value of a `dialect:` key: a preset's name, a file's path, or a table.
pub type Reference = Located<TextOrMap<Located<yaml::Text>>>;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Table(pub BTreeMap<Key, String>);

impl Table {
    pub fn get(&self, key: Key) -> &str {
        self.0.get(&key).map_or(NONE, String::as_str)
    }

    /// The template of its loop, wherever that tests, or [`NONE`].
    pub fn loop_template(&self) -> &str {
        Key::LOOPS.into_iter().map(|key| self.get(key)).find(|it| *it != NONE).unwrap_or(NONE)
    }

    /// The preset called `name`, or else the file at that path.
    pub fn named(name: &str, loader: &Loader) -> Result<Table, Diagnostic> {
        Table::load(name, Path::new(""), loader, 0)
    }

    /// The table that `reference`, written in `source`, stands for.
    pub fn resolve(reference: &Reference, source: &Source) -> Result<Table, Diagnostic> {
        match &reference.value {
            TextOrMap::Text(name) => {
                Table::extended(&Located { at: reference.at, value: name.clone() }, source, 0)
            }
            TextOrMap::Map(entries) => Table::from_entries(entries, source, 0),
        }
    }

    fn load(name: &str, folder: &Path, loader: &Loader, depth: usize) -> Result<Table, Diagnostic> {
        // The probe reads an adapter for each experiment, so a preset is parsed only once.
        static PARSED: [OnceLock<Table>; PRESETS.len()] =
            [const { OnceLock::new() }; PRESETS.len()];
        let parse = |source: Source| Table::from_entries(&yaml::read(&source)?, &source, depth);
        let path = folder.join(name);
        match PRESETS.iter().zip(&PARSED).find(|((preset, _), _)| *preset == name) {
            Some((_, parsed)) if let Some(table) = parsed.get() => Ok(table.clone()),
            Some(((_, text), parsed)) => {
                let table = parse(Source::new(name, text))?;
                Ok(parsed.get_or_init(|| table).clone())
            }
            None if path.is_file() => parse(loader.read_yaml(&path)?),
            None => Err(Diagnostic::new(unknown(name)).help(presets_help())),
        }
    }

    fn extended(
        name: &Located<String>,
        source: &Source,
        depth: usize,
    ) -> Result<Table, Diagnostic> {
        let folder = source.path().parent().unwrap_or(Path::new(""));
        if depth > MAX_EXTENDS {
            Err(yaml::error_at(source, name.at, "these dialects extend each other in a circle"))
        } else if PRESETS.iter().any(|(preset, _)| *preset == name.value)
            || folder.join(&name.value).is_file()
        {
            Table::load(&name.value, folder, &source.loader, depth + 1)
        } else {
            Err(yaml::error_at(source, name.at, unknown(&name.value)).help(presets_help()))
        }
    }

    fn from_entries(
        entries: &Entries<Located<yaml::Text>>,
        source: &Source,
        depth: usize,
    ) -> Result<Table, Diagnostic> {
        let base = entries.0.iter().find(|(key, _)| key.value == "extends");
        let base = base.map_or(Located { at: 0, value: "core".to_owned() }, |(_, name)| Located {
            at: name.at,
            value: name.value.0.clone(),
        });
        let mut table = if base.value == NONE {
            Table::default()
        } else {
            Table::extended(&base, source, depth)?
        };
        for (name, text) in entries.0.iter().filter(|(key, _)| key.value != "extends") {
            let key = Key::named(&name.value).map_err(|unknown| {
                yaml::error_at(source, name.at, format!("unknown key `{}`", name.value))
                    .help(unknown.advice())
            })?;
            super::check(key, &text.value.0)
                .map_err(|problem| yaml::error_at(source, text.at, problem))?;
            table.0.insert(key, text.value.0.clone());
        }
        Ok(table)
    }
}

fn unknown(name: &str) -> String {
    format!("`{name}` is neither a preset dialect nor a file")
}

fn presets_help() -> String {
    format!("the presets are {}", join(PRESETS.iter().map(|(name, _)| name), ", "))
}
