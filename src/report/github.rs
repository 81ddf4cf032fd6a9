//! GitHub Actions workflow commands, which annotate the suite's lines.

use std::io::{self, Write};

use super::{Report, explanation, finding};
use crate::harness::{RunResult, Verdict};
use crate::job::Summary;
use crate::text::{count, inert};

/// GitHub keeps no more than this for a job.
const MAX_ANNOTATIONS: usize = 50;

#[derive(Default)]
pub struct Github {
    annotations: usize,
}

fn data(text: &str) -> String {
    text.trim_end().replace('%', "%25").replace('\r', "%0D").replace('\n', "%0A")
}

fn property(text: &str) -> String {
    data(&inert(text)).replace(':', "%3A").replace(',', "%2C")
}

impl Report for Github {
    fn result(&mut self, out: &mut dyn Write, result: &RunResult) -> io::Result<()> {
        let level = match result.verdict() {
            _ if result.breaks_the_job() => "error",
            Verdict::Inconclusive => "warning",
            _ => return Ok(()),
        };
        self.annotations += 1;
        if self.annotations > MAX_ANNOTATIONS {
            return Ok(());
        }
        let (file, title) =
            (property(result.file.trim_start_matches("./")), property(&result.label()));
        let (line, text) = (result.line, data(&explanation::plain(result)));
        writeln!(out, "::{level} file={file},line={line},title={title}::{text}")
    }

    fn finish(&mut self, out: &mut dyn Write, summary: &Summary) -> io::Result<()> {
        for problem in summary.problems() {
            writeln!(out, "::error title=whilecheck::{}", data(&inert(&problem)))?;
        }
        for text in finding::plain(summary) {
            writeln!(out, "::warning title=whilecheck::{}", data(&text))?;
        }
        let left_out = self.annotations.saturating_sub(MAX_ANNOTATIONS);
        let left_out =
            (left_out > 0).then(|| format!("{} with no annotation", count(left_out, "more run")));
        let lines: Vec<_> =
            [summary.headline()].into_iter().chain(summary.caveats()).chain(left_out).collect();
        writeln!(out, "::notice title=whilecheck::{}", data(&lines.join("\n")))
    }
}
