//! Correct interpreters in awkward circumstances, and the wrong ones that must still fail there.

use std::fs;
use std::process::Stdio;

use rustix::process::{Pid, Signal, kill_process};

use crate::course::{CORRECT, course};
use crate::support::{
    Outcome, Project, WHILECHECK, eventually, have, numbered, repository, script,
};

/// How many lines the interpreter has added to the file `starts`.
fn starts(project: &Project) -> usize {
    project.read("starts").lines().count()
}

/// A case of 2,500 turns, and the Python example with a millisecond of work in each turn.
fn slow() -> (Project, [&'static str; 2]) {
    let project = Project::with_case("program: 'i := 0; while i < 2500 do i := i + 1; output i'");
    let work = "        import time\n        end = time.process_time() + 0.001\n        \
                while time.process_time() < end: pass\n        body()";
    let interpreter = project.python_with("        body()", work);
    (project, interpreter)
}

#[test]
fn a_slow_interpreter_gets_the_time_that_it_needs_unless_a_timeout_is_given() {
    if have("python3") {
        let (project, interpreter) = slow();
        let outcome = project.run("s.yaml", &interpreter).gives(&["pass"]);
        assert_eq!(outcome.says("1 run ran out of time at first").first()["retried"], "more-time");
        project.run("s.yaml --timeout 0.5", &interpreter).gives(&["timeout"]);
    }
}

#[test]
fn only_two_timeouts_are_confirmed_for_an_interpreter_that_hangs_on_everything() {
    let project = numbered(4);
    // The loop that measures its speed has a `;`, and is not counted.
    let hanging =
        script(r#"grep -q '^output' "$0" && ! grep -q ';' "$0" && echo >> starts; sleep 300"#);
    project.run("s.yaml -j2", &hanging).gives(&["timeout"; 4]);
    assert_eq!(starts(&project), 4 + 2);
}

/// Copies its program to a file that all its runs share, and waits until two runs have done so.
const SHARING: &str = r#"cp "$0" a.out; echo >> starts
    until [ "$(wc -l < starts)" -ge 2 ]; do sleep 0.01; done; sleep 0.1; read -r _ n < a.out; echo "$n""#;

#[test]
fn runs_that_disturb_each_other_are_performed_alone_and_that_is_said() {
    let outcome = numbered(4).run("s.yaml -j2", &script(SHARING)).gives(&["pass"; 4]).exits(0);
    outcome.says("failed beside other runs but not alone, so the rest ran one at a time");
}

#[test]
fn a_trace_that_was_recorded_beside_another_run_is_recorded_again() {
    let project = numbered(2);
    let interpreter = script(SHARING);
    let interpreter = shlex::try_join(interpreter.iter().map(String::as_str)).unwrap();
    project.whilecheck(&format!("golden update s.yaml -j2 --from -- {interpreter}")).exits(0);
    project.whilecheck("golden check s.yaml").exits(0);
}

#[test]
fn a_failure_that_comes_back_alone_stands() {
    let wrong = SHARING.replace(r#"echo "$n""#, "echo -1");
    numbered(2).run("s.yaml -j2", &script(&wrong)).gives(&["wrong-output"; 2]);
}

#[test]
fn children_stop_and_go_on_with_us() {
    let project = Project::with_case("program: output 1");
    let mut command = project.command(WHILECHECK);
    command.args(["run", "s.yaml", "--timeout", "60", "--report", "json=-", "--"]);
    // One descendant leaves the process group, as the children of some wrappers do.
    command.args(script(
        "setsid sh -c 'echo $$ > other; exec sleep 100' & until [ -s other ]; do :; done
         echo $$ $(cat other) > ids; mv ids ready; until [ -e go ]; do :; done; echo 1",
    ));
    let harness = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    eventually(|| project.path("ready").exists());
    let ids = format!("{} {}", project.read("ready"), harness.id());
    let is_stopped = |id| fs::read_to_string(format!("/proc/{id}/stat")).unwrap().contains(") T ");

    kill_process(Pid::from_child(&harness), Signal::TSTP).unwrap();
    eventually(|| ids.split_whitespace().all(is_stopped));
    project.write("go", "");
    kill_process(Pid::from_child(&harness), Signal::CONT).unwrap();
    Outcome::from(harness.wait_with_output().unwrap()).gives(&["pass"]);
}

#[test]
fn outputs_with_a_pattern_are_matched_as_they_arrive() {
    let project =
        Project::with_case("program: 'while true do (x := x + 1; output x)', max-events: 300");
    project.write("a.yaml", "command: [unused]\noutput: '<{value}>'");
    let counting = |body: &str| project.run("s.yaml --adapter a.yaml", &script(body));
    counting(r#"seq -f '<%.0f>' 1 inf | tr -d '\n'"#).gives(&["pass"]);
    // Each value arrives in two halves, and none may be read before it is whole.
    counting(r#"i=0; while i=$((i+1)); do printf '<%s' $((i/10)); printf '%s>' $((i%10)); done"#)
        .gives(&["pass"]);
    counting(r#"seq -f '<%.0f>' 1 inf | grep -v '<200>' | tr -d '\n'"#).gives(&["wrong-output"]);
}

#[test]
fn an_event_loop_that_outlives_its_program_passes_even_if_no_state_is_read() {
    if have("node") {
        let project = Project::with_case("program: input x; output x, input: [4]");
        let node = ["node", &repository("tests/fixtures/straight.js")];
        project.run("s.yaml --no-state", &node).gives(&["pass"]);
    }
}

/// Grades a lingering Node interpreter, and one that reads too early, as Docker's root would.
fn grade_without_ptrace(node_flags: &str) -> Option<(Project, Outcome)> {
    if !have("node") || !have("setpriv") || !is_root() {
        return None;
    }
    let project = course("limits: {file-size: 200}");
    project.write("s.yaml", "cases: [{name: c, program: output 1; input x; output x, input: [3]}]");
    project
        .write("class/node/while.js", fs::read(repository("tests/fixtures/straight.js")).unwrap());
    project.submit("node", &format!(r#"exec {node_flags} while.js "$1""#));
    project.submit("early", &format!("grep -q 'output 1' \"$1\" && read -r x\n{CORRECT}"));
    let outcome =
        project.shell(r#"setpriv --bounding-set=-sys_ptrace "$0" grade a.yaml class --out out"#);
    Some((project, outcome.exits(0)))
}

fn is_root() -> bool {
    let is_root = rustix::process::geteuid().is_root();
    if !is_root {
        crate::support::say_skipped("it needs root");
    }
    is_root
}

#[test]
fn root_without_the_right_to_trace_still_sees_a_submission_wait() {
    if let Some((project, outcome)) = grade_without_ptrace("node") {
        assert!(project.read("out/grades.csv").contains("early,,,0,1,graded"));
        assert!(project.read("out/grades.csv").contains("node,,,1,1,graded"));
        assert!(!outcome.stderr.contains("could not be seen"), "{}", outcome.stderr);
    }
}

#[test]
fn a_submission_that_cannot_be_watched_is_not_failed_for_it_and_every_report_says_so() {
    // A process is closed to its own user if it was started from a file that it may not read.
    let unreadable = r#"sh -c 'cp "$(command -v node)" "$TMPDIR/n"; chmod 100 "$TMPDIR/n"; exec "$TMPDIR/n" "$@"' sh"#;
    if let Some((project, outcome)) = grade_without_ptrace(unreadable) {
        assert!(project.read("out/grades.csv").contains("node,,,1,1,graded"));
        outcome.says("1 submission could not be seen to wait for input");
        assert!(project.read("out/class.html").contains("1 submission could not be seen"));
        assert!(
            project.read("out/students/node/feedback.txt").contains("could not see when it waits")
        );
    }
}

#[test]
fn a_message_may_share_a_line_with_the_last_outputs_where_nothing_more_is_defined() {
    let project = Project::new();
    project.write(
        "a.yaml",
        "command: sh run.sh\nstate: false\nfeed: upfront\noutput: '{value}'\nerror: Error",
    );
    for (program, printed, verdict) in [
        ("output 1; output 2; input x", "1 2  line 3: no more input", "pass"),
        ("output 1; output 2; input x", "1 2Error: no more input", "pass"),
        ("output 1; output 2; input x", "1 3  line 3: no more input", "wrong-output"),
        ("output 1; output 2; input x", "1 2.5 is all", "bad-output"),
        ("output 1; output 2; input x", "1 2e5", "bad-output"),
        ("output 1; output 2", "1 2 and more", "bad-output"),
    ] {
        project.write("s.yaml", format!("cases: [{{name: a, program: '{program}', input: []}}]"));
        project.write("run.sh", format!("echo '{printed}'"));
        project.whilecheck("run s.yaml --adapter a.yaml --report json=-").gives(&[verdict]);
    }
}

#[test]
fn outputs_with_a_mark_after_each_count_although_their_line_ends_in_something_else() {
    let project = Project::with_case("program: 'output 1; output 2; input x', input: []");
    let adapter = "command: sh run.sh\nstate: false\nfeed: upfront\noutput: '{value}|'";
    project.write("a.yaml", format!("{adapter}\nignore-other-lines: true"));
    for (printed, verdict) in [("1|2|1.5e300|", "pass"), ("1|3|1.5e300|", "wrong-output")] {
        project.write("run.sh", format!("echo '{printed}'"));
        project.whilecheck("run s.yaml --adapter a.yaml --report json=-").gives(&[verdict]);
    }
}

#[test]
fn a_dump_of_a_long_program_may_be_one_long_line() {
    let project = Project::with_case(&format!("program: '{}output 1'", "x := 1; ".repeat(4000)));
    project.write("run.sh", "head -c 1500000 /dev/zero | tr '\\0' t; echo; echo 1");
    project.write("a.yaml", "command: sh run.sh\nstate: false\nignore-other-lines: true");
    project.whilecheck("run s.yaml --adapter a.yaml --report json=-").gives(&["pass"]);
    project.write("s.yaml", "cases: [{name: a, program: output 1}]");
    project.whilecheck("run s.yaml --adapter a.yaml --report json=-").gives(&["limit"]);
}

#[test]
fn nothing_before_the_line_that_starts_the_run_is_an_output() {
    let project = Project::with_case("program: output 1");
    project.write("a.yaml", "command: sh run.sh\nstate: false\noutputs-after: Go.\nerror: Oops");
    for (printed, verdict) in [
        (r"7\nprint Go.\nGo. 8\n Go.\n1", "pass"),
        (r"1\n", "wrong-action"),
        (r"Oops\nGo.\n1", "crash"),
        (r"Go.\n1\nGo.", "bad-output"),
    ] {
        project.write("run.sh", format!("printf '{printed}'"));
        project.whilecheck("run s.yaml --adapter a.yaml --report json=-").gives(&[verdict]);
    }
}
