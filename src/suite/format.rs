//! A suite file as it is written, before anything that spans two keys is checked.

use std::fmt;

use serde::de::value::MapAccessDeserializer;
use serde::de::{self, MapAccess, Visitor};
use serde::{Deserialize, Deserializer};

use crate::lang::{Int, SemanticsBlock};
use crate::trace::parse_script;
use crate::yaml::{Entries, Located};

#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub struct SuiteFile {
    pub name: Option<Located<String>>,
    /// Stands in for the description of a case that has none.
    pub description: Option<String>,
    pub fuel: Option<u64>,
    pub max_events: Option<usize>,
    pub max_bits: Option<usize>,
    #[serde(default)]
    pub semantics: SemanticsBlock,
    #[serde(default)]
    pub tags: Vec<Located<String>>,
    pub points: Option<Points>,
    pub cases: Vec<CaseEntry>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub struct CaseEntry {
    pub name: Located<String>,
    pub description: Option<String>,
    pub program: Option<Located<String>>,
    pub file: Option<Located<String>>,
    pub state: Option<Entries<Integer>>,
    pub input: Option<Script>,
    pub inputs: Option<Located<Entries<Script>>>,
    pub explore: Option<Located<Explore>>,
    pub expect: Option<Located<Expect>>,
    pub fuel: Option<u64>,
    pub max_events: Option<usize>,
    pub max_bits: Option<usize>,
    #[serde(default)]
    pub semantics: SemanticsBlock,
    #[serde(default)]
    pub tags: Vec<Located<String>>,
    pub points: Option<Points>,
    #[serde(default)]
    pub hidden: bool,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Explore {
    pub values: Script,
    pub depth: usize,
}

#[derive(Clone, Copy, Deserialize)]
#[serde(try_from = "f64")]
pub struct Points(pub f64);

impl TryFrom<f64> for Points {
    type Error = &'static str;

    fn try_from(points: f64) -> Result<Points, Self::Error> {
        let valid = points.is_finite() && points >= 0.0;
        valid.then_some(Points(points)).ok_or("points must be a number, 0 or more")
    }
}

#[derive(Deserialize)]
#[serde(try_from = "String")]
pub struct Integer(pub Int);

impl TryFrom<String> for Integer {
    type Error = <Int as std::str::FromStr>::Err;

    fn try_from(text: String) -> Result<Integer, Self::Error> {
        text.trim().parse().map(Integer)
    }
}

/// `[3, 4]`, `3 4` or `3,4`.
#[derive(Deserialize)]
#[serde(from = "Vec<Numbers>")]
pub struct Script(pub Vec<Int>);

impl From<Vec<Numbers>> for Script {
    fn from(items: Vec<Numbers>) -> Script {
        Script(items.into_iter().flat_map(|numbers| numbers.0).collect())
    }
}

#[derive(Deserialize)]
#[serde(try_from = "String")]
struct Numbers(Vec<Int>);

impl TryFrom<String> for Numbers {
    type Error = String;

    fn try_from(text: String) -> Result<Numbers, String> {
        parse_script(&text).map(Numbers)
    }
}

/// One trace for the case's `input`, or one for each of some of its `inputs`.
pub enum Expect {
    One(String),
    ByScript(Entries<Located<String>>),
}

impl<'de> Deserialize<'de> for Expect {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Expect, D::Error> {
        struct Either;

        impl<'de> Visitor<'de> for Either {
            type Value = Expect;

            fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
                f.write_str("the lines of a trace under `|`, or a trace for each script's name")
            }

            fn visit_str<E: de::Error>(self, text: &str) -> Result<Expect, E> {
                Ok(Expect::One(text.to_owned()))
            }

            fn visit_map<A: MapAccess<'de>>(self, access: A) -> Result<Expect, A::Error> {
                Entries::deserialize(MapAccessDeserializer::new(access)).map(Expect::ByScript)
            }
        }

        deserializer.deserialize_any(Either)
    }
}
