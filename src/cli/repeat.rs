//! The shell command that performs one run again.

use std::env;
use std::ffi::{OsStr, OsString};
use std::path::PathBuf;

use crate::harness::RunResult;
use crate::text::quote;

/// The flags of `run` that choose runs or say what becomes of results: with a value, and without.
const DROPPED_WITH_VALUE: &[&str] = &[
    "--adapter",
    "--filter",
    "--jobs",
    "-j",
    "--known-failures",
    "--only",
    "--report",
    "--save",
    "--shard",
    "--tag",
    "--watch-path",
];
const DROPPED: &[&str] = &["--rerun-failed", "--shrink", "--update-known-failures", "--watch"];

/// This process's command line, less whatever would not suit a single run.
pub struct Repeat {
    before: String,
    after: String,
}

impl Repeat {
    pub fn of_this_process() -> Repeat {
        Repeat::new(&env::args_os().collect::<Vec<_>>())
    }

    fn new(words: &[OsString]) -> Repeat {
        let (ours, command) =
            words.split_at(words.iter().position(|word| word == "--").unwrap_or(words.len()));
        let mut kept = Vec::new();
        let mut ours = ours.iter();
        while let Some(word) = ours.next() {
            let text = word.to_string_lossy();
            let flag = text.split('=').next().unwrap_or_default();
            if DROPPED_WITH_VALUE.contains(&&*text) {
                ours.next();
            } else if !DROPPED_WITH_VALUE.contains(&flag)
                && !DROPPED.contains(&flag)
                && !text.starts_with("-j")
            {
                kept.push(quote(word));
            }
        }
        Repeat {
            before: kept.join(" "),
            after: command.iter().map(|word| format!(" {}", quote(word))).collect(),
        }
    }

    /// Adds the command to the evidence of `result`, if it has any.
    pub fn attach(&self, result: &mut RunResult, adapter: Option<&PathBuf>) {
        if let Some(evidence) = &mut result.evidence {
            evidence.repeat = Some(self.command(&result.id, adapter));
        }
    }

    fn command(&self, id: &str, adapter: Option<&PathBuf>) -> String {
        let flag = |name: &str, value: &OsStr| {
            let separator = if value.as_encoded_bytes().starts_with(b"-") { '=' } else { ' ' };
            format!(" {name}{separator}{}", quote(value))
        };
        let adapter = adapter.map(|path| flag("--adapter", path.as_os_str())).unwrap_or_default();
        format!("{}{adapter}{}{}", self.before, flag("--only", id.as_ref()), self.after)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn what_shapes_a_verdict_is_kept_and_the_rest_is_dropped() {
        let line = "wc run s --tag t --bits 64 -j2 --report=json=r --filter x -- sh --tag $HOME";
        let repeat = Repeat::new(&line.split(' ').map(OsString::from).collect::<Vec<_>>());
        assert_eq!(
            repeat.command("a/b c", None),
            "wc run s --bits 64 --only 'a/b c' -- sh --tag '$HOME'"
        );
    }
}
