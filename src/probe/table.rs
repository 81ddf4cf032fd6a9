//! The table with which the probe ends: what the language has, and what it lacks.

use super::spellings::USUAL_SPELLINGS;
use super::{Draft, Evidence};
use crate::dialect::Key;
use crate::text::join;

const STATEMENTS: [Key; 5] = [Key::Skip, Key::Input, Key::Output, Key::If, Key::While];

/// Each row that has anything in it, with its heading.
pub fn table(draft: &Draft, evidence: &Evidence) -> Vec<(&'static str, String)> {
    let operators = Key::OPERATORS.iter().rev().map(|(key, _)| *key);
    let keys = STATEMENTS.into_iter().chain(operators).chain([Key::Not, Key::Negate, Key::True]);
    let (has, mut lacks): (Vec<_>, Vec<_>) = keys.partition(|&key| draft.has(key));
    // Nearly every language has these, so it is only news if they fail.
    lacks.extend((!draft.has(Key::Parentheses)).then_some(Key::Parentheses));
    let rarer = [
        Key::IfThen,
        Key::Until,
        Key::DoWhile,
        Key::RepeatUntil,
        Key::Successor,
        Key::Predecessor,
        Key::Result,
    ];
    let has = has.into_iter().chain(rarer.into_iter().filter(|&key| draft.has(key)));

    // A token that something else uses is no sign of this construct.
    let used = draft.marks();
    // Where keywords have small letters, a word in capitals such as `SKIP` is only a token's name.
    let is_a_name = |word: &str| {
        word.to_lowercase() != word
            && word.to_uppercase() == word
            && used.iter().any(|mark| mark.contains(char::is_lowercase))
    };
    let suggested = |key: &Key| {
        let words = evidence.spellings.words(key.name()).iter().take(USUAL_SPELLINGS);
        let words = words.map(|word| evidence.vocabulary.as_seen(word));
        let word = words
            .filter(|it| !is_a_name(it))
            .find(|it| evidence.plainly_has(it) && !used.iter().any(|mark| mark.contains(it)))?;
        Some(format!("{key} (`{word}`)"))
    };
    // What a dialect has no place for was never put to the interpreter, and what it avoids was taken.
    let was_refused = |key: &&Key| match key {
        _ if draft.has(Key::Successor) || draft.avoided.contains(key) => false,
        Key::And | Key::Or | Key::Not => draft.can_branch(),
        _ => true,
    };
    let rows = [
        ("It has", join(has, ", ")),
        ("It does without", join(&lacks, ", ")),
        (
            "Its files suggest, but it rejects",
            join(lacks.iter().filter(was_refused).filter_map(suggested), ", "),
        ),
    ];
    rows.into_iter().filter(|(_, row)| !row.is_empty()).collect()
}
