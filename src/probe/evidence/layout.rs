//! What the samples look like once their assignments are known: what stands between statements,
//! and how variables are written.

use std::collections::BTreeSet;

use regex_lite::Regex;

use super::Evidence;
use super::sample::Sample;
use super::shapes::by_frequency;
use super::token::{Kind, SIGILS, Token};
use crate::dialect::{Key, Table};
use crate::probe::search::Choice;
use crate::probe::spellings::marks;

/// The narrowest come first, since a name that is like the samples' is surely allowed.
const NAMES: [&str; 7] = ["x[0-9]+", "x_[0-9]+", "X[0-9]+", "X_[0-9]+", "[A-Z]", "[a-z]", "[A-Z]+"];
/// The narrowest pattern that all of `names` fit.
pub fn narrowest_names(names: &[String]) -> Option<&'static str> {
    let fits = |pattern: &&str| {
        let pattern = Regex::new(&format!("^{pattern}$"));
        pattern.is_ok_and(|pattern| names.iter().all(|name| pattern.is_match(name)))
    };
    NAMES.into_iter().find(fits).filter(|_| !names.is_empty())
}

/// What the samples look like, if they are read with one way of assigning.
pub struct Layout<'a> {
    pub(super) evidence: &'a Evidence,
    dialect: Table,
    /// With each simple statement as one token.
    pub(super) samples: Vec<Sample>,
    pub(super) names: BTreeSet<String>,
}

impl Evidence {
    pub(in crate::probe) fn layout(&self, assignment: &Choice) -> Layout<'_> {
        let dialect = Table(assignment.changes.iter().cloned().collect());
        let names = self.whole.iter().flat_map(|sample| sample.assigned(&dialect)).collect();
        let read =
            |it: &Sample| it.with_operands(&dialect, &names, self).with_statements(&dialect, self);
        let has_statements = |it: &Sample| it.tokens.iter().any(|token| token.kind == Kind::Body);
        Layout {
            evidence: self,
            samples: self.whole.iter().map(read).filter(has_statements).collect(),
            names,
            dialect,
        }
    }
}

