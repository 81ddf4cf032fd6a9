//! The one policy for writing files: what an output may replace, and how two writers take turns.
//!
//! A plain file is replaced in one step, so that nobody ever sees half of it. Whatever else a path
//! leads to is written through, since replacing it would cut it off from its other users.

use std::fs::{self, File, Metadata, Permissions};
use std::io::{self, BufWriter, Seek, Write};
use std::os::fd::AsFd;
use std::os::unix::fs::{MetadataExt, PermissionsExt, fchown};
use std::path::{self, Path, PathBuf};

use rustix::fs::Access;
use tempfile::TempPath;

use super::Diagnostic;

/// As many as Linux follows.
const MAX_LINKS: usize = 40;

/// An output that takes effect on [`PendingFile::commit`]. If it is dropped first, a file that it
/// would have replaced stays as it was.
pub struct PendingFile {
    writer: BufWriter<File>,
    commit: Commit,
}

enum Commit {
    /// A device, a pipe or an open descriptor, which has had everything already.
    Flush,
    Rename(TempPath, PathBuf),
    /// A file with several names, which a rename would leave with the old contents under the others.
    CopyInto(File),
}

impl PendingFile {
    /// Starts a file at `path`, creating the folders that lead to it.
    pub fn create(path: &Path) -> io::Result<PendingFile> {
        let pending = |file, commit| Ok(PendingFile { writer: BufWriter::new(file), commit });
        let (old, destination) = (fs::metadata(path).ok(), follow_links(path)?);
        let folder = destination.parent().unwrap_or(Path::new("/"));
        if let Some(old) = &old {
            if let Some(stream) = our_stream(old) {
                return pending(stream, Commit::Flush);
            } else if !old.is_file() || holds_descriptors(folder) {
                return pending(File::options().append(true).open(path)?, Commit::Flush);
            } else if old.nlink() > 1 {
                let file = File::options().write(true).open(path)?;
                return pending(tempfile::tempfile_in(folder)?, Commit::CopyInto(file));
            }
            // A rename asks only whether the folder may be written.
            rustix::fs::access(path, Access::WRITE_OK)?;
        }
        fs::create_dir_all(folder)?;
        let mut builder = tempfile::Builder::new();
        builder.prefix(".whilecheck-").permissions(Permissions::from_mode(0o666));
        let (file, temporary) = builder.tempfile_in(folder)?.into_parts();
        if let Some(old) = old {
            // Only root may give a file away, and only root needs to.
            let _ = fchown(&file, Some(old.uid()), Some(old.gid()));
            file.set_permissions(old.permissions())?;
        }
        pending(file, Commit::Rename(temporary, destination))
    }

    pub fn commit(mut self) -> io::Result<()> {
        self.writer.flush()?;
        let file = self.writer.get_mut();
        match self.commit {
            Commit::Flush => Ok(()),
            Commit::Rename(temporary, destination) => {
                file.sync_data()?;
                Ok(temporary.persist(destination)?)
            }
            Commit::CopyInto(mut destination) => {
                file.rewind()?;
                io::copy(file, &mut destination).and_then(|length| destination.set_len(length))
            }
        }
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

/// Waits until no other whilecheck is updating the file at `path`, and keeps them out until the
/// lock is dropped. Whoever changes a part of a file must read it again after taking this.
///
/// It is the folder that is locked, since the file itself gets replaced. A network file system may
/// have no locks, which is no reason to stop.
pub fn lock(path: &Path) -> Option<File> {
    let destination = follow_links(path).ok()?;
    let folder = destination.parent()?;
    fs::create_dir_all(folder).and_then(|()| File::open(folder)).ok().filter(|it| it.lock().is_ok())
}

/// Whether writing one path would replace what is at the other.
pub fn is_same_file(a: &Path, b: &Path) -> bool {
    match (fs::metadata(a), fs::metadata(b)) {
        (Ok(a), Ok(b)) => a.is_file() && is_same(&a, &b),
        _ => follow_links(a).is_ok_and(|a| follow_links(b).is_ok_and(|b| a == b)),
    }
}

/// Refuses an output that is one of the files that the same command needs.
pub fn protect(needed: &[PathBuf], output: &Path) -> Result<(), Diagnostic> {
    if needed.iter().any(|path| is_same_file(path, output)) {
        let error =
            Diagnostic::about(output, "this command needs the file, so it will not replace it");
        return Err(error.help("give the output another path"));
    }
    Ok(())
}

fn is_same(a: &Metadata, b: &Metadata) -> bool {
    (a.dev(), a.ino()) == (b.dev(), b.ino())
}

/// Our own stdout or stderr, if that is where `file` is. Opening it anew would not share its place.
fn our_stream(file: &Metadata) -> Option<File> {
    let streams =
        [io::stdout().as_fd().try_clone_to_owned(), io::stderr().as_fd().try_clone_to_owned()];
    streams
        .into_iter()
        .flatten()
        .map(File::from)
        .find(|it| it.metadata().is_ok_and(|it| is_same(&it, file)))
}

fn holds_descriptors(folder: &Path) -> bool {
    folder == Path::new("/dev/fd") || (folder.starts_with("/proc") && folder.ends_with("fd"))
}

/// Where `path` leads, even if nothing is there yet. A descriptor's link is not followed.
fn follow_links(path: &Path) -> io::Result<PathBuf> {
    let mut path = path::absolute(path)?;
    for _ in 0..MAX_LINKS {
        let (Some(folder), Some(name)) = (path.parent(), path.file_name()) else { return Ok(path) };
        let folder = folder.canonicalize().unwrap_or_else(|_| folder.to_owned());
        match fs::read_link(&path) {
            Ok(target) if !holds_descriptors(&folder) => path = folder.join(target),
            _ => return Ok(folder.join(name)),
        }
    }
    Err(rustix::io::Errno::LOOP.into())
}
