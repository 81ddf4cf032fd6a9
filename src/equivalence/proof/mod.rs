//! Proofs that two programs are bisimilar on every script.
//!
//! Finding one is guesswork; believing one is not:
//!
//! | trusted | job | | untrusted | job |
//! |---|---|---|---|---|
//! | `machine`, `automaton` | what each program does | | `samples`, `align` | keeping the loops in step |
//! | `product`, `graph` | what they do together | | `vocabulary`, `guesses`, `invariants` | the facts |
//! | `relation` | the obligations | | `ranking` | why a loop ends |
//! | `unrolling` | a proof with no relation | | `simplify`, `explain` | wording the result |
//!
//! Begin with `relation`.

mod align;
mod automaton;
mod explain;
mod graph;
mod guesses;
mod invariants;
mod machine;
mod product;
mod ranking;
mod relation;
mod samples;
mod simplify;
mod unrolling;
mod vocabulary;

use std::collections::VecDeque;

use self::align::Aligner;
pub use self::explain::{Argument, Clause, Proof};
use self::graph::Graph;
use self::guesses::{Guesses, Shapes};
use self::machine::Slot;
pub use self::product::Product;
use self::product::{Hazard, Schedule};
use self::relation::{Claim, Facts, Obligation, Relation};
use self::samples::Samples;
use self::unrolling::Unrolling;
use self::vocabulary::{Liveness, Thresholds, Vocabulary};
use super::solver::{Answer, Haste, Model, Solver};
use crate::lang::{Int, StmtKind};

const PLAIN: Shapes = Shapes { derived: false, cases: false, degree: 1 };
const LINEAR: Shapes = Shapes { derived: true, ..PLAIN };
const CASES: Shapes = Shapes { cases: true, ..LINEAR };
const QUADRATIC: Shapes = Shapes { degree: 2, ..PLAIN };
const QUARTIC: Shapes = Shapes { degree: 4, ..PLAIN };
const EVERYTHING: Shapes = Shapes { degree: 2, ..CASES };

/// The schedules that are tried after the best.
const RUNNERS_UP: usize = 5;
/// The states at each cut that facts are first guessed from.
const STATES: usize = 500;
/// How deep the first unrolling goes.
const SHALLOW: usize = 32;

/// What one piece of work has come to.
pub enum Progress {
    Proved(Proof),
    /// These scripts may tell the programs apart. Each begins with the values of the open variables.
    Suspects(Vec<Vec<Int>>),
    Nothing,
}

/// What the best attempt at a proof left to be shown.
#[derive(Clone, Default)]
pub struct Unproved {
    pub claims: Vec<String>,
    /// They are all that nothing undefined happens.
    pub is_only_definedness: bool,
}

enum Task {
    Compare,
    Relate(Schedule, Shapes),
    Unroll,
}

/// The work so far under one schedule.
struct Attempt<'a> {
    graph: Graph<'a>,
    known: Option<Facts>,
    tried: Vec<Shapes>,
}

pub struct Prover<'a> {
    product: &'a Product<'a>,
    samples: Samples<'a>,
    liveness: Liveness,
    thresholds: Thresholds,
    tasks: VecDeque<Task>,
    attempts: Vec<Attempt<'a>>,
    unrolling: Unrolling<'a>,
    pub unproved: Option<Unproved>,
}

