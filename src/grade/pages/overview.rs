//! The instructor's page.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use askama::Template;

use super::super::record::most;
use super::super::{Class, Record, Status, points};
use crate::faults;
use crate::grade::history::Change;
use crate::grade::scheme::Item;
use crate::text::{count, join};

/// The share of the class from which a failed case says more about the case than about the class.
const NEARLY_EVERYONE: f64 = 0.75;
const SHOWN: usize = 15;

#[derive(Template)]
#[template(path = "overview.html")]
struct Page<'a> {
    class: &'a Class,
    /// The best score first.
    ranked: Vec<&'a Record>,
    /// Of the submissions that ran, of which there are `scored`.
    median: f64,
    scored: usize,
    most: f64,
    /// How many scores there are in each tenth of the scale, and last at its very top.
    histogram: [usize; 11],
    tallest: usize,
    attention: Vec<&'a Record>,
    /// Each with the number of students who make it.
    mistakes: Vec<(usize, &'a str)>,
    /// Each with how many fail it, of the submissions that `ran`. The others fail everything.
    hard_cases: Vec<(usize, &'a Item)>,
    ran: usize,
    /// What concerns the whole class, and the marks that have changed.
    notes: &'a [String],
    changes: &'a [Change],
}

pub fn html(class: &Class, records: &[Record], notes: &[String], changes: &[Change]) -> String {
    let (most, score) = (most(&class.items), |record: &Record| record.score(&class.items));
    let mut ranked: Vec<_> = records.iter().collect();
    ranked.sort_by(|a, b| score(b).total_cmp(&score(a)));
    // A 0 for a submission that never ran says nothing about how hard the assignment was.
    let scores: Vec<_> = ranked.iter().filter(|it| it.has_run()).map(|it| score(it)).collect();
    let middle = |index: usize| scores.get(index / 2).copied().unwrap_or(0.0);
    let median = (middle(scores.len().saturating_sub(1)) + middle(scores.len())) / 2.0;
    let mut histogram = [0; 11];
    scores.iter().for_each(|&score| histogram[(percent(score, most) / 10).min(10)] += 1);
    let ran: Vec<_> = records.iter().filter(|record| record.status == Status::Graded).collect();
    let page = Page {
        class,
        ranked,
        median,
        most,
        histogram,
        tallest: histogram.into_iter().fold(1, usize::max),
        attention: records.iter().filter(|record| record.needs_attention()).collect(),
        mistakes: mistakes(records),
        hard_cases: hard_cases(class, &ran),
        ran: ran.len(),
        notes,
        changes,
        scored: scores.len(),
    };
    page.to_string()
}

/// Only full marks are 100.
fn percent(score: f64, most: f64) -> usize {
    (score / most * 100.0 + 1e-9) as usize
}

fn name(record: &Record) -> String {
    let names = join(record.students.iter().map(|student| &student.name), ", ");
    if names.is_empty() { record.submission.clone() } else { names }
}

fn in_a_url(text: &str) -> String {
    let escape = |byte: u8| {
        if byte.is_ascii_alphanumeric() { char::from(byte).into() } else { format!("%{byte:02X}") }
    };
    text.bytes().map(escape).collect()
}

fn mistakes(records: &[Record]) -> Vec<(usize, &str)> {
    let mut students = BTreeMap::<&str, usize>::new();
    let diagnoses = records.iter().filter_map(|record| record.diagnosis.as_ref());
    diagnoses.flat_map(|it| &it.faults).for_each(|name| *students.entry(name).or_default() += 1);
    // A record from another release may name a fault that this one does not have.
    let describe = |name| faults::named(name).map_or(name, |fault| fault.description);
    let mut ranked: Vec<_> =
        students.into_iter().map(|(name, students)| (students, describe(name))).collect();
    ranked.sort_by_key(|&(students, _)| Reverse(students));
    ranked.truncate(SHOWN);
    ranked
}

fn hard_cases<'a>(class: &'a Class, ran: &[&Record]) -> Vec<(usize, &'a Item)> {
    let failing =
        |index: usize| ran.iter().filter(|record| record.shares.get(index) != Some(&1.0)).count();
    let mut hard: Vec<_> =
        class.items.iter().enumerate().map(|(index, item)| (failing(index), item)).collect();
    hard.retain(|&(students, _)| {
        students > 1 && students as f64 >= NEARLY_EVERYONE * ran.len() as f64
    });
    hard.sort_by_key(|&(students, _)| Reverse(students));
    hard
}
