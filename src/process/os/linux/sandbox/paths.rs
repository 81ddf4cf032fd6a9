//! From a policy to the paths that may be read.

use std::env;
use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};

use crate::process::Policy;

/// Where compilers, runtimes and their libraries are.
const SYSTEM: [&str; 16] = [
    "/bin",
    "/sbin",
    "/lib",
    "/lib32",
    "/lib64",
    "/usr",
    "/etc",
    "/opt",
    "/nix/store",
    "/snap",
    "/proc",
    "/sys/devices/system",
    "/sys/fs/cgroup",
    "/sys/kernel/mm",
    "/dev/random",
    "/dev/urandom",
];
/// What only root may read there, in case the sandbox has no user of its own.
const CREDENTIALS: [&str; 6] = [
    "/etc/shadow",
    "/etc/shadow-",
    "/etc/gshadow",
    "/etc/gshadow-",
    "/etc/ssh",
    "/etc/ssl/private",
];
/// What a runtime that is installed elsewhere keeps beside its folder on the `PATH`.
const BESIDE_PROGRAMS: [&str; 13] = [
    "bin",
    "lib",
    "lib64",
    "libexec",
    "include",
    "conf",
    "release",
    "pyvenv.cfg",
    "versions",
    "version",
    "plugins",
    "pyenv.d",
    "rbenv.d",
];

impl Policy {
    /// Everything that is secret, by its real path. That includes each copy of whilecheck in reach,
    /// which has the reference interpreter in it.
    pub fn secrets(&self) -> Vec<PathBuf> {
        // One that is yet to be written still keeps its folder from being granted whole.
        let real = |path: PathBuf| {
            let path = std::path::absolute(path).ok()?;
            path.ancestors().find_map(|start| {
                let rest = path.strip_prefix(start).ok()?;
                Some(start.canonicalize().ok()?.join(rest).components().collect())
            })
        };
        let ourselves = search_path()
            .map(|folder| folder.join(env!("CARGO_PKG_NAME")))
            .filter(|path| path.exists())
            .chain(env::current_exe());
        self.secret.iter().cloned().chain(ourselves).filter_map(real).collect()
    }

    /// Files and whole folders that together hold all that is readable, and nothing secret.
    pub fn grants(&self) -> Vec<PathBuf> {
        let beside = |folder: PathBuf| {
            let parent = folder.parent().map(Path::to_owned).unwrap_or_default();
            BESIDE_PROGRAMS.map(|name| parent.join(name)).into_iter().chain([folder])
        };
        // A build's folder has further links to our own binary, below it.
        let our_folder = env::current_exe().ok().and_then(|path| Some(path.parent()?.to_owned()));
        let mut secrets = self.secrets();
        secrets.extend(CREDENTIALS.map(PathBuf::from));
        secrets.extend(our_folder.map(|folder| folder.join("deps")));

        let own_runtimes = self
            .readable
            .iter()
            .filter(|path| path.is_file())
            .filter_map(|tool| Some(tool.parent()?.to_owned()));
        let runtimes = search_path()
            .chain(own_runtimes)
            .flat_map(beside)
            .chain(env::var_os("JAVA_HOME").map(PathBuf::from));
        let roots =
            SYSTEM.map(PathBuf::from).into_iter().chain(runtimes).chain(self.readable.clone());
        let mut roots: Vec<_> = roots.filter_map(|path| path.canonicalize().ok()).collect();
        roots.sort();
        // A folder that is inside another is granted with it.
        roots.dedup_by(|later, earlier| later.starts_with(earlier));
        let mut grants = Vec::new();
        roots.into_iter().for_each(|root| carve(root, &secrets, &mut grants));
        grants
    }
}

fn search_path() -> impl Iterator<Item = PathBuf> {
    let folders: Vec<_> = env::split_paths(&env::var_os("PATH").unwrap_or_default()).collect();
    folders.into_iter().filter(|folder| folder.is_absolute())
}

/// Landlock can only allow, so a folder with a secret in it is allowed entry by entry.
fn carve(path: PathBuf, secrets: &[PathBuf], grants: &mut Vec<PathBuf>) {
    if secrets.iter().any(|secret| path.starts_with(secret)) {
        return;
    } else if !secrets.iter().any(|secret| secret.starts_with(&path)) {
        return grants.push(path);
    }
    // A link is judged by where it leads.
    let entries = path.read_dir().into_iter().flatten().flatten();
    entries
        .filter(|entry| !entry.path().is_symlink())
        .for_each(|entry| carve(entry.path(), secrets, grants));
}

/// Whether a user who owns nothing can get to `path`, going by the permissions of what leads to it.
pub fn is_open_to_all(path: &Path) -> bool {
    let Ok(path) = path.canonicalize() else { return false };
    let allows = |path: &Path| {
        path.metadata().is_ok_and(|file| {
            file.permissions().mode() & if file.is_dir() { 0o001 } else { 0o004 } != 0
        })
    };
    path.ancestors().all(allows)
}
