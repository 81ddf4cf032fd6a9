//! Running a build or a compile step to its end.

use std::collections::VecDeque;
use std::process::Command;

use super::{Child, Confinement, Error, Exit, Spawn, Usage, Wake, Watch};

const MAX_LINE: usize = 1 << 20;
const KEPT_LINES: usize = 40;

/// A step that did not succeed.
pub struct Failure {
    pub cause: Cause,
    /// The end of stdout.
    pub lines: Vec<Vec<u8>>,
    /// The end of stderr.
    pub stderr: Vec<u8>,
}

#[derive(Debug, thiserror::Error)]
pub enum Cause {
    #[error("{0}")]
    Exit(Exit),
    /// It broke the limit described.
    #[error("{0}")]
    Limit(String),
}

/// `None` if `command` exits with status 0 within `limit`.
pub fn run(
    command: Command,
    limit: Usage,
    confinement: Option<Confinement>,
) -> Result<Option<Failure>, Error> {
    let how = Spawn { confinement, ..Spawn::piped(limit.cpu, MAX_LINE) };
    let mut child = Child::spawn(command, how)?;
    // A build that asks a question must fail, and not wait for an answer.
    child.close_stdin();
    let mut lines = VecDeque::new();
    let cause = loop {
        match child.wait(limit, Watch::No)? {
            Wake::Line(line) => {
                lines.drain(..lines.len().saturating_sub(KEPT_LINES - 1));
                lines.push_back(line);
            }
            Wake::Exited(Exit::Status(0)) => return Ok(None),
            Wake::Exited(exit) => break Cause::Exit(exit),
            Wake::Limit(limit) => break Cause::Limit(limit),
            Wake::Text | Wake::Reading => {}
            Wake::Deadline => {
                break Cause::Limit(format!("did not finish compiling in {:.0?}", limit.cpu));
            }
        }
    };
    Ok(Some(Failure { cause, lines: lines.into(), stderr: child.stderr_tail().to_vec() }))
}
