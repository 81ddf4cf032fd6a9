//! Every fault, a file for each topic. Within a topic, the commoner comes first: it wins a tie in
//! a diagnosis.

mod arithmetic;
mod control;
mod optimization;
mod parsing;
mod streams;
mod truth;

pub use arithmetic::wrap;

use super::{Change, Fault};
use crate::faults::Need;
use crate::lang::SemanticsBlock;

const TOPICS: [(&str, &[Fault]); 7] = [
    ("arithmetic", arithmetic::FAULTS),
    ("parsing", parsing::FAULTS),
    ("truth", truth::FAULTS),
    ("control", control::FLOW),
    ("state", control::STATE),
    ("input and output", streams::FAULTS),
    ("optimization", optimization::FAULTS),
];

pub fn topics() -> impl Iterator<Item = (&'static str, &'static [Fault])> {
    TOPICS.into_iter()
}

pub fn all() -> impl Iterator<Item = &'static Fault> {
    topics().flat_map(|(_, faults)| faults)
}

pub fn named(name: &str) -> Option<&'static Fault> {
    all().find(|fault| fault.name == name)
}

const fn fault(name: &'static str, description: &'static str, change: Change) -> Fault {
    Fault { name, description, excuse: None, needs: &[], change }
}

impl Fault {
    const fn needs(self, needs: &'static [Need]) -> Fault {
        Fault { needs, ..self }
    }

    const fn unless(self, excuse: SemanticsBlock) -> Fault {
        Fault { excuse: Some(excuse), ..self }
    }
}
