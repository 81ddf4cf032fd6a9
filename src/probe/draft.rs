//! An adapter in the making. Every experiment goes through its text, so what is finally written
//! is exactly what was tested.

use std::path::PathBuf;
use std::sync::{Arc, LazyLock};

use super::folder_copy::FolderCopy;
use crate::adapter::Adapter;
use crate::dialect::{Key, NONE, PRESETS, Table};
use crate::files::{Diagnostic, Loader, Source};
use crate::lang::SemanticsBlock;
use crate::text::{join, visible};

static TABLES: LazyLock<Vec<(&str, Table)>> = LazyLock::new(|| {
    PRESETS
        .iter()
        .filter_map(|(name, _)| Some((*name, Table::named(name, &Loader::default()).ok()?)))
        .collect()
});

#[derive(Clone, Debug, Default)]
pub struct Draft {
    pub command: Vec<String>,
    pub compile: Vec<String>,
    /// Where it runs, if it does not work from just anywhere.
    pub folder: Option<PathBuf>,
    /// Keeps `folder` in being, while that is a copy.
    pub(super) folder_copy: Option<Arc<FolderCopy>>,
    pub program_on_stdin: bool,
    pub file_name: Option<String>,
    pub in_scratch: bool,
    pub results_file: Option<String>,
    pub feed_upfront: bool,
    /// Experiments give it a terminal and feed it in lockstep, as `run` will.
    pub is_interactive: bool,
    pub output: Option<String>,
    pub state_entry: Option<String>,
    pub state_after: Option<String>,
    pub ignore: Vec<String>,
    pub ignore_other_lines: bool,
    pub error: Option<String>,
    /// In the order in which they were found out.
    pub semantics: Vec<SemanticsBlock>,
    pub dialect: Table,
    /// What looks wrong in the interpreter, and was not adopted.
    pub findings: Vec<String>,
    /// What may be a bug or a trait of its language, and is kept out of the runs.
    pub doubts: Vec<String>,
}

/// `text` as a YAML scalar, in quotes unless it is plainly a word or a path.
fn scalar(text: &str) -> String {
    let is_plain = |c: char| c.is_ascii_alphanumeric() || "_./-".contains(c);
    if text.chars().all(is_plain)
        && text.contains(|c: char| c.is_ascii_alphanumeric())
        && text != "null"
    {
        return text.to_owned();
    }
    let escape = |c: char| match c {
        '"' | '\\' => format!("\\{c}"),
        '\n' => "\\n".to_owned(),
        _ if *visible(c.encode_utf8(&mut [0; 4])) != *c.to_string() => {
            format!("\\u{:04x}", u32::from(c))
        }
        _ => c.to_string(),
    };
    format!("\"{}\"", text.chars().map(escape).collect::<String>())
}

fn list(items: &[String]) -> Option<String> {
    (!items.is_empty()).then(|| format!("[{}]", join(items.iter().map(|item| scalar(item)), ", ")))
}

impl Draft {
    /// A draft whose dialect can only assign a sum of two operands.
    pub fn new(command: Vec<String>, compile: Vec<String>) -> Result<Draft, Diagnostic> {
        let mut dialect = Table::named("core", &Loader::default())?;
        for (key, text) in &mut dialect.0 {
            match key {
                Key::Program
                | Key::Separator
                | Key::Assign
                | Key::Plus
                | Key::Precedence
                | Key::LeadingParenthesis
                | Key::NestedConditions
                | Key::Comment => {}
                Key::OneLine | Key::AlwaysBlock => *text = "true".to_owned(),
                Key::Names => *text = "[a-z]+".to_owned(),
                _ if key.is_rule() => *text = "false".to_owned(),
                _ => *text = NONE.to_owned(),
            }
        }
        Ok(Draft { command, compile, dialect, ..Draft::default() })
    }

    pub fn has(&self, key: Key) -> bool {
        self.dialect.get(key) != if key.is_rule() { "false" } else { NONE }
    }

    /// A copy with some of its dialect changed.
    pub fn with(&self, changes: &[(Key, &str)]) -> Draft {
        let mut draft = self.clone();
        draft.dialect.0.extend(changes.iter().map(|(key, text)| (*key, (*text).to_owned())));
        draft
    }

