//! The JSON report, written as the results arrive, a run a line.

use std::io::{self, Write};

use super::Report;
use crate::harness::{RunResult, Summary};

const VERSION: u32 = 1;

#[derive(Default)]
pub struct Json {
    started: bool,
}

impl Json {
    fn start(&mut self, out: &mut dyn Write) -> io::Result<()> {
        self.started = true;
        write!(out, "{{\"version\":{VERSION},\"runs\":[")
    }
}

impl Report for Json {
    fn result(&mut self, out: &mut dyn Write, result: &RunResult) -> io::Result<()> {
        if self.started {
            write!(out, ",")?
        } else {
            self.start(out)?
        }
        write!(out, "\n{}", serde_json::to_string(result)?)
    }

    fn finish(&mut self, out: &mut dyn Write, summary: &Summary) -> io::Result<()> {
        if !self.started {
            self.start(out)?;
        }
        writeln!(out, "\n],\"summary\":{}}}", serde_json::to_string(summary)?)
    }
}
