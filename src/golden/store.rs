//! The golden folder: where a suite's file is, and which files no suite accounts for.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use walkdir::WalkDir;

use super::format::{Block, GoldenFile};
use crate::files::{Diagnostic, Source, beginning};
use crate::suite::{Mirror, Suite};

const EXTENSION: &str = "trace";

pub struct Store {
    folder: PathBuf,
}

impl Store {
    pub fn new(folder: &Path) -> Store {
        Store { folder: folder.to_owned() }
    }

    pub fn path_of(&self, suite: &Suite) -> PathBuf {
        self.folder.join(&suite.mirror.relative).with_extension(EXTENSION)
    }

    /// The file at `path`, or `None` if there is none.
    pub fn read(path: &Path) -> Result<Option<GoldenFile>, Diagnostic> {
        Store::source(path)?.as_ref().map(GoldenFile::parse).transpose()
    }

    /// Gives each block of the file at `path` to `take`, if there is such a file.
    pub fn scan(path: &Path, take: impl FnMut(&str, Block)) -> Result<(), Diagnostic> {
        Store::source(path)?.map_or(Ok(()), |source| GoldenFile::scan(&source, take).map(drop))
    }

    fn source(path: &Path) -> Result<Option<Source>, Diagnostic> {
        match path.try_exists() {
            Ok(false) => Ok(None),
            // Opening a named pipe would wait for ever.
            Ok(true) if !path.is_file() => {
                Err(Diagnostic::about(path, "this is not a regular file"))
            }
            _ => Source::read_up_to(path, u64::MAX).map(Some),
        }
    }

    /// Refuses two suites that would share a file, as `io.yaml` and `io.yml` do.
    pub fn check_distinct(&self, suites: &[Suite]) -> Result<(), Diagnostic> {
        let mut paths = HashSet::new();
        match suites
            .iter()
            .map(|suite| self.path_of(suite))
            .find(|path| !paths.insert(path.to_string_lossy().to_lowercase()))
        {
            None => Ok(()),
            Some(path) => Err(Diagnostic::about(&path, "two suites would both be stored here")
                .help("rename one of their files")),
        }
    }

    /// The golden files that mirror part of one of the `searched` folders, and none of `suites`.
    ///
    /// `suites` must be all that is in those folders: a filter has no say in what is an orphan.
    pub fn orphans(
        &self,
        searched: &[PathBuf],
        suites: &[Suite],
    ) -> Result<Vec<(PathBuf, GoldenFile)>, Diagnostic> {
        let mut accounted: HashSet<_> = suites.iter().map(|suite| self.path_of(suite)).collect();
        let mut orphans = Vec::new();
        for mirror in
            searched.iter().filter(|path| path.is_dir()).map(|folder| Mirror::of(folder, folder))
        {
            for entry in WalkDir::new(self.folder.join(&mirror.relative))
                .sort_by_file_name()
                .into_iter()
                .flatten()
            {
                let path = entry.path();
                let is_candidate = entry.file_type().is_file()
                    && path.extension().is_some_and(|extension| extension == EXTENSION);
                if is_candidate
                    && !accounted.contains(path)
                    && GoldenFile::is_ours(&String::from_utf8_lossy(&beginning(path, 512)))
                    && let Some(file) = Store::read(path)?.filter(|file| file.root == mirror.root)
                {
                    accounted.insert(path.to_owned());
                    orphans.push((path.to_owned(), file));
                }
            }
        }
        Ok(orphans)
    }
}
