//! Loops and branches. The loop comes first, since it can stand in for a branch.

use regex_lite::Regex;

use super::options::COMPARISONS;
use super::prober::{Answer, Prober};
use super::search::{Candidate, Choice, Cost, cheapest, product};
use super::spellings::map_words;
use super::{Draft, Error};
use crate::dialect::{Key, NONE};

const MOST_LOOPS: usize = 90;
const MOST_THAT_TEST_LAST: usize = 16;
const MOST_BRANCHES: usize = 36;
/// How many more are tried once a branch with no `else` is known to work.
const MOST_WITH_ELSE: usize = 8;
/// What it costs for a branch to be bracketed otherwise than a loop.
const UNLIKE_THE_LOOP: Cost = 7;

/// What it costs to suppose that a language has no comparison at all.
const NO_COMPARISON: Cost = 12;

/// The first comparison that `draft` has, and literals on which it plainly holds and plainly does
/// not. A language with none tests whether a difference is 0.
pub fn known_comparison(draft: &Draft) -> (&'static str, [u8; 2], [u8; 2]) {
    let key = COMPARISONS.into_iter().find(|&key| draft.has(key)).unwrap_or(Key::Minus);
    let (holds, fails) = match key {
        Key::Equal => ([3, 3], [1, 5]),
        Key::NotEqual => ([1, 5], [3, 3]),
        Key::Minus => ([5, 1], [3, 3]),
        Key::Greater | Key::GreaterOrEqual => ([5, 1], [1, 5]),
        _ => ([1, 5], [5, 1]),
    };
    (key.operator().map_or("<", |op| op.symbol()), holds, fails)
}

/// A guard that holds, and one that does not.
pub fn guards(draft: &Draft) -> [String; 2] {
    let (symbol, holds, fails) = known_comparison(draft);
    [holds, fails].map(|[a, b]| format!("{a} {symbol} {b}"))
}

/// A program whose one output says which of `guards` hold.
pub fn truth_of(guards: &[impl AsRef<str>]) -> String {
    // Each guard has a bit of its own, so a wrong one cannot be made up for by another.
    let test = |(index, guard): (usize, &dyn AsRef<str>)| {
        format!("if {} then r := r + {} else r := r + 100; ", guard.as_ref(), 1 << index)
    };
    let tests: String = guards.iter().map(|guard| guard as _).enumerate().map(test).collect();
    format!("r := 0; {tests}output r")
}

/// A loop with two statements in it and one after it, so that a body that ends in the wrong place
/// changes the result. Its turns tell `<` from `<=`. `inner` goes between the two statements.
fn turning(draft: &Draft, inner: &str) -> String {
    let (symbol, [a, b], _) = known_comparison(draft);
    // It has to turn twice, or a statement after it would do the same inside it.
    let step = match symbol {
        "=" => "i := i + r",
        ">" | ">=" | "-" => "n := n + 2",
        _ => "i := i + 2",
    };
    format!(
        "i := {a}; n := {b}; r := 0; while i {symbol} n do ({step}; {inner} r := r + 1); r := r + 10"
    )
}

/// As [`turning`], with a guard that does not hold.
fn never_turning(draft: &Draft) -> String {
    let (symbol, _, [c, d]) = known_comparison(draft);
    format!(
        "i := {c}; n := {d}; r := 1; while i {symbol} n do (r := 0; r := r + 4); r := r + 10; output r"
    )
}

/// The ways of laying out each of `choices` for the statement `key`.
pub fn with_layouts(prober: &Prober, draft: &Draft, key: Key, choices: Vec<Choice>) -> Vec<Choice> {
    // Where nothing closes a body, only its indentation can.
    let is_open =
        |template: &str| ["{body}", "{then}", "{else}"].iter().any(|it| template.ends_with(it));
    let has_tabs = prober.evidence.indents_with_tabs();
    let layouts = |choice: Choice| {
        let (template, on_lines) = (choice.get(key), choice.clone().and(Key::OneLine, "false"));
        let indented = |indent, cost| on_lines.clone().and(Key::Indent, indent).dearer(cost);
        let mut layouts = Vec::new();
        if key == Key::While && is_open(template) {
            let cost = if template.contains(':') { 0 } else { 3 };
            return vec![
                indented("    ", cost + Cost::from(has_tabs)),
                indented("\t", cost + 8 * Cost::from(!has_tabs)),
            ];
        } else if key != Key::While && is_open(template) != is_open(draft.dialect.get(Key::While)) {
            return layouts;
        }
        layouts.extend((key == Key::While && has_tabs).then(|| indented("\t", 9)));
        // It may take simple statements on one line and yet read a loop line by line, or run each
        // line as it comes, and so need the whole loop on one.
        if draft.has(Key::OneLine) {
            layouts.push(on_lines.clone().dearer(7));
        } else if key == Key::While && draft.program_on_stdin {
            layouts.push(choice.clone().and(Key::OneLine, "true").dearer(3));
        }
        layouts.push(choice);
        layouts
    };
    cheapest(choices.into_iter().flat_map(layouts))
}

