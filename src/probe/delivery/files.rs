//! What the file of a program may have to be called, going by the interpreter's complaints and its
//! source.

use std::os::unix::fs::PermissionsExt;
use std::path::Path;

use crate::adapter::is_a_file_name;
use crate::probe::response::Response;
use crate::probe::{Draft, Evidence};

/// How interpreters and their runtimes say that a file is missing.
const NOT_FOUND: [&str; 15] = [
    "no such file",
    "nosuchfile",
    "not found",
    "notfound",
    "t be found",
    "name too long",
    "not exist",
    "t open",
    "to open",
    "error opening",
    "t find",
    "no module",
    "not load",
    "t locate",
    "to access",
];
/// The extensions of what a wrapper may hand to the interpreter's own language.
const CODE: [&str; 14] =
    ["py", "js", "mjs", "ts", "rb", "pl", "lua", "php", "sh", "hs", "ml", "rkt", "jar", "java"];
/// How many names or extensions are taken from one kind of evidence.
const MOST: usize = 3;
const LONGEST_EXTENSION: usize = 8;

/// The first line of `response` that says that some file is missing.
pub fn missed(response: &Response) -> Option<&str> {
    let says_so = |line: &&str| NOT_FOUND.iter().any(|it| line.to_lowercase().contains(it));
    response.stdout.lines().chain(response.stderr.lines()).find(says_so)
}

/// The words of `text` that may name a file, or be an extension.
fn words(text: &str) -> impl Iterator<Item = &str> {
    let words = text.split(|c: char| !c.is_alphanumeric() && !"._-/".contains(c));
    words
        .map(|word| word.trim_end_matches('.').trim_start_matches("./"))
        .filter(|it| !it.is_empty())
}

fn is_an_extension(word: &str) -> bool {
    word.strip_prefix('.').is_some_and(|letters| {
        letters.starts_with(char::is_alphabetic)
            && letters.len() <= LONGEST_EXTENSION
            && letters.chars().all(char::is_alphanumeric)
    })
}

fn has_an_extension(name: &str) -> bool {
    name.rfind('.').is_some_and(|dot| dot > 0 && is_an_extension(&name[dot..]))
}

/// Whether a program could be put in `name`. In place of the interpreter's own code, it would be
/// run by something else.
fn may_hold_a_program(name: &str) -> bool {
    let path = Path::new(name);
    let is_executable = path.metadata().is_ok_and(|file| file.permissions().mode() & 0o111 != 0);
    let is_code = path.extension().map_or(is_executable, |it| CODE.iter().any(|code| it == *code));
    is_a_file_name(name) && !is_an_extension(name) && !is_code
}

fn first_few(names: impl Iterator<Item = impl ToString>) -> Vec<String> {
    let mut few = Vec::new();
    for name in names.map(|name| name.to_string()) {
        if few.len() < MOST && !few.contains(&name) {
            few.push(name);
        }
    }
    few
}

/// In whatever words it asks for an extension, it names that.
pub fn extensions_asked_for(responses: &[&Response]) -> Vec<String> {
    let said = String::from_iter(responses.iter().map(|response| response.text() + "\n"));
    first_few(words(&said).filter(|word| is_an_extension(word)))
}

/// That of its first sample, and one that its source names. A translation comes before the samples,
/// and may have kept the extension that we gave it.
pub fn own_extensions(evidence: &Evidence) -> Vec<String> {
    let extension = |(path, _): (&Path, _)| Some(format!(".{}", path.extension()?.to_str()?));
    let named = evidence.source_strings().filter(|it| is_an_extension(it)).map(str::to_owned);
    let sampled = evidence.programs().filter_map(extension);
    first_few(sampled.take(1 + usize::from(evidence.has_a_translation())).chain(named.take(1)))
}

/// The folders that its source names, in which it may look for any program: those of its samples,
/// and those that are ready to have a name put after them.
pub fn own_folders(evidence: &Evidence) -> Vec<String> {
    let sampled =
        Vec::from_iter(evidence.programs().filter_map(|(path, _)| path.parent()?.to_str()));
    let folders = evidence.source_strings().filter_map(|string| {
        let folder = string.trim_start_matches("./").trim_matches('/');
        let is_a_prefix =
            string.ends_with('/') && !string.starts_with('/') && words(folder).eq([folder]);
        (is_a_prefix || sampled.contains(&folder)).then_some(folder)
    });
    first_few(folders.filter(|folder| is_a_file_name(folder)))
}

