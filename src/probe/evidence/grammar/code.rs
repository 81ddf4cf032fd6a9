//! Source code as words, strings and marks on indented lines, whatever language it is written in.

use crate::probe::evidence::comments::opens_a_comment;
use crate::probe::evidence::token::indentation;

/// A line with an open bracket goes on for at most so many more.
const MOST_CONTINUED: usize = 12;
/// A line that starts or ends with one of these is a part of another.
const JOINING: [&str; 6] = ["|", "||", "&&", "<|>", "or", "\\"];
/// A longer line is generated, or holds data.
const LONGEST_LINE: usize = 400;
const LONG_MARKS: [&str; 13] =
    ["::=", "<|>", "!==", "!=", "==", "=>", "->", "::", ":=", "&&", "||", "<-", "<>"];

#[derive(Clone, Debug, PartialEq)]
pub enum Lexeme {
    Word(String),
    /// What stands between quotes.
    Text(String),
    Mark(String),
}

impl Lexeme {
    pub fn word(&self) -> Option<&str> {
        if let Lexeme::Word(word) = self { Some(word) } else { None }
    }

    pub fn text(&self) -> Option<&str> {
        if let Lexeme::Text(text) = self { Some(text) } else { None }
    }

    /// How many brackets it opens. Braces do not count.
    pub fn nesting(&self) -> i32 {
        i32::from(self.is(&["(", "["])) - i32::from(self.is(&[")", "]"]))
    }

    /// Whether it is one of these words or marks.
    pub fn is(&self, any: &[&str]) -> bool {
        matches!(self, Lexeme::Word(text) | Lexeme::Mark(text) if any.contains(&text.as_str()))
    }
}

#[derive(Clone)]
pub struct Line {
    pub margin: usize,
    pub lexemes: Vec<Lexeme>,
}

/// Whether there is a lexeme `at`, and it is one of these words or marks.
pub fn is_at(lexemes: &[Lexeme], at: usize, any: &[&str]) -> bool {
    lexemes.get(at).is_some_and(|it| it.is(any))
}

/// The lines of `source` that have code on them.
pub fn lines(source: &str) -> Vec<Line> {
    let mut open_comment = None;
    let line = |text: &str| {
        let is_a_comment = ["#", "--", "*"].iter().any(|it| text.trim_start().starts_with(it));
        let is_code = !is_a_comment || open_comment.is_some();
        let lexemes = if is_code { without_comments(text, &mut open_comment) } else { Vec::new() };
        (!lexemes.is_empty()).then(|| Line { margin: indentation(text), lexemes })
    };
    source.lines().filter(|it| it.len() <= LONGEST_LINE).filter_map(line).collect()
}

/// `lines`, with each that only goes on with the one before made a part of that.
pub fn joined(lines: &[Line]) -> Vec<Line> {
    let (mut joined, mut continued) = (Vec::<Line>::new(), 0);
    for line in lines {
        let is_unfinished = |last: &Line| {
            let is_open = last.lexemes.iter().map(Lexeme::nesting).sum::<i32>() > 0;
            let ends = [last.lexemes.last(), line.lexemes.first()];
            (is_open && !last.lexemes.iter().any(|it| it.is(&["{"])))
                || ends.iter().flatten().any(|it| it.is(&JOINING))
        };
        match joined.last_mut() {
            Some(last) if continued < MOST_CONTINUED && is_unfinished(last) => {
                last.lexemes.extend_from_slice(&line.lexemes);
                continued += 1;
            }
            _ => {
                joined.push(line.clone());
                continued = 0;
            }
        }
    }
    joined
}

/// The lexemes of one line. `closing` is what ends the comment that it starts in, if it does.
fn without_comments(mut rest: &str, closing: &mut Option<&'static str>) -> Vec<Lexeme> {
    let comments = [("/*", "*/"), ("\"\"\"", "\"\"\""), ("'''", "'''"), ("(*", "*)")];
    let mut lexemes = Vec::new();
    loop {
        if let Some(mark) = *closing {
            let Some((_, after)) = rest.split_once(mark) else { return lexemes };
            (rest, *closing) = (after, None);
        }
        rest = rest.trim_start();
        if let Some((opening, mark)) = comments.iter().find(|(it, _)| rest.starts_with(it))
            && opens_a_comment(rest)
        {
            (rest, *closing) = (&rest[opening.len()..], Some(*mark));
        } else if let Some((lexeme, after)) =
            first(rest).filter(|_| !rest.starts_with("//") && !rest.starts_with("# "))
        {
            lexemes.push(lexeme);
            rest = after;
        } else {
            return lexemes;
        }
    }
}

/// The lexeme that `text` starts with, and what follows it.
pub fn first(text: &str) -> Option<(Lexeme, &str)> {
    let is_word = |c: char| c.is_alphanumeric() || c == '_';
    let start = text.chars().next()?;
    if let Some((inside, after)) = string(text.strip_prefix('r').unwrap_or(text)) {
        return Some((Lexeme::Text(inside.to_owned()), after));
    } else if is_word(start) {
        // A prime is a part of a name, as in `stmt'`.
        let length = text.find(|c| !is_word(c) && c != '\'').unwrap_or(text.len());
        let length = text[..length].find('\'').filter(|at| at + 1 < length).unwrap_or(length);
        return Some((Lexeme::Word(text[..length].to_owned()), &text[length..]));
    }
    let mark = LONG_MARKS.iter().find(|mark| text.starts_with(*mark));
    let (mark, after) = text.split_at(mark.map_or(start.len_utf8(), |it| it.len()));
    Some((Lexeme::Mark(mark.to_owned()), after))
}

/// The inside of the string that `text` starts with, and what follows it.
fn string(text: &str) -> Option<(&str, &str)> {
    let quote = text.chars().next().filter(|c| "\"'`".contains(*c))?;
    let mut letters = text.char_indices().skip(1).take_while(|(_, c)| *c != '\n');
    while let Some((at, letter)) = letters.next() {
        if letter == quote {
            return Some((&text[1..at], &text[at + 1..]));
        } else if letter == '\\' {
            letters.next();
        }
    }
    None
}

/// The comments of `source` and its strings of several lines, with an empty line for each other one.
pub fn comments(source: &str) -> String {
    let mut is_inside = false;
    let kept = source.lines().map(|line| {
        let quotes = ["\"\"\"", "'''", "/*", "*/"].map(|it| line.matches(it).count());
        let starts_one = ["//", "#", "--", "'", "\""].iter().any(|it| line.trim().starts_with(it));
        let is_kept = is_inside || starts_one || quotes != [0; 4];
        is_inside ^= quotes.iter().sum::<usize>() % 2 == 1;
        if is_kept { line } else { "" }
    });
    crate::text::join(kept, "\n")
}
