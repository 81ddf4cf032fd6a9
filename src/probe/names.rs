//! The variables that the interpreter allows: their names, and how many.

use std::ops::{Range, RangeInclusive};

use super::control::known_comparison;
use super::draft::CAUTIOUS_NAMES;
use super::loops::turning;
use super::prober::{Answer, Prober};
use super::search::bisect;
use super::{Draft, Error};
use crate::dialect::Key;
use crate::text::join;

/// Few programs have more, even once they are rewritten.
const MANY_VARIABLES: u32 = 65;
const KEYWORD_LENGTHS: RangeInclusive<usize> = 2..=9;
/// So many words of its source are tried as names.
const MOST_OWN_WORDS: usize = 80;
const LONGEST_NAMES: [usize; 7] = [8, 10, 11, 12, 16, 20, 32];

/// Loosens the cautious choices that the probe began with, where the interpreter allows it.
pub fn learn(prober: &Prober, draft: &mut Draft) -> Result<(), Error> {
    let patterns = [
        "[A-Za-z_][A-Za-z0-9_]*",
        "[A-Za-z][A-Za-z0-9_]*",
        "[a-z][a-z0-9]*",
        "[a-z]+[0-9]*",
        "[A-Z]+[0-9]*",
        "[a-z]+",
        "[A-Z]+",
    ];
    // The names differ only in what a lexer might drop, so one that merges two
    // gives a wrong state.
    let alike = "x := 1; X := 2; _x := 3; x_1 := 4; x1 := 5; X1 := 6; x1y := 9; output x";
    // Some names of one letter would pass for names of any length.
    let alike = format!("xa := 7; xb := 8; {alike}");
    prober.loosen(draft, Key::Names, &patterns, &alike)?;
    if patterns.contains(&draft.dialect.get(Key::Names)) {
        longest_name(prober, draft)?;
        first_letters(prober, draft)?;
    }
    let prefixed = "iffy := 1; done1 := 2; order := 3; note := 4; whiled := 5; skipped := 6; ends := 7; andy := 8; output iffy";
    prober.loosen(draft, Key::KeywordPrefixes, &["true"], prefixed)?;
    // A variable that is first assigned in a body may be that body's own.
    let unassigned = format!("output x; y := z + 1; {}; output w", turning(draft, "w := 7;"));
    prober.loosen(draft, Key::Unassigned, &["true"], &unassigned)?;
    reserved_words(prober, draft)?;
    most_variables(prober, draft)
}

/// An interpreter may keep its variables in a table of a fixed size, and some courses allow that. It
/// must not fail for those that a rewrite adds. A program that is just as long, with one variable,
/// shows whether it is their number that matters.
fn most_variables(prober: &Prober, draft: &mut Draft) -> Result<(), Error> {
    let source = |count: u32| {
        join((0..MANY_VARIABLES).map(|at| format!("v{} := {}", at % count, at + 1)), "; ")
    };
    let works = |count| Ok::<_, Error>(prober.judge(draft, &source(count), &[])? == Answer::Works);
    if Prober::text(draft, &source(MANY_VARIABLES))?.is_none()
        || works(MANY_VARIABLES)?
        || !works(1)?
    {
        return Ok(());
    }
    let Range { start: taken, end: refused } = bisect(1..MANY_VARIABLES, works)?;
    let evidence = format!("it fails on a program with {refused} variables");
    draft.restrict(Key::MostVariables, &taken.to_string(), &evidence);
    Ok(())
}

/// A parser that does not backtrack commits to a keyword on its first letter.
fn first_letters(prober: &Prober, draft: &mut Draft) -> Result<(), Error> {
    let (symbol, [a, b], _) = known_comparison(draft);
    let initials = |letter| {
        format!(
            "{letter}q := {a}; if {letter}q {symbol} {b} then {letter}q := 9 else {letter}q := 8; output {letter}q"
        )
    };
    let initials = join("abcdefilnoprstvw".chars().map(initials), "; ");
    if prober.judge(draft, &initials, &[])? == Answer::Refused {
        prober.adopt(draft, &CAUTIOUS_NAMES.map(|it| draft.with_key(Key::Names, it)), &initials)?;
    }
    Ok(())
}

