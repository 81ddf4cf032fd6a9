//! The translation of the second program in `to_translate.while`, for a language that only counts.
//!
//! Such a language may have no literals to find a statement by. So this program has a statement on
//! each line, and each is found by the lines that repeat.

use std::ops::Range;

use super::without_comments;
use crate::dialect::{Key, NONE};
use crate::probe::evidence::layout::narrowest_names;
use crate::probe::evidence::sample::Sample;
use crate::probe::evidence::token::Kind;
use crate::probe::search::Choice;
use crate::text::join;

/// The names of a machine whose registers have only numbers. Few have many.
const REGISTERS: &str = "1?[0-9]";

struct Lines {
    sample: Sample,
    /// The tokens of each line, without a separator at its end.
    lines: Vec<Range<usize>>,
    /// What `a` and `b` are called.
    names: [String; 2],
}

/// The dialects that `text` may be in, the likeliest first. There are none unless it is the program.
pub fn read(text: &str) -> Vec<Choice> {
    readings(Sample::verbatim(&without_comments(text))).unwrap_or_default()
}

fn readings(sample: Sample) -> Option<Vec<Choice>> {
    let whole = sample.lines_of_tokens();
    let is_same =
        |a: &Range<usize>, b: &Range<usize>| a.len() == b.len() && sample.has_at(a, b.start);
    let first = whole.windows(3).position(|it| it.iter().all(|line| is_same(line, &it[0])))?;
    let (of_a, of_b) = (&whole[first], whole.get(first + 3)?);
    let pairs = of_a.clone().zip(of_b.clone()).map(|(a, b)| [a, b].map(|at| sample.text(at)));
    let names = pairs.clone().find(|[a, b]| a != b)?.map(str::to_owned);
    if of_a.len() != of_b.len() || pairs.clone().any(|it| it[0] != it[1] && it != names) {
        return None;
    }
    // The last statement of the body does without a separator, and not without a terminator.
    let mark = Some(sample.text(of_b.end - 1)).filter(|it| [";", ",", "."].contains(it));
    let bare = of_b.start..of_b.end - usize::from(mark.is_some());
    let counts_b = |at: &usize| is_same(&whole[*at], of_b) || is_same(&whole[*at], &bare);
    let mut later = (first + 4..whole.len()).filter(counts_b);
    let (inner, last) = (later.next().filter(|at| *at >= first + 6)?, later.next()?);
    let separator = mark.filter(|_| whole[inner].len() < of_b.len()).unwrap_or_default().to_owned();
    let trimmed = |line: Range<usize>| {
        line.start..line.end - usize::from(sample.text(line.end - 1) == separator)
    };
    let lines = Lines { lines: whole.into_iter().map(trimmed).collect(), sample, names };

    let counting = Choice::of(Key::Successor, &lines.successor(first)?, 0)
        .and(Key::Predecessor, &lines.template(inner - 1..inner, 0, "name")?)
        .and(Key::Assign, NONE)
        .and(Key::Separator, &separator)
        .and(Key::OneLine, "false");
    let mut counting = lines.with_loop(counting, first + 4..inner - 1, inner + 1..last)?;
    let is_a_number = lines.names[0].starts_with(|c: char| c.is_ascii_digit());
    let pattern = if is_a_number { Some(REGISTERS) } else { narrowest_names(&lines.names) };
    counting.changes.extend(pattern.map(|it| (Key::Names, it.to_owned())));
    lines.with_frames(counting, 0..first, last + 1..lines.lines.len())
}

impl Lines {
    /// The places on `lines` of the variable with this `index`.
    fn places(&self, lines: Range<usize>, index: usize) -> Vec<usize> {
        let tokens = self.lines[lines].iter().flat_map(Range::clone);
        tokens.filter(|&at| self.sample.text(at) == self.names[index]).collect()
    }

    /// `lines`, with `hole` for the variable with this `index`.
    fn template(&self, lines: Range<usize>, index: usize, hole: &str) -> Option<String> {
        let places = self.places(lines.clone(), index).into_iter();
        self.text(lines, &Vec::from_iter(places.map(|at| (at..at + 1, hole))))
    }

    fn text(&self, lines: Range<usize>, holes: &[(Range<usize>, &str)]) -> Option<String> {
        match &self.lines[lines] {
            [] => Some(String::new()),
            all => self.sample.on_lines(all[0].start..all[all.len() - 1].end, holes),
        }
    }

    /// The statement on `line`, with a hole for all that may vary. Experiments show what does.
    fn successor(&self, line: usize) -> Option<String> {
        let places = self.places(line..line + 1, 0);
        let is_one = |at: &usize| self.sample.text(*at) == "1" && !places.contains(at);
        let amount = self.lines[line].clone().find(is_one).map(|at| (at, "value"));
        let holes = places.iter().copied().zip(["name", "a"]).chain(amount);
        self.text(line..line + 1, &Vec::from_iter(holes.map(|(at, hole)| (at..at + 1, hole))))
    }

    fn with_loop(&self, choice: Choice, head: Range<usize>, tail: Range<usize>) -> Option<Choice> {
        let margin = |line: usize| self.sample.tokens[self.lines[line].start].margin;
        let depth = margin(head.end).saturating_sub(margin(head.start));
        let (head, tail) = (self.template(head, 0, "guard")?, self.text(tail, &[])?);
        let choice = choice.and(Key::While, format!("{head} {{body}} {tail}").trim_end());
        Some(if tail.is_empty() { choice.and(Key::Indent, &" ".repeat(depth)) } else { choice })
    }

