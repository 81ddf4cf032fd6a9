//! What a person sees: a few failures in full as they arrive, then the rest counted, then totals.

use std::collections::BTreeMap;
use std::io::{self, Write};
use std::time::Instant;

use anstyle::Style;

use super::palette::{BOLD, CYAN, DIM, GREEN, RED, YELLOW};
use super::{Report, excerpt};
use crate::harness::{Evidence, Reason, RunResult, Summary, Verdict};
use crate::text::{abbreviate, count, inert, join};

const SHOWN_OF_A_KIND: usize = 3;
const SHOWN_IN_ALL: usize = 8;
const NAMED_OF_A_KIND: usize = 6;
/// The most characters shown of one line.
const WIDTH: usize = 160;

pub struct Terminal {
    verbose: bool,
    started: Instant,
    kinds: BTreeMap<(Verdict, Option<Reason>), Kind>,
}

/// The runs that did not pass in one way.
#[derive(Default)]
struct Kind {
    shown: usize,
    unshown: usize,
    /// The first of the runs that were not shown.
    names: Vec<String>,
}

impl Terminal {
    /// With `verbose`, every run gets a line and every failure is shown in full.
    pub fn new(verbose: bool) -> Terminal {
        Terminal { verbose, started: Instant::now(), kinds: BTreeMap::new() }
    }

    /// Decides whether there is room to show `result`, and otherwise counts it.
    fn has_room_for(&mut self, result: &RunResult) -> bool {
        if self.verbose || result.verdict == Verdict::Pass {
            return self.verbose;
        }
        let shown: usize = self.kinds.values().map(|kind| kind.shown).sum();
        let kind = self.kinds.entry((result.verdict, result.reason)).or_default();
        let has_room = kind.shown == 0 || (kind.shown < SHOWN_OF_A_KIND && shown < SHOWN_IN_ALL);
        if has_room {
            kind.shown += 1;
        } else {
            kind.unshown += 1;
            kind.names.extend((kind.unshown <= NAMED_OF_A_KIND).then(|| tidy(&result.id)));
        }
        has_room
    }
}

impl Report for Terminal {
    fn result(&mut self, out: &mut dyn Write, result: &RunResult) -> io::Result<()> {
        if !self.has_room_for(result) {
            return Ok(());
        }
        let style = colour(result.verdict).bold();
        let verdict = result.verdict.to_string().to_uppercase();
        write!(out, "{style}{verdict}{style:#} {BOLD}{}{BOLD:#}", tidy(&result.id))?;
        if let Some(reason) = result.reason {
            write!(out, " {RED}[{reason}]{RED:#}")?;
        }
        match &result.detail {
            Some(detail) => writeln!(out, ": {}", inert(detail))?,
            None => writeln!(out)?,
        }
        result.evidence.as_ref().map_or(Ok(()), |evidence| explain(out, result, evidence))
    }

    fn finish(&mut self, out: &mut dyn Write, summary: &Summary) -> io::Result<()> {
        let mut unshown = self.kinds.iter().filter(|(_, kind)| kind.unshown > 0).peekable();
        if unshown.peek().is_some() {
            writeln!(out, "Not shown (--verbose shows all):")?;
            for ((verdict, reason), kind) in unshown {
                let style = colour(*verdict);
                let name = reason.map_or(verdict.to_string(), |reason| reason.to_string());
                let rest = if kind.unshown > kind.names.len() { ", …" } else { "" };
                writeln!(
                    out,
                    "  {style}{} more {name}{style:#}: {}{rest}",
                    kind.unshown,
                    join(&kind.names, ", ")
                )?;
            }
            writeln!(out)?;
        }

        let totals = summary.totals().map(|(verdict, runs, word)| {
            let style = if runs == 0 { Style::new() } else { colour(verdict).bold() };
            format!("{style}{runs} {word}{style:#}")
        });
        let (runs, seconds) =
            (count(summary.performed(), "run"), self.started.elapsed().as_secs_f64());
        writeln!(out, "{runs} in {seconds:.1} s: {}", totals.join(", "))?;
        summary.caveats().iter().try_for_each(|caveat| writeln!(out, "  {DIM}{caveat}{DIM:#}"))
    }
}

fn colour(verdict: Verdict) -> Style {
    match verdict {
        Verdict::Pass => GREEN,
        Verdict::Fail => RED,
        Verdict::Inconclusive | Verdict::Skip => YELLOW,
    }
}

fn tidy(text: &str) -> String {
    inert(&abbreviate(text, WIDTH))
}

/// Writes `lines` in a column, with `label` beside the first.
fn section(
    out: &mut dyn Write,
    label: &str,
    lines: impl IntoIterator<Item = String>,
) -> io::Result<()> {
    let labels = [label].into_iter().chain(std::iter::repeat(""));
    labels
        .zip(lines)
        .try_for_each(|(label, line)| writeln!(out, "  {CYAN}{label:<8}{CYAN:#}{line}"))
}

fn explain(out: &mut dyn Write, result: &RunResult, evidence: &Evidence) -> io::Result<()> {
    section(out, "case", [tidy(&format!("{}:{}", result.file, result.line))])?;
    let description = evidence.description.as_ref().map(|text| join(text.split_whitespace(), " "));
    section(out, "about", description.map(|text| inert(&abbreviate(&text, 4 * WIDTH))))?;
    section(out, "program", program(evidence))?;
    let input = if evidence.input.is_empty() {
        "none".to_owned()
    } else {
        evidence.input.replace(',', ", ")
    };
    section(out, "input", [tidy(&input)])?;
    section(out, "trace", difference(result, evidence))?;
    let quote = |line: &str| format!("{DIM}|{DIM:#} {}", tidy(&line.replace('\t', "    ")));
    section(out, "stderr", excerpt::stderr(evidence).into_iter().map(quote))?;
    for hint in &evidence.hints {
        section(out, "hint", textwrap::wrap(&inert(hint), 88).into_iter().map(String::from))?;
    }
    // The user's own command may have line breaks in it, and has to survive being pasted.
    section(
        out,
        "repeat",
        evidence.repeat.iter().map(|command| join(command.lines().map(inert), "\n")),
    )?;
    writeln!(out)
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
    let actual = match (difference.actual, result.reason) {
        (Some(line), _) => tidy(line),
        (None, Some(reason)) => format!("({reason})"),
        (None, None) => "(no event)".to_owned(),
    };
    let width = expected.chars().count().max(actual.chars().count());
    let at = evidence.program_line.map_or(String::new(), |line| format!(", at line {line}"));

    let mut lines = Vec::new();
    lines.extend(
        (difference.omitted > 0)
            .then(|| format!("{DIM}  after {}{DIM:#}", count(difference.omitted, "equal line"))),
    );
    lines.extend(difference.shared.iter().map(|line| format!("  {}", tidy(line))));
    lines.push(format!("{GREEN}- {expected:width$}{GREEN:#}   {DIM}the reference{at}{DIM:#}"));
    lines.push(format!("{RED}+ {actual:width$}{RED:#}   {DIM}the interpreter{DIM:#}"));
    if !evidence.following.is_empty() {
        lines.push(format!(
            "{DIM}  the reference goes on: {}{DIM:#}",
            tidy(&evidence.following.join(", "))
        ));
    }
    lines
}
