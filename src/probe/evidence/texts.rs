//! Picking out of an interpreter's files the texts that may be programs, and the words of the rest.

use std::collections::BTreeSet;
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use super::grammar::Grammar;
use super::sample::Sample;
use super::translation::{self, Translation, counting};
use super::{Evidence, SeenToRun, Trial, Vocabulary, embedded, files, vocabulary};
use crate::files::Diagnostic;
use crate::probe::search::Choice;
use crate::probe::spellings::Spellings;

/// The most tokens in a fragment.
const LONGEST_FRAGMENT: usize = 80;
/// How many samples of one kind are tried before those of another.
const SAMPLES_IN_A_TURN: usize = 3;

/// What may be a program: a file, a block of a manual, or a string in some source.
pub struct Text {
    pub text: String,
    pub sample: Sample,
    /// The file that is nothing but this text.
    pub path: Option<PathBuf>,
    pub assigns: bool,
    /// It assigns, is not prose, and is not named as the interpreter's own source is.
    pub looks_like_a_program: bool,
    /// It is a sample only if it runs.
    pub is_doubtful: bool,
    pub origin: Origin,
}

/// Where a text comes from. Those of one origin are most often all programs, or all something else.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub enum Origin {
    /// A file with this extension, which may be empty.
    File(OsString),
    Manual,
    Source,
}

impl Text {
    /// The extension of its file, which may be empty.
    pub fn extension(&self) -> Option<OsString> {
        if let Origin::File(extension) = &self.origin { Some(extension.clone()) } else { None }
    }
}

impl Evidence {
    /// Reads the files of `command` and of `like`, and the source beside the command. Unless `like`
    /// has samples, it takes those that are there too.
    pub fn gather(command: &[String], like: &[PathBuf]) -> Result<Evidence, Diagnostic> {
        let mut finder = files::Finder::new(command);
        let mut found = finder.named(like)?;
        let (translation, counting, flaw) = translated(&mut found, like);
        let is_translated = translation.is_some() || !counting.is_empty();
        // A translation has only our constructs, and no sample shows how a program is delivered.
        let looks_around = like.len() == usize::from(is_translated || flaw.is_some());
        let is_own_source = |it: &files::File| {
            it.kind == files::Kind::Source
                && !files::is_among_examples(&it.path)
                && !files::is_called_an_example(&it.path)
        };
        found.extend(finder.beside().into_iter().filter(|it| looks_around || is_own_source(it)));
        let mut spellings = Spellings::read()?;
        let (grammar, lexicon) = Grammar::read(&found, &spellings)?;
        spellings.add_lexed(|word| lexicon.entries(word));
        let mut evidence = Evidence {
            vocabulary: Vocabulary::new(spellings.keywords(), lexicon),
            spellings,
            grammar,
            texts: Vec::new(),
            fragments: Vec::new(),
            samples: Vec::new(),
            trusted: Vec::new(),
            whole: Vec::new(),
            seen_to_run: SeenToRun::default(),
            printed: String::new(),
            assignments: OnceLock::new(),
            translation,
            counting,
            flaw,
            others: Vec::new(),
            source_strings: BTreeSet::new(),
            strings_in_order: Vec::new(),
        };
        evidence.add_all(found);
        if looks_around && !evidence.texts.iter().any(|it| it.looks_like_a_program) {
            evidence.add_all(finder.further());
        }
        evidence.rank_texts(looks_around);
        evidence.learn(&Trial::new());
        Ok(evidence)
    }

    /// Puts the likeliest texts first. Unless they `were_found` without the user, each is believed.
    fn rank_texts(&mut self, were_found: bool) {
        let mut texts = std::mem::take(&mut self.texts);
        // A greeting assigns nothing, and still shows the frame. It is named as the programs are.
        let extension = |it: &Text| it.extension().filter(|it| !it.is_empty());
        let extensions =
            BTreeSet::from_iter(texts.iter().filter(|it| it.assigns).filter_map(extension));
        texts.retain(|it| it.assigns || extension(it).is_some_and(|it| extensions.contains(&it)));
        let others = texts.iter().filter(|it| !it.assigns).map(|it| it.sample.clone());
        others.for_each(|sample| self.add_fragment(sample));
        // A text with no loop and no branch is more often a table of settings than a program.
        let is_plain = |it: &Text| !self.has_control(&it.sample);
        if were_found && texts.iter().any(|it| !it.is_doubtful && !is_plain(it)) {
            texts.iter_mut().for_each(|it| it.is_doubtful |= is_plain(it));
        }
        // One with a loop is less often a fragment, or a test of the parser.
        texts.sort_by_cached_key(|it| {
            let doubt = it.is_doubtful.then_some((!it.assigns, it.text.len()));
            (!self.has_a_loop(&it.sample), doubt)
        });
        self.texts = files::in_turns(texts, SAMPLES_IN_A_TURN, |it| it.path.as_deref());
        self.texts.sort_by_key(|it| (it.is_doubtful, it.path.is_none()));
    }

