//! Optimizations that change termination, drop effects or get values wrong.

use super::super::optimizer::{self, IgnoredWrite, propagate};
use super::super::{Fault, RuntimeFault};
use super::fault;
use crate::faults::Change::{Operator, Optimize, Rewrite, Runtime, Syntax};
use crate::faults::{Need, SyntaxFault};
use crate::lang::{BinOp, Division, Int};

#[rustfmt::skip]
pub const FAULTS: &[Fault] = &[
    fault("empty-loops-removed", "that removes a loop whose body is `skip`", Rewrite(&[("while g do skip", "skip")])),
    fault("stuck-loops-removed", "that removes a silent loop which cannot change its guard", Optimize(optimizer::remove_stuck_loops)),
    fault("dead-loops-removed", "that removes a silent loop whose results are not used", Optimize(optimizer::remove_dead_loops)),
    fault("fixpoint-ends-loop", "that leaves a loop when a turn changes no variable", Runtime(RuntimeFault::Fixpoint)),
    fault("unread-inputs-removed", "that removes an `input` whose variable is never read", Optimize(optimizer::remove_unread_inputs)),
    fault("overwritten-inputs-removed", "that removes an `input` whose value is overwritten",
        Rewrite(&[("input x; input x", "input x"), ("input x; x := 0", "x := 0")])),
    fault("overwritten-stores-removed", "that removes an assignment although the next one reads it",
        Rewrite(&[("x := a; x := b", "x := b")])),
    fault("equal-outputs-merged", "that merges two equal `output` statements", Rewrite(&[("output a; output a", "output a")])),
    fault("inputs-hoisted", "that moves an `input` before the `output` above it", Rewrite(&[("output a; input x", "input x; output a")])),
    fault("inputs-sunk", "that moves an `input` after the `output` below it", Rewrite(&[("input x; output a", "output a; input x")])),
    fault("outputs-hoisted", "that moves an `output` before the loop above it",
        Rewrite(&[("while g do skip; output a", "output a; while g do skip")])),
    fault("constants-survive-input", "that keeps a variable's constant value across an `input` to it",
        Optimize(|program| propagate(program, IgnoredWrite::Input))),
    fault("constants-survive-loops", "that keeps a variable's constant value in a loop which changes it",
        Optimize(|program| propagate(program, IgnoredWrite::Loop))),
    fault("constants-survive-branches", "that keeps a variable's constant value after a branch which changes it",
        Optimize(|program| propagate(program, IgnoredWrite::Branch))),
    fault("copies-alias", "in which a copy follows later changes to its source", Optimize(|program| propagate(program, IgnoredWrite::Source))),
    fault("constants-hoisted", "that moves an assignment of a constant out of a loop", Optimize(optimizer::hoist_constants)),
    fault("division-by-shift", "that divides by a power of two with a shift or a mask", Operator(shift))
        .needs(&[Need::Not(Division::Floor), Need::Not(Division::Euclid)]),
    fault("halving-by-shift", "that computes `x / 2` with a shift when `x` is a variable",
        Runtime(RuntimeFault::HalvesByShift))
        .needs(&[Need::Not(Division::Floor), Need::Not(Division::Euclid)]),
    fault("eight-registers", "that runs out of registers on a deeply nested expression",
        Syntax(SyntaxFault::Registers(8))),
    fault("zero-minus-dropped", "that simplifies `0 - x` to `x`", Rewrite(&[("0 - a", "a")]))
        .needs(&[Need::Negatives]),
    fault("double-not-dropped", "that simplifies `not not x` to `x`", Rewrite(&[("not not a", "a")])),
    fault("neutral-connectives-dropped", "that simplifies `x and true` and `x or false` to `x`",
        Rewrite(&[("a and true", "a"), ("true and a", "a"), ("a or false", "a"), ("false or a", "a")])),
    fault("negated-comparison-flipped", "that simplifies `not a < b` to `a > b`",
        Rewrite(&[("not a < b", "a > b"), ("not a > b", "a < b")])),
    fault("quotient-times-divisor", "that simplifies `a / b * b` to `a`", Rewrite(&[("a / b * b", "a")])),
    fault("differences-reassociated", "that simplifies `a - (b - c)` to `a - b - c`",
        Rewrite(&[("a - (b - c)", "a - b - c"), ("a - (b + c)", "a - b + c")])),
];

fn shift(op: BinOp, a: &Int, b: &Int) -> Option<Int> {
    let is_power = b.to_i64().is_some_and(|b| b > 0 && b.count_ones() == 1);
    let (quotient, remainder) = a.div_rem(b, Division::Floor).filter(|_| is_power)?;
    matches!(op, BinOp::Div | BinOp::Rem).then_some(if op == BinOp::Div {
        quotient
    } else {
        remainder
    })
}
