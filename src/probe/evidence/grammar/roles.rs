//! Which rules of a grammar are expressions and which are statements, going by what they can start
//! with and by their names.

use std::collections::{BTreeMap, BTreeSet};

use super::habits::{Habits, parts};
use super::rule::{Part, Rules, Symbol};

/// With so many words to start with, a rule chooses among statements.
const FEWEST_STARTS: usize = 3;

pub struct Roles<'a> {
    /// The rules that are left as one symbol.
    pub holes: BTreeMap<&'a str, Symbol>,
    /// The rules that choose among statements, or start with one that does.
    pub statements: BTreeSet<&'a str>,
}

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
enum Start<'a> {
    Symbol(&'a Symbol),
    Rule(&'a str),
    Nothing,
}

/// What each rule can start with.
struct Starts<'a>(BTreeMap<&'a str, BTreeSet<Start<'a>>>);

impl<'a> Roles<'a> {
    pub fn of(rules: &'a Rules, habits: &Habits) -> Roles<'a> {
        let names = || rules.keys().map(String::as_str);
        let is_named_so = |name: &str| habits.statement.is_anywhere_in(name);
        let starts = Starts::of(rules, &BTreeMap::new());
        let is_an_expression = |name: &&str| {
            let has = |symbol| starts.0[name].contains(&Start::Symbol(symbol));
            let words = starts.words(name);
            let has_a_value = has(&Symbol::Number) || has(&Symbol::Expression);
            (has_a_value
                || (habits.expression.is_anywhere_in(name)
                    && ["if", "else", "end"].iter().all(|it| !words.contains(*it))))
                && !words.contains("while")
                && !parts(name).iter().any(|it| it == "while")
                && !starts.rules(name).chain([*name]).any(is_named_so)
        };
        let expressions = names().filter(is_an_expression);
        let mut holes = BTreeMap::from_iter(expressions.map(|it| (it, Symbol::Expression)));

        let starts = Starts::of(rules, &holes);
        let chooses = |name: &&str| {
            let words = starts.words(name);
            let has_a_name = starts.0[name].contains(&Start::Symbol(&Symbol::Name));
            let others = starts.rules(name).filter(|it| is_named_so(it)).count();
            (words.len() + usize::from(has_a_name)).max(others) >= FEWEST_STARTS
                && (words.contains("if") || !words.contains("else"))
                && !holes.contains_key(name)
                && is_recursive(rules, name)
        };
        let mut hubs = Vec::from_iter(names().filter(|it| habits.is_the_statement(it)));
        let mut statements = BTreeSet::from_iter(names().filter(chooses));
        // A row of statements starts with one, and only that one is the hole.
        let is_innermost = |name: &&str| {
            let is_inside =
                |it: &str| statements.contains(it) && starts.rules(it).all(|it| it != *name);
            !starts.rules(name).any(is_inside)
        };
        hubs.retain(|it| is_recursive(rules, it));
        if hubs.is_empty() {
            hubs.extend(statements.iter().copied().filter(is_innermost));
        }
        statements.extend(&hubs);
        holes.extend(hubs.into_iter().map(|it| (it, Symbol::Body)));
        Roles { holes, statements }
    }
}

impl<'a> Starts<'a> {
    /// Without looking into `holes`.
    fn of(rules: &'a Rules, holes: &BTreeMap<&str, Symbol>) -> Starts<'a> {
        let mut starts = Starts(rules.keys().map(|it| (it.as_str(), BTreeSet::new())).collect());
        let mut has_grown = true;
        while std::mem::take(&mut has_grown) {
            for (name, part) in rules.iter().filter(|(it, _)| !holes.contains_key(it.as_str())) {
                let found = starts.of_part(part);
                has_grown |= starts.0.insert(name, found.clone()) != Some(found);
            }
        }
        starts
    }

    fn of_part(&self, part: &'a Part) -> BTreeSet<Start<'a>> {
        match part {
            Part::Symbol(symbol) => [Start::Symbol(symbol)].into(),
            Part::Return => [Start::Nothing].into(),
            Part::Rule(name) => {
                let known = self.0.get(name.as_str()).into_iter().flatten().cloned();
                known.chain([Start::Rule(name)]).collect()
            }
            Part::Either(parts) | Part::Ranked(parts) => {
                parts.iter().flat_map(|it| self.of_part(it)).collect()
            }
            Part::Row(parts) => parts.iter().fold([Start::Nothing].into(), |mut starts, part| {
                if starts.remove(&Start::Nothing) {
                    starts.extend(self.of_part(part));
                }
                starts
            }),
        }
    }

    /// In lower case.
    fn words(&self, name: &str) -> BTreeSet<String> {
        let word = |start: &Start| match start {
            Start::Symbol(Symbol::Token(it)) if it.contains(char::is_alphabetic) => {
                Some(it.to_lowercase())
            }
            _ => None,
        };
        self.0[name].iter().filter_map(word).collect()
    }

    fn rules(&self, name: &str) -> impl Iterator<Item = &'a str> {
        self.0[name]
            .iter()
            .filter_map(|it| if let Start::Rule(rule) = it { Some(*rule) } else { None })
    }
}

fn is_recursive(rules: &Rules, name: &str) -> bool {
    let (mut seen, mut open) = (BTreeSet::new(), vec![name]);
    while let Some(part) = open.pop().and_then(|it| rules.get(it)) {
        open.extend(part.rules().into_iter().filter(|it| seen.insert(*it)));
    }
    seen.contains(name)
}
