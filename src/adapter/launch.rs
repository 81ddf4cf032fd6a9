//! The files and the commands of one run.

use std::collections::BTreeMap;
use std::ffi::{OsStr, OsString};
use std::iter::repeat_n;
use std::os::unix::ffi::OsStrExt;
use std::path::{Path, PathBuf};
use std::process::Command;

use serde_json::json;

use super::{Delivery, Skip};
use crate::process::{Cell, Exit, Stdout};
use crate::text::join;

const PROGRAM: &str = "{program}";
const SOURCE: &str = "{source}";
const INPUT_FILE: &str = "{input}";
const INPUT_ARGUMENTS: &str = "{inputs}";
const STATE: &str = "{state}";
const SCRATCH: &str = "{scratch}";
/// What the file for `{input}` is called, unless the program's is.
pub const INPUT_NAME: &str = "input.txt";
/// What a path starts with, for each folder that it goes up.
const UP: &str = "../";
/// Linux takes 128 KiB in one argument, and may take no more than that in all.
const MAX_ARGUMENT_BYTES: usize = 100_000;

/// How an interpreter is started, and given its program and its input.
#[derive(Clone, Debug, Default)]
pub struct Launch {
    /// The executable and its arguments. Never empty.
    pub command: Vec<OsString>,
    /// Run first, if not empty.
    pub compile: Vec<OsString>,
    /// What relative paths start from, if not the current folder.
    pub folder: Option<PathBuf>,
    pub env: BTreeMap<String, String>,
    pub stdout: Stdout,
    /// Its stderr is read as a part of its stdout.
    pub outputs_on_stderr: bool,
    pub program_on_stdin: bool,
    /// The first lines of its stdin.
    pub answers: Vec<String>,
    /// The last lines of its stdin, after the whole script.
    pub last_lines: Vec<String>,
    /// Its stdin is left open, and its program has ended when it waits for more than was sent.
    pub never_exits: bool,
    /// The program's text does not end in a line break.
    pub trim_program: bool,
    /// The name of the program's file, if the interpreter minds.
    pub file_name: Option<String>,
    /// Run in the run's own scratch folder.
    pub in_scratch: bool,
    /// That folder starts as a copy of `folder`.
    pub in_copy: bool,
    /// How `{state}` gives one variable, if not as `{name}={value}`.
    pub state_argument: Option<String>,
    pub inputs_on_one_line: bool,
    /// The exit statuses of a program that ended, if not just 0.
    pub success_statuses: Vec<u64>,
    /// The file in the scratch folder that the interpreter writes its results to, if not stdout.
    pub results: Option<String>,
    /// What confines it, if anything.
    pub cell: Option<Cell>,
}

impl Launch {
    /// See [`super::Adapter::settings`].
    pub fn settings(&self) -> serde_json::Value {
        let Launch {
            command,
            compile,
            env,
            program_on_stdin,
            answers,
            last_lines,
            never_exits,
            outputs_on_stderr,
            trim_program,
            file_name,
            in_scratch,
            in_copy,
            state_argument,
            inputs_on_one_line,
            success_statuses,
            results,
            folder: _,
            stdout: _,
            cell: _,
        } = self;
        let files = (program_on_stdin, file_name, in_scratch, in_copy, results);
        let habits = (state_argument, inputs_on_one_line, success_statuses, answers);
        let mut settings = vec![json!(command), json!(compile), json!(env)];
        settings.extend([json!(files), json!(habits)]);
        // Stored results stay current for an adapter that has none of these keys.
        settings.extend(
            (*trim_program || !last_lines.is_empty()).then(|| json!([last_lines, trim_program])),
        );
        let flags = [("never-exits", never_exits), ("outputs-on-stderr", outputs_on_stderr)];
        settings
            .extend(flags.into_iter().filter(|(_, is_set)| **is_set).map(|(key, _)| json!(key)));
        settings.into()
    }

