//! Branches, `skip`, and the block that a branch may share with a loop.

use regex_lite::Regex;

use super::control::{guards, is_open, known_comparison, truth_of, with_layouts};
use super::loops::turning;
use super::printed::pass_over_remarks;
use super::prober::{Answer, Prober};
use super::refusals::is_passed_over;
use super::search::{Candidate, Choice, Cost, cheapest};
use super::spellings::{map_words, marks, stranger};
use super::{Draft, Error, Evidence};
use crate::dialect::{Key, NONE};

const MOST_BRANCHES: usize = 36;
/// How many more are tried once a branch with no `else` is known to work.
const MOST_WITH_ELSE: usize = 8;
/// How many are looked into for a fault, where none works.
const MOST_SUSPECTED: usize = 3;
/// How many are also tried with the loop's block round their bodies.
const MOST_IN_BLOCKS: usize = 4;
/// How many are tried with only one statement in each body.
const MOST_SIMPLE: usize = 4;
/// What it costs to suppose that there is no `else`.
const NO_ELSE: Cost = 5;
/// What it costs for a branch to be bracketed otherwise than a loop.
const UNLIKE_THE_LOOP: Cost = 7;

fn skip(prober: &Prober, draft: &mut Draft) -> Result<(), Error> {
    let works = |draft: &Draft| {
        let answer = prober.judge(draft, "r := 1; skip; r := r + 2; output r", &[])?;
        Ok::<_, Error>(answer == Answer::Works)
    };
    let skips = draft.candidates(&prober.options(draft, Key::Skip)).into_iter().take(4);
    let found = prober.first(skips.map(|it| it.draft), |it| Ok(works(it)?.then(|| it.clone())))?;
    let Some(found) = found else { return Ok(()) };
    // Where an expression is a statement, any name does nothing.
    let spelling = found.dialect.get(Key::Skip);
    let other = map_words(spelling, |word| stranger(word).to_owned());
    if other == spelling || !works(&found.with_key(Key::Skip, &other))? {
        *draft = found;
    }
    Ok(())
}

/// Notes the first of `candidates` whose branch is understood, and goes wrong on `source`. It may be
/// faulty, or only have another shape than its language's. Says whether there is one.
fn remark_on_a_branch(
    prober: &Prober,
    draft: &mut Draft,
    candidates: &[Draft],
    source: &str,
) -> Result<bool, Error> {
    let known = draft.marks();
    for candidate in candidates.iter().filter(|it| it.is_well_formed()) {
        let key = key_of(candidate);
        let template = candidate.dialect.get(key);
        // It is understood if a word that no language has does not do the same.
        let strange = |word: &str| {
            if known.iter().any(|it| it == word) { word } else { stranger(word) }.to_owned()
        };
        let stranger = candidate.with_key(key, &map_words(template, strange));
        let parses = |it: &Draft| is_passed_over(prober, it, Prober::parse(source)?);
        let answer = prober.judge(candidate, source, &[])?;
        let detail = match &answer {
            Answer::Wrong { detail, .. } if prober.judge(&stranger, source, &[])? != answer => {
                detail
            }
            Answer::Refused if parses(candidate)? && !parses(&stranger)? => {
                "it fails, although it takes that in a loop that never turns"
            }
            _ => continue,
        };
        draft.avoid(key, template, &format!("on `{source}` {detail}"));
        return Ok(true);
    }
    Ok(false)
}

/// The branch that `draft` uses for one with an `else`.
fn key_of(draft: &Draft) -> Key {
    if draft.has(Key::If) { Key::If } else { Key::IfThen }
}

