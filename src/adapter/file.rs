//! An adapter file: how to run one interpreter.

use std::collections::BTreeMap;
use std::path::Path;

use schemars::JsonSchema;
use serde::Deserialize;

use super::{Adapter, Feed, Protocol};
use crate::files::{Diagnostic, Source};
use crate::lang::SemanticsBlock;
use crate::yaml::{self, Located, OneOrMany, Text};

/// How whilecheck runs one interpreter.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
#[schemars(title = "whilecheck adapter")]
pub struct AdapterFile {
    /// What reports call the interpreter. The default is the file's stem.
    name: Option<Text>,
    /// The executable and its arguments, run in this file's folder. The program's path replaces
    /// {program}, or else is added at the end.
    #[schemars(with = "OneOrMany<Text>")]
    command: Located<Vec<Text>>,
    /// Extra environment variables.
    #[serde(default)]
    #[schemars(with = "BTreeMap<String, Text>")]
    env: BTreeMap<String, String>,
    /// What the interpreter prints.
    protocol: Option<Protocol>,
    /// When it gets its input.
    feed: Option<Feed>,
    /// Whether the final state is read and compared.
    state: Option<bool>,
    /// What it declares, where a suite leaves the question open.
    #[serde(default)]
    semantics: SemanticsBlock,
}

impl Adapter {
    pub fn load(path: &Path) -> Result<Adapter, Diagnostic> {
        let source = Source::read(path)?;
        let file: AdapterFile = yaml::read(&source)?;
        let words = match file.command.value.as_slice() {
            [line] => shlex::split(&line.0).unwrap_or_default(),
            words => words.iter().map(|word| word.0.clone()).collect(),
        };
        if words.is_empty() {
            return Err(yaml::error_at(
                &source,
                file.command.at,
                "expected a command, such as [python3, while.py]",
            ));
        }
        let folder =
            std::path::absolute(path).map_err(|error| Diagnostic::io("find", path, &error))?;
        Ok(Adapter {
            name: file.name.map_or_else(
                || path.file_stem().unwrap_or_default().to_string_lossy().into_owned(),
                |name| name.0,
            ),
            folder: folder.parent().map(Path::to_owned),
            env: file.env,
            protocol: file.protocol.unwrap_or_default(),
            feed: file.feed.unwrap_or_default(),
            state: file.state.unwrap_or(true),
            semantics: file.semantics,
            ..Adapter::of_command(words.into_iter().map(Into::into).collect())
        })
    }
}
