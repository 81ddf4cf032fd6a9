//! What golden files mean to a job: the traces to judge by, or only something to warn of.

use std::collections::{BTreeMap, HashSet};
use std::sync::{Mutex, PoisonError};

use super::{Against, JudgingFlags};
use crate::cli::Error;
use crate::cli::outcome::notice;
use crate::files::Diagnostic;
use crate::golden::{Block, Plan, Store};
use crate::lang::SemanticsBlock;
use crate::suite::{Run, Suite};
use crate::text::count;
use crate::trace::Trace;

pub struct Goldens {
    against: Against,
    /// The stored traces that are not stale, by the id of the run.
    stored: BTreeMap<String, Block>,
    /// The runs whose stored trace has turned out not to be the reference's.
    disagreeing: Mutex<HashSet<String>>,
}

impl Goldens {
    /// Reads the traces of the runs with `ids`. Only `--against golden` needs them to be there.
    pub fn load(
        flags: &JudgingFlags,
        suites: &[Suite],
        ids: &HashSet<&str>,
    ) -> Result<Goldens, Error> {
        let (store, is_binding) = (Store::new(&flags.golden), flags.against == Against::Golden);
        let mut stored = BTreeMap::new();
        for suite in
            suites.iter().filter(|suite| suite.runs.iter().any(|run| ids.contains(&*run.id)))
        {
            let mut plan = match Plan::for_suite(&store, suite) {
                Ok(plan) => plan,
                Err(error) if is_binding => return Err(error.into()),
                Err(error) => {
                    notice(&format!("{} is ignored: {error}", store.path_of(suite).display()));
                    continue;
                }
            };
            for run in suite.runs.iter().filter(|run| ids.contains(&*run.id)) {
                match plan.take_current(run) {
                    Ok(block) => drop(stored.insert(run.id.clone(), block)),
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
        }
        Ok(Goldens { against: flags.against, stored, disagreeing: Mutex::default() })
    }

    /// The trace to judge `run` by in place of the reference's. Where the two agree, the
    /// reference's serves better: it knows its delays and its source lines.
    pub fn overriding(&self, run: &Run) -> Option<&Trace> {
        let block = self.stored.get(&run.id)?;
        if block.agrees_with(&run.trace(SemanticsBlock::default()), false) {
            return None;
        }
        self.disagreeing.lock().unwrap_or_else(PoisonError::into_inner).insert(run.id.clone());
        (self.against == Against::Golden).then_some(&block.trace)
    }

    pub fn warn(self) {
        let disagreeing = self.disagreeing.into_inner().unwrap_or_else(PoisonError::into_inner);
        if let Some(first) = disagreeing.iter().min() {
            let used = if self.against == Against::Golden { "golden traces" } else { "reference" };
            notice(&format!(
                "the golden files disagree with the reference on {}, such as {first}; the verdicts \
                 follow the {used}, and `whilecheck golden check` shows the differences",
                count(disagreeing.len(), "run")
            ));
        }
    }
}
