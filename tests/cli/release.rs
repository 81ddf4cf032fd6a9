//! Files that release 0.1.0 wrote or read, in `tests/fixtures/release-0.1.0`. They must open, whole,
//! in every later release, so they are never edited or written again.

use std::fs;

use serde_json::Value;

use crate::support::{Project, WHILECHECK, repository};

fn project() -> Project {
    let project = Project::new();
    project.shell(&format!("cp -R '{}'/. .", repository("tests/fixtures/release-0.1.0"))).exits(0);
    project
}

fn json(project: &Project, file: &str) -> Value {
    serde_json::from_str(&project.read(file)).unwrap()
}

#[test]
fn a_report_is_read_back_with_nothing_lost() {
    let project = project();
    let again = project.whilecheck("merge whole.json --report json=-").exits(1).json();
    assert_eq!(again, json(&project, "whole.json"));
}

#[test]
fn its_shards_merge_with_each_other() {
    let project = project();
    let merged = project.whilecheck("merge shard-2.json shard-1.json --report json=-").exits(1);
    let whole = json(&project, "whole.json");
    let runs = |report: &Value| {
        let runs = report["runs"].as_array().unwrap().iter();
        runs.map(|run| [run["id"].clone(), run["actual"].clone()]).collect::<Vec<_>>()
    };
    assert_eq!(runs(&merged.json()), runs(&whole));
    assert_eq!(merged.json()["summary"], whole["summary"]);
}

#[test]
fn the_same_runs_fall_into_the_same_shards_with_the_same_fingerprint() {
    let project = project();
    let now = project.run("suites --shard 1/2", &[WHILECHECK, "interpret"]).json();
    let then = json(&project, "shard-1.json");
    for key in ["runs", "positions"] {
        assert_eq!(now["shard"][key], then["shard"][key]);
    }
}

#[test]
fn the_shards_of_its_class_merge_with_every_record_whole() {
    let project = project();
    project.whilecheck("merge class-1 class-2 --out out").exits(0);
    assert_eq!(project.scores(), ["ann 2/4 graded", "bob 4/4 graded", "cy 0/4 empty"]);
    let records = ["class-1", "class-2"].map(|shard| project.path(shard).join("records"));
    for record in records.iter().flat_map(|folder| fs::read_dir(folder).unwrap().flatten()) {
        let merged = project.path("out/records").join(record.file_name());
        assert_eq!(fs::read_to_string(merged).unwrap(), fs::read_to_string(record.path()).unwrap());
    }
}

#[test]
fn its_golden_file_its_saved_cases_and_its_adapter_still_hold() {
    let project = project();
    project.whilecheck("golden check").exits(0);
    let interpreter = [WHILECHECK, "interpret", "--division", "floor"];
    project.run("suites --adapter adapter.yaml", &interpreter).exits(0);

    // A case is named after its contents, which is how a second search knows that it is there.
    let saved = project.read("found.yaml");
    project.run("suites --shrink --save again.yaml", &interpreter).exits(1);
    assert_eq!(project.read("again.yaml"), saved);
}
