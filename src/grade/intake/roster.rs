//! Who submitted what, from a folder or from a platform's bulk download.
//!
//! The layout is told from all the entries together: one name alone can look like several platforms'.

use std::collections::{BTreeMap, HashSet};
use std::ffi::OsStr;
use std::fs::{self, File};
use std::path::{Path, PathBuf};

use serde_yaml::Value;
use walkdir::WalkDir;

use super::archive::{self, Quota, is_archive, is_litter};
use super::layout::{Piece, shared_prefix};
use super::{Entry, Layout, Refusal, Student, Submission, Time};
use crate::files;
use crate::files::{Diagnostic, Source};
use crate::process::Scratch;
use crate::text::{abbreviate, join, visible};

const MOST_IN_A_DOWNLOAD: Quota = Quota::new(2048, 500_000);
const METADATA: &str = "submission_metadata.yml";
/// What Brightspace adds to a download.
const INDEX: &str = "index.html";
/// File systems take no longer name.
const MAX_NAME_BYTES: usize = 255;

pub struct Roster {
    pub layout: Layout,
    pub submissions: Vec<Submission>,
    /// Where a download has been unpacked.
    unpacked: Option<Scratch>,
}

/// Whether a file is one that the assignment looks for in a submission.
pub type IsWanted<'a> = &'a dyn Fn(&Path) -> bool;

impl Roster {
    /// The submissions in the folder or the archive at `path`, except for what is `ours`.
    pub fn read(
        path: &Path,
        layout: Option<Layout>,
        ours: &[PathBuf],
        is_wanted: IsWanted,
    ) -> Result<Roster, Diagnostic> {
        let unpacked = (path.is_file() && is_archive(path)).then(|| unpack(path)).transpose()?;
        let mut entries = entries_of(unpacked.as_ref().map_or(path, Scratch::path))?;
        let ours: Vec<_> = ours.iter().filter_map(|path| path.canonicalize().ok()).collect();
        entries.retain(|entry| !entry.canonicalize().is_ok_and(|entry| ours.contains(&entry)));
        while let [only] = entries.as_slice()
            && !only.is_symlink()
            && recognise(&entries) == Layout::Folders
            && let Ok(inner) = entries_of(only)
            && is_a_class(&inner, unpacked.is_some(), is_wanted)
        {
            entries = inner;
        }
        let chosen = layout.unwrap_or_else(|| recognise(&entries));
        let mut submissions = match chosen {
            Layout::Folders => entries.iter().map(|entry| Submission::at(entry)).collect(),
            Layout::Git => clones(&entries),
            Layout::Gradescope => exported(path, &entries)?,
            named => gathered(named, &entries),
        };
        if submissions.is_empty() {
            return Err(Diagnostic::about(path, "there are no submissions here"));
        }
        if layout.is_none() && chosen == Layout::Canvas && has_one_name_twice(&entries) {
            let why = "these names look like Canvas's, but one student would then have the same file twice";
            return Err(Diagnostic::about(path, why)
                .help("say what they are: --layout folders, or --layout canvas"));
        }
        name_apart(&mut submissions);
        Ok(Roster { layout: chosen, submissions, unpacked })
    }

    pub fn unpacked(&self) -> Option<&Path> {
        self.unpacked.as_ref().map(Scratch::path)
    }
}

/// The layout that more than half of `entries` fit.
fn recognise(entries: &[PathBuf]) -> Layout {
    let entries: Vec<_> = entries.iter().filter(|entry| !entry.ends_with(INDEX)).collect();
    let most = |fits: &dyn Fn(&Path) -> bool| {
        entries.iter().filter(|it| fits(it)).count() * 2 > entries.len()
    };
    if entries.iter().any(|entry| entry.ends_with(METADATA)) {
        return Layout::Gradescope;
    }
    let named =
        Layout::NAMED.into_iter().find(|layout| most(&|entry| layout.read(entry).is_some()));
    named.unwrap_or(if most(&|entry| entry.join(".git").exists()) {
        Layout::Git
    } else {
        Layout::Folders
    })
}

