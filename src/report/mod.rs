//! Reports: a file for each format, all fed by one stream of results.
//!
//! Begin with [`Report`], and `tap`, the smallest. `explanation` words a failure for most of
//! them.

pub mod audit;
pub mod diff;
pub mod drawing;
pub mod equivalence;
pub mod excerpt;
pub mod explanation;
pub mod finding;
mod github;
mod html;
mod json;
mod junit;
mod markdown;
pub mod merge;
pub mod palette;
mod tap;
mod terminal;
mod wire;

use std::io::{self, Write};

use clap::ValueEnum;
pub use terminal::Terminal;

use crate::harness::RunResult;
use crate::job::Summary;
use crate::text::join;

/// A format that results are streamed into, in the order of their runs.
///
/// Results quote interpreters and suites, so every string in them must be treated as hostile.
pub trait Report {
    fn start(&mut self, _out: &mut dyn Write) -> io::Result<()> {
        Ok(())
    }

    fn result(&mut self, out: &mut dyn Write, result: &RunResult) -> io::Result<()>;

    fn finish(&mut self, out: &mut dyn Write, summary: &Summary) -> io::Result<()>;
}

/// The formats that `--report` offers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Kind {
    Json,
    Junit,
    Tap,
    Github,
    Markdown,
    Html,
}

impl Kind {
    pub fn names() -> String {
        let kinds = Kind::value_variants().iter().filter_map(Kind::to_possible_value);
        join(kinds.map(|kind| kind.get_name().to_owned()), ", ")
    }

    pub fn report(self) -> Box<dyn Report> {
        match self {
            Kind::Json => Box::new(json::Json::default()),
            Kind::Junit => Box::new(junit::Junit::default()),
            Kind::Tap => Box::new(tap::Tap::default()),
            Kind::Github => Box::new(github::Github::default()),
            Kind::Markdown => Box::new(markdown::Markdown::default()),
            Kind::Html => Box::new(html::Html),
        }
    }
}
