//! Where a stream of results goes: the terminal, and each `--report`.

use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::str::FromStr;
use std::time::Instant;

use clap::ValueEnum;
use indicatif::ProgressBar;

use super::flags::BadFlag;
use super::{Error, progress, stdout};
use crate::files;
use crate::files::{Diagnostic, PendingFile};
use crate::harness::RunResult;
use crate::job::{Progress, Summary};
use crate::report::{Kind, Report, Terminal};

#[derive(clap::Args)]
#[command(next_help_heading = "Reports")]
pub struct ReportFlags {
    /// Also write a report: json, junit, tap, github, markdown or html. The path - is stdout
    #[arg(long, value_name = "KIND=PATH")]
    report: Vec<Request>,
    /// List every run, and show every failure in full
    #[arg(short, long)]
    verbose: bool,
}

impl ReportFlags {
    pub fn paths(&self) -> impl Iterator<Item = &Path> {
        self.report.iter().map(|request| request.path.as_path())
    }
}

#[derive(Clone)]
struct Request {
    kind: Kind,
    path: PathBuf,
}

impl FromStr for Request {
    type Err = BadFlag;

    fn from_str(text: &str) -> Result<Request, BadFlag> {
        let request =
            text.split_once('=').filter(|(_, path)| !path.is_empty()).and_then(|(kind, path)| {
                Some(Request { kind: Kind::from_str(kind, true).ok()?, path: path.into() })
            });
        request.ok_or(BadFlag::Report)
    }
}

/// Every report of one job. A report that cannot be written does not cost the others.
pub struct Outputs {
    outputs: Vec<Output>,
    is_started: bool,
    bar: ProgressBar,
    first_error: Option<Error>,
}

struct Output {
    report: Box<dyn Report>,
    sink: Sink,
}

enum Sink {
    Stream(Box<dyn Write>),
    File(PathBuf, PendingFile),
}

impl Outputs {
    /// Opens every file now, so that a bad path is known before any run is performed.
    /// `started` is when the runs began, if they are being performed now. No report may replace a
    /// file that is `needed`.
    pub fn open(
        flags: &ReportFlags,
        needed: &[PathBuf],
        started: Option<Instant>,
    ) -> Result<Outputs, Error> {
        let mut outputs = Vec::new();
        for (index, Request { kind, path }) in flags.report.iter().enumerate() {
            files::protect(needed, path)?;
            if flags.paths().take(index).any(|earlier| files::is_same_file(earlier, path)) {
                return Err(Error::usage(format!(
                    "two reports cannot both go to {}",
                    path.display()
                )));
            }
            let sink = match path == Path::new("-") {
                true => Sink::Stream(Box::new(stdout::plain())),
                false => Sink::File(
                    path.clone(),
                    PendingFile::create(path)
                        .map_err(|error| Diagnostic::io("write", path, &error))?,
                ),
            };
            outputs.push(Output { report: kind.report(), sink });
        }
        let stdout_is_taken = outputs.iter().any(|output| matches!(output.sink, Sink::Stream(_)));
        let terminal: Box<dyn Write> = if stdout_is_taken {
            Box::new(anstream::stderr())
        } else {
            Box::new(stdout::coloured())
        };
        outputs.push(Output {
            report: Box::new(Terminal::new(flags.verbose, started)),
            sink: Sink::Stream(terminal),
        });
        Ok(Outputs { outputs, is_started: false, bar: ProgressBar::hidden(), first_error: None })
    }

    /// Keeps single runs off the terminal, unless it is verbose.
    pub fn show_only_findings(&mut self, flags: &ReportFlags, started: Instant) {
        if let Some(terminal) = self.outputs.last_mut().filter(|_| !flags.verbose) {
            terminal.report = Box::new(Terminal::new(false, Some(started)).without_runs());
        }
    }

    /// Shows a job as it goes.
    pub fn follow(&mut self, progress: Progress) {
        match progress {
            Progress::Started(runs) => self.bar = progress::counting("runs", runs),
            Progress::Result(result, _, summary) => {
                self.bar.clone().suspend(|| self.result(result));
                self.bar.set_message(format!("{} failed", summary.fail));
                self.bar.inc(1);
            }
            Progress::Ended => self.bar.finish_and_clear(),
        }
    }

    pub fn result(&mut self, result: &RunResult) {
        self.start();
        self.each(|report, out| report.result(out, result));
    }

    /// Put off until there is something to report, so that a job that cannot begin prints nothing.
    fn start(&mut self) {
        if !std::mem::replace(&mut self.is_started, true) {
            self.each(|report, out| report.start(out));
        }
    }

    /// Completes each report, and puts each file in its place.
    pub fn finish(mut self, summary: &Summary) -> Result<(), Error> {
        self.start();
        self.each(|report, out| report.finish(out, summary).and_then(|()| out.flush()));
        for output in self.outputs {
            if let Sink::File(path, file) = output.sink
                && let Err(error) = file.commit()
            {
                self.first_error.get_or_insert(Diagnostic::io("write", &path, &error).into());
            }
        }
        self.first_error.map_or(Ok(()), Err)
    }

    /// Drops any output on which `write` fails. A closed pipe is no error: the job goes on, so that
    /// the other reports and the exit status stay true.
    fn each(&mut self, write: impl Fn(&mut dyn Report, &mut dyn Write) -> io::Result<()>) {
        self.outputs.retain_mut(|Output { report, sink }| {
            let (written, path) = match sink {
                Sink::Stream(stream) => (write(&mut **report, stream), None),
                Sink::File(path, file) => (write(&mut **report, file), Some(path)),
            };
            let Err(error) = written else { return true };
            if error.kind() != io::ErrorKind::BrokenPipe {
                self.first_error.get_or_insert(match path {
                    Some(path) => Diagnostic::io("write", path, &error).into(),
                    None => error.into(),
                });
            }
            false
        });
    }
}
