//! The loop. It is sought before the branch, since it can stand in for one.
//!
//! Where no `while` works, the language may have one that is `faulty`, or only one of the `other_kinds`.

mod faulty;
mod other_kinds;

pub use faulty::keep_a_faulty_one;

use super::control::{is_open, known_comparison, with_bracketed_comparisons, with_layouts};
use super::options::COMPARISONS;
use super::prober::{Answer, Prober};
use super::search::{Candidate, Choice, Cost, cheapest, product};
use super::spellings::map_words;
use super::{Draft, Error, Evidence};
use crate::dialect::{Key, NONE};

const MOST_LOOPS: usize = 90;
/// What it costs to suppose that a body needs one of the [`other_settings`], and how many loops are
/// tried in each.
const OTHER_SETTING: Cost = 12;
const MOST_IN_ANOTHER_SETTING: usize = 14;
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

/// A loop that compares 0 with another number, if the draft's comparison has a word that no list
/// has. As a guard on positive numbers, a quotient does what `>=` does, and a remainder may pass for `<`.
fn comparing_zero(prober: &Prober, draft: &Draft) -> String {
    let is_a_guess = |key: Key| {
        draft.has(key)
            && !COMPARISONS
                .iter()
                .any(|&it| prober.evidence.spellings.spells(it, draft.dialect.get(key)))
    };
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
            key == Key::Less
                || prober.evidence.spellings.spells(key, it.get(key))
                || it.is_translated()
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
    let loops = Vec::from_iter(loops.into_iter().filter_map(|it| with_its_counter(draft, it)));
    draft.candidates(&product(&with_layouts(prober, draft, Key::While, loops), &comparisons))
}

/// A `for` may insist on an assignment in its heading. That goes to a spare variable, which this
/// declares and starts off in the frame. No program is given a name that is a word of a template.
fn with_its_counter(draft: &Draft, looping: Choice) -> Option<Choice> {
    if !looping.get(Key::While).contains("{spare}") {
        return Some(looping);
    }
    let name = Prober::name_of(draft, "zzz")?;
    let own = |key| draft.dialect.get(key).replace("{names}", &name).replace("{name}", &name);
    let gap = if draft.has(Key::OneLine) { " " } else { "\n" };
    let first = own(Key::Assign).replace("{value}", "0") + draft.dialect.get(Key::Separator);
    let program = (draft.dialect.get(Key::Program))
        .replace("{declarations}", &format!("{}{gap}{{declarations}}", own(Key::Declaration)))
        .replace("{body}", &format!("{first}{gap}{{body}}"));
    Some(looping.map(|text| text.replace("{spare}", &name)).and(Key::Program, &program))
}

/// A loop and one comparison.
pub fn learn(prober: &Prober, draft: &mut Draft) -> Result<(), Error> {
    let of = |draft: &Draft| with_comparisons(prober, draft, prober.options(draft, Key::While));
    let others = other_settings(prober, draft)?;
    let candidates = || {
        let others = others.iter().flat_map(|other| {
            let likeliest = of(&other.draft).into_iter().take(MOST_IN_ANOTHER_SETTING);
            likeliest.map(|it| Candidate { cost: it.cost + other.cost, ..it })
        });
        of(draft).into_iter().chain(others).collect()
    };
    *draft = if let Some(mut found) = search(prober, candidates, MOST_LOOPS)? {
        faulty::try_with_no_turn(prober, &mut found)?;
        found
    } else if let Some(found) = other_kinds::find(prober, draft)? {
        found
    } else {
        let found = faulty::only_at_the_end(prober, draft)?;
        found.ok_or(Error::Syntax("no spelling of `while` worked".to_owned()))?
    };
    Ok(())
}

/// What a first program leaves open, since it has no body. A frame may supply or excuse the `;` of a
/// last statement. And a parser may take each line alone, as is likely where a `;` does not part two
/// statements on one.
fn other_settings(prober: &Prober, draft: &Draft) -> Result<Vec<Candidate>, Error> {
    let other_ending = draft.with_the_other_ending();
    let mut others = Vec::new();
    if !draft.has(Key::OneLine) {
        let one_line = draft.with_key(Key::OneLine, "true");
        let is_likely = other_ending.is_some()
            && prober.judge(&one_line, "r := 1; r := r + 2; output r", &[])? != Answer::Works;
        let cost = if is_likely { 1 } else { OTHER_SETTING };
        others.push(Candidate { draft: draft.with_key(Key::OneLineBodies, "true"), cost });
    }
    others.extend(other_ending.map(|draft| Candidate { draft, cost: OTHER_SETTING }));
    Ok(others)
}

