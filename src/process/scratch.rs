//! A temporary folder that goes away, whatever a child has done to it.

use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};
use std::{env, fs, io};

pub struct Scratch(PathBuf);

impl Scratch {
    /// A new folder in `root`, or else in the usual place.
    pub fn new(root: Option<PathBuf>) -> io::Result<Scratch> {
        let mut builder = tempfile::Builder::new();
        builder.prefix("whilecheck-").permissions(fs::Permissions::from_mode(0o700));
        Ok(Scratch(builder.tempdir_in(root.unwrap_or_else(env::temp_dir))?.keep()))
    }

    pub fn path(&self) -> &Path {
        &self.0
    }
}

impl Drop for Scratch {
    fn drop(&mut self) {
        if fs::remove_dir_all(&self.0).is_err() {
            let mut closed = vec![self.0.clone()];
            while let Some(folder) = closed.pop() {
                let _ = fs::set_permissions(&folder, fs::Permissions::from_mode(0o700));
                let entries = folder.read_dir().into_iter().flatten().flatten();
                closed.extend(
                    entries
                        .filter(|entry| entry.file_type().is_ok_and(|kind| kind.is_dir()))
                        .map(|entry| entry.path()),
                );
            }
            let _ = fs::remove_dir_all(&self.0);
        }
    }
}
