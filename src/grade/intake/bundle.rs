//! The files of one submission, in memory.

use std::collections::BTreeMap;
use std::fs::{self, File, Permissions};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::io::{self, Cursor, Write};
use std::os::unix::fs::{PermissionsExt, symlink};
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use walkdir::WalkDir;

use super::archive::{self, Quota, is_archive, is_litter, stays_inside};
use super::{Refusal, Submission};

const MOST: Quota = Quota::new(200, 20_000);

/// How ELF, Mach-O and Windows files begin, and Java's classes.
const COMPILED: [&[u8]; 4] = [b"\x7fELF", b"\xcf\xfa\xed\xfe", b"MZ\x90\x00", b"\xca\xfe\xba\xbe"];

#[derive(Hash)]
pub enum Entry {
    File(Vec<u8>),
    Link(PathBuf),
}

pub struct Bundle {
    pub files: BTreeMap<PathBuf, Entry>,
    quota: Quota,
}

impl Bundle {
    /// Reads `submission`, or says why it is refused.
    pub fn read(submission: &Submission) -> Result<Bundle, Refusal> {
        let mut bundle = Bundle { files: BTreeMap::new(), quota: MOST };
        for (name, source) in &submission.sources {
            let inner = |path: &Path| {
                name.components()
                    .chain(path.strip_prefix(source).unwrap_or(path).components())
                    .collect::<PathBuf>()
            };
            for entry in WalkDir::new(source)
                .follow_root_links(true)
                .into_iter()
                .filter_entry(|entry| !is_litter(&inner(entry.path())))
            {
                let entry = entry?;
                let (path, name) = (entry.path(), inner(entry.path()));
                let unreadable = |error| Refusal::Unreadable(name.clone(), error);
                if entry.file_type().is_symlink() && entry.depth() > 0 {
                    bundle.files.insert(
                        name.clone(),
                        Entry::Link(fs::read_link(path).map_err(unreadable)?),
                    );
                } else if path.is_file() {
                    let bytes = bundle.quota.take(File::open(path).map_err(unreadable)?, &name)?;
                    bundle.files.insert(name, Entry::File(bytes));
                }
            }
        }
        Ok(bundle)
    }

    /// It may differ between releases, as all else that decides on regrading does.
    pub fn fingerprint(&self) -> u64 {
        let mut hasher = DefaultHasher::new();
        self.files.hash(&mut hasher);
        hasher.finish()
    }

    /// Replaces each archive with what is in it, and says whether there was one.
    pub fn unpack(&mut self) -> Result<bool, Refusal> {
        let archives: Vec<_> = self.files.extract_if(.., |path, _| is_archive(path)).collect();
        for (path, entry) in &archives {
            let (Entry::File(bytes), Some(folder)) = (entry, path.parent()) else { continue };
            archive::unpack(Cursor::new(bytes), path, &mut self.quota, &mut |name, entry| {
                self.files.insert(folder.join(name), entry);
                Ok(())
            })?;
        }
        Ok(!archives.is_empty())
    }

    /// Drops what a compiler has made on the student's machine, which a build could take for up to
    /// date. Libraries stay, since the build may need them. Returns what was dropped.
    pub fn drop_compiled(&mut self) -> Vec<PathBuf> {
        let is_compiled = |path: &PathBuf, entry: &mut Entry| {
            let name = path.to_string_lossy();
            let is_library = [".so", ".dylib", ".dll"].iter().any(|it| name.ends_with(it))
                || name.contains(".so.");
            !is_library
                && matches!(entry, Entry::File(bytes) if COMPILED.iter().any(|it| bytes.starts_with(it)))
        };
        self.files.extract_if(.., is_compiled).map(|(path, _)| path).collect()
    }

    /// Writes what is below `root` into `folder`. Every file is executable, since uploads lose that bit.
    /// The `products` of a build are made older than everything else, so that `make` makes them again.
    pub fn write(self, root: &Path, folder: &Path, products: &[PathBuf]) -> Result<(), Refusal> {
        let (files, links): (Vec<_>, Vec<_>) =
            self.files.into_iter().partition(|(_, entry)| matches!(entry, Entry::File(_)));
        // Links come last, so that nothing is written through one.
        for (path, entry) in files.into_iter().chain(links) {
            let Ok(name) = path.strip_prefix(root) else { continue };
            let is_product = products.iter().any(|product| product == name);
            entry
                .write(&folder.join(name), is_product)
                .map_err(|error| Refusal::Unwritable(name.to_owned(), error))?;
        }
        Ok(())
    }
}

impl Entry {
    fn write(self, path: &Path, is_old: bool) -> io::Result<()> {
        fs::create_dir_all(path.parent().unwrap_or(path))?;
        match self {
            Entry::File(bytes) => {
                let mut file = File::create(path)?;
                file.write_all(&without_returns_in_a_script(bytes))?;
                if is_old {
                    file.set_modified(SystemTime::now() - Duration::from_secs(24 * 60 * 60))?;
                }
                file.set_permissions(Permissions::from_mode(0o755))
            }
            Entry::Link(target) if stays_inside(&target) => symlink(target, path),
            Entry::Link(_) => Ok(()),
        }
    }
}

/// The kernel would take the carriage return for a part of the interpreter's name.
fn without_returns_in_a_script(bytes: Vec<u8>) -> Vec<u8> {
    let first_line = bytes.split(|&byte| byte == b'\n').next().unwrap_or_default();
    match str::from_utf8(&bytes) {
        Ok(text) if first_line.starts_with(b"#!") && first_line.ends_with(b"\r") => {
            text.replace("\r\n", "\n").into()
        }
        _ => bytes,
    }
}
