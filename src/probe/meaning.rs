//! The sign and the width of integers, and the rounding of division.

use std::ops::Range;

use super::control::{known_comparison, truth_of};
use super::expressions::has_fractions;
use super::first_program::SAFE_LITERAL;
use super::noise::absorb;
use super::prober::{Answer, Prober};
use super::response::Response;
use super::search::{Choice, bisect};
use super::{Draft, Error, input};
use crate::adapter::Observation;
use crate::dialect::{Key, NONE};
use crate::lang::{Bits, Division, Int, Negatives, SemanticsBlock};
use crate::text::join;

const OPEN: SemanticsBlock = SemanticsBlock::OPEN;
/// A double holds every integer of 54 bits.
const WIDTHS: [u32; 7] = [16, 32, 54, 63, 64, 128, 256];
/// The width of the integers that such a float holds.
const SINGLE_PRECISION: u32 = 25;
const UNSIGNED_WIDTHS: [u32; 4] = [16, 32, 64, 128];

pub fn learn(prober: &Prober, draft: &mut Draft) -> Result<(), Error> {
    let mut widths = WIDTHS.to_vec();
    if !has_negatives(prober, draft)? {
        *draft = draft.declaring(SemanticsBlock { negatives: Some(Negatives::Undefined), ..OPEN });
        // `bits` counts a sign, which these do without.
        widths.extend(UNSIGNED_WIDTHS.map(|width| width + 1));
        widths.sort_unstable();
    }
    leading_parenthesis(prober, draft)?;
    if let Some(width) = width(prober, draft, &widths)? {
        *draft = draft.declaring(SemanticsBlock { bits: Some(Bits::Width(width)), ..OPEN });
    }
    literals(prober, draft)?;
    rounding(prober, draft)
}

/// The least odd number that does not fit in `width`.
fn odd_beyond(width: u32) -> Int {
    &Int::power_of_two(width - 1) + &Int::ONE
}

/// A program that prints [`odd_beyond`], without a long literal.
fn beyond(width: u32) -> String {
    format!("zq := 1; {} zq := zq + 1; output zq", "zq := zq + zq; ".repeat(width as usize - 1))
}

/// Which of the usual `widths` its integers have, or else up to which its floats pass for integers.
fn width(prober: &Prober, draft: &mut Draft, widths: &[u32]) -> Result<Option<u32>, Error> {
    let mut exceeded = None;
    for &width in widths {
        if prober.judge(draft, &beyond(width), &[])? != Answer::Works {
            let Response { stdout, names, .. } = prober.watch(draft, &beyond(width), &[])?;
            if !stdout.contains(&odd_beyond(width).to_string()) {
                return match exceeded {
                    // It is the width only if one bit less works.
                    _ if prober.judge(draft, &beyond(width - 1), &[])? == Answer::Works => {
                        Ok(Some(width))
                    }
                    Some(exceeded) => unusual_width(prober, draft, exceeded..width - 1),
                    None => Ok(None),
                };
            }
            // Long numbers may be marked, as in `123L`.
            absorb(draft, &stdout, &names);
        }
        exceeded = Some(width);
    }
    Ok(None)
}

/// The greatest of `widths` that works, if floats explain that. The first does, and their end does not.
/// A language of floats may print a long one with an exponent, from some power of ten on.
fn unusual_width(
    prober: &Prober,
    draft: &mut Draft,
    widths: Range<u32>,
) -> Result<Option<u32>, Error> {
    let Range { start: width, end } =
        bisect(widths, |bits| Ok(prober.judge(draft, &beyond(bits), &[])? == Answer::Works))?;
    let long = odd_beyond(end);
    let cause = match () {
        () if has_fractions(prober, draft)? => "its numbers have fractions",
        () if end == SINGLE_PRECISION => "its numbers seem to be floats of single precision",
        () => {
            let why = format!("it fails on a sum that gives {long}, and no usual width ends there");
            draft.findings.push(why);
            return Ok(None);
        }
    };
    draft.doubts.push(format!(
        "{cause}, and it does not print {long} whole. If that is a bug, delete `bits` under `semantics`"
    ));
    Ok(Some(width))
}

/// The three roundings differ only on negative operands, and each pair of them on one of these.
fn on_negatives(op: char) -> String {
    format!(
        "a := 0 - 7; b := 0 - 2; q := a {op} 2; output q; q := 7 {op} b; output q; q := a {op} b; output q"
    )
}

