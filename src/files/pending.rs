//! Writing a file so that nobody ever sees half of it.

use std::fs::{self, File, Permissions};
use std::io::{self, BufWriter, Write};
use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};

use tempfile::TempPath;

use super::Diagnostic;

/// A file that takes the place of its destination on [`PendingFile::commit`], and leaves no trace
/// if it is dropped first. A device or a named pipe cannot be replaced, and is written directly.
pub struct PendingFile {
    writer: BufWriter<File>,
    rename: Option<(TempPath, PathBuf)>,
}

impl PendingFile {
    /// Starts a file at `path`, creating the folders that lead to it.
    pub fn create(path: &Path) -> io::Result<PendingFile> {
        let existing = fs::metadata(path).ok();
        if existing.as_ref().is_some_and(|metadata| !metadata.is_file()) {
            return Ok(PendingFile { writer: BufWriter::new(File::create(path)?), rename: None });
        }
        // Through a symbolic link, it is the target that must change.
        let destination = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
        let folder = destination.parent().unwrap_or(Path::new("/"));
        fs::create_dir_all(folder)?;
        let permissions = existing.map_or(Permissions::from_mode(0o666), |old| old.permissions());
        let (file, temporary) = tempfile::Builder::new()
            .prefix(".whilecheck-")
            .permissions(permissions)
            .tempfile_in(folder)?
            .into_parts();
        Ok(PendingFile { writer: BufWriter::new(file), rename: Some((temporary, destination)) })
    }

    pub fn commit(mut self) -> io::Result<()> {
        self.writer.flush()?;
        if let Some((temporary, destination)) = self.rename {
            self.writer.get_ref().sync_data()?;
            temporary.persist(destination)?;
        }
        Ok(())
    }
}

impl Write for PendingFile {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.writer.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.writer.flush()
    }
}

/// Writes all of `path` at once.
pub fn write(path: &Path, contents: impl AsRef<[u8]>) -> Result<(), Diagnostic> {
    PendingFile::create(path)
        .and_then(|mut file| file.write_all(contents.as_ref()).and_then(|()| file.commit()))
        .map_err(|error| Diagnostic::io("write", path, &error))
}
