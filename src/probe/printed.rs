//! Learning patterns from what the interpreter printed.

use super::lab::{Lab, Outcome};
use super::{Draft, Error};
use crate::adapter::Pattern;
use crate::dialect::Key;
use crate::text::abbreviate;

/// Outputs 4321 and 8765, and ends with 2468 and 1357.
const SPEAKING: &str =
    "zq := 4000 + 321; output zq; zq := 8000 + 765; output zq; zq := 2000 + 468; zw := 1000 + 357";
const SILENT: &str = "zq := 2000 + 468; zw := 1000 + 357";

pub fn learn(lab: &Lab, draft: &mut Draft) -> Result<(), Error> {
    let stdout =
        lab.watch(draft, if draft.has(Key::Output) { SPEAKING } else { SILENT }, &[])?.stdout;
    let lines: Vec<_> = stdout.lines().map(str::trim).filter(|line| !line.is_empty()).collect();
    let last_with = |value: &str| lines.iter().rposition(|line| line.contains(value));

    let output_line = last_with("8765");
    draft.output = output_line.map(|index| match lines[index].contains("4321") {
        true => "{value}".to_owned(),
        false => generalize(&lines[index].replace("8765", "{value}")),
    });
    if let Some(index) = last_with("1357") {
        let before = lines[index].split("1357").next().unwrap_or_default();
        let name = before.to_ascii_lowercase().rfind("zw");
        draft.state_entry = name.map(|at| format!("{{name}}{}{{value}}", &before[at + 2..]));
        let first = index.min(last_with("2468").unwrap_or(index));
        let marker = first
            .checked_sub(1)
            .filter(|&marker| output_line.is_some_and(|output| output < marker));
        draft.state_after =
            marker.filter(|_| draft.state_entry.is_some()).map(|marker| generalize(lines[marker]));
    }
    absorb(draft, &stdout);
    if draft.output.as_deref() == Some("{value}") && draft.ignore.is_empty() && lines.len() > 1 {
        draft.output = None;
    }

    let is_readable = draft.has(Key::Output) || draft.state_entry.is_some();
    if is_readable
        && lab.judge(draft, "a := 10 + 5; output a; b := a + a; output b; c := 7", &[])?
            == Outcome::Works
    {
        return Ok(());
    }
    Err(Error::Stuck(format!(
        "the interpreter runs programs, but what it prints could not be read. For the results 4321, 8765 (outputs), 2468 \
         and 1357 (variables) it printed {:?}. Fill in `output`, `state-entry` and `ignore`",
        abbreviate(&stdout, 300)
    )))
}

/// `text` with holes for the probe's names, and for any numbers left in it.
fn generalize(text: &str) -> String {
    let named = ["zq", "zw", "ZQ", "ZW"]
        .iter()
        .fold(text.to_owned(), |text, name| text.replace(name, "{name}"));
    let number = Pattern::new("{number}", &[]).ok();
    let (mut pattern, mut rest) = (String::new(), named.as_str());
    while let Some(found) = number.as_ref().and_then(|number| number.find(rest)) {
        pattern.extend([&rest[..found.start], "{number}"]);
        rest = &rest[found.end..];
    }
    pattern + rest
}

/// Adds to the ignored patterns whatever in `stdout` the draft does not explain yet.
pub fn absorb(draft: &mut Draft, stdout: &str) {
    for line in stdout.lines() {
        let value =
            draft.output.clone().or_else(|| draft.has(Key::Output).then(|| "{value}".to_owned()));
        // A bare number in the middle of a sentence is no output.
        let is_sentence =
            line.split_whitespace().filter(|word| word.contains(char::is_alphabetic)).count() > 1;
        let value = value.filter(|pattern| {
            pattern != "{value}" || !is_sentence || line.trim_end().ends_with("4321")
        });
        let known = [draft.state_after.clone(), draft.state_entry.clone(), value]
            .into_iter()
            .flatten()
            .chain(draft.ignore.clone());
        let mut pieces = vec![line];
        for pattern in known.filter_map(|text| Pattern::new(&text, &[]).ok()) {
            pieces = pieces.into_iter().flat_map(|piece| between(&pattern, piece)).collect();
        }
        let shares_its_line = pieces != [line];
        for piece in pieces.into_iter().map(str::trim).filter(|piece| !piece.is_empty()) {
            // Punctuation round a state varies with its size, so each mark is a pattern of its own.
            let is_mark = |c: char| "{}[](),;'\"".contains(c) && shares_its_line;
            let words = piece.trim_matches(|c: char| is_mark(c) || c.is_whitespace());
            let marks =
                piece.chars().filter(|&c| is_mark(c) && !words.contains(c)).map(String::from);
            for pattern in marks.chain((!words.is_empty()).then(|| generalize(words))) {
                if !draft.ignore.contains(&pattern) && pattern != "{number}" {
                    draft.ignore.push(pattern);
                }
            }
        }
    }
}

/// The parts of `text` that `pattern` does not match.
fn between<'a>(pattern: &Pattern, mut text: &'a str) -> Vec<&'a str> {
    let mut parts = Vec::new();
    while let Some(found) = pattern.find(text) {
        parts.push(&text[..found.start]);
        text = &text[found.end..];
    }
    parts.push(text);
    parts
}
