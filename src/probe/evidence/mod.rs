//! What an interpreter comes with: sample programs, its source, and the text in its binary.
//!
//! Nothing here is believed. It only suggests candidates and ranks them, and experiments decide.
//! `files` finds the evidence, `embedded` and `texts` pick out what may be a program, and `trial`
//! weeds out those that the interpreter refuses.
//! `vocabulary` knows its words. `comments`, `token` and `sample` read a program without a grammar,
//! and `explained` finds in it what is known already.
//! `assignments`, `declarations`, `layout`, `excerpt` and `frames` take a first program from that,
//! and `shapes` and `compounds` the other templates.
//! `grammar` takes templates from its parser, or from a grammar that is written out.
//! `translation` reads the one sample whose meaning is known.

mod assignments;
mod comments;
mod compounds;
mod declarations;
mod embedded;
mod excerpt;
mod explained;
mod files;
mod frames;
mod grammar;
mod layout;
mod sample;
mod shapes;
mod texts;
mod token;
mod translation;
mod trial;
mod vocabulary;

use std::collections::BTreeSet;
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

pub use excerpt::{Excerpt, OUTPUTS, SeenToRun, VALUE};
use grammar::Grammar;
use sample::Sample;
use texts::Text;
use translation::Translation;
pub use trial::{Reception, Trial};
pub use vocabulary::Vocabulary;

use super::options::COMPARISONS;
use super::search::Choice;
use super::spellings::{Spellings, marks};
use crate::dialect::{Key, NONE, Table};
use crate::text::{count, join};

/// How many files of each kind are named to the user.
const NAMED: usize = 3;
/// So many strings of its source in a row are taken to be beside each other.
const STRINGS_IN_A_ROW: usize = 12;

pub struct Evidence {
    pub(super) spellings: Spellings,
    pub(super) vocabulary: Vocabulary,
    pub(super) grammar: Grammar,
    /// The likeliest come first.
    texts: Vec<Text>,
    /// The short texts that assign no literal. Each may still show some statement.
    fragments: Vec<Sample>,
    /// Those, and the texts that seem to be in the interpreter's language.
    samples: Vec<Sample>,
    /// Those of the samples that ran, or are files of their own. A manual may show any language.
    trusted: Vec<Sample>,
    /// The samples that seem to be whole programs. Only they show how one begins and is laid out.
    whole: Vec<Sample>,
    pub(super) seen_to_run: SeenToRun,
    /// What the interpreter has printed for the samples.
    pub(super) printed: String,
    assignments: OnceLock<Vec<Choice>>,
    pub(super) translation: Option<Translation>,
    /// The dialects that a translation may be in, if it is of the program that only counts.
    pub(super) counting: Vec<Choice>,
    /// What is wrong with a file that seems to be meant as a translation. It is then only a sample.
    pub flaw: Option<String>,
    /// The files that are no sample, and had samples in them or words.
    others: Vec<PathBuf>,
    source_strings: BTreeSet<String>,
    /// The same in the order of its source, with repeats.
    strings_in_order: Vec<String>,
}

impl Evidence {
    /// Whether the user has given a translation of [`super::TO_TRANSLATE`].
    pub fn has_a_translation(&self) -> bool {
        self.translation.is_some() || !self.counting.is_empty()
    }

    /// Whether `sample` seems to have a loop or a branch. In any language, a line that starts with a
    /// word and compares two things, and does not assign the outcome, is most often one of those.
    fn has_control(&self, sample: &Sample) -> bool {
        let is_guarded = |line: Range<usize>| {
            let assigns = self.spellings.is_among(&["becomes"], sample.text(line.start + 1));
            sample.tokens[line.start].kind == token::Kind::Word
                && !assigns
                && self.compares(sample, line)
        };
        sample.tokens.iter().any(|it| self.spellings.is_among(&["while", "if"], &it.text))
            || sample.lines_of_tokens().into_iter().any(is_guarded)
    }

    /// Whether the symbol of some comparison stands inside `range`. A `=` may as well assign.
    fn compares(&self, sample: &Sample, range: Range<usize>) -> bool {
        let inner = sample.tokens.get(range.start + 1..range.end - 1).unwrap_or_default();
        inner.iter().any(|it| {
            it.kind == token::Kind::Symbol
                && !["=", "=>", "#"].contains(&&*it.text)
                && self.spellings.is_among(&COMPARISONS.map(Key::name), &it.text)
        })
    }

    /// Whether the strings of its source have the words of the loop in `dialect`, and so most likely
    /// all its other keywords too.
    pub(super) fn has_the_lexer(&self, dialect: &Table) -> bool {
        let looping = dialect.loop_template();
        looping != NONE && marks(looping).iter().all(|word| self.vocabulary.has_in_source(word))
    }

    pub(super) fn has_in_samples(&self, token: &str) -> bool {
        self.samples.iter().flat_map(|sample| &sample.tokens).any(|it| it.text == token)
    }

    /// The blanks by which the samples most often indent a line further than the one before. A
    /// language may insist on just those.
    pub(super) fn indent(&self) -> Option<&str> {
        let steps = self.examples().flat_map(|text| {
            let lines = text.lines().filter(|line| !line.trim().is_empty());
            let margins = lines.map(|line| &line[..line.len() - line.trim_start().len()]);
            margins
                .clone()
                .zip(margins.skip(1))
                .filter_map(|(outer, inner)| inner.strip_prefix(outer))
        });
        shapes::by_frequency(steps.filter(|step| !step.is_empty())).first().copied()
    }

    /// Whether some sample ends on an indented line, so that nothing can have closed its last body.
    pub(super) fn leaves_a_body_open(&self) -> bool {
        self.whole.iter().any(|sample| {
            let mut margins =
                sample.tokens.iter().filter(|it| it.starts_a_line).map(|it| it.margin);
            margins.next().zip(margins.next_back()).is_some_and(|(first, last)| last > first)
        })
    }

    /// Each string of its source, other than those of its tests.
    pub(super) fn source_strings(&self) -> impl Iterator<Item = &str> + Clone {
        self.source_strings.iter().map(String::as_str)
    }

    /// The strings of its source that stand in a table or a chain of tests with a known keyword.
    pub(super) fn strings_beside(&self, is_a_keyword: impl Fn(&str) -> bool) -> Vec<&str> {
        let rows = self.strings_in_order.windows(STRINGS_IN_A_ROW);
        let rows = rows.filter(|row| row.iter().any(|it| is_a_keyword(it)));
        Vec::from_iter(BTreeSet::from_iter(rows.flatten().map(String::as_str)))
    }

    /// Whether `token` is in a sample file, or is a string of its own in the source.
    pub(super) fn plainly_has(&self, token: &str) -> bool {
        let has = |(_, text)| Sample::read(text).tokens.iter().any(|it| it.text == token);
        self.source_strings.contains(token) || self.programs().any(has)
    }

    /// A sentence that says what was read.
    pub fn description(&self) -> String {
        let some = |paths: Vec<&Path>, noun| {
            let rest = if paths.len() > NAMED { ", …" } else { "" };
            let names = join(paths.iter().take(NAMED).map(|path| path.display()), ", ");
            (!paths.is_empty()).then(|| format!("{} ({names}{rest})", count(paths.len(), noun)))
        };
        let programs = some(self.programs().map(|(path, _)| path).collect(), "sample");
        let others = some(self.others.iter().map(PathBuf::as_path).collect(), "other file");
        match join(programs.into_iter().chain(others), " and ") {
            read if read.is_empty() => "found no samples or source; --like names some".to_owned(),
            read => format!("taking hints from {read}"),
        }
    }
}
