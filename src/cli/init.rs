//! `whilecheck init`.

use std::io::Write;
use std::path::{Path, PathBuf};

use super::{Error, Status, stdout};
use crate::files;
use crate::files::Diagnostic;
use crate::text::{quote, visible};

const INTERPRETER: &str = include_str!("../../examples/interpreters/while.py");
const SUITE: [(&str, &str); 2] = [
    ("suites/starter.yaml", include_str!("starter/starter.yaml")),
    ("suites/adder.while", include_str!("starter/adder.while")),
];
const PROJECT: &[(&str, &str)] = &[("interpreter.py", INTERPRETER)];
const COURSE: &[(&str, &str)] = &[
    ("assignment.yaml", include_str!("starter/assignment.yaml")),
    ("submissions/example/while.py", INTERPRETER),
];

#[derive(clap::Args)]
#[command(after_help = "Example:\n  whilecheck init my-tests")]
pub struct Args {
    /// Where to write it. Nothing that exists is overwritten
    #[arg(default_value = ".")]
    folder: PathBuf,
    /// Write an assignment and a submission to grade, in place of the interpreter
    #[arg(long)]
    assignment: bool,
}

pub fn execute(args: Args) -> Result<Status, Error> {
    let (own, yours, command) = match args.assignment {
        true => (
            COURSE,
            "students' work in `submissions`",
            "grade assignment.yaml submissions --out results",
        ),
        false => (
            PROJECT,
            "interpreter's command after the `--`",
            "run suites -- python3 interpreter.py",
        ),
    };
    let files: Vec<_> = SUITE
        .iter()
        .chain(own)
        .map(|(name, contents)| (args.folder.join(name), contents))
        .collect();
    if let Some((path, _)) = files.iter().find(|(path, _)| path.symlink_metadata().is_ok()) {
        let error = Diagnostic::about(path, "already exists, so nothing was written");
        return Err(error.help("give another folder: whilecheck init FOLDER").into());
    }
    for (path, contents) in &files {
        files::write(path, contents)?;
    }

    let mut out = stdout::plain();
    for (path, _) in &files {
        writeln!(out, "wrote {}", visible(&path.to_string_lossy()))?;
    }
    writeln!(out, "\nTry it, then put your own {yours}:")?;
    if args.folder != Path::new(".") {
        writeln!(out, "  cd {}", visible(&quote(args.folder.as_os_str())))?;
    }
    writeln!(out, "  whilecheck {command}")?;
    Ok(Status::Good)
}
