//! Asking a person about one change.

use std::io::{self, IsTerminal};
use std::path::Path;

use console::{Key, Term};

use super::{Decision, describe, say};
use crate::cli::Error;
use crate::golden::Change;

/// Shows the `number`th change of `total`. The end of the input, or Ctrl-C, is a quit.
pub fn ask(path: &Path, change: &Change, number: usize, total: usize) -> Result<Decision, Error> {
    say(&format!("[{number}/{total}] {}", describe(path, change, true)));
    say("a: accept the new trace   r: reject it   s: skip for now   q: quit\n");
    loop {
        let answer = read_answer()
            .map_err(|error| Error::usage(format!("cannot read an answer: {error}")))?;
        let (decision, word) = match answer.to_lowercase().trim() {
            "a" | "accept" => (Decision::Accept, "accepted"),
            "r" | "reject" => (Decision::Reject, "rejected"),
            "s" | "skip" => (Decision::Skip, "skipped"),
            "q" | "quit" => (Decision::Quit, "quit"),
            _ => continue,
        };
        say(&format!("{word}\n\n"));
        return Ok(decision);
    }
}

/// One key on a terminal, and otherwise one line.
fn read_answer() -> io::Result<String> {
    let terminal = Term::stdout();
    if !(terminal.is_term() && io::stdin().is_terminal()) {
        return io::stdin().lines().next().unwrap_or(Ok("q".to_owned()));
    }
    Ok(match terminal.read_key_raw()? {
        Key::CtrlC | Key::Escape | Key::Char('\x04') => "q".to_owned(),
        Key::Char(key) => key.to_string(),
        _ => String::new(),
    })
}
