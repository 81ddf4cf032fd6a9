//! One run as the interpreter gets it, what can be expected of it then, and how to read its answers.

use std::collections::{BTreeMap, BTreeSet};

use super::{BadOutput, Interface, Observation, OutputProblem, Protocol};
use crate::dialect::{Dialect, Key, Missing, Recording, Rewriter};
use crate::engine::Reference;
use crate::lang::{
    Arithmetic, BinOp, Bits, Expr, Int, Listing, Name, State, Stmt, StmtKind, UnOp, Unassigned,
};
use crate::suite::{Case, Run};
use crate::trace::{Ending, Event, Limits, Step, Trace};

/// The most events of a trace that a program keeps in variables.
const MAX_RECORDED: usize = 200;
/// How many delays of a rewritten program may stand for one of the original.
const REWRITE_SLOWDOWN: u64 = 64;

/// The most delays of a program that computes or compares by counting. Real interpreters would take minutes over more.
const MAX_COUNTING: u64 = 200_000;

/// Why a run is not put to a subject.
#[derive(Debug, thiserror::Error)]
pub enum Skip {
    #[error(transparent)]
    Missing(#[from] Missing),
    #[error("it tests `{0}`, which the dialect must do without")]
    TestsWhatIsRewritten(Key),
    #[error("rewritten for this interpreter, the program ends in `{0}`")]
    RewriteEndsIn(Ending),
    #[error("its arguments would be longer than {0} bytes")]
    LongArguments(usize),
    #[error("a literal does not fit in {0} bits")]
    WideLiteral(Bits),
    #[error("nothing can be observed before the trace ends in `{0}`")]
    NothingToObserve(Ending),
    #[error("the golden trace does not hold under the declared semantics")]
    GoldenDoesNotHold,
}

pub struct Delivery {
    /// The program as the interpreter gets it, and its text.
    pub program: Stmt,
    pub listing: Listing,
    /// The first assignments of `program`, if the interpreter gets them apart from the text.
    pub initial_state: Vec<(Name, Int)>,
    pub script: Vec<Int>,
    pub arithmetic: Arithmetic,
    /// The most bytes that a correct interpreter prints on one line.
    pub longest_line: usize,
    /// As much of the reference trace as can be observed.
    pub expected: Trace,
    /// What a correct interpreter is seen to do, before [`Delivery::decode`].
    pub wire: Trace,
    /// The variables that the program outputs last, in order, if that is how the state is read.
    pub read_back: Option<Vec<Name>>,
    /// The features that the program was rewritten to do without.
    pub rewritten: BTreeSet<Key>,
    /// Outputs before a divergence are lost where outputs appear only at the exit.
    pub loses_outputs: bool,
    /// How many values of the script the reference takes.
    pub inputs_read: usize,
    /// Whether the program, as it was written, has an `input`.
    pub reads_input: bool,
    /// What the interpreter calls each variable, if the program was put into a dialect. Any other
    /// variable in its state is then one of a template, and is not compared.
    renamed: Option<BTreeMap<Name, Name>>,
    own_variables: BTreeSet<Name>,
    recording: Option<Recording>,
    omits_zeros: bool,
}

impl Delivery {
    /// Prepares `run`, whose reference trace is `trace`, or says why the interpreter cannot do it.
    pub fn new(interface: &Interface, run: &Run, trace: &Trace) -> Result<Delivery, Skip> {
        let (case, arithmetic) = (&run.case, run.case.arithmetic(interface.semantics));
        let mut trace = trace.clone();
        if !interface.has(Key::Output)
            && trace.events.len() > MAX_RECORDED
            && !trace.ending.what.is_silence()
        {
            trace.events.truncate(MAX_RECORDED);
            trace.ending = Step::new(0, Ending::Continues);
        }
        let read_back = read_back(interface, case, &trace.ending.what);
        let prologue = case
            .state
            .iter()
            .map(|(name, value)| StmtKind::Assign(name.clone(), spell(value, &arithmetic)).into());
        let epilogue =
            read_back.iter().flatten().map(|name| StmtKind::Output(Expr::Var(name.clone())).into());
        let program =
            Stmt::sequence(prologue.chain([Stmt::clone(&case.program())]).chain(epilogue));

        let loses_outputs = interface.defers_outputs() && trace.ending.what.is_silence();
        let is_shown = |event: &Event| {
            !loses_outputs && (interface.order.is_observed() || matches!(event, Event::Out(_)))
        };
        let expected = shown(&trace, case.state.iter().count() as u64, is_shown);
        let mut delivery = Delivery {
            program: StmtKind::Skip.into(),
            listing: Listing::default(),
            initial_state: Vec::new(),
            // An interpreter that reads all its input first may refuse a value that is never reached.
            script: run.script.iter().take_while(|value| arithmetic.fits(value)).cloned().collect(),
            arithmetic: arithmetic.clone(),
            longest_line: longest_line(&expected),
            wire: expected.clone(),
            expected,
            read_back,
            rewritten: BTreeSet::new(),
            loses_outputs: loses_outputs
                && trace.events.iter().any(|step| matches!(step.what, Event::Out(_))),
            inputs_read: trace
                .events
                .iter()
                .filter(|step| matches!(step.what, Event::In(_)))
                .count(),
            reads_input: program.contains(|kind| matches!(kind, StmtKind::Input(_))),
            renamed: None,
            own_variables: program.variables(),
            recording: None,
            omits_zeros: interface.omits_zeros,
        };
        delivery.wire.events.extend(state_outputs(
            delivery.read_back.as_deref().unwrap_or_default(),
            &trace.ending,
        ));
        if let Some(dialect) = interface.dialect_to_rewrite_for() {
            let program = delivery.translate(interface, dialect, program, &trace, &arithmetic)?;
            let is_gone = |key: &&Key| {
                delivery.rewritten.contains(key) || (!key.is_a_bound() && !dialect.has(**key))
            };
            if let Some(key) = case.tests.iter().find(is_gone) {
                return Err(Skip::TestsWhatIsRewritten(*key));
            }
            let limits =
                Limits { fuel: case.limits.fuel.saturating_mul(REWRITE_SLOWDOWN), ..case.limits };
            let limits = Limits {
                max_events: trace.events.len() + delivery.own_variables.len() + 1,
                ..limits
            };
            // A silence that used up the fuel will do so again, and more fuel
            // would only cost time.
            let fuel = if trace.ending.what == Ending::DivergedAfterFuel {
                case.limits.fuel
            } else {
                limits.fuel
            };
            let compares = Key::ORDERINGS.iter().any(|key| delivery.rewritten.contains(key));
            let counts = dialect.only_counts() || (compares && !dialect.can_order());
            let fuel = if counts { fuel.min(MAX_COUNTING) } else { fuel };
            let mut reference = Reference::new(&program, &State::default(), arithmetic);
            let after = Trace::record(&mut reference, &delivery.script, Limits { fuel, ..limits });
            let after = shown(&after, 0, is_shown);
            // All that it can show is a sum, which only the rewritten program has.
            if dialect.has_one_result() && matches!(after.ending.what, Ending::Ret(_)) {
                (delivery.expected, delivery.wire) = (after.clone(), after);
            } else if dialect.has_one_result() && !loses_outputs {
                return Err(Skip::RewriteEndsIn(after.ending.what));
            } else {
                delivery.hold_to(&after, interface.defers_outputs())?;
            }
            delivery.program = program;
        } else {
            (delivery.listing, delivery.program) = (Listing::of(&program), program);
        }

        Ok(delivery)
    }

