//! The command line: a file for each command, which parses flags and calls the library.

mod audit;
mod completions;
mod convert;
mod equiv;

mod flags;
mod fuzz;
mod golden;
mod grade;
mod init;
mod interpret;
mod interpreters;
mod list;
mod merge;
mod outcome;
mod outputs;
mod package;
mod probe;
mod progress;
mod repeat;
mod run;
mod schema;
mod trace;
mod tree;

use std::process::ExitCode;
use std::thread;

use clap::Parser;
use outcome::{Error, Status};

use crate::parallel::STACK_BYTES;

/// Conformance tests for interpreters of the While language with input and output
#[derive(Parser)]
#[command(
    version,
    max_term_width = 100,
    after_help = "Example:\n  whilecheck run -- python3 my_interpreter.py"
)]
enum Command {
    Run(run::Args),
    Trace(trace::Args),
    Interpret(interpret::Args),
    List(list::Args),
    Init(init::Args),
    Probe(probe::Args),
    Fuzz(fuzz::Args),
    Audit(audit::Args),
    Convert(convert::Args),
    Golden(golden::Args),
    Grade(grade::Args),
    Package(package::Args),
    Merge(merge::Args),
    Equiv(equiv::Args),
    Tree(tree::Args),
    Schema(schema::Args),
    Completions(completions::Args),
}

impl Command {
    fn execute(self) -> Result<Status, Error> {
        match self {
            Command::Run(args) => run::execute(args),
            Command::Trace(args) => trace::execute(args),
            Command::Interpret(args) => interpret::execute(args),
            Command::List(args) => list::execute(args),
            Command::Init(args) => init::execute(args),
            Command::Equiv(args) => equiv::execute(args),
            Command::Tree(args) => tree::execute(args),
            Command::Probe(args) => probe::execute(args),
            Command::Fuzz(args) => fuzz::execute(args),
            Command::Audit(args) => audit::execute(args),
            Command::Convert(args) => convert::execute(args),
            Command::Golden(args) => golden::execute(args),
            Command::Grade(args) => grade::execute(args),
            Command::Package(args) => package::execute(args),
            Command::Merge(args) => merge::execute(args),
            Command::Schema(args) => schema::execute(args),
            Command::Completions(args) => completions::execute(args),
        }
    }
}

/// Runs the `whilecheck` command with this process's arguments, and returns its exit status.
///
/// It takes the process over: it handles signals, and ends child processes that it did not start.
pub fn main() -> ExitCode {
    let command = Command::parse();
    crate::files::on_a_guess(outcome::notice);
    let thread = thread::Builder::new().stack_size(STACK_BYTES).spawn(|| command.execute());
    let result = match thread.map(thread::JoinHandle::join) {
        Ok(Ok(result)) => result,
        Ok(Err(_already_printed)) => Ok(Status::Trouble),
        Err(error) => Err(Error::usage(format!("cannot start a thread: {error}"))),
    };
    result.unwrap_or_else(Error::report).into()
}
