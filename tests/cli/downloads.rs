//! Who handed in what, in each platform's bulk download.

use crate::course::{CORRECT, course, wrong_on, zip};
use crate::transcript::Transcript;

#[test]
fn blackboard_gives_each_student_their_last_attempt() {
    let project = course("");
    let file = |id, day| format!("class/HW_1_{id}_attempt_2026-10-{day}-12-00-00_while.sh");
    project.write(&file(1001, "05"), CORRECT).write(&file(1002, "05"), wrong_on("4"));
    project.write(&file(1003, "04"), "").write(&file(1003, "06"), CORRECT);
    project.grade("").exits(0).says("blackboard");
    assert_eq!(project.scores(), ["1001 10/10 graded", "1002 8/10 graded", "1003 10/10 graded"]);
}

#[test]
fn a_folder_round_single_files_is_not_a_student() {
    let project = course("");
    let files = [("hw/ann.sh", CORRECT.as_bytes()), ("hw/bob.sh", CORRECT.as_bytes())];
    project.write("all.zip", zip(&files)).whilecheck("grade a.yaml all.zip --out out").exits(0);
    assert_eq!(project.scores(), ["ann 10/10 graded", "bob 10/10 graded"]);
}

#[test]
fn files_that_canvas_numbered_find_each_other() {
    let project = course("");
    project.write("class/doe_12_903_while-1.sh", ". ./lexer.sh");
    project.write("class/doe_12_904_lexer-1.sh", CORRECT).grade("").exits(0);
    assert_eq!(project.scores(), ["doe_12 10/10 graded"]);
}

#[test]
fn a_layout_can_be_stated() {
    let project = course("");
    project.write("class/hw_1_2_ann.sh", CORRECT).write("class/hw_1_3_bob.sh", CORRECT);
    project.grade("--layout folders").exits(0);
    assert_eq!(project.scores(), ["hw_1_2_ann 10/10 graded", "hw_1_3_bob 10/10 graded"]);
}

#[test]
fn a_dry_run_shows_what_would_be_done_and_does_none_of_it() {
    let (project, transcript) = (course("name: HW"), Transcript::default());
    project
        .write("class/5-77 - ann1 - Ann Lee - Oct 5, 2026 905 AM/hw/while.sh", "touch ../ran")
        .write("class/6-77 - bob2 - Bob Ray - Oct 6, 2026 1159 PM/essay.pdf", "")
        .write("class/index.html", "")
        .write("book.csv", "Username,HW Points Grade <Numeric MaxPoints:20>\n#ann1,\n#cy3,\n");
    project.grade("--dry-run --gradebook book.csv").exits(0).record(&transcript);
    assert!(!project.path("out").exists());
}

#[test]
fn a_gradescope_export_names_its_submitters() {
    let project = course("");
    let metadata = "submission_42:\n  :submitters:\n  - :name: A\n    :sid: '007'\n    :email: a@example.com\n  :score: 0.0\n";
    let files = [
        ("export/submission_42/while.sh", CORRECT.as_bytes()),
        ("export/submission_metadata.yml", metadata.as_bytes()),
    ];
    project.write("all.zip", zip(&files)).whilecheck("grade a.yaml all.zip --out out").exits(0);
    assert_eq!(project.scores(), ["submission_42 10/10 graded"]);
    assert_eq!((&*project.rows()[0]["name"], &*project.rows()[0]["id"]), ("A", "007"));
}
