//! A statement or a program as a grammar derives it: tokens, with holes for all that may vary.

use super::rule::Symbol::{self, Body, Token};
use crate::probe::search::Cost;

#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Form {
    pub cost: Cost,
    pub symbols: Vec<Symbol>,
}

/// What may end a statement.
const ENDINGS: [&str; 3] = [";", "\n", "."];

impl Form {
    /// One with the same cost.
    pub fn with(&self, symbols: impl Into<Vec<Symbol>>) -> Form {
        Form { cost: self.cost, symbols: symbols.into() }
    }

    pub fn tokens(&self) -> impl Iterator<Item = &str> {
        self.symbols.iter().filter_map(|it| if let Token(text) = it { Some(&**text) } else { None })
    }

    pub fn holes(&self) -> Vec<&Symbol> {
        self.symbols.iter().filter(|it| !matches!(it, Token(_))).collect()
    }

    /// Whether the symbol `at` is one of these tokens.
    pub fn has_at(&self, at: usize, any: &[&str]) -> bool {
        matches!(self.symbols.get(at), Some(Token(text)) if any.contains(&text.as_str()))
    }

    /// The statement without what ends it, and that.
    pub fn split_off_ending(&self) -> (Form, Form) {
        let last = (0..self.symbols.len()).rfind(|&at| !self.has_at(at, &ENDINGS));
        let (statement, ending) = self.symbols.split_at(last.map_or(0, |at| at + 1));
        (self.with(statement), self.with(ending))
    }

    pub fn is_balanced(&self) -> bool {
        let count = |mark: &str| self.tokens().filter(|it| *it == mark).count();
        [("(", ")"), ("[", "]"), ("{", "}")].iter().all(|(open, close)| count(open) == count(close))
    }

    /// Its text, with `fillings` for its holes, and `0` for any beyond them.
    pub fn template(&self, fillings: &[&str]) -> String {
        let (mut text, mut fillings) = (String::new(), fillings.iter());
        for (at, symbol) in self.symbols.iter().enumerate() {
            // The printer itself puts a body on lines of its own, and ends its last statement.
            let follows_a_body = self.symbols[..at].ends_with(&[Body]);
            let is_the_printers = (follows_a_body && self.has_at(at, &[";", "\n"]))
                || (self.has_at(at, &["\n"]) && self.symbols[at + 1..].starts_with(&[Body]));
            let word = match symbol {
                Token(_) if is_the_printers => continue,
                Token(word) => word,
                _ => *fillings.next().unwrap_or(&"0"),
            };
            let is_a_call = at == 1 && word == "(" && !self.symbols.contains(&Body);
            let is_tight = is_a_call
                || text.is_empty()
                || text.ends_with(['(', '\n'])
                || [")", ";", ",", "\n"].contains(&word);
            text += if is_tight { "" } else { " " };
            text += word;
        }
        text
    }
}