    /// `choice` with the lines before its statements and after them. The value of `b` may be shown
    /// by a statement, in the final state, or as the one result.
    fn with_frames(
        &self,
        choice: Choice,
        head: Range<usize>,
        tail: Range<usize>,
    ) -> Option<Vec<Choice>> {
        let names = |line: usize, index| !self.places(line..line + 1, index).is_empty();
        // A line that sets `a` to 0 is the same as the one for `b`, so the latter stands for both.
        let is_own = |line: &usize| names(*line, 0) != names(*line, 1);
        let start = head.clone().find(is_own).unwrap_or(head.end);
        let own = head.clone().filter(|it| is_own(it) && names(*it, 1));
        let own =
            own.map(|it| Some(self.template(it..it + 1, 1, "name")? + choice.get(Key::Separator)));
        let mut declaration = join(own.collect::<Option<Vec<_>>>()?, "\n");
        let mut opening = Vec::new();
        for line in head.filter(|it| *it == start || !is_own(it)) {
            let list = self.list(line).filter(|_| declaration.is_empty());
            if let Some(list) = &list {
                declaration = self.text(line..line + 1, &[(list.clone(), "names")])?;
                declaration += choice.get(Key::Separator);
            }
            let is_declaring = list.is_some() || is_own(&line);
            opening.push(match is_declaring {
                true => "{declarations}".to_owned(),
                false => self.as_written(line)?,
            });
        }
        let output = tail.clone().find(|&line| names(line, 1));
        let closing = tail.filter(|&line| Some(line) != output).map(|it| self.as_written(it));
        let closing = closing.collect::<Option<Vec<_>>>()?;
        // The printer itself puts the statements on lines of their own.
        let program = format!("{} {{body}} {}", join(opening, "\n"), join(closing, "\n"));
        let framed = choice
            .and(Key::Program, program.trim())
            .and(Key::Declaration, if declaration.is_empty() { NONE } else { &declaration });
        Some(match output {
            Some(line) => {
                vec![framed.and(Key::Output, &self.template(line..line + 1, 1, "value")?)]
            }
            None => vec![framed.clone(), framed.and(Key::Result, &self.names[1]).dearer(1)],
        })
    }

    /// Where `line` has both variables, with a comma between them.
    fn list(&self, line: usize) -> Option<Range<usize>> {
        let first =
            [0, 1].map(|index| self.places(line..line + 1, index)).concat().into_iter().min()?;
        let is_a_name = self.sample.tokens[first].kind == Kind::Word;
        Some(self.sample.list_round(first, self.lines[line].end))
            .filter(|it| is_a_name && it.len() > 1)
    }

    /// A line of the frame, with any separator that ends it.
    fn as_written(&self, line: usize) -> Option<String> {
        let end = self.lines.get(line + 1).map_or(self.sample.tokens.len(), |next| next.start);
        self.sample.on_lines(self.lines[line].start..end, &[])
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::probe::TO_TRANSLATE;

    /// The likeliest reading of `text`, which has `|` for each line break.
    fn assert_read(text: &str, keys: &[(Key, &str)]) {
        let reading = read(&text.replace('|', "\n")).remove(0);
        for (key, template) in keys {
            assert_eq!(reading.get(*key), *template, "{key}");
        }
    }

    #[test]
    fn the_program_is_read_once_it_is_no_comment() {
        assert!(read(TO_TRANSLATE).is_empty());
        let program = TO_TRANSLATE.lines().filter_map(|line| line.strip_prefix("#   "));
        let keys = [
            (Key::Declaration, "{name} := 0;"),
            (Key::Separator, ";"),
            (Key::Successor, "{name} := {a} + {value}"),
            (Key::While, "while {guard} != 0 do ( {body} )"),
            (Key::Output, "output {value}"),
        ];
        assert_read(&join(program, "|"), &keys);
    }

    #[test]
    fn a_frame_may_declare_a_list_and_each_statement_may_have_a_terminator() {
        let text = "nat a, y;|go|up a;|up a;|up a;|up y;|rep [a]|down a;|up y;|per;|up y;|stop";
        let keys = [
            (Key::Program, "{declarations}\ngo {body} stop"),
            (Key::Declaration, "nat {names};"),
            (Key::Separator, ""),
            (Key::Predecessor, "down {name};"),
            (Key::While, "rep [{guard}] {body} per;"),
        ];
        assert_read(text, &keys);
        assert_eq!(read(&text.replace('|', "\n"))[1].get(Key::Result), "y");
    }

    #[test]
    fn a_body_that_nothing_closes_is_indented() {
        let text = "a++|a++|a++|b++|drain a:|   a--|   b++|b++";
        assert_read(text, &[(Key::While, "drain {guard}: {body}"), (Key::Indent, "   ")]);
    }

    #[test]
    fn no_part_of_the_program_is_read_as_the_whole() {
        let lines = ["a++", "a++", "a++", "b++", "drain a", "a--", "b++", "end", "b++"];
        for gone in [0, 3, 4, 5, 6, 8] {
            let rest = [&lines[..gone], &lines[gone + 1..]].concat();
            assert!(read(&rest.join("\n")).is_empty(), "{rest:?}");
        }
    }
}
