//! A diagnosis or a finding, in text.

use super::explanation::{section, tidy};
use super::palette::{BOLD, DIM, YELLOW, uncoloured};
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
    let quote = |line| format!("{DIM}|{DIM:#} {}", tidy(line));
    let lines = example.program.lines().take(SHOWN_LINES).map(quote);
    let omitted = example.program.lines().count().saturating_sub(SHOWN_LINES);
    let omitted = (omitted > 0).then(|| format!("{DIM}and {}{DIM:#}", count(omitted, "more line")));
    let style = YELLOW.bold();
    let input = (!example.input.is_empty()).then(|| tidy(&example.input.replace(',', ", ")));
    let hint = |flags: &String| format!("If that is meant, declare it: {}", inert(flags));
    format!("{style}{word}{style:#} {BOLD}{}{BOLD:#}\n", inert(&sentence(finding)))
        + &section("example", [tidy(&example.id)].into_iter().chain(lines).chain(omitted))
        + &section("input", input)
        + &section("result", [inert(&abbreviate(&example.detail, 400))])
        + &section("hint", finding.flags.iter().map(hint))
}

/// Each of a job's, without colour.
pub fn plain(summary: &Summary) -> impl Iterator<Item = String> {
    all(summary).map(|(word, finding)| uncoloured(&explain(word, finding)))
}
