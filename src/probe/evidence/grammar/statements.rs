//! Which construct each statement of a grammar is, going by its holes and then by its words.

use super::Reader;
use super::derive::Derived;
use super::form::Form;
use super::habits::parts;
use super::rule::Symbol::{Body, Expression, Name, Token};
use crate::dialect::Key;
use crate::probe::search::{Choice, Cost};
use crate::probe::spellings::{Spellings, marks};

/// What it costs for a form not to have a usual word of its construct.
pub const UNKNOWN_WORD: Cost = 5;
const SUPPLIED_WORD: Cost = 2;
/// What it costs to suppose that an output takes only a variable.
const ONLY_A_NAME: Cost = 2;
const WITH_A_WORD: [&str; 5] = ["while", "until", "if", "input", "output"];

/// The forms of `rules` that may be whole statements, the cheapest first.
pub fn forms(reader: Reader, rules: &[Derived]) -> Vec<Form> {
    let chosen = rules.iter().filter(|it| it.has_statements).flat_map(|it| it.forms.clone());
    let named = rules.iter().flat_map(|it| by_its_name(reader, it));
    let mut forms = Vec::from_iter(chosen.chain(named).filter(Form::is_balanced));
    forms.sort();
    forms
}

/// The forms of `rule`, if it is named after a statement. The rule that leads to it may have taken
/// the keyword in some way that was not understood, so one is supplied where it is missing.
fn by_its_name(reader: Reader, rule: &Derived) -> Vec<Form> {
    let is_a_keyword = |it: &String| ["while", "if", "print"].contains(&it.as_str());
    let Some(word) = parts(rule.name).into_iter().find(is_a_keyword) else { return Vec::new() };
    let word = reader.lexicon.spellings(&word).into_iter().next().unwrap_or(word);
    let with_word = |form: &Form| match form.symbols.first() {
        Some(Token(first)) if first.contains(char::is_alphabetic) => form.clone(),
        _ => Form {
            cost: form.cost + SUPPLIED_WORD,
            symbols: [&[Token(word.clone())], &form.symbols[..]].concat(),
        },
    };
    rule.forms.iter().map(with_word).collect()
}

/// The candidates that the statements `forms` give, in their order. The first key of each is the one that it is for.
/// An assignment comes with what ends it, as its `separator`.
pub fn choices(reader: Reader, forms: &[Form], spellings: &Spellings) -> Vec<Choice> {
    let is_of_use = |form: &&Form| {
        !form.tokens().any(|word| reader.habits.unwanted.has(word))
            && !form.template(&[]).contains("{ }")
            && !form.symbols.starts_with(&[Body])
    };
    let forms = forms.iter().filter(is_of_use);
    let mut bare = forms.clone().map(|it| it.split_off_ending().0);
    let block = bare.find(|it| it.holes() == [&Body] && !it.symbols.ends_with(&[Body]));
    let reading = Reading { reader, spellings, block };
    forms.flat_map(|it| reading.statement(it)).collect()
}

struct Reading<'a> {
    reader: Reader<'a>,
    spellings: &'a Spellings,
    /// The statement that only holds others.
    block: Option<Form>,
}

impl Reading<'_> {
    fn statement(&self, whole: &Form) -> Vec<Choice> {
        let (form, ending) = &whole.split_off_ending();
        let declares = form.tokens().any(|it| self.reader.habits.declaring.has(it));
        let found = match form.holes()[..] {
            [Expression, Body] => {
                let keys =
                    [(Key::While, "{body}"), (Key::Until, "{body}"), (Key::IfThen, "{then}")];
                return keys
                    .map(|(key, body)| self.compound(key, form, &["{guard}", body]))
                    .concat();
            }
            [Body, Expression] => {
                let looping = |key| self.choice(key, form, &["{body}", "{guard}"]);
                vec![looping(Key::DoWhile), looping(Key::RepeatUntil)]
            }
            [Expression, Body, Body] if has_two_bodies(form) => {
                return self.compound(Key::If, form, &["{guard}", "{then}", "{else}"]);
            }
            [Name, Expression] => {
                let assign = self.choice(Key::Assign, form, &["{name}", "{value}"]);
                let assign = assign.map(|it| it.and(Key::Separator, &ending.template(&[])));
                let assign = assign.map(|it| it.dearer(if declares { UNKNOWN_WORD } else { 0 }));
                vec![assign, self.declaration(whole, declares)]
            }
            [Name] if declares && !self.has(form, "input") => vec![self.declaration(whole, true)],
            [Name] => vec![
                self.choice(Key::Input, form, &["{name}"]),
                self.choice(Key::Output, form, &["{value}"]).map(|it| it.dearer(ONLY_A_NAME)),
                self.declaration(whole, false),
            ],
            [Expression] => vec![self.choice(Key::Output, form, &["{value}"])],
            [] if self.has(form, "skip") => vec![self.choice(Key::Skip, form, &[])],
            _ => Vec::new(),
        };
        found.into_iter().flatten().collect()
    }

    /// Whether `form` has one of the usual words of `slot`, or a token that the lexer calls so.
    fn has(&self, form: &Form, slot: &str) -> bool {
        let is_one = |token: &str| {
            let mut names = self.spellings.words(slot).iter();
            self.spellings.is_among(&[slot], token)
                || self.spellings.builds_on(slot, token)
                || names
                    .any(|name| self.reader.lexicon.spelling(name).is_some_and(|it| it == token))
        };
        form.tokens().any(is_one)
    }

    /// `form` as the construct `key`, unless it has the word of another, or none at all.
    fn choice(&self, key: Key, form: &Form, fillings: &[&str]) -> Option<Choice> {
        let slot = match key {
            Key::Assign => "becomes",
            Key::IfThen => "if",
            Key::DoWhile => "while",
            Key::RepeatUntil => "until",
            _ => key.name(),
        };
        let template = form.template(fillings);
        let cost = match self.has(form, slot) {
            true => 0,
            false if WITH_A_WORD.iter().any(|other| self.has(form, other)) => return None,
            false => UNKNOWN_WORD,
        };
        (!marks(&template).is_empty()).then(|| Choice::of(key, &template, cost))
    }

    /// If nothing closes its last body, it is also offered with the block round each body.
    fn compound(&self, key: Key, form: &Form, fillings: &[&str]) -> Vec<Choice> {
        let in_block = |block: &Form| {
            let part = |it| if it == Body { block.symbols.clone() } else { vec![it] };
            form.with(Vec::from_iter(form.symbols.iter().cloned().flat_map(part)))
        };
        let closed = self.block.iter().filter(|_| form.symbols.ends_with(&[Body])).map(in_block);
        closed.chain([form.clone()]).filter_map(|it| self.choice(key, &it, fillings)).collect()
    }

    /// `form` as a declaration, if it has a keyword before its name, or a type after that.
    fn declaration(&self, form: &Form, has_a_usual_word: bool) -> Option<Choice> {
        let may_be_one = (!form.symbols.starts_with(&[Name]) || form.has_at(1, &[":"]))
            && !self.has(form, "input")
            && !self.has(form, "output");
        let cost = if has_a_usual_word { 0 } else { UNKNOWN_WORD };
        may_be_one.then(|| Choice::of(Key::Declaration, form.template(&["{name}"]).trim(), cost))
    }
}

/// Whether more than a separator stands between the two bodies of `form`.
fn has_two_bodies(form: &Form) -> bool {
    let between = form.with(form.symbols.split(|it| *it == Body).nth(1).unwrap_or_default());
    between.tokens().any(|it| ![";", ",", ".", "\n"].contains(&it))
}
