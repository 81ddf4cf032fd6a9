//! A platform's gradebook, filled in. `matching` decides whose row is whose.

mod matching;

use std::path::Path;

use super::record::{most, points};
use super::sheets::to_csv;
use super::{Class, Record, Status};
use crate::files::{Diagnostic, Source};

/// How far down a sheet its header is looked for.
const MAX_ROWS_ABOVE: usize = 20;
/// What platforms put into a cell that has no mark yet.
const NO_MARK: [&str; 4] = ["", "-", "needs grading", "in progress"];

pub struct Gradebook {
    /// A title or a note, which is written back as it was.
    above: Vec<Vec<String>>,
    heading: Vec<String>,
    rows: Vec<Vec<String>>,
    delimiter: u8,
    column: usize,
    /// Marks that are there already are replaced, whoever entered them.
    pub overwrites: bool,
}

fn number(text: &str) -> Option<f64> {
    text.trim().replace(',', ".").parse().ok().filter(|number: &f64| number.is_finite())
}

fn parse(text: &str, delimiter: u8) -> Result<Vec<Vec<String>>, csv::Error> {
    let mut reader = csv::ReaderBuilder::new();
    reader
        .delimiter(delimiter)
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes())
        .deserialize()
        .collect()
}

/// The assignment's name in a heading. Each platform puts something of its own round it.
fn title_in(heading: &str) -> String {
    let heading = heading.trim_start_matches("Assignment:");
    let end = [" [Total Pts", " Points Grade"]
        .iter()
        .find_map(|mark| heading.find(mark))
        .or(heading.rfind(" ("));
    matching::squeeze(&heading[..end.unwrap_or(heading.len())])
}

impl Gradebook {
    /// `column` is the heading to fill in, or the assignment's name in it. By default it is found from
    /// the name of the assignment.
    pub fn read(
        path: &Path,
        column: Option<&str>,
        assignment: &str,
    ) -> Result<Gradebook, Diagnostic> {
        let source = Source::read(path)?;
        // Excel may name its delimiter on a line of its own.
        let text = source.text().strip_prefix("sep=").and_then(|rest| rest.split_once('\n'));
        let text = text.map_or(source.text(), |(_, rest)| rest);
        // The header is the row, and the delimiter the one, that give the most columns about students.
        let mut best: Option<((usize, usize), _, _, _)> = None;
        for delimiter in [b',', b';', b'\t'] {
            let rows = parse(text, delimiter).map_err(|error| Diagnostic::about(path, error))?;
            let merit = |at: usize| {
                (rows[at].iter().filter(|it| matching::names_students(it)).count(), rows[at].len())
            };
            let at = (0..rows.len().min(MAX_ROWS_ABOVE)).rev().max_by_key(|&at| merit(at));
            if let Some(at) =
                at.filter(|&at| best.as_ref().is_none_or(|(most, ..)| merit(at) > *most))
            {
                best = Some((merit(at), delimiter, at, rows));
            }
        }
        let Some(((1.., _), delimiter, at, mut above)) = best else {
            let error =
                Diagnostic::about(path, "no column of this gradebook says who a row is about");
            return Err(error.help("it needs a heading such as ID, Username, Email or Name"));
        };
        let (rows, heading) = (above.split_off(at + 1), above.pop().unwrap_or_default());

        let wanted = column.unwrap_or(assignment);
        let tests: [&dyn Fn(&str) -> bool; 3] = [
            &|heading| heading == wanted,
            &|heading| title_in(heading) == matching::squeeze(wanted),
            &|heading| column.is_none() && heading == "Grade",
        ];
        let only = |test: &&dyn Fn(&str) -> bool| {
            let found: Vec<_> = (0..heading.len()).filter(|&at| test(&heading[at])).collect();
            if let [only] = found[..] { Some(only) } else { None }
        };
        let column = tests.iter().find_map(only).ok_or_else(|| {
            Diagnostic::about(path, format!("no one column is called `{wanted}`"))
                .help(format!("name one with --column: {}", heading.join(", ")))
        })?;
        Ok(Gradebook { above, heading, rows, delimiter, column, overwrites: false })
    }

