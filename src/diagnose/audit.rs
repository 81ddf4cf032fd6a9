//! How strong a suite is: the fault models that it catches, and the branches that it never takes.

use std::collections::HashSet;
use std::num::NonZeroUsize;
use std::sync::Arc;

use super::diagnoser::Prepared;
use super::reduce::shrink;
use super::{Reproducer, model_harness};
use crate::faults::{self, Fault, Model, StepBudget, branches_taken};
use crate::lang::{Expr, SemanticsBlock, StmtKind};
use crate::parallel::in_parallel;
use crate::process::Error;
use crate::suite::Run;

pub enum Catch {
    /// The id of the first run that fails the model.
    By(String),
    /// No run does, and this one would.
    Missed(Run),
    /// Under the suite's semantics, no run that we know of could.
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
    let own = in_parallel(runs, jobs, |run| Prepared::new(&harness, run))?;
    let others = in_parallel(&by_size, jobs, |run| Prepared::new(&library_harness, run))?;

    let all: Vec<_> = faults::topics()
        .flat_map(|(topic, faults)| faults.iter().map(move |fault| (topic, fault)))
        .collect();
    let faults = in_parallel(&all, jobs, |&(topic, fault)| {
        let model = Model::new(vec![fault]);
        let first_failure = |runs: &[Option<Prepared>]| {
            runs.iter()
                .flatten()
                .find_map(|it| it.predict(&model).map(|result| (it.run.clone(), result)))
        };
        let catch = match first_failure(&own) {
            Some((run, _)) => Catch::By(run.id),
            None => first_failure(&others).map_or(Catch::Unobservable, |failure| {
                Catch::Missed(shrink(&model_harness(vec![fault], binding), failure, None).0)
            }),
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
    runs[0].case.program.walk(&mut |stmt| {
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
