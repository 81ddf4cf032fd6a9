//! `whilecheck list`.

use std::io::{BufWriter, Write};
use std::path::PathBuf;

use super::flags::SelectionFlags;
use super::{Error, Status, stdout};
use crate::files::Loader;
use crate::suite::{self, Case, Run};
use crate::text::{join, visible};

#[derive(clap::Args)]
#[command(after_help = "Example:\n  whilecheck list suites --tag divergence")]
pub struct Args {
    /// Suite files, or folders of them [default: the built-in suite]
    #[arg(value_name = "SUITE")]
    suites: Vec<PathBuf>,
    /// Add tab-separated columns: file:line, script, tags, the case's points, visible or hidden
    #[arg(short, long)]
    long: bool,
    #[command(flatten)]
    selection: SelectionFlags,
}

pub fn execute(args: Args) -> Result<Status, Error> {
    let mut out = BufWriter::new(stdout::plain());
    for run in args.selection.selection().apply(&suite::load(&args.suites, &Loader::default())?)? {
        writeln!(out, "{}", if args.long { columns(run) } else { run.id.clone() })?;
    }
    out.flush()?;
    Ok(Status::Good)
}

fn columns(run: &Run) -> String {
    let Case { place, tags, points, hidden, .. } = &*run.case;
    let columns = [
        run.id.clone(),
        format!("{}:{}", place.file.display(), place.line),
        join(&run.script, ","),
        tags.join(","),
        points.to_string(),
        if *hidden { "hidden" } else { "visible" }.to_owned(),
    ];
    join(columns.iter().map(|column| visible(column)), "\t")
}
