//! All that a student is told. It is made only from the scores and from `Record::feedback`.

use askama::Template;

use super::super::record::most;
use super::super::{Class, Record, points};
use crate::diagnose::{Example, Finding};
use crate::report::{excerpt, explanation, finding};
use crate::text::{count, inert, join};

fn score(class: &Class, record: &Record) -> String {
    format!("{} of {} points", points(record.score(&class.items)), points(most(&class.items)))
}

/// Sentences on how it was graded.
pub fn remarks(record: &Record) -> Vec<String> {
    let feedback = &record.feedback;
    let reason = (!feedback.reason.is_empty())
        .then(|| format!("{}: {}", record.status.to_string().replace('-', " "), feedback.reason));
    reason.into_iter().chain(feedback.notes.clone()).collect()
}

fn heading_of_failures(record: &Record) -> Option<String> {
    let (shown, failed) = (record.feedback.failures.len(), record.feedback.failed);
    (shown > 0).then(|| {
        if shown < failed {
            format!("The simplest {shown} of {}", count(failed, "failure"))
        } else {
            count(failed, "failure")
        }
    })
}

/// A student cannot declare anything, so the flags are left out.
fn diagnosis(record: &Record) -> Option<Finding> {
    record.feedback.diagnosis.clone().map(|diagnosis| Finding { flags: None, ..diagnosis })
}

/// The remarks, the log and the diagnosis.
pub fn advice(record: &Record) -> String {
    let log =
        record.feedback.log.trim().lines().map(|line| format!("  | {}\n", explanation::tidy(line)));
    let diagnosis = diagnosis(record).map(|found| {
        anstream::adapter::strip_str(&finding::explain("DIAGNOSIS", &found)).to_string()
    });
    remarks(record)
        .iter()
        .map(|remark| format!("Note: {}\n", inert(remark)))
        .chain(log)
        .chain(diagnosis)
        .collect()
}

pub fn text(class: &Class, record: &Record) -> String {
    let topics = record.topics(&class.items, true);
    let width = topics.iter().map(|(name, ..)| name.chars().count()).max().unwrap_or(0).min(60);
    let topics = topics.iter().map(|(name, score, most)| {
        format!("  {:width$}  {} of {}\n", inert(name), points(*score), points(*most))
    });
    let parts = [
        format!(
            "Feedback on {} for {}\nScore: {}\n",
            inert(&class.assignment),
            inert(&record.submission),
            score(class, record)
        ),
        topics.collect(),
        advice(record),
        heading_of_failures(record).map(|heading| heading + ":\n").unwrap_or_default(),
    ];
    join(
        parts
            .into_iter()
            .filter(|part| !part.is_empty())
            .chain(record.feedback.failures.iter().map(explanation::plain)),
        "\n",
    )
}

#[derive(Template)]
#[template(path = "feedback.html")]
struct Page<'a> {
    title: String,
    class: &'a Class,
    record: &'a Record,
}

pub fn html(class: &Class, record: &Record) -> String {
    Page { title: format!("{}: {}", class.assignment, record.submission), class, record }
        .to_string()
}

fn outcome_of(Example { input, detail, .. }: &Example) -> String {
    if input.is_empty() { detail.clone() } else { format!("With the input {input}, {detail}") }
}
