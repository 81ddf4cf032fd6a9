//! Grading a class: submissions in, scores and feedback out.

mod assignment;
pub mod gradebook;
pub mod intake;
mod marking;
pub mod pages;
pub mod platform;
mod record;
mod scheme;
mod setup;
mod store;

pub use assignment::{Assignment, AssignmentFile};
pub use marking::Marker;
pub use record::{Record, Status, points};
pub use store::{Class, Store};
