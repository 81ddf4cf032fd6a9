//! Choosing some of the runs.

use std::collections::BTreeSet;

use super::{Run, Suite};
use crate::files::Diagnostic;
use crate::text::{closest, join};

/// Which runs to keep. A run must satisfy each list that is not empty, by any one of its entries.
#[derive(Debug, Default)]
pub struct Selection {
    /// Text that the id contains.
    pub filters: Vec<String>,
    /// Whole ids.
    pub ids: Vec<String>,
    pub tags: Vec<String>,
}

impl Selection {
    /// The chosen runs, in order.
    ///
    /// An entry that matches no run is an error, even beside others that do: a mistyped filter
    /// must never look like a success.
    pub fn apply(&self, suites: &[Suite]) -> Result<Vec<Run>, Diagnostic> {
        type Test = fn(&Run, &String) -> bool;
        let criteria: [(&str, &[String], Test); 3] = [
            ("--filter", &self.filters, |run, text| run.id.contains(text)),
            ("--only", &self.ids, |run, id| run.id == *id),
            ("--tag", &self.tags, |run, tag| run.case.tags.contains(tag)),
        ];
        let all = || suites.iter().flat_map(|suite| &suite.runs);

        for (flag, entries, test) in criteria {
            if let Some(entry) = entries.iter().find(|entry| !all().any(|run| test(run, entry))) {
                let tags: BTreeSet<_> = all().flat_map(|run| &run.case.tags).collect();
                let ids = all().flat_map(|run| run.id.split('/').chain([run.id.as_str()]));
                let help = match flag {
                    "--tag" => {
                        (!tags.is_empty()).then(|| format!("the tags are {}", join(tags, ", ")))
                    }
                    _ => closest(entry, ids).map(|meant| format!("did you mean `{meant}`?")),
                };
                return Err(
                    Diagnostic::new(format!("no run matches {flag} `{entry}`")).maybe_help(help)
                );
            }
        }
        let chosen = |run: &&Run| {
            criteria.iter().all(|(_, entries, test)| {
                entries.is_empty() || entries.iter().any(|entry| test(run, entry))
            })
        };
        let runs: Vec<_> = all().filter(chosen).cloned().collect();
        match (runs.is_empty(), all().next()) {
            (false, _) => Ok(runs),
            (true, None) => Err(Diagnostic::new("the suites have no cases")),
            (true, Some(_)) => Err(Diagnostic::new("no run matches all the filters at once")),
        }
    }
}
