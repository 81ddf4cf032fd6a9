//! `whilecheck trace`.

use std::io::{BufWriter, Write};
use std::path::PathBuf;

use super::flags::{LimitFlags, SemanticsFlags, StateFlag, read_program};
use super::{Error, Status, stdout};
use crate::engine::{Engine, Execution, Explanation, Reference};
use crate::files::Source;
use crate::lang::Site;
use crate::text::{abbreviate, inert};
use crate::trace::{Ending, Trace, parse_script};

#[derive(clap::Args)]
#[command(after_help = "Example:\n  whilecheck trace echo.while --input=3,-4,0")]
pub struct Args {
    /// The program's file, or - for stdin
    program: PathBuf,
    /// The syntax that it is in: a preset or a file [default: core]
    #[arg(long, value_name = "DIALECT")]
    dialect: Option<String>,
    /// The input script, such as 1,-2
    #[arg(long, value_name = "N,...", allow_hyphen_values = true)]
    input: Vec<String>,
    #[command(flatten)]
    state: StateFlag,
    /// Print the delay steps too
    #[arg(long)]
    delays: bool,
    /// The semantics to compute it with
    #[arg(long, value_enum, default_value_t)]
    engine: Engine,
    /// After `diverges`, print the loop and the invariant that proves it, as # comments
    #[arg(long)]
    explain: bool,
    #[command(flatten)]
    limits: LimitFlags,
    #[command(flatten)]
    semantics: SemanticsFlags,
}

pub fn execute(args: Args) -> Result<Status, Error> {
    let script = parse_script(&args.input.join(","))
        .map_err(|problem| Error::usage(format!("--input: {problem}")))?;
    let state = args.state.state()?;
    let (source, program) = read_program(&args.program, args.dialect.as_deref())?;
    let limits = args.limits.limits();
    let arithmetic = args.semantics.arithmetic(limits.max_bits);

    let (program, state, arithmetic, script) = (&program, &state, &arithmetic, &script);
    let trace = args.engine.trace(&Execution { program, state, arithmetic, script, limits });
    let mut out = BufWriter::new(stdout::plain());
    trace
        .lines(args.delays)
        .take_while(|_| !stdout::is_closed())
        .try_for_each(|line| writeln!(out, "{line}"))?;
    if args.explain {
        let mut reference = Reference::new(program, state, arithmetic.clone());
        let lines = match Trace::record(&mut reference, script, limits).ending.what {
            Ending::Diverges => explain(&reference.explain_divergence(), &source),
            Ending::DivergedAfterFuel | Ending::TooLarge => {
                vec!["No proof of divergence was found.".to_owned()]
            }
            _ => Vec::new(),
        };
        lines.iter().try_for_each(|line| writeln!(out, "# {line}"))?;
    }
    out.flush()?;
    Ok(Status::Good)
}

fn explain(explanation: &Explanation, source: &Source) -> Vec<String> {
    let the_loop = |site: Option<Site>| {
        let start = site.map_or(0, |site| site.0);
        let line = source.line_of(start);
        let text = &source.text()[start..source.line_span(line).end];
        format!("loop at line {line}: {}", inert(&abbreviate(text, 100)))
    };
    let mut lines = Vec::new();
    match explanation {
        Explanation::Repeats { site, condition } => {
            lines.push(the_loop(*site));
            lines.push(format!(
                "  invariant: {}",
                if condition.is_empty() { "true" } else { condition }
            ));
            lines.push("A turn begins in this state, and the same state comes back with no input or output.".to_owned());
        }
        Explanation::Invariant { period, clauses } => {
            for clauses in clauses.chunk_by(|a, b| a.site == b.site) {
                lines.push(the_loop(clauses[0].site));
                lines.extend(clauses.iter().map(|clause| match period {
                    1 => format!("  invariant: {}", clause.condition),
                    _ => format!(
                        "  invariant at turns {period}n + {}: {}",
                        clause.phase, clause.condition
                    ),
                }));
            }
            lines.push(
                "A turn begins in this set of states, and from any of them the next turn does too,"
                    .to_owned(),
            );
            lines.push("with no input, output or undefined operation on the way.".to_owned());
        }
    }
    lines
}
