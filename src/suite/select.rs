//! Choosing some of the runs.

use std::collections::BTreeSet;

use super::{Run, Suite};
use crate::files::Diagnostic;
use crate::text::join;

/// Which runs to keep. A run must satisfy each list that is not empty, by any one of its entries.
#[derive(Debug, Default)]
pub struct Selection {
    /// Text that the id contains.
    pub filters: Vec<String>,
    /// Whole ids.
    pub ids: Vec<String>,
    pub tags: Vec<String>,
}

type Test = fn(&Run, &String) -> bool;

/// Adds advice to the error for an entry that matches none of the runs.
type Help = fn(Diagnostic, &str, &[&Run]) -> Diagnostic;

fn suggest_an_id(error: Diagnostic, entry: &str, runs: &[&Run]) -> Diagnostic {
    error.suggest(entry, runs.iter().flat_map(|run| run.id.split('/').chain([run.id.as_str()])))
}

fn suggest_a_whole_id(error: Diagnostic, entry: &str, runs: &[&Run]) -> Diagnostic {
    match runs.iter().any(|run| run.id.contains(entry)) {
        true => {
            error.help(format!("it takes a whole id. For a part of one, use --filter `{entry}`"))
        }
        false => error.suggest(entry, runs.iter().map(|run| run.id.as_str())),
    }
}

fn list_the_tags(error: Diagnostic, _: &str, runs: &[&Run]) -> Diagnostic {
    let tags: BTreeSet<_> = runs.iter().flat_map(|run| &run.case.tags).collect();
    error.maybe_help((!tags.is_empty()).then(|| format!("the tags are {}", join(tags, ", "))))
}

impl Selection {
    fn criteria(&self) -> [(&str, &[String], Test, Help); 3] {
        [
            ("--filter", &self.filters, |run, text| run.id.contains(text), suggest_an_id),
            ("--only", &self.ids, |run, id| run.id == *id, suggest_a_whole_id),
            ("--tag", &self.tags, |run, tag| run.case.tags.contains(tag), list_the_tags),
        ]
    }

    pub fn keeps(&self, run: &Run) -> bool {
        self.criteria().iter().all(|(_, entries, test, _)| {
            entries.is_empty() || entries.iter().any(|entry| test(run, entry))
        })
    }

    /// Refuses a selection that keeps nothing. An entry that matches no run is refused even beside
    /// others that do: a mistyped filter must never look like a success.
    pub fn check(&self, suites: &[Suite]) -> Result<(), Diagnostic> {
        let all = || suites.iter().flat_map(|suite| &suite.runs);
        for (flag, entries, test, help) in self.criteria() {
            if let Some(entry) = entries.iter().find(|entry| !all().any(|run| test(run, entry))) {
                let error = Diagnostic::new(format!("no run matches {flag} `{entry}`"));
                return Err(help(error, entry, &all().collect::<Vec<_>>()));
            }
        }
        match (all().any(|run| self.keeps(run)), all().next()) {
            (true, _) => Ok(()),
            (false, None) => Err(Diagnostic::new("the suites have no cases")),
            (false, Some(_)) => Err(Diagnostic::new("no run matches all the filters at once")),
        }
    }

    /// The chosen runs, in order. There is at least one.
    pub fn apply<'a>(&self, suites: &'a [Suite]) -> Result<Vec<&'a Run>, Diagnostic> {
        self.check(suites)?;
        Ok(suites.iter().flat_map(|suite| &suite.runs).filter(|run| self.keeps(run)).collect())
    }
}
