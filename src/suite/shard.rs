//! Splitting a job between machines.

use std::str::FromStr;

use crate::files::{Diagnostic, Fingerprint};
use crate::text::join;

/// One of `count` parts, numbered from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shard {
    pub index: u32,
    pub count: u32,
}

impl Shard {
    /// Refuses to join `count` shards of which some were not given.
    pub fn check_all_given(count: u32, is_given: impl Fn(u32) -> bool) -> Result<(), Diagnostic> {
        let missing = (1..=count).filter(|&index| !is_given(index)).take(20);
        match join(missing.map(|index| format!("{index}/{count}")), ", ").as_str() {
            "" => Ok(()),
            missing => Err(Diagnostic::new(format!("missing shards: {missing}"))),
        }
    }

    /// A run's shard depends on its id alone, so adding a case moves no other.
    pub fn holds(self, id: &str) -> bool {
        // The low bits of this hash are its weakest, so they are mixed with the high ones.
        let mixed = Fingerprint::of(id).0.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 32;
        mixed % u64::from(self.count) == u64::from(self.index - 1)
    }
}

#[derive(Debug, thiserror::Error)]
#[error("expected I/N with I from 1 to N, such as 2/4")]
pub struct BadShard;

impl FromStr for Shard {
    type Err = BadShard;

    fn from_str(text: &str) -> Result<Shard, Self::Err> {
        match text.split_once('/').map(|(index, count)| (index.parse(), count.parse())) {
            Some((Ok(index), Ok(count))) if (1..=count).contains(&index) => {
                Ok(Shard { index, count })
            }
            _ => Err(BadShard),
        }
    }
}
