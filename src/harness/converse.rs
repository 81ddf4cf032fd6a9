//! Leading an interpreter along a reference trace, for as long as it follows.

use super::Harness;
use super::verdict::{Outcome, Scope, compare_event, judge};
use crate::adapter::{Delivery, Observation, Patience, Session, Setup};
use crate::lang::{Int, StmtKind};
use crate::process::Error;
use crate::suite::Run;
use crate::trace::{Ending, Event, Step, Trace};

/// Parsing this many bytes of a program is allowed as long as one step.
const BYTES_PER_STEP: usize = 4;

/// Everything that passed between us and an interpreter in one run.
pub struct Conversation {
    pub delivery: Delivery,
    pub seen: Vec<Step<Observation>>,
    pub stderr: String,
}

impl Conversation {
    /// Whether the interpreter acted where the reference had merely run out of fuel.
    pub fn outran_the_fuel(&self, scope: Scope) -> bool {
        let expected = &self.delivery.expected;
        let judgement = judge(expected, &self.seen, scope);
        judgement.outcome == Outcome::Inconclusive
            && judgement.agreed == expected.events.len()
            && expected.ending.what == Ending::DivergedAfterFuel
    }
}

pub fn converse(harness: &Harness, run: &Run, delivery: Delivery) -> Result<Conversation, Error> {
    let Harness { adapter, timing, scope, .. } = harness;
    let Trace { events, ending } = &delivery.wire;
    let read_back = delivery.read_back.as_deref().unwrap_or_default();

    let reading = (delivery.listing.text().len() / BYTES_PER_STEP) as u64;
    let all_steps = events.iter().map(|step| step.delays + 1).sum::<u64>() + ending.delays;
    let run_up = if ending.what == Ending::Diverges { ending.delays } else { 0 };
    let setup = Setup {
        program: delivery.listing.text(),
        script: &delivery.script,
        delays: scope.delays,
        longest_line: longest_line(&delivery.expected),
        most_cpu: (timing.allowance(reading + all_steps) + timing.silence(run_up)).cpu,
        grace: timing.silence(0),
    };
    let mut session = Session::start(adapter, &setup)?;

    let (mut seen, mut steps, mut followed) = (Vec::new(), reading, true);
    for event in events {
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

    let agreed = seen.len() - usize::from(!followed);
    if followed && scope.covers(&ending.what) {
        let can_read = run.case.program.contains(|kind| matches!(kind, StmtKind::Input(_)));
        if matches!(ending.what, Ending::Ret(_)) && (!read_back.is_empty() || !can_read) {
            session.program_is_over();
        }
        seen.push(session.next(match ending.what.is_silence() {
            true => Patience::Window(timing.silence(run_up)),
            false => Patience::Allowance(timing.allowance(reading + all_steps)),
        })?);
    } else if !followed {
        // The last outputs before the exit are the state, so only what follows a wrong output tells
        // whether it was one of the program's.
        for _ in read_back {
            if !matches!(seen.last(), Some(Step { what: Observation::Out(_), .. })) {
                break;
            }
            session.program_is_over();
            seen.push(session.next(Patience::Window(timing.silence(0)))?);
        }
    }
    delivery.decode(&mut seen, agreed);
    Ok(Conversation { seen, stderr: session.stderr(), delivery })
}

/// An upper bound, in bytes, even if everything is printed on one line.
fn longest_line(expected: &Trace) -> usize {
    let digits = |value: &Int| value.bit_len() / 3 + 3;
    let values = expected
        .events
        .iter()
        .map(|Step { what: Event::In(value) | Event::Out(value), .. }| digits(value));
    let state = match &expected.ending.what {
        Ending::Ret(state) => state.iter().map(|(name, value)| name.len() + digits(value)).sum(),
        _ => 0,
    };
    values.sum::<usize>() + state
}
