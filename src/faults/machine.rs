//! A tree-walking interpreter, with a place for each way in which one goes wrong.

use std::collections::{BTreeMap, HashSet};
use std::slice;

use super::catalog::wrap;
use super::{Behaviour, Change, LastAction};
use crate::lang::{self, Arithmetic, BinOp, Division, Expr, Int, Name, Site, Stmt, StmtKind, UnOp};
use crate::trace::{Event, Trace};

/// A fault that has its own line in the machine.
#[derive(Clone, Copy, PartialEq)]
pub enum RuntimeFault {
    /// These connectives evaluate both operands.
    Eager(&'static [BinOp]),
    /// A condition prints as a word.
    PrintsTruth,
    /// A quotient is a float, and prints as one.
    PrintsFractions,
    /// A guard must be a condition.
    TypedGuards,
    /// The guards of loops, or else those of branches, are cut to 32 bits.
    NarrowGuard {
        in_loops: bool,
    },
    HalvesByShift,
    BodyFirst,
    GuardAfterEachStatement,
    /// A loop is left after this many turns.
    TurnCap(u64),
    /// Each turn is a recursive call, and the stack holds this many.
    StackDepth(u64),
    /// The program ends after this many steps in all.
    StepCap(u64),
    /// A loop is left when a turn changes nothing.
    Fixpoint,
    /// The end of a loop also ends the loop round it.
    SharedLoopFlag,
    /// A loop is left if the last guard that its body tested was false.
    SharedGuardFlag,
    SkipEnds,
    /// Variables first written in a body vanish at its end.
    BlockScope,
    /// A branch runs on a copy of the state.
    BranchCopies,
    /// Reading an unwritten variable gives this. `None` is a crash.
    Unassigned(Option<i64>),
    ZeroIsNotStored,
    InputKeepsOldValue,
    MostVariables(usize),
}

/// How far a model is followed.
#[derive(Clone, Copy, Debug)]
pub struct StepBudget {
    /// Steps in a row with no event.
    pub steps: u64,
    pub events: usize,
}

impl StepBudget {
    /// Enough to do several times what `trace` does. A longer silence is taken for divergence.
    pub fn for_trace(trace: &Trace) -> StepBudget {
        let steps = trace.known_delays().saturating_mul(3) + 2_000;
        StepBudget { steps, events: trace.events.len() * 2 + 50 }
    }
}

/// Each guard that was tested, with each way that it went.
pub type Branches = HashSet<(Site, bool)>;

/// What a host language would know of a value beside its number.
#[derive(Clone, Copy, PartialEq)]
enum Type {
    Integer,
    Truth,
    Fraction,
}

type Value = (Int, Type);
type Running<T> = Result<T, LastAction>;

pub struct Machine<'a> {
    changes: Vec<Change>,
    runtime_faults: Vec<RuntimeFault>,
    arithmetic: &'a Arithmetic,
    script: slice::Iter<'a, Int>,
    budget: StepBudget,
    variables: BTreeMap<Name, Value>,
    events: Vec<Event>,
    steps: u64,
    last_event: u64,
    loops_ended: u64,
    last_guard_held: bool,
    branches: Option<Branches>,
}

