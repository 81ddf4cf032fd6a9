//! Choosing regions, and finding the part of one that decides whether it stays silent.

use std::collections::BTreeSet;
use std::ops::Range;

use super::region::Region;
use crate::engine::code::{Code, Op, Register, Statement};
use crate::symbolic::Effort;

/// How many of the innermost loops round the samples are tried, besides the outermost.
const INNER_LOOPS: usize = 3;

/// The stretches that might never be left, given that turns began at each of `pcs`: the loops
/// round them all, innermost first, and then the whole rest of the program.
pub fn candidates(code: &Code, pcs: &BTreeSet<usize>) -> Vec<Range<usize>> {
    let loops = || {
        code.statements
            .iter()
            .filter(|statement| statement.is_loop)
            .map(|statement| statement.ops.clone())
    };
    let mut around: Vec<_> =
        loops().filter(|ops| pcs.iter().all(|&pc| ops.start < pc && pc < ops.end)).collect();
    if around.len() > INNER_LOOPS {
        around.drain(INNER_LOOPS..around.len() - 1);
    }
    let first = loops()
        .filter(|ops| pcs.iter().any(|pc| ops.contains(pc)))
        .map(|ops| ops.start)
        .min()
        .unwrap_or(0);
    let end = around.last().map_or(0, |ops| ops.end);
    if end == 0 || loops().any(|ops| ops.start >= end) {
        around.push(first..code.ops.len());
    }
    around
}

/// What a region's silence depends on.
#[derive(Clone, Debug)]
pub struct Slice {
    /// Those of the variables that can change.
    pub variables: Vec<Register>,
    /// The statements that are not skipped.
    pub statements: Vec<Statement>,
}

/// Makes `region` skip every statement that cannot affect a guard or a error that matters.
pub fn narrow(region: &mut Region, effort: &mut Effort) -> Option<Slice> {
    let code = region.code();
    let is_inside = |statement: &&Statement| {
        region.ops.start <= statement.ops.start && statement.ops.end <= region.ops.end
    };
    let inside: Vec<_> = code.statements.iter().filter(is_inside).cloned().collect();
    // Where the region is not one loop, any loop in it may be the one that never ends.
    let is_one_loop = region.ops.end < code.ops.len();

    let is_variable = |register: &Register| (*register as usize) < code.variables.len();
    let (mut variables, mut matters) = (BTreeSet::new(), vec![false; inside.len()]);
    loop {
        let before = variables.len();
        // Inner statements come first, so `last_marked` tells whether one contains any that matters.
        let mut last_marked = None;
        for (statement, matters) in inside.iter().zip(&mut matters) {
            let own = &code.ops[statement.own.clone()];
            effort.spend(1 + own.len())?;
            *matters |= statement.ops == region.ops
                || (statement.is_loop && !is_one_loop)
                || last_marked.is_some_and(|start| start >= statement.ops.start)
                || own.iter().any(|op| {
                    !region.is_harmless(op) || op.writes().is_some_and(|to| variables.contains(&to))
                });
            if *matters {
                last_marked = Some(statement.ops.start);
                if !matches!(own.last(), Some(Op::Out(_))) {
                    variables.extend(own.iter().flat_map(Op::reads).filter(is_variable));
                }
            }
        }
        if variables.len() == before {
            break;
        }
    }

    let mut statements = Vec::new();
    let mut skipped = 0..0;
    for (statement, matters) in inside.into_iter().zip(matters).rev() {
        if matters {
            statements.push(statement);
        } else if !skipped.contains(&statement.ops.start) && !statement.ops.is_empty() {
            skipped = statement.ops;
            region.skip(skipped.clone());
        }
    }
    Some(Slice {
        variables: variables.into_iter().filter(|&variable| region.varies(variable)).collect(),
        statements,
    })
}
