//! Templates for loops and branches, read off the samples.
//!
//! A template is a head with the guard in it, a tail that closes the body, and in a branch a middle
//! between the two bodies. Indentation shows which of these go together. Where there is none, only
//! a body of known statements does.

use std::ops::Range;

use super::sample::Sample;
use super::shapes::{STATEMENT_WORDS, Shapes, by_frequency, extents, has_pairs, operands};
use super::token::{Kind, Token};
use crate::dialect::Key;
use crate::probe::spellings::marks;

/// The most tokens that are taken for what closes a body.
const LONGEST_CLOSING: usize = 5;

impl Shapes<'_> {
    /// Loops and branches. The samples' are often nested, so a beginning from one place may have to
    /// go with an end from another.
    pub(super) fn compounds(&self, key: Key) -> Vec<String> {
        let (mut whole, mut heads, mut middles, mut tails) =
            (Vec::new(), Vec::new(), Vec::new(), Vec::new());
        let mut indented = Vec::new();
        for sample in &self.samples {
            let sample = sample.with_statements(self.dialect, self.evidence);
            indented.extend(self.by_indentation(&sample, key));
            let sample = &sample.with_bodies(self.dialect);
            for body in (0..sample.tokens.len()).filter(|&at| self.starts_a_statement(sample, at)) {
                if sample.tokens[body].kind != Kind::Body {
                    heads.extend(self.heads(sample, body));
                    continue;
                }
                let (own_heads, own_tails) = (self.heads(sample, body), self.tails(sample, body));
                let middle = self.middle(sample, body);
                whole.extend(match (&middle, key) {
                    (Some((text, other)), Key::If) => assemble(
                        key,
                        &own_heads,
                        std::slice::from_ref(text),
                        &self.tails(sample, *other),
                    ),
                    _ => assemble(key, &own_heads, &[], &own_tails),
                });
                heads.extend(own_heads);
                middles.extend(middle.map(|(text, _)| text));
                tails.extend(own_tails);
            }
        }
        let [heads, middles, tails] =
            [heads, middles, tails].map(|it| by_frequency(it.into_iter()));
        let tails = [named_closings(&heads, &tails), tails].concat();
        let mixed =
            assemble(key, &heads, &middles[..middles.len().min(2)], &tails[..tails.len().min(8)]);
        let mut guessed = [by_frequency(whole.into_iter()), mixed].concat();
        // A closing such as `end while` or `endwhile` says which beginning it goes with.
        guessed.sort_by_key(|template| {
            let closing = marks(template.rsplit('}').next().unwrap_or_default()).concat();
            let is_named = |word: &String| closing.ends_with(word) && closing != *word;
            !marks(template).first().is_some_and(is_named)
        });
        let mut found = by_frequency(indented.into_iter());
        for template in guessed {
            found.extend((!found.contains(&template)).then_some(template));
        }
        found
    }

    /// The templates of the statements whose bodies are indented, whatever is in those.
    fn by_indentation(&self, sample: &Sample, key: Key) -> Vec<String> {
        let lines = sample.lines_of_tokens();
        let margin = |line: usize| lines.get(line).map(|it| sample.tokens[it.start].margin);
        let is_bare = |line: &usize| {
            let is_content =
                |it: &Token| it.is_operand() || [Kind::Body, Kind::Prose].contains(&it.kind);
            lines.get(*line).is_some_and(|it| !sample.tokens[it.clone()].iter().any(is_content))
        };
        let templates = |head: usize| {
            let is_level = |line: &usize| margin(*line) == margin(head) && is_bare(line);
            // The body that the lines from `line` on lead to, if they are only words and marks.
            let body_from = |line: usize| {
                let start = (line..).find(|it| !is_level(it))?;
                let end = (start..).find(|&it| margin(it) <= margin(head))?;
                (end > start).then_some(start..end)
            };
            let text = |part: Range<usize>| {
                sample.on_lines(lines[part.start].start..lines[part.end - 1].end, &[])
            };
            let tail = |line: usize| {
                let tail = if is_level(&line) { text(line..line + 1)? } else { String::new() };
                Some(tail.trim_end_matches(self.dialect.get(Key::Separator).trim()).to_owned())
            };
            let body = body_from(head + 1)?;
            let heads = match is_bare(&head) {
                false => self.heads(sample, lines[body.start].start),
                // In `do check x … od`, the guard is on the first line of the body.
                true if body.len() > 1 && margin(body.start + 1) == margin(body.start) => {
                    let opening = text(head..body.start)?;
                    let guards = self.heads(sample, lines[body.start + 1].start).into_iter();
                    guards.map(|guard| format!("{opening}\n{guard}")).collect()
                }
                true => return None,
            };
            let other = body_from(body.end);
            Some(match (key, other) {
                (Key::If, Some(other)) => {
                    assemble(key, &heads, &[text(body.end..other.start)?], &[tail(other.end)?])
                }
                (Key::While | Key::Until | Key::IfThen, None) => {
                    assemble(key, &heads, &[], &[tail(body.end)?])
                }
                _ => Vec::new(),
            })
        };
        (0..lines.len()).filter_map(templates).flatten().collect()
    }

    /// Loops that test at their end: a line of words and marks, an indented body, and a line with
    /// the guard.
    pub(super) fn testing_last(&self) -> Vec<String> {
        let found = self.samples.iter().flat_map(|sample| {
            let sample = &sample.with_statements(self.dialect, self.evidence);
            let lines = sample.lines_of_tokens();
            let margin = |line: &Range<usize>| sample.tokens[line.start].margin;
            let template = |(at, first): (usize, &Range<usize>)| {
                let (length, last) = lines[at + 1..]
                    .iter()
                    .enumerate()
                    .find(|(_, it)| margin(it) <= margin(first))?;
                let is_a_loop = length > 0 && operands(sample, first.clone()).is_empty();
                let [start, .., end] = operands(sample, last.clone())[..] else { return None };
                let holes =
                    [(first.end..last.start, "body"), (sample.balanced(start..end + 1), "guard")];
                let template =
                    sample.template(first.start..last.end, &holes).filter(|_| is_a_loop)?;
                Some(template.trim_end_matches(self.dialect.get(Key::Separator).trim()).to_owned())
            };
            Vec::from_iter(lines.iter().enumerate().filter_map(template))
        });
        by_frequency(found)
    }

    /// Whether a body starts at `at`, or what seems to be a loop or a branch.
    fn starts_a_statement(&self, sample: &Sample, at: usize) -> bool {
        let token = &sample.tokens[at];
        let mut line = sample.tokens[at + 1..].iter().take_while(|it| !it.starts_a_line);
        token.kind == Kind::Body
            || self.evidence.spellings.is_among(&["while", "if"], &token.text)
            || (token.kind == Kind::Word
                && sample.tokens[sample.with_its_mark(at)].starts_a_line
                && line.any(Token::is_operand))
    }

    /// What may lead up to `body`, with a hole for the guard.
    fn heads(&self, sample: &Sample, body: usize) -> Vec<String> {
        let tokens = &sample.tokens;
        // The mark before the body's first word is not the head's.
        let body = sample.with_its_mark(body);
        let floor = (0..body).rev().find(|&at| self.starts_a_statement(sample, at)).unwrap_or(0);
        let operands = operands(sample, floor..body);
        let (Some(&first), Some(&last)) = (operands.first(), operands.last()) else {
            return Vec::new();
        };
        // A word and one operand is more often an input or an output.
        if first == last && !self.evidence.spellings.is_among(&["while", "if"], sample.text(floor))
        {
            return Vec::new();
        }
        let mut heads = Vec::new();
        for guard in extents(sample, first..last + 1).into_iter().filter(|it| it.end <= body) {
            // A statement starts with a word, or with the bracket of its node.
            let node = sample.enclosing(guard.start..body + 1).map(|node| node.start);
            let node = node
                .filter(|&start| tokens[start..guard.start].iter().all(|it| it.kind != Kind::Body));
            let word = (floor..guard.start).rev().find(|&at| tokens[at].kind == Kind::Word);
            let phrase = word.and_then(|last| start_of_phrase(sample, last));
            let word = word.map(|at| sample.with_its_mark(at));
            let is_in_a_tree = sample.text(floor + 1) == "\""
                || floor
                    .checked_sub(1)
                    .is_some_and(|at| tokens[at].opens() && !tokens[floor].starts_a_line);
            let starts = if is_in_a_tree { [node, word] } else { [word, phrase] };
            for start in starts.into_iter().flatten() {
                let head = sample.on_lines(start..body, &[(guard.clone(), "guard")]);
                let is_operator = |word: &String| {
                    let mut operators =
                        Key::OPERATORS.iter().map(|(key, _)| key.name()).chain(["not"]);
                    operators.any(|slot| self.evidence.spellings.is_among(&[slot], word))
                };
                heads.extend(head.filter(|head| !marks(head).iter().skip(1).any(is_operator)));
            }
        }
        heads
    }

    /// The tokens after `body`, up to the next operand or statement.
    fn gap(&self, sample: &Sample, body: usize) -> Range<usize> {
        let is_end =
            |at: &usize| sample.tokens[*at].is_operand() || sample.tokens[*at].kind == Kind::Body;
        let length = sample.tokens.len();
        // A separator after the last statement of a body is optional, or it would be a terminator.
        let separator = self.dialect.get(Key::Separator).trim();
        let is_spare = separator == ";" && sample.text(body + 1) == separator;
        let start = body + 1 + usize::from(is_spare);
        start..(start..length).find(is_end).unwrap_or(length)
    }

    /// What may close `body`.
    fn tails(&self, sample: &Sample, body: usize) -> Vec<String> {
        let gap = self.gap(sample, body);
        let is_part = |at: &usize| {
            let is_next = self.evidence.spellings.is_among(&STATEMENT_WORDS, sample.text(*at))
                || self.starts_a_statement(sample, *at);
            // `end while` has a statement's word in it, on the same line.
            !is_next
                || (*at > gap.start
                    && !sample.tokens[*at].starts_a_line
                    && sample.tokens[at - 1].kind == Kind::Word)
        };
        let ends = gap.clone().take(LONGEST_CLOSING).take_while(is_part).map(|at| at + 1);
        let ends =
            ends.filter(|&end| sample.text(end - 1) != self.dialect.get(Key::Separator).trim());
        let mut tails: Vec<_> =
            ends.filter_map(|end| sample.on_lines(gap.start..end, &[])).collect();
        tails.push(String::new());
        tails
    }

    /// What leads from `body` straight to another, as `else` does, and the place of that.
    fn middle(&self, sample: &Sample, body: usize) -> Option<(String, usize)> {
        let gap = self.gap(sample, body);
        sample.tokens.get(gap.end).filter(|next| next.kind == Kind::Body && !gap.is_empty())?;
        let text = sample.on_lines(gap.clone(), &[])?;
        let closes = |word: &String| self.evidence.spellings.is_among(&["od", "fi"], word);
        let words = marks(&text);
        let is_else = words.iter().any(|word| self.evidence.spellings.is_among(&["else"], word));
        (is_else || !words.iter().any(closes)).then_some((text, gap.end))
    }
}

