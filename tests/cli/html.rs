//! The HTML report, in a real browser.

use serde_json::{Value, json};

use crate::reports::{NASTY_NAME, hostile};
use crate::support::{Project, have, numbered, wrong_on};

/// Opens `report` at `fragment`, runs `steps` in it, and returns what they pass to `see`.
fn browse(project: &Project, fragment: &str, steps: &str) -> Value {
    let driver = format!(
        "<script>{{
            const seen = [], see = (value) => seen.push(value);
            const all = (query) => [...document.querySelectorAll(query)];
            const texts = (query) => all(query).map((element) => element.textContent);
            const set = (name, value) => {{
                const [field] = all(`[name=${{name}}]`);
                field.value = value;
                field.dispatchEvent(new Event('input'));
            }};
            try {{ {steps} }} catch (error) {{ see(String(error)); }}
            document.documentElement.textContent = `SEEN${{encodeURIComponent(JSON.stringify(seen))}}SEEN`;
        }}</script>"
    );
    project.write("page.html", project.read("report") + &driver);
    let quiet = "--disable-gpu --disable-quic --no-first-run --disable-background-networking --disable-component-update --disable-sync";
    let as_root = if rustix::process::geteuid().is_root() { "--no-sandbox" } else { "" };
    let line = format!(
        "chromium --headless {quiet} {as_root} --user-data-dir=profile --dump-dom \"file://$PWD/page.html#{fragment}\""
    );
    let page = project.shell(&line).exits(0).stdout;
    let mut pieces = page.split("SEEN").nth(1).unwrap().split('%');
    let mut bytes = pieces.next().unwrap().as_bytes().to_vec();
    for piece in pieces {
        bytes.push(u8::from_str_radix(&piece[..2], 16).unwrap());
        bytes.extend(piece[2..].bytes());
    }
    serde_json::from_slice(&bytes).unwrap()
}

#[test]
fn foreign_text_stays_text() {
    if have("chromium") {
        let steps = "all('summary').forEach((summary) => summary.click());
            see(document.title); see(all('img, #runs script, #runs b, option b').length);
            see(texts('.id')[0]); see(texts('.code').some((text) => text.includes('<' + '/script>')));";
        let seen = browse(&hostile("html"), "", steps);
        assert_eq!(
            seen,
            json!(["whilecheck: 1 of 4 runs failed", 0, format!("a,b/{NASTY_NAME}"), true])
        );
    }
}

#[test]
fn a_failure_shows_the_program_beside_both_traces() {
    if have("chromium") {
        let project = numbered(3);
        project.run("s.yaml --report html=report", &wrong_on("2"));
        let steps = "see(texts('.id')); see(texts('[open] .here, [open] .code .pass, [open] .code .fail'));
            const boxes = all('[open] .columns > div').map((column) => column.getBoundingClientRect());
            see(boxes.map((box, index) => box.top === boxes[0].top && (!index || box.left > boxes[index - 1].left)));";
        let expected = json!([
            ["s/c2", "s/c0", "s/c1"],
            ["output 2", "- out 2", "+ out -1"],
            [true, true, true]
        ]);
        assert_eq!(browse(&project, "", steps), expected);
    }
}

#[test]
fn ten_thousand_runs_are_paged_and_filtered() {
    if !have("chromium") {
        return;
    }
    let project = numbered(2);
    let mut report = project.run("s.yaml", &wrong_on("1")).json();
    let runs = (0..10_000).map(|n| {
        let mut run = report["runs"][usize::from(n % 4 == 0)].clone();
        (run["id"], run["interpreter"], run["tags"]) = (
            json!(format!("s/c{n}")),
            json!(["a", "b"][n / 5000]),
            json!([format!("t{}", n % 10)]),
        );
        run
    });
    report["runs"] = runs.collect();
    project
        .write("big.json", report.to_string())
        .whilecheck("merge big.json --report html=report")
        .exits(1);

    let steps = "const shown = () => see(texts('#shown')[0]);
        shown(); all('#more')[0].click(); shown();
        all('#verdicts button')[0].click(); shown();
        all('#matrix td button')[1].click(); shown(); see(texts('.id')[0]);
        set('text', 'C777'); see(texts('.id')); set('reason', 'wrong-output'); shown();";
    let expected = json!([
        "100 of 2500 runs",
        "200 of 2500 runs",
        "100 of 10000 runs",
        "100 of 500 runs",
        "b: s/c5000",
        ["b: s/c7770"],
        "No run matches."
    ]);
    assert_eq!(browse(&project, "verdict=fail", steps), expected);
}
