//! A cause of failures with its smallest example: plain data, as a result is.

use super::Harness;
use crate::faults::{Fault, Model};
use crate::harness::RunResult;
use crate::lang::{Listing, SemanticsBlock};
use crate::suite::Run;
use crate::text::{abbreviate, join};

/// The most characters kept of an example's program.
const MAX_PROGRAM: usize = 25_000;

#[derive(Clone, Debug)]
pub struct Finding {
    /// The adapter's name, when several interpreters are tested at once.
    pub interpreter: Option<String>,
    /// One sentence, with the counts in it.
    pub text: String,
    /// The names of the fault models, if any fits.
    pub faults: Vec<String>,
    pub explains: usize,
    pub failures: usize,
    /// What to declare, if the behaviour is meant.
    pub flags: Option<String>,
    pub example: Example,
}

/// A failure that was observed.
#[derive(Clone, Debug)]
pub struct Example {
    pub id: String,
    pub program: String,
    pub input: String,
    /// How it differs from the reference.
    pub detail: String,
}

impl Example {
    /// In the core syntax, the program is shown without the outputs that read its state.
    pub(super) fn new(harness: &Harness, run: &Run, result: &RunResult) -> Example {
        let (given, input) = result
            .evidence
            .as_ref()
            .map(|evidence| (evidence.program.clone(), evidence.input.clone()))
            .unwrap_or_default();
        let own = || abbreviate(Listing::of(&run.standalone()).text(), MAX_PROGRAM).into_owned();
        let program = if harness.interface().dialect.is_some() { given } else { own() };
        Example {
            id: result.id.clone(),
            program,
            input,
            detail: result.detail.clone().unwrap_or_default(),
        }
    }
}

impl Finding {
    /// A finding that `example` stands for `explains` of so many `failures`, with no cause known.
    pub(super) fn new(text: String, explains: usize, failures: usize, example: Example) -> Finding {
        Finding {
            interpreter: None,
            text,
            faults: Vec::new(),
            explains,
            failures,
            flags: None,
            example,
        }
    }

    /// Names the faults of `model`, and the flags that excuse them where the suite of `run` allows it.
    pub(super) fn blaming(self, model: &Model, run: &Run) -> Finding {
        Finding {
            faults: model.faults().iter().map(|fault| fault.name.to_owned()).collect(),
            flags: flags_to_excuse(model, |fault| is_excusable(fault, run)),
            ..self
        }
    }
}

/// Whether the suite of `run` leaves open what `fault` would have to declare.
pub fn is_excusable(fault: &Fault, run: &Run) -> bool {
    fault.excuse.is_some_and(|excuse| run.case.semantics.or(excuse) != run.case.semantics)
}

pub fn flags_to_excuse(model: &Model, is_excusable: impl Fn(&Fault) -> bool) -> Option<String> {
    let excusable = model.faults().iter().filter(|fault| is_excusable(fault));
    excusable.filter_map(|fault| fault.excuse).reduce(SemanticsBlock::or).map(SemanticsBlock::flags)
}

pub fn likeness(model: &Model) -> String {
    format!(
        "behaves like an interpreter {}",
        join(model.faults().iter().map(|fault| fault.description), ", and ")
    )
}
