//! What the samples suggest for a first program: how to assign, what stands between statements,
//! what goes round them all, and what variables are called.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use regex_lite::Regex;

use super::Evidence;
use super::sample::{Kind, Sample};
use super::shapes::{by_frequency, is_a_statement};
use crate::dialect::{Key, Table};
use crate::probe::search::Choice;
use crate::probe::spellings::marks;

/// The most tokens in a tree's node for an assignment of a literal.
const LONGEST_NODE: usize = 60;
/// The narrowest come first, since a name that is like the samples' is surely allowed.
const NAMES: [&str; 7] = ["x[0-9]+", "x_[0-9]+", "X[0-9]+", "X_[0-9]+", "[A-Z]", "[a-z]", "[A-Z]+"];
/// No assignment has one of these words in it.
const NOT_ASSIGNING: [&str; 16] = [
    "do",
    "else",
    "while",
    "if",
    "output",
    "input",
    "plus",
    "minus",
    "times",
    "divide",
    "remainder",
    "less",
    "less-or-equal",
    "greater",
    "greater-or-equal",
    "not-equal",
];

/// The narrowest pattern that all of `names` fit.
pub fn narrowest_names(names: &[String]) -> Option<&'static str> {
    let fits = |pattern: &&str| {
        let pattern = Regex::new(&format!("^{pattern}$"));
        pattern.is_ok_and(|pattern| names.iter().all(|name| pattern.is_match(name)))
    };
    NAMES.into_iter().find(fits).filter(|_| !names.is_empty())
}

/// Each place that looks like the assignment of a literal: its templates, and the name.
pub fn assignments(sample: &Sample, evidence: &Evidence) -> Vec<(Choice, String)> {
    let (tokens, mut found) = (&sample.tokens, Vec::new());
    for value in (0..tokens.len()).filter(|&at| tokens[at].kind == Kind::Number) {
        let before = (value.saturating_sub(LONGEST_NODE / 2)..value).rev();
        let before =
            before.take_while(|&at| tokens[at].kind != Kind::Number && sample.text(at) != ";");
        for name in before.filter(|&at| tokens[at].kind == Kind::Word) {
            let core = sample.balanced(name..value + 1);
            let with_keyword =
                core.start.checked_sub(1).map(|start| sample.balanced(start..core.end));
            let is_short = |range: &Range<usize>| {
                let on_one_line =
                    !tokens[range.start + 1..range.end].iter().any(|it| it.starts_a_line);
                let numbers = tokens[range.clone()].iter().filter(|it| it.kind == Kind::Number);
                let is_node = tokens[range.start].opens() && range.len() <= LONGEST_NODE;
                numbers.count() == 1 && (is_node || (on_one_line && range.len() <= 8))
            };
            let extents = [sample.enclosing(core.clone()), with_keyword, Some(core)];
            for range in extents.into_iter().flatten().filter(is_short) {
                if is_a_statement(sample, range.clone(), evidence) {
                    let choice = assignment(sample, range, name, value, evidence);
                    found.extend(choice.map(|choice| (choice, tokens[name].text.clone())));
                }
            }
        }
    }
    found
}

fn assignment(
    sample: &Sample,
    range: Range<usize>,
    name: usize,
    value: usize,
    evidence: &Evidence,
) -> Option<Choice> {
    // In a tree, a literal has a node of its own, with a word in it.
    let has_a_word =
        |node: &Range<usize>| sample.tokens[node.clone()].iter().any(|it| it.kind == Kind::Word);
    let node =
        sample.enclosing(value..value + 1).filter(|node| node.start > name && has_a_word(node));
    let holes = [(name..name + 1, "name"), (node.clone().unwrap_or(value..value + 1), "value")];
    let template = sample.template(range, &holes)?;
    let words = marks(&template);
    let is_other =
        |word: &String| evidence.spellings.is_among(&NOT_ASSIGNING, word) || word == "==";
    if words.is_empty()
        || words.iter().any(is_other)
        || evidence.vocabulary.is_listed(sample.text(name))
    {
        return None;
    }
    let choice = Choice::of(Key::Assign, &template, 0);
    Some(match node {
        Some(node) => {
            choice.and(Key::Number, &sample.template(node, &[(value..value + 1, "value")])?)
        }
        None => choice,
    })
}

/// What the samples look like, if they are read with one way of assigning.
pub struct Layout<'a> {
    evidence: &'a Evidence,
    dialect: Table,
    /// With each simple statement as one token.
    samples: Vec<Sample>,
    names: BTreeSet<String>,
}

impl Evidence {
    /// The likeliest assignments. A keyword is the same each time, and a variable is not, so the
    /// best is the one in which most names are seen.
    pub(in crate::probe) fn assignments(&self) -> &[Choice] {
        self.assignments.get_or_init(|| self.read_assignments())
    }

    fn read_assignments(&self) -> Vec<Choice> {
        let mut names = BTreeMap::<_, BTreeSet<_>>::new();
        for (choice, name) in self.whole.iter().flat_map(|sample| assignments(sample, self)) {
            names.entry(choice.changes).or_default().insert(name);
        }
        let mut found: Vec<_> = names.into_iter().collect();
        found.sort_by_key(|(changes, names)| std::cmp::Reverse((names.len(), changes[0].1.len())));
        let choices = found.into_iter().zip([-6, -2, 1, 3]);
        let choices = choices.map(|((changes, _), cost)| Choice { changes, cost });
        choices.flat_map(|choice| self.layout(&choice).with_variables(choice)).collect()
    }

