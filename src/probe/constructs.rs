//! Each construct's spelling, found separately, so that a mix of families works.

use super::prober::{Answer, Prober};
use super::spellings::*;
use super::{Draft, Error};
use crate::dialect::{Key, NONE};

/// How many of the likeliest branches are tried a second time, with line breaks.
const MOST_ON_LINES: usize = 60;

/// A program whose one output says which of `guards` hold.
pub fn truth_of(guards: &[impl AsRef<str>]) -> String {
    // Each guard has a bit of its own, so a wrong one cannot be made up for by
    // another.
    let test = |(index, guard): (usize, &dyn AsRef<str>)| {
        format!("if {} then r := r + {} else r := r + 100; ", guard.as_ref(), 1 << index)
    };
    format!(
        "r := 0; {}output r",
        guards.iter().map(|guard| guard as _).enumerate().map(test).collect::<String>()
    )
}

/// The three words of a comparison such as `1 < 5`.
pub fn operands(guard: &str) -> [&str; 3] {
    let mut words = guard.split(' ');
    [(); 3].map(|()| words.next().unwrap_or_default())
}

/// The spellings of a binary operator: bare, and in each of `brackets`.
pub fn bracketed(draft: &Draft, symbols: &[&str], brackets: &[[&str; 2]]) -> Vec<String> {
    let spell = |[open, close]: [&str; 2]| {
        symbols
            .iter()
            .map(move |symbol| match open {
                "" => draft.in_case(symbol),
                _ => draft.in_case(&format!("{open}{{a}} {symbol} {{b}}{close}")),
            })
            .collect::<Vec<_>>()
    };
    brackets.iter().copied().flat_map(spell).collect()
}

/// The brackets that the operators already found among `keys` bring with them.
pub fn brackets_of(draft: &Draft, keys: &[Key]) -> [&'static str; 2] {
    if keys.iter().any(|&key| draft.dialect.get(key).starts_with('(')) {
        ["(", ")"]
    } else {
        ["", ""]
    }
}

