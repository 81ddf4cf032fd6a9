//! `whilecheck equiv`.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::time::Duration;

use super::flags::{SemanticsFlags, StateFlag, Values, parse_duration, read_program};
use super::outcome::notice;
use super::{Error, Status, stdout};
use crate::equivalence::solver::{self, Solver};
use crate::equivalence::{Comparison, Equivalence};
use crate::files::{self, Diagnostic};
use crate::lang::{Name, Site, parse_name};
use crate::process::{self, Reaper, interrupt};
use crate::report;
use crate::text::visible;
use crate::trace::Limits;

#[derive(clap::Args)]
#[command(after_help = "Examples:\n  whilecheck equiv mult.while mult_opt.while\n  \
    whilecheck equiv loop.while hoisted.while --for-all x,z --certificate proof.smt2")]
pub struct Args {
    /// The first program's file
    a: PathBuf,
    /// The second program's file
    b: PathBuf,
    /// The syntax that they are in: a preset or a file [default: core]
    #[arg(long, value_name = "DIALECT")]
    dialect: Option<String>,
    /// What each input may be, such as -3..3 or 0,1,10 [default: any integer]
    #[arg(long, value_name = "N..M,...", allow_hyphen_values = true)]
    values: Option<Values>,
    #[command(flatten)]
    state: StateFlag,
    /// Variables that may have any value in the initial state, such as x,y
    #[arg(long, value_name = "NAME", value_delimiter = ',', value_parser = parse_name)]
    for_all: Vec<Name>,
    /// Compare the delay steps too
    #[arg(long)]
    strong: bool,
    /// An SMT solver's program, or `none` [default: z3 or cvc5, if one is on the PATH]
    #[arg(long, value_name = "PATH")]
    solver: Option<PathBuf>,
    /// Write the proof's obligations to this file, as SMT-LIB for any solver to check
    #[arg(long, value_name = "FILE")]
    certificate: Option<PathBuf>,
    /// Stop looking for a proof after this long
    #[arg(long, value_name = "SECONDS", default_value = "40", value_parser = parse_duration)]
    timeout: Duration,
    /// Give up on a path after this many delay steps in a row
    #[arg(long, value_name = "N", default_value_t = Limits::DEFAULT.fuel)]
    fuel: u64,
    #[command(flatten)]
    semantics: SemanticsFlags,
}

pub fn execute(mut args: Args) -> Result<Status, Error> {
    let state = args.state.state()?;
    args.for_all.sort();
    args.for_all.dedup();
    if let Some(name) = args.for_all.iter().find(|name| state.get(name).is_some()) {
        return Err(Error::usage(format!("`{name}` is given both to --state and to --for-all")));
    }
    let read = |path| read_program(path, args.dialect.as_deref());
    let files = [read(&args.a)?, read(&args.b)?];
    if let Some(certificate) = &args.certificate {
        files::protect(&[args.a.clone(), args.b.clone()], certificate)?;
    }
    let name = |side: usize, site: Option<Site>| {
        let path = visible(&[&args.a, &args.b][side].to_string_lossy()).into_owned();
        site.map_or(path.clone(), |Site(offset)| {
            let source = &files[side].0;
            let line = source.line_of(offset);
            format!(
                "{path}:{line}:{}",
                source.text()[source.line_span(line).start..offset].chars().count() + 1
            )
        })
    };
    let question = Comparison {
        programs: [&files[0].1, &files[1].1],
        name: &name,
        state: &state,
        open: &args.for_all,
        values: args.values.map(|values| values.0),
        arithmetic: &args.semantics.arithmetic(Limits::DEFAULT.max_bits),
        fuel: args.fuel,
        strong: args.strong,
        wants_a_proof: args.certificate.is_some(),
    };

    interrupt::catch()?;
    let _reaper = Reaper::open();
    let mut solver = Solver::new(choose_solver(args.solver.as_deref())?, args.timeout);
    let answer = question.decide(&mut solver);
    if interrupt::signal().is_some() {
        return Err(process::Error::Interrupted.into());
    }
    match (&args.certificate, &answer) {
        (Some(path), Equivalence::Proved(proof)) if path == Path::new("-") => {
            stdout::plain().write_all(proof.certificate.as_bytes())?;
            return Ok(Status::Good);
        }
        (Some(path), Equivalence::Proved(proof)) => files::write(path, &proof.certificate)?,
        (Some(_), Equivalence::Enumerated(_)) => notice(
            "no certificate is written: this was shown by running the programs, and no proof was found",
        ),
        (Some(_), _) => notice("no certificate is written, since nothing is proved"),
        (None, _) => {}
    }
    stdout::coloured()
        .write_all(report::equivalence::describe(&question, &answer, &solver).as_bytes())?;
    Ok(match answer {
        Equivalence::Proved(_) | Equivalence::Enumerated(_) => Status::Good,
        Equivalence::Different(_) => Status::Difference,
        Equivalence::Unknown(_) => Status::Undecided,
    })
}

fn choose_solver(named: Option<&Path>) -> Result<Option<PathBuf>, Diagnostic> {
    match named {
        None => Ok(solver::installed()),
        Some(name) if name == Path::new("none") => Ok(None),
        Some(name) => solver::locate(name).map(Some).ok_or_else(|| {
            Diagnostic::about(name, "there is no such solver")
                .help("install Z3 or cvc5, or do without: --solver none")
        }),
    }
}
