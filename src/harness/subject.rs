//! Whatever is under test: a child process, a fault model, or a function of the library's user.

use crate::adapter::{
    BadOutput, Delivery, Finished, Interface, Interpreter, Observation, OutputProblem, Session,
    Setup, Silence, Skip,
};
use crate::faults::{Behaviour, LastAction, Model, StepBudget};
use crate::process::{Error, Exit};
use crate::trace::Event;
/// Something that runs programs. The comparison knows no more of it than this and its [`Interface`].
pub trait Subject: Sync {
    fn start(&self, setup: &Setup) -> Result<Box<dyn Session + '_>, Error>;

    /// Refuses a run that it could not even be given.
    fn can_take(&self, _delivery: &Delivery) -> Result<(), Skip> {
        Ok(())
    }
}

impl Subject for Interpreter {
    fn start(&self, setup: &Setup) -> Result<Box<dyn Session + '_>, Error> {
        Ok(match self.spawn(setup)? {
            Ok(running) => Box::new(running),
            Err(finished) => Box::new(finished),
        })
    }

    fn can_take(&self, delivery: &Delivery) -> Result<(), Skip> {
        self.adapter.launch.check_length(delivery)
    }
}

impl Subject for Model {
    fn start(&self, setup: &Setup) -> Result<Box<dyn Session + '_>, Error> {
        let Delivery { program, script, arithmetic, .. } = setup.delivery;
        let behaviour = self.run(program, script, arithmetic, step_budget(setup.delivery));
        Ok(Box::new(observe(behaviour, setup.interface)))
    }
}

/// How far a subject in this process is followed. Inputs may not show on the wire, so the script
/// counts as well.
pub fn step_budget(delivery: &Delivery) -> StepBudget {
    let budget = StepBudget::for_trace(&delivery.wire);
    StepBudget { events: budget.events + delivery.script.len(), ..budget }
}

/// What would be seen of a process that did `behaviour` behind `interface`.
pub fn observe(Behaviour { events, last }: Behaviour, interface: &Interface) -> Finished {
    let shows_reads = interface.order.is_observed();
    let loses_outputs = interface.defers_outputs() && !matches!(last, LastAction::Ret(_));
    let events = events.into_iter().filter_map(|event| match event {
        Event::In(_) => shows_reads.then_some(Observation::In),
        Event::Out(value) => (!loses_outputs).then_some(Observation::Out(value)),
    });
    let last = match last {
        LastAction::Ret(state) => Observation::Ret(interface.prints_state.then_some(state)),
        LastAction::Silent | LastAction::Continues => Observation::Silent(Silence::default()),
        LastAction::AwaitsInput if shows_reads => Observation::In,
        // With the script sent upfront, one read too many meets the end of the file.
        LastAction::AwaitsInput | LastAction::Crash => {
            Observation::Crash { exit: Some(Exit::Status(1)), last_words: None }
        }
        LastAction::Garbles => Observation::BadOutput(BadOutput {
            text: "?".to_owned(),
            problem: OutputProblem::NotANumber,
        }),
    };
    Finished { events: events.collect(), last, stderr: String::new() }
}
