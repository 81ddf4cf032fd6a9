//! Known failures: a file of the runs that are expected to fail, a label a line.

use std::collections::{BTreeSet, HashSet};
use std::path::Path;

use crate::files;
use crate::files::{Diagnostic, Source};
use crate::harness::{RunResult, Verdict};

const HEADER: &str =
    "# Runs that are known to fail, one a line. Remove a line when its run is fixed.";

#[derive(Default)]
pub struct KnownFailures {
    /// As they are in the file, comments and all.
    lines: Vec<String>,
    listed: BTreeSet<String>,
    /// What the runs performed so far have shown.
    failing: BTreeSet<String>,
    passing: HashSet<String>,
}

fn is_entry(line: &str) -> bool {
    !line.is_empty() && line != "#" && !line.starts_with("# ")
}

impl KnownFailures {
    pub fn read(path: &Path) -> Result<KnownFailures, Diagnostic> {
        let lines: Vec<_> =
            Source::read(path)?.text().lines().map(|line| line.trim().to_owned()).collect();
        let listed = lines.iter().filter(|line| is_entry(line)).cloned().collect();
        Ok(KnownFailures { lines, listed, ..KnownFailures::default() })
    }

    pub fn listed(&self) -> BTreeSet<String> {
        self.listed.clone()
    }

    /// The entries that name none of `labels`, which are those of every run that exists.
    pub fn obsolete(&self, labels: &HashSet<String>) -> Vec<String> {
        self.lines
            .iter()
            .filter(|line| is_entry(line) && !labels.contains(*line))
            .cloned()
            .collect()
    }

    /// Takes a result into account for [`KnownFailures::write`].
    pub fn learn(&mut self, result: &RunResult) {
        match result.verdict() {
            Verdict::Fail => self.failing.insert(result.label()),
            Verdict::Pass => {
                self.listed.contains(&result.label()) && self.passing.insert(result.label())
            }
            Verdict::Inconclusive | Verdict::Skip => false,
        };
    }

    /// The labels that the file would list now. An entry stays until its run passes or is gone.
    fn updated(&self, labels: &HashSet<String>) -> Vec<String> {
        let stays = |line: &&String| {
            !is_entry(line) || (labels.contains(*line) && !self.passing.contains(*line))
        };
        let new = self.failing.iter().filter(|label| !self.listed.contains(*label));
        let header = self.lines.is_empty().then(|| HEADER.to_owned());
        header.into_iter().chain(self.lines.iter().filter(stays).chain(new).cloned()).collect()
    }

    /// Writes [`KnownFailures::updated`] to `path`, and says how many runs it lists.
    pub fn write(self, path: &Path, labels: &HashSet<String>) -> Result<usize, Diagnostic> {
        // Another shard may have updated the file since it was read.
        let _lock = files::lock(path);
        let now =
            if path.is_file() { KnownFailures::read(path)? } else { KnownFailures::default() };
        let lines =
            KnownFailures { failing: self.failing, passing: self.passing, ..now }.updated(labels);
        let text: String = lines.iter().flat_map(|line| [line, "\n"]).collect();
        files::write(path, &text)?;
        Ok(lines.iter().filter(|line| is_entry(line)).count())
    }
}
