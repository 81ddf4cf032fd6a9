//! Adapters and dialects: interpreters that take neither our syntax nor our protocol.

use serde_json::json;

use crate::support::{BRIEF_SILENCE, Outcome, Project, WHILECHECK, habits, have, repository};
use crate::transcript::Transcript;

const ECHO: &str =
    "program: 'input x; while x != 0 do (output x; input x)', inputs: {ends: [3, 0], waits: [3]}";

/// Runs `case` through an adapter whose command is the shell script `body`, with `whilecheck` in
/// `$0` and `arguments` after it.
fn run(case: &str, body: &str, arguments: &str, keys: &str) -> Outcome {
    let project = Project::with_case(case);
    project.write("in here/run.sh", body);
    project.write(
        "in here/a.yaml",
        format!("command: [sh, -c, '. \"$1\"', '{WHILECHECK}', ./run.sh, {arguments}]\n{keys}"),
    );
    project.whilecheck("run s.yaml --adapter 'in here/a.yaml' --report json=-")
}

fn adapted(kind: &str, keys: &str) -> Project {
    let project = Project::new();
    project.write("a.yaml", format!("command: ['{}', {kind}]\n{keys}", habits()));
    project
}

#[test]
fn a_prompting_interpreter_with_closing_keywords_is_watched_in_lockstep() {
    let transcript = Transcript::default();
    let keys = "ignore: ['>', 'Done after {number} bytes.']\nerror: Oops\nsemantics: {bits: 128}\n\
                dialect: {extends: lama, or: '||'}";
    let outcome = adapted("lama", keys)
        .whilecheck("run --adapter a.yaml --filter io/ --filter paper/e --report json=-")
        .exits(0);
    assert!(outcome.verdicts().iter().all(|verdict| verdict == "pass"));
    assert_eq!(outcome.first()["observed"]["order"], true);

    let wrong_dialect = adapted("lama", &keys.replace("'||'", "'!!'"));
    wrong_dialect
        .whilecheck("run --adapter a.yaml --only expressions/or")
        .exits(1)
        .record(&transcript);
    let no_banner = adapted("lama", "dialect: lama\nignore: '>'");
    no_banner.whilecheck("run --adapter a.yaml --only io/input").exits(1).record(&transcript);
}

#[test]
fn an_interpreter_with_only_a_final_state_runs_the_built_in_suite() {
    let transcript = Transcript::default();
    let keys = "program-on-stdin: true\nstate-entry: '{name} -> {value}'\nignore: ['{', '}', ',']\n\
                semantics: {division: floor, bits: 128}\ndialect: {extends: imp, one-line: true, if-then: none}";
    let parts = "--filter paper/ --filter expressions/ --filter io/ --filter statements/";
    let command = format!("run --adapter a.yaml {parts} {BRIEF_SILENCE} --report json=-");
    let report = adapted("imp", keys).whilecheck(&command).exits(0).json();
    let run = |id: &str| {
        report["runs"].as_array().unwrap().iter().find(|run| run["id"] == id).unwrap().clone()
    };

    let products = run("paper/mult/products");
    assert_eq!(products["actual"], json!(["out 12", "out 0", "out -10"]));
    assert_eq!(
        products["observed"],
        json!({"order": false, "state": true, "ending": false, "outputs": true})
    );
    assert!(
        ["input", "output"]
            .iter()
            .all(|key| products["rewritten"].as_array().unwrap().contains(&json!(key)))
    );
    assert_eq!(run("paper/output-1-then-diverge")["observed"]["outputs"], false);
    assert_eq!(
        run("expressions/remainder")["detail"],
        "it tests `remainder`, which the dialect must do without"
    );
    assert!(report["summary"]["pass"].as_u64().unwrap() > 50);

    let faulty = adapted("imp, minus-adds", keys)
        .whilecheck("run --adapter a.yaml --only expressions/subtraction");
    faulty.exits(1).record(&transcript);
}

