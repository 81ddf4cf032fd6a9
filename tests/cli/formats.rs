//! Every format that people or programs read, pinned whole.

use crate::course::{CORRECT, course, wrong_on};
use crate::support::{Project, WHILECHECK};
use crate::transcript::Transcript;

/// Under floor division, its runs have every verdict, and failures enough for a diagnosis.
const SUITE: &str = "cases:
  - {name: right, program: input x; output x, input: [3], tags: io}
  - {name: quotient, program: 'input x; y := x / 2; output y', input: [-7], description: Rounds to 0.}
  - {name: remainder, program: 'x := -7 % 2', tags: <b>}
  - {name: known, program: output 7 / -2}
  - {name: undefined, program: output 1 / 0}
  - {name: slow, program: 'while i < 999 do i := i + 1', fuel: 1}
  - {name: bottom, program: while true do skip}
";

fn pin_report(kind: &str) {
    let (project, transcript) = (Project::new(), Transcript::default());
    project.write("s.yaml", SUITE).write("known", "s/known\ns/gone\n");
    let flags = format!("--known-failures known --shrink --report {kind}=report");
    let outcome = project
        .whilecheck(&format!("run s.yaml {flags} -- '{WHILECHECK}' interpret --division floor"));
    outcome.exits(1);
    transcript.file(&project, "report");
}

#[test]
fn json() {
    pin_report("json");
}

#[test]
fn junit() {
    pin_report("junit");
}

#[test]
fn tap() {
    pin_report("tap");
}

#[test]
fn github() {
    pin_report("github");
}

#[test]
fn markdown() {
    pin_report("markdown");
}

#[test]
fn html() {
    pin_report("html");
}

#[test]
fn terminal() {
    let transcript = Transcript::default();
    let run = format!("run s.yaml -v --shrink -- '{WHILECHECK}' interpret --division floor");
    Project::new().write("s.yaml", SUITE).whilecheck(&run).exits(1).record(&transcript);
}

#[test]
fn audit() {
    let (project, transcript) = (Project::new(), Transcript::default());
    project.write("s.yaml", "cases: [{name: c, program: if x < 0 then output 1 else output 2}]");
    project.shell(r#""$0" audit s.yaml -v > all; head -4 all; tail -22 all"#).record(&transcript);
    let json = project.whilecheck("audit s.yaml --json").exits(1).json();
    let sample = serde_json::json!([json["version"], json["faults"][0], json["unreached"]]);
    transcript.file(project.write("sample.json", format!("{sample:#}")), "sample.json");
}

#[test]
fn help() {
    let (project, transcript) = (Project::new(), Transcript::default());
    let help = project.whilecheck("--help").exits(0).record(&transcript).stdout;
    let listed = help.split("Commands:\n").nth(1).unwrap().split("\n\n").next().unwrap().lines();
    let commands = listed.filter_map(|line| line.strip_prefix("  ")?.split(' ').next());
    for command in commands.filter(|name| !["", "help"].contains(name)) {
        let help = project.whilecheck(&format!("{command} -h")).exits(0).record(&transcript).stdout;
        assert!(help.contains("Example") && help.contains(&format!("whilecheck {command}")));
    }
}

#[test]
fn bad_flags() {
    let transcript = Transcript::default();
    for arguments in [
        "run --timeout soon",
        "run --bits 1",
        "equiv a b --values 3..1",
        "equiv a b --values x",
        "equiv a b --values 0..999999",
        "trace a --input 1,000",
        "trace a --state x=1,x=2",
        "trace a --state do=1",
    ] {
        Project::new().whilecheck(arguments).exits(2).record(&transcript);
    }
}

#[test]
fn a_graded_class() {
    let (project, transcript) = (course("name: HW <1>"), Transcript::default());
    let suite = project.read("s.yaml")
        + "  - {name: long, program: 'output 1; output 2; output 3; output 4; output 5; output 6; \
           output 7; output 8', description: Counts with `output`.}\n";
    project.write("s.yaml", suite).write("class/empty/.keep/.DS_Store", "");
    project.write("class/torn.zip", "PK").submit("all", CORRECT);
    project.submit("A & B_7", &format!("echo oops >&2\n{}", wrong_on("4|8")));
    project.submit("prompts", &CORRECT.replace("read -r x", "printf 'x? '; read -r x"));
    project.submit("quits", "grep -q 'input x;' \"$1\" && exec >&- && exit 3\nexit 0");
    project.submit("zero", &wrong_on("4|8"));
    project.write("class/renamed/mine.sh", wrong_on("4|8"));
    project.grade("-j1").exits(0).record(&transcript);
    for file in ["grades.csv", "class.html", "class.json", "records/prompts.json"] {
        transcript.file(&project, &format!("out/{file}"));
    }
    for student in ["A & B_7", "all", "prompts", "quits", "renamed", "torn"] {
        transcript.file(&project, &format!("out/students/{student}/feedback.txt"));
        transcript.file(&project, &format!("out/students/{student}/feedback.html"));
    }
    for platform in ["gradescope", "prairielearn"] {
        project.whilecheck(&format!("grade a.yaml class/zero --for {platform} --out one")).exits(0);
        transcript.file(&project, "one/results.json");
    }
}

#[test]
fn feedback_on_a_diagnosed_fault_and_on_a_failed_build() {
    let (project, transcript) = (Project::new(), Transcript::default());
    let assignment = "suites: s.yaml\nbuild: sh build.sh\ncommand: sh while.sh";
    project.write("s.yaml", SUITE).write("a.yaml", assignment);
    project.submit("floor", &format!("exec '{WHILECHECK}' interpret --division floor \"$1\""));
    project.write("class/floor/build.sh", "").submit("broken", "");
    project.write("class/broken/build.sh", "printf 'line 1:\\tno <b>\\n'; echo worse >&2; exit 2");
    project.grade("--no-sandbox -j1 --shard 1/1").exits(0).record(&transcript);
    for file in ["class.html", "records/floor.json"] {
        transcript.file(&project, &format!("out/{file}"));
    }
    for student in ["floor", "broken"] {
        transcript.file(&project, &format!("out/students/{student}/feedback.txt"));
        transcript.file(&project, &format!("out/students/{student}/feedback.html"));
    }
}