/// The shapes of a branch that is built as the draft's loop is, whatever brackets that has. It starts
/// with the usual word, or with one that starts some other statement with a body in the samples.
pub fn like_the_loop(draft: &Draft, evidence: &Evidence) -> Vec<String> {
    let (looping, spellings) = (draft.dialect.get(Key::While), &evidence.spellings);
    let first_word = |template: &str| marks(template).into_iter().next();
    let own = first_word(looping);
    let slots = [("while", "$if"), ("then", "$then"), ("loop", "$then"), ("od", "$fi")];
    let shape = map_words(looping, |word| {
        let is_own = |slot: &str| slot == "while" && own.as_deref() == Some(word);
        let slot = slots.iter().find(|(slot, _)| is_own(slot) || spellings.is_among(&[slot], word));
        slot.map_or(word, |(_, slot)| slot).to_owned()
    });
    let Some((head, tail)) = shape.split_once("{body}") else {
        return Vec::new();
    };
    let (_, opening) = head.split_once("{guard}").unwrap_or_default();
    let opening = opening.rfind(['(', '[', '{']).map(|at| &opening[at..]);
    let between = match opening.zip(tail.split_inclusive([')', ']', '}']).next()) {
        Some((opening, closing)) => {
            [" else ", " "].map(|it| [closing, it, opening].concat()).into()
        }
        None => vec![" else ".to_owned()],
    };
    let branch = |between| format!("{head}{{then}}{between}{{else}}{tail}");
    let shapes = Vec::from_iter(between.into_iter().filter(|_| head.contains("$if")).map(branch));
    let sampled = evidence.sampled(&draft.dialect, Key::IfThen);
    let words = sampled.iter().filter_map(|it| first_word(it.get(Key::IfThen)));
    let known = draft.marks();
    let word =
        words.into_iter().find(|it| !known.contains(it) && !evidence.vocabulary.is_listed(it));
    let foreign = word.iter().flat_map(|word| shapes.iter().map(|it| it.replace("$if", word)));
    shapes.iter().cloned().chain(foreign).collect()
}

/// The branches with an `else`. Those that are built as the loop is come first.
fn whole_branches(prober: &Prober, draft: &Draft) -> Vec<Choice> {
    let looping = draft.dialect.loop_template().to_owned();
    let listed_blocks = listed_blocks(prober);
    let likeness = |template: &str| {
        let in_parentheses = template.replace(' ', "").contains("({guard})");
        (
            block_of(&listed_blocks, template).map(|it| it.replace(' ', "")),
            in_parentheses,
            template.starts_with(['(', '{']),
            template.ends_with(';'),
        )
    };
    // No list has a guard in square brackets, which a branch then has as surely as the loop.
    let hole = if looping.contains("[{guard}]") { "[{guard}]" } else { "{guard}" };
    let like_the_loop = |key, choice: Choice| {
        let choice = choice.map(|text| text.replace(" {guard} ", &format!(" {hole} ")));
        let is_alike = likeness(choice.get(key)) == likeness(&looping);
        choice.dearer(if is_alike { 0 } else { UNLIKE_THE_LOOP })
    };
    let whole = in_the_loops_block(draft, prober.options(draft, Key::If));
    let whole = whole.into_iter().map(|it| like_the_loop(Key::If, it));
    with_layouts(prober, draft, Key::If, whole.collect())
}

/// The branches to try, with an `else` and without.
fn candidates(prober: &Prober, draft: &Draft) -> Vec<Candidate> {
    let whole = whole_branches(prober, draft);
    let shortened = whole.iter().map(|it| {
        it.clone()
            .and(Key::IfThen, &without_else(it.get(Key::If)))
            .and(Key::If, NONE)
            .dearer(NO_ELSE)
    });
    // A sample may have a branch with no `else`, in a language that has both kinds.
    let short = prober.options(draft, Key::IfThen).into_iter().map(|it| it.dearer(9));
    let short = with_layouts(prober, draft, Key::IfThen, short.collect());
    draft.candidates(&cheapest(shortened.chain(short).chain(whole.clone())))
}

/// `draft` with a branch that holds only one statement, if `source` works with one.
fn with_one_statement(
    prober: &Prober,
    draft: &Draft,
    source: &str,
) -> Result<Option<Draft>, Error> {
    let mut simple = draft.clone();
    simple.restrict(Key::SimpleBranches, "true", "no branch worked with two statements in it");
    let is_usual = |word: &String| prober.evidence.spellings.is_among(&["if"], word);
    let open = |key| {
        prober.options(draft, key).into_iter().filter(move |it| {
            is_open(it.get(key))
                && (it.is_translated() || marks(it.get(key)).first().is_some_and(is_usual))
        })
    };
    let choices = cheapest(open(Key::If).chain(open(Key::IfThen).map(|it| it.dearer(NO_ELSE))));
    prober.search(simple.candidates(&choices), MOST_SIMPLE, |Candidate { draft, .. }| {
        Ok((prober.judge(draft, source, &[])? == Answer::Works).then(|| draft.clone()).into())
    })
}

