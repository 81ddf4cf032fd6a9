//! What grading would do with each submission, found out without running anything.

use std::ffi::OsString;
use std::path::Path;

use super::Assignment;
use super::entrypoint::{self, Entrypoint};
use super::gradebook::Gradebook;
use super::intake::{Bundle, Roster, Submission};
use super::record::Unfinished;
use crate::text::{join, quote};

/// How many of a submission's files are named.
const SHOWN_FILES: usize = 8;

/// For each submission, its name and then what is known of it, as a label and a text for each line.
pub type Plan = Vec<(String, Vec<(&'static str, String)>)>;

/// The plan, and what there is to say about the gradebook as a whole.
pub fn plan(
    assignment: &Assignment,
    roster: &Roster,
    gradebook: Option<&Gradebook>,
) -> (Plan, Vec<String>) {
    let mut plan: Plan =
        roster.submissions.iter().map(|it| (it.name.clone(), lines(assignment, it))).collect();
    let Some(gradebook) = gradebook else { return (plan, Vec::new()) };
    let people: Vec<_> =
        roster.submissions.iter().map(|it| (it.name.as_str(), it.students.as_slice())).collect();
    let matched = gradebook.match_rows(Some(roster.layout), &people);
    for ((_, lines), rows) in plan.iter_mut().zip(matched.rows) {
        lines.extend(rows.into_iter().map(|row| match row {
            Ok(row) => ("row", gradebook.label(row)),
            Err(why) => ("review", format!("it would not be in gradebook.csv: {why}")),
        }));
    }
    (plan, matched.notes)
}

fn lines(assignment: &Assignment, submission: &Submission) -> Vec<(&'static str, String)> {
    let mut lines = Vec::new();
    for it in &submission.students {
        let known =
            [&it.name, &it.id, &it.login, &it.email].into_iter().filter(|it| !it.is_empty());
        lines.push(("student", join(known, ", ")));
    }
    lines.extend(submission.time.map(|time| ("sent", time.local.to_string())));
    let found = Bundle::read(submission).map_err(Unfinished::from).and_then(|mut bundle| {
        let found = entrypoint::find(&mut bundle, &assignment.alternatives);
        let names = join(bundle.files.keys().take(SHOWN_FILES).map(|path| path.display()), ", ");
        let more = bundle.files.len().saturating_sub(SHOWN_FILES);
        lines.push(("files", if more > 0 { format!("{names}, and {more} more") } else { names }));
        found
    });
    match found {
        Ok(Entrypoint { alternative, root, note }) => {
            let spell = |words: &[OsString]| join(words.iter().map(quote), " ");
            lines.extend((root != Path::new("")).then(|| ("folder", root.display().to_string())));
            lines.extend(
                (!alternative.build.is_empty()).then(|| ("build", spell(&alternative.build))),
            );
            lines.push(("command", spell(&alternative.adapter.launch.command)));
            lines.extend(note.map(|note| ("note", note)));
        }
        Err(why) => lines.push(("review", why.to_string())),
    }
    lines.extend(submission.notes.iter().map(|note| ("note", note.clone())));
    lines.extend(submission.doubts.iter().map(|doubt| ("review", doubt.clone())));
    lines
}
