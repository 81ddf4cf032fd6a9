//! A temporary folder that goes away, whatever a child has done to it.

use std::ffi::OsStr;
use std::fs::File;
use std::io::Write;
use std::os::unix::fs::{MetadataExt, OpenOptionsExt, PermissionsExt, symlink};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Mutex, PoisonError};
use std::{env, fs, io};

use walkdir::{DirEntry, WalkDir};

const MOST_COPIED_MEBIBYTES: u64 = 200;
const MOST_COPIED_FILES: usize = 20_000;

#[derive(Debug)]
pub struct Scratch(PathBuf);

impl Scratch {
    /// A new folder that only we can enter, in `root` or else in the usual place.
    pub fn new(root: Option<PathBuf>) -> io::Result<Scratch> {
        Scratch::with_mode(root, 0o700)
    }

    fn with_mode(root: Option<PathBuf>, mode: u32) -> io::Result<Scratch> {
        let mut builder = tempfile::Builder::new();
        builder.prefix("whilecheck-").permissions(fs::Permissions::from_mode(mode));
        Ok(Scratch(builder.tempdir_in(root.unwrap_or_else(env::temp_dir))?.keep()))
    }

    /// In the usual place, others may read it: an interpreter in a container may be another user.
    pub fn with_file(root: Option<PathBuf>, name: &OsStr, contents: &[u8]) -> io::Result<Scratch> {
        let mode = if root.is_some() { 0o700 } else { 0o755 };
        let scratch = Scratch::with_mode(root, mode)?;
        if let Some(folders) = folders_in(name) {
            fs::create_dir_all(scratch.0.join(folders))?;
        }
        fs::write(scratch.0.join(name), contents).map(|()| scratch)
    }

    pub fn path(&self) -> &Path {
        &self.0
    }
}

/// Copies into `copy` all of `folder` that can be read, but for `.git`, the file `left_out`, and the
/// files that are there already.
pub fn copy_folder(folder: &Path, copy: &Path, left_out: Option<&str>) -> io::Result<()> {
    let walk = WalkDir::new(folder).min_depth(1).into_iter();
    let left_out = left_out.map(|name| folder.join(name));
    let is_wanted =
        |it: &DirEntry| it.file_name() != ".git" && Some(it.path()) != left_out.as_deref();
    let walk = walk.filter_entry(is_wanted).flatten();
    let entries: Vec<_> = walk.take(MOST_COPIED_FILES + 1).collect();
    let size = |entry: &DirEntry| entry.metadata().map_or(0, |metadata| metadata.len());
    let bytes: u64 = entries.iter().map(size).sum();
    if entries.len() > MOST_COPIED_FILES || bytes > MOST_COPIED_MEBIBYTES << 20 {
        let why = format!(
            "{} has more than {MOST_COPIED_FILES} files or {MOST_COPIED_MEBIBYTES} MiB",
            folder.display()
        );
        return Err(io::Error::new(io::ErrorKind::FileTooLarge, why));
    }
    for entry in entries {
        let (from, kind) = (entry.path(), entry.file_type());
        let to = copy.join(from.strip_prefix(folder).map_err(io::Error::other)?);
        if to.symlink_metadata().is_ok() {
            continue;
        } else if kind.is_dir() {
            fs::create_dir(to)?;
        } else if kind.is_symlink() {
            // A link that climbs out of the folder must still lead somewhere.
            let target = fs::read_link(from)?;
            let climbs = target.starts_with("..");
            symlink(if climbs { from.canonicalize().unwrap_or(target) } else { target }, to)?;
        } else if kind.is_file() && File::open(from).is_ok() {
            fs::copy(from, to)?;
        }
    }
    Ok(())
}

fn folders_in(name: &OsStr) -> Option<&Path> {
    Path::new(name).parent().filter(|folders| !folders.as_os_str().is_empty())
}

/// Folders that a run has left as it found them. Renaming one costs far less than making one.
#[derive(Default)]
pub struct ScratchPool(Mutex<Vec<Scratch>>);

impl ScratchPool {
    /// A folder that has only the file `name`, with `contents`, and whose path has not been used before.
    pub fn with_file(&self, name: &OsStr, contents: &[u8]) -> io::Result<Scratch> {
        static RENAMED: AtomicU64 = AtomicU64::new(0);
        let reuse = |mut spare: Scratch| {
            // An interpreter may keep a cache by its program's path.
            let path = spare.0.with_extension(RENAMED.fetch_add(1, Ordering::Relaxed).to_string());
            fs::rename(&spare.0, &path).ok()?;
            spare.0 = path;
            // Emptying the file first would make some file systems write it to disk.
            let mut file = File::options()
                .write(true)
                .custom_flags(libc::O_NOFOLLOW | libc::O_NONBLOCK)
                .open(spare.0.join(name))
                .ok()?;
            // The last run may have replaced the file with a link to one of the
            // user's.
            let old = file.metadata().ok().filter(|file| file.is_file() && file.nlink() == 1)?;
            file.write_all(contents).ok()?;
            let length = contents.len() as u64;
            (old.len() <= length || file.set_len(length).is_ok()).then_some(spare)
        };
        let spare = self.0.lock().unwrap_or_else(PoisonError::into_inner).pop();
        // What a run has left in an inner folder was not looked at.
        let spare = spare.filter(|_| folders_in(name).is_none());
        spare.and_then(reuse).map_or_else(|| Scratch::with_file(None, name, contents), Ok)
    }

    /// Keeps `folder`, in which no process is at work any more, if it still has just one file.
    pub fn offer(&self, folder: Scratch) {
        if folder.0.read_dir().is_ok_and(|entries| entries.count() == 1) {
            self.0.lock().unwrap_or_else(PoisonError::into_inner).push(folder);
        }
    }
}

impl Drop for Scratch {
    fn drop(&mut self) {
        if fs::remove_dir_all(&self.0).is_err() {
            // The child may have taken away the permissions that removing
            // needs.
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
