//! Submissions as they come, and gradebooks as they are exported.

use crate::course::{CORRECT, course, wrong_on, zip};
use crate::transcript::Transcript;

#[test]
fn folders_zips_and_single_files_are_all_found_and_left_as_they_were() {
    let (project, script) = (course(""), CORRECT.as_bytes());
    project.write("class/Zoë and co/hw1/src/while.sh", script);
    project
        .write("class/mac.zip", zip(&[("__MACOSX/hw/._while.sh", b"x"), ("hw/while.sh", script)]));
    project.write("class/nested/hw.ZIP", zip(&[("inner.zip", &zip(&[("a\\while.sh", script)]))]));
    project
        .write("class/single.sh", script)
        .write("class/.DS_Store", "")
        .write("class/blank/.DS_Store", "");
    project.shell("cp -a class before").exits(0);
    project.grade("").exits(0);
    let graded = [
        "Zoë and co 10/10 graded",
        "blank 0/10 empty",
        "mac 10/10 graded",
        "nested 10/10 graded",
        "single 10/10 graded",
    ];
    assert_eq!(project.scores(), graded);
    assert!(project.feedback("single").contains("single.sh was taken for while.sh"));
    project.shell("diff -r class before").exits(0);
}

#[test]
fn a_script_runs_without_its_run_bit_and_with_windows_line_endings() {
    let project = course("");
    project.write("a.yaml", "suites: s.yaml\ncommand: ./while.sh");
    project
        .submit("s", &format!("#!/bin/sh\n{CORRECT}\n").replace('\n', "\r\n"))
        .grade("")
        .exits(0);
    assert_eq!(project.scores(), ["s 10/10 graded"]);
}

#[test]
fn a_bad_archive_or_a_link_costs_only_its_own_row() {
    let project = course("");
    project.write(
        "class/escapes.zip",
        zip(&[("../../escaped", b"x"), ("while.sh", CORRECT.as_bytes())]),
    );
    project
        .write("class/huge.zip", zip(&[("while.sh", &vec![b' '; 201 << 20])]))
        .write("class/torn.zip", "PK");
    project.submit("fine", CORRECT).submit("linked", "cat peek >&2; echo 0");
    std::os::unix::fs::symlink(project.path("s.yaml"), project.path("class/linked/peek")).unwrap();
    project.grade("").exits(0).says("outside its own folder").says("more than 200 MiB");
    let rows = [
        "escapes 0/10 refused",
        "fine 10/10 graded",
        "huge 0/10 refused",
        "linked 0/10 graded",
        "torn 0/10 refused",
    ];
    assert_eq!(project.scores(), rows);
    assert!(!project.feedback("linked").contains("987123"));
}

#[test]
fn an_alternative_is_chosen_by_its_file() {
    let project = course("");
    let alternatives = "[{file: while.sh, command: sh while.sh}, {file: '*.txt', build: [sh, -c, 'cat *.txt > run'], command: sh run}]";
    project.write("a.yaml", format!("suites: s.yaml\nalternatives: {alternatives}"));
    project
        .submit("a", CORRECT)
        .write("class/b/hw/any.txt", CORRECT)
        .write("class/c/essay.pdf", "")
        .grade("")
        .exits(0);
    assert_eq!(project.scores(), ["a 10/10 graded", "b 10/10 graded", "c 0/10 file-missing"]);
}

#[test]
fn points_possible_are_found_in_any_language_and_column_or_said_to_be_missing() {
    let transcript = Transcript::default();
    let project = course("name: HW");
    project.submit("11", CORRECT);
    let book = |possible| format!("HW (7),ID,Student\n{possible},,Mögliche Punkte\n,11,A\n");
    project.write("book.csv", format!("sep=,\n{}", book("50")));
    assert!(!project.grade("--gradebook book.csv").exits(0).stderr.contains("no points possible"));
    assert_eq!(project.read("out/gradebook.csv"), book("50").replace(",11", "50,11"));

    project.write("book.csv", book(""));
    project.grade("--gradebook book.csv").exits(0).record(&transcript);
    assert_eq!(project.read("out/gradebook.csv"), book("").replace(",11", "10,11"));
}

#[test]
fn a_canvas_download_fills_a_canvas_gradebook() {
    let transcript = Transcript::default();
    let (project, partly) = (course("name: HW 1"), wrong_on("4"));
    let files: [(_, &[u8]); 4] = [
        ("aa_11_900_while-2.sh", CORRECT.as_bytes()),
        ("aa_11_901_notes.txt", b""),
        ("bb_LATE_12_902_while.sh", partly.as_bytes()),
        ("cc_13_903_while.sh", b""),
    ];
    let gradebook = "Student,ID,SIS User ID,SIS Login ID,Section,HW 1 (77),HW 10 (78)\n    Points Possible,,,,,50.00,5.00\n\"A, A\",11,12,a,s,,4\n\"B, B\",12,,b,s,1,\n";
    project.write("all.zip", zip(&files)).write("book.csv", format!("\u{feff}{gradebook}"));
    project
        .whilecheck("grade a.yaml all.zip --out out --gradebook book.csv")
        .exits(0)
        .record(&transcript);
    assert_eq!(
        project.read("out/gradebook.csv"),
        gradebook.replace("s,,4", "s,50,4").replace("s,1,", "s,40,")
    );
    assert_eq!((&*project.rows()[1]["id"], &*project.rows()[1]["late"]), ("12", "late"));
    project
        .whilecheck("grade a.yaml all.zip --out out --gradebook book.csv --column HW")
        .exits(2)
        .record(&transcript);
}

#[test]
fn a_moodle_download_fills_a_worksheet_by_number_and_an_export_only_by_a_name_that_is_unique() {
    let project = course("name: HW");
    project
        .submit("É Same_5_assignsubmission_file_", CORRECT)
        .submit("É Same_6_assignsubmission_file_", &wrong_on("4"));
    project.submit("O Ther_7_assignsubmission_file", CORRECT);
    project.write("sheet.csv", "Identifier,Full name,Grade,Maximum Grade\nParticipant 6,É Same,,100.00\nParticipant 5,É Same,,100.00\n");
    project.grade("--gradebook sheet.csv").exits(0);
    assert!(
        project
            .read("out/gradebook.csv")
            .ends_with("6,É Same,80,100.00\nParticipant 5,É Same,100,100.00\n")
    );
    project
        .write("export.csv", "First name;Last name;Assignment: HW (Real)\nÉ;Same;-\nO;Ther;-\n")
        .grade("--gradebook export.csv")
        .exits(0);
    assert!(project.read("out/gradebook.csv").ends_with("É;Same;-\nO;Ther;10\n"));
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
