//! The conformance suite that is embedded in the binary. A test holds this list against `suites/`.
//!
//! It comes in editions, since marks must not change with an upgrade. A released part is never
//! edited: new cases go into new parts, under the next edition.

use super::Suite;
use crate::files::{Diagnostic, Source};
pub const LATEST_EDITION: u32 = 2;

/// One file of the built-in suite.
pub struct Part {
    pub name: &'static str,
    /// The first edition that has it.
    pub edition: u32,
    text: &'static str,
}

macro_rules! parts {
    ($($name:literal $edition:literal),*) => {
        [$(Part {
            name: $name,
            edition: $edition,
            text: include_str!(concat!("../../suites/", $name, ".yaml")),
        }),*]
    };
}

#[rustfmt::skip]
pub static PARTS: [Part; 20] = parts![
    "algorithms" 1, "arithmetic" 1, "boundaries" 2, "comparisons" 1, "control" 1, "divergence" 1,
    "expressions" 1, "interaction" 1, "io" 1, "logic" 1, "names" 1, "optimizers" 1, "output" 1,
    "paper" 1, "precedence" 1, "rewrites" 2, "sizes" 2, "state" 1, "statements" 1, "wide" 1
];

/// The parts that are `wanted`.
pub fn built_in(wanted: impl Fn(&Part) -> bool) -> Result<Vec<Suite>, Diagnostic> {
    let read =
        |part: &Part| super::parse(&Source::new(format!("suites/{}.yaml", part.name), part.text));
    PARTS.iter().filter(|part| wanted(part)).map(read).collect()
}
