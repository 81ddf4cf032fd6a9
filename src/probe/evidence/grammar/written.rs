//! The rules of a grammar that is written out, in any of the usual notations.

use std::collections::BTreeSet;

use super::Reader;
use super::code::{Lexeme, is_at};
use super::definitions::Definition;
use super::rule::{NOTHING, Part, Rules, Symbol, rules};

const BRACKETS: [(&str, &str); 3] = [("(", ")"), ("[", "]"), ("{", "}")];
/// Brackets that are nested more deeply than this are left out.
const DEEPEST: usize = 6;
/// A grammar with so many strings has quotes round all its tokens.
const FEWEST_STRINGS: usize = 4;

/// A grammar `for_a_generator` has no token that is a bare mark.
pub fn read(reader: Reader, definitions: &[Definition], for_a_generator: bool) -> Rules {
    let names = |is_wanted: fn(&[Lexeme]) -> bool| {
        let wanted = definitions.iter().filter(|(_, body)| is_wanted(body));
        wanted.map(|(name, _)| name.as_str()).collect()
    };
    let strings = definitions.iter().flat_map(|(_, body)| body).filter_map(Lexeme::text);
    let notation = Notation {
        reader,
        rules: names(|_| true),
        keywords: names(|body| matches!(body, [Lexeme::Text(_)])),
        is_strict: for_a_generator || strings.count() >= FEWEST_STRINGS,
    };
    rules(definitions.iter().map(|(name, body)| (name.as_str(), notation.either(body, DEEPEST))))
}

struct Notation<'a> {
    reader: Reader<'a>,
    rules: BTreeSet<&'a str>,
    /// The rules that are just one token.
    keywords: BTreeSet<&'a str>,
    /// Its tokens are quoted or named, so a bare mark is a part of the notation.
    is_strict: bool,
}

impl Notation<'_> {
    fn either(&self, mut lexemes: &[Lexeme], depth: usize) -> Part {
        let (mut alternatives, mut row) = (Vec::new(), Vec::new());
        while let Some(first) = lexemes.first().filter(|_| depth > 0) {
            let (item, rest) = lexemes.split_at(first_length(lexemes));
            let is_repeated = self.starts_with_a_repeat(rest);
            lexemes = &rest[usize::from(is_repeated)..];
            if first.is(&["|"]) {
                alternatives.push(Part::Row(std::mem::take(&mut row)));
                continue;
            }
            let part = match item {
                [open, inside @ .., close] => self.group([open, close], inside, is_repeated, depth),
                _ => self.part(first),
            };
            row.push(if is_repeated && !rest[0].is(&["+"]) { part.optional() } else { part });
        }
        alternatives.push(Part::Row(row));
        Part::Either(alternatives)
    }

    /// Where tokens have no quotes, `a * b` is a product.
    fn starts_with_a_repeat(&self, lexemes: &[Lexeme]) -> bool {
        is_at(lexemes, 0, &["*", "?", "+"])
            && (self.is_strict || lexemes.get(1).and_then(Lexeme::word).is_none())
    }

    /// Where tokens have no quotes, brackets may be the language's or the notation's.
    fn group(
        &self,
        ends: [&Lexeme; 2],
        inside: &[Lexeme],
        is_repeated: bool,
        depth: usize,
    ) -> Part {
        // A pattern such as `[\r\n]` has the brackets of an optional part.
        let breaks_a_line = |two: &[Lexeme]| two[0].is(&["\\"]) && two[1].word() == Some("n");
        if ends[0].is(&["["]) && inside.windows(2).any(breaks_a_line) {
            return Part::token("\n");
        }
        let ([open, close], part) = (ends, self.either(inside, depth - 1));
        let meant = if open.is(&["("]) { part.clone() } else { part.clone().optional() };
        match self.is_strict || is_repeated || inside.iter().any(|it| it.is(&["|"])) {
            true => meant,
            false => Part::Ranked(vec![self.part(open).then(part).then(self.part(close)), meant]),
        }
    }

    fn part(&self, lexeme: &Lexeme) -> Part {
        match lexeme {
            // A pattern may stand where other grammars name a token.
            Lexeme::Text(text) if text.contains("a-z") => Part::Symbol(Symbol::Name),
            Lexeme::Text(text) if text.contains("0-9") => Part::Symbol(Symbol::Number),
            Lexeme::Text(text) => {
                Part::token(text.trim_matches([' ', '\'', '"']).replace("\\n", "\n"))
            }
            Lexeme::Mark(_) if self.is_strict => NOTHING,
            Lexeme::Mark(mark) => Part::token(mark),
            Lexeme::Word(name) => self.named(name),
        }
    }

    fn named(&self, name: &str) -> Part {
        let Reader { lexicon, habits } = self.reader;
        // A textbook writes `if b then S1 else S2`.
        let plain = name.trim_end_matches(|c: char| c.is_ascii_digit() || c == '\'');
        match [name, plain].into_iter().find(|it| self.rules.contains(it)) {
            Some(rule) if self.keywords.contains(rule) => Part::Rule(rule.to_owned()),
            // A rule for names or numbers would spell out their letters.
            Some(rule) if habits.variable.has(rule) => Part::Symbol(Symbol::Name),
            Some(rule) if habits.number.has(rule) => Part::Symbol(Symbol::Number),
            Some(rule) => Part::Rule(rule.to_owned()),
            // `bool` may stand for any condition, but not where the lexer spells it, as a type.
            None if habits.expression.is_anywhere_in(name) && lexicon.spelling(name).is_none() => {
                Part::Symbol(Symbol::Expression)
            }
            None if ["x", "v"].contains(&name) => Part::Symbol(Symbol::Name),
            None if name == "n" => Part::Symbol(Symbol::Number),
            None => lexicon.token(name, habits).unwrap_or_else(|| Part::token(name)),
        }
    }
}

/// How many of `lexemes` the first thing takes up: one, or a pair of brackets with all inside them.
pub fn first_length(lexemes: &[Lexeme]) -> usize {
    let Some((open, close)) = BRACKETS.into_iter().find(|(open, _)| lexemes[0].is(&[open])) else {
        return 1;
    };
    let mut depth = 0;
    let end = lexemes.iter().position(|it| {
        depth += i32::from(it.is(&[open])) - i32::from(it.is(&[close]));
        depth == 0
    });
    end.unwrap_or(0) + 1
}
