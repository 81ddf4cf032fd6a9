//! The first program that the interpreter is seen to run.
//!
//! Too much is unknown to guess at once, so the search goes a step at a time: assignments that
//! draw no complaint, then a way to see a value, and then a sum.

use std::collections::BTreeSet;

use super::evidence::expected_words;
use super::options::TRANSLATED;
use super::prober::{NONSENSE, Prober, Response};
use super::search::{Candidate, Choice, Cost, Lead, cheapest, product};
use super::spellings::marks;
use super::{Draft, Error, delivery};
use crate::dialect::{Key, NONE};
use crate::text::{abbreviate, join};

/// The result is not in the text, so an interpreter that echoes or quotes its program cannot show it.
const SILENT: &str = "zq := 4000; zw := zq + 321";
const SPEAKING: &str = "zq := 8000 + 765; output zq; zq := 4000 + 321; output zq; zq := 1";
const RESULT: &str = "4321";
/// What even a language that limits its literals allows.
pub const SAFE_LITERAL: i64 = 255;

const MOST_TRIES: usize = 130;
const MOST_FOR_ONE_SAMPLED: usize = 30;
const MOST_OUTPUTS: usize = 24;
/// What following a lead costs, beyond the candidate that gave it.
const AFTER_A_VALUE: Cost = -30;
pub const AFTER_A_REQUEST: Cost = -4;
const AFTER_ACCEPTANCE: Cost = -10;
/// It is as silent about nonsense, so its silence means little.
const AFTER_SILENCE: Cost = 2;
const AFTER_A_NEW_COMPLAINT: Cost = 16;

pub fn find(prober: &Prober, draft: &mut Draft) -> Result<(), Error> {
    let vocabulary = prober.vocabulary(None);
    let spellings = &prober.evidence.spellings;
    let listed = spellings.choices(Key::Assign, spellings.shapes("assign"), &vocabulary);
    let sampled = prober.evidence.assignments();
    let in_settings = |assignment| self::settings(prober, Key::Assign, assignment, assignment);
    // A sample that is no program must not use up the tries of the lists.
    let by_samples =
        sampled.iter().flat_map(|it| in_settings(it).into_iter().take(MOST_FOR_ONE_SAMPLED));
    let mut settings = cheapest(by_samples.chain(listed.iter().take(12).flat_map(in_settings)));
    // The samples may be laid out as only a file can be, so the plainest setting never waits long.
    let is_plain = |it: &Choice| it.get(Key::Program) == "{body}" && it.get(Key::OneLine) == "true";
    let plain = listed.first().and_then(|it| in_settings(it).into_iter().find(is_plain));
    let early = settings.get(2).map_or(0, |choice| choice.cost);
    settings.extend(plain.map(|it| Choice { cost: it.cost.min(early), ..it }));
    let translated = prober.evidence.translation.iter().filter_map(|it| it.settings()).flatten();
    settings.extend(translated.map(|choice| choice.dearer(TRANSLATED)));
    let mut complaints = Complaints::new();
    let candidates = in_each_way(prober, draft, &settings)?;
    // Numbered variables suggest a language that only counts, which must have starts left for it.
    let names =
        sampled.first().or(listed.first()).and_then(|it| prober.evidence.layout(it).names());
    let most = if names.is_some_and(|it| it.contains('9')) { MOST_TRIES / 3 } else { MOST_TRIES };
    let found = prober.search(candidates, most, |it| follow(prober, it, &mut complaints))?;
    let Some(found) = found else { return Err(Error::Syntax(advice(prober, draft)?)) };
    *draft = without_stray_marks(prober, without_complaint(prober, found, &settings)?)?;
    declare_once(prober, draft)?;
    if !draft.has(Key::Result) {
        find_output(prober, draft)?;
    }
    Ok(())
}

pub fn in_each_way(
    prober: &Prober,
    draft: &Draft,
    choices: &[Choice],
) -> Result<Vec<Candidate>, Error> {
    let by = |(way, cost): (Draft, Cost)| {
        way.candidates(choices).into_iter().map(move |it| Candidate { cost: it.cost + cost, ..it })
    };
    Ok(delivery::ways(prober, draft)?.into_iter().flat_map(by).collect())
}

