//! The inner loop, which runs for as long as machine words will do.

use super::code::{Code, Op, Operands, Register};
use super::registers::{ELSEWHERE, LARGEST};

/// How far a run has got.
#[derive(Clone, Copy)]
pub struct Progress {
    pub pc: usize,
    /// The delays that its jumps have carried.
    pub jumped: i64,
}

/// Runs to the first turn that begins with `jumped` above `limit`, and says so; or else to an
/// instruction that needs more than words, which is left undone.
#[inline(never)]
pub fn run(code: &Code, words: &mut [i64], progress: &mut Progress, limit: i64) -> bool {
    let (Progress { mut pc, mut jumped }, ops) = (*progress, code.ops.as_slice());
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
        macro_rules! store {
            ($to:ident = $result:expr) => {{
                let result: i64 = $result;
                if result.wrapping_sub(lowest) as u64 > span {
                    break 'running false;
                }
                words[at($to)] = result;
                pc += 1;
            }};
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
                match ops[pc] {
                    Op::Move { to, from } => {
                        words[at(to)] = read!(from);
                        pc += 1;
                    }
                    Op::Add(Operands { to, a, b }) => {
                        store!(to = words[at(a)].wrapping_add(words[at(b)]))
                    }
                    Op::Sub(Operands { to, a, b }) => {
                        store!(to = words[at(a)].wrapping_sub(read!(b)))
                    }
                    Op::Mul(Operands { to, a, b }) => match read!(a).overflowing_mul(read!(b)) {
                        (product, false) => store!(to = product),
                        _ => break 'running false,
                    },
                    Op::Div(Operands { to, a, b }) => store!(to = divide(read!(a), read!(b)).0),
                    Op::Rem(Operands { to, a, b }) => store!(to = divide(read!(a), read!(b)).1),
                    Op::Jump(jump) => jump_if!(true, jump),
                    Op::JumpIfEq(a, b, jump) => jump_if!(read!(a) == read!(b), jump),
                    Op::JumpIfNe(a, b, jump) => jump_if!(read!(a) != read!(b), jump),
                    Op::JumpIfLt(a, b, jump) => jump_if!(read!(a) < read!(b), jump),
                    Op::JumpIfLe(a, b, jump) => jump_if!(read!(a) <= read!(b), jump),
                    Op::In(_) | Op::Out(_) | Op::Error(_) | Op::Halt => break 'running false,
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
