//! The loop. It is sought before the branch, since it can stand in for one.

use super::control::{guards, known_comparison, with_layouts};
use super::options::COMPARISONS;
use super::prober::{Answer, Prober};
use super::search::{Candidate, Choice, Cost, cheapest, product};
use super::spellings::{map_words, marks};
use super::{Draft, Error, Evidence};
use crate::dialect::{Key, NONE};

const MOST_LOOPS: usize = 90;
/// How many readings of the user's own loop are looked into for a fault.
const MOST_TRANSLATED: usize = 18;
const MOST_THAT_TEST_LAST: usize = 16;
const MOST_AT_THE_END: usize = 12;
/// What it costs to suppose that a language has no comparison at all, and what it costs where the
/// samples have loops and none.
const NO_COMPARISON: Cost = 12;
const NO_COMPARISON_IN_SAMPLES: Cost = 3;

const AFTER_THE_LOOP: &str = "; r := r + 10";

/// A loop with two statements in it and one after it, so that a body that ends in the wrong place
/// changes the result. Its turns tell `<` from `<=`. `inner` goes between the two statements.
pub fn turning(draft: &Draft, inner: &str) -> String {
    let (symbol, [a, b], _) = known_comparison(draft);
    // It has to turn twice, or a statement after it would do the same inside it.
    let step = match symbol {
        "=" => "i := i + r",
        ">" | ">=" | "-" => "n := n + 2",
        _ => "i := i + 2",
    };
    format!(
        "i := {a}; n := {b}; r := 0; while i {symbol} n do ({step}; {inner} r := r + 1){AFTER_THE_LOOP}"
    )
}

/// As [`turning`], with a guard that does not hold.
fn never_turning(draft: &Draft) -> String {
    let (symbol, _, [c, d]) = known_comparison(draft);
    format!(
        "i := {c}; n := {d}; r := 1; while i {symbol} n do (r := 0; r := r + 4); r := r + 10; output r"
    )
}

/// A loop that compares 0 with another number, if the draft's comparison has a word that no list
/// has. As a guard on positive numbers, a quotient does what `>=` does, and a remainder may pass for `<`.
fn comparing_zero(prober: &Prober, draft: &Draft) -> String {
    let is_a_guess = |key: Key| draft.has(key) && !is_listed(prober, key, draft.dialect.get(key));
    let (symbol, [a, b], [c, d]) = known_comparison(draft);
    if a == b || prober.evidence.translation.is_some() || !COMPARISONS.into_iter().any(is_a_guess) {
        return String::new();
    }
    let [a, b] = if a < b { [0, b] } else { [a, 0] };
    format!("j := {a}; m := {b}; while j {symbol} m do (j := {c}; m := {d}); ")
}

/// Where the samples have no loop, the shape of one that is built as their likeliest branch is.
pub fn like_a_branch(draft: &Draft, evidence: &Evidence) -> Vec<String> {
    if evidence.has_loops() {
        return Vec::new();
    }
    let slots = [("if", "$while"), ("then", "$do"), ("fi", "$od")];
    let in_a_loop = |word: &str| {
        let slot = slots.iter().find(|(slot, _)| evidence.spellings.is_among(&[slot], word));
        slot.map_or(word, |(_, slot)| slot).to_owned()
    };
    let branches = cheapest(evidence.sampled(&draft.dialect, Key::IfThen)).into_iter();
    let shapes = branches.map(|it| map_words(it.get(Key::IfThen), in_a_loop));
    let shapes = shapes.filter(|shape| shape.contains("$while")).take(1);
    shapes.map(|shape| shape.replace("{then}", "{body}")).collect()
}

