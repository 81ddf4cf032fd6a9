//! Reading an interpreter that prints more than bare numbers, by patterns such as `<< {value}`.

use std::num::NonZeroUsize;
use std::ops::Range;

use regex_lite::Regex;
use serde_json::json;

use super::OutputProblem;
use super::output::{Message, quote};
use crate::dialect::{Piece, Template};
use crate::lang::Int;

/// How Java and Haskell print a double from 10,000,000 up.
const SCIENTIFIC: &str = r"-?\d\.\d+[eE]\d\d?\b";

#[derive(Clone, Debug)]
pub struct Pattern {
    regex: Regex,
    /// Some text follows its value, so a match never ends in the middle of a number.
    is_closed: bool,
}

/// Why some text is not a pattern.
#[derive(Debug, thiserror::Error)]
pub enum BadPattern {
    #[error("this pattern needs the hole {{{0}}}")]
    LacksHole(&'static str),
    #[error("a pattern cannot be empty")]
    Empty,
    #[error("each of {{name}} and {{value}} may be in this pattern only once")]
    RepeatsHole,
}

impl Pattern {
    /// Compiles `text`, which must have the `required` holes. Blanks in it match any or none.
    pub fn new(text: &str, required: &[&'static str]) -> Result<Pattern, BadPattern> {
        let template = Template::new(text.trim(), &["value", "name", "number", "any"]);
        if let Some(hole) = required.iter().find(|hole| !template.has(hole)) {
            return Err(BadPattern::LacksHole(hole));
        }
        let mut regex = String::new();
        for (index, piece) in template.0.iter().enumerate() {
            let next = template.0.get(index + 1);
            let group = |hole| {
                if required.contains(&hole) { format!("(?P<{hole}>") } else { "(?:".to_owned() }
            };
            regex += &match piece {
                Piece::Text(text) => text
                    .split(char::is_whitespace)
                    .map(regex_lite::escape)
                    .collect::<Vec<_>>()
                    .join(r"\s*"),
                Piece::Hole("value") => {
                    let before_digits = matches!(next, Some(Piece::Text(text)) if text.starts_with(|c: char| c.is_ascii_digit()));
                    format!(
                        r"{}{SCIENTIFIC}|[-+]?\d+{}(?:\.0+\b)?|\(-\d+\)|null|None|undefined)",
                        group("value"),
                        if before_digits { "?" } else { "" }
                    )
                }
                Piece::Hole("name") => format!("{}[A-Za-z_][A-Za-z0-9_]*)", group("name")),
                Piece::Hole("number") => r"[-+]?\d+(?:[.,]\d+)*(?:[eE][-+]?\d+)?".to_owned(),
                Piece::Hole(_) => if next.is_some() { ".*?" } else { ".*" }.to_owned(),
            };
        }
        let is_closed = matches!(template.0[..], [.., Piece::Hole("value"), Piece::Text(_)]);
        match Regex::new(&format!("^(?:{regex})")) {
            Ok(_) if regex.is_empty() => Err(BadPattern::Empty),
            Ok(regex) => Ok(Pattern { regex, is_closed }),
            Err(_) => Err(BadPattern::RepeatsHole),
        }
    }

    /// A pattern that matches a line if `text` is anywhere in it.
    pub fn anywhere(text: &str) -> Result<Pattern, BadPattern> {
        Pattern::new(text, &[]).and_then(|_| Pattern::new(&format!("{{any}}{}", text.trim()), &[]))
    }

    /// The first place in `text` at which it matches.
    pub fn find(&self, text: &str) -> Option<Range<usize>> {
        text.char_indices()
            .find_map(|(start, _)| Some(start..start + self.at_start(&text[start..])?.0))
    }

    /// The length of the match at the start of `text`, with its name and value. A value that is not
    /// a number says that the variable has none.
    fn at_start<'a>(&self, text: &'a str) -> Option<(usize, &'a str, Option<Int>)> {
        let found = self.regex.captures(text).filter(|found| !found[0].is_empty())?;
        let value = found.name("value").map(|value| value.as_str().trim_matches(['(', ')']));
        let value = match value.and_then(|text| text.split_once('.')) {
            Some((whole, rest)) => Some(without_point(whole, rest)?),
            None => value.and_then(|text| text.parse().ok()),
        };
        Some((found[0].len(), found.name("name").map_or("", |name| name.as_str()), value))
    }
}

/// The number with `whole` before its point and `rest` after that, if it is an integer.
fn without_point(whole: &str, rest: &str) -> Option<Int> {
    let (fraction, exponent) = rest.split_once(['e', 'E']).unwrap_or((rest, "0"));
    let (fraction, places) = (fraction.trim_end_matches('0'), exponent.parse().ok()?);
    (fraction.len() <= places).then(|| format!("{whole}{fraction:0<places$}").parse().ok())?
}

/// All that an adapter says about what its interpreter prints.
#[derive(Clone, Debug, Default)]
pub struct Patterns {
    pub output: Option<Pattern>,
    /// What ends a listing of the program, which is passed over, and starts its run.
    pub start: Option<Pattern>,
    /// What comes before each output, where other numbers look the same.
    pub cue: Option<Pattern>,
    /// One variable of the final state.
    pub entry: Option<Pattern>,
    /// What comes between the last output and the first entry.
    pub after: Option<Pattern>,
    /// What starts each configuration, where every step is printed.
    pub step: Option<Pattern>,
    /// How many are printed before it stops without a word.
    pub max_steps: Option<NonZeroUsize>,
    pub ignore: Vec<Pattern>,
    pub error: Vec<Pattern>,
    pub gives_up: Vec<Pattern>,
    /// Whether a line that nothing explains is passed over.
    pub ignore_other_lines: bool,
}

/// What the text so far says of the text to come.
#[derive(Clone, Copy, Default)]
pub struct Context {
    /// The outputs are over, and the final state has begun.
    pub in_state: bool,
    /// There has been a cue since the last output.
    pub is_cued: bool,
}

impl Patterns {
    /// See [`super::Adapter::settings`].
    pub fn settings(&self) -> serde_json::Value {
        let Patterns {
            output,
            start,
            cue,
            entry,
            after,
            step,
            max_steps,
            ignore,
            error,
            gives_up,
            ignore_other_lines,
        } = self;
        let [output, entry, after, step] = [output, entry, after, step].map(Option::as_slice);
        let lists = [output, entry, after, step, ignore, error, gives_up];
        // Stored results stay good for an adapter that has no cue and no start.
        let lists = lists.into_iter().chain(cue.as_ref().map(std::slice::from_ref));
        let texts =
            lists.map(|list| Vec::from_iter(list.iter().map(|pattern| pattern.regex.as_str())));
        let mut settings =
            vec![json!(Vec::from_iter(texts)), json!(max_steps), json!(ignore_other_lines)];
        settings.extend(start.as_ref().map(|it| json!(it.regex.as_str())));
        settings.into()
    }

