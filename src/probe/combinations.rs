//! Each construct in each place. A grammar that is narrower than ours refuses one of these.

use super::control::known_comparison;
use super::prober::Prober;
use super::{Draft, Error};
use crate::dialect::{Dialect, Key, NONE, Rewriter};
use crate::lang::Stmt;

/// Places, each with what is put in them. In all of these, `_` stands for the place, and `?` for a
/// comparison that the dialect has. The rows come first, since all the others are tried in a row.
const KINDS: [(&[&str], &[&str]); 3] =
    [(&ROWS, &COMPOUNDS), (&OPERANDS, &EXPRESSIONS), (&BODIES, &STATEMENTS)];
const ROWS: [&str; 1] = ["_; a := b"];
const COMPOUNDS: [&str; 2] = ["if a ? b then a := b else b := a", "while a ? b do a := b"];
const EXPRESSIONS: [&str; 13] = [
    "a",
    "3",
    "-3",
    "-a",
    "a + b",
    "a - 3",
    "a * b",
    "a ? b",
    "true",
    "false",
    "not a ? b",
    "a ? b and b ? a",
    "a ? b or b ? a",
];
const OPERANDS: [&str; 17] = [
    "a := _",
    "output _",
    "a := -_",
    "a := _ + b",
    "a := b - _",
    "a := _ * b",
    "a := b * _",
    "while _ ? b do a := b",
    "while a ? _ do a := b",
    "while _ do a := b",
    "if _ then a := b else b := a",
    "if _ then a := b",
    "if not _ then a := b else b := a",
    "if _ and a ? b then a := b else b := a",
    "if a ? b and _ then a := b else b := a",
    "if _ or a ? b then a := b else b := a",
    "if a ? b or _ then a := b else b := a",
];
const STATEMENTS: [&str; 7] = [
    "a := b",
    "skip",
    "input a",
    "output a",
    "if a ? b then a := b",
    "if a ? b then a := b else b := a",
    "while a ? b do a := b",
];
const BODIES: [&str; 4] =
    ["_", "if a ? b then _", "if a ? b then _ else a := b", "if a ? b then a := b else _"];

/// Those that `draft` would put to the interpreter as they are, each with its text in our syntax.
pub fn combinations(draft: &Draft) -> Result<Vec<(String, Stmt)>, Error> {
    // The suite will fail on a faulty construct wherever it stands.
    let sound = draft.with(&Vec::from_iter(draft.faulty.iter().map(|&key| (key, NONE))));
    let Ok(dialect) = Dialect::new(sound.dialect) else { return Ok(Vec::new()) };
    let ((comparison, ..), mut found) = (known_comparison(draft), Vec::new());
    for (places, constructs) in KINDS {
        for (place, construct) in
            places.iter().flat_map(|it| constructs.iter().map(move |of| (it, of)))
        {
            let is_bare = *place == "_" || !construct.contains([' ', '-']);
            let part = if is_bare { construct.to_string() } else { format!("({construct})") };
            let source = place.replace('_', &part).replace('?', comparison);
            let statement = Prober::parse(&source)?;
            found.extend(needs_no_rewrite(&dialect, &statement).then_some((source, statement)));
        }
    }
    Ok(found)
}

/// Other names, and first values for them, leave a statement as it is.
fn needs_no_rewrite(dialect: &Dialect, statement: &Stmt) -> bool {
    let mut rewriter = Rewriter::new(dialect, statement);
    rewriter.express(statement.clone()).is_ok()
        && rewriter.removed.iter().all(|key| [Key::Names, Key::Unassigned].contains(key))
}
