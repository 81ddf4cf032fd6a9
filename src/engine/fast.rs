//! The inner loop, which runs for as long as machine words will do.

use super::code::{Code, Jump, Op, Operands, Register};
use super::registers::{ELSEWHERE, LARGEST};

/// How far a run has got.
#[derive(Clone, Copy)]
pub struct Progress {
    pub pc: usize,
    /// The delays that its jumps have carried.
    pub jumped: i64,
}

/// An [`Op`] as the inner loop takes it. The commonest pairs are done at once, which saves finding
/// the second and checking what the first has just computed. The second keeps its own place too,
/// for whatever jumps there.
#[derive(Clone, Copy, Debug)]
// A size that is a power of two makes finding one a shift.
#[repr(align(32))]
pub enum Instruction {
    Move(Register, Register),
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
    /// A product, and then its sum with the first register, which goes to the second.
    MulThenAdd(Operands, Register, Register),
    /// A result, and then a jump on how that compares with the register.
    AddThenLt(Operands, Register, Jump),
    AddThenLe(Operands, Register, Jump),
    MulThenGt(Operands, Register, Jump),
    RemThenEq(Operands, Register, Jump),
    RemThenNe(Operands, Register, Jump),
    /// A result, and then a jump that has nothing to do with it.
    AddThenJumpIfNe(Operands, Register, Register, Jump),
    DivThenJump(Operands, Jump),
    /// It needs more than words.
    Other,
}

/// One instruction for each of `ops`.
pub fn instructions(ops: &[Op]) -> Vec<Instruction> {
    use Instruction::*;
    let instruction = |(pc, op): (usize, &Op)| match (*op, ops.get(pc + 1).copied()) {
        (Op::Mul(o), Some(Op::Add(Operands { to, a, b }))) if b == o.to => MulThenAdd(o, a, to),
        (Op::Mul(o), Some(Op::Add(Operands { to, a, b }))) if a == o.to => MulThenAdd(o, b, to),
        (Op::Add(o), Some(Op::JumpIfLt(a, b, jump))) if a == o.to => AddThenLt(o, b, jump),
        (Op::Add(o), Some(Op::JumpIfLe(a, b, jump))) if a == o.to => AddThenLe(o, b, jump),
        (Op::Mul(o), Some(Op::JumpIfLt(a, b, jump))) if b == o.to => MulThenGt(o, a, jump),
        (Op::Rem(o), Some(Op::JumpIfEq(a, b, jump))) if a == o.to => RemThenEq(o, b, jump),
        (Op::Rem(o), Some(Op::JumpIfNe(a, b, jump))) if a == o.to => RemThenNe(o, b, jump),
        (Op::Add(o), Some(Op::JumpIfNe(a, b, jump))) => AddThenJumpIfNe(o, a, b, jump),
        (Op::Div(o), Some(Op::Jump(jump))) => DivThenJump(o, jump),
        (Op::Move { to, from }, _) => Move(to, from),
        (Op::Add(o), _) => Add(o),
        (Op::Sub(o), _) => Sub(o),
        (Op::Mul(o), _) => Mul(o),
        (Op::Div(o), _) => Div(o),
        (Op::Rem(o), _) => Rem(o),
        (Op::Jump(jump), _) => Jump(jump),
        (Op::JumpIfEq(a, b, jump), _) => JumpIfEq(a, b, jump),
        (Op::JumpIfNe(a, b, jump), _) => JumpIfNe(a, b, jump),
        (Op::JumpIfLt(a, b, jump), _) => JumpIfLt(a, b, jump),
        (Op::JumpIfLe(a, b, jump), _) => JumpIfLe(a, b, jump),
        (Op::In(_) | Op::Out(_) | Op::Error(_) | Op::Halt, _) => Other,
    };
    ops.iter().enumerate().map(instruction).collect()
}

