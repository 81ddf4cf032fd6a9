//! `whilecheck trace`.

use std::io::{self, BufWriter, Write};
use std::path::PathBuf;

use super::flags::{LimitFlags, SemanticsFlags, StateFlag};
use super::{Error, Status};
use crate::engine::Reference;
use crate::files::Source;
use crate::lang::Arithmetic;
use crate::trace::{Trace, parse_script};

/// Print the reference trace of a program
#[derive(clap::Args)]
#[command(after_help = "Example:\n  whilecheck trace echo.while --input=3,-4,0")]
pub struct Args {
    /// The program's file, or - for stdin
    program: PathBuf,
    /// The input script, such as 1,-2
    #[arg(long, value_name = "N,...", allow_hyphen_values = true)]
    input: Vec<String>,
    #[command(flatten)]
    state: StateFlag,
    /// Print the delay steps too
    #[arg(long)]
    delays: bool,
    #[command(flatten)]
    limits: LimitFlags,
    #[command(flatten)]
    semantics: SemanticsFlags,
}

pub fn execute(args: Args) -> Result<Status, Error> {
    let script = parse_script(&args.input.join(","))
        .map_err(|problem| Error::usage(format!("--input: {problem}")))?;
    let state = args.state.state()?;
    let program = Source::read(&args.program)?.program()?;
    let limits = args.limits.limits();
    let arithmetic = Arithmetic::new(args.semantics.block().resolve(), limits.max_bits);

    let trace = Trace::record(&mut Reference::new(&program, &state, arithmetic), &script, limits);
    let mut out = BufWriter::new(io::stdout().lock());
    trace.lines(args.delays).try_for_each(|line| writeln!(out, "{line}"))?;
    out.flush()?;
    Ok(Status::Good)
}
