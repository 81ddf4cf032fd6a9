//! What an interpreter comes with: sample programs, its source, and the text in its binary.
//!
//! Nothing here is believed. It only suggests candidates and ranks them, and experiments decide.
//! `files` finds the evidence, and `trial` weeds out the samples that the interpreter refuses.
//! `vocabulary` knows its words, and `sample` reads a program without a grammar. `assignments`,
//! `layout` and `frames` take a first program from that, and `shapes` the other templates.
//! `translation` reads the one sample whose meaning is known.

mod assignments;
mod files;
mod frames;
mod layout;
mod sample;
mod shapes;
mod translation;
mod trial;
mod vocabulary;

use std::collections::BTreeSet;
use std::path::PathBuf;
use std::sync::OnceLock;

use sample::Sample;
use translation::Translation;
pub use trial::Reception;
pub use vocabulary::{Vocabulary, expected_words};

use super::search::Choice;
use super::spellings::Spellings;
use crate::files::Diagnostic;
use crate::text::{count, join};

/// How many files of each kind are named to the user.
const NAMED: usize = 3;

pub struct Evidence {
    pub(super) spellings: Spellings,
    pub(super) vocabulary: Vocabulary,
    samples: Vec<Sample>,
    /// The text of each of those.
    texts: Vec<String>,
    /// The samples that seem to be whole programs. Only they show how one begins and is laid out.
    whole: Vec<Sample>,
    /// Texts that are samples only if they run: files of code among the tests or the examples, each
    /// with its path, and texts that have no loop and no branch.
    doubtful: Vec<(Option<PathBuf>, String)>,
    /// The frames that the interpreter has taken with nothing in them.
    pub(super) frames: Vec<String>,
    assignments: OnceLock<Vec<Choice>>,
    pub(super) translation: Option<Translation>,
    /// The text of one of them, from a file of its own if any has one.
    pub(super) example: Option<String>,
    /// The files that are nothing but a sample, with their text.
    pub(super) programs: Vec<(PathBuf, String)>,
    /// The other files that had samples in them, or words.
    others: Vec<PathBuf>,
    source_strings: BTreeSet<String>,
}

impl Evidence {
    /// Reads the files of `command`, and those under `like` or, if that is empty, beside them.
    pub fn gather(command: &[String], like: &[PathBuf]) -> Result<Evidence, Diagnostic> {
        let spellings = Spellings::read()?;
        let mut evidence = Evidence {
            vocabulary: Vocabulary::new(spellings.keywords()),
            spellings,
            samples: Vec::new(),
            texts: Vec::new(),
            whole: Vec::new(),
            doubtful: Vec::new(),
            frames: Vec::new(),
            assignments: OnceLock::new(),
            translation: None,
            example: None,
            programs: Vec::new(),
            others: Vec::new(),
            source_strings: BTreeSet::new(),
        };
        let found = files::find(command, like)?;
        let own_language = files::commonest_source_extension(&found);
        for files::File { path, text, kind } in found {
            // A translation may have the extension of some language's source.
            let translation = like.contains(&path).then(|| Translation::read(&text)).flatten();
            let kind = if translation.is_some() { files::Kind::Named } else { kind };
            evidence.translation = evidence.translation.or(translation);
            let texts = match kind {
                files::Kind::Named | files::Kind::Other => vec![text.clone()],
                files::Kind::Manual => files::code_blocks(&text),
                files::Kind::Source => files::long_strings(&text),
                files::Kind::Binary => Vec::new(),
            };
            let is_source = kind == files::Kind::Source;
            let is_an_example = files::is_an_example(&path, own_language.as_deref());
            if is_source && is_an_example {
                if Sample::read(&text).is_program(&evidence) {
                    evidence.doubtful.push((Some(path.clone()), text.clone()));
                }
            } else if is_source && !path.to_string_lossy().contains("test") {
                let strings = text.lines().flat_map(vocabulary::quoted);
                evidence.source_strings.extend(strings.map(str::to_owned));
            }
            let read = texts.into_iter().map(|text| (Sample::read(&text), text));
            let is_program =
                |(it, _): &(Sample, _)| kind == files::Kind::Named || it.is_program(&evidence);
            let (samples, texts): (Vec<_>, Vec<_>) = read.filter(is_program).unzip();
            evidence.example = evidence.example.or(texts.first().cloned());
            match kind {
                files::Kind::Named | files::Kind::Other if samples.is_empty() => continue,
                files::Kind::Named | files::Kind::Other => evidence.programs.push((path, text)),
                _ => {
                    evidence.vocabulary.add_text(&text, kind != files::Kind::Binary);
                    evidence.others.push(path);
                }
            }
            samples.iter().for_each(|sample| evidence.vocabulary.add_sample(sample));
            evidence.samples.extend(samples);
            evidence.texts.extend(texts);
        }
        // A text with no loop and no branch is more often a table of settings than a program.
        let controls = Vec::from_iter(evidence.samples.iter().map(|it| evidence.has_control(it)));
        if like.is_empty() && controls.contains(&true) {
            let plain = evidence.texts.iter().zip(&controls).filter(|(_, has_one)| !**has_one);
            evidence.doubtful.extend(plain.map(|(text, _)| (None, text.clone())));
            evidence.keep(&controls);
        }
        evidence.whole = evidence.samples.clone();
        evidence.example =
            evidence.programs.first().map(|(_, text)| text.clone()).or(evidence.example);
        Ok(evidence)
    }