    fn translate(
        &mut self,
        interface: &Interface,
        dialect: &Dialect,
        mut program: Stmt,
        trace: &Trace,
        arithmetic: &Arithmetic,
    ) -> Result<Stmt, Missing> {
        let mut rewriter = Rewriter::new(dialect, &program);
        rewriter.semantics = arithmetic.semantics();
        let outputs = trace.events.iter().filter(|step| matches!(step.what, Event::Out(_))).count();
        self.script.truncate(trace.events.len() - outputs);

        let ends = matches!(trace.ending.what, Ending::Ret(_)) || trace.ending.what.is_silence();
        if interface.defers_outputs() && !ends {
            // The rest of the last turn still runs, and may read.
            program.walk(&mut |stmt| {
                self.script.extend(matches!(stmt.kind, StmtKind::Input(_)).then_some(Int::ZERO))
            });
            program = rewriter.cut_after(program, trace.events.len())?;
        }
        if !dialect.has(Key::Input) {
            program =
                rewriter.inline_inputs(program, &std::mem::take(&mut self.script), |value| {
                    spell(value, arithmetic)
                })?;
        }
        let mut result = None;
        if dialect.has_one_result() {
            let own = Vec::from_iter(self.own_variables.iter().cloned());
            let (summing, name) = rewriter.sum_outputs(program, &own)?;
            (program, result) = (summing, Some(StmtKind::Output(Expr::Var(name)).into()));
        } else if !dialect.has(Key::Output) {
            let recording;
            (program, recording) =
                rewriter.record_outputs(program, outputs.min(MAX_RECORDED) + 1)?;
            self.recording = Some(recording);
        }
        (program, self.listing) = rewriter.express(program)?;
        (self.rewritten, self.renamed) = (rewriter.removed, Some(rewriter.renamed));
        // An assignment that is left out takes no delay, which the events protocol would show.
        if interface.takes_state && interface.protocol == Protocol::Plain {
            self.initial_state = initial_state(&program);
            let rest = program.parts()[self.initial_state.len()..].iter().cloned();
            self.listing = dialect.print(&Stmt::sequence(rest));
        }
        // The interpreter prints its result unasked, but the reference has to be told to.
        Ok(Stmt::sequence([program].into_iter().chain(result)))
    }

