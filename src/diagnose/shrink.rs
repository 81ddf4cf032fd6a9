//! Making a program and its script smaller, for as long as they still show something.

use std::collections::HashSet;
use std::iter;

use crate::lang::{Division, Expr, Int, Listing, Stmt, StmtKind};
use crate::suite::Run;

/// A program and a script that show something.
#[derive(Clone, Debug, PartialEq)]
pub struct Reproducer {
    pub program: Stmt,
    pub script: Vec<Int>,
}

/// What a test of a smaller reproducer came to.
pub enum Trial {
    Keeps,
    Loses,
    /// No more may be tested.
    Enough,
}

/// Each candidate is a copy, so what is deeper or longer than this is left until the edits further
/// out have made it smaller.
const MAX_DEPTH: usize = 16;
const MAX_INLINED: usize = 100;

type Edits = Box<dyn Iterator<Item = Reproducer>>;

impl Reproducer {
    pub fn of(run: &Run) -> Reproducer {
        Reproducer { program: run.standalone(), script: run.script.clone() }
    }

    /// Every edit lowers this, so shrinking ends.
    pub fn size(&self) -> (usize, usize, usize, usize) {
        let (mut nodes, mut digits) = (0, 0);
        self.program.walk_exprs(&mut |expr| {
            nodes += 1;
            digits += match expr {
                Expr::Int(value) => value.bit_len(),
                // A constant is simpler than a variable, even a large one.
                Expr::Var(_) => 1000,
                _ => 0,
            };
        });
        self.program.walk(&mut |stmt| {
            nodes += usize::from(!matches!(stmt.kind, StmtKind::Skip | StmtKind::Seq(_)))
        });
        let script = self
            .script
            .iter()
            .map(|value| 1 + value.bit_len() + usize::from(value.is_negative()))
            .sum();
        (self.program.statements(), nodes, digits, script)
    }

    /// The smallest reproducer that `test` was found to keep. The same answers give the same result.
    pub fn shrink(mut self, mut test: impl FnMut(&Reproducer) -> Trial) -> Reproducer {
        // The boldest first.
        let kinds: [fn(&Reproducer) -> Edits; 4] =
            [removals, statement_edits, expression_edits, script_edits];
        let mut tried = HashSet::new();
        loop {
            let before = self.size();
            for edits in kinds {
                // After a success, the edits before it are unlikely to have become possible.
                let mut start = 0;
                'anew: loop {
                    let size = self.size();
                    for (index, edit) in edits(&self).enumerate().skip(start) {
                        let key =
                            || (Listing::of(&edit.program).text().to_owned(), edit.script.clone());
                        if edit.size() >= size || !tried.insert(key()) {
                            continue;
                        }
                        match test(&edit) {
                            Trial::Keeps => (self, start) = (edit, index),
                            Trial::Loses => continue,
                            Trial::Enough => return self,
                        }
                        continue 'anew;
                    }
                    break;
                }
            }
            if self.size() == before {
                return self;
            }
        }
    }

    /// This with each of `programs`. One with fewer inputs is also tried without the start of the script.
    fn with_programs(&self, programs: impl Iterator<Item = Stmt> + 'static) -> Edits {
        let inputs = |program: &Stmt| {
            let mut count = 0_usize;
            program.walk(&mut |stmt| count += usize::from(matches!(stmt.kind, StmtKind::Input(_))));
            count
        };
        let (script, before) = (self.script.clone(), inputs(&self.program));
        Box::new(programs.flat_map(move |program| {
            let lost = before.saturating_sub(inputs(&program)).min(script.len());
            let scripts = iter::once(&script[..]).chain((lost > 0).then(|| &script[lost..]));
            scripts
                .map(|script| Reproducer { program: program.clone(), script: script.to_vec() })
                .collect::<Vec<_>>()
        }))
    }
}

