//! `whilecheck schema`.

use std::io::Write;

use schemars::generate::SchemaSettings;

use super::{Error, Status, stdout};
use crate::adapter::AdapterFile;
use crate::grade::AssignmentFile;
use crate::suite::SuiteFile;

#[derive(clap::Args)]
#[command(after_help = "Example:\n  whilecheck schema suite > suite.schema.json")]
pub struct Args {
    /// The kind of file
    #[arg(value_enum, default_value_t)]
    kind: Kind,
}

#[derive(Clone, Copy, Default, clap::ValueEnum)]
enum Kind {
    #[default]
    Suite,
    Adapter,
    Assignment,
}

pub fn execute(args: Args) -> Result<Status, Error> {
    // Draft 7 is the one that every YAML editor understands.
    let generator = SchemaSettings::draft07().into_generator();
    let schema = match args.kind {
        Kind::Suite => generator.into_root_schema_for::<SuiteFile>(),
        Kind::Assignment => generator.into_root_schema_for::<AssignmentFile>(),
        Kind::Adapter => generator.into_root_schema_for::<AdapterFile>(),
    };
    writeln!(stdout::plain(), "{:#}", schema.as_value())?;
    Ok(Status::Good)
}
