//! An adapter in the making. Every experiment goes through its text, so what is finally written
//! is exactly what was tested.

use std::path::PathBuf;
use std::sync::Arc;

use super::spellings::marks;
use super::yaml::scalar;
use crate::adapter::{Adapter, INPUT_NAME};
use crate::dialect::{Dialect, Key, NONE, Table};
use crate::files::{Diagnostic, Loader, Source};
use crate::lang::SemanticsBlock;
use crate::process::Scratch;

/// The names that experiments use until others are known to work, in each case. A parser that does
/// not backtrack commits to a keyword on its first letter, and hardly any starts with one of these.
/// There are two, since either may be a keyword itself.
pub const CAUTIOUS_NAMES: [&str; 2] = ["[yz][a-z]+", "[YZ][A-Z]+"];
/// The file that is given to an interpreter which wants to be told where to write.
const RESULTS_NAME: &str = "results.txt";

#[derive(Clone, Debug, Default)]
pub struct Draft {
    pub command: Vec<String>,
    pub compile: Vec<String>,
    /// What the probe has added to the first of those.
    pub arguments: Vec<String>,
    /// Where it runs, if it does not work from just anywhere.
    pub folder: Option<PathBuf>,
    /// Keeps `folder` in being, while that is a copy.
    pub(super) folder_copy: Option<Arc<Scratch>>,
    pub program_on_stdin: bool,
    pub answers: Vec<String>,
    pub last_lines: Vec<String>,
    pub never_exits: bool,
    pub trim_program: bool,
    pub file_name: Option<String>,
    pub in_scratch: bool,
    pub in_copy: bool,
    pub success_status: Option<i32>,
    pub inputs_on_one_line: bool,
    pub results_file: Option<String>,
    pub outputs_on_stderr: bool,
    pub feed_upfront: bool,
    /// Experiments give it a terminal and feed it in lockstep, as `run` will.
    pub is_interactive: bool,
    pub output: Option<String>,
    pub outputs_after: Option<String>,
    pub output_cue: Option<String>,
    pub state_entry: Option<String>,
    pub state_after: Option<String>,
    pub omits_zeros: bool,
    pub step: Option<String>,
    pub max_steps: Option<usize>,
    pub ignore: Vec<String>,
    pub ignore_other_lines: bool,
    pub error: Option<String>,
    /// In the order in which they were found out.
    pub semantics: Vec<SemanticsBlock>,
    pub dialect: Table,
    /// What looks wrong in the interpreter, and was not adopted.
    pub findings: Vec<String>,
    /// The constructs that the findings are about. They stay, so that a suite fails on them.
    pub faulty: Vec<Key>,
    /// What may be a bug or a trait of its language, and is kept out of the runs.
    pub doubts: Vec<String>,
    /// The keys that those are about.
    pub avoided: Vec<Key>,
}

impl Draft {
    /// A draft whose dialect can only assign.
    pub fn new(command: Vec<String>, compile: Vec<String>) -> Result<Draft, Diagnostic> {
        let mut dialect = Table::named("core", &Loader::default())?;
        for (key, text) in &mut dialect.0 {
            match key {
                Key::Program
                | Key::Separator
                | Key::Assign
                | Key::Precedence
                | Key::LeadingParenthesis
                | Key::NestedConditions
                | Key::Copies
                | Key::Comment => {}
                Key::OneLine | Key::Flush | Key::AlwaysBlock => *text = "true".to_owned(),
                Key::Names => *text = CAUTIOUS_NAMES[0].to_owned(),
                _ if key.is_rule() => *text = "false".to_owned(),
                _ => *text = NONE.to_owned(),
            }
        }
        Ok(Draft { command, compile, dialect, ..Draft::default() })
    }

    pub fn has(&self, key: Key) -> bool {
        self.dialect.get(key) != if key.is_rule() { "false" } else { NONE }
    }

    /// The templates of the constructs that it has.
    pub fn templates(&self) -> impl Iterator<Item = &str> {
        let keys = Key::ALL.iter().filter(|key| key.is_a_template() && self.has(**key));
        keys.map(|&key| self.dialect.get(key))
    }

    /// The words and symbols in all of those.
    pub fn marks(&self) -> Vec<String> {
        self.templates().flat_map(marks).collect()
    }

    /// A copy with some of its dialect changed.
    pub fn with(&self, changes: &[(Key, &str)]) -> Draft {
        let mut draft = self.clone();
        draft.dialect.0.extend(changes.iter().map(|(key, text)| (*key, (*text).to_owned())));
        draft
    }

    /// A copy that runs in `copy`, or in a copy of that for each run if it has a folder for each.
    pub(super) fn in_folder(&self, copy: Arc<Scratch>) -> Draft {
        let (folder, in_copy) = (Some(copy.path().to_owned()), self.in_scratch);
        Draft { folder, folder_copy: Some(copy), in_copy, in_scratch: false, ..self.clone() }
    }

    /// A copy whose runs each have a folder of their own, with all that it needs of the user's.
    pub fn in_a_folder_for_each_run(&self) -> Draft {
        let in_copy = self.folder.is_some();
        Draft { in_copy, in_scratch: !in_copy, ..self.clone() }
    }

    /// A copy whose results are in the file `name`. If that was given to it for inputs, it is now
    /// given one for results instead.
    pub fn with_results_in(&self, name: &str) -> Draft {
        let (name, draft) = match self.arguments_before_input() {
            Some(others) if name == INPUT_NAME => {
                let arguments = [others, &[format!("{{scratch}}/{RESULTS_NAME}")]].concat();
                (RESULTS_NAME, Draft { arguments, ..self.clone() })
            }
            _ => (name, self.in_a_folder_for_each_run()),
        };
        Draft { results_file: Some(name.to_owned()), ..draft }
    }

