//! `grade`: scores, feedback, resuming and shards.

use crate::course::{CORRECT, course, wrong_on};
use crate::support::{Project, WHILECHECK, eventually, have, repository};
use crate::transcript::Transcript;

#[test]
fn a_cases_points_are_shared_among_its_runs() {
    let project = course("");
    project
        .submit("all", CORRECT)
        .submit("most", &wrong_on("4"))
        .submit("none", "exit 1")
        .grade("")
        .exits(0);
    assert_eq!(
        project.scores(),
        ["all 10/10 graded", "most 8/10 graded", "none 0/10 does-not-start"]
    );
    assert!(project.feedback("most").contains("should output 4, but it output 0"));
}

#[test]
fn points_go_by_case_by_tag_and_by_group_and_scale_to_a_total() {
    let transcript = Transcript::default();
    let scores = |keys| {
        let project = course(keys);
        project.submit("s", &wrong_on("2")).grade("").exits(0);
        project.scores().remove(0)
    };
    assert_eq!(scores("points: {tags: {easy: 3}, cases: {s/one: 5}}"), "s 13/16 graded");
    assert_eq!(scores("groups: [{name: basics, tags: easy}]\ntotal: 100"), "s 80/100 graded");
    assert_eq!(
        scores("groups: [{name: both, cases: [s/one, s/echo], points: 20}]"),
        "s 24/25 graded"
    );
    course("points: {tags: {esay: 3}}").submit("s", CORRECT).grade("").exits(2).record(&transcript);
}

#[test]
fn nothing_of_a_hidden_case_reaches_a_student_who_tries_to_keep_it() {
    let project = course("");
    let hoarder = r#"cat kept /tmp/kept-by-a-test >&2; cat "$1" >&2; read -r x; echo "$x" | tee -a kept /tmp/kept-by-a-test >&2; echo "-$x""#;
    project.submit("s", hoarder).grade("").exits(0);
    project.submit("s", &format!("{hoarder} ")).grade("").exits(0);
    let feedback = project.feedback("s");
    assert!(
        feedback.contains("hidden cases")
            && !feedback.contains("987123")
            && !feedback.contains("secret"),
        "{feedback}"
    );
}

#[test]
fn a_run_that_the_reference_cannot_decide_costs_nothing_but_giving_up_gains_nothing() {
    let transcript = Transcript::default();
    let project = course("");
    let slow = "{name: slow, fuel: 1, program: 'while x < 9999 do x := x + 1'}";
    project.write("s.yaml", format!("cases: [{{name: one, program: output 1}}, {slow}]"));
    project
        .submit("right", CORRECT)
        .submit("idle", "exit 0")
        .grade("")
        .exits(0)
        .record(&transcript);
    assert_eq!(project.scores(), ["idle 0/2 graded", "right 2/2 graded"]);

    let project = course("adapter: events.yaml");
    project
        .write("events.yaml", "command: x\nprotocol: events")
        .submit("s", "echo diverged-after-fuel")
        .grade("")
        .exits(0);
    assert_eq!(project.scores(), ["s 0/10 graded"]);
    assert!(project.rows()[0]["review"].contains("gave up"));
}

#[test]
fn a_submission_that_cannot_be_seen_to_wait_is_still_held_to_the_order() {
    if have("python3") {
        let project = course("");
        project.write("a.yaml", "suites: s.yaml\ncommand: python3 -S while.py");
        project.write("s.yaml", "cases: [{name: c, program: output 1; input x, input: [5]}]");
        let polls = "import os, sys, time\nos.set_blocking(0, False)\ndef read():\n    while True:\n        try: return int(os.read(0, 9))\n        except BlockingIOError: time.sleep(0.002)\nsource = open(sys.argv[1]).read()\n";
        let interpreter = |body: &str| {
            format!("{polls}if 'output' in source: {body}\nelif 'input' in source: read()")
        };
        project.write("class/right/while.py", interpreter("print(1); print(read())"));
        project
            .write("class/early/while.py", interpreter("x = read(); print(1); print(x)"))
            .grade("")
            .exits(0);
        assert_eq!(project.scores(), ["early 0/1 graded", "right 1/1 graded"]);
    }
}

#[test]
fn a_submission_that_hangs_is_given_up_and_one_that_is_slow_runs_out_of_time() {
    let project = course("limits: {timeout: 0.1, silence: 0.1}");
    let cases: String =
        (0..50).map(|n| format!("  - {{name: c{n}, program: skip; skip; output {n}}}\n")).collect();
    project
        .write(
            "s.yaml",
            format!("cases:\n{cases}  - {{name: bottom, program: while true do skip}}"),
        )
        .submit("hangs", "sleep 60")
        .grade("")
        .exits(0);
    assert_eq!(project.scores(), ["hangs 0/51 does-not-start"]);

    project.write("a.yaml", "suites: s.yaml\ncommand: sh while.sh\nlimits: {total-time: 0.2}");
    project.submit("hangs", &format!("sleep 0.1; {CORRECT}")).grade("").exits(0);
    let row = project.rows().remove(0);
    assert!(
        row["status"] == "out-of-time" && row["score"] != "0" && !row["review"].is_empty(),
        "{row:?}"
    );
}

