//! Reading `/proc`. Any process can vanish between two reads, so a missing file is never an error.

use std::fs::{self, File};
use std::io::Read;
use std::os::unix::fs::{FileExt, MetadataExt, PermissionsExt};
use std::path::Path;
use std::sync::LazyLock;
use std::sync::atomic::AtomicU64;
use std::sync::atomic::Ordering::Relaxed;

use rustix::fs::{Mode, OFlags};
use rustix::process::{Resource, getrlimit};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Process(pub i32);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Thread {
    pub process: Process,
    pub id: i32,
}

/// A pipe, by its inode.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pipe(u64);

/// What a thread's `syscall` file says.
#[derive(PartialEq)]
pub enum Call {
    /// It is running, or ready to.
    Busy,
    /// The number of the system call that it is in, and then its arguments.
    Blocked(String),
}

impl Call {
    fn read(text: String) -> Call {
        if text.starts_with("running") { Call::Busy } else { Call::Blocked(text) }
    }
}

pub struct Stat {
    pub state: char,
    pub parent: Process,
    pub group: Process,
    /// Its own CPU time and that of the children that it has reaped.
    pub cpu_ticks: u64,
    pub resident_pages: u64,
}

/// Some kernels are built without the lists of children.
static LISTS_CHILDREN: LazyLock<bool> =
    LazyLock::new(|| Path::new("/proc/thread-self/children").exists());

pub fn all_processes() -> impl Iterator<Item = Process> {
    numbers_in("/proc").map(Process)
}

/// Every thread of `roots` and of their descendants.
pub fn threads_below(mut roots: Vec<Process>) -> Vec<Thread> {
    let mut all = Vec::new();
    while let Some(process) = roots.pop() {
        let threads = process.threads();
        roots.extend(process.children(&threads));
        all.extend(threads);
    }
    all
}

/// The files of a process that are read again and again, kept open.
pub struct ProcFiles {
    syscall: File,
    tasks: File,
    children: Option<File>,
}

impl ProcFiles {
    pub fn at(Process(id): Process) -> Option<ProcFiles> {
        let tasks = File::open(format!("/proc/{id}/task")).ok()?;
        let open = |name| {
            rustix::fs::openat(&tasks, format!("{id}/{name}"), OFlags::CLOEXEC, Mode::empty())
                .map(File::from)
                .ok()
        };
        Some(ProcFiles { syscall: open("syscall")?, children: open("children"), tasks })
    }

    /// The system call that its first thread is in.
    pub fn syscall(&self) -> Option<Call> {
        read_again(&self.syscall).map(Call::read)
    }

    /// Whether it surely has one thread, and no child.
    pub fn is_alone(&self) -> bool {
        // A folder has two links, and one for each folder in it.
        self.tasks.metadata().is_ok_and(|tasks| tasks.nlink() == 3)
            && self
                .children
                .as_ref()
                .and_then(read_again)
                .is_some_and(|children| children.is_empty())
    }
}

/// The files of a thread that each look at its tree reads. Opening them costs ten times what reading
/// them does, and a JVM has twenty threads, so they stay open while there are descriptors to spare.
pub struct ThreadFiles {
    pub thread: Thread,
    open: Option<Open>,
}

struct Open {
    schedstat: File,
    syscall: File,
    children: File,
}

/// How many more threads may have their files kept open, in all runs together.
static MAY_BE_KEPT: LazyLock<AtomicU64> = LazyLock::new(|| {
    let most = getrlimit(Resource::Nofile).current.unwrap_or(u64::MAX);
    AtomicU64::new((most / 10).min(1_000))
});

impl ThreadFiles {
    pub fn of(thread: Thread) -> ThreadFiles {
        let open = || {
            let open = |name| File::open(thread.path(name)).ok();
            Some(Open {
                schedstat: open("schedstat")?,
                syscall: open("syscall")?,
                children: open("children")?,
            })
        };
        let reserve = || MAY_BE_KEPT.fetch_update(Relaxed, Relaxed, |left| left.checked_sub(1));
        ThreadFiles { thread, open: open().filter(|_| reserve().is_ok()) }
    }

    /// The file `name`, through the descriptor that `kept` picks if they are open.
    fn read(&self, name: &str, kept: fn(&Open) -> &File) -> Option<String> {
        // It may be longer than one read gives, or the id may belong to a new thread by now.
        self.open.as_ref().map(kept).and_then(read_again).or_else(|| self.thread.read(name))
    }

    /// A number that grows whenever the thread has been on a CPU.
    pub fn turns(&self) -> Option<u64> {
        let scheduled = self
            .read("schedstat", |it| &it.schedstat)
            .and_then(|text| text.split_whitespace().nth(2)?.parse().ok());
        // Some kernels keep no such count. The other takes five times as long to read.
        scheduled.filter(|turns| *turns > 0).or_else(|| {
            let status = self.thread.read("status")?;
            let counts =
                status.lines().filter_map(|line| line.split_once("voluntary_ctxt_switches:"));
            counts.map(|(_, count)| count.trim().parse::<u64>().ok()).sum()
        })
    }

    /// The system call that it is in.
    pub fn syscall(&self) -> Option<Call> {
        self.read("syscall", |it| &it.syscall).map(Call::read)
    }

    /// Whether it surely has no child.
    pub fn is_childless(&self) -> bool {
        self.read("children", |it| &it.children).is_some_and(|children| children.is_empty())
    }
}