/// Each program that has one of `edit`'s results in place of one statement, outermost first.
fn anywhere(stmt: &Stmt, edit: fn(&Stmt) -> Vec<Stmt>) -> Box<dyn Iterator<Item = Stmt>> {
    down_to(MAX_DEPTH, stmt, edit)
}

fn down_to(
    depth: usize,
    stmt: &Stmt,
    edit: fn(&Stmt) -> Vec<Stmt>,
) -> Box<dyn Iterator<Item = Stmt>> {
    let children: Vec<Stmt> = match &stmt.kind {
        _ if depth == 0 => Vec::new(),
        StmtKind::Seq(parts) => parts.clone(),
        StmtKind::If(_, then, otherwise) => vec![(**then).clone(), (**otherwise).clone()],
        StmtKind::While(_, body) => vec![(**body).clone()],
        _ => Vec::new(),
    };
    let whole = std::rc::Rc::new(stmt.clone());
    let within = children.into_iter().enumerate().flat_map(move |(index, child)| {
        let whole = whole.clone();
        down_to(depth - 1, &child, edit).map(move |new| {
            let (mut at, mut new) = (0.., Some(new));
            (*whole)
                .clone()
                .map_bodies(|old| new.take_if(|_| at.next() == Some(index)).unwrap_or(old))
        })
    });
    Box::new(edit(stmt).into_iter().chain(within))
}

/// Leaves out halves of a sequence, then quarters, down to single statements.
fn removals(reproducer: &Reproducer) -> Edits {
    reproducer.with_programs(anywhere(&reproducer.program, |stmt| {
        let parts = stmt.parts();
        // A very long sequence is first cut down by its large parts.
        let lengths = iter::successors(Some(parts.len().div_ceil(2)), |length| {
            (*length > 1).then(|| length.div_ceil(2))
        })
        .take(6);
        let without = |length: usize| {
            (0..parts.len()).step_by(length).rev().map(move |start| {
                Stmt::sequence(
                    parts[..start].iter().chain(parts.iter().skip(start + length)).cloned(),
                )
            })
        };
        lengths.flat_map(without).collect()
    }))
}

fn statement_edits(reproducer: &Reproducer) -> Edits {
    let simpler = anywhere(&reproducer.program, |stmt| {
        let output = |expr: &Expr| Stmt::from(StmtKind::Output(expr.clone()));
        match &stmt.kind {
            StmtKind::If(guard, a, b) => vec![(**a).clone(), (**b).clone(), output(guard)],
            StmtKind::While(guard, body) => vec![(**body).clone(), output(guard)],
            StmtKind::Seq(parts) if parts.len() <= MAX_INLINED => {
                (0..parts.len()).filter_map(|at| inline(parts, at)).collect()
            }
            _ => Vec::new(),
        }
    });
    let Reproducer { program, script } = reproducer.clone();
    // The first input becomes an assignment, which can then be inlined.
    let fed = script.split_first().map(|(first, rest)| {
        let mut first = Some(Expr::constant(first));
        let mut parts = program.parts().to_vec();
        let at = parts.iter().position(|part| matches!(part.kind, StmtKind::Input(_))).unwrap_or(0);
        if let StmtKind::Input(name) = parts[at].kind.clone() {
            parts.splice(at..=at, first.take().map(|value| StmtKind::Assign(name, value).into()));
        }
        Reproducer { program: inline(&parts, at).unwrap_or(program), script: rest.to_vec() }
    });
    Box::new(reproducer.with_programs(simpler).chain(fed))
}

/// `parts` without the assignment at `at`, whose value stands for its variable up to the next write.
fn inline(parts: &[Stmt], at: usize) -> Option<Stmt> {
    let StmtKind::Assign(name, value) = &parts[at].kind else { return None };
    let mut is_live = true;
    let rest = parts[at + 1..].iter().map(|part| {
        let applies = is_live;
        is_live &= !part.assigned().contains(name);
        part.clone().map_exprs(&mut |expr| {
            if applies && expr == Expr::Var(name.clone()) { value.clone() } else { expr }
        })
    });
    Some(Stmt::sequence(parts[..at].iter().cloned().chain(rest)))
}

