//! A foreign interpreter as a source of events.

mod delivery;
mod file;
mod output;
mod session;

use std::collections::BTreeMap;
use std::ffi::{OsStr, OsString};
use std::os::unix::ffi::OsStrExt;
use std::path::{Path, PathBuf};
use std::process::Command;

pub use delivery::Delivery;
pub use file::AdapterFile;
use schemars::JsonSchema;
use serde::Deserialize;
pub use session::{Patience, Session, Setup};

use crate::lang::{Int, SemanticsBlock, State};
use crate::process::{Exit, Usage};
use crate::trace::Ending;

/// Where the program's path goes in a command.
const PLACEHOLDER: &str = "{program}";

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
#[derive(Clone, Debug)]
pub struct Adapter {
    pub name: String,
    /// The executable and its arguments. Never empty.
    pub command: Vec<OsString>,
    /// Where the command runs, if not in the current folder.
    pub folder: Option<PathBuf>,
    pub env: BTreeMap<String, String>,
    pub protocol: Protocol,
    pub feed: Feed,
    /// Whether the final state is read and compared.
    pub state: bool,
    pub semantics: SemanticsBlock,
}

impl Adapter {
    /// An interpreter that speaks the plain protocol and declares nothing.
    pub fn of_command(command: Vec<OsString>) -> Adapter {
        Adapter {
            name: String::new(),
            command,
            folder: None,
            env: BTreeMap::new(),
            protocol: Protocol::default(),
            feed: Feed::default(),
            state: true,
            semantics: SemanticsBlock::default(),
        }
    }

    /// Whether inputs can be placed among the outputs.
    pub fn observes_order(&self) -> bool {
        self.protocol == Protocol::Events || self.feed == Feed::Lockstep
    }

    /// The command that runs the program at `path`.
    fn command_for(&self, path: &Path) -> Command {
        let mut words: Vec<_> = self.command.iter().map(|word| substitute(word, path)).collect();
        if words == self.command {
            words.push(path.into());
        }
        let mut command = Command::new(&words[0]);
        command.args(&words[1..]).envs(&self.env);
        if let Some(folder) = &self.folder {
            command.current_dir(folder);
        }
        command
    }
}

fn substitute(word: &OsStr, path: &Path) -> OsString {
    let (word, placeholder) = (word.as_bytes(), PLACEHOLDER.as_bytes());
    let Some(at) = word.windows(placeholder.len()).position(|window| window == placeholder) else {
        return OsStr::from_bytes(word).to_owned();
    };
    let rest = substitute(OsStr::from_bytes(&word[at + placeholder.len()..]), path);
    [OsStr::from_bytes(&word[..at]), path.as_os_str(), &rest].into_iter().collect()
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
        exit: Exit,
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
    pub fault: OutputFault,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OutputFault {
    NotANumber,
    NotTheProtocol,
    /// Text with no line break after it, followed by a read or by silence.
    Unfinished,
    AfterTheEnding,
    /// An exit with status 0 on the events protocol, with no ending announced.
    NoEnding,
}
