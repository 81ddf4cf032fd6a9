//! Each platform's `results.json`.

use serde_json::{Value, json};

use super::super::pages::feedback;
use super::super::record::{HIDDEN_TOPIC, most};
use super::super::scheme::Item;
use super::super::{Class, Record, Status, points};
use super::Platform;
use crate::report::explanation;
use crate::text::{abbreviate, visible};

/// With these, a result stays well within PrairieLearn's 1 MiB.
const MAX_TESTS: usize = 1000;
const MAX_OUTPUT: usize = 10_000;

/// One line of a platform's table.
struct Test {
    name: String,
    score: f64,
    most: f64,
    is_hidden: bool,
    output: String,
}

/// A test for each visible case, or for each topic if there are too many, and one for the hidden cases.
fn tests(class: &Class, record: &Record) -> Vec<Test> {
    let test = |name: &str, score, most, is_hidden| {
        let is_of_it = |id: &str| {
            id.strip_prefix(name).is_some_and(|rest| rest.is_empty() || rest.starts_with('/'))
        };
        let failures = record.feedback.failures.iter().filter(|result| is_of_it(&result.id));
        let output: String = failures.map(explanation::plain).collect();
        Test {
            name: visible(&abbreviate(name, 100)).into(),
            score,
            most,
            is_hidden,
            output: abbreviate(&output, MAX_OUTPUT).into(),
        }
    };
    let is_itemized = class.items.len() <= MAX_TESTS;
    let of_item = |(item, share): (&Item, &f64)| {
        (is_itemized && !item.is_hidden)
            .then(|| test(&item.name, item.points * share, item.points, false))
    };
    let topics = record.topics(&class.items, true).into_iter();
    let topics = topics.filter(|(name, ..)| !is_itemized || *name == HIDDEN_TOPIC);
    let topics = topics.map(|(name, score, most)| test(name, score, most, name == HIDDEN_TOPIC));
    let cases = class.items.iter().zip(&record.shares).filter_map(of_item);
    cases.chain(topics).take(MAX_TESTS + 1).collect()
}

impl Platform {
    pub fn results(self, class: &Class, record: &Record) -> Value {
        let (score, tests) = (record.score(&class.items), tests(class, record));
        let advice = abbreviate(&feedback::advice(record), MAX_OUTPUT).into_owned();
        match self {
            Platform::Gradescope => {
                let test = |test: &Test| {
                    json!({
                        "name": test.name, "name_format": "text", "score": points(test.score), "max_score": points(test.most),
                        "status": if test.score < test.most { "failed" } else { "passed" },
                        "output": test.output, "output_format": "text",
                        "visibility": if test.is_hidden { "after_published" } else { "visible" },
                    })
                };
                let tests: Vec<_> = tests.iter().map(test).collect();
                json!({
                    "score": points(score), "output": advice, "output_format": "text", "stdout_visibility": "hidden",
                    "extra_data": {"status": record.status, "review": record.needs_attention()}, "tests": tests,
                })
            }
            // An attempt that could not be tried is then not used up.
            Platform::PrairieLearn
                if !matches!(record.status, Status::Graded | Status::OutOfTime) =>
            {
                json!({"gradable": false, "format_errors": feedback::remarks(record), "output": advice})
            }
            Platform::PrairieLearn => {
                let test = |test: &Test| json!({"name": test.name, "points": points(test.score), "max_points": points(test.most), "output": test.output});
                let tests: Vec<_> = tests.iter().map(test).collect();
                json!({"gradable": true, "score": (score / most(&class.items)).clamp(0.0, 1.0), "output": advice, "tests": tests})
            }
        }
    }

    /// What stands if whilecheck cannot start at all.
    pub(super) fn fallback(self) -> Value {
        let message =
            "The autograder could not run. This is not your score: please tell the course staff.";
        match self {
            Platform::Gradescope => json!({"score": 0, "output": message, "output_format": "text"}),
            Platform::PrairieLearn => json!({"gradable": false, "format_errors": [message]}),
        }
    }
}