/// Each of `loops` with each comparison. Neither can be seen without the other.
fn with_comparisons(prober: &Prober, draft: &Draft, loops: Vec<Choice>) -> Vec<Candidate> {
    // A symbol that assigns is known to the lexer, and yet is seldom a comparison too.
    let assigns =
        |it: &Choice| it.get(Key::Equal) == "=" && draft.dialect.get(Key::Assign).contains(" = ");
    let options = |(key, rank): (Key, Cost)| {
        let ranked =
            move |it: Choice| if assigns(&it) { it.dearer(rank + 9) } else { it.dearer(rank) };
        prober.options(draft, key).into_iter().map(ranked)
    };
    let comparisons = COMPARISONS.into_iter().zip([0, 4, 4, 3, 7, 8]).flat_map(options);
    let differences = prober.options(&draft.with_key(Key::Minus, NONE), Key::Minus).into_iter();
    let differences = differences.take(1).map(|it| it.dearer(NO_COMPARISON));
    let comparisons =
        cheapest(comparisons.chain(differences.map(|it| it.and(Key::IntegerGuards, "true"))));
    // A language has several comparisons and one loop, so a failure is more often the loop's fault.
    let comparisons =
        Vec::from_iter(comparisons.into_iter().zip(0..).map(|(it, rank)| it.dearer(2 * rank)));
    draft.candidates(&product(&with_layouts(prober, draft, Key::While, loops), &comparisons))
}

