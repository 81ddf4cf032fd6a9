//! The parts of a sample that the templates found so far explain. Each becomes one token, so that
//! what is left round it can be read as another template.

use std::collections::BTreeSet;

use super::Evidence;
use super::sample::Sample;
use super::token::{Kind, Token, tokenize};
use crate::dialect::{Key, NONE, Table};

impl Sample {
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

    /// The words on either side of the symbol of a comparison. Some variables are only ever read in.
    fn compared(&self, evidence: &Evidence) -> BTreeSet<&str> {
        let is_plain = |at: &usize| self.tokens[*at].kind == Kind::Word && !self.is_called(*at);
        // In `while < a b` and `(while (< a b)`, only the right side has an operand.
        let is_infix =
            |at: &usize| !self.tokens[at - 1].starts_a_line && !self.tokens[at - 1].opens();
        let symbols = (1..self.tokens.len().saturating_sub(1))
            .filter(|&at| evidence.compares(self, at - 1..at + 2) && is_infix(&at));
        symbols.flat_map(|at| [at - 1, at + 1]).filter(is_plain).map(|at| self.text(at)).collect()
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
        let compared = self.compared(evidence);
        // A letter that only ever starts a line is a keyword.
        let inner = BTreeSet::from_iter(
            self.tokens.iter().filter(|it| !it.starts_a_line).map(|it| &it.text),
        );
        for token in sample.tokens.iter_mut().filter(|token| token.kind == Kind::Word) {
            let letters = token.text.trim_end_matches(|c: char| c.is_ascii_digit() || c == '_');
            let is_a_letter = letters.chars().count() == 1 && inner.contains(&token.text);
            let is_likely =
                is_a_letter || others.contains(&token.text) || compared.contains(&*token.text);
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

    /// A copy of [`Sample::with_operands`] in which each innermost operation, such as `(+ a 1)`, is
    /// an operand too. An infix one is left, since only precedence says how far it reaches.
    pub fn with_operations(&self, dialect: &Table) -> Sample {
        let templates = Key::OPERATORS.iter().map(|(key, _)| dialect.get(*key));
        let is_infix =
            |it: &str| !it.contains("{a}") || (it.starts_with("{a}") && it.ends_with("{b}"));
        let holes = ["{name}", "{value}"];
        let filled = templates.filter(|it| !is_infix(it)).flat_map(|template| {
            holes.map(|a| holes.map(|b| tokenize(&template.replace("{a}", a).replace("{b}", b))))
        });
        let patterns = Vec::from_iter(filled.flatten());
        self.collapse(Kind::Name, |at| patterns.iter().find_map(|it| self.matches(it, at)))
    }

    /// A copy of [`Sample::with_operands`] in which each simple statement is one token.
    pub fn with_statements(&self, dialect: &Table, evidence: &Evidence) -> Sample {
        let keys =
            [Key::Input, Key::Assign, Key::Output, Key::Successor, Key::Predecessor, Key::Skip];
        // What goes round a variable is one token with it by now, also where it is written to.
        let variable = Some(dialect.get(Key::Variable)).filter(|it| it.contains("{name}"));
        let form = |key| halves(&dialect.get(key).replace(variable.unwrap_or("{name}"), "{name}"));
        let forms = keys.map(form);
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
