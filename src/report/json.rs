//! The JSON report, written as the results arrive, a run a line. `merge` reads it back.

use std::io::{self, Write};

use serde_json::to_string;

use super::Report;
use super::wire::Totals;
use crate::files::formats;
use crate::harness::RunResult;
use crate::job::Summary;

#[derive(Default)]
pub struct Json {
    has_runs: bool,
}

impl Report for Json {
    fn start(&mut self, out: &mut dyn Write) -> io::Result<()> {
        write!(out, "{{\"version\":{},\"runs\":[", formats::REPORT)
    }

    fn result(&mut self, out: &mut dyn Write, result: &RunResult) -> io::Result<()> {
        let separator = if std::mem::replace(&mut self.has_runs, true) { "," } else { "" };
        write!(out, "{separator}\n{}", to_string(result)?)
    }

    fn finish(&mut self, out: &mut dyn Write, summary: &Summary) -> io::Result<()> {
        write!(out, "\n],\"summary\":")?;
        Totals::serialize(summary, &mut serde_json::Serializer::new(&mut *out))?;
        write!(out, ",\"partial\":{}", summary.is_partial())?;
        write!(out, ",\"diagnosis\":{}", to_string(&summary.diagnosis)?)?;
        if !summary.findings.is_empty() {
            write!(out, ",\"findings\":{}", to_string(&summary.findings)?)?;
        }
        if let Some(part) = &summary.shard {
            write!(out, ",\"shard\":{}", to_string(part)?)?;
        }
        writeln!(out, "}}")
    }
}
