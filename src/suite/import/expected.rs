//! Holding a file of expected output against the reference's trace.
//!
//! Such files are whatever some interpreter printed, so only their numbers are read, and prompts and
//! labels are passed over. They may end with the final state.

use std::sync::LazyLock;

use regex_lite::Regex;

use crate::lang::Int;
use crate::trace::{Ending, Event, Trace};

/// A number that stands by itself, perhaps as the value of a name. Words are matched too, so that the 1 of `x1` is not.
static ITEM: LazyLock<Regex> = LazyLock::new(|| {
    Regex::new(r"(?:([A-Za-z_]\w*)[ \t]*(?::=|=|:|→|↦|->|=>)[ \t]*)?(-?\d+(?:\.\d+)?)|[A-Za-z_]\w*")
        .expect("the pattern is valid")
});

/// Says how `text` differs from `trace`, if it does.
pub fn disagreement(text: &str, trace: &Trace) -> Option<String> {
    let items = ITEM
        .captures_iter(text)
        .filter_map(|it| Some((it.get(1).map(|it| it.as_str()), it.get(2)?.as_str())));
    let mut outputs = trace
        .events
        .iter()
        .filter_map(|step| if let Event::Out(it) = &step.what { Some(it) } else { None });
    let mut count = 0;
    for (name, number) in items {
        let is = |value: &Int| number.parse().as_ref() == Ok(value);
        match (outputs.next(), name, &trace.ending.what) {
            (Some(value), ..) if is(value) => count += 1,
            (Some(value), ..) => {
                return Some(format!(
                    "output {} is {number} here, but {value} in the reference",
                    count + 1
                ));
            }
            (None, Some(name), Ending::Ret(state)) => {
                let value = state.get(name).cloned().unwrap_or(Int::ZERO);
                if !is(&value) {
                    return Some(format!(
                        "{name} ends as {number} here, but as {value} in the reference"
                    ));
                }
            }
            (None, _, ending) => {
                return Some(format!(
                    "output {} is {number} here, but the reference has `{ending}`",
                    count + 1
                ));
            }
        }
    }
    outputs.next().map(|value| format!("it ends where the reference goes on to output {value}"))
}
