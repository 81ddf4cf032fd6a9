//! All that a student is told. It is made only from the scores and from `Record::feedback`.

use askama::Template;

use super::super::record::most;
use super::super::{Class, Record, points};
use crate::diagnose::{Example, Finding};
use crate::report::palette::uncoloured;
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
    reason
        .into_iter()
        .chain(record.adjustment.notes.clone())
        .chain(feedback.notes.clone())
        .collect()
}

fn heading_of_failures(record: &Record) -> Option<String> {
    let (shown, failed) = (record.feedback.failures.len(), record.feedback.failed);
    let simplest = if shown < failed { format!("The simplest {shown} of ") } else { String::new() };
    (shown > 0).then(|| simplest + &count(failed, "failure"))
}

/// Each with what it cost, if the record has that. A student cannot declare anything, so the flags
/// are left out.
fn mistakes(Record { feedback, .. }: &Record) -> Vec<Finding> {
    let priced = |(it, cost): &(Finding, f64)| Finding {
        text: format!("{}, which cost {} of the points", it.text, points(*cost)),
        ..it.clone()
    };
    let whole = feedback.diagnosis.clone().filter(|_| feedback.mistakes.is_empty());
    feedback
        .mistakes
        .iter()
        .map(priced)
        .chain(whole)
        .map(|it| Finding { flags: None, ..it })
        .collect()
}

/// The remarks, the log and the diagnosis.
pub fn advice(record: &Record) -> String {
    let log =
        record.feedback.log.trim().lines().map(|line| format!("  | {}\n", explanation::tidy(line)));
    let diagnosis =
        mistakes(record).into_iter().map(|it| uncoloured(&finding::explain("DIAGNOSIS", &it)));
    let notes = remarks(record).into_iter().map(|remark| format!("Note: {}\n", inert(&remark)));
    notes.chain(log).chain(diagnosis).collect()
}

pub fn text(class: &Class, record: &Record) -> String {
    let topics = record.topics(&class.items, true);
    let width = topics.iter().map(|(name, ..)| name.chars().count()).max().unwrap_or(0).min(60);
    let topics = topics.iter().map(|(name, score, most)| {
        format!("  {:width$}  {} of {}\n", inert(name), points(*score), points(*most))
    });
    let [assignment, name] = [&class.assignment, &record.submission].map(|text| inert(text));
    let title = format!("Feedback on {assignment} for {name}\nScore: {}\n", score(class, record));
    let heading = heading_of_failures(record).map(|heading| heading + ":\n").unwrap_or_default();
    let failures = record.feedback.failures.iter().map(explanation::plain);
    let parts = [title, topics.collect(), advice(record), heading].into_iter().chain(failures);
    join(parts.filter(|part| !part.is_empty()), "\n")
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
