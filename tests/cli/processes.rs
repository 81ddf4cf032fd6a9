//! Children that misbehave as processes. Every test also checks that no temporary file is left.

use std::fs;
use std::io::Write;
use std::os::unix::fs::OpenOptionsExt;
use std::path::Path;
use std::process::Stdio;

use rustix::process::{Pid, Signal, kill_process};

use crate::support::{Outcome, Project, WHILECHECK, eventually, have, script};
use crate::transcript::Transcript;

const ENDS: &str = "program: output 1";
const DIVERGES: &str = "program: while true do skip";

/// Starts three descendants that outlive their parent and hold its stdout, and notes their ids:
/// one in the group, one in a session of its own, and one that a double fork has orphaned.
const SPAWN_SURVIVORS: &str = "
    sleep 120 & echo $! >> pids
    setsid sh -c 'echo $$ >> pids; exec sleep 120' &
    (setsid sh -c 'sleep 120 & echo $! >> pids' &)
    until [ $(wc -l < pids) -ge 3 ]; do sleep 0.01; done
";

fn run(case: &str, flags: &str, body: &str) -> Outcome {
    Project::with_case(case).run(&format!("s.yaml {flags}"), &script(body))
}

fn survivors(project: &Project) -> Vec<String> {
    let is_alive = |pid: &&str| {
        fs::read_to_string(Path::new("/proc").join(pid).join("stat"))
            .is_ok_and(|stat| !stat.contains(") Z "))
    };
    project.read("pids").lines().filter(is_alive).map(str::to_owned).collect()
}

