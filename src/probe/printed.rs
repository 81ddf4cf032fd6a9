//! Learning patterns from what the interpreter printed.

use super::prober::Prober;
use super::{Draft, Error};
use crate::adapter::Pattern;
use crate::dialect::Key;
use crate::text::{abbreviate, join};

/// Outputs 4321 and 8765, and ends with 2468 and 1357.
const SPEAKING: &str =
    "zq := 4000 + 321; output zq; zq := 8000 + 765; output zq; zq := 2000 + 468; zw := 1000 + 357";
const SILENT: &str = "zq := 2000 + 468; zw := 1000 + 357";
const RESULTS: [&str; 4] = ["4321", "8765", "2468", "1357"];
/// What follows each output of an interpreter that prints nothing between two. No digit is in it
/// twice, so the end of a value can never be taken for its beginning.
const DIVIDER: &str = "918273645";

pub fn learn(prober: &Prober, draft: &mut Draft) -> Result<(), Error> {
    let sample = |draft: &Draft| {
        let source = if draft.has(Key::Output) { SPEAKING } else { SILENT };
        Ok::<_, Error>(prober.watch(draft, source, &[])?.stdout)
    };
    let mut stdout = sample(draft)?;
    let needs_divider = stdout.contains("43218765");
    if needs_divider {
        let (output, separator) =
            (draft.dialect.get(Key::Output), draft.dialect.get(Key::Separator));
        let gap = if draft.has(Key::OneLine) { ' ' } else { '\n' };
        let divided = format!("{output}{separator}{gap}{}", output.replace("{value}", DIVIDER));
        *draft = draft.with(&[(Key::Output, &divided)]);
        stdout = sample(draft)?;
    }
    find_results(draft, &stdout);
    if needs_divider {
        draft.output = Some(format!("{{value}}{DIVIDER}"));
    }

    // The fewer lines a reading passes over unseen, the better.
    let mut exact = draft.clone();
    absorb(&mut exact, &stdout);
    widen(&mut exact.ignore);
    if exact.output.as_deref() == Some("{value}")
        && exact.ignore.is_empty()
        && stdout.trim().contains('\n')
    {
        exact.output = None;
    }
    let mut round_results = draft.clone();
    round_results.ignore.extend(varying_prefix(draft, &stdout));
    let has_a_result = |line: &&str| RESULTS.iter().any(|result| line.contains(result));
    absorb(&mut round_results, &join(stdout.lines().filter(has_a_result), "\n"));
    let lax = Draft { ignore_other_lines: true, ..round_results.clone() };

    let check = "a := 10 + 5; output a; b := a + a; output b; c := 7; d := c";
    let is_readable = draft.has(Key::Output) || draft.state_entry.is_some();
    if is_readable && prober.adopt(draft, &[exact.clone(), round_results, lax], check)? {
        return Ok(());
    }
    *draft = exact;
    Err(Error::Stuck(format!(
        "the interpreter runs programs, but what it prints could not be read. For the results 4321, 8765 (outputs), 2468 \
         and 1357 (variables) it printed {:?}. Fill in `output`, `state-entry` and `ignore`",
        abbreviate(&stdout, 300)
    )))
}

/// The patterns of an output, of a variable in the final state, and of what comes between them.
fn find_results(draft: &mut Draft, stdout: &str) {
    let lines: Vec<_> = stdout.lines().map(str::trim).filter(|line| !line.is_empty()).collect();
    // An interpreter that prints each step has the final value last.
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
}

/// For an interpreter that prints each configuration, the pattern of what precedes the state.
fn varying_prefix(draft: &Draft, stdout: &str) -> Option<String> {
    let entry = Pattern::new(draft.state_entry.as_deref()?, &[]).ok()?;
    let prefixes: Vec<Vec<_>> = stdout
        .lines()
        .filter_map(|line| Some(line[..entry.find(line)?.start].chars().collect()))
        .collect();
    let first = prefixes.first()?;
    let is_mark = |c: &&char| !c.is_alphanumeric();
    let start: String = first.iter().take_while(is_mark).collect();
    let shared = |length: &usize| {
        prefixes.iter().all(|other| other.ends_with(&first[first.len() - length..]))
    };
    let end: String =
        first[first.len() - (0..=first.len()).take_while(shared).last()?..].iter().collect();
    (prefixes.iter().any(|other| other != first) && !end.trim().is_empty())
        .then(|| format!("{start}{{any}}{end}"))
}

/// Makes one pattern of several that start with the same two words, as the lines of a log do.
fn widen(patterns: &mut Vec<String>) {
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
