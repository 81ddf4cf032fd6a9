//! Which row of a gradebook is whose.
//!
//! One column is the key for the whole class. Looking for each student in every column would give
//! one student's number the row of another who has that number in another system.

use super::Gradebook;
use crate::grade::intake::{Layout, Student};
use crate::text::{count, join};

const NUMBERS: &[&str] = &["sis user id", "sid", "id number", "student id", "orgdefinedid"];
const LOGINS: &[&str] =
    &["sis login id", "username", "login", "github", "github username", "email", "email address"];
const NAMES: &[&str] = &["student", "name", "full name"];
const OTHERS: &[&str] = &["id", "identifier", "first name", "last name", "surname"];

pub fn names_students(heading: &str) -> bool {
    [NUMBERS, LOGINS, NAMES, OTHERS].concat().contains(&&*heading.trim().to_lowercase())
}

/// The letters and digits of `text`, as platforms keep them in a file's name.
pub fn squeeze(text: &str) -> String {
    text.to_lowercase().chars().filter(|c| c.is_alphanumeric()).collect()
}

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum Unmatched {
    #[error("no row has `{0}`")]
    NoRow(String),
    #[error("several rows could be those of `{0}`")]
    SeveralRows(String),
    #[error("another submission belongs to the same row")]
    SharedRow,
}

pub struct Matched {
    /// For each submission, the row of each of its students.
    pub rows: Vec<Vec<Result<usize, Unmatched>>>,
    pub notes: Vec<String>,
}

/// A submission's name, and its students if the download says who they are.
pub type Person<'a> = (&'a str, &'a [Student]);
/// What is looked up for a student, given the name of the submission.
type Key = for<'a> fn(&'a str, &'a Student) -> &'a str;

#[derive(Clone, Copy, PartialEq)]
enum Column {
    /// It must have the key exactly, apart from case: `j.li` is not `jli`.
    Exact(usize),
    /// The part of an address before its `@`.
    Mailbox(usize),
    /// Moodle's number, which may be a team's, and so counts only if the name agrees.
    Participant(usize),
    Name,
}

impl Gradebook {
    pub fn match_rows(&self, layout: Option<Layout>, people: &[Person]) -> Matched {
        let nobody = [Student::default()];
        let attempt = |&(key, column): &(Key, Column)| -> Vec<Vec<_>> {
            let rows = |&(name, students): &Person| {
                let students = if students.is_empty() { &nobody[..] } else { students };
                students
                    .iter()
                    .flat_map(|student| self.rows_of(key(name, student), student, column))
                    .collect()
            };
            people.iter().map(rows).collect()
        };
        let ways = self.ways(layout, people);
        let attempts: Vec<_> = ways.iter().map(attempt).collect();
        let hits = |rows: &[Vec<Result<_, _>>]| rows.iter().flatten().flatten().count();
        let most = attempts.iter().map(|rows| hits(rows)).max().unwrap_or(0);
        let mut best = attempts.iter().zip(&ways).filter(|(rows, _)| hits(rows) == most);
        let Some((first, (_, column))) = best.next() else {
            return Matched { rows: Vec::new(), notes: Vec::new() };
        };

        // Where another column fits the class just as well, only what both agree on is known.
        let mut rows = first.clone();
        for (other, _) in best {
            for ((ours, theirs), (name, _)) in rows.iter_mut().zip(other).zip(people) {
                if ours.iter().zip(theirs).any(|pair| matches!(pair, (Ok(a), Ok(b)) if a != b)) {
                    *ours = vec![Err(Unmatched::SeveralRows((*name).to_owned()))];
                }
            }
        }
        let claimed: Vec<_> = rows.iter().flatten().flatten().copied().collect();
        let is_shared = |row: &usize| claimed.iter().filter(|other| *other == row).count() > 1;
        rows.iter_mut()
            .flatten()
            .filter(|row| row.as_ref().is_ok_and(is_shared))
            .for_each(|row| *row = Err(Unmatched::SharedRow));

        let by = match *column {
            Column::Exact(at) | Column::Mailbox(at) | Column::Participant(at) => {
                format!("`{}`", self.heading[at])
            }
            Column::Name => "name".to_owned(),
        };
        let mut notes = vec![format!("the gradebook's rows are matched by {by}")];
        let left: Vec<_> = (0..self.rows.len())
            .filter(|row| !claimed.contains(row) && !self.is_nobodys(*row))
            .collect();
        if !left.is_empty() {
            let labels = join(left.iter().map(|&row| self.label(row)), "; ");
            notes.push(format!(
                "no submission was found for {} of the gradebook: {labels}",
                count(left.len(), "row")
            ));
        }
        Matched { rows, notes }
    }

