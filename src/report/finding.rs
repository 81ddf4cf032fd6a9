//! A diagnosis or a finding, in text.

use super::explanation::{section, tidy};
use super::palette::{BOLD, DIM, YELLOW};
use crate::diagnose::Finding;
use crate::harness::label;
use crate::job::Summary;
use crate::text::{abbreviate, count, inert};

const SHOWN_LINES: usize = 20;

/// Each diagnosis and finding of a job, with the word for it.
pub fn all(summary: &Summary) -> impl Iterator<Item = (&'static str, &Finding)> {
    let diagnoses = summary.diagnosis.iter().map(|finding| ("DIAGNOSIS", finding));
    summary.findings.iter().map(|finding| ("FINDING", finding)).chain(diagnoses)
}

pub fn sentence(finding: &Finding) -> String {
    label(finding.interpreter.as_deref(), &finding.text)
}

pub fn explain(word: &str, finding: &Finding) -> String {
    let example = &finding.example;
    let lines = example
        .program
        .lines()
        .take(SHOWN_LINES)
        .map(|line| format!("{DIM}|{DIM:#} {}", tidy(line)));
    let omitted = example.program.lines().count().saturating_sub(SHOWN_LINES);
    let omitted = (omitted > 0).then(|| format!("{DIM}and {}{DIM:#}", count(omitted, "more line")));
    let style = YELLOW.bold();
    [
        format!("{style}{word}{style:#} {BOLD}{}{BOLD:#}\n", inert(&sentence(finding))),
        section("example", [tidy(&example.id)].into_iter().chain(lines).chain(omitted)),
        section(
            "input",
            (!example.input.is_empty()).then(|| tidy(&example.input.replace(',', ", "))),
        ),
        section("result", [inert(&abbreviate(&example.detail, 400))]),
        section(
            "hint",
            finding
                .flags
                .iter()
                .map(|flags| format!("If that is meant, declare it: {}", inert(flags))),
        ),
    ]
    .concat()
}

/// Each of a job's, without colour.
pub fn plain(summary: &Summary) -> impl Iterator<Item = String> {
    all(summary)
        .map(|(word, finding)| anstream::adapter::strip_str(&explain(word, finding)).to_string())
}