/// A loop and one comparison.
pub fn loops(prober: &Prober, draft: &mut Draft) -> Result<(), Error> {
    let source = |draft: &Draft| (Key::While, format!("{}; output r", turning(draft, "")));
    let search =
        |loops, most| prober.search_compound(with_comparisons(prober, draft, loops), most, source);
    let found = match search(prober.options(draft, Key::While), MOST_LOOPS)? {
        None => search(prober.loops_that_test_last(draft), MOST_THAT_TEST_LAST)?,
        found => found,
    };
    *draft = found.ok_or(Error::Syntax("no spelling of `while` worked".to_owned()))?;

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

/// For when no loop works: one that turns wrongly, and yet passes over just its body if its guard
/// does not hold. So it was understood, and has a bug. Says whether there is one.
pub fn faulty_loop(prober: &Prober, draft: &mut Draft) -> Result<bool, Error> {
    let candidates = with_comparisons(prober, draft, prober.options(draft, Key::While));
    let found = prober.search(candidates, MOST_LOOPS, |Candidate { draft, .. }| {
        let (mut draft, source) = (draft.clone(), format!("{}; output r", turning(draft, "")));
        let Answer::Wrong { detail, .. } = prober.judge(&draft, &source, &[])? else {
            return Ok(None.into());
        };
        draft.note_bug(Key::While, &format!("on `{source}` {detail}"));
        let is_understood = prober.judge(&draft, &never_turning(&draft), &[])? == Answer::Works;
        Ok(is_understood.then_some(draft).into())
    })?;
    Ok(found.map(|found| *draft = found).is_some())
}

/// Whether its loop runs its body before it first looks at the guard.
fn tests_last(draft: &Draft) -> bool {
    let template = draft.dialect.get(Key::While);
    template.find("{body}") < template.find("{guard}")
}

/// Makes a `while` of a loop that tests last, by putting it in a branch with the same guard.
fn guard_the_loop(draft: &mut Draft) -> Result<(), Error> {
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
    let other = map_words(spelling, |_| "zqzq".to_owned());
    if other == spelling || !works(&found.with_key(Key::Skip, &other))? {
        *draft = found;
    }
    Ok(())
}

pub fn branches(prober: &Prober, draft: &mut Draft) -> Result<(), Error> {
    // The samples' branches cannot be read while a `skip` in one is taken for its end.
    skip(prober, draft)?;

    let looping = draft.dialect.get(Key::While).to_owned();
    let likeness = |template: &str| {
        let in_parentheses = template.replace(' ', "").contains("({guard})");
        (
            block_of(prober, template).map(|it| it.replace(' ', "")),
            in_parentheses,
            template.starts_with(['(', '{']),
            template.ends_with(';'),
        )
    };
    // No list has a guard in square brackets, which a branch then has as surely as the loop.
    let guard = if looping.contains("[{guard}]") { "[{guard}]" } else { "{guard}" };
    let like_the_loop = |key, choice: Choice| {
        let choice = choice.map(|text| text.replace(" {guard} ", &format!(" {guard} ")));
        let is_alike = likeness(choice.get(key)) == likeness(&looping);
        choice.dearer(if is_alike { 0 } else { UNLIKE_THE_LOOP })
    };
    let whole = prober.options(draft, Key::If).into_iter().map(|it| like_the_loop(Key::If, it));
    let whole = with_layouts(prober, draft, Key::If, whole.collect());
    let shortened = whole.iter().map(|it| {
        it.clone().and(Key::IfThen, &without_else(it.get(Key::If))).and(Key::If, NONE).dearer(5)
    });
    // A sample may have a branch with no `else`, in a language that has both kinds.
    let short = prober.options(draft, Key::IfThen).into_iter().map(|it| it.dearer(9));
    let choices = cheapest(
        shortened
            .chain(with_layouts(prober, draft, Key::IfThen, short.collect()))
            .chain(whole.clone()),
    );

    let (symbol, [a, b], [c, d]) = known_comparison(draft);
    let branch = |guard: String| {
        format!(
            "if {guard} then (r := r + 1; r := r + r) else (r := r + 20; r := r + r); r := r + 300"
        )
    };
    let [first, second] = [format!("i {symbol} n"), format!("j {symbol} m")].map(branch);
    let source =
        format!("r := 0; i := {a}; n := {b}; j := {c}; m := {d}; {first}; {second}; output r");
    let key = |draft: &Draft| if draft.has(Key::If) { Key::If } else { Key::IfThen };
    let found = prober.search_compound(draft.candidates(&choices), MOST_BRANCHES, |it| {
        (key(it), source.clone())
    })?;
    *draft = found.unwrap_or(draft.clone());
    if !draft.has(Key::If) && draft.has(Key::IfThen) {
        let longer =
            with_else(draft.dialect.get(Key::IfThen)).map(|it| draft.with_key(Key::If, &it));
        let others = whole.iter().take(MOST_WITH_ELSE);
        let others = others.map(|it| draft.with_key(Key::If, it.get(Key::If)));
        prober.adopt(draft, &Vec::from_iter(longer.into_iter().chain(others)), &source)?;
    }

    let [holds, fails] = guards(draft);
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
    if tests_last(draft) {
        guard_the_loop(draft)?;
    }
    let source = format!(
        "r := 1; if {fails} then r := 2 else skip; if {holds} then r := r + 4 else skip; output r"
    );
    if draft.has(Key::Skip) && prober.judge(draft, &source, &[])? == Answer::Refused {
        draft.restrict(Key::Skip, NONE, "it refuses `skip` as a branch");
    }
    blocks(prober, draft)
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
    let (before, after) = (template.split("{then}").next(), template.rsplit("{else}").next());
    format!("{}{{then}}{}", before.unwrap_or_default(), after.unwrap_or_default())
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

/// What `template` puts round each of its bodies, as the template of a block.
fn block_of(prober: &Prober, template: &str) -> Option<String> {
    prober.evidence.spellings.words("block").iter().find_map(|block| {
        let found = in_block(block)?.captures(template)?;
        Some(found[0].replace(&found[1], "{body}"))
    })
}

/// Where all statements bracket their bodies alike, that is a block. One statement may not need it.
fn blocks(prober: &Prober, draft: &mut Draft) -> Result<(), Error> {
    let Some(block) = block_of(prober, draft.dialect.get(Key::While)) else { return Ok(()) };
    let Some(pattern) = in_block(&block) else { return Ok(()) };
    let mut factored = draft.with_key(Key::Block, &block);
    for key in [Key::While, Key::If, Key::IfThen].into_iter().filter(|&key| draft.has(key)) {
        let template = draft.dialect.get(key);
        if pattern.find_iter(template).count() != 1 + usize::from(key == Key::If) {
            return Ok(());
        }
        factored = factored.with_key(key, &pattern.replace_all(template, "$1"));
    }
    let [holds, fails] = guards(draft);
    // An output that a divider follows is two statements, so one is a body here.
    let source = format!(
        "{}; {}; if {holds} then while {fails} do r := 0 else r := 1; \
         if {fails} then output r else r := r + 1; output r",
        truth_of(&[&holds, &fails]),
        turning(draft, "")
    );
    let candidates = [factored.with_key(Key::AlwaysBlock, "false"), factored];
    prober.adopt(draft, &candidates, &source).map(drop)
}
