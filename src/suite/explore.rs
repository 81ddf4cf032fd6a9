//! `explore:`: the scripts that follow every path of a case's resumption tree.

use super::Case;
use crate::lang::{Int, SemanticsBlock};
use crate::trace::{Action, Resumption};

/// The most scripts that one case may explore, and the most inputs in all of them together.
const MAX_PATHS: usize = 200_000;
const MAX_INPUTS: usize = 5_000_000;

/// Every path on which each input is one of `values`, in their order. A path stops where its
/// trace ends, or after `depth` inputs.
///
/// The paths depend on the suite alone, so a run has the same id whatever is being tested.
pub fn paths(case: &Case, values: &[Int], depth: usize) -> Result<Vec<Vec<Int>>, String> {
    if values.is_empty() {
        return Err("`explore` needs at least one value".to_owned());
    }
    let (mut paths, mut inputs) = (Vec::new(), 0);
    let mut pending = vec![(case.reference(SemanticsBlock::default()), Vec::new(), 0)];
    while let Some((mut reference, script, mut events)) = pending.pop() {
        let branches = loop {
            match reference.next(case.limits.fuel).what {
                _ if events == case.limits.max_events => break false,
                Action::Out(_) => events += 1,
                Action::In => break script.len() < depth,
                Action::End(_) => break false,
            }
        };
        if branches {
            pending.extend(values.iter().rev().map(|value| {
                let mut branch = reference.clone();
                branch.supply(value.clone());
                (branch, [&script[..], std::slice::from_ref(value)].concat(), events + 1)
            }));
            continue;
        }
        inputs += script.len();
        paths.push(script);
        if paths.len() > MAX_PATHS || inputs > MAX_INPUTS {
            return Err(format!(
                "this explores more than {MAX_PATHS} paths or {MAX_INPUTS} inputs; \
                 lower `depth` or give fewer values"
            ));
        }
    }
    Ok(paths)
}
