//! Scores as CSV: our own sheet, and a platform's gradebook filled in.

use std::path::Path;

use super::record::most;
use super::{Class, Record, Status, points};
use crate::files::{Diagnostic, Source};
use crate::text::{join, visible};

/// The columns that may say who a row is about, in order of trust.
const IDENTITIES: [&[&str]; 3] = [
    &["id", "identifier"],
    &["sis user id", "sis login id", "sid", "id number", "username", "email", "email address"],
    &["student", "name", "full name"],
];

fn to_csv(rows: impl IntoIterator<Item = Vec<String>>, delimiter: u8) -> String {
    let mut writer =
        csv::WriterBuilder::new().delimiter(delimiter).flexible(true).from_writer(Vec::new());
    // Writing to memory cannot fail.
    rows.into_iter().for_each(|row| drop(writer.write_record(row)));
    String::from_utf8_lossy(&writer.into_inner().unwrap_or_default()).into_owned()
}

/// `text` as a cell that no spreadsheet takes for a formula.
fn cell(text: &str) -> String {
    let guard = if text.trim_start().starts_with(['=', '+', '-', '@']) { "'" } else { "" };
    format!("{guard}{}", visible(text))
}

pub fn grades(class: &Class, records: &[Record]) -> String {
    let heading = [
        "submission",
        "name",
        "id",
        "score",
        "max_score",
        "status",
        "late",
        "reason",
        "review",
        "diagnosis",
    ];
    let row = |record: &Record| {
        vec![
            cell(&record.submission),
            cell(&join(record.students.iter().map(|student| &student.name), ", ")),
            cell(&join(record.students.iter().map(|student| &student.id), ", ")),
            points(record.score(&class.items)).to_string(),
            points(most(&class.items)).to_string(),
            record.status.to_string(),
            if record.is_late { "late" } else { "" }.to_owned(),
            cell(&record.feedback.reason),
            cell(&record.review.join("; ")),
            cell(&join(record.diagnosis.iter().flat_map(|diagnosis| &diagnosis.faults), ", ")),
        ]
    };
    to_csv([heading.map(String::from).to_vec()].into_iter().chain(records.iter().map(row)), b',')
}

/// A gradebook as Canvas or Moodle exported it.
pub struct Gradebook {
    heading: Vec<String>,
    rows: Vec<Vec<String>>,
    delimiter: u8,
    column: usize,
}

/// The letters and digits of `text`, as platforms keep them in a file's name.
fn squeeze(text: &str) -> String {
    text.to_lowercase()
        .trim_start_matches("participant")
        .chars()
        .filter(|c| c.is_alphanumeric())
        .collect()
}

impl Gradebook {
    /// `column` is the heading to fill in, or the start of it. By default it is found from the
    /// name of the assignment.
    pub fn read(
        path: &Path,
        column: Option<&str>,
        assignment: &str,
    ) -> Result<Gradebook, Diagnostic> {
        let source = Source::read(path)?;
        // Excel may name its delimiter on a line of its own.
        let text = source.text().strip_prefix("sep=").and_then(|rest| rest.split_once('\n'));
        let text = text.map_or(source.text(), |(_, rest)| rest);
        let first = text.lines().next().unwrap_or_default();
        let delimiter = [b'\t', b';', b',']
            .into_iter()
            .max_by_key(|&delimiter| first.matches(char::from(delimiter)).count())
            .unwrap_or(b',');
        let mut reader = csv::ReaderBuilder::new()
            .delimiter(delimiter)
            .has_headers(false)
            .flexible(true)
            .from_reader(text.as_bytes());
        let rows = reader
            .deserialize()
            .collect::<Result<Vec<Vec<String>>, _>>()
            .map_err(|error| Diagnostic::about(path, error.to_string()))?;
        let (heading, rows) =
            rows.split_first().ok_or_else(|| Diagnostic::about(path, "this gradebook is empty"))?;

        // Canvas puts a number after the name, and Moodle words round it.
        let bare = |heading: &str| {
            squeeze(
                heading
                    .trim_start_matches("Assignment:")
                    .rsplit_once(" (")
                    .map_or(heading, |(name, _)| name),
            )
        };
        let wanted = column.unwrap_or(assignment);
        let tests: [&dyn Fn(&str) -> bool; 3] = [
            &|heading| heading == wanted,
            &|heading| bare(heading) == squeeze(wanted),
            &|heading| column.is_none() && heading == "Grade",
        ];
        let only = |test: &&dyn Fn(&str) -> bool| match (0..heading.len())
            .filter(|&at| test(&heading[at]))
            .collect::<Vec<_>>()[..]
        {
            [only] => Some(only),
            _ => None,
        };
        let column = tests.iter().find_map(only).ok_or_else(|| {
            Diagnostic::about(path, format!("no one column is called `{wanted}`"))
                .help(format!("name one with --column: {}", heading.join(", ")))
        })?;
        Ok(Gradebook { heading: heading.clone(), rows: rows.to_vec(), delimiter, column })
    }

