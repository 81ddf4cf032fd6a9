//! The line grammar of `trace`, `expect:`, reports and the events protocol.

use std::fmt;
use std::str::FromStr;

use super::{Ending, Event};
use crate::lang::{BadValue, Int};

/// One line of a trace.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Line {
    Event(Event),
    Delay,
    Ending(Ending),
}

impl fmt::Display for Event {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Event::In(value) => write!(f, "in {value}"),
            Event::Out(value) => write!(f, "out {value}"),
        }
    }
}

impl fmt::Display for Ending {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Ending::Ret(state) if state.is_empty() => f.write_str("ret"),
            Ending::Ret(state) => write!(f, "ret {state}"),
            Ending::Diverges => f.write_str("diverges"),
            Ending::DivergedAfterFuel => f.write_str("diverged-after-fuel"),
            Ending::AwaitsInput => f.write_str("awaits-input"),
            Ending::Continues => f.write_str("continues"),
            Ending::Undefined(reason) if reason.is_empty() => f.write_str("undefined"),
            Ending::Undefined(reason) => write!(f, "undefined {reason}"),
            Ending::TooLarge => f.write_str("too-large"),
        }
    }
}

impl fmt::Display for Line {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Line::Event(event) => event.fmt(f),
            Line::Delay => f.write_str("delay"),
            Line::Ending(ending) => ending.fmt(f),
        }
    }
}

impl FromStr for Line {
    type Err = BadValue;

    fn from_str(text: &str) -> Result<Line, BadValue> {
        let text = text.trim();
        let (word, rest) = text.split_once(char::is_whitespace).unwrap_or((text, ""));
        let rest = rest.trim_start();
        let value = || rest.parse::<Int>().map_err(|_| BadValue::Event(word.to_owned()));
        Ok(match (word, rest) {
            ("in", _) => Line::Event(Event::In(value()?)),
            ("out", _) => Line::Event(Event::Out(value()?)),
            ("delay", "") => Line::Delay,
            ("ret", state) => Line::Ending(Ending::Ret(state.parse()?)),
            ("diverges", "") => Line::Ending(Ending::Diverges),
            ("diverged-after-fuel", "") => Line::Ending(Ending::DivergedAfterFuel),
            ("awaits-input", "") => Line::Ending(Ending::AwaitsInput),
            ("continues", "") => Line::Ending(Ending::Continues),
            ("undefined", reason) => Line::Ending(Ending::Undefined(reason.to_owned())),
            ("too-large", "") => Line::Ending(Ending::TooLarge),
            _ => return Err(BadValue::Line(text.to_owned())),
        })
    }
}

/// Reads an input script: integers separated by commas or blanks.
pub fn parse_script(text: &str) -> Result<Vec<Int>, BadValue> {
    for word in text.split_whitespace() {
        word.split(',')
            .zip(word.split(',').skip(1))
            .try_for_each(|(a, b)| refuse_thousands(a, b))?;
    }
    text.split(|c: char| c.is_whitespace() || c == ',')
        .filter(|word| !word.is_empty())
        .map(str::parse)
        .collect()
}

/// Looks at two items that have only a comma between them. `1,200` is a likely list, and `1,000` is not.
pub fn refuse_thousands(a: &str, b: &str) -> Result<(), BadValue> {
    let is_a_group =
        b.len() == 3 && b.starts_with('0') && b.bytes().all(|byte| byte.is_ascii_digit());
    match is_a_group && !a.is_empty() {
        true => Err(BadValue::Thousands(a.to_owned(), b.to_owned())),
        false => Ok(()),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_kind_of_line_is_printed_as_it_is_read() {
        for text in [
            "in 3",
            "out -100000000000000000000",
            "delay",
            "ret",
            "ret x=1 y=-2",
            "diverges",
            "diverged-after-fuel",
            "awaits-input",
            "continues",
            "undefined",
            "undefined division by zero",
            "too-large",
        ] {
            assert_eq!(text.parse::<Line>().unwrap().to_string(), text);
        }
    }

    #[test]
    fn anything_else_is_refused() {
        for text in ["", "3", "in", "out x", "out 1 2", "delay 2", "ret x", "diverges now", "Out 1"]
        {
            assert!(text.parse::<Line>().is_err(), "{text:?}");
        }
    }

    #[test]
    fn scripts_take_commas_and_blanks() {
        assert_eq!(parse_script(" 3, -4 +5,"), Ok(vec![3.into(), (-4).into(), 5.into()]));
        assert_eq!(parse_script("1,x"), Err(BadValue::Integer("x".to_owned())));
    }
}
