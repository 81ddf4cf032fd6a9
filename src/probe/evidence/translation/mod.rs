//! Reading a dialect off the user's translation of `to_translate.while`.
//!
//! Unlike any other sample, this one has a known meaning, so no word of it needs to be recognised.
//! Each construct has a number of its own in it, or stands between two assignments that do. Those
//! assignments are called landmarks here. `setting` finds them, and `constructs` reads what is
//! between them. As with all evidence, what is read is only a candidate.
//! A language that only counts has a program of its own, which `counting` reads.

mod constructs;
pub mod counting;
mod setting;

use std::ops::Range;

use super::sample::Sample;
use super::token::Kind;
use crate::probe::TO_TRANSLATE;

/// The numbers that the program assigns to its first variable, and to its second, in landmarks.
const LANDMARKS: [&[u8]; 2] =
    [&[11, 13, 14, 15, 16, 30, 33, 40, 42, 44, 60, 99], &[12, 32, 43, 45]];

pub struct Translation {
    /// Without the nodes that join two statements, if it is a tree that has those.
    sample: Sample,
    /// The template of such a node.
    sequence: Option<String>,
    /// What the two variables are called.
    names: [String; 2],
    /// How far a landmark reaches from its number, and where the variable is in it.
    statement: Reach,
    name: isize,
    /// How far what goes round a literal and a variable reaches, in an expression.
    number: Reach,
    variable: Reach,
}

/// So many tokens before some token, and so many after it.
#[derive(Clone, Copy, Default)]
struct Reach(usize, usize);

impl Reach {
    fn from(self, at: usize) -> Range<usize> {
        at.saturating_sub(self.0)..at + self.1 + 1
    }
}

impl Translation {
    /// `None` if `text` is not a translation, or has no assignments and loop like the program's.
    pub(super) fn read(text: &str) -> Option<Translation> {
        let translation = Translation::of(Sample::verbatim(&without_advice(text)))?;
        match translation.without_sequences() {
            Some((sequence, sample)) => {
                Some(Translation { sequence: Some(sequence), ..Translation::of(sample)? })
            }
            None => Some(translation),
        }
    }

    /// Where the literal `number` is.
    fn place(&self, number: u8) -> Option<usize> {
        place(&self.sample, number)
    }

    fn landmark(&self, number: u8) -> Option<Range<usize>> {
        Some(self.statement.from(self.place(number)?))
    }

    /// The places of the variables in `range`.
    fn variables(&self, range: Range<usize>) -> impl DoubleEndedIterator<Item = usize> {
        range.filter(|&at| self.names.iter().any(|name| name == self.sample.text(at)))
    }

    /// What stands between two statements, which may be nothing.
    fn separator(&self) -> String {
        let gap = self.landmark(11).zip(self.landmark(12)).map(|(a, b)| a.end..b.start);
        gap.and_then(|gap| self.sample.template(gap, &[])).unwrap_or_default()
    }

    /// `range` without a separator at either end.
    fn trimmed(&self, mut range: Range<usize>) -> Range<usize> {
        let separator = self.separator();
        let is_one =
            |range: &Range<usize>, at| !range.is_empty() && self.sample.text(at) == separator;
        range.start += usize::from(is_one(&range, range.start));
        range.end -= usize::from(is_one(&range, range.end.saturating_sub(1)));
        range
    }

    /// What stands between the landmark `number` and the next one.
    fn after(&self, number: u8) -> Option<Range<usize>> {
        let start = self.landmark(number)?.end;
        let starts = LANDMARKS.concat().into_iter().filter_map(|it| Some(self.landmark(it)?.start));
        Some(self.trimmed(start..starts.filter(|next| *next >= start).min()?))
    }
}

/// A line of the user's that starts with `#` may be part of the program, so only ours go.
fn without_advice(text: &str) -> String {
    let is_advice = |line: &&str| {
        let mut ours = TO_TRANSLATE.lines().filter(|it| it.starts_with("# "));
        // The lines of the second program are indented, and its translation may be just the same.
        ours.any(
            |it| if it.starts_with("#  ") { line.trim() == it } else { line.contains(&it[2..]) },
        )
    };
    crate::text::join(text.lines().filter(|line| !is_advice(line)), "\n")
}

fn place(sample: &Sample, number: u8) -> Option<usize> {
    let text = number.to_string();
    sample.tokens.iter().position(|token| token.kind == Kind::Number && token.text == text)
}
