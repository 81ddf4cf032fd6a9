//! From the bytes that people save to text.

use std::path::Path;
use std::string::FromUtf8Error;
use std::sync::OnceLock;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

static NOTIFY: OnceLock<fn(&str)> = OnceLock::new();

/// From now on, `notify` hears of each file whose encoding had to be guessed.
pub fn on_a_guess(notify: fn(&str)) {
    let _ = NOTIFY.set(notify);
}

/// The text, its encoding, and whether some of it is malformed in that.
pub fn decode(bytes: Vec<u8>, path: &Path) -> (String, &'static Encoding, bool) {
    let (encoding, mark) = Encoding::for_bom(&bytes).unwrap_or_else(|| match bytes[..] {
        [1..=255, 0, 1..=255, 0, ..] => (UTF_16LE, 0),
        [0, 1..=255, 0, 1..=255, ..] => (UTF_16BE, 0),
        // Where any of it is plainly UTF-8, the rest is damage and not another encoding.
        _ if str::from_utf8(&bytes).is_err()
            && !bytes.contains(&0)
            && bytes.utf8_chunks().all(|chunk| chunk.valid().is_ascii()) =>
        {
            NOTIFY.get().inspect(|notify| {
                notify(&format!("{} is not UTF-8, and is read as Windows-1252", path.display()))
            });
            (WINDOWS_1252, 0)
        }
        _ => (UTF_8, 0),
    });
    // A large file is nearly always plain UTF-8, and is then not copied.
    let bytes = match String::from_utf8(bytes) {
        Ok(text) if encoding == UTF_8 && mark == 0 => return (text, encoding, false),
        other => other.map_or_else(FromUtf8Error::into_bytes, String::into_bytes),
    };
    let (text, is_malformed) = encoding.decode_without_bom_handling(&bytes[mark..]);
    (text.into_owned(), encoding, is_malformed)
}

/// `text` with the blanks that YAML wants: spaces for non-breaking ones, and for tabs where those
/// are the only indentation. Tabs among spaces have no one meaning, and are left to be refused.
pub fn with_plain_blanks(text: &str) -> Option<String> {
    let has_tabs = text.contains("\n\t") && !text.contains("\n ");
    let line = |line: &str| {
        let rest = if has_tabs { line.trim_start_matches('\t') } else { line };
        "  ".repeat(line.len() - rest.len()) + &rest.replace(['\u{a0}', '\u{202f}'], " ")
    };
    (has_tabs || text.contains(['\u{a0}', '\u{202f}']))
        .then(|| text.split_inclusive('\n').map(line).collect())
}
