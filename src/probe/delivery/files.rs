//! The files that an interpreter needs before it gets to its program, or reads its program from.

use std::io::ErrorKind;
use std::os::unix::fs::PermissionsExt;
use std::path::Path;

use super::{is_reached, is_reached_on_stdin};
use crate::adapter::stays_inside;
use crate::probe::prober::{NONSENSE, Prober};
use crate::probe::response::Response;
use crate::probe::{Draft, Error};
use crate::process::Scratch;
use crate::text::join;

const NOT_FOUND: [&str; 7] =
    ["no such file", "not found", "notfound", "not exist", "not open", "t open", "to open"];
const NOT_LOADED: [&str; 6] =
    ["not find", "t find", "no module", "not load", "t locate", "to access"];
/// The extensions of what a wrapper may hand to the interpreter's own language.
const CODE: [&str; 14] =
    ["py", "js", "mjs", "ts", "rb", "pl", "lua", "php", "sh", "hs", "ml", "rkt", "jar", "java"];
const MOST_NAMES: usize = 16;
const MOST_EXTENSIONS: usize = 3;

/// For a command that never gets to its program. It may need something in the current folder, as
/// `java Main` does, or read its program from a file with a name of its own, or both.
pub fn find_what_it_misses(prober: &Prober, draft: &mut Draft) -> Result<(), Error> {
    let at_home = in_a_copy_of_its_folder(draft)?;
    if let Some(at_home) = &at_home
        && (is_reached(prober, at_home)? || is_reached_on_stdin(prober, at_home)?)
    {
        *draft = at_home.clone();
        return Ok(());
    }
    name_the_file(prober, draft)?;
    let misses_something = |draft: &Draft| {
        let response = prober.watch_text(draft, NONSENSE)?;
        Ok::<_, Error>(line_with(&response, &[&NOT_FOUND[..], &NOT_LOADED].concat()).is_some())
    };
    let Some(at_home) = at_home else { return Ok(()) };
    if draft.file_name.is_some() || !misses_something(draft)? {
        return Ok(());
    } else if !misses_something(&at_home)? {
        *draft = at_home;
        return Ok(());
    }
    // What it still misses may be the one file from which it reads its program.
    let mut named = Draft { in_copy: true, ..at_home };
    name_the_file(prober, &mut named)?;
    if named.file_name.is_some() {
        *draft = named;
    }
    Ok(())
}

pub fn misses_a_file(response: &Response) -> bool {
    line_with(response, &NOT_FOUND).is_some()
}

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

/// Takes the name or the extension of the program's file from the interpreter's own complaint.
fn name_the_file(prober: &Prober, draft: &mut Draft) -> Result<(), Error> {
    let mut responses = vec![prober.watch_text(draft, NONSENSE)?];
    // It may not get as far as its file while it is given an argument.
    if let Some(on_stdin) = draft.on_stdin() {
        responses.push(prober.watch_text(&on_stdin, NONSENSE)?);
    }
    let missing = responses.iter().find_map(|response| line_with(response, &NOT_FOUND));
    let mut found = with_missing_file(prober, draft, &missing.unwrap_or_default())?;
    if found.is_none() {
        // In whatever words it asks for an extension, it reads its program once that has it.
        let said = join(responses.iter().map(Response::text), "\n");
        let extensions =
            file_names(&said).filter(|word| word.starts_with('.')).take(MOST_EXTENSIONS);
        let candidates = extensions.map(|extension| draft.with_extension(extension));
        found = prober.first(candidates, |it| Ok(is_reached(prober, it)?.then(|| it.clone())))?;
    }
    *draft = found.unwrap_or(draft.clone());
    Ok(())
}

/// The words of `text` that may name a file, or be an extension.
fn file_names(text: &str) -> impl Iterator<Item = &str> {
    let words = text.split(|c: char| !c.is_alphanumeric() && !"._-/".contains(c));
    // Of a path that leads elsewhere, only the last part may be the name that it wants.
    let names = words.map(|word| match word.trim_end_matches('.').trim_start_matches("./") {
        path if stays_inside(path) => path,
        path => path.rsplit('/').next().unwrap_or(path),
    });
    names.filter(|name| !name.is_empty() && !is_code(name))
}

/// `draft` with its program in the file that `complaint` misses: the word that makes that go away.
fn with_missing_file(
    prober: &Prober,
    draft: &Draft,
    complaint: &str,
) -> Result<Option<Draft>, Error> {
    let named =
        |word: &str| Draft { file_name: Some(word.to_owned()), in_scratch: true, ..draft.clone() };
    // A complaint about an argument such as `none` goes away too once there is such a file, but that
    // is not the program's.
    let is_an_option =
        |word: &str| !word.contains('.') && draft.command.iter().any(|it| it == word);
    let words = file_names(complaint).filter(|word| !word.starts_with('.') && !is_an_option(word));
    prober.first(words.take(MOST_NAMES).map(named), |candidate| {
        let complains =
            |draft: &Draft| Ok::<_, Error>(misses_a_file(&prober.watch_text(draft, NONSENSE)?));
        // The complaint may go away for another reason, unless it comes back under another name.
        Ok((!complains(candidate)? && complains(&named("other.file"))?).then(|| candidate.clone()))
    })
}

/// `draft`, run in a copy of the current folder, unless that is too large to copy.
fn in_a_copy_of_its_folder(draft: &Draft) -> Result<Option<Draft>, Error> {
    match Scratch::new(None).and_then(|it| it.fill_from(Path::new("."), None).map(|()| it)) {
        Ok(copy) => Ok(Some(draft.in_folder(copy))),
        Err(error) if error.kind() == ErrorKind::FileTooLarge => Ok(None),
        Err(error) => Err(Error::Stuck(format!("this folder could not be copied: {error}"))),
    }
}
