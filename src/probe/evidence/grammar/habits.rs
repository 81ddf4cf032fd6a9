//! What the authors of parsers usually call things, as `habits.yaml` lists it.

use std::collections::BTreeMap;

use serde::Deserialize;

use crate::files::{Diagnostic, Source, yaml};

#[derive(Deserialize)]
pub struct Habits {
    pub variable: Words,
    pub number: Words,
    pub nothing: Words,
    marks: BTreeMap<String, Words>,
    pub taking: Words,
    pub helping: Words,
    pub failing: Words,
    pub expression: Words,
    pub statement: Words,
    pub declaring: Words,
    pub unwanted: Words,
}

#[derive(Deserialize)]
pub struct Words(String);

impl Habits {
    pub fn read() -> Result<Habits, Diagnostic> {
        yaml::read(&Source::new("habits.yaml", include_str!("habits.yaml")))
    }

    /// The mark that a token with this `name` usually is.
    pub fn mark(&self, name: &str) -> Option<&str> {
        self.marks.iter().find(|(_, names)| names.has(name)).map(|(mark, _)| mark.as_str())
    }

    /// Whether `word` is a usual name for a token, and no usual keyword.
    pub fn names_a_token(&self, word: &str) -> bool {
        let is_a_kind = [&self.variable, &self.number, &self.nothing].iter().any(|it| it.has(word));
        (is_a_kind && !self.declaring.has(word)) || self.mark(word).is_some_and(|it| it != "=")
    }

    /// Whether `name` is that of the rule for any one statement, as `parseStmt` is.
    pub fn is_the_statement(&self, name: &str) -> bool {
        self.statement.has(name.to_lowercase().trim_start_matches('_').trim_start_matches("parse"))
    }
}

impl Words {
    pub fn has(&self, name: &str) -> bool {
        let name = parts(name).concat();
        self.0.split_whitespace().any(|word| word == name)
    }

    /// Whether one of them starts where some part of `name` does, as `eat` does in `tryEatToken`.
    pub fn starts_a_part_of(&self, name: &str) -> bool {
        let parts = parts(name);
        let mut rests = (0..parts.len()).map(|at| parts[at..].concat());
        rests.any(|rest| self.0.split_whitespace().any(|word| rest.starts_with(word)))
    }

    pub fn is_anywhere_in(&self, name: &str) -> bool {
        self.0.split_whitespace().any(|word| name.to_lowercase().contains(word))
    }
}

/// The words that `name` is made of, in lower case.
pub fn parts(name: &str) -> Vec<String> {
    let (mut marked, mut is_after_lower) = (String::new(), false);
    for letter in name.chars() {
        marked.extend((is_after_lower && letter.is_uppercase()).then_some('_'));
        marked.extend(letter.to_lowercase());
        is_after_lower = letter.is_lowercase();
    }
    marked.split('_').filter(|it| !it.is_empty()).map(str::to_owned).collect()
}
