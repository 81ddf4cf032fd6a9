//! From the paths on a command line to suites, in an order that is the same on every machine.

use std::collections::HashSet;
use std::fs;
use std::path::{Path, PathBuf};

use walkdir::WalkDir;

use super::names::{self, Namespace};
use super::{Mirror, Suite, validate};
use crate::files::{Diagnostic, Loader, Source};

/// Suites that are larger than this in all keep their programs as text.
const MOST_BYTES_AS_TREES: u64 = 1 << 20;

/// Loads the files at `paths`, and those below any that is a folder. With no paths, loads the
/// built-in suite.
pub fn load(paths: &[PathBuf], loader: &Loader) -> Result<Vec<Suite>, Diagnostic> {
    if paths.is_empty() {
        return super::built_in(|_| true);
    }
    distinct(find(paths)?.iter().map(|found| found.read(loader)))
}

/// A suite file that has not been read yet.
pub struct Found {
    file: PathBuf,
    mirror: Mirror,
    is_lean: bool,
}

impl Found {
    pub fn read(&self, loader: &Loader) -> Result<(&Path, Suite), Diagnostic> {
        Ok((
            &self.file,
            validate::suite(&loader.read_yaml(&self.file)?, self.mirror.clone(), self.is_lean)?,
        ))
    }
}

/// The files at `paths`, and those below any that is a folder, each of them once.
pub fn find(paths: &[PathBuf]) -> Result<Vec<Found>, Diagnostic> {
    let (mut seen, mut found) = (HashSet::new(), Vec::new());
    for path in paths {
        for file in suite_files(path)? {
            if seen.insert(fs::canonicalize(&file).unwrap_or_else(|_| file.clone())) {
                found.push(Found { mirror: Mirror::of(path, &file), file, is_lean: false });
            }
        }
    }
    let bytes: u64 = found.iter().flat_map(|it| it.file.metadata()).map(|file| file.len()).sum();
    found.iter_mut().for_each(|it| it.is_lean = bytes > MOST_BYTES_AS_TREES);
    Ok(found)
}

/// The suites that were read, unless one could not be or two have the same name.
pub fn distinct<'a>(
    read: impl IntoIterator<Item = Result<(&'a Path, Suite), Diagnostic>>,
) -> Result<Vec<Suite>, Diagnostic> {
    let (mut names, mut suites) = (Namespace::default(), Vec::new());
    for outcome in read {
        let (file, suite) = outcome?;
        if let Some((earlier, other)) = names.claim(&suite.name, file.to_owned()) {
            let help = format!("the other is {}; give one a different `name:`", other.display());
            let clash = names::describe_clash("suite", &suite.name, &earlier);
            return Err(Diagnostic::about(file, clash).help(help));
        }
        suites.push(suite);
    }
    Ok(suites)
}

/// One suite, which is in no folder of them.
pub fn parse(source: &Source) -> Result<Suite, Diagnostic> {
    validate::suite(source, Mirror::of(source.path(), source.path()), false)
}

fn suite_files(path: &Path) -> Result<Vec<PathBuf>, Diagnostic> {
    if !path.is_dir() {
        return Ok(vec![path.to_owned()]);
    }
    let walk = WalkDir::new(path).follow_links(true).sort_by_file_name().into_iter();
    let is_hidden = |path: &Path| {
        path.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b"."))
    };
    let mut files = Vec::new();
    let is_a_suite = |path: &Path| {
        let extension = path.extension().unwrap_or_default().to_ascii_lowercase();
        !is_hidden(path) && (extension == "yaml" || extension == "yml")
    };
    for entry in walk.filter_entry(|entry| entry.depth() == 0 || !is_hidden(entry.path())) {
        match entry {
            Ok(it) if it.file_type().is_file() && is_a_suite(it.path()) => {
                files.push(it.into_path())
            }
            Ok(_) => {}
            // What a link back up leads to is being walked already.
            Err(error) if error.loop_ancestor().is_some() => {}
            // A link to nowhere, such as an editor's lock file, matters only if it is named like a suite.
            Err(error) if error.path().is_some_and(|it| !it.exists() && !is_a_suite(it)) => {}
            Err(error) => return Err(Diagnostic::about(path, error)),
        }
    }
    if files.is_empty() {
        return Err(Diagnostic::about(path, "this folder has no .yaml or .yml files"));
    }
    Ok(files)
}
