//! Input and output, for dialects with no statement for them. These passes run before the others,
//! and are specific to one script.

use super::{Rewriter, Rewritten, assign, number, variable, when};
use crate::dialect::{Dialect, Key};
use crate::lang::{BinOp, Expr, Int, Name, Stmt, StmtKind};

/// How many cases of a long dispatch go into one group.
const GROUP: usize = 16;

/// The variables in which a program keeps its outputs.
#[derive(Clone, Debug)]
pub struct Recording {
    slots: Vec<Name>,
    /// How many outputs there have been. `None` where that cannot vary.
    count: Option<Name>,
}

impl Recording {
    /// The outputs in a final state, where `read` gives a variable's value. Past the last slot they
    /// are lost, which is why a caller asks for one more than it expects.
    pub fn outputs(&self, read: impl Fn(&Name) -> Option<Int>) -> Option<Vec<Int>> {
        let count = match &self.count {
            Some(count) => usize::try_from(read(count)?.to_i64()?).ok()?,
            None => self.slots.len(),
        };
        self.slots.iter().take(count).map(read).collect()
    }
}

/// Whether each statement of a kind runs exactly once, in the order written, unless the program
/// gets stuck before it.
fn all_at_top_level(program: &Stmt, is_kind: fn(&StmtKind) -> bool) -> bool {
    program.parts().iter().all(|part| is_kind(&part.kind) || !part.contains(is_kind))
}

fn increment(counter: &Name) -> Stmt {
    assign(counter, Expr::binary(BinOp::Add, variable(counter), number(1)))
}

/// Runs the one of `cases` whose index is in `counter`, and counts on.
///
/// Many interpreters recurse on `;`, and must not fail for the length of a sequence that is ours.
/// So a long one is cut into groups, if the dialect has an ordering to guard them with.
fn dispatch(dialect: &Dialect, counter: &Name, cases: impl Iterator<Item = Stmt>) -> Stmt {
    let test = |op, index: usize| Expr::binary(op, variable(counter), number(index as i64));
    let mut tests: Vec<_> =
        cases.enumerate().map(|(at, case)| when(test(BinOp::Eq, at), case)).collect();
    let can_order = [Key::Less, Key::LessOrEqual, Key::Greater, Key::GreaterOrEqual]
        .into_iter()
        .any(|key| dialect.has(key));
    if can_order && tests.len() > 2 * GROUP {
        let group = |(at, group): (usize, &[Stmt])| {
            when(test(BinOp::Lt, at * GROUP + group.len()), Stmt::sequence(group.to_vec()))
        };
        tests = tests.chunks(GROUP).enumerate().map(group).collect();
    }
    Stmt::sequence(tests.into_iter().chain([increment(counter)]))
}

fn with_counter(counter: &Name, program: Stmt) -> Stmt {
    Stmt::sequence([assign(counter, number(0)), program])
}

impl Rewriter<'_> {
    /// Makes each loop end once `events` inputs and outputs have happened, so that the program
    /// does. What it does after that is of no account.
    pub fn cut_after(&mut self, program: Stmt, events: usize) -> Rewritten<Stmt> {
        if !program.contains(|kind| matches!(kind, StmtKind::While(..))) {
            return Ok(program);
        }
        let counter = self.fresh();
        let goes_on = Expr::binary(BinOp::Lt, variable(&counter), number(events as i64));
        let program = self.map_statements(program, &mut |_, stmt| {
            Ok(match stmt.kind {
                StmtKind::Input(_) | StmtKind::Output(_) => {
                    Stmt::sequence([stmt, increment(&counter)])
                }
                StmtKind::While(guard, body) => Stmt {
                    kind: StmtKind::While(Expr::binary(BinOp::And, goes_on.clone(), guard), body),
                    ..stmt
                },
                _ => stmt,
            })
        })?;
        Ok(with_counter(&counter, program))
    }

    /// Builds `script` into the program. Past its end, an input gives 0.
    pub fn inline_inputs(
        &mut self,
        program: Stmt,
        script: &[Int],
        spell: impl Fn(&Int) -> Expr,
    ) -> Rewritten<Stmt> {
        let counter = (!all_at_top_level(&program, |kind| matches!(kind, StmtKind::Input(_))))
            .then(|| self.fresh());
        let mut values = script.iter();
        let program = self.map_statements(program, &mut |rewriter, stmt| {
            let StmtKind::Input(name) = &stmt.kind else { return Ok(stmt) };
            rewriter.removed.insert(Key::Input);
            Ok(match &counter {
                None => assign(name, values.next().map_or(number(0), &spell)),
                Some(counter) => Stmt::sequence([
                    assign(name, number(0)),
                    dispatch(
                        rewriter.dialect,
                        counter,
                        script.iter().map(|value| assign(name, spell(value))),
                    ),
                ]),
            })
        })?;
        Ok(if let Some(counter) = &counter { with_counter(counter, program) } else { program })
    }

    /// Adds up the outputs in the dialect's `result`, or if there is no `output`, the final values.
    /// Gives the name that the sum has in the end.
    pub fn sum_outputs(&mut self, program: Stmt, own: &[Name]) -> Rewritten<(Stmt, Name)> {
        let (sum, result) = (self.fresh(), Name::from(self.dialect.table.get(Key::Result)));
        self.renamed.insert(sum.clone(), result.clone());
        self.removed.extend([Key::Output, Key::Result]);
        let add = |value| assign(&sum, Expr::binary(BinOp::Add, variable(&sum), value));
        let is_silent = !program.contains(|kind| matches!(kind, StmtKind::Output(_)));
        let program = self.map_statements(program, &mut |_, stmt| match stmt.kind {
            StmtKind::Output(value) => Ok(Stmt { site: stmt.site, ..add(value) }),
            _ => Ok(stmt),
        })?;
        let finals = own.iter().filter(|_| is_silent).map(|name| add(variable(name)));
        Ok((with_counter(&sum, Stmt::sequence([program].into_iter().chain(finals))), result))
    }

    /// Keeps the first `capacity` outputs in variables.
    pub fn record_outputs(
        &mut self,
        program: Stmt,
        capacity: usize,
    ) -> Rewritten<(Stmt, Recording)> {
        let count = (!all_at_top_level(&program, |kind| matches!(kind, StmtKind::Output(_))))
            .then(|| self.fresh());
        let mut slots: Vec<_> =
            count.iter().flat_map(|_| 0..capacity).map(|_| self.fresh()).collect();
        let program = self.map_statements(program, &mut |rewriter, stmt| {
            let StmtKind::Output(value) = stmt.kind else { return Ok(stmt) };
            rewriter.removed.insert(Key::Output);
            let held = rewriter.fresh();
            let hold = Stmt { site: stmt.site, ..assign(&held, value) };
            Ok(match &count {
                Some(count) => Stmt::sequence([
                    hold,
                    dispatch(
                        rewriter.dialect,
                        count,
                        slots.iter().map(|slot| assign(slot, variable(&held))),
                    ),
                ]),
                None => {
                    slots.push(held);
                    hold
                }
            })
        })?;
        let program = if let Some(count) = &count { with_counter(count, program) } else { program };
        Ok((program, Recording { slots, count }))
    }
}
