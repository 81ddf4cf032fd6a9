//! Judging interpreters that need no process: the fault models, and a user's function.

use super::converse::{Conversation, converse, replay};
use super::replay::patience_with;
use super::{Harness, RunResult, TimeLimits, verdict};
use crate::adapter::{Adapter, Delivery};
use crate::faults::{Behaviour, Model, StepBudget};
use crate::lang::{Int, SemanticsBlock};
use crate::suite::Run;

/// Every model walks a run's tree, so they are spared a program with more bytes than this, and a
/// run for which they would need more budget.
const MAX_PROGRAM: usize = 20_000;
const MAX_PATIENCE: u64 = 600_000;

/// A run as the interpreter would get it, to be put to any number of fault models.
pub struct Question<'a> {
    pub run: &'a Run,
    delivery: Delivery,
}

impl Harness {
    /// A harness with no command, for an interpreter that declares `semantics`.
    pub fn in_process(semantics: SemanticsBlock) -> Harness {
        Harness::unmeasured(
            Adapter { semantics, ..Adapter::of_command(Vec::new()) },
            TimeLimits::default(),
        )
    }

    pub fn of_model(model: Model, semantics: SemanticsBlock) -> Harness {
        Harness { model: Some(model), ..Harness::in_process(semantics) }
    }

    /// Judges `function`, which says what it did with a program and a script, and what it has to add.
    pub fn check_function(
        &self,
        run: &Run,
        function: impl Fn(&str, &[Int], StepBudget) -> (Behaviour, String),
    ) -> RunResult {
        let trace = run.trace(self.adapter.semantics);
        let delivery = match self.deliver(run, &trace) {
            Ok(delivery) => delivery,
            Err(why) => return RunResult::skipped(run, &trace, why),
        };
        let (behaviour, stderr) =
            function(delivery.listing.text(), &delivery.script, patience_with(&delivery));
        match replay(self, run, &delivery, behaviour) {
            Ok(conversation) => self.conclude(run, Conversation { stderr, ..conversation }),
            Err(error) => RunResult::error(run, error.to_string()),
        }
    }

    /// `None` if the run is skipped, or is too much for the models.
    pub(super) fn prepare<'a>(&self, run: &'a Run) -> Option<Question<'a>> {
        let delivery = self.deliver(run, &run.trace(self.adapter.semantics)).ok()?;
        let is_small = delivery.listing.text().len() <= MAX_PROGRAM
            && patience_with(&delivery).steps <= MAX_PATIENCE;
        is_small.then_some(Question { run, delivery })
    }

    /// How `model` would fail, if it would.
    pub(super) fn predict(
        &self,
        Question { run, delivery }: &Question,
        model: &Model,
    ) -> Option<RunResult> {
        let conversation = converse(self, run, delivery, Some(model)).ok()?;
        let outcome = verdict::judge(&delivery.expected, &conversation.seen, self.scope).outcome;
        matches!(outcome, verdict::Outcome::Fail(_)).then(|| self.conclude(run, conversation))
    }
}
