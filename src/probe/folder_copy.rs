//! A copy of the current folder, for a command that only works there. Whatever an experiment makes
//! the interpreter write then lands in the copy.

use std::os::unix::fs::symlink;
use std::path::Path;
use std::{fmt, fs, io};

use walkdir::{DirEntry, WalkDir};

use crate::process::Scratch;

const MOST_BYTES: u64 = 200 << 20;
const MOST_FILES: usize = 20_000;

pub struct FolderCopy(Scratch);

impl FolderCopy {
    /// Copies all of `folder` that can be read, but for `.git`. `None` if it is too large.
    pub fn of(folder: &Path) -> io::Result<Option<FolderCopy>> {
        let walk = WalkDir::new(folder).min_depth(1).into_iter();
        let walk = walk.filter_entry(|entry| entry.file_name() != ".git").flatten();
        let entries: Vec<_> = walk.take(MOST_FILES + 1).collect();
        let size = |entry: &DirEntry| entry.metadata().map_or(0, |metadata| metadata.len());
        if entries.len() > MOST_FILES || entries.iter().map(size).sum::<u64>() > MOST_BYTES {
            return Ok(None);
        }
        let scratch = Scratch::new(None)?;
        for entry in entries {
            let (from, kind) = (entry.path(), entry.file_type());
            let to = scratch.path().join(from.strip_prefix(folder).map_err(io::Error::other)?);
            if kind.is_dir() {
                fs::create_dir(to)?;
            } else if kind.is_symlink() {
                // A link that climbs out of the folder must still lead somewhere.
                let target = fs::read_link(from)?;
                let climbs = target.starts_with("..");
                symlink(if climbs { from.canonicalize().unwrap_or(target) } else { target }, to)?;
            } else if kind.is_file() && fs::File::open(from).is_ok() {
                fs::copy(from, to)?;
            }
        }
        Ok(Some(FolderCopy(scratch)))
    }

    pub fn path(&self) -> &Path {
        self.0.path()
    }
}

impl fmt::Debug for FolderCopy {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.path().fmt(formatter)
    }
}
