//! The built-in suite, and the interpreters that must pass it.

use crate::support::{Project, WHILECHECK, have, repository};
use crate::transcript::Transcript;

#[track_caller]
fn assert_all_pass(flags: &str, interpreter: &[&str]) {
    let outcome = Project::new().run(flags, interpreter).exits(0);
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
    assert_all_pass("--protocol events", &interpreter);
    assert_all_pass("--protocol events --strong", &interpreter);
    assert_all_pass("--protocol events --feed upfront", &interpreter);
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
        Project::new().run(&format!("{semantics} --silence 20ms"), &interpreter).exits(0);
    }
}

#[test]
fn the_c_example_passes_once_its_width_is_declared() {
    if have("cc") {
        let project = Project::new();
        let interpreter = [project.c_interpreter()];
        project.run("--bits 64", &interpreter).exits(0);
        project.run("--bits 64 --overflow wrap --feed upfront", &interpreter).exits(0);
        project.run("--tag wide", &interpreter).exits(1).says("--bits 64");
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
