//! The language of computability courses, which has no sums and no comparisons. It is tried when
//! no ordinary language was found.

use super::control::with_layouts;
use super::first_program::{AFTER_A_REQUEST, in_each_way, promise, settings, shows, with_status};
use super::options::TRANSLATED;
use super::prober::Prober;
use super::response::Response;
use super::search::{Candidate, Choice, Lead, cheapest, from_cost, product};
use super::spellings::{map_words, marks};
use super::{Draft, Error, prompt};
use crate::dialect::{Key, NONE};
use crate::lang::{Negatives, SemanticsBlock};

const MOST_TRIES: usize = 50;

pub fn find(prober: &Prober, draft: &mut Draft) -> Result<(), Error> {
    let naturals = SemanticsBlock { negatives: Some(Negatives::Undefined), ..SemanticsBlock::OPEN };
    let start =
        draft.declaring(naturals).with(&[(Key::Unassigned, "true"), (Key::Names, "x[0-9]+")]);
    let stuck = || Error::Syntax("it does not seem to count".to_owned());
    *draft = successor(prober, &start)?.ok_or_else(stuck)?;
    // The rest of the successor is tried once there is a loop to test it with.
    let full = draft.dialect.get(Key::Successor).to_owned();
    let weaker = [("", ""), ("{value}", "1"), ("{a}", "{name}")].map(|(hole, fixed)| match hole {
        "" => full.clone(),
        _ => full.replace(hole, fixed),
    });
    let weakest = weaker[1].replace("{a}", "{name}");
    *draft = loops(prober, &draft.with_key(Key::Successor, &weakest))?.ok_or_else(stuck)?;
    try_unset_variables(prober, draft)?;
    try_a_false_guard(prober, draft)?;
    let stronger = weaker.map(|template| draft.with_key(Key::Successor, &template));
    let found = prober.first(stronger, |it| Ok(triples(prober, it, true)?.then(|| it.clone())))?;
    *draft = found.unwrap_or(draft.clone());

    try_nested_loops(prober, draft)?;

    // An interpreter that shows the first variable and not the second shows only that one.
    let [first, second, _] = variables(draft);
    let response = prober.watch(
        draft,
        &format!("{}; {}", count_up(&first, 23), count_up(&second, 19)),
        &[],
    )?;
    if !draft.can_output() && !response.has_number(19) {
        *draft = draft.with_key(Key::Result, &first);
    }
    Ok(())
}

/// Three variables, of which the first is the one that holds a result, if any does.
fn variables(draft: &Draft) -> [String; 3] {
    match draft.dialect.get(Key::Names).strip_suffix("[0-9]+") {
        Some(stem) => [0, 1, 2].map(|index| format!("{stem}{index}")),
        None => ["zq", "zw", "zv"].map(str::to_owned),
    }
}

/// Whether the interpreter printed `number` and then exited, with whatever status.
fn counts_to(response: &Response, number: u8) -> bool {
    shows(response, &number.to_string()) && response.has_number(number)
}

fn count_up(name: &str, times: u8) -> String {
    vec![format!("{name} := {name} + 1"); times.into()].join("; ")
}

/// `source`, and then an output of the first variable if there is a statement for that.
fn showing(draft: &Draft, source: &str) -> String {
    let [first, ..] = variables(draft);
    if draft.can_output() { format!("{source}; output {first}") } else { source.to_owned() }
}

/// Where only variables can be added, a successor first sets a spare one to 1.
fn with_its_unit(start: &Draft, setting: Choice) -> Choice {
    let draft = start.candidates(std::slice::from_ref(&setting)).remove(0).draft;
    let gap = if draft.has(Key::OneLine) { " " } else { "\n" };
    let between = format!("{}{}{gap}", draft.terminator(), draft.dialect.get(Key::Separator));
    let template =
        setting.get(Key::Successor).replace("{spare}", &spare(&draft)).replace(" ;; ", &between);
    setting.and(Key::Successor, &template)
}

/// A variable that no program is given, since it is a word of a template.
fn spare(draft: &Draft) -> String {
    variables(draft)[0].replace('0', "999").replace('q', "zz")
}

/// The sign of an assignment, in a language with this `successor`.
fn becomes(prober: &Prober, successor: &str) -> String {
    let is_listed = |mark: &String| prober.evidence.spellings.is_among(&["becomes"], mark);
    marks(successor).into_iter().find(is_listed).unwrap_or("=".to_owned())
}

