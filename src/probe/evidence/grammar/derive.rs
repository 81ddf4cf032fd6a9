//! The shortest forms that the rules of a grammar derive. Each expression and each statement inside
//! one is left as a hole.

use std::cell::Cell;
use std::collections::{BTreeMap, BTreeSet};

use super::form::Form;
use super::habits::Habits;
use super::roles::Roles;
use super::rule::{Part, Rules, Symbol};
use crate::probe::search::Cost;

/// How many forms of a part are kept, and how long one may be.
const MOST_FORMS: usize = 60;
const LONGEST: usize = 24;
/// How often the rules are gone through. Each round may need the forms of the round before.
const ROUNDS: usize = 7;
/// How many pairs of forms are joined for one grammar. A parser of a small language needs far fewer.
const MOST_JOINS: usize = 400_000;
/// A symbol costs 1, so that the shortest form comes first.
const LATER_GUESS: Cost = 3;
const UNWANTED_WORD: Cost = 8;

/// A rule that is no expression.
pub struct Derived<'a> {
    pub name: &'a str,
    /// It chooses among statements, or starts with a rule that does.
    pub has_statements: bool,
    /// No other rule names it, so it may be that of a whole program.
    pub is_a_root: bool,
    pub forms: Vec<Form>,
}

/// Nothing, unless `rules` have statements. A hand-written parser may look at a token and then take
/// it, and so name it twice: for one of those, it `merges_repeats`.
pub fn derive<'a>(rules: &'a Rules, habits: &'a Habits, merges_repeats: bool) -> Vec<Derived<'a>> {
    let Roles { holes, statements } = Roles::of(rules, habits);
    let is_wanted = |(name, _): &(&String, &Part)| {
        !statements.is_empty() && holes.get(name.as_str()) != Some(&Symbol::Expression)
    };
    let mut derivation = Derivation {
        habits,
        merges_repeats,
        holes: &holes,
        forms: BTreeMap::new(),
        joins: Cell::new(0),
    };
    for (name, part) in (0..ROUNDS).flat_map(|_| rules).filter(is_wanted) {
        let ways = derivation.ways(part).into_iter().map(|it| Way { has_returned: false, ..it });
        let forms = shortest(ways.collect()).into_iter().map(|it| it.form).collect();
        if derivation.joins.get() > MOST_JOINS {
            break;
        }
        derivation.forms.insert(name, forms);
    }
    let others = |(name, part): (&'a String, &'a Part)| {
        part.rules().into_iter().filter(move |other| other != name)
    };
    let named = BTreeSet::from_iter(rules.iter().flat_map(others));
    let derived = |(name, forms)| {
        let (has_statements, is_a_root) = (statements.contains(name), !named.contains(name));
        Derived { name, has_statements, is_a_root, forms }
    };
    derivation.forms.into_iter().map(derived).collect()
}

/// One way through a part of a rule.
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Way {
    form: Form,
    /// Nothing more of the rule follows.
    has_returned: bool,
}

impl From<Form> for Way {
    fn from(form: Form) -> Way {
        Way { form, has_returned: false }
    }
}

struct Derivation<'a, 'r> {
    habits: &'a Habits,
    merges_repeats: bool,
    holes: &'a BTreeMap<&'r str, Symbol>,
    /// Those that are known so far.
    forms: BTreeMap<&'r str, Vec<Form>>,
    joins: Cell<usize>,
}

impl Derivation<'_, '_> {
    fn ways(&self, part: &Part) -> Vec<Way> {
        match part {
            _ if self.joins.get() > MOST_JOINS => Vec::new(),
            Part::Symbol(symbol) => {
                let is_unwanted =
                    matches!(symbol, Symbol::Token(it) if self.habits.unwanted.has(it));
                let cost = if is_unwanted { UNWANTED_WORD } else { 1 };
                vec![Form { cost, symbols: vec![symbol.clone()] }.into()]
            }
            Part::Return => vec![Way { has_returned: true, ..Way::default() }],
            Part::Rule(name) => match self.holes.get(name.as_str()) {
                Some(hole) => self.ways(&Part::Symbol(hole.clone())),
                None => self.forms.get(name.as_str()).map_or(Vec::new(), |it| inside_another(it)),
            },
            Part::Either(parts) => shortest(parts.iter().flat_map(|it| self.ways(it)).collect()),
            Part::Ranked(parts) => {
                let ranked = |(part, rank): (&Part, Cost)| {
                    let mut ways = self.ways(part);
                    ways.iter_mut().for_each(|it| it.form.cost += rank * LATER_GUESS);
                    ways
                };
                shortest(parts.iter().zip(0..).flat_map(ranked).collect())
            }
            Part::Row(parts) => parts.iter().fold(vec![Way::default()], |ways, part| {
                let next = self.ways(part);
                if next == [Way::default()] {
                    return ways;
                }
                let longer = |way: Way| match way.has_returned {
                    true => vec![way],
                    false => next.iter().filter_map(|it| self.joined(&way.form, it)).collect(),
                };
                shortest(ways.into_iter().flat_map(longer).collect())
            }),
        }
    }

    fn joined(&self, first: &Form, Way { form: second, has_returned }: &Way) -> Option<Way> {
        self.joins.set(self.joins.get() + 1);
        let last = first.symbols.last().filter(|it| self.merges_repeats || **it == Symbol::Body);
        let is_a_repeat = last.is_some() && last == second.symbols.first();
        let mut symbols = [&first.symbols[..], &second.symbols[is_a_repeat.into()..]].concat();
        // A statement may spell out the comparison that is its guard.
        let compares = |three: &[Symbol]| {
            matches!(three, [Symbol::Expression, Symbol::Token(sign), Symbol::Expression]
                if sign.contains(['<', '>']))
        };
        if let Some(at) = symbols.windows(3).position(compares) {
            symbols.drain(at..at + 2);
        }
        let form = Form { cost: first.cost + second.cost - Cost::from(is_a_repeat), symbols };
        (form.symbols.len() <= LONGEST).then_some(Way { form, has_returned: *has_returned })
    }
}

/// The ways through a rule with these `forms`, for one that names it. A rule that may be just a
/// statement is a body there, and only its forms with one statement are of use.
fn inside_another(forms: &[Form]) -> Vec<Way> {
    let has_one = |form: &Form| form.holes() == [&Symbol::Body];
    let is_a_body = forms.iter().any(|it| has_one(it) && it.symbols.len() <= 2);
    forms.iter().filter(|it| !is_a_body || has_one(it)).cloned().map(Way::from).collect()
}

/// The cheapest of `ways`, without repeats. Those that start alike take turns with the others, so
/// that the variants of one statement do not crowd out another.
fn shortest(mut ways: Vec<Way>) -> Vec<Way> {
    ways.sort();
    let (mut seen, mut counts) = (BTreeSet::new(), BTreeMap::<_, usize>::new());
    ways.retain(|it| seen.insert((it.form.symbols.clone(), it.has_returned)));
    if ways.len() > MOST_FORMS {
        ways.sort_by_cached_key(|Way { form, .. }| {
            let bodies = form.symbols.iter().filter(|it| **it == Symbol::Body).count();
            let count = counts.entry((form.symbols.first().cloned(), bodies));
            *count.and_modify(|count| *count += 1).or_default()
        });
        ways.truncate(MOST_FORMS);
        ways.sort();
    }
    ways
}
