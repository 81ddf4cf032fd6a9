//! States: the values of the variables.

use std::collections::BTreeMap;
use std::fmt;
use std::str::FromStr;
use std::sync::Arc;

use super::{BadValue, Int, Name, parse_name};

/// The variables that have been written, with their values.
///
/// States are total, so equality takes a missing name for 0.
#[derive(Clone, Debug, Default)]
pub struct State(
    /// Sorted by name. Every stored trace has one, and a map's first node is several times as large.
    Arc<[(Name, Int)]>,
);

impl State {
    /// The value of `name`, if it has been written.
    pub fn get(&self, name: &str) -> Option<&Int> {
        self.position(name).ok().map(|index| &self.0[index].1)
    }

    pub fn set(&mut self, name: &Name, value: Int) {
        match self.position(name) {
            Ok(index) => Arc::make_mut(&mut self.0)[index].1 = value,
            Err(index) => {
                let (before, after) = self.0.split_at(index);
                self.0 = [before, &[(name.clone(), value)], after].concat().into();
            }
        }
    }

    fn position(&self, name: &str) -> Result<usize, usize> {
        self.0.binary_search_by(|(other, _)| (**other).cmp(name))
    }

    /// The written variables, sorted by name.
    pub fn iter(&self) -> impl Iterator<Item = (&Name, &Int)> {
        self.0.iter().map(|(name, value)| (name, value))
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    fn non_zero(&self) -> impl Iterator<Item = (&Name, &Int)> {
        self.iter().filter(|(_, value)| !value.is_zero())
    }
}

impl PartialEq for State {
    fn eq(&self, other: &State) -> bool {
        self.non_zero().eq(other.non_zero())
    }
}

impl Eq for State {}

impl FromIterator<(Name, Int)> for State {
    fn from_iter<T: IntoIterator<Item = (Name, Int)>>(bindings: T) -> State {
        State(BTreeMap::from_iter(bindings).into_iter().collect())
    }
}

impl fmt::Display for State {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, (name, value)) in self.iter().enumerate() {
            write!(f, "{}{name}={value}", if index > 0 { " " } else { "" })?;
        }
        Ok(())
    }
}

impl FromStr for State {
    type Err = BadValue;

    /// Takes `name=value` pairs in any order, separated by blanks or commas.
    fn from_str(text: &str) -> Result<State, BadValue> {
        let mut bindings = BTreeMap::new();
        let pairs = text.split(|c: char| c.is_whitespace() || c == ',');
        for pair in pairs.filter(|pair| !pair.is_empty()) {
            let Some((name, value)) = pair.split_once('=') else {
                return Err(BadValue::Binding(pair.to_owned()));
            };
            let value: Int = value.parse()?;
            if bindings.insert(parse_name(name)?, value).is_some() {
                return Err(BadValue::BoundTwice(name.to_owned()));
            }
        }
        Ok(State(bindings.into_iter().collect()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_missing_name_equals_zero() {
        let state = |text: &str| text.parse::<State>().unwrap();
        assert_eq!(state("x=0 y=1"), state("y=1"));
        assert_ne!(state("x=2 y=1"), state("y=1"));
        assert_eq!(state("y=-2,x=0").to_string(), "x=0 y=-2");
    }

    #[test]
    fn setting_keeps_the_order_and_leaves_copies_alone() {
        let first: State = "b=1 d=2".parse().unwrap();
        let mut second = first.clone();
        for (name, value) in [("d", 3), ("c", 4), ("a", 5), ("e", 6)] {
            second.set(&name.into(), Int::from(value));
        }
        assert_eq!(second.to_string(), "a=5 b=1 c=4 d=3 e=6");
        assert_eq!((second.get("c"), second.get("f")), (Some(&Int::from(4)), None));
        assert_eq!(first.to_string(), "b=1 d=2");
    }

    #[test]
    fn malformed_states_are_refused() {
        for text in ["x", "x=", "=1", "1x=1", "do=1", "x=1 x=1", "x = 1"] {
            assert!(text.parse::<State>().is_err(), "{text}");
        }
    }
}
