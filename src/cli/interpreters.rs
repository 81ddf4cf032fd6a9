//! The flags that say which interpreters to test, and how to talk to them.

use std::ffi::OsString;
use std::path::PathBuf;
use std::time::Duration;

use super::Error;
use super::flags::{SemanticsFlags, parse_duration};
use crate::adapter::{Adapter, Feed, Protocol};
use crate::dialect::Dialect;
use crate::files::{Diagnostic, Loader};
use crate::harness::Options;

#[derive(clap::Args)]
#[command(next_help_heading = "The interpreter")]
pub struct InterpreterFlags {
    /// The interpreter. The program's path replaces {program}, or else is added at the end
    #[arg(last = true, help_heading = None)]
    command: Vec<OsString>,
    /// A file that says how to run an interpreter. Several give a conformance matrix
    #[arg(long, value_name = "FILE")]
    pub adapter: Vec<PathBuf>,
    /// The syntax that the interpreter takes: a preset or a file [default: core]
    #[arg(long, value_name = "DIALECT")]
    dialect: Option<String>,
    #[command(flatten)]
    talking: TalkingFlags,
    #[command(flatten)]
    pub semantics: SemanticsFlags,
}

#[derive(clap::Args)]
#[command(next_help_heading = "Talking to the interpreter")]
struct TalkingFlags {
    /// What the interpreter prints [default: plain]
    #[arg(long, value_enum)]
    protocol: Option<Protocol>,
    /// When it gets its input [default: lockstep]
    #[arg(long, value_enum)]
    feed: Option<Feed>,
    /// Neither read nor compare final states
    #[arg(long)]
    no_state: bool,
    /// Compare the delay steps too (needs --protocol events)
    #[arg(long)]
    strong: bool,
    /// The CPU time allowed for a run, and the longest sleep [default: measured]
    #[arg(long, value_name = "SECONDS", value_parser = parse_duration)]
    timeout: Option<Duration>,
    /// How long it must stay silent where the reference diverges [default: measured]
    #[arg(long, value_name = "SECONDS", value_parser = parse_duration)]
    silence: Option<Duration>,
}

impl InterpreterFlags {
    pub fn require_one(&self, subcommand: &str) -> Result<(), Error> {
        if self.command.is_empty() && self.adapter.is_empty() {
            let help = format!(
                "put its command after `--`: whilecheck {subcommand} -- python3 my_interpreter.py"
            );
            return Err(Diagnostic::new("no interpreter was given").help(help).into());
        }
        Ok(())
    }

    pub fn options(&self) -> Options {
        let TalkingFlags { timeout, silence, strong, .. } = self.talking;
        Options { timeout, silence, strong, for_student: false }
    }

    /// The interpreters to test, with the flags laid over what their files say. A command given
    /// beside an adapter file takes the place of that file's.
    pub fn adapters(&self, loader: &Loader) -> Result<Vec<Adapter>, Error> {
        let TalkingFlags { protocol, feed, no_state, strong, .. } = self.talking;
        let read = |path: &PathBuf| Adapter::read(&loader.read_yaml(path)?);
        let mut adapters = self.adapter.iter().map(read).collect::<Result<Vec<_>, _>>()?;
        match adapters.as_mut_slice() {
            _ if self.command.is_empty() => {}
            [] => adapters.push(Adapter::of_command(self.command.clone())),
            [only] => (only.launch.command, only.launch.folder) = (self.command.clone(), None),
            _ => {
                return Err(Error::usage(
                    "a command after `--` cannot be combined with several adapters",
                ));
            }
        }
        for index in 0..adapters.len() {
            if adapters[..index].iter().any(|earlier| earlier.name == adapters[index].name) {
                let error = Diagnostic::about(
                    &self.adapter[index],
                    format!("another adapter is also called `{}`", adapters[index].name),
                );
                return Err(error.help("give one of them a different `name:`").into());
            }
            let adapter = &mut adapters[index];
            adapter.protocol = protocol.unwrap_or(adapter.protocol);
            adapter.feed = feed.unwrap_or(adapter.feed);
            adapter.state &= !no_state;
            if let Some(dialect) = &self.dialect {
                adapter.dialect = Some(Dialect::named(dialect, loader)?);
            }
            if !adapter.shows_results() {
                return Err(Error::usage(
                    "this dialect has no `output`, so it needs an adapter with a `state-entry`",
                ));
            }
            adapter.semantics = self.semantics.block().or(adapter.semantics);
            if strong && adapter.protocol != Protocol::Events {
                return Err(Error::usage(
                    "--strong needs --protocol events: the plain protocol shows no delays",
                ));
            }
        }
        Ok(adapters)
    }
}
