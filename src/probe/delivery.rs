//! Interpreters that mind what their program's file is called.

use super::foothold::SILENT;
use super::lab::{Lab, Response};
use super::{Draft, Error};

const NOT_FOUND: [&str; 7] =
    ["no such file", "not found", "notfound", "not exist", "not open", "t open", "to open"];
const MOST_NAMES: usize = 16;

/// The first line that has one of `phrases`.
fn line_with(response: &Response, phrases: &[&str]) -> Option<String> {
    let mentions = |line: &&str| phrases.iter().any(|phrase| line.to_lowercase().contains(phrase));
    response.stdout.lines().chain(response.stderr.lines()).find(mentions).map(str::to_owned)
}

/// Takes the name from the interpreter's own complaint: it is the word that makes that go away.
pub fn name_the_file(lab: &Lab, draft: &mut Draft) -> Result<(), Error> {
    let mut responses = vec![lab.watch(draft, SILENT, &[])?];
    // It may not get as far as its file while it is given an argument.
    responses.extend(draft.on_stdin().map(|draft| lab.watch(&draft, SILENT, &[])).transpose()?);
    let is_in_a_name = |c: char| c.is_alphanumeric() || "._-".contains(c);
    for phrases in [&NOT_FOUND[..], &["extension", "end with", "end in"]] {
        let Some(line) = responses.iter().find_map(|response| line_with(response, phrases)) else {
            continue;
        };
        let words = line.split(|c| !is_in_a_name(c)).map(|word| word.trim_end_matches('.'));
        let named = |word: &str| match word.starts_with('.') {
            true => draft.with_extension(word),
            false => Draft { file_name: Some(word.to_owned()), in_scratch: true, ..draft.clone() },
        };
        let candidates: Vec<_> =
            words.filter(|word| !word.is_empty()).take(MOST_NAMES).map(named).collect();
        let found = lab.first(&candidates, |candidate| {
            let is_content = line_with(&lab.watch(candidate, SILENT, &[])?, phrases).is_none();
            Ok(is_content.then(|| candidate.clone()))
        })?;
        if let Some(found) = found {
            *draft = found;
            break;
        }
    }
    Ok(())
}
