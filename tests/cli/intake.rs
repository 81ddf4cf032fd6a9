//! What one submission may hold.

use crate::course::{CORRECT, course, zip};
use crate::support::have;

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
fn tar_archives_are_opened_and_a_format_that_is_not_is_named() {
    let project = course("");
    project.write("hw/while.sh", CORRECT).write("class/sevens.7z", "7z");
    project.shell("tar cf class/plain.tar hw && tar czf class/gzip.tar.gz hw").exits(0);
    project.shell("cp class/gzip.tar.gz class/renamed.zip").exits(0);
    project.shell("head -c 60 class/gzip.tar.gz > class/torn.tgz").exits(0);
    let mut expected = vec!["gzip", "plain", "renamed"];
    for tool in ["bzip2", "xz", "zstd"].into_iter().filter(|tool| have(tool)) {
        project.shell(&format!("{tool} < class/plain.tar > class/{tool}.tgz")).exits(0);
        expected.push(tool);
    }
    project.grade("").exits(0);
    for row in project.rows() {
        let is_whole = expected.contains(&&*row["submission"]);
        assert_eq!(row["score"], if is_whole { "10" } else { "0" }, "{row:?}");
        assert_eq!(row["review"].is_empty(), is_whole, "{row:?}");
    }
    assert_eq!(project.rows().len(), expected.len() + 2);
    assert!(project.feedback("sevens").contains("sevens.7z"));
}

#[test]
fn what_a_student_built_earlier_is_built_again() {
    if !have("make") {
        return;
    }
    let project = course("");
    project.write("a.yaml", "suites: s.yaml\nbuild: make\ncommand: ./while");
    project
        .write("class/s/Makefile", "while: source\n\tcp source while\n")
        .write("class/s/source", format!("#!/bin/sh\n{CORRECT}"))
        .write("class/s/while", "#!/bin/sh\necho 0");
    project.grade("").exits(0);
    assert_eq!(project.scores(), ["s 10/10 graded"]);
}