    /// A copy that runs in `folder_copy`.
    pub(super) fn in_copy(&self, folder_copy: FolderCopy) -> Draft {
        let folder = Some(folder_copy.path().to_owned());
        Draft { folder, folder_copy: Some(Arc::new(folder_copy)), ..self.clone() }
    }

    /// A copy that sends the program to stdin, unless it does already or the command says otherwise.
    pub fn on_stdin(&self) -> Option<Draft> {
        self.is_delivery_open().then(|| Draft { program_on_stdin: true, ..self.clone() })
    }

    /// Likewise, a copy that gives the program's text as the last argument.
    pub fn in_argument(&self) -> Option<Draft> {
        let command = [&self.command[..], &["{source}".to_owned()]].concat();
        (self.is_delivery_open() && self.compile.is_empty())
            .then(|| Draft { command, ..self.clone() })
    }

    fn is_delivery_open(&self) -> bool {
        !self.places_its_program() && self.file_name.is_none() && !self.program_on_stdin
    }

    fn places_its_program(&self) -> bool {
        self.command
            .iter()
            .chain(&self.compile)
            .any(|word| word.contains("{program}") || word.contains("{source}"))
    }

    /// A copy whose program's file ends in `extension`.
    pub fn with_extension(&self, extension: &str) -> Draft {
        let mut draft = Draft { file_name: Some(format!("program{extension}")), ..self.clone() };
        let first = if self.compile.is_empty() { &mut draft.command } else { &mut draft.compile };
        first.extend((!self.places_its_program()).then(|| "{program}".to_owned()));
        draft
    }

    /// A copy that declares one more thing about its semantics.
    pub fn declaring(&self, block: SemanticsBlock) -> Draft {
        Draft { semantics: [&self.semantics[..], &[block]].concat(), ..self.clone() }
    }

    /// Notes that the construct `key` is kept, although `evidence` shows it to be faulty.
    pub fn note_bug(&mut self, key: Key, evidence: &str) {
        self.findings.push(format!("`{key}` is taken, but {evidence}"));
    }

    /// Notes that `evidence` is why `key` does not have `value`.
    pub fn avoid(&mut self, key: Key, value: &str, evidence: &str) {
        let line = format!("{key}: {}", scalar(value));
        self.doubts.push(format!("{evidence}. If that is a bug, put `{line}` under `dialect`"));
    }

    /// Sets `key` to `value`, and notes that `evidence` is why it no longer has the one that it had.
    pub fn restrict(&mut self, key: Key, value: &str, evidence: &str) {
        let former = self.dialect.get(key).to_owned();
        *self = self.with(&[(key, value)]);
        self.avoid(key, &former, evidence);
    }

    /// Each finding and doubt, with its heading.
    pub fn remarks(&self) -> impl Iterator<Item = (&'static str, &String)> {
        let findings = self.findings.iter().map(|text| ("Not adopted", text));
        findings.chain(self.doubts.iter().map(|text| ("Left untested", text)))
    }

    /// `template` with its keywords in the case that this dialect's have.
    pub fn in_case(&self, template: &str) -> String {
        let is_upper = [Key::Program, Key::Output]
            .iter()
            .any(|&key| self.dialect.get(key).contains(char::is_uppercase));
        if is_upper { upper_case(template) } else { template.to_owned() }
    }

    /// The symbol of assignment.
    pub fn becomes(&self) -> &str {
        self.dialect.get(Key::Assign).split(' ').nth(1).unwrap_or(":=")
    }

