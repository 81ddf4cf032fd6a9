//! From the paths on a command line to suites, in an order that is the same on every machine.

use std::collections::HashSet;
use std::fs;
use std::path::{Path, PathBuf};

use walkdir::WalkDir;

use super::names::{self, Namespace};
use super::{Mirror, Suite, builtin, validate};
use crate::files::{Diagnostic, Source};

/// Loads the files at `paths`, and those below any that is a folder. With no paths, loads the
/// built-in suite.
pub fn load(paths: &[PathBuf]) -> Result<Vec<Suite>, Diagnostic> {
    if paths.is_empty() {
        return builtin::sources().map(|source| parse(&source)).collect();
    }
    let (mut files, mut names) = (HashSet::new(), Namespace::default());
    let mut suites = Vec::new();
    for path in paths {
        for file in suite_files(path)? {
            if !files.insert(fs::canonicalize(&file).unwrap_or_else(|_| file.clone())) {
                continue;
            }
            let suite = validate::suite(&Source::read_yaml(&file)?, Mirror::of(path, &file))?;
            if let Some((earlier, other)) = names.claim(&suite.name, file.clone()) {
                let help =
                    format!("the other is {}; give one a different `name:`", other.display());
                let clash = names::describe_clash("suite", &suite.name, &earlier);
                return Err(Diagnostic::about(&file, clash).help(help));
            }
            suites.push(suite);
        }
    }
    Ok(suites)
}

/// One suite, which is in no folder of them.
pub fn parse(source: &Source) -> Result<Suite, Diagnostic> {
    validate::suite(source, Mirror::of(source.path(), source.path()))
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
    for entry in walk.filter_entry(|entry| entry.depth() == 0 || !is_hidden(entry.path())) {
        let entry = match entry {
            Ok(entry) => entry,
            // An editor's lock file is a hidden link to nowhere.
            Err(error) if error.depth() > 0 && error.path().is_some_and(is_hidden) => continue,
            Err(error) => return Err(Diagnostic::about(path, error.to_string())),
        };
        let extension = entry.path().extension().unwrap_or_default().to_ascii_lowercase();
        if entry.file_type().is_file() && (extension == "yaml" || extension == "yml") {
            files.push(entry.into_path());
        }
    }
    if files.is_empty() {
        return Err(Diagnostic::about(path, "this folder has no .yaml or .yml files"));
    }
    Ok(files)
}
