//! Templates for statements and operators, read off the samples.
//!
//! What is already known of the dialect is collapsed first, so that a loop is seen as some words
//! round operands and a body. Where a template begins and ends is a guess, so several are offered.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::ops::Range;

use super::Evidence;
use super::sample::{Kind, Sample, Token};
use crate::dialect::{Key, Table};
use crate::probe::search::{Choice, Cost};
use crate::probe::spellings::marks;

/// The most tokens that are taken for one node of a tree, and for what closes a body.
const LONGEST_NODE: usize = 40;
const LONGEST_CLOSING: usize = 5;
/// What the commonest shape in the samples costs, and how much more one with no known word does.
const IN_SAMPLES: Cost = -6;
const UNKNOWN_WORD: Cost = 9;
const STATEMENT_WORDS: [&str; 6] = ["while", "if", "else", "then", "output", "input"];

/// The distinct `items`, the commonest first, and then in their order.
pub fn by_frequency<T: Ord + Clone>(items: impl Iterator<Item = T>) -> Vec<T> {
    let mut counts = BTreeMap::new();
    items.enumerate().for_each(|(at, item)| counts.entry(item).or_insert((0, at)).0 += 1);
    let mut counted: Vec<_> = counts.into_iter().collect();
    counted.sort_by_key(|(_, (count, first))| (Reverse(*count), *first));
    counted.into_iter().map(|(item, _)| item).collect()
}

/// `templates`, with their first words taking turns. The commonest may be another construct's.
fn in_turns(mut templates: Vec<String>) -> Vec<String> {
    let mut counts = BTreeMap::new();
    templates.sort_by_cached_key(|template| {
        let count = counts.entry(marks(template).into_iter().next()).or_insert(0);
        *count += 1;
        *count
    });
    templates
}

/// Whether a statement could begin and end where `range` does.
pub fn is_a_statement(sample: &Sample, range: Range<usize>, evidence: &Evidence) -> bool {
    let (tokens, is_among) =
        (&sample.tokens, |slots, at| evidence.spellings.is_among(slots, sample.text(at)));
    let is_node = tokens[range.start].opens() && tokens[range.end - 1].closes();
    let begins = tokens[range.start].starts_a_line || {
        let before = range.start - 1;
        tokens[before].opens()
            || [";", ","].contains(&sample.text(before))
            || is_among(&["then", "do", "else", "sequence"], before)
    };
    let ends = tokens.get(range.end).is_none_or(|next| {
        next.starts_a_line
            || next.closes()
            || [";", ",", "."].contains(&&*next.text)
            || is_among(&["else", "od", "fi"], range.end)
    });
    is_node || (begins && ends)
}

/// The samples, as far as one dialect explains them.
pub struct Shapes<'a> {
    evidence: &'a Evidence,
    dialect: &'a Table,
    samples: Vec<Sample>,
}

impl Evidence {
    pub(in crate::probe) fn shapes<'a>(&'a self, dialect: &'a Table) -> Shapes<'a> {
        let names = self.samples.iter().flat_map(|sample| sample.assigned(dialect)).collect();
        let samples =
            self.samples.iter().map(|it| it.with_operands(dialect, &names, self)).collect();
        Shapes { evidence: self, dialect, samples }
    }
}

fn operands(sample: &Sample, range: Range<usize>) -> Vec<usize> {
    range.filter(|&at| sample.tokens[at].is_operand()).collect()
}

