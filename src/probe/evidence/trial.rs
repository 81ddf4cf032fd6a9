//! Putting the samples to the interpreter.
//!
//! Much of what looks like a program is a table of tokens, a fragment, or a test of a syntax error.
//! Templates that are read off those would use up the search.

use std::collections::{BTreeMap, BTreeSet};

use super::sample::Sample;
use super::texts::Origin;
use super::{Evidence, Text};

/// How many samples that run are enough, and how many may fail before the rest are given up.
const ENOUGH: usize = 5;
const MOST_IN_VAIN: usize = 12;
/// The doubtful texts of one origin are given up once so many more have failed than have run.
const MOST_OF_AN_ORIGIN: isize = 2;

/// What the interpreter made of a sample, the best first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Reception {
    Runs,
    /// It failed in a way that a good program may too, or says the same of anything.
    Unclear,
    Refused,
}

/// The texts that were tried, each with its reception.
pub type Trial = Vec<(String, Reception)>;

impl Evidence {
    /// What `run` says of the samples that are most worth trying. Whatever makes a text look like a
    /// program can be wrong, so each failure gives the texts of another origin their turn.
    pub(in crate::probe) fn try_samples<E>(
        &self,
        run: impl Fn(&str) -> Result<Reception, E>,
    ) -> Result<Trial, E> {
        let (mut untried, mut tried) = (Vec::from_iter(&self.texts), Trial::new());
        let (mut failures, mut running) = (BTreeMap::<&Origin, isize>::new(), 0);
        while running < ENOUGH && tried.len() < running + MOST_IN_VAIN {
            let failed = |it: &Text| failures.get(&it.origin).copied().unwrap_or(0);
            untried.retain(|it| !it.is_doubtful || failed(it) < MOST_OF_AN_ORIGIN);
            let doubt =
                |at: &usize| failed(untried[*at]).max(0) + isize::from(untried[*at].is_doubtful);
            let Some(next) = (0..untried.len()).min_by_key(doubt) else { break };
            let Text { text, origin, .. } = untried.remove(next);
            let reception = run(text)?;
            running += usize::from(reception == Reception::Runs);
            *failures.entry(origin).or_default() +=
                if reception == Reception::Runs { -1 } else { 1 };
            tried.push((text.clone(), reception));
        }
        Ok(tried)
    }

    /// Keeps to the samples that ran or, if none did, to those that were not refused.
    pub(in crate::probe) fn learn(&mut self, tried: &Trial) {
        let reception = |it: &Text| tried.iter().find(|(text, _)| *text == it.text).map(|it| it.1);
        let runs = |it: &&Text| it.assigns && reception(it) == Some(Reception::Runs);
        // Programs are named alike, so a file that is named otherwise is in some other language.
        let usual = BTreeSet::from_iter(self.texts.iter().filter(runs).filter_map(Text::extension));
        let is_foreign =
            |it: &Text| !usual.is_empty() && it.extension().is_some_and(|it| !usual.contains(&it));
        for text in self.texts.iter_mut().filter(|it| is_foreign(it)) {
            (text.looks_like_a_program, text.is_doubtful) = (false, true);
        }
        let running = Vec::from_iter(self.texts.iter().filter(runs).map(|it| it.sample.clone()));
        // A fragment is refused too, and may be all that shows a loop.
        let needs_fragments = !running.iter().any(|sample| self.has_a_loop(sample));
        let is_wanted = |it: &&Text| match reception(it) {
            Some(Reception::Runs) => true,
            _ if is_foreign(it) => false,
            Some(Reception::Unclear) if it.assigns => true,
            // It was not needed to find enough that run, and is named as those are.
            None if it.assigns
                && it.extension().is_some_and(|it| !it.is_empty())
                && !usual.is_empty() =>
            {
                true
            }
            _ if it.is_doubtful => false,
            Some(Reception::Refused) => {
                running.is_empty() || (needs_fragments && self.has_control(&it.sample))
            }
            _ => true,
        };
        let wanted = Vec::from_iter(self.texts.iter().filter(is_wanted));
        let may_run =
            |it: &&&Text| reception(it) != Some(Reception::Refused) || self.has_control(&it.sample);
        let others = wanted.iter().filter(may_run).map(|it| it.sample.clone()).collect();
        let is_trusted = |it: &&&Text| {
            running.is_empty() || it.path.is_some() || reception(it) == Some(Reception::Runs)
        };
        self.trusted = wanted.iter().filter(is_trusted).map(|it| it.sample.clone()).collect();
        self.whole = if running.is_empty() { others } else { running };
        self.samples = wanted.into_iter().map(|it| it.sample.clone()).collect();
        let likely = self.texts.iter().filter(|it| it.looks_like_a_program);
        self.vocabulary.set_samples(likely.map(|it| &it.sample).chain(&self.samples));
        self.samples.extend(self.fragments.iter().cloned());
        self.assignments.take();
        for text in self.texts.iter_mut().filter(|it| reception(it) == Some(Reception::Runs)) {
            text.is_doubtful = false;
        }
    }

    /// Whether some sample that seems to be a whole program has a loop.
    pub(in crate::probe) fn has_loops(&self) -> bool {
        self.whole.iter().any(|sample| self.has_a_loop(sample))
    }

    /// Whether some such sample has a statement like `incr x`.
    pub(in crate::probe) fn counts(&self) -> bool {
        self.whole.iter().any(|sample| sample.counts(self))
    }

    pub(super) fn has_a_loop(&self, sample: &Sample) -> bool {
        sample.tokens.iter().any(|token| self.spellings.is_among(&["while"], &token.text))
    }
}
