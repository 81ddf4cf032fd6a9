//! One self-contained page. The runs are data in it, and its script draws only those in view, so
//! it stays quick with any number of them.

use std::io::{self, Write};

use serde_json::{Value, json};

use super::{Report, excerpt, finding};
use crate::harness::{Evidence, RunResult};
use crate::job::{Summary, Tally};
use crate::text::{abbreviate, join, visible};

const PAGE: &str = include_str!("page.html");
const STYLE: &str = include_str!("style.css");
const SCRIPT: &str = include_str!("script.js");

pub struct Html;

fn show(text: &str) -> String {
    visible(&abbreviate(text, 600)).into_owned()
}

/// JSON that cannot end the element that it is in, nor look like a command in a CI log.
fn embed(value: &Value) -> String {
    value.to_string().replace('<', r"\u003c").replace('#', r"\u0023")
}

fn evidence(result: &RunResult, evidence: &Evidence) -> Value {
    let program = excerpt::program(evidence);
    let difference = excerpt::difference(result).map(|difference| {
        json!({
            "omitted": difference.omitted,
            "shared": difference.shared.iter().map(|line| show(line)).collect::<Vec<_>>(),
            "expected": show(difference.expected),
            "actual": difference.actual.map(show),
            "following": evidence.following.iter().map(|line| show(line)).collect::<Vec<_>>(),
        })
    });
    json!({
        "about": evidence.description.as_ref().map(|text| show(&join(text.split_whitespace(), " "))),
        "program": program.lines.iter().map(|(number, text)| json!([number, show(text)])).collect::<Vec<_>>(),
        "programOmitted": program.omitted,
        "programLine": evidence.program_line,
        "input": show(&evidence.input.replace(',', ", ")),
        "difference": difference,
        "stderr": join(excerpt::stderr(evidence).into_iter().map(|line| show(&line.replace('\t', "    "))), "\n"),
        "hints": evidence.hints,
        "repeat": evidence.repeat,
    })
}

impl Report for Html {
    fn start(&mut self, out: &mut dyn Write) -> io::Result<()> {
        let head = PAGE.replace("/* style */", STYLE);
        write!(out, "{head}<script type=\"application/json\" id=\"data\">[")
    }

    fn result(&mut self, out: &mut dyn Write, result: &RunResult) -> io::Result<()> {
        let run = json!({
            "id": show(&result.id),
            "interpreter": result.interpreter.as_deref().map(show),
            "verdict": result.verdict(),
            "reason": result.reason(),
            "message": result.message().as_deref().map(show),
            "attention": result.needs_attention(),
            "tags": result.tags.iter().map(|tag| show(tag)).collect::<Vec<_>>(),
            "place": show(&format!("{}:{}", result.file, result.line)),
            "ending": result.expected.last().map(|line| show(line)),
            "evidence": result.evidence.as_ref().map(|found| evidence(result, found)),
        });
        writeln!(out, "{},", embed(&run))
    }

    fn finish(&mut self, out: &mut dyn Write, summary: &Summary) -> io::Result<()> {
        let cell =
            |cell: &Tally| json!({"text": cell.to_string(), "pass": cell.pass, "fail": cell.fail});
        let row =
            |(tag, cells): (_, Vec<_>)| json!([show(tag), Vec::from_iter(cells.iter().map(cell))]);
        let rows = summary.matrix.rows().into_iter().map(row);
        let findings = finding::all(summary).map(|(word, found)| {
            json!({
                "word": word.to_lowercase(),
                "text": show(&finding::sentence(found)),
                "flags": found.flags.as_deref().map(show),
                "id": show(&found.example.id),
                "program": found.example.program.lines().take(40).map(show).collect::<Vec<_>>(),
                "input": show(&found.example.input.replace(',', ", ")),
                "detail": show(&found.example.detail),
            })
        });
        let job = json!({
            "findings": findings.collect::<Vec<_>>(),
            "totals": summary.totals(),
            "caveats": summary.caveats(),
            "problems": summary.problems().iter().map(|problem| show(problem)).collect::<Vec<_>>(),
            "interpreters": summary.matrix.interpreters.iter().map(|name| show(name)).collect::<Vec<_>>(),
            "matrix": rows.collect::<Vec<_>>(),
            "legend": Tally::LEGEND,
        });
        writeln!(out, "{}]</script>", embed(&job))?;
        let headline = summary.headline();
        writeln!(out, "<noscript><p>{headline}. The rest needs JavaScript.</p></noscript>")?;
        writeln!(out, "<script>\n{SCRIPT}</script>\n</body>\n</html>")
    }
}