/// Each way in which the simple `statement` of `key` may be made into a program: with a separator
/// or a terminator, in a frame, and with some kind of names. The samples are read with `assignment`.
pub fn settings(prober: &Prober, key: Key, statement: &Choice, assignment: &Choice) -> Vec<Choice> {
    let layout = prober.evidence.layout(assignment);
    let style = |terminator: &str, separator: &str, is_one_line: bool, cost| {
        let ended = statement.clone().and(key, &format!("{}{terminator}", statement.get(key)));
        ended
            .and(Key::Separator, separator)
            .and(Key::OneLine, &is_one_line.to_string())
            .dearer(cost)
    };
    // A blank before `;` and a single line suit the most primitive of parsers.
    let mut styles = vec![
        style("", " ;", true, 0),
        style(";", "", true, 1),
        style("", "", false, 2),
        style("", ";", false, 6),
        style(";", "", false, 6),
        style("", "", true, 8),
    ];
    if let Some((mark, ends_all)) = layout.separator() {
        for is_one_line in [true, false] {
            let cost = if is_one_line == layout.has_lines() { -1 } else { -4 };
            let is_a_terminator = [";", "."].contains(&&*mark);
            let as_separator = cost + 2 * Cost::from(ends_all && is_a_terminator);
            styles.extend((mark == ";").then(|| style("", " ;", is_one_line, as_separator)));
            styles.push(style("", &mark, is_one_line, as_separator + 3 * Cost::from(mark == ";")));
            styles.extend(is_a_terminator.then(|| style(&mark, "", is_one_line, cost + 1)));
        }
    }
    styles.extend(layout.sequence().map(|node| style("", "", true, -3).and(Key::Sequence, &node)));

    let mut names = vec![
        Choice::default(),
        Choice::of(Key::Names, "[a-z]", 5),
        Choice::of(Key::Names, "[A-Z]+", 7),
        Choice::of(Key::Names, "x[0-9]+", 9),
    ];
    names.extend(layout.names().map(|pattern| Choice::of(Key::Names, pattern, -3)));
    let mut frames = prober.evidence.spellings.frames(&prober.vocabulary(None));
    frames.extend(layout.frames());
    // A statement such as `int x = 0;` may be what declares a variable.
    let others = prober.evidence.assignments().into_iter().filter(|it| {
        it.get(Key::Assign).len() > assignment.get(Key::Assign).len()
            && it.get(Key::Assign).ends_with(assignment.get(Key::Assign))
    });
    for other in others {
        let declared = Choice::of(Key::Program, "{declarations} {body}", 0);
        let declaration = other.get(Key::Assign).replace("{value}", "0");
        frames.extend(
            [";", ""]
                .map(|end| declared.clone().and(Key::Declaration, &format!("{declaration}{end}"))),
        );
    }
    product(&product(&styles, &names), &frames)
}

