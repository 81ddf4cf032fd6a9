//! The result of one run, which every report is made from. `report::wire` has
//! its stored form.

use std::collections::VecDeque;
use std::time::Duration;

use super::verdict::{Judgement, Outcome, Reason, Scope, Verdict};
use super::{Retry, Transcript, describe};
use crate::adapter::{BadOutput, Observation, Skip};
use crate::suite::Run;
use crate::text::{abbreviate, join};
use crate::trace::{Ending, Line, Trace};

/// The most lines of a trace that a result keeps. It keeps the last ones.
const MAX_LINES: usize = 10_000;
const MAX_PROGRAM_LINES: usize = 400;
/// The most characters kept of a script, a line of a program, or a line that an interpreter made up.
const MAX_TEXT: usize = 25_000;
/// How many lines of the reference trace are kept from after the difference.
const FOLLOWING_LINES: usize = 3;

#[derive(Clone, Debug)]
pub struct RunResult {
    pub id: String,
    /// The adapter's name, when several interpreters are tested at once.
    pub interpreter: Option<String>,
    pub outcome: Outcome,
    /// A sentence on why the run did not pass.
    pub detail: Option<String>,
    /// The reference trace, as far as the first difference.
    pub expected: Vec<String>,
    /// What the interpreter did, as far as the first difference.
    pub actual: Vec<String>,
    /// How many agreeing lines are left out at the start of both.
    pub omitted: usize,
    pub observed: Observed,
    /// The features that the program was rewritten to do without.
    pub rewritten: Vec<String>,

    /// It passed as part of a longer program.
    pub packed: bool,
    /// Listed in the file of known failures.
    pub known: bool,
    /// Present if the interpreter's behaviour varied when the run was repeated.
    pub flaky: Option<Flaky>,
    /// Present if it failed at first, and then did not.
    pub retried: Option<Retry>,
    pub file: String,
    pub line: usize,
    pub tags: Vec<String>,
    /// Wall-clock time.
    pub seconds: f64,
    /// The interpreter's own time, which a loaded machine does not change.
    pub used: Duration,
    /// What the reference does at the step that decided the outcome.
    pub due: Option<Line>,
    /// What the subject did there, if the run failed or was inconclusive.
    pub seen: Option<Observation>,
    /// Present for a run that failed or was inconclusive.
    pub evidence: Option<Box<Evidence>>,
}

#[derive(Clone, Copy, Debug)]
pub struct Flaky {
    pub passes: usize,
    pub attempts: usize,
}

/// What the comparison could see.
#[derive(Clone, Copy, Debug, Default)]
pub struct Observed {
    /// The order of inputs and outputs.
    pub order: bool,
    /// Final states.
    pub state: bool,
    /// The ending of this trace.
    pub ending: bool,
    /// Every output. Those before a divergence cannot be, where outputs appear only at the exit.
    pub outputs: bool,
}

/// What a person needs in order to understand a difference.
#[derive(Clone, Debug)]
pub struct Evidence {
    pub description: Option<String>,
    /// The program as the interpreter got it or, if that is very long, the part round `program_line`.
    pub program: String,
    /// How many lines are left out before `program`, and after it.
    pub program_omitted: (usize, usize),
    /// The line of the whole program at which the reference took the step that differs.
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

/// At most [`MAX_PROGRAM_LINES`] of `program` round `line`, and how many are left out on each side.
fn cut_down(program: &str, line: Option<usize>) -> (String, (usize, usize)) {
    let length = program.lines().count();
    let spare = length.saturating_sub(MAX_PROGRAM_LINES);
    let before = line.unwrap_or(length).saturating_sub(MAX_PROGRAM_LINES / 2).min(spare);
    let lines = program.lines().skip(before).take(MAX_PROGRAM_LINES);
    (lines.map(|line| abbreviate(line, MAX_TEXT) + "\n").collect(), (before, spare - before))
}

/// `text`, after the interpreter's name if there are several.
pub fn label(interpreter: Option<&str>, text: &str) -> String {
    interpreter.map_or_else(|| text.to_owned(), |name| format!("{name}: {text}"))
}

impl RunResult {
    pub fn verdict(&self) -> Verdict {
        self.outcome.verdict()
    }

    pub fn reason(&self) -> Option<Reason> {
        if let Outcome::Fail(reason) = self.outcome { Some(reason) } else { None }
    }

    /// The reason if it failed, and otherwise the verdict.
    pub fn kind(&self) -> String {
        self.reason().map_or(self.verdict().to_string(), |reason| reason.to_string())
    }

    /// Whether it is inconclusive because the subject gave up where the reference did not.
    pub fn gave_up(&self) -> bool {
        self.outcome == Outcome::Inconclusive
            && self.due != Some(Line::Ending(Ending::DivergedAfterFuel))
    }

    /// What the subject printed, if that is why the run failed.
    pub fn bad_output(&self) -> Option<&BadOutput> {
        if let Some(Observation::BadOutput(bad)) = &self.seen { Some(bad) } else { None }
    }

