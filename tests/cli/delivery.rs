//! `probe`, on interpreters that need more than the path of a program.

use crate::evidence::{filtered, learns, speaking};
use crate::support::repository;

#[test]
fn a_file_of_inputs_is_given_only_where_it_is_needed() {
    for (needs, is_needed) in [
        (r#"[ $# = 2 ] || { echo 'Uso: programa datos'; exit; }; exec < "$2""#, true),
        (r#"exec < "${2:-/dev/null}""#, true),
        (r#"[ $# = 1 ] || exec < "$2""#, false),
    ] {
        let project = speaking("", "");
        filtered(&project, needs);
        learns(&project, "", "input output while");
        assert_eq!(project.read("a.yaml").contains("{input}"), is_needed, "{needs}");
    }
}

#[test]
fn a_file_that_it_misses_is_not_taken_for_the_programs_if_its_folder_has_it() {
    let project = speaking("", "");
    filtered(&project, r#"cat prelude.txt "$1" > p || exit 1; set -- p"#);
    learns(project.write("prelude.txt", ""), "", "output while");
    assert!(!project.read("a.yaml").contains("file-name"));
}

#[test]
fn the_files_beside_the_command_are_still_read_when_there_is_a_translation() {
    let project = speaking("", "");
    filtered(&project, "[ -f main.w ] || exit 0; set -- main.w");
    project.write("main.w", "n := 3; output n");
    project.write("mine.txt", std::fs::read(repository("src/probe/to_translate.while")).unwrap());
    learns(&project, "--like mine.txt", "output while");
    assert!(project.read("a.yaml").contains("file-name: main.w"));
}

#[test]
fn it_may_need_its_folder_and_the_program_on_stdin_and_only_then_be_slow() {
    let project = speaking("input: none", "");
    let second = "sh -c 'ulimit -t 1; while :; do :; done'";
    filtered(&project, &format!(r#"grep -Eq '\?\$|^x := 1$' "$1" && {{ {second}; }} 2>/dev/null"#));
    filtered(
        &project,
        r#"cat grammar.txt || exit 1; [ -s grammar.txt ] && exit 1; cat > p; set -- p"#,
    );
    learns(project.write("grammar.txt", ""), "", "output while");
    let adapter = project.read("a.yaml");
    assert!(adapter.contains("program-on-stdin") && !adapter.contains("file-name"), "{adapter}");
}

#[test]
fn a_heading_may_name_the_result_and_want_an_argument() {
    let project = speaking("", "");
    let call = r#"tr '\n' ' ' < "$1" > q; grep -Eq '^fun of n to [a-z]+ is ' q && ! grep -q put q || exit 1
        read -r _ || exit 1
        sed -E 's/^fun of n to ([a-z]+) is (.*[^; ])[; ]*$/\2; output \1/' q > p; set -- p"#;
    filtered(&project, call);
    project.write("a.txt", "fun of n to r is\n  r := 1;\n  while r < 3 do r := r + 1\n");
    learns(&project, "", "if while result");
    assert!(project.read("a.yaml").contains("answers: [0]"));
}

#[test]
fn the_last_line_may_name_the_result() {
    let project = speaking("", "");
    let call = r#"tr '\n' ' ' < "$1" > q; grep -q put q && exit 1
        sed -E 's/;? *yields ([a-z0-9]+) *$/; output \1/' q > p; grep -q output p || exit 1; set -- p"#;
    filtered(&project, call);
    project.write("a.txt", "r := 1;\nwhile r < 3 do r := r + 1\nyields r\n");
    learns(&project, "", "if while result");
}