impl<'a> Machine<'a> {
    pub(super) fn new(
        changes: impl Iterator<Item = Change>,
        arithmetic: &'a Arithmetic,
        script: &'a [Int],
        mut budget: StepBudget,
    ) -> Machine<'a> {
        let changes: Vec<_> = changes.collect();
        let fault =
            |change: &Change| if let Change::Runtime(fault) = change { Some(*fault) } else { None };
        let runtime_faults: Vec<_> = changes.iter().filter_map(fault).collect();
        for fault in &runtime_faults {
            if let RuntimeFault::TurnCap(cap)
            | RuntimeFault::StackDepth(cap)
            | RuntimeFault::StepCap(cap) = fault
            {
                budget.steps += cap * 4;
            }
        }
        Machine {
            changes,
            runtime_faults,
            arithmetic,
            script: script.iter(),
            budget,
            variables: BTreeMap::new(),
            events: Vec::new(),
            steps: 0,
            last_event: 0,
            loops_ended: 0,
            last_guard_held: true,
            branches: None,
        }
    }

    pub fn noting_branches(self) -> Machine<'a> {
        Machine { branches: Some(Branches::new()), ..self }
    }

    pub fn run(mut self, program: &Stmt) -> (Behaviour, Branches) {
        let last = self.execute(program).err().unwrap_or_else(|| self.end());
        (Behaviour { events: self.events, last }, self.branches.unwrap_or_default())
    }

    fn has(&self, fault: RuntimeFault) -> bool {
        self.runtime_faults.contains(&fault)
    }

    fn end(&self) -> LastAction {
        LastAction::Ret(
            self.variables.iter().map(|(name, (value, _))| (name.clone(), value.clone())).collect(),
        )
    }

    fn execute(&mut self, stmt: &Stmt) -> Running<()> {
        match &stmt.kind {
            StmtKind::Skip if self.has(RuntimeFault::SkipEnds) => Err(self.end()),
            StmtKind::Skip => Ok(()),
            StmtKind::Seq(parts) => parts.iter().try_for_each(|part| self.execute(part)),
            StmtKind::Assign(name, value) => {
                self.step()?;
                self.store(name, self.evaluate(value)?)
            }
            StmtKind::Input(name) => {
                let value = self.script.next().ok_or(LastAction::AwaitsInput)?.clone();
                self.emit(Event::In(value.clone()))?;
                if self.has(RuntimeFault::InputKeepsOldValue) && self.variables.contains_key(name) {
                    return Ok(());
                }
                self.store(name, (self.fit(value, false)?, Type::Integer))
            }
            StmtKind::Output(value) => match self.evaluate(value)? {
                (_, Type::Truth) if self.has(RuntimeFault::PrintsTruth) => Err(LastAction::Garbles),
                (_, Type::Fraction) if self.has(RuntimeFault::PrintsFractions) => {
                    Err(LastAction::Garbles)
                }
                (value, _) => self.emit(Event::Out(value)),
            },
            StmtKind::If(guard, then, otherwise) => {
                let before = self.has(RuntimeFault::BranchCopies).then(|| self.variables.clone());
                let branch = if self.test(guard, stmt.site, false)? { then } else { otherwise };
                self.scoped(|machine| machine.execute(branch))?;
                before.into_iter().for_each(|before| self.variables = before);
                Ok(())
            }
            StmtKind::While(guard, body) => {
                self.repeat(guard, body, stmt.site)?;
                self.loops_ended += 1;
                Ok(())
            }
        }
    }

    fn repeat(&mut self, guard: &Expr, body: &Stmt, site: Option<Site>) -> Running<()> {
        let (mut turns, loops_ended) = (0, self.loops_ended);
        while self.test(guard, site, true)? || (turns == 0 && self.has(RuntimeFault::BodyFirst)) {
            if self.has(RuntimeFault::StackDepth(turns)) {
                return Err(LastAction::Crash);
            } else if self.has(RuntimeFault::TurnCap(turns)) {
                break;
            }
            let before = self.has(RuntimeFault::Fixpoint).then(|| self.variables.clone());
            self.scoped(|machine| {
                for part in body.parts() {
                    machine.execute(part)?;
                    if machine.has(RuntimeFault::GuardAfterEachStatement)
                        && !machine.test(guard, None, true)?
                    {
                        break;
                    }
                }
                Ok(())
            })?;
            let is_flag_down = (self.has(RuntimeFault::SharedLoopFlag)
                && self.loops_ended > loops_ended)
                || (self.has(RuntimeFault::SharedGuardFlag) && !self.last_guard_held);
            if is_flag_down || before.is_some_and(|before| before == self.variables) {
                break;
            }
            turns += 1;
        }
        Ok(())
    }

    fn scoped(&mut self, body: impl FnOnce(&mut Self) -> Running<()>) -> Running<()> {
        let outer = self.has(RuntimeFault::BlockScope).then(|| self.variables.clone());
        body(self)?;
        if let Some(outer) = outer {
            self.variables.retain(|name, _| outer.contains_key(name));
        }
        Ok(())
    }

    fn step(&mut self) -> Running<()> {
        self.steps += 1;
        if self.has(RuntimeFault::StepCap(self.steps)) {
            return Err(self.end());
        }
        if self.steps - self.last_event > self.budget.steps {
            Err(LastAction::Silent)
        } else {
            Ok(())
        }
    }

    fn emit(&mut self, event: Event) -> Running<()> {
        if self.events.len() == self.budget.events {
            return Err(LastAction::Continues);
        }
        self.events.push(event);
        self.last_event = self.steps;
        Ok(())
    }

    fn store(&mut self, name: &Name, value: Value) -> Running<()> {
        if !(value.0.is_zero() && self.has(RuntimeFault::ZeroIsNotStored)) {
            self.variables.insert(name.clone(), value);
        }
        let is_over = |fault: &RuntimeFault| matches!(fault, RuntimeFault::MostVariables(most) if self.variables.len() > *most);
        if self.runtime_faults.iter().any(is_over) { Err(LastAction::Crash) } else { Ok(()) }
    }

    fn test(&mut self, guard: &Expr, site: Option<Site>, in_loops: bool) -> Running<bool> {
        self.step()?;
        let (value, kind) = self.evaluate(guard)?;
        if kind != Type::Truth && self.has(RuntimeFault::TypedGuards) {
            return Err(LastAction::Crash);
        }
        let is_narrow = self.has(RuntimeFault::NarrowGuard { in_loops });
        let holds = self.is_true(&is_narrow.then(|| wrap(&value, 32)).flatten().unwrap_or(value));
        self.last_guard_held = holds;
        if let Some(branches) = &mut self.branches {
            branches.extend(site.map(|site| (site, holds)));
        }
        Ok(holds)
    }

    fn is_true(&self, value: &Int) -> bool {
        let test = |change: &Change| {
            if let Change::Truth(test) = change { Some(test(value)) } else { None }
        };
        self.changes.iter().find_map(test).unwrap_or(!value.is_zero())
    }

    /// `value` as the interpreter's type of integer holds it.
    fn fit(&self, value: Int, is_result: bool) -> Running<Int> {
        self.changes.iter().try_fold(value, |value, change| match change {
            Change::Values(read, compute) => {
                if is_result { compute(&value) } else { read(&value) }.ok_or(LastAction::Crash)
            }
            _ => Ok(value),
        })
    }

    fn evaluate(&self, expr: &Expr) -> Running<Value> {
        Ok(match expr {
            Expr::Int(value) => (self.fit(value.clone(), false)?, Type::Integer),
            Expr::Bool(truth) => (Int::from_truth(*truth), Type::Truth),
            Expr::Var(name) => self
                .variables
                .get(name)
                .map_or_else(|| self.unassigned(), |value| Ok(value.clone()))?,
            Expr::Unary(UnOp::Not, a) => {
                (Int::from_truth(!self.is_true(&self.evaluate(a)?.0)), Type::Truth)
            }
            Expr::Unary(UnOp::Neg, a) => {
                self.operate(BinOp::Sub, (Int::ZERO, Type::Integer), self.evaluate(a)?, &[])?
            }
            Expr::Binary(BinOp::Div, a, b)
                if self.has(RuntimeFault::HalvesByShift)
                    && matches!(**a, Expr::Var(_))
                    && **b == Expr::Int(2.into()) =>
            {
                let halved = self.evaluate(a)?.0.div_rem(&2.into(), Division::Floor);
                (halved.ok_or(LastAction::Crash)?.0, Type::Fraction)
            }
            Expr::Binary(op, a, b) => {
                let a = self.evaluate(a)?;
                let decides = matches!(op, BinOp::And | BinOp::Or)
                    && self.is_true(&a.0) == (*op == BinOp::Or);
                let is_eager = |fault: &RuntimeFault| matches!(fault, RuntimeFault::Eager(ops) if ops.contains(op));
                let b = match decides && !self.runtime_faults.iter().any(is_eager) {
                    // An operator that is wrong may still look at an operand that does no harm.
                    true => self.evaluate(b).unwrap_or_else(|_| a.clone()),
                    false => self.evaluate(b)?,
                };
                self.operate(*op, a, b, &self.changes)?
            }
        })
    }

    fn unassigned(&self) -> Running<Value> {
        let default = |fault: &RuntimeFault| {
            if let RuntimeFault::Unassigned(default) = fault { Some(*default) } else { None }
        };
        let default = self.runtime_faults.iter().find_map(default).unwrap_or(Some(0));
        Ok((default.ok_or(LastAction::Crash)?.into(), Type::Integer))
    }

    fn operate(
        &self,
        op: BinOp,
        (a, a_type): Value,
        (b, b_type): Value,
        changes: &[Change],
    ) -> Running<Value> {
        let wrong = |change: &Change| {
            if let Change::Operator(apply) = change { apply(op, &a, &b) } else { None }
        };
        let value = match (changes.iter().find_map(wrong), op) {
            (Some(value), _) => value,
            (None, BinOp::And) => Int::from_truth(self.is_true(&a) && self.is_true(&b)),
            (None, BinOp::Or) => Int::from_truth(self.is_true(&a) || self.is_true(&b)),
            (None, _) => match self.arithmetic.apply(op, &a, &b) {
                Ok(value) => value,
                // A real interpreter would go on computing.
                Err(lang::EvalError::TooLarge) => return Err(LastAction::Silent),
                Err(_) => return Err(LastAction::Crash),
            },
        };
        let kind = if op.is_comparison() || matches!(op, BinOp::And | BinOp::Or) {
            Type::Truth
        } else if op == BinOp::Div || a_type == Type::Fraction || b_type == Type::Fraction {
            Type::Fraction
        } else {
            Type::Integer
        };
        Ok((self.fit(value, true)?, kind))
    }
}
