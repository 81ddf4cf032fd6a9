//! Markdown, sized for a pull-request comment or a job summary.

use std::io::{self, Write};

use super::explanation::{self, tidy};
use super::{Report, finding};
use crate::harness::RunResult;
use crate::job::{Matrix, Summary, Tally};
use crate::text::{count, join};

const EXPLAINED: usize = 10;
const LISTED: usize = 100;

#[derive(Default)]
pub struct Markdown {
    explanations: Vec<String>,
    rows: Vec<String>,
    left_out: usize,
}

/// A run of backticks that `text` cannot close.
fn fence(text: &str, least: usize) -> String {
    let longest = text.split(|c| c != '`').map(str::len).max().unwrap_or(0);
    "`".repeat(least.max(longest + 1))
}

fn block(text: &str) -> String {
    format!("{fence}text\n{text}{fence}", fence = fence(text, 3))
}

/// `text` as a code span, in which nothing is a link, a mention or HTML. Safe in a table too.
fn code(text: &str) -> String {
    // A backslash before a bar would use up the escape that keeps the bar inside its cell.
    let text = tidy(text).replace(r"\|", r"\ |").replace('|', r"\|");
    let (fence, pad) =
        (fence(&text, 1), if text.contains('`') || text.is_empty() { " " } else { "" });
    format!("{fence}{pad}{text}{pad}{fence}")
}

impl Report for Markdown {
    fn result(&mut self, _: &mut dyn Write, result: &RunResult) -> io::Result<()> {
        if !result.needs_attention() {
            return Ok(());
        }
        if result.evidence.is_some() && self.explanations.len() < EXPLAINED {
            self.explanations.push(block(&explanation::plain(result)));
        }
        if self.rows.len() == LISTED {
            self.left_out += 1;
        } else {
            let verdict = format!(
                "{}{}",
                if result.reason().is_some() { "fail: " } else { "" },
                result.kind()
            );
            let message = code(&result.message().unwrap_or_default());
            self.rows.push(format!("| {} | {verdict} | {message} |", code(&result.label())));
        }
        Ok(())
    }

    fn finish(&mut self, out: &mut dyn Write, summary: &Summary) -> io::Result<()> {
        writeln!(out, "## whilecheck\n\n**{}**\n", summary.headline())?;
        let problems = summary.problems().into_iter().take(LISTED).map(|problem| code(&problem));
        let notes: String =
            problems.chain(summary.caveats()).map(|note| format!("- {note}\n")).collect();
        if !notes.is_empty() {
            writeln!(out, "{notes}")?;
        }
        finding::plain(summary).try_for_each(|text| writeln!(out, "{}\n", block(&text)))?;
        if !summary.matrix.interpreters.is_empty() {
            matrix(out, &summary.matrix)?;
        }
        if !self.rows.is_empty() {
            writeln!(out, "| Run | Verdict | Why |\n|---|---|---|\n{}\n", self.rows.join("\n"))?;
        }
        if self.left_out > 0 {
            writeln!(out, "And {}.\n", count(self.left_out, "more run"))?;
        }
        self.explanations.iter().try_for_each(|block| writeln!(out, "{block}\n"))
    }
}

fn matrix(out: &mut dyn Write, matrix: &Matrix) -> io::Result<()> {
    writeln!(out, "| Tag | {} |", join(matrix.interpreters.iter().map(|name| code(name)), " | "))?;
    writeln!(out, "|---|{}", "--:|".repeat(matrix.interpreters.len()))?;
    for (tag, cells) in matrix.rows() {
        let mark =
            |cell: &Tally| if cell.fail > 0 { format!("**{cell}** ✗") } else { cell.to_string() };
        writeln!(out, "| {} | {} |", code(tag), join(cells.iter().map(mark), " | "))?;
    }
    writeln!(out, "\nEach cell is {}.\n", Tally::LEGEND)
}
