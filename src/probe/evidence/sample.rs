//! A program in a syntax that is not known yet: its tokens, its brackets and its lines.

use std::ops::Range;

use super::Evidence;
use super::comments::uncommented;
use super::token::{Kind, Token, tokenize};

#[derive(Clone)]
pub struct Sample {
    pub tokens: Vec<Token>,
    /// For each bracket or quote, the place of the one that goes with it.
    partners: Vec<Option<usize>>,
}

impl Sample {
    pub fn read(text: &str) -> Sample {
        Sample::of(tokenize(&uncommented(text)))
    }

    /// With nothing taken for a comment, and with strings that a template may have.
    pub fn verbatim(text: &str) -> Sample {
        let plain = |token: Token| match token.kind {
            Kind::Prose => Token { kind: Kind::Mark, ..token },
            _ => token,
        };
        Sample::of(tokenize(text).into_iter().map(plain).collect())
    }

    /// A copy in which each string with blanks in it is empty, and so may be in a template.
    pub fn with_empty_strings(&self) -> Sample {
        let empty = |token: &Token| match token.kind {
            Kind::Prose => {
                Token { kind: Kind::Mark, text: token.text[..1].repeat(2), ..token.clone() }
            }
            _ => token.clone(),
        };
        Sample::of(self.tokens.iter().map(empty).collect())
    }

    /// A copy without the tokens in `ranges`.
    pub fn without(&self, ranges: &[Range<usize>]) -> Sample {
        let kept = (0..self.tokens.len()).filter(|at| !ranges.iter().any(|it| it.contains(at)));
        Sample::of(kept.map(|at| self.tokens[at].clone()).collect())
    }

    pub(super) fn of(tokens: Vec<Token>) -> Sample {
        let (mut partners, mut open) = (vec![None; tokens.len()], Vec::<usize>::new());
        for (at, token) in tokens.iter().enumerate() {
            let in_quotes = open.last().is_some_and(|&last| tokens[last].text == "\"");
            let is_quote = token.text == "\"";
            if (token.opens() || is_quote) && !in_quotes {
                open.push(at);
            } else if let Some(start) =
                open.pop_if(|_| if in_quotes { is_quote } else { token.closes() })
            {
                (partners[start], partners[at]) = (Some(at), Some(start));
            }
        }
        Sample { tokens, partners }
    }

    pub fn seems_to_assign(&self, evidence: &Evidence) -> bool {
        self.tokens.iter().any(|token| token.text == ":=")
            || self.counts(evidence)
            || !super::assignments::of_literals(self, evidence).is_empty()
    }

    /// Whether some line is a statement such as `incr x`.
    pub fn counts(&self, evidence: &Evidence) -> bool {
        self.lines_of_tokens().into_iter().any(|line| {
            let word = self.text(line.start);
            word.len() > 1 && evidence.spellings.is_among(&["successor"], word) && line.len() <= 5
        })
    }

    /// Whether it seems not to be prose, a grammar or a command line.
    pub fn is_code(&self, evidence: &Evidence) -> bool {
        let is_wordy = |four: &[Token]| {
            let is_plain = |it: &Token| it.kind == Kind::Word && it.text.len() > 2;
            four.iter().all(|it| is_plain(it) && !evidence.vocabulary.is_listed(&it.text))
                && !four[1..].iter().any(|token| token.starts_a_line)
        };
        // With no blank after it, `$` is no prompt, and may mark a variable.
        let is_foreign = |two: &&[Token]| {
            two[0].starts_a_line
                && (["->", "|"].contains(&&*two[0].text)
                    || (two[0].text == "$" && two[1].follows_a_blank))
        };
        let oddities = self.tokens.windows(4).filter(|four| is_wordy(four)).count()
            + self.tokens.windows(2).filter(is_foreign).count()
            + self.tokens.iter().filter(|token| token.text == "::=").count();
        oddities == 0
    }

    pub fn text(&self, at: usize) -> &str {
        self.tokens.get(at).map_or("", |token| &token.text)
    }

    /// Where the word `at` starts, if a mark that starts a line goes with it, as in `#while` and `(while`.
    pub fn with_its_mark(&self, at: usize) -> usize {
        let is_a_mark = |it: &Token| (it.kind == Kind::Symbol || it.opens()) && it.starts_a_line;
        let is_joined = self.tokens[at].kind == Kind::Word && !self.tokens[at].follows_a_blank;
        at - usize::from(is_joined && at > 0 && is_a_mark(&self.tokens[at - 1]))
    }

    /// `range`, and each later one with the same tokens that starts before `end`.
    pub fn repeats(&self, range: Range<usize>, end: usize) -> impl Iterator<Item = Range<usize>> {
        let (start, length) = (range.start, range.len());
        (start..end).filter(move |&at| self.has_at(&range, at)).map(move |at| at..at + length)
    }