fn expression_edits(reproducer: &Reproducer) -> Edits {
    reproducer.with_programs(anywhere(&reproducer.program, |stmt| {
        let with = |simpler: Expr| {
            let mut stmt = stmt.clone();
            stmt.expr_mut().into_iter().for_each(|expr| *expr = simpler.clone());
            stmt
        };
        let simpler = stmt.expr().map(|expr| simpler_expressions(expr, MAX_DEPTH / 2));
        simpler.into_iter().flatten().map(with).collect()
    }))
}

fn simpler_expressions(expr: &Expr, depth: usize) -> Vec<Expr> {
    let within = |part| if depth == 0 { Vec::new() } else { simpler_expressions(part, depth - 1) };
    let constants = || (0..3).map(|n| Expr::Int(n.into()));
    match expr {
        Expr::Int(value) => smaller_numbers(value).into_iter().map(Expr::Int).collect(),
        Expr::Bool(_) => Vec::new(),
        Expr::Var(_) => constants().collect(),
        Expr::Unary(op, a) => {
            let inner = within(a).into_iter().map(|a| Expr::unary(*op, a));
            iter::once((**a).clone()).chain(constants()).chain(inner).collect()
        }
        Expr::Binary(op, a, b) => {
            let left = within(a).into_iter().map(|a| Expr::binary(*op, a, (**b).clone()));
            let right = within(b).into_iter().map(|b| Expr::binary(*op, (**a).clone(), b));
            let operands = [(**a).clone(), (**b).clone()].into_iter();
            operands.chain(constants()).chain(left).chain(right).collect()
        }
    }
}

fn smaller_numbers(value: &Int) -> Vec<Int> {
    let part = |divisor: i64| {
        value.div_rem(&divisor.into(), Division::Truncate).map(|(quotient, _)| quotient)
    };
    let small = if value.is_negative() { &[0, 1, 2, -1][..] } else { &[0, 1, 2] };
    let small = small.iter().map(|&n| Int::from(n));
    small.chain([1 << 16, 10, 2].into_iter().filter_map(part)).collect()
}

fn script_edits(reproducer: &Reproducer) -> Edits {
    let Reproducer { program, script } = reproducer.clone();
    let length = script.len();
    let scripts = (0..length).flat_map(move |at| {
        let with =
            |value: Option<Int>| [&script[..at], value.as_slice(), &script[at + 1..]].concat();
        let changed =
            iter::once(None).chain(smaller_numbers(&script[at]).into_iter().map(Some)).map(with);
        iter::once(script[..at].to_vec()).chain(changed).collect::<Vec<_>>()
    });
    Box::new(scripts.map(move |script| Reproducer { program: program.clone(), script }))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::engine::Reference;
    use crate::lang::{Arithmetic, Semantics, State, parse};
    use crate::trace::{Event, Limits, Trace};

    #[test]
    fn program_and_script_shrink_together_to_what_matters() {
        let source = "input a; input b; i := 0; while i < b do (i := i + 1; if a > 3 then output a - 100 * i else skip)";
        let reproducer = Reproducer {
            program: parse(source).unwrap(),
            script: vec![7.into(), 3.into(), 9.into()],
        };
        let prints_a_negative = |reproducer: &Reproducer| {
            let mut reference = Reference::new(
                &reproducer.program,
                &State::default(),
                Arithmetic::new(Semantics::default(), 256),
            );
            let events = Trace::record(
                &mut reference,
                &reproducer.script,
                Limits { fuel: 1000, max_events: 9, max_bits: 256 },
            )
            .events;
            let found = events
                .iter()
                .any(|step| matches!(&step.what, Event::Out(value) if value.is_negative()));
            if found { Trial::Keeps } else { Trial::Loses }
        };
        assert_eq!(
            reproducer.shrink(prints_a_negative),
            Reproducer { program: parse("output 0 - 1").unwrap(), script: Vec::new() }
        );
    }
}
