//! All that a student is told. It is made only from the scores and from `Record::feedback`.

use super::super::record::most;
use super::super::{Class, Record, points};
use super::{bar, block, page, prose};
use crate::diagnose::Finding;
use crate::harness::RunResult;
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

pub fn html(class: &Class, record: &Record) -> String {
    use super::text;
    let title = format!("{}: {}", class.assignment, record.submission);
    let mut body =
        format!("<p class=\"dim\">{}</p>\n<h1>{}</h1>\n", text(&title), score(class, record));
    if let remarks @ [_, ..] = remarks(record).as_slice() {
        let log = Some(&record.feedback.log)
            .filter(|log| !log.trim().is_empty())
            .map(|log| block(log))
            .unwrap_or_default();
        let remarks: String =
            remarks.iter().map(|remark| format!("<p>{}</p>", prose(remark))).collect();
        body += &format!("<div class=\"card bad\">{remarks}{log}</div>\n");
    }
    if let Some(Finding { text: sentence, example, .. }) = diagnosis(record) {
        let input = if example.input.is_empty() {
            String::new()
        } else {
            format!("With the input {}, ", example.input)
        };
        body += &format!(
            "<div class=\"card advice\"><h4>Diagnosis</h4><p>Your interpreter {}.</p>{}<p class=\"dim\">{}</p></div>\n",
            prose(&sentence),
            block(&example.program),
            prose(&(input + &example.detail))
        );
    }
    body += "<h2>By topic</h2>\n<table>\n";
    for (name, score, most) in record.topics(&class.items, true) {
        body += &format!(
            "<tr><th>{}</th><td>{}</td><td class=\"number\">{} of {}</td></tr>\n",
            text(name),
            bar(score / most),
            points(score),
            points(most)
        );
    }
    body += "</table>\n";
    body.extend(heading_of_failures(record).map(|heading| format!("<h2>{heading}</h2>\n")));
    body.extend(record.feedback.failures.iter().map(failure));
    page(&title, &body)
}

fn failure(result: &RunResult) -> String {
    use super::text;
    let mut card = format!(
        "<h3>{}</h3><p>{}</p>",
        text(&result.id),
        prose(&result.message().unwrap_or_default())
    );
    if let Some(evidence) = &result.evidence {
        card.extend(evidence.description.iter().map(|about| {
            format!("<p class=\"dim\">{}</p>", prose(&join(about.split_whitespace(), " ")))
        }));
        let line = |&(number, line): &(usize, &str)| match Some(number) == evidence.program_line {
            true => format!("<mark>{}</mark>", text(line)),
            false => text(line),
        };
        let mut columns =
            vec![("Program", join(excerpt::program(evidence).lines.iter().map(line), "\n"))];
        if let Some(difference) = excerpt::difference(result) {
            let shared: String = (difference.omitted > 0)
                .then_some("…")
                .into_iter()
                .chain(difference.shared.iter().map(String::as_str))
                .map(|line| text(line) + "\n")
                .collect();
            let reason = result.reason().map(|reason| format!("({reason})")).unwrap_or_default();
            columns.push(("Expected", format!("{shared}<ins>{}</ins>", text(difference.expected))));
            columns.push((
                "Yours",
                format!("{shared}<del>{}</del>", text(difference.actual.unwrap_or(&reason))),
            ));
        }
        let columns: String = columns
            .iter()
            .map(|(title, lines)| format!("<div><h4>{title}</h4><pre>{lines}</pre></div>"))
            .collect();
        card += &format!("<div class=\"columns\">{columns}</div>");
        card.extend((!evidence.input.is_empty()).then(|| {
            format!("<p class=\"dim\">Input: {}</p>", text(&evidence.input.replace(',', ", ")))
        }));
        card.extend(
            (!evidence.stderr.trim().is_empty()).then(|| {
                format!("<h4>Stderr</h4>{}", block(&excerpt::stderr(evidence).join("\n")))
            }),
        );
        card.extend(evidence.hints.iter().map(|hint| format!("<p>Hint: {}</p>", prose(hint))));
    }
    format!("<div class=\"card\">{card}</div>\n")
}
