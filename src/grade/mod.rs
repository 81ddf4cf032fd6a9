//! Grading a class: submissions in, scores and feedback out.
//!
//! `assignment` and `scheme` say what is worth what, `intake` finds the submissions, and
//! `grader` turns each into a `record`, from which every output is made. Begin with `grader`.

mod assignment;
mod entrypoint;
pub mod gradebook;
mod grader;
pub mod intake;
pub mod pages;
pub mod platform;
mod record;
mod scheme;
mod store;
mod suites;

pub use assignment::{Assignment, AssignmentFile};
pub use grader::Grader;
pub use record::{Record, Status, pacing_note, points};
pub use store::{Class, Store};
