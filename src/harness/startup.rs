//! What two trivial programs show about an interpreter, before any run is judged.

use std::io;
use std::time::Duration;

use super::Options;
use super::subject::Subject;
use super::timing::Timing;
use crate::adapter::{
    Adapter, Delivery, Interpreter, Observation, Order, Protocol, Session, Setup, TimeBudget,
};
use crate::lang::{Expr, Int, StmtKind};
use crate::process::{self, Error, Exit, Stdout, Usage};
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
    pub(super) on_skip: Observation,
    /// The end of its stderr then.
    pub stderr: String,
    /// What a person should know about how it is being watched.
    pub notices: Vec<String>,
    on_input: OnInput,
}

/// What an interpreter did with the program `input x`.
#[derive(PartialEq)]
enum OnInput {
    /// It took its input without being seen to wait for it: it polls, keeps a thread busy, or
    /// `/proc` is closed to us.
    ReadsUnseen,
    /// As well, it does nothing until its input has ended, so none can be held back.
    ReadsAllUnseen,
    /// It went on listening on stdin after its last statement, until that was closed.
    Lingers,
    Prints,
    NothingOfNote,
}

impl Startup {
    /// An interpreter that starts at once, and behaves.
    pub fn presumed() -> Startup {
        Startup {
            usage: Usage::default(),
            on_skip: Observation::Ret(None),
            stderr: String::new(),
            notices: Vec::new(),
            on_input: OnInput::NothingOfNote,
        }
    }

    /// Measures the interpreter, and gives `adapter` a pipe if a terminal makes it echo.
    pub fn measure(adapter: &mut Adapter, options: Options) -> Result<Startup, Error> {
        let mut startup = Startup::observe(adapter, options)?;
        if startup.prints_unasked() {
            let mut piped = adapter.clone();
            piped.launch.stdout = Stdout::Pipe;
            let mut second = Startup::observe(&piped, options)?;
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
            startup.notices.push("on this system, time options are wall-clock time".to_owned());
        }
        Ok(startup)
    }

    /// Whether the interpreter waits for input even on a program that has no `input`.
    pub fn reads_ahead(&self) -> bool {
        self.on_skip == Observation::In
    }

    /// How it crashed on `skip`, if it did, to follow the word "it".
    pub fn crash(&self) -> Option<String> {
        matches!(self.on_skip, Observation::Crash { .. })
            .then(|| super::describe::did(&self.on_skip))
    }

    pub fn reads_unseen(&self) -> bool {
        matches!(self.on_input, OnInput::ReadsUnseen | OnInput::ReadsAllUnseen)
    }

    pub fn needs_all_input(&self) -> bool {
        self.on_input == OnInput::ReadsAllUnseen
    }

    pub fn lingers(&self) -> bool {
        self.on_input == OnInput::Lingers
    }

    fn prints_unasked(&self) -> bool {
        self.on_input == OnInput::Prints
            || matches!(self.on_skip, Observation::Out(_) | Observation::BadOutput(_))
    }

    fn observe(adapter: &Adapter, options: Options) -> Result<Startup, Error> {
        let longest = Usage::both(options.timeout.unwrap_or(LONGEST_STARTUP));
        let interpreter = Interpreter::new(adapter.clone());
        let mut session = start(&interpreter, StmtKind::Skip, longest)?;
        session.program_is_over();
        let on_skip = session.next(TimeBudget::Allowance(longest))?.what;
        let (stderr, usage) = session.end();
        let mut startup = Startup { usage, on_skip, stderr: stderr.clone(), ..Startup::presumed() };
        match startup.on_skip {
            // A shell or `env` could not find or execute what it was asked to.
            Observation::Crash { exit: Some(exit @ Exit::Status(126 | 127)), .. } => {
                let cause = stderr.lines().next_back().map_or(format!("it {exit}"), str::to_owned);
                let program = adapter.launch.command[0].to_string_lossy().into_owned();
                return Err(Error::Start { program, cause: io::Error::other(cause) });
            }
            // Each run would otherwise seem to go on for ever.
            Observation::Silent(_) if adapter.launch.never_exits => {
                let cause =
                    "after `skip`, it was not seen to wait on stdin, which `never-exits` relies on";
                return Err(Error::System(
                    "tell when a program has ended",
                    io::Error::other(cause),
                ));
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

        if adapter.protocol == Protocol::Plain && adapter.interface().order == Order::Lockstep {
            startup.on_input = startup.try_input(&interpreter, options)?;
        }
        Ok(startup)
    }

    fn try_input(&self, interpreter: &Interpreter, options: Options) -> Result<OnInput, Error> {
        if process::SEES_INSIDE && !matches!(self.on_skip, Observation::Ret(_)) {
            return Ok(OnInput::NothingOfNote);
        }
        let limit = Timing::new(self.usage, Options::default()).allowance(0);
        let limit =
            options.timeout.filter(|&timeout| timeout < limit.cpu).map_or(limit, Usage::both);
        if !process::SEES_INSIDE {
            // A program with no `input` cannot be the reason for waiting.
            let mut session =
                start(interpreter, StmtKind::Output(Expr::Int(Int::ONE)), limit + limit)?;
            let waits =
                matches!(session.next(TimeBudget::Allowance(limit))?.what, Observation::Silent(_));
            return Ok(if waits { OnInput::ReadsAllUnseen } else { OnInput::ReadsUnseen });
        }
        let mut session = start(interpreter, StmtKind::Input("x".into()), limit + limit)?;
        let before = session.next(TimeBudget::Allowance(limit))?.what;
        let after = match before {
            Observation::In | Observation::Silent(_) => {
                session.supply(&Int::from(SAMPLE_INPUT));
                if before != Observation::In {
                    session.program_is_over();
                }
                session.next(TimeBudget::Window(limit))?.what
            }
            _ => before.clone(),
        };
        Ok(match (before, after) {
            (Observation::Silent(_), Observation::Ret(_)) => OnInput::ReadsUnseen,
            (_, Observation::Out(_) | Observation::BadOutput(_)) => OnInput::Prints,
            (_, Observation::In) => {
                session.program_is_over();
                let ends =
                    matches!(session.next(TimeBudget::Window(limit))?.what, Observation::Ret(_));
                if ends { OnInput::Lingers } else { OnInput::NothingOfNote }
            }
            _ => OnInput::NothingOfNote,
        })
    }
}

fn start(
    interpreter: &Interpreter,
    statement: StmtKind,
    most: Usage,
) -> Result<Box<dyn Session + '_>, Error> {
    // An ending that asks for nothing keeps the program from being added to.
    let open = Trace { events: Vec::new(), ending: Step::new(0, Ending::Continues) };
    let interface = &interpreter.adapter.interface();
    let delivery = &Delivery::new(interface, &Run::of(statement.into(), Vec::new()), &open)
        .map_err(|why| Error::System("express a trivial program", io::Error::other(why)))?;
    let grace = Timing::new(Usage::default(), Options::default()).silence(0);
    interpreter.start(&Setup { interface, delivery, delays: false, most_cpu: most.cpu, grace })
}
