//! Executes bytecode. Knows nothing of fuel or divergence beyond stopping when asked to.

use std::sync::Arc;

use super::code::{Code, Op, Operands, Register};
use super::compile::compile;
use super::fast::{self, Progress};
use super::registers::Registers;
use crate::lang::{Arithmetic, BinOp, EvalError, Int, Site, State, Stmt};

/// Why [`Vm::run`] returned.
#[derive(Debug)]
pub enum Pause {
    /// A guard has held, and the body of its loop is next.
    Turn,
    In,
    Out(Int),
    Halt,
    Error(EvalError),
}

/// A configuration: a point in the code and the values of the variables.
#[derive(Clone, Debug)]
pub struct Vm {
    code: Arc<Code>,
    pc: usize,
    /// The potential at which the last run stopped.
    potential: i32,
    site: Option<Site>,
    registers: Registers,
}

impl Vm {
    pub fn new(program: &Stmt, state: &State, arithmetic: Arithmetic) -> Vm {
        let (code, registers) = compile(program, state, arithmetic);
        Vm {
            code: Arc::new(code),
            pc: 0,
            potential: 0,
            site: None,
            registers: Registers::new(registers),
        }
    }

    /// Runs until something observable happens, or to the first turn of a loop after roughly
    /// `budget` delays; with no budget, to the very next turn. Returns the exact delays taken.
    pub fn run(&mut self, budget: u64) -> (u64, Pause) {
        let limit = match i64::try_from(budget) {
            Ok(0) => i64::MIN,
            limit => limit.unwrap_or(i64::MAX),
        };
        let mut progress = Progress { pc: self.pc, jumped: 0 };
        let pause = self.execute(&mut progress, limit).unwrap_or_else(Pause::Error);
        self.pc = progress.pc;

        let origin = self.code.origins[self.pc];
        let delays = progress.jumped + i64::from(origin.potential - self.potential);
        (self.potential, self.site) = (origin.potential, origin.site);
        match pause {
            Pause::Out(_) => self.pc += 1,
            Pause::Turn => self.site = self.code.loop_site(self.pc),
            _ => {}
        }
        (delays as u64, pause)
    }

    /// Completes the `input` at which the last run stopped.
    pub fn supply(&mut self, value: Int) -> Result<(), EvalError> {
        if let Op::In(to) = self.code.ops[self.pc] {
            self.registers.set(to, self.code.arithmetic.admit(value)?);
            self.pc += 1;
        }
        Ok(())
    }

    /// The statement at which the last run stopped.
    pub fn site(&self) -> Option<Site> {
        self.site
    }

    pub fn state(&self) -> State {
        let bindings = self.code.variables.iter().zip(self.variables());
        bindings.filter_map(|(name, value)| Some((name.clone(), value?))).collect()
    }

    pub fn code(&self) -> &Code {
        &self.code
    }

    pub fn pc(&self) -> usize {
        self.pc
    }

    pub fn register(&self, register: Register) -> Option<Int> {
        self.registers.get(register)
    }

    /// `None` for one that has not been written.
    pub fn variables(&self) -> impl Iterator<Item = Option<Int>> {
        (0..self.code.variables.len() as Register).map(|register| self.registers.get(register))
    }

    pub fn register_count(&self) -> usize {
        self.registers.count()
    }

    /// The bits in the longest value of a variable.
    pub fn longest_value(&self) -> usize {
        self.variables().flatten().map(|value| value.bit_len()).max().unwrap_or(0)
    }

    /// Whether two stops of one program have the same future.
    pub fn same_configuration(&self, other: &Vm) -> bool {
        self.pc == other.pc && self.registers.agree(&other.registers, self.code.variables.len())
    }

    /// Does by itself each instruction that the inner loop leaves undone. Leaves `progress` at the
    /// instruction that stopped it, or at the body of a loop.
    fn execute(&mut self, progress: &mut Progress, limit: i64) -> Result<Pause, EvalError> {
        while !fast::run(&self.code, &mut self.registers.words, progress, limit) {
            let op = self.code.ops[progress.pc];
            let jumps = match op {
                Op::Move { to, from } => {
                    self.read(from).map(|value| self.registers.set(to, value)).map(|()| false)?
                }
                Op::Add(operands) => self.compute(BinOp::Add, operands).map(|()| false)?,
                Op::Sub(operands) => self.compute(BinOp::Sub, operands).map(|()| false)?,
                Op::Mul(operands) => self.compute(BinOp::Mul, operands).map(|()| false)?,
                Op::Div(operands) => self.compute(BinOp::Div, operands).map(|()| false)?,
                Op::Rem(operands) => self.compute(BinOp::Rem, operands).map(|()| false)?,
                Op::Jump(_) => true,
                Op::JumpIfEq(a, b, _) => self.read(a)? == self.read(b)?,
                Op::JumpIfNe(a, b, _) => self.read(a)? != self.read(b)?,
                Op::JumpIfLt(a, b, _) => self.read(a)? < self.read(b)?,
                Op::JumpIfLe(a, b, _) => self.read(a)? <= self.read(b)?,
                Op::In(_) => return Ok(Pause::In),
                Op::Out(from) => return Ok(Pause::Out(self.read(from)?)),
                Op::Error(index) => return Err(self.code.errors[index as usize].clone()),
                Op::Halt => return Ok(Pause::Halt),
            };
            progress.pc += 1;
            if let Some(jump) = op.jump().filter(|_| jumps) {
                *progress = Progress {
                    pc: jump.target as usize,
                    jumped: progress.jumped + i64::from(jump.delays),
                };
                if progress.jumped > limit && jump.begins_a_turn() {
                    break;
                }
            }
        }
        Ok(Pause::Turn)
    }

    fn read(&self, register: Register) -> Result<Int, EvalError> {
        let unwritten = || self.code.arithmetic.read(&self.code.variables[register as usize], None);
        self.registers.get(register).map_or_else(unwritten, Ok)
    }

    fn compute(&mut self, op: BinOp, Operands { to, a, b }: Operands) -> Result<(), EvalError> {
        self.registers.set(to, self.code.arithmetic.apply(op, &self.read(a)?, &self.read(b)?)?);
        Ok(())
    }
}