/// A keyword may be several words. This gives where the line starts, if it has only other words
/// before the word `last`.
fn start_of_phrase(sample: &Sample, last: usize) -> Option<usize> {
    let mut words = (0..=last).rev().take_while(|&at| sample.tokens[at].kind == Kind::Word);
    words.find(|&at| sample.tokens[at].starts_a_line).filter(|&first| first < last)
}

/// Where one of `tails` names its head, as `end if` does, the same for each of `heads`.
fn named_closings(heads: &[String], tails: &[String]) -> Vec<String> {
    let words = by_frequency(heads.iter().filter_map(|head| marks(head).into_iter().next()));
    let mut pairs = tails.iter().filter_map(|tail| tail.split_once(' '));
    let end = pairs.find(|(_, name)| words.iter().any(|word| word == name));
    end.map_or(Vec::new(), |(end, _)| {
        words.iter().take(3).map(|it| format!("{end} {it}")).collect()
    })
}

/// Each template for `key` that these parts make, in which every bracket is closed.
fn assemble(key: Key, heads: &[String], middles: &[String], tails: &[String]) -> Vec<String> {
    let bodies = match key {
        Key::If => middles
            .iter()
            .map(|middle| format!("{{then}} {middle} {{else}}").replace(" ,", ","))
            .collect(),
        Key::IfThen => vec!["{then}".to_owned()],
        _ => vec!["{body}".to_owned()],
    };
    let is_closed = |template: &String| {
        has_pairs(template)
            && template.matches('"').count().is_multiple_of(2)
            && !template.ends_with([',', ':', '"'])
    };
    let starts =
        heads.iter().flat_map(|head| bodies.iter().map(move |body| format!("{head} {body}")));
    let whole = starts
        .flat_map(|start| tails.iter().map(move |it| format!("{start} {it}").trim().to_owned()));
    whole.filter(is_closed).collect()
}
