//! `probe`, on interpreters with the habits of real ones.

use crate::support::{Outcome, Project, WHILECHECK, habits};
use crate::transcript::Transcript;

/// Probes one kind of interpreter, and pins what the probe says and the adapter that it writes.
fn probe(project: &Project, kind: &str, transcript: &Transcript) -> Outcome {
    let outcome = project.whilecheck(&format!("probe --out out/a.yaml -- '{}' {kind}", habits()));
    let outcome = outcome.record(transcript).exits(0);
    transcript.file(project, "out/a.yaml");
    outcome
}

/// As [`probe`], for an interpreter that has no fault.
fn probe_correct(project: &Project, kind: &str, transcript: &Transcript) {
    probe(project, kind, transcript).says(" 0 failed");
}

#[test]
fn it_finds_prompts_banners_and_spellings() {
    let (project, transcript) = (Project::new(), Transcript::default());
    probe_correct(&project, "lama", &transcript);
    let adapter = project.read("out/a.yaml");
    assert!(
        ["extends: lama", "Done after {number} bytes.", "or: \"||\""]
            .iter()
            .all(|text| adapter.contains(text)),
        "{adapter}"
    );
    project
        .whilecheck("run --adapter out/a.yaml --filter io/ --report json=-")
        .exits(0)
        .says(" 0 skipped");
}

#[test]
fn it_finds_a_state_and_a_rounding_but_explains_no_bug_away() {
    let (project, transcript) = (Project::new(), Transcript::default());
    probe(&project, "imp flat-precedence", &transcript);
    let adapter = project.read("out/a.yaml");
    assert!(
        ["program-on-stdin: true", "{name} -> {value}", "division: floor"]
            .iter()
            .all(|text| adapter.contains(text)),
        "{adapter}"
    );
    assert!(!adapter.contains("precedence:"));
    probe(&project, "imp minus-adds", &transcript);
}

#[test]
fn a_construct_that_gives_a_wrong_value_is_kept_so_that_the_suite_fails_on_it() {
    let (project, transcript) = (Project::new(), Transcript::default());
    probe(&project, "faulty", &transcript);
    for key in ["divide", "input", "while", "not", "true", "negate"] {
        assert!(!project.read("out/a.yaml").contains(&format!(" {key}: none")), "{key}");
    }
    project
        .whilecheck("run --adapter out/a.yaml --only expressions/division --report json=-")
        .gives(&["bad-output"]);
}

#[test]
fn what_may_be_a_trait_of_its_language_is_left_untested_and_remarked_on() {
    let (project, transcript) = (Project::new(), Transcript::default());
    probe_correct(&project, "odd", &transcript);
    let adapter = project.read("out/a.yaml");
    for text in [
        "put `unassigned: true`",
        "put `not: not`",
        "it runs `input a; output a`, but fails",
        "input: none",
        "unassigned: false",
        "true: none",
    ] {
        assert!(adapter.contains(text), "{adapter}");
    }
    assert!(!adapter.contains("Not adopted"), "{adapter}");
}

#[test]
fn it_finds_fixed_files_and_passes_over_an_echo_and_loops_stand_in_for_arithmetic() {
    let (project, transcript) = (Project::new(), Transcript::default());
    probe_correct(&project, "files", &transcript);
    let adapter = project.read("out/a.yaml");
    for line in
        ["file-name: tests/source.txt", "results-file: results.txt", "ignore-other-lines: true"]
    {
        assert!(adapter.contains(line), "{adapter}");
    }
    let run =
        project.whilecheck("run --adapter out/a.yaml --only expressions/division --report json=-");
    assert!(run.gives(&["pass"]).first()["rewritten"].to_string().contains("divide"));
}

#[test]
fn it_finds_the_state_in_a_list_of_configurations() {
    let (project, transcript) = (Project::new(), Transcript::default());
    probe_correct(&project, "stepper", &transcript);
    assert!(project.read("out/a.yaml").contains("=> {any}, <"));
}

#[test]
fn it_finds_the_limits_on_literals_and_names_and_runs_keep_within_them() {
    let (project, transcript) = (Project::new(), Transcript::default());
    probe_correct(&project, "narrow", &transcript);
    let adapter = project.read("out/a.yaml");
    assert!(adapter.contains("largest-literal: 1023") && adapter.contains("{0,7}"), "{adapter}");
    let only = "--only wide/largest-32 --only wide/literal-past-32";
    project
        .whilecheck(&format!("run --adapter out/a.yaml {only} --report json=-"))
        .gives(&["pass", "skip"]);
}

#[test]
fn what_its_grammar_has_no_room_for_is_not_held_against_it() {
    let (project, transcript) = (Project::new(), Transcript::default());
    probe_correct(&project, "modest", &transcript);
    let adapter = project.read("out/a.yaml");
    for line in ["largest-literal: 100003", "nested-conditions: false", "input: none"] {
        assert!(adapter.contains(line), "{adapter}");
    }
}

