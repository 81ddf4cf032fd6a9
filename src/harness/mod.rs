//! Holding an interpreter against the reference: one run at a time, and many in parallel.

mod audit;
mod casebook;
mod converse;
mod describe;
mod diagnosis;
mod finding;
mod generate;
mod hints;
mod in_process;
mod known;
mod matrix;
mod record;
mod reduce;
mod replay;
mod result;

mod startup;
mod summary;
mod timing;
mod verdict;

use std::num::NonZeroUsize;
use std::time::Instant;

pub use audit::{Audit, Catch, Unreached, audit};
pub use casebook::RunLog;
use converse::{Conversation, converse};
pub use finding::Finding;
use in_process::Question;
pub use known::KnownFailures;
pub use matrix::{Matrix, Tally};
pub use reduce::Reduced;
use result::Flaky;
pub use result::{Evidence, RunResult, label};
use startup::Startup;
pub use summary::{ShardInfo, Summary};
pub use timing::TimeLimits;
use timing::Timing;
use verdict::Scope;
pub use verdict::{Reason, Verdict};

use crate::adapter::{Adapter, Delivery, Observation};
use crate::faults::Model;
use crate::lang::{Expr, SemanticsBlock};
use crate::process::{Error, ScratchPool};
use crate::suite::Run;
use crate::trace::{Ending, FUEL_BOOST, Trace};

/// An interpreter, measured and ready to be tested.
pub struct Harness {
    adapter: Adapter,
    startup: Startup,
    timing: Timing,
    scope: Scope,
    /// What is tested in place of the adapter's command.
    model: Option<Model>,
    /// Blocking cannot be seen, so a short silence is taken for a request for input.
    is_blind: bool,
    spares: ScratchPool,
}

impl Harness {
    /// Starts the interpreter on two trivial programs, to time it and to see whether it can be
    /// watched. `strong` asks for strong bisimilarity.
    pub fn new(mut adapter: Adapter, limits: TimeLimits, strong: bool) -> Result<Harness, Error> {
        let startup = Startup::measure(&mut adapter, limits)?;
        Ok(Harness::after(startup, adapter, limits, strong))
    }

    /// As [`Harness::new`], but the interpreter cannot have less of it observed by being hard to watch.
    pub fn paced(adapter: Adapter, limits: TimeLimits) -> Result<Harness, Error> {
        let feed = adapter.feed;
        let Harness { mut adapter, startup, .. } = Harness::new(adapter, limits, false)?;
        let is_blind = std::mem::replace(&mut adapter.feed, feed) != feed;
        Ok(Harness { is_blind, ..Harness::after(startup, adapter, limits, false) })
    }

    /// A harness for a single experiment, which takes the adapter at its word.
    pub fn unmeasured(adapter: Adapter, limits: TimeLimits) -> Harness {
        Harness::after(Startup::presumed(), adapter, limits, false)
    }

    fn after(startup: Startup, adapter: Adapter, limits: TimeLimits, strong: bool) -> Harness {
        let scope = Scope { order: adapter.observes_order(), state: adapter.state, delays: strong };
        Harness {
            timing: Timing::new(startup.usage, limits),
            adapter,
            startup,
            scope,
            model: None,
            is_blind: false,
            spares: ScratchPool::default(),
        }
    }

    /// Whether the interpreter waits for input even on a program that has no `input`.
    pub fn reads_ahead(&self) -> bool {
        self.startup.on_skip == Observation::In
    }

    pub fn crashes_at_once(&self) -> bool {
        matches!(self.startup.on_skip, Observation::Crash { .. })
    }

    /// What a person should know about how this interpreter is being watched.
    pub fn notices(&self) -> &[String] {
        &self.startup.notices
    }

    pub fn observes_order(&self) -> bool {
        self.scope.order
    }

    /// Performs `run` so many times, judging by `stored` if it is given and otherwise by the
    /// reference. If the results vary, the worst is kept and marked. `None` if it was interrupted.
    pub fn check_repeatedly(
        &self,
        run: &Run,
        stored: Option<&Trace>,
        times: NonZeroUsize,
    ) -> Option<RunResult> {
        let mut worst = self.check_against(run, stored)?;
        let (mut passes, mut varies) = (usize::from(worst.verdict == Verdict::Pass), false);
        for _ in 1..times.get() {
            let next = self.check_against(run, stored)?;
            passes += usize::from(next.verdict == Verdict::Pass);
            varies |= (next.verdict, next.reason, &next.actual)
                != (worst.verdict, worst.reason, &worst.actual);
            if worst.verdict == Verdict::Pass
                || (next.verdict == Verdict::Fail && worst.verdict != Verdict::Fail)
            {
                worst = next;
            }
        }
        worst.flaky = varies.then_some(Flaky { passes, attempts: times.get() });
        Some(worst)
    }