impl Drop for ThreadFiles {
    fn drop(&mut self) {
        MAY_BE_KEPT.fetch_add(self.open.is_some().into(), Relaxed);
    }
}

impl Pipe {
    pub fn of(file: &File) -> Pipe {
        Pipe(file.metadata().map_or(0, |metadata| metadata.ino()))
    }
}

impl Process {
    pub fn ourselves() -> Process {
        Process(rustix::process::getpid().as_raw_pid())
    }

    pub fn threads(self) -> Vec<Thread> {
        numbers_in(&format!("/proc/{}/task", self.0))
            .map(|id| Thread { process: self, id })
            .collect()
    }

    /// The children of any of `threads`, which are this process's.
    pub fn children(self, threads: &[Thread]) -> Vec<Process> {
        if !*LISTS_CHILDREN {
            let is_child = |other: &Process| other.stat().is_some_and(|stat| stat.parent == self);
            return all_processes().filter(is_child).collect();
        }
        let lists = threads.iter().filter_map(|thread| thread.read("children")).collect::<String>();
        lists.split_whitespace().filter_map(|id| id.parse().ok()).map(Process).collect()
    }

    pub fn stat(self) -> Option<Stat> {
        parse_stat(&read(&format!("/proc/{}/stat", self.0))?)
    }

    /// The pipe that a descriptor is open on, if it is one.
    pub fn pipe_at(self, descriptor: i32) -> Option<Pipe> {
        let target = fs::read_link(format!("/proc/{}/fd/{descriptor}", self.0)).ok()?;
        target.to_str()?.strip_prefix("pipe:[")?.strip_suffix(']')?.parse().ok().map(Pipe)
    }

    pub fn holds_read_end(self, pipe: Pipe) -> bool {
        // The permissions of a descriptor's link are the mode that it was opened in.
        let is_readable = |descriptor| {
            fs::symlink_metadata(format!("/proc/{}/fd/{descriptor}", self.0))
                .is_ok_and(|link| link.permissions().mode() & 0o400 != 0)
        };
        numbers_in(&format!("/proc/{}/fd", self.0))
            .any(|descriptor| self.pipe_at(descriptor) == Some(pipe) && is_readable(descriptor))
    }

    /// The descriptors that an epoll instance watches for input.
    pub fn epoll_inputs(self, epoll: i32) -> Vec<i32> {
        let info = read(&format!("/proc/{}/fdinfo/{epoll}", self.0)).unwrap_or_default();
        let watched = |line: &str| {
            let mut words = line.strip_prefix("tfd:")?.split_whitespace();
            let descriptor = words.next()?.parse().ok()?;
            let events = u32::from_str_radix(words.nth(1)?, 16).ok()?;
            (events & libc::EPOLLIN as u32 != 0).then_some(descriptor)
        };
        info.lines().filter_map(watched).collect()
    }

    pub fn memory(self, address: u64, length: usize) -> Option<Vec<u8>> {
        let mut bytes = vec![0; length];
        File::open(format!("/proc/{}/mem", self.0))
            .ok()?
            .read_exact_at(&mut bytes, address)
            .ok()?;
        Some(bytes)
    }
}

impl Thread {
    pub fn is_main(self) -> bool {
        self.id == self.process.0
    }

    fn path(self, file: &str) -> String {
        format!("/proc/{}/task/{}/{file}", self.process.0, self.id)
    }

    pub fn read(self, file: &str) -> Option<String> {
        read(&self.path(file))
    }

    pub fn stat(self) -> Option<Stat> {
        parse_stat(&self.read("stat")?)
    }
}

/// A process's name is in several of these files, and can be any bytes.
fn read(path: &str) -> Option<String> {
    let mut bytes = Vec::with_capacity(2048);
    // Through `take`, the read does not first ask for a size that these files do not have.
    File::open(path).ok()?.take(u64::MAX).read_to_end(&mut bytes).ok()?;
    Some(String::from_utf8_lossy(&bytes).into_owned())
}

/// What an open file says now, unless that is more than one short read gives.
fn read_again(file: &File) -> Option<String> {
    let mut bytes = [0; 256];
    let length = file.read_at(&mut bytes, 0).ok().filter(|&length| length < bytes.len())?;
    Some(String::from_utf8_lossy(&bytes[..length]).into_owned())
}

fn numbers_in(folder: &str) -> impl Iterator<Item = i32> + use<> {
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    entries.filter_map(|entry| entry.file_name().to_str()?.parse().ok())
}

fn parse_stat(text: &str) -> Option<Stat> {
    // The name comes second, in parentheses, and may hold more of them.
    let fields: Vec<_> = text.rsplit_once(')')?.1.split_whitespace().take(22).collect();
    Some(Stat {
        state: fields.first()?.chars().next()?,
        parent: Process(fields.get(1)?.parse().ok()?),
        group: Process(fields.get(2)?.parse().ok()?),
        // User and system time, and both again for the children that it has
        // reaped.
        cpu_ticks: fields.get(11..15)?.iter().filter_map(|ticks| ticks.parse::<u64>().ok()).sum(),
        resident_pages: fields.get(21).and_then(|pages| pages.parse().ok()).unwrap_or(0),
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_cannot_forge_the_fields_after_it() {
        let stat =
            parse_stat("7 (a) Z 1 (b) S 5 7 6 0 -1 4194304 1 2 3 4 10 20 30 40 20 0 1").unwrap();
        assert_eq!((stat.state, stat.parent, stat.group), ('S', Process(5), Process(7)));
        assert_eq!(stat.cpu_ticks, 100);
    }
}