    /// What ends a simple statement, in a dialect that has no separator.
    pub fn terminator(&self) -> &'static str {
        if self.dialect.get(Key::Assign).ends_with(';') { ";" } else { "" }
    }

    /// The adapter for an experiment, which never runs in the user's own folder.
    pub fn adapter(&self) -> Result<Adapter, Diagnostic> {
        let mut adapter = Adapter::read(&Source::new("adapter.yaml", &self.to_yaml()))?;
        adapter.launch.in_scratch |= self.folder_copy.is_none();
        Ok(adapter)
    }

    pub fn to_yaml(&self) -> String {
        let mut lines =
            vec!["# Written by `whilecheck probe`. Paths are relative to this file.".to_owned()];
        lines.extend(
            self.remarks().map(|(heading, text)| format!("# {heading}: {}.", visible(text))),
        );
        let text = |text: &Option<String>| text.as_deref().map(scalar);
        let flag = |is_set: bool, value: &str| is_set.then(|| value.to_owned());
        let folder = self.folder.as_ref().map(|folder| scalar(&folder.to_string_lossy()));
        #[rustfmt::skip]
        let keys = [
            ("compile", list(&self.compile), "Run on each program first."),
            ("command", list(&self.command), "How to start it."),
            ("folder", folder, "It needs what is in this folder."),
            ("program-on-stdin", flag(self.program_on_stdin, "true"), "It reads its program from stdin."),
            ("file-name", text(&self.file_name), "What its program's file must be called."),
            ("in-scratch", flag(self.in_scratch, "true"),
                "It uses files in the current folder, so each run gets its own."),
            ("results-file", text(&self.results_file), "Where it writes its results."),
            ("feed", flag(self.feed_upfront, "upfront"), "It reads its input before the program asks for it."),
            ("output", text(&self.output), "How it prints an output."),
            ("state-after", text(&self.state_after), "What it prints before the final state."),
            ("state-entry", text(&self.state_entry), "How it prints a variable of the final state."),
            ("ignore", list(&self.ignore), "Prompts, banners and punctuation."),
            ("ignore-other-lines", flag(self.ignore_other_lines, "true"),
                "It also prints text that varies with the program, which is not read."),
            ("error", text(&self.error), "It reports errors with exit status 0."),
            ("semantics", SemanticsBlock::to_yaml(&self.semantics), "Its limits and choices. Runs are not judged beyond them."),
        ];
        for (key, value, comment) in keys {
            lines.extend(value.map(|value| format!("# {comment}\n{key}: {value}")));
        }

        let (preset, changes) = self.nearest_preset();
        if preset != "core" || !changes.is_empty() {
            lines.push("# Its syntax. What it lacks (`none`, `false`) is rewritten, or the run is skipped.".to_owned());
            lines.push(format!("dialect:\n  extends: {preset}"));
            lines.extend(
                changes.iter().map(|&key| format!("  {key}: {}", scalar(self.dialect.get(key)))),
            );
        }
        lines.join("\n") + "\n"
    }

    /// How many of the constructs that it has are spelled as in no one preset.
    pub fn distance_from_presets(&self) -> usize {
        let distance = |table: &Table| {
            Key::ALL
                .iter()
                .filter(|&&key| !key.is_rule() && self.has(key) && self.differs_at(key, table))
                .count()
        };
        TABLES.iter().map(|(_, table)| distance(table)).min().unwrap_or(0)
    }

    /// A rule about something that the dialect does not have makes no difference.
    fn differs_at(&self, key: Key, table: &Table) -> bool {
        let matters = match key {
            Key::Comment => false,
            Key::NegateAnything => self.has(Key::Negate),
            Key::ShortCircuit | Key::NestedConditions => self.has(Key::And) || self.has(Key::Or),
            Key::Chains | Key::GuardParentheses | Key::LeadingParenthesis => self.has(Key::Nesting),
            Key::AlwaysBlock => self.has(Key::Block),
            _ => true,
        };
        matters && table.get(key) != self.dialect.get(key)
    }

    /// The preset that the dialect differs least from, and the keys at which it does.
    fn nearest_preset(&self) -> (&'static str, Vec<Key>) {
        let changes = |table: &Table| {
            Key::ALL.iter().copied().filter(|&key| self.differs_at(key, table)).collect::<Vec<_>>()
        };
        TABLES
            .iter()
            .map(|(name, table)| (*name, changes(table)))
            .min_by_key(|(_, changes)| changes.len())
            .unwrap_or(("core", Vec::new()))
    }
}

/// `template` in upper case, but for its holes.
pub fn upper_case(template: &str) -> String {
    let holes =
        ["guard", "then", "else", "body", "name", "names", "value", "a", "b", "declarations"];
    holes.iter().fold(template.to_uppercase(), |text, hole| {
        text.replace(&format!("{{{}}}", hole.to_uppercase()), &format!("{{{hole}}}"))
    })
}