    /// Whether the tokens of `part` are also those from `at` on.
    pub fn has_at(&self, part: &Range<usize>, at: usize) -> bool {
        part.clone().zip(at..).all(|(own, other)| self.text(own) == self.text(other))
    }

    /// The least range round `range` in which each bracket has its partner.
    pub fn balanced(&self, mut range: Range<usize>) -> Range<usize> {
        loop {
            let partners = || self.partners[range.clone()].iter().flatten().copied();
            let start = partners().fold(range.start, usize::min);
            let end = partners().map(|at| at + 1).fold(range.end, usize::max);
            if range == (start..end) {
                return range;
            }
            range = start..end;
        }
    }

    /// The list of names, with commas between them, that `at` is in. It stops before `end`. In a list
    /// of several, each may have a first value, as in `a, b = a, c = -2`.
    pub fn list_round(&self, at: usize, end: usize) -> Range<usize> {
        let item = |name: usize| {
            let value = name + 2 + usize::from(self.text(name + 2) == "-");
            let is_plain = |it: &Token| matches!(it.kind, Kind::Number | Kind::Word);
            let has_one = ["=", ":="].contains(&self.text(name + 1))
                && self.tokens.get(value).is_some_and(is_plain)
                && value < end;
            name..if has_one { value + 1 } else { name + 1 }
        };
        let mut list = item(at);
        while list.start > 1 && self.text(list.start - 1) == "," {
            let comma = list.start - 1;
            list.start = (comma.saturating_sub(4)..comma)
                .find(|&it| item(it).end == comma)
                .unwrap_or(comma - 1);
        }
        while self.text(list.end) == "," && list.end + 1 < end {
            list.end = item(list.end + 1).end;
        }
        if list == item(at) { at..at + 1 } else { list }
    }

    pub fn is_balanced(&self) -> bool {
        let is_bracket = |token: &Token| token.opens() || token.closes();
        self.tokens
            .iter()
            .zip(&self.partners)
            .all(|(it, partner)| partner.is_some() || !is_bracket(it))
    }

    /// The innermost brackets round `range`, with all that is in them. Quotes do not count.
    pub fn enclosing(&self, range: Range<usize>) -> Option<Range<usize>> {
        (0..range.start).rev().filter(|&at| self.tokens[at].opens()).find_map(|start| {
            self.partners[start].filter(|end| *end >= range.end).map(|end| start..end + 1)
        })
    }

    /// The node of a tree that `range` is in: its brackets, and the word before them if it is a call.
    pub fn node(&self, range: Range<usize>) -> Option<Range<usize>> {
        let Range { start, end } = self.enclosing(range)?;
        Some(start - usize::from(start > 0 && self.is_called(start - 1))..end)
    }

    /// Whether the token `at` is a word with a bracket straight after it.
    pub fn is_called(&self, at: usize) -> bool {
        self.tokens[at].kind == Kind::Word
            && self.tokens.get(at + 1).is_some_and(|next| next.opens() && !next.follows_a_blank)
    }

    /// The text of `range` as a template, with each of `holes` in place of its tokens.
    pub fn template(&self, range: Range<usize>, holes: &[(Range<usize>, &str)]) -> Option<String> {
        Some(self.on_lines(range, holes)?.replace('\n', " "))
    }

    /// As [`Sample::template`], with the line breaks, which a parser that reads by lines needs.
    pub fn on_lines(&self, range: Range<usize>, holes: &[(Range<usize>, &str)]) -> Option<String> {
        let mut text = String::new();
        for at in range.clone() {
            let token = &self.tokens[at];
            let hole = holes.iter().find(|(tokens, _)| tokens.contains(&at));
            if hole.is_some_and(|(tokens, _)| tokens.start != at) {
                continue;
            }
            // A brace beside a hole would be hard to read, and so would blanks inside JSON's.
            let is_tight = token.text == "," || (token.text == "\"" && text.ends_with('{'));
            let is_loose = hole.is_some() && text.ends_with('{');
            if at > range.start && ((token.follows_a_blank && !is_tight) || is_loose) {
                text.push(if token.starts_a_line { '\n' } else { ' ' });
            }
            match hole {
                Some((_, name)) => text += &format!("{{{name}}}"),
                None if matches!(token.kind, Kind::Prose | Kind::Body) => return None,
                None => text += &token.text,
            }
        }
        Some(text)
    }

    /// The places of the tokens on each line.
    pub fn lines_of_tokens(&self) -> Vec<Range<usize>> {
        let places = Vec::from_iter(0..self.tokens.len());
        let lines = places.chunk_by(|_, &next| !self.tokens[next].starts_a_line);
        lines.map(|line| line[0]..line[0] + line.len()).collect()
    }
}
