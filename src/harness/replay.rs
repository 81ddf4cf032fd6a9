//! A fault model in the place of a process.

use std::collections::VecDeque;

use super::converse::Partner;
use crate::adapter::{
    Adapter, BadOutput, Delivery, Observation, OutputFault, Patience, Protocol, Silence,
};
use crate::analysis::faults::{self, Behaviour, Model, Stop};
use crate::lang::Int;
use crate::process::{Error, Exit};
use crate::suite::Run;
use crate::trace::{Ending, Event, Step, Trace};

/// What would be observed of a model through an adapter.
pub struct Replay {
    events: VecDeque<Observation>,
    last: Observation,
}

/// Enough for a model to do several times what `trace` does. Silence for longer is taken for divergence.
pub fn patience_for(trace: &Trace) -> faults::Patience {
    let last = if trace.ending.what == Ending::DivergedAfterFuel { 0 } else { trace.ending.delays };
    let steps = trace.events.iter().map(|step| step.delays).sum::<u64>() + last;
    faults::Patience { steps: steps.saturating_mul(3) + 2_000, events: trace.events.len() * 2 + 50 }
}

impl Replay {
    pub fn new(model: &Model, adapter: &Adapter, run: &Run, delivery: &Delivery) -> Replay {
        let mut patience = patience_for(&delivery.wire);
        patience.events += delivery.script.len();
        let arithmetic = run.case.arithmetic(adapter.semantics);
        let Behaviour { events, stop } =
            model.run(&delivery.program, &delivery.script, &arithmetic, patience);

        let is_lost = adapter.defers_outputs() && !matches!(stop, Stop::Ret(_));
        let observe = |event| match event {
            Event::In(_) => adapter.observes_order().then_some(Observation::In),
            Event::Out(value) => (!is_lost).then_some(Observation::Out(value)),
        };
        let prints_state = adapter.patterns.entry.is_some() || adapter.protocol == Protocol::Events;
        let last = match stop {
            Stop::Ret(state) => Observation::Ret(prints_state.then_some(state)),
            Stop::Silent | Stop::Continues => Observation::Silent(Silence::default()),
            Stop::AwaitsInput if adapter.observes_order() => Observation::In,
            Stop::AwaitsInput | Stop::Crash => {
                Observation::Crash { exit: Some(Exit::Status(1)), last_words: None }
            }
            Stop::Garbles => Observation::BadOutput(BadOutput {
                text: "?".to_owned(),
                fault: OutputFault::NotANumber,
            }),
        };
        Replay { events: events.into_iter().filter_map(observe).collect(), last }
    }
}

impl Partner for Replay {
    fn next(&mut self, _: Patience) -> Result<Step<Observation>, Error> {
        Ok(Step::new(0, self.events.pop_front().unwrap_or_else(|| self.last.clone())))
    }

    // The model was given the whole script, and has no stdin to close.
    fn supply(&mut self, _: &Int) {}

    fn program_is_over(&mut self) {}
}
