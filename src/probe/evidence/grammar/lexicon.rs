//! How each token is spelled, going by the entries of the lexer and by the token's name.

use std::collections::{BTreeMap, BTreeSet};

use super::code::Line;
use super::habits::Habits;
use super::lexer::{
    bare, bare_parts, entries_in_code, entries_in_patterns, is_in_capitals, spellings_on,
};
use super::rule::{NOTHING, Part, Symbol};
use crate::probe::evidence::shapes::by_frequency;

/// A name with more spellings than this is that of a class of tokens, such as `KEYWORD`.
const MOST_SPELLINGS: usize = 3;
/// How many spellings of one token are followed up.
const MOST_GUESSES: usize = 2;

#[derive(Default)]
pub struct Lexicon {
    /// For each bare name, the spelling of each entry that has it.
    entries: BTreeMap<String, Vec<String>>,
    /// All the strings of the source that could be a token, by the name that each would have.
    strings: BTreeMap<String, BTreeSet<String>>,
}

impl Lexicon {
    /// Takes in a file, which has these `lines` of code.
    pub(super) fn add(&mut self, text: &str, lines: &[Line], habits: &Habits) {
        for text in lines.iter().flat_map(spellings_on) {
            self.strings.entry(as_a_name(&text)).or_default().insert(text);
        }
        for (name, text) in [entries_in_code(lines, habits), entries_in_patterns(text)].concat() {
            self.entries.entry(bare(&name)).or_default().push(text);
        }
    }

    fn has_entry(&self, name: &str, text: &str) -> bool {
        text != name
            && self.entries.get(&bare(name)).is_some_and(|it| it.iter().any(|it| it == text))
    }

    /// Each spelling that some entry has for the token `name`. A folder may have several lexers.
    pub fn entries(&self, name: &str) -> Vec<String> {
        let all = by_frequency(self.entries.get(&bare(name)).into_iter().flatten().cloned());
        if all.len() > MOST_SPELLINGS { Vec::new() } else { all }
    }

    /// What an entry of the lexer gives for the token `name`, if it is not just that name.
    pub fn spelling(&self, name: &str) -> Option<String> {
        self.spellings(name).into_iter().next().filter(|it| self.has_entry(name, it))
    }

    /// The spellings of the token `name`, the likeliest first. A class of tokens has none.
    pub(super) fn spellings(&self, name: &str) -> Vec<String> {
        // A lexer that reads `end while` a word at a time has each as a string, and no entry for both.
        let words = bare_parts(name);
        let name = words.concat();
        let has = |text: &String| self.strings.contains_key(text);
        if words.len() > 1 && words.iter().all(has) && !has(&name) {
            let entries = self.entries.get(&name).into_iter().flatten();
            if entries.into_iter().all(|it| words.contains(it)) {
                return vec![words.join(" ")];
            }
        }
        let all = by_frequency(self.entries.get(&name).into_iter().flatten());
        let (mut own, mut others): (Vec<_>, Vec<_>) =
            all.into_iter().partition(|it| as_a_name(it) == name);
        // A lexer that goes letter by letter has only a piece of a keyword near its name.
        others.retain(|it| !name.contains(it.as_str()) || words.contains(it));
        // In capitals, its own name may only be how the token is printed.
        let has_own = |own: &[&String]| own.iter().any(|it| !is_in_capitals(it));
        if others.len() > MOST_SPELLINGS || has_own(&own) {
            others.clear();
        }
        own.extend(self.strings.get(&name).into_iter().flatten().rev());
        if has_own(&own) || !others.is_empty() {
            own.retain(|it| !is_in_capitals(it));
        }
        own.sort_by_key(|it| it.contains(char::is_uppercase));
        own.dedup();
        others.into_iter().chain(own).cloned().collect()
    }

    /// What the token `name` stands for, if it seems to be one.
    pub(super) fn token(&self, name: &str, habits: &Habits) -> Option<Part> {
        let (bare, spellings) = (bare(name), self.spellings(name));
        // `VAR` and `INT` may be keywords, or any variable and any number.
        let is_a_keyword = |it: &String| it == "var" || (it.len() > 2 && self.has_entry(name, it));
        let guesses = match habits.mark(&bare) {
            Some(usual) => self.marks(name, usual),
            None if habits.declaring.has(&bare) && spellings.iter().any(is_a_keyword) => spellings,
            None if habits.variable.has(&bare) => return Some(Part::Symbol(Symbol::Name)),
            None if habits.number.has(&bare) => return Some(Part::Symbol(Symbol::Number)),
            None if habits.nothing.has(&bare) => return Some(NOTHING),
            None => spellings,
        };
        let guesses = Vec::from_iter(guesses.into_iter().take(MOST_GUESSES).map(Part::token));
        (!guesses.is_empty()).then_some(Part::Ranked(guesses))
    }

    /// The spellings of the token `name`, which is `usual` in most languages.
    fn marks(&self, name: &str, usual: &str) -> Vec<String> {
        let mut found = self.spellings(name);
        found.retain(|it| it.to_lowercase() != bare(name) && (usual == "=" || it.len() == 1));
        // A lexer that reads `:=` a letter at a time has only one of them near its name.
        if usual == "=" && self.strings.contains_key(":") && found.iter().all(|it| it.len() == 1) {
            vec![usual.to_owned(), ":=".to_owned()]
        } else if found.is_empty() || found.iter().any(|it| it == usual) {
            vec![usual.to_owned()]
        } else {
            found
        }
    }
}

/// The bare name of a token that is named after its `spelling`.
fn as_a_name(spelling: &str) -> String {
    spelling.to_lowercase().replace([' ', '_', '-'], "")
}
