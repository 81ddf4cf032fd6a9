//! What one line of an interpreter's stdout means.

use super::{BadOutput, OutputFault, Protocol};
use crate::lang::Int;
use crate::text::{abbreviate, decode_lossless};
use crate::trace::{Ending, Event, Line};

/// How much of a bad line is kept for the report, in characters.
const MAX_QUOTED: usize = 200;

#[derive(Debug, PartialEq)]
pub enum Message {
    Blank,
    In,
    Out(Int),
    Delay,
    End(Ending),
    Bad(BadOutput),
}

/// Reads what is plainly meant: colour codes, a byte-order mark and surrounding blanks are ignored.
pub fn decode(line: &[u8], protocol: Protocol) -> Message {
    let text = strip_colours(&decode_lossless(line));
    let bad = |fault| Message::Bad(quote(line, fault));
    match (protocol, text.trim_start_matches('\u{feff}').trim()) {
        (_, "") => Message::Blank,
        (Protocol::Plain, text) => {
            text.parse().map_or_else(|_| bad(OutputFault::NotANumber), Message::Out)
        }
        (Protocol::Events, "in") => Message::In,
        (Protocol::Events, text) => match text.parse() {
            Ok(Line::Event(Event::Out(value))) => Message::Out(value),
            Ok(Line::Delay) => Message::Delay,
            Ok(Line::Ending(ending)) => Message::End(ending),
            Ok(Line::Event(Event::In(_))) | Err(_) => bad(OutputFault::NotTheProtocol),
        },
    }
}

pub fn quote(line: &[u8], fault: OutputFault) -> BadOutput {
    let text = decode_lossless(line.strip_suffix(b"\r").unwrap_or(line));
    BadOutput { text: abbreviate(&text, MAX_QUOTED).into_owned(), fault }
}

/// Removes each complete `ESC [ … final` sequence. Every other control character stays, and makes
/// the line bad: dropping a backspace or a NUL could turn garbage into a number.
pub fn strip_colours(text: &str) -> String {
    let mut pieces = text.split("\x1b[");
    let mut plain = pieces.next().unwrap_or("").to_owned();
    for piece in pieces {
        let parameters_end = piece.trim_start_matches(|c| matches!(c, ' '..='?'));
        match parameters_end.strip_prefix(|c| matches!(c, '@'..='~')) {
            Some(rest) => plain += rest,
            None => plain.extend(["\x1b[", piece]),
        }
    }
    plain
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn decoration_round_a_number_is_ignored() {
        for line in ["-7", " -7\r", "\x1b[33m-7\x1b[39m", "\u{feff}-7", "-007", "\t−7 "] {
            assert_eq!(
                decode(line.as_bytes(), Protocol::Plain),
                Message::Out((-7).into()),
                "{line:?}"
            );
        }
        assert_eq!(decode(b"\x1b[0m\r", Protocol::Plain), Message::Blank);
    }

    #[test]
    fn anything_doubtful_is_not_a_number() {
        for line in [
            &b"1\x002"[..],
            b"1\x082",
            b"1 2",
            b"1.0",
            b"True",
            b"> 1",
            b"1\xff",
            b"1\x1b[",
            b"1\r2",
        ] {
            assert!(matches!(decode(line, Protocol::Plain), Message::Bad(_)), "{line:?}");
        }
    }

    #[test]
    fn an_input_request_carries_no_value() {
        assert_eq!(decode(b"in", Protocol::Events), Message::In);
        assert!(matches!(decode(b"in 3", Protocol::Events), Message::Bad(_)));
    }
}
