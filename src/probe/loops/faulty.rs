//! Loops that are spelled rightly and have a bug. They are kept, so that a suite fails on them.

use super::{AFTER_THE_LOOP, MOST_LOOPS, meaning, turning, with_comparisons};
use crate::dialect::Key;
use crate::probe::control::known_comparison;
use crate::probe::prober::{Answer, Prober};
use crate::probe::search::Candidate;
use crate::probe::spellings::marks;
use crate::probe::{Draft, Error};

/// How many readings of the user's own loop are looked into.
const MOST_TRANSLATED: usize = 18;
const MOST_AT_THE_END: usize = 12;

/// As [`turning`], with a guard that does not hold.
fn never_turning(draft: &Draft) -> String {
    let (symbol, _, [c, d]) = known_comparison(draft);
    format!(
        "i := {c}; n := {d}; r := 1; while i {symbol} n do (r := 0; r := r + 4); r := r + 10; output r"
    )
}

/// A loop that turns as it should has the right spelling, whatever one that should not turn does.
pub fn try_with_no_turn(prober: &Prober, draft: &mut Draft) -> Result<(), Error> {
    let source = never_turning(draft);
    let detail = match prober.judge(draft, &source, &[])? {
        Answer::Works => return Ok(()),
        Answer::Wrong { detail, .. } => detail,
        Answer::Refused => "it fails or does not end".to_owned(),
    };
    draft.note_bug(Key::While, &format!("on `{source}` {detail}"));
    Ok(())
}

/// A loop that works only as the last statement. Only a final state can be seen after that.
pub fn only_at_the_end(prober: &Prober, draft: &Draft) -> Result<Option<Draft>, Error> {
    if draft.state_entry.is_none() {
        return Ok(None);
    }
    let candidates = with_comparisons(prober, draft, prober.options(draft, Key::While));
    let test = |it: &Candidate| Ok(works_only_at_the_end(prober, &it.draft)?.into());
    prober.search(candidates, MOST_AT_THE_END, test)
}

/// For when no loop works in any setting: one that seems to have a bug. Says whether there is one.
pub fn keep_a_faulty_one(prober: &Prober, draft: &mut Draft) -> Result<bool, Error> {
    // Where the user has written the loop, no other spelling is worth taking for a faulty one.
    let is_translated = prober.evidence.translation.is_some();
    let mut loops = prober.options(draft, Key::While);
    loops.retain(|it| !is_translated || it.is_translated());
    let candidates = || with_comparisons(prober, draft, loops.clone());
    let most = if is_translated { MOST_TRANSLATED } else { MOST_LOOPS };
    let mut found =
        prober.search(candidates(), most, |it| Ok(turns_wrongly(prober, &it.draft)?.into()))?;
    if found.is_none() && is_translated {
        found = prober.search(candidates(), 1, |it| Ok(goes_wrong(prober, &it.draft)?.into()))?;
    }
    let Some(found) = found else { return Ok(false) };
    *draft = found;
    // Samples with loops suggest that those work, and so that the spelling is not quite right. And
    // with a word that we do not know, a branch looks just like a loop that turns only once.
    let is_known = |word: &String| prober.evidence.spellings.is_among(&["while"], word);
    let is_doubtful =
        prober.evidence.has_loops() || !marks(draft.dialect.get(Key::While)).iter().any(is_known);
    if is_doubtful && !is_translated && culprit(prober, draft)? == Key::While {
        return Err(Error::Syntax(format!(
            "no spelling of `while` worked. The nearest, `{}`, gives a wrong result, and only you \
             can tell whether that is a bug",
            draft.dialect.get(Key::While)
        )));
    }
    Ok(true)
}

/// `draft`, if its loop works as the last statement, and one more after it is parsed and crashes.
fn works_only_at_the_end(prober: &Prober, draft: &Draft) -> Result<Option<Draft>, Error> {
    let (mut draft, source) = (draft.clone(), turning(draft, ""));
    if prober.judge(&draft, source.trim_end_matches(AFTER_THE_LOOP), &[])? != Answer::Works {
        return Ok(None);
    }
    let response = prober.watch(&draft, &source, &[])?;
    draft.note_bug(Key::While, &format!("not with a statement after it, as in `{source}`"));
    Ok((response.failure().is_some() && !response.blames_the_syntax()).then_some(draft))
}

/// `draft`, if its loop turns wrongly, and yet passes over just its body if its guard does not hold.
fn turns_wrongly(prober: &Prober, draft: &Draft) -> Result<Option<Draft>, Error> {
    let (mut draft, source) = (draft.clone(), format!("{}; output r", turning(draft, "")));
    let passes_over = |draft: &Draft| {
        Ok::<_, Error>(prober.judge(draft, &never_turning(draft), &[])? == Answer::Works)
    };
    let detail = match prober.judge(&draft, &source, &[])? {
        Answer::Wrong { detail, .. } => detail,
        // A body that ends too soon does not end either, so only the user's own spelling is believed.
        Answer::Refused
            if prober.evidence.translation.is_some()
                && passes_over(&draft)?
                && prober.watch(&draft, &source, &[])?.is_running =>
        {
            "it does not end".to_owned()
        }
        _ => return Ok(None),
    };
    if !passes_over(&draft)? {
        return Ok(None);
    }
    draft.note_bug(culprit(prober, &draft)?, &format!("on `{source}` {detail}"));
    Ok(Some(draft))
}

/// `draft`, if its loop is taken and gives a wrong result. That alone does not tell a bug from a
/// wrong spelling, so it is enough only for the loop just as the user has written it.
fn goes_wrong(prober: &Prober, draft: &Draft) -> Result<Option<Draft>, Error> {
    let (mut draft, source) = (draft.clone(), format!("{}; output r", turning(draft, "")));
    let Answer::Wrong { detail, .. } = prober.judge(&draft, &source, &[])? else { return Ok(None) };
    draft.note_bug(Key::While, &format!("on `{source}` {detail}"));
    Ok(Some(draft))
}

/// What is to blame for a loop that turns wrongly. It is the comparison if the loop turns just as it
/// would with that one's twin, which differs only where the operands are equal.
fn culprit(prober: &Prober, draft: &Draft) -> Result<Key, Error> {
    let twins = [(Key::Less, Key::LessOrEqual), (Key::Greater, Key::GreaterOrEqual)];
    let mut twins = twins.into_iter().flat_map(|(a, b)| [(a, b), (b, a)]);
    let Some((own, twin)) = twins.find(|(own, _)| draft.has(*own)) else { return Ok(Key::While) };
    let other = meaning(draft, own, twin);
    let answer = prober.judge(&other, &format!("{}; output r", turning(&other, "")), &[])?;
    Ok(if answer == Answer::Works { own } else { Key::While })
}
