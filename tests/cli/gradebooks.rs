//! Each mark goes into its student's row, or is flagged.

use proptest::prelude::*;
use proptest::sample::subsequence;
use proptest::test_runner::{Config, RngSeed};

use crate::course::{CORRECT, course, wrong_on, zip};
use crate::support::Project;
use crate::transcript::Transcript;

/// Grades the class, and returns `book` as it was filled in.
fn filled(project: &Project, book: &str) -> String {
    project.write("book.csv", book).grade("--gradebook book.csv").exits(0);
    project.read("out/gradebook.csv")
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
        .whilecheck("grade a.yaml all.zip --out out --gradebook book.csv --overwrite")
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
fn a_teams_number_is_not_taken_for_a_participants() {
    let project = course("name: HW");
    project.submit("Team A_12_assignsubmission_file", CORRECT);
    let book = |mark| {
        format!(
            "Identifier,Full name,Group,Grade\nParticipant 12,Ann Lee,Team B,\n\
             Participant 3,Bob Ray,Team A,{mark}\nParticipant 4,Cy Fox,Team A,{mark}\n"
        )
    };
    assert_eq!(filled(&project, &book("")), book("10"));
}

#[test]
fn one_column_is_the_key_for_the_whole_class() {
    let project = course("name: HW");
    project.submit("1234", CORRECT);
    let book = |a, b| format!("ID,SIS User ID,HW\n1234,9,\n7,1234,{a}\n8,5678,{b}\n");
    assert_eq!(filled(&project, &book("", "")), book("", ""));
    assert!(project.rows()[0]["review"].contains("several rows"));

    project.submit("5678", &wrong_on("4"));
    assert_eq!(filled(&project, &book("", "")), book("10", "8"));
}

#[test]
fn a_login_must_match_exactly() {
    let project = course("name: HW");
    project.submit("j.li", CORRECT).submit("an.na", CORRECT);
    let book = |mark| format!("Username,HW\njli,\nanna,\nan.na,{mark}\n");
    assert_eq!(filled(&project, &book("")), book("10"));
    assert!(project.rows()[1]["review"].contains("no row has `j.li`"));
}

#[test]
fn a_sheet_keeps_its_title_its_delimiter_and_its_decimal_commas() {
    let project = course("name: HW");
    project.submit("11", &wrong_on("1"));
    let book = |mark| format!("Herbst 2026\nStudent;ID;HW (7)\nPunkte;;5,00\nA;11;{mark}\n");
    assert_eq!(filled(&project, &book("")), book("4,5"));
}

#[test]
fn only_our_own_marks_are_replaced_without_being_asked() {
    let project = course("name: HW");
    project.submit("excused", CORRECT).submit("manual", CORRECT).submit("ours", &wrong_on("4"));
    let book = |ours| format!("Username,HW\nexcused,EX\nmanual,7\nours,{ours}\n");
    assert_eq!(filled(&project, &book("")), book("8"));
    let flagged: Vec<_> = project.rows().iter().map(|row| !row["review"].is_empty()).collect();
    assert_eq!(flagged, [true, true, false]);

    project.submit("ours", CORRECT);
    assert_eq!(filled(&project, &book("8")), book("10"));
    project.grade("--gradebook book.csv --overwrite").exits(0);
    assert_eq!(project.read("out/gradebook.csv"), book("10").replace(",7", ",10"));
}

/// A given name, a family name, a login, the platform's number and the institution's. They are chosen
/// to be mistaken for each other.
type Person = [&'static str; 5];

const PEOPLE: [Person; 8] = [
    ["Jo", "Li", "j.li", "12", "1234"],
    ["Jo", "Li", "jli", "1234", "12"],
    ["Li", "Jo", "jli_2", "2", "120"],
    ["Zoë", "O'Neil", "zo", "120", "007"],
    ["Zoe", "ONeil", "7", "7", "2"],
    ["An", "Na", "an.na", "34", "7"],
    ["Ann", "A", "anna", "123", "34"],
    ["Mary Jo", "Li-Na", "m-li", "1", "99"],
];
const LAYOUTS: [&str; 8] =
    ["blackboard", "brightspace", "canvas", "git", "gradescope", "logins", "moodle", "numbers"];

/// Hands in `script` as `layout` would, and returns the gradebook's heading and the student's row.
fn hand_in(project: &Project, layout: &str, person: Person, script: &str) -> [String; 2] {
    let [first, last, login, id, number] = person;
    let squeezed = format!("{last}{first}").to_lowercase().replace([' ', '\'', '-'], "");
    let path = match layout {
        "blackboard" => format!("HW_1_{login}_attempt_2026-10-05-12-00-00_while.sh"),
        "brightspace" => format!("{id}-77 - {first} {last} - Oct 5, 2026 905 AM/while.sh"),
        "canvas" => format!("{squeezed}_{id}_9{number}_while-1.sh"),
        "git" => format!("hw-1-{login}/while.sh"),
        "gradescope" => format!("submission_{id}/while.sh"),
        "logins" => format!("{login}/while.sh"),
        "moodle" => format!("{first} {last}_{id}_assignsubmission_file/while.sh"),
        _ => format!("{number}/while.sh"),
    };
    project.write(&format!("class/{path}"), script);
    if layout == "git" {
        project.write(&format!("class/hw-1-{login}/.git/HEAD"), "");
    } else if layout == "gradescope" {
        let entry = format!("submission_{id}:\n  :submitters:\n  - {{':sid': '{number}'}}\n");
        let file = "class/submission_metadata.yml";
        project
            .write(file, std::fs::read_to_string(project.path(file)).unwrap_or_default() + &entry);
    }
    let (heading, row) = match layout {
        "moodle" => ("Identifier,Full name", format!("Participant {id},{first} {last}")),
        "blackboard" | "brightspace" => {
            ("Last Name,First Name,Username,Student ID", format!("{last},{first},{login},{number}"))
        }
        _ => (
            "Student,ID,SIS User ID,SIS Login ID",
            format!("\"{last}, {first}\",{id},{number},{login}"),
        ),
    };
    [format!("{heading},HW\n"), format!("{row},\n")]
}

proptest! {
    #![proptest_config(Config {
        cases: 6, rng_seed: RngSeed::Fixed(1), failure_persistence: None, max_shrink_iters: 0,
        ..Config::default()
    })]

    #[test]
    fn in_every_layout_a_mark_reaches_its_own_row_or_is_flagged(
        enrolled in subsequence(&PEOPLE[..], 5..=8).prop_shuffle(),
        handed_in in 2..=4_usize,
    ) {
        for layout in LAYOUTS {
            let (project, unused) = (course("name: HW"), Project::new());
            // Each student is right on one case alone, and no two cases are worth the same.
            let cases = (1..=4).map(|n| format!("- {{name: c{n}, program: output {n}, points: {n}}}\n"));
            project.write("s.yaml", format!("cases:\n{}", cases.collect::<String>()));
            let mut book = String::new();
            for (n, &person) in (1..).zip(&enrolled) {
                let place = if n <= handed_in { &project } else { &unused };
                let [heading, row] = hand_in(place, layout, person, &format!("echo {n}"));
                book += &if n == 1 { heading + &row } else { row };
            }
            let (sheet, rows) = (filled(&project, &book), project.rows());
            prop_assert_eq!(rows.len(), handed_in, "{}", layout);
            for (n, line) in (1..).zip(sheet.lines().skip(1)) {
                let (mark, own) = (line.rsplit(',').next().unwrap(), n.to_string());
                let is_flagged = rows.iter().any(|row| row["score"] == own && row["review"].contains("gradebook"));
                let is_right = match mark {
                    // A platform's own key leaves no excuse.
                    "" => n > handed_in || (is_flagged && !["canvas", "moodle"].contains(&layout)),
                    mark => n <= handed_in && mark == own,
                };
                prop_assert!(is_right, "{layout}, row {n}:\n{sheet}\n{rows:?}");
            }
        }
    }
}
