//! Bodies, for dialects in which a branch holds one statement, or no loop is inside another.
//!
//! A flag says whether control is in a body, and each statement of that gets a branch of its own,
//! which tests the flag. Loops inside each other become one. Each turn of it goes through all their
//! statements, and each of the inner loops has a flag that says whether to go on at its guard.

use super::{Rewriter, Rewritten, assign, number, variable, when};
use crate::dialect::has_a_body;
use crate::lang::{Expr, Name, Site, Stmt, StmtKind};

pub fn flatten(rewriter: &mut Rewriter, program: Stmt) -> Rewritten<Stmt> {
    if rewriter.dialect.has_simple_branches() { flat(rewriter, program) } else { Ok(program) }
}

fn flat(rewriter: &mut Rewriter, stmt: Stmt) -> Rewritten<Stmt> {
    let is_simple = |it: &Stmt| it.parts().len() == 1 && !has_a_body(it);
    let is_a_loop = |it: &StmtKind| matches!(it, StmtKind::While(..));
    let may_nest = !rewriter.dialect.is_closed_by_lines();
    match stmt.kind {
        StmtKind::Seq(parts) => {
            let parts = parts.into_iter().map(|part| flat(rewriter, part));
            Ok(Stmt::sequence(parts.collect::<Rewritten<Vec<_>>>()?))
        }
        StmtKind::While(guard, body) if may_nest || !body.contains(is_a_loop) => {
            Ok(Stmt { kind: StmtKind::While(guard, flat(rewriter, *body)?.into()), ..stmt })
        }
        StmtKind::If(_, ref then, ref otherwise) if is_simple(then) && is_simple(otherwise) => {
            Ok(stmt)
        }
        StmtKind::If(..) | StmtKind::While(..) => unfolded(rewriter, stmt),
        _ => Ok(stmt),
    }
}

/// The branch or the loop `stmt`, as a row of simple branches that is repeated if it has to be.
fn unfolded(rewriter: &mut Rewriter, stmt: Stmt) -> Rewritten<Stmt> {
    rewriter.need_a_branch()?;
    let here = rewriter.fresh();
    let mut row = Row { rewriter, statements: Vec::new(), resumed: Vec::new() };
    row.add(stmt, &here)?;
    if row.resumed.is_empty() {
        return Ok(Stmt::sequence([set(&here, true)].into_iter().chain(row.statements)));
    }
    let goes_on = row.rewriter.fresh();
    row.add_if(&here, set(&goes_on, false))?;
    row.statements.push(set(&here, false));
    let looping = StmtKind::While(row.is_set(&goes_on)?, Stmt::sequence(row.statements).into());
    let cleared = row.resumed.iter().map(|flag| set(flag, false));
    Ok(Stmt::sequence(cleared.chain([set(&here, true), set(&goes_on, true), looping.into()])))
}

fn set(flag: &Name, value: bool) -> Stmt {
    assign(flag, number(value.into()))
}

struct Row<'r, 'a> {
    rewriter: &'r mut Rewriter<'a>,
    statements: Vec<Stmt>,
    /// The flag of each loop that was unfolded.
    resumed: Vec<Name>,
}

impl Row<'_, '_> {
    /// Adds what runs `stmt` if `here` is set. After that, `here` says whether control has got past it.
    fn add(&mut self, Stmt { kind, site }: Stmt, here: &Name) -> Rewritten<()> {
        match kind {
            StmtKind::Skip => Ok(()),
            StmtKind::Seq(parts) => parts.into_iter().try_for_each(|part| self.add(part, here)),
            StmtKind::If(guard, then, otherwise) => {
                let loops_before = self.resumed.len();
                let (taken, not_taken) = (self.test(here, guard, site)?, self.rewriter.fresh());
                self.copy(here, &not_taken)?;
                self.add_if(&taken, set(&not_taken, false))?;
                self.add(*then, &taken)?;
                self.add(*otherwise, &not_taken)?;
                if self.resumed.len() > loops_before {
                    self.copy(&taken, here)?;
                    self.add_if(&not_taken, set(here, true))?;
                }
                Ok(())
            }
            StmtKind::While(guard, body) if self.rewriter.dialect.is_closed_by_lines() => {
                let at_the_guard = self.rewriter.fresh();
                self.resumed.push(at_the_guard.clone());
                self.add_if(here, set(&at_the_guard, true))?;
                let inside = self.test(&at_the_guard, guard, site)?;
                self.copy(&at_the_guard, here)?;
                self.add_if(&inside, set(here, false))?;
                self.add(*body, &inside)?;
                self.copy(&inside, &at_the_guard)
            }
            StmtKind::While(guard, body) => {
                let turns = self.test(here, guard.clone(), site)?;
                let again = when(guard, set(&turns, true));
                let body = Stmt::sequence([flat(self.rewriter, *body)?, set(&turns, false), again]);
                self.statements.push(StmtKind::While(self.is_set(&turns)?, body.into()).into());
                Ok(())
            }
            kind => self.add_if(here, Stmt { kind, site }),
        }
    }

    /// A new flag, which is set if `here` is and `guard` holds. Only then is that evaluated.
    fn test(&mut self, here: &Name, guard: Expr, site: Option<Site>) -> Rewritten<Name> {
        let holds = self.rewriter.fresh();
        self.statements.push(set(&holds, false));
        self.add_if(here, Stmt { site, ..when(guard, set(&holds, true)) })?;
        Ok(holds)
    }

    /// A dialect may be unable to copy a variable, so a branch does it.
    fn copy(&mut self, from: &Name, to: &Name) -> Rewritten<()> {
        self.statements.push(set(to, false));
        self.add_if(from, set(to, true))
    }

    fn add_if(&mut self, flag: &Name, stmt: Stmt) -> Rewritten<()> {
        self.statements.push(when(self.is_set(flag)?, stmt));
        Ok(())
    }

    fn is_set(&self, flag: &Name) -> Rewritten<Expr> {
        self.rewriter.flag_is(variable(flag), true)
    }
}
