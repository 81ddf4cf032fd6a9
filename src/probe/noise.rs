//! Patterns for what an interpreter prints beside its results, such as prompts, banners and times.

use super::Draft;
use super::printed::results;
use super::spellings::map_words;
use crate::adapter::Pattern;

const TIME_UNITS: [&str; 6] = ["ns", "µs", "μs", "us", "ms", "s"];

/// Makes one pattern of several that start with the same two words, as the lines of a log do.
pub fn widen(patterns: &mut Vec<String>) {
    let head = |pattern: &str| {
        let mut ends = pattern.match_indices([' ', '.', ':']).map(|(at, _)| at + 1);
        ends.nth(1).map(|end| pattern[..end].to_owned())
    };
    for head in patterns.iter().filter_map(|pattern| head(pattern)).collect::<Vec<_>>() {
        if patterns.iter().filter(|pattern| pattern.starts_with(&head)).count() >= 3 {
            patterns.retain(|pattern| !pattern.starts_with(&head));
            patterns.push(head + "{any}");
        }
    }
}

/// `text` with holes for the probe's names, and for any numbers left in it.
pub fn generalize(text: &str, names: &[String]) -> String {
    let is_a_name = |word: &str| names.iter().any(|name| name.eq_ignore_ascii_case(word));
    let named = map_words(text, |word| if is_a_name(word) { "{name}" } else { word }.to_owned());
    let number = Pattern::new("{number}", &[]).ok();
    let (mut pattern, mut rest) = (String::new(), named.as_str());
    while let Some(found) = number.as_ref().and_then(|number| number.find(rest)) {
        pattern.extend([&rest[..found.start], "{number}"]);
        rest = &rest[found.end..];
        // The unit of a time changes with its length.
        let (gap, word) = rest.split_at(rest.len() - rest.trim_start().len());
        let (unit, after) =
            word.split_at(word.find(|c: char| !c.is_alphabetic()).unwrap_or(word.len()));
        if TIME_UNITS.contains(&unit) {
            pattern.extend([gap, "{any}s"]);
            rest = after;
        }
    }
    pattern + rest
}

/// Adds to the ignored patterns whatever in `stdout` the draft does not explain yet.
pub fn absorb(draft: &mut Draft, stdout: &str, names: &[String]) {
    for line in stdout.lines() {
        let value =
            draft.output.clone().or_else(|| draft.can_output().then(|| "{value}".to_owned()));
        // A bare number in the middle of a sentence is no output.
        let is_sentence =
            line.split_whitespace().filter(|word| word.contains(char::is_alphabetic)).count() > 1;
        let value = value.filter(|pattern| {
            pattern != "{value}"
                || !is_sentence
                || results(draft).iter().any(|it| line.trim_end().ends_with(it))
        });
        let known =
            [draft.step.clone(), draft.state_after.clone(), draft.state_entry.clone(), value]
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
            let ends = piece.replacen(words, "", 1);
            let marks = ends.chars().filter(|&c| is_mark(c)).map(String::from);
            for pattern in marks.chain((!words.is_empty()).then(|| once(&generalize(words, names))))
            {
                // A number on its own would be an output, if there could be any.
                let hides_outputs = pattern == "{number}" && draft.can_output();
                if !draft.ignore.contains(&pattern) && !hides_outputs {
                    draft.ignore.push(pattern);
                }
            }
        }
    }
}

/// What `pattern` repeats, if it is all repeats. A prompt comes once for each line of a program.
fn once(pattern: &str) -> String {
    let words = Vec::from_iter(pattern.split(' '));
    let repeats = |length: &usize| words.chunks(*length).all(|it| *it == words[..*length]);
    words[..(1..words.len()).find(repeats).unwrap_or(words.len())].join(" ")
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_pattern_of_a_time_fits_it_in_any_unit() {
        for seen in ["Done (10.2µs) in 3 steps", "Done (10 ms) in 3 steps"] {
            let pattern = Pattern::new(&generalize(seen, &[]), &[]).unwrap();
            let fits = |text: &str| between(&pattern, text).concat().is_empty();
            let gap = if seen.contains(" ms") { " " } else { "" };
            assert!(
                ["ns", "ms", "s"].iter().all(|it| fits(&format!("Done (1.5{gap}{it}) in 9 steps")))
            );
            assert!(!fits("Done (1.5 ms) in 9 errors"));
        }
    }
}
