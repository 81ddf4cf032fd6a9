//! What the draft allows and the interpreter's grammar does not.
//!
//! A program that fails even where it never runs was refused for its syntax, which says nothing of
//! the interpreter's semantics. So each experiment here is the body of a loop that never turns.

use std::ops::Range;

use super::combinations::combinations;
use super::control::guards;
use super::draft::CAUTIOUS_NAMES;
use super::expressions::COMPARISONS_OF_ATOMS;
use super::prober::{Answer, Prober};
use super::search::bisect;
use super::{Draft, Error};
use crate::dialect::{Key, NONE};
use crate::lang::{Stmt, StmtKind};
use crate::suite::Run;

/// How many combinations one program has. Some parsers recurse on each statement.
const MOST_AT_ONCE: usize = 80;
/// After so many starts, the search for one refusal is finished, and no other is begun.
const MOST_STARTS: usize = 60;
/// How many statements the longer experiments have.
const LONG_PROGRAM: u32 = 64;

/// What a grammar may have no room for in some places, with the least loss first.
const RESTRICTIONS: [(Key, &str); 26] = [
    (Key::SimpleStart, "true"),
    (Key::SimpleEnd, "true"),
    (Key::AlwaysBlock, "true"),
    (Key::KeywordPrefixes, "false"),
    (Key::LeadingParenthesis, "false"),
    (Key::Precedence, COMPARISONS_OF_ATOMS),
    (Key::TruthValues, "false"),
    (Key::IntegerGuards, "false"),
    (Key::NegateAnything, "false"),
    (Key::Skip, NONE),
    (Key::True, NONE),
    (Key::False, NONE),
    (Key::NestedConditions, "false"),
    (Key::OutputAnything, "false"),
    (Key::Negate, NONE),
    (Key::Chains, "false"),
    (Key::Not, NONE),
    (Key::Or, NONE),
    (Key::And, NONE),
    (Key::Names, CAUTIOUS_NAMES[0]),
    (Key::IfThen, NONE),
    (Key::If, NONE),
    (Key::GuardParentheses, "false"),
    (Key::SimpleComparisons, "true"),
    (Key::Nesting, "false"),
    (Key::SimpleArithmetic, "true"),
];

/// Tries each construct in each place, and makes the draft do without what is refused.
pub fn learn(prober: &Prober, draft: &mut Draft) -> Result<(), Error> {
    let (last_start, mut untried) = (prober.starts() + MOST_STARTS, combinations(draft)?);
    while !untried.is_empty() && prober.starts() < last_start {
        let some = &untried[..untried.len().min(MOST_AT_ONCE)];
        let Some(at) = first_refused(prober, draft, some)? else {
            untried.drain(..some.len());
            continue;
        };
        let (source, statement) = &some[at];
        // If no restriction helps, the cause may be common to all the rest, so they are not tried.
        if !avoid(prober, draft, statement, &format!("`{source}`"))? {
            break;
        }
        let left = combinations(draft)?;
        untried.drain(..=at);
        untried.retain(|it| left.contains(it));
    }
    length(prober, draft)
}

/// An interpreter with a small buffer fails on each long experiment, whatever that is about. So where
/// something has been found wrong, this says whether length alone can be the cause.
fn length(prober: &Prober, draft: &mut Draft) -> Result<(), Error> {
    let works = |sums: u32| {
        let source = format!("zq := 0; {}output zq", "zq := zq + 1; ".repeat(sums as usize));
        Ok::<_, Error>(prober.judge(draft, &source, &[])? == Answer::Works)
    };
    if draft.findings.is_empty() || works(LONG_PROGRAM)? || !works(1)? {
        return Ok(());
    }
    let Range { start: taken, end: refused } = bisect(1..LONG_PROGRAM, works)?;
    let finding = format!(
        "it runs `zq := zq + 1` {taken} times in a row, but not {refused} times, so its other \
         failures may only be due to the length of a program"
    );
    draft.findings.insert(0, finding);
    Ok(())
}

/// Which is the first of `statements` that is refused alone. They may only be too long together.
fn first_refused(
    prober: &Prober,
    draft: &Draft,
    statements: &[(String, Stmt)],
) -> Result<Option<usize>, Error> {
    let all = Stmt::sequence(statements.iter().map(|(_, statement)| statement.clone()));
    if !is_refused(prober, draft, &all)? {
        return Ok(None);
    }
    let (first, second) = statements.split_at(statements.len() / 2);
    Ok(match first.is_empty() {
        true => Some(0),
        false if let Some(at) = first_refused(prober, draft, first)? => Some(at),
        false => first_refused(prober, draft, second)?.map(|at| first.len() + at),
    })
}

/// Adopts the least restriction with which `program` is taken, and says whether there is one.
/// Either way there is a remark, which calls it `name`.
pub fn avoid(
    prober: &Prober,
    draft: &mut Draft,
    program: &Stmt,
    name: &str,
) -> Result<bool, Error> {
    for (key, value) in RESTRICTIONS {
        // Doing without a construct that has a bug would keep the suite from failing on that.
        if !draft.faulty.contains(&key)
            && draft.dialect.get(key) != value
            && is_passed_over(prober, &draft.with_key(key, value), program.clone())?
        {
            draft.restrict(key, value, &format!("it refuses {name}"));
            return Ok(true);
        }
    }
    draft.findings.push(format!(
        "it refuses {name} in a loop that never turns, so its parser or `dialect` is wrong"
    ));
    Ok(false)
}

/// Whether the interpreter fails on `program` without running it.
pub fn is_refused(prober: &Prober, draft: &Draft, program: &Stmt) -> Result<bool, Error> {
    // A faulty loop may run its body after all.
    let is_testable =
        !draft.has(Key::Successor) && is_passed_over(prober, draft, Prober::parse("zq := 5")?)?;
    Ok(is_testable && !is_passed_over(prober, draft, program.clone())?)
}

/// Whether all goes well with `body` in a loop that never turns. A remark on dead code is no refusal.
pub fn is_passed_over(prober: &Prober, draft: &Draft, body: Stmt) -> Result<bool, Error> {
    let [_, never] = guards(draft);
    let frame = Prober::parse(&format!("zq := 4; while {never} do skip; output zq"))?;
    let program = frame.map(&mut |stmt| match stmt.kind {
        StmtKind::While(guard, _) => StmtKind::While(guard, body.clone().into()).into(),
        kind => Stmt { kind, site: None },
    });
    let lax = Draft { ignore_other_lines: true, ..draft.clone() };
    Ok(prober.judge_run(&lax, &Run::of(program, Vec::new()))?.answer == Answer::Works)
}
