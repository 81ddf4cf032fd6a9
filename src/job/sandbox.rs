//! `--sandbox`: what an interpreter may read when it is tested where it stands.

use std::path::{Path, PathBuf};

use super::Error;
use crate::adapter::Adapter;
use crate::files::Diagnostic;
use crate::process;
use crate::process::{Policy, Sandbox};

/// Lets an interpreter read its folder and the folders of the files that its command names.
pub fn confine(
    adapter: &mut Adapter,
    secret: &[PathBuf],
    notify: &dyn Fn(&str),
) -> Result<(), Error> {
    let launch = &mut adapter.launch;
    let folder = launch.folder.clone().unwrap_or_else(|| ".".into());
    let named = launch.words().filter_map(|word| folder.join(word).canonicalize().ok());
    let beside = |path: PathBuf| {
        if path.is_file() { path.parent().map(Path::to_owned) } else { Some(path) }
    };
    let readable = named.filter_map(beside).chain([folder.clone()]).collect();
    let policy =
        Policy { readable, secret: secret.to_vec(), may_stay_root: true, ..Policy::default() };
    let sandbox = Sandbox::new(&policy)
        .map_err(|why| Diagnostic::new(format!("cannot make a sandbox: {why}")))?;
    notify(&format!("sandbox: {}", sandbox.protections()));
    launch.cell = Some(
        sandbox.cell(None).map_err(|error| process::Error::System("set up the sandbox", error))?,
    );
    Ok(())
}
