//! Where a stream of results goes: the terminal, and each `--report`.

use std::collections::HashSet;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::str::FromStr;

use clap::ValueEnum;

use super::Error;
use crate::files::{Diagnostic, PendingFile};
use crate::harness::{RunResult, Summary};
use crate::report::{Kind, Report, Terminal};
use crate::text::join;

#[derive(clap::Args)]
#[command(next_help_heading = "Reports")]
pub struct ReportFlags {
    /// Also write a report: json. The path - is stdout
    #[arg(long, value_name = "KIND=PATH")]
    report: Vec<Request>,
    /// List every run, and show every failure in full
    #[arg(short, long)]
    verbose: bool,
}

#[derive(Clone)]
struct Request {
    kind: Kind,
    path: PathBuf,
}

impl FromStr for Request {
    type Err = String;

    fn from_str(text: &str) -> Result<Request, String> {
        let request =
            text.split_once('=').filter(|(_, path)| !path.is_empty()).and_then(|(kind, path)| {
                Some(Request { kind: Kind::from_str(kind, true).ok()?, path: path.into() })
            });
        request.ok_or_else(|| {
            let kinds = Kind::value_variants().iter().filter_map(Kind::to_possible_value);
            format!(
                "expected KIND=PATH, where KIND is {}",
                join(kinds.map(|kind| kind.get_name().to_owned()), ", ")
            )
        })
    }
}

/// Every report of one job. A report that cannot be written does not cost the others.
pub struct Outputs {
    outputs: Vec<Output>,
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
    pub fn open(flags: &ReportFlags) -> Result<Outputs, Error> {
        let mut paths = HashSet::new();
        let mut outputs = Vec::new();
        for Request { kind, path } in &flags.report {
            if !paths.insert(std::path::absolute(path).unwrap_or_else(|_| path.clone())) {
                return Err(Error::usage(format!(
                    "two reports cannot both go to {}",
                    path.display()
                )));
            }
            let sink = match path == Path::new("-") {
                true => Sink::Stream(Box::new(io::stdout())),
                false => Sink::File(
                    path.clone(),
                    PendingFile::create(path)
                        .map_err(|error| Diagnostic::io("write", path, &error))?,
                ),
            };
            outputs.push(Output { report: kind.start(), sink });
        }
        let stdout_is_taken = outputs.iter().any(|output| matches!(output.sink, Sink::Stream(_)));
        let terminal: Box<dyn Write> = if stdout_is_taken {
            Box::new(anstream::stderr())
        } else {
            Box::new(anstream::stdout())
        };
        outputs.push(Output {
            report: Box::new(Terminal::new(flags.verbose)),
            sink: Sink::Stream(terminal),
        });
        Ok(Outputs { outputs, first_error: None })
    }

    pub fn result(&mut self, result: &RunResult) {
        self.each(|report, out| report.result(out, result));
    }

    /// Completes each report, and puts each file in its place.
    pub fn finish(mut self, summary: &Summary) -> Result<(), Error> {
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
