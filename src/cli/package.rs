//! `whilecheck package`.

use std::io::Write;
use std::path::PathBuf;
use std::time::Duration;

use super::flags::parse_duration;
use super::outcome::notice;
use super::{Error, Status, stdout};
use crate::files;
use crate::grade::Assignment;
use crate::grade::platform::{Package, Platform};
use crate::text::inert;

#[derive(clap::Args)]
#[command(after_help = "Examples:
  whilecheck package assignment.yaml --for gradescope --out autograder.zip
  whilecheck package assignment.yaml --for prairielearn --out questions/while")]
pub struct Args {
    /// The assignment's file
    assignment: PathBuf,
    /// The platform
    #[arg(long = "for", value_name = "PLATFORM")]
    platform: Platform,
    /// A zip file, if it is named like one, or else a new folder
    #[arg(long, value_name = "PATH")]
    out: PathBuf,
    /// When to stop with partial results [default: 540 for Gradescope, 270 for PrairieLearn]
    #[arg(long, value_name = "SECONDS", value_parser = parse_duration)]
    deadline: Option<Duration>,
    /// A static whilecheck for x86-64 Linux to include [default: this one]
    #[arg(long, value_name = "FILE")]
    binary: Option<PathBuf>,
}

pub fn execute(args: Args) -> Result<Status, Error> {
    let assignment = Assignment::load(&args.assignment)?;
    assignment.notices.iter().for_each(|message| notice(message));
    let binary = args.binary.map_or_else(std::env::current_exe, Ok);
    let binary =
        binary.map_err(|error| Error::usage(format!("cannot find this binary: {error}")))?;
    files::protect(&assignment.files, &args.out)?;
    let deadline = args.deadline.unwrap_or(args.platform.usual_deadline());
    Package::new(args.platform, &assignment, &binary, deadline)?.write(&args.out)?;
    writeln!(stdout::plain(), "wrote {}", inert(&args.out.to_string_lossy()))?;
    Ok(Status::Good)
}
