//! Reading JSON reports back, and joining the shards of one job.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use serde::Deserialize;
use serde::de::DeserializeOwned;

use super::json::VERSION;
use crate::files::{Diagnostic, Source};
use crate::harness::{Finding, RunResult, ShardInfo, Summary};
use crate::text::join;

#[derive(Deserialize)]
struct Versioned {
    version: u32,
}

#[derive(Deserialize)]
struct Stored {
    runs: Vec<RunResult>,
    summary: StoredSummary,
    shard: Option<ShardInfo>,
    #[serde(default)]
    diagnosis: Vec<Finding>,
    #[serde(default)]
    findings: Vec<Finding>,
}

/// What a summary holds beyond what its runs add up to.
#[derive(Deserialize)]
struct StoredSummary {
    #[serde(default)]
    not_run: usize,
    #[serde(default)]
    obsolete: Vec<String>,
}

/// The results of the reports at `paths` in the order of one whole run, and the summary that they
/// are to be added to. The reports must be all the shards of one job, or a single whole one.
pub fn merge(paths: &[PathBuf]) -> Result<(Vec<RunResult>, Summary), Diagnostic> {
    let mut reports = paths
        .iter()
        .map(|path| Ok((path.as_path(), read(path)?)))
        .collect::<Result<Vec<_>, Diagnostic>>()?;
    if let Some((_, whole)) =
        reports.pop_if(|(_, report)| paths.len() == 1 && report.shard.is_none())
    {
        let mut summary = Summary::new(
            whole.runs.len().saturating_add(whole.summary.not_run),
            whole.summary.obsolete,
            None,
        );
        (summary.diagnosis, summary.findings) = (whole.diagnosis, whole.findings);
        return Ok((whole.runs, summary));
    }
    check_shards(&reports)?;

    let (mut runs, mut obsolete) = (BTreeMap::new(), Vec::new());
    for (path, report) in reports {
        let positions = report.shard.map(|part| part.positions).unwrap_or_default();
        let expected = runs.len() + positions.len();
        runs.extend(positions.into_iter().zip(report.runs));
        if runs.len() != expected {
            return Err(Diagnostic::about(path, "its runs are not those that its shard was given"));
        }
        obsolete = report.summary.obsolete;
    }
    let summary = Summary::new(runs.len(), obsolete, None);
    Ok((runs.into_values().collect(), summary))
}

fn check_shards(reports: &[(&Path, Stored)]) -> Result<(), Diagnostic> {
    let mut parts: BTreeMap<u32, (&Path, &ShardInfo)> = BTreeMap::new();
    for (path, report) in reports {
        let refuse = |message: String| Err(Diagnostic::about(path, message));
        let Some(part) = &report.shard else {
            return refuse(
                "this is a whole run and not a shard, so it can only be given alone".to_owned(),
            );
        };
        let (index, count) = (part.index, part.count);
        if let Some((other_path, other)) = parts.values().next() {
            let mismatch = [
                (count != other.count, "number of shards"),
                (part.runs != other.runs, "suites or filters"),
                (part.settings != other.settings, "interpreter, flags or whilecheck version"),
            ];
            if let Some((_, what)) = mismatch.iter().find(|(differs, _)| *differs) {
                return refuse(format!(
                    "this shard does not match {}: they differ in their {what}",
                    other_path.display()
                ));
            }
        }
        if report.summary.not_run > 0 {
            return refuse(format!(
                "shard {index}/{count} is partial: it stopped early, and must be run again"
            ));
        }
        if let Some((twin, _)) = parts.insert(index, (path, part)) {
            return refuse(format!(
                "shard {index}/{count} is given twice: it is also in {}",
                twin.display()
            ));
        }
    }
    let count = parts.values().next().map_or(0, |(_, part)| part.count);
    let missing: Vec<_> = (1..=count).filter(|index| !parts.contains_key(index)).take(20).collect();
    if missing.is_empty() {
        return Ok(());
    }
    Err(Diagnostic::new(format!(
        "missing shards: {}",
        join(missing.iter().map(|index| format!("{index}/{count}")), ", ")
    )))
}

fn read(path: &Path) -> Result<Stored, Diagnostic> {
    let source = Source::read_up_to(path, u64::MAX)?;
    match parse::<Versioned>(&source)?.version {
        VERSION => parse(&source),
        version => Err(Diagnostic::about(
            path,
            format!(
                "this report has format version {version}, and this whilecheck reads up to {VERSION}"
            ),
        )),
    }
}

fn parse<T: DeserializeOwned>(source: &Source) -> Result<T, Diagnostic> {
    serde_json::from_str(source.text()).map_err(|error| {
        Diagnostic::about(source.path(), format!("this is not a whole JSON report: {error}"))
    })
}
