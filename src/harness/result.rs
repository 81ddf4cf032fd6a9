//! The result of one run: plain data that every report is made from, and that JSON holds whole.

use std::collections::VecDeque;

use serde::{Deserialize, Serialize};

use super::converse::Conversation;
use super::describe;
use super::verdict::{Judgement, Outcome, Reason, Scope, Verdict};
use crate::suite::Run;
use crate::text::{abbreviate, join};
use crate::trace::{Line, Step, Trace};

/// The most lines of a trace that a result keeps. It keeps the last ones.
const MAX_LINES: usize = 10_000;
/// The most characters kept of a line that an interpreter made up.
const MAX_WRONG_LINE: usize = 25_000;
/// How many lines of the reference trace are kept from after the difference.
const FOLLOWING_LINES: usize = 3;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct RunResult {
    pub id: String,
    pub verdict: Verdict,
    pub reason: Option<Reason>,
    /// A sentence on why the run did not pass.
    pub detail: Option<String>,
    /// The reference trace, as far as the first difference.
    pub expected: Vec<String>,
    /// What the interpreter did, as far as the first difference.
    pub actual: Vec<String>,
    /// How many agreeing lines are left out at the start of both.
    #[serde(default, skip_serializing_if = "is_default")]
    pub omitted: usize,
    pub observed: Observed,
    /// A pass on a silence that only running out of fuel vouches for.
    #[serde(default, skip_serializing_if = "is_default")]
    pub unproved: bool,
    /// Inconclusive because of an error of whilecheck's own.
    #[serde(default, skip_serializing_if = "is_default")]
    pub error: bool,
    pub file: String,
    pub line: usize,
    pub tags: Vec<String>,
    /// Wall-clock time.
    pub seconds: f64,
    /// Present for a run that failed or was inconclusive.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub evidence: Option<Box<Evidence>>,
}

/// What the comparison could see.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
pub struct Observed {
    /// The order of inputs and outputs.
    pub order: bool,
    /// Final states.
    pub state: bool,
    /// The ending of this trace.
    pub ending: bool,
}

/// What a person needs in order to understand a difference.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Evidence {
    pub description: Option<String>,
    /// The program as the interpreter got it.
    pub program: String,
    /// The line of `program` at which the reference took the step that differs.
    pub program_line: Option<usize>,
    /// The script, with commas between its values.
    pub input: String,
    /// The next lines of the reference trace.
    pub following: Vec<String>,
    /// The end of stderr.
    pub stderr: String,
    pub hints: Vec<String>,
    /// A shell command that performs this run alone.
    pub repeat: Option<String>,
}

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

impl RunResult {
    fn new(run: &Run, verdict: Verdict, detail: Option<String>) -> RunResult {
        RunResult {
            id: run.id.clone(),
            verdict,
            reason: None,
            detail,
            expected: Vec::new(),
            actual: Vec::new(),
            omitted: 0,
            observed: Observed::default(),
            unproved: false,
            error: false,
            file: run.case.place.file.to_string_lossy().into_owned(),
            line: run.case.place.line,
            tags: run.case.tags.clone(),
            seconds: 0.0,
            evidence: None,
        }
    }

    pub(super) fn error(run: &Run, error: String) -> RunResult {
        RunResult { error: true, ..RunResult::new(run, Verdict::Inconclusive, Some(error)) }
    }

    pub(super) fn skipped(run: &Run, trace: &Trace, why: String) -> RunResult {
        let expected = trace.lines(false).take(MAX_LINES).map(|line| line.to_string()).collect();
        RunResult { expected, ..RunResult::new(run, Verdict::Skip, Some(why)) }
    }

    pub(super) fn judged(
        run: &Run,
        conversation: Conversation,
        Judgement { outcome, agreed }: Judgement,
        scope: Scope,
        hints: Vec<String>,
    ) -> RunResult {
        let Conversation { expected, seen, delivery, stderr } = conversation;
        let (verdict, reason) = match outcome {
            Outcome::Pass | Outcome::PassUnproved => (Verdict::Pass, None),
            Outcome::Fail(reason) => (Verdict::Fail, Some(reason)),
            Outcome::Inconclusive => (Verdict::Inconclusive, None),
            Outcome::Skip => (Verdict::Skip, None),
        };
        let ending = scope.covers(&expected.ending.what);
        let mut result = RunResult {
            reason,
            unproved: outcome == Outcome::PassUnproved,
            observed: Observed { order: scope.order, state: scope.state, ending },
            ..RunResult::new(run, verdict, None)
        };

        // The deciding step: what the reference does there, and what was seen instead.
        let due = expected.step(agreed);
        let seen = seen.get(agreed);
        let counts_delays =
            scope.delays && (agreed < expected.events.len() || expected.ending.what.is_action());
        let (due_delays, seen_delays) = match seen {
            Some(seen) if counts_delays => (due.delays, seen.delays),
            _ => (0, 0),
        };
        let mut lines = expected.lines(scope.delays);
        let shared =
            expected.events[..agreed].iter().map(|step| 1 + u64::from(scope.delays) * step.delays);
        result.keep_shared(
            lines.by_ref().take((shared.sum::<u64>() + due_delays.min(seen_delays)) as usize),
        );

        let due_line =
            if counts_delays { lines.next() } else { lines.find(|line| *line != Line::Delay) };
        let seen_line = match seen {
            Some(_) if seen_delays > due_delays => Some(Line::Delay),
            Some(seen) => describe::as_line(&seen.what, outcome),
            None => None,
        };
        result.expected.extend(due_line.map(|line| line.to_string()));
        result.actual.extend(
            seen_line.as_ref().map(|line| abbreviate(&line.to_string(), MAX_WRONG_LINE).into()),
        );

        if let (Verdict::Fail | Verdict::Inconclusive, Some(Step { what: seen, .. })) =
            (verdict, seen)
        {
            result.detail = Some(match reason {
                Some(Reason::WrongAction) if due_delays != seen_delays => {
                    describe::delay_difference(due_delays, seen_delays)
                }
                _ => describe::difference(&due.what, seen),
            });
            result.evidence = Some(Box::new(Evidence {
                description: run.case.description.clone(),
                program: delivery.listing.text().to_owned(),
                program_line: due.site.and_then(|site| delivery.listing.line_of(site)),
                input: join(&run.script, ","),
                following: lines.take(FOLLOWING_LINES).map(|line| line.to_string()).collect(),
                stderr,
                hints,
                repeat: None,
            }));
        }
        result
    }

    /// Stores the lines on which both sides agree.
    fn keep_shared(&mut self, lines: impl Iterator<Item = Line>) {
        let mut kept = VecDeque::new();
        for line in lines {
            if kept.len() == MAX_LINES {
                kept.pop_front();
                self.omitted += 1;
            }
            kept.push_back(line);
        }
        self.expected = kept.iter().map(Line::to_string).collect();
        self.actual = self.expected.clone();
    }
}
