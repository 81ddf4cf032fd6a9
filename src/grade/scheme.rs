//! What each run is worth. It depends on the assignment alone, so no submission can change it.

use std::collections::HashMap;
use std::sync::Arc;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::adapter::{Adapter, Interpreter};
use crate::files::yaml::{self, Entries, Located, OneOrMany, Text};
use crate::files::{Diagnostic, Source};
use crate::harness::{Harness, Options};
use crate::suite::{Case, Points, Run, Suite};

/// What a case is worth, in place of what its suite says.
#[derive(Default, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct PointsBlock {
    /// By its id, such as `io/echo`.
    cases: Option<Entries<Points>>,
    /// For each case with the tag. The first tag here that a case has decides.
    tags: Option<Entries<Points>>,
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct GroupEntry {
    name: Located<Text>,
    /// By default, those of its cases together.
    points: Option<Points>,
    #[serde(default)]
    #[schemars(with = "OneOrMany<Text>")]
    cases: Vec<Located<String>>,
    #[serde(default)]
    #[schemars(with = "OneOrMany<Text>")]
    tags: Vec<Located<String>>,
}

pub struct Scheme {
    /// The runs that count.
    pub runs: Vec<Run>,
    pub items: Vec<Item>,
    /// How many runs a correct submission would skip, in some alternative. They count for nobody.
    pub left_out: usize,
}

/// A case, whose runs share its points, or a group, whose runs must all pass.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Item {
    pub name: String,
    pub topic: String,
    pub points: f64,
    pub is_group: bool,
    pub is_hidden: bool,
    #[serde(skip)]
    pub runs: Vec<usize>,
}

impl Scheme {
    pub fn new(
        source: &Source,
        suites: Vec<Suite>,
        adapters: &[&Adapter],
        points: &PointsBlock,
        groups: &[GroupEntry],
        total: Option<Points>,
    ) -> Result<Scheme, Diagnostic> {
        let by_suite = suites.len() > 1;
        let mut runs: Vec<_> = suites.into_iter().flat_map(|suite| suite.runs).collect();
        check_names(source, &runs, points, groups)?;
        let all = runs.len();
        for &adapter in adapters {
            let harness = Harness::new(
                Interpreter::new(adapter.clone()),
                adapter.interface(),
                Options::default(),
            );
            runs.retain(|run| harness.prepare(run).is_ok());
        }

        let (mut items, mut grouped, mut next) = (Vec::new(), HashMap::new(), 0);
        for case_runs in runs.chunk_by(|a, b| Arc::ptr_eq(&a.case, &b.case)) {
            let (case, places) = (&case_runs[0].case, next..next + case_runs.len());
            next = places.end;
            let suite = case.id.split('/').next().unwrap_or_default();
            let topic =
                case.tags.last().filter(|_| !by_suite).map_or(suite, String::as_str).to_owned();
            let mut item = Item {
                name: case.id.to_string(),
                topic,
                points: points.of(case),
                is_group: false,
                is_hidden: case.hidden,
                runs: Vec::new(),
            };
            let Some(index) = groups.iter().position(|group| group.has(case)) else {
                items.push(Item { runs: places.collect(), ..item });
                continue;
            };
            let (name, worth) =
                (groups[index].name.value.0.clone(), std::mem::take(&mut item.points));
            let group: &mut Item = grouped.entry(index).or_insert(Item {
                topic: name.clone(),
                name,
                is_group: true,
                ..item
            });
            group.points = groups[index].points.map_or(group.points + worth, |points| points.0);
            group.is_hidden &= case.hidden;
            group.runs.extend(places);
        }
        for (index, entry) in groups.iter().enumerate() {
            let why = "this group has no case that counts and is in no earlier group";
            let empty = || yaml::error_at(source, entry.name.at, why);
            items.push(grouped.remove(&index).ok_or_else(empty)?);
        }

        let sum: f64 = items.iter().map(|item| item.points).sum();
        if sum == 0.0 {
            let why = "no run of its suites is worth any points";
            return Err(Diagnostic::about(source.path(), why));
        }
        items.iter_mut().for_each(|item| item.points *= total.map_or(1.0, |total| total.0 / sum));
        Ok(Scheme { left_out: all - runs.len(), runs, items })
    }
}

impl Scheme {
    /// The points that failing the runs with `ids`, and no others, would lose.
    pub fn cost_of(&self, ids: &[String]) -> f64 {
        let earned: Vec<_> = self.runs.iter().map(|run| !ids.contains(&run.id)).collect();
        self.items.iter().map(|item| item.points * (1.0 - item.share(&earned))).sum()
    }
}

impl Item {
    /// The part of its points that is earned, given which runs have been.
    pub fn share(&self, earned: &[bool]) -> f64 {
        let share =
            self.runs.iter().filter(|&&run| earned[run]).count() as f64 / self.runs.len() as f64;
        if self.is_group { share.floor() } else { share }
    }
}

fn entries(entries: &Option<Entries<Points>>) -> impl Iterator<Item = &(Located<String>, Points)> {
    entries.iter().flat_map(|entries| &entries.0)
}

impl PointsBlock {
    fn of(&self, case: &Case) -> f64 {
        let by_id = entries(&self.cases).find(|(id, _)| *id.value == *case.id);
        by_id
            .or_else(|| entries(&self.tags).find(|(tag, _)| case.tags.contains(&tag.value)))
            .map_or(case.points, |(_, points)| points.0)
    }
}

impl GroupEntry {
    fn has(&self, case: &Case) -> bool {
        self.cases.iter().any(|id| *id.value == *case.id)
            || self.tags.iter().any(|tag| case.tags.contains(&tag.value))
    }
}

/// A mistyped name would silently change everybody's score.
fn check_names(
    source: &Source,
    runs: &[Run],
    points: &PointsBlock,
    groups: &[GroupEntry],
) -> Result<(), Diagnostic> {
    let ids: Vec<_> = runs.iter().map(|run| &*run.case.id).collect();
    let tags: Vec<_> = runs.iter().flat_map(|run| &run.case.tags).map(String::as_str).collect();
    let named_cases = entries(&points.cases)
        .map(|(id, _)| id)
        .chain(groups.iter().flat_map(|group| &group.cases));
    let named_tags = entries(&points.tags)
        .map(|(tag, _)| tag)
        .chain(groups.iter().flat_map(|group| &group.tags));
    let mut named =
        named_cases.map(|id| ("id", id, &ids)).chain(named_tags.map(|tag| ("tag", tag, &tags)));
    let Some((noun, name, known)) = named.find(|(_, name, known)| !known.contains(&&*name.value))
    else {
        return Ok(());
    };
    let error = yaml::error_at(source, name.at, format!("no case has the {noun} `{}`", name.value));
    Err(error.suggest(&name.value, known.iter().copied()))
}