    /// Whether the run ends in a read beyond its script or in an undefined step.
    pub fn breaks_off(&self) -> bool {
        matches!(self.wire.ending.what, Ending::AwaitsInput | Ending::Undefined(_))
    }

    /// What the interpreter calls the variable `name`.
    pub fn name_of<'a>(&'a self, name: &'a str) -> &'a str {
        self.renamed.as_ref().and_then(|it| it.get(name)).map_or(name, |renamed| renamed)
    }

    /// Takes its timing from `after`, the trace of the rewritten program, and expects nothing past
    /// the point at which a declared limit makes that undefined.
    fn hold_to(&mut self, after: &Trace, is_deferred: bool) -> Result<(), Skip> {
        let is_short = after.events.len() < self.wire.events.len();
        let has_an_end = !matches!(
            self.expected.ending.what,
            Ending::Continues | Ending::Undefined(_) | Ending::TooLarge
        );
        let falls_short = match after.ending.what {
            Ending::Undefined(_) => is_short || has_an_end || is_deferred,
            Ending::TooLarge | Ending::DivergedAfterFuel => {
                !self.expected.ending.what.is_silence() && (is_short || is_deferred || has_an_end)
            }
            _ => false,
        };
        if falls_short && is_deferred {
            return Err(Skip::RewriteEndsIn(after.ending.what.clone()));
        } else if falls_short {
            self.read_back = None;
            self.expected.events.truncate(after.events.len());
            self.expected.ending = Step::new(0, Ending::Undefined("after rewriting".to_owned()));
            self.wire = self.expected.clone();
        }

        if self.recording.is_some() {
            self.wire.events.clear();
            if !self.wire.ending.what.is_silence() {
                self.wire.ending.what = Ending::Ret(State::default());
            }
        }
        for trace in [&mut self.expected, &mut self.wire] {
            trace
                .events
                .iter_mut()
                .zip(&after.events)
                .for_each(|(step, after)| step.delays = after.delays);
            trace.ending.delays = after.ending.delays;
        }
        // Nothing appears before the exit, so the first output has to wait for
        // all the work.
        if let Some(first) = self.wire.events.first_mut().filter(|_| is_deferred) {
            first.delays =
                after.events.iter().map(|step| step.delays + 1).sum::<u64>() + after.ending.delays;
        }
        Ok(())
    }

