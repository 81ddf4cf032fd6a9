//! Finding every difference between the stored traces and fresh ones.

use std::ffi::OsString;
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};

use super::Error;
use crate::adapter::Adapter;
use crate::files::{Diagnostic, Loader};
use crate::golden::{Block, Change, Plan, Store};
use crate::harness::{Harness, Options};
use crate::lang::SemanticsBlock;
use crate::parallel::{in_parallel, try_in_parallel};
use crate::suite::{self, Run, Selection};
use crate::text::{join, quote};

pub struct Survey {
    /// How many runs were compared.
    pub compared: usize,
    /// Each file that differs, with its changes.
    pub plans: Vec<(Plan, Vec<Change>)>,
}

impl Survey {
    /// Reads every file and computes every trace before anything is written. The traces are the
    /// reference's, unless `start` gives a recorder; it is called once the suites have been read.
    pub fn new(
        paths: &[PathBuf],
        selection: &Selection,
        golden: &Path,
        jobs: NonZeroUsize,
        start: impl FnOnce() -> Result<Option<Recorder>, Error>,
    ) -> Result<Survey, Error> {
        let (store, found) = (Store::new(golden), suite::find(paths)?);
        let suites = suite::distinct(in_parallel(&found, jobs, |it| it.read(&Loader::default()))?)?;
        store.check_distinct(&suites)?;
        selection.check(&suites)?;
        let recorder = start()?;
        let fresh = |run: &Run| -> Result<Block, Error> {
            let Some(Recorder { harness, origin }) = &recorder else {
                return Ok(Block::new(run, &run.trace(SemanticsBlock::default()), None));
            };
            let trace = harness
                .record(run)?
                .map_err(|why| Diagnostic::new(format!("cannot record {}: {why}", run.id)))?;
            Ok(Block::new(run, &trace, Some(origin)))
        };

        let plan = |suite| Plan::for_suite(&store, suite).map_err(Error::from);
        let stored = try_in_parallel(&suites, jobs, plan)?;
        let runs: Vec<(usize, &Run)> = (suites.iter().enumerate())
            .flat_map(|(index, suite)| suite.runs.iter().map(move |run| (index, run)))
            .filter(|(_, run)| selection.keeps(run))
            .collect();
        // Handing over one small run costs as much as tracing it.
        let batches: Vec<_> = runs.chunks((runs.len() / jobs / 256).max(1)).collect();
        let changes = try_in_parallel(&batches, jobs, |batch| {
            let change = |&(index, run): &(usize, &Run)| {
                Ok(stored[index].compare(run, fresh(run)?).map(|change| (index, change)))
            };
            batch
                .iter()
                .map(change)
                .filter_map(Result::transpose)
                .collect::<Result<Vec<_>, Error>>()
        })?;
        let mut plans: Vec<_> = stored.into_iter().map(|plan| (plan, Vec::new())).collect();
        changes.into_iter().flatten().for_each(|(index, change)| plans[index].1.push(change));
        for ((plan, changes), suite) in plans.iter_mut().zip(&suites) {
            changes.extend(plan.orphans(&suite.runs));
        }
        plans.retain(|(_, changes)| !changes.is_empty());
        for plan in store.orphans(paths, &suites)?.into_iter().map(Plan::for_orphan) {
            let changes = plan.orphans(&[]);
            plans.push((plan, changes));
        }
        Ok(Survey { compared: runs.len(), plans })
    }
}

/// An interpreter that is trusted, and how golden files name it.
pub struct Recorder {
    harness: Harness<'static>,
    origin: String,
}

impl Recorder {
    pub fn start(
        adapter: &Adapter,
        options: Options,
        notify: &dyn Fn(&str),
    ) -> Result<Recorder, Error> {
        // Folders differ between machines, and the file must not.
        let short = |word: &OsString| match Path::new(word) {
            path if path.is_absolute() && path.exists() => quote(path.file_name().unwrap_or(word)),
            _ => quote(word),
        };
        let harness = super::measure(adapter, options, None, notify)?;
        if !harness.interface().order.is_observed() {
            let why = "a trace needs the order of inputs and outputs, which cannot be seen in this interpreter";
            return Err(Diagnostic::new(why).into());
        }
        Ok(Recorder { harness, origin: join(adapter.launch.command.iter().map(short), " ") })
    }
}