/// Each of `loops` with each comparison. Neither can be seen without the other.
fn with_comparisons(prober: &Prober, draft: &Draft, loops: Vec<Choice>) -> Vec<Candidate> {
    // A symbol that assigns is known to the lexer, and yet is seldom a comparison too.
    let assigns =
        |it: &Choice| it.get(Key::Equal) == "=" && draft.dialect.get(Key::Assign).contains(" = ");
    let options = |(key, rank): (Key, Cost)| {
        let ranked =
            move |it: Choice| if assigns(&it) { it.dearer(rank + 9) } else { it.dearer(rank) };
        // A word that no list has is tried as `<`, and for its other meanings only if it is taken.
        let is_worth_it = move |it: &Choice| {
            key == Key::Less || is_listed(prober, key, it.get(key)) || it.is_translated()
        };
        prober.options(draft, key).into_iter().filter(is_worth_it).map(ranked)
    };
    let comparisons = COMPARISONS.into_iter().zip([0, 4, 4, 3, 7, 8]).flat_map(options);
    let differences = prober.options(&draft.with_key(Key::Minus, NONE), Key::Minus).into_iter();
    let has = |slots: &[&str]| {
        let mut words = slots.iter().flat_map(|slot| prober.evidence.spellings.words(slot));
        words.any(|word| {
            prober.evidence.has_in_samples(word)
                && !draft.dialect.get(Key::Assign).contains(&format!(" {word} "))
        })
    };
    let seems_to_have_none = has(&["while"]) && !has(&COMPARISONS.map(Key::name));
    let cost = if seems_to_have_none { NO_COMPARISON_IN_SAMPLES } else { NO_COMPARISON };
    let differences = differences.take(1).map(|it| it.dearer(cost));
    let comparisons =
        cheapest(comparisons.chain(differences.map(|it| it.and(Key::IntegerGuards, "true"))));
    // A language has several comparisons and one loop, so a failure is more often the loop's fault.
    let comparisons =
        Vec::from_iter(comparisons.into_iter().zip(0..).map(|(it, rank)| it.dearer(2 * rank)));
    draft.candidates(&product(&with_layouts(prober, draft, Key::While, loops), &comparisons))
}

/// A loop and one comparison.
pub fn learn(prober: &Prober, draft: &mut Draft) -> Result<(), Error> {
    // Where any statement may show a value, only a loop tells an output from an echo.
    let inner = if draft.output_cue.is_some() { "output r;" } else { "" };
    let source = |draft: &Draft| {
        (
            Key::While,
            format!("{}{}; output r", comparing_zero(prober, draft), turning(draft, inner)),
        )
    };
    let search = |loops, most| {
        let candidates = with_comparisons(prober, draft, loops);
        prober.search_compound(candidates, most, source, |it| other_meanings(prober, it))
    };
    let mut found = search(prober.options(draft, Key::While), MOST_LOOPS)?;
    if found.is_none() {
        found = search(prober.loops_that_test_last(draft), MOST_THAT_TEST_LAST)?;
    }
    // Only a final state can be seen with no statement after the loop.
    if found.is_none() && draft.state_entry.is_some() {
        let candidates = with_comparisons(prober, draft, prober.options(draft, Key::While));
        let test = |it: &Candidate| Ok(works_only_at_the_end(prober, &it.draft)?.into());
        if let Some(faulty) = prober.search(candidates, MOST_AT_THE_END, test)? {
            *draft = faulty;
            return Ok(());
        }
    }
    *draft = found.ok_or(Error::Syntax("no spelling of `while` worked".to_owned()))?;
    *draft = with_brackets_of_its_own(draft);
    tell_from_not_equal(prober, draft)?;

    // What follows a body may be passed over at the top of a program, and nowhere else.
    let (symbol, [a, b], [c, d]) = known_comparison(draft);
    let inner = format!("j := {a}; m := {b}; while j {symbol} m do (j := {c}; m := {d});");
    let nested = format!("j := 0; m := 0; {}; output r", turning(draft, &inner));
    let ended = format!("{}{}", draft.dialect.get(Key::While), draft.terminator());
    let endings = [
        draft.clone(),
        draft.with_key(Key::SeparatorAfterBody, ""),
        draft.with_key(Key::While, &ended),
    ];
    if !prober.adopt(draft, &endings, &nested)? {
        draft.note_bug(Key::While, &format!("not inside another, as in `{nested}`"));
    }

    // A loop that turns as it should has the right spelling, whatever one that should not does.
    let source = never_turning(draft);
    let detail = match prober.judge(draft, &source, &[])? {
        _ if tests_last(draft) => return Ok(()),
        Answer::Works => return Ok(()),
        Answer::Wrong { detail, .. } => detail,
        Answer::Refused => "it fails or does not end".to_owned(),
    };
    draft.note_bug(Key::While, &format!("on `{source}` {detail}"));
    Ok(())
}

/// Whether `spelling` has one of the usual words for the comparison `key`.
fn is_listed(prober: &Prober, key: Key, spelling: &str) -> bool {
    marks(spelling).iter().any(|mark| prober.evidence.spellings.is_among(&[key.name()], mark))
}

/// `draft`, with its spelling of the comparison `own` taken for `other`.
fn meaning(draft: &Draft, own: Key, other: Key) -> Draft {
    draft.with(&[(own, NONE), (other, draft.dialect.get(own))])
}

