//! Fault models: mistakes that people make in an interpreter or an optimizer.
//!
//! A [`Model`] is a plain parser, optimizer and tree-walker, which is correct until a [`Fault`]
//! changes one of them. It shares nothing with the VM but the meaning of operators.
//!
//! Begin with [`Model::run`], and then any file of `catalog`.

mod catalog;
mod grammar;
mod machine;
mod optimizer;
mod rules;
#[cfg(test)]
mod tests;

pub use catalog::{all, named, topics};
use grammar::{Grammar, SyntaxFault};
pub use machine::{Branches, StepBudget};
use machine::{Machine, RuntimeFault};
use rules::Rule;

use crate::lang::{
    Arithmetic, BinOp, Bits, Division, Int, Negatives, Semantics, SemanticsBlock, State, Stmt,
    Unassigned,
};
use crate::trace::Event;

/// One mistake.
pub struct Fault {
    pub name: &'static str,
    /// Follows the words "an interpreter".
    pub description: &'static str,
    /// What an interpreter can declare, so that this is no mistake.
    pub excuse: Option<SemanticsBlock>,
    /// Beside what `excuse` implies.
    needs: &'static [Need],
    change: Change,
}

/// Something that the semantics must allow, or no program could show a fault.
#[derive(Clone, Copy)]
enum Need {
    Negatives,
    /// Values that do not fit in so many bits.
    MoreBits(u32),
    /// A rounding of `/` other than this.
    Not(Division),
    /// Reading a variable that was never written.
    Unassigned,
}

impl Fault {
    /// Whether it is no fault under `semantics`: every defined run of an interpreter with it is right.
    /// This is known from what the fault is, and never from a search that found nothing.
    pub fn is_unobservable(&self, semantics: Semantics) -> bool {
        let is_natural = semantics.negatives == Negatives::Undefined;
        if let (Change::Values(_, result), Some(bits)) = (self.change, semantics.wraps_at()) {
            // Overflow is then defined, so only wrapping at just that width is right.
            let half = Int::power_of_two(bits - 1);
            return result(&half) == Some(-&half)
                && result(&(&half - &Int::ONE)) == Some(&half - &Int::ONE);
        }
        let excuse = self.excuse.unwrap_or_default();
        let implied = [
            excuse.bits.and_then(Bits::width).map(Need::MoreBits),
            excuse.division.map(Need::Not),
            excuse.negatives.and(Some(Need::Negatives)),
            excuse.unassigned.and(Some(Need::Unassigned)),
        ];
        implied.iter().flatten().chain(self.needs).any(|need| match *need {
            Need::Negatives => is_natural,
            Need::MoreBits(most) => semantics.bits.width().is_some_and(|bits| bits <= most),
            // The roundings differ only on negative operands.
            Need::Not(division) => is_natural || semantics.division == division,
            Need::Unassigned => semantics.unassigned == Unassigned::Undefined,
        })
    }
}

/// What a fault does, to which stage.
#[derive(Clone, Copy)]
enum Change {
    /// The operators with a comma between two levels, loosest first, and those that group to the right.
    Precedence(&'static str, &'static str),
    Syntax(SyntaxFault),
    /// Each phrase that matches a pattern becomes its replacement.
    Rewrite(&'static [(&'static str, &'static str)]),
    Optimize(fn(Stmt) -> Stmt),
    /// The result of an operator, wherever this gives one.
    Operator(fn(BinOp, &Int, &Int) -> Option<Int>),
    /// What becomes of each literal and input, and what of each result. `None` is a crash.
    Values(fn(&Int) -> Option<Int>, fn(&Int) -> Option<Int>),
    Truth(fn(&Int) -> bool),
    Runtime(RuntimeFault),
    /// What the program gets in place of its script.
    Script(fn(&[Int]) -> Vec<Int>),
    /// What the world sees in place of what the program did.
    Streams(fn(&mut Behaviour)),
}

/// What a model is seen to do on one script.
#[derive(Clone, Debug, PartialEq)]
pub struct Behaviour {
    pub events: Vec<Event>,
    pub last: LastAction,
}

#[derive(Clone, Debug, PartialEq)]
pub enum LastAction {
    Ret(State),
    /// It computed for longer than our budget.
    Silent,
    AwaitsInput,
    /// It made as many events as were wanted.
    Continues,
    Crash,
    /// It printed something that is not a number.
    Garbles,
}

/// An interpreter with some faults, or with none.
pub struct Model {
    faults: Vec<&'static Fault>,
    grammar: Option<Grammar>,
    rules: Vec<Rule>,
}

impl Model {
    pub fn new(faults: Vec<&'static Fault>) -> Model {
        let mut model = Model { faults, grammar: None, rules: Vec::new() };
        for change in model.changes().collect::<Vec<_>>() {
            match change {
                Change::Precedence(levels, right) => {
                    model.grammar.get_or_insert_default().rank(levels, right)
                }
                Change::Syntax(fault) => model.grammar.get_or_insert_default().faults.push(fault),
                Change::Rewrite(rules) => model.rules.extend(rules.iter().filter_map(Rule::new)),
                _ => {}
            }
        }
        model
    }

    pub fn faults(&self) -> &[&'static Fault] {
        &self.faults
    }

    fn changes(&self) -> impl Iterator<Item = Change> {
        self.faults.iter().map(|fault| fault.change)
    }

    /// Runs `program` as it would be printed in the core syntax.
    pub fn run(
        &self,
        program: &Stmt,
        script: &[Int],
        arithmetic: &Arithmetic,
        budget: StepBudget,
    ) -> Behaviour {
        let parsed =
            self.grammar.as_ref().map_or(Some(program.clone()), |grammar| grammar.reparse(program));
        let Some(mut program) = parsed else {
            return Behaviour { events: Vec::new(), last: LastAction::Crash };
        };
        let mut script = script.to_vec();
        program = rules::apply(&self.rules, program);
        for change in self.changes() {
            match change {
                Change::Optimize(pass) => program = pass(program),
                Change::Script(garble) => script = garble(&script),
                _ => {}
            }
        }
        // A model with a width of its own does not also wrap where the semantics does.
        let has_a_width = self.changes().any(|change| matches!(change, Change::Values(..)));
        let own = (has_a_width && arithmetic.semantics().wraps_at().is_some())
            .then(|| arithmetic.unbounded());
        let arithmetic = own.as_ref().unwrap_or(arithmetic);
        let (mut behaviour, _) =
            Machine::new(self.changes(), arithmetic, &script, budget).run(&program);
        for change in self.changes() {
            if let Change::Streams(disturb) = change {
                disturb(&mut behaviour);
            }
        }
        behaviour
    }
}

/// The ways that each guard of `program` goes when it runs correctly on `script`.
pub fn branches_taken(
    program: &Stmt,
    script: &[Int],
    arithmetic: &Arithmetic,
    budget: StepBudget,
) -> Branches {
    Machine::new([].into_iter(), arithmetic, script, budget).noting_branches().run(program).1
}
