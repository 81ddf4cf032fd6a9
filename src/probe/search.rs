//! The search: candidates are tried in order of cost, and a failed one may lead to others.

use std::collections::BTreeSet;
use std::ops::Range;

use super::prober::Prober;
use super::{Draft, Error};
use crate::dialect::Key;

/// How unlikely a candidate is. Only differences matter, and one of 10 is large.
pub type Cost = i32;

/// No question is worth more starts than this, so longer lists are cut.
const MOST_CHOICES: usize = 250;
/// After this many starts of the interpreter, each question gets only its likeliest candidates.
const BUDGET: usize = 320;
const MOST_BEYOND_BUDGET: usize = 3;

/// Values for some keys of a dialect.
#[derive(Clone, Debug, Default)]
pub struct Choice {
    pub changes: Vec<(Key, String)>,
    pub cost: Cost,
}

impl Choice {
    pub fn of(key: Key, text: &str, cost: Cost) -> Choice {
        Choice { changes: vec![(key, text.to_owned())], cost }
    }

    /// Choices for `key` from `texts`, each a little less likely than the one before.
    pub fn in_order(key: Key, texts: &[impl AsRef<str>]) -> Vec<Choice> {
        texts.iter().zip(0..).map(|(text, rank)| Choice::of(key, text.as_ref(), rank)).collect()
    }

    pub fn and(mut self, key: Key, text: &str) -> Choice {
        self.changes.retain(|(other, _)| *other != key);
        self.changes.push((key, text.to_owned()));
        self
    }

    pub fn dearer(self, cost: Cost) -> Choice {
        Choice { cost: self.cost + cost, ..self }
    }

    pub fn get(&self, key: Key) -> &str {
        self.changes.iter().rfind(|(other, _)| *other == key).map_or("", |(_, text)| text)
    }

    /// Its templates. The pattern of names is not one.
    pub fn texts(&self) -> impl Iterator<Item = &str> {
        self.changes.iter().filter(|(key, _)| *key != Key::Names).map(|(_, text)| text.as_str())
    }

    /// A copy with `change` applied to each of [`Choice::texts`].
    pub fn map(&self, change: impl Fn(&str) -> String) -> Choice {
        let change = |(key, text): &(Key, String)| {
            (*key, if *key == Key::Names || key.is_rule() { text.clone() } else { change(text) })
        };
        Choice { changes: self.changes.iter().map(change).collect(), cost: self.cost }
    }
}

/// The likeliest of `choices`, in order and without repeats.
pub fn cheapest(choices: impl IntoIterator<Item = Choice>) -> Vec<Choice> {
    let (mut choices, mut seen) = (Vec::from_iter(choices), BTreeSet::new());
    choices.sort_by_key(|choice| choice.cost);
    let is_new = |choice: &Choice| seen.insert(choice.changes.clone());
    choices.into_iter().filter(is_new).take(MOST_CHOICES).collect()
}

/// `choices` with the cheapest at `cost`.
pub fn from_cost(cost: Cost, choices: Vec<Choice>) -> Vec<Choice> {
    let least = choices.iter().map(|choice| choice.cost).min().unwrap_or(0);
    choices.into_iter().map(|choice| choice.dearer(cost - least)).collect()
}

/// The likeliest ways of making one choice from each list. A later list overrides an earlier one.
pub fn product(first: &[Choice], second: &[Choice]) -> Vec<Choice> {
    let both = |a: &Choice, b: &Choice| {
        b.changes
            .iter()
            .fold(a.clone().dearer(b.cost), |choice, (key, text)| choice.and(*key, text))
    };
    // A pair that comes after so many cheaper ones in both lists cannot be among the cheapest.
    let (first, second) = (cheapest(first.to_vec()), cheapest(second.to_vec()));
    let partners = |at: usize| second.iter().take(MOST_CHOICES / (at + 1) + 1);
    cheapest(first.iter().enumerate().flat_map(|(at, a)| partners(at).map(|b| both(a, b))))
}

pub struct Candidate {
    pub draft: Draft,
    pub cost: Cost,
}

/// Candidates that are tried in the order in which they are given.
pub fn in_order(drafts: impl IntoIterator<Item = Draft>) -> Vec<Candidate> {
    drafts.into_iter().map(|draft| Candidate { draft, cost: 0 }).collect()
}

impl Draft {
    /// This draft with each of `choices` made.
    pub(super) fn candidates(&self, choices: &[Choice]) -> Vec<Candidate> {
        let candidate = |choice: &Choice| {
            let mut draft = self.clone();
            draft.dialect.0.extend(choice.changes.iter().cloned());
            Candidate { draft, cost: choice.cost }
        };
        choices.iter().map(candidate).collect()
    }
}

/// What an experiment on a candidate comes to.
pub enum Lead<T> {
    Found(T),
    /// It is not the answer, but these may be.
    Next(Vec<Candidate>),
}

impl<T> From<Option<T>> for Lead<T> {
    fn from(found: Option<T>) -> Lead<T> {
        found.map_or(Lead::Next(Vec::new()), Lead::Found)
    }
}

/// Narrows `sizes`, whose start `works` and whose end does not, until those two are neighbours.
pub fn bisect(
    mut sizes: Range<u32>,
    works: impl Fn(u32) -> Result<bool, Error>,
) -> Result<Range<u32>, Error> {
    while sizes.len() > 1 {
        let middle = sizes.start.midpoint(sizes.end);
        sizes = if works(middle)? { middle..sizes.end } else { sizes.start..middle };
    }
    Ok(sizes)
}

impl Prober<'_> {
    /// What `test` finds on the cheapest candidate on which it finds anything, of `most` tried.
    /// They are tried one at a time, since each answer may change what is worth asking next.
    pub fn search<T>(
        &self,
        mut candidates: Vec<Candidate>,
        most: usize,
        mut test: impl FnMut(&Candidate) -> Result<Lead<T>, Error>,
    ) -> Result<Option<T>, Error> {
        let mut tried = BTreeSet::new();
        while tried.len() < if self.starts() < BUDGET { most } else { most.min(MOST_BEYOND_BUDGET) }
        {
            let Some(at) = (0..candidates.len()).min_by_key(|&at| candidates[at].cost) else {
                break;
            };
            let next = candidates.remove(at);
            if next.draft.is_well_formed() && tried.insert(next.draft.identity()) {
                match test(&next)? {
                    Lead::Found(found) => return Ok(Some(found)),
                    Lead::Next(more) => candidates.extend(more),
                }
            }
        }
        Ok(None)
    }

    /// The first of `drafts` for which `test` gives something.
    pub fn first<T>(
        &self,
        drafts: impl IntoIterator<Item = Draft>,
        test: impl Fn(&Draft) -> Result<Option<T>, Error>,
    ) -> Result<Option<T>, Error> {
        self.search(in_order(drafts), usize::MAX, |it| test(&it.draft).map(Lead::from))
    }
}
