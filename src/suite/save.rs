//! Writing cases, and adding them to a suite file without disturbing what is in it.

use std::fs;
use std::path::{Path, PathBuf};

use super::{Run, Suite, SuiteFile};
use crate::dialect::{Dialect, Rewriter};
use crate::files;
use crate::files::{Diagnostic, Fingerprint, PendingFile, Source, yaml};
use crate::lang::{Listing, SemanticsBlock};
use crate::text::join;
use crate::trace::{Ending, Limits};

/// `run`, which has no initial state, as an item of `cases:` with no indentation.
pub fn spell_case(name: &str, description: &str, run: &Run, listing: &Listing) -> String {
    let description = serde_json::Value::from(description);
    let program = textwrap::indent(listing.text(), "    ");
    let mut text = format!("- name: {name}\n  description: {description}\n  program: |\n{program}");
    if !run.script.is_empty() {
        text += &format!("  input: [{}]\n", join(&run.script, ", "));
    }
    let Limits { max_events, .. } = run.case.limits;
    if max_events != Limits::DEFAULT.max_events
        && run.trace(SemanticsBlock::default()).ending.what == Ending::Continues
    {
        text += &format!("  max-events: {max_events}\n");
    }
    let semantics = SemanticsBlock::to_yaml(&[run.case.semantics]);
    text.extend(semantics.map(|block| format!("  semantics: {block}\n")));
    text
}

/// A suite file that cases can be added to. It need not exist yet.
pub struct SuiteAppender {
    path: PathBuf,
    text: String,
}

impl SuiteAppender {
    /// Fails now if adding would fail later.
    pub fn open(path: &Path) -> Result<SuiteAppender, Diagnostic> {
        let text = match fs::read(path) {
            Ok(bytes) => String::from_utf8(bytes).map_err(|_| {
                Diagnostic::about(path, "cases can be added only to a file in UTF-8")
            })?,
            Err(error) if error.kind() == std::io::ErrorKind::NotFound => String::new(),
            Err(error) => return Err(Diagnostic::io("read", path, &error)),
        };
        let text = if text.trim().is_empty() { "cases: []\n".to_owned() } else { text };
        let appender = SuiteAppender { path: path.to_owned(), text };
        appender.load(&appender.text)?;
        appender.with("")?;
        PendingFile::create(path).map_err(|error| Diagnostic::io("write", path, &error))?;
        Ok(appender)
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    /// Adds each run that the file does not have yet, with its description, and says how many that was.
    pub fn add<'a>(
        &self,
        runs: impl Iterator<Item = (&'a Run, &'a str)>,
    ) -> Result<usize, Diagnostic> {
        // Read again, in case it was edited meanwhile.
        let _lock = files::lock(&self.path);
        let this = SuiteAppender::open(&self.path)?;
        let (before, source) = (this.load(&this.text)?, this.source(&this.text));
        let dialect =
            Dialect::resolve(yaml::read::<SuiteFile>(&source)?.dialect.as_ref(), &source)?;
        let refuse =
            |why| Diagnostic::about(&this.path, format!("a finding cannot be written here: {why}"));

        let (mut cases, mut added) = (String::new(), 0);
        for (run, description) in runs {
            let run = run.with(run.standalone(), run.script.clone());
            let program = &*run.case.program();
            let (program, listing) = match &dialect {
                Some(it) => Rewriter::new(it, program).express(program.clone()).map_err(refuse)?,
                None => (program.clone(), Listing::of(program)),
            };
            let hash =
                Fingerprint::of(&format!("{} [{}]", listing.text(), join(&run.script, ", ")));
            let name = format!("found-{:08x}", hash.0 as u32);
            let is_there = |old: &Run| {
                old.id.ends_with(&name)
                    || (*old.case.program() == program && old.script == run.script)
            };
            if !before.runs.iter().any(is_there) && !cases.contains(&name) {
                cases += &spell_case(&name, description, &run, &listing);
                added += 1;
            }
        }
        if added > 0 {
            let text = this.with(&cases)?;
            let after =
                this.load(&text).ok().filter(|after| after.runs.len() == before.runs.len() + added);
            let is_intact = |after: Suite| {
                before.runs.iter().zip(after.runs).all(|(old, new)| {
                    old.id == new.id
                        && old.standalone() == new.standalone()
                        && old.script == new.script
                })
            };
            if !after.is_some_and(is_intact) {
                return Err(this.refusal());
            }
            files::write(&this.path, &text)?;
        }
        Ok(added)
    }

    fn source(&self, text: &str) -> Source {
        Source::new(&self.path, text.trim_start_matches('\u{feff}'))
    }

    fn load(&self, text: &str) -> Result<Suite, Diagnostic> {
        super::parse(&self.source(text))
    }

    fn refusal(&self) -> Diagnostic {
        Diagnostic::about(&self.path, "cannot add to this file's `cases:`")
            .help("write it as a list with a `-` before each case, or name another file")
    }

    /// The file with `cases` after its last case, in that one's indentation and line endings.
    fn with(&self, cases: &str) -> Result<String, Diagnostic> {
        let newline = if self.text.contains("\r\n") { "\r\n" } else { "\n" };
        let mut lines: Vec<_> = self.text.split_inclusive('\n').map(str::to_owned).collect();
        let key = lines
            .iter()
            .position(|line| line.trim_start_matches('\u{feff}').starts_with("cases:"))
            .ok_or_else(|| self.refusal())?;
        match lines[key].split_once(':').and_then(|(_, rest)| rest.split('#').next()).map(str::trim)
        {
            Some("") => {}
            Some("[]") => lines[key] = lines[key].replacen(" []", "", 1),
            _ => return Err(self.refusal()),
        }
        let is_within = |line: &&String| {
            line.starts_with([' ', '\t', '-', '#', '\r', '\n']) && !line.starts_with("---")
        };
        let list: Vec<_> = lines[key + 1..].iter().take_while(is_within).collect();
        let item = list.iter().find(|line| line.trim_start().starts_with('-'));
        let indent = " ".repeat(item.map_or(2, |line| line.len() - line.trim_start().len()));
        let end = key
            + list
                .iter()
                .rposition(|line| !line.trim().is_empty() && !line.starts_with('#'))
                .map_or(0, |last| last + 1);
        let unfinished = if lines[end].ends_with('\n') { "" } else { newline };
        lines[end] +=
            &(unfinished.to_owned() + &textwrap::indent(cases, &indent).replace('\n', newline));
        Ok(lines.concat())
    }
}
