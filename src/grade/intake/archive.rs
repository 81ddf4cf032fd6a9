//! Reading zip files that nobody should trust.

use std::io;
use std::io::{Read, Seek};
use std::path::{Component, Path, PathBuf};

use zip::ZipArchive;
use zip::result::ZipError;

use super::Entry;

/// Why a submission or a download is not read.
#[derive(Debug, thiserror::Error)]
pub enum Refusal {
    #[error("cannot read {0}: {1}")]
    Unreadable(PathBuf, io::Error),
    #[error("cannot unpack {0}: {1}")]
    Unwritable(PathBuf, io::Error),
    #[error(transparent)]
    Folder(#[from] walkdir::Error),
    #[error("it comes to more than {0} MiB")]
    TooLarge(u64),
    #[error("it has more than {0} files")]
    TooManyFiles(u64),
    #[error("the zip file cannot be read: {0}")]
    Damaged(#[from] ZipError),
    #[error("the zip file has an entry outside its own folder: {0}")]
    Escapes(String),
}

/// How much more may be read.
pub struct Quota {
    mebibytes: u64,
    files: u64,
    bytes_taken: u64,
    files_taken: u64,
}

impl Quota {
    pub const fn new(mebibytes: u64, files: u64) -> Quota {
        Quota { mebibytes, files, bytes_taken: 0, files_taken: 0 }
    }

    /// All of `file`. What is counted is what comes out, and not what an archive says will.
    pub fn take(&mut self, file: impl Read, name: &Path) -> Result<Vec<u8>, Refusal> {
        let (mut bytes, left) = (Vec::new(), (self.mebibytes << 20) - self.bytes_taken);
        file.take(left + 1)
            .read_to_end(&mut bytes)
            .map_err(|error| Refusal::Unreadable(name.to_owned(), error))?;
        self.files_taken += 1;
        if bytes.len() as u64 > left {
            return Err(Refusal::TooLarge(self.mebibytes));
        } else if self.files_taken > self.files {
            return Err(Refusal::TooManyFiles(self.files));
        }
        self.bytes_taken += bytes.len() as u64;
        Ok(bytes)
    }
}

pub fn is_zip(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("zip"))
}

/// What operating systems and tools leave behind.
pub fn is_litter(path: &Path) -> bool {
    path.components().any(|part| {
        let name = part.as_os_str().to_string_lossy();
        name.starts_with("._")
            || ["__MACOSX", ".DS_Store", "Thumbs.db", ".git", "__pycache__"].contains(&&*name)
    })
}

/// Whether `path` stays below the folder that it starts from.
pub fn stays_inside(path: &Path) -> bool {
    path.components().all(|part| matches!(part, Component::Normal(_) | Component::CurDir))
}

/// Gives each file of `zip` to `keep`, or says why the archive is refused.
pub fn unpack(
    zip: impl Read + Seek,
    quota: &mut Quota,
    mut keep: impl FnMut(PathBuf, Entry) -> Result<(), Refusal>,
) -> Result<(), Refusal> {
    let mut archive = ZipArchive::new(zip)?;
    for index in 0..archive.len() {
        let file = archive.by_index(index)?;
        // macOS writes UTF-8 without saying so, and Windows may write its own separator.
        let name = str::from_utf8(file.name_raw())
            .map(str::to_owned)
            .or_else(|_| file.name().map(String::from))?;
        let path = PathBuf::from(name.replace('\\', "/"));
        if !stays_inside(&path) || name.contains('\0') {
            return Err(Refusal::Escapes(name));
        } else if file.is_dir() || name.ends_with('\\') || is_litter(&path) {
            continue;
        }
        let is_link = file.is_symlink();
        let bytes = quota.take(file, &path)?;
        let entry = if is_link {
            Entry::Link(String::from_utf8_lossy(&bytes).into_owned().into())
        } else {
            Entry::File(bytes)
        };
        keep(path.components().filter(|part| *part != Component::CurDir).collect(), entry)?;
    }
    Ok(())
}