#[test]
fn a_tool_that_is_missing_is_the_assignments_error_and_not_the_students() {
    let transcript = Transcript::default();
    let project = course("build: no-such-compiler while.sh");
    project.submit("s", CORRECT).grade("").exits(2).record(&transcript);
}

#[test]
fn only_what_has_changed_is_graded_again() {
    let project = course("");
    project.submit("a", CORRECT).submit("b", &wrong_on("1")).grade("").exits(0);
    project.grade("").exits(0).says("2 submissions unchanged");
    project.submit("b", CORRECT).grade("").says("1 submission unchanged").says("b: 10");
    project
        .write("s.yaml", "cases: [{name: c, program: output 5}]")
        .grade("")
        .says("a: 1 ")
        .says("b: 1 ");
    assert_eq!(project.scores(), ["a 1/1 graded", "b 1/1 graded"]);
}

#[test]
fn killed_halfway_it_resumes() {
    let project = course("");
    project.submit("a", CORRECT).submit("b", &format!("sleep 0.3; {CORRECT}"));
    let mut command = project.command(WHILECHECK);
    // What a kill leaves behind must not count as litter of the second run.
    std::fs::create_dir(project.path("left")).unwrap();
    command.args("grade a.yaml class --out out -j1".split(' ')).env("TMPDIR", project.path("left"));
    let mut child = command.stderr(std::process::Stdio::null()).spawn().unwrap();
    eventually(|| project.path("out/records/a.json").exists());
    child.kill().and_then(|()| child.wait()).unwrap();
    project.grade("").exits(0).says("unchanged");
    assert_eq!(project.scores(), ["a 10/10 graded", "b 10/10 graded"]);
}

#[test]
fn shards_merge_into_what_one_run_writes() {
    let transcript = Transcript::default();
    let project = course("");
    for n in 1..=5 {
        project.submit(&format!("s{n}"), &wrong_on(&n.to_string()));
    }
    project.grade("").exits(0);
    for shard in 1..=2 {
        project
            .whilecheck(&format!("grade a.yaml class --out part{shard} --shard {shard}/2"))
            .exits(0);
    }
    project.whilecheck("merge part1 --out whole").exits(2).record(&transcript);
    project.whilecheck("merge part2 part1 --out whole").exits(0);
    project.shell("diff -r out whole").exits(0);
}

#[test]
fn results_in_format_version_1_still_open() {
    let project = Project::new();
    let class = r#"{"version":1,"data":{"assignment":"a","settings":"0f","sandbox":null,"submissions":["s"],"shard":null,
        "items":[{"name":"s/c","topic":"s","points":4.0,"is_group":false,"is_hidden":false}]}}"#;
    let record = r#"{"version":1,"data":{"submission":"s","students":[{"name":"A","id":"1","email":""}],"is_late":false,
        "key":"0f-1","status":"graded","review":[],"shares":[0.5],"diagnosis":null,
        "feedback":{"reason":"","notes":["kept"],"log":"","diagnosis":null,"failures":[],"failed":0}}}"#;
    project
        .write("old/class.json", class)
        .write("old/records/s.json", record)
        .whilecheck("merge old --out out")
        .exits(0);
    assert_eq!(project.scores(), ["s 2/4 graded"]);
    assert!(project.feedback("s").contains("kept"));
}

#[test]
fn names_and_output_stay_text_in_the_sheet_and_on_the_pages() {
    let project = course("");
    project
        .submit("=1+1<b>", "echo '<script>alert(1)</script>' | tee /dev/stderr")
        .grade("")
        .exits(0);
    assert_eq!(project.rows()[0]["submission"], "'=1+1<b>");
    let pages =
        project.read("out/class.html") + &project.read("out/students/=1+1<b>/feedback.html");
    assert!(
        pages.contains("&lt;script&gt;") && !pages.contains("<script") && !pages.contains("<b>")
    );
}

#[test]
fn the_example_course_and_the_starter_are_graded_as_the_guide_says() {
    if have("python3") && have("node") && have("cc") {
        let project = Project::new();
        project.whilecheck("init --assignment").exits(0).says("whilecheck grade");
        project
            .write("assignment.yaml", project.read("assignment.yaml").replace("builtin@2, ", ""));
        project.whilecheck("grade assignment.yaml submissions --out out").exits(0);
        assert_eq!(project.scores(), ["example 100/100 graded"]);

        let course = repository("examples/course");
        // Node is slow to start, so four topics stand in for the built-in suite.
        let topics = ["expressions", "logic", "divergence", "algorithms"]
            .map(|topic| repository(&format!("suites/{topic}.yaml")));
        let suites = format!("'{}', '{course}/suites'", topics.join("', '"));
        let assignment = std::fs::read_to_string(format!("{course}/assignment.yaml")).unwrap();
        project
            .write("course.yaml", assignment.replace("builtin@2, suites", &suites))
            .whilecheck(&format!("grade course.yaml '{course}/submissions' --out out"))
            .exits(0);
        let rows = project.rows();
        let column = |name: &str| rows.iter().map(|row| row[name].clone()).collect::<Vec<_>>();
        assert_eq!(column("status"), ["graded", "build-failed", "graded", "file-missing"]);
        assert_eq!(
            (&*rows[0]["score"], &*rows[2]["diagnosis"]),
            ("100", "connectives-give-operands, floor-division")
        );
        assert!(project.feedback("does-not-build").contains("undefined reference"));
    }
}
