//! `whilecheck import`.

use std::io::Write;
use std::path::PathBuf;

use super::flags::SemanticsFlags;
use super::outcome::notice;
use super::{Error, Status, stdout};
use crate::dialect::Dialect;
use crate::files::{self, Diagnostic, Loader};
use crate::suite::{self, Import};
use crate::text::count;

#[derive(clap::Args)]
#[command(after_help = "Example:\n  whilecheck import tests --out suites/old.yaml --dialect lama")]
pub struct Args {
    /// A folder of programs, with files such as NAME.in and NAME.out
    #[arg(value_name = "DIR")]
    folder: PathBuf,
    /// The suite to write, which must not exist; - is stdout
    #[arg(long, value_name = "SUITE")]
    out: PathBuf,
    /// The syntax that the programs are in: a preset or a file [default: core]
    #[arg(long, value_name = "DIALECT")]
    dialect: Option<String>,
    #[command(flatten)]
    semantics: SemanticsFlags,
}

pub fn execute(args: Args) -> Result<Status, Error> {
    let is_stdout = args.out.as_os_str() == "-";
    if !is_stdout && args.out.metadata().is_ok_and(|it| it.is_file() && it.len() > 0) {
        return Err(Diagnostic::about(&args.out, "already exists, so nothing was written").into());
    }
    let dialect = args.dialect.map(|name| Dialect::named(&name, &Loader::default())).transpose()?;
    let Import { text, confirmed, unchecked, left_out } =
        suite::import(&args.folder, dialect.as_ref(), args.semantics.block())?;
    for why in &left_out {
        let _ = writeln!(anstream::stderr(), "{}", why.render());
    }
    if confirmed + unchecked == 0 {
        let help = "give a folder with files such as NAME.while, NAME.in and NAME.out, and --dialect for another syntax";
        return Err(Diagnostic::about(&args.folder, "no test could be imported").help(help).into());
    }
    if is_stdout {
        stdout::plain().write_all(text.as_bytes())?;
    } else {
        files::write(&args.out, text)?;
    }
    notice(&format!(
        "imported {}: {confirmed} agreed with the reference, and {unchecked} had no expected output; {} left out",
        count(confirmed + unchecked, "case"),
        left_out.len()
    ));
    Ok(if left_out.is_empty() { Status::Good } else { Status::Difference })
}
