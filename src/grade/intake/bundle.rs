//! The files of one submission, in memory.

use std::collections::BTreeMap;
use std::fs::{self, File, Permissions};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::io::{self, Cursor};
use std::os::unix::fs::{PermissionsExt, symlink};
use std::path::{Path, PathBuf};

use walkdir::WalkDir;

use super::archive::{self, Quota, is_litter, is_zip, stays_inside};
use super::{Refusal, Submission};

const MOST: Quota = Quota::new(200, 20_000);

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

    /// Replaces each zip file with what is in it, and says whether there was one.
    pub fn unzip(&mut self) -> Result<bool, Refusal> {
        let zips: Vec<_> = self.files.extract_if(.., |path, _| is_zip(path)).collect();
        for (path, entry) in &zips {
            let (Entry::File(bytes), Some(folder)) = (entry, path.parent()) else { continue };
            archive::unpack(Cursor::new(bytes), &mut self.quota, |name, entry| {
                self.files.insert(folder.join(name), entry);
                Ok(())
            })?;
        }
        Ok(!zips.is_empty())
    }

    /// Writes what is below `root` into `folder`. Every file is executable, since uploads lose that bit.
    pub fn write(self, root: &Path, folder: &Path) -> io::Result<()> {
        let (files, links): (Vec<_>, Vec<_>) =
            self.files.into_iter().partition(|(_, entry)| matches!(entry, Entry::File(_)));
        // Links come last, so that nothing is written through one.
        for (path, entry) in files.into_iter().chain(links) {
            let Ok(path) = path.strip_prefix(root).map(|path| folder.join(path)) else { continue };
            fs::create_dir_all(path.parent().unwrap_or(folder))?;
            match entry {
                Entry::File(bytes) => {
                    fs::write(&path, without_returns_in_a_script(bytes))?;
                    fs::set_permissions(&path, Permissions::from_mode(0o755))?;
                }
                Entry::Link(target) if stays_inside(&target) => symlink(target, path)?,
                Entry::Link(_) => {}
            }
        }
        Ok(())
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