/// Runs to the first turn that begins with `jumped` above `limit`, and says so; or else to an
/// instruction that needs more than words, which is left undone.
#[inline(never)]
pub fn run(code: &Code, words: &mut [i64], progress: &mut Progress, limit: i64) -> bool {
    use Instruction::*;
    let (Progress { mut pc, mut jumped }, instructions) = (*progress, code.instructions.as_slice());
    let Some(mask) = words.len().checked_sub(1) else { return false };
    let (words, at) = (&mut words[..=mask], |register: Register| register as usize & mask);
    let plain = code.arithmetic.plain_range();
    let lowest = (*plain.start()).max(-LARGEST);
    let span = ((*plain.end()).min(LARGEST) - lowest) as u64;

    let is_at_a_turn = 'running: loop {
        macro_rules! read {
            ($register:expr) => {
                match words[at($register)] {
                    ELSEWHERE => break 'running false,
                    word => word,
                }
            };
        }
        // Finishes an operation, and gives its result.
        macro_rules! store {
            ($to:expr, $result:expr) => {{
                let result: i64 = $result;
                if result.wrapping_sub(lowest) as u64 > span {
                    break 'running false;
                }
                words[at($to)] = result;
                pc += 1;
                result
            }};
        }
        macro_rules! add {
            ($o:ident) => {
                store!($o.to, words[at($o.a)].wrapping_add(words[at($o.b)]))
            };
        }
        macro_rules! multiply {
            ($o:ident) => {
                match read!($o.a).overflowing_mul(read!($o.b)) {
                    (product, false) => store!($o.to, product),
                    _ => break 'running false,
                }
            };
        }
        // Part 0 is the quotient, and part 1 the remainder.
        macro_rules! divide {
            ($o:ident, $part:tt) => {
                store!($o.to, divide(read!($o.a), read!($o.b)).$part)
            };
        }
        macro_rules! jump_if {
            ($holds:expr, $jump:ident) => {
                if $holds {
                    (pc, jumped) = ($jump.target as usize, jumped + i64::from($jump.delays));
                    if jumped > limit && $jump.begins_a_turn() {
                        break 'running true;
                    }
                } else {
                    pc += 1;
                }
            };
        }
        macro_rules! step {
            () => {
                match &instructions[pc] {
                    &Move(to, from) => {
                        words[at(to)] = read!(from);
                        pc += 1;
                    }
                    Add(o) => _ = add!(o),
                    Sub(o) => _ = store!(o.to, words[at(o.a)].wrapping_sub(read!(o.b))),
                    Mul(o) => _ = multiply!(o),
                    Div(o) => _ = divide!(o, 0),
                    Rem(o) => _ = divide!(o, 1),
                    Jump(jump) => jump_if!(true, jump),
                    JumpIfEq(a, b, jump) => jump_if!(read!(*a) == read!(*b), jump),
                    JumpIfNe(a, b, jump) => jump_if!(read!(*a) != read!(*b), jump),
                    JumpIfLt(a, b, jump) => jump_if!(read!(*a) < read!(*b), jump),
                    JumpIfLe(a, b, jump) => jump_if!(read!(*a) <= read!(*b), jump),
                    MulThenAdd(o, a, to) => {
                        _ = store!(*to, multiply!(o).wrapping_add(words[at(*a)]))
                    }
                    AddThenLt(o, b, jump) => jump_if!(add!(o) < read!(*b), jump),
                    AddThenLe(o, b, jump) => jump_if!(add!(o) <= read!(*b), jump),
                    MulThenGt(o, b, jump) => jump_if!(multiply!(o) > read!(*b), jump),
                    RemThenEq(o, b, jump) => jump_if!(divide!(o, 1) == read!(*b), jump),
                    RemThenNe(o, b, jump) => jump_if!(divide!(o, 1) != read!(*b), jump),
                    AddThenJumpIfNe(o, a, b, jump) => {
                        add!(o);
                        jump_if!(read!(*a) != read!(*b), jump)
                    }
                    DivThenJump(o, jump) => {
                        divide!(o, 0);
                        jump_if!(true, jump)
                    }
                    Other => break 'running false,
                }
            };
        }
        // Each copy has a jump of its own, which the processor predicts far better than a shared one.
        step!();
        step!();
        step!();
        step!();
    };
    *progress = Progress { pc, jumped };
    is_at_a_turn
}

/// The quotient and the remainder, for the operands on which all three divisions agree.
/// For any others, they are not words.
#[inline(always)]
fn divide(a: i64, b: i64) -> (i64, i64) {
    if a < 0 || b <= 0 {
        (ELSEWHERE, ELSEWHERE)
    } else if b == 2 {
        (a >> 1, a & 1)
    } else {
        ((a as u64 / b as u64) as i64, (a as u64 % b as u64) as i64)
    }
}
