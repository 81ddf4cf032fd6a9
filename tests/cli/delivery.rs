//! `probe`, on interpreters that need more than the path of a program.

use crate::evidence::{TO_TRANSLATE, filtered, learns, speaking, wrapped};
use crate::support::WHILECHECK;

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
    project.write("mine.txt", TO_TRANSLATE);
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

#[test]
fn a_menu_a_name_with_no_extension_and_an_answer_that_quits_come_together() {
    let project = speaking("input: none", "");
    let script = format!(
        r#"[ -f "$1.wl" ] || {{ echo "cannot open $1.wl"; exit 1; }}
        '{WHILECHECK}' convert "$1.wl" --to core > /dev/null || exit 1
        while printf '1) List tokens\n2) Run\nx) Exit\n'; do
          read -r choice || {{ echo 'end of file' >&2; exit 1; }}
          case $choice in 1) cat "$1.wl";; 2) sh real.sh "$1.wl";; x) exit;; esac
        done"#
    );
    project.write("real.sh", project.read("run.sh")).write("run.sh", script);
    learns(&project, "", "output if while");
    let adapter = project.read("a.yaml");
    for line in ["answers: [2]", "last-lines: [x]", "file-name: program.wl", "in-copy: true"] {
        assert!(adapter.contains(line), "{adapter}");
    }
}

#[test]
fn a_fixed_file_may_be_above_its_folder_and_results_may_go_to_a_file_that_it_is_given() {
    let project = speaking("", "");
    filtered(&project, "set -- ../programs/main.txt");
    learns(&project, "", "input output while");
    assert!(project.read("a.yaml").contains("file-name: ../programs/main.txt"));

    let project = speaking("input: none", "");
    filtered(&project, r#"[ $# = 2 ] || exit 1; exec > "$2""#);
    learns(&project, "", "output while");
    let adapter = project.read("a.yaml");
    assert!(adapter.contains("results-file: results.txt") && !adapter.contains("{input}"));
}

#[test]
fn a_compiler_may_read_stdin_and_runs_do_not_share_the_file_that_it_writes() {
    let project =
        speaking("program: 'VAR {declarations} BEGIN {body} END'\ndeclaration: '{name}'", "");
    filtered(&project, r"tr -d ' \n' < code | grep -q 'VARBEGIN.*:=' && exit 1; set -- code");
    let sample = "VAR\n  i j k\nBEGIN\n  i := 0;\n  while i < 3 do i := i + 1;\n  output i\nEND\n";
    project.write("cc.sh", "cat > code").write("a.txt", sample);
    project
        .whilecheck("probe --out a.yaml --compile 'sh cc.sh' -- sh run.sh")
        .exits(0)
        .says(" 0 failed");
    let adapter = project.read("a.yaml");
    assert!(adapter.contains("in-scratch: true") && adapter.contains("\"{name}\""), "{adapter}");
    project.whilecheck("run --adapter a.yaml --filter algorithms/gcd").exits(0);
    assert!(!project.path("code").exists());
}

#[test]
fn a_program_on_stdin_may_have_to_end_in_a_line_of_its_own() {
    let project = speaking("input: none", "");
    let reading = r#"mark="$"; while read -r line || { echo 'end of file' >&2; exit 1; }; do
        [ "$line" = "$mark" ] && break; echo "$line"; done > p; set -- p"#;
    filtered(&project, reading);
    learns(&project, "", "output while");
    assert!(project.read("a.yaml").contains("last-lines: [\"$\"]"));
}

#[test]
fn a_prompt_may_load_a_file_by_name_from_a_folder_of_its_own() {
    let project = speaking("input: none", "");
    let script = format!(
        r#"echo 'Try help'; folder="tests"
        while printf '> ' && read -r command name; do case $command in
          help) echo 'load NAME runs a file';;
          load) [ -f "$folder/$name" ] && sh '{}' "$folder/$name" || echo "$name cannot be found";;
          *) echo 'invalid command';;
        esac; done"#,
        project.path(".real.sh").display()
    );
    project.write(".real.sh", project.read("run.sh")).write("run.sh", script);
    project.write("tests/a.txt", "i := 0;\nwhile i < 3 do i := i + 1;\noutput i\n");
    learns(&project, "", "output if while");
    let adapter = project.read("a.yaml");
    assert!(adapter.contains("load program") && adapter.contains("tests/program"), "{adapter}");
}