    fn value<'a>(&self, row: &'a [String], headings: &[&str]) -> Option<&'a str> {
        let at = self
            .heading
            .iter()
            .position(|heading| headings.contains(&&*heading.trim().to_lowercase()))?;
        row.get(at).map(String::as_str)
    }

    /// The only row that has one of `keys`, in the most trusted columns that have any.
    fn row_with(&self, keys: [Vec<&str>; 3]) -> Option<usize> {
        let rows_by = |(headings, keys): (&&[&str], Vec<&str>)| {
            let has_a_key = |&index: &usize| {
                let row = &self.rows[index];
                let values = headings
                    .iter()
                    .filter_map(|heading| self.value(row, &[heading]))
                    .map(str::to_owned);
                let full_name = self
                    .value(row, &["first name"])
                    .zip(self.value(row, &["last name", "surname"]));
                let values = values.chain(
                    full_name
                        .filter(|_| headings.contains(&"name"))
                        .map(|(first, last)| first.to_owned() + last),
                );
                values
                    .map(|value| squeeze(&value))
                    .any(|value| !value.is_empty() && keys.iter().any(|key| squeeze(key) == value))
            };
            Some((0..self.rows.len()).filter(has_a_key).collect::<Vec<_>>())
                .filter(|rows| !rows.is_empty())
        };
        IDENTITIES
            .iter()
            .zip(keys)
            .find_map(rows_by)
            .filter(|rows| rows.len() == 1)
            .map(|rows| rows[0])
    }

    /// The rows of a record's students, or `None` for one that cannot be told.
    fn rows_of(&self, record: &Record) -> Vec<Option<usize>> {
        let name = &*record.submission;
        if record.students.is_empty() {
            return vec![self.row_with([vec![name], vec![name], vec![name]])];
        }
        // Only Gradescope gives an address, and only its ids are the institution's.
        let row = |student: &super::intake::Student| match student.email.is_empty() {
            true if self.value(&self.heading, IDENTITIES[0]).is_some() => {
                self.row_with([vec![&student.id], vec![], vec![]])
            }
            true => self.row_with([vec![], vec![], vec![&student.name]]),
            false => {
                self.row_with([vec![], vec![&student.email, &student.id], vec![&student.name]])
            }
        };
        record.students.iter().map(row).collect()
    }

    /// What the gradebook marks `row` out of, if it says.
    fn out_of(&self, row: &[String]) -> Option<f64> {
        let number = |text: &str| {
            text.trim()
                .replace(',', ".")
                .parse()
                .ok()
                .filter(|&most: &f64| most > 0.0 && most.is_finite())
        };
        // Canvas says so in a row above the students, whose title is in the user's language.
        let is_nobodys = |row: &&Vec<String>| {
            self.value(row, IDENTITIES[0]).is_some_and(|id| id.trim().is_empty())
        };
        let mut above = self.rows.iter().take_while(is_nobodys);
        self.value(row, &["maximum grade"])
            .and_then(number)
            .or_else(|| above.find_map(|row| number(row.get(self.column)?)))
    }

    /// Whether scores will be scaled to points that it gives.
    pub fn has_a_scale(&self) -> bool {
        self.rows.iter().any(|row| self.out_of(row).is_some())
    }

    /// The gradebook with the scores in it, and the submissions that were left out: because no one
    /// row is theirs, because it is another's too, or because of an error of ours.
    pub fn fill(mut self, class: &Class, records: &[Record]) -> (String, Vec<String>) {
        let claims: Vec<_> = records
            .iter()
            .flat_map(|record| self.rows_of(record).into_iter().map(move |row| (row, record)))
            .collect();
        let (most, mut left_out) = (most(&class.items), Vec::new());
        for (row, record) in &claims {
            let is_sure = claims.iter().filter(|(other, _)| other == row).count() == 1
                && record.status != Status::Error;
            let Some(row) = row.filter(|_| is_sure) else {
                left_out.push(record.submission.clone());
                continue;
            };
            let score = record.score(&class.items)
                * self.out_of(&self.rows[row]).map_or(1.0, |out_of| out_of / most);
            let cells = &mut self.rows[row];
            cells.resize(cells.len().max(self.column + 1), String::new());
            cells[self.column] = points(score).to_string();
        }
        (to_csv([self.heading].into_iter().chain(self.rows), self.delimiter), left_out)
    }
}
