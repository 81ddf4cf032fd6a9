//! Seeing which files a child looks for, whether or not they exist.
//!
//! A seccomp filter makes the kernel ask us before each such call, and we let every one go on. The
//! filter is put on a thread of our own, whose children inherit it, so starting them is as usual.

use std::collections::BTreeSet;
use std::ffi::OsStr;
use std::fs::{self, File};
use std::os::fd::{AsRawFd, FromRawFd, OwnedFd};
use std::os::unix::ffi::OsStrExt;
use std::os::unix::fs::FileExt;
use std::path::{Path, PathBuf};
use std::sync::mpsc;
use std::{mem, panic, thread};

use libc::{BPF_ABS, BPF_JEQ, BPF_JMP, BPF_K, BPF_LD, BPF_RET, BPF_W, seccomp_notif, sock_filter};
use rustix::event::{PollFd, PollFlags, Timespec};

/// How often it is asked whether the work is done, while no call is made.
const PAUSE: Timespec = Timespec { tv_sec: 0, tv_nsec: 2_000_000 };

/// A system call that looks a path up.
struct Lookup {
    number: i64,
    /// Its first argument is the folder that the path starts from, and its second the path.
    has_a_folder: bool,
    /// The argument after the path says whether the file is opened for writing.
    has_flags: bool,
}

const LOOKUPS: &[Lookup] = &[
    Lookup { number: libc::SYS_openat, has_a_folder: true, has_flags: true },
    Lookup { number: libc::SYS_newfstatat, has_a_folder: true, has_flags: false },
    Lookup { number: libc::SYS_statx, has_a_folder: true, has_flags: false },
    Lookup { number: libc::SYS_faccessat, has_a_folder: true, has_flags: false },
    Lookup { number: libc::SYS_faccessat2, has_a_folder: true, has_flags: false },
    Lookup { number: libc::SYS_chdir, has_a_folder: false, has_flags: false },
    #[cfg(target_arch = "x86_64")]
    Lookup { number: libc::SYS_open, has_a_folder: false, has_flags: true },
    #[cfg(target_arch = "x86_64")]
    Lookup { number: libc::SYS_stat, has_a_folder: false, has_flags: false },
    #[cfg(target_arch = "x86_64")]
    Lookup { number: libc::SYS_access, has_a_folder: false, has_flags: false },
];

/// Does `work`, and gives the paths that the processes which it starts looked for, in order. A file
/// that they have written is left out from then on. `None`, with no work done, if the kernel will not tell.
pub fn watching_lookups<T: Send>(work: impl FnOnce() -> T + Send) -> Option<(T, Vec<PathBuf>)> {
    thread::scope(|scope| {
        let (sender, receiver) = mpsc::channel();
        let worker = scope.spawn(move || {
            sender.send(install_filter()?).ok()?;
            // Before Linux 5.5, a call cannot be let through, and so fails.
            fs::metadata("/").is_ok().then(work)
        });
        let paths = receiver.recv().ok().and_then(|it| listen(it, || worker.is_finished()));
        worker.join().unwrap_or_else(|cause| panic::resume_unwind(cause)).zip(paths)
    })
}

/// Puts the filter on this thread, and gives the descriptor on which its calls are announced.
#[allow(unsafe_code)]
fn install_filter() -> Option<OwnedFd> {
    let step = |code: u32, k, jt| sock_filter { code: code as u16, jt, jf: 0, k };
    let mut steps = vec![step(BPF_LD | BPF_W | BPF_ABS, 0, 0)];
    // A match jumps over the other comparisons, and over the step that allows the call.
    let jumps = LOOKUPS.iter().zip((1..=LOOKUPS.len() as u8).rev());
    steps.extend(jumps.map(|(it, jump)| step(BPF_JMP | BPF_JEQ | BPF_K, it.number as u32, jump)));
    let outcomes = [libc::SECCOMP_RET_ALLOW, libc::SECCOMP_RET_USER_NOTIF];
    steps.extend(outcomes.map(|outcome| step(BPF_RET | BPF_K, outcome, 0)));
    let filter = libc::sock_fprog { len: steps.len() as u16, filter: steps.as_mut_ptr() };
    let (mode, flags) = (libc::SECCOMP_SET_MODE_FILTER, libc::SECCOMP_FILTER_FLAG_NEW_LISTENER);
    // SAFETY: `filter` and its steps outlive the call, which gives a new descriptor unless it fails.
    unsafe {
        libc::prctl(libc::PR_SET_NO_NEW_PRIVS, 1_u64, 0_u64, 0_u64, 0_u64);
        let listener = libc::syscall(libc::SYS_seccomp, mode, flags, &raw const filter);
        (listener >= 0).then(|| OwnedFd::from_raw_fd(listener as i32))
    }
}

