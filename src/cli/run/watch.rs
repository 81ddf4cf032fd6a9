//! `--watch`: performing the job again whenever one of its files changes.
//!
//! It polls, which needs no limit raised and sees through editors that save by renaming.

use std::borrow::Cow;
use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::os::unix::fs::MetadataExt;
use std::path::{Path, PathBuf};
use std::thread::sleep;
use std::time::Duration;

use walkdir::WalkDir;

use super::Args;
use crate::adapter::Adapter;
use crate::cli::outcome::notice;
use crate::cli::{Error, Status};
use crate::files::Loader;
use crate::process::interrupt;
use crate::suite;
use crate::text::count;

const INTERVAL: Duration = Duration::from_millis(150);

/// For each file: its inode, its size, and when it last changed.
type Snapshot = BTreeMap<PathBuf, (u64, u64, i64, i64)>;

pub fn repeatedly(args: &Args) -> Result<Status, Error> {
    interrupt::catch()?;
    let mut named = BTreeSet::new();
    loop {
        // While a file is broken, those that it last named are still watched.
        let loader = Loader::default();
        let (_, adapters) =
            (suite::load(&args.suites, &loader), args.interpreter.adapters(&loader));
        named.extend(loader.paths());
        let mut roots = [&args.suites[..], &args.watch_path].concat();
        roots.extend(named.iter().cloned().chain(adapters.iter().flatten().flat_map(files_of)));

        // Taken before the job, so that an edit made during it is not missed.
        let mut before = snapshot(args, &roots);
        super::perform(args).unwrap_or_else(Error::report);
        if interrupt::signal().is_none() {
            notice(&format!("watching {}; Ctrl-C stops", count(before.len(), "file")));
        }
        // Waits for a change, and then for the editor or the compiler to finish.
        let mut has_changed = false;
        loop {
            if let Some(signal) = interrupt::signal() {
                return Ok(Status::Interrupted(signal));
            }
            sleep(INTERVAL);
            let now = snapshot(args, &roots);
            if has_changed && now == before {
                break;
            }
            has_changed |= now != before;
            before = now;
        }
        notice("a file has changed; running again");
    }
}

/// The files that a command names, and their neighbours with the same extension: the other modules
/// of an interpreter, most likely.
fn files_of(adapter: &Adapter) -> Vec<PathBuf> {
    let folder = adapter.launch.folder.as_deref().unwrap_or(Path::new("."));
    let words = adapter.launch.words().map(|word| word.to_string_lossy());
    // A word may itself be a command line, as after `sh -c`.
    let split =
        |word: Cow<str>| [shlex::split(&word).unwrap_or_default(), vec![word.into()]].concat();
    // A path to an executable is watched even before it has been built.
    let is_a_path = |word: &String| word.starts_with("./") || folder.join(word).is_file();
    let paths = words.flat_map(split).filter(is_a_path).map(|word| folder.join(word));
    let mut files: Vec<_> = paths.filter(|path| !path.is_dir()).collect();
    for file in files.clone().iter().filter(|file| file.extension().is_some()) {
        let folder = fs::read_dir(file.parent().unwrap_or(file)).into_iter().flatten();
        let neighbours = folder.flatten().map(|entry| entry.path());
        files.extend(neighbours.filter(|path| path.extension() == file.extension()));
    }
    files
}

/// What the job writes itself is left out, or it would start the next one.
fn snapshot(args: &Args, roots: &[PathBuf]) -> Snapshot {
    let known = args.judging.known_failures.as_deref();
    let written = args.reports.paths().chain(known.filter(|_| args.judging.update_known_failures));
    let written: Vec<_> = written.filter_map(|path| fs::canonicalize(path).ok()).collect();
    let is_noise =
        |name: &[u8]| name.starts_with(b".") || name.ends_with(b"~") || name == b"__pycache__";

    let entries = roots.iter().map(PathBuf::as_path).chain(known).flat_map(|root| {
        let walk = WalkDir::new(root).follow_links(true).into_iter();
        walk.filter_entry(|entry| {
            entry.depth() == 0 || !is_noise(entry.file_name().as_encoded_bytes())
        })
        .flatten()
    });
    entries
        .filter_map(|entry| {
            let path =
                fs::canonicalize(entry.path()).ok().filter(|path| !written.contains(path))?;
            let file = fs::metadata(&path).ok().filter(fs::Metadata::is_file)?;
            Some((path, (file.ino(), file.len(), file.ctime(), file.ctime_nsec())))
        })
        .collect()
}