/// Whether the entries of a download's only folder are a class, and not one student's files.
fn is_a_class(inner: &[PathBuf], is_unpacked: bool, is_wanted: IsWanted) -> bool {
    let holds_wanted =
        |entry: &&PathBuf| WalkDir::new(entry).into_iter().flatten().any(|it| is_wanted(it.path()));
    // Loose files in a folder are one student's, as when an instructor tries a single submission.
    let may_be_one = |entry: &&PathBuf| is_unpacked || entry.is_dir();
    let submissions = inner
        .iter()
        .filter(|entry| is_archive(entry) || (may_be_one(entry) && holds_wanted(entry)))
        .count();
    // Nobody packs a class of one, so an archive's folder is a class unless it is plainly not.
    let is_plural = submissions > 1 || (is_unpacked && (inner.len() > 1 || submissions == 1));
    recognise(inner) != Layout::Folders
        || (is_plural
            && !inner.iter().any(|entry| is_wanted(entry) && is_alone(entry, inner, is_wanted)))
}

/// Where any `*.c` is wanted, several such files may be several students'.
fn is_alone(entry: &Path, all: &[PathBuf], is_wanted: IsWanted) -> bool {
    !all.iter().all(|other| is_wanted(other)) || all == [entry]
}

fn has_one_name_twice(entries: &[PathBuf]) -> bool {
    let mut seen = HashSet::new();
    let mut pieces = entries.iter().filter_map(|entry| Layout::Canvas.read(entry));
    pieces.any(|Piece { student, file, .. }| !seen.insert((student.name, student.id, file)))
}

/// The submissions of a platform that puts the student into the name of each entry.
fn gathered(layout: Layout, entries: &[PathBuf]) -> Vec<Submission> {
    let (mut pieces, mut strays) = (Vec::new(), Vec::new());
    for entry in entries.iter().filter(|entry| !entry.ends_with(INDEX)) {
        match layout.read(entry) {
            Some(piece) => pieces.push((piece, entry.as_path())),
            None => {
                let doubts = vec![format!(
                    "its name does not fit the layout `{layout}`, so it is not known whose it is"
                )];
                strays.push(Submission { doubts, ..Submission::at(entry) });
            }
        }
    }
    if layout == Layout::Blackboard {
        take_off_the_title(&mut pieces);
    }
    let mut by_name = BTreeMap::<_, Vec<_>>::new();
    for (piece, path) in pieces {
        let Student { name, id, login, .. } = &piece.student;
        let parts = if layout == Layout::Blackboard { [login, id] } else { [name, id] };
        let name = join(parts.into_iter().filter(|part| !part.is_empty()), "_");
        by_name.entry(name).or_default().push((piece, path));
    }
    by_name.into_iter().map(|(name, pieces)| Submission::of(name, pieces)).chain(strays).collect()
}

/// Both a title and a login may have `_` in them. A receipt starts with `Name: Ann Lee (login)`, which
/// settles where one ends; with no receipt, the title is all that the names share.
fn take_off_the_title(pieces: &mut [(Piece, &Path)]) {
    let receipt = |(piece, path): &(Piece, &Path)| {
        let text = String::from_utf8(files::beginning(path, 4096))
            .ok()
            .filter(|_| piece.file.is_empty())?;
        let (name, login) =
            text.lines().next()?.split_once(": ")?.1.trim().strip_suffix(')')?.rsplit_once(" (")?;
        let title = piece.student.name.strip_suffix(login)?;
        Some((title.to_owned(), login.to_owned(), name.to_owned()))
    };
    let receipts: Vec<_> = pieces.iter().filter_map(receipt).collect();
    let names: Vec<_> = pieces.iter().map(|(piece, _)| piece.student.name.as_str()).collect();
    let title =
        receipts.first().map_or(shared_prefix(&names, &['_']), |(title, ..)| title).to_owned();
    for (Piece { student, .. }, _) in pieces {
        student.login = student.name.strip_prefix(&title).unwrap_or(&student.name).to_owned();
        let name = receipts
            .iter()
            .find(|(_, login, _)| *login == student.login)
            .map(|(.., name)| name.clone());
        student.name = name.unwrap_or_default();
    }
}

/// Clones are often named after the assignment and then the student, as in `while-ann`.
fn clones(entries: &[PathBuf]) -> Vec<Submission> {
    let all: Vec<_> = entries.iter().map(|entry| Submission::at(entry)).collect();
    let prefix =
        shared_prefix(&Vec::from_iter(all.iter().map(|it| it.name.as_str())), &['-', '_']).len();
    let student = |name: &str| Student { login: name[prefix..].to_owned(), ..Student::default() };
    all.into_iter().map(|it| Submission { students: vec![student(&it.name)], ..it }).collect()
}

