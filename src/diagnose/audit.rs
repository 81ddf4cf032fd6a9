//! How strong a suite is: the fault models that it catches, and the branches that it never takes.

use std::collections::HashSet;
use std::num::NonZeroUsize;
use std::sync::Arc;

use super::diagnoser::Prepared;
use super::reduce::shrink;
use super::{Reproducer, model_harness, random_run};
use crate::faults::{self, Fault, Model, StepBudget, branches_taken};
use crate::lang::{Expr, SemanticsBlock, StmtKind};
use crate::parallel::in_parallel;
use crate::process::Error;
use crate::suite::Run;

/// How many random runs are tried for an example of a fault that the library does not show.
const RANDOM_RUNS: u64 = 500;

pub enum Catch {
    /// The id of the first run that fails the model.
    By(String),
    /// No run does. This one would, if any was found.
    Missed(Option<Run>),
    /// Under the suite's semantics, it is no fault at all.
    Unobservable,
}

pub struct Audit {
    pub faults: Vec<(&'static str, &'static Fault, Catch)>,
    pub unreached: Vec<Unreached>,
}

/// A way out of a guard that no script of its case takes.
pub struct Unreached {
    /// The case's first run.
    pub run: Run,
    /// `if` or `while`, with the guard.
    pub statement: String,
    pub branch: &'static str,
}

/// Audits `runs`. The cases that it suggests are made from those of `library`.
pub fn audit(
    runs: &[Run],
    library: &[Run],
    declared: SemanticsBlock,
    jobs: NonZeroUsize,
) -> Result<Audit, Error> {
    // A suggestion has to work where it will be put.
    let binding = runs.first().map(|run| run.case.semantics).unwrap_or_default().or(declared);
    let (harness, library_harness) =
        (model_harness(Vec::new(), declared), model_harness(Vec::new(), binding));
    let mut by_size: Vec<_> = library.iter().collect();
    by_size.sort_by_cached_key(|run| Reproducer::of(run).size());
    let own = in_parallel(runs, jobs, |run| Prepared::new(&harness, run.clone()))?;
    let others =
        in_parallel(&by_size, jobs, |run| Prepared::new(&library_harness, (*run).clone()))?;

    let mut semantics: Vec<_> =
        runs.iter().map(|run| run.case.semantics.or(declared).resolve()).collect();
    semantics.dedup();
    let all: Vec<_> = faults::topics()
        .flat_map(|(topic, faults)| faults.iter().map(move |fault| (topic, fault)))
        .collect();
    let faults = in_parallel(&all, jobs, |&(topic, fault)| {
        let model = Model::new(vec![fault]);
        let first_failure =
            |runs: &[Option<Prepared>]| runs.iter().flatten().find_map(|it| it.failure(&model));
        let catch = match first_failure(&own) {
            Some((run, _)) => Catch::By(run.id),
            None if semantics.iter().all(|&it| fault.is_unobservable(it)) => Catch::Unobservable,
            None => {
                let random =
                    (0..RANDOM_RUNS).map(|index| random_run(library_harness.interface(), 0, index));
                let mut random = random.filter_map(|run| Prepared::new(&library_harness, run));
                let failure =
                    first_failure(&others).or_else(|| random.find_map(|it| it.failure(&model)));
                Catch::Missed(
                    failure.map(|it| shrink(&model_harness(vec![fault], binding), it, None).0),
                )
            }
        };
        (topic, fault, catch)
    })?;

    let cases: Vec<_> = runs.chunk_by(|a, b| Arc::ptr_eq(&a.case, &b.case)).collect();
    let unreached = in_parallel(&cases, jobs, |runs| unreached(runs, declared))?;
    Ok(Audit { faults, unreached: unreached.into_iter().flatten().collect() })
}

/// A guard that is a constant goes only one way on purpose, and so does not count.
fn unreached(runs: &[Run], declared: SemanticsBlock) -> Vec<Unreached> {
    let taken = |run: &Run| {
        let events = run.case.limits.max_events;
        let budget = StepBudget { events, ..StepBudget::for_trace(&run.trace(declared)) };
        branches_taken(&run.standalone(), &run.script, &run.case.arithmetic(declared), budget)
    };
    let taken: HashSet<_> = runs.iter().flat_map(taken).collect();
    let mut found = Vec::new();
    runs[0].case.program().walk(&mut |stmt| {
        let (keyword, guard, ways) = match &stmt.kind {
            StmtKind::If(guard, ..) => {
                ("if", guard, &[(true, "`then` branch"), (false, "`else` branch")][..])
            }
            StmtKind::While(guard, _) => ("while", guard, &[(true, "body")][..]),
            _ => return,
        };
        let mut varies = false;
        guard.walk(&mut |part| varies |= matches!(part, Expr::Var(_)));
        let is_missed = |(way, _): &&(bool, _)| {
            varies && stmt.site.is_some_and(|site| !taken.contains(&(site, *way)))
        };
        found.extend(ways.iter().filter(is_missed).map(|(_, branch)| Unreached {
            run: runs[0].clone(),
            statement: format!("{keyword} {guard}"),
            branch,
        }));
    });
    found
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::files::{Source, yaml};
    use crate::suite;

    #[test]
    fn no_built_in_run_shows_a_fault_that_is_called_unobservable() {
        let suites = suite::built_in(|part| part.edition == 1 || part.name == "rewrites").unwrap();
        for block in [
            "bits: 32",
            "{bits: 32, overflow: wrap}",
            "{division: floor, unassigned: undefined}",
            "negatives: undefined",
        ] {
            let declared: SemanticsBlock = yaml::read(&Source::new("semantics", block)).unwrap();
            let harness = model_harness(Vec::new(), declared);
            let open = suites.iter().flat_map(|it| &it.runs).filter(|run| {
                run.case.semantics == SemanticsBlock::OPEN
                    && !run.case.tags.contains(&"long".to_owned())
            });
            let runs: Vec<_> =
                open.filter_map(|run| Prepared::new(&harness, run.clone())).collect();
            let hidden: Vec<_> =
                faults::all().filter(|it| it.is_unobservable(declared.resolve())).collect();
            assert!(hidden.len() > 3, "{block}");
            for fault in hidden {
                let model = Model::new(vec![fault]);
                let caught = runs.iter().find_map(|it| it.predict(&model)).map(|result| result.id);
                assert_eq!(caught, None, "{} under {block}", fault.name);
            }
        }
    }
}
