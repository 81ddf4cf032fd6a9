//! An error in a user's file: which file, where, why, and what to do.

use std::fmt::Display;
use std::io;
use std::ops::Range;
use std::path::Path;

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};

use crate::text::{abbreviate, closest, visible};

/// Messages quote what they found, and that can be as long as the file.
const MAX_MESSAGE: usize = 600;

#[derive(Debug, thiserror::Error)]
#[error("{message}")]
pub struct Diagnostic {
    message: String,
    help: Option<String>,
    excerpt: Option<Box<Excerpt>>,
}

#[derive(Debug)]
struct Excerpt {
    path: String,
    line: usize,
    text: String,
    span: Range<usize>,
}

impl Diagnostic {
    /// An error that belongs to no file.
    pub fn new(message: impl ToString) -> Diagnostic {
        Diagnostic { message: message.to_string(), help: None, excerpt: None }
    }

    /// An error in a file as a whole.
    pub fn about(path: &Path, message: impl Display) -> Diagnostic {
        Diagnostic::new(format!("{}: {message}", path.display()))
    }

    /// A failure to do `verb` to a file.
    pub fn io(verb: &str, path: &Path, error: &io::Error) -> Diagnostic {
        Diagnostic::new(format!("cannot {verb} {}: {error}", path.display()))
    }

    pub(super) fn at(
        path: &Path,
        line: usize,
        text: &str,
        span: Range<usize>,
        message: String,
    ) -> Diagnostic {
        let path = visible(&path.to_string_lossy()).into_owned();
        // A blank of the same length stands in for each C1 control, which the renderer lets by.
        let text = text.replace(|c| matches!(c, '\u{80}'..='\u{9f}'), "\u{a0}");
        let excerpt = Excerpt { path, line, text, span };
        Diagnostic { excerpt: Some(Box::new(excerpt)), ..Diagnostic::new(message) }
    }

    /// Adds advice, which may have several lines.
    pub fn help(self, help: impl Into<String>) -> Diagnostic {
        self.maybe_help(Some(help))
    }

    pub fn maybe_help(self, help: Option<impl Into<String>>) -> Diagnostic {
        Diagnostic { help: help.map(Into::into), ..self }
    }

    /// Suggests the one of `known` that `typed` is closest to, if any is close.
    pub fn suggest<'a>(self, typed: &str, known: impl IntoIterator<Item = &'a str>) -> Diagnostic {
        self.maybe_help(closest(typed, known).map(|meant| format!("did you mean `{meant}`?")))
    }

    /// The error as a person reads it, in colour.
    pub fn render(&self) -> String {
        let tidy = |line| visible(&abbreviate(line, MAX_MESSAGE)).into_owned();
        let mut group = Group::with_title(Level::ERROR.primary_title(tidy(&self.message)));
        if let Some(Excerpt { path, line, text, span }) = self.excerpt.as_deref() {
            let mark = AnnotationKind::Primary.span(span.clone());
            group =
                group.element(Snippet::source(text).path(path).line_start(*line).annotation(mark));
        }
        if let Some(help) = &self.help {
            let lines: Vec<_> = help.lines().map(tidy).collect();
            group = group.element(Level::HELP.message(lines.join("\n")));
        }
        Renderer::styled().render(&[group])
    }
}
