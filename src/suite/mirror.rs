//! A suite's place in its tree of suites, which golden files mirror.

use std::path::{Path, PathBuf};

use crate::text::visible;

/// The folder that is taken for the top of the tree wherever it appears in a path.
pub const DEFAULT_FOLDER: &str = "suites";

#[derive(Clone, Debug, Default)]
pub struct Mirror {
    /// The name of the folder at the top.
    pub root: String,
    /// The path from there.
    pub relative: PathBuf,
}

impl Mirror {
    /// The place of `path`, which was found at or below the command-line argument `argument`.
    pub fn of(argument: &Path, path: &Path) -> Mirror {
        let folder =
            if argument.is_dir() { argument } else { argument.parent().unwrap_or(argument) };
        let top = folder
            .ancestors()
            .find(|ancestor| ancestor.ends_with(DEFAULT_FOLDER))
            .unwrap_or(folder);
        let relative = path.strip_prefix(top).unwrap_or(path);
        let name = top.file_name().unwrap_or_default().to_string_lossy();
        match relative.components().any(|part| part == std::path::Component::ParentDir) {
            true => Mirror {
                root: String::new(),
                relative: path.strip_prefix(folder).unwrap_or(path).to_owned(),
            },
            false => {
                Mirror { root: visible(&name).trim().to_owned(), relative: relative.to_owned() }
            }
        }
    }
}
