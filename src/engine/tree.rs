//! A resumption tree, cut down to some input values and a depth.

use std::ops::ControlFlow;

use crate::engine::Reference;
use crate::lang::Int;
use crate::trace::{Ending, Limits, Resumption, Trace};

pub struct Tree<'a> {
    pub root: Reference,
    /// What each input may be. Never empty.
    pub values: &'a [Int],
    /// The most inputs on one path.
    pub depth: usize,
    pub limits: Limits,
}

/// A stretch of the tree that does not fork: from the root or from an input, to the next fork.
pub struct Branch<'a> {
    /// The inputs that lead here. The last of them begins this branch.
    pub script: &'a [Int],
    /// What follows that input. If the branch forks, its ending is `awaits-input`.
    pub trace: Trace,
    pub forks: bool,
}

impl Tree<'_> {
    /// Visits each branch before those that it forks into, and these in the order of the values.
    pub fn walk<B>(self, mut visit: impl FnMut(Branch) -> ControlFlow<B>) -> ControlFlow<B> {
        let Tree { root, values, depth, limits } = self;
        // For each fork above here: its resumption, the events left, and the values still to try.
        let mut forks = Vec::new();
        let mut script = Vec::new();
        let (mut reference, mut max_events) = (root, limits.max_events);
        loop {
            let trace = Trace::record(&mut reference, &[], Limits { max_events, ..limits });
            let left = max_events - trace.events.len();
            let is_fork =
                trace.ending.what == Ending::AwaitsInput && script.len() < depth && left > 0;
            if is_fork {
                forks.push((reference, left - 1, values.iter()));
            }
            visit(Branch { script: &script, trace, forks: is_fork })?;

            (reference, max_events) = loop {
                let Some((fork, left, untried)) = forks.last_mut() else {
                    return ControlFlow::Continue(());
                };
                let Some(value) = untried.next() else {
                    forks.pop();
                    continue;
                };
                let mut branch = (fork.clone(), *left);
                branch.0.supply(value.clone());
                script.truncate(forks.len() - 1);
                script.push(value.clone());
                break branch;
            };
        }
    }
}