impl<'a> Prover<'a> {
    pub fn new(product: &'a Product<'a>, likely: &[Int]) -> Prover<'a> {
        let samples = Samples::new(product, likely);
        let even = |shapes| Task::Relate(Schedule::default(), shapes);
        Prover {
            product,
            unrolling: Unrolling::new(product, samples.positions(&Schedule::default())),
            samples,
            liveness: Liveness::new(product),
            thresholds: Thresholds::new(product),
            tasks: [Task::Compare, even(PLAIN), even(QUADRATIC), even(LINEAR), Task::Unroll].into(),
            attempts: Vec::new(),
            unproved: None,
        }
    }

    /// Does the next piece of work, the cheapest and likeliest first. `None` when there is none left.
    pub fn advance(&mut self, solver: &mut Solver) -> Option<Progress> {
        Some(match self.tasks.pop_front()? {
            Task::Compare => Progress::Suspects(
                self.samples.suspects().into_iter().take(3).map(Vec::from).collect(),
            ),
            _ if !solver.has_time() => return None,
            Task::Relate(schedule, shapes) => {
                self.relate(schedule, shapes, solver).unwrap_or(Progress::Nothing)
            }

            Task::Unroll => {
                let progress =
                    solver.within(0.02, |solver| self.unroll(solver)).unwrap_or(Progress::Nothing);
                if self.unrolling.can_go_on()
                    && self.unrolling.is_settled()
                    && self.unrolling.depth < SHALLOW
                {
                    self.tasks.push_front(Task::Unroll);
                }
                progress
            }
        })
    }

    /// Follows all executions twice as far as before. `None` if that cannot be done.
    pub fn unroll(&mut self, solver: &mut Solver) -> Option<Progress> {
        (self.unrolling.can_go_on() && solver.has_time()).then_some(())?;
        let scripts = self.unrolling.deepen(solver);
        if let Some(refuted) = self.unrolling.proof() {
            return Some(Progress::Proved(
                self.product.explain_unrolling(self.unrolling.depth, refuted),
            ));
        }
        scripts.iter().for_each(|script| self.samples.add(script.clone(), samples::MOVES));
        Some(Progress::Suspects(scripts))
    }

    /// Adds the work that takes longer: other schedules, and richer facts.
    pub fn try_harder(&mut self, solver: &mut Solver) {
        let aligner =
            Aligner { product: self.product, samples: &self.samples, liveness: &self.liveness };
        let mut schedules = solver.within(0.1, |solver| aligner.schedules(solver.deadline()));
        schedules.truncate(1 + RUNNERS_UP);
        if schedules[0] != Schedule::default() {
            schedules.retain(|it| *it != Schedule::default());
            schedules.insert(1, Schedule::default());
        }

        let (likeliest, others) = schedules.split_at(schedules.len().min(2));
        for (schedules, shapes) in [
            (likeliest, &[PLAIN, QUADRATIC, LINEAR][..]),
            (likeliest, &[CASES]),
            (&likeliest[..1], &[QUARTIC, EVERYTHING]),
            (others, &[PLAIN, QUADRATIC, CASES]),
        ] {
            for schedule in schedules {
                self.tasks
                    .extend(shapes.iter().map(|&shapes| Task::Relate(schedule.clone(), shapes)));
            }
        }
    }

    fn relate(
        &mut self,
        schedule: Schedule,
        mut shapes: Shapes,
        solver: &mut Solver,
    ) -> Option<Progress> {
        // Our own algebra would drown in the cases of derived terms.
        shapes.derived &= solver.is_external();
        (solver.is_external() || !shapes.cases).then_some(())?;

        let (product, terms) = (self.product, self.product.terms());
        let schedule = self.samples.peel(schedule);
        let states = self.samples.states(&schedule, STATES);
        // Samples that have reached new places call for other cuts.
        self.attempts.retain(|Attempt { graph, .. }| {
            graph.schedule != schedule || graph.sampled.len() == states.len()
        });
        let at = self.attempts.iter().position(|it| it.graph.schedule == schedule).unwrap_or_else(
            || {
                self.attempts.push(Attempt {
                    graph: Graph::new(product, schedule, states.keys().copied().collect()),
                    known: None,
                    tried: Vec::new(),
                });
                self.attempts.len() - 1
            },
        );
        let Attempt { graph, known, tried } = &mut self.attempts[at];
        if tried.contains(&shapes) {
            return None;
        }
        tried.push(shapes);
        let guess = |cut: product::Position| {
            let samples = states.get(&cut).map_or(&[][..], |visited| &visited.states);
            Guesses::new(
                product,
                &Vocabulary::new(product, &self.liveness, cut.at),
                &self.thresholds,
                shapes,
                samples,
            )
        };
        let facts =
            solver.within(0.15, |solver| invariants::find(graph, known.as_ref(), solver, guess))?;
        *known = Some(facts.clone());

        let mut relation = Relation { facts, measures: Default::default() };
        let open = |graph: &mut Graph,
                    relation: &Relation,
                    solver: &mut Solver,
                    is_wanted: fn(Claim) -> bool| {
            let mut obligations = relation.obligations(graph);
            obligations.retain(|it| is_wanted(it.claim) && !holds(it, relation, product, solver));
            obligations
        };
        let is_definedness =
            |it: &Obligation| matches!(it.claim, Claim::Avoids(Hazard::Undefined(_)));
        let mut left = solver.within(0.1, |solver| {
            open(graph, &relation, solver, |it| matches!(it, Claim::Avoids(_)))
        });
        // Measures are costly, and of no use while the events may differ.
        if left.iter().all(is_definedness) {
            relation.measures = [0, 1].map(|side| {
                solver.within(0.1, |solver| {
                    ranking::find(graph, &relation.facts, &self.liveness, side, solver)
                })
            });
            left.extend(open(graph, &relation, solver, |it| matches!(it, Claim::Resumes(_))));
        }
        if left.iter().all(is_definedness) {
            let mut shown = relation.obligations(graph);
            shown.retain(|it| left.is_empty() || !is_definedness(it));
            let facts = solver
                .within(0.1, |solver| simplify::needed(&relation.facts, &shown, terms, solver));
            // Nothing before this is relied on: every obligation is now put to the solver as it stands.
            for relation in [Relation { facts, ..relation.clone() }, relation.clone()] {
                let failed = open(graph, &relation, solver, |_| true);
                if failed.is_empty() {
                    return Some(Progress::Proved(
                        product.explain(&relation, &relation.obligations(graph)),
                    ));
                }
                left = failed;
                if left.iter().all(is_definedness) {
                    break;
                }
            }
        }
        let unproved = Unproved {
            is_only_definedness: left.iter().all(is_definedness),
            claims: left.iter().map(|it| product.claim(it)).collect(),
        };
        let rank = |it: &Unproved| (!it.is_only_definedness, it.claims.len());
        self.unproved = self.unproved.take().into_iter().chain([unproved]).min_by_key(rank);
        let mut counterexample = |it: &Obligation| match solver.check(
            terms,
            it.formula(&relation.facts[&it.from], terms),
            Haste::Guessing,
        ) {
            Answer::Satisfiable(model) => scripts_towards(&model, product),
            _ => Vec::new(),
        };
        Some(Progress::Suspects(left.first().map(&mut counterexample).unwrap_or_default()))
    }
}

