//! The conformance matrix: how each interpreter did on each tag.

use std::collections::BTreeMap;
use std::{fmt, iter};

use crate::harness::{RunResult, Verdict};

#[derive(Clone, Debug, Default)]
pub struct Matrix {
    /// Empty unless several interpreters were tested.
    pub interpreters: Vec<String>,
    by_tag: BTreeMap<String, Vec<Tally>>,
    overall: Vec<Tally>,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Tally {
    pub pass: usize,
    pub fail: usize,
    /// Inconclusive or skipped.
    pub other: usize,
}

impl Matrix {
    pub fn add(&mut self, result: &RunResult) {
        let Some(name) = &result.interpreter else { return };
        let column =
            self.interpreters.iter().position(|known| known == name).unwrap_or_else(|| {
                self.interpreters.push(name.clone());
                self.interpreters.len() - 1
            });
        let count = |row: &mut Vec<Tally>| {
            row.resize(row.len().max(column + 1), Tally::default());
            match result.verdict() {
                Verdict::Pass => row[column].pass += 1,
                Verdict::Fail => row[column].fail += 1,
                Verdict::Inconclusive | Verdict::Skip => row[column].other += 1,
            }
        };
        count(&mut self.overall);
        let untagged = result.tags.is_empty().then(|| "(no tag)".to_owned());
        for tag in result.tags.iter().cloned().chain(untagged) {
            count(self.by_tag.entry(tag).or_default());
        }
    }

    /// A row for each tag and last one for all runs, each with a cell for each interpreter.
    pub fn rows(&self) -> Vec<(&str, Vec<Tally>)> {
        let padded = |row: &[Tally]| {
            let tallies = row.iter().copied().chain(iter::repeat(Tally::default()));
            tallies.take(self.interpreters.len()).collect()
        };
        let tags = self.by_tag.iter().map(|(tag, row)| (tag.as_str(), padded(row)));
        tags.chain([("all runs", padded(&self.overall))]).collect()
    }
}

impl Tally {
    pub const LEGEND: &str = "passed / judged (+ inconclusive or skipped)";
}

impl fmt::Display for Tally {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let other = if self.other > 0 { format!(" (+{})", self.other) } else { String::new() };
        f.pad(&format!("{}/{}{other}", self.pass, self.pass + self.fail))
    }
}