/// A branch, one comparison and a loop. None can be seen without another, so they are sought together.
pub fn control(prober: &Prober, draft: &mut Draft) -> Result<(), Error> {
    let ends: &[&str] = if draft.terminator().is_empty() { &[""] } else { &["", ";"] };
    let mut candidates = Vec::new();
    for brackets in [["", ""], ["(", ")"]] {
        for (comparison, symbols, guards) in &COMPARISONS[..4] {
            for (start, closer, block) in BRANCHES {
                let block = if *block == NONE { NONE.to_owned() } else { draft.in_case(block) };
                for (symbol, end) in bracketed(draft, &symbols[..symbols.len().min(2)], &[brackets])
                    .iter()
                    .flat_map(|symbol| ends.iter().map(move |end| (symbol, end)))
                {
                    let [whole, short] = [" else {else}", ""]
                        .map(|rest| draft.in_case(&format!("{start}{rest}{closer}{end}")));
                    let common = draft.with(&[(*comparison, symbol), (Key::Block, &block)]);
                    candidates.push((
                        [common.with(&[(Key::If, &whole)]), common.with(&[(Key::IfThen, &short)])],
                        short,
                        guards,
                    ));
                }
            }
        }
    }
    candidates
        .sort_by_cached_key(|(forms, ..)| forms.iter().map(Draft::distance_from_presets).min());
    if draft.has(Key::OneLine) {
        // It may take simple statements on one line, and yet read a branch line by line.
        let on_lines = |(forms, short, guards): &([Draft; 2], String, _)| {
            (
                forms.each_ref().map(|form| form.with(&[(Key::OneLine, "false")])),
                short.clone(),
                *guards,
            )
        };
        candidates.extend(candidates.iter().take(MOST_ON_LINES).map(on_lines).collect::<Vec<_>>());
    }
    let found = prober.first(&candidates, |(forms, short, guards)| {
        // Each branch has two statements, and one follows them, so a block that
        // ends in the wrong place changes the result.
        let branch = |guard: &&str| format!("if {guard} then (r := r + 1; r := r + r) else (r := r + 20; r := r + r); r := r + 300; ");
        let [a, symbol, b] = operands(guards[0]);
        let of_variables = format!("i {symbol} n");
        let source = format!("r := 0; i := {a}; n := {b}; {}output r", guards.iter().chain([&&*of_variables]).map(branch).collect::<String>());
        for form in forms {
            if prober.judge(form, &source, &[])? == Answer::Works {
                return Ok(Some((form.clone(), short.clone(), **guards)));
            }
        }
        Ok(None)
    })?;
    let Some((found, short, [holds, fails])) = found else {
        return Err(Error::Stuck("no spelling of `if` was taken. Fill in `if` (or `if-then`), `block`, `while` and the comparisons".to_owned()));
    };
    *draft = found;

    // The loop goes on while `i` stands to `n` as the operands of the comparison that holds do.
    let [a, symbol, b] = operands(holds);
    let step = if symbol == ">" { "n := n + 2" } else { "i := i + 3" };
    let turning = format!(
        "i := {a}; n := {b}; r := 0; while i {symbol} n do ({step}; r := r + 1); r := r + 10"
    );
    let source = format!("{turning}; while {fails} do r := 0; r := r + 100; output r");
    // A language whose `if` has a closing word nearly always closes its loops
    // too.
    let forms = if draft.has(Key::Block) { LOOPS_WITH_BLOCKS } else { CLOSED_LOOPS };
    let loops: Vec<_> = forms
        .iter()
        .flat_map(|form| {
            ends.iter()
                .map(|end| draft.with(&[(Key::While, &(draft.in_case(form) + end))]))
                .collect::<Vec<_>>()
        })
        .collect();
    if !prober.adopt(draft, &loops, &source)? {
        // A loop that turns as it should has the right spelling, whatever one that should not does.
        let is_spelled = prober.adopt(draft, &loops, &format!("{turning}; output r"))?;
        match is_spelled.then(|| prober.judge(draft, &source, &[])).transpose()? {
            Some(Answer::Wrong { detail, .. }) => {
                draft.note_bug(Key::While, &format!("on `{source}` {detail}"))
            }
            _ => {
                let advice =
                    "no spelling of `while` worked. Fill in `while`, and then the operators";
                return Err(Error::Stuck(advice.to_owned()));
            }
        }
    }

    let skips = ["skip", "pass"]
        .map(|word| draft.with(&[(Key::Skip, &(draft.in_case(word) + draft.terminator()))]));
    let with_skips = format!(
        "r := 1; skip; if {fails} then r := 2 else skip; if {holds} then r := r + 4 else skip; output r"
    );
    if !prober.adopt(draft, &skips, &with_skips)? {
        prober.adopt(draft, &[draft.with(&[(Key::IfThen, &short)])], &with_skips)?;
    }
    if draft.has(Key::If) && draft.has(Key::Skip) {
        // It is printed only where there is no other way, so the experiment takes the others away.
        let only_short = draft.with(&[(Key::IfThen, &short), (Key::If, NONE), (Key::Skip, NONE)]);
        let source =
            format!("r := 1; if {fails} then r := 2; if {holds} then r := r + 4; output r");
        if prober.judge(&only_short, &source, &[])? == Answer::Works {
            *draft = draft.with(&[(Key::IfThen, &short)]);
        }
    }
    // An output that a divider follows is two statements, so one is a body here.
    let unbracketed = format!(
        "{}; {source}; if {holds} then while {fails} do r := 0 else r := 1; \
         if {fails} then output r else r := r + 1; output r",
        truth_of(&[holds, fails])
    );
    prober.adopt(draft, &[draft.with(&[(Key::AlwaysBlock, "false")])], &unbracketed)?;
    Ok(())
}

pub fn expressions(prober: &Prober, draft: &mut Draft) -> Result<(), Error> {
    for (key, symbols, source) in ARITHMETIC {
        prober.spell(
            draft,
            *key,
            &bracketed(draft, symbols, &[brackets_of(draft, &[Key::Plus])]),
            source,
        )?;
    }
    let nested = ["({a})", "( {a} )"]
        .map(|form| draft.with(&[(Key::Nesting, "true"), (Key::Parentheses, form)]));
    if prober.adopt(draft, &nested, "y := 2; x := 1 + (y + 3); output x")? {
        prober.spell(draft, Key::Chains, &["true"], "y := 2; x := 1 + y + 3 + y; output x")?;
    }
    prober.loosen(draft, Key::OutputAnything, &["true"], "x := 1; output x + 2; output 5")
}
