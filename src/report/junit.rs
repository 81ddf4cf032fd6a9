//! JUnit XML. It starts with its totals, so it is written at the end.

use std::io::{self, Write};
use std::time::Duration;

use quick_junit::{NonSuccessKind, TestCase, TestCaseStatus, TestSuite};

use super::{Report, explanation, finding};
use crate::harness::{Outcome, RunResult, Verdict};
use crate::job::Summary;
use crate::text::inert;

#[derive(Default)]
pub struct Junit {
    suites: Vec<TestSuite>,
}

impl Junit {
    fn add(
        &mut self,
        suite: &str,
        name: &str,
        status: TestCaseStatus,
        edit: impl FnOnce(&mut TestCase),
    ) {
        let suite = inert(suite);
        if self.suites.last().is_none_or(|last| last.name.as_str() != suite) {
            self.suites.push(TestSuite::new(&suite));
        }
        let mut case = TestCase::new(inert(name), status);
        edit(case.set_classname(suite));
        self.suites.last_mut().map(|suite| suite.add_test_case(case));
    }
}

impl Report for Junit {
    fn result(&mut self, _: &mut dyn Write, result: &RunResult) -> io::Result<()> {
        let mut status = match result.verdict() {
            _ if result.outcome == Outcome::Error => {
                TestCaseStatus::non_success(NonSuccessKind::Error)
            }
            _ if result.breaks_the_job() => TestCaseStatus::non_success(NonSuccessKind::Failure),
            Verdict::Pass => TestCaseStatus::success(),
            _ => TestCaseStatus::skipped(),
        };
        status.set_type(result.kind());
        if let Some(message) = result.message() {
            status.set_message(inert(&message)).set_description(explanation::plain(result));
        }
        // GitLab drops cases with the same name, so the name is the whole label.
        let (label, suite) = (result.label(), result.id.split('/').next().unwrap_or_default());
        let suite =
            result.interpreter.as_ref().map_or(suite.to_owned(), |name| format!("{name}.{suite}"));
        self.add(&suite, &label, status, |case| {
            case.set_time(Duration::try_from_secs_f64(result.seconds).unwrap_or_default());
            case.extra.insert("file".into(), inert(&result.file).into());
            case.extra.insert("line".into(), result.line.to_string().into());
        });
        Ok(())
    }

    fn finish(&mut self, out: &mut dyn Write, summary: &Summary) -> io::Result<()> {
        for problem in summary.problems() {
            let mut status = TestCaseStatus::non_success(NonSuccessKind::Error);
            status.set_message(inert(&problem));
            self.add("whilecheck", &problem, status, |_| {});
        }
        let caveats = summary.caveats().into_iter().map(|caveat| caveat + "\n");
        let notes: String = finding::plain(summary).chain(caveats).collect();
        if let Some(first) = self.suites.first_mut().filter(|_| !notes.is_empty()) {
            first.set_system_out(notes);
        }
        let mut report = quick_junit::Report::new("whilecheck");
        report.add_test_suites(self.suites.drain(..)).serialize(out).map_err(io::Error::other)
    }
}
