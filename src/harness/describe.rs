//! Observations in words, and in the line grammar where it has a line for them.

use std::time::Duration;

use super::steps::WrongStep;
use super::verdict::Outcome;
use crate::adapter::{BadOutput, Observation, OutputProblem, Silence};
use crate::lang::{Int, State};
use crate::text::{abbreviate, join, visible};
use crate::trace::{Ending, Event, Line};

/// The trace line for what was seen. A read that got no input is `awaits-input`, and a silence
/// that we accepted is `diverged-after-fuel`: it proves nothing.
pub fn as_line(seen: &Observation, outcome: Outcome) -> Option<Line> {
    Some(Line::Ending(match seen {
        Observation::Out(value) => return Some(Line::Event(Event::Out(value.clone()))),
        Observation::In | Observation::Silent(Silence { reading: true, .. }) => Ending::AwaitsInput,
        Observation::Ret(state) => Ending::Ret(state.clone().unwrap_or_default()),
        Observation::Claim(ending) => ending.clone(),
        Observation::Silent(_) if matches!(outcome, Outcome::Pass | Outcome::PassUnproved) => {
            Ending::DivergedAfterFuel
        }
        _ => return None,
    }))
}

/// One sentence on how `seen` differs from `expected`.
pub fn difference(expected: &Line, seen: &Observation) -> String {
    match (expected, seen) {
        (Line::Ending(Ending::Ret(expected)), Observation::Ret(Some(seen))) => {
            wrong_state(expected, seen, "end as")
        }
        (Line::Ending(Ending::Ret(_)), Observation::Ret(None)) => {
            "the interpreter ended without running the outputs that show its final state".to_owned()
        }
        (Line::Ending(Ending::DivergedAfterFuel), _) => {
            format!(
                "the reference ran out of fuel, even with more, and the interpreter {}",
                did(seen)
            )
        }
        _ => format!("the interpreter should {}, but it {}", should(expected), did(seen)),
    }
}

pub fn delay_difference(expected: u64, seen: u64) -> String {
    format!("the reference takes {expected} delay steps here, and the interpreter took {seen}")
}

fn should(expected: &Line) -> String {
    match expected {
        Line::Event(Event::Out(value)) => format!("output {}", number(value)),
        Line::Event(Event::In(_)) | Line::Ending(Ending::AwaitsInput) => {
            "wait for input".to_owned()
        }
        Line::Ending(Ending::Ret(_)) => "end".to_owned(),
        _ => "run silently for ever".to_owned(),
    }
}

/// What the interpreter did, to follow the word "it".
pub fn did(seen: &Observation) -> String {
    let quoted = |text: &str| format!("\"{}\"", visible(&abbreviate(text, 200)));
    match seen {
        Observation::In => "waited for input".to_owned(),
        Observation::Out(value) => format!("output {}", number(value)),
        Observation::Ret(_) => "ended".to_owned(),
        Observation::Claim(ending) => format!("said {}", quoted(&ending.to_string())),
        Observation::Silent(Silence { reading: true, .. }) => {
            "waited for input without saying `in`".to_owned()
        }
        Observation::Silent(Silence { limit, asleep: true, .. }) => {
            format!("slept for {}", seconds(limit.asleep))
        }
        Observation::Silent(Silence { limit, .. }) => {
            format!("used up its {} of CPU time", seconds(limit.cpu))
        }
        Observation::Crash { exit, last_words } => match (exit, last_words) {
            (Some(exit), None) => exit.to_string(),
            (Some(exit), Some(text)) => format!("printed {} and {exit}", quoted(text)),
            (None, text) => {
                format!("reported the error {}", quoted(text.as_deref().unwrap_or_default()))
            }
        },
        Observation::Limit(limit) => limit.clone(),
        Observation::BadOutput(BadOutput { text, problem }) => match problem {
            OutputProblem::NotANumber => {
                format!("printed {}, which is not an integer", quoted(text))
            }
            OutputProblem::NotTheProtocol => {
                format!("printed {}, which is not in the events protocol", quoted(text))
            }
            OutputProblem::Unfinished => format!("printed {} with no line break", quoted(text)),
            OutputProblem::AfterTheEnding => {
                format!("printed {} after its `ret` line", quoted(text))
            }
            OutputProblem::Unexplained => {
                format!("printed {}, which the adapter does not explain", quoted(text))
            }
            OutputProblem::IncompleteState => {
                format!("ended without printing every variable: its state was {}", quoted(text))
            }
            OutputProblem::NoEnding => "exited without a `ret` line".to_owned(),
        },
    }
}

pub fn wrong_step(WrongStep { agreed, expected, seen, .. }: &WrongStep) -> String {
    format!("at change {} of the state, {}", agreed + 1, wrong_state(expected, seen, "be"))
}

fn wrong_state(expected: &State, seen: &State, verb: &str) -> String {
    let value = |state: &State, name: &str| state.get(name).cloned().unwrap_or(Int::ZERO);
    let names: std::collections::BTreeSet<_> =
        expected.iter().chain(seen.iter()).map(|(name, _)| name).collect();
    let differences = names.into_iter().filter_map(|name| {
        let (right, wrong) = (value(expected, name), value(seen, name));
        let (name, differs) = (abbreviate(name, 60), right != wrong);
        differs.then(|| format!("{name} should {verb} {}, not {}", number(&right), number(&wrong)))
    });
    join(differences.take(3), "; ")
}

fn number(value: &Int) -> String {
    abbreviate(&value.to_string(), 60).into_owned()
}

fn seconds(time: Duration) -> String {
    format!("{:.2} s", time.as_secs_f64())
}
