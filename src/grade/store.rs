//! The folder of results. Grading can be killed at any moment, and leaves no
//! two files that contradict each other: each is whole, a record is written
//! after its feedback, and the files about the whole class are set aside before
//! the first record changes.

use std::collections::{BTreeMap, BTreeSet};
use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use super::gradebook::Gradebook;
use super::history::{History, changes_csv};
use super::intake::Layout;
use super::pages::{feedback, overview};
use super::record::pacing_note;
use super::scheme::Item;
use super::{Record, sheets};
use crate::files;
use crate::files::{Diagnostic, formats};
use crate::grade::history::Change;
use crate::suite::Shard;
use crate::text::count;

/// What was graded, and how.
#[derive(Clone, Serialize, Deserialize)]
pub struct Class {
    pub assignment: String,
    pub settings: String,
    /// What the sandbox enforced, if there was one.
    pub sandbox: Option<String>,
    pub items: Vec<Item>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub layout: Option<Layout>,
    /// The submissions of all the shards.
    pub submissions: Vec<String>,
    /// The index and the count.
    pub shard: Option<(u32, u32)>,
}

#[derive(Serialize, Deserialize)]
struct Versioned<T> {
    version: u32,
    data: T,
}

/// The files that are made from all the records.
const OF_THE_CLASS: [&str; 5] =
    ["class.json", "class.html", "grades.csv", "changes.csv", "gradebook.csv"];

/// What a finished grading has to tell.
pub struct Conclusion {
    pub notes: Vec<String>,
    pub changes: Vec<Change>,
}

pub struct Store {
    folder: PathBuf,
    /// The gradebook that was given, which may be one of ours and must never be removed.
    pub gradebook: Option<PathBuf>,
    _lock: File,
}

impl Class {
    /// The submissions of this shard.
    pub fn own(&self) -> impl Iterator<Item = &String> {
        self.submissions.iter().filter(|name| {
            self.shard.is_none_or(|(index, count)| Shard { index, count }.holds(name))
        })
    }

    /// The whole class and its records, from the folders of all its shards.
    pub fn merge(folders: &[PathBuf]) -> Result<(Class, Vec<Record>), Diagnostic> {
        let (mut whole, mut shards, mut records) =
            (None::<(&Path, Class)>, BTreeSet::new(), BTreeMap::new());
        for folder in folders {
            let class: Class = read(&folder.join("class.json"))
                .map_err(|error| error.help("a shard has this file once it has finished"))?;
            let refuse = |problem: String| Err(Diagnostic::about(folder, problem));
            let (first, other) = whole.get_or_insert((folder, class.clone()));
            let (index, count) = class.shard.unwrap_or((1, 1));
            let mismatch = [
                (class.settings != other.settings, "assignment, sandbox or whilecheck version"),
                (class.submissions != other.submissions, "submissions"),
                (count != other.shard.map_or(1, |(_, count)| count), "number of shards"),
            ];
            if let Some((_, what)) = mismatch.iter().find(|(differs, _)| *differs) {
                return refuse(format!(
                    "this does not match {}: they differ in their {what}",
                    first.display()
                ));
            } else if !(1..=count).contains(&index) || !shards.insert(index) {
                return refuse(format!("shard {index}/{count} is given twice, or does not exist"));
            }
            for name in class.own() {
                let (record, path): (Record, _) =
                    (read(&record_path(folder, name))?, record_path(folder, name));
                if !record.key.starts_with(&class.settings)
                    || record.submission != *name
                    || name.contains('/')
                {
                    let problem = "this is from another grading; grade the shard again";
                    return Err(Diagnostic::about(&path, problem));
                }
                records.insert(name.clone(), record);
            }
        }
        let (_, class) = whole.ok_or_else(|| Diagnostic::new("there is nothing to merge"))?;
        let count = class.shard.map_or(1, |(_, count)| count);
        Shard::check_all_given(count, |index| shards.contains(&index))?;
        Ok((Class { shard: None, ..class }, records.into_values().collect()))
    }
}

impl Store {
    pub fn open(folder: &Path) -> Result<Store, Diagnostic> {
        let lock = fs::create_dir_all(folder)
            .and_then(|()| File::open(folder))
            .map_err(|error| Diagnostic::io("write", folder, &error))?;
        // A network file system may have no locks, which is no reason to stop.
        if let Err(fs::TryLockError::WouldBlock) = lock.try_lock() {
            return Err(Diagnostic::about(folder, "another whilecheck is writing here")
                .help("give each shard a folder of its own"));
        }
        Ok(Store { folder: folder.to_owned(), gradebook: None, _lock: lock })
    }

    /// The stored record of a submission, if it has one that can be read.
    pub fn earlier(&self, submission: &str) -> Option<Record> {
        read(&record_path(&self.folder, submission)).ok()
    }

