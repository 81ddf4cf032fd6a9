//! The input statement.

use super::printed::absorb;
use super::prober::{Answer, Prober};
use super::spellings::INPUTS;
use super::{Draft, Error};
use crate::dialect::{Key, NONE};

const ECHO: &str = "input a; output a";
const ECHO_TWICE: &str = "input a; output a; input b; output b";
/// How many spellings are kept even if they give a wrong value.
const USUAL: usize = 8;

pub fn learn(prober: &Prober, draft: &mut Draft) -> Result<(), Error> {
    let mut found =
        prober.first(&candidates(draft, INPUTS), |candidate| working(prober, candidate))?;
    if found.is_none() {
        found = prober
            .first(&candidates(draft, &INPUTS[..USUAL]), |each| faulty(prober, draft, each))?;
    }
    *draft = found.unwrap_or(draft.clone());
    Ok(())
}

/// `value` is refused as a literal. If inputs are read as literals are, scripts are built in instead.
pub fn try_as_literal(prober: &Prober, draft: &mut Draft, value: i64) -> Result<(), Error> {
    if draft.has(Key::Input) && prober.judge(draft, ECHO, &[value])? == Answer::Refused {
        let evidence = format!("it refuses {value} as an input, as it does in a program");
        draft.restrict(Key::Input, NONE, &evidence);
    }
    Ok(())
}

fn candidates(draft: &Draft, forms: &[&str]) -> Vec<Draft> {
    let spell = |form: &&str| {
        let form = draft.in_case(&form.replace(":=", draft.becomes())) + draft.terminator();
        draft.with(&[(Key::Input, &form)])
    };
    let mut candidates: Vec<_> = forms.iter().map(spell).collect();
    // One that opens its program as stdin can read input only if that follows the program there.
    candidates.extend(candidates.iter().filter_map(Draft::on_stdin).collect::<Vec<_>>());
    candidates
}

/// `candidate` with the prompts that it prints when it reads, and all that it printed.
fn with_prompts(prober: &Prober, candidate: &Draft) -> Result<(Draft, String), Error> {
    let stdout = prober.watch(candidate, "input zq; zq := zq + 4121; output zq", &[200])?.stdout;
    let mut candidate = candidate.clone();
    absorb(&mut candidate, &stdout);
    Ok((candidate, stdout))
}

fn working(prober: &Prober, candidate: &Draft) -> Result<Option<Draft>, Error> {
    let (candidate, stdout) = with_prompts(prober, candidate)?;
    // One that makes a new buffer for each read loses whatever is sent early.
    for is_interactive in [false, true].into_iter().filter(|_| stdout.contains("4321")) {
        let trial = Draft { is_interactive, ..candidate.clone() };
        if prober.judge(&trial, ECHO_TWICE, &[5, 6])? == Answer::Works {
            return Ok(Some(candidate));
        }
    }
    Ok(None)
}

/// A wrong value is the statement's fault only if it follows the input. The two inputs start with
/// the same digit, so that a statement that reads one character is not taken for this one.
fn faulty(prober: &Prober, draft: &Draft, candidate: &Draft) -> Result<Option<Draft>, Error> {
    let (mut candidate, _) = with_prompts(prober, candidate)?;
    match prober.judge(&candidate, ECHO, &[200])? {
        Answer::Refused => Ok(None),
        Answer::Wrong { detail, seen } => match prober.judge(&candidate, ECHO, &[207])? {
            Answer::Wrong { seen: other, .. } if other != seen => {
                candidate.note_bug(Key::Input, &format!("on `{ECHO}` with 200 {detail}"));
                Ok(Some(candidate))
            }
            _ => Ok(None),
        },
        // It may only want several values laid out in another way.
        Answer::Works => {
            let mut draft = draft.clone();
            let evidence = "it reads one value, but not two that each have a line";
            draft.avoid(Key::Input, candidate.dialect.get(Key::Input), evidence);
            Ok(Some(draft))
        }
    }
}
