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
    ($($(#[$about:meta])* $name:ident $module:ident,)*) => {
        /// Conformance tests for interpreters of the While language with input and output
        #[derive(Parser)]
        // Setting up the flags of every command would be a good part of a short `interpret`.
        #[command(version, max_term_width = 100, defer = true)]
        #[command(after_help = "Example:\n  whilecheck run -- python3 my_interpreter.py")]
        enum Command { $($(#[$about])* $name($module::Args),)* }

        impl Command {
            fn execute(self) -> Result<Status, Error> {
                match self { $(Command::$name(args) => $module::execute(args),)* }
            }
        }
    };
}

commands! {
    /// Test an interpreter against the reference
    Run run,
    /// Print the reference trace of a program
    Trace trace,
    /// Run a program with the reference as an ordinary interpreter, with no fuel
    Interpret interpret,
    /// Check suites, and print the id of each run
    List list,
    /// Write a small working project: a suite, and an interpreter that passes it
    Init init,
    /// Find out by experiment how to run an interpreter, and write its adapter
    Probe probe,
    /// Test an interpreter on random programs, and shrink what it fails on
    Fuzz fuzz,
    /// Measure a suite against the fault models, and find the branches that it never takes
    ///
    /// Exits with 1 if a fault model would pass the suite.
    Audit audit,
    /// Make a suite of existing tests, and check their expected outputs against the reference
    ///
    /// Exits with 1 if a test is left out, because it does not parse or the reference disagrees with it.
    Import import,
    /// Print a program in another dialect, rewriting what that one lacks
    Convert convert,
    /// Keep the suites' traces in files, and see when they change
    Golden golden,
    /// Grade a class: build and test each submission in a sandbox, and write scores and feedback
    Grade grade,
    /// Write an autograder for Gradescope or PrairieLearn
    Package package,
    /// Join all the shards of a job or of a class, or convert one whole report
    ///
    /// Exits as the whole run would have, or with 2 if a shard is missing, doubled or from another job.
    Merge merge,
    /// Prove two programs weakly bisimilar, or find a script that tells them apart
    ///
    /// Exits with 0 if they are proved bisimilar, 1 if a script tells them apart, and 3 otherwise.
    Equiv equiv,
    /// Draw the resumption tree of a program
    Tree tree,
    /// Print a JSON Schema, for an editor to check and complete YAML files with
    Schema schema,
    /// Print a script that completes whilecheck's commands and flags
    Completions completions,
    /// Write a manual page for whilecheck, and one for each command
    Man man,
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
