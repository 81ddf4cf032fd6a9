//! Starting a child without copying our address space.
//!
//! The standard library does that only for a command with nothing to do before its exec. A fork
//! costs more the more runs are loaded, and more than all else in a run of a small interpreter.

use std::ffi::{CString, OsStr, OsString, c_char, c_int, c_void};
use std::mem::MaybeUninit;
use std::os::fd::{AsRawFd, BorrowedFd};
use std::os::unix::ffi::OsStrExt;
use std::process::Command;
use std::sync::LazyLock;
use std::{env, io, ptr};

use rustix::process::{Pid, WaitOptions};

/// `execvpe` builds a path, and for a script a list of arguments, on the stack.
const STACK_WORDS: usize = 4096;

/// Each of our variables by its name, as `name=value`.
static ENVIRONMENT: LazyLock<Vec<(OsString, CString)>> = LazyLock::new(|| {
    env::vars_os()
        .filter_map(|(name, value)| Some((name.clone(), binding(&name, &value).ok()?)))
        .collect()
});

fn c_string(text: &OsStr) -> io::Result<CString> {
    Ok(CString::new(text.as_bytes())?)
}

fn binding(name: &OsStr, value: &OsStr) -> io::Result<CString> {
    c_string(&[name, value].join(OsStr::new("=")))
}

fn pointers<'a>(strings: impl Iterator<Item = &'a CString>) -> Vec<*const c_char> {
    strings.map(|string| string.as_ptr()).chain([ptr::null()]).collect()
}

struct Plan<'a> {
    arguments: Vec<*const c_char>,
    environment: Vec<*const c_char>,
    folder: Option<CString>,
    streams: [BorrowedFd<'a>; 3],
    prepare: &'a dyn Fn() -> io::Result<()>,
    /// Set by the child if it does not get as far as its exec.
    error: Option<io::Error>,
}

/// Starts `command` on `streams`, after `prepare` has run in the child. `None` for a command that
/// has a `PATH` of its own, which this would not search.
///
/// # Safety
///
/// `prepare` shares our memory, and so must only make system calls.
#[allow(unsafe_code)]
pub unsafe fn start_quickly(
    command: &Command,
    streams: [BorrowedFd; 3],
    prepare: &dyn Fn() -> io::Result<()>,
) -> Option<io::Result<Pid>> {
    let is_set = |name: &OsStr| command.get_envs().any(|(set, _)| set == name);
    let start = || {
        let arguments = [command.get_program()]
            .into_iter()
            .chain(command.get_args())
            .map(c_string)
            .collect::<io::Result<Vec<_>>>()?;
        let own = command
            .get_envs()
            .filter_map(|(name, value)| Some(binding(name, value?)))
            .collect::<io::Result<Vec<_>>>()?;
        let inherited =
            ENVIRONMENT.iter().filter(|(name, _)| !is_set(name)).map(|(_, binding)| binding);
        let mut plan = Plan {
            arguments: pointers(arguments.iter()),
            environment: pointers(inherited.chain(&own)),
            folder: command
                .get_current_dir()
                .map(|folder| c_string(folder.as_os_str()))
                .transpose()?,
            streams,
            prepare,
            error: None,
        };
        let mut stack: Box<[MaybeUninit<u128>]> =
            Box::new_uninit_slice(STACK_WORDS + arguments.len());
        let flags = libc::CLONE_VM | libc::CLONE_VFORK | libc::SIGCHLD;
        // SAFETY: this thread is suspended until the child has made its exec or has exited, so the
        // plan and the stack, whose end is aligned, are the child's alone until then. Our signal
        // handlers only set a flag, which is harmless from there too.
        let pid = unsafe {
            libc::clone(child, stack.as_mut_ptr_range().end.cast(), flags, (&raw mut plan).cast())
        };
        let pid =
            (pid > 0).then(|| Pid::from_raw(pid)).flatten().ok_or_else(io::Error::last_os_error)?;
        // A child that did not reach its exec has exited, and would stay a
        // zombie.
        plan.error.map_or(Ok(pid), |error| {
            let _ = rustix::process::waitpid(Some(pid), WaitOptions::empty());
            Err(error)
        })
    };
    (!is_set(OsStr::new("PATH"))).then(start)
}

#[allow(unsafe_code)]
extern "C" fn child(plan: *mut c_void) -> c_int {
    // SAFETY: `start_quickly` passes a live plan, whose lists end in a null. None of these calls
    // allocates or takes a lock.
    unsafe {
        let plan = &mut *plan.cast::<Plan>();
        // The standard library has us ignore it, which a child would inherit.
        libc::signal(libc::SIGPIPE, libc::SIG_DFL);
        let is_ready = plan
            .streams
            .iter()
            .zip(0..)
            .all(|(stream, number)| libc::dup2(stream.as_raw_fd(), number) == number)
            && plan.folder.as_ref().is_none_or(|folder| libc::chdir(folder.as_ptr()) == 0);
        let prepared = if is_ready { (plan.prepare)() } else { Err(io::Error::last_os_error()) };
        plan.error = Some(prepared.err().unwrap_or_else(|| {
            libc::execvpe(plan.arguments[0], plan.arguments.as_ptr(), plan.environment.as_ptr());
            io::Error::last_os_error()
        }));
        libc::_exit(127)
    }
}
