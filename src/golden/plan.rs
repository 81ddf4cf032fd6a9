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
    accepted: Vec<Change>,
}

impl Plan {
    pub fn for_suite(store: &Store, suite: &Suite) -> Result<Plan, Diagnostic> {
        let path = store.path_of(suite);
        let blocks = Store::read(&path)?.unwrap_or_default().blocks;
        Ok(Plan {
            path,
            file: GoldenFile { root: suite.mirror.root.clone(), blocks },
            accepted: Vec::new(),
        })
    }

    pub fn for_orphan((path, file): (PathBuf, GoldenFile)) -> Plan {
        Plan { path, file, accepted: Vec::new() }
    }

    /// The stored trace of `run`, if there is one and its case has not changed since.
    fn current(&self, run: &Run) -> Result<&Block, Drift> {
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
        self.accepted.push(change);
    }

    /// Applies the accepted changes to the file as it is now, and removes it if that leaves nothing.
    ///
    /// A review may have been open for hours. What someone else has stored meanwhile is kept, even
    /// for a run that was accepted here too: nobody has seen that diff.
    pub fn save(self) -> Result<(), Diagnostic> {
        let Plan { path, file: GoldenFile { root, .. }, accepted } = self;
        if accepted.is_empty() {
            return Ok(());
        }
        let _lock = files::lock(&path);
        let (mut blocks, mut clashes) =
            (Store::read(&path)?.unwrap_or_default().blocks, Vec::new());
        for Change { id, old, new, .. } in accepted {
            if ![old.as_ref(), new.as_ref()].contains(&blocks.get(&id)) {
                clashes.push(id);
            } else if let Some(block) = new {
                blocks.insert(id, block);
            } else {
                blocks.remove(&id);
            }
        }
        if !blocks.is_empty() {
            files::write(&path, GoldenFile { root, blocks }.to_string())?;
        } else if path.exists() {
            fs::remove_file(&path).map_err(|error| Diagnostic::io("remove", &path, &error))?;
        }
        if clashes.is_empty() {
            return Ok(());
        }
        let why = format!(
            "another command has changed {} meanwhile, and its version was kept",
            clashes.join(", ")
        );
        Err(Diagnostic::about(&path, why).help("run this command again to see the new difference"))
    }
}
