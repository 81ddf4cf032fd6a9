//! What two trivial programs show about an interpreter, before any run is judged.

use std::io;
use std::time::Duration;

use super::timing::{TimeLimits, Timing};
use crate::adapter::{Adapter, Feed, Observation, Patience, Protocol, Session, Setup};
use crate::lang::Int;
use crate::process::{self, Error, Exit, Usage};

/// How long an interpreter may take over `skip`, unless a timeout is given.
const LONGEST_STARTUP: Duration = Duration::from_secs(10);

pub struct Startup {
    /// What running `skip` costs.
    pub usage: Usage,
    /// What it did with `skip`.
    pub on_skip: Observation,
    /// The adapter's feed, or upfront if lockstep turned out to be impossible.
    pub feed: Feed,
    pub notices: Vec<String>,
}

impl Startup {
    pub fn measure(adapter: &Adapter, limits: TimeLimits) -> Result<Startup, Error> {
        let longest = Usage::both(limits.timeout.unwrap_or(LONGEST_STARTUP));
        let mut session = start(adapter, "skip\n", longest)?;
        session.program_is_over();
        let on_skip = session.next(Patience::Allowance(longest))?.what;
        let mut startup =
            Startup { usage: session.used(), on_skip, feed: adapter.feed, notices: Vec::new() };
        match startup.on_skip {
            // A shell or `env` could not find or execute what it was asked to.
            Observation::Crash { exit: exit @ Exit::Status(126 | 127), .. } => {
                let stderr = session.stderr();
                let cause = stderr.lines().next_back().map_or(format!("it {exit}"), str::to_owned);
                let program = adapter.command[0].to_string_lossy().into_owned();
                return Err(Error::Start { program, cause: io::Error::other(cause) });
            }
            Observation::Silent(_) => {
                startup.usage = Usage::default();
                startup.notices.push(format!(
                    "the interpreter did not finish the program `skip` in {:?}; \
                     if it is only slow to start, raise --timeout",
                    longest.cpu
                ));
            }
            _ => {}
        }
        drop(session);

        if !process::SEES_INSIDE {
            startup.notices.push("on this system, time limits are wall-clock time".to_owned());
        }
        let needs_watching = adapter.protocol == Protocol::Plain && adapter.feed == Feed::Lockstep;
        if needs_watching && startup.reads_unseen(adapter, limits)? {
            startup.feed = Feed::Upfront;
            startup.notices.push(
                "cannot see when this interpreter waits for input, so each script is sent upfront"
                    .to_owned(),
            );
        }
        Ok(startup)
    }

    /// Whether the interpreter takes input without being seen to wait for it: it polls, keeps a
    /// thread busy, or `/proc` is closed to us.
    fn reads_unseen(&self, adapter: &Adapter, limits: TimeLimits) -> Result<bool, Error> {
        if !process::SEES_INSIDE {
            return Ok(true);
        }
        if !matches!(self.on_skip, Observation::Ret(_)) {
            return Ok(false);
        }
        let limit = Timing::new(self.usage, TimeLimits::default()).allowance(0);
        let limit =
            limits.timeout.filter(|&timeout| timeout < limit.cpu).map_or(limit, Usage::both);
        let mut session = start(adapter, "input x\n", limit + limit)?;
        if !matches!(session.next(Patience::Allowance(limit))?.what, Observation::Silent(_)) {
            return Ok(false);
        }
        session.supply(&Int::ZERO);
        Ok(matches!(session.next(Patience::Window(limit))?.what, Observation::Ret(_)))
    }
}

fn start(adapter: &Adapter, program: &str, most: Usage) -> Result<Session, Error> {
    let grace = Timing::new(Usage::default(), TimeLimits::default()).silence(0);
    let setup =
        Setup { program, script: &[], delays: false, longest_line: 0, most_cpu: most.cpu, grace };
    Session::start(adapter, &setup)
}
