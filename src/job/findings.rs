//! What `run` and `fuzz` do with their failures: diagnose, shrink and save them.

use std::num::NonZeroUsize;
use std::path::Path;

use super::Summary;
use crate::diagnose::{Diagnoser, Finding, Reduced, RunLog};
use crate::files::Diagnostic;
use crate::harness::Harness;
use crate::process::Error;
use crate::suite::SuiteAppender;
use crate::text::count;

pub struct Findings {
    /// Where they are to be saved, if anywhere.
    suite: Option<SuiteAppender>,
    reduced: Vec<Reduced>,
}

impl Findings {
    /// Fails now if saving to `suite` would fail later.
    pub fn open(suite: Option<&Path>) -> Result<Findings, Diagnostic> {
        Ok(Findings { suite: suite.map(SuiteAppender::open).transpose()?, reduced: Vec::new() })
    }

    /// Adds the diagnosis of `log` to `summary`. If there is someone to tell of `shrinking`, it
    /// shrinks the failures too. An interruption leaves the summary with what there is so far.
    pub(super) fn explain(
        &mut self,
        harness: &Harness,
        log: &RunLog,
        interpreter: Option<&str>,
        shrinking: Option<&dyn Fn(&str)>,
        jobs: NonZeroUsize,
        summary: &mut Summary,
    ) -> Result<(), Error> {
        let name = |finding| Finding { interpreter: interpreter.map(str::to_owned), ..finding };
        let mut diagnosis = None;
        let reduced = Diagnoser::new(harness, log, jobs).and_then(|mut diagnoser| {
            diagnosis = diagnoser.diagnose()?.map(|it| it.finding);
            if let Some(shard) = summary.shard.as_mut().filter(|_| !harness.options().strong) {
                shard.fits.push(diagnoser.fits(interpreter)?);
            }
            let Some(notify) = shrinking.filter(|_| !log.is_clean()) else { return Ok(Vec::new()) };
            notify("shrinking the failures");
            diagnoser.reduce()
        });
        let reduced = if let Err(Error::Interrupted) = reduced { Vec::new() } else { reduced? };
        let findings = || reduced.iter().map(|reduced| &reduced.finding);
        if let Some(diagnosis) = diagnosis {
            // A shrunk run is a better example than any that was given.
            let shrunk = findings()
                .find(|it| it.faults.iter().any(|fault| diagnosis.faults.contains(fault)));
            let example = shrunk.unwrap_or(&diagnosis).example.clone();
            summary.diagnosis.push(name(Finding { example, ..diagnosis }));
        }
        summary.findings.extend(findings().cloned().map(name));
        self.reduced.extend(reduced);
        Ok(())
    }

    pub fn save(self, notify: &dyn Fn(&str)) -> Result<(), Diagnostic> {
        let Some(suite) = self.suite.filter(|_| !self.reduced.is_empty()) else { return Ok(()) };
        let added = suite.add(self.reduced.iter().map(|it| (&it.run, it.description.as_str())))?;
        notify(&format!("added {} to {}", count(added, "new case"), suite.path().display()));
        Ok(())
    }
}
