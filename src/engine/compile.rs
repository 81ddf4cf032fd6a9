//! A syntax tree to bytecode.

use std::collections::HashMap;

use super::code::{Code, Jump, Op, Operands, Origin, Register, Statement};
use super::fast;
use crate::lang::{Arithmetic, BinOp, Expr, Int, Name, State, Stmt, StmtKind, UnOp, Unassigned};

/// Compiles `program`, and lays `state` out in the registers that it starts with.
pub fn compile(program: &Stmt, state: &State, arithmetic: Arithmetic) -> (Code, Vec<Option<Int>>) {
    let mut names = program.variables();
    names.extend(state.iter().map(|(name, _)| name.clone()));
    let variables: Vec<Name> = names.into_iter().collect();

    let mut compiler = Compiler {
        registers: variables.iter().map(|name| state.get(name).cloned()).collect(),
        code: Code {
            ops: Vec::new(),
            instructions: Vec::new(),
            origins: Vec::new(),
            statements: Vec::new(),
            variables,
            errors: Vec::new(),
            arithmetic,
        },
        constants: HashMap::new(),
        temporaries: Vec::new(),
        labels: Vec::new(),
        potential: 0,
        origin: Origin { site: None, potential: 0 },
    };
    compiler.statement(program);
    compiler.origin = Origin { site: None, potential: compiler.potential };
    compiler.emit(Op::Halt);
    compiler.link()
}

/// An index into [`Compiler::labels`].
#[derive(Clone, Copy)]
struct Label(u32);

#[derive(Clone, Copy, Default)]
struct Place {
    pc: u32,
    potential: i32,
}

struct Compiler {
    code: Code,
    registers: Vec<Option<Int>>,
    constants: HashMap<Int, Register>,
    /// One for each depth of an expression.
    temporaries: Vec<Register>,
    labels: Vec<Place>,
    potential: i32,
    origin: Origin,
}

impl Compiler {
    fn statement(&mut self, stmt: &Stmt) {
        self.begin(stmt);
        let start = self.code.ops.len();
        let mut guard_ops = None;
        match &stmt.kind {
            StmtKind::Skip => return,
            StmtKind::Seq(parts) => return parts.iter().for_each(|part| self.statement(part)),
            StmtKind::Input(name) => self.emit(Op::In(self.variable(name))),
            StmtKind::Output(value) => {
                let value = self.operand(value, 0);
                self.emit(Op::Out(value));
            }
            StmtKind::Assign(name, value) => {
                self.potential += 1;
                self.compute(self.variable(name), value, 0);
            }
            StmtKind::If(guard, then, otherwise) => {
                let (second, end) = (self.label(), self.label());
                self.potential += 1;
                self.branch(guard, false, second, 0);
                guard_ops = Some(start..self.code.ops.len());
                self.statement(then);
                if otherwise.kind != StmtKind::Skip {
                    self.begin(stmt);
                    self.emit(Op::Jump(self.jump(end)));
                }
                self.place(second);
                self.statement(otherwise);
                self.place(end);
            }
            // The guard follows the body, so that a turn takes one jump.
            StmtKind::While(guard, body) => {
                let (turn, test) = (self.label(), self.label());
                self.emit(Op::Jump(self.jump(test)));
                self.place(turn);
                self.statement(body);
                self.place(test);
                self.begin(stmt);
                self.potential += 1;
                let guard_start = self.code.ops.len();
                self.branch(guard, true, turn, 0);
                guard_ops = Some(guard_start..self.code.ops.len());
            }
        }
        let (ops, is_loop) = (start..self.code.ops.len(), matches!(stmt.kind, StmtKind::While(..)));
        self.code.statements.push(Statement {
            own: guard_ops.unwrap_or(ops.clone()),
            ops,
            is_loop,
        });
    }

    /// Jumps to `target` when the truth of `guard` is `sense`, and otherwise falls through.
    fn branch(&mut self, guard: &Expr, sense: bool, target: Label, depth: usize) {
        match guard {
            Expr::Bool(truth) if *truth == sense => self.emit(Op::Jump(self.jump(target))),
            Expr::Bool(_) => {}
            Expr::Unary(UnOp::Not, inner) => self.branch(inner, !sense, target, depth),
            Expr::Binary(op @ (BinOp::And | BinOp::Or), left, right) => {
                let decisive = *op == BinOp::Or;
                let end = self.label();
                self.branch(left, decisive, if sense == decisive { target } else { end }, depth);
                self.branch(right, sense, target, depth);
                self.place(end);
            }
            Expr::Binary(op, left, right) if op.is_comparison() => {
                let (a, b) = self.operands(left, right, depth);
                let jump = self.jump(target);
                self.emit(match (op, sense) {
                    (BinOp::Eq, true) | (BinOp::Ne, false) => Op::JumpIfEq(a, b, jump),
                    (BinOp::Ne, true) | (BinOp::Eq, false) => Op::JumpIfNe(a, b, jump),
                    (BinOp::Lt, true) | (BinOp::Ge, false) => Op::JumpIfLt(a, b, jump),
                    (BinOp::Le, true) | (BinOp::Gt, false) => Op::JumpIfLe(a, b, jump),
                    (BinOp::Gt, true) | (BinOp::Le, false) => Op::JumpIfLt(b, a, jump),
                    _ => Op::JumpIfLe(b, a, jump),
                });
            }
            _ => {
                let (value, zero) = (self.operand(guard, depth), self.constant(&Int::ZERO));
                let test = if sense { Op::JumpIfNe } else { Op::JumpIfEq };
                self.emit(test(value, zero, self.jump(target)));
            }
        }
    }

