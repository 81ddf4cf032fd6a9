//! Finding the files that come with an interpreter. They are only read, and only so many.

use std::collections::{BTreeMap, BTreeSet};
use std::ffi::{OsStr, OsString};
use std::path::{Path, PathBuf};
use std::{env, fs};

use walkdir::{DirEntry, WalkDir};

use super::shapes::by_frequency;
use crate::files::{self, Diagnostic, Source};

const MOST_DEPTH: usize = 12;
const MOST_ENTRIES: usize = 5_000;
const MOST_FILES: usize = 300;
const FILES_IN_A_TURN: usize = 30;
const MOST_TEXT_BYTES: usize = 256 << 10;
const MOST_BINARY_BYTES: usize = 16 << 20;

/// Folders that hold a project's executable, or its code, one level below its samples.
const INNER_FOLDERS: [&str; 10] =
    ["bin", "build", "_build", "default", "target", "debug", "release", "src", "out", "dist"];
/// Folders of other people's code, of what a build leaves, and of what tests should print.
const SKIPPED_FOLDERS: &str = "node_modules target venv __pycache__ CMakeFiles dist-newstyle vendor \
    expected expected_output expected_outputs outputs";
const EXAMPLE_NAMES: [&str; 8] =
    ["test", "example", "exempl", "ejemplo", "beispiel", "sample", "case", "program"];
/// How far down in such a folder a file may be.
const EXAMPLE_DEPTH: usize = 3;
/// What runs an interpreter, and whose own files say nothing of it.
const RUNTIMES: &str = "python pypy java node deno bun ruby perl php lua luajit sh bash env dotnet \
    mono racket guile swipl runghc ocaml ocamlrun scala kotlin go cargo";
const SOURCE: &str = "py js mjs cjs jsx ts tsx rb pl lua php sh bats hs lhs ml mli mll mly sml rkt \
    scm clj java kt scala cs fs go rs c h cc hh cpp hpp cxx inl swift pas ex erl l ll y yy x flex lex \
    bison yacc g4 jj cup jflex bnf ebnf lark pest peg cf grammar lalrpop ohm pegjs";
const MANUAL: &str = "md markdown org rst adoc";
const NEITHER: &str = "yaml yml toml lock cfg ini xml html css svg tex log csv cmake make mk cabal \
    gradle properties bat iml out expected d tokens interp";

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    /// The user says that it is a sample.
    Named,
    Source,
    Manual,
    Binary,
    /// It may be a sample.
    Other,
}

pub struct File {
    pub path: PathBuf,
    pub text: String,
    pub kind: Kind,
}

/// The files that `command` names, other than a runtime.
fn own_files(command: &[String]) -> Vec<PathBuf> {
    let is_a_runtime = |path: &PathBuf| {
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        let name = name.trim_end_matches(|c: char| c.is_ascii_digit() || c == '.');
        RUNTIMES.split_whitespace().any(|runtime| runtime == name)
    };
    command.iter().map(PathBuf::from).filter(|it| it.is_file() && !is_a_runtime(it)).collect()
}

/// Reads the files of one command, each only once.
pub struct Finder {
    own: Vec<PathBuf>,
    seen: BTreeSet<PathBuf>,
    /// How many more files may be read from folders.
    allowance: usize,
}

impl Finder {
    pub fn new(command: &[String]) -> Finder {
        Finder { own: own_files(command), seen: BTreeSet::new(), allowance: MOST_FILES }
    }

    /// The command's own files, and those that the user has named in `like`.
    pub fn named(&mut self, like: &[PathBuf]) -> Result<Vec<File>, Diagnostic> {
        let mut found: Vec<_> = self.own.iter().filter_map(|path| read_own(path)).collect();
        let (folders, paths): (Vec<_>, Vec<_>) = like.iter().cloned().partition(|it| it.is_dir());
        for path in paths {
            let text = Source::read(&path)?.text().to_owned();
            let kind = kind(&path).filter(|kind| *kind != Kind::Other).unwrap_or(Kind::Named);
            found.push(File { path, text, kind });
        }
        self.seen.extend(found.iter().filter_map(|it| it.path.canonicalize().ok()));
        found.extend(self.read_under(&folders));
        Ok(found)
    }

    /// The files of the project that the command belongs to.
    pub fn beside(&mut self) -> Vec<File> {
        self.read_under(&homes(&self.own))
    }

    /// The files in the current folder, if the command is somewhere inside that.
    pub fn further(&mut self) -> Vec<File> {
        let here = Path::new(".").canonicalize().unwrap_or_default();
        let is_inside = |path: &PathBuf| path.canonicalize().is_ok_and(|it| it.starts_with(&here));
        if self.own.iter().any(is_inside) { self.read_under(&homes(&[])) } else { Vec::new() }
    }

