//! What golden files mean to a job: the traces to judge by, or only something to warn of.

use std::collections::{BTreeMap, HashMap, HashSet};
use std::mem;
use std::num::NonZeroUsize;
use std::path::Path;

use super::{Error, Settings};
use crate::files::Diagnostic;
use crate::golden::{Block, Drift, Store};
use crate::lang::SemanticsBlock;
use crate::parallel::in_parallel;
use crate::suite::{Run, Suite};
use crate::text::count;
use crate::trace::Trace;

/// So many stored traces are in memory at a time.
const COMPARED_AT_ONCE: usize = 1_000;

/// Where the expected traces come from.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
pub enum Against {
    #[default]
    Reference,
    Golden,
}

pub struct Goldens {
    against: Against,
    /// The stored traces that are neither stale nor the reference's, by the id of the run. Where
    /// the two agree, the reference's serves better: it knows its delays and its source lines.
    disagreeing: BTreeMap<String, Trace>,
}

impl Goldens {
    /// Reads the traces of the runs that are `chosen`. Only `--against golden` needs them to be there.
    pub fn load(
        settings: &Settings,
        suites: &[Suite],
        chosen: &HashSet<&str>,
    ) -> Result<Goldens, Error> {
        let (store, is_binding) =
            (Store::new(settings.golden), settings.against == Against::Golden);
        let mut disagreeing = BTreeMap::new();
        for suite in suites {
            let runs = Vec::from_iter(suite.runs.iter().filter(|run| chosen.contains(&*run.id)));
            let path = store.path_of(suite);
            match compare(&path, &runs, settings.jobs) {
                Ok(Comparison { first_unusable: Some((run, drift)), .. }) if is_binding => {
                    let error = Diagnostic::about(
                        &path,
                        format!("the golden trace of {} is {drift}", run.id),
                    );
                    return Err(error.help("run `whilecheck golden update`").into());
                }
                Ok(comparison) => disagreeing.extend(comparison.disagreeing),
                Err(error) if is_binding => return Err(error.into()),
                Err(error) => (settings.notify)(&format!("{} is ignored: {error}", path.display())),
            }
        }
        Ok(Goldens { against: settings.against, disagreeing })
    }

    /// The trace to judge `run` by in place of the reference's.
    pub fn overriding(&self, run: &Run) -> Option<&Trace> {
        self.disagreeing.get(&run.id).filter(|_| self.against == Against::Golden)
    }

    pub fn warning(&self) -> Option<String> {
        let first = self.disagreeing.keys().next()?;
        let used = if self.against == Against::Golden { "golden traces" } else { "reference" };
        Some(format!(
            "the golden files disagree with the reference on {}, such as {first}; the verdicts \
                 follow the {used}, and `whilecheck golden check` shows the differences",
            count(self.disagreeing.len(), "run")
        ))
    }
}

/// How a golden file stands to some runs.
#[derive(Default)]
struct Comparison<'a> {
    disagreeing: Vec<(String, Trace)>,
    first_unusable: Option<(&'a Run, Drift)>,
}

/// Holds the file at `path` against the reference, and keeps only the traces that differ.
fn compare<'a>(
    path: &Path,
    runs: &[&'a Run],
    jobs: NonZeroUsize,
) -> Result<Comparison<'a>, Diagnostic> {
    let mut comparison = Comparison::default();
    if runs.is_empty() {
        return Ok(comparison);
    }
    let places: HashMap<_, _> = runs.iter().enumerate().map(|(at, run)| (&*run.id, at)).collect();
    let (mut drifts, mut batch) = (vec![Some(Drift::Missing); runs.len()], Vec::new());
    let drift = |(at, block): &(usize, Block)| match block.is_current(runs[*at]) {
        true if block.agrees_with(&runs[*at].trace(SemanticsBlock::default()), false) => None,
        true => Some(Drift::Changed),
        false => Some(Drift::Stale),
    };
    let mut settle = |batch: Vec<(usize, Block)>| {
        let found =
            in_parallel(&batch, jobs, drift).unwrap_or_else(|_| batch.iter().map(drift).collect());
        for ((at, block), drift) in batch.into_iter().zip(found) {
            if drift == Some(Drift::Changed) {
                comparison.disagreeing.push((runs[at].id.clone(), block.trace));
            }
            drifts[at] = drift.filter(|it| *it != Drift::Changed);
        }
    };
    Store::scan(path, |id, block| {
        batch.extend(places.get(id).map(|&at| (at, block)));
        if batch.len() == COMPARED_AT_ONCE {
            settle(mem::take(&mut batch));
        }
    })?;
    settle(batch);
    comparison.first_unusable =
        runs.iter().zip(drifts).find_map(|(run, drift)| Some((*run, drift?)));
    Ok(comparison)
}
