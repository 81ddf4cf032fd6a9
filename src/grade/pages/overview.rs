//! The instructor's page.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::super::record::most;
use super::super::{Class, Record, Status, points};
use super::{bar, page, prose, text};
use crate::faults;
use crate::text::{count, join};

/// The share of the class from which a failed case says more about the case than about the class.
const NEARLY_EVERYONE: f64 = 0.75;
const SHOWN: usize = 15;

pub fn html(class: &Class, records: &[Record]) -> String {
    let most = most(&class.items);
    let mut scores: Vec<_> = records.iter().map(|record| record.score(&class.items)).collect();
    scores.sort_by(f64::total_cmp);
    let middle = |index: usize| scores.get(index / 2).copied().unwrap_or(0.0);
    let median = (middle(scores.len().saturating_sub(1)) + middle(scores.len())) / 2.0;
    let shard =
        class.shard.map(|(index, count)| format!(", shard {index}/{count}")).unwrap_or_default();
    let sandbox =
        class.sandbox.as_ref().map_or("Graded with no sandbox.".to_owned(), |protections| {
            format!("Sandbox: {protections}.")
        });
    let body = [
        format!(
            "<p class=\"dim\">{}{shard}</p>\n<h1>{}, median {} of {}</h1>\n",
            text(&class.assignment),
            count(records.len(), "submission"),
            points(median),
            points(most)
        ),
        section("Scores, in percent", histogram(&scores, most)),
        section("To look at", attention(records)),
        section("Commonest mistakes", mistakes(records)),
        section("Cases that nearly everyone fails", hard_cases(class, records)),
        section("By topic, in percent", heat_map(class, records)),
        format!("<p class=\"dim\">{}</p>\n", text(&sandbox)),
    ];
    page(&class.assignment, &body.concat())
}

fn section(title: &str, content: String) -> String {
    format!(
        "<h2>{title}</h2>\n{}\n",
        if content.is_empty() { "<p class=\"dim\">None.</p>" } else { &content }
    )
}

fn table(rows: impl Iterator<Item = String>) -> String {
    Some(rows.map(|row| format!("<tr>{row}</tr>\n")).collect::<String>())
        .filter(|rows| !rows.is_empty())
        .map(|rows| format!("<table>\n{rows}</table>"))
        .unwrap_or_default()
}

/// Only full marks are 100.
fn percent(score: f64, most: f64) -> usize {
    (score / most * 100.0 + 1e-9) as usize
}

fn link(record: &Record) -> String {
    let escape = |byte: u8| {
        if byte.is_ascii_alphanumeric() {
            char::from(byte).to_string()
        } else {
            format!("%{byte:02X}")
        }
    };
    let names = join(record.students.iter().map(|student| &student.name), ", ");
    let shown = if names.is_empty() { &record.submission } else { &names };
    format!(
        "<a href=\"students/{}/feedback.html\">{}</a>",
        record.submission.bytes().map(escape).collect::<String>(),
        text(shown)
    )
}

fn histogram(scores: &[f64], most: f64) -> String {
    let mut bins = [0_usize; 11];
    scores.iter().for_each(|&score| bins[(percent(score, most) / 10).min(10)] += 1);
    let tallest = bins.iter().max().copied().unwrap_or(0).max(1);
    let column = |(index, &students): (usize, &usize)| {
        let label = if index == 10 { "100".to_owned() } else { format!("{}+", index * 10) };
        let number = if students > 0 { students.to_string() } else { String::new() };
        format!(
            "<div>{number}<i style=\"height:{:.2}rem\"></i><span class=\"dim\">{label}</span></div>",
            7.0 * students as f64 / tallest as f64
        )
    };
    format!(
        "<div class=\"histogram\">{}</div>",
        bins.iter().enumerate().map(column).collect::<String>()
    )
}

fn attention(records: &[Record]) -> String {
    let row = |record: &Record| {
        format!(
            "<th>{}</th><td class=\"dim\">{}</td><td>{}</td>",
            link(record),
            record.status,
            prose(&record.concern())
        )
    };
    table(
        records
            .iter()
            .filter(|record| record.status != Status::Graded || !record.review.is_empty())
            .map(row),
    )
}

/// A count of students, out of `all`.
fn tally(students: usize, all: usize) -> String {
    format!("<td class=\"number\">{students}</td><td>{}</td>", bar(students as f64 / all as f64))
}

fn mistakes(records: &[Record]) -> String {
    let mut students = BTreeMap::<&str, usize>::new();
    for name in records
        .iter()
        .filter_map(|record| record.diagnosis.as_ref())
        .flat_map(|diagnosis| &diagnosis.faults)
    {
        *students.entry(name).or_default() += 1;
    }
    let mut ranked: Vec<_> = students.into_iter().collect();
    ranked.sort_by_key(|&(_, students)| Reverse(students));
    let row = |(name, students): (&str, usize)| {
        let description =
            faults::all().find(|fault| fault.name == name).map_or(name, |fault| fault.description);
        format!("{}<td>An interpreter {}</td>", tally(students, records.len()), prose(description))
    };
    table(ranked.into_iter().take(SHOWN).map(row))
}

/// Among the submissions that ran, since the others fail everything.
fn hard_cases(class: &Class, records: &[Record]) -> String {
    let ran: Vec<_> = records.iter().filter(|record| record.status == Status::Graded).collect();
    let failing =
        |index: usize| ran.iter().filter(|record| record.shares.get(index) != Some(&1.0)).count();
    let mut hard: Vec<_> =
        class.items.iter().enumerate().map(|(index, item)| (failing(index), item)).collect();
    hard.retain(|&(students, _)| {
        students > 1 && students as f64 >= NEARLY_EVERYONE * ran.len() as f64
    });
    hard.sort_by_key(|&(students, _)| Reverse(students));
    let more = hard.len().saturating_sub(SHOWN);
    let rows = hard.iter().take(SHOWN).map(|(students, item)| {
        format!(
            "{}<td><code>{}</code>{}</td>",
            tally(*students, ran.len()),
            text(&item.name),
            if item.is_hidden { " (hidden)" } else { "" }
        )
    });
    [table(rows)]
        .into_iter()
        .chain((more > 0).then(|| format!("<p class=\"dim\">And {more} more.</p>")))
        .collect()
}

fn heat_map(class: &Class, records: &[Record]) -> String {
    let Some(first) = records.first() else { return String::new() };
    let topics: String = first
        .topics(&class.items, false)
        .iter()
        .map(|(name, ..)| format!("<th><span>{}</span></th>", text(name)))
        .collect();
    let cell = |(_, score, most): (&str, f64, f64)| match percent(score, most) {
        100.. => "<td class=\"cell full\">✓</td>".to_owned(),
        percent => {
            format!("<td class=\"cell\" style=\"--lost:{:.2}\">{percent}</td>", 1.0 - score / most)
        }
    };
    let mut ranked: Vec<_> =
        records.iter().map(|record| (record.score(&class.items), record)).collect();
    ranked.sort_by(|a, b| b.0.total_cmp(&a.0));
    let row = |(score, record): (f64, &Record)| {
        let cells: String = record.topics(&class.items, false).into_iter().map(cell).collect();
        format!(
            "<tr><th>{}</th><td class=\"number\">{}</td>{cells}</tr>\n",
            link(record),
            points(score)
        )
    };
    let rows: String = ranked.into_iter().map(row).collect();
    format!(
        "<div class=\"scroll\"><table class=\"heat\">\n<thead><tr><th></th><th>points</th>{topics}</tr></thead>\n<tbody>\n{rows}</tbody></table></div>"
    )
}