fn successor(prober: &Prober, start: &Draft) -> Result<Option<Draft>, Error> {
    let spellings = &prober.evidence.spellings;
    let vocabulary = prober.vocabulary(None);
    let listed = spellings.choices(Key::Successor, spellings.shapes("successor"), &vocabulary);
    let sampled = prober.evidence.sampled(&start.dialect, Key::Successor);
    let in_settings = |choice: &Choice| {
        let assignment =
            format!("{{name}} {} {{value}}", becomes(prober, choice.get(Key::Successor)));
        let reading = choice.clone().and(Key::Assign, &assignment);
        let choice = choice.clone().and(Key::Assign, NONE);
        let settings = settings(prober, Key::Successor, &choice, &reading);
        // A misread sample must not use up the tries on its settings.
        let settings = settings.into_iter().zip(0..16).map(|(it, rank)| it.dearer(rank));
        settings.map(|setting| with_its_unit(start, setting))
    };
    let guessed = cheapest(sampled.into_iter().chain(listed));
    let translated = prober.evidence.counting.iter().map(|it| it.clone().dearer(TRANSLATED));
    let choices = cheapest(translated.chain(guessed.iter().take(10).flat_map(in_settings)));
    let mut heard = Default::default();
    prober.search(in_each_way(prober, start, &choices), MOST_TRIES, |Candidate { draft, cost }| {
        let [first, ..] = variables(draft);
        let response = prober.watch(draft, &showing(draft, &count_up(&first, 23)), &[])?;
        // The number could be that of a line in a complaint, or part of a time. It is small because
        // some parsers recurse deeply on each statement.
        if counts_to(&response, 23) && !response.stdout.to_lowercase().contains("line") {
            // A frame that was read off a sample may be no more than its first and last statement.
            let unframed = draft.with(&[(Key::Program, "{body}"), (Key::Declaration, NONE)]);
            let confirmed = |it: &Draft| {
                let other = prober.watch(it, &showing(it, &count_up(&first, 17)), &[])?;
                let is_no_worse = other.succeeded || other.failure() == response.failure();
                Ok((counts_to(&other, 17) && is_no_worse).then(|| with_status(it.clone(), &other)))
            };
            let unframed = Some(unframed).filter(|_| !draft.has(Key::While));
            let readings = unframed.into_iter().chain([draft.clone()]);
            return prober.first(readings, confirmed).map(Lead::from);
        }
        let promise = promise(prober, draft, &response, &mut heard)?;
        let declared = promise.and(starting_at_zero(prober, draft, &response));
        let promise = promise.filter(|_| !draft.can_output());
        let outputs = promise.map(|it| from_cost(cost + it, prober.options(draft, Key::Output)));
        let declared = declared.map(|it| it.dearer(cost + AFTER_A_REQUEST));
        let next = outputs.into_iter().flatten().take(8).chain(declared);
        let mut next = draft.candidates(&Vec::from_iter(next));
        if let Some(promise) = promise {
            next.extend(prompt::showing(prober, draft, cost + promise)?);
        }
        Ok(Lead::Next(next))
    })
}

/// If `response` suggests that variables have no value at first, a frame that sets each to 0.
fn starting_at_zero(prober: &Prober, draft: &Draft, response: &Response) -> Option<Choice> {
    let has_crashed = response.failure().is_some() && !response.blames_the_syntax();
    let mut clearing = prober.evidence.spellings.words("clear").iter();
    let zero = match clearing.find(|word| prober.evidence.has_in_samples(word)) {
        Some(word) if response.complains() => format!("{word} {{name}}"),
        _ if response.misses_a_declaration() || has_crashed => {
            format!("{{name}} {} 0", becomes(prober, draft.dialect.get(Key::Successor)))
        }
        _ => return None,
    };
    let end = [draft.terminator(), draft.dialect.get(Key::Separator)].concat();
    let program = draft.dialect.get(Key::Program).replace("{body}", "{declarations} {body}");
    let declaration = Choice::of(Key::Declaration, &(zero + &end), 0);
    (!draft.has(Key::Declaration)).then(|| declaration.and(Key::Program, &program))
}

/// A loop and a predecessor. Neither can be seen without the other, so they are sought together.
fn loops(prober: &Prober, draft: &Draft) -> Result<Option<Draft>, Error> {
    let (spellings, vocabulary) = (&prober.evidence.spellings, prober.vocabulary(Some(draft)));
    let zero = spare(draft).replace("999", "998").replace("zz", "zy");
    let tests = spellings.choices(Key::While, spellings.shapes("not-zero"), &vocabulary);
    let tested = |looping: Choice| {
        let with = |test: &Choice| {
            let guard = test.get(Key::While).replace("{spare}", &zero);
            let template = looping.get(Key::While).replace("{guard}", &guard);
            looping.clone().and(Key::While, &template).dearer(test.cost)
        };
        tests.iter().take(8).map(with).collect::<Vec<_>>()
    };
    // The samples' statements are recognised by how they start.
    let start = draft
        .dialect
        .get(Key::Successor)
        .split_inclusive('=')
        .next()
        .filter(|it| it.ends_with('='));
    let reading = start
        .map(|it| draft.with_key(Key::Assign, &format!("{it} {{value}}{}", draft.terminator())));
    let loops = with_layouts(
        prober,
        draft,
        Key::While,
        prober.options(reading.as_ref().unwrap_or(draft), Key::While),
    );
    let usual = spellings.choices(Key::While, spellings.shapes("counting-while"), &vocabulary);
    let usual = usual
        .into_iter()
        .map(|it| it.map(|text| format!("{text}{}", draft.terminator())).dearer(-3));
    let loops = cheapest(loops.into_iter().take(40).chain(usual.take(4)).flat_map(tested));

    let opposite = |word: &str| {
        let at = spellings.words("successor").iter().position(|other| other == word);
        at.and_then(|at| spellings.words("predecessor").get(at))
            .map_or(word, String::as_str)
            .to_owned()
    };
    let mirrored = map_words(draft.dialect.get(Key::Successor), opposite).replace('+', "-");
    let mirrored = (mirrored != draft.dialect.get(Key::Successor))
        .then(|| Choice::of(Key::Predecessor, &mirrored, -12));
    let predecessors =
        cheapest(mirrored.into_iter().chain(prober.options(draft, Key::Predecessor)));
    let translated = draft.has(Key::While).then(|| Choice::default().dearer(TRANSLATED));
    let choices = translated.into_iter().chain(product(&loops, &predecessors));
    let candidates = draft.candidates(&Vec::from_iter(choices));
    prober.search(candidates, MOST_TRIES, |it| {
        Ok(triples(prober, &it.draft, false)?.then(|| it.draft.clone()).into())
    })
}