/// A quotient and a remainder must round alike. Where they do not, the language may have a second
/// quotient or remainder, as in `//` beside `/`, which belongs with the other.
fn rounding(prober: &Prober, draft: &mut Draft) -> Result<(), Error> {
    let mut operators = vec![(Key::Divide, '/'), (Key::Remainder, '%')];
    operators.retain(|(key, _)| draft.has(*key));
    let whole = join(operators.iter().map(|(_, op)| on_negatives(*op)), "; ");
    if operators.is_empty() || prober.judge(draft, &whole, &[])? == Answer::Works {
        return Ok(());
    }
    let declaring = |rule| draft.declaring(SemanticsBlock { division: Some(rule), ..OPEN });
    let roundings = [draft.clone(), declaring(Division::Floor), declaring(Division::Euclid)];
    if prober.adopt(draft, &roundings, &whole)? {
        return Ok(());
    }
    let mut known = Vec::new();
    for (_, op) in operators {
        let (mut rounded, source) = (draft.clone(), on_negatives(op));
        if prober.adopt(&mut rounded, &roundings, &source)? {
            known.push(rounded);
        } else if let Answer::Wrong { detail, .. } = prober.judge(draft, &source, &[])? {
            let why = format!("`{op}` rounds in none of the known ways: on `{source}` {detail}");
            draft.findings.push(why);
        }
    }
    if let [by_quotient, by_remainder] = &known[..] {
        let respelled = |rounded: &Draft, key: Key| {
            let words = prober.evidence.spellings.words(key.name()).iter();
            let others = words.filter(|it| *it != rounded.dialect.get(key));
            Vec::from_iter(others.map(|it| rounded.with_key(key, it)).filter(Draft::is_well_formed))
        };
        let pairs = [respelled(by_remainder, Key::Divide), respelled(by_quotient, Key::Remainder)];
        if prober.adopt(draft, &pairs.concat(), &whole)? {
            return Ok(());
        }
        draft.findings.push("its quotient and its remainder round in different ways".to_owned());
    }
    if let Some(rounded) = known.into_iter().next() {
        draft.semantics = rounded.semantics;
    }
    Ok(())
}

/// Finds the largest literal by bisection, if one that fits the width is refused.
fn literals(prober: &Prober, draft: &mut Draft) -> Result<(), Error> {
    *draft = draft.with(&[(Key::LargestLiteral, NONE)]);
    let is_taken = |literal: u32| {
        Ok(prober.judge(draft, &format!("x := {literal}; output x"), &[])? != Answer::Refused)
    };
    let is_narrow = draft.semantics.iter().any(|it| matches!(it.bits, Some(Bits::Width(..32))));
    let largest = if is_narrow { i16::MAX.into() } else { i32::MAX }.cast_unsigned();
    if is_taken(largest)? {
        return Ok(());
    }
    let Range { start: taken, end: refused } = bisect(SAFE_LITERAL..largest, is_taken)?;
    draft.restrict(
        Key::LargestLiteral,
        &taken.to_string(),
        &format!("it refuses the literal {refused}"),
    );
    input::try_as_literal(prober, draft, refused.into())
}

/// Only now is it known what can put a parenthesis first: a negative literal, or a product.
fn leading_parenthesis(prober: &Prober, draft: &mut Draft) -> Result<(), Error> {
    let source = truth_of(&["(1 + 1) * 2 < 5", "(1 + 1) * 2 > 5", "-3 < 2", "-3 > 2"]);
    let what = "a comparison that starts with a parenthesis";
    prober.do_without(draft, what, (Key::LeadingParenthesis, "false"), &source)
}

/// Finds how a negation is spelled, unless its numbers are natural ones: then a difference below
/// zero gives 0, wraps round at a usual width, or is an error.
fn has_negatives(prober: &Prober, draft: &mut Draft) -> Result<bool, Error> {
    // The loop keeps a compiler from working the difference out in some way of its own.
    let guard = if known_comparison(draft).0 == "-" { "2 - a" } else { "a != 2" };
    let difference = |operands: &str| {
        format!(
            "a := 0; b := 0; while {guard} do (a := a + 1; b := b + 3); x := {operands}; output x"
        )
    };
    // The difference is -4, so these are what each unsigned type makes of it.
    let wrapped = UNSIGNED_WIDTHS.map(|width| &Int::power_of_two(width) - &Int::from(4));
    let is_unusual = match prober.judge(draft, &difference("a - b"), &[])? {
        Answer::Works => false,
        Answer::Wrong { seen, .. } => {
            matches!(seen, Some(Observation::Out(value)) if value.is_zero() || wrapped.contains(&value))
        }
        Answer::Refused => !prober.watch(draft, &difference("a - b"), &[])?.succeeded,
    };
    // If the other difference is wrong too, the fault is not with the sign.
    if is_unusual && prober.judge(draft, &difference("b - a"), &[])? == Answer::Works {
        return Ok(false);
    }
    let source = "x := -3; y := 5 + -4; output x; output y";
    if !prober.choose(
        draft,
        Key::Negate,
        &Choice::in_order(Key::Negate, &["-{a}", "(-{a})"]),
        source,
    )? {
        if draft.has(Key::Minus) {
            input::try_as_literal(prober, draft, -3)?;
        }
        return Ok(draft.has(Key::Minus));
    }
    let source = "x := 3; y := 1 + -x; z := -(x + 1); output y; output z";
    prober.loosen(draft, Key::NegateAnything, &["true"], source)?;
    Ok(true)
}
