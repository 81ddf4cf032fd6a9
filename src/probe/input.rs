//! The input statement.

use super::control::{known_comparison, truth_of};
use super::noise::absorb;
use super::prober::{Answer, Prober};
use super::response::Response;
use super::{Draft, Error, delivery};
use crate::dialect::{Key, NONE};
use crate::text::join;

const ECHO: &str = "input a; output a";
/// How many spellings are tried, and how many of them are kept even if they give a wrong value.
const MOST_SPELLINGS: usize = 22;
const USUAL: usize = 6;
/// How many are also tried with the input in another place.
const MOST_ELSEWHERE: usize = 3;

pub fn learn(prober: &Prober, draft: &mut Draft) -> Result<(), Error> {
    let spelled = draft.candidates(&prober.options(draft, Key::Input));
    let spelled = spelled.into_iter().take(MOST_SPELLINGS).map(|it| it.draft);
    let spelled = Vec::from_iter(spelled.filter(Draft::is_well_formed));
    let mut found = prober.first(spelled.iter().cloned(), |it| working(prober, it))?;
    if found.is_none() {
        found = prober.first(elsewhere(prober, &spelled)?, |it| working(prober, it))?;
    }
    if found.is_none() {
        found = prober.first(converting(prober, &spelled)?, |it| working(prober, it))?;
    }
    if let Some(found) = found {
        *draft = found;
        return avoid_if_it_declares(prober, draft);
    }
    let found = prober.first(spelled.into_iter().take(USUAL), |it| faulty(prober, draft, it))?;
    *draft = found.unwrap_or(draft.clone());
    Ok(())
}

/// A statement that reads may also declare its variable, and in a body that is then another one.
/// It is not our `input`, so scripts are built in instead.
fn avoid_if_it_declares(prober: &Prober, draft: &mut Draft) -> Result<(), Error> {
    let (symbol, [a, b], [c, d]) = known_comparison(draft);
    let reading = format!(
        "a := 1; b := 1; i := {a}; n := {b}; while i {symbol} n do (input a; b := a; i := {c}; n := {d})"
    );
    let (outside, inside) =
        (format!("{reading}; output a"), format!("{reading}; a := 0; output b"));
    if let Answer::Wrong { detail, .. } = prober.judge(draft, &outside, &[200])?
        && prober.judge(draft, &inside, &[200])? == Answer::Works
    {
        let evidence =
            format!("what it reads in a loop is gone after that: on `{outside}` {detail}");
        draft.restrict(Key::Input, NONE, &evidence);
    }
    Ok(())
}

/// A program that computes with what it reads, and its script. Text that only looks like a number
/// may be printed, and in some languages added to, but it cannot be compared with a number too.
fn computing(draft: &Draft) -> (String, [i64; 2]) {
    let (symbol, [a, b], _) = known_comparison(draft);
    let test = truth_of(&[format!("b {symbol} {b}")]);
    (format!("input a; output a; input b; c := b + 1; output c; {test}"), [6, a.into()])
}

/// The likeliest of `spelled`, with the input after the program on stdin, and in a file. One that
/// is parsed and then fails has most likely looked for its input in vain.
fn elsewhere(prober: &Prober, spelled: &[Draft]) -> Result<Vec<Draft>, Error> {
    let (mut failing, mut others) = (Vec::new(), Vec::new());
    for draft in spelled {
        let (_, response) = with_prompts(prober, draft)?;
        if response.complains() && !response.blames_the_syntax() {
            failing.push(draft);
        } else {
            others.push(draft);
        }
    }
    let likeliest = failing.into_iter().chain(others).take(MOST_ELSEWHERE);
    let on_stdin = |it: &Draft| {
        (it.is_delivery_open() && it.compile.is_empty()).then(|| delivery::on_stdin(it))
    };
    Ok(likeliest.flat_map(|it| [on_stdin(it), delivery::with_input_file(it)]).flatten().collect())
}

