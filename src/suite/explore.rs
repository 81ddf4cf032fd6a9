//! `explore:`: the scripts that follow every path of a case's resumption tree.

use std::ops::ControlFlow;

use super::Case;
use crate::engine::Tree;
use crate::lang::{Int, SemanticsBlock};

/// The most scripts that one case may explore, and the most inputs in all of them together.
const MAX_PATHS: usize = 200_000;
const MAX_INPUTS: usize = 5_000_000;

/// Why a case cannot be explored.
#[derive(Debug, thiserror::Error)]
pub enum BadExplore {
    #[error("`explore` needs at least one value")]
    NoValues,
    #[error(
        "this explores more than {MAX_PATHS} paths or {MAX_INPUTS} inputs; \
         lower `depth` or give fewer values"
    )]
    TooLarge,
}

/// Every path on which each input is one of `values`, in their order. A path stops where its
/// trace ends, or after `depth` inputs.
///
/// The paths depend on the suite alone, so a run has the same id whatever is being tested.
pub fn paths(case: &Case, values: &[Int], depth: usize) -> Result<Vec<Vec<Int>>, BadExplore> {
    if values.is_empty() {
        return Err(BadExplore::NoValues);
    }
    let (mut paths, mut inputs) = (Vec::new(), 0);
    let tree = Tree {
        root: case.reference(SemanticsBlock::default()),
        values,
        depth,
        limits: case.limits,
    };
    let walk = tree.walk(|branch| {
        if !branch.forks {
            inputs += branch.script.len();
            paths.push(branch.script.to_vec());
        }
        if paths.len() > MAX_PATHS || inputs > MAX_INPUTS {
            ControlFlow::Break(())
        } else {
            ControlFlow::Continue(())
        }
    });
    if walk.is_break() {
        return Err(BadExplore::TooLarge);
    }
    Ok(paths)
}