    /// Evaluates `expr` into `to`, which is written last, so `expr` may read it.
    fn compute(&mut self, to: Register, expr: &Expr, depth: usize) {
        let (op, (a, b)): (fn(Operands) -> Op, _) = match expr {
            Expr::Int(_) | Expr::Bool(_) | Expr::Var(_) => {
                let from = self.operand(expr, depth);
                return self.emit(Op::Move { to, from });
            }
            Expr::Unary(UnOp::Neg, inner) => {
                (Op::Sub, (self.constant(&Int::ZERO), self.operand(inner, depth)))
            }
            Expr::Binary(BinOp::Add, a, b) => (Op::Add, self.operands(a, b, depth)),
            Expr::Binary(BinOp::Sub, a, b) => (Op::Sub, self.operands(a, b, depth)),
            Expr::Binary(BinOp::Mul, a, b) => (Op::Mul, self.operands(a, b, depth)),
            Expr::Binary(BinOp::Div, a, b) => (Op::Div, self.operands(a, b, depth)),
            Expr::Binary(BinOp::Rem, a, b) => (Op::Rem, self.operands(a, b, depth)),
            Expr::Unary(UnOp::Not, _) | Expr::Binary(..) => return self.truth(to, expr, depth),
        };
        self.emit(op(Operands { to, a, b }));
    }

    fn truth(&mut self, to: Register, condition: &Expr, depth: usize) {
        let (untrue, end) = (self.label(), self.label());
        self.branch(condition, false, untrue, depth);
        self.compute(to, &Expr::Bool(true), depth);
        self.emit(Op::Jump(self.jump(end)));
        self.place(untrue);
        self.compute(to, &Expr::Bool(false), depth);
        self.place(end);
    }

    fn operands(&mut self, left: &Expr, right: &Expr, depth: usize) -> (Register, Register) {
        // When reading a variable can error, it has to happen in its turn: first.
        let a = if self.code.arithmetic.semantics().unassigned == Unassigned::Undefined {
            self.in_temporary(left, depth)
        } else {
            self.operand(left, depth)
        };
        (a, self.operand(right, depth + 1))
    }

    /// A register that holds the value of `expr`. Temporaries below `depth` are left alone.
    fn operand(&mut self, expr: &Expr, depth: usize) -> Register {
        match expr {
            Expr::Var(name) => self.variable(name),
            Expr::Bool(truth) => self.constant(&Int::from_truth(*truth)),
            Expr::Int(value) => {
                if let Err(error) = self.code.arithmetic.admit(value.clone()) {
                    self.emit(Op::Error(self.code.errors.len() as u32));
                    self.code.errors.push(error);
                }
                self.constant(value)
            }
            _ => self.in_temporary(expr, depth),
        }
    }

    fn in_temporary(&mut self, expr: &Expr, depth: usize) -> Register {
        while self.temporaries.len() <= depth {
            self.temporaries.push(self.registers.len() as Register);
            self.registers.push(Some(Int::ZERO));
        }
        self.compute(self.temporaries[depth], expr, depth);
        self.temporaries[depth]
    }

    fn variable(&self, name: &Name) -> Register {
        self.code.variables.partition_point(|other| other < name) as Register
    }

    fn constant(&mut self, value: &Int) -> Register {
        *self.constants.entry(value.clone()).or_insert_with(|| {
            self.registers.push(Some(value.clone()));
            self.registers.len() as Register - 1
        })
    }

    fn begin(&mut self, stmt: &Stmt) {
        self.origin = Origin { site: stmt.site, potential: self.potential };
    }

    fn emit(&mut self, op: Op) {
        self.code.ops.push(op);
        self.code.origins.push(self.origin);
    }

    fn label(&mut self) -> Label {
        self.labels.push(Place::default());
        Label(self.labels.len() as u32 - 1)
    }

    fn place(&mut self, label: Label) {
        self.labels[label.0 as usize] =
            Place { pc: self.code.ops.len() as u32, potential: self.potential };
    }

    /// A jump from here, which [`Compiler::link`] completes.
    fn jump(&self, target: Label) -> Jump {
        Jump { target: target.0, delays: self.potential }
    }

    fn link(mut self) -> (Code, Vec<Option<Int>>) {
        for jump in self.code.ops.iter_mut().filter_map(Op::jump_mut) {
            let place = self.labels[jump.target as usize];
            *jump = Jump { target: place.pc, delays: jump.delays - place.potential };
        }
        self.code.instructions = fast::instructions(&self.code.ops);
        (self.code, self.registers)
    }
}
