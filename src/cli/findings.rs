//! What `run` and `fuzz` do with their failures: diagnose, shrink and save them.

use std::num::NonZeroUsize;

use super::Error;
use super::outcome::notice;
use crate::diagnose::{Diagnoser, Finding, Reduced, RunLog};
use crate::harness::Harness;
use crate::job::Summary;
use crate::process;
use crate::suite::SuiteAppender;
use crate::text::count;

/// Adds the diagnosis of `book` to `summary`, and with `shrinks` its findings, which are returned.
/// An interruption leaves the summary with what there is so far.
pub fn explain(
    harness: &Harness,
    book: &RunLog,
    interpreter: Option<&str>,
    shrinks: bool,
    jobs: NonZeroUsize,
    summary: &mut Summary,
) -> Result<Vec<Reduced>, Error> {
    let name =
        |finding: Finding| Finding { interpreter: interpreter.map(str::to_owned), ..finding };
    let mut explain = || {
        let hearing = Diagnoser::new(harness, book, jobs)?;
        summary.diagnosis.extend(hearing.diagnose()?.map(name));
        if !shrinks || book.is_clean() {
            return Ok(Vec::new());
        }
        notice("shrinking the failures");
        let reduced = hearing.reduce()?;
        summary.findings.extend(reduced.iter().map(|reduced| name(reduced.finding.clone())));
        // A shrunk run is a better example than any that was given.
        for diagnosis in summary
            .diagnosis
            .iter_mut()
            .filter(|diagnosis| diagnosis.interpreter.as_deref() == interpreter)
        {
            let is_of_it = |reduced: &&Reduced| {
                reduced.finding.faults.iter().any(|fault| diagnosis.faults.contains(fault))
            };
            reduced
                .iter()
                .find(is_of_it)
                .into_iter()
                .for_each(|reduced| diagnosis.example = reduced.finding.example.clone());
        }
        Ok(reduced)
    };
    match explain() {
        Err(process::Error::Interrupted) => Ok(Vec::new()),
        other => Ok(other?),
    }
}

pub fn save(appender: Option<SuiteAppender>, reduced: &[Reduced]) -> Result<(), Error> {
    let Some(appender) = appender.filter(|_| !reduced.is_empty()) else { return Ok(()) };
    let path = appender.path().display().to_string();
    let added =
        appender.add(reduced.iter().map(|reduced| (&reduced.run, reduced.description.as_str())))?;
    notice(&format!("added {} to {path}", count(added, "new case")));
    Ok(())
}