    /// The other `arguments`, if the last one is the file of inputs.
    pub fn arguments_before_input(&self) -> Option<&[String]> {
        self.arguments.strip_suffix(&["{input}".to_owned()])
    }

    /// A copy with more `arguments`.
    pub fn giving(&self, arguments: &[&str]) -> Draft {
        let mut draft = self.clone();
        draft.arguments.extend(arguments.iter().map(|&word| word.to_owned()));
        draft
    }

    /// A copy that types one more line before the program starts.
    pub fn answering(&self, answer: &str) -> Draft {
        Draft { answers: [&self.answers[..], &[answer.to_owned()]].concat(), ..self.clone() }
    }

    /// A copy that types `line` after the program and its input.
    pub fn ending_on(&self, line: String) -> Draft {
        Draft { last_lines: vec![line], ..self.clone() }
    }

    /// Whether the program is simply the last argument, since nothing says otherwise.
    pub fn is_delivery_open(&self) -> bool {
        !self.mentions("{program}") && !self.sends_the_text() && self.file_name.is_none()
    }

    /// Whether the interpreter is given the program's text, and no file.
    pub fn sends_the_text(&self) -> bool {
        self.program_on_stdin || self.mentions("{source}")
    }

    /// Whether one of its commands or its answers has `placeholder` in it.
    pub fn mentions(&self, placeholder: &str) -> bool {
        let words = [&self.command, &self.compile, &self.arguments, &self.answers];
        words.into_iter().flatten().any(|word| word.contains(placeholder))
    }

    /// The compile step and the interpreter's command, as they are run.
    pub fn commands(&self) -> [Vec<String>; 2] {
        let mut commands = [self.compile.clone(), self.command.clone()];
        commands[usize::from(self.compile.is_empty())].extend(self.arguments.iter().cloned());
        commands
    }

    /// A copy that declares one more thing about its semantics.
    pub fn declaring(&self, block: SemanticsBlock) -> Draft {
        Draft { semantics: [&self.semantics[..], &[block]].concat(), ..self.clone() }
    }

    /// A copy with one more key of its dialect changed.
    pub fn with_key(&self, key: Key, text: &str) -> Draft {
        self.with(&[(key, text)])
    }

    /// Notes that the construct `key` is kept, although `evidence` shows it to be faulty.
    pub fn note_bug(&mut self, key: Key, evidence: &str) {
        self.faulty.push(key);
        self.findings.push(format!("`{key}` is taken, but {evidence}"));
    }

    /// Notes that `evidence` is why `key` does not have `value`.
    pub fn avoid(&mut self, key: Key, value: &str, evidence: &str) {
        self.avoided.push(key);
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

    /// What ends a simple statement, in a dialect that has no separator, with any blank before it.
    pub fn terminator(&self) -> &str {
        let simple =
            self.dialect.get(if self.has(Key::Assign) { Key::Assign } else { Key::Successor });
        simple.strip_prefix(simple.trim_end_matches([';', '.']).trim_end()).unwrap_or_default()
    }

    /// A copy in which a `;` that separates statements ends each instead, or the other way round.
    pub fn with_the_other_ending(&self) -> Option<Draft> {
        let (separator, terminator) = (self.dialect.get(Key::Separator), self.terminator());
        ([separator, terminator].concat().trim() == ";").then_some(())?;
        let program = self.dialect.get(Key::Program);
        let program = program.replace("{body}", &format!("{{body}}{terminator}"));
        let mut other = self.with(&[(Key::Program, &program), (Key::Separator, terminator)]);
        for key in [Key::Assign, Key::Output].into_iter().filter(|key| self.has(*key)) {
            let bare = self.dialect.get(key).strip_suffix(terminator)?;
            other = other.with_key(key, &format!("{bare}{separator}"));
        }
        Some(other)
    }

    /// The template of a whole program, with `expression` as a statement after all the others.
    pub fn ending_with(&self, expression: &str) -> String {
        let (separator, terminator) = (self.dialect.get(Key::Separator), self.terminator());
        let ending = format!("{{body}}{separator} {expression}{terminator}");
        self.dialect.get(Key::Program).replace("{body}", &ending)
    }

    /// Whether a program can work out a sum, if only by subtracting twice.
    pub fn can_add(&self) -> bool {
        self.has(Key::Plus) || self.has(Key::Minus)
    }

    /// Whether the language has an `if`, with or without `else`.
    pub fn can_branch(&self) -> bool {
        self.has(Key::If) || self.has(Key::IfThen)
    }

    /// Whether a program can show a value other than in the final state.
    pub fn can_output(&self) -> bool {
        self.has(Key::Output) || self.has(Key::Result)
    }

    /// The adapter for an experiment, which never runs in the user's own folder.
    pub fn adapter(&self) -> Result<Adapter, Diagnostic> {
        let mut adapter = Adapter::read(&Source::new("adapter.yaml", &self.to_yaml()))?;
        adapter.launch.in_scratch |= self.folder_copy.is_none();
        Ok(adapter)
    }

    /// Whether its dialect could be read. A template that was guessed may lack a hole.
    pub fn is_well_formed(&self) -> bool {
        Dialect::new(self.dialect.clone()).is_ok()
    }

    /// What tells it from any other draft.
    pub fn identity(&self) -> String {
        format!("{self:?}")
    }
}
