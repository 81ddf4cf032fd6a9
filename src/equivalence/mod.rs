//! Whether two programs are bisimilar: a proof, a script that tells them apart, or neither.
//!
//! Begin with [`Comparison::decide`]. `search` runs the programs, and `proof` reasons about them.

mod inputs;
mod proof;
mod search;
pub mod solver;
#[cfg(test)]
mod tests;

use std::ops::ControlFlow;

use self::inputs::{endless_scripts, likely_inputs};
pub use self::proof::{Argument, Clause, Proof, Unproved};
use self::proof::{Product, Progress, Prover};
use self::search::{BUDGET, Enumeration};
pub use self::search::{Difference, Gap, Reach, Witness};
use self::solver::Solver;
use crate::lang::{Arithmetic, Int, Name, Site, State, Stmt, StmtKind};
use crate::trace::Ending;

/// No proof is attempted of programs with more statements, or more variables, than these together.
const MAX_STATEMENTS: usize = 2_000;
const MAX_VARIABLES: usize = 200;

const MAX_LONG_RUNS: usize = 3;

/// The question.
pub struct Comparison<'a> {
    pub programs: [&'a Stmt; 2],
    /// What to call a program, or a place in it.
    pub name: &'a dyn Fn(usize, Option<Site>) -> String,
    pub state: &'a State,
    /// The variables that may begin with any value.
    pub open: &'a [Name],
    /// What each input may be, if not any integer.
    pub values: Option<Vec<Int>>,
    pub arithmetic: &'a Arithmetic,
    pub fuel: u64,
    pub strong: bool,
    /// A proof is sought even where running the programs settles the question.
    pub wants_a_proof: bool,
}

pub enum Equivalence {
    Proved(Proof),
    /// The configurations that can be reached are so few that each pair was compared.
    Enumerated(Reach),
    Different(Difference),
    Unknown(Doubts),
}

/// What is known where nothing is proved, and no difference was found.
#[derive(Default)]
pub struct Doubts {
    pub unproved: Option<Unproved>,
    /// The programs were too large for a proof to be tried.
    pub is_too_large: bool,
    /// A run in which a program is undefined, so that no proof can exist.
    pub undefined: Option<Gap>,
    pub reaches: Vec<Reach>,
    long_runs: usize,
}

/// Breaks with the answer.
type Search = ControlFlow<Equivalence>;

