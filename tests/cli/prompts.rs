//! Interpreters that are interactive prompts, or are particular about what goes round a program.

use crate::evidence::{filtered, learns, speaking, wrapped};
use crate::support::{Project, WHILECHECK};

/// A prompt that keeps each line, and prints the state only when it is asked to. At the end of its
/// input it does `at_the_end`.
fn prompt(at_the_end: &str) -> Project {
    let project = Project::new();
    let script = format!(
        r#"echo "Type ':h' for help."
while printf '> '; do
  read -r line || {at_the_end}
  case $line in
    :h) echo "':vars' lists all, and ':q' leaves";;
    :vars) [ "$kept" ] || echo 'syntax error: no program'
      '{WHILECHECK}' trace --dialect '{dialect}' "$kept" | tail -1;;
    :q) rm -f "$kept"; exit;;
    *) kept=$(mktemp); echo "$line" > "$kept";;
  esac
done"#,
        dialect = project.path(".d.yaml").display()
    );
    project.write(".d.yaml", "input: none\noutput: none").write("run.sh", script);
    project
}

#[test]
fn a_prompt_is_told_to_show_its_state_and_to_quit() {
    // How much of a flood is seen differs from one start to the next.
    let flood = "{ yes \"$(printf '%099d?' 0)\" | head -n $((50 + $$ % 20)); sleep 20; }";
    for at_the_end in ["exit 1", "sleep 20", flood] {
        let project = prompt(at_the_end);
        learns(&project, "", "if while plus less");
        let adapter = project.read("a.yaml");
        assert!(adapter.contains(r#"last-lines: [":vars", ":q"]"#), "{adapter}");
        assert!(!adapter.contains("success-status"), "{adapter}");
    }
}

#[test]
fn a_prompt_that_echoes_each_line_gets_a_program_on_one() {
    let project = Project::new();
    let script = format!(
        r#"while printf 'w> '; read -r line; do
  [ -z "$line" ] || {{ echo "$line" > p; '{WHILECHECK}' interpret p </dev/null; echo 'ans = 5'; }}
done; printf 'w> '"#
    );
    learns(project.write("run.sh", script), "", "output if while");
    let adapter = project.read("a.yaml");
    assert!(adapter.contains("one-line: true") && adapter.contains("\"w>\""), "{adapter}");
}

#[test]
fn last_lines_follow_the_whole_script() {
    let project = Project::with_case("program: 'input a; input b; output b', input: [1, 2]");
    let script = r#"read -r a; read -r b; read -r last; [ "$last" = go ] && echo "$b""#;
    project.write("run.sh", script);
    for (line, verdict) in [("go", "pass"), ("stop", "crash")] {
        project.write("a.yaml", format!("command: sh run.sh\nstate: false\nlast-lines: {line}"));
        project.whilecheck("run s.yaml --adapter a.yaml --report json=-").gives(&[verdict]);
    }
}

#[test]
fn a_line_break_at_the_end_is_left_out_if_it_is_refused() {
    let project = speaking("", "");
    filtered(&project, r#"[ -n "$(tail -c 1 "$1")" ] || { echo 'parse error'; exit 1; }"#);
    learns(&project, "", "input output if while").says("delete `trim-program`");
    assert!(project.read("a.yaml").contains("trim-program: true"));
}

#[test]
fn a_sample_shows_what_goes_round_a_program_and_what_a_refusal_sounds_like() {
    let project = speaking("program: \"[7/n]\\n<< {body} >>\"", "");
    // It exits with status 0 whatever happens, and its one complaint has no English in it.
    let script = project.read("run.sh").replace("exec ", "") + " 2>/dev/null || echo 'Nu merge'";
    let sample = "[7/n]\n<< i := 0; while i < 3 do (output i; i := i + 1) >>";
    learns(project.write("run.sh", script).write("a.txt", sample), "", "output if while");
    assert!(project.read("a.yaml").contains("[7/n]"));
}

#[test]
fn a_complaint_in_another_language_is_not_taken_for_a_run() {
    let project = speaking("program: '{declarations} {body}'\ndeclaration: 'int {name} := 0;'", "");
    let strict = r#"grep -q int "$1" || { echo '01: Variável não declarada'; exit; }"#;
    filtered(&project, strict);
    learns(&project, "", "output if while");
}

#[test]
fn a_variable_of_the_frame_and_a_number_in_a_listing_are_not_results() {
    let project = Project::with_case("program: skip");
    let adapter = "command: [sh, -c, 'echo 12; echo n=7']\nstate-entry: '{name}={value}'\n\
        ignore-other-lines: true\ndialect: {program: 'n := 7; {body}', output: none}";
    project.write("a.yaml", adapter);
    project.whilecheck("run s.yaml --adapter a.yaml --report json=-").gives(&["pass"]);
}

#[test]
fn an_address_in_a_complaint_is_not_taken_for_a_sign_that_the_program_was_read() {
    let project = speaking("", "");
    let by_text = r#"case $1 in /*) echo "panic at 0xc$(cksum < "$1" | tr -d ' ' | tr 0-4 a-e)"; exit 2;; esac
        echo "$1" > p; set -- p"#;
    filtered(&project, by_text);
    let outcome = learns(&project, "--verbose", "output while");
    let (_, search) = outcome.stderr.split_once("probing a first program").unwrap();
    assert!(!search.contains("panic at") && project.read("a.yaml").contains("{source}"));
}

#[test]
fn a_string_divides_outputs_where_a_long_number_is_not_printed_whole() {
    let project = speaking("", "");
    let script = project.read("run.sh").replace("exec ", "")
        + " > out || exit 1\nsed 's/^918273645$/9.18274e+08/; s/^7654321$/|/' out | tr -d '\\n'";
    project.write("run.sh", script);
    filtered(&project, r#"sed 's/"|"/7654321/g' "$1" > p; set -- p"#);
    let outcome = project.whilecheck("probe --out a.yaml -- sh run.sh").exits(0);
    assert!(project.read("a.yaml").contains("output: \"{value}|\""), "{}", outcome.stderr);
}

#[test]
fn a_fault_in_the_simplest_statements_is_not_blamed_on_what_it_prints() {
    let project = speaking("", "");
    filtered(&project, r#"grep -Eq '[a-z] \+ [a-z]' "$1" && exit 1"#);
    project.whilecheck("probe -- sh run.sh").exits(2).says("its results can be read, but it fails");
}

#[test]
fn an_interpreter_that_cannot_copy_a_variable_is_not_passed_on_copying() {
    let project = speaking("input: none\noutput: none", "");
    let script = format!(
        r#"tr '\n' ' ' < "$1" | sed -E 's/:= ([a-z][a-z0-9]*) *(;|\)|$)/:= 0 \2/g' > p
        '{WHILECHECK}' trace --dialect '{}' p > out || exit 1
        grep ret out || sleep 20"#,
        project.path(".d.yaml").display()
    );
    learns(project.write("run.sh", script), "", "if while plus").says("put `copies: true`");
    assert!(!project.read("a.yaml").contains("result"));
    let run = "run --filter statements/copy --adapter a.yaml --report json=-";
    project.whilecheck(run).gives(&["skip"]);
}

#[test]
fn the_value_of_the_last_statement_is_not_taken_for_an_output() {
    let project = speaking("", "");
    let script = format!(
        r#"tr '\n' ' ' < "$1" | sed -E 's/; *"[a-z]+" *$//; t; s/([a-z]+) := [^;]*$/&; output \1/' > p
        '{WHILECHECK}' interpret p && grep -o '"[a-z]*"' "$1" | tr -d '"'"#
    );
    learns(project.write("run.sh", script), "", "output if while");
    assert!(project.read("a.yaml").contains("ignore: [finished]"));
}

#[test]
fn a_complaint_that_is_ignored_is_remarked_on() {
    let project = speaking("", "");
    filtered(&project, "echo 'Error: no licence file'");
    learns(&project, "", "output while").says("it says \"Error: no licence file\" of programs");
}

#[test]
fn a_farewell_that_its_sample_never_reaches_is_no_refusal() {
    let project = Project::new();
    let script = format!(
        r#"farewell='So long'; : > p
while printf 'w> '; read -r line; do
  [ "$line" = stop ] && {{ farewell=; break; }}
  echo "$line" >> p
done
grep -q . p && '{WHILECHECK}' interpret p </dev/null 2>&1
echo; echo "$farewell""#
    );
    project.write("run.sh", script);
    project.write("a.w", "n := 3;\nwhile n > 0 do n := n - 1;\noutput n\nstop\n");
    learns(&project, "", "output if while");
    assert!(!project.read("a.yaml").contains("stop"));
}

#[test]
fn a_prompt_that_follows_the_file_is_left_whatever_its_status_then() {
    let project = speaking("input: none", "");
    // It asks on at the end of its input, but slowly, so as to leave the processor to other tests.
    let after =
        r#"while printf '>>> '; do read -r line || sleep 0.1; [ "$line" = exit ] && exit 7; done"#;
    wrapped(&project, &format!("sh real.sh \"$1\" </dev/null || exit 1\n{after}"));
    learns(&project, "", "output if while");
    let adapter = project.read("a.yaml");
    assert!(adapter.contains("[exit]") && adapter.contains("success-status: 7"), "{adapter}");
}

/// A console that asks for one path after another, and asks on at the end of its input.
const CONSOLE: &str = r#"while printf 'Path: '; do
  read -r path || { yes 'no path was given' | head -n 500; sleep 20; }
  sh real.sh "$path" 2>&1; echo ---
done"#;

#[test]
fn a_console_that_cannot_be_left_has_ended_a_program_when_it_waits_for_the_next() {
    let project = speaking("input: none", "");
    wrapped(&project, CONSOLE);
    learns(&project, "", "output if while");
    assert!(project.read("a.yaml").contains("never-exits: true"));
}

#[test]
fn one_that_never_exits_still_fails_if_it_stops_early_goes_on_or_reports_an_error() {
    let project = Project::with_case("program: 'input a; output a; output 2', input: [1]");
    project.write("a.yaml", "command: sh run.sh\nstate: false\nnever-exits: true\nerror: Oops");
    let rests = [
        ("echo 2", "pass"),
        (":", "wrong-action"),
        ("echo 2; echo Oops >&2", "crash"),
        ("echo 2; exit 3", "crash"),
        ("echo 2; sleep 20", "timeout"),
    ];
    for (rest, verdict) in rests {
        let run = format!(r#"grep -q output "$1" && {{ read -r a; echo "$a"; {rest}; }}"#);
        project.write("run.sh", format!("{run}\nwhile :; do read -r next; done"));
        let flags = "--adapter a.yaml --timeout 500ms --report json=-";
        project.whilecheck(&format!("run s.yaml {flags}")).gives(&[verdict]);
    }
}

#[test]
fn one_that_is_never_seen_to_wait_is_not_failed_for_that() {
    let project = Project::with_case("program: skip");
    project.write("a.yaml", "command: [sh, -c, sleep 20]\nnever-exits: true");
    let outcome = project.whilecheck("run s.yaml --adapter a.yaml --timeout 200ms");
    outcome.exits(2).says("it was not seen to wait on stdin");
}

#[test]
fn results_on_stderr_are_read_only_if_stdout_has_none() {
    let on_stderr = r#"echo Ready; exec sh real.sh "$1" >&2"#;
    let logging = r#"sh real.sh "$1" > out; status=$?; cat out; cat out >&2; exit $status"#;
    for (script, is_read) in [(on_stderr, true), (logging, false)] {
        let project = speaking("input: none", "");
        wrapped(&project, script);
        learns(&project, "", "output if while");
        assert_eq!(project.read("a.yaml").contains("outputs-on-stderr: true"), is_read);
    }
}

#[test]
fn a_sample_whose_only_literal_is_in_a_record_is_cut_at_its_first_guard() {
    let frame = "extends: c\ninput: none\nprogram: 'unit seven { {declarations} {body} }'\ndeclaration: 'int {names};'";
    let project = speaking(frame, "");
    filtered(&project, r#"sed '/^ *struct s {$/,/^ *};$/d' "$1" > p; set -- p"#);
    // It leaves a mark after each line, which thus comes before every output but the first.
    wrapped(&project, r#"sh real.sh "$1" > out || exit 1; sed '1!s/^/~/' out"#);
    let sample = "unit seven {\n struct s {\n i = 0;\n };\n int c;\n if (c < 1) {\n  c = c + 2;\n }\n print(c);\n}\n";
    learns(project.write("a.txt", sample), "", "output if while");
    assert!(!project.read("a.yaml").contains("struct"));
}

#[test]
fn a_pause_before_a_program_runs_is_waited_for() {
    let project = speaking("input: none", "");
    // It pauses only for the programs that first show a value, to keep this test short.
    wrapped(&project, r#"sh real.sh "$1" > out || exit 1; grep -q 219 out && sleep 1; cat out"#);
    learns(&project, "", "output if while");
}

#[test]
fn a_complaint_about_an_empty_input_is_no_refusal() {
    let project = speaking("", "");
    wrapped(&project, r#"[ -s "$2" ] || echo 'ERROR: no data'; sh real.sh "$1" < "$2""#);
    project.write("a.txt", "n := 3;\nwhile n > 0 do n := n - 1;\noutput n\n");
    let outcome = project.whilecheck("probe --out a.yaml -- sh run.sh {program} {input}").exits(0);
    outcome.says("it complains whenever it has no input").says(" 0 failed");
}

#[test]
fn a_first_program_copies_nothing_where_a_sample_has_shown_an_output() {
    let dialect =
        "extends: c\nprogram: '{declarations} {body}'\ndeclaration: 'Var:{name};'\ninput: none";
    let project = speaking(dialect, "");
    // It crashes on a copy just as on anything that it cannot read.
    let script = r#"! grep -Eq '= ?[a-z][a-z0-9]* *(;|$)' "$1" && sh real.sh "$1" 2>/dev/null && exit
        echo Exception >&2; exit 1"#;
    wrapped(&project, script);
    let sample = "Var:n;\nn = 3;\nwhile (n > 0) {\n  n = n - 1;\n}\nprint(n);\n";
    learns(project.write("a.txt", sample), "", "output while").says("put `copies: true`");
}

#[test]
fn a_prompt_may_be_left_by_a_statement_that_its_source_names() {
    let project = speaking("input: none", "");
    let script = r#"sh real.sh "$1" || exit 1
        while read -r line; do [ "$line" = "exit();" ] && exit; done; echo EOFError; exit 1"#;
    wrapped(&project, script);
    learns(&project, "", "output while");
    assert!(project.read("a.yaml").contains(r#"last-lines: ["exit();"]"#));
}
