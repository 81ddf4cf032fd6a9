//! Templates for statements and operators, read off the samples.
//!
//! What is already known of the dialect is collapsed first, so that a loop is seen as some words
//! round operands and a body. Where a template begins and ends is a guess, so several are offered.
//! The statements that have a body are in `compounds`.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use super::Evidence;
use super::sample::Sample;
use super::token::{Kind, Token};
use crate::dialect::{Key, NONE, Table};
use crate::probe::options::COMPARISONS;
use crate::probe::search::{Choice, Cost};
use crate::probe::spellings::marks;

/// The most tokens that are taken for one node of a tree.
const LONGEST_NODE: usize = 40;
/// The most tokens before the operand of a simple statement, as in `System.out.println(`.
const LONGEST_OPENING: usize = 7;
/// What the commonest shape in the samples costs, and how much more one with no known word does.
const IN_SAMPLES: Cost = -6;
const UNKNOWN_WORD: Cost = 9;
/// How much more it costs if it is only in texts that may be in another language.
const UNTRUSTED: Cost = 10;
pub const STATEMENT_WORDS: [&str; 6] = ["while", "if", "else", "then", "output", "input"];

/// The distinct `items`, the commonest first, and then in their order.
pub fn by_frequency<T: Ord + Clone>(items: impl Iterator<Item = T>) -> Vec<T> {
    let mut counts = BTreeMap::new();
    items.enumerate().for_each(|(at, item)| counts.entry(item).or_insert((0, at)).0 += 1);
    let mut counted: Vec<_> = counts.into_iter().collect();
    counted.sort_by_key(|(_, (count, first))| (Reverse(*count), *first));
    counted.into_iter().map(|(item, _)| item).collect()
}

/// `templates`, with their first words taking turns. The commonest may be another construct's.
fn by_first_words(mut templates: Vec<String>) -> Vec<String> {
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
    pub(super) evidence: &'a Evidence,
    pub(super) dialect: &'a Table,
    pub(super) samples: Vec<Sample>,
}

impl Evidence {
    /// What the samples suggest for `key`, where the templates in `dialect` work. A simple
    /// statement comes without its terminator.
    pub(in crate::probe) fn sampled(&self, dialect: &Table, key: Key) -> Vec<Choice> {
        let names = self.samples.iter().flat_map(|sample| sample.assigned(dialect)).collect();
        let choices = |samples: &[Sample]| {
            let samples =
                samples.iter().map(|it| it.with_operands(dialect, &names, self)).collect();
            Shapes { evidence: self, dialect, samples }.choices(key)
        };
        let mut found = choices(&self.trusted);
        if self.samples.len() > self.trusted.len() {
            let cost = if self.trusted.is_empty() { 0 } else { UNTRUSTED };
            found.extend(choices(&self.samples).into_iter().map(|it| it.dearer(cost)));
        }
        found
    }
}

/// Whether each bracket in `template` has a partner of its own kind.
pub fn has_pairs(template: &str) -> bool {
    ["()", "[]", "{}"].iter().all(|pair| {
        let (opening, closing) = pair.split_at(1);
        template.matches(opening).count() == template.matches(closing).count()
    })
}

pub fn operands(sample: &Sample, range: Range<usize>) -> Vec<usize> {
    range.filter(|&at| sample.tokens[at].is_operand()).collect()
}

