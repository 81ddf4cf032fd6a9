//! Trying a finished draft on programs that the search never saw.

use super::printed::pass_over_remarks;
use super::prober::{Answer, Prober};
use super::{Draft, Error, refusals};
use crate::adapter::{Delivery, Order};
use crate::diagnose::random_run;
use crate::dialect::{Key, NONE};
use crate::harness::{Harness, Options, Reason, RunResult, Verdict};
use crate::lang::Stmt;
use crate::parallel::in_parallel;
use crate::suite::Run;
use crate::{process, suite};

/// Parts of the built-in suite, and how many runs are taken from them, evenly.
const REHEARSED: [(&[&str], usize); 2] =
    [(&["expressions", "io", "statements"], 45), (&["names"], 12)];
const RANDOM_RUNS: u64 = 10;
/// An interpreter that prints the rest of its program at each step can take minutes over more.
const MOST_PRINTED_STEPS: u64 = 1_000;
/// How many refusals are looked into.
const MOST_REFUSALS: usize = 4;

/// Runs some of the built-in suite, and some random programs, as `run` would. That also shows
/// whether the interpreter reads all its input before it starts, and where the draft allows more
/// than its grammar does.
pub fn rehearse(prober: &Prober, draft: &mut Draft) -> Result<Vec<RunResult>, Error> {
    let count_a_start = prober.counter();
    let start = |draft: &Draft| {
        count_a_start();
        Ok::<_, Error>(Harness::measure(draft.adapter()?, Options::default(), Order::Unobserved)?)
    };
    let mut harness = start(draft)?;
    if harness.startup().reads_ahead() {
        draft.feed_upfront = true;
        harness = start(draft)?;
    }
    let mut chosen = Vec::new();
    for (parts, most) in REHEARSED {
        let parts = suite::built_in(|part| parts.contains(&part.name))?.into_iter();
        let runs = Vec::from_iter(parts.flat_map(|suite| suite.runs));
        let count = runs.len().min(most);
        chosen.extend((0..count).map(|index| runs[index * runs.len() / count].clone()));
    }
    let random = (0..RANDOM_RUNS).map(|index| random_run(harness.interface(), 0, index));
    let random: Vec<_> = random.collect();
    let is_short = |run: &&Run| {
        let delays = |it: Delivery| {
            it.wire.events.iter().map(|step| step.delays).sum::<u64>() + it.wire.ending.delays
        };
        draft.step.is_none() || harness.prepare(run).map_or(0, delays) <= MOST_PRINTED_STEPS
    };
    let runs: Vec<_> = chosen.iter().chain(&random).filter(is_short).collect();
    let check = |harness: &Harness, runs: &[&Run]| {
        let results = in_parallel(runs, prober.jobs, |run| {
            let result = harness.check(run);
            result.iter().filter(|it| it.verdict() != Verdict::Skip).for_each(|_| count_a_start());
            result
        });
        let results: Option<Vec<_>> = results?.into_iter().collect();
        Ok::<_, Error>(results.ok_or(process::Error::Interrupted)?)
    };
    let mut results = check(&harness, &runs)?;

    let broke_down = |at: &usize| results[*at].reason().is_some_and(|it| it != Reason::WrongOutput);
    let suspects: Vec<_> = (0..runs.len()).filter(broke_down).collect();
    let settings = |draft: &Draft| (draft.dialect.clone(), draft.ignore_other_lines);
    let before = settings(draft);
    let mut refusals = 0;
    for &at in suspects.iter().take(3 * MOST_REFUSALS) {
        if refusals < MOST_REFUSALS {
            refusals += usize::from(explain(prober, draft, runs[at])?);
        }
    }
    if settings(draft) != before {
        let failed = Vec::from_iter((0..runs.len()).filter(|&at| results[at].reason().is_some()));
        let again = check(&start(draft)?, &Vec::from_iter(failed.iter().map(|&at| runs[at])))?;
        failed.into_iter().zip(again).for_each(|(at, result)| results[at] = result);
    }
    for result in results.iter().filter(|result| result.verdict() == Verdict::Fail) {
        let program = result.evidence.as_ref().map_or("", |evidence| &evidence.program);
        prober.log(program, &format!("{}: {}", result.id, result.detail.as_deref().unwrap_or("")));
    }
    let count = |verdict| results.iter().filter(|result| result.verdict() == verdict).count();
    let (passed, failed) = (count(Verdict::Pass), count(Verdict::Fail));
    // A wrong adapter is likelier than a very faulty interpreter, unless the user has shown the syntax
    // or a fault has been traced to a construct.
    let is_explained = prober.evidence.has_a_translation() || !draft.faulty.is_empty();
    if failed > passed && (passed == 0 || !is_explained) {
        return Err(Error::Syntax(format!(
            "the adapter that it found fails on {failed} of {} new programs, so that adapter is \
             wrong or the interpreter is very faulty",
            passed + failed
        )));
    } else if failed > passed {
        let why = "most new programs fail, so look at one before you trust this adapter";
        draft.findings.push(why.to_owned());
    }
    Ok(results)
}

/// Makes the draft do without whatever in `run` is not in the interpreter's language, or pass over
/// what the interpreter only remarks on it. Says whether there was such a thing.
fn explain(prober: &Prober, draft: &mut Draft, run: &Run) -> Result<bool, Error> {
    if pass_over_remarks(prober, draft, run)? {
        return Ok(true);
    }
    let program = Stmt::clone(&run.case.program());
    if refusals::is_refused(prober, draft, &program)? {
        refusals::avoid(prober, draft, &program, &format!("the program of {}", run.id))?;
        return Ok(true);
    }
    // A parser may let an `if` with no `else` through, although the language has none, and the
    // interpreter then breaks down on some of those.
    let works =
        |draft: &Draft| Ok::<_, Error>(prober.judge_run(draft, run)?.answer == Answer::Works);
    let needs_else =
        draft.has(Key::If) && works(&draft.with_key(Key::IfThen, NONE))? && !works(draft)?;
    if needs_else {
        let evidence = format!("it fails on {} unless each `if` has an `else`", run.id);
        draft.restrict(Key::IfThen, NONE, &evidence);
    }
    Ok(needs_else)
}
