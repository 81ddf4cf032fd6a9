//! The totals of a stream of results.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::Matrix;
use crate::diagnose::Finding;
use crate::diagnose::Fits;
use crate::dialect::Key;
use crate::harness::{Outcome, Reason, Retry, RunResult, Verdict};
use crate::text::{count, join, visible};

const MOST_CAUSES: usize = 10;

#[derive(Clone, Debug, Default)]
pub struct Summary {
    pub pass: usize,
    pub fail: usize,
    pub inconclusive: usize,
    pub skip: usize,
    /// Of the passes, those on a divergence that is not proved.
    pub unproved: usize,
    /// Of the inconclusive runs, those that an error of whilecheck's own prevented.
    pub errors: usize,
    /// Runs that were chosen, but not performed.
    pub not_run: usize,
    /// Runs whose results varied when they were repeated.
    pub flaky: usize,
    /// Of the failures, those that are listed as known.
    pub known: usize,
    /// Of the passes, those that are listed as known failures.
    pub fixed: usize,
    /// Known failures that name no run.
    pub obsolete: Vec<String>,
    /// At most one for each interpreter.
    pub diagnosis: Vec<Finding>,
    /// What shrinking came to.
    pub findings: Vec<Finding>,
    pub matrix: Matrix,
    pub shard: Option<ShardInfo>,
    unobserved: Unobserved,
    /// How many runs were skipped for each cause.
    skips: BTreeMap<String, usize>,
    /// Of the failures, those that more time might have turned into passes.
    timeouts: usize,
    /// Runs that failed at first, and not when they were performed alone, or with more time.
    disturbed: usize,
    slow: usize,
    packed: usize,
}

/// Which part of which job a shard is, so that `merge` can check that the parts fit.
#[derive(Clone, Debug)]
pub struct ShardInfo {
    pub index: u32,
    pub count: u32,
    /// A fingerprint of the runs of all the shards.
    pub runs: String,
    /// A fingerprint of the interpreters and the flags.
    pub settings: String,
    /// Where each of its runs comes in the whole job.
    pub positions: Vec<usize>,
    /// For each interpreter, its part of the diagnosis.
    pub fits: Vec<Fits>,
}

/// How many passes lack each kind of observation.
#[derive(Clone, Copy, Debug, Default)]
struct Unobserved {
    order: usize,
    state: usize,
    ending: usize,
    outputs: usize,
    /// Only the sum of the outputs was seen.
    terms: usize,
    /// Not as written, but after a rewrite.
    original: usize,
}

impl Summary {
    /// The summary of `planned` runs, before any is performed.
    pub fn new(planned: usize, obsolete: Vec<String>, shard: Option<ShardInfo>) -> Summary {
        Summary { not_run: planned, obsolete, shard, ..Summary::default() }
    }

    pub fn add(&mut self, result: &RunResult) {
        self.not_run = self.not_run.saturating_sub(1);
        self.unproved += usize::from(result.outcome == Outcome::PassUnproved);
        self.errors += usize::from(result.outcome == Outcome::Error);
        self.flaky += usize::from(result.flaky.is_some());
        self.known += usize::from(result.known && result.verdict() == Verdict::Fail);
        self.fixed += usize::from(result.known && result.verdict() == Verdict::Pass);
        self.disturbed += usize::from(result.retried == Some(Retry::Alone));
        self.slow += usize::from(result.retried == Some(Retry::MoreTime));
        self.packed += usize::from(result.packed);
        self.matrix.add(result);
        match result.verdict() {
            Verdict::Fail => {
                self.fail += 1;
                self.timeouts += usize::from(result.reason() == Some(Reason::Timeout));
            }
            Verdict::Inconclusive => self.inconclusive += 1,
            Verdict::Skip => {
                self.skip += 1;
                *self.skips.entry(result.detail.clone().unwrap_or_default()).or_default() += 1;
            }
            Verdict::Pass => {
                self.pass += 1;
                self.unobserved.order += usize::from(!result.observed.order);
                self.unobserved.state += usize::from(!result.observed.state);
                self.unobserved.ending += usize::from(!result.observed.ending);
                self.unobserved.outputs += usize::from(!result.observed.outputs);
                self.unobserved.terms +=
                    usize::from(result.rewritten.iter().any(|key| key == Key::Result.name()));
                self.unobserved.original += usize::from(!result.rewritten.is_empty());
            }
        }
    }