    pub fn save(&self, class: &Class, record: &Record) -> Result<(), Diagnostic> {
        let (path, text) = (record_path(&self.folder, &record.submission), json(record));
        if !has_text(&path, &text) {
            self.withdraw_class_files()?;
        }
        let folder = self.folder.join("students").join(&record.submission);
        write(&folder.join("feedback.txt"), &feedback::text(class, record))?;
        write(&folder.join("feedback.html"), &feedback::html(class, record))?;
        write(&path, &text)
    }

    fn withdraw_class_files(&self) -> Result<(), Diagnostic> {
        // With no class of ours here, files of these names are somebody else's.
        if !self.folder.join(OF_THE_CLASS[0]).exists() {
            return Ok(());
        }
        OF_THE_CLASS.iter().try_for_each(|name| self.set_aside(Path::new(name)))
    }

    /// Moves what no longer holds into `earlier/`. It may have been edited, or still be wanted.
    fn set_aside(&self, name: &Path) -> Result<(), Diagnostic> {
        let (from, to) = (self.folder.join(name), self.folder.join("earlier").join(name));
        if self.gradebook.as_ref().is_some_and(|given| files::is_same_file(given, &from)) {
            return Ok(());
        }
        if from.is_dir() {
            // A folder cannot be renamed over the one that was set aside before it.
            let _ = fs::remove_dir_all(&to);
        }
        match fs::create_dir_all(to.parent().unwrap_or(&to)).and_then(|()| fs::rename(&from, &to)) {
            Err(error) if error.kind() != io::ErrorKind::NotFound => {
                Err(Diagnostic::io("move", &from, &error))
            }
            _ => Ok(()),
        }
    }

    /// Sets aside the results of submissions that are not among `records`, and says how many there were.
    fn set_aside_others(&self, records: &[Record]) -> Result<usize, Diagnostic> {
        let stored = self.folder.join("records").read_dir().into_iter().flatten().flatten();
        let names = stored
            .filter_map(|file| Some(file.file_name().to_str()?.strip_suffix(".json")?.to_owned()));
        let is_gone = |name: &String| {
            !records.iter().any(|it| it.submission == *name) && self.earlier(name).is_some()
        };
        let gone: Vec<_> = names.filter(is_gone).collect();
        for name in &gone {
            self.withdraw_class_files()?;
            self.set_aside(&Path::new("students").join(name))?;
            self.set_aside(&record_path(Path::new(""), name))?;
        }
        Ok(gone.len())
    }

    /// Writes what is about the whole class. Filling in the gradebook may add to the records' doubts.
    pub fn finish(
        &self,
        class: &Class,
        records: &mut [Record],
        gradebook: Option<Gradebook>,
    ) -> Result<Conclusion, Diagnostic> {
        let mut notes = Vec::from_iter(pacing_note(records));
        if let gone @ 1.. = self.set_aside_others(records)? {
            notes.push(format!(
                "the results of {} that this class does not have are now in `earlier`",
                count(gone, "submission")
            ));
        }
        let path = self.folder.join("history.json");
        let mut history: History = if path.exists() { read(&path)? } else { History::default() };
        if let Some(gradebook) = gradebook {
            let (text, about_rows) = gradebook.fill(class, records, |name| history.scores_of(name));
            self.write("gradebook.csv", &text)?;
            notes.extend(about_rows);
        }
        let changes = history.update(&class.items, records);
        self.write("changes.csv", &changes_csv(&changes))?;
        self.write("grades.csv", &sheets::grades(class, records))?;
        self.write("class.html", &overview::html(class, records, &notes, &changes))?;
        self.write("class.json", &json(class))?;
        write(&path, &json(history)).map(|()| Conclusion { notes, changes })
    }

    pub fn write(&self, name: &str, text: &str) -> Result<(), Diagnostic> {
        write(&self.folder.join(name), text)
    }
}

fn record_path(folder: &Path, submission: &str) -> PathBuf {
    folder.join("records").join(format!("{submission}.json"))
}

fn json(data: impl Serialize) -> String {
    serde_json::to_string(&Versioned { version: formats::CLASS, data }).unwrap_or_default() + "\n"
}

fn has_text(path: &Path, text: &str) -> bool {
    path.is_file() && fs::read(path).is_ok_and(|old| old == text.as_bytes())
}

/// Leaves alone a file that is right already.
fn write(path: &Path, text: &str) -> Result<(), Diagnostic> {
    if has_text(path, text) {
        return Ok(());
    }
    files::write(path, text)
}

fn read<T: DeserializeOwned>(path: &Path) -> Result<T, Diagnostic> {
    formats::read_json(path, formats::CLASS, "this", "a result of `grade`")
        .map(|file: Versioned<T>| file.data)
}
