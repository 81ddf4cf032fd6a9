//! Finding faults.

pub mod generate;
mod random;
mod shrink;

pub use shrink::{Reproducer, Trial};
