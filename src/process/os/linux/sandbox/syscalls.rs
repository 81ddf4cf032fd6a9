//! The system calls that a confined process is refused.

use std::collections::BTreeMap;

use seccompiler::{
    BackendError, BpfProgram, SeccompAction, SeccompCmpArgLen, SeccompCmpOp, SeccompCondition,
    SeccompFilter, SeccompRule,
};

use super::Identity;

/// The network; other processes; whatever outlives a run without being a file; new namespaces.
const ALWAYS: &[i64] = &[
    libc::SYS_socket,
    libc::SYS_io_uring_setup,
    libc::SYS_ptrace,
    libc::SYS_process_vm_readv,
    libc::SYS_process_vm_writev,
    libc::SYS_pidfd_getfd,
    libc::SYS_add_key,
    libc::SYS_request_key,
    libc::SYS_keyctl,
    libc::SYS_shmget,
    libc::SYS_shmat,
    libc::SYS_shmctl,
    libc::SYS_semget,
    libc::SYS_semctl,
    libc::SYS_msgget,
    libc::SYS_msgctl,
    libc::SYS_mq_open,
    libc::SYS_setxattr,
    libc::SYS_lsetxattr,
    libc::SYS_fsetxattr,
    SETXATTRAT,
    libc::SYS_truncate,
    libc::SYS_bpf,
    libc::SYS_perf_event_open,
    libc::SYS_userfaultfd,
    libc::SYS_unshare,
    libc::SYS_setns,
    libc::SYS_mount,
];
/// Landlock does not guard a file's mode or times, so its owner could change them anywhere.
const METADATA: &[i64] = &[
    libc::SYS_fchmod,
    libc::SYS_fchmodat,
    FCHMODAT2,
    libc::SYS_fchownat,
    #[cfg(target_arch = "x86_64")]
    libc::SYS_chmod,
    #[cfg(target_arch = "x86_64")]
    libc::SYS_chown,
    #[cfg(target_arch = "x86_64")]
    libc::SYS_lchown,
    #[cfg(target_arch = "x86_64")]
    libc::SYS_utime,
    #[cfg(target_arch = "x86_64")]
    libc::SYS_utimes,
    #[cfg(target_arch = "x86_64")]
    libc::SYS_futimesat,
];
const SIGNALS: &[i64] = &[
    libc::SYS_kill,
    libc::SYS_tkill,
    libc::SYS_tgkill,
    libc::SYS_rt_sigqueueinfo,
    libc::SYS_rt_tgsigqueueinfo,
    libc::SYS_pidfd_send_signal,
];
const FCHMODAT2: i64 = 452;
const SETXATTRAT: i64 = 463;
const F_SETOWN_EX: u64 = 15;
/// On x86-64, a call with this bit set is the same call by another number.
const X32: i64 = 0x4000_0000;

#[derive(Debug)]
pub struct Filters {
    pub running: BpfProgram,
    /// A linker has to make its output executable.
    pub building: BpfProgram,
}

impl Filters {
    pub fn new(identity: Identity, confines_signals: bool) -> Result<Filters, BackendError> {
        Ok(Filters {
            running: filter(identity != Identity::Own, !confines_signals)?,
            building: filter(identity == Identity::Root, !confines_signals)?,
        })
    }
}

fn filter(guards_metadata: bool, guards_signals: bool) -> Result<BpfProgram, BackendError> {
    let when = |argument, length, test, value| {
        SeccompRule::new(vec![SeccompCondition::new(argument, length, test, value)?])
    };
    let int_is = |argument, test, value| when(argument, SeccompCmpArgLen::Dword, test, value);
    let outright = |calls: &[i64]| calls.iter().map(|&call| (call, Vec::new())).collect::<Vec<_>>();

    let mut refused: BTreeMap<_, _> = outright(ALWAYS).into_iter().collect();
    // One of a pair of datagram sockets can still send to any address.
    let is_datagram = |kind: i32| int_is(1, SeccompCmpOp::MaskedEq(0xf), kind as u64);
    refused.insert(
        libc::SYS_socketpair,
        vec![is_datagram(libc::SOCK_DGRAM)?, is_datagram(libc::SOCK_RAW)?],
    );
    // These two are allowed only on the caller itself, which is process 0.
    refused.insert(libc::SYS_prlimit64, vec![int_is(0, SeccompCmpOp::Ne, 0)?]);
    refused.insert(
        libc::SYS_setpriority,
        vec![int_is(0, SeccompCmpOp::Ne, 0)?, int_is(1, SeccompCmpOp::Ne, 0)?],
    );
    if guards_metadata {
        refused.extend(outright(METADATA));
        refused.insert(
            libc::SYS_utimensat,
            vec![when(1, SeccompCmpArgLen::Qword, SeccompCmpOp::Ne, 0)?],
        );
    }
    if guards_signals {
        refused.extend(outright(SIGNALS));
        // The owner of a descriptor is sent a signal when it becomes ready.
        let is_command = |command| int_is(1, SeccompCmpOp::Eq, command);
        let owners = vec![is_command(libc::F_SETOWN as u64)?, is_command(F_SETOWN_EX)?];
        refused.insert(libc::SYS_fcntl, owners);
    }
    if cfg!(target_arch = "x86_64") {
        refused.extend(refused.clone().into_iter().map(|(call, rules)| (call | X32, rules)));
    }
    let refusal = SeccompAction::Errno(libc::EPERM as u32);
    SeccompFilter::new(refused, SeccompAction::Allow, refusal, std::env::consts::ARCH.try_into()?)?
        .try_into()
}
