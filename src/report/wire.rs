//! The stored form of results, as JSON reports and the records of a class hold them.
//!
//! Users' programs read these names, and stored files must open for ever: add a field with a
//! default, and never rename one. The types elsewhere have no `serde` attributes, so that they are
//! free to change. The versions are in [`crate::files::formats`].

use std::time::Duration;

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::RunResult;
use crate::diagnose::{Example, Finding, Fit, Fits};
use crate::harness::{Evidence, Flaky, Observed, Outcome, Reason, Retry, Verdict};
use crate::job::{ShardInfo, Summary};
/// Stores a type field by field. It stops compiling if that type's fields change.
macro_rules! stored {
    ($type:ident $name:literal { $($fields:tt)* }) => {
        const _: () = {
            #[derive(Serialize, Deserialize)]
            #[serde(remote = $name)]
            struct Stored { $($fields)* }

            impl Serialize for $type {
                fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                    Stored::serialize(self, serializer)
                }
            }

            impl<'de> Deserialize<'de> for $type {
                fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<$type, D::Error> {
                    Stored::deserialize(deserializer)
                }
            }
        };
    };
}

stored!(Observed "Observed" { order: bool, state: bool, ending: bool, outputs: bool });
stored!(Flaky "Flaky" { passes: usize, attempts: usize });
stored!(Example "Example" { id: String, program: String, input: String, detail: String });
stored!(ShardInfo "ShardInfo" {
    index: u32, count: u32, runs: String, settings: String, positions: Vec<usize>,
    #[serde(default)] fits: Vec<Fits>,
});
stored!(Fits "Fits" {
    interpreter: Option<String>, failures: Vec<String>, has_passes: bool, is_full: bool,
    models: Vec<Fit>,
});
stored!(Fit "Fit" {
    faults: Vec<String>,
    #[serde(default, skip_serializing_if = "is_default")] explained: Vec<usize>,
    #[serde(default, skip_serializing_if = "is_default")] exact: usize,
    #[serde(default, skip_serializing_if = "is_default")] confirmed: usize,
    #[serde(default, skip_serializing_if = "is_default")] missed: usize,
    #[serde(default, skip_serializing_if = "Option::is_none")] example: Option<Example>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")] excusable: Vec<String>,
});
stored!(Finding "Finding" {
    #[serde(default, skip_serializing_if = "is_default")] interpreter: Option<String>,
    text: String, faults: Vec<String>, explains: usize, failures: usize, flags: Option<String>,
    example: Example,
});
stored!(Evidence "Evidence" {
    description: Option<String>, program: String,
    #[serde(default, skip_serializing_if = "is_default")] program_omitted: (usize, usize),
    program_line: Option<usize>, input: String, following: Vec<String>, stderr: String,
    hints: Vec<String>, repeat: Option<String>,
});

/// A JSON report, as far as it is read back. `json` writes it piece by piece.
#[derive(Deserialize)]
pub struct Report {
    pub runs: Vec<RunResult>,
    pub summary: Unperformed,
    pub shard: Option<ShardInfo>,
    #[serde(default)]
    pub diagnosis: Vec<Finding>,
    #[serde(default)]
    pub findings: Vec<Finding>,
}

/// What a summary holds beyond what its runs add up to.
#[derive(Default, Deserialize)]
#[serde(default)]
pub struct Unperformed {
    pub not_run: usize,
    pub obsolete: Vec<String>,
}

#[derive(Serialize)]
#[serde(remote = "Summary")]
#[rustfmt::skip]
pub struct Totals {
    pass: usize, fail: usize, inconclusive: usize, skip: usize, unproved: usize, errors: usize,
    not_run: usize, flaky: usize, known: usize, fixed: usize, obsolete: Vec<String>,
}

/// A [`RunResult`]. Its outcome is spread over `verdict`, `reason`, `unproved` and `error`.
#[derive(Serialize, Deserialize)]
struct Run {
    id: String,
    #[serde(default, skip_serializing_if = "is_default")]
    interpreter: Option<String>,
    verdict: Verdict,
    reason: Option<Reason>,
    detail: Option<String>,
    expected: Vec<String>,
    actual: Vec<String>,
    #[serde(default, skip_serializing_if = "is_default")]
    omitted: usize,
    observed: Observed,
    #[serde(default, skip_serializing_if = "is_default")]
    rewritten: Vec<String>,
    #[serde(default, skip_serializing_if = "is_default")]
    unproved: bool,
    #[serde(default, skip_serializing_if = "is_default")]
    error: bool,
    #[serde(default, skip_serializing_if = "is_default")]
    packed: bool,
    #[serde(default, skip_serializing_if = "is_default")]
    known: bool,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    flaky: Option<Flaky>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    retried: Option<Retry>,
    file: String,
    line: usize,
    tags: Vec<String>,
    seconds: f64,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    evidence: Option<Box<Evidence>>,
}

/// Builds `$to` from the fields that both forms of a run have, and from those given.
macro_rules! convert {
    ($from:ident => $to:ident { $($own:tt)* }) => {
        $to {
            id: $from.id, interpreter: $from.interpreter, detail: $from.detail,
            expected: $from.expected, actual: $from.actual, omitted: $from.omitted,
            observed: $from.observed, rewritten: $from.rewritten, known: $from.known,
            packed: $from.packed,
            flaky: $from.flaky, file: $from.file, line: $from.line, tags: $from.tags,
            seconds: $from.seconds, evidence: $from.evidence, retried: $from.retried, $($own)*
        }
    };
}

impl Serialize for RunResult {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (result, verdict, reason) = (self.clone(), self.verdict(), self.reason());
        let [unproved, error] =
            [Outcome::PassUnproved, Outcome::Error].map(|it| it == self.outcome);
        convert!(result => Run { verdict, reason, unproved, error }).serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for RunResult {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<RunResult, D::Error> {
        let run = Run::deserialize(deserializer)?;
        let outcome = match run.verdict {
            Verdict::Pass if run.unproved => Outcome::PassUnproved,
            Verdict::Pass => Outcome::Pass,
            Verdict::Fail => {
                Outcome::Fail(run.reason.ok_or(serde::de::Error::missing_field("reason"))?)
            }
            Verdict::Inconclusive if run.error => Outcome::Error,
            Verdict::Inconclusive => Outcome::Inconclusive,
            Verdict::Skip => Outcome::Skip,
        };
        Ok(convert!(run => RunResult { outcome, used: Duration::ZERO, due: None, seen: None }))
    }
}

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}