/// One experiment, on whichever step `candidate` has got to.
fn follow(
    prober: &Prober,
    candidate: &Candidate,
    complaints: &mut Complaints,
) -> Result<Lead<Draft>, Error> {
    let mut draft = candidate.draft.clone();
    if draft.has(Key::Plus) {
        // A file with a literal in it may be a translation of the program, and not its results.
        draft.results_file = None;
        let source = telling_program(&draft);
        let response = prober.watch_for(&mut draft, source, RESULT)?;
        // A node for two statements may really be a frame that one statement needs too.
        let needs_more =
            draft.has(Key::Sequence) && prober.watch(&draft, "zq := 1", &[])?.complains();
        return Ok((shows(&response, RESULT) && !needs_more)
            .then(|| with_status(draft, &response))
            .into());
    }
    // An echo of the program has each literal once, and only a run has one of them more often.
    let shown = if draft.has(Key::Output) { "output zq; output zq; zq := 1" } else { "zw := zq" };
    let response =
        prober.watch_for(&mut draft, &format!("zq := 173; zq := 219; {shown}"), "219")?;
    let times = |literal| response.stdout.matches(literal).count();
    let mut sums = prober.options(&draft, Key::Plus);
    sums.truncate(7);
    let mut next = Vec::new();
    if times("219") >= times("173") + 2 {
        let limited =
            Choice::of(Key::LargestLiteral, &SAFE_LITERAL.to_string(), 1).and(Key::Times, "*");
        next = from_cost(AFTER_A_VALUE, product(&sums, &[Choice::default(), limited]));
    } else if let Some(cost) =
        promise(prober, &draft, &response, complaints)?.filter(|_| !draft.has(Key::Output))
    {
        next = from_cost(cost, prober.options(&draft, Key::Output));
        next.truncate(MOST_OUTPUTS);
        if draft.dialect.get(Key::Program) == "{body}" {
            let (spellings, vocabulary) = (&prober.evidence.spellings, prober.vocabulary(None));
            let epilogues =
                spellings.choices(Key::Program, spellings.shapes("epilogue"), &vocabulary);
            next.extend(from_cost(cost + 2, epilogues).into_iter().take(4));
        }
        if response.stdout.contains(|c: char| c.is_ascii_digit()) {
            let spellings = &prober.evidence.spellings;
            let results = Choice::in_order(Key::Result, spellings.shapes("result"));
            let is_mentioned =
                |it: &&Choice| prober.evidence.vocabulary.suggests(it.get(Key::Result));
            let results = results.iter().take(1).chain(results.iter().filter(is_mentioned));
            next.extend(from_cost(
                cost + 1,
                product(&Vec::from_iter(results.cloned()), &sums[..1]),
            ));
        }
    }
    // In a frame, the complaint may as well be about that.
    if !draft.has(Key::Output)
        && response.complains()
        && draft.dialect.get(Key::Program) == "{body}"
    {
        next.extend(repairs(prober, &draft, &response, complaints));
    }
    let next: Vec<_> = next.into_iter().map(|choice| choice.dearer(candidate.cost)).collect();
    Ok(Lead::Next(draft.candidates(&next)))
}

/// The assignments that a complaint suggests, if it asks for something that none has before.
fn repairs(
    prober: &Prober,
    draft: &Draft,
    response: &Response,
    complaints: &mut Complaints,
) -> Vec<Choice> {
    let (words, spellings) = (expected_words(&response.text()), &prober.evidence.spellings);

    let template = draft.dialect.get(Key::Assign).trim_end_matches(draft.terminator());
    let becomes = marks(template).into_iter().find(|mark| spellings.is_among(&["becomes"], mark));
    let repair = |word: &String| match &becomes {
        Some(old) if spellings.is_among(&["becomes"], word) => Some(template.replace(old, word)),
        _ if spellings.is_among(&["while", "if", "input", "output", "skip"], word) => None,
        _ => (template.starts_with("{name}") && word.starts_with(char::is_alphabetic))
            .then(|| format!("{word} {template}")),
    };
    let in_settings = |template: String| {
        let repaired = Choice::of(Key::Assign, &template, 0);
        from_cost(AFTER_A_REQUEST, settings(prober, Key::Assign, &repaired, &repaired))
            .into_iter()
            .take(8)
    };
    let is_new = |it: &String| complaints.insert((None, it.clone()));
    words.iter().filter_map(repair).filter(is_new).take(8).flat_map(in_settings).collect()
}

/// `choices` with the cheapest at `cost`.
pub fn from_cost(cost: Cost, choices: Vec<Choice>) -> Vec<Choice> {
    let least = choices.iter().map(|choice| choice.cost).min().unwrap_or(0);
    choices.into_iter().map(|choice| choice.dearer(cost - least)).collect()
}

/// The outlines of the complaints so far, and the repairs that they have led to.
pub type Complaints = BTreeSet<(Option<i32>, String)>;

