//! What a sleeping thread is waiting for, read from the system call that it is in.

use super::procfs::{Call, Pipe, Process};
use crate::process::os::Reader;

/// A wait shorter than this many milliseconds is a timer about to fire, not a wait for input.
const PATIENT: i32 = 1000;
/// More descriptors than this in one `poll` or `select` are not looked at.
const MAX_DESCRIPTORS: u64 = 1024;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Waiting {
    /// Running, or in a sleep that ends by itself.
    No,
    ForStdin(Reader),
    /// For something else, or for something that we may not see.
    Otherwise,
}

/// What a thread of `process` waits for in `call`, which is `None` if that could not be read.
pub fn waiting(call: Option<Call>, process: Process, stdin: Pipe) -> Waiting {
    match call {
        Some(Call::Busy) => Waiting::No,
        Some(Call::Blocked(text)) => classify(&text, process, stdin).unwrap_or(Waiting::Otherwise),
        None => Waiting::Otherwise,
    }
}

fn classify(text: &str, process: Process, stdin: Pipe) -> Option<Waiting> {
    let mut words = text.split_whitespace();
    let number: i64 = words.next()?.parse().ok()?;
    let mut argument = || u64::from_str_radix(words.next()?.strip_prefix("0x")?, 16).ok();
    let [a, b, c, d, e] = [argument()?, argument()?, argument()?, argument()?, argument()?];

    let is_stdin = |descriptor: i32| process.pipe_at(descriptor) == Some(stdin);
    // A negative timeout means none at all.
    let patient_millis = |timeout: u64| !(0..PATIENT).contains(&(timeout as i32));
    // Both `timespec` and `timeval` start with the seconds. A null pointer means no timeout.
    let patient_struct =
        |at: u64| at == 0 || process.memory(at, 8).is_some_and(|seconds| seconds != [0; 8]);

    let (patient, descriptors) = match number {
        libc::SYS_read | libc::SYS_readv | libc::SYS_splice | libc::SYS_tee => {
            return is_stdin(a as i32).then_some(Waiting::ForStdin(Reader::Blocking));
        }
        libc::SYS_nanosleep | libc::SYS_clock_nanosleep => return Some(Waiting::No),
        libc::SYS_epoll_pwait => (patient_millis(d), process.epoll_inputs(a as i32)),
        libc::SYS_epoll_pwait2 => (patient_struct(d), process.epoll_inputs(a as i32)),
        libc::SYS_ppoll => (patient_struct(c), poll_inputs(process, a, b)?),
        libc::SYS_pselect6 => (patient_struct(e), select_inputs(process, a, b)?),
        #[cfg(target_arch = "x86_64")]
        libc::SYS_epoll_wait => (patient_millis(d), process.epoll_inputs(a as i32)),
        #[cfg(target_arch = "x86_64")]
        libc::SYS_poll => (patient_millis(c), poll_inputs(process, a, b)?),
        #[cfg(target_arch = "x86_64")]
        libc::SYS_select => (patient_struct(e), select_inputs(process, a, b)?),
        _ => return None,
    };
    // Whatever it waits for, its timer is about to let it act.
    if !patient {
        return Some(Waiting::No);
    }
    descriptors.into_iter().any(is_stdin).then_some(Waiting::ForStdin(Reader::Polling))
}

/// The descriptors that an array of `pollfd` watches for input.
fn poll_inputs(process: Process, address: u64, count: u64) -> Option<Vec<i32>> {
    let bytes = process.memory(address, count.min(MAX_DESCRIPTORS) as usize * 8)?;
    let watched = |&[a, b, c, d, e, f, _, _]: &[u8; 8]| {
        (i16::from_ne_bytes([e, f]) & libc::POLLIN != 0).then_some(i32::from_ne_bytes([a, b, c, d]))
    };
    Some(bytes.as_chunks().0.iter().filter_map(watched).collect())
}

/// The descriptors in an `fd_set`.
fn select_inputs(process: Process, count: u64, address: u64) -> Option<Vec<i32>> {
    let count =
        if address == 0 { 0 } else { u64::from(count as u32).min(MAX_DESCRIPTORS) as usize };
    let bytes = process.memory(address, count.div_ceil(64) * 8)?;
    let words = bytes.as_chunks().0;
    let members =
        (0..count).filter(|bit| u64::from_ne_bytes(words[bit / 64]) >> (bit % 64) & 1 == 1);
    Some(members.map(|descriptor| descriptor as i32).collect())
}
