//! YAML into typed values, with errors that point at the file.
//!
//! Deserializing straight from `serde_yaml` turns long integers into floats, lets the last
//! duplicate key win, ignores `<<` and keeps no positions. So the file is first read into a tree
//! of [`node::Node`]s, whose scalars are the text that was written, and types derive from that.

mod de;
mod node;
pub mod parts;
mod wrappers;

use std::ops::Range;

use serde::de::DeserializeOwned;
pub use wrappers::{Entries, Located, OneOrMany, Text, TextOrMap};

use crate::files::{Diagnostic, Source};

/// Reads the one document in `source`.
pub fn read<T: DeserializeOwned>(source: &Source) -> Result<T, Diagnostic> {
    node::parse(source.text()).and_then(|root| T::deserialize(&root)).map_err(|error| {
        error_at(source, error.at.unwrap_or(0), error.message).maybe_help(error.help)
    })
}

/// An error that points at the word starting at `at`.
pub fn error_at(source: &Source, at: usize, message: impl ToString) -> Diagnostic {
    let rest = source.text().get(at..).unwrap_or("");
    let length = rest.find(|c: char| c.is_whitespace() || ":,]}'\"".contains(c));
    source.error(at..at + length.unwrap_or(rest.len()), message)
}

/// An error that points at `span` of a scalar's text, or failing that at the scalar.
///
/// YAML strips indentation and folds lines, but leaves the words as they are, so the place is found
/// by following them through the file. An escape in a quoted scalar ends the trail.
pub fn error_within(
    source: &Source,
    scalar: &Located<String>,
    span: Range<usize>,
    message: String,
) -> Diagnostic {
    let mut rest = &source.text()[scalar.at..];
    if !rest.starts_with(&scalar.value) {
        let after_key = rest.split_once(':').map_or("", |(_, value)| value.trim_start());
        rest = match after_key.starts_with(['|', '>']) {
            true => after_key.split_once('\n').map_or("", |(_, block)| block),
            false => after_key.trim_start_matches(['"', '\'']),
        };
    }
    let mut words = scalar.value[..span.start].split_whitespace();
    let place = words
        .try_fold(rest, |rest, word| rest.trim_start().strip_prefix(word))
        .map(|rest| if span.is_empty() { rest } else { rest.trim_start() })
        .filter(|rest| !rest.is_empty() && rest.starts_with(&scalar.value[span.clone()]));
    match place.map(|rest| source.text().len() - rest.len()) {
        Some(start) => source.error(start..start + span.len(), message),
        None => error_at(source, scalar.at, message),
    }
}

#[derive(Debug, thiserror::Error)]
#[error("{message}")]
pub struct Error {
    /// A byte offset, filled in by the innermost node that the error passes through.
    at: Option<usize>,
    message: String,
    help: Option<String>,
}

impl Error {
    fn new(message: String) -> Error {
        Error { at: None, message, help: None }
    }

    fn or_at(self, at: usize) -> Error {
        Error { at: self.at.or(Some(at)), ..self }
    }
}
