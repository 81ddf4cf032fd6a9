//! Control flow, state and scope.

use super::super::Change::{Quirk as Machine, Rewrite};
use super::super::{Fault, Quirk};
use super::fault;
use crate::lang::{SemanticsBlock, Unassigned};

#[rustfmt::skip]
pub const FLOW: &[Fault] = &[
    fault("shallow-stack", "whose loops recurse, and overflow the stack within 1,000 turns", Machine(Quirk::StackDepth(900))),
    fault("deep-stack", "whose loops recurse, and overflow the stack after some thousands of turns", Machine(Quirk::StackDepth(12_000))),
    fault("cap-of-100-turns", "that leaves a loop after 100 turns", Machine(Quirk::TurnCap(100))),
    fault("cap-of-1000-turns", "that leaves a loop after 1,000 turns", Machine(Quirk::TurnCap(1000))),
    fault("cap-of-10000-turns", "that leaves a loop after 10,000 turns", Machine(Quirk::TurnCap(10_000))),
    fault("cap-of-many-turns", "that leaves an endless loop after very many turns", Machine(Quirk::TurnCap(100_000))),
    fault("cap-of-10000-steps", "that stops the program after 10,000 steps", Machine(Quirk::StepCap(10_000))),
    fault("body-first", "that runs a loop's body before it tests the guard", Machine(Quirk::BodyFirst)),
    fault("loop-runs-once", "whose loops run at most once", Rewrite(&[("while g do {s}", "if g then {s} else skip")])),
    fault("guard-within-body", "that tests a loop's guard after each statement of the body", Machine(Quirk::GuardAfterEachStatement)),
    fault("inner-loop-ends-outer", "in which the end of a loop also ends the loop round it", Machine(Quirk::SharedLoopFlag)),
    fault("inner-guard-ends-loop", "in which a false guard inside a loop also ends the loop", Machine(Quirk::SharedGuardFlag)),
    fault("swapped-branches", "that exchanges the branches of `if`", Rewrite(&[("if g then {s} else {t}", "if g then {t} else {s}")])),
    fault("else-ignored", "that never runs an `else`", Rewrite(&[("if g then {s} else {t}", "if g then {s} else skip")])),
    fault("else-always", "that runs the `else` after the `then` too", Rewrite(&[("if g then {s} else {t}", "if g then {s} else skip; {t}")])),
    fault("skip-ends-program", "whose `skip` ends the program", Machine(Quirk::SkipEnds)),
];

#[rustfmt::skip]
pub const STATE: &[Fault] = &[
    fault("unassigned-crashes", "that crashes on a variable which was never written", Machine(Quirk::Unassigned(None)))
        .unless(SemanticsBlock { unassigned: Some(Unassigned::Undefined), ..SemanticsBlock::OPEN }),
    fault("unassigned-is-one", "that reads a variable which was never written as 1", Machine(Quirk::Unassigned(Some(1)))),
    fault("unassigned-is-minus-one", "that reads a variable which was never written as -1", Machine(Quirk::Unassigned(Some(-1)))),
    fault("block-scope", "in which a variable first written in a body vanishes at its end", Machine(Quirk::BlockScope)),
    fault("branch-copies-state", "that loses what a branch assigns", Machine(Quirk::BranchCopies)),
    fault("zero-is-not-stored", "that ignores an assignment of 0", Machine(Quirk::ZeroIsNotStored)),
    fault("input-keeps-old-value", "whose `input` leaves a variable alone if it has a value", Machine(Quirk::InputKeepsOldValue)),
    fault("target-cleared-first", "that clears a variable before it evaluates what is assigned to it", Rewrite(&[("x := a", "x := 0; x := a")])),
    fault("few-variables", "that has room for only 32 variables", Machine(Quirk::MostVariables(32))),
];
