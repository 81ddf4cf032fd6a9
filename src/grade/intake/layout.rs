//! How each platform names the entries of a bulk download.

use std::fmt;
use std::path::Path;
use std::sync::LazyLock;

use chrono::NaiveDateTime;
use regex_lite::{Captures, Regex};
use serde::{Deserialize, Serialize};

use super::Student;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, clap::ValueEnum)]
#[serde(rename_all = "kebab-case")]
pub enum Layout {
    Blackboard,
    Brightspace,
    Moodle,
    Gradescope,
    Canvas,
    /// A git clone for each submission
    Git,
    /// A folder, an archive or a file for each submission
    Folders,
}

impl fmt::Display for Layout {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.serialize(f)
    }
}

/// What the name of one entry says.
#[derive(Clone, Default)]
pub struct Piece {
    pub student: Student,
    /// What the student called the file. It is empty for a folder of their files.
    pub file: String,
    /// When the attempt was made, by the platform's clock.
    pub time: Option<NaiveDateTime>,
    /// Canvas counts uploads.
    pub upload: u64,
    pub is_late: Option<bool>,
}

fn regex(pattern: &str) -> Option<Regex> {
    Regex::new(pattern).ok()
}

/// Canvas lowers a name's case and takes any `_12_` out of it. A text entry has no upload number.
static CANVAS: LazyLock<Option<Regex>> = LazyLock::new(|| {
    regex(
        r"^(?<name>[^A-Z]*?)(?<late>_LATE|_late)?_(?<id>\d+)_(?:(?<upload>\d+)_(?<file>.+)|(?<page>(?:text|link)\.html))$",
    )
});
/// With anonymous grading, a short code stands for the student.
static ANONYMOUS_CANVAS: LazyLock<Option<Regex>> = LazyLock::new(|| {
    regex(r"^(?<late>LATE_)?(?<name>anon_[A-Za-z0-9]{5})_(?<upload>\d+)_(?<file>.+)$")
});
/// The number is a participant's or a team's, and the team of those who are in none has no number.
static MOODLE: LazyLock<Option<Regex>> = LazyLock::new(|| {
    regex(r"^(?<name>.+?)(?:_(?<id>\d+))?_assignsubmission_(?:file|onlinetext)_?(?<file>.*)$")
});
/// `name` is the assignment's title and then the user's name. An entry with no file is a receipt.
static BLACKBOARD: LazyLock<Option<Regex>> = LazyLock::new(|| {
    regex(r"^(?<name>.+_.+?)_attempt_(?<time>\d{4}(?:-\d\d){5})(?:_(?<file>.+)|\.txt)$")
});
/// Some institutions put a login or a student number before the name.
static BRIGHTSPACE: LazyLock<Option<Regex>> = LazyLock::new(|| {
    regex(
        r"^(?<id>\d+)-\d+ - (?<name>.+?) ?- (?<time>[^-]*\d{4},? \d{1,2}_?\d\d(?: [AP]M)?)(?: - (?<file>.+))?$",
    )
});

fn field<'a>(found: &Captures<'a>, name: &str) -> &'a str {
    found.name(name).map_or("", |it| it.as_str())
}

impl Layout {
    /// Those that name each entry, the most distinctive first.
    pub(super) const NAMED: [Layout; 4] =
        [Layout::Blackboard, Layout::Brightspace, Layout::Moodle, Layout::Canvas];

    /// `None` if this platform would not give an entry that name.
    pub(super) fn read(self, entry: &Path) -> Option<Piece> {
        let name = entry.file_name()?.to_string_lossy();
        let patterns: &[&Option<Regex>] = match self {
            Layout::Canvas if !entry.is_dir() => &[&ANONYMOUS_CANVAS, &CANVAS],
            Layout::Blackboard if !entry.is_dir() => &[&BLACKBOARD],
            Layout::Moodle => &[&MOODLE],
            Layout::Brightspace => &[&BRIGHTSPACE],
            _ => &[],
        };
        let found = patterns.iter().find_map(|pattern| pattern.as_ref()?.captures(&name))?;
        let mut login = String::new();
        let [mut name, id, file, page] =
            ["name", "id", "file", "page"].map(|it| field(&found, it).to_owned());
        if self == Layout::Brightspace
            && let Some((first, rest)) = name.clone().split_once(" - ")
        {
            (login, name) = (first.to_owned(), rest.to_owned());
        }
        Some(Piece {
            student: Student { name, id, login, email: String::new() },
            file: file + &page,
            time: time(field(&found, "time")),
            upload: field(&found, "upload").parse().unwrap_or(0),
            is_late: (self == Layout::Canvas).then(|| !field(&found, "late").is_empty()),
        })
    }
}

/// A time in a file's name, where it can have no colon. Months in other languages give `None`.
fn time(text: &str) -> Option<NaiveDateTime> {
    if let Ok(time) = NaiveDateTime::parse_from_str(text, "%Y-%m-%d-%H-%M-%S") {
        return Some(time);
    }
    let text = text.replace([',', '_'], "");
    let mut words: Vec<_> = text.split(' ').map(str::to_owned).collect();
    // `905` is five past nine.
    words.get_mut(3).into_iter().for_each(|clock| *clock = format!("{clock:0>4}"));
    let formats = ["%B %d %Y %I%M %p", "%d %B %Y %I%M %p", "%B %d %Y %H%M", "%d %B %Y %H%M"];
    formats.iter().find_map(|format| NaiveDateTime::parse_from_str(&words.join(" "), format).ok())
}

/// The longest beginning that all of `names` share, and that ends in one of `marks`. Something of
/// each name is left after it.
pub(super) fn shared_prefix<'a>(names: &[&'a str], marks: &[char]) -> &'a str {
    let Some(first) = names.first() else { return "" };
    let mut prefixes = first.rmatch_indices(marks).map(|(at, _)| &first[..=at]);
    prefixes
        .find(|it| names.iter().all(|name| name.len() > it.len() && name.starts_with(it)))
        .unwrap_or("")
}
