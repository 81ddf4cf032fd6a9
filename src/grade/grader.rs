//! Building one submission, and putting it through the runs.
//!
//! Its runs go one at a time, and the hidden ones last. So whatever it learns from a hidden case,
//! and wherever it keeps that, it has no later run in which to show it.

use std::io::ErrorKind;
use std::num::NonZeroUsize;
use std::path::Path;
use std::process::Command;
use std::sync::Arc;
use std::time::Duration;

use super::assignment::Assignment;
use super::entrypoint::{self, Entrypoint};
use super::intake::{Bundle, Refusal, Submission};
use super::record::{Feedback, Unfinished};
use super::{Adjustments, Class, Record, Status, Store};
use crate::adapter::Order;
use crate::diagnose::{Diagnoser, Diagnosis, Reproducer, RunLog};
use crate::files::{Diagnostic, Fingerprint};
use crate::harness::{Harness, Reason, RunResult, Verdict};
use crate::job;
use crate::parallel::try_in_order;
use crate::process::{Cell, Confinement, Error, Sandbox, Scratch, Usage, interrupt, step};
use crate::text::{count, decode_lossless, join};
use crate::trace::Line;

const SHOWN_FAILURES: usize = 5;
/// So many timeouts on the simplest programs, with none run to its end, and it is given up.
const HOPELESS: usize = 8;

/// Looks on the `PATH` itself, since `command -v` gives no path for a name that the shell also has.
const IS_INSTALLED: &str = r#"case $0 in /*) test -x "$0"; exit;; esac
    IFS=:; for folder in $PATH; do test -x "$folder/$0" && exit; done; exit 1"#;

pub struct Grader<'a> {
    assignment: &'a Assignment,
    sandbox: Option<Arc<Sandbox>>,
    settings: Fingerprint,
    tools: Fingerprint,
    /// The places of the scheme's runs, visible before hidden and simple before complex.
    order: Vec<usize>,
}

/// What one run comes to for the score.
#[derive(Clone, Copy, PartialEq)]
enum Mark {
    Earned,
    Lost,
    /// The reference or the harness could not decide it, which is not the student's fault.
    Excused,
    /// The submission itself left it undecided.
    Evaded,
    NotReached,
}

/// The runs of a submission so far.
struct Sheet<'a> {
    record: Record,
    marks: Vec<Mark>,
    /// Given the record after each run, for a platform that may stop us at any moment.
    progress: &'a mut dyn FnMut(&Record),
}

