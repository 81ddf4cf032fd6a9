//! An adapter file: how to run one interpreter.

use std::collections::BTreeMap;
use std::ffi::OsString;
use std::num::NonZeroUsize;

use schemars::JsonSchema;
use serde::Deserialize;

use super::patterns::BadPattern;
use super::{Adapter, Feed, Launch, Pattern, Patterns, Protocol, is_a_file_name};
use crate::dialect::{self, Dialect};
use crate::files::yaml::{self, Located, OneOrMany, Text};
use crate::files::{Diagnostic, Source};
use crate::lang::SemanticsBlock;

/// How whilecheck runs one interpreter.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
#[schemars(title = "whilecheck adapter")]
pub struct AdapterFile {
    /// What reports call the interpreter. The default is the file's stem.
    name: Option<Text>,
    /// The executable and its arguments. It may have {program}, {source}, {input}, {inputs}, {state} and {scratch}.
    #[schemars(with = "OneOrMany<Text>")]
    command: Located<Vec<Text>>,
    /// A command to run on each program first.
    #[schemars(with = "Option<OneOrMany<Text>>")]
    compile: Option<Located<Vec<Text>>>,
    /// Where the commands run. The default is this file's folder.
    folder: Option<Located<Text>>,
    /// Extra environment variables.
    #[serde(default)]
    #[schemars(with = "BTreeMap<String, Text>")]
    env: BTreeMap<String, String>,
    /// The program goes to stdin, ahead of any input.
    #[serde(default)]
    program_on_stdin: bool,
    /// Lines for stdin that answer what it asks before it runs a program. They may have {program}.
    #[serde(default)]
    #[schemars(with = "OneOrMany<Text>")]
    answers: Vec<Text>,
    /// Lines for stdin after the program and its input, such as a prompt's command to quit. The input is then sent upfront.
    #[serde(default)]
    #[schemars(with = "OneOrMany<Text>")]
    last_lines: Vec<Text>,
    /// It waits for another program when one has ended, and cannot be told to quit. The input is then sent upfront.
    #[serde(default)]
    never_exits: bool,
    /// The program's text does not end in a line break.
    #[serde(default)]
    trim_program: bool,
    /// The path of the program's file in the run's folder. It may start with ../
    file_name: Option<Located<String>>,
    /// Run in an empty folder that holds the program, and not in `folder`.
    #[serde(default)]
    in_scratch: bool,
    /// Run in a copy of `folder` that holds the program.
    #[serde(default)]
    in_copy: bool,
    /// How {state} in a command gives one variable of the initial state, with {name} and {value}.
    state_argument: Option<Text>,
    /// The whole script is one line, with a blank between two values. It is sent upfront.
    #[serde(default)]
    inputs_on_one_line: bool,
    /// The exit statuses that mean that the program ended. The default is 0.
    #[serde(default)]
    #[schemars(with = "OneOrMany<u64>")]
    success_status: Vec<u64>,
    /// The file in that folder that the interpreter writes its results to.
    results_file: Option<Located<String>>,
    /// Outputs appear only once the program has ended.
    #[serde(default)]
    outputs_at_exit: bool,
    /// It prints its results on stderr, which is then read together with stdout.
    #[serde(default)]
    outputs_on_stderr: bool,
    /// What the interpreter prints.
    protocol: Option<Protocol>,
    /// When it gets its input.
    feed: Option<Feed>,
    /// The pattern of one output, with {value}.
    output: Option<Located<Text>>,
    /// The pattern of a whole line that it prints before it runs the program. All lines up to that are passed over.
    outputs_after: Option<Located<Text>>,
    /// The pattern of what it prints before each output, if other numbers look like outputs.
    output_cue: Option<Located<Text>>,
    /// Whether the final state is read and compared.
    state: Option<bool>,
    /// The pattern of one variable in a final state that it prints, with {name} and {value}.
    state_entry: Option<Located<Text>>,
    /// A variable that is 0 is left out of that state.
    #[serde(default)]
    omits_zeros: bool,
    /// The pattern of what it prints just before that state.
    state_after: Option<Located<Text>>,
    /// The pattern of what starts each configuration, if it prints its state after every step.
    step: Option<Located<Text>>,
    /// How many steps it prints before it stops without a word.
    max_steps: Option<NonZeroUsize>,
    /// Patterns of prompts, banners and punctuation.
    #[serde(default)]
    #[schemars(with = "OneOrMany<Text>")]
    ignore: Vec<Located<Text>>,
    /// Pass over each line that no pattern explains, such as an echo of the program.
    #[serde(default)]
    ignore_other_lines: bool,
    /// Text on stdout or stderr that means an error, whatever the exit status.
    #[serde(default)]
    #[schemars(with = "OneOrMany<Text>")]
    error: Vec<Located<Text>>,
    /// Text on stdout or stderr that means that it has given up on a long run.
    #[serde(default)]
    #[schemars(with = "OneOrMany<Text>")]
    gives_up: Vec<Located<Text>>,
    /// What it declares, where a suite leaves the question open.
    #[serde(default)]
    semantics: SemanticsBlock,
    /// The syntax that it takes: a preset, a file or a table.
    dialect: Option<dialect::Reference>,
}

