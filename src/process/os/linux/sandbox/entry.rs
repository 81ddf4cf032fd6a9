//! Putting one child into a cell.

use std::os::fd::{AsRawFd, BorrowedFd};
use std::os::unix::fs::{MetadataExt, fchown};
use std::os::unix::process::CommandExt;
use std::path::Path;
use std::process::Command;
use std::sync::LazyLock;
use std::{env, io, ptr};

use rustix::process::{Resource, Rlimit};

use super::super::procfs;
use super::{Cell, Identity};
use crate::process::{Bounds, Confinement};

/// The rest of our environment may hold tokens and keys.
const INHERITED: [&str; 7] =
    ["PATH", "LANG", "LC_ALL", "LC_CTYPE", "TZ", "JAVA_HOME", "PYENV_VERSION"];
/// Runtimes map far more than they use, so the kernel's limit, in MiB, is this much above ours.
const UNUSED_MEMORY: u64 = 2048;
const MAX_OPEN_FILES: u64 = 1024;
/// Being root then brings no privileges at an exec, and that cannot be undone.
const NO_ROOT: libc::c_ulong = 0b11;

/// How many tasks our user had when it was first asked.
static OUR_TASKS: LazyLock<u64> = LazyLock::new(|| {
    let is_ours = |process: &procfs::Process| {
        Path::new(&format!("/proc/{}", process.0))
            .metadata()
            .is_ok_and(|folder| folder.uid() == rustix::process::getuid().as_raw())
    };
    procfs::all_processes().filter(is_ours).map(|process| process.threads().len() as u64).sum()
});

impl Cell {
    /// Makes `command` enter the cell as it starts. `streams` are its stdin, stdout and stderr.
    #[allow(unsafe_code)]
    pub fn confine(
        &self,
        command: &mut Command,
        how: Confinement,
        streams: [BorrowedFd; 3],
    ) -> io::Result<()> {
        let (sandbox, user) = (self.sandbox.clone(), self.user);
        self.set_environment(command, how.scratch);
        // Otherwise it could not open them again by their names under `/dev`.
        streams
            .iter()
            .filter(|_| user.is_some())
            .try_for_each(|stream| fchown(stream, user, user))?;
        let writable: Vec<_> = self.home.as_deref().into_iter().chain([how.scratch]).collect();
        let terminal = Some(streams[1]).filter(|&stdout| rustix::termios::isatty(stdout));
        let ruleset =
            sandbox.files.as_ref().map(|files| files.ruleset(&writable, terminal)).transpose()?;
        // The limit on processes counts all those of the user, so ours are
        // added to it.
        let (others, is_build) =
            (if sandbox.identity == Identity::Ours { *OUR_TASKS } else { 0 }, how.is_build);

        let enter = move || {
            let check = |result: libc::c_long| {
                if result == 0 { Ok(()) } else { Err(io::Error::last_os_error()) }
            };
            let mut others = others;
            // SAFETY: these calls take only integers, and one empty list.
            unsafe {
                if let Some(user) = user {
                    // The user is changed last, since it could not change its
                    // groups. The C library's wrappers would signal threads
                    // that the fork has left behind.
                    check(libc::syscall(libc::SYS_setgroups, 0, ptr::null::<libc::gid_t>()))?;
                    check(libc::syscall(libc::SYS_setresgid, user, user, user))?;
                    check(libc::syscall(libc::SYS_setresuid, user, user, user))?;
                } else if sandbox.identity == Identity::Root {
                    check(libc::prctl(libc::PR_SET_SECUREBITS, NO_ROOT).into())?;
                } else if libc::unshare(libc::CLONE_NEWUSER) == 0 {
                    // Its processes are now counted apart, so it cannot use up another cell's.
                    others = 0;
                }
                // A descriptor that we inherited would lead past Landlock. An old kernel refuses this.
                libc::syscall(libc::SYS_close_range, 3, u32::MAX, libc::CLOSE_RANGE_CLOEXEC);
                check(libc::prctl(libc::PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0).into())?;
                if let Some(ruleset) = &ruleset {
                    check(libc::syscall(libc::SYS_landlock_restrict_self, ruleset.as_raw_fd(), 0))?;
                }
            }
            limit(sandbox.bounds, others);
            // The filter comes last, since it refuses some of the calls above.
            let filter =
                if is_build { &sandbox.filters.building } else { &sandbox.filters.running };
            seccompiler::apply_filter(filter).map_err(|_| io::Error::last_os_error())
        };
        // SAFETY: the closure runs between fork and exec, and makes only plain system calls: it
        // neither allocates nor takes a lock.
        unsafe {
            command.pre_exec(enter);
        }
        Ok(())
    }

    /// Keeps what the command sets for itself.
    fn set_environment(&self, command: &mut Command, scratch: &Path) {
        let own: Vec<_> = command
            .get_envs()
            .filter_map(|(name, value)| Some((name.to_owned(), value?.to_owned())))
            .collect();
        let inherited = INHERITED.into_iter().filter_map(|name| Some((name, env::var_os(name)?)));
        // Left alone, a JVM sizes its heap by the whole machine's memory.
        let java = format!(
            "-XX:MaxRAM={}m -XX:MaxRAMPercentage=60 -XX:-UsePerfData",
            self.bounds().memory
        );
        command
            .env_clear()
            .envs(inherited)
            .env("HOME", scratch)
            .env("TMPDIR", scratch)
            .env("JAVA_TOOL_OPTIONS", java)
            .envs(own);
    }
}

fn limit(Bounds { memory, processes, file_size }: Bounds, other_processes: u64) {
    for (resource, most) in [
        (Resource::Data, memory.saturating_add(UNUSED_MEMORY).saturating_mul(1 << 20)),
        (Resource::Fsize, file_size.saturating_mul(1 << 20)),
        (Resource::Nproc, processes.saturating_add(other_processes)),
        (Resource::Nofile, MAX_OPEN_FILES),
    ] {
        // This fails only when an inherited limit is lower already.
        let _ = rustix::process::setrlimit(
            resource,
            Rlimit { current: Some(most), maximum: Some(most) },
        );
    }
}
