//! A program in a syntax that is not known yet: its brackets, its lines, and those parts of it that
//! the templates found so far can explain.

use std::collections::BTreeSet;
use std::ops::Range;

use super::Evidence;
use super::comments::uncommented;
use super::token::{Kind, Token, tokenize};
use crate::dialect::{Key, NONE, Table};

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

    fn of(tokens: Vec<Token>) -> Sample {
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

    /// The list of single tokens, with commas between them, that `at` is in. It stops before `end`.
    pub fn list_round(&self, at: usize, end: usize) -> Range<usize> {
        let mut list = at..at + 1;
        while list.start > 1 && self.text(list.start - 1) == "," {
            list.start -= 2;
        }
        while self.text(list.end) == "," && list.end + 1 < end {
            list.end += 2;
        }
        list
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

    /// Where `pattern`, the tokens of a template, ends if it is at `at`.
    fn matches(&self, pattern: &[Token], at: usize) -> Option<usize> {
        let fits = |(wanted, token): (&Token, &Token)| match wanted.kind {
            Kind::Name => matches!(token.kind, Kind::Name | Kind::Word),
            Kind::Number | Kind::Body => token.kind == wanted.kind,
            _ => token.text == wanted.text,
        };
        let tokens = self.tokens.get(at..at + pattern.len()).filter(|_| !pattern.is_empty())?;
        pattern.iter().zip(tokens).all(fits).then_some(at + pattern.len())
    }

    /// A copy in which each range that `end_of` finds is one token of `kind`.
    fn collapse(&self, kind: Kind, end_of: impl Fn(usize) -> Option<usize>) -> Sample {
        let (mut tokens, mut at) = (Vec::new(), 0);
        while let Some(token) = self.tokens.get(at) {
            let end = end_of(at);
            tokens.push(match end {
                Some(_) => Token { kind, text: String::new(), ..token.clone() },
                None => token.clone(),
            });
            at = end.unwrap_or(at + 1);
        }
        Sample::of(tokens)
    }

    /// The name and the literal, if this is nothing but the assignment of one by `template`.
    pub fn as_assignment(&self, template: &str) -> Option<(String, String)> {
        let pattern = tokenize(template);
        let rest = &self.tokens[self.matches(&pattern, 0)?..];
        let text =
            |kind| Some(self.text(pattern.iter().position(|it| it.kind == kind)?).to_owned());
        let is_whole = rest.iter().all(|it| [";", ".", ","].contains(&&*it.text));
        text(Kind::Name).zip(text(Kind::Number)).filter(|_| is_whole)
    }

    /// The places of the names that the assignments of `dialect` write to.
    pub fn targets(&self, dialect: &Table) -> BTreeSet<usize> {
        let (before, after) = halves(dialect.get(Key::Assign));
        let half = after.filter(|after| name_in(after).is_some()).unwrap_or(before);
        let starts = (0..self.tokens.len()).filter(|&at| self.matches(&half, at).is_some());
        starts.filter_map(|at| Some(at + name_in(&half)?)).collect()
    }

    /// The variables that are written by the assignments of `dialect`.
    pub fn assigned(&self, dialect: &Table) -> BTreeSet<String> {
        self.targets(dialect).into_iter().map(|at| self.text(at).to_owned()).collect()
    }

    /// A copy in which the variables are marked as such, and each operand is one token. A sample
    /// may read a variable that only another assigns, so those are given as `others`.
    pub fn with_operands(
        &self,
        dialect: &Table,
        others: &BTreeSet<String>,
        evidence: &Evidence,
    ) -> Sample {
        let (assigned, mut sample) = (self.assigned(dialect), self.clone());
        // A letter that only ever starts a line is a keyword.
        let inner = BTreeSet::from_iter(
            self.tokens.iter().filter(|it| !it.starts_a_line).map(|it| &it.text),
        );
        for token in sample.tokens.iter_mut().filter(|token| token.kind == Kind::Word) {
            let letters = token.text.trim_end_matches(|c: char| c.is_ascii_digit() || c == '_');
            let is_a_letter = letters.chars().count() == 1 && inner.contains(&token.text);
            let is_likely = is_a_letter || others.contains(&token.text);
            if assigned.contains(&token.text)
                || (is_likely && !evidence.vocabulary.is_listed(&token.text))
            {
                token.kind = Kind::Name;
            }
        }
        for (key, kind) in [(Key::Number, Kind::Number), (Key::Variable, Kind::Name)] {
            let pattern = pattern(dialect, key);
            sample = sample.collapse(kind, |at| sample.matches(&pattern, at));
        }
        sample
    }

    /// A copy of [`Sample::with_operands`] in which each simple statement is one token.
    pub fn with_statements(&self, dialect: &Table, evidence: &Evidence) -> Sample {
        let keys =
            [Key::Input, Key::Assign, Key::Output, Key::Successor, Key::Predecessor, Key::Skip];
        let forms: Vec<_> = keys.iter().map(|&key| halves(dialect.get(key))).collect();
        let starts_at = |at: usize| {
            forms.iter().find_map(|(before, after)| match after {
                Some(after) if name_in(after).is_some() => {
                    Some((self.end_of_naming_last(before, after, at)?, &None))
                }
                _ => Some((self.matches(before, at)?, after)),
            })
        };
        let operators: Vec<_> = Key::OPERATORS.iter().map(|(key, _)| key.name()).collect();
        let continues = |at: usize| {
            self.tokens
                .get(at)
                .filter(|it| !it.starts_a_line && starts_at(at).is_none())
                .is_some_and(|it| {
                    it.is_operand()
                        || it.kind == Kind::Symbol
                        || it.text == "("
                        || evidence.spellings.is_among(&operators, &it.text)
                })
        };
        self.collapse(Kind::Body, |start| {
            let (value, closing) = starts_at(start)?;
            let Some(closing) = closing else { return Some(value) };
            let mut end = self.balanced(start..self.tokens.len().min(value + 1)).end;
            // Unless a bracket of the template has closed it, the value goes on while it can.
            while !closing.iter().any(Token::closes) && continues(end) {
                end = self.balanced(start..end + 1).end;
            }
            let terminator =
                closing.last().filter(|last| last.text == self.text(end) && !last.closes());
            Some(end + usize::from(terminator.is_some()))
        })
    }

    /// Where a statement such as `put n + 1 in n` ends, if one is `at`. The tokens `before` and
    /// `after` go round its value.
    fn end_of_naming_last(&self, before: &[Token], after: &[Token], at: usize) -> Option<usize> {
        let token = &self.tokens[at];
        let is_first = token.starts_a_line || self.text(at - 1) == ";";
        let value = match before {
            [] => (is_first && (token.is_operand() || token.text == "(")).then_some(at)?,
            _ => self.matches(before, at)?,
        };
        let line = (value + 1..self.tokens.len()).take_while(|&at| !self.tokens[at].starts_a_line);
        line.into_iter().find_map(|end| self.matches(after, end))
    }

    /// A copy of [`Sample::with_statements`] in which each row of statements is one token.
    pub fn with_bodies(&self, dialect: &Table) -> Sample {
        let separator = tokenize(dialect.get(Key::Separator));
        let row = tokenize(&format!("{{first}} {} {{second}}", dialect.get(Key::Separator)));
        let (sequence, mut sample) = (pattern(dialect, Key::Sequence), self.clone());
        let is_listed = sequence.is_empty() || !separator.is_empty();
        loop {
            let joined = sample.collapse(Kind::Body, |at| {
                sample
                    .matches(&sequence, at)
                    .or_else(|| sample.matches(&row, at).filter(|_| is_listed))
            });
            if joined.tokens.len() == sample.tokens.len() {
                return sample;
            }
            sample = joined;
        }
    }
}

fn pattern(dialect: &Table, key: Key) -> Vec<Token> {
    Some(dialect.get(key)).filter(|text| *text != NONE).map(tokenize).unwrap_or_default()
}

fn name_in(pattern: &[Token]) -> Option<usize> {
    pattern.iter().position(|token| token.kind == Kind::Name)
}

/// The tokens of a statement's template before its value and, if it has one, after it.
fn halves(template: &str) -> (Vec<Token>, Option<Vec<Token>>) {
    match template.split_once("{value}") {
        _ if template == NONE => (Vec::new(), None),
        Some((before, after)) => (tokenize(before), Some(tokenize(after))),
        None => (tokenize(template), None),
    }
}
