//! An interpreter that has run in this process, in the place of a child.

use std::collections::VecDeque;

use super::converse::Partner;
use crate::adapter::{
    Adapter, BadOutput, Delivery, Observation, OutputProblem, Protocol, Silence, TimeBudget,
};
use crate::faults::{
    Behaviour, LastAction, {self},
};
use crate::lang::Int;
use crate::process::{Error, Exit};
use crate::trace::{Ending, Event, Step, Trace};

/// What would be observed of it through an adapter.
pub struct Replay {
    events: VecDeque<Observation>,
    last: Observation,
}

/// Enough for a model to do several times what `trace` does. Silence for longer is taken for divergence.
pub fn patience_for(trace: &Trace) -> faults::StepBudget {
    let last = if trace.ending.what == Ending::DivergedAfterFuel { 0 } else { trace.ending.delays };
    let steps = trace.events.iter().map(|step| step.delays).sum::<u64>() + last;
    faults::StepBudget {
        steps: steps.saturating_mul(3) + 2_000,
        events: trace.events.len() * 2 + 50,
    }
}

/// The same for a run as it is delivered, in which inputs may not show.
pub fn patience_with(delivery: &Delivery) -> faults::StepBudget {
    let patience = patience_for(&delivery.wire);
    faults::StepBudget { events: patience.events + delivery.script.len(), ..patience }
}

impl Replay {
    pub fn new(Behaviour { events, last: stop }: Behaviour, adapter: &Adapter) -> Replay {
        let is_lost = adapter.defers_outputs() && !matches!(stop, LastAction::Ret(_));
        let observe = |event| match event {
            Event::In(_) => adapter.observes_order().then_some(Observation::In),
            Event::Out(value) => (!is_lost).then_some(Observation::Out(value)),
        };
        let prints_state = adapter.patterns.entry.is_some() || adapter.protocol == Protocol::Events;
        let last = match stop {
            LastAction::Ret(state) => Observation::Ret(prints_state.then_some(state)),
            LastAction::Silent | LastAction::Continues => Observation::Silent(Silence::default()),
            LastAction::AwaitsInput if adapter.observes_order() => Observation::In,
            LastAction::AwaitsInput | LastAction::Crash => {
                Observation::Crash { exit: Some(Exit::Status(1)), last_words: None }
            }
            LastAction::Garbles => Observation::BadOutput(BadOutput {
                text: "?".to_owned(),
                problem: OutputProblem::NotANumber,
            }),
        };
        Replay { events: events.into_iter().filter_map(observe).collect(), last }
    }
}

impl Partner for Replay {
    fn next(&mut self, _: TimeBudget) -> Result<Step<Observation>, Error> {
        Ok(Step::new(0, self.events.pop_front().unwrap_or_else(|| self.last.clone())))
    }

    // It was given the whole script.
    fn supply(&mut self, _: &Int) {}
}
