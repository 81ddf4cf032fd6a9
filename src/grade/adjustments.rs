//! What changes a score after its runs: the late policy, and the instructor's overrides.
//!
//! They are applied afresh at each grading, so changing one never makes anything run again.

use std::collections::BTreeMap;
use std::path::Path;

use chrono::TimeDelta;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::Record;
use super::intake::{Submission, Time};
use super::record::points;
use crate::files::yaml::{self, Entries, Located, Text};
use crate::files::{Diagnostic, Loader};
use crate::suite::Points;
use crate::text::count;

/// A part of the points earned is taken off for lateness.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub struct LatePolicy {
    /// Such as `2026-10-05 23:59`, with a zone such as `+02:00` if the platform's times have one.
    #[schemars(with = "Text")]
    due: Date,
    /// The percentage for each day that has begun.
    per_day: Points,
    /// The largest percentage. The default is 100.
    most: Option<Points>,
}

#[derive(Clone, Copy, Deserialize)]
#[serde(try_from = "String")]
struct Date(Time);

#[derive(Debug, thiserror::Error)]
#[error("expected a date and a time, such as `2026-10-05 23:59`")]
struct BadDate;

impl TryFrom<String> for Date {
    type Error = BadDate;

    fn try_from(text: String) -> Result<Date, BadDate> {
        Time::parse(&text).map(Date).ok_or(BadDate)
    }
}

/// What the instructor has decided about one submission.
#[derive(Clone, Default, Deserialize)]
#[serde(deny_unknown_fields)]
struct Override {
    /// In place of what the runs and the late policy give.
    score: Option<Points>,
    /// Added to that. It may be negative.
    add: Option<f64>,
    /// An extension.
    due: Option<Date>,
    /// No score goes into the gradebook.
    #[serde(default)]
    excused: bool,
    /// Shown to the student.
    reason: Option<String>,
}

/// What became of one submission's score.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Adjustment {
    /// In place of the points earned.
    pub score: Option<f64>,
    pub is_excused: bool,
    /// Why, for the student.
    pub notes: Vec<String>,
}

pub struct Adjustments<'a> {
    late: Option<&'a LatePolicy>,
    /// By the name of the submission.
    overrides: BTreeMap<&'a str, Override>,
}

impl<'a> Adjustments<'a> {
    /// Reads the overrides at `path`. An entry that is nobody's, or may be several students', is an
    /// error: passing over it would silently cost someone what they were promised.
    pub fn read(
        late: Option<&'a LatePolicy>,
        path: Option<&Path>,
        class: &'a [Submission],
    ) -> Result<Adjustments<'a>, Diagnostic> {
        let mut overrides = BTreeMap::new();
        let Some(source) = path.map(|path| Loader::default().read_yaml(path)).transpose()? else {
            return Ok(Adjustments { late, overrides });
        };
        let names = |it: &'a Submission| {
            let of_students =
                it.students.iter().flat_map(|it| [&it.name, &it.id, &it.email, &it.login]);
            of_students.chain([&it.name]).map(String::as_str).filter(|name| !name.is_empty())
        };
        for (Located { at, value: key }, entry) in yaml::read::<Entries<Override>>(&source)?.0 {
            let error = |message: String| yaml::error_at(&source, at, message);
            let mut found: Vec<_> =
                class.iter().filter(|it| names(it).any(|name| name == key)).collect();
            if found.iter().any(|it| it.name == key) {
                found.retain(|it| it.name == key);
            }
            let [only] = found[..] else {
                let which =
                    if found.is_empty() { "no submission is" } else { "several submissions are" };
                return Err(error(format!("{which} known as `{key}`"))
                    .suggest(&key, class.iter().flat_map(names)));
            };
            if entry.add.is_some_and(|points| !points.is_finite()) {
                return Err(error("`add` must be a number".to_owned()));
            } else if overrides.insert(only.name.as_str(), entry).is_some() {
                return Err(error(format!("an earlier entry is about `{}` too", only.name)));
            }
        }
        Ok(Adjustments { late, overrides })
    }

    /// Adjusts `record`, which has `earned` points, and adds to its doubts if its lateness is unknown.
    pub fn apply(&self, submission: &Submission, earned: f64, record: &mut Record) {
        let own = self.overrides.get(&*submission.name).cloned().unwrap_or_default();
        let mut adjustment = Adjustment { is_excused: own.excused, ..Adjustment::default() };
        if let Some(policy) = self.late.filter(|_| own.score.is_none() && !own.excused) {
            match days_late(submission, own.due.unwrap_or(policy.due).0) {
                Ok(0) => record.is_late = false,
                Ok(days) => {
                    let percent = (policy.per_day.0 * days as f64)
                        .min(policy.most.map_or(100.0, |it| it.0))
                        .min(100.0);
                    adjustment.score = Some(earned * (1.0 - percent / 100.0));
                    adjustment.notes.push(format!(
                        "{} late, so {percent}% of {} points is taken off",
                        count(days, "day"),
                        points(earned)
                    ));
                    record.is_late = true;
                }
                Err(why) => record.doubts.push(format!("the late policy was not applied: {why}")),
            }
        }
        let mut decided = Vec::from_iter(own.excused.then(|| "it is excused".to_owned()));
        if let Some(Points(score)) = own.score {
            adjustment.score = Some(score);
            decided.push(format!("the score is set to {score}"));
        }
        if let Some(more) = own.add {
            adjustment.score = Some((adjustment.score.unwrap_or(earned) + more).max(0.0));
            decided.push(format!("the score is changed by {more:+}"));
        }
        decided
            .extend(own.due.map(|Date(due)| format!("the deadline is extended to {}", due.local)));
        let reason = own.reason.map(|reason| format!(" ({reason})")).unwrap_or_default();
        adjustment.notes.extend((!decided.is_empty()).then(|| decided.join(", and ") + &reason));
        record.adjustment = adjustment;
    }
}

#[derive(Debug, thiserror::Error)]
enum Unknown {
    #[error("the download does not say when it was handed in")]
    Time,
    #[error("the platform's time has a zone, and `due` has none")]
    Zone,
}

fn days_late(submission: &Submission, due: Time) -> Result<usize, Unknown> {
    // Canvas gives no times, but does mark every late submission.
    let Some(time) = submission.time else {
        return if submission.is_on_time { Ok(0) } else { Err(Unknown::Time) };
    };
    let after = match (time.zone, due.zone) {
        (Some(ours), Some(theirs)) => (time.local - ours) - (due.local - theirs),
        (Some(_), None) => return Err(Unknown::Zone),
        (None, _) => time.local - due.local,
    };
    // A deadline of 23:59 lasts to the end of that minute.
    let after = after - TimeDelta::seconds(59);
    Ok(u64::try_from(after.num_seconds())
        .map_or(0, |seconds| seconds.div_ceil(24 * 60 * 60) as usize))
}
