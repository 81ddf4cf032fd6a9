//! The manual's examples, performed.

use std::fs;

use crate::support::{Project, WHILECHECK, have, repository};

/// The contents of each fenced block of `language`, with the page that it is on.
fn blocks(language: &str) -> Vec<(String, String)> {
    let pages = fs::read_dir(repository("docs")).unwrap().map(|entry| entry.unwrap().path());
    let mut blocks = Vec::new();
    for page in pages.filter(|page| page.extension().is_some_and(|extension| extension == "md")) {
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
        let command =
            readme.split("cargo run --release -- ").nth(1).unwrap().split('#').next().unwrap();
        Project::new()
            .whilecheck(&command.replace("examples", &repository("examples")))
            .exits(0)
            .says(" 0 skipped");
    }
    let readme = fs::read_to_string(repository("README.md")).unwrap();
    let shown = readme.split("```text\n").nth(1).unwrap().split("```").next().unwrap();
    let outcome =
        Project::new().whilecheck(&format!("run -v -- '{WHILECHECK}' interpret --division floor"));
    shown
        .lines()
        .filter(|line| !line.starts_with("  repeat"))
        .fold(outcome, |outcome, line| outcome.says(line));
}
