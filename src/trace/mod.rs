//! Traces: single paths through a resumption, and the line grammar that spells them.
//!
//! Begin with [`Step`] and [`Trace`], and then [`Resumption`].

mod line;
mod resumption;

pub use line::{Line, parse_script, refuse_thousands};
pub use resumption::{Action, FUEL_BOOST, Limits, Resumption};

use crate::lang::{EvalError, Int, Site, State};

/// An observable action.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Event {
    In(Int),
    Out(Int),
}

/// How a trace ends.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Ending {
    /// Terminated in this state.
    Ret(State),
    /// Silent for ever, and proved so.
    Diverges,
    /// Silent for more delay steps than the fuel allows. Nothing is proved.
    DivergedAfterFuel,
    /// Asks for input, and the script is used up.
    AwaitsInput,
    /// Has made as many events as were asked for, and has another.
    Continues,
    /// The semantics says nothing from here, for this reason (which may be empty).
    Undefined(String),
    /// A value passed `max-bits`. Nothing is known from here.
    TooLarge,
}

impl Ending {
    /// Whether the program falls silent, for ever or for longer than the fuel.
    pub fn is_silence(&self) -> bool {
        matches!(self, Ending::Diverges | Ending::DivergedAfterFuel)
    }

    /// Whether the ending is something that the program does, after a definite number of delays.
    pub fn is_action(&self) -> bool {
        matches!(self, Ending::Ret(_) | Ending::AwaitsInput)
    }
}

impl From<EvalError> for Ending {
    fn from(error: EvalError) -> Ending {
        match error {
            EvalError::TooLarge => Ending::TooLarge,
            _ => Ending::Undefined(error.to_string()),
        }
    }
}

/// Something that happens, with the delay steps that lead up to it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Step<T> {
    pub delays: u64,
    pub what: T,
    /// The statement responsible, where it is known.
    pub site: Option<Site>,
}

impl<T> Step<T> {
    pub fn new(delays: u64, what: T) -> Step<T> {
        Step { delays, what, site: None }
    }

    /// Something else at the same point.
    pub fn with<U>(&self, what: U) -> Step<U> {
        Step { delays: self.delays, what, site: self.site }
    }
}

/// One path through a resumption, chosen by an input script.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Trace {
    pub events: Vec<Step<Event>>,
    pub ending: Step<Ending>,
}

impl Trace {
    /// The event at `index` or, past the last of them, the ending.
    pub fn step(&self, index: usize) -> Step<Line> {
        match self.events.get(index) {
            Some(step) => step.with(Line::Event(step.what.clone())),
            None => self.ending.with(Line::Ending(self.ending.what.clone())),
        }
    }

    /// All its delays, but for those of a silence that only used up the fuel.
    pub fn known_delays(&self) -> u64 {
        let last =
            if self.ending.what == Ending::DivergedAfterFuel { 0 } else { self.ending.delays };
        self.events.iter().map(|step| step.delays).sum::<u64>() + last
    }

    /// The trace in the line grammar, with or without its delays.
    ///
    /// `diverges` stands for all the delays after the last event, so none is listed before it:
    /// how many ran before the proof was found is no property of the program.
    pub fn lines(&self, delays: bool) -> impl Iterator<Item = Line> {
        let events = self.events.iter().map(|step| (step.delays, Line::Event(step.what.clone())));
        let last_delays = if self.ending.what == Ending::Diverges { 0 } else { self.ending.delays };
        events.chain([(last_delays, Line::Ending(self.ending.what.clone()))]).flat_map(
            move |(count, line)| {
                (0..if delays { count } else { 0 }).map(|_| Line::Delay).chain([line])
            },
        )
    }
}
