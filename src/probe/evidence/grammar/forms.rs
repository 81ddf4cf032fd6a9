//! The shortest things that the rules of a grammar derive, with each expression and each statement
//! inside them left as one symbol.

use std::collections::{BTreeMap, BTreeSet};

use super::habits::Habits;
use super::roles::Roles;
use super::{Part, Rules, Symbol};
use crate::probe::search::Cost;

/// How many forms of a part are kept, and how long one may be.
const MOST_FORMS: usize = 60;
const LONGEST: usize = 24;
/// How often the rules are gone through. A form of a rule is found in the round after its parts'.
const ROUNDS: usize = 7;
const SECOND_SPELLING: Cost = 3;
const UNWANTED_WORD: Cost = 8;

#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Form {
    pub cost: Cost,
    pub symbols: Vec<Symbol>,
    /// The function has returned, so that nothing more of it follows.
    has_returned: bool,
}

impl Form {
    pub fn count(&self, symbol: &Symbol) -> usize {
        self.symbols.iter().filter(|it| *it == symbol).count()
    }
}

/// A rule that is no expression, with its forms.
pub struct Derived<'a> {
    pub name: &'a str,
    /// It chooses among statements, or starts with a rule that does.
    pub has_statements: bool,
    /// No other rule names it, so it may be that of a whole program.
    pub is_a_root: bool,
    pub forms: Vec<Form>,
}

/// The rules of a grammar that has statements. A hand-written parser may look at a token and then
/// take it, and so name it twice: for one of those, it `merges_repeats`.
pub fn derive<'a>(rules: &'a Rules, habits: &'a Habits, merges_repeats: bool) -> Vec<Derived<'a>> {
    let Roles { holes, statements } = Roles::of(rules, habits);
    if statements.is_empty() {
        return Vec::new();
    }
    let mut derivation = Derivation { habits, merges_repeats, holes, forms: BTreeMap::new() };
    for _ in 0..ROUNDS {
        for (name, part) in rules {
            if derivation.holes.get(name.as_str()) != Some(&Symbol::Expression) {
                let forms = derivation.forms_of(part).into_iter();
                let forms = shortest(forms.map(|it| Form { has_returned: false, ..it }).collect());
                derivation.forms.insert(name, forms);
            }
        }
    }
    let others = |(name, part): (&'a String, &'a Part)| {
        part.rules().into_iter().filter(move |it| it != name)
    };
    let named = BTreeSet::from_iter(rules.iter().flat_map(others));
    let derived = |(name, forms)| Derived {
        name,
        has_statements: statements.contains(name),
        is_a_root: !named.contains(name),
        forms,
    };
    derivation.forms.into_iter().map(derived).collect()
}

struct Derivation<'a> {
    habits: &'a Habits,
    merges_repeats: bool,
    holes: BTreeMap<&'a str, Symbol>,
    /// Those that are known so far.
    forms: BTreeMap<&'a str, Vec<Form>>,
}

impl Derivation<'_> {
    fn forms_of(&self, part: &Part) -> Vec<Form> {
        match part {
            Part::Symbol(symbol) => {
                let is_unwanted =
                    matches!(symbol, Symbol::Token(word) if self.habits.unwanted.has(word));
                let cost = if is_unwanted { UNWANTED_WORD } else { 1 };
                vec![Form { cost, symbols: vec![symbol.clone()], has_returned: false }]
            }
            Part::Return => vec![Form { has_returned: true, ..Form::default() }],
            Part::Rule(name) => match self.holes.get(name.as_str()) {
                Some(hole) => self.forms_of(&Part::Symbol(hole.clone())),
                None => as_a_part(self.forms.get(name.as_str()).cloned().unwrap_or_default()),
            },
            Part::Either(parts) => {
                shortest(parts.iter().flat_map(|it| self.forms_of(it)).collect())
            }
            Part::Ranked(parts) => {
                let ranked = |(part, rank): (&Part, Cost)| {
                    self.forms_of(part)
                        .into_iter()
                        .map(move |it| Form { cost: it.cost + rank * SECOND_SPELLING, ..it })
                };
                shortest(parts.iter().zip(0..).flat_map(ranked).collect())
            }
            Part::Row(parts) => parts.iter().fold(vec![Form::default()], |forms, part| {
                let next = self.forms_of(part);
                if next == [Form::default()] {
                    return forms;
                }
                let longer = |form: Form| match form.has_returned {
                    true => vec![form],
                    false => next.iter().filter_map(|it| self.joined(&form, it)).collect(),
                };
                shortest(forms.into_iter().flat_map(longer).collect())
            }),
        }
    }

    fn joined(&self, first: &Form, second: &Form) -> Option<Form> {
        let last = first.symbols.last().filter(|it| self.merges_repeats || **it == Symbol::Body);
        let is_a_repeat = last.is_some() && last == second.symbols.first();
        let mut symbols = [&first.symbols[..], &second.symbols[is_a_repeat.into()..]].concat();
        // A statement may spell out the comparison that is its guard.
        let compares = |three: &[Symbol]| matches!(three, [Symbol::Expression, Symbol::Token(sign), Symbol::Expression] if sign.contains(['<', '>']));
        if let Some(at) = symbols.windows(3).position(compares) {
            symbols.drain(at..at + 2);
        }
        let cost = first.cost + second.cost - Cost::from(is_a_repeat);
        (symbols.len() <= LONGEST).then_some(Form {
            cost,
            symbols,
            has_returned: second.has_returned,
        })
    }
}

/// What a rule with these `forms` is inside another. One that may be just a statement is a body,
/// and then only its forms with one statement are of use.
fn as_a_part(mut forms: Vec<Form>) -> Vec<Form> {
    let is_a_body = |it: &Form| {
        it.count(&Symbol::Body) == 1
            && it.symbols.iter().all(|it| matches!(it, Symbol::Body | Symbol::Token(_)))
    };
    if forms.iter().any(|it| is_a_body(it) && it.symbols.len() <= 2) {
        forms.retain(is_a_body);
    }
    forms
}

/// The cheapest of `forms`, without repeats. Those that start alike take turns with the others, so
/// that the variants of one statement do not crowd out another.
fn shortest(mut forms: Vec<Form>) -> Vec<Form> {
    forms.sort();
    let (mut seen, mut counts) = (BTreeSet::new(), BTreeMap::<_, usize>::new());
    forms.retain(|it| seen.insert((it.symbols.clone(), it.has_returned)));
    if forms.len() > MOST_FORMS {
        forms.sort_by_cached_key(|it| {
            let kind = (it.symbols.first().cloned(), it.count(&Symbol::Body));
            *counts.entry(kind).and_modify(|count| *count += 1).or_default()
        });
        forms.truncate(MOST_FORMS);
        forms.sort();
    }
    forms
}
