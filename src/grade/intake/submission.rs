//! One submission, put together from the entries of a download that belong to it.

use std::path::{Path, PathBuf};

use chrono::{DateTime, FixedOffset, NaiveDateTime};
use serde::{Deserialize, Serialize};

use super::archive;
use super::layout::Piece;

/// What a download says of a person. Any of it may be empty.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Student {
    pub name: String,
    /// The platform's number for them, or their student id.
    pub id: String,
    pub email: String,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub login: String,
}

/// A time as a platform or an instructor gives it, which is often with no zone.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Time {
    pub local: NaiveDateTime,
    pub zone: Option<FixedOffset>,
}

impl Time {
    /// Reads `2026-10-05 23:59`, which may go on with seconds and with a zone such as `+02:00`.
    pub fn parse(text: &str) -> Option<Time> {
        let text = text.trim().replace('T', " ").replace(" Z", "Z").replace('Z', " +00:00");
        ["%Y-%m-%d %H:%M:%S%.f", "%Y-%m-%d %H:%M"].into_iter().find_map(|format| {
            let zoned = DateTime::parse_from_str(&text, &format!("{format} %:z"));
            let zoned = zoned.map(|it| Time { local: it.naive_local(), zone: Some(*it.offset()) });
            zoned
                .or_else(|_| {
                    NaiveDateTime::parse_from_str(&text, format)
                        .map(|local| Time { local, zone: None })
                })
                .ok()
        })
    }
}

#[derive(Clone, Debug, Default)]
pub struct Submission {
    /// Unique in its class, and fit to name a file.
    pub name: String,
    /// Several for group work.
    pub students: Vec<Student>,
    /// The platform says that it is, or that it is not. Most say neither.
    pub is_late: bool,
    pub is_on_time: bool,
    pub time: Option<Time>,
    /// What was put right, for the student to know.
    pub notes: Vec<String>,
    /// What could not be decided from the download, for the instructor to look at.
    pub doubts: Vec<String>,
    /// Each file or folder, with its path within the submission.
    pub(super) sources: Vec<(PathBuf, PathBuf)>,
}

impl Submission {
    /// The one submission at `path`.
    pub fn at(path: &Path) -> Submission {
        let name = path.file_name().unwrap_or_default();
        let (stem, within) =
            if path.is_dir() { (name, PathBuf::new()) } else { (archive::stem(path), name.into()) };
        let (name, sources) =
            (stem.to_string_lossy().into_owned(), vec![(within, path.to_owned())]);
        Submission { name, sources, ..Submission::default() }
    }

    /// The last attempt among `pieces`, which are one student's entries. There is at least one.
    pub(super) fn of(name: String, mut pieces: Vec<(Piece, &Path)>) -> Submission {
        let last = pieces.iter().filter_map(|(piece, _)| piece.time).max();
        let earlier: Vec<_> = pieces
            .extract_if(.., |(piece, _)| piece.time.is_some_and(|it| Some(it) != last))
            .collect();
        let mut submission = Submission {
            name,
            students: pieces.iter().take(1).map(|(piece, _)| piece.student.clone()).collect(),
            is_late: pieces.iter().any(|(piece, _)| piece.is_late == Some(true)),
            is_on_time: pieces.iter().all(|(piece, _)| piece.is_late == Some(false)),
            time: last.map(|local| Time { local, zone: None }),
            ..Submission::default()
        };
        pieces.sort_by_key(|(piece, _)| piece.upload);
        let files: Vec<_> = pieces.iter().map(|(piece, _)| piece.file.as_str()).collect();
        for (piece, path) in &pieces {
            let within = submission.name_for(piece, &files);
            // A folder with no name of its own holds the files, and a file with none is a receipt.
            if !within.is_empty() || path.is_dir() {
                submission.add(within.into(), path);
            }
        }
        if let (Some(last), false) = (last, earlier.is_empty()) {
            submission.notes.push(format!("the last attempt was graded, which is that of {last}"));
            let kept: Vec<_> = pieces.iter().flat_map(names_in).collect();
            if let Some(lost) = earlier.iter().flat_map(names_in).find(|name| !kept.contains(name))
            {
                submission
                    .doubts
                    .push(format!("only an earlier attempt has {lost}, and it was not used"));
            }
        }
        submission
    }

    /// Canvas puts a number into the name of a file that is sent again, which breaks imports. Two
    /// numbered files with no plain one, such as `part-1.py` and `part-2.py`, are the student's own.
    fn name_for(&mut self, piece: &Piece, files: &[&str]) -> String {
        let Some(plain) = unnumbered(&piece.file).filter(|_| piece.upload > 0) else {
            return piece.file.clone();
        };
        let siblings =
            files.iter().filter(|file| unnumbered(file).as_ref() == Some(&plain)).count();
        if siblings > 1 && !files.contains(&plain.as_str()) {
            return piece.file.clone();
        }
        self.notes.push(format!("{} was taken for {plain}", piece.file));
        plain
    }

    fn add(&mut self, within: PathBuf, path: &Path) {
        let is_rival = |(other, source): &(PathBuf, PathBuf)| {
            *other == within && !(source.is_dir() && path.is_dir())
        };
        if self.sources.iter().any(is_rival) {
            self.doubts
                .push(format!("it has {} twice, and the later one was used", within.display()));
            self.sources.retain(|source| !is_rival(source));
        }
        self.sources.push((within, path.to_owned()));
    }
}

/// The names of the student's files in an entry, without looking into inner folders.
fn names_in((piece, path): &(Piece, &Path)) -> Vec<String> {
    let inner = path.read_dir().into_iter().flatten().flatten();
    let names = inner.map(|entry| entry.file_name().to_string_lossy().into_owned());
    names.chain([piece.file.clone()]).filter(|name| !name.is_empty()).collect()
}

/// `lexer.py` for `lexer-1.py`, and `Makefile` for `Makefile-2`.
fn unnumbered(file: &str) -> Option<String> {
    let (stem, ending) = file.split_at(file.rfind('.').unwrap_or(file.len()));
    let (plain, number) = stem.rsplit_once('-')?;
    (!plain.is_empty() && number.len() <= 2 && number.parse::<u8>().is_ok())
        .then(|| format!("{plain}{ending}"))
}