impl Layout<'_> {
    /// `assignment` with what may go round a variable: a node like that of a literal, or a sigil.
    pub(super) fn with_variables(&self, assignment: Choice) -> Vec<Choice> {
        if let Some(sigil) = self.sigil() {
            return vec![assignment.and(Key::Variable, &format!("{sigil}{{name}}"))];
        } else if assignment.get(Key::Number).is_empty() {
            return vec![assignment];
        }
        let nodes = self.evidence.whole.iter().flat_map(|sample| {
            let is_name = |at: &usize| self.names.contains(sample.text(*at));
            (0..sample.tokens.len()).filter(is_name).filter_map(move |at| {
                let node = sample.enclosing(at..at + 1)?;
                let is_leaf = !sample.tokens[node.start + 1..node.end].iter().any(|it| it.opens());
                sample.template(node, &[(at..at + 1, "name")]).filter(|_| is_leaf)
            })
        });
        let nodes = by_frequency(nodes).into_iter().take(2).zip(0..);
        let wrapped =
            nodes.map(|(node, rank)| assignment.clone().and(Key::Variable, &node).dearer(rank));
        wrapped.chain([assignment.clone().dearer(2)]).collect()
    }

    /// The mark that comes before every variable that is assigned, or before every one that is read.
    fn sigil(&self) -> Option<char> {
        let sigil = |text: &str| text.chars().next_back().filter(|c| SIGILS.contains(*c));
        let (before, _) = self.dialect.get(Key::Assign).split_once("{name}")?;
        let reads = self.evidence.whole.iter().flat_map(|sample| {
            let targets = sample.targets(&self.dialect);
            let is_read =
                move |at: &usize| self.names.contains(sample.text(*at)) && !targets.contains(at);
            let places = (1..sample.tokens.len()).filter(is_read);
            places
                .map(|at| sigil(sample.text(at - 1)).filter(|_| !sample.tokens[at].follows_a_blank))
        });
        // An input statement may have a bare name, and `!x` alone may be an output or a negation.
        let reads = Vec::from_iter(reads);
        let usual = by_frequency(reads.iter().copied()).into_iter().next().flatten();
        let count = reads.iter().filter(|it| **it == usual).count();
        sigil(before).or(usual.filter(|_| count > 1 && 4 * count >= 3 * reads.len()))
    }

    pub fn names(&self) -> Option<&'static str> {
        narrowest_names(&Vec::from_iter(self.names.iter().cloned()))
    }

    /// Whether the samples give most statements a line of their own.
    pub fn has_lines(&self) -> bool {
        let statements = self.samples.iter().flat_map(|it| &it.tokens[1..]);
        let statements = statements.filter(|token| token.kind == Kind::Body);
        let (own, shared): (Vec<_>, Vec<_>) = statements.partition(|token| token.starts_a_line);
        own.len() > shared.len()
    }

    /// Each pair of statements with little between them.
    fn neighbours(&self) -> impl Iterator<Item = (&Sample, usize, usize)> {
        self.samples.iter().flat_map(|sample| {
            let statements =
                (0..sample.tokens.len()).filter(|&at| sample.tokens[at].kind == Kind::Body);
            let pairs = statements.clone().zip(statements.skip(1));
            pairs.filter(|(first, second)| second - first < 8).map(move |(a, b)| (sample, a, b))
        })
    }

    /// What most often ends a statement that is not the last, and whether the last ones have it too.
    pub fn separator(&self) -> Option<(String, bool)> {
        let is_a_mark = |it: &Token| {
            matches!(it.kind, Kind::Symbol | Kind::Mark) && !it.opens() && !it.closes()
        };
        let gap = |three: &[Token]| match three {
            [first, ..] if first.kind != Kind::Body => None,
            [_, next, ..] if next.kind == Kind::Body => Some(String::new()),
            [_, mark, next]
                if is_a_mark(mark) && (next.kind == Kind::Body || next.starts_a_line) =>
            {
                Some(mark.text.clone())
            }
            _ => None,
        };
        let gaps = self.samples.iter().flat_map(|it| {
            (0..it.tokens.len()).filter_map(|at| gap(&it.tokens[at..it.tokens.len().min(at + 3)]))
        });
        let separator = by_frequency(gaps).into_iter().next()?;
        // A statement that was misread has something else after it, so only the last ones have a say.
        let votes = self.samples.iter().flat_map(|sample| {
            let is_the_end = |at: usize| {
                let closes = |it: &Token| {
                    it.closes() || self.evidence.spellings.is_among(&["od", "fi", "else"], &it.text)
                };
                sample.tokens.get(at).is_none_or(closes)
            };
            let statements =
                (0..sample.tokens.len()).filter(|&at| sample.tokens[at].kind == Kind::Body);
            let vote = |at: usize| match sample.text(at + 1) == separator {
                true => is_the_end(at + 2).then_some(true),
                false => is_the_end(at + 1).then_some(false),
            };
            Vec::from_iter(statements.filter_map(vote))
        });
        let (with, without): (Vec<bool>, Vec<bool>) = votes.partition(|has_it| *has_it);
        let ends_all = with.len() >= without.len();
        Some((separator, ends_all))
    }

    /// `mark` with a blank before it, if it always has one. A lexer may only cut at blanks.
    pub fn as_written(&self, mark: &str) -> String {
        let tokens = self.samples.iter().flat_map(|sample| &sample.tokens);
        let is_spaced = tokens.filter(|it| it.text == mark).all(|it| it.follows_a_blank);
        format!("{}{mark}", if is_spaced { " " } else { "" })
    }

    /// A tree's node that has just two statements in it, and is not a branch.
    pub fn sequence(&self) -> Option<String> {
        let nodes = self.neighbours().filter_map(|(sample, first, second)| {
            let node = sample.node(first..second + 1)?;
            let is_bare = !sample.tokens[node.clone()].iter().any(|token| token.is_operand());
            let holes = [(first..first + 1, "first"), (second..second + 1, "second")];
            sample.template(node, &holes).filter(|node| is_bare && !marks(node).is_empty())
        });
        by_frequency(nodes).into_iter().next()
    }
}
