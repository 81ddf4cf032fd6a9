//! What a subject takes and what can be seen of it, whether or not it is a process.

use std::sync::LazyLock;

use super::{Dialect, Key, Protocol, SemanticsBlock};
/// How the order of a subject's inputs and outputs is observed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Order {
    /// Each input is held back until the subject asks for it.
    Lockstep,
    /// Its asking cannot be seen, so each input is held back until it has been silent for a while.
    Paced,
    /// It has the whole script from the start, and prints `in` whenever it reads.
    Announced,
    /// It has the whole script from the start, and only its outputs are seen.
    Unobserved,
}

impl Order {
    pub fn is_observed(self) -> bool {
        self != Order::Unobserved
    }

    pub fn holds_input_back(self) -> bool {
        matches!(self, Order::Lockstep | Order::Paced)
    }
}

/// All that the comparison needs to know about a subject. A fault model is given the interface of
/// the interpreter that it is held against, and so fails in the same terms.
#[derive(Clone, Debug)]
pub struct Interface {
    /// `None` for the core syntax.
    pub dialect: Option<Dialect>,
    /// What it declares, where a suite leaves the question open.
    pub semantics: SemanticsBlock,
    pub protocol: Protocol,
    pub order: Order,
    pub compares_state: bool,
    /// It prints its final state by itself, so no outputs are added to read that.
    pub prints_state: bool,
    /// A variable that is missing from that state is 0.
    pub omits_zeros: bool,
    /// It is given its initial state apart from the program.
    pub takes_state: bool,
    /// Outputs appear only once the program has ended.
    pub outputs_at_exit: bool,
}

impl Interface {
    /// The core syntax on the plain protocol, with everything observed.
    pub fn core(semantics: SemanticsBlock) -> Interface {
        Interface {
            dialect: None,
            semantics,
            protocol: Protocol::Plain,
            order: Order::Lockstep,
            compares_state: true,
            prints_state: false,
            omits_zeros: false,
            takes_state: false,
            outputs_at_exit: false,
        }
    }

    /// Whether its syntax has a feature.
    pub fn has(&self, key: Key) -> bool {
        self.dialect.as_ref().is_none_or(|dialect| dialect.has(key))
    }

    /// Whether a program must end before any of its outputs can be seen.
    pub fn defers_outputs(&self) -> bool {
        self.outputs_at_exit || !self.has(Key::Output)
    }

    /// Even in the core syntax, a program may have to be made to end, or be parted from its state.
    pub(super) fn dialect_to_rewrite_for(&self) -> Option<&Dialect> {
        static CORE: LazyLock<Option<Dialect>> = LazyLock::new(|| Dialect::core().ok());
        self.dialect
            .as_ref()
            .or_else(|| (self.outputs_at_exit || self.takes_state).then(|| CORE.as_ref())?)
    }
}
