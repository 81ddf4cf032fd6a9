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

/// The numbers without which nothing can be read: those of the first landmarks, of the loop, and
/// of the last statement.
const NEEDED: [u8; 6] = [11, 12, 31, 32, 33, 99];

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
        let translation = Translation::of(Sample::verbatim(&without_comments(text)))?;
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

    /// The variable in the same operation as the literal `number`. It is the one before that, unless
    /// another literal comes between.
    fn variable_beside(&self, number: u8) -> Option<usize> {
        let (at, tokens) = (self.place(number)?, &self.sample.tokens);
        let previous = (0..at).rfind(|&it| tokens[it].kind == Kind::Number).unwrap_or(0);
        self.variables(previous..at).next_back().or(self.variables(at..tokens.len()).next())
    }

    /// What stands between two statements, which may be nothing.
    fn separator(&self) -> String {
        self.between(11, 12)
    }

    /// What stands between two landmarks.
    fn between(&self, first: u8, second: u8) -> String {
        let gap = self.landmark(first).zip(self.landmark(second)).map(|(a, b)| a.end..b.start);
        let text = gap.and_then(|gap| self.sample.template(gap, &[])).unwrap_or_default();
        // A word must not run into the statement before it.
        if text.starts_with(char::is_alphabetic) { format!(" {text}") } else { text }
    }

    /// `range` without a separator at either end.
    fn trimmed(&self, mut range: Range<usize>) -> Range<usize> {
        let separator = self.separator();
        let is_one = |range: &Range<usize>, at| {
            !range.is_empty() && self.sample.text(at) == separator.trim()
        };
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

/// Why `text` cannot be read as a translation, if it has enough of the numbers to be meant as one.
pub fn flaw(text: &str) -> Option<String> {
    let sample = Sample::verbatim(&without_comments(text));
    let is_there = |number: &&u8| place(&sample, **number).is_some();
    let landmarks = LANDMARKS.concat();
    let is_meant = landmarks.iter().filter(is_there).count() > landmarks.len() / 2;
    is_meant.then(|| match NEEDED.iter().find(|it| !is_there(it)) {
        Some(number) => format!("it lacks the statement with {number}"),
        None => "it does not assign 11, 12, 32, 33 and 99 in the same way".to_owned(),
    })
}

/// Takes out our advice, in whatever kind of comment, and the user's own remarks. A mark that no
/// word follows may be part of the program, as in `#include` and `a // 24`.
fn without_comments(text: &str) -> String {
    let is_advice = |line: &&str| {
        let mut ours = TO_TRANSLATE.lines().filter(|it| it.starts_with("# "));
        // The lines of the second program are indented, and its translation may be just the same.
        ours.any(
            |it| if it.starts_with("#  ") { line.trim() == it } else { line.contains(&it[2..]) },
        )
    };
    let code = |line: &str| {
        let marks = ["// ", "# ", "-- "].into_iter().flat_map(|mark| line.match_indices(mark));
        let starts_a_remark = |(at, mark): &(usize, &str)| {
            let word = line[at + mark.len()..].chars().take_while(|c| c.is_alphabetic());
            word.count() > 1 && line[..*at].chars().next_back().is_none_or(char::is_whitespace)
        };
        line[..marks.filter(starts_a_remark).min().map_or(line.len(), |(at, _)| at)].to_owned()
    };
    crate::text::join(text.lines().filter(|line| !is_advice(line)).map(code), "\n")
}

fn place(sample: &Sample, number: u8) -> Option<usize> {
    let text = number.to_string();
    sample.tokens.iter().position(|token| token.kind == Kind::Number && token.text == text)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::dialect::{Key, Table};

    #[test]
    fn a_remark_in_the_place_of_a_statement_is_not_read_as_that() {
        let text = TO_TRANSLATE.replace("skip;", "// no such thing").replace("a / 24", "a // 24");
        let (translation, known) = (Translation::read(&text).unwrap(), Table::default());
        assert!(translation.choices(Key::Skip, &known).is_empty());
        assert_eq!(translation.choices(Key::Divide, &known)[0].get(Key::Divide), "{a} // {b}");
    }

    #[test]
    fn brackets_round_each_whole_expression_are_not_a_variables_own() {
        let text = "a := [11]; b := [12]; b := [a]; a := [16]; b := [a 21 +]; a := [30]; \
            while [a] < [31] do { b := [32]; a := [33] }; a := [99]";
        let [setting, _] = Translation::read(text).unwrap().settings().unwrap();
        assert_eq!(setting.get(Key::Assign), "{name} := [{value}]");
        assert_eq!(setting.get(Key::Variable), "");
    }

    #[test]
    fn a_variable_in_the_heading_of_a_loop_is_a_spare_one() {
        let text = TO_TRANSLATE.replace("while a < 31 do", "for a := a; a < 31; a := a do");
        let loops = Translation::read(&text).unwrap().choices(Key::While, &Table::default());
        let heading = "for {spare} := {spare}; {guard}; {spare} := {spare} do";
        assert_eq!(loops[0].get(Key::While), format!("{heading} ( {{body}} )"));
    }

    #[test]
    fn only_what_is_meant_as_a_translation_has_a_flaw() {
        let unlike = TO_TRANSLATE.replace("a := 99", "set(99)");
        assert!(Translation::read(&unlike).is_none());
        assert!(flaw(&unlike).unwrap().contains("in the same way"));
        assert_eq!(flaw("a := 11; b := 12; output a + b"), None);
    }
}