    /// Whether there is anything but bare numbers to look for.
    pub fn are_needed(&self) -> bool {
        self.output.is_some()
            || self.cue.is_some()
            || self.entry.is_some()
            || !self.ignore.is_empty()
            || self.ignore_other_lines
    }

    /// Whether the run starts after `line`.
    pub fn starts_the_run(&self, line: &str) -> bool {
        let is_all = |it: &Pattern| it.at_start(line).is_some_and(|(end, ..)| end == line.len());
        self.start.as_ref().is_some_and(is_all)
    }

    /// Whether each output has a mark of its own after it.
    pub fn closes_outputs(&self) -> bool {
        self.output.as_ref().is_some_and(|it| it.is_closed)
    }

    /// What a line of stdout or stderr says, if it is that the run has gone wrong.
    pub fn trouble(&self, line: &str) -> Option<Message> {
        let is_in =
            |patterns: &[Pattern]| patterns.iter().any(|pattern| pattern.regex.is_match(line));
        let error =
            || Message::Error(quote(line.trim().as_bytes(), OutputProblem::Unexplained).text);
        is_in(&self.gives_up).then_some(Message::GivesUp).or_else(|| is_in(&self.error).then(error))
    }

    /// Cuts `line` into what the patterns match, taking the longest match at each place. `None` if
    /// some of it matches none.
    pub fn scan(&self, line: &str, context: &mut Context) -> Option<Vec<Message>> {
        let (messages, rest) = self.leading_matches(line.trim(), context);
        if rest.is_empty() { Some(messages) } else { self.ignore_other_lines.then(Vec::new) }
    }

