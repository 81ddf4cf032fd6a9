//! The first programs that ran, and with which a later stage then failed.

use crate::dialect::Key;
use crate::probe::prober::Prober;
use crate::probe::{Draft, Error, printed};

/// After so many dead ends, another first program is sought only while few starts have been used.
const MOST_DEAD_ENDS: usize = 2;
const FEW_STARTS: usize = 120;
/// Two first programs that agree in these keys would fail in the same way later on.
const SETTING: [Key; 5] = [Key::Assign, Key::Separator, Key::OneLine, Key::Program, Key::Result];

type Stages<'a> = &'a dyn Fn(&mut Draft) -> Result<(), Error>;
/// How far the stages got, and why they stopped if they did.
type Outcome = (Draft, Result<(), Error>);

pub struct DeadEnds<'a> {
    stages: Stages<'a>,
    /// Each first program, with what came of it.
    tried: Vec<(Draft, Outcome)>,
}

impl<'a> DeadEnds<'a> {
    pub fn new(stages: Stages<'a>) -> DeadEnds<'a> {
        DeadEnds { stages, tried: Vec::new() }
    }

    pub fn are_enough(&self, prober: &Prober) -> bool {
        self.tried.len() >= MOST_DEAD_ENDS && prober.starts() > FEW_STARTS
    }

    pub fn has_one_like(&self, draft: &Draft) -> bool {
        self.tried.iter().any(|(_, (other, _))| {
            SETTING.iter().all(|&key| draft.dialect.get(key) == other.dialect.get(key))
        })
    }

    /// What the stages make of `first`, unless it is a dead end.
    pub fn try_out(&mut self, first: Draft) -> Result<Option<Draft>, Error> {
        if !self.has_one_like(&first) {
            match outcome(self.stages, first.clone())? {
                (draft, Ok(())) => return Ok(Some(draft)),
                stopped => self.tried.push((first, stopped)),
            }
        }
        Ok(None)
    }

    /// The outcome of the likeliest first program. Those whose results could not be read now get a
    /// cue. One makes nearly anything readable, and so would have hidden a better first program.
    pub fn last_resort(self) -> Result<Option<Outcome>, Error> {
        let is_unread = |(_, result): &Outcome| matches!(result, Err(Error::Printed(_)));
        let unread = self.tried.iter().take_while(|(_, stopped)| is_unread(stopped));
        for cued in unread.flat_map(|(first, _)| printed::with_cues(first)) {
            let further = outcome(self.stages, cued)?;
            if !is_unread(&further) {
                return Ok(Some(further));
            }
        }
        Ok(self.tried.into_iter().next().map(|(_, stopped)| stopped))
    }
}

fn outcome(stages: Stages, mut draft: Draft) -> Result<Outcome, Error> {
    match stages(&mut draft) {
        result @ (Ok(()) | Err(Error::Syntax(_) | Error::Printed(_))) => Ok((draft, result)),
        Err(error) => Err(error),
    }
}
