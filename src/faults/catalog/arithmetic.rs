//! Rounding, widths and floats.

use super::super::{Fault, RuntimeFault};
use super::fault;
use crate::faults::Change::{Operator, Rewrite, Runtime, Values};
use crate::faults::Need;
use crate::lang::BinOp::{self, Div, Eq, Ge, Gt, Le, Lt, Ne, Rem, Sub};
use crate::lang::Division::{self, Euclid, Floor, Truncate};
use crate::lang::{Bits, Int, Negatives, SemanticsBlock};

const OPEN: SemanticsBlock = SemanticsBlock::OPEN;

#[rustfmt::skip]
pub const FAULTS: &[Fault] = &[
    fault("floor-division", "whose `/` rounds down, and whose `%` follows it",
        Operator(|op, a, b| divide(op, a, b, Floor))).unless(rounding(Floor)),
    fault("floor-quotient", "whose `/` rounds down, but whose `%` does not follow it",
        Operator(|op, a, b| divide(op, a, b, Floor).filter(|_| op == Div)))
        .needs(&[Need::Not(Floor)]),
    fault("floor-remainder", "whose `%` has the sign of the divisor, although `/` rounds towards zero",
        Operator(|op, a, b| divide(op, a, b, Floor).filter(|_| op == Rem)))
        .needs(&[Need::Not(Floor)]),
    fault("truncating-division", "whose `/` rounds towards zero, and whose `%` follows it",
        Operator(|op, a, b| divide(op, a, b, Truncate))).unless(rounding(Truncate)),
    fault("truncating-quotient", "whose `/` rounds towards zero, but whose `%` does not follow it",
        Operator(|op, a, b| divide(op, a, b, Truncate).filter(|_| op == Div)))
        .needs(&[Need::Not(Truncate)]),
    fault("truncating-remainder", "whose `%` has the sign of the dividend, although `/` does not round towards zero",
        Operator(|op, a, b| divide(op, a, b, Truncate).filter(|_| op == Rem)))
        .needs(&[Need::Not(Truncate)]),
    fault("euclid-division", "whose `/` and `%` leave no negative remainder",
        Operator(|op, a, b| divide(op, a, b, Euclid))).unless(rounding(Euclid)),
    fault("euclid-remainder", "whose `%` is never negative, although `/` rounds towards zero",
        Operator(|op, a, b| divide(op, a, b, Euclid).filter(|_| op == Rem)))
        .needs(&[Need::Not(Euclid)]),
    fault("unsigned-remainder", "whose `%` ignores signs",
        Operator(|op, a, b| divide(op, &a.abs(), &b.abs(), Truncate).filter(|_| op == Rem)))
        .needs(&[Need::Negatives]),
    fault("nearest-quotient", "whose `/` rounds to the nearest integer",
        Operator(|op, a, b| divide(op, &(&(a + a) + b), &(b + b), Floor).filter(|_| op == Div))),
    fault("fractions", "whose `/` gives a float", Runtime(RuntimeFault::PrintsFractions)),
    fault("quotient-through-double", "whose `/` goes through a double",
        Operator(|op, a, b| (op == Div).then(|| whole(double(a)? / double(b)?))?))
        .needs(&[Need::MoreBits(54)]),
    fault("wraps-at-32-bits", "whose integers wrap at 32 bits",
        Values(|n| wrap(n, 32), |n| wrap(n, 32))).unless(width(32)),
    fault("wraps-at-64-bits", "whose integers wrap at 64 bits",
        Values(|n| wrap(n, 64), |n| wrap(n, 64))).unless(width(64)),
    fault("wraps-at-63-bits", "whose integers wrap at 63 bits",
        Values(|n| wrap(n, 63), |n| wrap(n, 63))).unless(width(63)),
    fault("wraps-at-16-bits", "whose integers wrap at 16 bits",
        Values(|n| wrap(n, 16), |n| wrap(n, 16))).unless(width(16)),
    fault("wraps-at-128-bits", "whose integers wrap at 128 bits",
        Values(|n| wrap(n, 128), |n| wrap(n, 128))).unless(width(128)),
    fault("results-wrap-at-32-bits", "whose arithmetic wraps at 32 bits",
        Values(|n| Some(n.clone()), |n| wrap(n, 32))).unless(width(32)),
    fault("results-wrap-at-64-bits", "whose arithmetic wraps at 64 bits",
        Values(|n| Some(n.clone()), |n| wrap(n, 64))).unless(width(64)),
    fault("long-of-c", "whose integers wrap at 64 bits, and that reads a longer one as the largest",
        Values(saturate, |n| wrap(n, 64))).unless(width(64)),
    fault("int-of-java", "whose integers wrap at 32 bits, and that crashes on reading a longer one",
        Values(|n| trap(n, 32), |n| wrap(n, 32))).unless(width(32)),
    fault("long-of-java", "whose integers wrap at 64 bits, and that crashes on reading a longer one",
        Values(|n| trap(n, 64), |n| wrap(n, 64))).unless(width(64)),
    fault("traps-at-32-bits", "that crashes beyond 32 bits",
        Values(|n| trap(n, 32), |n| trap(n, 32))).unless(width(32)),
    fault("traps-at-64-bits", "that crashes beyond 64 bits",
        Values(|n| trap(n, 64), |n| trap(n, 64))).unless(width(64)),
    fault("traps-at-128-bits", "that crashes beyond 128 bits",
        Values(|n| trap(n, 128), |n| trap(n, 128))).unless(width(128)),
    fault("doubles", "whose numbers are doubles",
        Values(|n| whole(double(n)?), |n| whole(double(n)?))).unless(width(54)),
    fault("quotient-of-32-bits", "that cuts each quotient to 32 bits",
        Operator(|op, a, b| wrap(&divide(op, a, b, Truncate).filter(|_| op == Div)?, 32)))
        .needs(&[Need::MoreBits(32)]),
    fault("no-negative-difference", "whose `-` stops at 0",
        Operator(|op, a, b| (op == Sub && a < b).then_some(Int::ZERO)))
        .unless(SemanticsBlock { negatives: Some(Negatives::Undefined), ..OPEN }),
    fault("swapped-difference", "that exchanges the operands of `-`", Rewrite(&[("a - b", "b - a")])),
    fault("swapped-quotient", "that exchanges the operands of `/`", Rewrite(&[("a / b", "b / a")])),
    fault("swapped-remainder", "that exchanges the operands of `%`", Rewrite(&[("a % b", "b % a")])),
    fault("minus-adds", "whose `-` adds", Rewrite(&[("a - b", "a + b")])),
    fault("times-adds", "whose `*` adds", Rewrite(&[("a * b", "a + b")])),
    fault("quotient-is-dividend", "whose `/` gives its left operand", Rewrite(&[("a / b", "a")])),
    fault("negation-ignored", "that ignores unary minus", Rewrite(&[("-a", "a")]))
        .needs(&[Need::Negatives]),
    fault("less-inclusive", "whose `<` holds of equal operands", Rewrite(&[("a < b", "a <= b")])),
    fault("less-or-equal-strict", "whose `<=` fails of equal operands", Rewrite(&[("a <= b", "a < b")])),
    fault("greater-inclusive", "whose `>` holds of equal operands", Rewrite(&[("a > b", "a >= b")])),
    fault("greater-or-equal-strict", "whose `>=` fails of equal operands", Rewrite(&[("a >= b", "a > b")])),
    fault("greater-is-less", "whose `>` is `<`", Rewrite(&[("a > b", "a < b")])),
    fault("greater-or-equal-is-less", "whose `>=` is `<=`", Rewrite(&[("a >= b", "a <= b")])),
    fault("not-equal-is-equal", "whose `!=` is `=`", Rewrite(&[("a != b", "a = b")])),
    fault("equality-of-boxes", "that compares numbers beyond 127 by identity",
        Operator(|op, a, _| (matches!(op, Eq | Ne) && trap(a, 8).is_none()).then(|| Int::from_truth(op == Ne))))
        .needs(&[Need::MoreBits(8)]),
    fault("orders-through-doubles", "whose `<`, `<=`, `>` and `>=` go through doubles",
        Operator(|op, a, b| order(op, whole(double(a)?)?, whole(double(b)?)?)))
        .needs(&[Need::MoreBits(54)]),
    fault("less-through-doubles", "whose `<` goes through doubles",
        Operator(|op, a, b| order(op, whole(double(a)?)?, whole(double(b)?)?).filter(|_| op == Lt)))
        .needs(&[Need::MoreBits(54)]),
    fault("orders-low-32-bits", "that orders numbers by their low 32 bits",
        Operator(|op, a, b| order(op, wrap(a, 32), wrap(b, 32))))
        .needs(&[Need::MoreBits(32)]),
    fault("compares-as-text", "that orders numbers as text",
        Operator(|op, a, b| order(op, a.to_string(), b.to_string()))),
    fault("compares-unsigned", "that takes negative numbers for large ones",
        Operator(|op, a, b| order(op, (a.is_negative(), a), (b.is_negative(), b))))
        .needs(&[Need::Negatives]),
];

