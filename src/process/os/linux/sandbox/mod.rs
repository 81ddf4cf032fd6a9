//! Confining a child: Landlock for files, seccomp for the network and other processes, rlimits
//! for resources, and an unprivileged user when we are root.

mod entry;
mod files;
mod paths;
mod syscalls;

use std::os::unix::fs::{PermissionsExt, lchown};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicU32, Ordering};
use std::{env, fs, io};

use files::Files;
use paths::is_open_to_all;
use syscalls::Filters;
use walkdir::WalkDir;

use crate::process::policy::NoSandbox;
use crate::process::{Bounds, Policy};

/// Ids that neither distributions nor systemd give out.
const USERS: std::ops::Range<u32> = 60_706..61_184;

/// Who the children are.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Identity {
    /// A user for each cell.
    Own,
    Ours,
    /// Root, with no privileges.
    Root,
}

#[derive(Debug)]
pub struct Sandbox {
    files: Option<Files>,
    filters: Filters,
    identity: Identity,
    bounds: Bounds,
    cells: AtomicU32,
}

/// The confinement of one interpreter.
#[derive(Clone, Debug)]
pub struct Cell {
    sandbox: Arc<Sandbox>,
    user: Option<u32>,
    /// What it may write, beside the scratch folder of each run.
    home: Option<PathBuf>,
}

impl Sandbox {
    /// Fails if a protection that cannot be done without is not to be had.
    pub fn new(policy: &Policy) -> Result<Arc<Sandbox>, NoSandbox> {
        let files = Files::new(policy);
        let closed = policy.readable.iter().find(|path| path.exists() && !is_open_to_all(path));
        let identity = match closed {
            _ if !rustix::process::geteuid().is_root() => Identity::Ours,
            None => Identity::Own,
            Some(_) if policy.may_stay_root && files.is_some() => Identity::Root,
            Some(path) => {
                return Err(NoSandbox::Unreadable(path.clone()));
            }
        };
        // Without Landlock, only the permissions of a user of its own keep a
        // child from the secrets.
        if files.is_none() {
            let exposed = policy.secrets().into_iter().find(|path| is_open_to_all(path));
            match (identity, exposed) {
                (Identity::Own, None) => {}
                (Identity::Own, Some(path)) => {
                    return Err(NoSandbox::Exposed(path));
                }
                _ => {
                    return Err(NoSandbox::NoLandlock);
                }
            }
        }
        let confines_signals =
            identity == Identity::Own || files.as_ref().is_some_and(Files::confines_signals);
        let filters = Filters::new(identity, confines_signals)
            .map_err(|error| NoSandbox::NoSeccomp(error.into()))?;
        // Two gradings on one machine then seldom give out the same user.
        let cells = AtomicU32::new(std::process::id().wrapping_mul(61));
        Ok(Arc::new(Sandbox { files, filters, identity, bounds: policy.bounds, cells }))
    }

    /// What is in force, in one line.
    pub fn protections(&self) -> String {
        let Bounds { memory, processes, file_size } = self.bounds;
        let files = match self.files {
            Some(_) => "files confined by Landlock",
            None => {
                "no Landlock, so files are guarded only by their permissions and /tmp is shared"
            }
        };
        let user = match self.identity {
            Identity::Own => "an unprivileged user",
            Identity::Ours => "your own user",
            Identity::Root => "root with no privileges",
        };
        format!(
            "{files}; no network; no signals to other processes; {user}; at most {memory} MiB of memory, {processes} processes and {file_size} MiB a file"
        )
    }

    /// A cell that may write `home`, which is handed over to it.
    pub fn cell(self: &Arc<Sandbox>, home: Option<&Path>) -> io::Result<Cell> {
        let next =
            || USERS.start + self.cells.fetch_add(1, Ordering::Relaxed) % (USERS.end - USERS.start);
        let cell = Cell {
            sandbox: self.clone(),
            user: (self.identity == Identity::Own).then(next),
            home: home.map(Path::to_owned),
        };
        home.map_or(Ok(()), |home| cell.hand_over(home))?;
        Ok(cell)
    }

    /// Where to make the folders that a cell must reach.
    pub fn temporary_root(&self) -> PathBuf {
        Some(env::temp_dir())
            .filter(|root| self.identity != Identity::Own || is_open_to_all(root))
            .unwrap_or_else(|| "/tmp".into())
    }
}

impl Cell {
    pub fn user(&self) -> Option<u32> {
        self.user
    }

    pub fn bounds(&self) -> Bounds {
        self.sandbox.bounds
    }

    pub fn temporary_root(&self) -> PathBuf {
        self.sandbox.temporary_root()
    }

    /// Makes `folder`, which no confined process has touched yet, this cell's alone.
    pub fn hand_over(&self, folder: &Path) -> io::Result<()> {
        fs::set_permissions(folder, fs::Permissions::from_mode(0o700))?;
        let entries =
            WalkDir::new(folder).contents_first(true).into_iter().filter(|_| self.user.is_some());
        entries.into_iter().try_for_each(|entry| lchown(entry?.path(), self.user, self.user))
    }
}
