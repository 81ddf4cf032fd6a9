//! The manual's examples, performed.

use std::fs;

use crate::support::{Project, repository};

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