pub fn learn(prober: &Prober, draft: &mut Draft) -> Result<(), Error> {
    // The samples' branches cannot be read while a `skip` in one is taken for its end.
    skip(prober, draft)?;

    let (symbol, [a, b], [c, d]) = known_comparison(draft);
    let branch = |guard: String| {
        format!(
            "if {guard} then (r := r + 1; r := r + r) else (r := r + 20; r := r + r); r := r + 300"
        )
    };
    let [first, second] = [format!("i {symbol} n"), format!("j {symbol} m")].map(branch);
    let source =
        format!("r := 0; i := {a}; n := {b}; j := {c}; m := {d}; {first}; {second}; output r");
    let question = |it: &Draft| (key_of(it), source.clone());
    let found = prober.search_compound(
        || candidates(prober, draft),
        MOST_BRANCHES,
        question,
        |_| Vec::new(),
    )?;
    *draft = found.unwrap_or(draft.clone());
    if !draft.can_branch() {
        let likeliest = candidates(prober, draft).into_iter().take(MOST_SUSPECTED);
        let likeliest = Vec::from_iter(likeliest.map(|it| it.draft));
        // A faulty branch may get one statement right by chance.
        if !remark_on_a_branch(prober, draft, &likeliest, &source)? {
            *draft = with_one_statement(prober, draft, &source)?.unwrap_or(draft.clone());
        }
    } else if !draft.has(Key::If) {
        let longer =
            with_else(draft.dialect.get(Key::IfThen)).map(|it| draft.with_key(Key::If, &it));
        let others = whole_branches(prober, draft).into_iter().take(MOST_WITH_ELSE);
        let others = others.map(|it| draft.with_key(Key::If, it.get(Key::If)));
        let all = Vec::from_iter(longer.iter().cloned().chain(others));
        if !prober.adopt(draft, &all, &source)? {
            remark_on_a_branch(prober, draft, &longer, &source)?;
        }
    }
    if !draft.can_branch() && !draft.has(Key::While) {
        return Err(Error::Syntax("its loop is no `while`, and no branch can guard it".to_owned()));
    }

    // The guards above compared variables. Those of later experiments compare literals.
    let [holds, fails] = guards(draft);
    let source = truth_of(&[&holds, &fails]);
    pass_over_remarks(prober, draft, &Prober::run(&source, &[])?)?;
    prober.do_without(
        draft,
        "a literal in a comparison",
        (Key::SimpleComparisons, "true"),
        &source,
    )?;
    if draft.has(Key::If) {
        // It is printed only where there is no other way, so the experiment takes the others away.
        let short = without_else(draft.dialect.get(Key::If));
        let source =
            format!("r := 1; if {fails} then r := 2; if {holds} then r := r + 4; output r");
        if prober.judge(&draft.with(&[(Key::IfThen, &short), (Key::If, NONE)]), &source, &[])?
            == Answer::Works
        {
            *draft = draft.with_key(Key::IfThen, &short);
        }
    }
    let source = format!(
        "r := 1; if {fails} then r := 2 else skip; if {holds} then r := r + 4 else skip; output r"
    );
    if draft.has(Key::Skip) {
        prober.do_without(draft, "`skip` as a branch", (Key::Skip, NONE), &source)?;
    }
    blocks(prober, draft)
}

/// A loop such as `while x do begin … end` has a block for its body, and a branch then needs one too.
/// A sample or a grammar may show it with single statements, so this puts one round the bodies of
/// the likeliest of `branches`.
fn in_the_loops_block(draft: &Draft, mut branches: Vec<Choice>) -> Vec<Choice> {
    let looping = draft.dialect.get(Key::While).trim_end_matches(draft.terminator());
    let parts = looping.split_once("{guard}").and_then(|(_, rest)| rest.split_once("{body}"));
    let Some((before, closing)) = parts.filter(|(_, closing)| !closing.trim().is_empty()) else {
        return branches;
    };
    let [.., _, opening] = Vec::from_iter(before.split_whitespace())[..] else { return branches };
    let wrapped = |text: &str| {
        let wrap = |text: String, hole| text.replace(hole, &format!("{opening} {hole}{closing}"));
        ["{then}", "{else}"].into_iter().fold(text.to_owned(), wrap)
    };
    let bare = branches.iter().filter(|it| {
        !it.get(Key::If).split_whitespace().any(|word| word.eq_ignore_ascii_case(opening))
    });
    branches.extend(Vec::from_iter(bare.take(MOST_IN_BLOCKS).map(|it| it.map(wrapped).dearer(1))));
    branches
}