#[test]
fn a_run_that_only_sleeps_lends_its_job_to_another() {
    // Each of the first two ends only once the third has started.
    let waiting =
        script(r#"read -r _ n < "$0"; touch $n; until [ -e 2 ]; do sleep 0.2; done; echo $n"#);
    crate::support::numbered(3).run("s.yaml -j2", &waiting).exits(0);
}

#[test]
fn no_run_finds_a_path_or_a_file_of_an_earlier_one() {
    let nosy = script(
        r#"read -r _ n < "$0"; ls "${0%/*}" | grep -vx program.while; grep -sxF "$0" seen; echo "$0" >> seen
        [ $n = 1 ] && touch "$0.left"; [ $n = 2 ] && ln -sf "$PWD/s.yaml" "$0"; echo $n"#,
    );
    let project = crate::support::numbered(5);
    project.run("s.yaml -j1", &nosy).exits(0);
    assert!(project.read("s.yaml").starts_with("cases"));
}

#[test]
fn descendants_that_hold_stdout_neither_delay_the_verdict_nor_survive() {
    let project = Project::with_case(ENDS);
    project.run("s.yaml", &script(&format!("{SPAWN_SURVIVORS} echo 1"))).gives(&["pass"]);
    assert_eq!(survivors(&project), [""; 0]);
}

#[test]
fn output_that_a_descendant_passes_on_after_the_exit_is_kept() {
    run(ENDS, "", "mkfifo relay; cat relay & echo 1 > relay").gives(&["pass"]);
}

#[test]
fn a_timeout_ends_the_whole_tree_and_counts_its_cpu_time() {
    let project = Project::with_case(ENDS);
    let body = format!("{SPAWN_SURVIVORS} sh -c 'echo $$ >> pids; while :; do :; done'; exit");
    project
        .run("s.yaml --timeout 0.5", &script(&body))
        .gives(&["timeout"])
        .says("0.50 s of CPU time");
    assert_eq!(survivors(&project), [""; 0]);
}

#[test]
fn only_a_timeout_names_the_flag_that_gives_more_time() {
    let transcript = Transcript::default();
    let advice = "1 run ran out of time; if the interpreter is only slow, raise --timeout";
    run(ENDS, "--timeout 0.2", "sleep 120").gives(&["timeout"]).record(&transcript);
    let wrong = run(ENDS, "", "echo 2").gives(&["wrong-output"]);
    assert!(!wrong.stdout.contains(advice) && !wrong.stderr.contains(advice));
}

#[test]
fn a_sleeper_meets_the_backstop() {
    let transcript = Transcript::default();
    run(ENDS, "--timeout 0.3", "sleep 120").gives(&["timeout"]).record(&transcript);
    run(ENDS, "--timeout 0.3", "kill -STOP $$").gives(&["timeout"]);
}

#[test]
fn a_signal_ends_the_whole_tree_and_removes_temporary_files() {
    for (signal, status) in [(Signal::INT, 130), (Signal::TERM, 143)] {
        let project = Project::with_case(ENDS);
        let mut command = project.command(WHILECHECK);
        command.args(["run", "s.yaml", "--timeout", "100", "--report", "json=-", "--"]);
        command.args(script(&format!("{SPAWN_SURVIVORS} echo $$ >> pids; touch ready; sleep 120")));
        let harness = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
        eventually(|| project.path("ready").exists());
        kill_process(Pid::from_child(&harness), signal).unwrap();

        let outcome = Outcome::from(harness.wait_with_output().unwrap())
            .exits(status)
            .says("1 run did not run");
        assert_eq!(outcome.json()["summary"]["not_run"], 1);
        assert_eq!(survivors(&project), [""; 0]);
        project.assert_tidy();
    }
}

#[test]
fn an_interpreter_does_not_outlive_a_harness_that_is_killed_outright() {
    let project = Project::with_case(ENDS);
    let mut command = project.command(WHILECHECK);
    command.args(["run", "s.yaml", "--timeout", "100", "--"]);
    let mut harness =
        command.args(script("echo $$ > pids; touch ready; exec sleep 120")).spawn().unwrap();
    eventually(|| project.path("ready").exists());
    harness.kill().unwrap();
    harness.wait().unwrap();
    eventually(|| survivors(&project).is_empty());
}

#[test]
fn a_child_that_we_only_inherited_is_left_alone() {
    let project = Project::with_case(ENDS);
    let line = r#"setsid sleep 120 >/dev/null 2>&1 & echo $! > pids; exec "$0" run s.yaml -- "$0" interpret"#;
    project.shell(line).exits(0);
    let [pid] = survivors(&project).try_into().unwrap();
    kill_process(Pid::from_raw(pid.parse().unwrap()).unwrap(), Signal::KILL).unwrap();
}

#[test]
fn endless_output_never_passes_and_leaves_a_small_report() {
    for (body, at_end, at_divergence) in [
        ("yes 1", "wrong-action", "should-diverge"),
        ("yes ''", "limit", "limit"),
        ("yes nonsense", "bad-output", "bad-output"),
        (r"yes 1 | tr -d '\n'", "limit", "limit"),
    ] {
        for (case, verdict) in [(ENDS, at_end), (DIVERGES, at_divergence)] {
            let outcome = run(case, "--silence 1", body).gives(&[verdict]);
            assert!(outcome.stdout.len() + outcome.stderr.len() < 10_000);
        }
    }
}

#[test]
fn endless_stderr_is_bounded_and_never_judged() {
    let outcome =
        run(ENDS, "--timeout 0.2", "yes debugging >&2").gives(&["timeout"]).says("| debugging");
    assert!(outcome.stdout.len() + outcome.stderr.len() < 10_000);
    run(ENDS, "", "head -c 1000000 /dev/zero >&2; echo 1").gives(&["pass"]);
}

#[test]
fn a_script_larger_than_the_pipe_blocks_nobody() {
    let case = format!("{ENDS}, input: [{}]", "123456789, ".repeat(30_000));
    for body in ["echo 1", "exec <&-; sleep 0.05; echo 1", "test $(wc -l) = 30000 && echo 1"] {
        run(&case, "--feed upfront", body).gives(&["pass"]);
    }
    run(&case, "--feed upfront --timeout 0.2", "sleep 120").gives(&["timeout"]);
}

#[test]
fn a_child_that_will_not_read_gets_a_verdict() {
    let case = "program: input y; output y, input: [1]";
    run(case, "", "exit 0").gives(&["wrong-action"]);
    run(case, "--timeout 0.2", "exec <&-; sleep 120").gives(&["timeout"]);
    run(case, "--protocol events", "exec <&-; echo in; echo ret").gives(&["wrong-action"]);
}

#[test]
fn a_crash_keeps_what_arrived_before_it() {
    let transcript = Transcript::default();
    let case = "program: output 1; output 2";
    let outcome =
        run(case, "", "echo 1; echo oops >&2; kill -SEGV $$").gives(&["crash"]).record(&transcript);
    assert_eq!(outcome.first()["actual"], serde_json::json!(["out 1"]));
    run(case, "", "echo 1; echo 2; exit 3").gives(&["crash"]).record(&transcript);
    run(DIVERGES, "", "exit 1").gives(&["crash"]);
}

#[test]
fn a_crash_or_a_timeout_wins_over_bad_output() {
    let transcript = Transcript::default();
    run(ENDS, "", "printf 1; kill -KILL $$").gives(&["crash"]);
    run(ENDS, "", "echo 'Error: bad token'; exit 1").gives(&["crash"]).record(&transcript);
    run(ENDS, "--timeout 0.2", "printf 'hal'; sleep 120").gives(&["timeout"]);
}

#[test]
fn half_a_line_is_not_silence() {
    run(DIVERGES, "", "printf 1; while :; do :; done").gives(&["bad-output"]);
}

#[test]
fn what_is_plainly_meant_is_read() {
    let case = "program: output 1; output -2";
    for format in
        [r"1\r\n-2\r\n", r"1\n-2", r"\033[33m1\033[0m\n\033[1;31m-2\033[0m\n", r"\n 1 \n\n-2\n\n"]
    {
        run(case, "", &format!("printf '{format}'")).gives(&["pass"]);
    }
}

#[test]
fn invisible_characters_are_shown() {
    let transcript = Transcript::default();
    run(ENDS, "", r"printf '1\377\n'").gives(&["bad-output"]).record(&transcript);
    run(ENDS, "", r"printf '1\342\200\213\n'").gives(&["bad-output"]).record(&transcript);
}

#[test]
fn waiting_for_a_core_does_not_count() {
    // Forty runs at once share the cores, so each needs far longer than the limit in real time.
    let project = Project::new();
    let cases = (0..10).map(|n| {
        format!("  - {{name: c{n}, program: output 1, inputs: {{a: [], b: [], c: [], d: []}}}}\n")
    });
    project.write("s.yaml", format!("cases:\n{}", cases.collect::<String>()));
    let busy = script("i=0; while [ $i -lt 30000 ]; do i=$((i + 1)); done; echo 1");
    project.run("s.yaml --jobs 40 --timeout 0.6", &busy).gives(&["pass"; 40]);
}

#[test]
fn an_executable_that_is_still_open_for_writing_is_retried() {
    let project = Project::with_case(ENDS);
    let mut options = fs::OpenOptions::new();
    let mut file = options.write(true).create(true).mode(0o755).open(project.path("busy")).unwrap();
    file.write_all(b"#!/bin/sh\necho 1\n").unwrap();
    project.run("s.yaml", &["./busy"]).exits(2).says("cannot start `./busy`");

    let mut command = project.command(WHILECHECK);
    command.args(["run", "s.yaml", "--", "./busy"]);
    let harness = command.stdout(Stdio::piped()).spawn().unwrap();
    eventually(|| fs::read_dir(project.path(".tmp")).unwrap().next().is_some());
    drop(file);
    Outcome::from(harness.wait_with_output().unwrap()).exits(0);
}

#[test]
fn an_interpreter_that_cannot_be_started_is_not_a_failure() {
    let project = Project::with_case(ENDS);
    project.run("s.yaml", &["./missing"]).exits(2).says("cannot start `./missing`");
    project.run("s.yaml", &["./s.yaml"]).exits(2).says("Permission denied");
    project.run("s.yaml", &["sh", "-c", "./missing"]).exits(2).says("not found");
}

#[test]
fn an_error_of_ours_is_neither_a_pass_nor_a_failure() {
    let transcript = Transcript::default();
    let project = Project::new();
    project.write("s.yaml", "cases: [{name: a, program: output 1}, {name: b, program: output 1}]");
    fs::copy("/bin/sh", project.path("once")).unwrap();
    let [_, flag, body] = script("rm once; echo 1");
    let outcome = project.run("s.yaml --jobs 1", &["./once", &flag, &body]);
    outcome.exits(2).gives(&["pass", "inconclusive"]).record(&transcript);
}

#[test]
fn the_child_gets_the_users_folder_and_a_plain_environment() {
    let project = Project::with_case(ENDS);
    let check = r#"test -f s.yaml && test -t 1 && test "$TERM $NO_COLOR ${FORCE_COLOR-}" = "dumb 1 " && echo 1"#;
    project.write("check.sh", check);
    project.shell(r#"FORCE_COLOR=1 "$0" run s.yaml -- sh check.sh"#).exits(0);
    project
        .run(
            "s.yaml",
            &[
                "sh",
                "-c",
                r#"test $# = 1 && "$0" interpret "${1#--file=}""#,
                WHILECHECK,
                "--file={program}",
            ],
        )
        .exits(0);
}

#[test]
fn no_run_finds_the_terminal_as_an_earlier_one_left_it() {
    // The first leaves output that is never read, and each leaves the terminal changed.
    let meddler = script(
        r#"read -r _ n < "$0"; exec 3>&1; stty -a <&3 | grep -q -e -opost || echo changed
        stty opost <&3; [ $n = 0 ] && seq 7 999; echo $n"#,
    );
    let outcome = crate::support::numbered(4).run("s.yaml -j1", &meddler);
    outcome.gives(&["wrong-output", "pass", "pass", "pass"]);
}

#[test]
fn an_interpreter_cannot_reach_the_users_terminal() {
    if have("tmux") {
        let project = Project::with_case(ENDS);
        project.write("i.sh", "(: < /dev/tty) 2> /dev/null && echo 0; grep -q out $1 && echo 1; :");
        let line =
            "(: < /dev/tty) && '$0' run s.yaml -- sh i.sh; echo \\$? > ended; mv ended status";
        // The shell waits, since the temporary files are looked for as soon as it ends.
        let waiting = "until [ -f status ]; do sleep 0.05; done";
        project.shell(&format!(r#"tmux -S tmux.socket new-session -d "{line}" && {waiting}"#));
        assert_eq!(project.read("status"), "0\n");
    }
}
