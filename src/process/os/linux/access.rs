//! Looking at another user's process without `CAP_SYS_PTRACE`, which Docker drops by default.
//!
//! The kernel lets a process's own user look too, and goes by the ids that a thread uses for files.
//! Root may change those for one thread, and change them back.

use std::fs;
use std::sync::LazyLock;

const CAP_SYS_PTRACE: u32 = 19;

static MAY_TRACE: LazyLock<bool> = LazyLock::new(|| {
    let status = fs::read_to_string("/proc/self/status").unwrap_or_default();
    let bits = status.lines().find_map(|line| line.strip_prefix("CapEff:")).unwrap_or_default();
    u64::from_str_radix(bits.trim(), 16).is_ok_and(|bits| bits >> CAP_SYS_PTRACE & 1 == 1)
});

/// Does `look` with the right to see the processes of `user`. It must touch no file outside `/proc`.
#[allow(unsafe_code)]
pub fn as_user<T>(user: Option<u32>, look: impl FnOnce() -> T) -> T {
    let Some(user) = user.filter(|_| !*MAY_TRACE) else { return look() };
    // SAFETY: these calls take only integers, and change only this thread. Each returns the old id.
    let set = |uid, gid| unsafe { (libc::setfsuid(uid) as u32, libc::setfsgid(gid) as u32) };
    let (uid, gid) = set(user, user);
    let seen = look();
    set(uid, gid);
    seen
}
