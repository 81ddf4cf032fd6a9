//! Who submitted what, from a folder or from a platform's bulk download.

use std::collections::{BTreeMap, HashSet};
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::sync::LazyLock;

use regex_lite::Regex;
use serde::{Deserialize, Serialize};
use serde_yaml::Value;

use super::archive::{self, Quota, is_litter, is_zip};
use super::{Entry, Refusal};
use crate::files::{Diagnostic, Source};
use crate::process::Scratch;
use crate::text::visible;

const MOST_IN_A_DOWNLOAD: Quota = Quota::new(2048, 500_000);
const METADATA: &str = "submission_metadata.yml";

static CANVAS: LazyLock<Option<Regex>> =
    LazyLock::new(|| Regex::new(r"^(.+?)(_LATE|_late)?_(\d+)_\d+_(.+)$").ok());
static MOODLE: LazyLock<Option<Regex>> =
    LazyLock::new(|| Regex::new(r"^(.+?)_(\d+)_assignsubmission_(?:file|onlinetext)_?(.*)$").ok());

/// What a download says of a person. Any of it may be empty.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Student {
    pub name: String,
    /// The platform's number for them, or their student id.
    pub id: String,
    pub email: String,
}

#[derive(Clone, Debug, Default)]
pub struct Submission {
    /// Unique in its class, and fit to name a file.
    pub name: String,
    /// Several for group work.
    pub students: Vec<Student>,
    pub is_late: bool,
    /// Each file or folder, with its path within the submission.
    pub(super) sources: Vec<(PathBuf, PathBuf)>,
}

pub struct Roster {
    pub submissions: Vec<Submission>,
    /// Where a download has been unpacked.
    unpacked: Option<Scratch>,
}

impl Submission {
    /// The one submission at `path`.
    pub fn at(path: &Path) -> Submission {
        let name = Path::new(path.file_name().unwrap_or_default());
        let within = if path.is_dir() { PathBuf::new() } else { name.to_owned() };
        let stem =
            if path.is_dir() { name.as_os_str() } else { name.file_stem().unwrap_or_default() };
        Submission {
            name: stem.to_string_lossy().into_owned(),
            sources: vec![(within, path.to_owned())],
            ..Submission::default()
        }
    }

    /// The part of a submission at `path`, if a platform has named it.
    fn from_platform(path: &Path) -> Option<Submission> {
        let name = path.file_name()?.to_string_lossy();
        let (person, id, file, is_late) = if let Some(found) = MOODLE.as_ref()?.captures(&name) {
            (found.get(1)?, found.get(2)?, found.get(3)?, false)
        } else {
            let found = CANVAS.as_ref()?.captures(&name).filter(|_| path.is_file())?;
            (found.get(1)?, found.get(3)?, found.get(4)?, found.get(2).is_some())
        };
        let within = Path::new(file.as_str()).file_name().map(PathBuf::from).unwrap_or_default();
        Some(Submission {
            name: format!("{}_{}", person.as_str(), id.as_str()),
            students: vec![Student {
                name: person.as_str().to_owned(),
                id: id.as_str().to_owned(),
                email: String::new(),
            }],
            is_late,
            sources: vec![(
                if within == Path::new("") && path.is_file() {
                    name.as_ref().into()
                } else {
                    within
                },
                path.to_owned(),
            )],
        })
    }
}

