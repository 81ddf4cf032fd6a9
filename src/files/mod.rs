//! Reading the files that users write, pointing into them, and writing files whole or not at all.
//!
//! Begin with [`Source`] and [`Diagnostic`]. Every file is written through `pending`.

mod decode;
mod diagnostic;
mod fingerprint;
pub mod formats;

mod pending;
mod source;
pub mod yaml;

pub use decode::on_a_guess;
pub use diagnostic::Diagnostic;
pub use fingerprint::Fingerprint;
pub use pending::{PendingFile, is_same_file, lock, protect, write};
pub use source::{Loader, Source, beginning};
