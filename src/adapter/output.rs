//! What one line of an interpreter's stdout means.

use super::patterns::Context;
use super::{Adapter, BadOutput, OutputProblem, Protocol};
use crate::lang::{Int, Name};
use crate::text::{abbreviate, decode_lossless};
use crate::trace::{Ending, Event, Line};

/// How much of a bad line is kept for the report, in characters.
const MAX_QUOTED: usize = 200;

/// An unfinished line of more bytes than this is read as it arrives, even if it may be an echo.
const MAX_ECHO: usize = 1 << 16;

#[derive(Debug, PartialEq)]
pub enum Message {
    Blank,
    /// A line of nothing but prompts and banners.
    Ignored,
    In,
    Out(Int),
    Delay,
    End(Ending),
    /// One variable of the final state.
    Entry(Name, Int),
    /// The start of a configuration.
    Step,
    /// A line that the adapter knows for an error message.
    Error(String),
    GivesUp,
    Bad(BadOutput),
}

/// Reads the lines of one run.
pub struct Decoder<'a> {
    adapter: &'a Adapter,
    context: Context,
    last_line: Vec<u8>,
    /// The line that starts the run is yet to come.
    is_in_a_listing: bool,
    /// The run ends in a read beyond its script or in an undefined step, which the interpreter may
    /// report on the line that has its last outputs.
    pub may_break_off: bool,
}

impl<'a> Decoder<'a> {
    pub fn new(adapter: &'a Adapter) -> Decoder<'a> {
        // Where no program can have an output, a number on its own is part of something else.
        let is_mute = adapter.dialect.as_ref().is_some_and(|dialect| !dialect.can_output());
        let in_state = is_mute && adapter.patterns.after.is_none();
        let context = Context { in_state, is_cued: false };
        let is_in_a_listing = adapter.patterns.start.is_some();
        Decoder { adapter, context, last_line: Vec::new(), is_in_a_listing, may_break_off: false }
    }

    /// What `line` says: at least one message.
    pub fn decode(&mut self, line: &[u8]) -> Vec<Message> {
        line.clone_into(&mut self.last_line);
        let (patterns, text) = (&self.adapter.patterns, strip_colours(&decode_lossless(line)));
        let trouble = patterns.trouble(&text);
        if self.is_in_a_listing {
            self.is_in_a_listing = !patterns.starts_the_run(text.trim());
            return vec![trouble.unwrap_or(Message::Ignored)];
        }
        // A line that would be passed over may start with a bare number that is no output.
        if self.may_break_off
            && patterns.output.is_some()
            && (trouble.is_some() || !patterns.ignore_other_lines || patterns.closes_outputs())
            && let Some((mut messages, rest)) = patterns.scan_up_to_text(&text, &mut self.context)
        {
            let bad = || Message::Bad(quote(rest.as_bytes(), OutputProblem::Unexplained));
            messages.push(trouble.unwrap_or_else(bad));
            return messages;
        } else if let Some(trouble) = trouble {
            return vec![trouble];
        }
        let scanned = patterns.are_needed().then(|| patterns.scan(&text, &mut self.context));
        match (scanned, self.adapter.protocol) {
            (Some(Some(messages)), _) if messages.is_empty() => {
                vec![if text.trim().is_empty() { Message::Blank } else { Message::Ignored }]
            }
            (Some(Some(messages)), Protocol::Plain) => messages,
            (Some(None), Protocol::Plain) => {
                vec![Message::Bad(quote(text.as_bytes(), OutputProblem::Unexplained))]
            }
            (_, protocol) => vec![decode(line, protocol)],
        }
    }

    /// Takes from an unfinished `line` the messages that no further text could change.
    pub fn decode_beginning(&mut self, line: &mut Vec<u8>) -> Vec<Message> {
        let patterns = &self.adapter.patterns;
        // A character or a colour code may be cut in half. Either stays behind, and is whole next time.
        let whole = line.utf8_chunks().next().map_or("", |chunk| chunk.valid());
        // The end of a line may show that all of it is to be passed over, so a short one is waited for.
        let may_be_an_echo = patterns.ignore_other_lines && whole.len() < MAX_ECHO;
        let text = strip_colours(whole);
        if self.is_in_a_listing || may_be_an_echo || patterns.trouble(&text).is_some() {
            return Vec::new();
        }
        let (messages, rest) = patterns.scan_beginning(&text, &mut self.context);
        line.splice(..whole.len(), rest.bytes());
        messages
    }

    pub fn last_line(&self) -> &[u8] {
        &self.last_line
    }
}

/// Reads what is plainly meant: colour codes, a byte-order mark and surrounding blanks are ignored.
fn decode(line: &[u8], protocol: Protocol) -> Message {
    let text = strip_colours(&decode_lossless(line));
    let bad = |problem| Message::Bad(quote(line, problem));
    match (protocol, text.trim_start_matches('\u{feff}').trim()) {
        (_, "") => Message::Blank,
        (Protocol::Plain, text) => {
            text.parse().map_or_else(|_| bad(OutputProblem::NotANumber), Message::Out)
        }
        (Protocol::Events, "in") => Message::In,
        (Protocol::Events, text) => match text.parse() {
            Ok(Line::Event(Event::Out(value))) => Message::Out(value),
            Ok(Line::Delay) => Message::Delay,
            Ok(Line::Ending(ending)) => Message::End(ending),
            Ok(Line::Event(Event::In(_))) | Err(_) => bad(OutputProblem::NotTheProtocol),
        },
    }
}

pub fn quote(line: &[u8], problem: OutputProblem) -> BadOutput {
    let text = decode_lossless(line.strip_suffix(b"\r").unwrap_or(line));
    BadOutput { text: abbreviate(&text, MAX_QUOTED).into_owned(), problem }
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
