//! What a sandbox is asked to enforce.

use std::error::Error;
use std::path::PathBuf;

#[derive(Clone, Debug, Default)]
#[allow(dead_code, reason = "the portable side has no sandbox")]
pub struct Policy {
    /// What may be read beside the system and the runtimes on the `PATH`.
    pub readable: Vec<PathBuf>,
    /// What may not be read, wherever it is.
    pub secret: Vec<PathBuf>,
    pub bounds: Bounds,
    /// Stay root, with no privileges, in place of becoming a user who could not read `readable`.
    pub may_stay_root: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Bounds {
    /// Resident memory of all its processes together, in MiB.
    pub memory: u64,
    /// Processes and threads.
    pub processes: u64,
    /// The size of one file, in MiB.
    pub file_size: u64,
}

impl Default for Bounds {
    fn default() -> Bounds {
        Bounds { memory: 1024, processes: 256, file_size: 64 }
    }
}

/// Why a sandbox cannot be made.
#[derive(Debug, thiserror::Error)]
#[allow(dead_code, reason = "each side of the seam has its own reasons")]
pub enum NoSandbox {
    #[error("an unprivileged user cannot read {0}")]
    Unreadable(PathBuf),
    #[error("this kernel has no Landlock, and any user can read {0}")]
    Exposed(PathBuf),
    #[error("this kernel has no Landlock, and only root can do without it")]
    NoLandlock,
    #[error("seccomp cannot be used here: {0}")]
    NoSeccomp(Box<dyn Error + Send + Sync>),
    #[error("it needs Linux")]
    NotLinux,
}