    pub fn performed(&self) -> usize {
        self.pass + self.fail + self.inconclusive + self.skip
    }

    /// Whether the job stopped before its last run.
    pub fn is_partial(&self) -> bool {
        self.not_run > 0
    }

    /// Whether anything differs from what the user expects.
    pub fn has_differences(&self) -> bool {
        self.fail > self.known || self.fixed > 0 || !self.obsolete.is_empty()
    }

    /// The counts in one line.
    pub fn headline(&self) -> String {
        let totals = join(self.totals().map(|(_, runs, word)| format!("{runs} {word}")), ", ");
        format!("{}: {totals}", count(self.performed(), "run"))
    }

    /// A sentence for each thing that is wrong with the job and belongs to no run.
    pub fn problems(&self) -> Vec<String> {
        let partial = self
            .is_partial()
            .then(|| format!("this report is partial: {} did not run", count(self.not_run, "run")));
        let obsolete =
            self.obsolete.iter().map(|label| format!("the known failure {label} no longer exists"));
        partial.into_iter().chain(obsolete).collect()
    }

    /// Each verdict with its count, and the word that follows the count.
    pub fn totals(&self) -> [(Verdict, usize, &'static str); 4] {
        [
            (Verdict::Pass, self.pass, "passed"),
            (Verdict::Fail, self.fail, "failed"),
            (Verdict::Inconclusive, self.inconclusive, "inconclusive"),
            (Verdict::Skip, self.skip, "skipped"),
        ]
    }

    /// A sentence for each thing that the counts do not vouch for.
    pub fn caveats(&self) -> Vec<String> {
        let Unobserved { order, state, ending, outputs, terms, original } = self.unobserved;
        [
            (order, "passed without the order of inputs and outputs being observed"),
            (state, "passed without the final state being observed"),
            (ending, "passed on events alone, since the trace has no ending that can be observed"),
            (outputs, "passed without the outputs before a divergence being observed"),
            (terms, "passed on the sum of the results, which is all that the interpreter shows"),
            (original, "passed as rewritten for what the dialect lacks"),
            (self.packed, "passed in a pack, as part of a longer program"),
            (self.unproved, "passed on a divergence that is not proved (diverged-after-fuel)"),
            (self.timeouts, "ran out of time; if the interpreter is only slow, raise --timeout"),
            (self.slow, "ran out of time at first, but not with more"),
            (
                self.disturbed,
                "failed beside other runs but not alone, so the rest ran one at a time; \
                 runs may share a file (see `in-scratch`), or the interpreter is flaky",
            ),
            (self.errors, "could not be performed, through an error of whilecheck's own"),
            (self.flaky, "varied when repeated (flaky)"),
            (self.known, "failed as listed in the known failures"),
            (self.fixed, "passed although listed in the known failures"),
        ]
        .into_iter()
        .filter(|(runs, _)| *runs > 0)
        .map(|(runs, what)| format!("{} {what}", count(runs, "run")))
        .chain(self.causes_of_skips())
        .collect()
    }

    /// A sentence for each of the commonest causes, and one for the rest.
    fn causes_of_skips(&self) -> Vec<String> {
        let mut causes: Vec<_> = self.skips.iter().map(|(why, runs)| (*runs, &**why)).collect();
        causes.sort_by_key(|(runs, _)| Reverse(*runs));
        if causes.len() > MOST_CAUSES {
            let rest = causes.drain(MOST_CAUSES - 1..).map(|(runs, _)| runs).sum();
            causes.push((rest, "other causes, which the reports give"));
        }
        causes
            .iter()
            .map(|(runs, why)| format!("{} skipped: {}", count(*runs, "run"), visible(why)))
            .collect()
    }
}
