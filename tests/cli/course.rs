//! A small class for the tests of grading. Its interpreters are shell scripts.

use std::collections::BTreeMap;

use crate::support::{Outcome, Project};

/// Right on any program whose lines are `output N`, `input x`, `output x` or `skip`.
pub const CORRECT: &str = r#"exec 3< "$1"; while read -r word operand <&3; do operand=${operand%;}
case $word/$operand in input/*) read -r x;; output/x) echo "$x";; output/*) echo "$operand";; esac; done"#;

pub const SUITE: &str = "cases:
  - {name: secret-name, program: input x; output x, input: [987123], hidden: true, points: 4, description: secret words}
  - {name: one, program: output 1, tags: easy}
  - {name: two, program: output 2, tags: easy}
  - {name: echo, program: input x; output x, inputs: {three: [3], four: [4]}, points: 4}
";

/// An assignment of 10 points, run as `sh while.sh`, with `keys` added.
pub fn course(keys: &str) -> Project {
    let project = Project::new();
    project
        .write("s.yaml", SUITE)
        .write("a.yaml", format!("suites: [s.yaml]\ncommand: [sh, while.sh]\n{keys}"));
    project
}

/// [`CORRECT`], but printing 0 for the values that match a shell pattern.
pub fn wrong_on(pattern: &str) -> String {
    format!("echo() {{ case $1 in {pattern}) set 0;; esac; printf '%s\\n' \"$1\"; }}\n{CORRECT}")
}

impl Project {
    pub fn submit(&self, name: &str, script: &str) -> &Project {
        self.write(&format!("class/{name}/while.sh"), script)
    }

    pub fn grade(&self, flags: &str) -> Outcome {
        self.whilecheck(&format!("grade a.yaml class --out out {flags}"))
    }

    /// Each row of `out/grades.csv`, by the headings.
    pub fn rows(&self) -> Vec<BTreeMap<String, String>> {
        csv::Reader::from_path(self.path("out/grades.csv"))
            .unwrap()
            .deserialize()
            .map(Result::unwrap)
            .collect()
    }

    /// Each submission with its score and status.
    pub fn scores(&self) -> Vec<String> {
        self.rows()
            .iter()
            .map(|row| {
                format!(
                    "{} {}/{} {}",
                    row["submission"], row["score"], row["max_score"], row["status"]
                )
            })
            .collect()
    }

    /// All that a student may see.
    pub fn feedback(&self, name: &str) -> String {
        let files = std::fs::read_dir(self.path(&format!("out/students/{name}"))).unwrap();
        files.map(|file| std::fs::read_to_string(file.unwrap().path()).unwrap()).collect()
    }
}

pub fn zip(files: &[(&str, &[u8])]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    for (name, bytes) in files {
        zip.start_file(*name, zip::write::SimpleFileOptions::default().compression_level(Some(1)))
            .unwrap();
        std::io::Write::write_all(&mut zip, bytes).unwrap();
    }
    zip.finish().unwrap().into_inner()
}
