//! A subject held against the reference, one run at a time.
//!
//! A [`Harness`] delivers a run to its [`Subject`], `compare` leads the subject along the reference
//! trace, `verdict` judges what was seen, and `result` keeps what a report needs. `run`, `fuzz`,
//! `probe`, `audit`, `grade` and the library all take this one path. Begin with `verdict`.

mod compare;
mod confirm;
mod describe;
mod hints;
mod pacing;
mod pack;
mod record;
mod result;
mod startup;
mod steps;
mod subject;
mod timing;
mod verdict;

use std::cell::RefCell;
use std::num::NonZeroUsize;
use std::sync::Arc;
use std::sync::atomic::AtomicUsize;
use std::time::{Duration, Instant};

pub use confirm::{Gate, Retry};
pub use pack::Edges;
pub use result::{Evidence, Flaky, Observed, RunResult, label};
pub use subject::{Subject, observe, step_budget};
pub use verdict::{Outcome, Reason, Verdict};

use crate::adapter::{Adapter, Delivery, Interface, Interpreter, Order, Skip};
use crate::harness::compare::Transcript;
use crate::harness::confirm::Confirmation;
use crate::harness::startup::Startup;
use crate::harness::timing::Timing;
use crate::harness::verdict::Scope;
use crate::lang::{Expr, SemanticsBlock};
use crate::process::{Error, Usage};
use crate::suite::Run;
use crate::trace::{Ending, FUEL_BOOST, Trace};

/// What the user has asked of the comparison.
#[derive(Clone, Copy, Debug, Default)]
pub struct Options {
    /// In place of the measured time for a run.
    pub timeout: Option<Duration>,
    /// In place of the measured time for which a divergence must stay silent.
    pub silence: Option<Duration>,
    /// Compare the delay steps too.
    pub strong: bool,
    /// Hints leave out flags and adapters, which are not a student's to change.
    pub for_student: bool,
}

/// A subject, ready to be tested.
pub struct Harness<'a> {
    subject: Box<dyn Subject + 'a>,
    interface: Interface,
    options: Options,
    startup: Startup,
    scope: Scope,
    /// `None` for a subject whose failures are taken as they come.
    confirmation: Option<Confirmation>,
    /// The most runs that are put into one pack.
    most_packed: AtomicUsize,
}

impl<'a> Harness<'a> {
    /// Takes `interface` at its word, and presumes that the subject starts at once.
    pub fn new(subject: impl Subject + 'a, interface: Interface, options: Options) -> Harness<'a> {
        let scope = Scope {
            order: interface.order.is_observed(),
            state: interface.compares_state,
            delays: options.strong,
        };
        let (subject, startup) = (Box::new(subject), Startup::presumed());
        let most_packed = AtomicUsize::new(pack::MOST_RUNS);
        Harness { subject, interface, options, startup, scope, confirmation: None, most_packed }
    }

    /// Starts an interpreter on two trivial programs, to time it and to see whether it can be
    /// watched. If it cannot be seen to wait for input, its order is observed as `fallback` says.
    pub fn measure(
        mut adapter: Adapter,
        options: Options,
        fallback: Order,
    ) -> Result<Harness<'a>, Error> {
        let mut startup = Startup::measure(&mut adapter, options)?;
        let mut interface = adapter.interface();
        if startup.reads_unseen() {
            interface.order = if startup.needs_all_input() { Order::Unobserved } else { fallback };
            let feeding = match interface.order {
                Order::Paced => "each input is held back until it has been quiet for a moment",
                _ => "each script is sent upfront",
            };
            startup
                .notices
                .push(format!("cannot see when this interpreter waits for input, so {feeding}"));
        }
        let confirmation = Some(Confirmation::default());
        Ok(Harness {
            startup,
            confirmation,
            ..Harness::new(Interpreter::new(adapter), interface, options)
        })
    }

