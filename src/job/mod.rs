//! Jobs.

mod known;
mod matrix;
mod summary;

pub use known::KnownFailures;
pub use matrix::{Matrix, Tally};
pub use summary::{ShardInfo, Summary};
