//! The folder of results. Each file in it is whole, and a record is written after its feedback, so
//! grading can be killed at any moment.

use std::collections::{BTreeMap, BTreeSet};
use std::fs::{self, File};
use std::path::{Path, PathBuf};

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use super::pages::{feedback, overview};
use super::scheme::Item;
use super::{Record, gradebook};
use crate::files;
use crate::files::{Diagnostic, formats};
use crate::suite::Shard;

/// What was graded, and how.
#[derive(Clone, Serialize, Deserialize)]
pub struct Class {
    pub assignment: String,
    pub settings: String,
    /// What the sandbox enforced, if there was one.
    pub sandbox: Option<String>,
    pub items: Vec<Item>,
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

pub struct Store {
    folder: PathBuf,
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
        Ok(Store { folder: folder.to_owned(), _lock: lock })
    }

    /// The stored record of a submission, if it has one that can be read.
    pub fn earlier(&self, submission: &str) -> Option<Record> {
        read(&record_path(&self.folder, submission)).ok()
    }

    pub fn save(&self, class: &Class, record: &Record) -> Result<(), Diagnostic> {
        let folder = self.folder.join("students").join(&record.submission);
        write(&folder.join("feedback.txt"), &feedback::text(class, record))?;
        write(&folder.join("feedback.html"), &feedback::html(class, record))?;
        write(&record_path(&self.folder, &record.submission), &json(record))
    }

    /// Writes what is about the whole class.
    pub fn finish(&self, class: &Class, records: &[Record]) -> Result<(), Diagnostic> {
        write(&self.folder.join("grades.csv"), &gradebook::grades(class, records))?;
        write(&self.folder.join("class.html"), &overview::html(class, records))?;
        write(&self.folder.join("class.json"), &json(class))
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

/// Leaves alone a file that is right already.
fn write(path: &Path, text: &str) -> Result<(), Diagnostic> {
    if path.is_file() && fs::read(path).is_ok_and(|old| old == text.as_bytes()) {
        return Ok(());
    }
    files::write(path, text)
}

fn read<T: DeserializeOwned>(path: &Path) -> Result<T, Diagnostic> {
    formats::read_json(path, formats::CLASS, "this", "a result of `grade`")
        .map(|file: Versioned<T>| file.data)
}
