//! Checking an interpreter that is a Rust function. With `main`, this is the whole public library.

use std::fmt::{self, Display};
use std::num::NonZeroUsize;
use std::panic::{self, AssertUnwindSafe};
use std::path::Path;
use std::str::FromStr;
use std::{io, slice};

use crate::adapter::{Finished, Interface, Session, Setup};
use crate::faults::{Behaviour, LastAction, StepBudget};
use crate::files::{Diagnostic, Loader, Source, yaml};
use crate::harness::{Harness, Options, RunResult, Subject, observe, step_budget};
use crate::job::Summary;
use crate::lang::{Int, SemanticsBlock, State};
use crate::parallel::{in_parallel, try_in_parallel};
use crate::process;
use crate::report::palette::uncoloured;
use crate::report::{self, Terminal};
use crate::suite::{self, Run, Suite};
use crate::trace::Event;

/// How many times the reference's steps an interpreter may tick.
const TICKS_PER_STEP: u64 = 10;

/// Suites to check an interpreter on, and what it declares about its integers.
#[derive(Debug)]
pub struct Conformance {
    runs: Vec<Run>,
    declared: SemanticsBlock,
}

/// A suite or a declaration that cannot be read. It displays the file, the place and the cause.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct Error(String);

/// What an interpreter has in place of stdin and stdout.
#[derive(Debug)]
pub struct Console<'a> {
    script: slice::Iter<'a, Int>,
    budget: StepBudget,
    ticks: u64,
    events: Vec<Event>,
    /// The first reason that it was told to stop for.
    last: Option<LastAction>,
}

/// Ends a run early. An interpreter passes on those that a [`Console`] gives it.
#[derive(Debug)]
pub struct Stop(String);

/// The verdicts. It displays the failures as `whilecheck run` does.
#[derive(Debug)]
pub struct Report {
    results: Vec<RunResult>,
    summary: Summary,
}

fn refusal(diagnostic: Diagnostic) -> Error {
    Error(uncoloured(&diagnostic.render()))
}

impl Conformance {
    /// The built-in suite.
    pub fn built_in() -> Result<Conformance, Error> {
        Conformance::of(|| suite::built_in(|_| true))
    }

    /// The suite file at `path`, or all those in the folder there.
    pub fn load(path: impl AsRef<Path>) -> Result<Conformance, Error> {
        let paths = [path.as_ref().to_owned()];
        Conformance::of(|| suite::load(&paths, &Loader::default()))
    }

    /// One suite, from its YAML.
    pub fn parse(text: &str) -> Result<Conformance, Error> {
        Conformance::of(|| suite::parse(&Source::new("suite.yaml", text)).map(|suite| vec![suite]))
    }

    /// Loads on a thread of ours, since the caller's stack may be too small for a deep program.
    fn of(load: impl Fn() -> Result<Vec<Suite>, Diagnostic> + Sync) -> Result<Conformance, Error> {
        let load = |(): &()| load().map_err(refusal);
        let loaded =
            in_parallel(&[()], NonZeroUsize::MIN, load).map_err(|it| Error(it.to_string()))?;
        let suites = loaded.into_iter().collect::<Result<Vec<_>, _>>()?.into_iter().flatten();
        let runs = suites.flat_map(|suite| suite.runs).collect();
        Ok(Conformance { runs, declared: SemanticsBlock::OPEN })
    }

    /// Declares what a `semantics:` block would, such as `"{bits: 64, division: floor}"`.
    pub fn declare(self, semantics: &str) -> Result<Conformance, Error> {
        let declared: SemanticsBlock =
            yaml::read(&Source::new("semantics", semantics)).map_err(refusal)?;
        Ok(Conformance { declared: declared.or(self.declared), ..self })
    }

    /// Calls `interpreter` for each run, one at a time, with the program in the core syntax.
    ///
    /// A panic counts as a crash. It must call [`Console::tick`] on each turn of a loop, or this
    /// will not return from a program that diverges.
    pub fn check(
        &self,
        interpreter: impl Fn(&str, &mut Console) -> Result<(), Stop> + Sync,
    ) -> Result<Report, Error> {
        let subject = Function(&interpreter);
        let harness = Harness::new(subject, Interface::core(self.declared), Options::default());
        let results = try_in_parallel(&self.runs, NonZeroUsize::MIN, |run| harness.compare(run));
        let results = results.map_err(|error| Error(error.to_string()))?;
        let mut summary = Summary::default();
        results.iter().for_each(|result| summary.add(result));
        Ok(Report { results, summary })
    }
}

/// The user's interpreter, as a subject.
struct Function<'a>(&'a (dyn Fn(&str, &mut Console) -> Result<(), Stop> + Sync));