impl Adapter {
    pub fn read(source: &Source) -> Result<Adapter, Diagnostic> {
        let (file, path): (AdapterFile, _) = (yaml::read(source)?, source.path());
        let stem = path.file_stem().unwrap_or_default().to_string_lossy();
        let dialect = Dialect::resolve(file.dialect.as_ref(), source);
        let launch = file.launch(source)?;
        let feed = if launch.needs_input_upfront() { Some(Feed::Upfront) } else { file.feed };
        let adapter = Adapter {
            name: file.name.clone().map_or(stem.into_owned(), |name| name.0),
            launch,
            patterns: file.patterns(source)?,
            dialect: dialect?,
            protocol: file.protocol.unwrap_or_default(),
            feed: feed.unwrap_or_default(),
            state: file.state.unwrap_or(true),
            omits_zeros: file.omits_zeros,
            outputs_at_exit: file.outputs_at_exit || file.results_file.is_some(),
            semantics: file.semantics,
        };
        if let (Some(step), None) = (&file.step, &file.state_entry) {
            let why = "`step` needs `state-entry`, the pattern of a variable in each step";
            return Err(yaml::error_at(source, step.at, why));
        }
        match &file.dialect {
            Some(dialect) if !adapter.shows_results() => {
                let why =
                    "this dialect has no `output`, so results must be read from the final state";
                let error = yaml::error_at(source, dialect.at, why);
                Err(error.help("add its pattern, such as  state-entry: \"{name}: {value}\""))
            }
            _ => Ok(adapter),
        }
    }
}

impl AdapterFile {
    fn launch(&self, source: &Source) -> Result<Launch, Diagnostic> {
        let words = |command| words(command, source);
        let refuse = |name: &Located<String>, why| Err(yaml::error_at(source, name.at, why));
        let file_name = |name: &Located<String>| match is_a_file_name(&name.value) {
            true => Ok(name.value.clone()),
            false => {
                refuse(name, "expected a relative path, such as program.txt or ../program.txt")
            }
        };
        // We read this one after the run, when a folder on the way to it might be a link.
        let results_file = |name: &Located<String>| match name.value.contains('/') {
            true => refuse(name, "expected the name of a file, with no folder"),
            false => file_name(name),
        };
        let path = std::path::absolute(source.path())
            .map_err(|error| Diagnostic::io("find", source.path(), &error))?;
        let mut folder = path.parent().unwrap_or(&path).to_owned();
        if let Some(written) = &self.folder {
            folder.push(&written.value.0);
            if !folder.is_dir() {
                return Err(yaml::error_at(source, written.at, "there is no such folder"));
            }
        }
        Ok(Launch {
            command: words(&self.command)?,
            compile: self.compile.as_ref().map(words).transpose()?.unwrap_or_default(),
            folder: Some(folder),
            env: self.env.clone(),
            stdout: Default::default(),
            program_on_stdin: self.program_on_stdin,
            answers: self.answers.iter().map(|answer| answer.0.clone()).collect(),
            last_lines: self.last_lines.iter().map(|line| line.0.clone()).collect(),
            never_exits: self.never_exits,
            outputs_on_stderr: self.outputs_on_stderr,
            trim_program: self.trim_program,
            file_name: self.file_name.as_ref().map(file_name).transpose()?,
            in_scratch: self.in_scratch || self.in_copy,
            in_copy: self.in_copy,
            state_argument: self.state_argument.clone().map(|text| text.0),
            inputs_on_one_line: self.inputs_on_one_line,
            success_statuses: self.success_status.clone(),
            cell: None,
            results: self.results_file.as_ref().map(results_file).transpose()?,
        })
    }

    fn patterns(&self, source: &Source) -> Result<Patterns, Diagnostic> {
        let placed = |text: &Located<Text>, pattern: Result<Pattern, BadPattern>| {
            pattern.map_err(|problem| yaml::error_at(source, text.at, problem))
        };
        let one = |text: &Option<Located<Text>>, holes| {
            text.as_ref().map(|text| placed(text, Pattern::new(&text.value.0, holes))).transpose()
        };
        let all = |texts: &[Located<Text>], compile: fn(&str) -> _| -> Result<Vec<_>, _> {
            texts.iter().map(|text| placed(text, compile(&text.value.0))).collect()
        };
        Ok(Patterns {
            output: one(&self.output, &["value"])?,
            start: one(&self.outputs_after, &[])?,
            cue: one(&self.output_cue, &[])?,
            entry: one(&self.state_entry, &["name", "value"])?,
            after: one(&self.state_after, &[])?,
            step: one(&self.step, &[])?,
            max_steps: self.max_steps,
            ignore: all(&self.ignore, |text| Pattern::new(text, &[]))?,
            ignore_other_lines: self.ignore_other_lines,
            error: all(&self.error, Pattern::anywhere)?,
            gives_up: all(&self.gives_up, Pattern::anywhere)?,
        })
    }
}

/// A command, written as a list or as one line.
pub fn words(command: &Located<Vec<Text>>, source: &Source) -> Result<Vec<OsString>, Diagnostic> {
    let words = match command.value.as_slice() {
        [line] => shlex::split(&line.0).unwrap_or_default(),
        words => words.iter().map(|word| word.0.clone()).collect(),
    };
    if words.is_empty() {
        let why = "expected a command, such as [python3, while.py]";
        return Err(yaml::error_at(source, command.at, why));
    }
    Ok(words.into_iter().map(OsString::from).collect())
}
