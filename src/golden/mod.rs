//! Golden files: stored traces that mirror the suites, and how they differ from fresh ones.
//!
//! Begin with `format`, and then `plan`.

mod format;
mod plan;
mod store;

pub use format::Block;
#[cfg(test)]
pub use format::GoldenFile;
pub use plan::{Change, Drift, Plan};
pub use store::Store;