/// What it costs to suppose that the interpreter ran a program of which it showed nothing.
pub fn promise(
    prober: &Prober,
    draft: &Draft,
    response: &Response,
    complaints: &mut Complaints,
) -> Result<Option<Cost>, Error> {
    let is_like_nonsense = response.outline() == prober.watch_text(draft, NONSENSE)?.outline();
    let is_quiet =
        !response.complains() || (response.failure.is_some() && response.text().trim().is_empty());
    Ok(match (is_quiet, is_like_nonsense) {
        (true, false) => Some(AFTER_ACCEPTANCE),
        (true, true) => Some(AFTER_SILENCE),
        (false, true) => None,
        (false, false) => {
            let is_new = complaints.insert(response.outline());
            is_new.then_some(AFTER_A_NEW_COMPLAINT)
        }
    })
}

/// Whether the interpreter printed `result` and then exited, with whatever status.
pub fn shows(response: &Response, result: &str) -> bool {
    (response.succeeded || response.failure.is_some()) && response.stdout.contains(result)
}

/// `draft`, taking for success the status with which the interpreter gave a right result.
pub fn with_status(draft: Draft, response: &Response) -> Draft {
    Draft { success_status: response.failure.or(draft.success_status), ..draft }
}

/// The program that makes an interpreter print [`RESULT`].
fn telling_program(draft: &Draft) -> &'static str {
    match () {
        () if draft.has(Key::Output) => SPEAKING,
        () if draft.has(Key::Result) => "zq := 4000; output zq + 321",
        () => SILENT,
    }
}

/// A parser that recovers from an error runs a program that is not quite in its syntax. This finds
/// a setting that it has nothing to say about.
fn without_complaint(prober: &Prober, found: Draft, settings: &[Choice]) -> Result<Draft, Error> {
    let is_quiet = |draft: &Draft| {
        let response = prober.watch(draft, telling_program(draft), &[])?;
        Ok::<_, Error>(!response.complains() && response.stdout.contains(RESULT))
    };
    let plain = Draft { success_status: None, ..found.with(&[(Key::Declaration, NONE)]) };
    if found.success_status.is_none() && is_quiet(&found)? {
        return Ok(found);
    }
    let candidates = plain.candidates(settings).into_iter().map(|Candidate { mut draft, cost }| {
        if draft.has(Key::Output) {
            let output = found.dialect.get(Key::Output).trim_end_matches(found.terminator());
            draft = draft.with_key(Key::Output, &format!("{output}{}", draft.terminator()));
        }
        Candidate { draft, cost }
    });
    let quiet = prober.search(candidates.collect(), 30, |Candidate { draft, .. }| {
        Ok(is_quiet(draft)?.then(|| draft.clone()).into())
    })?;
    let mut draft = quiet.unwrap_or(found);
    if let Some(status) = draft.success_status {
        draft.doubts.push(format!(
            "it exits with status {status} after a correct run. If that is a bug, delete `success-status`"
        ));
    }
    Ok(draft)
}

/// In `let x = 1`, the keyword may declare a new variable each time, which a loop would not keep.
/// If the language can assign without it, then it is used only to declare.
fn declare_once(prober: &Prober, draft: &mut Draft) -> Result<(), Error> {
    let assign = draft.dialect.get(Key::Assign);
    let is_keyword = |at: &usize| assign.starts_with(char::is_alphabetic) && *at > 0;
    let Some(name) =
        assign.find("{name}").filter(|at| is_keyword(at) && !draft.has(Key::Declaration))
    else {
        return Ok(());
    };
    let declaration = assign.replace("{value}", "0") + draft.dialect.get(Key::Separator).trim();
    let program = draft.dialect.get(Key::Program).replace("{body}", "{declarations} {body}");
    let declaring = draft.with(&[
        (Key::Assign, &assign[name..]),
        (Key::Declaration, &declaration),
        (Key::Program, &program),
    ]);
    if declaring.is_well_formed() {
        let response = prober.watch(&declaring, telling_program(draft), &[])?;
        if shows(&response, RESULT) && !response.complains() {
            *draft = declaring;
        }
    }
    Ok(())
}

