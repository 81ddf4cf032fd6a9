//! Reports: a file for each format, all fed by one stream of results.

pub mod diff;
pub mod drawing;
mod excerpt;
mod json;
mod palette;
mod terminal;

use std::io::{self, Write};

pub use terminal::Terminal;

use crate::harness::{RunResult, Summary};

/// A format that results are streamed into, in the order of their runs.
///
/// Results quote interpreters and suites, so every string in them must be treated as hostile.
pub trait Report {
    fn result(&mut self, out: &mut dyn Write, result: &RunResult) -> io::Result<()>;

    fn finish(&mut self, out: &mut dyn Write, summary: &Summary) -> io::Result<()>;
}

/// The formats that `--report` offers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Kind {
    Json,
}

impl Kind {
    pub fn start(self) -> Box<dyn Report> {
        match self {
            Kind::Json => Box::new(json::Json::default()),
        }
    }
}
