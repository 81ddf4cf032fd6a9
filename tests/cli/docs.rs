//! The manual's examples, performed.

use std::fs;
use std::path::PathBuf;

use walkdir::WalkDir;

use crate::support::{Project, WHILECHECK, have, repository};

fn pages() -> impl Iterator<Item = PathBuf> {
    let files = WalkDir::new(repository("docs")).into_iter().map(|file| file.unwrap().into_path());
    files.filter(|file| file.extension().is_some_and(|extension| extension == "md"))
}

/// The contents of each fenced block of `language`, with the page that it is on.
fn blocks(language: &str) -> Vec<(String, String)> {
    let mut blocks = Vec::new();
    for page in pages() {
        for block in fs::read_to_string(&page).unwrap().split(&format!("```{language}\n")).skip(1) {
            blocks
                .push((page.display().to_string(), block.split("```").next().unwrap().to_owned()));
        }
    }
    assert!(!blocks.is_empty());
    blocks
}

#[test]
fn each_console_example_prints_what_the_manual_shows() {
    for (page, block) in blocks("console") {
        let (commands, shown): (Vec<_>, Vec<_>) =
            block.lines().partition(|line| line.starts_with("$ "));
        let script: String = commands.iter().map(|line| format!("{}\n", &line[2..])).collect();
        let outcome = Project::new().shell(&format!(r#"PATH=$(dirname "$0"):$PATH; {script}"#));
        assert_eq!(
            outcome.stdout.lines().collect::<Vec<_>>(),
            shown,
            "in {page}: {}",
            outcome.stderr
        );
    }
}

#[test]
fn each_example_suite_is_valid() {
    for (_, suite) in blocks("yaml").iter().filter(|(_, block)| block.contains("\ncases:")) {
        Project::new().write("s.yaml", suite).whilecheck("list s.yaml").exits(0);
    }
}

#[test]
fn the_readmes_first_command_works_and_its_failure_is_a_real_one() {
    if have("python3") {
        let readme = fs::read_to_string(repository("README.md")).unwrap();
        let command = readme.split("cargo run -- ").nth(1).unwrap().split('#').next().unwrap();
        Project::new()
            .whilecheck(&command.replace("examples", &repository("examples")))
            .exits(0)
            .says(" 0 skipped");
    }
    let readme = fs::read_to_string(repository("README.md")).unwrap();
    let shown = readme.split("```text\n").nth(1).unwrap().split("```").next().unwrap();
    let outcome =
        Project::new().whilecheck(&format!("run -v --filter expressions/ --filter arithmetic/ --  '{WHILECHECK}' interpret --division floor"));
    shown
        .lines()
        .filter(|line| !line.starts_with("  repeat"))
        .fold(outcome, |outcome, line| outcome.says(line));
}

#[test]
fn each_link_leads_to_a_file_and_a_heading_that_exist() {
    let top = ["README.md", "CONTRIBUTING.md"].map(|name| PathBuf::from(repository(name)));
    for page in pages().chain(top) {
        let text = fs::read_to_string(&page).unwrap();
        let links = text.split("](").skip(1).map(|rest| rest.split(')').next().unwrap());
        for link in links.filter(|link| !link.starts_with("https://")) {
            let (path, anchor) = link.split_once('#').unwrap_or((link, ""));
            let target = if path.is_empty() { page.clone() } else { page.with_file_name(path) };
            assert!(target.exists(), "{link} in {}", page.display());
            let is_it = |line: &str| {
                line.starts_with('#')
                    && line.trim_start_matches(['#', ' ']).to_lowercase().replace(' ', "-")
                        == anchor
            };
            let has_heading = || fs::read_to_string(&target).unwrap().lines().any(is_it);
            assert!(anchor.is_empty() || has_heading(), "{link} in {}", page.display());
        }
    }
}

#[test]
fn the_first_commands_of_the_grading_page_work() {
    if have("python3") && have("cc") {
        let (_, block) =
            blocks("sh").into_iter().find(|(page, _)| page.ends_with("grade.md")).unwrap();
        // Only the starter's own suite is kept, since the built-in one would take a minute here.
        let shorten = "sed -i.old 's/builtin@[0-9]*, //' assignment.yaml; whilecheck grade";
        let script = block.replace("whilecheck grade", shorten);
        let project = Project::new();
        project.shell(&format!(r#"set -e; PATH=$(dirname "$0"):$PATH; {script}"#)).exits(0);
        assert!(project.read("results/grades.csv").contains("example,,,100,100,graded"));
    }
}

#[test]
fn the_action_splits_its_arguments_without_expanding_them_and_keeps_the_status() {
    let project = Project::with_case("program: output 1");
    let action = format!(
        r#"PATH=$(dirname "$0"):$PATH GITHUB_STEP_SUMMARY=summary.md ARGUMENTS='s.yaml -- sh -c "echo 2" $(touch expanded)' '{}'"#,
        repository("scripts/action")
    );
    project.shell(&action).exits(1).says("::error file=s.yaml");
    assert!(project.read("summary.md").contains("s/c") && !project.path("expanded").exists());
}
