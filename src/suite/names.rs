//! The rules for the names of suites, cases and scripts, which together make a run's id.

use std::collections::HashMap;

use crate::text::visible;

/// What is wrong with a name.
#[derive(Debug, thiserror::Error)]
pub enum BadName {
    #[error("a name cannot be empty")]
    Empty,
    #[error("a name cannot contain `/`, which separates the parts of a run's id")]
    Slash,
    #[error("a name cannot contain invisible characters, or start or end with a space")]
    Invisible,
}

/// Says what is wrong with `name`, if anything.
pub fn check(name: &str) -> Result<(), BadName> {
    if name.trim().is_empty() {
        Err(BadName::Empty)
    } else if name.contains('/') {
        Err(BadName::Slash)
    } else if name.trim() != name || visible(name) != name {
        Err(BadName::Invisible)
    } else {
        Ok(())
    }
}

/// Names that must differ by more than case, since some file systems and reports ignore it.
#[derive(Default)]
pub struct Namespace<P>(HashMap<String, (String, P)>);

impl<P> Namespace<P> {
    /// Records `name` as written at `place`, or gives the earlier name and place that it clashes with.
    pub fn claim(&mut self, name: &str, place: P) -> Option<(String, P)> {
        self.0.insert(name.to_lowercase(), (name.to_owned(), place))
    }
}

pub fn describe_clash(noun: &str, name: &str, earlier: &str) -> String {
    if name == earlier {
        format!("duplicate {noun} name `{name}`")
    } else {
        format!("the {noun} names `{earlier}` and `{name}` differ only by case")
    }
}
