//! The verdict: a pure function of the reference trace and of what the interpreter was seen to do.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::adapter::Observation;
use crate::trace::{Ending, Event, Step, Trace};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Verdict {
    Pass,
    Fail,
    Inconclusive,
    Skip,
}

/// The one reason for a `fail`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Reason {
    WrongOutput,
    WrongAction,
    WrongState,
    ShouldDiverge,
    Timeout,
    Crash,
    BadOutput,
    Limit,
}

impl fmt::Display for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.serialize(f)
    }
}

impl fmt::Display for Reason {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.serialize(f)
    }
}

/// Which parts of a trace can be seen, and so are compared.
#[derive(Clone, Copy, Debug)]
pub struct Scope {
    /// Inputs, and their place among the outputs.
    pub order: bool,
    pub state: bool,
    /// Strong bisimilarity.
    pub delays: bool,
}

impl Scope {
    /// Whether an interpreter has anything to show for this ending.
    pub fn covers(self, ending: &Ending) -> bool {
        match ending {
            Ending::Ret(_) | Ending::Diverges | Ending::DivergedAfterFuel => true,
            Ending::AwaitsInput => self.order,
            Ending::Continues | Ending::Undefined(_) | Ending::TooLarge => false,
        }
    }

    pub fn shows(self, event: &Event) -> bool {
        self.order || matches!(event, Event::Out(_))
    }

    pub fn leaves_nothing_of(self, trace: &Trace) -> bool {
        !self.covers(&trace.ending.what) && !trace.events.iter().any(|step| self.shows(&step.what))
    }
}

/// A verdict, with all that qualifies it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outcome {
    Pass,
    /// Both sides fell silent, but one of them only ran out of fuel.
    PassUnproved,
    Fail(Reason),
    Inconclusive,
    Skip,
    /// An error of whilecheck's own prevented the run, which says nothing about the subject.
    Error,
}

impl Outcome {
    pub fn verdict(self) -> Verdict {
        match self {
            Outcome::Pass | Outcome::PassUnproved => Verdict::Pass,
            Outcome::Fail(_) => Verdict::Fail,
            Outcome::Inconclusive | Outcome::Error => Verdict::Inconclusive,
            Outcome::Skip => Verdict::Skip,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Judgement {
    pub outcome: Outcome,
    /// How many events agreed. The step after them decided the outcome.
    pub agreed: usize,
}

/// Judges `seen` by `expected`, which holds only the events that `scope` shows.
pub fn judge(expected: &Trace, seen: &[Step<Observation>], scope: Scope) -> Judgement {
    for (agreed, event) in expected.events.iter().enumerate() {
        let outcome = seen
            .get(agreed)
            .map_or(Outcome::Inconclusive, |seen| compare_event(event, seen, scope));
        if outcome != Outcome::Pass {
            return Judgement { outcome, agreed };
        }
    }
    let agreed = expected.events.len();
    let outcome = match (scope.covers(&expected.ending.what), seen.get(agreed)) {
        (false, _) if agreed == 0 => Outcome::Skip,
        (false, _) => Outcome::Pass,
        (true, None) => Outcome::Inconclusive,
        (true, Some(seen)) => compare_ending(&expected.ending, seen, scope),
    };
    Judgement { outcome, agreed }
}

pub fn compare_event(expected: &Step<Event>, seen: &Step<Observation>, scope: Scope) -> Outcome {
    let agreement = match (&expected.what, &seen.what) {
        (Event::In(_), Observation::In) => Some(Outcome::Pass),
        (Event::Out(a), Observation::Out(b)) if a == b => Some(Outcome::Pass),
        (Event::Out(_), Observation::Out(_)) => Some(Outcome::Fail(Reason::WrongOutput)),
        _ => None,
    };
    compare_action(expected.delays, agreement, seen, scope)
}

fn compare_ending(expected: &Step<Ending>, seen: &Step<Observation>, scope: Scope) -> Outcome {
    let agreement = match (&expected.what, &seen.what) {
        (Ending::Diverges, seen) => return compare_divergence(seen),
        // Running out of fuel never proves a difference.
        (Ending::DivergedAfterFuel, seen) => {
            return match compare_divergence(seen) {
                Outcome::Fail(_) => Outcome::Inconclusive,
                _ => Outcome::PassUnproved,
            };
        }
        (Ending::Ret(state), Observation::Ret(read))
            if scope.state && read.as_ref() != Some(state) =>
        {
            Some(Outcome::Fail(Reason::WrongState))
        }
        (Ending::Ret(_), Observation::Ret(_)) | (Ending::AwaitsInput, Observation::In) => {
            Some(Outcome::Pass)
        }
        _ => None,
    };
    compare_action(expected.delays, agreement, seen, scope)
}

/// The reference acts after `delays`. `agreement` is the outcome if `seen` is that kind of action.
fn compare_action(
    delays: u64,
    agreement: Option<Outcome>,
    seen: &Step<Observation>,
    scope: Scope,
) -> Outcome {
    if scope.delays && (seen.delays > delays || (seen.delays < delays && agreement.is_some())) {
        return Outcome::Fail(Reason::WrongAction);
    }
    agreement.unwrap_or(match &seen.what {
        Observation::Claim(Ending::DivergedAfterFuel) => Outcome::Inconclusive,
        Observation::Silent(_) => Outcome::Fail(Reason::Timeout),
        other => Outcome::Fail(breakdown(other).unwrap_or(Reason::WrongAction)),
    })
}

fn compare_divergence(seen: &Observation) -> Outcome {
    match seen {
        Observation::Silent(silence) if !silence.reading => Outcome::Pass,
        Observation::Claim(Ending::Diverges) => Outcome::Pass,
        Observation::Claim(Ending::DivergedAfterFuel) => Outcome::PassUnproved,
        other => Outcome::Fail(breakdown(other).unwrap_or(Reason::ShouldDiverge)),
    }
}

/// The reason for an observation that is wrong whatever was expected.
fn breakdown(seen: &Observation) -> Option<Reason> {
    match seen {
        Observation::Crash { .. } => Some(Reason::Crash),
        Observation::BadOutput(_) => Some(Reason::BadOutput),
        Observation::Limit(_) | Observation::Claim(Ending::TooLarge) => Some(Reason::Limit),
        _ => None,
    }
}

#[cfg(test)]
mod tests;
