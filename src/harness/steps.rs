//! Comparing the states that an interpreter prints, step by step, with those of the reference.
//!
//! Repeats are dropped on both sides, so it does not matter how many steps a statement takes.

use crate::adapter::Delivery;
use crate::lang::{Site, State, Stmt, StmtKind};

/// The most statements that the reference runs between two changes of its state.
const MAX_UNCHANGED: usize = 100_000;

/// The first printed state that the reference does not have at that point.
pub struct WrongStep {
    /// How many changes of state agreed before it.
    pub agreed: usize,
    pub expected: State,
    pub seen: State,
    /// The statement that gives the reference its state, unless it had ended.
    pub site: Option<Site>,
}

/// Finds the first difference in `printed`. If that is not `whole`, it may stop anywhere.
pub fn compare(delivery: &Delivery, printed: &[State], is_whole: bool) -> Option<WrongStep> {
    // An interpreter that is given its initial state never shows it in the making.
    let rest = &delivery.program.parts()[delivery.initial_state.len()..];
    let mut reference = Walk {
        delivery,
        pending: rest.iter().rev().collect(),
        state: delivery.initial_state.iter().cloned().collect(),
        inputs_read: 0,
    };
    let first = usize::from(printed.first() == Some(&reference.state));
    for (agreed, seen) in printed[first..].iter().map(Some).chain([None]).enumerate() {
        let before = reference.state.clone();
        if seen.is_none() && !is_whole {
            break;
        }
        let site = reference.next_change()?;
        let seen = seen.unwrap_or(&before);
        if *seen != reference.state {
            return Some(WrongStep { agreed, expected: reference.state, seen: seen.clone(), site });
        }
    }
    None
}

/// The reference, one assignment at a time.
struct Walk<'a> {
    delivery: &'a Delivery,
    /// The statements that are still to run, the next one last.
    pending: Vec<&'a Stmt>,
    state: State,
    inputs_read: usize,
}

impl Walk<'_> {
    /// Runs until the state changes or the program ends, and gives the site of the change. `None`
    /// if nothing can be said of what comes next.
    fn next_change(&mut self) -> Option<Option<Site>> {
        let Delivery { arithmetic, script, .. } = self.delivery;
        let before = self.state.clone();
        for _ in 0..MAX_UNCHANGED {
            let Some(stmt) = self.pending.pop() else { return Some(None) };
            let value = stmt.expr().map(|expr| arithmetic.evaluate(expr, &self.state));
            let value = value.transpose().ok()?;
            let holds = value.as_ref().is_some_and(|value| !value.is_zero());
            match &stmt.kind {
                StmtKind::Assign(name, _) => self.state.set(name, value?),
                StmtKind::Input(name) => {
                    self.state.set(name, script.get(self.inputs_read)?.clone());
                    self.inputs_read += 1;
                }
                StmtKind::Seq(parts) => self.pending.extend(parts.iter().rev()),
                StmtKind::If(_, then, otherwise) => {
                    self.pending.push(if holds { then } else { otherwise })
                }
                StmtKind::While(_, body) if holds => self.pending.extend([stmt, body]),
                StmtKind::While(..) | StmtKind::Skip | StmtKind::Output(_) => {}
            }
            if self.state != before {
                return Some(stmt.site);
            }
        }
        None
    }
}
