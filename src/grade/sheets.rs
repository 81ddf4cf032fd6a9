//! Our own sheet of scores, and the writing of CSV.

use super::record::{most, points};
use super::{Class, Record};
use crate::text::{join, visible};

pub fn to_csv(rows: impl IntoIterator<Item = Vec<String>>, delimiter: u8) -> String {
    let mut writer =
        csv::WriterBuilder::new().delimiter(delimiter).flexible(true).from_writer(Vec::new());
    // Writing to memory cannot fail.
    rows.into_iter().for_each(|row| drop(writer.write_record(row)));
    String::from_utf8_lossy(&writer.into_inner().unwrap_or_default()).into_owned()
}

/// `text` as a cell that no spreadsheet takes for a formula.
pub fn cell(text: &str) -> String {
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
            cell(&join(record.to_review(), "; ")),
            cell(&join(record.diagnosis.iter().flat_map(|diagnosis| &diagnosis.faults), ", ")),
        ]
    };
    to_csv([heading.map(String::from).to_vec()].into_iter().chain(records.iter().map(row)), b',')
}
