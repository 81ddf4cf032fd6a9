//! `package`: each autograder, unpacked into its platform's layout and run by its entry point.

use serde_json::{Value, json};

use crate::course::{CORRECT, SUITE, course, wrong_on};
use crate::support::Project;
use crate::transcript::Transcript;

fn gradescope(project: &Project, script: &str, environment: &str) -> Value {
    project
        .write("course/hw/a.yaml", "suites: ../suites\ncommand: sh while.sh")
        .write("course/suites/s.yaml", SUITE);
    project.whilecheck("package course/hw/a.yaml --for gradescope --out a.zip").exits(0);
    let mut archive =
        zip::ZipArchive::new(std::fs::File::open(project.path("a.zip")).unwrap()).unwrap();
    archive.extract(project.path("autograder/source")).unwrap();
    project.write("autograder/submission/hw/while.sh", script);
    let run = format!(
        "rm -r course; cp autograder/source/run_autograder autograder; sh autograder/source/setup.sh && {environment} autograder/run_autograder"
    );
    project.shell(&run).exits(0);
    serde_json::from_str(&project.read("autograder/results/results.json")).unwrap()
}

#[test]
fn gradescope_gets_scores_plain_text_and_nothing_hidden() {
    let results = gradescope(&Project::new(), &wrong_on("4|987123"), "");
    assert_eq!((&results["score"], &results["output_format"]), (&json!(4.0), &json!("text")));
    let tests = results["tests"].as_array().unwrap();
    let row = |test: &Value| {
        format!("{} {}/{} {}", test["name"], test["score"], test["max_score"], test["visibility"])
            .replace('"', "")
    };
    let rows = [
        "s/one 1.0/1.0 visible",
        "s/two 1.0/1.0 visible",
        "s/echo 2.0/4.0 visible",
        "hidden cases 0.0/4.0 after_published",
    ];
    assert_eq!(tests.iter().map(row).collect::<Vec<_>>(), rows);
    assert!(tests[2]["output"].as_str().unwrap().contains("should output 4"));
    assert!(!results.to_string().contains("987123") && !results.to_string().contains("secret"));
}

#[test]
fn at_the_deadline_the_runs_so_far_count() {
    let stalls =
        format!("grep -q 'output x' \"$1\" && while :; do sleep 0.5; echo; done\n{CORRECT}");
    let results = gradescope(&Project::new(), &stalls, "WHILECHECK_DEADLINE=5");
    assert_eq!(results["score"], 2.0);
    assert!(results["output"].as_str().unwrap().contains("time for grading ran out"));
}

#[test]
fn prairielearn_gets_a_fraction_or_is_told_that_nothing_could_be_graded() {
    let transcript = Transcript::default();
    let project = course("");
    project.whilecheck("package a.yaml --for prairielearn --out grade").exits(0);
    project
        .whilecheck("package a.yaml --for prairielearn --out grade")
        .exits(2)
        .record(&transcript);
    let info: Value = serde_json::from_str(&project.read("grade/info.json")).unwrap();
    let run = || {
        project
            .shell(&format!(".{}", info["externalGradingOptions"]["entrypoint"].as_str().unwrap()))
            .exits(0);
        serde_json::from_str::<Value>(&project.read("grade/results/results.json")).unwrap()
    };
    assert_eq!(
        run(),
        json!({"gradable": false, "format_errors": ["empty: it has no files"], "output": "Note: empty: it has no files\n"})
    );
    project.write("grade/student/while.sh", wrong_on("4"));
    let results = run();
    assert_eq!((&results["score"], &results["tests"][2]["max_points"]), (&json!(0.8), &json!(4.0)));
    // The platform would discard even this result after a failing status.
    project.write("grade/tests/course/a.yaml", "broken");
    assert_eq!(run()["gradable"], false);
}

#[test]
fn what_would_not_work_on_the_platform_is_refused() {
    let transcript = Transcript::default();
    let project = course("");
    project
        .whilecheck("package a.yaml --for gradescope --out a.zip --binary /bin/sh")
        .exits(2)
        .record(&transcript);
    project.write(
        "a.yaml",
        format!("suites: '{}'\ncommand: sh while.sh", project.path("s.yaml").display()),
    );
    project.whilecheck("package a.yaml --for gradescope --out a.zip").exits(2).record(&transcript);
    let too_long = "package a.yaml --for prairielearn --out a.zip --deadline 900";
    project.whilecheck(too_long).exits(2).record(&transcript);
    assert!(!project.path("a.zip").exists());
}