impl Subject for Function<'_> {
    fn start(
        &self,
        Setup { interface, delivery, .. }: &Setup,
    ) -> Result<Box<dyn Session + '_>, process::Error> {
        let mut budget = step_budget(delivery);
        budget.steps = budget.steps.saturating_mul(TICKS_PER_STEP);
        let script = delivery.script.iter();
        let mut console = Console { script, budget, ticks: 0, events: Vec::new(), last: None };
        let call = AssertUnwindSafe(|| self.0(delivery.listing.text(), &mut console));
        let (last, stderr) = match panic::catch_unwind(call) {
            Ok(Ok(())) => (LastAction::Ret(State::default()), String::new()),
            Ok(Err(Stop(message))) => (LastAction::Crash, message),
            Err(_) => (LastAction::Crash, "it panicked".to_owned()),
        };
        // Once it has been told to stop, how it unwinds is no part of the run.
        let behaviour = Behaviour { events: console.events, last: console.last.unwrap_or(last) };
        Ok(Box::new(Finished { stderr, ..observe(behaviour, interface) }))
    }
}

impl Console<'_> {
    /// The next input. One that `T` cannot hold is a crash, unless a width has been declared.
    pub fn input<T: FromStr>(&mut self) -> Result<T, Stop> {
        let value = self.script.next().ok_or_else(|| self.halt(LastAction::AwaitsInput))?;
        self.emit(Event::In(value.clone()))?;
        value
            .to_string()
            .parse()
            .map_err(|_| Stop::error(format_args!("cannot hold the input {value}")))
    }

    /// Outputs `value`, which must display as a decimal integer.
    pub fn output(&mut self, value: impl Display) -> Result<(), Stop> {
        let value = value.to_string().parse().map_err(|_| self.halt(LastAction::Garbles))?;
        self.emit(Event::Out(value))
    }

    /// Counts one turn of a loop. After far more than the program needs, it is taken to diverge.
    pub fn tick(&mut self) -> Result<(), Stop> {
        self.ticks += 1;
        if self.ticks > self.budget.steps { Err(self.halt(LastAction::Silent)) } else { Ok(()) }
    }

    fn emit(&mut self, event: Event) -> Result<(), Stop> {
        if self.last.is_some() || self.events.len() == self.budget.events {
            return Err(self.halt(LastAction::Continues));
        }
        self.events.push(event);
        Ok(())
    }

    fn halt(&mut self, last: LastAction) -> Stop {
        self.last.get_or_insert(last);
        Stop(String::new())
    }
}

impl Stop {
    /// An error of the interpreter's own, which counts as a crash. The report shows `message`.
    pub fn error(message: impl Display) -> Stop {
        Stop(message.to_string())
    }
}

impl Report {
    /// Whether some run passed, and none failed.
    pub fn is_success(&self) -> bool {
        self.summary.pass > 0 && self.summary.fail == 0
    }

    /// The id of each run that failed, such as `io/two-inputs`.
    pub fn failures(&self) -> impl Iterator<Item = &str> {
        self.results
            .iter()
            .filter(|result| result.breaks_the_job())
            .map(|result| result.id.as_str())
    }

    fn write(&self, out: &mut dyn io::Write) -> io::Result<()> {
        let terminal: &mut dyn report::Report = &mut Terminal::new(false, None);
        self.results.iter().try_for_each(|result| terminal.result(out, result))?;
        terminal.finish(out, &self.summary)
    }
}

impl Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut text = Vec::new();
        self.write(&mut text).map_err(|_| fmt::Error)?;
        anstream::adapter::strip_str(&String::from_utf8_lossy(&text)).fmt(f)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::engine::Reference;
    use crate::lang::{Arithmetic, Semantics, parse};
    use crate::trace::{Action, Ending, Resumption};

    fn interpret(program: &str, console: &mut Console) -> Result<(), Stop> {
        let arithmetic = Arithmetic::new(Semantics::default(), 1 << 16);
        let mut reference =
            Reference::new(&parse(program).map_err(Stop::error)?, &State::default(), arithmetic);
        loop {
            match reference.next(u64::MAX).what {
                Action::In => reference.supply(console.input()?),
                Action::Out(value) => console.output(value)?,
                Action::End(Ending::Diverges) => loop {
                    console.tick()?;
                },
                Action::End(_) => return Ok(()),
            }
        }
    }

    #[test]
    fn a_correct_function_passes_the_built_in_suite_and_a_wrong_one_is_explained() {
        let suite = Conformance::built_in().unwrap();
        let report = suite.check(interpret).unwrap();
        assert!(report.is_success() && report.summary.pass == suite.runs.len(), "{report}");

        let refusing = |program: &str, console: &mut Console| {
            if program.contains("_x1") {
                Err(Stop::error("odd name"))
            } else {
                interpret(program, console)
            }
        };
        let report = suite.check(refusing).unwrap();
        assert_eq!(report.failures().collect::<Vec<_>>(), ["statements/names"]);
        assert!(report.to_string().contains("| odd name"));
        assert!(suite.declare("bitz: 3").unwrap_err().to_string().contains("did you mean `bits`?"));
    }
}