const fn rounding(rule: Division) -> SemanticsBlock {
    SemanticsBlock { division: Some(rule), ..OPEN }
}

const fn width(bits: u32) -> SemanticsBlock {
    SemanticsBlock { bits: Some(Bits::Width(bits)), ..OPEN }
}

fn divide(op: BinOp, a: &Int, b: &Int, rule: Division) -> Option<Int> {
    match op {
        Div => Some(a.div_rem(b, rule)?.0),
        Rem => Some(a.div_rem(b, rule)?.1),
        _ => None,
    }
}

fn order<T: Ord>(op: BinOp, a: T, b: T) -> Option<Int> {
    Some(Int::from_truth(match op {
        Lt => a < b,
        Le => a <= b,
        Gt => a > b,
        Ge => a >= b,
        _ => return None,
    }))
}

pub fn wrap(value: &Int, bits: u32) -> Option<Int> {
    if value.bit_len() < bits as usize {
        return Some(value.clone());
    }
    let half = Int::power_of_two(bits - 1);
    Some(&(value + &half).div_rem(&Int::power_of_two(bits), Euclid)?.1 - &half)
}

fn trap(value: &Int, bits: u32) -> Option<Int> {
    wrap(value, bits).filter(|wrapped| wrapped == value)
}

fn saturate(value: &Int) -> Option<Int> {
    Some(value.clamp(&i64::MIN.into(), &i64::MAX.into()).clone())
}

pub fn double(value: &Int) -> Option<f64> {
    value.to_i64().map(|small| small as f64).or_else(|| value.to_string().parse().ok())
}

/// `None` for an infinity.
pub fn whole(value: f64) -> Option<Int> {
    if value.abs() < 1e18 {
        Some(Int::from(value as i64))
    } else {
        format!("{value:.0}").parse().ok()
    }
}
