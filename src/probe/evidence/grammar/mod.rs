//! The grammar that an interpreter comes with, as candidates for its dialect.
//!
//! 1. `code` cuts source into lexemes. `lexer` finds the names of tokens beside their spellings
//!    there, and `lexicon` decides between those.
//! 2. The rules come from a grammar that is written out (`definitions`, `generators`, `written`), or from the
//!    functions of a parser (`outline`, `mentions`, `handwritten`).
//! 3. `roles` tells the rules for expressions and statements, and `derive` the shortest forms of each.
//! 4. `statements` and `programs` make templates of those.
//!
//! All of this is rough, and may be: only an experiment can put a template into an adapter.

mod code;
mod definitions;
mod derive;
mod form;
mod generators;
mod habits;
mod handwritten;
mod lexer;
mod lexicon;
mod mentions;
mod outline;
mod programs;
mod roles;
mod rule;
mod statements;
#[cfg(test)]
mod tests;
mod written;

use code::Line;
use habits::Habits;
pub use lexicon::Lexicon;
use rule::Rules;

use super::Vocabulary;
use super::files::{File, Kind};
use crate::dialect::Key;
use crate::files::Diagnostic;
use crate::probe::search::{Choice, Cost, cheapest, from_cost};
use crate::probe::spellings::{Spellings, map_words};

/// The extensions of source that is all grammar, and is not for one of the `generators`.
const OTHER_GRAMMARS: [&str; 7] = ["bnf", "ebnf", "lark", "peg", "grammar", "ohm", "cf"];
/// A file with more rules than this is no parser of a small language.
const MOST_RULES: usize = 250;
/// How many candidates for a key are given.
const MOST_CHOICES: usize = 5;
/// What the likeliest of them costs, and how much more each later one does at least.
const IN_A_GRAMMAR: Cost = -4;
const LATER: Cost = 2;
/// A manual or a comment may be out of date, and the code cannot be.
const IN_PROSE: Cost = 1;
/// What it costs for a word to be as the grammar has it, if it has been seen in another case.
const AS_WRITTEN: Cost = 3;

#[derive(Clone, Copy)]
struct Reader<'a> {
    lexicon: &'a Lexicon,
    habits: &'a Habits,
}

pub struct Grammar {
    /// The first key of each is the one that it is for.
    choices: Vec<Choice>,
}

impl Grammar {
    /// Each of `files` may have a grammar of its own, and they have one lexicon between them.
    pub(super) fn read(
        files: &[File],
        spellings: &Spellings,
    ) -> Result<(Grammar, Lexicon), Diagnostic> {
        let is_by_hand = |file: &&File| file.kind != Kind::Built;
        let lines = |file: &File| match file.kind {
            Kind::Source => code::lines(&file.text),
            _ => Vec::new(),
        };
        let files = Vec::from_iter(files.iter().filter(is_by_hand).map(|it| (it, lines(it))));
        let (habits, mut lexicon) = (&Habits::read()?, Lexicon::default());
        // The rules for a parser generator have names and strings side by side too.
        for (file, lines) in files.iter().filter(|(it, _)| !it.text.contains("%token")) {
            lexicon.add(&file.text, lines, habits);
        }
        let reader = Reader { lexicon: &lexicon, habits };
        let choices = files.iter().flat_map(|(file, lines)| reader.file(file, lines, spellings));
        Ok((Grammar { choices: choices.collect() }, lexicon))
    }

    /// The candidates for `key`, the likeliest first. A simple statement comes without its terminator.
    pub fn choices(&self, key: Key, vocabulary: &Vocabulary) -> Vec<Choice> {
        let in_each_case = |(choice, rank): (Choice, Cost)| {
            let choice = Choice { cost: IN_A_GRAMMAR + choice.cost.max(LATER * rank), ..choice };
            // A grammar may have the names of tokens, in capitals, for their words.
            let seen = choice.map(|text| map_words(text, |word| vocabulary.as_seen(word)));
            [seen, choice.dearer(AS_WRITTEN)]
        };
        let likeliest = of_key(&self.choices, key).into_iter().take(MOST_CHOICES);
        cheapest(likeliest.zip(0..).flat_map(in_each_case))
    }
}

impl Reader<'_> {
    fn file(self, file: &File, lines: &[Line], spellings: &Spellings) -> Vec<Choice> {
        let extension = file.path.extension().and_then(|it| it.to_str()).unwrap_or_default();
        let generated = generators::definitions(extension, &file.text);
        let is_for_a_generator = generated.is_some();
        let definitions = generated.unwrap_or_else(|| match file.kind {
            Kind::Source if !OTHER_GRAMMARS.contains(&extension) => {
                definitions::in_prose(&code::comments(&file.text))
            }
            _ => definitions::in_prose(&file.text),
        });
        let written = written::read(self, &definitions, is_for_a_generator);
        let written = self.choices(&written, false, spellings).into_iter();
        let written = written.map(|it| it.dearer(if is_for_a_generator { 0 } else { IN_PROSE }));
        let followed = handwritten::read(self, &code::joined(lines));
        written.chain(self.choices(&followed, true, spellings)).collect()
    }

    /// The candidates that `rules` give, if they have a loop.
    fn choices(self, rules: &Rules, is_handwritten: bool, spellings: &Spellings) -> Vec<Choice> {
        if rules.len() > MOST_RULES {
            return Vec::new();
        }
        let derived = derive::derive(rules, self.habits, is_handwritten);
        let forms = statements::forms(self, &derived);
        let mut found = statements::choices(self, &forms, spellings);
        if of_key(&found, Key::While).is_empty() {
            return Vec::new();
        }
        found.extend(from_cost(0, programs::choices(&derived, &forms, self.habits)));
        // The best of one file are not to wait for the variants of another.
        let ranked = |&key: &Key| of_key(&found, key).into_iter().zip(0..);
        Key::ALL.iter().flat_map(ranked).map(|(choice, rank)| choice.dearer(rank)).collect()
    }
}

/// Those of `choices` that are for `key`, the cheapest first.
fn of_key(choices: &[Choice], key: Key) -> Vec<Choice> {
    cheapest(choices.iter().filter(|it| it.changes[0].0 == key).cloned())
}
