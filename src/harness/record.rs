//! Recording a trace from an interpreter that is trusted, instead of judging it.

use super::{Harness, describe};
use crate::adapter::{Delivery, Observation, Setup, Skip, TimeBudget};
use crate::process::Error;
use crate::suite::Run;
use crate::trace::{Ending, Event, Line, Step, Trace};

/// Why what an interpreter does on a run is not a trace.
#[derive(Debug, thiserror::Error)]
pub enum NoTrace {
    #[error(transparent)]
    Skipped(#[from] Skip),
    #[error("the interpreter {}", describe::did(.0))]
    BrokeDown(Observation),
}

impl Harness<'_> {
    /// What the interpreter does on `run`.
    pub fn record(&self, run: &Run) -> Result<Result<Trace, NoTrace>, Error> {
        let reference = run.trace(self.interface.semantics);
        let once = || self.record_once(run, &reference);
        let Some(confirmation) = &self.confirmation else { return once() };
        // A surprise may be the work of another run, and would be stored as the truth.
        let is_surprising = |trace: &Trace| {
            let mut lines = trace.lines(false).zip(reference.lines(false));
            let is_silence = |line: &Line| matches!(line, Line::Ending(it) if it.is_silence());
            lines
                .any(|(ours, theirs)| ours != theirs && !(is_silence(&ours) && is_silence(&theirs)))
        };
        match confirmation.gate.beside_others(once) {
            (Ok(first), true) if first.as_ref().map_or(true, is_surprising) => {
                confirmation.gate.alone(once)
            }
            (first, _) => first,
        }
    }

    /// The reference only says how long to wait, and which variables there are.
    fn record_once(&self, run: &Run, reference: &Trace) -> Result<Result<Trace, NoTrace>, Error> {
        let state = match &reference.ending.what {
            Ending::Ret(state) => state.clone(),
            _ => run.case.state.clone(),
        };
        let terminating = Trace { events: Vec::new(), ending: Step::new(0, Ending::Ret(state)) };
        let delivery = Delivery::new(&self.interface, run, &terminating);
        let mut delivery = match delivery.and_then(|it| self.subject.can_take(&it).map(|()| it)) {
            Ok(delivery) => delivery,
            Err(why) => return Ok(Err(why.into())),
        };
        // Nothing is expected of it, so it may read the whole script and print values of any size.
        delivery.script.clone_from(&run.script);
        delivery.longest_line = run.case.limits.max_bits.min(1 << 24);
        let seen = self.follow(run, reference, &delivery)?;

        let (mut script, mut events) = (run.script.iter(), Vec::new());
        for Step { what, .. } in seen {
            let is_full = events.len() == run.case.limits.max_events;
            let next = match what {
                Observation::In => script.next().cloned().map(Event::In).ok_or(Ending::AwaitsInput),
                Observation::Out(value) => Ok(Event::Out(value)),
                Observation::Ret(Some(state)) => Err(Ending::Ret(state)),
                Observation::Claim(ending) => Err(ending),
                Observation::Silent(silence) if !silence.reading => Err(Ending::DivergedAfterFuel),
                // It may break down in any way where the semantics says nothing.
                _ if matches!(
                    reference.step(events.len()).what,
                    Line::Ending(Ending::Undefined(_))
                ) =>
                {
                    Err(reference.ending.what.clone())
                }
                other => return Ok(Err(NoTrace::BrokeDown(other))),
            };
            match next {
                Ok(event) if !is_full => events.push(Step::new(0, event)),
                Ok(_) => break,
                Err(ending) => return Ok(Ok(Trace { events, ending: Step::new(0, ending) })),
            }
        }
        Ok(Ok(Trace { events, ending: Step::new(0, Ending::Continues) }))
    }

    /// Lets the interpreter run until it stops, or has made more events than a trace holds.
    fn follow(
        &self,
        run: &Run,
        reference: &Trace,
        delivery: &Delivery,
    ) -> Result<Vec<Step<Observation>>, Error> {
        let names = delivery.read_back.as_deref().unwrap_or_default();
        let most = run.case.limits.max_events.saturating_add(names.len() + 1);
        let allowance =
            self.timing().allowance(reference.known_delays() + reference.events.len() as u64);
        let (interface, grace) = (&self.interface, self.timing().silence(0));
        let setup = Setup { interface, delivery, delays: false, most_cpu: allowance.cpu, grace };
        let mut session = self.subject.start(&setup)?;
        let (mut script, mut seen) = (run.script.iter(), Vec::new());
        while seen.len() < most {
            if matches!(reference.ending.what, Ending::Ret(_))
                && seen.len() == reference.events.len() + names.len()
            {
                session.program_is_over();
            }
            let step = session.next(TimeBudget::Allowance(allowance))?;
            let goes_on = match step.what {
                Observation::In => script.next().map(|value| session.supply(value)).is_some(),
                Observation::Out(_) => true,
                _ => false,
            };
            seen.push(step);
            if !goes_on {
                break;
            }
        }
        let all = seen.len();
        delivery.decode(&mut seen, all);
        Ok(seen)
    }
}