impl Roster {
    /// The submissions in the folder or the zip file at `path`, but for what is `ours`.
    pub fn read(path: &Path, ours: &[PathBuf]) -> Result<Roster, Diagnostic> {
        let unpacked = (path.is_file() && is_zip(path)).then(|| unpack(path)).transpose()?;
        let mut entries = entries_of(unpacked.as_ref().map_or(path, Scratch::path))?;
        let ours: Vec<_> = ours.iter().filter_map(|path| path.canonicalize().ok()).collect();
        entries.retain(|entry| !entry.canonicalize().is_ok_and(|entry| ours.contains(&entry)));
        // A folder alone is one student's, unless it is plainly a download.
        if let [only] = entries.as_slice()
            && let Ok(inner) = entries_of(only)
            && Submission::from_platform(only).is_none()
            && (inner.iter().any(|entry| {
                entry.ends_with(METADATA) || Submission::from_platform(entry).is_some()
            }) || (unpacked.is_some()
                && inner.len() > 1
                && inner.iter().all(|entry| entry.is_dir() || is_zip(entry))))
        {
            entries = inner;
        }
        let metadata = entries
            .extract_if(.., |entry| entry.ends_with(METADATA))
            .last()
            .map(|path| submitters(&path))
            .transpose()?;

        let (mut by_platform, mut others) = (BTreeMap::<String, Submission>::new(), Vec::new());
        for entry in &entries {
            let Some(part) = Submission::from_platform(entry) else {
                let submission = Submission::at(entry);
                let students = metadata
                    .as_ref()
                    .and_then(|metadata| metadata.get(&submission.name))
                    .cloned()
                    .unwrap_or_default();
                others.push(Submission { students, ..submission });
                continue;
            };
            let whole = by_platform
                .entry(part.name.clone())
                .or_insert(Submission { sources: Vec::new(), ..part.clone() });
            whole.is_late |= part.is_late;
            whole.sources.extend(part.sources);
        }
        let mut submissions: Vec<_> = by_platform.into_values().chain(others).collect();
        if submissions.is_empty() {
            return Err(Diagnostic::about(path, "there are no submissions here"));
        }
        name_apart(&mut submissions);
        Ok(Roster { submissions, unpacked })
    }

    pub fn unpacked(&self) -> Option<&Path> {
        self.unpacked.as_ref().map(Scratch::path)
    }
}

fn entries_of(folder: &Path) -> Result<Vec<PathBuf>, Diagnostic> {
    let entries =
        fs::read_dir(folder).and_then(Iterator::collect::<Result<Vec<_>, _>>).map_err(|error| {
            Diagnostic::io("read", folder, &error)
                .help("give a folder with an entry for each submission, or a zip file of them")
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
    let write = |name: PathBuf, entry| {
        let (Entry::File(bytes), path) = (entry, scratch.path().join(&name)) else { return Ok(()) };
        let written = fs::create_dir_all(path.parent().unwrap_or(&path))
            .and_then(|()| fs::write(&path, bytes));
        written.map_err(|error| Refusal::Unwritable(name, error))
    };
    archive::unpack(file, &mut { MOST_IN_A_DOWNLOAD }, write)
        .map_err(|why| Diagnostic::about(download, why))?;
    Ok(scratch)
}

/// Who is behind each folder of a Gradescope export.
fn submitters(path: &Path) -> Result<BTreeMap<String, Vec<Student>>, Diagnostic> {
    let metadata: BTreeMap<String, Value> =
        serde_yaml::from_str(Source::read_up_to(path, 1024)?.text())
            .map_err(|error| Diagnostic::about(path, error.to_string()))?;
    let student = |person: &Value| {
        let [name, id, email] = [":name", ":sid", ":email"].map(|key| match &person[key] {
            Value::Number(number) => number.to_string(),
            other => other.as_str().unwrap_or_default().to_owned(),
        });
        Student { name, id, email }
    };
    let students = |entry: &Value| {
        entry[":submitters"].as_sequence().into_iter().flatten().map(student).collect()
    };
    Ok(metadata.iter().map(|(folder, entry)| (folder.clone(), students(entry))).collect())
}

/// Sorts them, and numbers those whose names would be the same file on some system.
fn name_apart(submissions: &mut [Submission]) {
    let mut taken = HashSet::new();
    for submission in &mut *submissions {
        let name = visible(&submission.name);
        let name = &name[..name.floor_char_boundary(200)];
        let numbered =
            (1..).map(|n| if n == 1 { name.to_owned() } else { format!("{name} ({n})") });
        submission.name =
            numbered.into_iter().find(|name| taken.insert(name.to_lowercase())).unwrap_or_default();
    }
    submissions.sort_by(|a, b| a.name.cmp(&b.name));
}
