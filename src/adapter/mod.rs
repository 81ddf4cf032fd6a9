//! A foreign interpreter as a source of events.

mod delivery;
mod file;
mod launch;
mod output;
mod patterns;
mod running;
mod session;

use std::ffi::OsString;
use std::sync::LazyLock;

pub use delivery::Delivery;
pub use file::{AdapterFile, stays_inside, words};
pub use launch::Launch;
#[cfg(test)]
pub use output::Decoder;
pub use patterns::{Pattern, Patterns};
use schemars::JsonSchema;
use serde::Deserialize;
pub use session::{Session, Setup, TimeBudget};

use crate::dialect::{Dialect, Key};
use crate::lang::{Int, SemanticsBlock, State};
use crate::process::{Exit, Usage};
use crate::trace::Ending;

/// The variable that asks an interpreter on the events protocol to print its delays.
pub const DELAYS_VARIABLE: &str = "WHILECHECK_DELAYS";

/// What an interpreter prints.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize, JsonSchema, clap::ValueEnum)]
#[serde(rename_all = "kebab-case")]
pub enum Protocol {
    /// One integer a line, in and out; the interpreter knows nothing of whilecheck
    #[default]
    Plain,
    /// Trace lines: `in`, `out N`, `delay` and an ending
    Events,
}

/// When an interpreter gets its input.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize, JsonSchema, clap::ValueEnum)]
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

    /// Whether its syntax has a feature.
    pub fn has(&self, key: Key) -> bool {
        self.dialect.as_ref().is_none_or(|dialect| dialect.has(key))
    }

    /// Whether a program must end before any of its outputs can be seen.
    pub fn defers_outputs(&self) -> bool {
        self.outputs_at_exit || !self.has(Key::Output)
    }

    /// Programs that would not end have to be made to, even in the core syntax.
    fn dialect_to_rewrite_for(&self) -> Option<&Dialect> {
        static CORE: LazyLock<Option<Dialect>> = LazyLock::new(|| Dialect::core().ok());
        self.dialect.as_ref().or_else(|| self.outputs_at_exit.then(|| CORE.as_ref())?)
    }

    /// Whether each input waits until the interpreter asks for it.
    pub fn is_in_lockstep(&self) -> bool {
        self.feed == Feed::Lockstep
            && self.launch.takes_input_on_stdin()
            && self.has(Key::Input)
            && !self.defers_outputs()
    }

    /// Whether inputs can be placed among the outputs.
    pub fn observes_order(&self) -> bool {
        self.is_in_lockstep()
            || (self.protocol == Protocol::Events && self.has(Key::Input) && !self.defers_outputs())
    }
}

/// The next thing that an interpreter was seen to do.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Observation {
    /// It asks for input.
    In,
    Out(Int),
    /// It exited with status 0, in this state if one was read.
    Ret(Option<State>),
    /// It announced an ending other than `ret`, on the events protocol.
    Claim(Ending),
    /// It did nothing for as long as we waited.
    Silent(Silence),
    Crash {
        /// `None` if it reported an error, whatever its exit status then was.
        exit: Option<Exit>,
        /// A line that it printed just before, which is not the protocol.
        last_words: Option<String>,
    },
    /// It printed this, which is not the protocol.
    BadOutput(BadOutput),
    /// It broke the limit described.
    Limit(String),
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Silence {
    /// How long we were prepared to wait.
    pub limit: Usage,
    /// The wait ended because it slept for too long, not because it computed for too long.
    pub asleep: bool,
    /// It is blocked on stdin without having said `in`, on the events protocol.
    pub reading: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct BadOutput {
    pub text: String,
    pub problem: OutputProblem,
}

impl BadOutput {
    /// Whether it is a number with a point or an exponent, such as `3.5`.
    pub fn is_float(&self) -> bool {
        let text = self.text.trim();
        text.parse::<f64>().is_ok() && text.parse::<Int>().is_err()
    }

    pub fn is_truth(&self) -> bool {
        ["true", "false"].contains(&self.text.trim().to_lowercase().as_str())
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OutputProblem {
    NotANumber,
    NotTheProtocol,
    /// Text that none of the adapter's patterns matches.
    Unexplained,
    /// A final state without the variables that the outputs were recorded in.
    IncompleteState,
    /// Text with no line break after it, followed by a read or by silence.
    Unfinished,
    AfterTheEnding,
    /// An exit with status 0 on the events protocol, with no ending announced.
    NoEnding,
}
