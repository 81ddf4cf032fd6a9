//! Truth values and short-circuiting.

use super::super::{Fault, RuntimeFault};
use super::fault;
use crate::faults::Change::{Operator, Rewrite, Runtime, Truth};
use crate::faults::Need;
use crate::lang::BinOp::{self, And, Or};
use crate::lang::Int;

#[rustfmt::skip]
pub const FAULTS: &[Fault] = &[
    fault("no-short-circuit", "whose `and` and `or` always evaluate both operands", Runtime(RuntimeFault::Eager(&[And, Or]))),
    fault("eager-and", "whose `and` always evaluates both operands", Runtime(RuntimeFault::Eager(&[And]))),
    fault("eager-or", "whose `or` always evaluates both operands", Runtime(RuntimeFault::Eager(&[Or]))),
    fault("connectives-give-operands", "whose `and` and `or` give an operand in place of 1", Operator(operand)),
    fault("and-gives-operand", "whose `and` gives an operand in place of 1",
        Operator(|op, a, b| operand(op, a, b).filter(|_| op == And))),
    fault("or-gives-operand", "whose `or` gives an operand in place of 1",
        Operator(|op, a, b| operand(op, a, b).filter(|_| op == Or))),
    fault("bitwise-connectives", "whose `and` and `or` are bitwise", Operator(bitwise)),
    fault("bitwise-and", "whose `and` is bitwise", Operator(|op, a, b| bitwise(op, a, b).filter(|_| op == And))),
    fault("bitwise-or", "whose `or` is bitwise", Operator(|op, a, b| bitwise(op, a, b).filter(|_| op == Or))),
    fault("arithmetic-connectives", "whose `and` multiplies and whose `or` adds",
        Rewrite(&[("a and b", "a * b"), ("a or b", "a + b")])),
    fault("exclusive-or", "whose `or` is exclusive", Rewrite(&[("a or b", "(a = 0) != (b = 0)")])),
    fault("swapped-connectives", "that exchanges `and` and `or`", Rewrite(&[("a and b", "a or b"), ("a or b", "a and b")])),
    fault("right-operand-first", "whose `and` and `or` look at their right operand first",
        Rewrite(&[("a and b", "b and a"), ("a or b", "b or a")])),
    fault("bitwise-not", "whose `not` is bitwise", Rewrite(&[("not a", "-a - 1")])),
    fault("not-subtracts", "whose `not x` is `1 - x`", Rewrite(&[("not a", "1 - a")])),
    fault("only-positive-is-true", "that takes a negative number for false", Truth(|value| *value > Int::ZERO))
        .needs(&[Need::Negatives]),
    fault("only-one-is-true", "that takes only 1 for true", Truth(|value| *value == Int::ONE)),
    fault("if-needs-one", "whose `if` takes only 1 for true", Rewrite(&[("if g then {s} else {t}", "if g = 1 then {s} else {t}")])),
    fault("if-needs-positive", "whose `if` takes a negative number for false",
        Rewrite(&[("if g then {s} else {t}", "if g > 0 then {s} else {t}")]))
        .needs(&[Need::Negatives]),
    fault("while-needs-one", "whose `while` takes only 1 for true", Rewrite(&[("while g do {s}", "while g = 1 do {s}")])),
    fault("while-needs-positive", "whose `while` takes a negative number for false",
        Rewrite(&[("while g do {s}", "while g > 0 do {s}")]))
        .needs(&[Need::Negatives]),
    fault("if-reads-32-bits", "whose `if` looks only at the low 32 bits of its guard",
        Runtime(RuntimeFault::NarrowGuard { in_loops: false }))
        .needs(&[Need::MoreBits(33)]),
    fault("while-reads-32-bits", "whose `while` looks only at the low 32 bits of its guard",
        Runtime(RuntimeFault::NarrowGuard { in_loops: true }))
        .needs(&[Need::MoreBits(33)]),
    fault("true-is-minus-one", "whose comparisons give -1 for true", Rewrite(&[
        ("a = b", "-(a = b)"), ("a != b", "-(a != b)"), ("a < b", "-(a < b)"),
        ("a <= b", "-(a <= b)"), ("a > b", "-(a > b)"), ("a >= b", "-(a >= b)"),
    ])),
    fault("true-is-a-variable", "that takes `true` for an unassigned variable", Rewrite(&[("true", "0")])),
    fault("prints-truth-as-words", "that prints a truth value as a word", Runtime(RuntimeFault::PrintsTruth)),
    fault("typed-guards", "that refuses a number as a guard", Runtime(RuntimeFault::TypedGuards)),
];

/// The operand that decides, as in Python.
fn operand(op: BinOp, a: &Int, b: &Int) -> Option<Int> {
    matches!(op, And | Or).then(|| if a.is_zero() == (op == And) { a } else { b }.clone())
}

fn bitwise(op: BinOp, a: &Int, b: &Int) -> Option<Int> {
    let (a, b) = (a.to_i64()?, b.to_i64()?);
    matches!(op, And | Or).then(|| Int::from(if op == And { a & b } else { a | b }))
}