impl Shapes<'_> {
    /// What the samples suggest for `key`. A simple statement comes without its terminator.
    pub fn choices(&self, key: Key) -> Vec<Choice> {
        let operators: Vec<_> = Key::OPERATORS.iter().map(|(key, _)| key.name()).collect();
        let (templates, rivals): (Vec<_>, &[_]) = match key {
            Key::While | Key::If | Key::IfThen => (self.compounds(key), &["while", "if"]),
            Key::Input | Key::Output => (self.statements(key), &STATEMENT_WORDS),
            Key::Successor | Key::Predecessor => (
                self.statements(key),
                &["plus", "minus", "successor", "predecessor", "while", "if", "input", "output"],
            ),
            Key::Skip => (self.skips(), &[]),
            _ if key.operator().is_some() => (self.operators(), &operators),
            _ => return Vec::new(),
        };
        let own: &[_] = match key {
            Key::IfThen => &["if"],
            Key::Successor => &["successor", "plus"],
            Key::Predecessor => &["predecessor", "minus"],
            _ => &[key.name()],
        };
        let has = |template: &str, slots| {
            marks(template).iter().any(|word| self.evidence.spellings.is_among(slots, word))
        };
        // One with the word of another construct is that construct. With no known word, it may be any.
        let is_compound = matches!(key, Key::While | Key::If | Key::IfThen);
        let has_a_statement =
            |it: &str| is_compound && has(it, &["input", "output"]) && !it.contains('!');
        let plausible = templates
            .into_iter()
            .filter(|it| (has(it, own) || !has(it, rivals)) && !has_a_statement(it));
        let (known, unknown): (Vec<_>, Vec<_>) = plausible.partition(|it| has(it, own));
        let ranked = |templates: Vec<String>, cost| {
            // A misread sample gives many, which must not keep the usual spellings waiting.
            templates
                .into_iter()
                .take(12)
                .zip((cost..).step_by(2))
                .map(|(it, cost)| Choice::of(key, &it, cost))
        };
        let unknown = ranked(in_turns(unknown), IN_SAMPLES + UNKNOWN_WORD);
        let choices = ranked(known, IN_SAMPLES).chain(unknown);
        // Brackets that a sample has round an operation may be optional, and would keep precedence
        // from being tested. So the plain form, which the lists have, comes first.
        let has_brackets = |it: &Choice| key.operator().is_some() && it.get(key).contains("({a}");
        choices.map(|it| if has_brackets(&it) { it.dearer(1 - IN_SAMPLES) } else { it }).collect()
    }

    /// Statements with no body that have the operands for `key`.
    fn statements(&self, key: Key) -> Vec<String> {
        let found = self.samples.iter().flat_map(|sample| {
            let length = sample.tokens.len();
            operands(sample, 0..length).into_iter().flat_map(move |at| {
                let starts = (at.saturating_sub(3)..=at).rev();
                let near = starts.flat_map(move |start| {
                    (at + 1..=length.min(at + 9)).map(move |end| start..end)
                });
                let on_one_line = near.filter(|range| {
                    let is_break = |it: &Token| it.starts_a_line || it.text == ";";
                    !sample.tokens[range.start + 1..range.end].iter().any(is_break)
                        && sample.balanced(range.clone()) == *range
                });
                let node = sample.enclosing(at..at + 1).filter(|node| node.len() <= LONGEST_NODE);
                let ranges = node.into_iter().chain(on_one_line);
                let ranges =
                    ranges.filter(|range| is_a_statement(sample, range.clone(), self.evidence));
                ranges.filter_map(move |range| statement(sample, range, at, key))
            })
        });
        let assigns = |mark: &String| self.evidence.spellings.is_among(&["becomes"], mark);
        by_frequency(
            found.filter(|template| template == "{value}" || !marks(template).iter().all(assigns)),
        )
    }

    /// The nodes of a tree that have a word for `skip` and nothing to work on.
    fn skips(&self) -> Vec<String> {
        let found = self.samples.iter().flat_map(|sample| {
            let is_skip =
                |at: &usize| self.evidence.spellings.is_among(&["skip"], sample.text(*at));
            let nodes = (0..sample.tokens.len())
                .filter(is_skip)
                .filter_map(|at| sample.enclosing(at..at + 1));
            nodes
                .filter(|node| node.len() > 3 && operands(sample, node.clone()).is_empty())
                .filter_map(|node| sample.template(node, &[]))
        });
        by_frequency(found.filter(|node| node.contains('"')))
    }

    /// What goes round and between two operands that follow each other.
    fn operators(&self) -> Vec<String> {
        let mut assigning = marks(self.dialect.get(Key::Assign));
        assigning.retain(|word| word != "=");
        // The nodes of such a tree have several words, and many of them in common.
        let is_a_tree = self.dialect.get(Key::Assign).contains('"');
        let found = self.samples.iter().flat_map(|sample| {
            let operands = operands(sample, 0..sample.tokens.len());
            let pairs: Vec<_> = operands.windows(2).map(|pair| (pair[0], pair[1])).collect();
            pairs.into_iter().flat_map(move |(a, b)| {
                let is_whole = |range: &Range<usize>| {
                    let is_break = |it: &Token| it.text == ";" || (it.starts_a_line && !is_a_tree);
                    self::operands(sample, range.clone()) == [a, b]
                        && range.len() <= LONGEST_NODE
                        && !sample.tokens[range.start + 1..range.end].iter().any(is_break)
                };
                let extents: Vec<_> =
                    extents(sample, a..b + 1).into_iter().filter(is_whole).collect();
                extents.into_iter().filter_map(move |range| {
                    sample.template(range, &[(a..a + 1, "a"), (b..b + 1, "b")])
                })
            })
        });
        let is_operator = |template: &String| {
            let words = marks(template);
            let is_foreign = |word: &String| {
                self.evidence.spellings.is_among(&STATEMENT_WORDS, word)
                    || (!is_a_tree && assigning.contains(word))
            };
            // In `f(a) + b`, the brackets are not the operator's.
            let is_even = template.contains("({a})") == template.contains("({b})")
                && template.contains("[{a}]") == template.contains("[{b}]");
            is_even
                && !words.iter().any(is_foreign)
                && if is_a_tree {
                    template.ends_with(['}', ']']) && !template.starts_with("{a}")
                } else {
                    words.len() == 1
                }
        };
        by_frequency(found.filter(is_operator))
    }

    /// Loops and branches. The samples' are often nested, so a beginning from one place may have to
    /// go with an end from another.
    fn compounds(&self, key: Key) -> Vec<String> {
        let read =
            |it: &Sample| it.with_statements(self.dialect, self.evidence).with_bodies(self.dialect);
        let samples: Vec<_> = self.samples.iter().map(read).collect();
        let (mut whole, mut heads, mut middles, mut tails) =
            (Vec::new(), Vec::new(), Vec::new(), Vec::new());
        for sample in &samples {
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
        let mut found = by_frequency(whole.into_iter());
        let mixed =
            assemble(key, &heads, &middles[..middles.len().min(2)], &tails[..tails.len().min(8)]);
        found.extend(mixed.into_iter().filter(|it| !found.contains(it)).collect::<Vec<_>>());
        // A closing such as `end while` or `endwhile` says which beginning it goes with.
        found.sort_by_key(|template| {
            let closing = marks(template.rsplit('}').next().unwrap_or_default()).concat();
            let is_named = |word: &String| closing.ends_with(word) && closing != *word;
            !marks(template).first().is_some_and(is_named)
        });
        found
    }

    /// Whether a body starts at `at`, or what seems to be a loop or a branch.
    fn starts_a_statement(&self, sample: &Sample, at: usize) -> bool {
        let token = &sample.tokens[at];
        let mut line = sample.tokens[at + 1..].iter().take_while(|it| !it.starts_a_line);
        token.kind == Kind::Body
            || self.evidence.spellings.is_among(&["while", "if"], &token.text)
            || (token.kind == Kind::Word && token.starts_a_line && line.any(Token::is_operand))
    }

    /// What may lead up to `body`, with a hole for the guard.
    fn heads(&self, sample: &Sample, body: usize) -> Vec<String> {
        let tokens = &sample.tokens;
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
            let is_in_a_tree = sample.text(floor + 1) == "\""
                || floor
                    .checked_sub(1)
                    .is_some_and(|at| tokens[at].opens() && !tokens[floor].starts_a_line);
            let starts = if is_in_a_tree { [node, word] } else { [word, None] };
            for start in starts.into_iter().flatten() {
                let head = sample.template(start..body, &[(guard.clone(), "guard")]);
                let is_operator = |word: &String| {
                    let mut operators =
                        Key::OPERATORS.iter().map(|(key, _)| key.name()).chain(["not"]);
                    operators.any(|slot| self.evidence.spellings.is_among(&[slot], word))
                };
                heads.extend(head.filter(|head| !marks(head).iter().any(is_operator)));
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
            ends.filter_map(|end| sample.template(gap.start..end, &[])).collect();
        tails.push(String::new());
        tails
    }

    /// What leads from `body` straight to another, as `else` does, and the place of that.
    fn middle(&self, sample: &Sample, body: usize) -> Option<(String, usize)> {
        let gap = self.gap(sample, body);
        sample.tokens.get(gap.end).filter(|next| next.kind == Kind::Body && !gap.is_empty())?;
        let text = sample.template(gap.clone(), &[])?;
        let closes = |word: &String| self.evidence.spellings.is_among(&["od", "fi"], word);
        let words = marks(&text);
        let is_else = words.iter().any(|word| self.evidence.spellings.is_among(&["else"], word));
        (is_else || !words.iter().any(closes)).then_some((text, gap.end))
    }
}

/// The template of `range`, if its operands suit `key` and the first of them is at `first`.
fn statement(sample: &Sample, range: Range<usize>, first: usize, key: Key) -> Option<String> {
    let operands = operands(sample, range.clone());
    let kinds: Vec<_> = operands.iter().map(|&at| sample.tokens[at].kind).collect();
    let starts_a_line = |at: usize| sample.tokens.get(at).is_none_or(|token| token.starts_a_line);
    let stands_alone = range.len() == 1 && starts_a_line(first) && starts_a_line(first + 1);
    let names: &[_] = match (key, &kinds[..]) {
        _ if operands[0] != first => return None,
        (Key::Output, [_]) if range.start < first || stands_alone => &["value"],
        (Key::Output, _) => return None,
        (_, [Kind::Name]) => &["name"],
        (Key::Input, _) => return None,
        (_, [Kind::Name, Kind::Number]) => &["name", "value"],
        (_, [Kind::Name, Kind::Name] | [Kind::Name, Kind::Name, Kind::Number]) => {
            &["name", "a", "value"]
        }
        _ => return None,
    };
    let holes: Vec<_> = operands.iter().zip(names).map(|(&at, name)| (at..at + 1, *name)).collect();
    sample.template(range, &holes)
}

/// How far an operation on the operands in `core` may reach: to its brackets, and to a word or
/// a symbol on either side.
pub fn extents(sample: &Sample, core: Range<usize>) -> Vec<Range<usize>> {
    let is_operator = |at: &usize| {
        sample.tokens.get(*at).is_some_and(|it| matches!(it.kind, Kind::Word | Kind::Symbol))
    };
    let prefixed =
        |it: &Range<usize>| it.start.checked_sub(1).filter(is_operator).map(|at| at..it.end);
    let core = sample.balanced(core);
    let suffixed = is_operator(&core.end).then(|| core.start..core.end + 1);
    let node = sample.enclosing(core.clone());
    let call = node.as_ref().and_then(prefixed);
    // In `(< a b)`, the brackets are the operator's.
    let prefixed =
        prefixed(&core).filter(|it| node != Some(it.start.saturating_sub(1)..it.end + 1));
    [Some(core.clone()), node, prefixed, suffixed, call].into_iter().flatten().collect()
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
        let count = |brackets: &str| template.matches(|c| brackets.contains(c)).count();
        count("([{") == count(")]}") && count("\"") % 2 == 0 && !template.ends_with([',', ':', '"'])
    };
    let starts =
        heads.iter().flat_map(|head| bodies.iter().map(move |body| format!("{head} {body}")));
    let whole = starts
        .flat_map(|start| tails.iter().map(move |it| format!("{start} {it}").trim().to_owned()));
    whole.filter(is_closed).collect()
}