    pub fn is_success(&self, exit: Exit) -> bool {
        let statuses =
            if self.success_statuses.is_empty() { &[0] } else { &*self.success_statuses };
        matches!(exit, Exit::Status(status) if statuses.contains(&status.cast_unsigned().into()))
    }

    /// Whether it must be sent its whole script at the start.
    pub fn needs_input_upfront(&self) -> bool {
        self.inputs_on_one_line || self.never_exits || !self.last_lines.is_empty()
    }

    pub fn takes_state(&self) -> bool {
        self.mentions(STATE)
    }

    /// The whole script, as a file or stdin holds it.
    pub fn input_text(&self, delivery: &Delivery) -> String {
        match self.inputs_on_one_line {
            true => join(&delivery.script, " ") + "\n",
            false => delivery.script.iter().map(|value| format!("{value}\n")).collect(),
        }
    }

    /// The program, as a file or stdin holds it.
    pub fn program_text<'a>(&self, delivery: &'a Delivery) -> &'a str {
        let text = delivery.listing.text();
        if self.trim_program { text.trim_end() } else { text }
    }

    /// What goes to stdin ahead of any input.
    pub fn opening(&self, scratch: &Path, program: &str) -> Vec<u8> {
        let path = self.program_path(scratch);
        let line = |answer| substitute(format!("{answer}\n").as_ref(), PROGRAM, path.as_os_str());
        let answers = self.answers.iter().flat_map(|answer| line(answer).into_encoded_bytes());
        answers.chain(program.bytes().filter(|_| self.program_on_stdin)).collect()
    }

    /// What goes to stdin after the whole script.
    pub fn closing(&self) -> String {
        self.last_lines.iter().map(|line| format!("{line}\n")).collect()
    }

    /// The path of the program's file in the scratch folder.
    pub fn program_name(&self) -> &str {
        self.file_name.as_deref().map_or("program.while", |name| name.trim_start_matches(UP))
    }

    /// Where in `scratch` the commands run, if they run there. That is so far down that a
    /// `file_name` which starts by going up still stays inside.
    pub fn working_folder(&self, scratch: &Path) -> PathBuf {
        let parts = self.file_name.iter().flat_map(|name| name.split('/'));
        let levels = parts.take_while(|part| *part == "..").count();
        [scratch].into_iter().chain(repeat_n(Path::new("run"), levels)).collect()
    }

    fn program_path(&self, scratch: &Path) -> PathBuf {
        scratch.join(self.program_name())
    }

    /// Where the script goes, if it is wanted in a file.
    pub fn input_path(&self, scratch: &Path) -> Option<PathBuf> {
        let name = if self.program_name() == INPUT_NAME { "script.txt" } else { INPUT_NAME };
        self.mentions(INPUT_FILE).then(|| scratch.join(name))
    }

    pub fn takes_input_on_stdin(&self) -> bool {
        !self.mentions(INPUT_FILE) && !self.mentions(INPUT_ARGUMENTS)
    }

    /// The words of both its commands.
    pub fn words(&self) -> impl Iterator<Item = &OsString> {
        self.compile.iter().chain(&self.command)
    }

    /// The files that its commands name, such as the interpreter's own source.
    pub fn files(&self) -> impl Iterator<Item = PathBuf> {
        let folder = self.folder.as_deref().unwrap_or(Path::new("."));
        self.words().map(|word| folder.join(word)).filter(|path| path.is_file())
    }

    fn mentions(&self, placeholder: &str) -> bool {
        self.words().any(|word| find(word, placeholder).is_some())
    }

    /// Refuses a run that would make a command too long to start.
    pub fn check_length(&self, delivery: &Delivery) -> Result<(), Skip> {
        if ![SOURCE, INPUT_ARGUMENTS, STATE].iter().any(|it| self.mentions(it)) {
            return Ok(());
        }
        let words = self.words().flat_map(|word| self.expand(word, Path::new(""), delivery));
        match words.map(|word| word.len() + 1).sum::<usize>() {
            ..=MAX_ARGUMENT_BYTES => Ok(()),
            _ => Err(Skip::LongArguments(MAX_ARGUMENT_BYTES)),
        }
    }

    /// The compile step if there is one, and then the interpreter itself.
    pub fn commands(&self, scratch: &Path, delivery: &Delivery) -> (Option<Command>, Command) {
        let program = self.program_path(scratch);
        let knows_its_program = self.program_on_stdin
            || (self.in_scratch && self.file_name.is_some())
            || self.answers.iter().any(|answer| answer.contains(PROGRAM))
            || self.mentions(PROGRAM)
            || self.mentions(SOURCE);
        let build = |words: &[OsString], is_first: bool| {
            let mut words: Vec<_> =
                words.iter().flat_map(|word| self.expand(word, scratch, delivery)).collect();
            words.extend((is_first && !knows_its_program).then(|| program.clone().into()));
            let mut command =
                Command::new(words.first().map_or(OsStr::new(""), OsString::as_os_str));
            command.args(words.iter().skip(1)).envs(&self.env);
            if self.in_scratch {
                command.current_dir(self.working_folder(scratch));
            } else if let Some(folder) = &self.folder {
                command.current_dir(folder);
            }
            command
        };
        let compile = (!self.compile.is_empty()).then(|| build(&self.compile, true));
        (compile, build(&self.command, self.compile.is_empty()))
    }

    fn expand(&self, word: &OsStr, scratch: &Path, delivery: &Delivery) -> Vec<OsString> {
        let (source, script) = (delivery.listing.text(), &delivery.script);
        let binding = self.state_argument.as_deref().unwrap_or("{name}={value}");
        let state = delivery.initial_state.iter().map(|(name, value)| {
            binding.replace("{name}", name).replace("{value}", &value.to_string())
        });
        if word == INPUT_ARGUMENTS {
            return script.iter().map(|value| value.to_string().into()).collect();
        }
        // A flag with an empty value might be refused, so with no state the word is left out.
        if word == STATE || (delivery.initial_state.is_empty() && find(word, STATE).is_some()) {
            return join(state, " ").split_whitespace().map(OsString::from).collect();
        }
        // From the scratch folder, a relative path must still mean what it did where it was written.
        let written = self.folder.as_deref().unwrap_or(Path::new(".")).join(word);
        if self.in_scratch && !self.in_copy && !word.is_empty() && written.exists() {
            return vec![std::path::absolute(&written).unwrap_or(written).into()];
        }
        let word = substitute(word, PROGRAM, self.program_path(scratch).as_os_str());
        let word =
            substitute(&word, INPUT_FILE, self.input_path(scratch).unwrap_or_default().as_os_str());
        let word = substitute(&word, INPUT_ARGUMENTS, join(script, ",").as_ref());
        let word = substitute(&word, STATE, join(state, ",").as_ref());
        let word = substitute(&word, SCRATCH, scratch.as_os_str());
        vec![substitute(&word, SOURCE, source.trim_end().as_ref())]
    }
}

/// Whether `path` can be a [`Launch::file_name`]: it may go up at first, and then only down.
pub fn is_a_file_name(path: &str) -> bool {
    path.trim_start_matches(UP).split('/').all(|part| !["", ".", ".."].contains(&part))
}

fn find(word: &OsStr, placeholder: &str) -> Option<usize> {
    word.as_bytes().windows(placeholder.len()).position(|window| window == placeholder.as_bytes())
}

fn substitute(word: &OsStr, placeholder: &str, value: &OsStr) -> OsString {
    let Some(at) = find(word, placeholder) else { return word.to_owned() };
    let rest = substitute(
        OsStr::from_bytes(&word.as_bytes()[at + placeholder.len()..]),
        placeholder,
        value,
    );
    [OsStr::from_bytes(&word.as_bytes()[..at]), value, &rest].into_iter().collect()
}