impl<'a> Grader<'a> {
    pub fn new(assignment: &'a Assignment, sandbox: Option<Arc<Sandbox>>) -> Grader<'a> {
        let runs = &assignment.scheme.runs;
        let mut order: Vec<_> = (0..runs.len()).collect();
        order.sort_by_cached_key(|&index| {
            (runs[index].case.hidden, Reproducer::of(&runs[index]).size())
        });
        Grader {
            tools: assignment.fingerprint_of_tools(),
            settings: assignment.fingerprint(sandbox.is_some()),
            assignment,
            sandbox,
            order,
        }
    }

    /// Of all that shapes a score besides the submission.
    pub fn settings(&self) -> String {
        self.settings.to_string()
    }

    /// A tool that is missing would otherwise cost every student all their points.
    pub fn check_tools(&self) -> Result<(), Diagnostic> {
        let unusable = |error: Error| Diagnostic::new(format!("cannot run submissions: {error}"));
        let cell = self.cell(None).map_err(unusable)?;
        for tool in self.assignment.tools() {
            let mut command = Command::new("/bin/sh");
            command.args(["-c", IS_INSTALLED]).arg(tool).current_dir("/");
            if self.step(command, cell.as_ref()).map_err(unusable)?.is_some() {
                let problem = format!("its command `{}` is not to be found", tool.display());
                let error = Diagnostic::about(&self.assignment.path, problem);
                return Err(error.help("install it where every user can read it; a submission's own file is written ./name"));
            }
        }
        Ok(())
    }

    /// Grades each of `submissions` into `store`. `done` hears of each record, and whether it is new,
    /// in the order of the submissions, so that two logs of one class can be compared.
    pub fn grade_all(
        &self,
        class: &Class,
        submissions: &[&Submission],
        store: &Store,
        adjustments: &Adjustments,
        jobs: NonZeroUsize,
        mut done: impl FnMut(&Record, bool),
    ) -> Result<Vec<Record>, job::Error> {
        let grade = |submission: &&Submission| -> Result<_, job::Error> {
            let mut is_new = false;
            let mut record =
                self.grade(submission, store.earlier(&submission.name), &mut |_| is_new = true);
            if interrupt::signal().is_some() {
                return Err(Error::Interrupted.into());
            }
            adjustments.apply(submission, record.earned(&class.items), &mut record);
            store.save(class, &record)?;
            // The feedback is on disk now, and is most of a record's size.
            Ok((record.without_failures(), is_new))
        };
        let mut records = Vec::new();
        try_in_order(submissions, jobs, grade, |(record, is_new)| {
            done(&record, is_new);
            records.push(record);
        })?;
        Ok(records)
    }

    /// The record of `submission`, which is `earlier` if nothing has changed. If we are interrupted,
    /// it has the runs so far.
    pub fn grade(
        &self,
        submission: &Submission,
        earlier: Option<Record>,
        progress: &mut dyn FnMut(&Record),
    ) -> Record {
        let bundle = Bundle::read(submission);
        let key = format!(
            "{}-{}-{:016x}",
            self.settings,
            self.tools,
            bundle.as_ref().map_or(0, Bundle::fingerprint)
        );
        let Submission { students, is_late, doubts, notes, .. } = submission.clone();
        if let Some(earlier) = earlier.filter(|earlier| {
            earlier.key == key && earlier.status != Status::Error && bundle.is_ok()
        }) {
            return Record { students, is_late, doubts, ..earlier };
        }
        let submission = submission.name.clone();
        let feedback = Feedback { notes, ..Feedback::default() };
        let record =
            Record { submission, students, is_late, doubts, key, feedback, ..Record::default() };
        let mut sheet = Sheet { record, marks: vec![Mark::NotReached; self.order.len()], progress };
        self.report_progress(&mut sheet);
        let outcome =
            bundle.map_err(Unfinished::from).and_then(|bundle| self.perform(bundle, &mut sheet));
        let erred = (sheet.record.status == Status::Error).then_some(Unfinished::SomeRunsPrevented);
        (sheet.record.status, sheet.record.feedback.reason) = match outcome.err().or(erred) {
            Some(why) => (why.status(), why.to_string()),
            None => (Status::Graded, String::new()),
        };
        self.tally(&mut sheet);
        self.ask_for_review(&mut sheet);
        sheet.record
    }

    fn perform(&self, mut bundle: Bundle, sheet: &mut Sheet) -> Result<(), Unfinished> {
        let Entrypoint { alternative, root, note } =
            entrypoint::find(&mut bundle, &self.assignment.alternatives)?;
        sheet.record.feedback.notes.extend(note);
        let ours =
            |error| Unfinished::of(Error::System("copy the submission", error), Status::Error);
        let copy = Scratch::new(self.sandbox.as_ref().map(|sandbox| sandbox.temporary_root()))
            .map_err(ours)?;
        if !alternative.build.is_empty()
            && let [first, rest @ ..] = &bundle.drop_compiled()[..]
        {
            let more = if rest.is_empty() {
                String::new()
            } else {
                format!(" and {}", count(rest.len(), "other file"))
            };
            sheet.record.feedback.notes.push(format!(
                "compiled code was removed before the build: {}{more}",
                first.display()
            ));
        }
        // A full disk is our trouble, but a name that cannot be written is the submission's.
        bundle.write(&root, copy.path(), &alternative.products()).map_err(|why| match why {
            Refusal::Unwritable(_, error)
                if matches!(error.kind(), ErrorKind::StorageFull | ErrorKind::QuotaExceeded) =>
            {
                ours(error)
            }
            why => why.into(),
        })?;
        let cell =
            self.cell(Some(copy.path())).map_err(|error| Unfinished::of(error, Status::Error))?;

        if let [program, arguments @ ..] = alternative.build.as_slice() {
            let mut command = Command::new(program);
            command.args(arguments).current_dir(copy.path());
            self.build(command, cell.as_ref(), &mut sheet.record)?;
        }
        let mut adapter = alternative.adapter.clone();
        (adapter.launch.folder, adapter.launch.cell) = (Some(copy.path().to_owned()), cell);
        // Being hard to watch must not get a submission judged on less.
        let harness = Harness::measure(adapter, self.assignment.limits.run, Order::Paced)
            .map_err(|error| Unfinished::of(error, Status::DoesNotStart))?;
        if harness.interface().order == Order::Paced {
            sheet.record.is_paced = true;
            let note = "the grader could not see when it waits for input, so it sent each input after a short silence";
            sheet.record.feedback.notes.push(note.to_owned());
        }
        self.run_all(&harness, sheet)
    }

    fn cell(&self, home: Option<&Path>) -> Result<Option<Cell>, Error> {
        let cell = self.sandbox.as_ref().map(|sandbox| sandbox.cell(home));
        cell.transpose().map_err(|error| Error::System("copy the submission", error))
    }

    fn step(&self, command: Command, cell: Option<&Cell>) -> Result<Option<step::Failure>, Error> {
        let ours = |error| Error::System("make a temporary folder", error);
        let scratch = Scratch::new(cell.map(Cell::temporary_root)).map_err(ours)?;
        cell.map_or(Ok(()), |cell| cell.hand_over(scratch.path())).map_err(ours)?;
        let confinement =
            cell.map(|cell| Confinement { cell, scratch: scratch.path(), is_build: true });
        step::run(command, Usage::both(self.assignment.limits.build_time), confinement)
    }

    fn build(
        &self,
        command: Command,
        cell: Option<&Cell>,
        record: &mut Record,
    ) -> Result<(), Unfinished> {
        let failure = self.step(command, cell);
        let Some(step::Failure { cause, lines, stderr }) =
            failure.map_err(|error| Unfinished::of(error, Status::BuildFailed))?
        else {
            return Ok(());
        };
        record.feedback.log =
            join(lines.iter().chain([&stderr]).map(|bytes| decode_lossless(bytes)), "\n");
        Err(Unfinished::BuildFailed(cause))
    }

    fn run_all(&self, harness: &Harness, sheet: &mut Sheet) -> Result<(), Unfinished> {
        let (runs, total_time) = (&self.assignment.scheme.runs, self.assignment.limits.total_time);
        let diagnose =
            |log: &RunLog| Diagnoser::new(harness, log, NonZeroUsize::MIN).ok()?.diagnose().ok()?;
        let (mut log, mut for_the_student) = (RunLog::default(), None);
        let (mut used, mut timeouts, mut has_worked, mut stop) = (Duration::ZERO, 0, false, None);
        for &index in &self.order {
            let run = &runs[index];
            if used > total_time {
                stop = Some(Unfinished::OutOfTime(total_time));
            } else if timeouts >= HOPELESS && !has_worked {
                // Its silence where the reference diverges shows nothing.
                sheet.marks.fill(Mark::Lost);
                stop = Some(Unfinished::AlwaysTimesOut(HOPELESS));
            }
            if stop.is_some() {
                break;
            }
            // A diagnosis makes runs of its own, so the student's comes before any hidden run.
            if run.case.hidden && for_the_student.is_none() {
                for_the_student = Some(diagnose(&log));
            }
            let result = harness.compare(run).or_else(|error| match error {
                // A shortage of descriptors or processes may pass.
                Error::System(..) | Error::Start { .. } => harness.compare(run),
                _ => Err(error),
            });
            sheet.marks[index] = match result {
                Ok(result) => {
                    used += result.used;
                    timeouts += usize::from(result.reason() == Some(Reason::Timeout));
                    has_worked |= result.verdict() == Verdict::Pass
                        && !matches!(&result.due, Some(Line::Ending(ending)) if ending.is_silence());
                    log.add(run, &result);
                    if !run.case.hidden {
                        note_failure(&mut sheet.record, &result);
                    }
                    mark_of(&result)
                }
                Err(error @ Error::System(..)) => {
                    sheet.record.status = Status::Error;
                    let review = &mut sheet.record.review;
                    review.extend(review.is_empty().then(|| error.to_string()));
                    Mark::Excused
                }
                // It has removed its own executable, or has made itself impossible to time.
                Err(Error::Start { .. }) => Mark::Evaded,
                Err(error) => {
                    stop = Some(Unfinished::of(error, Status::OutOfTime));
                    break;
                }
            };
            self.report_progress(sheet);
        }
        let of_all = diagnose(&log);
        sheet.record.diagnosis = of_all.as_ref().map(|it| it.finding.clone());
        if let Some(Diagnosis { finding, parts }) = for_the_student.unwrap_or(of_all) {
            let priced = |(part, ids): (_, Vec<_>)| (part, self.assignment.scheme.cost_of(&ids));
            sheet.record.feedback.mistakes = parts.into_iter().map(priced).collect();
            sheet.record.feedback.diagnosis = Some(finding);
        }
        let crash = harness.startup().crash().filter(|_| !sheet.marks.contains(&Mark::Earned));
        if crash.is_some() {
            sheet.record.feedback.log.clone_from(&harness.startup().stderr);
        }
        stop.or(crash.map(Unfinished::AlwaysCrashes)).map_or(Ok(()), Err)
    }

    fn report_progress(&self, sheet: &mut Sheet) {
        self.tally(sheet);
        (sheet.progress)(&sheet.record);
    }

    /// A submission that passes nothing is not excused anything.
    fn tally(&self, sheet: &mut Sheet) {
        let works = sheet.marks.contains(&Mark::Earned);
        let is_earned = |&mark: &Mark| mark == Mark::Earned || (mark == Mark::Excused && works);
        let earned: Vec<_> = sheet.marks.iter().map(is_earned).collect();
        sheet.record.shares =
            self.assignment.scheme.items.iter().map(|item| item.share(&earned)).collect();
    }

    fn ask_for_review(&self, Sheet { record, marks, .. }: &mut Sheet) {
        for (mark, what) in [
            (Mark::Excused, "inconclusive through no fault of the submission"),
            (Mark::Evaded, "not credited, since the submission gave up or could not be observed"),
        ] {
            let runs = self.assignment.scheme.runs.iter().zip(&*marks);
            let ids: Vec<_> = runs.filter(|(_, it)| **it == mark).map(|(run, _)| &run.id).collect();
            if let Some(first) = ids.first() {
                record.review.push(format!("{} {what}, such as {first}", count(ids.len(), "run")));
            }
        }
    }
}

fn mark_of(result: &RunResult) -> Mark {
    match result.verdict() {
        Verdict::Pass => Mark::Earned,
        Verdict::Fail => Mark::Lost,
        Verdict::Inconclusive if !result.gave_up() => Mark::Excused,
        Verdict::Inconclusive | Verdict::Skip => Mark::Evaded,
    }
}

fn note_failure(record: &mut Record, result: &RunResult) {
    let feedback = &mut record.feedback;
    if matches!(mark_of(result), Mark::Lost | Mark::Evaded) {
        feedback.failed += 1;
        // Where the instructor keeps the suites is none of the student's business.
        let file =
            Path::new(&result.file).file_name().unwrap_or_default().to_string_lossy().into_owned();
        let is_repeat =
            feedback.failures.iter().any(|shown| (&shown.file, shown.line) == (&file, result.line));
        if feedback.failures.len() < SHOWN_FAILURES && !is_repeat {
            feedback.failures.push(RunResult { file, seconds: 0.0, ..result.clone() });
        }
    }
}
