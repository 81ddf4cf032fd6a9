//! Submissions as they come. Originals are only ever read. Begin with `roster`.

mod archive;
mod bundle;
mod layout;
mod roster;
mod submission;

pub use archive::{Refusal, is_unopened_archive};
pub use bundle::{Bundle, Entry};
pub use layout::Layout;
pub use roster::Roster;
pub use submission::{Student, Submission, Time};
