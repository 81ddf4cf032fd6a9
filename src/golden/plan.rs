//! How one golden file differs from what it should hold, and the one place that writes it.

use std::collections::HashSet;
use std::path::PathBuf;
use std::{fmt, fs};

use super::format::{Block, GoldenFile};
use super::store::Store;
use crate::files;
use crate::files::Diagnostic;
use crate::suite::{Run, Suite};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Drift {
    /// The case is the same, and its trace is not.
    Changed,
    Missing,
    /// The run no longer exists.
    Orphaned,
    /// The case is not what it was when the trace was stored.
    Stale,
}

impl fmt::Display for Drift {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Drift::Changed => "changed",
            Drift::Stale => "stale",
            Drift::Missing => "missing",
            Drift::Orphaned => "orphaned",
        })
    }
}

pub struct Change {
    pub id: String,
    pub drift: Drift,
    pub old: Option<Block>,
    pub new: Option<Block>,
}

/// A golden file, and the changes to it that have been accepted so far.
pub struct Plan {
    pub path: PathBuf,
    file: GoldenFile,
    is_edited: bool,
}

impl Plan {
    pub fn for_suite(store: &Store, suite: &Suite) -> Result<Plan, Diagnostic> {
        let path = store.path_of(suite);
        let blocks = Store::read(&path)?.unwrap_or_default().blocks;
        Ok(Plan {
            path,
            file: GoldenFile { root: suite.mirror.root.clone(), blocks },
            is_edited: false,
        })
    }

    pub fn for_orphan((path, file): (PathBuf, GoldenFile)) -> Plan {
        Plan { path, file, is_edited: false }
    }

    /// The stored trace of `run`, if there is one and its case has not changed since.
    pub fn current(&self, run: &Run) -> Result<&Block, Drift> {
        let block = self.file.blocks.get(&run.id).ok_or(Drift::Missing)?;
        if block.is_current(run) { Ok(block) } else { Err(Drift::Stale) }
    }

    /// What it would take to store `fresh` for `run`, if anything.
    pub fn compare(&self, run: &Run, fresh: Block) -> Option<Change> {
        let drift = match self.current(run) {
            Ok(stored) if stored.agrees_with(&fresh.trace, fresh.origin.is_some()) => return None,
            Ok(_) => Drift::Changed,
            Err(drift) => drift,
        };
        Some(Change {
            id: run.id.clone(),
            drift,
            old: self.file.blocks.get(&run.id).cloned(),
            new: Some(fresh),
        })
    }

    /// The stored traces that belong to none of `runs`, which must be all that the suite has.
    pub fn orphans(&self, runs: &[Run]) -> Vec<Change> {
        let live: HashSet<_> = runs.iter().map(|run| &run.id).collect();
        let orphan = |(id, block): (&String, &Block)| Change {
            id: id.clone(),
            drift: Drift::Orphaned,
            old: Some(block.clone()),
            new: None,
        };
        self.file.blocks.iter().filter(|(id, _)| !live.contains(id)).map(orphan).collect()
    }

    pub fn accept(&mut self, change: Change) {
        self.is_edited = true;
        match change.new {
            Some(block) => self.file.blocks.insert(change.id, block),
            None => self.file.blocks.remove(&change.id),
        };
    }

    /// Writes the file if a change was accepted, or removes it if that left nothing in it.
    pub fn save(self) -> Result<(), Diagnostic> {
        match (self.is_edited, self.file.blocks.is_empty()) {
            (false, _) => Ok(()),
            (true, true) => fs::remove_file(&self.path)
                .map_err(|error| Diagnostic::io("remove", &self.path, &error)),
            (true, false) => files::write(&self.path, self.file.to_string()),
        }
    }
}
