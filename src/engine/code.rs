//! The bytecode.
//!
//! Delay steps are counted exactly, yet straight-line code pays nothing for them. Each point in
//! the code has a *potential*: the number of assignments and guards that precede it in the text.
//! Falling through from one point to another takes as many delays as their potentials differ by,
//! and a jump carries the correction for the text that it skips or repeats.

use crate::lang::{Arithmetic, Fault, Name, Site};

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
    /// Evaluates a literal that the semantics does not admit. Indexes [`Code::faults`].
    Fault(u32),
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
    /// The potential here less the potential at the target. Positive only for a jump back to the
    /// body of a loop, which is how every turn begins.
    pub delays: i32,
}

/// Where an instruction comes from.
#[derive(Clone, Copy, Debug)]
pub struct Origin {
    pub site: Option<Site>,
    /// The potential before the statement, whose own delay has not happened if it faults.
    pub potential: i32,
}

/// A compiled program.
#[derive(Debug)]
pub struct Code {
    pub ops: Vec<Op>,
    /// One for each of `ops`.
    pub origins: Vec<Origin>,
    /// The names of the first registers, sorted.
    pub variables: Vec<Name>,
    pub faults: Vec<Fault>,
    pub arithmetic: Arithmetic,
}

impl Op {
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
