//! `whilecheck completions`.

use std::io::Write;

use clap::CommandFactory;
use clap_complete::Shell;

use super::{Command, Error, Status, stdout};

#[derive(clap::Args)]
#[command(after_help = "Example:\n  source <(whilecheck completions bash)")]
pub struct Args {
    /// The shell [default: the one in $SHELL]
    shell: Option<Shell>,
}

pub fn execute(args: Args) -> Result<Status, Error> {
    let shell = args.shell.or_else(Shell::from_env).unwrap_or(Shell::Bash);
    // The generator panics if it cannot write, so it does not get stdout itself.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Command::command(), "whilecheck", &mut script);
    stdout::plain().write_all(&script)?;
    Ok(Status::Good)
}
