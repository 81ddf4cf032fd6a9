//! Finding every difference between the stored traces and fresh ones.

use std::ffi::OsString;
use std::ops::ControlFlow;
use std::path::Path;

use super::Args;
use crate::adapter::{Adapter, Order};
use crate::cli::Error;
use crate::cli::outcome::notice;
use crate::cli::repeat::quote;
use crate::files::Diagnostic;
use crate::golden::{Block, Change, Plan, Store};
use crate::harness::{Harness, Options};
use crate::lang::SemanticsBlock;
use crate::parallel::{in_order, in_parallel};
use crate::process::{Reaper, interrupt};
use crate::suite::{self, Found, Run};
use crate::text::join;

pub struct Survey {
    /// How many runs were compared.
    pub compared: usize,
    /// Each file that differs, with its changes.
    pub plans: Vec<(Plan, Vec<Change>)>,
}

/// Reads every file and computes every trace before anything is written.
pub fn survey(args: &Args) -> Result<Survey, Error> {
    let (store, jobs, found) =
        (Store::new(&args.golden), args.jobs.count(), suite::find(&args.suites)?);
    let suites = suite::distinct(in_parallel(&found, jobs, Found::read)?)?;
    store.check_distinct(&suites)?;
    let selection = args.selection.selection();
    selection.check(&suites)?;
    let _reaper = args.from.then(Reaper::open);
    let recorder = args.from.then(|| recorder(args)).transpose()?;
    let fresh = |run: &Run| -> Result<Block, Error> {
        let Some((harness, origin)) = &recorder else {
            return Ok(Block::new(run, &run.trace(SemanticsBlock::default()), None));
        };
        let trace = harness
            .record(run)?
            .map_err(|why| Diagnostic::new(format!("cannot record {}: {why}", run.id)))?;
        Ok(Block::new(run, &trace, Some(origin)))
    };

    let stored = in_parallel(&suites, jobs, |suite| Plan::for_suite(&store, suite))?;
    let stored = stored.into_iter().collect::<Result<Vec<_>, _>>()?;
    let runs: Vec<(usize, &Run)> = (suites.iter().enumerate())
        .flat_map(|(index, suite)| suite.runs.iter().map(move |run| (index, run)))
        .filter(|(_, run)| selection.keeps(run))
        .collect();
    // Handing over one small run costs as much as tracing it.
    let batches: Vec<_> = runs.chunks((runs.len() / jobs / 256).max(1)).collect();
    let compare = |batch: &&[(usize, &Run)]| {
        let change = |&(index, run): &(usize, &Run)| {
            Ok(stored[index].compare(run, fresh(run)?).map(|change| (index, change)))
        };
        match batch.iter().map(change).filter_map(Result::transpose).collect() {
            Ok(changes) => ControlFlow::Continue(Ok(changes)),
            Err(error) => ControlFlow::Break(Err(error)),
        }
    };
    let mut outcomes: Vec<Result<Vec<_>, Error>> = Vec::new();
    in_order(&batches, jobs, compare, |outcome| outcomes.push(outcome))?;

    let mut plans: Vec<_> = stored.into_iter().map(|plan| (plan, Vec::new())).collect();
    for outcome in outcomes {
        outcome?.into_iter().for_each(|(index, change)| plans[index].1.push(change));
    }
    for ((plan, changes), suite) in plans.iter_mut().zip(&suites) {
        changes.extend(plan.orphans(&suite.runs));
    }
    plans.retain(|(_, changes)| !changes.is_empty());
    for plan in store.orphans(&args.suites, &suites)?.into_iter().map(Plan::for_orphan) {
        let changes = plan.orphans(&[]);
        plans.push((plan, changes));
    }
    Ok(Survey { compared: runs.len(), plans })
}

/// The trusted interpreter, and how golden files name it.
fn recorder(args: &Args) -> Result<(Harness<'static>, String), Error> {
    interrupt::catch()?;
    let adapter = Adapter {
        protocol: args.protocol.unwrap_or_default(),
        ..Adapter::of_command(args.command.clone())
    };
    // Folders differ between machines, and the file must not.
    let short = |word: &OsString| match Path::new(word) {
        path if path.is_absolute() && path.exists() => quote(path.file_name().unwrap_or(word)),
        _ => quote(word),
    };
    let origin = join(args.command.iter().map(short), " ");
    let harness = Harness::measure(
        adapter,
        Options { timeout: args.timeout, ..Options::default() },
        Order::Unobserved,
    )?;
    harness.startup().notices.iter().for_each(|message| notice(message));
    if !harness.interface().order.is_observed() {
        return Err(Error::usage(
            "a trace needs the order of inputs and outputs, which cannot be seen in this interpreter",
        ));
    }
    Ok((harness, origin))
}
