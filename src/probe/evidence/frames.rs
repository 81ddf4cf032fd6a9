//! What goes round a whole program, as read off the tokens round the statements of the samples.
//!
//! These are guesses, for where no sample could be cut down: one that is a tree, a single line, or a
//! fragment.

use std::ops::Range;

use super::SeenToRun;
use super::assignments::LONGEST_NODE;
use super::layout::Layout;
use super::sample::Sample;
use super::shapes::{by_frequency, has_pairs};
use super::token::Kind;
use crate::dialect::Key;
use crate::probe::search::Choice;
use crate::probe::spellings::marks;

fn opens_a_body(token: &str) -> bool {
    ["begin", "in", "{"].contains(&&*token.to_lowercase())
}

/// Whether the token `at` starts a line, or comes after a mark that a statement may follow.
fn starts_a_part(sample: &Sample, at: usize) -> bool {
    sample.tokens[at].starts_a_line || {
        let before = &sample.tokens[at - 1];
        before.opens() || before.text == ";" || opens_a_body(&before.text)
    }
}

/// All that stands before the first simple statement of `sample` and after its last operand, just
/// as it is. It may be a command, or a state to start from, which no other reading knows.
fn verbatim_frame(sample: &Sample) -> Option<Vec<(Key, String)>> {
    let tokens = &sample.tokens;
    let first = tokens.iter().position(|it| it.kind == Kind::Body)?;
    let last = tokens.iter().rposition(|it| it.kind == Kind::Body)?;
    // The brackets that close something after the first statement are not the frame's.
    let is_inner = |at: &usize| sample.balanced(*at..at + 1).start > first;
    let end = (last + 1..tokens.len()).find(|at| !(tokens[*at].closes() && is_inner(at)));
    let (head, tail) = (sample.on_lines(0..first, &[])?, sample.on_lines(end?..tokens.len(), &[])?);
    (first > 0 && first <= LONGEST_NODE)
        .then(|| vec![(Key::Program, format!("{head} {{body}} {tail}"))])
}

impl Layout<'_> {
    /// What may go round a whole program, with its declarations.
    pub fn frames(&self) -> Vec<Choice> {
        let frames = self.samples.iter().flat_map(|sample| self.frames_of(sample));
        // A frame that has one of these is the rest of a statement that was not recognised.
        let is_inner = |mark: &String| {
            let slots =
                ["while", "for", "if", "else", "less-or-equal", "greater-or-equal", "not-equal"];
            mark != "#" && self.evidence.spellings.is_among(&slots, mark)
        };
        let is_whole = |program: &str| !marks(program).iter().any(is_inner) && has_pairs(program);
        let frames = frames.filter(|keys| is_whole(&keys[0].1));
        let frames = by_frequency(frames).into_iter().zip([-3, -2, 1, 3, 5, 7]);
        let frames = frames.map(|(changes, cost)| Choice { changes, cost });
        // One sample with no frame shows that none is needed, whatever the others begin with.
        let frames = frames.map(|it| {
            if it.get(Key::Program) == "{body}" { Choice { cost: -4, ..it } } else { it }
        });
        // With no output to show that it ran, a sample may have been cut down to a dead branch.
        let SeenToRun { frames: cut, output, .. } = &self.evidence.seen_to_run;
        let cut = cut.iter().filter(|it| output.is_some() || is_whole(it.get(Key::Program)));
        cut.cloned().chain(frames).collect()
    }

    fn frames_of(&self, sample: &Sample) -> Vec<Vec<(Key, String)>> {
        let tokens = &sample.tokens;
        let is_keyword = |text| {
            self.evidence.spellings.is_among(&["while", "if", "output"], text)
                || ["read", "input"].contains(&&*str::to_lowercase(text))
        };
        let starts = |at: &usize| tokens[*at].kind == Kind::Body || is_keyword(&tokens[*at].text);
        let first = (0..tokens.len()).find(starts).unwrap_or(0);
        // In `int x = 0` or `x = read()`, the statement starts before the part that was recognised.
        let first = match tokens[0].opens() {
            true => first,
            false => (0..=first).rfind(|&at| starts_a_part(sample, at)).unwrap_or(0),
        };
        let last =
            tokens.iter().rposition(|it| it.kind == Kind::Body || it.is_operand()).unwrap_or(0);
        // In a tree, the first statement may be inside another, whose node is not part of the frame.
        let inner = (0..first.min(LONGEST_NODE)).filter(|&end| tokens[end].opens());
        let inner = inner.take(if tokens[0].opens() { 3 } else { 0 });
        let heads = (first <= LONGEST_NODE).then_some(first).into_iter().chain(inner);
        let mut frames = Vec::new();
        for head in heads {
            // The last statement may be inside another too, so each of the last words may be its end.
            let tails = (last + 1..=tokens.len()).rev().filter(|&start| {
                let depth = |range: Range<usize>| {
                    tokens[range]
                        .iter()
                        .map(|it| i32::from(it.opens()) - i32::from(it.closes()))
                        .sum::<i32>()
                };
                depth(0..head) + depth(start..tokens.len()) == 0 && sample.text(start) != ";"
            });
            let mut tails: Vec<_> = tails.take(if head == 0 { 1 } else { 3 }).collect();
            // Words that open a program are nearly always closed by one.
            tails.sort_by_key(|&start| !tokens[start..].iter().any(|it| it.kind == Kind::Word));
            frames.extend(tails.into_iter().filter_map(|tail| self.frame(sample, head, tail)));
        }
        frames.extend(verbatim_frame(sample));
        frames
    }

    /// The frame of the tokens before `head` and from `tail` on.
    fn frame(&self, sample: &Sample, head: usize, tail: usize) -> Option<Vec<(Key, String)>> {
        let tokens = &sample.tokens;
        let declared: Vec<_> =
            (0..head).filter(|&at| self.names.contains(sample.text(at))).collect();
        let ending = sample.template(tail..tokens.len(), &[])?;
        let (Some(&first), Some(&last)) = (declared.first(), declared.last()) else {
            let program = format!("{} {{body}} {ending}", sample.template(0..head, &[])?);
            return Some(vec![(Key::Program, program.trim().to_owned())]);
        };
        let is_break = |at: usize| {
            tokens[at].starts_a_line || sample.text(at - 1) == ";" || opens_a_body(sample.text(at))
        };
        let end_after = |at: usize| (at + 1..head).find(|&end| is_break(end)).unwrap_or(head);
        let names = sample.list_round(first, head);
        let start = names.start.saturating_sub(1);
        let hole = if names.len() > 1 { "names" } else { "name" };
        let declaration = sample.template(start..end_after(names.end - 1), &[(names, hole)])?;
        let opening = sample.template(0..head, &[(start..end_after(last), "declarations")])?;
        let program = format!("{opening} {{body}} {ending}").trim().to_owned();
        Some(vec![(Key::Program, program), (Key::Declaration, declaration)])
    }
}
