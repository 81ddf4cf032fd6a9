//! The order and the loss of inputs and outputs.

use super::super::{Behaviour, Fault, LastAction};
use super::arithmetic::{double, whole, wrap};
use super::fault;
use crate::faults::Change::{Rewrite, Script, Streams};
use crate::faults::Need;
use crate::lang::Int;
use crate::trace::Event;

#[rustfmt::skip]
pub const FAULTS: &[Fault] = &[
    fault("output-at-exit", "that holds its outputs back until the program ends", Streams(hold_until_exit)),
    fault("output-at-next-input", "that holds its outputs back until it reads or ends",
        Streams(|run| if run.last == LastAction::Silent { drop_trailing_outputs(run) })),
    fault("output-one-behind", "that holds each output back until the next", Streams(hold_one)),
    fault("last-output-lost", "that loses its last output", Streams(lose_last)),
    fault("reads-all-first", "that reads all its input before it starts", Streams(read_all_first)),
    fault("reads-one-ahead", "that reads one input ahead", Streams(|run| run.events.insert(0, Event::In(Int::ZERO)))),
    fault("echoes-input", "that echoes each input", Rewrite(&[("input x", "input x; output x")])),
    fault("prompts", "that prints a prompt before each input", Streams(prompt)),
    fault("input-read-twice", "that reads two lines for each `input`", Rewrite(&[("input x", "input x; input x")])),
    fault("zero-not-printed", "that does not print 0", Streams(|run| run.events.retain(|event| *event != Event::Out(Int::ZERO)))),
    fault("repeats-not-printed", "that does not print a value twice in a row",
        Streams(|run| run.events.dedup_by(|a, b| a == b && matches!(a, Event::Out(_))))),
    fault("output-loses-sign", "that prints no minus sign", Streams(|run| each_output(run, |value| Some(value.abs()))))
        .needs(&[Need::Negatives]),
    fault("output-of-32-bits", "that prints only the low 32 bits of a value", Streams(|run| each_output(run, |value| wrap(value, 32))))
        .needs(&[Need::MoreBits(32)]),
    fault("output-of-64-bits", "that prints only the low 64 bits of a value", Streams(|run| each_output(run, |value| wrap(value, 64))))
        .needs(&[Need::MoreBits(64)]),
    fault("outputs-capped", "that stops after 100 outputs", Streams(stop_after_100_outputs)),
    fault("input-loses-sign", "that drops the minus sign of an input", Script(|script| script.iter().map(Int::abs).collect()))
        .needs(&[Need::Negatives]),
    fault("input-of-one-digit", "that reads only the first digit of an input", Script(|script| script.iter().filter_map(first_digit).collect())),
    fault("input-of-32-bits", "that cuts each input to 32 bits", Script(|script| script.iter().filter_map(|value| wrap(value, 32)).collect()))
        .needs(&[Need::MoreBits(32)]),
    fault("input-through-double", "that reads each input as a double",
        Script(|script| script.iter().filter_map(|value| whole(double(value)?)).collect()))
        .needs(&[Need::MoreBits(54)]),
    fault("first-input-reused", "that gives every `input` the first value", Script(|script| script.iter().map(|_| script[0].clone()).collect())),
    fault("zero-ends-input", "that takes an input of 0 for the end of its input", Streams(end_at_zero)),
];

fn is_input(event: &Event) -> bool {
    matches!(event, Event::In(_))
}

fn has_ended(run: &Behaviour) -> bool {
    matches!(run.last, LastAction::Ret(_))
}

fn each_output(run: &mut Behaviour, change: fn(&Int) -> Option<Int>) {
    for event in &mut run.events {
        if let Event::Out(value) = event {
            *value = change(value).unwrap_or(Int::ZERO);
        }
    }
}

fn hold_until_exit(run: &mut Behaviour) {
    run.events.sort_by_key(|event| !is_input(event));
    if !has_ended(run) {
        drop_trailing_outputs(run);
    }
}

fn drop_trailing_outputs(run: &mut Behaviour) {
    run.events.truncate(run.events.iter().rposition(is_input).map_or(0, |last| last + 1));
}

fn hold_one(run: &mut Behaviour) {
    let mut held = None;
    let release = |event: Event| if is_input(&event) { Some(event) } else { held.replace(event) };
    run.events = run.events.drain(..).filter_map(release).collect();
    run.events.extend(held.filter(|_| matches!(run.last, LastAction::Ret(_))));
}

fn lose_last(run: &mut Behaviour) {
    if has_ended(run) {
        run.events.pop_if(|event| !is_input(event));
    }
}

/// In lockstep there is no end of the input, so it never starts.
fn read_all_first(run: &mut Behaviour) {
    run.events.retain(is_input);
    run.last = LastAction::AwaitsInput;
}

fn prompt(run: &mut Behaviour) {
    let first = run.events.iter().position(is_input);
    if let Some(at) = first.or((run.last == LastAction::AwaitsInput).then_some(run.events.len())) {
        run.events.truncate(at);
        run.last = LastAction::Garbles;
    }
}

fn end_after(run: &mut Behaviour, last: Option<usize>) {
    if let Some(last) = last {
        run.events.truncate(last + 1);
        run.last = LastAction::Ret(Default::default());
    }
}

fn stop_after_100_outputs(run: &mut Behaviour) {
    end_after(run, (0..run.events.len()).filter(|&at| !is_input(&run.events[at])).nth(99));
}

fn end_at_zero(run: &mut Behaviour) {
    end_after(run, run.events.iter().position(|event| *event == Event::In(Int::ZERO)));
}

fn first_digit(value: &Int) -> Option<Int> {
    value.to_string()[..1 + usize::from(value.is_negative())].parse().ok()
}