/// Scripts that may lead to the state in `model`: each `input` reads what its variable holds there.
/// The facts sum up a loop however long it is, so this can find a difference that no unrolling reaches.
fn scripts_towards(model: &Model, product: &Product) -> Vec<Vec<Int>> {
    let machine = &product.machine;
    let script = |side: usize| {
        let mut read = machine.question.open.to_vec();
        machine.question.programs[side].walk(&mut |stmt| {
            if let StmtKind::Input(name) = &stmt.kind {
                read.push(name.clone());
            }
        });
        let state = model.values(product.terms(), &machine.any_state(side))?;
        let script: Vec<_> = read
            .into_iter()
            .map(|name| Some(state[machine.place(&Slot::Value(name))?].clone()))
            .collect::<Option<_>>()?;
        let inputs = &script[machine.question.open.len()..];
        machine
            .question
            .values
            .as_ref()
            .is_none_or(|values| inputs.iter().all(|it| values.contains(it)))
            .then_some(script)
    };
    let mut scripts: Vec<_> = (0..2).filter_map(script).collect();
    scripts.dedup();
    scripts
}

fn holds(
    obligation: &Obligation,
    relation: &Relation,
    product: &Product,
    solver: &mut Solver,
) -> bool {
    let formula = obligation.formula(&relation.facts[&obligation.from], product.terms());
    solver.refutes(product.terms(), formula, Haste::Checking)
}
