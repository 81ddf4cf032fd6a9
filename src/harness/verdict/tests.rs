//! The table of verdicts: a test for each row, and an expectation for each cell.

use Outcome::{Fail, Inconclusive, Pass, PassUnproved, Skip};
use Reason::*;

use super::*;
use crate::adapter::{self, OutputProblem, Silence};
use crate::process::Exit;
use crate::trace::Line;

const EVERYTHING: Scope = Scope { order: true, state: true, delays: false };

/// The columns of the table: each kind of thing that an interpreter can be seen to do.
const COLUMNS: [&str; 12] = [
    "in",
    "out 1",
    "out 2",
    "ret x=1",
    "ret x=2",
    "silent",
    "reading",
    "diverges",
    "diverged-after-fuel",
    "crash",
    "garbage",
    "flood",
];

/// Splits `text` at commas into steps, counting the `delay`s before each.
fn steps(text: &str) -> Vec<Step<&str>> {
    let (mut steps, mut delays) = (Vec::new(), 0);
    for word in text.split(", ").filter(|word| !word.is_empty()) {
        match word {
            "delay" => delays += 1,
            _ => steps.push(Step::new(std::mem::take(&mut delays), word)),
        }
    }
    steps
}

fn observation(word: &str) -> Observation {
    match (word, word.parse()) {
        ("in", _) => Observation::In,
        ("exit", _) => Observation::Ret(None),
        ("silent", _) => Observation::Silent(Silence::default()),
        ("reading", _) => Observation::Silent(Silence { reading: true, ..Silence::default() }),
        ("crash", _) => Observation::Crash { exit: Some(Exit::Status(1)), last_words: None },
        ("garbage", _) => Observation::BadOutput(adapter::BadOutput {
            text: "?".into(),
            problem: OutputProblem::NotANumber,
        }),
        ("flood", _) => Observation::Limit("too much".into()),
        (_, Ok(Line::Event(Event::Out(value)))) => Observation::Out(value),
        (_, Ok(Line::Ending(Ending::Ret(state)))) => Observation::Ret(Some(state)),
        (_, Ok(Line::Ending(ending))) => Observation::Claim(ending),
        _ => panic!("{word} is not an observation"),
    }
}

fn judged(scope: Scope, expected: &str, seen: &str) -> Judgement {
    let mut trace = Trace { events: Vec::new(), ending: Step::new(0, Ending::Continues) };
    for Step { delays, what, .. } in steps(expected) {
        match what.parse().unwrap() {
            Line::Event(event) => trace.events.push(Step::new(delays, event)),
            Line::Ending(ending) => trace.ending = Step::new(delays, ending),
            Line::Delay => unreachable!(),
        }
    }
    let seen: Vec<_> =
        steps(seen).iter().map(|step| Step::new(step.delays, observation(step.what))).collect();
    judge(&trace, &seen, scope)
}

/// Checks a whole row: the listed cells, the three breakdowns, and `otherwise` everywhere else.
#[track_caller]
fn assert_row(expected: &str, cells: &[(&str, Outcome)], otherwise: Outcome) {
    let breakdowns = [("crash", Fail(Crash)), ("garbage", Fail(BadOutput)), ("flood", Fail(Limit))];
    let breakdowns = if let Fail(_) = otherwise { &breakdowns[..] } else { &[] };
    for seen in COLUMNS {
        let cell = cells.iter().chain(breakdowns).find(|(column, _)| *column == seen);
        let outcome = judged(EVERYTHING, expected, seen).outcome;
        assert_eq!(outcome, cell.map_or(otherwise, |cell| cell.1), "{expected} against {seen}");
    }
}

/// A row in which the reference acts: silence is a timeout, and running out of fuel proves nothing.
#[track_caller]
fn assert_action_row(expected: &str, cells: &[(&str, Outcome)]) {
    let inaction = [
        ("silent", Fail(Timeout)),
        ("reading", Fail(Timeout)),
        ("diverged-after-fuel", Inconclusive),
    ];
    assert_row(expected, &[cells, &inaction].concat(), Fail(WrongAction));
}

#[test]
fn an_output_needs_the_same_value() {
    assert_action_row("out 1, continues", &[("out 1", Pass), ("out 2", Fail(WrongOutput))]);
}

#[test]
fn an_input_needs_a_read() {
    assert_action_row("in 1, continues", &[("in", Pass)]);
}

#[test]
fn ret_needs_a_clean_exit_in_the_same_state() {
    assert_action_row("ret x=1", &[("ret x=1", Pass), ("ret x=2", Fail(WrongState))]);
    assert_eq!(judged(EVERYTHING, "ret x=1", "ret x=1 y=0").outcome, Pass);
    assert_eq!(judged(EVERYTHING, "ret x=0", "exit").outcome, Fail(WrongState));
}

#[test]
fn a_state_that_is_not_observed_is_not_compared() {
    for seen in ["exit", "ret x=2"] {
        assert_eq!(judged(Scope { state: false, ..EVERYTHING }, "ret x=1", seen).outcome, Pass);
    }
}

#[test]
fn diverges_needs_silence_or_a_claim() {
    let cells = [("silent", Pass), ("diverges", Pass), ("diverged-after-fuel", PassUnproved)];
    assert_row("diverges", &cells, Fail(ShouldDiverge));
}

#[test]
fn running_out_of_fuel_passes_apart_and_never_fails() {
    let cells = ["silent", "diverges", "diverged-after-fuel"].map(|seen| (seen, PassUnproved));
    assert_row("diverged-after-fuel", &cells, Inconclusive);
}

#[test]
fn awaits_input_needs_a_read_where_reads_are_seen() {
    assert_action_row("awaits-input", &[("in", Pass)]);
    let upfront = Scope { order: false, ..EVERYTHING };
    assert_eq!(judged(upfront, "out 1, awaits-input", "out 1, crash").outcome, Pass);
    assert_eq!(judged(upfront, "awaits-input", "crash").outcome, Skip);
}

#[test]
fn the_open_endings_need_nothing_more_but_some_event() {
    for ending in ["continues", "undefined", "too-large"] {
        assert_row(ending, &[], Skip);
        assert_eq!(judged(EVERYTHING, &format!("out 1, {ending}"), "out 1, crash").outcome, Pass);
    }
}

#[test]
fn the_first_difference_decides_whatever_follows() {
    let judgement = judged(EVERYTHING, "in 1, out 1, diverged-after-fuel", "in, out 2, crash");
    assert_eq!(judgement, Judgement { outcome: Fail(WrongOutput), agreed: 1 });
}

#[test]
fn what_was_never_seen_is_never_passed() {
    assert_eq!(judged(EVERYTHING, "out 1, ret", "out 1").outcome, Inconclusive);
    assert_eq!(judged(EVERYTHING, "out 1, continues", "").outcome, Inconclusive);
}

#[test]
fn delays_count_only_for_strong_bisimilarity() {
    let strong = Scope { delays: true, ..EVERYTHING };
    let expected = "delay, out 1, delay, ret";
    assert_eq!(judged(strong, expected, expected).outcome, Pass);
    for seen in ["out 1, delay, ret", "delay, delay, out 1, delay, ret", "delay, out 1, ret"] {
        assert_eq!(judged(EVERYTHING, expected, seen).outcome, Pass);
        assert_eq!(judged(strong, expected, seen).outcome, Fail(WrongAction));
    }
    assert_eq!(judged(strong, "delay, diverges", "delay, delay, diverges").outcome, Pass);
}
