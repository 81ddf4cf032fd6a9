//! Control flow, state and scope.

use super::super::{Fault, RuntimeFault};
use super::fault;
use crate::faults::Change::{Rewrite, Runtime};
use crate::faults::Need;
use crate::lang::{SemanticsBlock, Unassigned};

#[rustfmt::skip]
pub const FLOW: &[Fault] = &[
    fault("shallow-stack", "whose loops recurse, and overflow the stack within 1,000 turns", Runtime(RuntimeFault::StackDepth(900))),
    fault("deep-stack", "whose loops recurse, and overflow the stack after some thousands of turns", Runtime(RuntimeFault::StackDepth(12_000))),
    fault("cap-of-100-turns", "that leaves a loop after 100 turns", Runtime(RuntimeFault::TurnCap(100))),
    fault("cap-of-1000-turns", "that leaves a loop after 1,000 turns", Runtime(RuntimeFault::TurnCap(1000))),
    fault("cap-of-10000-turns", "that leaves a loop after 10,000 turns", Runtime(RuntimeFault::TurnCap(10_000))),
    fault("cap-of-many-turns", "that leaves an endless loop after very many turns", Runtime(RuntimeFault::TurnCap(100_000))),
    fault("cap-of-10000-steps", "that stops the program after 10,000 steps", Runtime(RuntimeFault::StepCap(10_000))),
    fault("body-first", "that runs a loop's body before it tests the guard", Runtime(RuntimeFault::BodyFirst)),
    fault("loop-runs-once", "whose loops run at most once", Rewrite(&[("while g do {s}", "if g then {s} else skip")])),
    fault("guard-within-body", "that tests a loop's guard after each statement of the body", Runtime(RuntimeFault::GuardAfterEachStatement)),
    fault("inner-loop-ends-outer", "in which the end of a loop also ends the loop round it", Runtime(RuntimeFault::SharedLoopFlag)),
    fault("inner-guard-ends-loop", "in which a false guard inside a loop also ends the loop", Runtime(RuntimeFault::SharedGuardFlag)),
    fault("swapped-branches", "that exchanges the branches of `if`", Rewrite(&[("if g then {s} else {t}", "if g then {t} else {s}")])),
    fault("else-ignored", "that never runs an `else`", Rewrite(&[("if g then {s} else {t}", "if g then {s} else skip")])),
    fault("else-always", "that runs the `else` after the `then` too", Rewrite(&[("if g then {s} else {t}", "if g then {s} else skip; {t}")])),
    fault("skip-ends-program", "whose `skip` ends the program", Runtime(RuntimeFault::SkipEnds)),
];

#[rustfmt::skip]
pub const STATE: &[Fault] = &[
    fault("unassigned-crashes", "that crashes on a variable which was never written", Runtime(RuntimeFault::Unassigned(None)))
        .unless(SemanticsBlock { unassigned: Some(Unassigned::Undefined), ..SemanticsBlock::OPEN }),
    fault("unassigned-is-one", "that reads a variable which was never written as 1", Runtime(RuntimeFault::Unassigned(Some(1))))
        .needs(&[Need::Unassigned]),
    fault("unassigned-is-minus-one", "that reads a variable which was never written as -1", Runtime(RuntimeFault::Unassigned(Some(-1))))
        .needs(&[Need::Unassigned]),
    fault("block-scope", "in which a variable first written in a body vanishes at its end", Runtime(RuntimeFault::BlockScope)),
    fault("branch-copies-state", "that loses what a branch assigns", Runtime(RuntimeFault::BranchCopies)),
    fault("zero-is-not-stored", "that ignores an assignment of 0", Runtime(RuntimeFault::ZeroIsNotStored)),
    fault("input-keeps-old-value", "whose `input` leaves a variable alone if it has a value", Runtime(RuntimeFault::InputKeepsOldValue)),
    fault("target-cleared-first", "that clears a variable before it evaluates what is assigned to it", Rewrite(&[("x := a", "x := 0; x := a")])),
    fault("few-variables", "that has room for only 32 variables", Runtime(RuntimeFault::MostVariables(32))),
];