impl Shapes<'_> {
    fn choices(&self, key: Key) -> Vec<Choice> {
        let operators: Vec<_> = Key::OPERATORS.iter().map(|(key, _)| key.name()).collect();
        let (templates, rivals): (Vec<_>, &[_]) = match key {
            Key::DoWhile | Key::RepeatUntil => (self.testing_last(), &["while", "until", "if"]),
            _ if key.has_a_body() => (self.compounds(key), &["while", "until", "if"]),
            Key::Input => (self.statements(key), &STATEMENT_WORDS),
            Key::Output => (self.outputs(), &STATEMENT_WORDS),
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
            Key::DoWhile => &["while"],
            // Some languages call it `until`, and mean `while`.
            Key::While => &["while", "until"],
            Key::RepeatUntil => &["until"],
            Key::Successor => &["successor", "plus"],
            Key::Predecessor => &["predecessor", "minus"],
            _ => &[key.name()],
        };
        let has = |template: &str, slots| {
            marks(template).iter().any(|word| self.evidence.spellings.is_among(slots, word))
        };
        // One with the word of another construct is that construct. With no known word, it may be any.
        let is_compound = key.has_a_body();
        let has_a_statement =
            |it: &str| is_compound && has(it, &["input", "output"]) && !it.contains('!');
        // A sum of two variables counts neither up nor down.
        let is_a_sum = |it: &str| {
            it.contains("{name}") && !it.contains("{value}") && has(it, &["plus", "minus"])
        };
        let plausible = templates.into_iter().filter(|it| {
            (has(it, own) || !has(it, rivals)) && !has_a_statement(it) && !is_a_sum(it)
        });
        // Whatever its word, a statement whose string came out when the sample ran is an output.
        let was_printed = |text: &str| text.len() > 2 && self.evidence.printed.contains(text);
        let greetings = (key == Key::Output).then(|| self.greetings()).into_iter().flatten();
        let greetings = greetings.filter(|(_, text)| was_printed(text));
        let printing = Vec::from_iter(greetings.map(|(template, _)| template));
        let is_known = |template: &String| {
            let builds_on = |word: &String| self.evidence.spellings.builds_on(key.name(), word);
            has(template, own)
                || printing.contains(template)
                || (!is_compound && marks(template).iter().any(builds_on))
        };
        let (known, mut unknown): (Vec<_>, Vec<_>) = plausible.partition(is_known);
        let ranked = |templates: Vec<String>, cost| {
            // A misread sample gives many, which must not keep the usual spellings waiting.
            templates
                .into_iter()
                .take(12)
                .zip((cost..).step_by(2))
                .map(|(it, cost)| Choice::of(key, &it, cost))
        };
        // The heading of a function has operands and a body too, but compares nothing.
        let guarding = if is_compound { self.words_before_guards() } else { BTreeSet::new() };
        unknown.sort_by_key(|it| {
            let lines = it.split("{guard}").take(1).flat_map(str::lines);
            !lines
                .filter_map(|line| marks(line).into_iter().next())
                .any(|it| guarding.contains(&it))
        });
        let mut unknown = if key == Key::Output { unknown } else { by_first_words(unknown) };
        // A word that the lexer lacks is most often from a comment or a string.
        if self.evidence.has_the_lexer(self.dialect) {
            let is_lexed = |word: &String| self.evidence.vocabulary.has_in_source(word);
            unknown.sort_by_key(|it| {
                let words = marks(it);
                !(words.iter().all(is_lexed) && words.concat().contains(char::is_alphabetic))
            });
        }
        // Every language has a loop, so where nothing knows the usual word, it has another.
        let is_in_source = |word| self.evidence.vocabulary.has_in_source(word);
        let has_another_loop = key == Key::While
            && known.is_empty()
            && !["while", "WHILE"].into_iter().any(is_in_source);
        let is_likely = has_another_loop || self.is_foreign();
        let unknown = ranked(unknown, IN_SAMPLES + if is_likely { 0 } else { UNKNOWN_WORD });
        let choices = ranked(known, IN_SAMPLES).chain(unknown);
        // Brackets that a sample has round an operation may be optional, and would keep precedence
        // from being tested. So the plain form, which the lists have, comes first.
        let has_brackets = |it: &Choice| key.operator().is_some() && it.get(key).contains("({a}");
        choices.map(|it| if has_brackets(&it) { it.dearer(1 - IN_SAMPLES) } else { it }).collect()
    }

    /// The first word of each line that compares two things. No assignment is left in those, so a `=`
    /// does that too.
    fn words_before_guards(&self) -> BTreeSet<String> {
        let words = self.samples.iter().flat_map(|sample| {
            let sample = sample.with_statements(self.dialect, self.evidence);
            let is_guarded = |line: &Range<usize>| {
                self.evidence.compares(&sample, line.clone())
                    || line.clone().any(|at| sample.text(at) == "=")
            };
            let guarded = sample.lines_of_tokens().into_iter().filter(is_guarded);
            Vec::from_iter(guarded.map(|line| sample.text(line.start).to_owned()))
        });
        words.collect()
    }

    /// Whether something that works has a word of its own, so that a known one is not to be expected
    /// of anything else.
    fn is_foreign(&self) -> bool {
        let spellings = &self.evidence.spellings;
        [Key::Output, Key::Plus, Key::While].into_iter().any(|key| {
            let words = marks(self.dialect.get(key));
            let is_known = |word: &String| {
                word == NONE
                    || spellings.is_among(&[key.name()], word)
                    || spellings.builds_on(key.name(), word)
            };
            !words.is_empty() && !words.iter().any(is_known)
        })
    }

    fn greetings(&self) -> impl Iterator<Item = (String, &str)> {
        self.samples.iter().flat_map(|sample| {
            sample.lines_of_tokens().into_iter().filter_map(move |line| greeting(sample, line))
        })
    }

    /// A statement that is given a string most often prints it, in whatever language. So those
    /// that start with the same word come first, the plainest of them before the others.
    fn outputs(&self) -> Vec<String> {
        let greetings = by_frequency(self.greetings().map(|(template, _)| template));
        let mut all = by_first_words(self.statements(Key::Output));
        all.extend(Vec::from_iter(greetings.iter().filter(|it| !all.contains(it)).cloned()));
        all.extend(Vec::from_iter(greetings.iter().take(1).flat_map(|it| self.converting(it))));
        // One with the `n` of a `"\n"` for its value, or with a part of a branch, is misread.
        let is_misread = |template: &String| {
            let is_a_part =
                |word: &String| self.evidence.spellings.is_among(&["then", "else"], word);
            template.contains("\\{value}") || marks(template).iter().any(is_a_part)
        };
        all.retain(|template| !is_misread(template));
        let word = |template: &str| marks(template).into_iter().next();
        all.sort_by_key(|template| match greetings.iter().any(|it| word(it) == word(template)) {
            true => marks(template).len(),
            false => usize::MAX,
        });
        all
    }

    /// An output that takes only strings needs a function that makes one. This gives `output` with
    /// each of the commonest that the samples call in lines that start with its word, and
    /// with the value joined to a string if they do that anywhere.
    fn converting(&self, output: &str) -> Vec<String> {
        let words = marks(output);
        let called = self.samples.iter().flat_map(|sample| {
            let is_an_output =
                |line: &Range<usize>| words.iter().any(|it| it == sample.text(line.start));
            let is_a_call = |at: &usize| {
                sample.tokens[*at].kind == Kind::Word
                    && sample.text(at + 1) == "("
                    && sample.text(at + 2) != "\""
            };
            let lines = sample.lines_of_tokens().into_iter().filter(is_an_output);
            lines.flat_map(|line| line.skip(1)).filter(is_a_call).map(|at| sample.text(at))
        });
        let inside = |function| output.replace("{value}", &format!("{function}({{value}})"));
        let joins = |pair: &[Token]| {
            (pair[0].kind == Kind::Prose || pair[0].text == "\"") && pair[1].text == "+"
        };
        let joined = self.samples.iter().any(|sample| sample.tokens.windows(2).any(joins));
        let joined = joined.then(|| output.replace("{value}", "\"\" + {value}"));
        by_frequency(called).into_iter().take(2).map(inside).chain(joined).collect()
    }

    /// Statements with no body that have the operands for `key`.
    fn statements(&self, key: Key) -> Vec<String> {
        // An input statement may have a prompt in it.
        let unprompted =
            |it: &Sample| if key == Key::Input { it.with_empty_strings() } else { it.clone() };
        let samples = Vec::from_iter(self.samples.iter().map(unprompted));
        let found = samples.iter().flat_map(|sample| {
            let length = sample.tokens.len();
            operands(sample, 0..length).into_iter().flat_map(move |at| {
                let starts = (at.saturating_sub(LONGEST_OPENING)..=at).rev();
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
        // An operator may be seen only on the result of another, as in `(= (% n 2) 0)`.
        let outer = self.samples.iter().map(|it| (it, it.with_operations(self.dialect)));
        let outer = outer.filter(|(sample, outer)| outer.tokens.len() < sample.tokens.len());
        let outer = Vec::from_iter(outer.map(|(_, outer)| outer));
        let found = self.samples.iter().chain(&outer).flat_map(|sample| {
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
            // In `a -1`, the sign is the operand's.
            let between = template.strip_prefix("{a}").and_then(|it| it.strip_suffix("{b}"));
            // In `a is less than b`, one word says which operator the phrase may be.
            let compares = |word: &String| {
                self.evidence.spellings.is_among(&["less", "equal", "greater"], word)
            };
            let is_wordy = |text: &str| text.chars().all(|c| c == ' ' || c.is_alphabetic());
            let is_a_phrase = between.is_some_and(is_wordy) && words.iter().any(compares);
            // In `a :lt: b`, the marks go with the word.
            let is_quoted = matches!(&words[..], [before, word, after] if before == after
                && word.starts_with(char::is_alphabetic)
                && self.evidence.spellings.is_among(&COMPARISONS.map(Key::name), word));
            is_even
                && between.is_none_or(|it| it.starts_with(' ') == it.ends_with(' '))
                && !words.iter().any(is_foreign)
                && if is_a_tree {
                    template.ends_with(['}', ']']) && !template.starts_with("{a}")
                } else {
                    words.len() == 1 || is_a_phrase || is_quoted
                }
        };
        by_frequency(found.filter(is_operator))
    }
}

/// The template of the statement on `line`, if that is some words and marks and then a value with
/// a string in it, and the text of that string.
fn greeting(sample: &Sample, line: Range<usize>) -> Option<(String, &str)> {
    let is_a_string =
        |at: &usize| sample.tokens[*at].kind == Kind::Prose || sample.text(*at) == "\"";
    let string = line.clone().find(is_a_string)?;
    let starts_the_value = |at: &usize| *at == string || sample.tokens[*at].is_operand();
    let value = line.clone().take(LONGEST_OPENING).find(starts_the_value)?;
    let opening = sample.template(line.start..value + 1, &[(value..value + 1, "value")]);
    let is_plain = sample.tokens[line.start].kind == Kind::Word
        && (line.start..string).all(|at| !sample.text(at).contains('='));
    let opening = opening.filter(|_| is_plain)?;
    // A lexer that only cuts at blanks needs one before the closing bracket too.
    let bracket = if opening.contains("( ") { " )" } else { ")" };
    let closing =
        bracket.repeat(opening.matches('(').count().saturating_sub(opening.matches(')').count()));
    let text =
        if sample.text(string) == "\"" { sample.text(string + 1) } else { sample.text(string) };
    // A string with a format for a number is followed by the value.
    let rest = String::from_iter((string..line.end).map(|at| sample.text(at)));
    let is_a_format = value == string && rest.contains("%d") && rest.contains("\",");
    let opening =
        if is_a_format { opening.replace("{value}", r#""%d\n", {value}"#) } else { opening };
    Some((opening + &closing, text.trim_matches(['"', '\'', ' '])))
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
    let template = sample.template(range, &holes)?;
    // In `print 'x'`, the quotes are a part of the value.
    Some(template.replace("'{value}'", "{value}").replace("\"{value}\"", "{value}"))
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
