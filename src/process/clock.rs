//! Time as the child experiences it. Waiting for a free core does not count, so that a loaded
//! machine changes no verdict.

use std::ops::Add;
use std::time::{Duration, Instant};

use super::Bounds;
use super::os::{Sample, Tree};

/// The kernel counts CPU time in ticks of this length, so looking more often shows nothing new.
const SAMPLE_INTERVAL: Duration = Duration::from_millis(10);
/// The most sleep that one sample can add. A longer gap means that we were the ones not running.
const MAX_GAP: Duration = Duration::from_millis(50);

/// An amount of time used, or allowed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Usage {
    /// CPU time of the whole process tree.
    pub cpu: Duration,
    /// Wall-clock time in which every thread of the tree was asleep.
    pub asleep: Duration,
}

impl Usage {
    /// The same amount of both kinds.
    pub const fn both(time: Duration) -> Usage {
        Usage { cpu: time, asleep: time }
    }

    pub fn map(self, change: impl Fn(Duration) -> Duration) -> Usage {
        Usage { cpu: change(self.cpu), asleep: change(self.asleep) }
    }

    /// What it has of each kind beyond `other`.
    pub fn beyond(self, other: Usage) -> Usage {
        Usage {
            cpu: self.cpu.saturating_sub(other.cpu),
            asleep: self.asleep.saturating_sub(other.asleep),
        }
    }

    /// Whether either kind has reached its limit.
    pub fn reaches(self, limit: Usage) -> bool {
        self.cpu >= limit.cpu || self.asleep >= limit.asleep
    }
}

impl Add for Usage {
    type Output = Usage;

    fn add(self, other: Usage) -> Usage {
        Usage { cpu: self.cpu + other.cpu, asleep: self.asleep + other.asleep }
    }
}

pub struct Clock {
    /// Wall-clock time, without any long stretch in which we were not running ourselves.
    watched: Duration,
    sampled: Instant,
    used: Usage,
    last: Sample,
}

impl Clock {
    pub fn start() -> Clock {
        Clock {
            watched: Duration::ZERO,
            sampled: Instant::now(),
            used: Usage::default(),
            last: Sample::default(),
        }
    }

    /// The usage at the last sample.
    pub fn used(&self) -> Usage {
        self.used
    }

    /// Takes a sample if one is due.
    pub fn tick(&mut self, tree: &Tree) {
        let gap = self.sampled.elapsed();
        if gap < SAMPLE_INTERVAL {
            return;
        }
        let sample = tree.sample();
        self.sampled += gap;
        self.watched += gap.min(MAX_GAP);
        // A process that ends during the scan can be missed, so a sample may fall short.
        self.used.cpu = self.used.cpu.max(sample.cpu.unwrap_or(self.watched));
        // One look stands for the whole gap. That errs only for a child that
        // wakes between looks, and such a child is charged CPU time.
        if sample.asleep {
            self.used.asleep += gap.min(MAX_GAP);
        }
        self.last = sample;
    }

    /// The one of `bounds` that the last sample was beyond, in words.
    pub fn excess(&self, Bounds { memory, processes, .. }: Bounds) -> Option<String> {
        let too_large = (self.last.memory >> 20 > memory)
            .then(|| format!("used more than {memory} MiB of memory"));
        too_large.or_else(|| {
            (self.last.threads >= processes)
                .then(|| format!("reached the limit of {processes} processes and threads"))
        })
    }

    /// Whether so much real time has passed that `limit` will evidently never be reached, as when
    /// the child is stuck on a dead disk.
    pub fn is_stalled(&self, limit: Usage) -> bool {
        self.watched > Duration::from_secs(60) + (limit.cpu + limit.asleep) * 30
    }
}
