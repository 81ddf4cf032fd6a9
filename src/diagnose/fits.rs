//! A diagnosis in parts. Each shard of a job stores how the models fit its own runs, and `merge`,
//! which has neither the suites nor the interpreter, adds that up.

use std::collections::HashMap;
use std::sync::Arc;

use super::diagnoser::Candidate;
use super::diagnosis::{Failures, best_candidates, pairs_to_try};
use super::experiments::Support;
use super::finding::{flags_to_excuse, is_excusable};
use super::{Diagnoser, Example, Finding};
use crate::faults::{self, Fault, Model};
use crate::harness::RunResult;
use crate::process::Error;

/// What one shard saw of one interpreter.
#[derive(Clone, Debug)]
pub struct Fits {
    pub interpreter: Option<String>,
    /// The ids of the failures that the models were held against.
    pub failures: Vec<String>,
    pub has_passes: bool,
    /// There were more failures than that.
    pub is_full: bool,
    /// Those that the shard does not refute.
    pub models: Vec<Fit>,
}

/// A [`Candidate`] as plain data.
#[derive(Clone, Debug)]
pub struct Fit {
    pub faults: Vec<String>,
    /// Places in the shard's failures.
    pub explained: Vec<usize>,
    pub exact: usize,
    pub confirmed: usize,
    pub missed: usize,
    /// The smallest of those failures.
    pub example: Option<Example>,
    /// The faults that its suite allows to be declared, since another shard may find one of them too.
    pub excusable: Vec<String>,
}

impl Diagnoser<'_> {
    pub fn fits(&mut self, interpreter: Option<&str>) -> Result<Fits, Error> {
        let log = self.log;
        // A fault that explains nothing here may do so in another shard, so it matters whether it is refuted.
        let mut candidates = self.unrefuted()?;
        candidates.extend(self.candidates(&pairs_to_try(&self.singles, log.failures.len()))?);
        let failures = self.logged_failures();
        let fit = |Candidate { model, explained, exact, support }| {
            let smallest = failures.smallest(&explained);
            let is_open = |fault: &&Fault| {
                smallest.is_some_and(|at| is_excusable(fault, &log.failures[at].0))
            };
            Fit {
                faults: model.faults().iter().map(|fault| fault.name.to_owned()).collect(),
                explained,
                exact,
                confirmed: support.confirmed,
                missed: support.missed,
                example: smallest.map(|at| self.finding(&model, at).example),
                excusable: faults::all()
                    .filter(is_open)
                    .map(|fault| fault.name.to_owned())
                    .collect(),
            }
        };
        Ok(Fits {
            interpreter: interpreter.map(str::to_owned),
            failures: log.failures.iter().map(|(run, _)| run.id.clone()).collect(),
            has_passes: failures.has_passes,
            is_full: log.is_full,
            models: candidates.into_iter().map(fit).collect(),
        })
    }
}

impl Fits {
    /// `None` if the shard refutes these faults. A pair that it had no reason to try counts as the better of the two.
    fn of(&self, faults: &[&Fault]) -> Option<&Fit> {
        let stored = |faults: &[&Fault]| {
            let has = |fit: &Fit, fault: &Fault| fit.faults.iter().any(|name| name == fault.name);
            let is_it = |fit: &&Fit| {
                fit.faults.len() == faults.len() && faults.iter().all(|it| has(fit, it))
            };
            self.models.iter().find(is_it)
        };
        let better = || {
            let alone: Option<Vec<_>> = faults.iter().map(|&fault| stored(&[fault])).collect();
            alone?.into_iter().max_by_key(|fit| (fit.explained.len(), fit.exact))
        };
        stored(faults).or_else(better)
    }
}

/// The diagnosis of one interpreter, from what each shard saw of it and the results of the whole job.
pub fn diagnose_together(shards: &[&Fits], results: &[RunResult]) -> Option<Finding> {
    let interpreter = &shards.first()?.interpreter;
    let mut places: HashMap<_, _> =
        shards.iter().flat_map(|it| &it.failures).map(|id| (id, 0)).collect();
    let is_logged = |it: &&RunResult| it.interpreter == *interpreter && places.contains_key(&it.id);
    let failures = Failures {
        results: results.iter().filter(is_logged).collect(),
        has_passes: shards.iter().any(|it| it.has_passes),
        is_full: shards.iter().any(|it| it.is_full),
    };
    places = failures.results.iter().map(|it| &it.id).zip(0..).collect();

    let add_up = |faults: &Vec<&'static Fault>| {
        let (mut explained, mut exact, mut support) = (Vec::new(), 0_usize, Support::default());
        for shard in shards {
            let fit = shard.of(faults)?;
            explained
                .extend(fit.explained.iter().filter_map(|&at| places.get(shard.failures.get(at)?)));
            exact = exact.saturating_add(fit.exact);
            support.confirmed = support.confirmed.saturating_add(fit.confirmed);
            support.missed = support.missed.saturating_add(fit.missed);
        }
        explained.sort_unstable();
        Some(Candidate { model: Arc::new(Model::new(faults.clone())), explained, exact, support })
    };
    let ranked = |models: &[Vec<&'static Fault>]| Candidate::rank(models.iter().filter_map(add_up));
    let singles = ranked(&Vec::from_iter(faults::all().map(|fault| vec![fault])));
    let pairs = ranked(&pairs_to_try(&singles, failures.results.len()));
    let candidates = best_candidates(singles, pairs);
    let (best, smallest, text) = failures.conclude(&candidates)?;

    let is_smallest =
        |fit: &&Fit| fit.example.as_ref().is_some_and(|it| it.id == failures.results[smallest].id);
    let fit = shards.iter().filter_map(|shard| shard.of(best.model.faults())).find(is_smallest)?;
    Some(Finding {
        interpreter: interpreter.clone(),
        text,
        faults: best.model.faults().iter().map(|fault| fault.name.to_owned()).collect(),
        explains: best.explained.len(),
        failures: failures.results.len(),
        flags: flags_to_excuse(&best.model, |fault| {
            fit.excusable.iter().any(|name| name == fault.name)
        }),
        example: fit.example.clone()?,
    })
}
