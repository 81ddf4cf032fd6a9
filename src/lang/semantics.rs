//! The `semantics:` block, which settles what the paper leaves open about expressions.

use std::borrow::Cow;
use std::fmt;
use std::str::FromStr;

use clap::ValueEnum;
use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::Deserialize;

use super::BadValue;
use crate::text::join;

/// The widest `bits` setting.
pub const MAX_WIDTH: u32 = 4096;

/// The width of an integer, in two's complement.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Deserialize)]
#[serde(try_from = "String")]
pub enum Bits {
    #[default]
    Unbounded,
    Width(u32),
}

/// What a result that does not fit in the width means.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize, JsonSchema, ValueEnum)]
#[serde(rename_all = "kebab-case")]
pub enum Overflow {
    #[default]
    Undefined,
    Wrap,
}

/// How `/` rounds. `%` follows it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Deserialize, JsonSchema, ValueEnum)]
#[serde(rename_all = "kebab-case")]
pub enum Division {
    #[default]
    Truncate,
    Floor,
    Euclid,
}

/// What reading a variable that was never written means.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize, JsonSchema, ValueEnum)]
#[serde(rename_all = "kebab-case")]
pub enum Unassigned {
    #[default]
    Zero,
    Undefined,
}

/// What a value below zero means.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize, JsonSchema, ValueEnum)]
#[serde(rename_all = "kebab-case")]
pub enum Negatives {
    #[default]
    Allowed,
    Undefined,
}

/// The semantics in force: every question answered.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Semantics {
    pub bits: Bits,
    pub overflow: Overflow,
    pub division: Division,
    pub unassigned: Unassigned,
    pub negatives: Negatives,
}

/// What one suite, case or command line says. It may leave any question open.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct SemanticsBlock {
    pub bits: Option<Bits>,
    pub overflow: Option<Overflow>,
    pub division: Option<Division>,
    pub unassigned: Option<Unassigned>,
    pub negatives: Option<Negatives>,
}

impl Bits {
    pub fn width(self) -> Option<u32> {
        if let Bits::Width(width) = self { Some(width) } else { None }
    }
}

impl Semantics {
    /// The width at which results wrap round, if they do.
    pub fn wraps_at(self) -> Option<u32> {
        let wraps = self.overflow == Overflow::Wrap && self.negatives == Negatives::Allowed;
        self.bits.width().filter(|_| wraps)
    }

    /// Each answer as `key=value`, spelled as in a suite.
    pub fn settings(self) -> [String; 5] {
        fn setting(key: &str, value: impl ValueEnum) -> String {
            format!("{key}={}", value.to_possible_value().unwrap_or_default().get_name())
        }
        [
            format!("bits={}", self.bits),
            setting("overflow", self.overflow),
            setting("division", self.division),
            setting("unassigned", self.unassigned),
            setting("negatives", self.negatives),
        ]
    }
}

impl SemanticsBlock {
    /// The block that answers nothing.
    pub const OPEN: SemanticsBlock = SemanticsBlock {
        bits: None,
        overflow: None,
        division: None,
        unassigned: None,
        negatives: None,
    };

    /// Each answer that it gives, as `key=value`.
    fn answers(self) -> impl Iterator<Item = String> {
        let SemanticsBlock { bits, overflow, division, unassigned, negatives } = self;
        let given = [
            bits.is_some(),
            overflow.is_some(),
            division.is_some(),
            unassigned.is_some(),
            negatives.is_some(),
        ];
        self.resolve()
            .settings()
            .into_iter()
            .zip(given)
            .filter_map(|(setting, is_given)| is_given.then_some(setting))
    }

    /// As it is written on a command line.
    pub fn flags(self) -> String {
        join(self.answers().map(|answer| format!("--{}", answer.replace('=', " "))), " ")
    }

    /// The answers of `blocks` as they are written in a file, unless there are none.
    pub fn to_yaml(blocks: &[SemanticsBlock]) -> Option<String> {
        let answers = join(blocks.iter().flat_map(|block| block.answers()), ", ");
        (!answers.is_empty()).then(|| format!("{{{}}}", answers.replace('=', ": ")))
    }

    /// This block, with `fallback` answering what it leaves open.
    pub fn or(self, fallback: SemanticsBlock) -> SemanticsBlock {
        SemanticsBlock {
            bits: self.bits.or(fallback.bits),
            overflow: self.overflow.or(fallback.overflow),
            division: self.division.or(fallback.division),
            unassigned: self.unassigned.or(fallback.unassigned),
            negatives: self.negatives.or(fallback.negatives),
        }
    }

    /// This block, with the defaults answering what it leaves open.
    pub fn resolve(self) -> Semantics {
        Semantics {
            bits: self.bits.unwrap_or_default(),
            overflow: self.overflow.unwrap_or_default(),
            division: self.division.unwrap_or_default(),
            unassigned: self.unassigned.unwrap_or_default(),
            negatives: self.negatives.unwrap_or_default(),
        }
    }
}

impl FromStr for Bits {
    type Err = BadValue;

    fn from_str(text: &str) -> Result<Bits, BadValue> {
        match text.parse() {
            Ok(width @ 2..=MAX_WIDTH) => Ok(Bits::Width(width)),
            _ if text == "unbounded" => Ok(Bits::Unbounded),
            _ => Err(BadValue::Width(text.to_owned())),
        }
    }
}

impl TryFrom<String> for Bits {
    type Error = BadValue;

    fn try_from(text: String) -> Result<Bits, BadValue> {
        text.parse()
    }
}

impl fmt::Display for Bits {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Bits::Unbounded => f.write_str("unbounded"),
            Bits::Width(width) => width.fmt(f),
        }
    }
}

impl JsonSchema for Bits {
    fn schema_name() -> Cow<'static, str> {
        "Bits".into()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        json_schema!({"anyOf": [{"const": "unbounded"}, {"type": "integer", "minimum": 2, "maximum": MAX_WIDTH}]})
    }
}
