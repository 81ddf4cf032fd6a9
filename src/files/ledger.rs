//! Which files a piece of work reads, however deep the one that names them.

use std::cell::RefCell;
use std::path::{Path, PathBuf};

thread_local! {
    static READ: RefCell<Option<Vec<PathBuf>>> = const { RefCell::new(None) };
}

/// Does `work`, and lists each [`super::Source`] that it tried to read on this thread.
pub fn noting_reads<T>(work: impl FnOnce() -> T) -> (T, Vec<PathBuf>) {
    let outer = READ.replace(Some(Vec::new()));
    let result = work();
    let read = READ.replace(outer).unwrap_or_default();
    read.iter().for_each(|path| note(path));
    (result, read)
}

pub(super) fn note(path: &Path) {
    READ.with_borrow_mut(|read| read.iter_mut().for_each(|read| read.push(path.to_owned())));
}
