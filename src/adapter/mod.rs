//! A foreign interpreter as a source of observations.
//!
//! An [`Adapter`], read by `file`, says how to run one interpreter. For each
//! run, a [`Delivery`] puts the program into a form that the interpreter takes,
//! and a [`Session`] reports what it then does. Begin with `session`, and then
//! `running`, which is the session of a child process.

mod delivery;
mod file;
mod interface;
mod launch;
mod observation;
mod output;
mod patterns;
mod running;
mod session;

use std::ffi::OsString;

pub use delivery::{Delivery, Skip};
pub use file::{AdapterFile, words};
pub use interface::{Interface, Order};
pub use launch::{INPUT_NAME, Launch, is_a_file_name};
pub use observation::{BadOutput, Observation, OutputProblem, Silence};
#[cfg(test)]
pub use output::Decoder;
pub use output::strip_colours;
pub use patterns::{Pattern, Patterns};
pub use running::{Interpreter, Running};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
pub use session::{Finished, KEPT_STATES, Session, Setup, TimeBudget};

use crate::dialect::{Dialect, Key};
use crate::lang::{Int, SemanticsBlock, State};
use crate::process::{Exit, Usage};
use crate::trace::Ending;

/// The variable that asks an interpreter on the events protocol to print its delays.
pub const DELAYS_VARIABLE: &str = "WHILECHECK_DELAYS";

/// What an interpreter prints.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema, clap::ValueEnum,
)]
#[serde(rename_all = "kebab-case")]
pub enum Protocol {
    /// One integer a line, in and out; the interpreter knows nothing of whilecheck
    #[default]
    Plain,
    /// Trace lines: `in`, `out N`, `delay` and an ending
    Events,
}

/// When an interpreter gets its input.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema, clap::ValueEnum,
)]
#[serde(rename_all = "kebab-case")]
pub enum Feed {
    /// Each value once the interpreter is waiting for it
    #[default]
    Lockstep,
    /// The whole script at the start, and then the end of the file
    Upfront,
}

/// How to run one interpreter, and what it declares about itself.
#[derive(Clone, Debug, Default)]
pub struct Adapter {
    pub name: String,
    pub launch: Launch,
    pub patterns: Patterns,
    /// `None` for the core syntax.
    pub dialect: Option<Dialect>,
    pub protocol: Protocol,
    pub feed: Feed,
    /// Whether the final state is read and compared.
    pub state: bool,
    /// A variable that is 0 is left out of the state that it prints.
    pub omits_zeros: bool,
    /// Outputs appear only once the program has ended.
    pub outputs_at_exit: bool,
    pub semantics: SemanticsBlock,
}

impl Adapter {
    /// An interpreter that takes the core syntax on the plain protocol, and declares nothing.
    pub fn of_command(command: Vec<OsString>) -> Adapter {
        Adapter {
            launch: Launch { command, ..Launch::default() },
            state: true,
            ..Adapter::default()
        }
    }

    /// What it takes and shows, if it can be watched as it asks to be.
    pub fn interface(&self) -> Interface {
        let has_one_result = self.dialect.as_ref().is_some_and(Dialect::has_one_result);
        let mut interface = Interface {
            dialect: self.dialect.clone(),
            semantics: self.semantics,
            protocol: self.protocol,
            order: Order::Unobserved,
            compares_state: self.state && !has_one_result,
            omits_zeros: self.omits_zeros,
            takes_state: self.launch.takes_state(),
            prints_state: self.patterns.entry.is_some() || self.protocol == Protocol::Events,
            outputs_at_exit: self.outputs_at_exit,
        };
        if interface.has(Key::Input) && !interface.defers_outputs() {
            if self.feed == Feed::Lockstep && self.launch.takes_input_on_stdin() {
                interface.order = Order::Lockstep;
            } else if self.protocol == Protocol::Events {
                interface.order = Order::Announced;
            }
        }
        interface
    }

    /// Whether there is any way to read its results: from outputs, or else from a final state.
    pub fn shows_results(&self) -> bool {
        self.dialect.as_ref().is_none_or(Dialect::can_output) || self.patterns.entry.is_some()
    }

    /// All of it that can change a verdict. Its folder is left out: that differs between machines.
    pub fn settings(&self) -> serde_json::Value {
        let Adapter {
            name,
            launch,
            patterns,
            dialect,
            protocol,
            feed,
            state,
            omits_zeros,
            outputs_at_exit,
            semantics,
        } = self;

        let (patterns, dialect) = (patterns.settings(), dialect.as_ref().map(Dialect::settings));

        let talking = (protocol, feed, state, omits_zeros, outputs_at_exit, semantics.flags());
        serde_json::json!([name, launch.settings(), talking, patterns, dialect])
    }
}
