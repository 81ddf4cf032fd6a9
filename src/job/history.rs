//! Which runs failed when they were last performed, for `--rerun-failed`.
//!
//! It is kept for each working folder in the user's state folder, so that `run` leaves nothing in
//! a project. It is a convenience: if it cannot be kept, `--rerun-failed` performs every run.

use std::collections::BTreeSet;
use std::path::PathBuf;
use std::{env, fs, io};

use crate::files;
use crate::files::Fingerprint;
use crate::harness::{RunResult, Verdict};
use crate::text::join;

pub struct History {
    /// Only these can be cleared, so the labels of the other passes are not kept.
    earlier: BTreeSet<String>,
    failed: Vec<String>,
    cleared: Vec<String>,
}

fn path() -> Option<PathBuf> {
    let state = env::var_os("XDG_STATE_HOME").map(PathBuf::from).filter(|path| path.is_absolute());
    let state = state.or_else(|| Some(env::home_dir()?.join(".local/state")))?;
    let folder = Fingerprint::of(&env::current_dir().ok()?.to_string_lossy());
    Some(state.join(format!("whilecheck/failed-{folder}")))
}

impl History {
    /// The labels of the runs that failed last time.
    pub fn failed() -> BTreeSet<String> {
        let text = path().and_then(|path| fs::read_to_string(path).ok()).unwrap_or_default();
        text.lines().map(str::to_owned).collect()
    }

    pub fn open() -> History {
        History { earlier: History::failed(), failed: Vec::new(), cleared: Vec::new() }
    }

    pub fn learn(&mut self, result: &RunResult) {
        if result.verdict() == Verdict::Fail && !result.known {
            self.failed.push(result.label());
        } else {
            self.cleared.extend(self.earlier.take(&result.label()));
        }
    }

    /// Runs that were not performed this time keep what was known of them.
    pub fn save(&self) {
        let update = |path: PathBuf| -> io::Result<()> {
            // Shards that finish together must not lose each other's failures.
            let _lock = files::lock(&path);
            let mut failed = History::failed();
            self.cleared.iter().for_each(|label| _ = failed.remove(label));
            failed.extend(self.failed.iter().cloned());
            match failed.is_empty() {
                true => fs::remove_file(&path),
                false => files::write(&path, join(failed, "\n") + "\n").map_err(io::Error::other),
            }
        };
        let _ = path().filter(|path| !self.failed.is_empty() || path.exists()).map(update);
    }
}
