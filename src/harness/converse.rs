//! Leading an interpreter along a reference trace, for as long as it follows.

use super::Harness;
use super::replay::{Replay, patience_with};
use super::verdict::{Outcome, Scope, compare_event, judge};
use crate::adapter::{Delivery, Observation, Session, Setup, TimeBudget};
use crate::faults::{Behaviour, Model};
use crate::lang::{Int, StmtKind};
use crate::process::{Error, Usage};
use crate::suite::Run;
use crate::trace::{Ending, Event, Step, Trace};

/// Parsing this many bytes of a program is allowed as long as one step.
const BYTES_PER_STEP: usize = 4;

/// Everything that passed between us and an interpreter in one run.
pub struct Conversation<'a> {
    pub delivery: &'a Delivery,
    pub seen: Vec<Step<Observation>>,
    pub stderr: String,
    pub used: Usage,
}

/// The other side of a conversation: a process, or a fault model. [`Session`] explains each method.
pub trait Partner {
    fn next(&mut self, budget: TimeBudget) -> Result<Step<Observation>, Error>;
    fn supply(&mut self, value: &Int);
    fn program_is_over(&mut self) {}
    fn expect_a_read(&mut self, _is_due: bool) {}
}

impl Partner for Session<'_> {
    fn next(&mut self, budget: TimeBudget) -> Result<Step<Observation>, Error> {
        Session::next(self, budget)
    }

    fn supply(&mut self, value: &Int) {
        Session::supply(self, value);
    }

    fn program_is_over(&mut self) {
        Session::program_is_over(self);
    }

    fn expect_a_read(&mut self, is_due: bool) {
        Session::expect_a_read(self, is_due);
    }
}

impl Conversation<'_> {
    /// Whether the interpreter acted where the reference had merely run out of fuel.
    pub fn outran_the_fuel(&self, scope: Scope) -> bool {
        let expected = &self.delivery.expected;
        let judgement = judge(expected, &self.seen, scope);
        judgement.outcome == Outcome::Inconclusive
            && judgement.agreed == expected.events.len()
            && expected.ending.what == Ending::DivergedAfterFuel
    }
}

/// The reference's work on a run, in steps.
struct Work {
    reading: u64,
    all: u64,
    /// Up to a divergence.
    run_up: u64,
}

impl Work {
    fn of(delivery: &Delivery) -> Work {
        let Trace { events, ending } = &delivery.wire;
        let reading = (delivery.listing.text().len() / BYTES_PER_STEP) as u64;
        Work {
            reading,
            all: reading + events.iter().map(|step| step.delays + 1).sum::<u64>() + ending.delays,
            run_up: if ending.what == Ending::Diverges { ending.delays } else { 0 },
        }
    }
}

/// Performs a run with `model` if one is given, and otherwise with the adapter's interpreter.
pub fn converse<'a>(
    harness: &Harness,
    run: &Run,
    delivery: &'a Delivery,
    model: Option<&Model>,
) -> Result<Conversation<'a>, Error> {
    let (Harness { adapter, timing, scope, .. }, work) = (harness, Work::of(delivery));
    if let Some(model) = model {
        let arithmetic = run.case.arithmetic(adapter.semantics);
        return replay(
            harness,
            run,
            delivery,
            model.run(&delivery.program, &delivery.script, &arithmetic, patience_with(delivery)),
        );
    }
    let setup = Setup {
        program: delivery.listing.text(),
        script: &delivery.script,
        delays: scope.delays,
        longest_line: longest_line(&delivery.expected),
        most_cpu: (timing.allowance(work.all) + timing.silence(work.run_up)).cpu,
        grace: timing.silence(0),
        spares: Some(&harness.spares),
    };
    let mut session = Session::start(adapter, &setup)?;
    let seen = lead(harness, run, delivery, &mut session)?;
    let (stderr, used) = (session.stderr(), session.used());
    session.end(&harness.spares);
    Ok(Conversation { seen, stderr, used, delivery })
}

/// The conversation that an interpreter which does `behaviour` would have.
pub fn replay<'a>(
    harness: &Harness,
    run: &Run,
    delivery: &'a Delivery,
    behaviour: Behaviour,
) -> Result<Conversation<'a>, Error> {
    let seen = lead(harness, run, delivery, &mut Replay::new(behaviour, &harness.adapter))?;
    Ok(Conversation { seen, stderr: String::new(), used: Usage::default(), delivery })
}

fn lead(
    Harness { timing, scope, is_blind, .. }: &Harness,
    run: &Run,
    delivery: &Delivery,
    session: &mut dyn Partner,
) -> Result<Vec<Step<Observation>>, Error> {
    let (Trace { events, ending }, Work { reading, all, run_up }) =
        (&delivery.wire, Work::of(delivery));
    let read_back = delivery.read_back.as_deref().unwrap_or_default();

    let (mut seen, mut steps, mut followed) = (Vec::new(), reading, true);
    for event in events {
        steps += event.delays + 1;
        session.expect_a_read(matches!(event.what, Event::In(_)));
        let observation = match event.what {
            Event::In(_) if *is_blind => presume_a_read(session, timing.pause())?,
            _ => session.next(TimeBudget::Allowance(timing.allowance(steps)))?,
        };
        followed = compare_event(event, &observation, *scope) == Outcome::Pass;
        seen.push(observation);
        match &event.what {
            _ if !followed => break,
            Event::In(value) => session.supply(value),
            Event::Out(_) => {}
        }
    }

    session.expect_a_read(followed && ending.what == Ending::AwaitsInput);
    let agreed = seen.len() - usize::from(!followed);
    if followed && scope.covers(&ending.what) {
        let can_read = run.case.program.contains(|kind| matches!(kind, StmtKind::Input(_)));
        if matches!(ending.what, Ending::Ret(_)) && (!read_back.is_empty() || !can_read) {
            session.program_is_over();
        }
        seen.push(match &ending.what {
            Ending::AwaitsInput if *is_blind => presume_a_read(session, timing.pause())?,
            ending if ending.is_silence() => {
                session.next(TimeBudget::Window(timing.silence(run_up)))?
            }
            _ => session.next(TimeBudget::Allowance(timing.allowance(all)))?,
        });
    } else if !followed {
        // The last outputs before the exit are the state, so only what follows a wrong output tells
        // whether it was one of the program's.
        for _ in read_back {
            if !matches!(seen.last(), Some(Step { what: Observation::Out(_), .. })) {
                break;
            }
            session.program_is_over();
            seen.push(session.next(TimeBudget::Window(timing.silence(0)))?);
        }
    }
    delivery.decode(&mut seen, agreed);
    Ok(seen)
}

fn presume_a_read(session: &mut dyn Partner, pause: Usage) -> Result<Step<Observation>, Error> {
    let seen = session.next(TimeBudget::Window(pause))?;
    Ok(if let Observation::Silent(_) = seen.what { seen.with(Observation::In) } else { seen })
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
