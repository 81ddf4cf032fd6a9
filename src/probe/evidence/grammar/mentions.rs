//! The tokens and the rules that a line of a hand-written parser mentions.

use std::collections::BTreeSet;

use super::Reader;
use super::code::{Lexeme, is_at};
use super::habits::parts;
use super::lexer::{is_in_capitals, spelled, token_name};
use super::rule::{Part, Symbol};

pub struct Mentions<'a> {
    pub reader: Reader<'a>,
    /// The names of the parser's functions that are rules.
    pub rules: BTreeSet<&'a str>,
}

impl Mentions<'_> {
    /// What a line takes from the program. It may choose between several ways.
    pub fn taken(&self, lexemes: &[Lexeme]) -> Part {
        let is_conditional = lexemes.iter().any(|it| it.is(&["?"]));
        let divides =
            |it: &Lexeme| it.is(&["<|>", "else", "||"]) || (is_conditional && it.is(&[":"]));
        Part::Either(lexemes.split(divides).map(|it| self.taken_in_a_row(it)).collect())
    }

    /// The rules that `lexemes` call, and the tokens that they give to a function that takes one.
    fn taken_in_a_row(&self, lexemes: &[Lexeme]) -> Part {
        // While such a function awaits its token, this is how deep in brackets it stands.
        let mut awaited_at = None;
        let (mut row, mut depth) = (Vec::new(), 0);
        for (at, lexeme) in lexemes.iter().enumerate() {
            depth += lexeme.nesting();
            let token = awaited_at.and_then(|_| self.token(lexemes, at));
            awaited_at.take_if(|start| token.is_some() || (lexeme.is(&[")"]) && depth <= *start));
            let takes =
                lexeme.word().is_some_and(|it| self.reader.habits.taking.starts_a_part_of(it));
            let is_an_argument = |it: &Lexeme| it.is(&["(", "!"]) || it.text().is_some();
            if takes && lexemes.get(at + 1).is_some_and(is_an_argument) {
                awaited_at = Some(depth);
            }
            row.extend(token.or_else(|| self.call(lexemes, at)));
        }
        Part::Row(row)
    }

    /// The rule that the word `at` calls, if it does.
    pub fn call(&self, lexemes: &[Lexeme], at: usize) -> Option<Part> {
        let name = lexemes[at].word()?;
        let has_brackets = is_at(lexemes, at + 1, &["("]);
        // With combinators, a call needs none, and its result is bound with an arrow.
        let is_combined = !lexemes.iter().any(|it| it.is(&["(", "=", ".", "return"]))
            && !is_at(lexemes, at + 1, &["<-"]);
        // In `new Block(…)`, `Block::new(…)` and `Ptr<Block> block(…)`, an object is built.
        let is_built = name == "new" || (at > 0 && lexemes[at - 1].is(&["new", ">"]));
        // The rules for expressions often have a file of their own.
        let is_of_expressions = matches!(&parts(name)[..], [parse, rest] if parse == "parse"
            && self.reader.habits.expression.starts_a_part_of(rest));
        match () {
            () if is_built || !(has_brackets || is_combined) => None,
            () if self.rules.contains(name) => Some(Part::Rule(name.to_owned())),
            () if is_of_expressions => Some(Part::Symbol(Symbol::Expression)),
            () if is_combined && name.starts_with("ident") => Some(Part::Symbol(Symbol::Name)),
            () => None,
        }
    }

    /// The token that is named or spelled `at`, if one is.
    pub fn token(&self, lexemes: &[Lexeme], at: usize) -> Option<Part> {
        let Reader { lexicon, habits } = self.reader;
        let is_a_name = |text: &str| is_in_capitals(text) || habits.names_a_token(text);
        let literal = |at: usize| {
            let text = lexemes.get(at)?.text().filter(|it| !it.contains(' ') && !is_a_name(it))?;
            spelled(text).map(Part::token)
        };
        let is_an_index = matches!(&lexemes[..at], [.., Lexeme::Word(table), bracket]
            if bracket.is(&["["]) && table != "in");
        match token_name(lexemes, at).or(lexemes[at].text().filter(|it| is_a_name(it))) {
            // In `expect(KEYWORD, "while")`, the string says more than the name.
            Some(_) if is_at(lexemes, at + 1, &[","]) && literal(at + 2).is_some() => None,
            Some(name) => lexicon.token(name, habits),
            None => literal(at).filter(|_| !is_an_index),
        }
    }
}
