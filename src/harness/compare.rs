//! The comparison loop: leading a subject along a reference trace, for as long
//! as it follows.

use super::pacing::Pacing;
use super::steps::{self, WrongStep};
use super::verdict::{Judgement, Outcome, Reason, Verdict, compare_event, judge};
use super::{Harness, Subject, Timing};
use crate::adapter::{Delivery, KEPT_STATES, Observation, Order, Session, Setup, TimeBudget};
use crate::process::{Error, Usage};
use crate::trace::{Ending, Event, Step, Trace};

/// Parsing this many bytes of a program is allowed as long as one step.
const BYTES_PER_STEP: usize = 4;

/// Everything that passed between us and a subject in one run, and what it comes to.
pub struct Transcript<'a> {
    pub delivery: &'a Delivery,
    pub seen: Vec<Step<Observation>>,
    pub stderr: String,
    pub used: Usage,
    pub judgement: Judgement,
    pub wrong_step: Option<WrongStep>,
    /// It was paced, and too slow or too long for the pauses to show the order of its events.
    pub is_order_unseen: bool,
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

impl Harness<'_> {
    /// Puts one run to `subject`, and judges what it does.
    pub(super) fn perform<'a>(
        &self,
        subject: &dyn Subject,
        delivery: &'a Delivery,
        timing: Timing,
    ) -> Result<Transcript<'a>, Error> {
        let (Harness { interface, scope, .. }, work) = (self, Work::of(delivery));
        let most_cpu = (timing.allowance(work.all) + timing.silence(work.run_up)).cpu;
        let grace = timing.silence(0);
        let mut session =
            subject.start(&Setup { interface, delivery, delays: scope.delays, most_cpu, grace })?;
        let mut pacing = Pacing::new(timing);
        let seen = lead(self, timing, delivery, work, &mut pacing, &mut *session)?;
        let states = session.states();
        let (stderr, used) = session.end();
        let mut judgement = judge(&delivery.expected, &seen, *scope);
        // A fault model prints no steps, and neither need an interpreter on a trivial program.
        let wrong_step = (!states.is_empty() && scope.state).then(|| {
            let has_ended = matches!(seen.last(), Some(Step { what: Observation::Ret(_), .. }));
            steps::compare(delivery, &states, has_ended && states.len() < KEPT_STATES)
        });
        let wrong_step = wrong_step.flatten();
        if wrong_step.is_some() && judgement.outcome.verdict() != Verdict::Fail {
            judgement.outcome = Outcome::Fail(Reason::WrongState);
        }
        Ok(Transcript {
            judgement,
            wrong_step,
            is_order_unseen: pacing.is_in_doubt,
            delivery,
            seen,
            stderr,
            used,
        })
    }
}

fn lead(
    Harness { interface, startup, scope, .. }: &Harness,
    timing: Timing,
    delivery: &Delivery,
    Work { reading, all, run_up }: Work,
    pacing: &mut Pacing,
    session: &mut dyn Session,
) -> Result<Vec<Step<Observation>>, Error> {
    let (Trace { events, ending }, is_paced) = (&delivery.wire, interface.order == Order::Paced);
    let read_back = delivery.read_back.as_deref().unwrap_or_default();

    // The allowance grows with the reference's work so far, so a hang early in
    // a long run is soon over.
    let (mut seen, mut steps, mut followed) = (Vec::new(), reading, true);
    for event in events {
        steps += event.delays + 1;
        session.expect_a_read(matches!(event.what, Event::In(_)));
        let observation = match event.what {
            Event::In(_) if is_paced => pacing.presume_a_read(session)?,
            _ => pacing.timed(session, timing.allowance(steps))?,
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
        // An event loop that listens on stdin may be making one read too many, which the end of the
        // file would hide. That is safe once the state has been read, and needed if it always lingers.
        let may_let_go =
            !read_back.is_empty() || !delivery.reads_input || startup.lingers() || is_paced;
        if matches!(ending.what, Ending::Ret(_)) && may_let_go {
            session.program_is_over();
        }
        seen.push(match &ending.what {
            Ending::AwaitsInput if is_paced => {
                // No later action will tell whether the silence was a read.
                pacing.is_in_doubt = true;
                pacing.presume_a_read(session)?
            }
            ending if ending.is_silence() => {
                session.next(TimeBudget::Window(timing.silence(run_up)))?
            }
            _ => pacing.timed(session, timing.allowance(all))?,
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
