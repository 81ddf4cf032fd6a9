//! The built-in suite, and the interpreters that must pass it.

use crate::support::{BRIEF_SILENCE, Project, WHILECHECK, have, repository};
use crate::transcript::Transcript;

#[track_caller]
fn assert_all_pass(flags: &str, interpreter: &[&str]) {
    let outcome = Project::new().run(&format!("{flags} {BRIEF_SILENCE}"), interpreter).exits(0);
    assert!(outcome.verdicts().iter().all(|verdict| verdict == "pass"), "{}", outcome.stderr);
}

#[test]
fn the_embedded_suite_is_the_suites_folder() {
    let embedded = Project::new().whilecheck("list").exits(0).stdout;
    let folder =
        Project::new().whilecheck(&format!("list '{}'", repository("suites"))).exits(0).stdout;
    assert_eq!(embedded, folder);
    assert!(embedded.contains("paper/mult_opt/negative\n"));
}

#[test]
fn the_reference_passes_on_the_plain_protocol() {
    assert_all_pass("", &[WHILECHECK, "interpret"]);
}

#[test]
fn the_reference_passes_on_the_events_protocol_weakly_and_strongly() {
    let interpreter = [WHILECHECK, "interpret", "--protocol", "events"];
    assert_all_pass("--protocol events --strong", &interpreter);
    assert_all_pass("--protocol events --filter interaction/ --filter divergence/", &interpreter);
    assert_all_pass("--protocol events --feed upfront --filter io/ --filter paper/", &interpreter);
}

#[test]
fn the_reference_passes_under_any_semantics_that_it_declares() {
    for semantics in [
        "--division floor",
        "--division euclid --bits 32 --overflow wrap",
        "--bits 8",
        "--unassigned undefined",
    ] {
        let interpreter: Vec<_> =
            [WHILECHECK, "interpret"].into_iter().chain(semantics.split(' ')).collect();
        Project::new()
            .run(
                &format!(
                    "{semantics} {BRIEF_SILENCE} --tag arithmetic,state,paper,rewrites,rounding"
                ),
                &interpreter,
            )
            .exits(0);
    }
}

#[test]
fn the_c_example_passes_once_its_width_is_declared() {
    if have("cc") {
        let project = Project::new();
        let interpreter = [project.c_interpreter()];
        project.run(&format!("--bits 64 {BRIEF_SILENCE}"), &interpreter).exits(0);
        let flags = format!("--bits 64 --overflow wrap --feed upfront {BRIEF_SILENCE}");
        project.run(&flags, &interpreter).exits(0);
        project.run("--filter wide/", &interpreter).exits(1).says("--bits 64");
    }
}

#[test]
fn init_writes_a_project_that_passes_and_overwrites_nothing() {
    let transcript = Transcript::default();
    let project = Project::new();
    project.whilecheck("init 'my tests'").exits(0).record(&transcript);
    project.run("'my tests/suites'", &[WHILECHECK, "interpret"]).exits(0);
    if have("python3") {
        project.shell(r#"cd 'my tests' && "$0" run suites -- python3 interpreter.py"#).exits(0);
    }
    project.write("my tests/interpreter.py", "mine");
    project.whilecheck("init 'my tests'").exits(2).record(&transcript);
    assert_eq!(project.read("my tests/interpreter.py"), "mine");
}

#[test]
fn the_tables_are_what_their_generator_writes() {
    if have("python3") {
        let project = Project::new();
        project.shell(&format!("python3 '{}' .", repository("suites/generate.py"))).exits(0);
        for name in ["boundaries.yaml", "sizes.yaml"] {
            let stored = std::fs::read_to_string(repository(&format!("suites/{name}"))).unwrap();
            assert!(project.read(name) == stored, "{name} is out of date");
        }
    }
}

#[test]
fn faults_at_the_edges_of_a_declared_range_are_caught_inside_it() {
    if have("python3") {
        let project = Project::new();
        let cut = |bits: u32| {
            format!(
                r#""<": lambda a, b: (a + 2**{0}) % 2**{bits} < (b + 2**{0}) % 2**{bits}"#,
                bits - 1
            )
        };
        for (declared, less) in [
            ("--bits 32", cut(31)),
            ("--bits 33 --negatives undefined", cut(32)),
            ("--bits 54", cut(53)),
            ("--bits 64", r#""<": lambda a, b: float(a) < float(b)"#.to_owned()),
        ] {
            let interpreter = project.python_with(r#""<": operator.lt"#, &less);
            // Both shapes show it, and neither is skipped for having values beyond the range.
            for shape in ["inputs/natural", "literals"] {
                let flags = format!("{declared} --fail-fast --filter boundaries/less-of-{shape}");
                project.run(&flags, &interpreter).exits(1);
            }
        }
    }
}

#[test]
fn an_assignment_keeps_its_edition_of_the_built_in_suite() {
    let project = Project::new();
    project.write("class/a/x.sh", "");
    let cases = |suites: &str| {
        project.write("a.yaml", format!("suites: [{suites}]\nbuild: 'false'\ncommand: sh x.sh"));
        let outcome = project.whilecheck("grade a.yaml class --out out").exits(0);
        let class: serde_json::Value =
            serde_json::from_str(&project.read("out/class.json")).unwrap();
        (class["data"]["items"].as_array().unwrap().clone(), outcome.stderr.contains("edition 1"))
    };
    let ((plain, is_told), (first, is_told_again)) = (cases("builtin"), cases("builtin@1"));
    assert_eq!((&plain, is_told, is_told_again), (&first, true, false));
    assert!(!first.iter().any(|item| item["topic"] == "boundaries"));
    assert!(cases("builtin@2").0.iter().any(|item| item["topic"] == "boundaries"));
}