/// Lets each call through until the work `is_done`. Once `listener` is closed, they all fail.
#[allow(unsafe_code)]
fn listen(listener: OwnedFd, is_done: impl Fn() -> bool) -> Option<Vec<PathBuf>> {
    let (mut paths, mut written) = (Vec::new(), BTreeSet::new());
    while !is_done() {
        let mut waiting = [PollFd::new(&listener, PollFlags::IN)];
        let _ = rustix::event::poll(&mut waiting, Some(&PAUSE));
        if !waiting[0].revents().contains(PollFlags::IN) {
            continue;
        }
        // SAFETY: the structure has only integers, and the kernel wants them to be 0.
        let mut call: seccomp_notif = unsafe { mem::zeroed() };
        // SAFETY: this request fills in such a structure. It fails if the caller has been ended.
        if unsafe { libc::ioctl(listener.as_raw_fd(), libc::SECCOMP_IOCTL_NOTIF_RECV, &mut call) }
            < 0
        {
            continue;
        }
        let is_ours = Path::new(&format!("/proc/self/task/{}", call.pid)).exists();
        match if is_ours { None } else { path_of(&call) } {
            Some((path, true)) => _ = written.insert(path),
            Some((path, false)) if !written.contains(&path) => paths.push(path),
            _ => {}
        }
        let flags = libc::SECCOMP_USER_NOTIF_FLAG_CONTINUE as u32;
        let answer = libc::seccomp_notif_resp { id: call.id, val: 0, error: 0, flags };
        // SAFETY: this request only reads such a structure.
        if unsafe { libc::ioctl(listener.as_raw_fd(), libc::SECCOMP_IOCTL_NOTIF_SEND, &answer) } < 0
            && std::io::Error::last_os_error().raw_os_error() == Some(libc::EINVAL)
        {
            return None;
        }
    }
    Some(paths)
}

/// The whole path that `call` looks for, and whether that is to write it. Its caller is waiting.
fn path_of(call: &seccomp_notif) -> Option<(PathBuf, bool)> {
    let lookup = LOOKUPS.iter().find(|it| it.number == i64::from(call.data.nr))?;
    let (arguments, at) = (call.data.args, usize::from(lookup.has_a_folder));
    let writes =
        lookup.has_flags && arguments[at + 1] as i32 & (libc::O_WRONLY | libc::O_TRUNC) != 0;
    let process = PathBuf::from(format!("/proc/{}", call.pid));
    let mut bytes = [0; libc::PATH_MAX as usize];
    File::open(process.join("mem")).ok()?.read_at(&mut bytes, arguments[at]).ok()?;
    let path = bytes.split(|&byte| byte == 0).next().filter(|path| !path.is_empty())?;
    let folder = match arguments[0] as i32 {
        descriptor if lookup.has_a_folder && descriptor >= 0 => format!("fd/{descriptor}"),
        _ => "cwd".to_owned(),
    };
    Some((fs::read_link(process.join(folder)).ok()?.join(OsStr::from_bytes(path)), writes))
}

#[cfg(test)]
mod tests {
    use std::process::Command;

    use super::*;

    #[test]
    fn what_descendants_read_or_miss_is_seen_and_what_they_write_or_we_read_is_not() {
        let folder = tempfile::tempdir().unwrap();
        let home = folder.path().canonicalize().unwrap();
        fs::create_dir(home.join("in")).unwrap();
        fs::write(home.join("in/a"), "7\n").unwrap();
        let script = "[ -f gone ]; cd in; cat a 'not here' > b; cat b";
        let work = || {
            assert!(!home.join("ours").exists());
            Command::new("sh").args(["-c", script]).current_dir(&home).output().unwrap().stdout
        };
        let Some((printed, paths)) = watching_lookups(work) else {
            assert!(std::env::var_os("WHILECHECK_REQUIRE_TOOLS").is_none());
            return eprintln!("skipped: the kernel does not announce system calls");
        };
        let files = paths.iter().filter(|it| !it.is_dir());
        let files = Vec::from_iter(files.filter_map(|it| it.strip_prefix(&home).ok()?.to_str()));
        assert_eq!((&*printed, &*files), (&b"7\n"[..], &["gone", "in/a", "in/not here"][..]));
    }
}
