//! The parts of a failure that are worth a reader's attention, cut to size for any format.

use crate::harness::{Evidence, RunResult};

const PROGRAM_LINES: usize = 30;
const LINES_BEFORE_DIFFERENCE: usize = 6;
const STDERR_LINES: usize = 10;

/// The numbered lines of the program round the one that matters.
pub struct ProgramExcerpt<'a> {
    pub lines: Vec<(usize, &'a str)>,
    pub omitted: usize,
}

pub fn program(evidence: &Evidence) -> ProgramExcerpt<'_> {
    let (length, (before, after)) = (evidence.program.lines().count(), evidence.program_omitted);
    let centre = evidence.program_line.map_or(length, |line| line.saturating_sub(before));
    let skipped =
        centre.saturating_sub(PROGRAM_LINES / 2).min(length.saturating_sub(PROGRAM_LINES));
    let numbered = evidence
        .program
        .lines()
        .enumerate()
        .map(|(index, text)| (before.saturating_add(index + 1), text));
    let lines: Vec<_> = numbered.skip(skipped).take(PROGRAM_LINES).collect();
    ProgramExcerpt {
        omitted: before.saturating_add(after).saturating_add(length - lines.len()),
        lines,
    }
}

/// The two traces round their first difference.
pub struct Difference<'a> {
    /// How many agreeing lines come before `shared`.
    pub omitted: usize,
    pub shared: &'a [String],
    pub expected: &'a str,
    /// `None` when the line grammar has no line for what the interpreter did, as for a crash.
    pub actual: Option<&'a str>,
}

pub fn difference(result: &RunResult) -> Option<Difference<'_>> {
    let (expected, shared) = result.expected.split_last()?;
    let hidden = shared.len().saturating_sub(LINES_BEFORE_DIFFERENCE);
    let actual = result.actual.get(shared.len()).map(String::as_str);
    Some(Difference {
        omitted: result.omitted + hidden,
        shared: &shared[hidden..],
        expected,
        actual,
    })
}

/// The last lines of stderr.
pub fn stderr(evidence: &Evidence) -> Vec<&str> {
    let mut lines: Vec<_> = evidence.stderr.trim_end().lines().rev().take(STDERR_LINES).collect();
    lines.reverse();
    lines
}