/// The first of `candidates` whose `while` turns as it should. Each guard holds on the way in.
fn search(
    prober: &Prober,
    candidates: impl Fn() -> Vec<Candidate>,
    most: usize,
) -> Result<Option<Draft>, Error> {
    let source = |draft: &Draft| {
        // Where any statement may show a value, only a loop tells an output from an echo.
        let inner = if draft.output_cue.is_some() { "output r;" } else { "" };
        let (first, second) = (comparing_zero(prober, draft), turning(draft, inner));
        (Key::While, format!("{first}{second}; output r"))
    };
    let found =
        prober.search_compound(candidates, most, source, |it| other_meanings(prober, it))?;
    let Some(mut draft) = found.as_ref().map(with_brackets_in_place) else { return Ok(None) };
    tell_from_not_equal(prober, &mut draft)?;
    try_inside_another(prober, &mut draft)?;
    Ok(Some(draft))
}

/// What follows a body may be passed over at the top of a program, and nowhere else.
fn try_inside_another(prober: &Prober, draft: &mut Draft) -> Result<(), Error> {
    let (symbol, [a, b], [c, d]) = known_comparison(draft);
    let inner = format!("j := {a}; m := {b}; while j {symbol} m do (j := {c}; m := {d});");
    let nested = format!("j := 0; m := 0; {}; output r", turning(draft, &inner));
    let ended = format!("{}{}", draft.dialect.get(Key::While), draft.terminator());
    let endings = [
        draft.clone(),
        draft.with_key(Key::SeparatorAfterBody, ""),
        draft.with_key(Key::While, &ended),
    ];
    // Where a line closes a body, a rewrite makes one loop of the two.
    let can_nest = !(draft.has(Key::OneLineBodies) && is_open(draft.dialect.get(Key::While)));
    if can_nest && !prober.adopt(draft, &endings, &nested)? {
        draft.note_bug(Key::While, &format!("not inside another, as in `{nested}`"));
    }
    Ok(())
}

/// `draft`, with its spelling of `own` taken for `other`.
fn meaning(draft: &Draft, own: Key, other: Key) -> Draft {
    draft.with(&[(own, NONE), (other, draft.dialect.get(own))])
}

/// What else may be meant by a loop that is taken and turns wrongly. Its parser may find the end of a
/// body by the tabs before it. And the word that `draft` takes for `<` may be another, if no list has it.
fn other_meanings(prober: &Prober, draft: &Draft) -> Vec<Draft> {
    let tabbed = draft.with(&[(Key::OneLine, "false"), (Key::Indent, "\t")]);
    let tabbed = (!draft.has(Key::Indent) && !draft.program_on_stdin).then_some(tabbed);
    let is_a_guess = draft.has(Key::Less)
        && !prober.evidence.spellings.spells(Key::Less, draft.dialect.get(Key::Less));
    let others = [Key::LessOrEqual, Key::Greater, Key::Equal, Key::GreaterOrEqual];
    let others = others.into_iter().filter(|_| is_a_guess);
    others.map(|other| meaning(draft, Key::Less, other)).chain(tabbed).collect()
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
    if !prober.evidence.spellings.spells(own, draft.dialect.get(own))
        && prober.judge(&reversed, &source, &[])? == Answer::Works
    {
        *draft = meaning(draft, own, Key::NotEqual);
    }
    Ok(())
}

/// In `while (a < b)`, the brackets are more often the loop's than the comparison's, unless a sum
/// has its own too. Then any other guard needs them as well. The programs so far stay the same.
fn with_brackets_in_place(draft: &Draft) -> Draft {
    if draft.dialect.get(Key::Plus).replace(' ', "").starts_with("({a}") {
        return with_bracketed_comparisons(draft).unwrap_or(draft.clone());
    }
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
