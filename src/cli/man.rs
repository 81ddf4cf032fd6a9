//! `whilecheck man`.

use std::path::{Path, PathBuf};

use clap::CommandFactory;

use super::{Command, Error, Status};
use crate::files::{self, Diagnostic};

#[derive(clap::Args)]
#[command(after_help = "Example:\n  whilecheck man ~/.local/share/man/man1")]
pub struct Args {
    /// The folder to write them to
    folder: PathBuf,
}

pub fn execute(args: Args) -> Result<Status, Error> {
    let mut command = Command::command().disable_help_subcommand(true);
    // Only this gives each command its full name.
    command.build();
    write_pages(&command, &args.folder)?;
    Ok(Status::Good)
}

fn write_pages(command: &clap::Command, folder: &Path) -> Result<(), Diagnostic> {
    let (page, mut text) = (clap_mangen::Man::new(command.clone()), Vec::new());
    let path = folder.join(page.get_filename());
    page.render(&mut text).map_err(|error| Diagnostic::io("write", &path, &error))?;
    files::write(&path, text)?;
    command.get_subcommands().try_for_each(|command| write_pages(command, folder))
}