/// Whether a loop and a statement after it make 39 of 12, and 48 of 15. One number alone could be a
/// time or a line. With `is_direct`, it adds amounts and copies a variable too.
fn triples(prober: &Prober, draft: &Draft, is_direct: bool) -> Result<bool, Error> {
    let [sum, given, copy] = variables(draft);
    for number in [12, 15] {
        let source = match is_direct {
            true => format!(
                "{given} := {given} + {number}; {copy} := {given}; while {copy} do ({copy} := {copy} - 1; {sum} := {sum} + 3); {sum} := {sum} + 3"
            ),
            false => format!(
                "{0}; while {given} do ({given} := {given} - 1; {1}); {1}",
                count_up(&given, number),
                count_up(&sum, 3)
            ),
        };
        let response = prober.watch(draft, &showing(draft, &source), &[])?;
        if !response.succeeded || !response.has_number(3 * number + 3) {
            return Ok(false);
        }
    }
    Ok(true)
}

/// A successor may bring a variable into being, while a loop refuses one that has not been set.
fn try_unset_variables(prober: &Prober, draft: &mut Draft) -> Result<(), Error> {
    let [_, unset, _] = variables(draft);
    let source = format!("while {unset} do {unset} := {unset} - 1");
    let zero = starting_at_zero(prober, draft, &prober.watch(draft, &source, &[])?);
    let declaring = draft.candidates(zero.as_slice()).into_iter().map(|it| it.draft);
    let runs = |it: &Draft| Ok((!prober.watch(it, &source, &[])?.complains()).then(|| it.clone()));
    if let Some(declaring) = prober.first(declaring, runs)? {
        *draft = declaring;
    }
    Ok(())
}

/// Each assignment is lowered to a loop whose variable may be 0, so no test could pass if that turns.
fn try_a_false_guard(prober: &Prober, draft: &Draft) -> Result<(), Error> {
    let [first, unset, _] = variables(draft);
    let looping = format!("while {unset} do {}", count_up(&first, 1));
    let source = showing(draft, &format!("{}; {looping}", count_up(&first, 17)));
    let response = prober.watch(draft, &source, &[])?;
    match response.has_number(18) && !response.has_number(17) {
        true => Err(Error::Stuck(format!(
            "its loop runs its body once although the variable is 0, as in `{looping}`. Nearly \
             every test has such a loop, so mend that and probe again"
        ))),
        false => Ok(()),
    }
}

/// Nearly all that is lowered to counting has a loop inside another, and fails if that is refused.
fn try_nested_loops(prober: &Prober, draft: &mut Draft) -> Result<(), Error> {
    let [_, outer, inner] = variables(draft);
    let down = |name| format!("while {name} do ({name} := {name} - 1");
    let nested = format!("{}; {}))", down(&outer), down(&inner));
    if !prober.watch(draft, &nested, &[])?.succeeded {
        draft.note_bug(Key::While, &format!("not inside another, as in `{nested}`"));
    }
    Ok(())
}

/// Single letters are too few for what counting needs, so longer names are tried.
pub fn names(prober: &Prober, draft: &mut Draft) -> Result<(), Error> {
    let longer = format!("{}+", draft.dialect.get(Key::Names));
    if ["[a-z]+", "[A-Z]+"].contains(&&*longer) {
        let source = "za := za + 2; zb := zb + 3; output za; output zb";
        prober.loosen(draft, Key::Names, &[&longer], source)?;
    }
    Ok(())
}

/// Finds the statement that sets a variable to 0, which saves a loop each time.
pub fn zero(prober: &Prober, draft: &mut Draft) -> Result<(), Error> {
    let becomes = becomes(prober, draft.dialect.get(Key::Successor));
    let assign = format!("{{name}} {becomes} {{value}}{}", draft.terminator());
    let source = "a := a + 5; a := 0; a := a + 2; output a";
    prober.adopt(draft, &[draft.with_key(Key::Assign, &assign)], source).map(drop)
}