#[test]
fn a_spelling_that_a_lexer_only_passes_over_is_not_taken_for_its_own() {
    let (project, transcript) = (Project::new(), Transcript::default());
    probe_correct(&project, "sloppy", &transcript);
    let adapter = project.read("out/a.yaml");
    assert!(adapter.contains("int {names};") && !adapter.contains(":="), "{adapter}");
    assert!(!adapter.contains("Not adopted"), "{adapter}");
}

#[test]
fn it_finds_a_program_in_an_argument_and_divides_outputs_that_run_together() {
    let (project, transcript) = (Project::new(), Transcript::default());
    probe_correct(&project, "terse", &transcript);
    assert!(project.read("out/a.yaml").contains("{source}"));
    // Each value of up to three digits, so that none runs into the divider.
    let count = "i := 0; while i < 1000 do (output i; i := i + 1)";
    project
        .write("s.yaml", format!("cases: [{{name: a, program: '{count}', max-events: 2000}}]"))
        .whilecheck("run s.yaml --adapter out/a.yaml --report json=-")
        .gives(&["pass"]);
}

#[test]
fn it_finds_a_statement_on_each_line_and_does_not_ignore_a_complaint() {
    let (project, transcript) = (Project::new(), Transcript::default());
    probe_correct(&project, "liner", &transcript);
    let adapter = project.read("out/a.yaml");
    assert!(adapter.contains("program {body}") && !adapter.contains("Erro"), "{adapter}");
    assert!(!adapter.contains("while: none"), "{adapter}");
}

#[test]
fn it_finds_unsigned_numbers_and_their_width() {
    let (project, transcript) = (Project::new(), Transcript::default());
    probe_correct(&project, "unsigned", &transcript);
    let adapter = project.read("out/a.yaml");
    assert!(adapter.contains("negatives: undefined") && adapter.contains("bits: 33"));
}

#[test]
fn a_cap_on_loops_is_reported_and_not_adopted() {
    let project = Project::new();
    let capped = format!(
        r#"grep -q 'while true' "$1" && echo 'step limit reached' >&2 && exit 1; exec '{WHILECHECK}' interpret "$1""#
    );
    let outcome = project.write("run.sh", capped).whilecheck("probe -- sh run.sh").exits(0);
    assert!(!outcome.says("\"step limit reached\"").stdout.contains("gives-up:"));
}

#[test]
fn the_core_syntax_needs_only_its_semantics_and_nothing_is_written_here() {
    let project = Project::new();
    project.write(
        "run.sh",
        format!("touch litter; exec '{WHILECHECK}' interpret --bits 32 --overflow wrap \"$1\""),
    );
    let adapter = project.whilecheck("probe -- sh run.sh").exits(0).stdout;
    let keys: Vec<_> = adapter.lines().filter(|line| !line.starts_with('#')).collect();
    assert_eq!(keys, ["command: [sh, run.sh]", "semantics: {bits: 32}"]);
    assert!(!project.path("litter").exists());
}

#[test]
fn a_command_that_needs_its_folder_runs_in_a_copy_and_its_own_code_is_not_taken_for_a_program() {
    let project = Project::new();
    project.write("run.sh", "exec sh real.sh \"$1\"");
    project.write("real.sh", format!("touch litter; exec '{WHILECHECK}' interpret \"$1\""));
    project.whilecheck("probe --out out/a.yaml -- sh run.sh").exits(0).says(" 0 failed");
    let adapter = project.read("out/a.yaml");
    assert!(!adapter.contains("file-name") && !adapter.contains("dialect"), "{adapter}");
    assert!(!project.path("litter").exists());
    project
        .whilecheck("run --adapter out/a.yaml --only expressions/division --report json=-")
        .gives(&["pass"]);
}

#[test]
fn when_it_is_stuck_it_says_what_it_saw_and_what_to_fill_in() {
    let project = Project::new();
    let outcome =
        project.whilecheck("probe --out a.yaml -- sh -c 'echo licence expired; exit 1'").exits(2);
    let transcript = Transcript::default();
    outcome.record(&transcript);
    transcript.file(&project, "a.yaml");
    assert!(project.read("a.yaml").starts_with("# Unfinished"));
}

#[test]
fn no_key_is_written_that_only_seemed_to_work() {
    let adapter = |kind: &str| {
        let outcome = Project::new().whilecheck(&format!("probe -- '{}' {kind}", habits()));
        outcome.exits(0).says(" 0 failed").stdout
    };
    let warner = adapter("warner");
    assert!(warner.contains("separator: \"\"") && !warner.contains("Illegal"), "{warner}");
    let pascal = adapter("pascal");
    assert!(pascal.contains("if-then: none") && !pascal.contains(" and: none"), "{pascal}");
    assert!(!adapter("optioned none").contains("file-name"));
}
