//! `whilecheck convert`.

use std::io::Write;
use std::path::PathBuf;

use super::flags::read_program;
use super::outcome::notice;
use super::{Error, Status, stdout};
use crate::dialect::{Dialect, Rewriter};
use crate::files::Diagnostic;
use crate::lang::Listing;
use crate::text::join;

#[derive(clap::Args)]
#[command(after_help = "Example:\n  whilecheck convert echo.while --to pl0")]
pub struct Args {
    /// The program's file, or - for stdin
    program: PathBuf,
    /// The dialect that it is in: a preset or a file [default: core]
    #[arg(long, value_name = "DIALECT")]
    from: Option<String>,
    /// The dialect to print it in [default: core]
    #[arg(long, value_name = "DIALECT")]
    to: Option<String>,
}

pub fn execute(args: Args) -> Result<Status, Error> {
    let (source, program) = read_program(&args.program, args.from.as_deref())?;
    // Even the core syntax needs rewriting to: another dialect's names may be its keywords.
    let dialect = Dialect::named(args.to.as_deref().unwrap_or("core"), &source.loader)?;
    let mut rewriter = Rewriter::new(&dialect, &program);
    let (program, listing) = rewriter.express(program).map_err(|missing| {
        Diagnostic::about(source.path(), format!("cannot be converted: {missing}"))
    })?;
    if !rewriter.removed.is_empty() {
        notice(&format!("rewritten to do without: {}", join(&rewriter.removed, ", ")));
    }
    let listing = if args.to.is_some() { listing } else { Listing::of(&program) };
    stdout::plain().write_all(listing.text().as_bytes())?;
    Ok(Status::Good)
}
