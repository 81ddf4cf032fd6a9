//! Snapshots of whole outputs. Each test has one file in `snapshots/`, which reads like a terminal.
//!
//! A snapshot pins wording and layout. A value that is right or wrong needs an assertion of its own,
//! since a snapshot only shows that the output has not changed.

use std::cell::RefCell;
use std::thread;

use regex_lite::Regex;

use crate::support::{Outcome, Project, WHILECHECK, repository};

/// What differs between two runs or two machines, and what stands for it.
const VARYING: [(&str, &str); 9] = [
    (r"(runs?) in \d+\.\d s:", "$1 in [time]:"),
    (r#""seconds":[\d.]+"#, r#""seconds":0"#),
    (r#" time="[\d.]+""#, r#" time="0""#),
    (r"([sS]andbox): .* a file", "$1: [protections]"),
    (r#""sandbox":"[^"]*""#, r#""sandbox":"[protections]""#),
    (r#""(settings|key)":"[-0-9a-f]+""#, r#""$1":"[fingerprint]""#),
    // The order of the probe's candidates depends on the text in the compiled interpreter.
    (r"after \d+ starts", "after [some] starts"),
    // These two are files of ours that are copied in unchanged.
    (r"(?s)<style>\n.*?</style>", "<style>[style.css]</style>"),
    (r"(?s)<script>\n.*?</script>", "<script>[script.js]</script>"),
];

/// Collects outputs, and compares them with the test's snapshot when it goes out of scope.
#[derive(Default)]
pub struct Transcript(RefCell<String>);

impl Transcript {
    /// Adds the contents of one of the project's files.
    pub fn file(&self, project: &Project, name: &str) {
        self.add(&format!("cat {name}"), &project.read(name), project.path("").to_str().unwrap());
    }

    fn add(&self, command: &str, output: &str, folder: &str) {
        let mut text = format!("$ {command}\n{}\n\n", output.trim_end());
        let habits = format!("{}/habits", env!("CARGO_TARGET_TMPDIR"));
        for (path, name) in [(WHILECHECK, "whilecheck"), (&habits, "habits")] {
            text = text.replace(&*shlex::try_quote(path).unwrap(), name).replace(path, name);
        }
        text = text.replace(folder, "[project]/").replace(&repository(""), "[repository]/");
        for (pattern, name) in VARYING {
            text = Regex::new(pattern).unwrap().replace_all(&text, name).into_owned();
        }
        self.0.borrow_mut().push_str(&text);
    }
}

impl Outcome {
    /// Adds the command, what it printed and its exit status to `transcript`.
    pub fn record(self, transcript: &Transcript) -> Outcome {
        // The tests ask for JSON in order to assert on its values. `formats` pins its layout.
        let stdout = if self.command.contains("json=-") { "" } else { &self.stdout };
        let output = format!("{stdout}{}[exit status {}]", self.stderr, self.status);
        transcript.add(&self.command, &output, &self.folder);
        self
    }
}

impl Drop for Transcript {
    fn drop(&mut self) {
        if !thread::panicking() {
            let test = thread::current().name().unwrap().replace("::", "__");
            insta::with_settings!({prepend_module_to_snapshot => false, omit_expression => true}, {
                insta::assert_snapshot!(test, self.0.take());
            });
        }
    }
}