    /// Makes a run that is performed alone wait for those of every other harness behind `gate`.
    pub fn behind(mut self, gate: &Arc<Gate>) -> Harness<'a> {
        self.confirmation.iter_mut().for_each(|it| it.gate = gate.clone());
        self
    }

    fn timing(&self) -> Timing {
        let speed = self.confirmation.as_ref().and_then(|it| it.speed.get());
        Timing {
            per_step: speed.copied().unwrap_or_default(),
            ..Timing::new(self.startup.usage, self.options)
        }
    }

    pub fn interface(&self) -> &Interface {
        &self.interface
    }

    pub fn options(&self) -> Options {
        self.options
    }

    /// What was found out about the subject before any run.
    pub fn startup(&self) -> &Startup {
        &self.startup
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
        let (mut passes, mut varies) = (usize::from(worst.verdict() == Verdict::Pass), false);
        for _ in 1..times.get() {
            let mut next = self.check_against(run, stored)?;
            next.retried = next.retried.or(worst.retried);
            passes += usize::from(next.verdict() == Verdict::Pass);
            varies |= !next.is_like(&worst);
            if worst.verdict() == Verdict::Pass
                || (next.verdict() == Verdict::Fail && worst.verdict() != Verdict::Fail)
            {
                worst = next;
            }
        }
        worst.flaky = varies.then_some(Flaky { passes, attempts: times.get() }).or(worst.flaky);
        Some(worst)
    }

    /// Performs `run` once, judging by the reference. `None` if it was interrupted.
    pub fn check(&self, run: &Run) -> Option<RunResult> {
        self.check_against(run, None)
    }

    /// As [`Harness::check`], for a run that [`Harness::prepare`] has made into `delivery`. It never
    /// gets more fuel than that had. It gives the subject's stderr too, which a result keeps only
    /// for a run that went wrong.
    pub fn check_prepared(&self, run: &Run, delivery: &Delivery) -> Option<(RunResult, String)> {
        let stderr = RefCell::default();
        let result = timed(run, || {
            self.compare_prepared(run, delivery, |it| *stderr.borrow_mut() = it.stderr.clone())
        })?;
        Some((result, stderr.into_inner()))
    }

    fn check_against(&self, run: &Run, stored: Option<&Trace>) -> Option<RunResult> {
        timed(run, || match stored {
            Some(stored) => self.compare_with_stored(run, stored),
            None => self.compare(run),
        })
    }

    /// As [`Harness::check`], leaving an error to the caller.
    pub fn compare(&self, run: &Run) -> Result<RunResult, Error> {
        let declared = self.interface.semantics;
        let trace = run.trace(declared);
        let result = self.compare_with(run, &trace)?;
        // The subject acted where the reference had merely run out of fuel, so more may settle it.
        if result.outcome == Outcome::Inconclusive && !result.gave_up() {
            let further =
                run.trace_with_fuel(declared, run.case.limits.fuel.saturating_mul(FUEL_BOOST));
            let knows_more = further.events.len() > trace.events.len()
                || further.ending.what != Ending::DivergedAfterFuel;
            if knows_more && self.deliver(run, &further).is_ok() {
                return self.compare_with(run, &further);
            }
        }
        Ok(result)
    }

    /// A stored trace has no delays, so the time allowed is still the reference's.
    fn compare_with_stored(&self, run: &Run, stored: &Trace) -> Result<RunResult, Error> {
        let reference = run.trace(self.interface.semantics);
        if !reference.lines(false).eq(run.trace(SemanticsBlock::OPEN).lines(false)) {
            return Ok(RunResult::skipped(run, stored, Skip::GoldenDoesNotHold));
        }
        let events = stored.events.iter().enumerate();
        let events = events.map(|(index, step)| reference.step(index).with(step.what.clone()));
        let ending = reference.step(stored.events.len()).with(stored.ending.what.clone());
        self.compare_with(run, &Trace { events: events.collect(), ending })
    }

    fn compare_with(&self, run: &Run, trace: &Trace) -> Result<RunResult, Error> {
        match self.deliver(run, trace) {
            Ok(delivery) => self.compare_prepared(run, &delivery, |_| {}),
            Err(why) => Ok(RunResult::skipped(run, trace, why)),
        }
    }

    /// `look_at` sees the transcript of each attempt.
    fn compare_prepared(
        &self,
        run: &Run,
        delivery: &Delivery,
        look_at: impl Fn(&Transcript),
    ) -> Result<RunResult, Error> {
        self.confirmed(&|timing| {
            let transcript = self.perform(&*self.subject, delivery, timing)?;
            look_at(&transcript);
            Ok(self.conclude(run, transcript))
        })
    }

    /// The run as the subject would get it, or the reason why even a correct one would skip it.
    pub fn prepare(&self, run: &Run) -> Result<Delivery, Skip> {
        self.deliver(run, &run.trace(self.interface.semantics))
    }

    /// How `other` would fail a prepared run in the subject's place, if it would.
    pub fn failure_of(
        &self,
        other: &dyn Subject,
        run: &Run,
        delivery: &Delivery,
    ) -> Option<RunResult> {
        let transcript = self.perform(other, delivery, self.timing()).ok()?;
        let has_failed = matches!(transcript.judgement.outcome, Outcome::Fail(_));
        has_failed.then(|| self.conclude(run, transcript))
    }

    fn deliver(&self, run: &Run, trace: &Trace) -> Result<Delivery, Skip> {
        // A correct interpreter may refuse such a program before it runs any of it.
        let arithmetic = run.case.arithmetic(self.interface.semantics);
        let mut literals_fit = true;
        run.case.program().walk_exprs(&mut |expr| {
            literals_fit &= !matches!(expr, Expr::Int(value) if !arithmetic.fits(value));
        });
        if !literals_fit {
            return Err(Skip::WideLiteral(arithmetic.semantics().bits));
        }
        let shows_something = |trace: &Trace| match self.scope.leaves_nothing_of(trace) {
            true => Err(Skip::NothingToObserve(trace.ending.what.clone())),
            false => Ok(()),
        };
        shows_something(trace)?;
        let delivery = Delivery::new(&self.interface, run, trace)?;
        self.subject.can_take(&delivery)?;
        // A rewrite can cut the trace short, so this is asked again.
        shows_something(&delivery.expected).map(|()| delivery)
    }

    fn conclude(&self, run: &Run, transcript: Transcript) -> RunResult {
        let hints = hints::suggest(self, run, &transcript);
        RunResult::judged(run, transcript, self.scope, hints)
    }
}

/// To the millisecond, as reports give it.
fn in_seconds(time: Duration) -> f64 {
    (time.as_secs_f64() * 1e3).round() / 1e3
}

/// What `compare` makes of `run`, with the time that it took. `None` if it was interrupted.
fn timed(run: &Run, compare: impl FnOnce() -> Result<RunResult, Error>) -> Option<RunResult> {
    let started = Instant::now();
    let mut result = match compare() {
        Ok(result) => result,
        Err(Error::Interrupted) => return None,
        Err(error) => RunResult::error(run, error.to_string()),
    };
    result.seconds = in_seconds(started.elapsed());
    Some(result)
}
