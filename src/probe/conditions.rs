//! Comparisons, connectives and truth values.

use super::constructs::{bracketed, brackets_of, operands, truth_of};
use super::prober::{Answer, Prober};
use super::spellings::{
    ANDS, COMPARISONS, COMPARISONS_OF_ATOMS, NOTS, ORS, TIGHT_CONNECTIVES, TRUTHS,
};
use super::{Draft, Error};
use crate::dialect::Key;

pub fn learn(prober: &Prober, draft: &mut Draft) -> Result<(), Error> {
    let keys: Vec<_> = COMPARISONS.iter().map(|(key, ..)| *key).collect();
    let Some((_, _, [yes, no])) = COMPARISONS.iter().find(|(key, ..)| draft.has(*key)) else {
        return Ok(());
    };
    let brackets = brackets_of(draft, &keys);
    let nested = format!("0 + (0 + {})", yes.replacen(' ', ") ", 1));
    let nested = nested.strip_suffix(')').unwrap_or(&nested);
    if draft.has(Key::Nesting) {
        let loose = draft.with(&[(Key::GuardParentheses, "true")]);
        let tight = loose.with(&[(Key::Precedence, COMPARISONS_OF_ATOMS)]);
        prober.adopt(draft, &[loose, tight], &truth_of(&[nested, no]))?;
    }

    // The connectives are tried before any comparison that may be faulty is adopted.
    if draft.has(Key::GuardParentheses) {
        connectives(prober, draft, yes, no)?;
    }
    let truths: Vec<_> =
        TRUTHS.iter().map(|[yes, no]| draft.with(&[(Key::True, yes), (Key::False, no)])).collect();
    prober.choose(draft, Key::True, &truths, &truth_of(&["true", "false"]))?;
    let integers = truth_of(&["x", "z", "x and x", "z or z", "not z", "1"]);
    prober.loosen(draft, Key::IntegerGuards, &["true"], &format!("x := 1; z := 0; {integers}"))?;
    let values = format!(
        "x := {yes}; output {no}; output ({yes}) + x; output {yes} and {yes}; output not {no}; output true"
    );
    prober.loosen(draft, Key::TruthValues, &["true"], &values)?;

    for (key, symbols, [holds, _]) in COMPARISONS {
        if !draft.has(*key) {
            // It takes all three orders to tell one comparison from every other.
            let [_, symbol, _] = operands(holds);
            let guards = [(1, 5), (3, 3), (5, 1)].map(|(a, b)| format!("{a} {symbol} {b}"));
            prober.spell(
                draft,
                *key,
                &bracketed(draft, symbols, &[brackets]),
                &truth_of(&guards),
            )?;
        }
    }
    Ok(())
}

/// `yes` and `no` are comparisons that the draft has, of which only the first holds.
fn connectives(prober: &Prober, draft: &mut Draft, yes: &str, no: &str) -> Result<(), Error> {
    *draft = draft.with(&[(Key::ShortCircuit, "true")]);
    let all_brackets = [["", ""], ["[", "]"], ["(", ")"]];
    let pairs =
        |word| [(yes, yes), (yes, no), (no, yes), (no, no)].map(|(a, b)| format!("{a} {word} {b}"));
    let (ands, source) = (bracketed(draft, ANDS, &all_brackets), truth_of(&pairs("and")));
    if !prober.spell(draft, Key::And, &ands, &source)? {
        let tight = |and| draft.with(&[(Key::Precedence, TIGHT_CONNECTIVES), (Key::And, and)]);
        let candidates: Vec<_> = ands[..ANDS.len()].iter().map(|and| tight(and)).collect();
        prober.adopt(draft, &candidates, &source)?;
    }
    prober.spell(draft, Key::Or, &bracketed(draft, ORS, &all_brackets), &truth_of(&pairs("or")))?;
    nesting(prober, draft, yes, no)?;
    let nots: Vec<_> = NOTS.iter().map(|form| draft.in_case(form)).collect();
    prober.spell(
        draft,
        Key::Not,
        &nots,
        &truth_of(&[
            format!("not {yes}"),
            format!("not {no}"),
            format!("not {no} and {no}"),
            format!("not {no} or {yes}"),
        ]),
    )?;
    // Only a division by zero can show whether the right operand was evaluated.
    let faulty = yes.replacen(' ', " / z ", 1);
    let lazy = format!(
        "z := 0; {}",
        truth_of(&[format!("{no} and {faulty}"), format!("{yes} or {faulty}")])
    );
    if draft.has(Key::Divide) && prober.judge(draft, &lazy, &[])? != Answer::Works {
        *draft = draft.with(&[(Key::ShortCircuit, "false")]);
        if draft.has(Key::And) || draft.has(Key::Or) {
            let evidence = format!("it fails on `{lazy}`, as if it evaluated both operands");
            draft.avoid(Key::ShortCircuit, "true", &evidence);
        }
    }
    Ok(())
}

/// Some grammars have parentheses only for arithmetic. A wrong result is left for the suite to find.
fn nesting(prober: &Prober, draft: &mut Draft, yes: &str, no: &str) -> Result<(), Error> {
    let source = truth_of(&[
        format!("{no} and ({no} or {yes})"),
        format!("{no} or ({no} or {yes})"),
        format!("{yes} and ({yes} and {no})"),
    ]);
    if prober.judge(draft, &source, &[])? == Answer::Refused
        && prober.adopt(draft, &[draft.with(&[(Key::NestedConditions, "false")])], &source)?
    {
        draft.avoid(Key::NestedConditions, "true", "it refuses a condition in parentheses");
    }
    Ok(())
}
