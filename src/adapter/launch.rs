//! The files and the commands of one run.

use std::collections::BTreeMap;
use std::ffi::{OsStr, OsString};
use std::os::unix::ffi::OsStrExt;
use std::path::{Path, PathBuf};
use std::process::Command;

use super::Skip;
use crate::lang::Int;
use crate::process::{Cell, Stdout};

const PROGRAM: &str = "{program}";
const SOURCE: &str = "{source}";
const INPUT_FILE: &str = "{input}";
const INPUT_ARGUMENTS: &str = "{inputs}";
const SCRATCH: &str = "{scratch}";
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
    pub program_on_stdin: bool,
    /// The name of the program's file, if the interpreter minds.
    pub file_name: Option<String>,
    /// Run in the run's own scratch folder.
    pub in_scratch: bool,
    /// The file in the scratch folder that the interpreter writes its results to, if not stdout.
    pub results: Option<String>,
    /// What confines it, if anything.
    pub cell: Option<Cell>,
}

impl Launch {
    pub fn program_name(&self) -> &str {
        self.file_name.as_deref().unwrap_or("program.while")
    }

    fn program_path(&self, scratch: &Path) -> PathBuf {
        scratch.join(self.program_name())
    }

    /// Where the script goes, if it is wanted in a file.
    pub fn input_path(&self, scratch: &Path) -> Option<PathBuf> {
        let name = if self.program_name() == "input.txt" { "script.txt" } else { "input.txt" };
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
    pub fn check_length(&self, source: &str, script: &[Int]) -> Result<(), Skip> {
        if !self.mentions(SOURCE) && !self.mentions(INPUT_ARGUMENTS) {
            return Ok(());
        }
        let words = self.words().flat_map(|word| self.expand(word, Path::new(""), source, script));
        match words.map(|word| word.len() + 1).sum::<usize>() {
            ..=MAX_ARGUMENT_BYTES => Ok(()),
            _ => Err(Skip::LongArguments(MAX_ARGUMENT_BYTES)),
        }
    }

    /// The compile step if there is one, and then the interpreter itself.
    pub fn commands(
        &self,
        scratch: &Path,
        source: &str,
        script: &[Int],
    ) -> (Option<Command>, Command) {
        let program = self.program_path(scratch);
        let knows_its_program = self.program_on_stdin
            || (self.in_scratch && self.file_name.is_some())
            || self.mentions(PROGRAM)
            || self.mentions(SOURCE);
        let build = |words: &[OsString], is_first: bool| {
            let mut words: Vec<_> =
                words.iter().flat_map(|word| self.expand(word, scratch, source, script)).collect();
            words.extend((is_first && !knows_its_program).then(|| program.clone().into()));
            let mut command =
                Command::new(words.first().map_or(OsStr::new(""), OsString::as_os_str));
            command.args(words.iter().skip(1)).envs(&self.env);
            if let Some(folder) =
                if self.in_scratch { Some(scratch) } else { self.folder.as_deref() }
            {
                command.current_dir(folder);
            }
            command
        };
        let compile = (!self.compile.is_empty()).then(|| build(&self.compile, true));
        (compile, build(&self.command, self.compile.is_empty()))
    }

    fn expand(&self, word: &OsStr, scratch: &Path, source: &str, script: &[Int]) -> Vec<OsString> {
        if word == INPUT_ARGUMENTS {
            return script.iter().map(|value| value.to_string().into()).collect();
        }
        // From the scratch folder, a relative path must still mean what it did where it was written.
        let written = self.folder.as_deref().unwrap_or(Path::new(".")).join(word);
        if self.in_scratch && !word.is_empty() && written.exists() {
            return vec![std::path::absolute(&written).unwrap_or(written).into()];
        }
        let word = substitute(word, PROGRAM, self.program_path(scratch).as_os_str());
        let word =
            substitute(&word, INPUT_FILE, self.input_path(scratch).unwrap_or_default().as_os_str());
        let word = substitute(&word, INPUT_ARGUMENTS, crate::text::join(script, ",").as_ref());
        let word = substitute(&word, SCRATCH, scratch.as_os_str());
        vec![substitute(&word, SOURCE, source.trim_end().as_ref())]
    }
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
