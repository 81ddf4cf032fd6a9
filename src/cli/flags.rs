//! Flags that several commands share, validated into the library's types.

use std::collections::HashSet;
use std::num::NonZeroUsize;
use std::path::Path;
use std::str::FromStr;
use std::time::Duration;
use std::{iter, thread};

use super::Error;
use crate::dialect::{self, Dialect};
use crate::files::{Diagnostic, Source};
use crate::lang::{
    Arithmetic, BadValue, Bits, Division, Int, Negatives, Overflow, SemanticsBlock, State, Stmt,
    Unassigned,
};
use crate::report::Kind;
use crate::suite::Selection;
use crate::trace::Limits;

#[derive(clap::Args)]
#[command(next_help_heading = "Semantics")]
pub struct SemanticsFlags {
    /// The width of an integer, such as 32 or 64 [default: unbounded]
    #[arg(long, value_name = "N")]
    bits: Option<Bits>,
    /// What a result beyond that width means [default: undefined]
    #[arg(long, value_name = "RULE")]
    overflow: Option<Overflow>,
    /// How `/` rounds; `%` follows it [default: truncate]
    #[arg(long, value_name = "RULE")]
    division: Option<Division>,
    /// What reading a variable that was never written means [default: zero]
    #[arg(long, value_name = "RULE")]
    unassigned: Option<Unassigned>,
    /// What a value below zero means [default: allowed]
    #[arg(long, value_name = "RULE")]
    negatives: Option<Negatives>,
}

impl SemanticsFlags {
    pub fn block(&self) -> SemanticsBlock {
        let SemanticsFlags { bits, overflow, division, unassigned, negatives } = *self;
        SemanticsBlock { bits, overflow, division, unassigned, negatives }
    }

    pub fn arithmetic(&self, max_bits: usize) -> Arithmetic {
        Arithmetic::new(self.block().resolve(), max_bits)
    }
}

#[derive(clap::Args)]
#[command(next_help_heading = "Limits")]
pub struct LimitFlags {
    /// Give up after this many delay steps in a row
    #[arg(long, value_name = "N", default_value_t = Limits::DEFAULT.fuel)]
    fuel: u64,
    /// Stop after this many inputs and outputs
    #[arg(long, value_name = "N", default_value_t = Limits::DEFAULT.max_events)]
    max_events: usize,
    /// Give up on a value of more than this many bits
    #[arg(long, value_name = "N", default_value_t = Limits::DEFAULT.max_bits)]
    max_bits: usize,
}

impl LimitFlags {
    pub fn limits(&self) -> Limits {
        let LimitFlags { fuel, max_events, max_bits } = *self;
        Limits { fuel, max_events, max_bits }
    }
}

#[derive(clap::Args)]
pub struct JobsFlag {
    /// How many things to do at once [default: one for each core]
    #[arg(short, long, value_name = "N")]
    jobs: Option<NonZeroUsize>,
}

impl JobsFlag {
    pub fn count(&self) -> NonZeroUsize {
        self.jobs.or_else(|| thread::available_parallelism().ok()).unwrap_or(NonZeroUsize::MIN)
    }
}

#[derive(clap::Args)]
pub struct StateFlag {
    /// The initial state, such as x=1,y=-2
    #[arg(long, value_name = "NAME=N")]
    state: Vec<String>,
}

impl StateFlag {
    pub fn state(&self) -> Result<State, Error> {
        self.state.join(",").parse().map_err(|problem| Error::usage(format!("--state: {problem}")))
    }
}

#[derive(clap::Args)]
#[command(next_help_heading = "Choosing runs")]
pub struct SelectionFlags {
    /// Keep the runs whose id contains this text
    #[arg(long, value_name = "TEXT")]
    filter: Vec<String>,
    /// Keep the run with exactly this id
    #[arg(long, value_name = "ID")]
    only: Vec<String>,
    /// Keep the runs with this tag
    #[arg(long, value_name = "TAG", value_delimiter = ',')]
    tag: Vec<String>,
}

impl SelectionFlags {
    pub fn selection(&self) -> Selection {
        Selection { filters: self.filter.clone(), ids: self.only.clone(), tags: self.tag.clone() }
    }
}

const MAX_SECONDS: f64 = 1e6;
const MAX_VALUES: usize = 100_000;

/// What is wrong with the value of a flag.
#[derive(Debug, thiserror::Error)]
pub enum BadFlag {
    #[error("expected seconds, above 0 and at most {MAX_SECONDS}, such as 2, 0.5 or 500ms")]
    Duration,
    #[error(transparent)]
    Value(#[from] BadValue),
    #[error("the range `{0}` is empty")]
    EmptyRange(String),
    #[error("that is more than {MAX_VALUES} values")]
    TooManyValues,
    #[error("expected KIND=PATH, where KIND is {}", Kind::names())]
    Report,
}

/// Reads `2`, `0.5`, `2s` or `500ms`.
pub fn parse_duration(text: &str) -> Result<Duration, BadFlag> {
    let (number, unit) = match text.strip_suffix("ms") {
        Some(number) => (number, 1e-3),
        None => (text.strip_suffix('s').unwrap_or(text), 1.0),
    };
    match number.parse::<f64>().map(|number| number * unit) {
        Ok(seconds) if seconds > 0.0 && seconds <= MAX_SECONDS => {
            Ok(Duration::from_secs_f64(seconds))
        }
        _ => Err(BadFlag::Duration),
    }
}

/// A set of inputs, written as integers and inclusive ranges with commas between them.
#[derive(Clone)]
pub struct Values(pub Vec<Int>);

impl FromStr for Values {
    type Err = BadFlag;

    fn from_str(text: &str) -> Result<Values, BadFlag> {
        let number = |text: &str| text.trim().parse::<Int>();
        let (mut values, mut seen) = (Vec::new(), HashSet::new());
        for item in text.split(',') {
            let (first, last) = item.split_once("..").unwrap_or((item, item));
            let (first, last) = (number(first)?, number(last)?);
            if first > last {
                return Err(BadFlag::EmptyRange(item.to_owned()));
            }
            let range = iter::successors(Some(first), |n| (*n < last).then(|| n + &Int::ONE));
            values.extend(range.take(MAX_VALUES + 1).filter(|value| seen.insert(value.clone())));
            if values.len() > MAX_VALUES {
                return Err(BadFlag::TooManyValues);
            }
        }
        Ok(Values(values))
    }
}

/// The program in the file at `path`, which is in the loose core syntax unless a dialect is named.
pub fn read_program(path: &Path, dialect: Option<&str>) -> Result<(Source, Stmt), Diagnostic> {
    let source = Source::read(path)?;
    let dialect = dialect.map(|name| Dialect::named(name, &source.loader)).transpose()?;
    source.parsed(dialect::parse(dialect.as_ref(), source.text())).map(|program| (source, program))
}
