//! A run that did not pass, explained in text. The terminal shows it in colour, and the formats for
//! machines carry it plain.
//!
//! No line starts with anything that a suite or an interpreter wrote, so a CI log obeys none of it.

use anstyle::Style;

use super::palette::{BOLD, CYAN, DIM, GREEN, RED, YELLOW, uncoloured};
use super::{diff, excerpt};
use crate::harness::{Evidence, RunResult, Verdict};
use crate::text::{abbreviate, count, inert, join};

/// The most characters shown of one line.
const WIDTH: usize = 160;

pub fn colour(verdict: Verdict) -> Style {
    match verdict {
        Verdict::Pass => GREEN,
        Verdict::Fail => RED,
        Verdict::Inconclusive | Verdict::Skip => YELLOW,
    }
}

pub fn tidy(text: &str) -> String {
    inert(&abbreviate(text, WIDTH))
}

/// One line: the verdict, the run, and why.
pub fn headline(result: &RunResult) -> String {
    let style = if result.breaks_the_job() { RED } else { colour(result.verdict()) }.bold();
    let verdict = result.verdict().to_string().to_uppercase();
    let mut line = format!("{style}{verdict}{style:#} {BOLD}{}{BOLD:#}", tidy(&result.label()));
    line.extend(result.reason().map(|reason| format!(" {RED}[{reason}]{RED:#}")));
    line.extend(result.message().map(|message| format!(": {}", inert(&message))));
    line
}

/// The lines under the headline, if there is any evidence.
pub fn body(result: &RunResult) -> String {
    let Some(evidence) = &result.evidence else { return String::new() };
    let description = evidence.description.as_ref().map(|text| join(text.split_whitespace(), " "));
    let input = if evidence.input.is_empty() {
        "none".to_owned()
    } else {
        evidence.input.replace(',', ", ")
    };
    let quote = |line: &str| format!("{DIM}|{DIM:#} {}", tidy(&line.replace('\t', "    ")));

    let mut text = section("case", [tidy(&format!("{}:{}", result.file, result.line))]);
    text += &section("about", description.map(|text| inert(&abbreviate(&text, 4 * WIDTH))));
    text += &section("program", program(evidence));
    text += &section("input", [tidy(&input)]);
    text += &section("trace", difference(result, evidence));
    text += &section("stderr", excerpt::stderr(evidence).into_iter().map(quote));
    for hint in &evidence.hints {
        text += &section("hint", textwrap::wrap(&inert(hint), 88).into_iter().map(String::from));
    }
    // The user's own command may have line breaks in it, and has to survive being pasted.
    let repeat = evidence.repeat.iter().map(|command| join(command.lines().map(inert), "\n"));
    text + &section("repeat", repeat)
}

/// The headline and the body, without colour.
pub fn plain(result: &RunResult) -> String {
    uncoloured(&format!("{}\n{}", headline(result), body(result)))
}

/// `lines` in a column, with `label` beside the first.
pub fn section(label: &str, lines: impl IntoIterator<Item = String>) -> String {
    let labels = [label].into_iter().chain(std::iter::repeat(""));
    labels.zip(lines).map(|(label, line)| format!("  {CYAN}{label:<8}{CYAN:#}{line}\n")).collect()
}

fn program(evidence: &Evidence) -> Vec<String> {
    let excerpt = excerpt::program(evidence);
    let digits = excerpt.lines.last().map_or(1, |(number, _)| number.to_string().len());
    let lines =
        excerpt.lines.iter().map(|&(number, text)| match Some(number) == evidence.program_line {
            true => format!("{BOLD}> {number:digits$} | {}{BOLD:#}", tidy(text)),
            false => format!("{DIM}  {number:digits$} |{DIM:#} {}", tidy(text)),
        });
    let omitted = (excerpt.omitted > 0)
        .then(|| format!("{DIM}  and {}{DIM:#}", count(excerpt.omitted, "more line")));
    lines.chain(omitted).collect()
}

fn difference(result: &RunResult, evidence: &Evidence) -> Vec<String> {
    let Some(difference) = excerpt::difference(result) else { return Vec::new() };
    let expected = tidy(difference.expected);
    let actual = match (difference.actual, result.reason()) {
        (Some(line), _) => tidy(line),
        (None, Some(reason)) => format!("({reason})"),
        (None, None) => "(no event)".to_owned(),
    };
    let width = expected.chars().count().max(actual.chars().count());
    let at = evidence.program_line.map_or(String::new(), |line| format!(", at line {line}"));

    let mut lines = Vec::from_iter(diff::equal_lines(difference.omitted));
    lines.extend(difference.shared.iter().map(|line| format!("  {}", tidy(line))));
    lines.push(format!("{GREEN}- {expected:width$}{GREEN:#}   {DIM}the reference{at}{DIM:#}"));
    lines.push(format!("{RED}+ {actual:width$}{RED:#}   {DIM}the interpreter{DIM:#}"));
    if !evidence.following.is_empty() {
        let following = tidy(&evidence.following.join(", "));
        lines.push(format!("{DIM}  the reference goes on: {following}{DIM:#}"));
    }
    lines
}