#[test]
fn a_fixed_program_that_reads_stdin_is_not_taken_for_an_interpreter_that_does() {
    let project = speaking("", "");
    filtered(&project, "set -- 'examples/sum.txt'");
    project.write("examples/sum.txt", "input a;\nb := 2;\noutput a + b\n");
    learns(&project, "", "input output while");
    assert!(project.read("a.yaml").contains("file-name: examples/sum.txt"));
}

#[test]
fn its_source_is_still_read_when_the_samples_are_named() {
    let project = speaking("", "");
    filtered(&project, "set -- $(ls | grep -x 'in.ut.w'); [ -n \"$1\" ] || exit 0");
    project.write("Main.java", r#"File file = new File("input.w");"#);
    project.write("other.txt", "n := 4; output n").write("mine.txt", "n := 3; output n");
    learns(&project, "--like mine.txt", "output while").says("1 sample (mine.txt)");
    assert!(project.read("a.yaml").contains("file-name: input.w"));
}

#[test]
fn a_prompt_that_follows_the_program_is_told_to_quit() {
    let project = speaking("input: none", "");
    let prompt = "read -r line && [ \"$line\" = quit ] || { echo EOFError >&2; exit 1; }";
    let script = project.read("run.sh").replace("exec ", "");
    project.write("run.sh", format!("{script} </dev/null || exit\n{prompt}"));
    learns(&project, "", "output if while");
    let adapter = project.read("a.yaml");
    assert!(adapter.contains("last-lines: [quit]") && !adapter.contains("success-"), "{adapter}");
}

#[test]
fn a_parser_that_spins_on_nonsense_is_not_said_to_hang_on_everything() {
    let project = speaking("", "");
    filtered(&project, r#"grep -q -e '?\$ (' -e 'n := 99;' "$1" && while :; do :; done"#);
    filtered(&project, r#"[ -f "$1" ] || sleep 20"#);
    project.write("a.txt", "n := 99;\nwhile n > 0 do n := n - 1\n");
    learns(&project, "", "output if while");
}

#[test]
fn a_last_line_is_kept_although_every_first_text_is_refused_alike() {
    let project = speaking("input: none\nassign: 'let {name} = {value}'", "");
    let script = r#"echo 'Type END to stop'; sed '/^END/q' > p
        grep -q '^END' p || { echo 'end of file'; exit 1; }
        sed '/^END/d' p > q; sh real.sh q 2>/dev/null || echo 'Invalid syntax'"#;
    let script = script.replace("real.sh", &format!("'{}'", project.path("real.sh").display()));
    project.write("real.sh", project.read("run.sh")).write("run.sh", script);
    project.write("lexer.py", "WORDS = ['END', 'let']");
    project.write("a.txt", "// old\nlet n = 3;\nwhile n > 0 do let n = n - 1\nEND\n");
    let outcome = learns(&project, "--verbose", "output while");
    let (_, samples) = outcome.stderr.split_once("probing its samples").unwrap();
    let (samples, _) = samples.split_once("probing a first program").unwrap();
    assert!(!samples.contains("end of file"), "{samples}");
    assert!(project.read("a.yaml").contains("last-lines: [END]"));
}

#[test]
fn a_menu_may_ask_for_a_file_without_a_complaint_when_it_gets_no_answer() {
    let project = speaking("", "");
    let script = format!(
        r#"echo '0-import program from text file / 1-enter REPL MODE'; read -r choice
        [ "$choice" = 1 ] && exit; echo 'File name:'; read -r name
        [ ! -f "$name" ] || sh '{}' "$name" "#,
        project.path("real.sh").display()
    );
    project.write("real.sh", project.read("run.sh")).write("run.sh", script);
    learns(&project, "", "output if while");
    assert!(project.read("a.yaml").contains(r#"answers: [0, "{program}"]"#));
}

#[test]
fn a_crash_without_a_word_may_be_for_a_file_of_its_own_folder() {
    let project = speaking("", "");
    filtered(&project, r#"grep -q '?' "$1" && exit; [ -f table.dat ] || exit 139"#);
    learns(project.write("table.dat", ""), "", "output if while");
}

#[test]
fn a_parser_on_stdin_that_refuses_each_first_text_alike_is_told_by_an_empty_one() {
    let project = speaking("input: none\nseparator: ''\nassign: '{name} = {value}'", "");
    let script = project.read("run.sh").replace("exec ", "").replace("\"$1\"", "p 2>/dev/null");
    let parse = r#"cat > p; grep -q . p || exit 0; grep -q ';' p && echo '?' > p"#;
    project.write("run.sh", format!("{parse}\n{script} || echo 'syntax error' >&2"));
    let outcome = learns(&project, "--verbose", "output if while");
    let (_, later) = outcome.stderr.split_once("probing a first program").unwrap();
    let first = later.split("tried").nth(1).unwrap();
    assert!(first.contains("syntax error"), "{later}");
}

#[test]
fn a_folder_and_an_extension_that_it_puts_round_a_name_are_read_off_its_complaint() {
    let project = speaking("", "");
    let script = r#"set -- "lessons/$1.txt"; [ -f "$1" ] || { echo "no such file: $1"; exit 1; }"#;
    filtered(&project, script);
    learns(&project, "", "output if while");
    assert!(project.read("a.yaml").contains("lessons/program.txt"), "{}", project.read("a.yaml"));
}

#[test]
fn a_subcommand_is_read_off_its_usage() {
    let project = speaking("input: none", "");
    let usage = r#"[ "$1" = run ] || { echo 'usage: tool {check,run} FILE' >&2; exit 2; }; shift"#;
    filtered(&project, usage);
    learns(&project, "", "output if while");
    assert!(project.read("a.yaml").contains(r#"run, "{program}"]"#), "{}", project.read("a.yaml"));
}

#[test]
fn a_prompt_that_dies_of_nonsense_and_of_the_end_of_its_input_still_runs_programs() {
    let project = speaking("input: none", "");
    let script = r#"while printf '> ' && read -r line; do
          [ -z "$line" ] || { echo "$line" > line; sh real.sh line || exit 3; }
        done
        echo EOFError >&2; exit 1"#;
    wrapped(&project, script);
    project.write("a.txt", "i := 0; while i < 3 do i := i + 1; output i\n");
    learns(&project, "", "output if while");
    assert!(project.read("a.yaml").contains("success-status: 1"), "{}", project.read("a.yaml"));
}

#[test]
fn a_menu_that_comes_again_for_each_line_of_a_sample_has_not_run_that() {
    let project = speaking("input: none", "");
    let menu = r#"while echo '1.) Run a program'; echo '2.) Exit'; do
        read -r choice || { echo 'end of file' >&2; exit 1; }
        case $choice in
            1) read -r line; echo "$line" > p; sh real.sh p;;
            2) exit;;
            *) echo 'Please try again';;
        esac
    done"#;
    wrapped(&project, menu);
    project.write("a.txt", "n := 3;\nwhile n > 0 do\n  n := n - 1\n");
    learns(&project, "", "output while");
    assert!(project.read("a.yaml").contains("answers: [1]"), "{}", project.read("a.yaml"));
}

#[test]
fn a_file_about_which_it_says_nothing_is_as_likely_as_its_prompt() {
    // Its parser passes over what it does not know, and its prompt forgets each line.
    let project = speaking("input: none", "");
    let script = r#"[ -n "$1" ] && { sh real.sh "$1" 2>/dev/null; exit 0; }
        while printf '>> '; read -r line; do :; done"#;
    wrapped(&project, script);
    let outcome = learns(&project, "--verbose", "output while");
    let (_, search) = outcome.stderr.split_once("probing a first program").unwrap();
    assert!(!search.split("tried").nth(1).unwrap().contains(">>"), "{search}");
}

#[test]
fn a_menu_of_its_samples_gets_the_program_in_the_place_of_one() {
    let project = speaking("input: none", "");
    let menu = "echo 'Type 1 for count.w'; echo 'Type 2 for sum.w'; read -r choice; cd scripts || exit 1\n\
        case $choice in 1) set -- count.w;; 2) set -- sum.w;; *) exit 1;; esac";
    filtered(&project, menu);
    let sample = "n := 3;\nwhile n > 0 do (output n; n := n - 1)\n";
    project.write("scripts/count.w", sample).write("scripts/sum.w", "n := 3; output n + n");
    // A path from the root must lead to the same names of its files.
    let run = project.path("run.sh");
    let outcome = project.whilecheck(&format!("probe --out a.yaml -- sh '{}'", run.display()));
    outcome.exits(0).says(" 0 failed");
    assert!(project.read("a.yaml").contains("file-name: scripts/count.w"));
    assert_eq!(project.read("scripts/count.w"), sample);
}

#[test]
fn a_file_that_it_misses_in_other_words_is_found_in_its_source() {
    let project = speaking("", "");
    let script = r#"[ -f "input/main.src" ] || { echo 'Mankas main.src'; exit 1; }
        sh real.sh input/main.src"#;
    wrapped(&project, script);
    let outcome = learns(&project, "--verbose", "while");
    let (delivery, _) = outcome.stderr.split_once("probing its samples").unwrap();
    assert!(delivery.matches("Mankas").count() <= 9, "{delivery}");
}

#[test]
fn a_variable_that_it_misses_is_not_taken_for_a_missing_file() {
    let project = speaking("", "");
    let script = r#"[ -f text.txt ] || { echo 'cannot open text.txt'; exit 1; }
        sh real.sh text.txt 2>/dev/null || { echo "$(head -c 2 text.txt) does not exist"; exit 1; }"#;
    wrapped(&project, script);
    project.write("notes.py", "MESSAGE = 'Can not divide by 0'\nOTHER = 'Can not add to 1'");
    learns(&project, "", "while");
}

#[test]
fn a_folder_before_the_name_and_a_path_for_windows_are_found_in_its_source() {
    for (source, needs, name) in [
        (r#"open("Essais/" + name)"#, r#"set -- "Essais/$1"; said=Fichier"#, "Essais/program"),
        (r#"open("C:\\Work\\main")"#, r#"set -- 'C:\Work\main'; said=$1"#, "Work"),
    ] {
        let project = speaking("input: none", "");
        filtered(
            &project,
            &format!(r#"{needs}; [ -f "$1" ] || {{ printf '%s : impossible' "$said"; exit; }}"#),
        );
        learns(project.write("main.py", source), "", "output while");
        let adapter = project.read("a.yaml");
        assert!(
            adapter.lines().any(|it| it.starts_with("file-name") && it.contains(name)),
            "{adapter}"
        );
    }
}

#[test]
fn a_cleared_screen_does_not_show_that_a_program_was_read() {
    let project = speaking("input: none", "");
    let menu = r#"printf '1. Type\n2. Choose\n'; read -r choice || exit 0
        case $choice in
            2) read -r path; [ -f "$path" ] || exit 0; set -- "$path" ;;
            *1*) printf '\033[H\033[2J'; exit 0 ;;
            *) exit 0 ;;
        esac"#;
    filtered(&project, menu);
    learns(&project, "", "output while");
}

#[test]
fn a_file_that_it_names_nowhere_is_seen_to_be_looked_for() {
    for (needs, name) in [
        ("set -- \"$(echo qbxx | tr a-z n-za-m)/$(echo znva | tr a-z n-za-m)\"", "dokk/main"),
        ("set -- \"$1.$(echo fep | tr a-z n-za-m)\"", "program.src"),
    ] {
        let project = speaking("input: none", "");
        filtered(&project, &format!("{needs}; [ -f \"$1\" ] || exit 0"));
        learns(&project, "", "output while");
        let adapter = project.read("a.yaml");
        assert!(adapter.contains(&format!("file-name: {name}\n")), "{adapter}");
    }
}

#[test]
fn a_subcommand_may_be_only_in_the_usage_that_it_prints_with_no_argument() {
    let project = speaking("input: none", "");
    let usage = r#"[ $# = 0 ] && { echo 'Usage: tool COMMAND, one of: parse, eval'; exit 2; }
        [ "$1" = eval ] || { echo 'Usage: tool COMMAND'; exit 2; }; shift"#;
    filtered(&project, usage);
    learns(&project, "", "output while");
}
