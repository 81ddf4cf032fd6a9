//! How the samples assign to a variable.
//!
//! There are two readings. One starts from a literal, and suits any syntax. The other starts from a
//! usual sign such as `=`, and can tell a variable's first mention from its later ones.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use super::Evidence;
use super::sample::Sample;
use super::shapes::{by_frequency, is_a_statement};
use super::token::Kind;
use crate::dialect::Key;
use crate::probe::search::{Choice, cheapest};
use crate::probe::spellings::marks;

/// The most tokens in a tree's node for an assignment of a literal.
pub const LONGEST_NODE: usize = 60;
/// The most words in a row that may be keywords and then a name.
const MOST_WORDS: usize = 3;
/// No assignment has one of these words in it.
pub const NOT_ASSIGNING: [&str; 17] = [
    "for",
    "do",
    "else",
    "while",
    "if",
    "output",
    "input",
    "plus",
    "minus",
    "times",
    "divide",
    "remainder",
    "less",
    "less-or-equal",
    "greater",
    "greater-or-equal",
    "not-equal",
];

/// A statement that starts with a variable, or with keywords and then one.
pub struct Mention {
    pub name: String,
    /// Its template, without what ends it. It has a `{value}` unless it only declares.
    pub template: String,
    pub ends_with_a_semicolon: bool,
    /// The place of its first token.
    pub start: usize,
}

impl Evidence {
    /// The likeliest assignments.
    pub(in crate::probe) fn assignments(&self) -> &[Choice] {
        self.assignments.get_or_init(|| {
            let all = self.seen_to_run.assignment.clone().into_iter();
            let with_variables = |choice: Choice| self.layout(&choice).with_variables(choice);
            let all = cheapest(all.chain(self.assignments_in(&self.whole)));
            all.into_iter().flat_map(with_variables).collect()
        })
    }

    /// What `samples` suggest, the likeliest first.
    pub(super) fn assignments_in(&self, samples: &[Sample]) -> Vec<Choice> {
        let (first, later): (Vec<_>, Vec<_>) = samples.iter().map(|it| self.mentions(it)).unzip();
        let commonest = |mentions: Vec<Vec<Mention>>| {
            let templates = mentions.into_iter().flatten().map(|it| it.template);
            by_frequency(templates.filter(|it| it.contains("{value}"))).into_iter().next()
        };
        let usual =
            commonest(later).or(commonest(first)).map(|it| Choice::of(Key::Assign, &it, -7));
        cheapest(usual.into_iter().chain(self.ranked_by_names(samples)))
    }

    /// The first mention of each variable that is assigned to in `sample`, and the later ones.
    pub(super) fn mentions(&self, sample: &Sample) -> (Vec<Mention>, Vec<Mention>) {
        let all =
            Vec::from_iter((0..sample.tokens.len()).filter_map(|at| self.mention(sample, at)));
        let assigned = all.iter().filter(|it| it.template.contains("{value}"));
        let assigned = BTreeSet::from_iter(assigned.map(|it| it.name.clone()));
        let mut seen = BTreeSet::new();
        let of_variables = all.into_iter().filter(|it| assigned.contains(&it.name));
        of_variables.partition(|it| seen.insert(it.name.clone()))
    }

    fn mention(&self, sample: &Sample, start: usize) -> Option<Mention> {
        let (tokens, is_among) =
            (&sample.tokens, |slots, at| self.spellings.is_among(slots, sample.text(at)));
        let is_first = tokens[start].starts_a_line
            || [";", "{"].contains(&sample.text(start - 1))
            || is_among(&["then", "do", "else"], start - 1);
        let line = (start + 1..tokens.len()).find(|&at| tokens[at].starts_a_line);
        let line = start..line.unwrap_or(tokens.len());
        let words = line.clone().take_while(|&at| tokens[at].kind == Kind::Word);
        let name = words.last().filter(|name| is_first && name - start < MOST_WORDS)?;
        if (start..=name).any(|at| is_among(&NOT_ASSIGNING, at) || is_among(&["then"], at)) {
            return None;
        }
        // A type may follow the name.
        let sign = name + if sample.text(name + 1) == ":" { 3 } else { 1 };
        let has_a_value = line.contains(&sign) && is_among(&["becomes"], sign);
        let is_bare = sign > start + 1 && (sign == line.end || sample.text(sign) == ";");
        let end = (has_a_value || is_bare).then_some(sign + usize::from(has_a_value))?;
        let template = sample.template(start..end.min(line.end), &[(name..name + 1, "name")])?;
        let template = match template.strip_suffix(sample.text(sign)).filter(|_| has_a_value) {
            Some(target) => format!("{} {} {{value}}", target.trim_end(), sample.text(sign)),
            None => template,
        };
        let ends_with_a_semicolon = (end..line.end).any(|at| sample.text(at) == ";");
        Some(Mention { name: sample.text(name).to_owned(), template, ends_with_a_semicolon, start })
    }

