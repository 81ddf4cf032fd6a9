//! Putting the samples to the interpreter.
//!
//! Much of what looks like a program is a table of tokens, a fragment, or a test of a syntax error.
//! Templates that are read off those would use up the search.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::Evidence;
use super::sample::Sample;

/// How many samples are tried, and how many that run are enough.
const MOST_TRIED: usize = 10;
const ENOUGH: usize = 5;
/// How many doubtful texts may fail before the rest are given up.
const MOST_IN_VAIN: usize = 3;

/// What the interpreter made of a sample.
#[derive(Clone, Copy, PartialEq)]
pub enum Reception {
    Runs,
    Refused,
    /// It failed in a way that a good program may too, or says the same of anything.
    Unclear,
}

/// The reception of each sample that was tried, by its text.
type Trial = BTreeMap<String, Reception>;

impl Evidence {
    /// What `run` says of the samples that are most worth trying.
    pub(in crate::probe) fn try_samples<E>(
        &self,
        run: impl Fn(&str) -> Result<Reception, E>,
    ) -> Result<Trial, E> {
        let mut likely = Vec::from_iter(self.samples.iter().zip(&self.texts));
        likely.sort_by_key(|(sample, text)| {
            let is_a_file = self.programs.iter().any(|(_, other)| other == *text);
            Reverse((is_a_file, self.has_a_loop(sample)))
        });
        let likely = likely.into_iter().take(MOST_TRIED).map(|(_, text)| (text, false));
        // An interpreter of a small C or Lua has samples that look like its own source.
        let mut doubtful = Vec::from_iter(&self.doubtful);
        doubtful.sort_by_key(|(path, text)| (path.is_none(), !text.contains("while"), text.len()));
        let (mut tried, mut running, mut in_vain) = (Trial::new(), 0, 0);
        for (text, is_doubtful) in likely.chain(doubtful.iter().map(|(_, text)| (text, true))) {
            if running == ENOUGH || in_vain == MOST_IN_VAIN + running {
                break;
            }
            let reception = run(text)?;
            running += usize::from(reception == Reception::Runs);
            in_vain += usize::from(reception != Reception::Runs && is_doubtful);
            tried.insert(text.clone(), reception);
        }
        Ok(tried)
    }

    /// Keeps to the samples that ran or, if none did, to those that were not refused.
    pub(in crate::probe) fn learn(&mut self, tried: &Trial) {
        for (path, text) in std::mem::take(&mut self.doubtful) {
            if tried.get(&text) == Some(&Reception::Runs) {
                let sample = Sample::read(&text);
                self.vocabulary.add_sample(&sample);
                self.samples.push(sample);
                self.texts.push(text.clone());
                self.programs.extend(path.map(|path| (path, text)));
            }
        }
        let receptions = Vec::from_iter(self.texts.iter().map(|it| tried.get(it).copied()));
        let running = self.samples.iter().zip(&receptions);
        let running = running.filter(|(_, reception)| **reception == Some(Reception::Runs));
        let running = Vec::from_iter(running.map(|(sample, _)| sample.clone()));
        // A fragment is refused too, and may be all that shows a loop.
        let needs_fragments = !running.iter().any(|sample| self.has_a_loop(sample));
        let is_wanted = |(sample, reception): (&Sample, &Option<Reception>)| {
            *reception != Some(Reception::Refused) || (needs_fragments && self.has_control(sample))
        };
        self.keep(&Vec::from_iter(self.samples.iter().zip(&receptions).map(is_wanted)));
        self.whole = if running.is_empty() { self.samples.clone() } else { running };
        self.assignments.take();
    }

    fn has_a_loop(&self, sample: &Sample) -> bool {
        sample.tokens.iter().any(|token| self.spellings.is_among(&["while"], &token.text))
    }
}
