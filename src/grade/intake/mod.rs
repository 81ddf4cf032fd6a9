//! Submissions as they come. Originals are only ever read.

mod archive;
mod bundle;
mod roster;

pub use archive::Refusal;
pub use bundle::{Bundle, Entry};
pub use roster::{Roster, Student, Submission};
