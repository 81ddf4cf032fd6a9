//! The bytecode.
//!
//! Delay steps are counted exactly, yet straight-line code pays nothing for them. Each point in
//! the code has a *potential*: the number of assignments and guards that precede it in the text.
//! Falling through from one point to another takes as many delays as their potentials differ by,
//! and a jump carries the correction for the text that it skips or repeats.

use std::ops::Range;

use super::fast::Instruction;
use crate::lang::{Arithmetic, EvalError, Name, Site};

/// An index into the registers: first the variables, then constants and temporaries.
pub type Register = u32;

#[derive(Clone, Copy, Debug)]
pub enum Op {
    Move {
        to: Register,
        from: Register,
    },
    Add(Operands),
    Sub(Operands),
    Mul(Operands),
    Div(Operands),
    Rem(Operands),
    Jump(Jump),
    JumpIfEq(Register, Register, Jump),
    JumpIfNe(Register, Register, Jump),
    JumpIfLt(Register, Register, Jump),
    JumpIfLe(Register, Register, Jump),
    In(Register),
    Out(Register),
    /// Evaluates a literal that the semantics does not admit. Indexes [`Code::errors`].
    Error(u32),
    Halt,
}

#[derive(Clone, Copy, Debug)]
pub struct Operands {
    pub to: Register,
    pub a: Register,
    pub b: Register,
}

#[derive(Clone, Copy, Debug)]
pub struct Jump {
    pub target: u32,
    /// The potential here less the potential at the target.
    pub delays: i32,
}

impl Jump {
    /// Every turn of a loop begins with a jump back to its body, and no other jump goes back.
    pub fn begins_a_turn(self) -> bool {
        self.delays > 0
    }
}

/// The instructions of one statement other than a sequence.
#[derive(Clone, Debug)]
pub struct Statement {
    pub ops: Range<usize>,
    /// Those that belong to no statement inside it: for `if` and `while`, the guard.
    pub own: Range<usize>,
    pub is_loop: bool,
}

/// Where an instruction comes from.
#[derive(Clone, Copy, Debug)]
pub struct Origin {
    pub site: Option<Site>,
    /// The potential before the statement, whose own delay has not happened if it errors.
    pub potential: i32,
}

/// A compiled program.
#[derive(Debug)]
pub struct Code {
    pub ops: Vec<Op>,
    /// One for each of `ops`, as is each of the `origins`.
    pub instructions: Vec<Instruction>,
    pub origins: Vec<Origin>,
    /// Each comes after those inside it.
    pub statements: Vec<Statement>,
    /// The names of the first registers, sorted.
    pub variables: Vec<Name>,
    pub errors: Vec<EvalError>,
    pub arithmetic: Arithmetic,
}

impl Code {
    /// The loop whose body starts at `pc`. The jump to its guard comes just before.
    pub fn loop_site(&self, pc: usize) -> Option<Site> {
        self.origins[pc - 1].site
    }
}

impl Op {
    /// The registers read, in the order of the operands.
    pub fn reads(&self) -> impl Iterator<Item = Register> + use<> {
        let (a, b) = match *self {
            Op::Move { from, .. } | Op::Out(from) => (Some(from), None),
            Op::Add(o) | Op::Sub(o) | Op::Mul(o) | Op::Div(o) | Op::Rem(o) => {
                (Some(o.a), Some(o.b))
            }
            Op::JumpIfEq(a, b, _)
            | Op::JumpIfNe(a, b, _)
            | Op::JumpIfLt(a, b, _)
            | Op::JumpIfLe(a, b, _) => (Some(a), Some(b)),
            Op::Jump(_) | Op::In(_) | Op::Error(_) | Op::Halt => (None, None),
        };
        a.into_iter().chain(b)
    }

    pub fn writes(&self) -> Option<Register> {
        match *self {
            Op::Move { to, .. } | Op::In(to) => Some(to),
            Op::Add(o) | Op::Sub(o) | Op::Mul(o) | Op::Div(o) | Op::Rem(o) => Some(o.to),
            _ => None,
        }
    }

    pub fn jump(mut self) -> Option<Jump> {
        self.jump_mut().copied()
    }

    pub fn jump_mut(&mut self) -> Option<&mut Jump> {
        match self {
            Op::Jump(jump)
            | Op::JumpIfEq(_, _, jump)
            | Op::JumpIfNe(_, _, jump)
            | Op::JumpIfLt(_, _, jump)
            | Op::JumpIfLe(_, _, jump) => Some(jump),
            _ => None,
        }
    }
}