/// A Gradescope export, whose metadata says who is behind each folder.
fn exported(download: &Path, entries: &[PathBuf]) -> Result<Vec<Submission>, Diagnostic> {
    let (found, folders): (Vec<_>, Vec<_>) =
        entries.iter().partition(|entry| entry.ends_with(METADATA));
    let path = found
        .first()
        .ok_or_else(|| Diagnostic::about(download, format!("there is no {METADATA} here")))?;
    let metadata: Value = serde_yaml::from_str(Source::read_up_to(path, 1024)?.text())
        .map_err(|error| Diagnostic::about(path, error))?;
    let student = |person: &Value| {
        let [name, id, email] = [":name", ":sid", ":email"].map(|key| match &person[key] {
            Value::Number(number) => number.to_string(),
            other => other.as_str().unwrap_or_default().to_owned(),
        });
        Student { name, id, email, login: String::new() }
    };
    let submission = |folder: &PathBuf| {
        let mut submission = Submission::at(folder);
        let about = &metadata[submission.name.as_str()];
        submission.students =
            about[":submitters"].as_sequence().into_iter().flatten().map(student).collect();
        submission.time = about[":created_at"].as_str().and_then(Time::parse);
        submission.doubts.extend(
            submission.students.is_empty().then(|| format!("{METADATA} does not say whose it is")),
        );
        submission
    };
    Ok(folders.into_iter().map(submission).collect())
}

fn entries_of(folder: &Path) -> Result<Vec<PathBuf>, Diagnostic> {
    let entries =
        fs::read_dir(folder).and_then(Iterator::collect::<Result<Vec<_>, _>>).map_err(|error| {
            Diagnostic::io("read", folder, &error)
                .help("give a folder with an entry for each submission, or an archive of them")
        })?;
    let is_wanted = |entry: &&fs::DirEntry| {
        !entry.file_name().as_encoded_bytes().starts_with(b".")
            && !is_litter(entry.file_name().as_ref())
    };
    let mut paths: Vec<_> = entries.iter().filter(is_wanted).map(fs::DirEntry::path).collect();
    paths.sort();
    Ok(paths)
}

fn unpack(download: &Path) -> Result<Scratch, Diagnostic> {
    let scratch = Scratch::new(None).map_err(|error| Diagnostic::io("unpack", download, &error))?;
    let file = File::open(download).map_err(|error| Diagnostic::io("read", download, &error))?;
    // A platform adds to the names that students choose. Whose it is comes first, and its ending last.
    let fitting = |part: &OsStr| {
        abbreviate(
            &part.to_string_lossy(),
            if part.len() > MAX_NAME_BYTES { 120 } else { MAX_NAME_BYTES },
        )
        .into_owned()
    };
    let mut write = |name: PathBuf, entry| {
        let Entry::File(bytes) = entry else { return Ok(()) };
        let path = scratch.path().join(name.iter().map(fitting).collect::<PathBuf>());
        let written = fs::create_dir_all(path.parent().unwrap_or(&path))
            .and_then(|()| fs::write(&path, bytes));
        written.map_err(|error| Refusal::Unwritable(name, error))
    };
    archive::unpack(file, download, &mut { MOST_IN_A_DOWNLOAD }, &mut write)
        .map_err(|why| Diagnostic::about(download, why))?;
    Ok(scratch)
}

/// Sorts them, and numbers those whose names would be the same file on some system.
fn name_apart(submissions: &mut [Submission]) {
    let mut taken = HashSet::new();
    let names: Vec<_> = submissions.iter().map(|it| it.name.to_lowercase()).collect();
    for submission in &mut *submissions {
        if names.iter().filter(|name| **name == submission.name.to_lowercase()).count() > 1 {
            submission.doubts.push("another submission has the same name".to_owned());
        }
        let name = visible(&submission.name);
        let name = &name[..name.floor_char_boundary(200)];
        let numbered =
            (1..).map(|n| if n == 1 { name.to_owned() } else { format!("{name} ({n})") });
        submission.name =
            numbered.into_iter().find(|name| taken.insert(name.to_lowercase())).unwrap_or_default();
    }
    submissions.sort_by(|a, b| a.name.cmp(&b.name));
}
