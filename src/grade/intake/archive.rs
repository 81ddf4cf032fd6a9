//! Reading archives that nobody should trust.

use std::ffi::OsStr;
use std::io;
use std::io::{Read, Seek};
use std::path::{Component, Path, PathBuf};

use lzma_rust2::XzReader;
use ruzstd::decoding::StreamingDecoder;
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
    #[error("{0} is a {1} archive, which is not opened; send a zip or a tar file")]
    Format(PathBuf, &'static str),
    #[error("the archive has an entry outside its own folder: {0}")]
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

/// The endings of the archives and compressions that are opened.
const OPENED: [&str; 10] = ["zip", "tar", "gz", "tgz", "bz2", "tbz2", "xz", "txz", "zst", "tzst"];
/// Those that students send too, and that are only named.
const NOT_OPENED: [&str; 8] = ["7z", "rar", "lz", "lz4", "lzma", "z", "dmg", "iso"];
/// What an xz decoder may allocate, in KiB. The strongest preset needs a quarter of it.
const MAX_XZ_MEMORY: u32 = 256 << 10;

fn ends_in(path: &Path, endings: &[&str]) -> bool {
    path.extension().is_some_and(|it| endings.iter().any(|ending| it.eq_ignore_ascii_case(ending)))
}

pub fn is_archive(path: &Path) -> bool {
    ends_in(path, &OPENED)
}

pub fn is_unopened_archive(path: &Path) -> bool {
    ends_in(path, &NOT_OPENED)
}

/// The name of a file without its ending, of which `ann.tar.gz` has two.
pub fn stem(path: &Path) -> &OsStr {
    let once = Path::new(path.file_stem().unwrap_or_default());
    if ends_in(once, &["tar"]) { once.file_stem().unwrap_or_default() } else { once.as_os_str() }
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

type Keep<'a> = &'a mut dyn FnMut(PathBuf, Entry) -> Result<(), Refusal>;

/// Gives each file of the archive at `name` to `keep`, or says why the archive is refused. Its
/// format is told from its first bytes, since students rename files.
pub fn unpack(
    mut file: impl Read + Seek,
    name: &Path,
    quota: &mut Quota,
    keep: Keep,
) -> Result<(), Refusal> {
    let unreadable = |error| Refusal::Unreadable(name.to_owned(), error);
    let start = beginning(&mut file).map_err(unreadable)?;
    file.rewind().map_err(unreadable)?;
    let mut plain: Box<dyn Read> = match start.as_slice() {
        [0x1f, 0x8b, ..] => Box::new(flate2::read::MultiGzDecoder::new(file)),
        [b'B', b'Z', b'h', b'1'..=b'9', ..] => Box::new(bzip2::read::MultiBzDecoder::new(file)),
        [0xfd, b'7', b'z', b'X', b'Z', ..] => {
            Box::new(XzReader::new_mem_limit(file, true, MAX_XZ_MEMORY))
        }
        [0x28, 0xb5, 0x2f, 0xfd, ..] => Box::new(
            StreamingDecoder::new(file)
                .map_err(|it| unreadable(io::Error::other(it.to_string())))?,
        ),
        [b'7', b'z', 0xbc, 0xaf, ..] => return Err(Refusal::Format(name.to_owned(), "7z")),
        [b'R', b'a', b'r', b'!', ..] => return Err(Refusal::Format(name.to_owned(), "RAR")),
        start if is_tar(start) => Box::new(file),
        _ => return unzip(file, quota, keep),
    };
    let start = beginning(&mut plain).map_err(unreadable)?;
    let whole = start.as_slice().chain(plain);
    if !is_tar(&start) {
        return keep(stem(name).into(), Entry::File(quota.take(whole, name)?));
    }
    // What is passed over still has to be decompressed, so that is bounded too.
    let mut archive = tar::Archive::new(whole.take(quota.mebibytes << 22));
    for entry in archive.entries().map_err(unreadable)? {
        let entry = entry.map_err(unreadable)?;
        let kind = entry.header().entry_type();
        let Some(path) = wanted_path(&String::from_utf8_lossy(&entry.path_bytes()))? else {
            continue;
        };
        if kind.is_file() {
            let bytes = quota.take(entry, &path)?;
            keep(path, Entry::File(bytes))?;
        } else if let (true, Ok(Some(target))) = (kind.is_symlink(), entry.link_name()) {
            quota.take(io::empty(), &path)?;
            keep(path, Entry::Link(target.into_owned()))?;
        }
    }
    Ok(())
}

/// As much as a tar archive's first header.
fn beginning(file: &mut impl Read) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    file.take(512).read_to_end(&mut bytes).map(|_| bytes)
}

fn is_tar(start: &[u8]) -> bool {
    start.get(257..262) == Some(b"ustar")
}

fn unzip(zip: impl Read + Seek, quota: &mut Quota, keep: Keep) -> Result<(), Refusal> {
    let mut archive = ZipArchive::new(zip)?;
    for index in 0..archive.len() {
        let file = archive.by_index(index)?;
        // macOS writes UTF-8 without saying so.
        let name = str::from_utf8(file.name_raw())
            .map(str::to_owned)
            .or_else(|_| file.name().map(String::from))?;
        let Some(path) = wanted_path(&name)? else { continue };
        let is_link = file.is_symlink();
        let bytes = quota.take(file, &path)?;
        let link =
            is_link.then(|| Entry::Link(String::from_utf8_lossy(&bytes).into_owned().into()));
        keep(path, link.unwrap_or(Entry::File(bytes)))?;
    }
    Ok(())
}

/// Where an entry called `name` belongs, unless it is a folder or litter.
fn wanted_path(name: &str) -> Result<Option<PathBuf>, Refusal> {
    // Windows may write its own separator.
    let path = PathBuf::from(name.replace('\\', "/"));
    if !stays_inside(&path) || name.contains('\0') {
        return Err(Refusal::Escapes(name.to_owned()));
    }
    let is_wanted = !name.ends_with(['/', '\\']) && !is_litter(&path);
    Ok(is_wanted.then(|| path.components().filter(|part| *part != Component::CurDir).collect()))
}