    /// The keys that a download has, each with a column that might hold it. The likeliest come first.
    fn ways(&self, layout: Option<Layout>, people: &[Person]) -> Vec<(Key, Column)> {
        let [own, id, login, email, name]: [Key; 5] =
            [|own, _| own, |_, it| &it.id, |_, it| &it.login, |_, it| &it.email, |_, it| &it.name];
        let exact = |key, headings: &[&str]| {
            self.columns(headings).map(|at| (key, Column::Exact(at))).collect::<Vec<_>>()
        };
        let by_login = |key| {
            let mailboxes = self.columns(LOGINS).map(|at| (key, Column::Mailbox(at)));
            [exact(key, LOGINS), exact(key, NUMBERS), mailboxes.collect()].concat()
        };
        let anywhere = |key| {
            [exact(key, &["id", "identifier"]), by_login(key), vec![(key, Column::Name)]].concat()
        };
        let participant = self.columns(&["identifier"]).next();
        // Results of version 0.1.0 do not say which layout they came in.
        let layout = layout.unwrap_or_else(|| {
            match people.iter().find_map(|(_, students)| students.first()) {
                None => Layout::Folders,
                Some(student) if !student.email.is_empty() => Layout::Gradescope,
                Some(_) if participant.is_some() => Layout::Moodle,
                Some(_) => Layout::Canvas,
            }
        });
        // A platform's own number settles it, however many more names would match.
        match (layout, participant) {
            (Layout::Canvas, _) if !exact(id, &["id"]).is_empty() => exact(id, &["id"]),
            (Layout::Moodle, Some(at)) => vec![(id, Column::Participant(at))],
            (Layout::Canvas | Layout::Moodle, _) => vec![(name, Column::Name)],
            (Layout::Blackboard | Layout::Brightspace, _) => {
                [by_login(login), vec![(name, Column::Name)]].concat()
            }
            (Layout::Gradescope, _) => {
                [exact(email, LOGINS), by_login(id), vec![(name, Column::Name)]].concat()
            }
            (Layout::Git, _) => [anywhere(login), anywhere(own)].concat(),
            (Layout::Folders, _) => anywhere(own),
        }
    }

    /// One row, or those of every member of a team that the gradebook knows.
    fn rows_of(
        &self,
        key: &str,
        student: &Student,
        column: Column,
    ) -> Vec<Result<usize, Unmatched>> {
        let with = |test: &dyn Fn(usize) -> bool| {
            (0..self.rows.len()).filter(|&row| test(row)).collect::<Vec<_>>()
        };
        let value = |row: usize, at: usize| {
            self.rows[row].get(at).map_or("", |it| it.trim().trim_start_matches('#'))
        };
        let is_key = |text: &str| !key.is_empty() && text.to_lowercase() == key.to_lowercase();
        let name = squeeze(&student.name);
        if matches!(column, Column::Participant(_) | Column::Name) && !name.is_empty() {
            let team =
                with(&|row| self.cell(row, &["group"]).is_some_and(|group| squeeze(group) == name));
            if !team.is_empty() {
                return team.into_iter().map(Ok).collect();
            }
        }
        let rows = match column {
            Column::Exact(at) => with(&|row| is_key(value(row, at))),
            Column::Mailbox(at) => {
                with(&|row| value(row, at).split_once('@').is_some_and(|(it, _)| is_key(it)))
            }
            Column::Participant(at) => with(&|row| {
                let (word, number) = value(row, at)
                    .split_at(value(row, at).trim_end_matches(|c: char| c.is_ascii_digit()).len());
                // Under blind marking the name is just that word. Older versions put a team before it.
                let forms = self.names(row);
                is_key(number)
                    && (name == squeeze(word) || forms.iter().any(|form| name.ends_with(form)))
            }),
            Column::Name => {
                let as_written = with(&|row| self.names(row).first() == Some(&squeeze(key)));
                let in_either_order = with(&|row| self.names(row).contains(&squeeze(key)));
                // With a comma or no space at all, a name does not show which of its parts comes first.
                if as_written.is_empty() || key.contains(',') || !key.contains(' ') {
                    in_either_order
                } else {
                    as_written
                }
            }
        };
        let shown = if let Column::Participant(_) = column {
            format!("{} {key}", student.name)
        } else {
            key.to_owned()
        };
        vec![match rows[..] {
            [only] => Ok(only),
            [] => Err(Unmatched::NoRow(shown)),
            _ => Err(Unmatched::SeveralRows(shown)),
        }]
    }

    /// A row's name, squeezed: with the given name first, and then with it last.
    fn names(&self, row: usize) -> Vec<String> {
        let apart = self.cell(row, &["first name"]).zip(self.cell(row, &["last name", "surname"]));
        let whole = self.cell(row, NAMES).map(|name| match name.split_once(',') {
            Some((last, first)) => (first, last),
            None => name.rsplit_once(' ').unwrap_or((name, "")),
        });
        let forms =
            apart.or(whole).into_iter().flat_map(|(first, last)| [[first, last], [last, first]]);
        forms.map(|parts| squeeze(&parts.concat())).filter(|form| !form.is_empty()).collect()
    }

    fn columns(&self, headings: &[&str]) -> impl Iterator<Item = usize> {
        (0..self.heading.len())
            .filter(|&at| headings.contains(&&*self.heading[at].trim().to_lowercase()))
    }

    pub(super) fn cell(&self, row: usize, headings: &[&str]) -> Option<&str> {
        self.rows[row].get(self.columns(headings).next()?).map(|cell| cell.trim())
    }

    /// Whether a row is about the columns, as Canvas's of the points possible is.
    pub(super) fn is_nobodys(&self, row: usize) -> bool {
        self.cell(row, &["id", "identifier"]) == Some("")
            || self.rows[row].iter().all(String::is_empty)
    }

    /// What a person would know a row by.
    pub fn label(&self, row: usize) -> String {
        let cells = self.rows[row]
            .iter()
            .zip(&self.heading)
            .filter(|(cell, heading)| !cell.is_empty() && names_students(heading));
        join(cells.take(3).map(|(cell, _)| cell.trim()), ", ")
    }
}
