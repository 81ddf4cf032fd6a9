//! `whilecheck tree`.

use std::io::Write;
use std::ops::ControlFlow;
use std::path::PathBuf;

use super::flags::{SemanticsFlags, StateFlag, Values, read_program};
use super::{Error, Status, stdout};
use crate::engine::{Reference, Tree};
use crate::files::Diagnostic;
use crate::report::drawing::{Drawing, Format};
use crate::trace::Limits;

/// More lines than anyone will read, or Graphviz lay out.
const MAX_NODES: usize = 20_000;

#[derive(clap::Args)]
#[command(after_help = "Examples:
  whilecheck tree echo.while --values=0,1
  whilecheck tree echo.while --values=-1..1 --format dot | dot -Tsvg > echo.svg")]
pub struct Args {
    /// The program's file, or - for stdin
    program: PathBuf,
    /// The syntax that it is in: a preset or a file [default: core]
    #[arg(long, value_name = "DIALECT")]
    dialect: Option<String>,
    /// What each input may be, such as -3..3 or 0,1,10
    #[arg(long, value_name = "N..M,...", allow_hyphen_values = true, default_value = "-1..1")]
    values: Values,
    /// The most inputs on one path
    #[arg(long, value_name = "N", default_value_t = 2)]
    depth: usize,
    /// The most inputs and outputs on one path
    #[arg(long, value_name = "N", default_value_t = 20)]
    max_events: usize,
    /// Give up on a path after this many delay steps in a row
    #[arg(long, value_name = "N", default_value_t = Limits::DEFAULT.fuel)]
    fuel: u64,
    #[command(flatten)]
    state: StateFlag,
    /// Draw the delay steps too
    #[arg(long)]
    delays: bool,
    /// How to draw it
    #[arg(long, value_enum, default_value_t)]
    format: Format,
    #[command(flatten)]
    semantics: SemanticsFlags,
}

pub fn execute(args: Args) -> Result<Status, Error> {
    let state = args.state.state()?;
    let (_, program) = read_program(&args.program, args.dialect.as_deref())?;
    let limits = Limits { fuel: args.fuel, max_events: args.max_events, ..Limits::DEFAULT };
    let root = Reference::new(&program, &state, args.semantics.arithmetic(limits.max_bits));

    let mut drawing = Drawing::new(args.delays);
    let walk = Tree { root, values: &args.values.0, depth: args.depth, limits }.walk(|branch| {
        drawing.add(&branch);
        if drawing.nodes() > MAX_NODES { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    });
    if walk.is_break() {
        let error = Diagnostic::new(format!("the tree has more than {MAX_NODES} nodes"));
        return Err(error.help("lower --depth or --max-events, or give fewer --values").into());
    }
    stdout::plain().write_all(drawing.render(args.format).as_bytes())?;
    Ok(Status::Good)
}