    /// As [`Patterns::scan`] for the outputs that come before some other text on `line`, with that
    /// text. `None` if there are none, or if the last may be a part of a longer number.
    pub fn scan_up_to_text<'a>(
        &self,
        line: &'a str,
        context: &mut Context,
    ) -> Option<(Vec<Message>, &'a str)> {
        let (line, mut ahead) = (line.trim(), *context);
        let (messages, rest) = self.leading_matches(line, &mut ahead);
        let is_a_word = rest.chars().take_while(|c| c.is_alphabetic()).count() > 1;
        let is_apart = is_a_word
            || self.closes_outputs()
            || line.strip_suffix(rest)?.ends_with(char::is_whitespace);
        (is_apart && !rest.is_empty() && messages.iter().any(|it| matches!(it, Message::Out(_))))
            .then(|| {
                *context = ahead;
                (messages, rest)
            })
    }

    /// As [`Patterns::scan`] for a line that is still growing, with the text that is left. A match
    /// counts only once another follows it: `12` may yet become `123`.
    pub fn scan_beginning<'a>(
        &self,
        line: &'a str,
        context: &mut Context,
    ) -> (Vec<Message>, &'a str) {
        let (mut messages, mut rest, mut ahead) = (Vec::new(), line.trim_start(), *context);
        let mut next = self.first_match(rest, &mut ahead);
        while let Some((message, after)) = next {
            let after_this = ahead;
            next = self.first_match(after, &mut ahead);
            if next.is_some() {
                messages.extend(message);
                (rest, *context) = (after, after_this);
            }
        }
        (messages, rest)
    }

    /// What the matches at the start of `rest` say, and the text that no pattern explains after them.
    fn leading_matches<'a>(
        &self,
        mut rest: &'a str,
        context: &mut Context,
    ) -> (Vec<Message>, &'a str) {
        let mut messages = Vec::new();
        while !rest.is_empty()
            && let Some((message, after)) = self.first_match(rest, context)
        {
            messages.extend(message);
            rest = after;
        }
        (messages, rest)
    }

    /// What the longest match at the start of `rest` says, if anything, and the text after it.
    fn first_match<'a>(
        &self,
        rest: &'a str,
        context: &mut Context,
    ) -> Option<(Option<Message>, &'a str)> {
        let (outputs, entries) = (!context.in_state, context.in_state || self.after.is_none());
        let find = |pattern: &Option<Pattern>, applies: bool| {
            pattern.as_ref().filter(|_| applies)?.at_start(rest)
        };
        let marker = find(&self.after, outputs).map(|(length, ..)| length);
        // Of equally long matches, the last here wins.
        let ignored = self
            .ignore
            .iter()
            .filter_map(|pattern| pattern.at_start(rest))
            .map(|(length, ..)| (length, None));
        let output = match &self.output {
            Some(_) => {
                find(&self.output, outputs).and_then(|(length, _, value)| Some((length, value?)))
            }
            None => rest.parse().ok().filter(|_| outputs).map(|value| (rest.len(), value)),
        };
        let entry = find(&self.entry, entries).map(|(length, name, value)| {
            (length, value.map(|value| Message::Entry(name.into(), value)))
        });
        let step = find(&self.step, true).map(|(length, ..)| (length, Some(Message::Step)));
        let is_due = context.is_cued || self.cue.is_none();
        let output = output.map(|(length, value)| (length, is_due.then_some(Message::Out(value))));
        let longest = ignored.chain(step).chain(entry).chain(output).max_by_key(|it| it.0);
        // A cue may look like an output, and be the beginning of a longer one.
        let cue = find(&self.cue, outputs).map(|(length, ..)| length);
        let cue = cue.filter(|length| longest.as_ref().is_none_or(|(other, _)| length >= other));
        let (length, message) = marker.or(cue).map(|length| (length, None)).or(longest)?;
        context.in_state |= marker.is_some();
        context.is_cued |= cue.is_some();
        context.is_cued &= !matches!(message, Some(Message::Out(_)));
        Some((message, rest[length..].trim_start()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn scan(patterns: &Patterns, text: &str) -> Option<String> {
        let mut context = Context::default();
        let lines: Option<Vec<_>> =
            text.lines().map(|line| patterns.scan(line, &mut context)).collect();
        let spell = |message| match message {
            Message::Out(value) => format!("out {value}"),
            Message::Entry(name, value) => format!("{name}={value}"),
            other => panic!("{other:?}"),
        };
        Some(crate::text::join(lines?.into_iter().flatten().map(spell), ", "))
    }

    fn patterns(output: &str, entry: &str, after: &str, ignore: &[&str]) -> Patterns {
        Patterns {
            output: Pattern::new(output, &["value"]).ok(),
            entry: Pattern::new(entry, &["name", "value"]).ok(),
            after: Pattern::new(after, &[]).ok(),
            ignore: ignore.iter().map(|text| Pattern::new(text, &[]).unwrap()).collect(),
            ..Patterns::default()
        }
    }

    #[test]
    fn prompts_and_banners_are_dropped_and_nothing_else_is() {
        let patterns = patterns("> {value}", "", "", &["?", "Done (cost: {number})."]);
        assert_eq!(
            scan(&patterns, "? ? > -3\n> 4.0\nDone (cost: 1,200).").unwrap(),
            "out -3, out 4"
        );
        for line in ["> 3.5", "> 1e+21", "> null", "3", "Done."] {
            assert_eq!(scan(&patterns, line), None, "{line}");
        }
    }

    #[test]
    fn a_double_with_an_exponent_is_read_only_if_it_is_an_integer() {
        let patterns = patterns("> {value}", "{name} = {value}", "", &[]);
        assert_eq!(
            scan(&patterns, "> 1.0E7\n> -1.2345678e7\nx = 9.007199254740991e15").unwrap(),
            "out 10000000, out -12345678, x=9007199254740991"
        );
        for line in ["> 1.23456785e7", "x = 1.23456785e7", "> 1.0e-2"] {
            assert_eq!(scan(&patterns, line), None, "{line}");
        }
    }

    #[test]
    fn a_marker_tells_outputs_from_a_state_in_the_same_format() {
        let patterns = patterns("{name} := {value}", "{name} := {value}", "Took {any}", &[]);
        assert_eq!(scan(&patterns, "x := 1\nTook 3ms\nx := 2").unwrap(), "out 1, x=2");
    }

    #[test]
    fn where_there_is_a_cue_only_the_first_number_after_each_is_an_output() {
        let cue = Pattern::new("> 77", &[]).ok();
        let patterns = Patterns { cue, ..patterns("> {value}", "", "", &["null"]) };
        let text = "> 1\n> 77\n> 77\nnull\n> 2\n> 3\n> 77 > 770 > 4\n> 771\n> 5";
        assert_eq!(scan(&patterns, text).unwrap(), "out 2, out 770");
    }

    #[test]
    fn entries_may_share_a_line_or_have_no_value() {
        let patterns = patterns("", "{name} → {value}", "", &["{", "}", ","]);
        assert_eq!(scan(&patterns, "7\n{a → 6, b → null, c → -1}").unwrap(), "out 7, a=6, c=-1");
    }

    #[test]
    fn values_with_no_separator_can_be_given_one_by_the_dialect() {
        assert_eq!(
            scan(&patterns("{value}909090", "", "", &[]), "12909090-3909090").unwrap(),
            "out 12, out -3"
        );
    }
}
