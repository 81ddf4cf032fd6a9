//! What a subject can be seen to do.

use super::{Ending, Exit, Int, State, Usage};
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