    /// Whether a correct interpreter would be judged on `run`, and not skip it.
    pub fn can_judge(&self, run: &Run) -> bool {
        self.deliver(run, &run.trace(self.adapter.semantics)).is_ok()
    }

    /// Performs `run` once, judging by the reference. `None` if it was interrupted.
    pub fn check(&self, run: &Run) -> Option<RunResult> {
        self.check_against(run, None)
    }

    fn check_against(&self, run: &Run, stored: Option<&Trace>) -> Option<RunResult> {
        let started = Instant::now();
        let compared = match stored {
            Some(stored) => self.compare_with_stored(run, stored),
            None => self.compare(run),
        };
        let mut result = match compared {
            Ok(result) => result,
            Err(Error::Interrupted) => return None,
            Err(error) => RunResult::error(run, error.to_string()),
        };
        result.seconds = (started.elapsed().as_secs_f64() * 1e3).round() / 1e3;
        Some(result)
    }

    /// As [`Harness::check`], leaving an error to the caller.
    pub fn compare(&self, run: &Run) -> Result<RunResult, Error> {
        let declared = self.adapter.semantics;
        let trace = run.trace(declared);
        let delivery = match self.deliver(run, &trace) {
            Ok(delivery) => delivery,
            Err(why) => return Ok(RunResult::skipped(run, &trace, why)),
        };
        let conversation = converse(self, run, &delivery, self.model.as_ref())?;
        if conversation.outran_the_fuel(self.scope) {
            let further =
                run.trace_with_fuel(declared, run.case.limits.fuel.saturating_mul(FUEL_BOOST));
            let knows_more = further.events.len() > trace.events.len()
                || further.ending.what != Ending::DivergedAfterFuel;
            if knows_more && let Ok(delivery) = self.deliver(run, &further) {
                return Ok(self.conclude(run, converse(self, run, &delivery, self.model.as_ref())?));
            }
        }
        Ok(self.conclude(run, conversation))
    }

    /// A stored trace has no delays, so the time allowed is still the reference's.
    fn compare_with_stored(&self, run: &Run, stored: &Trace) -> Result<RunResult, Error> {
        let reference = run.trace(self.adapter.semantics);
        let is_affected =
            !reference.lines(false).eq(run.trace(SemanticsBlock::default()).lines(false));
        if is_affected {
            let why = "the golden trace does not hold under the declared semantics".to_owned();
            return Ok(RunResult::skipped(run, stored, why));
        }
        let events = stored
            .events
            .iter()
            .enumerate()
            .map(|(index, step)| reference.step(index).with(step.what.clone()));
        let ending = reference.step(stored.events.len()).with(stored.ending.what.clone());
        Ok(match self.deliver(run, &Trace { events: events.collect(), ending }) {
            Ok(delivery) => {
                self.conclude(run, converse(self, run, &delivery, self.model.as_ref())?)
            }
            Err(why) => RunResult::skipped(run, stored, why),
        })
    }

    /// The run as the interpreter will get it, or the reason to skip it.
    fn deliver(&self, run: &Run, trace: &Trace) -> Result<Delivery, String> {
        // A correct interpreter may refuse such a program before it runs any of it.
        let arithmetic = run.case.arithmetic(self.adapter.semantics);
        let mut literals_fit = true;
        run.case.program.walk_exprs(&mut |expr| {
            literals_fit &= !matches!(expr, Expr::Int(value) if !arithmetic.fits(value));
        });
        if !literals_fit {
            return Err(format!("a literal does not fit in {} bits", arithmetic.semantics().bits));
        }
        let nothing = |trace: &Trace| {
            self.scope
                .leaves_nothing_of(trace)
                .then(|| describe::nothing_to_compare(&trace.ending.what))
        };
        nothing(trace).map_or(Ok(()), Err)?;
        let delivery = Delivery::new(&self.adapter, run, trace)?;
        nothing(&delivery.expected).map_or(Ok(delivery), Err)
    }

    fn conclude(&self, run: &Run, conversation: Conversation) -> RunResult {
        let judgement =
            verdict::judge(&conversation.delivery.expected, &conversation.seen, self.scope);
        let hints = hints::suggest(self, run, &conversation, judgement);
        RunResult::judged(run, conversation, judgement, self.scope, hints)
    }
}
