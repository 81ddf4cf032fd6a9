//! Grading a second time: what runs again, what the instructor has decided, and what has changed.

use crate::course::{CORRECT, course, wrong_on};
use crate::transcript::Transcript;

#[test]
fn mending_the_instructors_script_grades_everyone_again_and_lists_the_changes() {
    let project = course("");
    let script = project.path("tools/run.sh");
    project
        .write("a.yaml", format!("suites: s.yaml\nreadable: [tools]\ncommand: [sh, {script:?}]"));
    project.write("tools/run.sh", "echo 0").submit("ann", CORRECT).grade("").exits(0);
    assert_eq!(project.rows()[0]["score"], "0");

    project.write("tools/run.sh", "exec sh while.sh \"$@\"").grade("").exits(0);
    assert_eq!(project.scores(), ["ann 10/10 graded"]);
    assert!(project.read("out/changes.csv").ends_with("ann,0,10,a tool or a script has changed\n"));
}

#[test]
fn what_no_longer_holds_is_set_aside() {
    let project = course("name: HW");
    project.submit("ann", CORRECT).submit("bob", CORRECT).write("book.csv", "Username,HW\nann,\n");
    project.grade("--gradebook book.csv").exits(0);
    project.shell("rm -r class/bob").exits(0);
    project.submit("ann", &wrong_on("4")).grade("").exits(0);
    for stale in ["gradebook.csv", "students/bob"] {
        assert!(!project.path(&format!("out/{stale}")).exists(), "{stale}");
        assert!(project.path(&format!("out/earlier/{stale}")).exists(), "{stale}");
    }
}

#[test]
fn lateness_costs_what_the_policy_says_unless_the_instructor_decides_otherwise() {
    let project = course("late: {due: 2026-10-05 23:59, per-day: 10, most: 30}");
    let sent =
        [("a", "05-23-59-59"), ("b", "06-00-00-00"), ("c", "07-12-00-00"), ("d", "20-12-00-00")];
    for (login, time) in sent {
        project.write(&format!("class/HW_{login}_attempt_2026-10-{time}_while.sh"), CORRECT);
    }
    let scores = || Vec::from_iter(project.rows().iter().map(|row| row["score"].clone()));
    project.grade("").exits(0);
    assert_eq!(scores(), ["10", "9", "8", "7"]);

    let overrides = "b: {add: -0.5}\nc: {due: 2026-10-08 12:00, reason: ill}\nd: {score: 2}";
    project.write("out/overrides.yaml", overrides);
    for _ in 0..2 {
        project.grade("").exits(0);
        assert_eq!(scores(), ["10", "8.5", "10", "2"]);
    }
    assert!(project.feedback("c").contains("(ill)"));
}

#[test]
fn lateness_that_is_not_known_is_flagged_and_an_override_for_nobody_is_an_error() {
    let (project, transcript) =
        (course("late: {due: 2026-10-05 23:59, per-day: 10}"), Transcript::default());
    project.write("class/ann_1_8_while.sh", CORRECT).write("class/bob_LATE_2_9_while.sh", CORRECT);
    project.grade("--jobs 1").exits(0).record(&transcript);
    project.write("out/overrides.yaml", "bob_3: {score: 1}").grade("").exits(2).record(&transcript);
}
