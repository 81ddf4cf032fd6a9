//! A suite file as it is written, before anything that spans two keys is checked.

use schemars::JsonSchema;
use serde::Deserialize;

use crate::dialect;
use crate::files::yaml::{Entries, Located, OneOrMany, Text, TextOrMap};
use crate::lang::{BadValue, Int, SemanticsBlock};
use crate::trace::{parse_script, refuse_thousands};

/// Programs with input scripts, to test an interpreter on.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
#[schemars(title = "whilecheck suite")]
pub struct SuiteFile {
    /// The first part of each run's id. The default is the file's stem.
    #[schemars(with = "Option<Text>")]
    pub name: Option<Located<String>>,
    /// Stands in for the description of a case that has none.
    pub description: Option<String>,
    /// The syntax that the programs are written in: a preset, a file or a table.
    pub dialect: Option<dialect::Reference>,
    /// The most delay steps in a row.
    pub fuel: Option<u64>,
    /// The most inputs and outputs in a trace.
    pub max_events: Option<usize>,
    /// The most bits in a value.
    pub max_bits: Option<usize>,
    /// How expressions behave. It is binding.
    #[serde(default)]
    pub semantics: SemanticsBlock,
    /// Labels that every case has.
    #[serde(default)]
    #[schemars(with = "OneOrMany<Text>")]
    pub tags: Vec<Located<String>>,
    /// What each case is worth.
    pub points: Option<Points>,
    pub cases: Vec<CaseEntry>,
}

/// A program and its scripts. Its settings override the suite's.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub struct CaseEntry {
    #[schemars(with = "Text")]
    pub name: Located<String>,
    /// Shown with a failure.
    pub description: Option<String>,
    /// The features that it is about. Where a dialect must do without one, the case is skipped.
    #[serde(default)]
    #[schemars(with = "OneOrMany<Text>")]
    pub tests: Vec<Located<String>>,
    /// The program itself.
    pub program: Option<Located<String>>,
    /// The program's file, relative to the suite.
    pub file: Option<Located<String>>,
    /// The initial state.
    pub state: Option<Entries<Integer>>,
    /// One script.
    pub input: Option<Script>,
    /// Several scripts, by name.
    pub inputs: Option<Located<Entries<Script>>>,
    pub explore: Option<Located<Explore>>,
    /// The trace, or one for each script's name. It is an error if the reference disagrees.
    pub expect: Option<Located<TextOrMap<Located<String>>>>,
    pub fuel: Option<u64>,
    pub max_events: Option<usize>,
    pub max_bits: Option<usize>,
    #[serde(default)]
    pub semantics: SemanticsBlock,
    #[serde(default)]
    #[schemars(with = "OneOrMany<Text>")]
    pub tags: Vec<Located<String>>,
    pub points: Option<Points>,
    /// Kept from students.
    #[serde(default)]
    pub hidden: bool,
}

/// A script for every path of the resumption tree.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Explore {
    /// What each input may be.
    pub values: Script,
    /// The most inputs on a path.
    pub depth: usize,
}

#[derive(Clone, Copy, Deserialize, JsonSchema)]
#[serde(try_from = "f64")]
pub struct Points(pub f64);

#[derive(Debug, thiserror::Error)]
#[error("points must be a number, 0 or more")]
pub struct BadPoints;

impl TryFrom<f64> for Points {
    type Error = BadPoints;

    fn try_from(points: f64) -> Result<Points, Self::Error> {
        let valid = points.is_finite() && points >= 0.0;
        valid.then_some(Points(points)).ok_or(BadPoints)
    }
}

#[derive(Deserialize, JsonSchema)]
#[serde(try_from = "String")]
#[schemars(with = "Digits")]
pub struct Integer(pub Int);

impl TryFrom<String> for Integer {
    type Error = BadValue;

    fn try_from(text: String) -> Result<Integer, Self::Error> {
        text.trim().parse().map(Integer)
    }
}

/// Integers, as YAML numbers or as text.
#[derive(JsonSchema)]
#[schemars(inline, extend("type" = ["integer", "string"], "pattern" = r"^[-−+0-9,\s]*$"))]
struct Digits;

/// `[3, 4]`, `3 4` or `3,4`.
#[derive(Deserialize, JsonSchema)]
#[serde(try_from = "Vec<Located<Numbers>>")]
#[schemars(with = "OneOrMany<Digits>")]
pub struct Script(pub Vec<Int>);

impl TryFrom<Vec<Located<Numbers>>> for Script {
    type Error = BadValue;

    fn try_from(items: Vec<Located<Numbers>>) -> Result<Script, BadValue> {
        let mut neighbours =
            items.windows(2).filter(|pair| pair[0].at + pair[0].value.text.len() + 1 == pair[1].at);
        neighbours
            .try_for_each(|pair| refuse_thousands(&pair[0].value.text, &pair[1].value.text))?;
        let mut values = Vec::with_capacity(items.len());
        items.into_iter().for_each(|numbers| values.extend(numbers.value.values));
        Ok(Script(values))
    }
}

#[derive(Deserialize)]
#[serde(try_from = "String")]
struct Numbers {
    values: Vec<Int>,
    text: String,
}

impl TryFrom<String> for Numbers {
    type Error = BadValue;

    fn try_from(text: String) -> Result<Numbers, BadValue> {
        Ok(Numbers { values: parse_script(&text)?, text })
    }
}