/// A language may have more than While, and so keywords that no template shows: usual ones, and any
/// word that its source has as a string. Reserving a word too many only renames a variable, so it is
/// not worth a start for each to find out which they are. Those beside the known keywords are tried first.
fn reserved_words(prober: &Prober, draft: &mut Draft) -> Result<(), Error> {
    let (evidence, vocabulary) = (&prober.evidence, &prober.evidence.vocabulary);
    let usual = Vec::from_iter(evidence.spellings.shapes("reserved").iter().map(String::as_str));
    let is_mentioned =
        |it: &&str| vocabulary.suggests(it) || vocabulary.suggests(&it.to_uppercase());
    let mentioned = Vec::from_iter(usual.iter().copied().filter(is_mentioned));
    reserve(prober, draft, &usual, &[&mentioned, &usual])?;

    let known = draft.marks();
    let is_a_name = |it: &&str| {
        KEYWORD_LENGTHS.contains(&it.len()) && it.chars().all(|c| c.is_ascii_lowercase())
    };
    // Our own keywords cannot be names in any test.
    let is_new = |it: &&str| {
        !usual.contains(it)
            && !known.iter().any(|mark| mark == it)
            && Prober::parse(&format!("{it} := 1")).is_ok()
    };
    let own = evidence.source_strings().filter(is_a_name).filter(is_new);
    let own = Vec::from_iter(own.take(MOST_OWN_WORDS));
    let is_a_keyword = |it: &str| known.iter().any(|mark| mark == it) && is_a_name(&it);
    let mut listed = evidence.strings_beside(is_a_keyword);
    listed.retain(|it| own.contains(it));
    let lists = Vec::from_iter([&listed[..], &own].into_iter().filter(|it| !it.is_empty()));
    if own.is_empty() { Ok(()) } else { reserve(prober, draft, &own, &lists) }
}

/// If a program with `words` for its variables fails, reserves the first of `lists` that mends it.
fn reserve(
    prober: &Prober,
    draft: &mut Draft,
    words: &[&str],
    lists: &[&[&str]],
) -> Result<(), Error> {
    let source = join(words.iter().map(|word| format!("{word} := 1; zq := zq + {word}")), "; ");
    let source = format!("zq := 0; {source}; output zq");
    let before = draft.has(Key::Reserved).then(|| draft.dialect.get(Key::Reserved));
    let reserving = |list: &&[&str]| {
        draft.with_key(Key::Reserved, &join(before.iter().chain(list.iter()), " "))
    };
    let candidates = Vec::from_iter([draft.clone()].into_iter().chain(lists.iter().map(reserving)));
    prober.adopt(draft, &candidates, &source).map(drop)
}

/// A limit is adopted only if it is a usual one, and a name of one more letter is refused.
fn longest_name(prober: &Prober, draft: &mut Draft) -> Result<(), Error> {
    let judge =
        |length| prober.judge(draft, &format!("{0} := 5; output {0}", "z".repeat(length)), &[]);
    if judge(33)? != Answer::Refused {
        return Ok(());
    }
    for longest in LONGEST_NAMES {
        if judge(longest)? == Answer::Works && judge(longest + 1)? == Answer::Refused {
            let names = draft.dialect.get(Key::Names);
            let (first, _) = names.split_at(names.find(']').map_or(0, |end| end + 1));
            let rest = &names[names.rfind('[').unwrap_or(0)..names.len() - 1];
            // Where digits may only come last, the names with none are enough.
            let rest = if rest == "[0-9]" { first } else { rest };
            *draft = draft.with(&[(Key::Names, &format!("{first}{rest}{{0,{}}}", longest - 1))]);
            break;
        }
    }
    Ok(())
}
