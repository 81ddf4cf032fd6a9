//! The version of each format that whilecheck writes.
//!
//! What a release has written must open in every later one. So a change that an older reader would
//! misread gets a new version here, and the reader of the old version stays.

use std::path::Path;

use serde::Deserialize;
use serde::de::DeserializeOwned;

use super::{Diagnostic, Source};
/// See `golden::format`.
pub const GOLDEN: u32 = 1;
/// See `report::wire`.
pub const REPORT: u32 = 1;
/// See `report::audit`.
pub const AUDIT: u32 = 1;
/// See `grade::record`.
pub const CLASS: u32 = 1;

/// Refuses `what`, such as "this report", for having a version that is not `known`.
pub fn unknown_version(what: &str, version: u32, known: u32) -> String {
    format!("{what} has format version {version}, and this whilecheck reads up to {known}")
}

/// Reads a JSON file whose `version` must be `known`. Errors call it `what`, or say that it is not
/// `kind`.
pub fn read_json<T: DeserializeOwned>(
    path: &Path,
    known: u32,
    what: &str,
    kind: &str,
) -> Result<T, Diagnostic> {
    #[derive(Deserialize)]
    struct Header {
        version: u32,
    }
    let source = Source::read_up_to(path, u64::MAX)?;
    let damaged = |error| Diagnostic::about(source.path(), format!("this is not {kind}: {error}"));
    // The version is read alone first, since the rest of a newer file may not parse.
    match serde_json::from_str(source.text()).map_err(damaged)? {
        Header { version } if version == known => {
            serde_json::from_str(source.text()).map_err(damaged)
        }
        Header { version } => Err(Diagnostic::about(path, unknown_version(what, version, known))),
    }
}