    /// A keyword is the same each time, and a variable is not, so the best template is the one in
    /// which most names are seen, among those with a usual sign if there are any. An index, a call
    /// and `+=` have a name and a literal too, so their sign does not count.
    fn ranked_by_names(&self, samples: &[Sample]) -> impl Iterator<Item = Choice> {
        let mut names = BTreeMap::<_, BTreeSet<_>>::new();
        for (choice, name) in samples.iter().flat_map(|sample| of_literals(sample, self)) {
            names.entry(choice.changes).or_default().insert(name);
        }
        let templates = Vec::from_iter(names.keys().map(|changes| changes[0].1.clone()));
        names.retain(|changes, _| !has_a_modifier(&changes[0].1, &templates));
        let mut found: Vec<_> = names.into_iter().collect();
        found.sort_by_key(|(changes, names)| {
            let template = &changes[0].1;
            let (before, _) = template.split_once("{value}").unwrap_or_default();
            let callee = before.trim_end().strip_suffix(['(', '[']).unwrap_or_default();
            let is_other = callee.ends_with(|c: char| c.is_alphanumeric() || c == '}')
                || ["+=", "-=", "*=", "{name}]"].iter().any(|it| before.contains(it));
            let has_a_sign =
                marks(template).iter().any(|it| self.spellings.is_among(&["becomes"], it));
            (is_other || !has_a_sign, Reverse((names.len(), !is_other, template.len())))
        });
        found.into_iter().zip([-6, -2, 1, 3]).map(|((changes, _), cost)| Choice { changes, cost })
    }
}

/// Whether `template` is one of the `others` after a word such as `final`, which can only forbid
/// something. Before a name, a word is a type or a keyword.
pub fn has_a_modifier(template: &str, others: &[String]) -> bool {
    others.iter().any(|it| !it.starts_with("{name}") && template.ends_with(&format!(" {it}")))
}

/// Each place that looks like the assignment of a literal: its templates, and the name.
pub fn of_literals(sample: &Sample, evidence: &Evidence) -> Vec<(Choice, String)> {
    let (tokens, mut found) = (&sample.tokens, Vec::new());
    for value in (0..tokens.len()).filter(|&at| tokens[at].kind == Kind::Number) {
        let before = (value.saturating_sub(LONGEST_NODE / 2)..value).rev();
        let before =
            before.take_while(|&at| tokens[at].kind != Kind::Number && sample.text(at) != ";");
        // Prose has a number and then some words too, but seldom a word that it has elsewhere.
        let is_repeated =
            |at: &usize| tokens.iter().filter(|it| it.text == sample.text(*at)).count() > 1;
        let after = (value + 2..tokens.len().min(value + 4)).filter(is_repeated);
        let is_a_name = |at: &usize| tokens[*at].kind == Kind::Word && !sample.is_called(*at);
        for name in before.chain(after).filter(is_a_name) {
            let core = sample.balanced(name.min(value)..name.max(value) + 1);
            let with_keywords = |count: usize| {
                let start = core.start.checked_sub(count)?;
                let are_words = tokens[start..core.start].iter().all(|it| it.kind == Kind::Word);
                (count == 1 || are_words).then(|| sample.balanced(start..core.end))
            };
            let is_short = |range: &Range<usize>| {
                let on_one_line =
                    !tokens[range.start + 1..range.end].iter().any(|it| it.starts_a_line);
                let numbers = tokens[range.clone()].iter().filter(|it| it.kind == Kind::Number);
                let is_node = tokens[range.start].opens() && range.len() <= LONGEST_NODE;
                numbers.count() == 1 && (is_node || (on_one_line && range.len() <= 8))
            };
            let call = sample.node(core.clone());
            let extents = [sample.enclosing(core.clone()), call].into_iter();
            let extents = extents.chain((1..MOST_WORDS).rev().map(with_keywords));
            for range in extents.flatten().chain([core.clone()]).filter(is_short) {
                let before = range.start.checked_sub(1).map_or("", |at| sample.text(at));
                let is_a_guard = evidence.spellings.is_among(&["if", "while"], before);
                if !is_a_guard && is_a_statement(sample, range.clone(), evidence) {
                    let choice = assignment(sample, range, name, value, evidence);
                    found.extend(choice.map(|choice| (choice, tokens[name].text.clone())));
                }
            }
        }
    }
    found
}

fn assignment(
    sample: &Sample,
    range: Range<usize>,
    name: usize,
    value: usize,
    evidence: &Evidence,
) -> Option<Choice> {
    // In a tree, a literal has a node of its own, with a word in it.
    let has_a_word =
        |node: &Range<usize>| sample.tokens[node.clone()].iter().any(|it| it.kind == Kind::Word);
    let node = sample.node(value..value + 1).filter(|node| node.start > name && has_a_word(node));
    let holes = [(name..name + 1, "name"), (node.clone().unwrap_or(value..value + 1), "value")];
    let template = sample.template(range, &holes)?;
    let words = marks(&template);
    // In `n = n plus 1`, the variable is there twice, and the word between is an operator.
    let is_other = |word: &String| {
        evidence.spellings.is_among(&NOT_ASSIGNING, word)
            || word == "=="
            || word == sample.text(name)
    };
    if words.is_empty()
        || template.contains("'{value}'")
        || words.iter().any(is_other)
        || evidence.vocabulary.is_listed(sample.text(name))
    {
        return None;
    }
    let choice = Choice::of(Key::Assign, &template, 0);
    Some(match node {
        Some(node) => {
            choice.and(Key::Number, &sample.template(node, &[(value..value + 1, "value")])?)
        }
        None => choice,
    })
}
