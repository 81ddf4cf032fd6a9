//! What the file of a program may have to be called. That goes by the files that the interpreter is
//! seen to look for, and otherwise by its complaints and its source.

use std::os::unix::fs::PermissionsExt;
use std::path::Path;

use crate::adapter::is_a_file_name;
use crate::probe::prober::Sought;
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
const CODE: &str = "py pyc js mjs cjs ts rb pl pm lua php sh hs ml rkt jar java class so dll";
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
    let is_code =
        path.extension().map_or(is_executable, |it| CODE.split(' ').any(|code| it == code));
    is_a_file_name(name) && !is_an_extension(name) && !is_code && !path.is_dir()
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

/// The files that it looks for and that may hold a program, the likeliest first. Where they cannot be
/// `seen`, its complaint about a missing one may name that.
pub fn wanted(way: &Draft, seen: Option<&Sought>, responses: &[&Response]) -> Vec<String> {
    let paths = seen.map_or_else(|| names_missed(responses), |it| it.others.clone());
    // A complaint about an argument such as `none` goes away too once there is such a file, but that
    // is not the program's. Runtimes look for their settings in hidden files.
    let is_an_option = |word: &str| !word.contains('.') && way.command.iter().any(|it| it == word);
    let is_hidden = |path: &str| path.split('/').any(|it| it.starts_with('.') && it != "..");
    let may_be_its_own =
        |it: &&String| may_hold_a_program(it) && !is_an_option(it) && !is_hidden(it);
    first_few(paths.iter().filter(may_be_its_own))
}

/// The words of a complaint about a missing file that may be its name.
fn names_missed(responses: &[&Response]) -> Vec<String> {
    let complaint = responses.iter().find_map(|response| missed(response)).unwrap_or_default();
    let complaint = complaint.replace("{any}/", "");
    // Of a path that leads elsewhere, only the last part may be the name that it wants.
    let names = words(&complaint).map(|path| match is_a_file_name(path) {
        true => path,
        false => path.rsplit('/').next().unwrap_or(path),
    });
    let is_prose = |word: &str| NOT_FOUND.iter().any(|it| it.contains(&word.to_lowercase()));
    let mut names = Vec::from_iter(names.filter(|it| !is_prose(it)).map(str::to_owned));
    names.reverse();
    names.sort_by_key(|name| !has_an_extension(name));
    names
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
