//! How a command ends: the one map from errors and results to messages and exit statuses.

use std::io::{self, Write};
use std::process::ExitCode;

use anstyle::AnsiColor;

use crate::files::Diagnostic;
use crate::job::Summary;
use crate::text::inert;
use crate::{job, process};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    Good,
    Difference,
    /// Bad usage, bad input, an interpreter that cannot be started, or nothing was compared.
    Trouble,
    Undecided,
    /// Stopped by this signal.
    Interrupted(u8),
}

impl Status {
    /// The status of a job that has ended in `summary`.
    pub fn of_job(summary: &Summary, strict: bool) -> Result<Status, Error> {
        if let Some(signal) = process::interrupt::signal() {
            Ok(Status::Interrupted(signal))
        } else if summary.errors > 0 {
            Err(Error::usage("some runs could not be performed"))
        } else if summary.has_differences() {
            Ok(Status::Difference)
        } else if summary.is_partial() {
            Err(Error::usage("the job stopped before its last run"))
        } else if summary.skip == summary.performed() && summary.shard.is_none() {
            // One shard may well have nothing in it; `merge` judges the whole.
            Err(Error::usage("nothing was compared: every run was skipped"))
        } else if strict && summary.inconclusive > 0 {
            Ok(Status::Undecided)
        } else {
            Ok(Status::Good)
        }
    }
}

impl From<Status> for ExitCode {
    fn from(status: Status) -> ExitCode {
        ExitCode::from(match status {
            Status::Good => 0,
            Status::Difference => 1,
            Status::Trouble => 2,
            Status::Undecided => 3,
            Status::Interrupted(signal) => 128 + signal,
        })
    }
}

#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error(transparent)]
    Diagnostic(#[from] Diagnostic),
    #[error(transparent)]
    Process(#[from] process::Error),
    /// Errors on any other file name the file, and so are diagnostics.
    #[error("cannot write to stdout: {0}")]
    Stdout(#[from] io::Error),
}

impl From<job::Error> for Error {
    fn from(error: job::Error) -> Error {
        match error {
            job::Error::Diagnostic(diagnostic) => diagnostic.into(),
            job::Error::Process(error) => error.into(),
        }
    }
}

impl Error {
    pub fn usage(message: impl ToString) -> Error {
        Diagnostic::new(message).into()
    }

    /// Tells the user, and gives the status to exit with.
    pub fn report(self) -> Status {
        let diagnostic = match self {
            Error::Process(process::Error::Interrupted) => {
                return process::interrupt::signal().map_or(Status::Trouble, Status::Interrupted);
            }
            Error::Diagnostic(diagnostic) => diagnostic,
            other => Diagnostic::new(other.to_string()),
        };
        let _ = writeln!(anstream::stderr(), "{}", diagnostic.render());
        Status::Trouble
    }
}

/// Says something on stderr that is not an error. There is nowhere to report a failure to.
pub fn notice(message: &str) {
    let style = AnsiColor::Yellow.on_default().bold();
    let _ = writeln!(anstream::stderr(), "{style}note{style:#}: {}", inert(message));
}
