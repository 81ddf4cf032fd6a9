//! What a person sees: a few failures in full as they arrive, then the rest counted, then totals.

use std::collections::BTreeMap;
use std::io::{self, Write};
use std::time::Instant;

use anstyle::Style;
use console::{Alignment, measure_text_width, pad_str};

use super::explanation::{self, colour, tidy};
use super::palette::{BOLD, DIM, GREEN, RED};
use super::{Report, finding};
use crate::harness::{Outcome, Reason, RunResult, Verdict};
use crate::job::{Matrix, Summary, Tally};
use crate::text::{count, join};

const SHOWN_OF_A_KIND: usize = 3;
const SHOWN_IN_ALL: usize = 8;
const NAMED_OF_A_KIND: usize = 6;

pub struct Terminal {
    verbose: bool,
    shows_runs: bool,
    started: Option<Instant>,
    kinds: BTreeMap<(Verdict, Option<Reason>), Kind>,
}

/// The runs that need attention in one way.
#[derive(Default)]
struct Kind {
    shown: usize,
    unshown: usize,
    /// The first of the runs that were not shown.
    names: Vec<String>,
}

impl Terminal {
    /// With `verbose`, every run gets a line and every failure is shown in full. `started` is when
    /// the runs began, if they are being performed now.
    pub fn new(verbose: bool, started: Option<Instant>) -> Terminal {
        Terminal { verbose, shows_runs: true, started, kinds: BTreeMap::new() }
    }

    /// Shows no run but one that an error of ours prevented.
    pub fn without_runs(self) -> Terminal {
        Terminal { shows_runs: false, ..self }
    }

    /// Decides whether there is room to show `result`, and otherwise counts it.
    fn has_room_for(&mut self, result: &RunResult) -> bool {
        if self.verbose || !result.needs_attention() {
            return self.verbose;
        }
        let shown: usize = self.kinds.values().map(|kind| kind.shown).sum();
        let kind = self.kinds.entry((result.verdict(), result.reason())).or_default();
        let has_room = kind.shown == 0 || (kind.shown < SHOWN_OF_A_KIND && shown < SHOWN_IN_ALL);
        if has_room {
            kind.shown += 1;
        } else {
            kind.unshown += 1;
            kind.names.extend((kind.unshown <= NAMED_OF_A_KIND).then(|| tidy(&result.label())));
        }
        has_room
    }

    fn count_the_rest(&self, out: &mut dyn Write) -> io::Result<()> {
        let mut unshown = self.kinds.iter().filter(|(_, kind)| kind.unshown > 0).peekable();
        if unshown.peek().is_none() {
            return Ok(());
        }
        writeln!(out, "Not shown (--verbose shows all):")?;
        for ((verdict, reason), kind) in unshown {
            let style = colour(*verdict);
            let name = reason.map_or(verdict.to_string(), |reason| reason.to_string());
            let rest = if kind.unshown > kind.names.len() { ", …" } else { "" };
            let (more, names) = (kind.unshown, kind.names.join(", "));
            writeln!(out, "  {style}{more} more {name}{style:#}: {names}{rest}")?;
        }
        writeln!(out)
    }
}

impl Report for Terminal {
    fn result(&mut self, out: &mut dyn Write, result: &RunResult) -> io::Result<()> {
        if !(self.shows_runs || result.outcome == Outcome::Error) || !self.has_room_for(result) {
            return Ok(());
        }
        writeln!(out, "{}", explanation::headline(result))?;
        if result.evidence.is_some() {
            writeln!(out, "{}", explanation::body(result))?;
        }
        Ok(())
    }

    fn finish(&mut self, out: &mut dyn Write, summary: &Summary) -> io::Result<()> {
        self.count_the_rest(out)?;
        finding::all(summary)
            .try_for_each(|(word, found)| writeln!(out, "{}", finding::explain(word, found)))?;
        if !summary.matrix.interpreters.is_empty() {
            matrix(out, &summary.matrix)?;
        }
        let totals = summary.totals().map(|(verdict, runs, word)| {
            let style = if runs == 0 { Style::new() } else { colour(verdict).bold() };
            format!("{style}{runs} {word}{style:#}")
        });
        let time = self.started.map_or(String::new(), |started| {
            format!(" in {:.1} s", started.elapsed().as_secs_f64())
        });
        writeln!(out, "{}{time}: {}", count(summary.performed(), "run"), totals.join(", "))?;
        summary.caveats().iter().try_for_each(|caveat| writeln!(out, "  {DIM}{caveat}{DIM:#}"))?;
        summary
            .problems()
            .iter()
            .try_for_each(|problem| writeln!(out, "  {RED}{}{RED:#}", tidy(problem)))
    }
}

fn matrix(out: &mut dyn Write, matrix: &Matrix) -> io::Result<()> {
    let paint = |cell: &Tally| {
        let style = if cell.fail > 0 { RED } else { GREEN };
        format!("{style}{cell}{style:#}")
    };
    let heading = |name: &str| format!("{BOLD}{}{BOLD:#}", tidy(name));
    let names = ["tag"].into_iter().chain(matrix.interpreters.iter().map(String::as_str));
    let mut table: Vec<Vec<_>> = vec![names.map(heading).collect()];
    for (tag, cells) in matrix.rows() {
        table.push([tidy(tag)].into_iter().chain(cells.iter().map(paint)).collect());
    }

    let width =
        |column: usize| table.iter().map(|row| measure_text_width(&row[column])).max().unwrap_or(0);
    let widths: Vec<_> = (0..table[0].len()).map(width).collect();
    for row in &table {
        let pad =
            |(text, &width): (&String, _)| pad_str(text, width, Alignment::Left, None).into_owned();
        let cells = row.iter().zip(&widths).map(pad);
        writeln!(out, "| {} |", join(cells, " | "))?;
    }
    writeln!(out, "{DIM}{}{DIM:#}\n", Tally::LEGEND)
}