    /// Whether the user has given a translation of [`super::TO_TRANSLATE`].
    pub fn has_a_translation(&self) -> bool {
        self.translation.is_some()
    }

    fn has_control(&self, sample: &Sample) -> bool {
        sample.tokens.iter().any(|it| self.spellings.is_among(&["while", "if"], &it.text))
    }

    /// Drops each sample that is not `wanted`.
    fn keep(&mut self, wanted: &[bool]) {
        let all = self.samples.drain(..).zip(self.texts.drain(..)).zip(wanted);
        let kept = all.filter(|(_, is_wanted)| **is_wanted).map(|(it, _)| it).unzip();
        (self.samples, self.texts) = kept;
    }

    pub(super) fn has_in_samples(&self, token: &str) -> bool {
        self.samples.iter().flat_map(|sample| &sample.tokens).any(|it| it.text == token)
    }

    /// Whether some sample indents with tabs, which a language may then insist on.
    pub(super) fn indents_with_tabs(&self) -> bool {
        self.programs.iter().any(|(_, text)| text.contains("\n\t"))
    }

    /// Each string of its source, other than those of its tests.
    pub(super) fn source_strings(&self) -> impl Iterator<Item = &str> {
        self.source_strings.iter().map(String::as_str)
    }

    /// Whether `token` is in a sample file, or is a string of its own in the source.
    pub(super) fn plainly_has(&self, token: &str) -> bool {
        let has =
            |(_, text): &(_, String)| Sample::read(text).tokens.iter().any(|it| it.text == token);
        self.source_strings.contains(token) || self.programs.iter().any(has)
    }

    /// A sentence that says what was read.
    pub fn description(&self) -> String {
        let some = |paths: Vec<&PathBuf>, noun| {
            let rest = if paths.len() > NAMED { ", …" } else { "" };
            let names = join(paths.iter().take(NAMED).map(|path| path.display()), ", ");
            (!paths.is_empty()).then(|| format!("{} ({names}{rest})", count(paths.len(), noun)))
        };
        let programs = some(self.programs.iter().map(|(path, _)| path).collect(), "sample");
        let others = some(self.others.iter().collect(), "other file");
        match join(programs.into_iter().chain(others), " and ") {
            read if read.is_empty() => "found no samples or source; --like names some".to_owned(),
            read => format!("taking hints from {read}"),
        }
    }
}