    pub(in crate::probe) fn layout(&self, assignment: &Choice) -> Layout<'_> {
        let dialect = Table(assignment.changes.iter().cloned().collect());
        let read = |it: &Sample| it.with_operands(&dialect, self).with_statements(&dialect, self);
        let has_statements = |it: &Sample| it.tokens.iter().any(|token| token.kind == Kind::Body);
        Layout {
            evidence: self,
            samples: self.whole.iter().map(read).filter(has_statements).collect(),
            names: self.whole.iter().flat_map(|sample| sample.assigned(&dialect)).collect(),
            dialect,
        }
    }
}

impl Layout<'_> {
    /// `assignment` with what may go round a variable: a node like that of a literal, or a sigil.
    fn with_variables(&self, assignment: Choice) -> Vec<Choice> {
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
        let sigil = |text: &str| text.chars().next_back().filter(|c| "$@%!".contains(*c));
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

    /// What most often stands between two statements, and whether it follows every statement.
    pub fn separator(&self) -> Option<(String, bool)> {
        let gaps = self.neighbours().filter(|(_, first, second)| second - first <= 2);
        let gaps = gaps.filter(|(sample, at, _)| sample.tokens[at + 1].kind != Kind::Word);
        let gaps =
            gaps.filter_map(|(sample, first, second)| sample.template(first + 1..second, &[]));
        let separator = by_frequency(gaps).into_iter().next()?;
        let ends_all = self.samples.iter().all(|sample| {
            let mut statements =
                sample.tokens.iter().enumerate().filter(|(_, it)| it.kind == Kind::Body);
            statements.all(|(at, _)| sample.text(at + 1) == separator)
        });
        Some((separator, ends_all))
    }

    /// A tree's node that has just two statements in it, and is not a branch.
    pub fn sequence(&self) -> Option<String> {
        let nodes = self.neighbours().filter_map(|(sample, first, second)| {
            let node = sample.enclosing(first..second + 1)?;
            let is_bare = !sample.tokens[node.clone()].iter().any(|token| token.is_operand());
            let holes = [(first..first + 1, "first"), (second..second + 1, "second")];
            sample.template(node, &holes).filter(|node| is_bare && !marks(node).is_empty())
        });
        by_frequency(nodes).into_iter().next()
    }

    /// What may go round a whole program, with its declarations.
    pub fn frames(&self) -> Vec<Choice> {
        let frames = self.samples.iter().flat_map(|sample| self.frames_of(sample));
        // A frame that has one of these is the rest of a statement that was not recognised.
        let is_inner = |mark: &String| {
            let slots = ["while", "if", "else", "less-or-equal", "greater-or-equal", "not-equal"];
            mark != "#" && self.evidence.spellings.is_among(&slots, mark)
        };
        let frames = frames.filter(|keys| !marks(&keys[0].1).iter().any(is_inner));
        let frames = by_frequency(frames).into_iter().zip([-3, -2, 1, 3, 5, 7]);
        let frames = frames.map(|(changes, cost)| Choice { changes, cost });
        // One sample with no frame shows that none is needed, whatever the others begin with.
        frames
            .map(|it| if it.get(Key::Program) == "{body}" { Choice { cost: -4, ..it } } else { it })
            .collect()
    }

    fn frames_of(&self, sample: &Sample) -> Vec<Vec<(Key, String)>> {
        let tokens = &sample.tokens;
        let is_keyword = |text| {
            self.evidence.spellings.is_among(&["while", "if", "output"], text)
                || ["read", "input"].contains(&&*str::to_lowercase(text))
        };
        let starts = |at: &usize| tokens[*at].kind == Kind::Body || is_keyword(&tokens[*at].text);
        let first = (0..tokens.len()).find(starts).unwrap_or(0);
        let last =
            tokens.iter().rposition(|it| it.kind == Kind::Body || it.is_operand()).unwrap_or(0);
        // In a tree, the first statement may be inside another, whose node is not part of the frame.
        let inner = (0..first.min(LONGEST_NODE)).filter(|&end| tokens[end].opens()).take(3);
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
            let opens_the_body = ["begin", "in", "{"].contains(&&*sample.text(at).to_lowercase());
            tokens[at].starts_a_line || sample.text(at - 1) == ";" || opens_the_body
        };
        let end_after = |at: usize| (at + 1..head).find(|&end| is_break(end)).unwrap_or(head);
        let is_listed = |at: &usize| sample.text(*at) == "," || sample.text(at - 1) == ",";
        let start_of_list = (1..=first).rev().find(|at| !is_listed(at)).unwrap_or(first);
        let names = start_of_list..(first + 1..head).find(|at| !is_listed(at)).unwrap_or(head);
        let start = names.start.saturating_sub(1);
        let hole = if names.len() > 1 { "names" } else { "name" };
        let declaration = sample.template(start..end_after(names.end - 1), &[(names, hole)])?;
        let opening = sample.template(0..head, &[(start..end_after(last), "declarations")])?;
        let program = format!("{opening} {{body}} {ending}").trim().to_owned();
        Some(vec![(Key::Program, program), (Key::Declaration, declaration)])
    }
}