    /// Whether `other`, a result of the same run, shows the same behaviour.
    pub fn is_like(&self, other: &RunResult) -> bool {
        (self.verdict(), self.reason(), &self.actual)
            == (other.verdict(), other.reason(), &other.actual)
    }

    /// What tells this result from every other in its job.
    pub fn label(&self) -> String {
        label(self.interpreter.as_deref(), &self.id)
    }

    /// A failure that is not known, a known one that has gone, or an error of ours.
    pub fn breaks_the_job(&self) -> bool {
        self.outcome == Outcome::Error
            || self.verdict() == if self.known { Verdict::Pass } else { Verdict::Fail }
    }

    /// Anything but a plain pass or a failure that is known.
    pub fn needs_attention(&self) -> bool {
        self.breaks_the_job() || matches!(self.verdict(), Verdict::Inconclusive | Verdict::Skip)
    }

    /// The detail, with whatever else a reader must know about the verdict.
    pub fn message(&self) -> Option<String> {
        let known = match self.verdict() {
            Verdict::Pass => "it passes, but is listed as a known failure",
            _ => "a known failure",
        };
        let flaky = self.flaky.map(|Flaky { passes, attempts }| {
            format!("flaky, passing {passes} of {attempts} times")
        });
        let parts = [self.known.then(|| known.to_owned()), flaky, self.detail.clone()];
        Some(join(parts.into_iter().flatten(), "; ")).filter(|message| !message.is_empty())
    }

    fn new(run: &Run, outcome: Outcome, detail: Option<String>) -> RunResult {
        RunResult {
            id: run.id.clone(),
            outcome,
            detail,
            expected: Vec::new(),
            actual: Vec::new(),
            omitted: 0,
            observed: Observed::default(),

            rewritten: Vec::new(),

            packed: false,
            known: false,
            flaky: None,
            retried: None,
            interpreter: None,
            file: run.case.place.file.to_string_lossy().into_owned(),
            line: run.case.place.line,
            tags: run.case.tags.to_vec(),
            seconds: 0.0,
            used: Duration::ZERO,
            due: None,
            seen: None,
            evidence: None,
        }
    }

    pub(super) fn error(run: &Run, error: String) -> RunResult {
        RunResult::new(run, Outcome::Error, Some(error))
    }

    pub(super) fn skipped(run: &Run, trace: &Trace, why: Skip) -> RunResult {
        let expected = trace.lines(false).take(MAX_LINES).map(|line| line.to_string()).collect();
        RunResult { expected, ..RunResult::new(run, Outcome::Skip, Some(why.to_string())) }
    }

    pub(super) fn judged(
        run: &Run,
        transcript: Transcript,

        scope: Scope,
        hints: Vec<String>,
    ) -> RunResult {
        let Transcript { seen, delivery, stderr, used, judgement, wrong_step, is_order_unseen } =
            transcript;
        let Judgement { outcome, agreed } = judgement;
        let expected = &delivery.expected;

        let ending = scope.covers(&expected.ending.what);
        let mut result = RunResult {
            used: used.cpu + used.asleep,

            observed: Observed {
                order: scope.order && !is_order_unseen,
                state: scope.state,
                ending,
                outputs: !delivery.loses_outputs,
            },
            rewritten: delivery.rewritten.iter().map(ToString::to_string).collect(),
            ..RunResult::new(run, outcome, None)
        };

        // The deciding step: what the reference does there, and what was seen instead.
        let due = expected.step(agreed);
        let seen = seen.get(agreed).filter(|_| ending || agreed < expected.events.len());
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
        result
            .actual
            .extend(seen_line.as_ref().map(|line| abbreviate(&line.to_string(), MAX_TEXT).into()));

        let difference = seen.map(|seen| match outcome {
            Outcome::Fail(Reason::WrongAction) if due_delays != seen_delays => {
                describe::delay_difference(due_delays, seen_delays)
            }
            _ => describe::difference(&due.what, &seen.what),
        });
        // A wrong state comes before whatever it leads to.
        let detail = wrong_step.as_ref().map(describe::wrong_step).or(difference);
        if matches!(outcome.verdict(), Verdict::Fail | Verdict::Inconclusive) && detail.is_some() {
            (result.seen, result.detail) = (seen.map(|seen| seen.what.clone()), detail);
            let site = wrong_step.map_or(due.site, |step| step.site);
            let program_line = site.and_then(|site| delivery.listing.line_of(site));
            let (program, program_omitted) = cut_down(delivery.listing.text(), program_line);
            result.evidence = Some(Box::new(Evidence {
                description: run.case.description.as_deref().map(str::to_owned),
                program,
                program_omitted,
                program_line,
                input: abbreviate(&join(&run.script, ","), MAX_TEXT).into_owned(),
                following: lines.take(FOLLOWING_LINES).map(|line| line.to_string()).collect(),
                stderr,
                hints,
                repeat: None,
            }));
        }
        result.due = Some(due.what);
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
