//! Finding every difference between the stored traces and fresh ones.

use std::ffi::OsString;
use std::ops::ControlFlow;
use std::path::Path;

use super::Args;
use crate::adapter::Adapter;
use crate::cli::Error;
use crate::cli::outcome::notice;
use crate::cli::repeat::quote;
use crate::files::Diagnostic;
use crate::golden::{Block, Change, Plan, Store};
use crate::harness::{Harness, TimeLimits, in_order};
use crate::lang::SemanticsBlock;
use crate::process::{Orphanage, interrupt};
use crate::suite::{self, Run};
use crate::text::join;

pub struct Survey {
    /// How many runs were compared.
    pub compared: usize,
    /// Each file that differs, with its changes.
    pub plans: Vec<(Plan, Vec<Change>)>,
}

/// Reads every file and computes every trace before anything is written.
pub fn survey(args: &Args) -> Result<Survey, Error> {
    let (store, suites) = (Store::new(&args.golden), suite::load(&args.suites)?);
    store.check_distinct(&suites)?;
    let selection = args.selection.selection();
    selection.check(&suites)?;
    let _orphanage = args.from.then(Orphanage::open);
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

    let (mut compared, mut plans) = (0, Vec::new());
    for suite in &suites {
        let plan = Plan::for_suite(&store, suite)?;
        let runs: Vec<_> = suite.runs.iter().filter(|run| selection.keeps(run)).collect();
        let mut changes = Vec::new();
        let compare = |run: &&Run| match fresh(run) {
            Ok(block) => ControlFlow::Continue(Ok(plan.compare(run, block))),
            Err(error) => ControlFlow::Break(Err(error)),
        };
        in_order(&runs, args.jobs.count(), compare, |change| changes.extend(change.transpose()))?;
        let mut changes = changes.into_iter().collect::<Result<Vec<_>, _>>()?;
        changes.extend(plan.orphans(&suite.runs));
        compared += runs.len();
        if !changes.is_empty() {
            plans.push((plan, changes));
        }
    }
    for plan in store.orphans(&args.suites, &suites)?.into_iter().map(Plan::for_orphan) {
        let changes = plan.orphans(&[]);
        plans.push((plan, changes));
    }
    Ok(Survey { compared, plans })
}

/// The trusted interpreter, and how golden files name it.
fn recorder(args: &Args) -> Result<(Harness, String), Error> {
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
    let harness =
        Harness::new(adapter, TimeLimits { timeout: args.timeout, silence: None }, false)?;
    harness.notices().iter().for_each(|message| notice(message));
    if !harness.observes_order() {
        return Err(Error::usage(
            "a trace needs the order of inputs and outputs, which cannot be seen in this interpreter",
        ));
    }
    Ok((harness, origin))
}
