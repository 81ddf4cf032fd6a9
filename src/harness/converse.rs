//! Leading an interpreter along a reference trace, for as long as it follows.

use super::Harness;
use super::verdict::{Outcome, Scope, compare_event, judge};
use crate::adapter::{Delivery, Observation, Patience, Session, Setup};
use crate::lang::{Int, Name, State, StmtKind};
use crate::process::Error;
use crate::suite::Run;
use crate::trace::{Ending, Event, Step, Trace};

/// Parsing this many bytes of a program is allowed as long as one step.
const BYTES_PER_STEP: usize = 4;

/// Everything that passed between us and an interpreter in one run.
pub struct Conversation {
    /// The reference trace, without the events that cannot be observed.
    pub expected: Trace,
    pub seen: Vec<Step<Observation>>,
    pub delivery: Delivery,
    pub stderr: String,
}

impl Conversation {
    /// Whether the interpreter acted where the reference had merely run out of fuel.
    pub fn outran_the_fuel(&self, scope: Scope) -> bool {
        let judgement = judge(&self.expected, &self.seen, scope);
        judgement.outcome == Outcome::Inconclusive
            && judgement.agreed == self.expected.events.len()
            && self.expected.ending.what == Ending::DivergedAfterFuel
    }
}

pub fn converse(harness: &Harness, run: &Run, trace: &Trace) -> Result<Conversation, Error> {
    let Harness { adapter, timing, scope, .. } = harness;
    let expected = observable(run, trace, *scope);
    let delivery = Delivery::new(adapter, &run.case, &expected.ending.what);
    let names = delivery.read_back.as_deref().unwrap_or_default();
    let events = [&expected.events[..], &state_outputs(names, &expected.ending)].concat();

    let reading = (delivery.listing.text().len() / BYTES_PER_STEP) as u64;
    let all_steps = events.iter().map(|step| step.delays + 1).sum::<u64>() + expected.ending.delays;
    let run_up = if expected.ending.what == Ending::Diverges { expected.ending.delays } else { 0 };
    // An interpreter that reads all its input first may refuse a value that the program never reaches.
    let arithmetic = run.case.arithmetic(adapter.semantics);
    let fitting = run.script.iter().take_while(|value| arithmetic.fits(value)).count();
    let setup = Setup {
        program: delivery.listing.text(),
        script: &run.script[..fitting],
        delays: scope.delays,
        longest_line: longest_line(&events, &expected.ending.what),
        most_cpu: (timing.allowance(reading + all_steps) + timing.silence(run_up)).cpu,
        grace: timing.silence(0),
    };
    let mut session = Session::start(adapter, &setup)?;

    let (mut seen, mut steps, mut followed) = (Vec::new(), reading, true);
    for event in &events {
        steps += event.delays + 1;
        let observation = session.next(Patience::Allowance(timing.allowance(steps)))?;
        followed = compare_event(event, &observation, *scope) == Outcome::Pass;
        seen.push(observation);
        match &event.what {
            _ if !followed => break,
            Event::In(value) => session.supply(value),
            Event::Out(_) => {}
        }
    }

    // The last outputs before the exit are the state, so only what follows a wrong output tells
    // whether it was one of the program's.
    let agreed = seen.len() - usize::from(!followed);
    if followed && scope.covers(&expected.ending.what) {
        let can_read = run.case.program.contains(|kind| matches!(kind, StmtKind::Input(_)));
        if matches!(expected.ending.what, Ending::Ret(_)) && (!names.is_empty() || !can_read) {
            session.program_is_over();
        }
        seen.push(session.next(match expected.ending.what {
            Ending::Diverges | Ending::DivergedAfterFuel => {
                Patience::Window(timing.silence(run_up))
            }
            _ => Patience::Allowance(timing.allowance(reading + all_steps)),
        })?);
    } else if !followed {
        for _ in names {
            if !matches!(seen.last(), Some(Step { what: Observation::Out(_), .. })) {
                break;
            }
            session.program_is_over();
            seen.push(session.next(Patience::Window(timing.silence(0)))?);
        }
    }
    if let (Some(names), Ending::Ret(state)) = (&delivery.read_back, &expected.ending.what) {
        // Failing that, it may have gone wrong while or after printing a state that was right so
        // far. But if that was by one more output, the first of them was the program's.
        let broke_off =
            matches!(&seen[agreed..], [last] if !matches!(last.what, Observation::Out(_)));
        if !fold_state(&mut seen, names, state) && broke_off {
            seen.drain(expected.events.len().min(agreed)..agreed);
        }
    }
    Ok(Conversation { expected, seen, stderr: session.stderr(), delivery })
}

/// What a correct interpreter shows of `trace`. The initial state reaches it as assignments, each
/// with its delay, and an input that cannot be seen hands its delays to the next step.
fn observable(run: &Run, trace: &Trace, scope: Scope) -> Trace {
    let mut carried = run.case.state.iter().count() as u64;
    let mut events = Vec::new();
    for step in &trace.events {
        carried += step.delays;
        if scope.shows(&step.what) {
            events.push(Step { delays: std::mem::take(&mut carried), ..step.clone() });
        }
    }
    Trace { events, ending: Step { delays: carried + trace.ending.delays, ..trace.ending.clone() } }
}

/// The outputs that read the final state back. The first waits for the program's last delays.
fn state_outputs(names: &[Name], ending: &Step<Ending>) -> Vec<Step<Event>> {
    let Ending::Ret(state) = &ending.what else { return Vec::new() };
    let output = |(index, name): (usize, &Name)| {
        let value = state.get(name).cloned().unwrap_or(Int::ZERO);
        Step::new(if index == 0 { ending.delays } else { 0 }, Event::Out(value))
    };
    names.iter().enumerate().map(output).collect()
}

/// An upper bound, in bytes.
fn longest_line(events: &[Step<Event>], ending: &Ending) -> usize {
    let digits = |value: &Int| value.bit_len() / 3 + 3;
    let values =
        events.iter().map(|Step { what: Event::In(value) | Event::Out(value), .. }| digits(value));
    let state = match ending {
        Ending::Ret(state) => state.iter().map(|(name, value)| name.len() + digits(value)).sum(),
        _ => 0,
    };
    values.fold(state, usize::max)
}

/// Turns the last outputs before a clean exit into the state of its `ret`, if there are enough of
/// them. A zero is left out unless `expected` has the variable too.
pub fn fold_state(seen: &mut Vec<Step<Observation>>, names: &[Name], expected: &State) -> bool {
    let Some(start) = seen.len().checked_sub(names.len() + 1) else { return false };
    let binding = |(name, step): (&Name, &Step<Observation>)| match &step.what {
        Observation::Out(value) => Some((name.clone(), value.clone())),
        _ => None,
    };
    let bindings: Option<Vec<_>> = names.iter().zip(&seen[start..]).map(binding).collect();
    let (Some(bindings), Some(Step { what: Observation::Ret(state), .. })) =
        (bindings, seen.last_mut())
    else {
        return false;
    };
    *state = Some(
        bindings
            .into_iter()
            .filter(|(name, value)| !value.is_zero() || expected.get(name).is_some())
            .collect(),
    );
    seen.drain(start..start + names.len());
    true
}
