//! A text file, decoded. Every file that a user wrote comes in through here.

use std::fs::File;
use std::io::{self, Read};
use std::ops::Range;
use std::os::unix::fs::{MetadataExt, OpenOptionsExt};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use super::Diagnostic;
use super::decode::{decode, with_plain_blanks};
use crate::lang::{Stmt, SyntaxError};

const MAX_MEBIBYTES: u64 = 64;

/// Up to `limit` bytes of a regular file, or none if there is no such file to be read. A child may
/// have made it, so a link is not followed.
pub fn beginning(path: &Path, limit: usize) -> Vec<u8> {
    let mut bytes = Vec::new();
    let file =
        File::options().read(true).custom_flags(libc::O_NOFOLLOW | libc::O_NONBLOCK).open(path);
    if let Ok(file) = file
        && file.metadata().is_ok_and(|file| file.is_file() && file.nlink() == 1)
    {
        let _ = file.take(limit as u64).read_to_end(&mut bytes);
    }
    bytes
}

/// Reads files, and keeps a list of them. Each [`Source`] has its loader read the files that it
/// names in turn, so the list is all that a suite or an adapter is made of.
#[derive(Clone, Debug, Default)]
pub struct Loader(Arc<Mutex<Vec<PathBuf>>>);

impl Loader {
    pub fn read(&self, path: &Path) -> Result<Source, Diagnostic> {
        // A file that cannot be read is listed too: `--watch` must see it mended.
        self.0.lock().unwrap_or_else(PoisonError::into_inner).push(path.to_owned());
        Ok(Source { loader: self.clone(), ..Source::read(path)? })
    }

    /// As [`Loader::read`], with the file's blanks made fit for YAML.
    pub fn read_yaml(&self, path: &Path) -> Result<Source, Diagnostic> {
        let source = self.read(path)?;
        let Some(text) = with_plain_blanks(&source.text) else { return Ok(source) };
        Ok(Source { loader: source.loader, ..Source::new(source.path, &text) })
    }

    pub fn paths(&self) -> Vec<PathBuf> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner).clone()
    }
}

/// The text of a file, with no byte-order mark and with LF line endings.
#[derive(Debug)]
pub struct Source {
    path: PathBuf,
    text: String,
    /// Worked out when a place is first asked for.
    line_starts: OnceLock<Vec<usize>>,
    pub loader: Loader,
}

impl Source {
    pub fn new(path: impl Into<PathBuf>, text: &str) -> Source {
        Source::of(path.into(), text.to_owned())
    }

    fn of(path: PathBuf, mut text: String) -> Source {
        if text.contains('\r') {
            text = text.replace("\r\n", "\n").replace('\r', "\n");
        }
        Source { path, text, line_starts: OnceLock::new(), loader: Loader::default() }
    }

    pub(super) fn line_starts(&self) -> &[usize] {
        let breaks = || self.text.match_indices('\n').map(|(at, _)| at + 1);
        self.line_starts.get_or_init(|| [0].into_iter().chain(breaks()).collect())
    }

    /// Reads UTF-8, UTF-16 or Windows-1252. The path `-` is stdin.
    pub fn read(path: &Path) -> Result<Source, Diagnostic> {
        Source::read_up_to(path, MAX_MEBIBYTES)
    }

    /// As [`Source::read`] with another limit, for files of our own making: those must open at any size.
    pub fn read_up_to(path: &Path, mebibytes: u64) -> Result<Source, Diagnostic> {
        let (path, reader): (_, Box<dyn Read>) = if path == Path::new("-") {
            (Path::new("<stdin>"), Box::new(io::stdin()))
        } else {
            (
                path,
                Box::new(File::open(path).map_err(|error| Diagnostic::io("read", path, &error))?),
            )
        };
        let (mut bytes, limit) = (Vec::new(), mebibytes.saturating_mul(1 << 20));
        let length = (reader.take(limit.saturating_add(1)).read_to_end(&mut bytes))
            .map_err(|error| Diagnostic::io("read", path, &error))?;
        if length as u64 > limit {
            return Err(Diagnostic::about(path, format!("larger than {mebibytes} MiB")));
        }

        let (text, encoding, malformed) = decode(bytes, path);
        let source = Source::of(path.to_owned(), text);
        match source.text.find(|c| c == '\0' || (malformed && c == char::REPLACEMENT_CHARACTER)) {
            None => Ok(source),
            Some(at) => Err(source
                .error(at..at, format!("this is not {} text", encoding.name()))
                .help("save the file as UTF-8")),
        }
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    /// What the paths written in it are relative to.
    pub fn folder(&self) -> &Path {
        self.path.parent().unwrap_or(Path::new(""))
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    /// The line, from 1, that holds the byte at `offset`.
    pub fn line_of(&self, offset: usize) -> usize {
        self.line_starts().partition_point(|&start| start <= offset)
    }

    /// The bytes of a line, without its line break.
    pub fn line_span(&self, line: usize) -> Range<usize> {
        self.line_starts()[line - 1]
            ..self.line_starts().get(line).map_or(self.text.len(), |next| next - 1)
    }

    /// An error that points at `span`, or at as much of it as is on its first line.
    pub fn error(&self, span: Range<usize>, message: impl ToString) -> Diagnostic {
        let start = self.text.floor_char_boundary(span.start);
        let line = self.line_of(start);
        let bounds = self.line_span(line);
        let end = self.text.floor_char_boundary(span.end).clamp(start, bounds.end);
        let within = start - bounds.start..end - bounds.start;
        Diagnostic::at(&self.path, line, &self.text[bounds], within, message.to_string())
    }

    /// The outcome of parsing the whole file, with an error pointing into it.
    pub fn parsed(&self, outcome: Result<Stmt, SyntaxError>) -> Result<Stmt, Diagnostic> {
        outcome.map_err(|error| self.error(error.span, error.message).maybe_help(error.help))
    }
}
