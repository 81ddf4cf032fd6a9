//! Confirming a failure before it is believed. A correct interpreter can fail a run in two ways
//! that are our doing: we gave it too little time, or ran it beside a copy of itself.
//!
//! A correct interpreter never has a failure confirmed. So after a few have been, confirming stops,
//! which bounds its cost for an interpreter that fails or hangs on everything.

use std::sync::atomic::Ordering::SeqCst;
use std::sync::atomic::{AtomicBool, AtomicUsize};
use std::sync::{Arc, OnceLock, RwLock};
use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::{Flaky, Harness, Outcome, Reason, Run, RunResult, Timing, Transcript, Usage};
use crate::lang::parse;
use crate::process::Error;

/// A confirmed timeout costs several times its allowance, and another failure only a run.
const MAX_CONFIRMED_TIMEOUTS: usize = 2;
const MAX_CONFIRMED_FAILURES: usize = 20;
/// How many times its allowance a run gets when it is tried again.
const MORE_TIME: u32 = 4;
/// The turns of the loops that measure speed. Each is tried until one takes long enough to time.
const TURNS: [u64; 3] = [50, 1_000, 20_000];
const LONG_ENOUGH: Duration = Duration::from_millis(200);

/// Why a run that failed at first was performed again, with another outcome.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Retry {
    Alone,
    MoreTime,
}

/// Lets runs go on side by side, or one alone. Interpreters that are tested together share one.
#[derive(Default)]
pub struct Gate {
    lock: RwLock<()>,
    started: AtomicUsize,
    ended: AtomicUsize,
    /// Runs have been seen to disturb each other, so from now on each is alone.
    is_narrow: AtomicBool,
}

impl Gate {
    /// Does `work`, and says whether another run went on during it.
    pub(super) fn beside_others<T>(&self, work: impl FnOnce() -> T) -> (T, bool) {
        if self.is_narrow.load(SeqCst) {
            return (self.alone(work), false);
        }
        let _shared = self.lock.read();
        let ended_before = self.ended.load(SeqCst);
        self.started.fetch_add(1, SeqCst);
        let result = work();
        let had_company = self.started.load(SeqCst) > ended_before + 1;
        self.ended.fetch_add(1, SeqCst);
        (result, had_company)
    }

    pub(super) fn alone<T>(&self, work: impl FnOnce() -> T) -> T {
        let _exclusive = self.lock.write();
        work()
    }
}

/// What confirming has shown of one interpreter so far.
#[derive(Default)]
pub(super) struct Confirmation {
    pub gate: Arc<Gate>,
    /// What one step costs it. This is measured at its first timeout, since most never have one.
    pub speed: OnceLock<Usage>,
    timeouts: AtomicUsize,
    failures: AtomicUsize,
}

type Attempt<'a> = &'a dyn Fn(Timing) -> Result<RunResult, Error>;

impl Harness<'_> {
    /// The result of `attempt`, which is made again if a failure may be our doing.
    pub(super) fn confirmed(&self, attempt: Attempt) -> Result<RunResult, Error> {
        let Some(so_far) = &self.confirmation else { return attempt(self.timing()) };
        let (first, had_company) = so_far.gate.beside_others(|| attempt(self.timing()));
        let first = first?;
        let is_timeout = first.reason() == Some(Reason::Timeout);
        // These are asked again once it is our turn: others may have been confirmed meanwhile.
        let needs_time = || {
            is_timeout
                && self.options.timeout.is_none()
                && so_far.timeouts.load(SeqCst) < MAX_CONFIRMED_TIMEOUTS
        };
        let needs_room = || match is_timeout {
            true => had_company && so_far.timeouts.load(SeqCst) < MAX_CONFIRMED_TIMEOUTS,
            false => {
                had_company
                    && first.reason().is_some()
                    && so_far.failures.load(SeqCst) < MAX_CONFIRMED_FAILURES
            }
        };
        if !needs_time() && !needs_room() {
            return Ok(first);
        }
        let result = so_far.gate.alone(|| {
            let result = match (needs_time(), needs_room()) {
                (true, _) => self.with_more_time(so_far, attempt)?,
                (_, true) => self.without_company(so_far, attempt)?,
                _ => return Ok(None),
            };
            match result.reason() {
                Some(Reason::Timeout) => so_far.timeouts.fetch_add(1, SeqCst),
                reason => so_far.failures.fetch_add(usize::from(reason.is_some()), SeqCst),
            };
            Ok::<_, Error>(Some(result))
        });
        Ok(result?.unwrap_or(first))
    }

    fn with_more_time(&self, so_far: &Confirmation, attempt: Attempt) -> Result<RunResult, Error> {
        if so_far.speed.get().is_none() {
            let speed = self.measure_speed()?;
            so_far.speed.get_or_init(|| speed);
        }
        let result = attempt(self.timing().stretched(MORE_TIME))?;
        Ok(RunResult { retried: result.reason().is_none().then_some(Retry::MoreTime), ..result })
    }

    fn without_company(&self, so_far: &Confirmation, attempt: Attempt) -> Result<RunResult, Error> {
        let second = attempt(self.timing())?;
        if second.reason().is_some() {
            return Ok(second);
        }
        // One pass could be the luck of an interpreter that fails at random.
        let third = attempt(self.timing())?;
        if third.reason().is_some() {
            return Ok(RunResult { flaky: Some(Flaky { passes: 1, attempts: 3 }), ..third });
        }
        so_far.gate.is_narrow.store(true, SeqCst);
        Ok(RunResult { retried: Some(Retry::Alone), ..third })
    }

    /// What a step of a counting loop costs, or nothing if the interpreter does not get through one.
    fn measure_speed(&self) -> Result<Usage, Error> {
        let mut per_step = Usage::default();
        for turns in TURNS {
            // Two counters keep the values small, for the narrowest of integers.
            let source = format!(
                "i := 0; while i < {} do (j := 0; while j < 50 do j := j + 1; i := i + 1); output i",
                turns / 50
            );
            let Ok(run) = parse(&source).map(|program| Run::of(program, Vec::new())) else { break };
            let Ok(delivery) = self.prepare(&run) else { break };
            let timing = Timing { per_step, ..self.timing() }.stretched(MORE_TIME);
            let Transcript { judgement, used, .. } =
                self.perform(&*self.subject, &delivery, timing)?;
            if judgement.outcome != Outcome::Pass {
                break;
            }
            let spent = used.beyond(self.startup.usage);
            per_step = spent.map(|time| time / delivery.wire.known_delays().max(1) as u32);
            if spent.cpu + spent.asleep >= LONG_ENOUGH {
                break;
            }
        }
        Ok(per_step)
    }
}
