//! Two traces, diffed for a terminal.

use std::collections::VecDeque;

use similar::{Algorithm, ChangeTag, capture_diff_slices, group_diff_ops};

use super::palette::{DIM, GREEN, RED};
use crate::text::{abbreviate, count, inert};
use crate::trace::Line;

const LINES_BEFORE: usize = 10;
const MAX_LINES: usize = 40;

/// The lines leading up to the first on which two traces differ, and that line of each.
/// So many equal lines have been `omitted` from their beginnings already.
pub fn first_difference(
    names: &[String; 2],
    mut omitted: usize,
    traces: [impl Iterator<Item = Line>; 2],
) -> String {
    let [a, b] = traces;
    let show = |line: Line| abbreviate(&line.to_string(), 200).into_owned();
    let mut text = format!("{GREEN}--- {}{GREEN:#}\n{RED}+++ {}{RED:#}\n", names[0], names[1]);
    let mut shared = VecDeque::new();
    let mut pairs = a.zip(b).peekable();
    while let Some((line, _)) = pairs.next_if(|(a, b)| a == b) {
        shared.push_back(line);
        if shared.len() > LINES_BEFORE {
            shared.pop_front();
            omitted += 1;
        }
    }
    text.extend(equal_lines(omitted).map(|line| line + "\n"));
    text.extend(shared.into_iter().map(|line| format!("  {}\n", show(line))));
    if let Some((a, b)) = pairs.next() {
        text += &format!("{GREEN}- {}{GREEN:#}\n{RED}+ {}{RED:#}\n", show(a), show(b));
    }
    text
}

/// The lines that turn `old` into `new`, with a little context. Long diffs are cut short.
pub fn unified(old: &[String], new: &[String]) -> String {
    let hunks = group_diff_ops(capture_diff_slices(Algorithm::Myers, old, new), 3);
    let mut lines = Vec::new();
    for hunk in &hunks {
        lines.extend((!lines.is_empty()).then(|| format!("{DIM}  …{DIM:#}\n")));
        lines.extend(hunk.iter().flat_map(|op| op.iter_changes(old, new)).map(|change| {
            let text = inert(&abbreviate(&change.value(), 200));
            match change.tag() {
                ChangeTag::Equal => format!("  {text}\n"),
                ChangeTag::Delete => format!("{RED}- {text}{RED:#}\n"),
                ChangeTag::Insert => format!("{GREEN}+ {text}{GREEN:#}\n"),
            }
        }));
    }
    if lines.len() > MAX_LINES {
        let cut = count(lines.len() - MAX_LINES, "more line");
        let middle = MAX_LINES / 2..lines.len() - MAX_LINES / 2;
        lines.splice(middle, [format!("{DIM}  … {cut}{DIM:#}\n")]);
    }
    lines.concat()
}

/// What stands for the equal lines that are left out, if there are any.
pub fn equal_lines(omitted: usize) -> Option<String> {
    (omitted > 0).then(|| format!("{DIM}  after {}{DIM:#}", count(omitted, "equal line")))
}
