//! `--shard` and `merge`.

use serde_json::Value;

use crate::support::{Project, WHILECHECK, have, numbered, wrong_on};
use crate::transcript::Transcript;

fn without_times(mut report: Value) -> Value {
    report["runs"].as_array_mut().unwrap().iter_mut().for_each(|run| run["seconds"] = Value::Null);
    report
}

fn shard(project: &Project, shard: &str, flags: &str, file: &str) {
    project.write(
        file,
        project.run(&format!("s.yaml --shard {shard} {flags}"), &wrong_on("*7")).stdout,
    );
}

#[test]
fn shards_run_by_gnu_parallel_merge_into_the_whole_run() {
    if have("parallel") {
        let project = numbered(40);
        project.write("wrong.sh", wrong_on("*7")[2].replace("$0", "$1"));
        let whole = project.whilecheck("run s.yaml --report json=- -- sh wrong.sh").exits(1).json();
        project.shell(r#"HOME=$PWD parallel -q "$0" run s.yaml --shard {}/5 --report json={}.json -- sh wrong.sh ::: 1 2 3 4 5"#);
        let merged = project
            .whilecheck("merge 5.json 3.json 1.json 2.json 4.json --report json=-")
            .exits(1)
            .json();
        assert_eq!(without_times(merged), without_times(whole));
    }
}

#[test]
fn shards_are_balanced_and_a_new_case_moves_no_other() {
    let ids = |cases, shard: &str| {
        let report = numbered(cases).run(&format!("s.yaml --shard {shard}"), &["true"]).json();
        report["runs"].as_array().unwrap().iter().map(|run| run["id"].clone()).collect::<Vec<_>>()
    };
    for shard in ["1/4", "2/4", "3/4", "4/4"] {
        let (before, after) = (ids(100, shard), ids(200, shard));
        assert!(after.starts_with(&before) && (30..70).contains(&after.len()));
    }
}

#[test]
fn an_empty_shard_succeeds_and_merges() {
    let transcript = Transcript::default();
    let project = numbered(1);
    for index in 1..=2 {
        project
            .run(&format!("s.yaml --shard {index}/2 --report json={index}"), &wrong_on("none"))
            .exits(0);
    }
    project.whilecheck("merge 1 2").exits(0).record(&transcript);
}

#[test]
fn merge_refuses_shards_that_do_not_make_one_whole() {
    let transcript = Transcript::default();
    let project = numbered(40);
    shard(&project, "1/2", "", "one");
    shard(&project, "2/2", "", "two");
    shard(&project, "2/3", "", "third");
    shard(&project, "2/2", "--filter c1", "filtered");
    shard(&project, "2/2", "--no-state", "stateless");
    shard(&project, "2/2", "--fail-fast", "partial");
    project.write("whole", project.run("s.yaml", &wrong_on("*7")).stdout);
    project.write("cut", &project.read("two")[..40]).write("newer", r#"{"version": 2}"#);
    project.write("s.yaml", project.read("s.yaml").replace("output 0", "output 0 + 0"));
    shard(&project, "2/2", "", "edited");

    project.whilecheck("merge one two").exits(1);
    for others in [
        "",
        "two two",
        "third",
        "filtered",
        "edited",
        "stateless",
        "partial",
        "whole",
        "cut",
        "newer",
    ] {
        project
            .whilecheck(&format!("merge one {others} --report json=out"))
            .exits(2)
            .record(&transcript);
        assert!(!project.path("out").exists());
    }
    for bad in ["0/2", "3/2", "1", "1/0"] {
        project.run(&format!("s.yaml --shard {bad}"), &["true"]).exits(2).record(&transcript);
    }
}

#[test]
fn merged_shards_have_the_diagnosis_of_the_whole_job() {
    // With many shards, some see only one of the two faults, and some neither.
    let both = "--division floor --bits 64 --overflow wrap";
    for (faults, named, shards) in [("--division floor", 1, 3), (both, 2, 8)] {
        let project = Project::new();
        let run = |flags: &str| {
            let filters = "--filter wide/ --filter arithmetic/";
            project
                .whilecheck(&format!("run {filters} {flags} -- '{WHILECHECK}' interpret {faults}"))
        };
        let whole = run("--report json=-").exits(1).json();
        assert_eq!(whole["diagnosis"][0]["faults"].as_array().unwrap().len(), named);
        for index in 1..=shards {
            run(&format!("--shard {index}/{shards} --report json={index}.json"));
        }
        let merged = project.shell(r#""$0" merge *.json --report json=-"#).exits(1).json();
        assert_eq!(merged["diagnosis"], whole["diagnosis"]);
    }
}