    /// The nearest come first.
    fn read_under(&mut self, folders: &[PathBuf]) -> Vec<File> {
        let is_wanted = |entry: &DirEntry| {
            let name = entry.file_name().to_string_lossy();
            entry.depth() == 0
                || !(name.starts_with('.')
                    || name.starts_with("cmake-build")
                    || SKIPPED_FOLDERS.split_whitespace().any(|skipped| skipped == name)
                    // Generated documentation comes with scripts that would pass for source.
                    || (entry.file_type().is_dir() && entry.path().join("index.html").exists()))
        };
        let walk = |folder| WalkDir::new(folder).max_depth(MOST_DEPTH).sort_by_file_name();
        let entries = folders.iter().flat_map(|it| walk(it).into_iter().filter_entry(is_wanted));
        let mut entries: Vec<_> = entries.flatten().take(MOST_ENTRIES).collect();
        entries.sort_by_key(DirEntry::depth);
        let entries = in_turns(entries, FILES_IN_A_TURN, |entry| Some(entry.path()));
        let is_new = |path: &&Path| path.canonicalize().is_ok_and(|path| self.seen.insert(path));
        let paths = entries.iter().filter(|it| it.file_type().is_file()).map(DirEntry::path);
        let found = Vec::from_iter(paths.filter(is_new).filter_map(read_text).take(self.allowance));
        self.allowance -= found.len();
        found
    }
}

/// `items` in their order, except that the files of one folder and extension give way to the others
/// after each `turn` of them. Such files are alike, and may all be tests of errors.
pub fn in_turns<T>(items: Vec<T>, turn: usize, path: impl Fn(&T) -> Option<&Path>) -> Vec<T> {
    let mut counts = BTreeMap::<_, usize>::new();
    let mut round = |path: &Path| {
        let count = counts.entry(path.with_file_name(path.extension().unwrap_or_default()));
        *count.and_modify(|count| *count += 1).or_default() / turn
    };
    let mut rounds =
        Vec::from_iter(items.into_iter().map(|it| (path(&it).map_or(0, &mut round), it)));
    rounds.sort_by_key(|(round, _)| *round);
    rounds.into_iter().map(|(_, item)| item).collect()
}

/// The folders of the projects that `own` files belong to, or with none, the current one.
fn homes(own: &[PathBuf]) -> Vec<PathBuf> {
    let is_inner = |folder: &&Path| INNER_FOLDERS.iter().any(|name| folder.ends_with(name));
    let home =
        |file: &PathBuf| file.ancestors().skip(1).find(|it| !is_inner(it)).map(Path::to_owned);
    let mut homes: Vec<_> = own.iter().filter_map(home).collect();
    homes.extend(own.is_empty().then(PathBuf::new));
    let homes = homes.into_iter().map(|it| if it == Path::new("") { ".".into() } else { it });
    // These hold everything, and so say nothing of one interpreter.
    let is_shared = |folder: &PathBuf| {
        let Ok(folder) = folder.canonicalize() else { return true };
        [env::home_dir().unwrap_or_default(), env::temp_dir(), "/".into()].contains(&folder)
            || ["/usr", "/usr/local"].iter().any(|system| folder == Path::new(system))
    };
    homes.filter(|folder| !is_shared(folder)).collect()
}

fn kind(path: &Path) -> Option<Kind> {
    let name = path.file_name()?.to_string_lossy().to_lowercase();
    let (stem, extension) = name.rsplit_once('.').unwrap_or((&name, ""));
    let is_in = |list: &str| list.split_whitespace().any(|other| other == extension);
    match stem {
        "makefile" | "cmakelists" | "cmakecache" | "license" | "licence" | "copying"
        | "package" | "package-lock" => None,
        _ if stem == "readme" || is_in(MANUAL) => Some(Kind::Manual),
        _ if is_in(SOURCE) => Some(Kind::Source),
        _ if is_in(NEITHER) => None,
        _ => Some(Kind::Other),
    }
}

/// That of the language in which the interpreter itself is likely to be written.
pub fn commonest_source_extension(files: &[File]) -> Option<OsString> {
    let sources = files.iter().filter(|file| file.kind == Kind::Source);
    let extensions = by_frequency(sources.filter_map(|file| file.path.extension()));
    extensions.first().map(OsString::from)
}

/// Whether a folder above `path` is called as tests and examples are, or the file itself is and
/// does not have the extension of the interpreter's `own` source.
pub fn is_an_example(path: &Path, own: Option<&OsStr>) -> bool {
    let is_called_so = |path: &Path| {
        let name = path.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
        EXAMPLE_NAMES.iter().any(|start| name.starts_with(start))
    };
    path.ancestors().skip(1).take(EXAMPLE_DEPTH).any(is_called_so)
        || (is_called_so(path) && path.extension() != own)
}

fn read_text(path: &Path) -> Option<File> {
    let kind = kind(path)?;
    fs::metadata(path).ok().filter(|file| file.len() <= MOST_TEXT_BYTES as u64)?;
    let text = String::from_utf8_lossy(&files::beginning(path, MOST_TEXT_BYTES)).into_owned();
    let text = text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n");
    let kind = if text.starts_with("#!") { Kind::Source } else { kind };
    let path = path.strip_prefix(".").unwrap_or(path).to_owned();
    (!text.contains('\0')).then_some(File { path, text, kind })
}

/// A file that the command names is the interpreter itself, whatever it is called.
fn read_own(path: &Path) -> Option<File> {
    let bytes = files::beginning(path, MOST_BINARY_BYTES);
    let (text, kind) = match bytes.contains(&0) {
        false => (String::from_utf8_lossy(&bytes).into_owned(), Kind::Source),
        true => {
            let runs = bytes.split(u8::is_ascii_control).filter(|run| run.len() > 1);
            let runs: BTreeSet<_> = runs.filter_map(|run| str::from_utf8(run).ok()).collect();
            (crate::text::join(runs, "\n"), Kind::Binary)
        }
    };
    (!text.is_empty()).then(|| File { path: path.to_owned(), text, kind })
}