    /// Turns what was seen on the wire, of which the first `agreed` steps were right, into the
    /// terms of the original program.
    pub fn decode(&self, seen: &mut Vec<Step<Observation>>, agreed: usize) {
        let no_state = State::default();
        let expected =
            if let Ending::Ret(state) = &self.expected.ending.what { state } else { &no_state };
        let is_worth_showing =
            |(name, value): &(Name, Int)| !value.is_zero() || expected.get(name).is_some();

        if let Some(names) = &self.read_back {
            // Failing a clean exit, it may have gone wrong while or after printing a state that was
            // right so far. But if that was by one more output, the first of them was the program's.
            let broke_off = matches!(seen.get(agreed..), Some([last]) if !matches!(last.what, Observation::Out(_)));
            match take_state(seen, names) {
                Some(bindings) => seen.push(Step::new(
                    0,
                    Observation::Ret(Some(bindings.into_iter().filter(is_worth_showing).collect())),
                )),
                None if broke_off => {
                    drop(seen.drain(self.expected.events.len().min(agreed)..agreed))
                }
                None => {}
            }
        } else if let Some(Step { delays, what: Observation::Ret(Some(printed)), .. }) =
            seen.last().cloned()
            && let Some(renamed) = &self.renamed
        {
            let omitted = self.omits_zeros.then_some(&Int::ZERO);
            let read = |name: &Name| printed.get(renamed.get(name)?).or(omitted).cloned();
            seen.pop();
            let Some(outputs) = self
                .recording
                .as_ref()
                .map_or(Some(Vec::new()), |recording| recording.outputs(read))
            else {
                let bad = BadOutput {
                    text: crate::text::abbreviate(&printed.to_string(), 200).into(),
                    problem: OutputProblem::IncompleteState,
                };
                return seen.push(Step::new(0, Observation::BadOutput(bad)));
            };
            seen.extend(outputs.into_iter().map(|value| Step::new(0, Observation::Out(value))));
            let bindings =
                self.own_variables.iter().filter_map(|name| Some((name.clone(), read(name)?)));
            seen.push(Step::new(
                delays,
                Observation::Ret(Some(bindings.filter(is_worth_showing).collect())),
            ));
        }
    }
}

/// The variables to output at the end. The state is read back only where the reference terminates:
/// elsewhere it has nothing to be compared with, and would disguise a wrong ending as an output.
fn read_back(interface: &Interface, case: &Case, ending: &Ending) -> Option<Vec<Name>> {
    let is_wanted = interface.compares_state && !interface.prints_state;
    let (Ending::Ret(state), true) = (ending, is_wanted) else { return None };
    let mut names = match case.semantics.or(interface.semantics).resolve().unassigned {
        Unassigned::Zero => case.program().assigned(),
        Unassigned::Undefined => BTreeSet::new(),
    };
    names.extend(state.iter().map(|(name, _)| name.clone()));
    Some(names.into_iter().collect())
}

/// The constants that we, and not the program's author, assign at the start of `program`. One
/// statement is always left.
fn initial_state(program: &Stmt) -> Vec<(Name, Int)> {
    let mut assigned = BTreeSet::new();
    let binding = |stmt: &Stmt| {
        let (StmtKind::Assign(name, value), None) = (&stmt.kind, stmt.site) else { return None };
        let value = match value {
            Expr::Int(value) => value.clone(),
            Expr::Unary(UnOp::Neg, a) if let Expr::Int(value) = &**a => &Int::ZERO - value,
            _ => return None,
        };
        assigned.insert(name.clone()).then(|| (name.clone(), value))
    };
    program.parts()[..program.parts().len() - 1].iter().map_while(binding).collect()
}

/// The most negative value of a width is not the negation of any literal that fits.
fn spell(value: &Int, arithmetic: &Arithmetic) -> Expr {
    match arithmetic.fits(&value.abs()) {
        true => Expr::constant(value),
        false => {
            Expr::binary(BinOp::Sub, Expr::constant(&(value + &Int::ONE)), Expr::Int(Int::ONE))
        }
    }
}

/// `trace` after `carried` delays, with each event that is not shown handing its delays to the next.
fn shown(trace: &Trace, mut carried: u64, is_shown: impl Fn(&Event) -> bool) -> Trace {
    let mut events = Vec::new();
    for step in &trace.events {
        carried += step.delays;
        if is_shown(&step.what) {
            events.push(Step { delays: std::mem::take(&mut carried), ..step.clone() });
        }
    }
    Trace { events, ending: Step { delays: carried + trace.ending.delays, ..trace.ending.clone() } }
}

/// The outputs that read the final state back. The first waits for the program's last delays.
fn state_outputs(names: &[Name], ending: &Step<Ending>) -> Vec<Step<Event>> {
    let Ending::Ret(state) = &ending.what else { return Vec::new() };
    let output = |(index, name): (usize, &Name)| {
        let value = state.get(name).cloned().unwrap_or(Int::ZERO);
        Step::new(if index == 0 { ending.delays } else { 0 }, Event::Out(value))
    };
    names.iter().enumerate().map(output).collect()
}

/// Takes a clean exit and the outputs just before it off `seen`, if there is one for each of `names`.
fn take_state(seen: &mut Vec<Step<Observation>>, names: &[Name]) -> Option<Vec<(Name, Int)>> {
    let start = seen.len().checked_sub(names.len() + 1)?;
    matches!(seen.last()?.what, Observation::Ret(_)).then_some(())?;
    let binding = |(name, step): (&Name, &Step<Observation>)| match &step.what {
        Observation::Out(value) => Some((name.clone(), value.clone())),
        _ => None,
    };
    let bindings = names.iter().zip(&seen[start..]).map(binding).collect::<Option<_>>()?;
    seen.truncate(start);
    Some(bindings)
}

/// An upper bound, in bytes, even if everything is printed on one line.
fn longest_line(expected: &Trace) -> usize {
    let digits = |value: &Int| value.bit_len() / 3 + 3;
    let values = expected
        .events
        .iter()
        .map(|Step { what: Event::In(value) | Event::Out(value), .. }| digits(value));
    let state = match &expected.ending.what {
        Ending::Ret(state) => state.iter().map(|(name, value)| name.len() + digits(value)).sum(),
        _ => 0,
    };
    values.sum::<usize>() + state
}
