//! The command line: a file for each command, which parses flags and calls the library.
//!
//! Begin with `list`, the smallest. `outcome` maps every result to an exit status.

mod audit;
mod completions;
mod convert;
mod equiv;
mod flags;
mod fuzz;
mod golden;
mod grade;
mod import;
mod init;
mod interpret;
mod interpreters;
mod list;
mod man;
mod merge;
mod outcome;
mod outputs;
mod package;
mod probe;
mod progress;
mod repeat;
mod run;
mod schema;
mod stdout;
mod trace;
mod tree;

use std::process::ExitCode;
use std::thread;

use clap::Parser;
use outcome::{Error, Status};

use crate::parallel::STACK_BYTES;

/// Each command is a module with `Args` and `execute`. `--help` lists them in this order.
macro_rules! commands {
    ($($name:ident $module:ident,)*) => {
        /// Conformance tests for interpreters of the While language with input and output
        #[derive(Parser)]
        #[command(version, max_term_width = 100)]
        #[command(after_help = "Example:\n  whilecheck run -- python3 my_interpreter.py")]
        enum Command { $($name($module::Args),)* }

        impl Command {
            fn execute(self) -> Result<Status, Error> {
                match self { $(Command::$name(args) => $module::execute(args),)* }
            }
        }
    };
}

commands! {
    Run run, Trace trace, Interpret interpret, List list, Init init, Probe probe, Fuzz fuzz,
    Audit audit, Import import, Convert convert, Golden golden, Grade grade, Package package, Merge merge,
    Equiv equiv, Tree tree, Schema schema, Completions completions, Man man,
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
