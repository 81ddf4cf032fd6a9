//! The marks of the last grading that was finished, and what has changed since.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::Record;
use super::record::points;
use super::scheme::Item;
use super::sheets::{cell, to_csv};

/// By the name of the submission.
#[derive(Default, Serialize, Deserialize)]
pub struct History(BTreeMap<String, Marks>);

#[derive(Serialize, Deserialize)]
struct Marks {
    /// Each that it has had, the latest last. A gradebook may still hold any of them.
    scores: Vec<f64>,
    key: String,
    adjustments: Vec<String>,
}

pub struct Change {
    pub submission: String,
    pub before: f64,
    pub after: f64,
    pub reason: String,
}

/// What a difference in each part of a record's key means.
const CAUSES: [&str; 3] = [
    "the assignment or whilecheck has changed",
    "a tool or a script has changed",
    "its files have changed",
];

impl History {
    pub fn scores_of(&self, submission: &str) -> Vec<f64> {
        self.0.get(submission).map(|marks| marks.scores.clone()).unwrap_or_default()
    }

    /// Takes in the marks of `records`, and returns those that have changed.
    pub fn update(&mut self, items: &[Item], records: &[Record]) -> Vec<Change> {
        let mut changes = Vec::new();
        for record in records {
            let (score, notes) = (record.score(items), &record.adjustment.notes);
            let mut scores = self.scores_of(&record.submission);
            if let (Some(old), Some(&before)) = (self.0.get(&record.submission), scores.last())
                && points(before) != points(score)
            {
                let parts = old.key.split('-').zip(record.key.split('-')).zip(CAUSES);
                let mut reasons: Vec<_> =
                    parts.filter(|((old, new), _)| old != new).map(|(_, cause)| cause).collect();
                reasons.extend(
                    notes.iter().filter(|it| !old.adjustments.contains(it)).map(String::as_str),
                );
                reasons.extend(
                    (notes.len() < old.adjustments.len())
                        .then_some("an adjustment no longer applies"),
                );
                let reason = if reasons.is_empty() {
                    "it was graded again".to_owned()
                } else {
                    reasons.join("; ")
                };
                changes.push(Change {
                    submission: record.submission.clone(),
                    before: points(before),
                    after: points(score),
                    reason,
                });
            }
            scores.retain(|&old| old != score);
            scores.push(score);
            self.0.insert(
                record.submission.clone(),
                Marks { scores, key: record.key.clone(), adjustments: notes.clone() },
            );
        }
        changes
    }
}

pub fn changes_csv(changes: &[Change]) -> String {
    let heading = ["submission", "before", "after", "reason"].map(String::from).to_vec();
    let row = |it: &Change| {
        vec![cell(&it.submission), it.before.to_string(), it.after.to_string(), cell(&it.reason)]
    };
    to_csv([heading].into_iter().chain(changes.iter().map(row)), b',')
}
