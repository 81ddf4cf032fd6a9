//! What golden files mean to a job: the traces to judge by, or only something to warn of.

use std::collections::{BTreeMap, HashSet};

use super::{Error, Settings};
use crate::files::Diagnostic;
use crate::golden::{Block, Plan, Store};
use crate::lang::SemanticsBlock;
use crate::parallel::in_parallel;
use crate::suite::{Run, Suite};
use crate::text::count;
use crate::trace::Trace;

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
    /// Reads the traces of the runs with `ids`. Only `--against golden` needs them to be there.
    pub fn load(
        settings: &Settings,
        suites: &[Suite],
        ids: &HashSet<&str>,
    ) -> Result<Goldens, Error> {
        let (store, is_binding) =
            (Store::new(settings.golden), settings.against == Against::Golden);
        let mut disagreeing = BTreeMap::new();
        for suite in suites {
            let mut runs = suite.runs.iter().filter(|run| ids.contains(&*run.id)).peekable();
            if runs.peek().is_none() {
                continue;
            }
            let plan = match Plan::for_suite(&store, suite) {
                Ok(plan) => plan,
                Err(error) if is_binding => return Err(error.into()),
                Err(error) => {
                    (settings.notify)(&format!(
                        "{} is ignored: {error}",
                        store.path_of(suite).display()
                    ));
                    continue;
                }
            };
            let mut stored: Vec<(&Run, &Block)> = Vec::new();
            for run in runs {
                match plan.current(run) {
                    Ok(block) => stored.push((run, block)),
                    Err(drift) if is_binding => {
                        let error = Diagnostic::about(
                            &plan.path,
                            format!("the golden trace of {} is {drift}", run.id),
                        );
                        return Err(error.help("run `whilecheck golden update`").into());
                    }
                    Err(_) => {}
                }
            }
            let agreements = in_parallel(&stored, settings.jobs, |(run, block)| {
                block.agrees_with(&run.trace(SemanticsBlock::default()), false)
            })?;
            let others = stored.into_iter().zip(agreements).filter(|(_, agrees)| !agrees);
            disagreeing
                .extend(others.map(|((run, block), _)| (run.id.clone(), block.trace.clone())));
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