#[test]
fn input_may_be_a_file_or_arguments_and_the_program_may_precede_it_on_stdin() {
    let passes = ["pass", "pass"];
    run(ECHO, r#""$0" interpret "$2" < "$3""#, "'{program}', '{input}'", "").gives(&passes);
    run(ECHO, r#"p=$2; shift 2; echo "$@" | "$0" interpret "$p""#, "'{program}', '{inputs}'", "")
        .gives(&passes);
    let keys = "program-on-stdin: true\ndialect: {one-line: true}";
    let outcome =
        run(ECHO, r#"read -r p; echo "$p" > "$2/p"; "$0" interpret "$2/p""#, "'{scratch}'", keys)
            .gives(&passes);
    assert_eq!(outcome.first()["observed"]["order"], true);
}

#[test]
fn a_program_may_be_an_argument_and_one_too_long_for_that_is_skipped() {
    let transcript = Transcript::default();
    let body = r#"printf %s "$2" > "$3/p"; "$0" interpret "$3/p""#;
    let arguments = "'{source}', '{scratch}'";
    run(ECHO, body, arguments, "").gives(&["pass", "pass"]);
    let long = format!("program: '{}output x'", "x := 1; ".repeat(20_000));
    run(&long, body, arguments, "").gives(&["skip"]).record(&transcript);
}

#[test]
fn commands_run_in_the_folder_that_the_adapter_names() {
    let transcript = Transcript::default();
    let project = Project::with_case(ECHO);
    project.write("there/run.sh", format!("exec '{WHILECHECK}' interpret \"$1\""));
    let run_in = |folder: &str| {
        project
            .write("here/a.yaml", format!("command: sh run.sh\nfolder: {folder}"))
            .whilecheck("run s.yaml --adapter here/a.yaml --report json=-")
    };
    run_in("../there").gives(&["pass", "pass"]);
    run_in("there").exits(2).record(&transcript);
}

#[test]
fn a_program_called_input_is_not_overwritten_by_its_script() {
    let (body, arguments) = (r#""$0" interpret "$2" < "$3""#, "'{program}', '{input}'");
    run(ECHO, body, arguments, "file-name: input.txt").gives(&["pass", "pass"]);
}

#[test]
fn a_fixed_file_name_and_a_results_file_live_in_the_scratch_folder() {
    let keys = "in-scratch: true\nfile-name: input.txt\nresults-file: out.txt";
    let outcome =
        run(ECHO, r#""$0" interpret input.txt > out.txt"#, "", keys).gives(&["pass", "pass"]);
    assert_eq!(outcome.first()["actual"], json!(["out 3", "ret x=0"]));
    run(ECHO, "true", "", keys).gives(&["wrong-action", "wrong-action"]);
}

#[test]
fn a_compile_step_comes_first_and_its_failure_is_a_crash() {
    let transcript = Transcript::default();
    let interpret = r#""$0" interpret "$2/code""#;
    run(ECHO, interpret, "'{scratch}'", "compile: cp {program} {scratch}/code")
        .gives(&["pass", "pass"]);
    let outcome =
        run(ECHO, interpret, "'{scratch}'", "compile: [sh, -c, 'echo no such luck; exit 4']");
    outcome.gives(&["crash", "crash"]).record(&transcript);
}

#[test]
fn a_step_cap_is_running_out_of_fuel() {
    let transcript = Transcript::default();
    let case = |program: &str| format!("program: {program}");
    let capped = "echo 'Fatal: too many steps' >&2; exit 1";
    run(&case("while true do skip"), capped, "", "gives-up: too many steps")
        .gives(&["pass"])
        .record(&transcript);
    run(&case("output 1"), capped, "", "gives-up: too many steps").gives(&["inconclusive"]);
    run(&case("skip"), "echo Error: what >&2", "", "error: 'Error:'").gives(&["crash"]);
}

#[test]
fn a_rewrite_never_turns_a_declared_limit_into_a_failure() {
    // With no `-`, 5 - x needs a negative number on the way, which this interpreter may not have.
    let natural = r#""$0" interpret --negatives undefined "$2""#;
    let keys = "semantics: {negatives: undefined}\ndialect: {minus: none}";
    let outcome =
        run("program: 'output 1; x := 2; output 5 - x'", natural, "", keys).gives(&["pass"]);
    assert_eq!(outcome.first()["expected"], json!(["out 1", "undefined after rewriting"]));
}

#[test]
fn an_interpreter_that_echoes_on_a_terminal_gets_a_pipe() {
    if have("node") {
        let transcript = Transcript::default();
        let project = Project::with_case("program: output 1; input x; output x, input: [5]");
        let source = std::fs::read_to_string(repository("tests/fixtures/straight.js")).unwrap();
        project.write(
            "echoing.js",
            source.replace("process.stdin }", "process.stdin, output: process.stdout }"),
        );
        project.run("s.yaml", &["node", "echoing.js"]).gives(&["pass"]).record(&transcript);
    }
}

#[test]
fn a_course_keeps_its_programs_in_its_own_syntax() {
    let transcript = Transcript::default();
    let project = Project::new();
    project
        .write("d/base.yaml", "extends: pl0\noutput: '! {value}'")
        .write("d/course.yaml", "extends: base.yaml\ninput: '? {name}'");
    project.write("p.pl0", "var x; begin ? x; if x # 0 then ! x * x end.");
    project.write("s.yaml", "dialect: d/course.yaml\ncases: [{name: c, file: p.pl0, input: [7]}]");
    project.run("s.yaml", &[WHILECHECK, "interpret"]).gives(&["pass"]);
    assert_eq!(
        project.whilecheck("trace p.pl0 --dialect d/course.yaml --input 7").stdout,
        "in 7\nout 49\nret x=7\n"
    );
    let core = project.whilecheck("convert p.pl0 --from d/course.yaml").stdout;
    assert_eq!(core, "input x;\nif x != 0 then\n  output x * x\nelse\n  skip\n");
    project.with_stdin("convert - --to imp", &core).exits(2).record(&transcript);
    project.whilecheck("trace p.pl0 --dialect pl0").exits(2).record(&transcript);
}

#[test]
fn a_bad_adapter_or_dialect_is_refused_with_its_place() {
    let transcript = Transcript::default();
    for keys in [
        "dialect: pascal",
        "dialect: {whlie: x}",
        "dialect: {while: 'while {guard}'}",
        "dialect: {nesting: maybe}",
        "dialect: {names: '['}",
        "dialect: {precedence: plus}",
        "dialect: {precedence: plsu}",
        "dialect: {assign: none}",
        "dialect: {skip: ' '}",
        "dialect: {largest-literal: 3}",
        "dialect: {extends: loop.yaml}",
        "dialect: imp",
        "output: '> '",
        "output: '{value} {value}'",
        "ignore: ''",
        "results-file: a/x",
        "file-name: a/../../x",
    ] {
        let project = Project::new();
        project
            .write("a.yaml", format!("command: x\n{keys}"))
            .write("loop.yaml", "extends: loop.yaml");
        project.whilecheck("run --adapter a.yaml").exits(2).record(&transcript);
    }
    let deep = format!("x := {}1{}", "(".repeat(50_000), ")".repeat(50_000));
    Project::new().with_stdin("trace - --dialect imp", &deep).exits(2).record(&transcript);
}

#[test]
fn printed_steps_are_compared_up_to_stuttering() {
    let case = "program: \"x := 1;\\ny := 2;\\nx := 3\"";
    let keys = "step: '=> {any}, <'\nstate-entry: '{name}={value}'\nignore: '>'\nmax-steps: 5";
    let printing = |states: &[&str]| {
        let lines: Vec<_> = states.iter().map(|it| format!("echo '=> y := 7, <{it}>'")).collect();
        run(case, &lines.join("; "), "", keys)
    };
    printing(&["x=1", "x=1 y=2", "x=3 y=2"]).gives(&["pass"]);
    printing(&["", "x=1", "x=1 y=2", "x=3 y=2"]).gives(&["pass"]);
    // The final state is right in both, so only the steps show the fault.
    for states in [&["x=1", "x=1 y=5", "x=3 y=2"][..], &["x=1", "x=3 y=2"]] {
        let failure = printing(states).gives(&["wrong-state"]).first();
        assert!(failure["detail"].as_str().unwrap().starts_with("at change 2 of the state"));
        assert_eq!(failure["evidence"]["program_line"], 2);
    }
    printing(&["x=1"; 5]).gives(&["inconclusive"]);
    printing(&["x=2"; 5]).gives(&["wrong-state"]);
}

#[test]
fn an_initial_state_may_be_given_as_arguments() {
    let case = "program: 'output x - y', state: {x: 5, y: -2}";
    let body =
        r#"[ "$3 $4 $5 $6" = "-D x:5 -D y:-2" ] && ! grep -q := "$2" && printf '7\n5\n-2\n'"#;
    run(case, body, "'{program}', '{state}'", "state-argument: '-D {name}:{value}'")
        .gives(&["pass"]);
    let body = r#"[ "$3" = --state=x=5,y=-2 ] && printf '7\n5\n-2\n'"#;
    run(case, body, "'{program}', '--state={state}'", "").gives(&["pass"]);
    run("program: 'output 1'", "[ $# = 2 ] && echo 1", "'{program}', '--state={state}'", "")
        .gives(&["pass"]);
}

#[test]
fn another_status_may_mean_success_and_inputs_may_share_a_line() {
    let case = "program: 'input a; input b; output a + b', input: [3, 4]";
    let body = "read a b; echo $((a + ${b:-0})); echo $a; echo ${b:-0}; exit 7";
    run(case, body, "", "inputs-on-one-line: true\nsuccess-status: 7").gives(&["pass"]);
    run(case, body, "", "inputs-on-one-line: true").gives(&["crash"]);
    run(case, body, "", "feed: upfront\nsuccess-status: [0, 7]").gives(&["wrong-output"]);
}

#[test]
fn questions_are_answered_before_the_input() {
    let asks = r#"read -r choice; read -r path; [ "$choice" = 2 ] && "$0" interpret "$path""#;
    let outcome = run(ECHO, asks, "", "answers: [2, '{program}']").gives(&["pass", "pass"]);
    assert_eq!(outcome.first()["observed"]["order"], true);
}

#[test]
fn results_left_in_the_folder_by_an_earlier_run_do_not_pass() {
    let project = Project::with_case("program: output 7");
    project.write("own/results", "7\n");
    let keys = "folder: own\nin-copy: true\nresults-file: results";
    project.write("a.yaml", format!("command: [sh, -c, 'true']\n{keys}"));
    project.whilecheck("run s.yaml --adapter a.yaml").exits(1);
    project.write("a.yaml", format!("command: [sh, -c, 'echo 7 > results']\n{keys}"));
    project.whilecheck("run s.yaml --adapter a.yaml").exits(0);
}

#[test]
fn a_missing_variable_is_0_only_if_the_adapter_says_so() {
    let keys = "state-entry: '{name}={value}'\ndialect: {output: none}";
    let case = "program: 'output 0; x := 5'";
    let without_zeros = r#""$0" trace "$2" | grep -o '[a-z0-9]*=[1-9][0-9]*'"#;
    run(case, without_zeros, "", keys).gives(&["bad-output"]);
    run(case, without_zeros, "", &format!("{keys}\nomits-zeros: true")).gives(&["pass"]);
}
