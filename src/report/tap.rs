//! The Test Anything Protocol, version 13: older consumers refuse 14.

use std::io::{self, Write};

use super::{Report, explanation, finding};
use crate::harness::{RunResult, Verdict};
use crate::job::Summary;
use crate::text::inert;

#[derive(Default)]
pub struct Tap {
    tests: usize,
}

impl Tap {
    fn test(
        &mut self,
        out: &mut dyn Write,
        ok: bool,
        name: &str,
        directive: &str,
    ) -> io::Result<()> {
        self.tests += 1;
        let name = inert(name).replace('\\', r"\\").replace('#', r"\#");
        writeln!(out, "{} {} - {name}{directive}", if ok { "ok" } else { "not ok" }, self.tests)
    }
}

impl Report for Tap {
    fn start(&mut self, out: &mut dyn Write) -> io::Result<()> {
        writeln!(out, "TAP version 13")
    }

    fn result(&mut self, out: &mut dyn Write, result: &RunResult) -> io::Result<()> {
        let why = inert(&result.message().unwrap_or_default());
        let (ok, directive) = match result.verdict() {
            _ if result.breaks_the_job() => (false, String::new()),
            Verdict::Pass => (true, String::new()),
            Verdict::Fail => (false, " # TODO a known failure".to_owned()),
            Verdict::Inconclusive => (true, format!(" # SKIP inconclusive: {why}")),
            Verdict::Skip => (true, format!(" # SKIP {why}")),
        };
        self.test(out, ok, &result.label(), &directive)?;
        if result.breaks_the_job() {
            explanation::plain(result).lines().try_for_each(|line| writeln!(out, "# {line}"))?;
        }
        Ok(())
    }

    fn finish(&mut self, out: &mut dyn Write, summary: &Summary) -> io::Result<()> {
        summary.problems().iter().try_for_each(|problem| self.test(out, false, problem, ""))?;
        summary.caveats().iter().try_for_each(|caveat| writeln!(out, "# {caveat}"))?;
        for text in finding::plain(summary) {
            text.lines().try_for_each(|line| writeln!(out, "# {line}"))?;
        }
        writeln!(out, "1..{}{}", self.tests, if self.tests == 0 { " # SKIP no runs" } else { "" })
    }
}
