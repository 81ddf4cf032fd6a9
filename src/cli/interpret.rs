//! `whilecheck interpret`.

use std::collections::VecDeque;
use std::io::{self, BufWriter, Write};
use std::path::PathBuf;

use clap::builder::FalseyValueParser;

use super::flags::{SemanticsFlags, read_program};
use super::{Error, Status, stdout};
use crate::adapter::{DELAYS_VARIABLE, Protocol};
use crate::engine::Reference;
use crate::lang::{Int, State};
use crate::trace::{Action, Ending, Event, Limits, Line, Resumption, Step, parse_script};

/// Far beyond what a trace follows, and still well within memory.
const MAX_BITS: usize = 1 << 28;

#[derive(clap::Args)]
#[command(after_help = "Example:\n  echo 3 0 | whilecheck interpret echo.while")]
pub struct Args {
    /// The program's file
    program: PathBuf,
    /// The syntax that it is in: a preset or a file [default: core]
    #[arg(long, value_name = "DIALECT")]
    dialect: Option<String>,
    /// What to print
    #[arg(long, value_enum, default_value_t)]
    protocol: Protocol,
    /// On the events protocol, print the delay steps too
    #[arg(long, env = DELAYS_VARIABLE, value_parser = FalseyValueParser::new())]
    delays: bool,
    #[command(flatten)]
    semantics: SemanticsFlags,
}

pub fn execute(args: Args) -> Result<Status, Error> {
    let arithmetic = args.semantics.arithmetic(MAX_BITS);
    let (source, program) = read_program(&args.program, args.dialect.as_deref())?;
    let mut reference = Reference::new(&program, &State::default(), arithmetic);
    let events = args.protocol == Protocol::Events;
    let mut out = BufWriter::new(stdout::plain());
    let mut input = Input::default();

    let mut unread = 0;
    let (ending, site) = loop {
        // With nobody reading, the program is followed a while longer in case it fails, but not for ever.
        let fuel = if stdout::is_closed() { Limits::DEFAULT.fuel } else { u64::MAX };
        let Step { delays, what, site } = reference.next(fuel);
        unread += if stdout::is_closed() { delays + 1 } else { 0 };
        if unread > Limits::DEFAULT.fuel {
            return Ok(Status::Good);
        }
        if events && args.delays && what != Action::End(Ending::Diverges) {
            (0..delays).try_for_each(|_| writeln!(out, "{}", Line::Delay))?;
        }
        match &what {
            Action::In if events => writeln!(out, "in")?,
            Action::Out(value) if events => writeln!(out, "{}", Event::Out(value.clone()))?,
            Action::End(ending) if events => writeln!(out, "{ending}")?,
            Action::Out(value) => writeln!(out, "{value}")?,
            Action::In | Action::End(_) => {}
        }
        out.flush()?;
        match what {
            Action::In => reference.supply(input.next()?),
            Action::Out(_) => {}
            Action::End(ending) => break (ending, site),
        }
    };

    let problem = match ending {
        Ending::Diverges if !events && !stdout::is_closed() => diverge(),
        Ending::Ret(_) | Ending::Diverges => return Ok(Status::Good),
        Ending::Undefined(reason) => format!("the behaviour is undefined: {reason}"),
        _ => format!("a value has more than {MAX_BITS} bits"),
    };
    let at = site.map_or(0, |site| site.0);
    Err(source.error(at..at, problem).into())
}

/// The plain protocol has no way to say `diverges` but to do it. This computes, as any interpreter
/// would, because a harness has to wait much longer to believe a sleeper.
fn diverge() -> ! {
    loop {
        std::hint::spin_loop();
    }
}

/// Integers from stdin, which is read only when one is needed.
#[derive(Default)]
struct Input {
    ahead: VecDeque<Int>,
    lines_read: usize,
}

impl Input {
    fn next(&mut self) -> Result<Int, Error> {
        loop {
            if let Some(value) = self.ahead.pop_front() {
                return Ok(value);
            }
            self.lines_read += 1;
            let values = match io::stdin().lines().next() {
                Some(Ok(line)) => parse_script(&line).map_err(|problem| problem.to_string()),
                Some(Err(error)) => Err(error.to_string()),
                None => Err("the program asks for input, and there is no more".to_owned()),
            };
            self.ahead = values
                .map_err(|problem| Error::usage(format!("<stdin>:{}: {problem}", self.lines_read)))?
                .into();
        }
    }
}