    /// What the gradebook marks `row` out of, if it says.
    fn out_of(&self, row: usize) -> Option<f64> {
        let heading = &self.heading[self.column];
        let in_heading = || {
            let rest =
                ["Total Pts: ", "MaxPoints:"].iter().find_map(|mark| heading.split_once(mark))?.1;
            number(rest.trim_start_matches("up to ").split([' ', '>', ']']).next()?)
        };
        // Canvas says so in a row above the students, whose title is in the user's language.
        let mut above = (0..self.rows.len()).take_while(|&row| self.is_nobodys(row));
        let in_a_row = || above.find_map(|row| number(self.rows[row].get(self.column)?));
        self.cell(row, &["maximum grade"])
            .and_then(number)
            .or_else(in_heading)
            .or_else(in_a_row)
            .filter(|&most| most > 0.0)
    }

    /// Whether scores will be scaled to points that it gives.
    pub fn has_a_scale(&self) -> bool {
        (0..self.rows.len()).any(|row| self.out_of(row).is_some())
    }

    /// It follows the numbers that it has. With none, `;` between cells is the sign of a decimal comma.
    fn has_decimal_commas(&self) -> bool {
        let has = |mark| {
            self.rows.iter().flatten().any(|cell| cell.contains(mark) && number(cell).is_some())
        };
        if has(',') != has('.') { has(',') } else { self.delimiter == b';' }
    }

    /// Puts each score into its student's row. What needs a decision is added to the record's doubts.
    /// `former` gives the scores that earlier gradings gave a submission, which may be replaced.
    ///
    /// Returns the text, and a sentence on how rows were matched and which are left over.
    pub fn fill(
        mut self,
        class: &Class,
        records: &mut [Record],
        former: impl Fn(&str) -> Vec<f64>,
    ) -> (String, Vec<String>) {
        let people: Vec<_> =
            records.iter().map(|it| (it.submission.as_str(), it.students.as_slice())).collect();
        let matched = self.match_rows(class.layout, &people);
        let (most, has_commas, mut notes) =
            (most(&class.items), self.has_decimal_commas(), matched.notes);
        for (record, rows) in records.iter_mut().zip(matched.rows) {
            for row in rows {
                let row = match row {
                    Ok(row) if record.status != Status::Error && !record.adjustment.is_excused => {
                        row
                    }
                    Ok(_) => continue,
                    Err(why) => {
                        record.doubts.push(format!("it is not in gradebook.csv: {why}"));
                        continue;
                    }
                };
                let scale = self.out_of(row).map_or(1.0, |out_of| out_of / most);
                let (score, cells) = (record.score(&class.items), &mut self.rows[row]);
                cells.resize(cells.len().max(self.column + 1), String::new());
                let old = cells[self.column].trim();
                let is_ours = |old: f64| {
                    former(&record.submission)
                        .iter()
                        .chain([&score])
                        .any(|it| points(it * scale) == points(old))
                };
                // Not even `--overwrite` undoes an excuse, which is no mark.
                if NO_MARK.contains(&&*old.to_lowercase())
                    || number(old).is_some_and(|old| self.overwrites || is_ours(old))
                {
                    cells[self.column] = points(score * scale)
                        .to_string()
                        .replace('.', if has_commas { "," } else { "." });
                } else {
                    record.doubts.push(format!(
                        "gradebook.csv keeps the `{old}` that it had, and not {}",
                        points(score * scale)
                    ));
                }
            }
        }
        if !self.has_a_scale() {
            notes.push(
                "the gradebook gives no points possible, so its scores are those of grades.csv"
                    .to_owned(),
            );
        }
        (
            to_csv(self.above.into_iter().chain([self.heading]).chain(self.rows), self.delimiter),
            notes,
        )
    }
}
