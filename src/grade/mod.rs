//! Grading a class: submissions in, scores and feedback out.
//!
//! `assignment` and `scheme` say what is worth what, `intake` finds the submissions, and
//! `grader` turns each into a `record`, from which every output is made. Begin with `grader`.

mod adjustments;
mod assignment;
mod entrypoint;
pub mod gradebook;
mod grader;
mod history;
pub mod intake;
pub mod pages;
mod plan;
pub mod platform;
mod record;
mod scheme;
mod sheets;
mod store;
mod suites;

pub use adjustments::Adjustments;
pub use assignment::{Assignment, AssignmentFile};
pub use grader::Grader;
pub use plan::plan;
pub use record::{Record, Status, points};
pub use store::{Class, Conclusion, Store};
