//! The rules of a grammar, however it was written.

use std::collections::BTreeMap;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Symbol {
    Token(String),
    Name,
    Number,
    Expression,
    /// One statement or more.
    Body,
}

/// A rule, or a part of one. What may be repeated is there once, since no template needs more.
#[derive(Clone, Debug)]
pub enum Part {
    Symbol(Symbol),
    Rule(String),
    Row(Vec<Part>),
    Either(Vec<Part>),
    /// Guesses at one thing, the likeliest first.
    Ranked(Vec<Part>),
    /// The rest of the rule is left out.
    Return,
}

pub const NOTHING: Part = Part::Row(Vec::new());
pub const ERROR: Part = Part::Either(Vec::new());

pub type Rules = BTreeMap<String, Part>;

/// The rules that `definitions` give. A name may have several, each for other alternatives.
pub fn rules<'a>(definitions: impl Iterator<Item = (&'a str, Part)>) -> Rules {
    let mut alternatives = BTreeMap::<_, Vec<_>>::new();
    definitions.for_each(|(name, part)| alternatives.entry(name).or_default().push(part));
    alternatives.into_iter().map(|(name, all)| (name.to_owned(), Part::Either(all))).collect()
}

impl Part {
    pub fn token(text: impl Into<String>) -> Part {
        Part::Symbol(Symbol::Token(text.into()))
    }

    pub fn then(self, next: Part) -> Part {
        Part::Row(vec![self, next])
    }

    pub fn or(self, other: Part) -> Part {
        Part::Either(vec![self, other])
    }

    pub fn optional(self) -> Part {
        NOTHING.or(self)
    }

    fn parts(&self) -> &[Part] {
        match self {
            Part::Row(parts) | Part::Either(parts) | Part::Ranked(parts) => parts,
            _ => &[],
        }
    }

    pub fn takes_nothing(&self) -> bool {
        !matches!(self, Part::Symbol(_) | Part::Rule(_))
            && self.parts().iter().all(Part::takes_nothing)
    }

    pub fn always_returns(&self) -> bool {
        match self {
            Part::Row(parts) => parts.iter().any(Part::always_returns),
            part => matches!(part, Part::Return),
        }
    }

    /// The rules that it names.
    pub fn rules(&self) -> Vec<&str> {
        match self {
            Part::Rule(name) => vec![name],
            _ => self.parts().iter().flat_map(Part::rules).collect(),
        }
    }
}