    fn add_all(&mut self, found: Vec<files::File>) {
        let own_language = files::commonest_source_extension(&found);
        for file in found {
            let may_be_a_sample = files::may_be_a_sample(&file.path, own_language.as_deref());
            self.add(file, may_be_a_sample);
        }
    }

    fn add(&mut self, files::File { path, text, kind }: files::File, may_be_a_sample: bool) {
        let inner = match kind {
            files::Kind::Named | files::Kind::Other => {
                return self.add_text(text, Some(path), kind);
            }
            files::Kind::Manual => embedded::code_blocks(&text),
            files::Kind::Source => embedded::long_strings(&text),
            files::Kind::Built => Vec::new(),
        };
        inner.into_iter().for_each(|inner| self.add_text(inner, None, kind));
        self.vocabulary.add_text(&text, kind != files::Kind::Built);
        self.others.push(path.clone());
        let is_a_test = files::is_among_examples(&path) || path.to_string_lossy().contains("test");
        if kind == files::Kind::Source && !is_a_test {
            let strings = text.lines().flat_map(vocabulary::quoted).map(str::to_owned);
            self.source_strings.extend(strings.clone());
            self.strings_in_order.extend(strings);
        }
        if kind == files::Kind::Source && may_be_a_sample {
            self.add_text(text, Some(path), kind);
        }
    }

    fn add_text(&mut self, text: String, path: Option<PathBuf>, kind: files::Kind) {
        let (sample, is_named) = (Sample::read(&text), kind == files::Kind::Named);
        let assigns = is_named || sample.seems_to_assign(self);
        let is_a_program = is_named || (assigns && sample.is_code(self));
        // An interpreter of a small C or Lua has samples that look like its own source.
        let looks_like_a_program = is_a_program && !(kind == files::Kind::Source && path.is_some());
        if is_a_program || kind == files::Kind::Other {
            let is_doubtful = !looks_like_a_program;
            let origin = match &path {
                Some(path) => Origin::File(path.extension().unwrap_or_default().to_owned()),
                None if kind == files::Kind::Manual => Origin::Manual,
                None => Origin::Source,
            };
            self.texts.push(Text {
                text,
                sample,
                path,
                assigns,
                looks_like_a_program,
                is_doubtful,
                origin,
            });
        } else if kind == files::Kind::Manual {
            self.add_fragment(sample);
        }
    }

    fn add_fragment(&mut self, sample: Sample) {
        if sample.tokens.len() <= LONGEST_FRAGMENT && sample.is_code(self) {
            self.fragments.push(sample);
        }
    }

    /// The texts that are likely to be programs, the likeliest first.
    pub(in crate::probe) fn examples(&self) -> impl Iterator<Item = &str> {
        self.texts.iter().filter(|it| !it.is_doubtful).map(|it| it.text.as_str())
    }

    /// A file of another origin than the likeliest text, in case that is no program after all.
    pub(in crate::probe) fn second_opinion(&self) -> Option<&str> {
        let first = self.texts.first().filter(|it| !it.is_doubtful).map(|it| &it.origin);
        let is_other = |it: &&Text| it.path.is_some() && it.assigns && Some(&it.origin) != first;
        self.texts.iter().find(is_other).map(|it| it.text.as_str())
    }

    /// The files that are nothing but a sample, with their text.
    pub(in crate::probe) fn programs(&self) -> impl Iterator<Item = (&Path, &str)> {
        let texts = self.texts.iter().filter(|it| it.looks_like_a_program || !it.is_doubtful);
        texts.filter_map(|it| Some((it.path.as_deref()?, &*it.text)))
    }
}

/// What the first of the files in `like` that is a translation gives, as a translation of the ordinary
/// program and of the one that counts. If none is, what is wrong with one that is meant to be.
fn translated(
    found: &mut [files::File],
    like: &[PathBuf],
) -> (Option<Translation>, Vec<Choice>, Option<String>) {
    let mut flaw = None;
    for file in found.iter_mut().filter(|file| like.contains(&file.path)) {
        let (translation, counting) = (Translation::read(&file.text), counting::read(&file.text));
        if translation.is_some() || !counting.is_empty() {
            // It may have the extension of some language's source.
            file.kind = files::Kind::Named;
            return (translation, counting, None);
        }
        let path = file.path.display();
        let said = |why| format!("{path} cannot be read as a translation, since {why}");
        flaw = flaw.or_else(|| translation::flaw(&file.text).map(said));
    }
    (None, Vec::new(), flaw)
}
