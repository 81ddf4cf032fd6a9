//! What two trivial programs show about an interpreter, before any run is judged.

use std::io;
use std::time::Duration;

use super::timing::{TimeLimits, Timing};
use crate::adapter::{Adapter, Delivery, Feed, Observation, Protocol, Session, Setup, TimeBudget};
use crate::lang::{Int, StmtKind};
use crate::process::{
    Error, Exit, Stdout, Usage, {self},
};
use crate::suite::Run;
use crate::trace::{Ending, Step, Trace};

/// How long an interpreter may take over `skip`, unless a timeout is given.
const LONGEST_STARTUP: Duration = Duration::from_secs(10);

/// The input that the program `input x` is given.
const SAMPLE_INPUT: i64 = 7;

pub struct Startup {
    /// What running `skip` costs.
    pub usage: Usage,
    /// What it did with `skip`.
    pub on_skip: Observation,
    pub notices: Vec<String>,
    on_input: OnInput,
}

/// What an interpreter did with the program `input x`.
#[derive(PartialEq)]
enum OnInput {
    /// It took its input without being seen to wait for it: it polls, keeps a thread busy, or
    /// `/proc` is closed to us.
    ReadsUnseen,
    Prints,
    NothingOfNote,
}

impl Startup {
    /// An interpreter that starts at once, and behaves.
    pub fn presumed() -> Startup {
        Startup {
            usage: Usage::default(),
            on_skip: Observation::Ret(None),
            notices: Vec::new(),
            on_input: OnInput::NothingOfNote,
        }
    }

    /// Measures the interpreter, and changes `adapter` where it cannot be watched as it asks.
    pub fn measure(adapter: &mut Adapter, limits: TimeLimits) -> Result<Startup, Error> {
        let mut startup = Startup::observe(adapter, limits)?;
        if startup.prints_unasked() {
            let mut piped = adapter.clone();
            piped.launch.stdout = Stdout::Pipe;
            let mut second = Startup::observe(&piped, limits)?;
            // A pipe also hides outputs in a buffer, so it must leave nothing else amiss.
            if matches!(second.on_skip, Observation::Ret(_)) && !second.prints_unasked() {
                second.notices.push(
                    "this interpreter echoes or prompts on a terminal, so its stdout is a pipe"
                        .to_owned(),
                );
                (*adapter, startup) = (piped, second);
            }
        }
        if !process::SEES_INSIDE {
            startup.notices.push("on this system, time limits are wall-clock time".to_owned());
        }
        if startup.on_input == OnInput::ReadsUnseen {
            adapter.feed = Feed::Upfront;
            startup.notices.push(
                "cannot see when this interpreter waits for input, so each script is sent upfront"
                    .to_owned(),
            );
        }
        Ok(startup)
    }

    fn prints_unasked(&self) -> bool {
        self.on_input == OnInput::Prints
            || matches!(self.on_skip, Observation::Out(_) | Observation::BadOutput(_))
    }

    fn observe(adapter: &Adapter, limits: TimeLimits) -> Result<Startup, Error> {
        let longest = Usage::both(limits.timeout.unwrap_or(LONGEST_STARTUP));
        let mut session = start(adapter, StmtKind::Skip, longest)?;
        session.program_is_over();
        let on_skip = session.next(TimeBudget::Allowance(longest))?.what;
        let mut startup = Startup { usage: session.used(), on_skip, ..Startup::presumed() };
        match startup.on_skip {
            // A shell or `env` could not find or execute what it was asked to.
            Observation::Crash { exit: Some(exit @ Exit::Status(126 | 127)), .. } => {
                let stderr = session.stderr();
                let cause = stderr.lines().next_back().map_or(format!("it {exit}"), str::to_owned);
                let program = adapter.launch.command[0].to_string_lossy().into_owned();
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
        if adapter.protocol == Protocol::Plain && adapter.is_in_lockstep() {
            startup.on_input = startup.try_input(adapter, limits)?;
        }
        Ok(startup)
    }

    fn try_input(&self, adapter: &Adapter, limits: TimeLimits) -> Result<OnInput, Error> {
        if !process::SEES_INSIDE {
            return Ok(OnInput::ReadsUnseen);
        }
        if !matches!(self.on_skip, Observation::Ret(_)) {
            return Ok(OnInput::NothingOfNote);
        }
        let limit = Timing::new(self.usage, TimeLimits::default()).allowance(0);
        let limit =
            limits.timeout.filter(|&timeout| timeout < limit.cpu).map_or(limit, Usage::both);
        let mut session = start(adapter, StmtKind::Input("x".into()), limit + limit)?;
        let before = session.next(TimeBudget::Allowance(limit))?.what;
        let after = match before {
            Observation::In | Observation::Silent(_) => {
                session.supply(&Int::from(SAMPLE_INPUT));
                session.next(TimeBudget::Window(limit))?.what
            }
            _ => before.clone(),
        };
        Ok(match (before, after) {
            (Observation::Silent(_), Observation::Ret(_)) => OnInput::ReadsUnseen,
            (_, Observation::Out(_) | Observation::BadOutput(_)) => OnInput::Prints,
            _ => OnInput::NothingOfNote,
        })
    }
}

fn start(adapter: &Adapter, statement: StmtKind, most: Usage) -> Result<Session<'_>, Error> {
    // An ending that asks for nothing keeps the program from being added to.
    let open = Trace { events: Vec::new(), ending: Step::new(0, Ending::Continues) };
    let delivery = Delivery::new(adapter, &Run::of(statement.into(), Vec::new()), &open)
        .map_err(|why| Error::System("express a trivial program", io::Error::other(why)))?;
    let grace = Timing::new(Usage::default(), TimeLimits::default()).silence(0);
    let setup = Setup {
        program: delivery.listing.text(),
        script: &[],
        delays: false,
        longest_line: 0,
        most_cpu: most.cpu,
        spares: None,
        grace,
    };
    Session::start(adapter, &setup)
}