/// The path that it would make of `name`, going by the folder that it has put before the path that
/// it was given, and the extension after that.
pub fn path_made_of(name: &str, responses: &[&Response]) -> Option<String> {
    let said = responses.first()?.text().replace("{any}/", "");
    let (folder, extension) = words(&said).find_map(|word| word.split_once("program.while"))?;
    let folder = if is_a_file_name(folder.trim_end_matches('/')) { folder } else { "" };
    let extension = if is_an_extension(extension) { extension } else { "" };
    Some(format!("{folder}{name}{extension}")).filter(|path| path != name)
}

/// The words of a complaint about a missing file that may be its name.
pub fn names_missed(way: &Draft, responses: &[&Response]) -> Vec<String> {
    let complaint = responses.iter().find_map(|response| missed(response)).unwrap_or_default();
    // Of a path that leads elsewhere, only the last part may be the name that it wants.
    let names = words(complaint).map(|path| match is_a_file_name(path) {
        true => path,
        false => path.rsplit('/').next().unwrap_or(path),
    });
    // A complaint about an argument such as `none` goes away too once there is such a file, but that
    // is not the program's.
    let is_an_option = |word: &str| !word.contains('.') && way.command.iter().any(|it| it == word);
    let is_prose = |word: &str| NOT_FOUND.iter().any(|it| it.contains(&word.to_lowercase()));
    let mut names = Vec::from_iter(names.filter(|it| {
        may_hold_a_program(it)
            && !is_an_option(it)
            && !is_prose(it)
            && !it.starts_with("program.while")
    }));
    names.reverse();
    names.sort_by_key(|name| !has_an_extension(name));
    first_few(names.into_iter())
}

/// The paths in its source whose file it names in `responses`. In whatever language it says that one
/// is missing, it may leave out the folder.
pub fn paths_mentioned(responses: &[&Response], evidence: &Evidence) -> Vec<String> {
    let said = String::from_iter(responses.iter().map(|response| response.text() + "\n"));
    let is_mentioned = |path: &&str| {
        let name = path.rsplit_once('/').map_or("", |(_, name)| name);
        has_an_extension(name) && words(&said).any(|word| word == name)
    };
    let paths = evidence.source_strings().map(|it| it.trim_start_matches("./"));
    // A path that was written for Windows is the name of one file here.
    let for_windows =
        paths.clone().filter(|it| it.contains("\\\\")).map(|it| it.replace("\\\\", "\\"));
    let all = paths
        .filter(is_mentioned)
        .map(str::to_owned)
        .chain(for_windows.filter(|it| said.contains(it)));
    first_few(all.filter(|path| may_hold_a_program(path)))
}

/// The samples that its source names, and then the other files that it does. One of those may be
/// the only file that it ever reads.
pub fn names_in_source(evidence: &Evidence) -> Vec<String> {
    let paths = Vec::from_iter(evidence.programs().filter_map(|(path, _)| path.to_str()));
    let last_part = |path: &'_ str| path.rsplit('/').next().unwrap_or(path).to_owned();
    let by_path = paths.iter().copied().filter(|path| evidence.vocabulary.mentions(path));
    let by_name = paths.iter().copied().filter(|it| evidence.vocabulary.mentions(&last_part(it)));
    let is_a_path = |text: &&str| {
        words(text).eq([*text]) && (has_an_extension(text) || text.starts_with("../"))
    };
    let strings = evidence.source_strings().map(|it| it.trim_start_matches("./")).filter(is_a_path);
    let (of_samples, others): (Vec<_>, Vec<_>) =
        strings.partition(|it| paths.iter().any(|path| last_part(path) == last_part(it)));
    let (usual, others): (Vec<_>, Vec<_>) =
        others.into_iter().partition(|it| it.ends_with(".txt") || it.contains("input"));
    let existing = others.into_iter().filter(|it| Path::new(it).is_file());
    let all = of_samples.into_iter().chain(by_path).chain(by_name).chain(usual).chain(existing);
    first_few(all.filter(|name| may_hold_a_program(name)))
}