impl Comparison<'_> {
    /// Whether the programs have only one run.
    pub fn is_closed(&self) -> bool {
        self.open.is_empty() && !self.reads()
    }

    pub fn reads(&self) -> bool {
        self.programs.iter().any(|it| it.contains(|kind| matches!(kind, StmtKind::Input(_))))
    }

    pub fn decide(&self, solver: &mut Solver) -> Equivalence {
        let mut doubts = Doubts::default();
        self.investigate(solver, &mut doubts).break_value().unwrap_or(Equivalence::Unknown(doubts))
    }

    fn investigate(&self, solver: &mut Solver, doubts: &mut Doubts) -> Search {
        // Most programs that differ do so at once.
        match self.enumerate(BUDGET / 200, usize::MAX) {
            Enumeration::Different(difference) => return self.shortest(difference),
            Enumeration::Closed(reach) if !self.wants_a_proof => {
                return Search::Break(Equivalence::Enumerated(reach));
            }
            Enumeration::Closed(_) => {}
            Enumeration::Open(reaches) => {
                doubts.note(self, reaches.into_iter().find_map(|reach| reach.gap))
            }
        }

        let total = |size: fn(&Stmt) -> usize| self.programs.into_iter().map(size).sum::<usize>();
        doubts.is_too_large = total(Stmt::statements) > MAX_STATEMENTS
            || total(|it| it.variables().len()) > MAX_VARIABLES;
        // A proof takes the initial state and the inputs to be integers of the semantics.
        let given = self.state.iter().map(|(_, value)| value).chain(self.values.iter().flatten());
        let is_admitted = given.cloned().all(|value| self.arithmetic.admit(value).is_ok());
        let product = (is_admitted && !doubts.is_too_large).then(|| Product::new(self));
        let mut prover =
            product.as_ref().map(|product| Prover::new(product, &likely_inputs(self)[1]));
        if let Some(prover) = &mut prover {
            solver.within(0.7, |solver| {
                self.prove(prover, solver, doubts)?;
                self.try_endless_scripts(BUDGET / 100, doubts)?;
                prover.try_harder(solver);
                self.prove(prover, solver, doubts)
            })?;
        }
        if doubts.is_all_that_can_be_said(self) {
            return Search::Continue(());
        }

        self.try_endless_scripts(BUDGET / if self.is_closed() { 1 } else { 6 }, doubts)?;
        match self.enumerate(BUDGET, usize::MAX) {
            Enumeration::Different(difference) => {
                return Search::Break(Equivalence::Different(difference));
            }
            Enumeration::Closed(reach) => return Search::Break(Equivalence::Enumerated(reach)),
            Enumeration::Open(reaches) => doubts.reaches = reaches,
        }
        // Unrolling is of no use without solutions.
        while solver.is_external()
            && let Some(progress) = prover.as_mut().and_then(|it| it.unroll(solver))
        {
            self.take(progress, doubts)?;
        }
        Search::Continue(())
    }

    fn prove(&self, prover: &mut Prover, solver: &mut Solver, doubts: &mut Doubts) -> Search {
        while !doubts.is_all_that_can_be_said(self)
            && let Some(progress) = prover.advance(solver)
        {
            self.take(progress, doubts)?;
            doubts.unproved.clone_from(&prover.unproved);
        }
        Search::Continue(())
    }

    fn try_endless_scripts(&self, budget: u64, doubts: &mut Doubts) -> Search {
        endless_scripts(self)
            .into_iter()
            .try_for_each(|script| self.conclude(self.follow(script, budget), doubts))
    }

    fn take(&self, progress: Progress, doubts: &mut Doubts) -> Search {
        match progress {
            Progress::Proved(proof) => Search::Break(Equivalence::Proved(proof)),
            Progress::Suspects(scripts) => scripts.into_iter().try_for_each(|script| {
                let mut outcome = self.follow(script.iter().cloned(), BUDGET / 40);
                // A solver's numbers are often large for no reason, so only a few scripts get all the fuel.
                if let Err(Some(Gap { ending: Ending::DivergedAfterFuel, .. })) = outcome
                    && doubts.long_runs < MAX_LONG_RUNS
                {
                    doubts.long_runs += 1;
                    outcome = self.follow(script.into_iter(), BUDGET);
                }
                self.conclude(outcome, doubts)
            }),
            Progress::Nothing => Search::Continue(()),
        }
    }

    fn conclude(&self, outcome: Result<Difference, Option<Gap>>, doubts: &mut Doubts) -> Search {
        match outcome {
            Ok(difference) => self.shortest(difference),
            Err(gap) => {
                doubts.note(self, gap);
                Search::Continue(())
            }
        }
    }

    /// `difference`, or one that is as short and has simpler values.
    fn shortest(&self, difference: Difference) -> Search {
        let length = self.open.len() + difference.witness.script.len();
        Search::Break(Equivalence::Different(
            match (length > 0).then(|| self.enumerate(BUDGET / 8, length)) {
                Some(Enumeration::Different(simpler)) => simpler,
                _ => difference,
            },
        ))
    }
}

impl Doubts {
    fn note(&mut self, question: &Comparison, gap: Option<Gap>) {
        // An input that does not fit is undefined too, but is no part of the question.
        let is_asked = |Witness { open, script }: &Witness| {
            open.iter().map(|(_, value)| value).chain(script).all(|it| question.arithmetic.fits(it))
        };
        let undefined =
            gap.filter(|gap| matches!(gap.ending, Ending::Undefined(_)) && is_asked(&gap.witness));
        self.undefined = self.undefined.take().or(undefined);
    }

    /// Whether a program is sometimes undefined, and they are proved to agree until then.
    ///
    /// Strongly, the delays before an undefined step can still be a difference.
    pub fn is_all_that_can_be_said(&self, question: &Comparison) -> bool {
        !question.strong
            && self.undefined.is_some()
            && self.unproved.as_ref().is_some_and(|it| it.is_only_definedness)
    }
}