/// What else the word that `draft` takes for `<` may mean, if no list has it.
fn other_meanings(prober: &Prober, draft: &Draft) -> Vec<Draft> {
    if !draft.has(Key::Less) || is_listed(prober, Key::Less, draft.dialect.get(Key::Less)) {
        return Vec::new();
    }
    let others = [Key::LessOrEqual, Key::Greater, Key::Equal, Key::GreaterOrEqual];
    others.map(|other| meaning(draft, Key::Less, other)).into()
}

/// On the way up to a bound, `!=` does just what `<` does, and on the way down what `>` does. So a
/// spelling that does both means `!=`, unless it is a usual one for the other and has a bug.
fn tell_from_not_equal(prober: &Prober, draft: &mut Draft) -> Result<(), Error> {
    let opposites = [(Key::Less, Key::Greater), (Key::Greater, Key::Less)];
    let Some((own, opposite)) = opposites.into_iter().find(|(key, _)| draft.has(*key)) else {
        return Ok(());
    };
    let reversed = meaning(draft, own, opposite);
    let source = format!("{}; output r", turning(&reversed, ""));
    if !is_listed(prober, own, draft.dialect.get(own))
        && prober.judge(&reversed, &source, &[])? == Answer::Works
    {
        *draft = meaning(draft, own, Key::NotEqual);
    }
    Ok(())
}

/// In `while (a < b)`, the brackets are more often the loop's than the comparison's, unless a sum
/// has its own too. Then any other guard needs them as well. The programs so far stay the same.
fn with_brackets_of_its_own(draft: &Draft) -> Draft {
    let is_bare = |key| !draft.dialect.get(key).contains("{a}");
    let looping = draft.dialect.get(Key::While);
    let moved = |key: Key| {
        let inside = draft.dialect.get(key).strip_prefix('(')?.strip_suffix(')')?.trim();
        let symbol = inside.strip_prefix("{a}")?.strip_suffix("{b}")?.trim();
        Some(draft.with(&[(key, symbol), (Key::While, &looping.replace("{guard}", "({guard})"))]))
    };
    let may_move = is_bare(Key::Plus) && !looping.replace(' ', "").contains("({guard})");
    COMPARISONS.into_iter().find_map(moved).filter(|_| may_move).unwrap_or(draft.clone())
}

/// For when no loop works in any setting: one that seems to have a bug. Says whether there is one.
pub fn keep_a_faulty_one(prober: &Prober, draft: &mut Draft) -> Result<bool, Error> {
    // Our bodies are then not written as the user's is, and so a wrong result is our own fault.
    if prober.evidence.translation.as_ref().is_some_and(|it| it.has_another_separator_in_a_body()) {
        let why = "its statements have another separator in a body than outside it, which no \
                   dialect can express";
        return Err(Error::Syntax(why.to_owned()));
    }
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

/// Whether its loop runs its body before it first looks at the guard.
pub fn tests_last(draft: &Draft) -> bool {
    let template = draft.dialect.get(Key::While);
    template.find("{body}") < template.find("{guard}")
}

/// Where a loop runs until its guard fails, the `not` before that is the adapter's own. If it takes
/// in only a part of the guard, the interpreter is not to blame, so the connectives are given up.
pub fn try_connectives(prober: &Prober, draft: &mut Draft) -> Result<(), Error> {
    let [yes, no] = guards(draft);
    let is_guarded = draft.dialect.get(Key::While).matches("{guard}").count() > 1;
    for (key, operand) in [(Key::And, yes), (Key::Or, no)] {
        let source =
            turning(draft, "").replace("while", &format!("while {operand} {key}")) + "; output r";
        if is_guarded && draft.has(key) && prober.judge(draft, &source, &[])? != Answer::Works {
            draft.restrict(key, NONE, &format!("its loop tests last, and fails on `{source}`"));
        }
    }
    Ok(())
}

/// Makes a `while` of a loop that tests last, by putting it in a branch with the same guard.
pub fn guard_the_loop(draft: &mut Draft) -> Result<(), Error> {
    let template = |key| draft.dialect.get(key);
    let branch = match () {
        () if draft.has(Key::IfThen) => template(Key::IfThen).to_owned(),
        () if draft.has(Key::If) && draft.has(Key::Skip) => {
            template(Key::If).replace("{else}", template(Key::Skip))
        }
        () => return Err(Error::Syntax("its loop tests last, and no branch can guard it".into())),
    };
    *draft = draft.with_key(Key::While, &branch.replace("{then}", template(Key::While)));
    Ok(())
}
