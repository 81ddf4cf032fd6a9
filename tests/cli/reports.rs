//! Each report, read by a real consumer, with an interpreter and a suite that are out to break it.

use crate::support::{Project, WHILECHECK, have, numbered, script, wrong_on};
use crate::transcript::Transcript;

pub const NASTY_NAME: &str = r#"<img src=x onerror=alert(1)> `|\| # TODO, a:b %0A ]]> ##[x]"#;

/// Writes a report of `kind` to `report`, on a pass, a failure, a skip and an inconclusive run.
pub fn hostile(kind: &str) -> Project {
    let project = Project::new();
    let suite = format!(
        "cases:
  - {{name: good, program: output 1}}
  - {{name: '{NASTY_NAME}', program: output 2, description: \"::error::a\\n\\e[2J\\0\", tags: <b>}}
  - {{name: undefined, program: output 1 / 0}}
  - {{name: slow, program: 'while i < 999 do i := i + 1', fuel: 1}}"
    );
    let noise = r"::error::b\n##[error]c\n</script><script>document.title=1</script><!--\n]]>\0\001\033[2J\377\357\277\277\r```\n```\nok 9\nBail out!\n";
    let interpreter = format!(
        r#"grep -q 'output 1' "$0" && exec echo 1; printf '{noise}' | tee /dev/stderr; yes | head -c 99999 | tr -d '\n'"#
    );
    project.write("a,b.yaml", suite).write("nasty.sh", interpreter);
    project
        .whilecheck(&format!("run a,b.yaml --report {kind}=report -- sh -c '. ./nasty.sh'"))
        .exits(1);

    let report = project.read("report");
    assert!(report.len() < 40_000);
    assert!(!report.contains(|c: char| c.is_control() && c != '\n'));
    assert!(!report.contains("##["), "{report}");
    project
}

#[test]
fn junit_is_valid_xml_with_every_run() {
    if have("xmllint") {
        let project = hostile("junit");
        let query = |path: &str| {
            project
                .shell(&format!("xmllint --xpath '{path}' report"))
                .exits(0)
                .stdout
                .trim()
                .to_owned()
        };
        assert_eq!(
            ["testcase", "failure", "skipped"].map(|element| query(&format!("count(//{element})"))),
            ["4", "1", "2"]
        );
        assert_eq!(query("string(/testsuites/@failures)"), "1");
        assert!(query("string(//testcase[failure]/@name)").starts_with("a,b/<img src=x"));
        assert!(query("string(//failure)").contains(r"| ]]>\u{0}\u{1}\xff\u{ffff}"));
    }
}

#[test]
fn prove_counts_the_tap_report_right() {
    if have("prove") {
        let outcome = hostile("tap").shell("prove --exec cat ./report").exits(1);
        let outcome = outcome.says("Tests: 4 Failed: 1").says("Failed test: 2").says("2 skipped");
        assert!(!outcome.stdout.contains("Parse errors") && !outcome.stdout.contains("Bail"));

        let project = numbered(3);
        project
            .write("known", "s/c1\n")
            .run("s.yaml --known-failures known --report tap=report", &wrong_on("1"))
            .exits(0);
        project.shell("prove --exec cat ./report").exits(0).says("Tests=3");
    }
}

#[test]
fn github_gets_one_escaped_command_a_line() {
    let report = hostile("github").read("report");
    let commands: Vec<_> =
        report.lines().map(|line| line[2..].split_once("::").unwrap().0).collect();
    let title = r"a%2Cb/<img src=x onerror=alert(1)> `|\| # TODO%2C a%3Ab %250A ]]> ##\[x]";
    let error = format!("error file=a%2Cb.yaml,line=3,title={title}");
    assert_eq!(
        commands,
        [&error, "warning file=a%2Cb.yaml,line=5,title=a%2Cb/slow", "notice title=whilecheck"]
    );
}

#[test]
fn markdown_renders_foreign_text_only_as_code() {
    if have("markdown-it") {
        let project = hostile("markdown");
        let render = "from markdown_it import MarkdownIt as M; print(M().enable(\"table\").render(open(\"report\").read()))";
        let html = project.shell(&format!("python3 -c '{render}'")).exits(0).stdout;
        assert!(
            !html.contains("<img") && !html.contains("<script") && html.contains("&lt;img src=x")
        );
        assert_eq!(
            ["<pre>", "<tr>", "<td><code>"].map(|tag| html.matches(tag).count()),
            [2, 4, 6],
            "{html}"
        );
    }
}

#[test]
fn reports_for_people_stay_small_however_many_runs_fail() {
    let project = numbered(300);
    project.run("s.yaml --report markdown=m --report github=g", &script("echo -1")).exits(1);
    assert!(project.read("m").contains("And 200 more runs.") && project.read("m").len() < 20_000);
    assert_eq!(project.read("g").matches("::error").count(), 50);
}

#[test]
fn a_long_program_is_reported_round_the_line_that_matters() {
    let transcript = Transcript::default();
    let project = Project::with_case("file: p");
    project.write("p", format!("{0} output 1; {0}", "skip;".repeat(20_000)));
    let outcome = project.run("s.yaml", &script("echo 2")).record(&transcript);
    assert!(outcome.stdout.len() < 10_000);
}

#[test]
fn several_adapters_give_a_matrix() {
    let transcript = Transcript::default();
    let project = Project::new();
    let suite = "cases: [{name: a, program: output -7 / 2, tags: div}, {name: b, program: output 1 / 0, tags: div}, {name: c, program: skip}]";
    let adapter = format!("command: ['{WHILECHECK}', interpret]");
    project.write("s.yaml", suite).write("right.yaml", &adapter);
    project.write("more/x.yaml", "name: floor\ncommand: sh run.sh\nenv: {HOW: floor}");
    project.write("more/run.sh", format!("exec '{WHILECHECK}' interpret --division $HOW \"$1\""));

    project
        .whilecheck("run s.yaml --adapter right.yaml --adapter more/x.yaml --report markdown=m")
        .exits(1)
        .record(&transcript);
    transcript.file(&project, "m");

    project.whilecheck("run s.yaml --adapter more/x.yaml --division floor").exits(0);
    project
        .whilecheck("run s.yaml --adapter right.yaml --adapter right.yaml")
        .exits(2)
        .record(&transcript);
    project
        .write("bad.yaml", "comand: [x]")
        .whilecheck("run --adapter bad.yaml")
        .exits(2)
        .record(&transcript);
}

#[test]
fn the_schemas_accept_our_files_and_refuse_mistakes() {
    if have("check-jsonschema") {
        let project = Project::new();
        project.whilecheck("init").exits(0);
        let check = |kind: &str, files: &str| {
            project.shell(&format!(r#""$0" schema {kind} > schema.json; check-jsonschema --schemafile schema.json {files}"#))
        };
        project.write("loose.yaml", "tags: a\ncases: [{name: 1.20, program: skip, input: 3 4, state: {x: 100000000000000000000}}]");
        check(
            "",
            &format!("loose.yaml suites/*.yaml '{}'/*.yaml", crate::support::repository("suites")),
        )
        .exits(0);
        for mistake in
            ["progam: skip", "input: [1.5]", "semantics: {bits: 1}", "semantics: {division: round}"]
        {
            project.write("bad.yaml", format!("cases: [{{name: a, {mistake}}}]"));
            check("suite", "bad.yaml").exits(1).says("bad.yaml");
        }
        project.write("a.yaml", "command: [python3, x.py]\nfeed: upfront\nenv: {A: 1}");
        check("adapter", "a.yaml").exits(0);
        check("adapter", "loose.yaml").exits(1);
    }
}

#[test]
fn bash_completes_a_flag() {
    if have("bash") {
        let complete = r#"source <("$0" completions bash); COMP_WORDS=(whilecheck run --rerun); COMP_CWORD=2; _whilecheck whilecheck --rerun run; echo "${COMPREPLY[@]}""#;
        assert_eq!(
            Project::new().shell(&format!(r#"bash -c '{complete}' "$0""#)).stdout,
            "--rerun-failed\n"
        );
    }
}
