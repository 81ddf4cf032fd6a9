//! Interpreters that mind what their program's file is called, or which folder they run in.

use std::os::unix::fs::PermissionsExt;
use std::path::Path;

use super::first_program::SILENT;
use super::folder_copy::FolderCopy;
use super::prober::{Prober, Response};
use super::{Draft, Error};
use crate::adapter::stays_inside;

const NOT_FOUND: [&str; 7] =
    ["no such file", "not found", "notfound", "not exist", "not open", "t open", "to open"];
const NOT_LOADED: [&str; 6] =
    ["not find", "t find", "no module", "not load", "t locate", "to access"];
/// The extensions of what a wrapper may hand to the interpreter's own language.
const CODE: [&str; 14] =
    ["py", "js", "mjs", "ts", "rb", "pl", "lua", "php", "sh", "hs", "ml", "rkt", "jar", "java"];
const MOST_NAMES: usize = 16;

/// The first line that has one of `phrases`.
fn line_with(response: &Response, phrases: &[&str]) -> Option<String> {
    let mentions = |line: &&str| phrases.iter().any(|phrase| line.to_lowercase().contains(phrase));
    response.stdout.lines().chain(response.stderr.lines()).find(mentions).map(str::to_owned)
}

/// Whether `name` is part of the interpreter. A program put in its place would not be run by it.
fn is_code(name: &str) -> bool {
    let path = Path::new(name);
    let is_executable = path.metadata().is_ok_and(|file| file.permissions().mode() & 0o111 != 0);
    match path.extension() {
        Some(extension) => CODE.iter().any(|code| extension == *code),
        None => is_executable,
    }
}

/// Takes the name from the interpreter's own complaint: it is the word that makes that go away.
pub fn name_the_file(prober: &Prober, draft: &mut Draft) -> Result<(), Error> {
    let mut responses = vec![prober.watch(draft, SILENT, &[])?];
    // It may not get as far as its file while it is given an argument.
    responses.extend(draft.on_stdin().map(|draft| prober.watch(&draft, SILENT, &[])).transpose()?);
    let is_in_a_name = |c: char| c.is_alphanumeric() || "._-/".contains(c);
    for phrases in [&NOT_FOUND[..], &["extension", "end with", "end in"]] {
        let Some(line) = responses.iter().find_map(|response| line_with(response, phrases)) else {
            continue;
        };
        let words = line.split(|c| !is_in_a_name(c)).map(|word| word.trim_end_matches('.'));
        // Of a path that leads elsewhere, only the last part may be the name that it wants.
        let words = words.map(|word| match word.trim_start_matches("./") {
            path if stays_inside(path) => path,
            path => path.rsplit('/').next().unwrap_or(path),
        });
        let named = |word: &str| match word.starts_with('.') {
            true => draft.with_extension(word),
            false => Draft { file_name: Some(word.to_owned()), in_scratch: true, ..draft.clone() },
        };
        // A complaint about an argument such as `none` goes away too once there is such a file, but that is not the program's.
        let is_an_option =
            |word: &str| !word.contains('.') && draft.command.iter().any(|it| it == word);
        let words = words.filter(|word| !word.is_empty() && !is_code(word) && !is_an_option(word));
        let candidates: Vec<_> = words.take(MOST_NAMES).map(named).collect();
        let found = prober.first(&candidates, |candidate| {
            let is_content = line_with(&prober.watch(candidate, SILENT, &[])?, phrases).is_none();
            Ok(is_content.then(|| candidate.clone()))
        })?;
        if let Some(found) = found {
            *draft = found;
            break;
        }
    }
    Ok(())
}

/// Moves to a copy of the current folder if the command misses something that is there, as
/// `java Main` or a script with a relative path in it does.
pub fn find_its_folder(prober: &Prober, draft: &mut Draft) -> Result<(), Error> {
    let complaint = |draft: &Draft| {
        let response = prober.watch(draft, SILENT, &[])?;
        Ok::<_, Error>(line_with(&response, &[&NOT_FOUND[..], &NOT_LOADED].concat()))
    };
    if draft.in_scratch || complaint(draft)?.is_none() {
        return Ok(());
    }
    let uncopied = |error| Error::Stuck(format!("this folder could not be copied: {error}"));
    if let Some(folder_copy) = FolderCopy::of(Path::new(".")).map_err(uncopied)? {
        let at_home = draft.in_copy(folder_copy);
        if complaint(&at_home)?.is_none() {
            *draft = at_home;
        }
    }
    Ok(())
}