/// The two ways of adding an `else`: inside what closes the branch, and with brackets of its own.
fn with_else(template: &str) -> [String; 2] {
    let (before, after) = template.split_once("{then}").unwrap_or_default();
    let opening = before.split_whitespace().last().unwrap_or_default();
    let word = if before.contains(char::is_uppercase) { "ELSE" } else { "else" };
    [
        format!("{before}{{then}} {word} {{else}}{after}"),
        format!("{before}{{then}}{} {word} {opening} {{else}}{after}", after.trim_end_matches(';')),
    ]
}

fn without_else(template: &str) -> String {
    let (before, rest) = template.split_once("{then}").unwrap_or_default();
    let (between, after) = rest.split_once("{else}").unwrap_or_default();
    // Where `else` starts a line, what stands above it closes the first body.
    let own = between.split_once('\n').map(|(own, _)| own).filter(|it| !it.trim().is_empty());
    format!("{before}{{then}}{}", own.unwrap_or(after))
}

/// The pattern of a body's hole with the brackets of the listed `block` round it.
fn in_block(block: &str) -> Option<Regex> {
    let (open, close) = block.split_once("{body}")?;
    // The `end` of `endwhile` closes no block.
    let whole = |text: &str| match text.trim() {
        word if word.starts_with(char::is_alphabetic) => format!(r"\b{word}\b"),
        mark => regex_lite::escape(mark),
    };
    let [open, close] = [open, close].map(whole);
    Regex::new(&format!(r"(?i){open}\s*(\{{(?:body|then|else)\}})\s*{close}")).ok()
}

fn listed_blocks(prober: &Prober) -> Vec<Regex> {
    prober.evidence.spellings.words("block").iter().filter_map(|block| in_block(block)).collect()
}

/// Which of `blocks` the `template` puts round each of its bodies, as it is written there.
fn block_of(blocks: &[Regex], template: &str) -> Option<String> {
    blocks.iter().find_map(|block| {
        let found = block.captures(template)?;
        Some(found[0].replace(&found[1], "{body}"))
    })
}

/// Where all statements bracket their bodies alike, that is a block. One statement may not need it.
fn blocks(prober: &Prober, draft: &mut Draft) -> Result<(), Error> {
    let Some(block) = block_of(&listed_blocks(prober), draft.dialect.loop_template()) else {
        return Ok(());
    };
    let Some(pattern) = in_block(&block) else { return Ok(()) };
    let mut factored = draft.with_key(Key::Block, &block);
    for key in Key::ALL.iter().copied().filter(|&key| key.has_a_body() && draft.has(key)) {
        let template = draft.dialect.get(key);
        if pattern.find_iter(template).count() != 1 + usize::from(key == Key::If) {
            return Ok(());
        }
        factored = factored.with_key(key, &pattern.replace_all(template, "$1"));
    }
    let [holds, fails] = guards(draft);
    let (symbol, _, [c, d]) = known_comparison(draft);
    // An output that a divider follows is two statements, so one is a body here. A rewrite may add
    // to the body of a branch, but not to that of a loop on two variables.
    let source = format!(
        "{}; {}; if {holds} then while {fails} do r := 0 else r := 1; \
         if {fails} then r := 2 else r := r + 1; i := {c}; n := {d}; while i {symbol} n do output r; output r",
        truth_of(&[&holds, &fails]),
        turning(draft, "")
    );
    let candidates = [factored.with_key(Key::AlwaysBlock, "false"), factored];
    prober.adopt(draft, &candidates, &source).map(drop)
}

#[cfg(test)]
mod tests {
    use super::without_else;

    #[test]
    fn a_branch_with_no_else_ends_as_its_first_body_does() {
        for (whole, short) in [
            ("if {guard} then {then} else {else} fi", "if {guard} then {then} fi"),
            ("if {guard} {then}\nelse {else} end", "if {guard} {then} end"),
            ("se {guard} {then} fim.se\nsenao {else} fim.senao", "se {guard} {then} fim.se"),
        ] {
            assert_eq!(without_else(whole), short);
        }
    }
}
