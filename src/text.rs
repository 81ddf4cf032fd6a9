//! Making other people's text safe and short enough to show.

use std::borrow::Cow;
use std::ffi::OsStr;
use std::fmt::Write;

/// `text` with everything that a terminal would act on, or a reader would miss, spelled out as an
/// escape. The result is one line.
pub fn visible(text: &str) -> Cow<'_, str> {
    if !text.contains(is_invisible) {
        return text.into();
    }
    let mut shown = String::new();
    for c in text.chars() {
        match c {
            '\t' | '\n' | '\r' => shown.extend(c.escape_default()),
            _ if is_invisible(c) => shown.extend(c.escape_unicode()),
            _ => shown.push(c),
        }
    }
    shown.into()
}

/// [`visible`], and with the markers that CI services obey anywhere in a log line broken up. The
/// caller must still not start a line with it, where `::` is a command.
pub fn inert(text: &str) -> String {
    visible(text).replace("##[", "##\\[").replace("##vso[", "##vso\\[")
}

/// Controls, blanks other than the space, zero-width and direction marks, and non-characters.
fn is_invisible(c: char) -> bool {
    c.is_control()
        || (c.is_whitespace() && c != ' ')
        || matches!(c, '\u{ad}' | '\u{61c}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}')
        || matches!(c, '\u{2060}'..='\u{2069}' | '\u{feff}' | '\u{fffe}' | '\u{ffff}')
}

/// `bytes` as text, with `\xNN` for each byte that is not UTF-8.
pub fn decode_lossless(bytes: &[u8]) -> String {
    let mut text = String::new();
    for chunk in bytes.utf8_chunks() {
        text += chunk.valid();
        for byte in chunk.invalid() {
            let _ = write!(text, "\\x{byte:02x}");
        }
    }
    text
}

/// `text` if it has at most `width` characters, and otherwise its two ends round an ellipsis.
pub fn abbreviate(text: &str, width: usize) -> Cow<'_, str> {
    let length = text.chars().count();
    if length <= width {
        return text.into();
    }
    let head = text.chars().take(width / 2);
    let tail = text.chars().skip(length - (width - 1) / 2);
    head.chain(['…']).chain(tail).collect()
}

/// "1 run", "2 runs".
pub fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

/// The items with `separator` between them.
pub fn join<T: ToString>(items: impl IntoIterator<Item = T>, separator: &str) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(separator)
}

/// The candidate that `typed` was most likely meant to be, if any is close.
pub fn closest<'a>(typed: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let typed = typed.to_lowercase();
    candidates
        .into_iter()
        .map(|candidate| (strsim::jaro(&typed, &candidate.to_lowercase()), candidate))
        .filter(|(similarity, _)| *similarity > 0.75)
        .max_by(|a, b| a.0.total_cmp(&b.0))
        .map(|(_, candidate)| candidate)
}

/// `word` as a POSIX shell must be given it.
pub fn quote(word: impl AsRef<OsStr>) -> String {
    let word = word.as_ref().to_string_lossy();
    // Quoting fails only on a NUL, which no argument or id can hold.
    shlex::try_quote(&word).unwrap_or_default().into_owned()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn invisible_characters_are_spelled_out() {
        assert_eq!(visible("é 1\u{a0}\x1b[0m\r\u{202e}"), r"é 1\u{a0}\u{1b}[0m\r\u{202e}");
        assert_eq!(decode_lossless(b"a\xff\xc3\xa9"), r"a\xffé");
    }

    #[test]
    fn long_text_keeps_both_ends() {
        assert_eq!(abbreviate("ééééé", 5), "ééééé");
        assert_eq!(abbreviate("1234567", 5), "12…67");
    }

    #[test]
    fn only_a_close_word_is_suggested() {
        assert_eq!(closest("max_events", ["fuel", "max-events"]), Some("max-events"));
        assert_eq!(closest("colour", ["fuel", "max-events"]), None);
    }
}