/// The first of `spelled` that is a call which reads text, inside each call that may convert that.
fn converting(prober: &Prober, spelled: &[Draft]) -> Result<Vec<Draft>, Error> {
    let is_a_call = |draft: &&Draft| draft.dialect.get(Key::Input).starts_with("{name} ");
    let reading = prober.first(spelled.iter().filter(is_a_call).cloned(), |it| {
        let (prompted, response) = with_prompts(prober, it)?;
        let echoes = !response.blames_the_syntax()
            && prober.judge(&prompted, ECHO, &[200])? == Answer::Works;
        Ok(echoes.then(|| it.clone()))
    })?;
    let Some(draft) = reading else { return Ok(Vec::new()) };
    let (template, end) = (draft.dialect.get(Key::Input), draft.terminator());
    let [name, sign, call] = Vec::from_iter(template.trim_end_matches(end).splitn(3, ' '))[..]
    else {
        return Ok(Vec::new());
    };
    let with = |word| draft.with_key(Key::Input, &format!("{name} {sign} {word}({call}){end}"));
    let mut words = Vec::from_iter(prober.evidence.spellings.words("to-number"));
    words.sort_by_key(|word| !prober.evidence.vocabulary.suggests(word));
    Ok(words.into_iter().map(with).collect())
}

/// `value` is refused as a literal. If inputs are read as literals are, scripts are built in instead.
pub fn try_as_literal(prober: &Prober, draft: &mut Draft, value: i64) -> Result<(), Error> {
    if draft.has(Key::Input) && prober.judge(draft, ECHO, &[value])? == Answer::Refused {
        let evidence = format!("it refuses {value} as an input, as it does in a program");
        draft.restrict(Key::Input, NONE, &evidence);
    }
    Ok(())
}

/// `candidate` with the prompts that it prints when it reads, and all that it printed.
fn with_prompts(prober: &Prober, candidate: &Draft) -> Result<(Draft, Response), Error> {
    let response = prober.watch(candidate, "input zq; zq := zq + 4121; output zq", &[200])?;
    let (mut candidate, mut new) = (candidate.clone(), response.stdout.clone());
    // Lines that are passed over must not become patterns, or the numbers in them would be read.
    if candidate.ignore_other_lines {
        let usual = prober.watch(&candidate, "zq := 200; zq := zq + 4121; output zq", &[])?.stdout;
        new = join(new.lines().filter(|line| usual.lines().all(|it| it != *line)), "\n");
    }
    absorb(&mut candidate, &new, &response.names);
    Ok((candidate, response))
}

fn working(prober: &Prober, candidate: &Draft) -> Result<Option<Draft>, Error> {
    let (source, script) = &computing(candidate);
    let (prompted, Response { stdout, .. }) = with_prompts(prober, candidate)?;
    if !stdout.contains("4321") {
        return Ok(None);
    }
    // Where other lines are passed over anyway, a pattern for a log's line could only do harm.
    let is_plain =
        candidate.ignore_other_lines && prober.judge(candidate, source, script)? == Answer::Works;
    let candidate = if is_plain { candidate.clone() } else { prompted };
    // One that makes a new buffer for each read loses whatever is sent early.
    for is_interactive in [false, true] {
        let trial = Draft { is_interactive, ..candidate.clone() };
        if prober.judge(&trial, source, script)? == Answer::Works {
            return Ok(Some(candidate));
        }
    }
    let on_one_line = Draft { inputs_on_one_line: true, ..candidate };
    let works = prober.judge(&on_one_line, source, script)? == Answer::Works;
    Ok(works.then_some(on_one_line))
}

/// A wrong value is the statement's fault only if it follows the input. The two inputs start with
/// the same digit, so that a statement that reads one character is not taken for this one.
fn faulty(prober: &Prober, draft: &Draft, candidate: &Draft) -> Result<Option<Draft>, Error> {
    let (mut candidate, response) = with_prompts(prober, candidate)?;
    if response.complains() {
        return Ok(None);
    }
    match prober.judge(&candidate, ECHO, &[200])? {
        Answer::Refused => Ok(None),
        Answer::Wrong { detail, seen } => match prober.judge(&candidate, ECHO, &[207])? {
            Answer::Wrong { seen: other, .. } if other != seen => {
                candidate.note_bug(Key::Input, &format!("on `{ECHO}` with 200 {detail}"));
                Ok(Some(candidate))
            }
            _ => Ok(None),
        },
        // It may read text and not a number, or want several values laid out in another way.
        Answer::Works => {
            let mut draft = draft.clone();
            let evidence = format!("it runs `{ECHO}`, but fails on `{}`", computing(&draft).0);
            draft.avoid(Key::Input, candidate.dialect.get(Key::Input), &evidence);
            Ok(Some(draft))
        }
    }
}
