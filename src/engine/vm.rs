//! Executes bytecode. Knows nothing of fuel or divergence beyond stopping when asked to.

use std::sync::Arc;

use super::code::{Code, Op, Operands, Register};
use super::compile::compile;
use crate::lang::{Arithmetic, BinOp, Fault, Int, Site, State, Stmt};

/// Why [`Vm::run`] returned.
#[derive(Debug)]
pub enum Stop {
    /// A guard has held, and the body of its loop is next.
    Turn,
    In,
    Out(Int),
    Halt,
    Fault(Fault),
}

/// A configuration: a point in the code and the values of the variables.
#[derive(Clone, Debug)]
pub struct Vm {
    code: Arc<Code>,
    pc: usize,
    /// The potential at which the last run stopped.
    potential: i32,
    site: Option<Site>,
    /// `None` in a variable that has not been written.
    registers: Vec<Option<Int>>,
}

impl Vm {
    pub fn new(program: &Stmt, state: &State, arithmetic: Arithmetic) -> Vm {
        let (code, registers) = compile(program, state, arithmetic);
        Vm { code: Arc::new(code), pc: 0, potential: 0, site: None, registers }
    }

    /// Runs until something observable happens, or to the first turn of a loop after roughly
    /// `budget` delays; with no budget, to the very next turn. Returns the exact delays taken.
    pub fn run(&mut self, budget: u64) -> (u64, Stop) {
        let limit = match i64::try_from(budget) {
            Ok(0) => i64::MIN,
            limit => limit.unwrap_or(i64::MAX),
        };
        let mut jumped = 0;
        let registers = Registers { values: &mut self.registers, code: &self.code };
        let stop = execute(registers, &mut self.pc, &mut jumped, limit).unwrap_or_else(Stop::Fault);

        let origin = self.code.origins[self.pc];
        let delays = jumped + i64::from(origin.potential - self.potential);
        (self.potential, self.site) = (origin.potential, origin.site);
        match stop {
            Stop::Out(_) => self.pc += 1,
            Stop::Turn => self.site = self.code.loop_site(self.pc),
            _ => {}
        }
        (delays as u64, stop)
    }

    /// Completes the `input` at which the last run stopped.
    pub fn supply(&mut self, value: Int) -> Result<(), Fault> {
        if let Op::In(to) = self.code.ops[self.pc] {
            self.registers[to as usize] = Some(self.code.arithmetic.admit(value)?);
            self.pc += 1;
        }
        Ok(())
    }

    /// The statement at which the last run stopped.
    pub fn site(&self) -> Option<Site> {
        self.site
    }

    pub fn state(&self) -> State {
        let bindings = self.code.variables.iter().zip(&self.registers);
        bindings.filter_map(|(name, value)| Some((name.clone(), value.clone()?))).collect()
    }

    pub fn code(&self) -> &Code {
        &self.code
    }

    pub fn pc(&self) -> usize {
        self.pc
    }

    pub fn register(&self, register: Register) -> Option<&Int> {
        self.registers[register as usize].as_ref()
    }

    pub fn variables(&self) -> &[Option<Int>] {
        &self.registers[..self.code.variables.len()]
    }

    pub fn register_count(&self) -> usize {
        self.registers.len()
    }

    /// The bits in the longest value of a variable.
    pub fn longest_value(&self) -> usize {
        self.variables().iter().flatten().map(Int::bit_len).max().unwrap_or(0)
    }

    /// Whether two stops of one program have the same future.
    pub fn same_configuration(&self, other: &Vm) -> bool {
        self.pc == other.pc && self.variables() == other.variables()
    }
}

/// The interpreter loop. Leaves `pc` at the instruction that stopped it, or at the body of a loop.
fn execute(
    mut registers: Registers,
    pc: &mut usize,
    jumped: &mut i64,
    limit: i64,
) -> Result<Stop, Fault> {
    let code = registers.code;
    let plain = code.arithmetic.plain_range();
    let (lowest, highest) = (*plain.start(), *plain.end());

    // Each instruction first tries machine integers, and otherwise asks `Arithmetic`.
    macro_rules! compute {
        ($op:ident, $operands:expr, $fast:expr) => {{
            match registers.small($operands.a, $operands.b).and_then(|(a, b)| $fast(a, b)) {
                Some(n) if lowest <= n && n <= highest => registers.set($operands.to, n.into()),
                _ => registers.compute(BinOp::$op, $operands)?,
            }
            None
        }};
    }
    macro_rules! test {
        ($a:ident $comparison:tt $b:ident, $jump:ident) => {{
            let holds = match registers.small($a, $b) {
                Some((a, b)) => a $comparison b,
                None => registers.get($a)? $comparison registers.get($b)?,
            };
            holds.then_some($jump)
        }};
    }
    // All three divisions agree on these operands.
    let natural = |a: i64, b: i64| a >= 0 && b > 0;

    loop {
        let jump = match code.ops[*pc] {
            Op::Move { to, from } => {
                registers.set(to, registers.get(from)?);
                None
            }
            Op::Add(operands) => compute!(Add, operands, i64::checked_add),
            Op::Sub(operands) => compute!(Sub, operands, i64::checked_sub),
            Op::Mul(operands) => compute!(Mul, operands, i64::checked_mul),
            Op::Div(operands) => compute!(Div, operands, |a, b| natural(a, b).then(|| a / b)),
            Op::Rem(operands) => compute!(Rem, operands, |a, b| natural(a, b).then(|| a % b)),
            Op::Jump(jump) => Some(jump),
            Op::JumpIfEq(a, b, jump) => test!(a == b, jump),
            Op::JumpIfNe(a, b, jump) => test!(a != b, jump),
            Op::JumpIfLt(a, b, jump) => test!(a < b, jump),
            Op::JumpIfLe(a, b, jump) => test!(a <= b, jump),
            Op::In(_) => return Ok(Stop::In),
            Op::Out(from) => return Ok(Stop::Out(registers.get(from)?)),
            Op::Fault(index) => return Err(code.faults[index as usize].clone()),
            Op::Halt => return Ok(Stop::Halt),
        };
        let Some(jump) = jump else {
            *pc += 1;
            continue;
        };
        *pc = jump.target as usize;
        *jumped += i64::from(jump.delays);
        if *jumped > limit && jump.begins_a_turn() {
            return Ok(Stop::Turn);
        }
    }
}

struct Registers<'a> {
    values: &'a mut [Option<Int>],
    code: &'a Code,
}

impl Registers<'_> {
    #[inline(always)]
    fn small(&self, a: Register, b: Register) -> Option<(i64, i64)> {
        let value = |register: Register| self.values[register as usize].as_ref()?.to_i64();
        Some((value(a)?, value(b)?))
    }

    #[inline(always)]
    fn get(&self, register: Register) -> Result<Int, Fault> {
        match &self.values[register as usize] {
            Some(value) => Ok(value.clone()),
            None => self.code.arithmetic.read(&self.code.variables[register as usize], None),
        }
    }

    #[inline(always)]
    fn set(&mut self, register: Register, value: Int) {
        self.values[register as usize] = Some(value);
    }

    #[cold]
    fn compute(&mut self, op: BinOp, Operands { to, a, b }: Operands) -> Result<(), Fault> {
        let value = self.code.arithmetic.apply(op, &self.get(a)?, &self.get(b)?)?;
        self.set(to, value);
        Ok(())
    }
}
