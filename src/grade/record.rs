//! What grading one submission came to: plain data that every output is made from.

use std::fmt;
use std::path::PathBuf;
use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::adjustments::Adjustment;
use super::intake::{Refusal, Student};
use super::scheme::Item;
use crate::diagnose::Finding;
use crate::harness::RunResult;
use crate::process;
use crate::process::step;
use crate::text::{count, join};

/// What students are told in place of the topic of a hidden case.
pub const HIDDEN_TOPIC: &str = "hidden cases";

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Status {
    Graded,
    Empty,
    /// It cannot be read safely.
    Refused,
    /// It suits none of the alternatives.
    FileMissing,
    BuildFailed,
    DoesNotStart,
    /// Some runs were not reached.
    #[default]
    OutOfTime,
    /// An error of ours prevented some or all of it. It is graded again next time.
    Error,
}

impl fmt::Display for Status {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.serialize(f)
    }
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Record {
    pub submission: String,
    pub students: Vec<Student>,
    pub is_late: bool,
    /// A fingerprint of its files and of the assignment.
    pub key: String,
    pub status: Status,
    /// It could not be seen to wait for input, so each input was sent after a silence.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub is_paced: bool,
    /// What an instructor should look at before the score is final.
    pub review: Vec<String>,
    /// More of the same, about whose it is and what became of its score. These are found afresh each time.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub doubts: Vec<String>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub adjustment: Adjustment,
    /// For each item of the scheme, the part of its points that is earned.
    pub shares: Vec<f64>,
    /// From all the runs.
    pub diagnosis: Option<Finding>,
    pub feedback: Feedback,
}

/// What the student is told beside the scores. No hidden case has had any part in it.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Feedback {
    /// Why the status is what it is.
    pub reason: String,
    pub notes: Vec<String>,
    /// What a build or a start that failed printed.
    pub log: String,
    pub diagnosis: Option<Finding>,
    /// Each fault of the diagnosis, with an example of its own and the points that it cost.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub mistakes: Vec<(Finding, f64)>,
    /// The simplest ones.
    pub failures: Vec<RunResult>,
    /// How many there are in all.
    pub failed: usize,
}

/// A topic with its score, and the most that can be scored.
pub type TopicScore<'a> = (&'a str, f64, f64);

impl Record {
    pub fn score(&self, items: &[Item]) -> f64 {
        self.adjustment.score.unwrap_or_else(|| self.earned(items))
    }

    /// What its runs came to.
    pub fn earned(&self, items: &[Item]) -> f64 {
        items.iter().zip(&self.shares).map(|(item, share)| item.points * share).sum()
    }

    /// All that an instructor should look at.
    pub fn to_review(&self) -> Vec<&String> {
        let reason = Some(&self.feedback.reason)
            .filter(|it| self.status != Status::Graded && !self.review.contains(it));
        reason.into_iter().chain(&self.review).chain(&self.doubts).collect()
    }

    pub fn needs_attention(&self) -> bool {
        !self.to_review().is_empty()
    }

    /// Whether any of its runs were performed, so that its score says something about the class.
    pub fn has_run(&self) -> bool {
        matches!(self.status, Status::Graded | Status::OutOfTime)
    }

    /// What an instructor should know, if it was not simply graded.
    pub fn concern(&self) -> String {
        join(self.to_review(), "; ")
    }

    /// All that the outputs about a whole class need.
    pub fn without_failures(self) -> Record {
        Record {
            feedback: Feedback { reason: self.feedback.reason, ..Feedback::default() },
            ..self
        }
    }

    /// In the order of the items. For a student, hidden cases are one topic, and the last.
    pub fn topics<'a>(&self, items: &'a [Item], for_student: bool) -> Vec<TopicScore<'a>> {
        let mut topics: Vec<TopicScore> = Vec::new();
        for (item, share) in items.iter().zip(&self.shares) {
            let topic = if item.is_hidden && for_student { HIDDEN_TOPIC } else { &item.topic };
            match topics.iter_mut().find(|(name, ..)| *name == topic) {
                Some((_, score, most)) => {
                    (*score, *most) = (*score + item.points * share, *most + item.points)
                }
                None => topics.push((topic, item.points * share, item.points)),
            }
        }
        topics.retain(|(.., most)| *most > 0.0);
        topics.sort_by_key(|(name, ..)| *name == HIDDEN_TOPIC);
        topics
    }
}

pub fn most(items: &[Item]) -> f64 {
    items.iter().map(|item| item.points).sum()
}

/// `score` as it is shown and handed on. Adding 0 leaves no `-0`.
pub fn points(score: f64) -> f64 {
    (score * 100.0).round() / 100.0 + 0.0
}

/// Why the grading of a submission did not get through all its runs.
#[derive(Debug, thiserror::Error)]
pub enum Unfinished {
    #[error(transparent)]
    Refused(#[from] Refusal),
    #[error("it has no files")]
    Empty,
    #[error("it has none of these files: {}", .0.join(", "))]
    FileMissing(Vec<String>),
    #[error("it has {0}, which is in a format that is not opened; send a zip or a tar file")]
    NotOpened(PathBuf),
    #[error("the build {0}")]
    BuildFailed(step::Cause),
    #[error("it used up the {0:.0?} that a submission has in all")]
    OutOfTime(Duration),
    #[error("it timed out on {0} of the simplest programs, and finished none")]
    AlwaysTimesOut(usize),
    #[error("it crashes on every program, even on `skip`: it {0}")]
    AlwaysCrashes(String),
    #[error("the time for grading ran out")]
    Interrupted,
    #[error("{1}")]
    Process(Status, process::Error),
    #[error("an error of the grader's own prevented some runs, which count as passed")]
    SomeRunsPrevented,
}

impl Unfinished {
    /// `blame` is the status if the error is one that a submission can cause.
    pub fn of(error: process::Error, blame: Status) -> Unfinished {
        match error {
            process::Error::Interrupted => Unfinished::Interrupted,
            process::Error::System(..) => Unfinished::Process(Status::Error, error),
            _ => Unfinished::Process(blame, error),
        }
    }

    pub fn status(&self) -> Status {
        match self {
            Unfinished::Refused(_) | Unfinished::NotOpened(_) => Status::Refused,
            Unfinished::Empty => Status::Empty,
            Unfinished::FileMissing(_) => Status::FileMissing,
            Unfinished::BuildFailed(_) => Status::BuildFailed,
            Unfinished::OutOfTime(_) | Unfinished::Interrupted => Status::OutOfTime,
            Unfinished::AlwaysTimesOut(_) | Unfinished::AlwaysCrashes(_) => Status::DoesNotStart,
            Unfinished::Process(status, _) => *status,
            Unfinished::SomeRunsPrevented => Status::Error,
        }
    }
}

/// What the instructor is told if some submissions could not be seen to wait for input.
pub fn pacing_note(records: &[Record]) -> Option<String> {
    let paced = records.iter().filter(|record| record.is_paced).count();
    let what =
        "could not be seen to wait for input, so the order of inputs and outputs was only timed";
    (paced > 0).then(|| format!("{} {what}", count(paced, "submission")))
}

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}