impl Prober<'_> {
    /// Whether its lexer passes over a mark that it does not know, with or without a warning.
    pub fn is_lax(&self, draft: &Draft) -> Result<bool, Error> {
        let marked = draft.dialect.get(Key::Assign).replacen("{value}", "` {value}", 1);
        let response =
            self.watch(&draft.with_key(Key::Assign, &marked), telling_program(draft), &[])?;
        Ok(shows(&response, RESULT))
    }
}

/// Where unknown marks are passed over, a template may work in spite of one. So a mark is kept only
/// if the program fails without it.
fn without_stray_marks(prober: &Prober, mut draft: Draft) -> Result<Draft, Error> {
    if !prober.is_lax(&draft)? {
        return Ok(draft);
    }
    let outcome = |draft: &Draft| prober.watch(draft, telling_program(draft), &[]);
    for mark in [";", ":"] {
        let bare = |key| (key, draft.dialect.get(key).replace(mark, "").trim_end().to_owned());
        let bare = Choice {
            changes: [Key::Separator, Key::Assign, Key::Output].map(bare).to_vec(),
            cost: 0,
        };
        let bare = if mark == ";" { bare.and(Key::OneLine, "false") } else { bare };
        let bare = draft.candidates(&[bare]).remove(0).draft;
        if bare.is_well_formed() {
            let (with, without) = (outcome(&draft)?, outcome(&bare)?);
            let results = |response: &Response| response.stdout.matches(RESULT).count();
            if without.succeeded
                && results(&without) == results(&with)
                && without.text().len() <= with.text().len()
            {
                draft = bare;
            }
        }
    }
    Ok(draft)
}

/// Finds an output statement, and if possible one that keeps two results apart. Where the final
/// state shows a result anyway, only a value that was overwritten proves anything.
fn find_output(prober: &Prober, draft: &mut Draft) -> Result<(), Error> {
    let silent = draft.with_key(Key::Output, NONE);
    if prober.watch(&silent, "zq := 4000 + 321; zq := 1", &[])?.stdout.contains(RESULT) {
        // It prints each step, and so would seem to have any output statement that it passes over.
        return Ok(());
    }
    let known = draft
        .has(Key::Output)
        .then(|| Choice::of(Key::Output, draft.dialect.get(Key::Output), Cost::MIN));
    let choices = cheapest(known.into_iter().chain(prober.options(&silent, Key::Output)));
    for may_run_together in [false, true] {
        let found = prober.search(
            draft.candidates(&choices),
            MOST_OUTPUTS,
            |Candidate { draft, .. }| {
                let response = prober.watch(draft, SPEAKING, &[])?;
                let prints = response.succeeded
                    && ["8765", RESULT].iter().all(|it| response.stdout.contains(it));
                Ok((prints && (may_run_together || !response.stdout.contains("87654321")))
                    .then(|| draft.clone())
                    .into())
            },
        )?;
        if let Some(found) = found {
            *draft = found;
            break;
        }
    }
    Ok(())
}

/// What to tell the user when no program ran.
fn advice(prober: &Prober, draft: &Draft) -> Result<String, Error> {
    const PROGRAM: &str = "x := 1";
    let words_of =
        |it: &Response| abbreviate(&join(it.text().split_whitespace(), " "), 200).into_owned();
    let said =
        |draft: &Draft| prober.watch_text(draft, &format!("{PROGRAM}\n")).map(|it| words_of(&it));
    let on_stdin = draft.on_stdin().map(|draft| said(&draft)).transpose()?;
    // A slip in a translated program is easier to mend than a dialect.
    let mut refusal = String::new();
    if let Some((path, text)) = prober.evidence.programs.first() {
        let response = prober.watch_text(draft, text)?;
        if response.complains() {
            refusal = format!(" Given {}, it said \"{}\".", path.display(), words_of(&response));
        }
    }
    Ok(format!(
        "no program made the interpreter print a result. Given a file with `{PROGRAM}`, it said \"{}\"{}.{refusal} \
         Check the command, which runs in a scratch folder and may have {{program}} and {{input}} in it",
        said(draft)?,
        on_stdin.map_or(String::new(), |said| format!(", and given that on stdin, \"{said}\""))
    ))
}
