//! `--sandbox`: what an interpreter may read when it is tested where it stands.

use std::path::{Path, PathBuf};

use super::Args;
use crate::adapter::Adapter;
use crate::cli::Error;
use crate::cli::outcome::notice;
use crate::process::{Policy, Sandbox};

/// Lets each interpreter read its folder and the folders of the files that its command names.
pub fn confine(
    args: &Args,
    adapters: &mut [Adapter],
    suite_files: Vec<PathBuf>,
) -> Result<(), Error> {
    let written =
        args.reports.paths().chain(args.save.as_deref()).chain([args.judging.golden.as_path()]);
    let secret: Vec<_> = suite_files.into_iter().chain(written.map(Path::to_owned)).collect();
    for adapter in adapters {
        let launch = &mut adapter.launch;
        let folder = launch.folder.clone().unwrap_or_else(|| ".".into());
        let named = launch
            .command
            .iter()
            .chain(&launch.compile)
            .filter_map(|word| folder.join(word).canonicalize().ok());
        let beside = |path: PathBuf| {
            if path.is_file() { path.parent().map(Path::to_owned) } else { Some(path) }
        };
        let readable = named.filter_map(beside).chain([folder.clone()]).collect();
        let policy =
            Policy { readable, secret: secret.clone(), may_stay_root: true, ..Policy::default() };
        let sandbox = Sandbox::new(&policy)
            .map_err(|why| Error::usage(format!("cannot make a sandbox: {why}")))?;
        notice(&format!("sandbox: {}", sandbox.protections()));
        launch.cell = Some(sandbox.cell(None)?);
    }
    Ok(())
}
