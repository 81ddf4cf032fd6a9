//! Files as people save them, and storage that fails.

use crate::course::{CORRECT, course};
use crate::support::{Project, WHILECHECK};
use crate::transcript::Transcript;

const SUITE: &str =
    "cases:\n  - name: café\n    program: input x; input y; output x - y\n    input: [-3, 4]\n";

fn utf16(text: &str) -> Vec<u8> {
    text.encode_utf16().flat_map(u16::to_le_bytes).collect()
}

fn latin(text: &str) -> Vec<u8> {
    text.chars().map(|c| if c == '–' { 0x96 } else { c as u8 }).collect()
}

#[test]
fn each_way_of_saving_a_suite_gives_the_clean_files_result() {
    for (bytes, notice) in [
        (utf16(&format!("\u{feff}{SUITE}")), ""),
        (utf16(SUITE), ""),
        (latin(&SUITE.replace("x - y", "x – y").replace("-3", "–3")), "read as Windows-1252"),
        (SUITE.replace(' ', "\u{a0}").into(), ""),
        (SUITE.replace("  ", "\t").into(), ""),
        (SUITE.replace('\n', "\r\n").trim_end().into(), ""),
        (SUITE.replace("[-3, 4]", "−3,+004").into(), ""),
    ] {
        let project = Project::new();
        let run = project
            .write("é dir/s.yml", &bytes)
            .run("'é dir'", &[WHILECHECK, "interpret"])
            .exits(0)
            .says(notice)
            .first();
        assert_eq!(
            (run["id"].as_str(), run["actual"][2].as_str()),
            (Some("s/café"), Some("out -7")),
            "{bytes:?}"
        );
    }
}

#[test]
fn what_could_be_thousands_or_a_list_is_refused() {
    let transcript = Transcript::default();
    for script in ["[1,000]", "1,000", "[5, 12,050]"] {
        let project = Project::new();
        project
            .write("s.yaml", SUITE.replace("[-3, 4]", script))
            .whilecheck("list s.yaml")
            .exits(2)
            .record(&transcript);
    }
    Project::new()
        .write("s.yaml", SUITE.replace("[-3, 4]", "[1, 007,100]"))
        .whilecheck("list s.yaml")
        .exits(0);
}

#[test]
fn assignments_and_gradebooks_are_read_in_the_same_ways() {
    let transcript = Transcript::default();
    let project = course("");
    project.write("a.yaml", utf16("\u{feff}suites:\r\n\t-\u{a0}s.yaml\r\ncommand: sh while.sh"));
    project.write("book.csv", latin("Name\tGrade\r\nZoé\t\r\n")).submit("Zoé", CORRECT);
    project.grade("--gradebook book.csv").exits(0).record(&transcript);
    assert_eq!(project.read("out/gradebook.csv"), "Name\tGrade\nZoé\t10\n");
}

#[test]
fn a_write_that_fails_halfway_loses_nothing_that_was_stored() {
    let transcript = Transcript::default();
    let project = Project::with_case("program: output 1");
    project.whilecheck("golden update s.yaml").exits(0);
    project.run("s.yaml --report html=r.html", &[WHILECHECK, "interpret"]).exits(0);
    project
        .write("s.yaml", "cases: [{name: c, program: while true do output 1}]")
        .shell("cp -a golden old; cp r.html old.html");
    for command in ["golden update s.yaml", r#"run s.yaml --report html=r.html -- "$0" interpret"#]
    {
        project
            .shell(&format!(r#"trap '' XFSZ; ulimit -f 1; "$0" {command}"#))
            .exits(2)
            .record(&transcript);
    }
    project.shell("diff -r golden old && cmp r.html old.html && ! ls -d .whilecheck-*").exits(0);
}

#[test]
fn the_deepest_and_the_longest_programs_are_diagnosed_and_shrunk_without_trouble() {
    let project = Project::new();
    project.write(
        "deep.while",
        format!("{}output 1{}", "if 1 then ".repeat(4000), " + 1".repeat(4000)),
    );
    project.write("long.while", "x := x + 1;\n".repeat(20_000) + "output x");
    project
        .write("s.yaml", "cases: [{name: deep, file: deep.while}, {name: long, file: long.while}]");
    project.run("s.yaml --shrink", &["sh", "-c", "exit 3"]).exits(1).says("FINDING");
}
