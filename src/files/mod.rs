//! Reading the files that users write, pointing into them, and writing files whole or not at all.

mod decode;
mod diagnostic;
pub mod formats;
mod ledger;
mod pending;
mod source;
pub mod yaml;

pub use decode::on_a_guess;
pub use diagnostic::Diagnostic;
pub use ledger::noting_reads;
pub use pending::PendingFile;
pub use source::{Source, beginning};
