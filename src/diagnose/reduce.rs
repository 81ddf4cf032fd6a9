//! From many failures to a few findings: grouped by cause, each with a shrunk example.

use std::collections::BTreeSet;

use super::diagnoser::{Candidate, Prepared, is_same_failure};
use super::finding::{Finding, likeness};
use super::shrink::Trial;
use super::{Diagnoser, Example, Harness, Reproducer, RunLog};
use crate::faults::Model;
use crate::harness::{Reason, RunResult};
use crate::lang::{Expr, Stmt, StmtKind};
use crate::parallel::in_parallel;
use crate::process::Error;
use crate::suite::Run;
use crate::text::{count, join};
use crate::trace::Ending;

/// How many failures that no model explains are shrunk.
const MOST_UNEXPLAINED: usize = 8;
/// What one shrinking may cost, in runs. It is not a time, so that the result can be repeated.
const BUDGET: usize = 600;
/// A run that waits out a limit costs as much as this many others.
const TIMEOUT_COST: usize = 30;
const SILENCE_COST: usize = 4;

/// A finding, and the run that is its example.
pub struct Reduced {
    pub finding: Finding,
    pub run: Run,
    /// For the run, as a case.
    pub description: String,
}

/// Failures that seem to have one cause.
struct Group<'a> {
    model: Option<&'a Model>,
    members: usize,
    example: (Run, RunResult),
}

impl Diagnoser<'_> {
    /// The findings. Failures that are in none were neither explained nor shrunk.
    pub fn reduce(&self) -> Result<Vec<Reduced>, Error> {
        let (harness, log) = (self.harness, self.log);
        let shrunk = in_parallel(&first_groups(log, &self.singles), self.jobs, |group| Group {
            example: shrink(harness, group.example.clone(), group.model),
            ..*group
        })?;

        let mut groups: Vec<Group> = Vec::new();
        for mut group in shrunk {
            // What several faults did together, or one did unrecognizably, may be plain once it is small.
            let (run, result) = &group.example;
            let fits = |model: &&Model| {
                predict(harness, run, model)
                    .is_some_and(|predicted| is_same_failure(&predicted, result))
            };
            group.model = group
                .model
                .or_else(|| groups.iter().filter_map(|earlier| earlier.model).find(fits));
            match groups.iter_mut().find(|earlier| earlier.cause() == group.cause()) {
                Some(earlier) => earlier.members += group.members,
                None => groups.push(group),
            }
        }
        Ok(groups
            .into_iter()
            .map(|group| group.into_reduced(harness, log.failures.len()))
            .collect())
    }
}

fn predict(harness: &Harness, run: &Run, model: &Model) -> Option<RunResult> {
    Prepared::new(harness, run.clone())?.predict(model)
}

/// The smallest run found that fails for the same reason, and on which `model` fails too.
pub fn shrink(
    harness: &Harness,
    mut best: (Run, RunResult),
    model: Option<&Model>,
) -> (Run, RunResult) {
    let (original, reason, mut budget) = (best.0.clone(), best.1.reason(), BUDGET);
    Reproducer::of(&original).shrink(|Reproducer { program, script }| {
        let run = original.with(program.clone(), script.clone());
        let ending = run.trace(harness.interface().semantics).ending.what;
        // An example should not lean on what is undefined or unknown.
        let is_clear =
            !matches!(ending, Ending::Undefined(_) | Ending::TooLarge | Ending::DivergedAfterFuel);
        if !is_clear || model.is_some_and(|model| predict(harness, &run, model).is_none()) {
            return Trial::Loses;
        }
        let Some(result) = harness.check(&run).filter(|_| budget > 0) else {
            return Trial::Enough;
        };
        budget = budget.saturating_sub(match result.reason() {
            Some(Reason::Timeout) if !result.used.is_zero() => TIMEOUT_COST,
            None if ending.is_silence() => SILENCE_COST,
            _ => 1,
        });
        if result.reason() != reason {
            return Trial::Loses;
        }
        best = (run, result);
        Trial::Keeps
    });
    best
}

/// Gives each failure to the best candidate that explains it, and some of the rest a group each.
fn first_groups<'a>(log: &RunLog, candidates: &'a [Candidate]) -> Vec<Group<'a>> {
    let mut left: Vec<_> = (0..log.failures.len()).collect();
    // A timeout is slow to shrink, so it comes last.
    left.sort_by_cached_key(|&index| {
        let (run, result) = &log.failures[index];
        (result.reason() == Some(Reason::Timeout), Reproducer::of(run).size())
    });
    let mut groups = Vec::new();
    for candidate in candidates {
        let (members, rest): (Vec<usize>, Vec<usize>) =
            left.iter().partition(|index| candidate.explained.contains(index));
        // A single failure fits too many models.
        if members.len() > 1 {
            let example = log.failures[members[0]].clone();
            groups.push(Group { model: Some(&candidate.model), members: members.len(), example });
            left = rest;
        }
    }
    let mut reasons = BTreeSet::new();
    let (firsts, others): (Vec<_>, Vec<_>) =
        left.into_iter().partition(|&index| reasons.insert(log.failures[index].1.reason()));
    let alone =
        |index: usize| Group { model: None, members: 1, example: log.failures[index].clone() };
    groups.extend(firsts.into_iter().chain(others).take(MOST_UNEXPLAINED).map(alone));
    groups
}

impl Group<'_> {
    /// In words. Without a model, it is the reason and what is left of the program.
    fn cause(&self) -> String {
        let (run, result) = &self.example;
        self.model.map(likeness).unwrap_or_else(|| {
            let reason = result.reason().map(|reason| reason.to_string()).unwrap_or_default();
            let constructs =
                constructs(&run.case.program()).into_iter().map(|word| format!("`{word}`"));
            format!("{reason} on a program with {}", join(constructs, ", "))
        })
    }

    fn into_reduced(self, harness: &Harness, failures: usize) -> Reduced {
        let text = format!("{}; {} of {}", self.cause(), self.members, count(failures, "failure"));
        let description = match self.model {
            Some(model) => format!("Fails an interpreter {}.", model.faults()[0].description),
            None => {
                format!("Shrunk from {}, which failed with {}.", self.example.0.id, self.cause())
            }
        };
        let (run, result) = self.example;
        let finding =
            Finding::new(text, self.members, failures, Example::new(harness, &run, &result));
        Reduced {
            finding: self
                .model
                .into_iter()
                .fold(finding, |finding, model| finding.blaming(model, &run)),
            run,
            description,
        }
    }
}

fn constructs(program: &Stmt) -> BTreeSet<&'static str> {
    let mut words = BTreeSet::new();
    program.walk(&mut |stmt| {
        words.extend(match stmt.kind {
            StmtKind::If(..) => Some("if"),
            StmtKind::While(..) => Some("while"),
            StmtKind::Input(_) => Some("input"),
            _ => None,
        });
    });
    program.walk_exprs(&mut |expr| {
        words.extend(match expr {
            Expr::Unary(op, _) => Some(op.symbol()),
            Expr::Binary(op, ..) => Some(op.symbol()),
            _ => None,
        });
    });
    if words.is_empty() {
        words.insert(if program.assigned().is_empty() { "output" } else { ":=" });
    }
    words
}
