//! The stretch of code that a proof must never leave, and what is fixed inside it.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use crate::engine::code::{Code, Op, Register};
use crate::engine::vm::Vm;
use crate::lang::{Bits, Int, Overflow, Unassigned};
use crate::symbolic::{Poly, Unknown};

#[derive(Clone, Debug)]
pub struct Region {
    /// The configuration that the proof starts from, at the beginning of a turn.
    pub start: Vm,
    pub ops: Range<usize>,
    written: BTreeSet<Register>,
    /// Stretches that are not looked into, by their first instruction.
    skipped: BTreeMap<usize, Range<usize>>,
}

impl Region {
    pub fn new(start: Vm, ops: Range<usize>) -> Region {
        let written = start.code().ops[ops.clone()].iter().filter_map(Op::writes).collect();
        Region { start, ops, written, skipped: BTreeMap::new() }
    }

    pub fn code(&self) -> &Code {
        self.start.code()
    }

    /// Treats `ops` as giving arbitrary values to all that it writes, if that is safe: it must be
    /// harmless, and have no way out but its end. Should it never get there, that too is silent
    /// divergence.
    pub fn skip(&mut self, ops: Range<usize>) {
        let stays = |op: &Op| {
            (*op).jump().is_none_or(|jump| (ops.start..=ops.end).contains(&(jump.target as usize)))
        };
        if !ops.is_empty()
            && self.code().ops[ops.clone()].iter().all(|op| stays(op) && self.is_harmless(op))
        {
            self.skipped.insert(ops.start, ops);
        }
    }

    pub fn skipped_at(&self, pc: usize) -> Option<&Range<usize>> {
        self.skipped.get(&pc)
    }

    /// Whether `pc` is in a skipped stretch, past its beginning.
    pub fn hides(&self, pc: usize) -> bool {
        self.skipped.range(..pc).next_back().is_some_and(|(_, ops)| ops.contains(&pc))
    }

    /// Whether `op` is silent and defined, whatever its operands hold.
    pub fn is_harmless(&self, op: &Op) -> bool {
        let semantics = self.code().arithmetic.semantics();
        let total = match op {
            Op::In(_) | Op::Out(_) | Op::Error(_) | Op::Halt => false,
            Op::Add(_) | Op::Sub(_) | Op::Mul(_) => {
                semantics.bits == Bits::Unbounded || semantics.overflow == Overflow::Wrap
            }
            Op::Div(operands) | Op::Rem(operands) => {
                let divisor = self.initial(operands.b).and_then(|poly| poly.as_constant());
                divisor.is_some_and(|divisor| !divisor.is_zero() && divisor != Int::from(-1))
            }
            _ => true,
        };
        total && op.reads().all(|register| self.initial(register).is_some())
    }

    /// What is known of a register at the beginning of any turn. `None` if reading it may error.
    pub fn initial(&self, register: Register) -> Option<Poly> {
        let value =
            match (self.start.register(register), self.code().arithmetic.semantics().unassigned) {
                (Some(value), _) => value.clone(),
                (None, Unassigned::Zero) => Int::ZERO,
                (None, Unassigned::Undefined) => return None,
            };
        Some(if self.written.contains(&register) {
            Poly::unknown(register)
        } else {
            Poly::constant(value)
        })
    }

    /// Whether facts may speak of `unknown`: it is a variable that has a value, and can change.
    pub fn varies(&self, unknown: Unknown) -> bool {
        (unknown as usize) < self.code().variables.len()
            && self.written.contains(&unknown)
            && self.initial(unknown).is_some()
    }

    /// The first unknown that is not a register.
    pub fn first_fresh(&self) -> Unknown {
        self.start.register_count() as Unknown
    }
}
