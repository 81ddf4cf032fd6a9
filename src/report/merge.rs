//! Reading JSON reports back, and joining the shards of one job.

use crate::diagnose::diagnose_together;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use super::wire::Report;
use crate::files::{Diagnostic, formats};
use crate::harness::RunResult;
use crate::job::{ShardInfo, Summary};
use crate::suite::Shard;

/// The results of the reports at `paths` in the order of one whole run, and the summary that they
/// are to be added to. The reports must be all the shards of one job, or a single whole one.
pub fn merge(paths: &[PathBuf]) -> Result<(Vec<RunResult>, Summary), Diagnostic> {
    let reports = paths.iter().map(|path| Ok((path.as_path(), read(path)?)));
    let mut reports = reports.collect::<Result<Vec<_>, Diagnostic>>()?;
    if let Some((_, whole)) = reports.pop_if(|(_, it)| paths.len() == 1 && it.shard.is_none()) {
        let planned = whole.runs.len().saturating_add(whole.summary.not_run);
        let mut summary = Summary::new(planned, whole.summary.obsolete, None);
        (summary.diagnosis, summary.findings) = (whole.diagnosis, whole.findings);
        return Ok((whole.runs, summary));
    }
    check_shards(&reports)?;

    let (mut runs, mut obsolete, mut fits) = (BTreeMap::new(), Vec::new(), Vec::new());
    for (path, report) in reports {
        let (positions, own) =
            report.shard.map(|part| (part.positions, part.fits)).unwrap_or_default();
        fits.push(own);
        let expected = runs.len() + positions.len();
        runs.extend(positions.into_iter().zip(report.runs));
        if runs.len() != expected {
            return Err(Diagnostic::about(path, "its runs are not those that its shard was given"));
        }
        obsolete = report.summary.obsolete;
    }
    let (mut summary, runs) =
        (Summary::new(runs.len(), obsolete, None), Vec::from_iter(runs.into_values()));
    // A shard that was interrupted as it diagnosed, or that version 0.1.0 wrote, has no part to add.
    let interpreters = fits.iter().map(Vec::len).min().unwrap_or(0);
    let diagnose =
        |at: usize| diagnose_together(&Vec::from_iter(fits.iter().map(|own| &own[at])), &runs);
    summary.diagnosis = (0..interpreters).filter_map(diagnose).collect();
    Ok((runs, summary))
}

fn check_shards(reports: &[(&Path, Report)]) -> Result<(), Diagnostic> {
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
                let other = other_path.display();
                return refuse(format!(
                    "this shard does not match {other}: they differ in their {what}"
                ));
            }
        }
        if report.summary.not_run > 0 {
            return refuse(format!(
                "shard {index}/{count} is partial: it stopped early, and must be run again"
            ));
        }
        if let Some((twin, _)) = parts.insert(index, (path, part)) {
            let twin = twin.display();
            return refuse(format!("shard {index}/{count} is given twice: it is also in {twin}"));
        }
    }
    let count = parts.values().next().map_or(0, |(_, part)| part.count);
    Shard::check_all_given(count, |index| parts.contains_key(&index))
}

fn read(path: &Path) -> Result<Report, Diagnostic> {
    formats::read_json(path, formats::REPORT, "this report", "a whole JSON report")
}
