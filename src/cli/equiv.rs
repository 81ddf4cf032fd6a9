//! `whilecheck equiv`.

use std::io::Write;
use std::path::PathBuf;

use super::flags::{SemanticsFlags, StateFlag, Values, read_program};
use super::{Error, Status, stdout};
use crate::equivalence::{Comparison, Difference, Equivalence, Gap, Reach};
use crate::lang::Int;
use crate::report::diff;
use crate::text::{abbreviate, count, inert, join};
use crate::trace::Limits;

/// Decide whether two programs are weakly bisimilar
///
/// Exits with 0 if a bisimulation closes, 1 if a script tells the programs apart, and 3 otherwise.
#[derive(clap::Args)]
#[command(after_help = "Example:\n  whilecheck equiv mult.while mult_opt.while --values=-3..3")]
pub struct Args {
    /// The first program's file
    a: PathBuf,
    /// The second program's file
    b: PathBuf,
    /// The syntax that they are in: a preset or a file [default: core]
    #[arg(long, value_name = "DIALECT")]
    dialect: Option<String>,
    /// What each input may be, such as -3..3 or 0,1,10 [default: likely ones, which prove nothing]
    #[arg(long, value_name = "N..M,...", allow_hyphen_values = true)]
    values: Option<Values>,
    #[command(flatten)]
    state: StateFlag,
    /// Compare the delay steps too
    #[arg(long)]
    strong: bool,
    /// Give up on a path after this many delay steps in a row
    #[arg(long, value_name = "N", default_value_t = Limits::DEFAULT.fuel)]
    fuel: u64,
    #[command(flatten)]
    semantics: SemanticsFlags,
}

pub fn execute(args: Args) -> Result<Status, Error> {
    let state = args.state.state()?;
    let read = |path| read_program(path, args.dialect.as_deref()).map(|(_, program)| program);
    let (a, b) = (read(&args.a)?, read(&args.b)?);
    let arithmetic = args.semantics.arithmetic(Limits::DEFAULT.max_bits);
    let comparison = Comparison {
        programs: [&a, &b],
        state: &state,
        arithmetic: &arithmetic,
        fuel: args.fuel,
        strong: args.strong,
    };

    let names = [&args.a, &args.b].map(|path| inert(&path.to_string_lossy()));
    let relation = if args.strong { "strongly bisimilar" } else { "weakly bisimilar" };
    let from = if state.is_empty() {
        "the state in which every variable is unassigned".to_owned()
    } else {
        format!("the state {state}")
    };
    let (status, text) = match comparison.decide(args.values.map(|values| values.0)) {
        Equivalence::Bisimilar(Reach { values, pairs, .. }) => {
            let scope = match values.is_empty() {
                true => "neither program reads input".to_owned(),
                false => format!("for inputs in {} only", spell(&values)),
            };
            let pairs = count(pairs, "pair");
            (
                Status::Good,
                format!("{relation}: {scope}\nfrom {from}, a bisimulation of {pairs} closes\n"),
            )
        }
        Equivalence::Different(Difference { script, traces }) => {
            let lines = traces.each_ref().map(|trace| trace.lines(args.strong));
            let diff = diff::first_difference(&names, lines);
            (Status::Difference, format!("not {relation}: they differ {}\n{diff}", on(&script)))
        }
        Equivalence::Unknown(reaches) => {
            let searches: String = reaches.iter().map(|reach| describe(reach, &names)).collect();
            let closed =
                reaches.iter().any(|reach| reach.stopped_at.is_none() && reach.gap.is_none());
            let advice = if closed {
                "give --values to prove them bisimilar over those inputs\n"
            } else {
                ""
            };
            let verdict = "undecided: no difference was found, and nothing is proved";
            (Status::Undecided, format!("{verdict}\n{searches}{advice}"))
        }
    };
    stdout::coloured().write_all(text.as_bytes())?;
    Ok(status)
}

fn describe(Reach { values, pairs, stopped_at, gap }: &Reach, names: &[String; 2]) -> String {
    let over = if values.is_empty() {
        "with no input".to_owned()
    } else {
        format!("with inputs in {}", spell(values))
    };
    let extent = match stopped_at {
        None => "every script".to_owned(),
        Some(0) => "only the beginning of the trace".to_owned(),
        Some(length) => format!("every script of up to {}", count(length - 1, "input")),
    };
    let mut text = format!("  {over}: followed {extent} ({})\n", count(*pairs, "pair"));
    if let Some(Gap { script, side, ending }) = gap {
        text += &format!("    but {}, {} ends in `{ending}`\n", on(script), names[*side]);
    }
    text
}

fn on(script: &[Int]) -> String {
    if script.is_empty() {
        "before any input".to_owned()
    } else {
        format!("on --input={}", join(script, ","))
    }
}

/// The values as `--values` takes them, with each run of neighbours as a range.
fn spell(values: &[Int]) -> String {
    let mut sorted = values.to_vec();
    sorted.sort();
    let ranges = sorted.chunk_by(|a, b| a + &Int::ONE == *b).map(|run| match run {
        [first, _, .., last] => format!("{first}..{last}"),
        _ => join(run, ","),
    });
    abbreviate(&join(ranges, ","), 400).into_owned()
}
