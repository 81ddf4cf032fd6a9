//! The first program that the interpreter is seen to run.

use super::draft::upper_case;
use super::lab::{Lab, Response};
use super::spellings::{FRAMES, OUTPUTS, STYLES};
use super::{Draft, Error};
use crate::dialect::Key;
use crate::text::{abbreviate, join};

/// The result is not in the text, so an interpreter that echoes or quotes its program cannot show it.
pub const SILENT: &str = "zq := 4000 + 321; zw := 1";
const SPEAKING: &str = "zq := 8000 + 765; output zq; zq := 4000 + 321; output zq; zq := 1";
pub const NONSENSE: &str = ") ?$ ( {body}";
const RESULT: &str = "4321";
/// An interpreter that complains of nothing gives no hint, and each try costs many runs.
const MOST_TRIES: usize = 10;

fn candidates(draft: &Draft) -> Vec<Draft> {
    let mut candidates = Vec::new();
    for (program, declaration) in FRAMES {
        for (assign, separator) in STYLES {
            let names = if program.starts_with("program {") { "[A-Z]+" } else { "[a-z]+" };
            let changes = [
                (Key::Program, *program),
                (Key::Declaration, declaration),
                (Key::Assign, assign),
                (Key::Separator, separator),
                (Key::Names, names),
            ];
            let candidate = draft.with(&changes);
            let on_stdin = candidate.on_stdin();
            candidates.extend([candidate].into_iter().chain(on_stdin));
        }
    }
    let has_no_declarations = |candidate: &&Draft| {
        !candidate.has(Key::Declaration) && candidate.dialect.get(Key::Separator) == STYLES[0].1
    };
    candidates.extend(
        candidates
            .iter()
            .filter(has_no_declarations)
            .map(|candidate| candidate.with(&[(Key::Plus, "({a} + {b})")]))
            .collect::<Vec<_>>(),
    );
    candidates
}

fn complains(response: &Response) -> bool {
    let text = format!("{} {}", response.stdout, response.stderr).to_lowercase();
    !response.succeeded
        || ["error", "invalid", "expect", "illegal", "usage", "exception", "fail"]
            .iter()
            .any(|word| text.contains(word))
}

/// `draft` with the first output statement that prints the result. Where the final state shows the
/// result anyway, only a value that was overwritten proves anything.
fn with_output(lab: &Lab, draft: &Draft) -> Result<Option<Draft>, Error> {
    let cased = OUTPUTS
        .iter()
        .map(|output| draft.in_case(output))
        .chain(OUTPUTS[..5].iter().map(|output| upper_case(output)));
    let candidates: Vec<_> =
        cased.map(|output| draft.with(&[(Key::Output, &(output + draft.terminator()))])).collect();
    lab.first(&candidates, |candidate| {
        let candidate = &mut candidate.clone();
        let response = lab.watch_for(candidate, SPEAKING, RESULT)?;
        let is_a_trace = || {
            Ok::<_, Error>(
                lab.watch(candidate, "zq := 4000 + 321; zq := 1", &[])?.stdout.contains(RESULT),
            )
        };
        Ok((response.succeeded
            && response.stdout.contains("8765")
            && response.stdout.contains(RESULT)
            && !is_a_trace()?)
        .then(|| candidate.clone()))
    })
}

pub fn find(lab: &Lab, draft: &mut Draft) -> Result<(), Error> {
    let candidates = candidates(draft);
    // How it answers nonsense, for each way of delivering it.
    let nonsense = |on_stdin| {
        lab.watch(
            &Draft { program_on_stdin: on_stdin, ..draft.with(&[(Key::Program, NONSENSE)]) },
            SILENT,
            &[],
        )
    };
    let nonsense = [nonsense(false)?, nonsense(true)?];
    let is_like_nonsense = |candidate: &Draft, response: &Response| {
        let other = &nonsense[usize::from(candidate.program_on_stdin)];
        other.succeeded && (&other.stdout, &other.stderr) == (&response.stdout, &response.stderr)
    };

    let (mut rest, mut doubtful, mut tries) = (&candidates[..], Vec::new(), 0);
    loop {
        let indexed: Vec<_> = rest.iter().enumerate().collect();
        let accepted = lab.first(&indexed, |&(index, candidate)| {
            let mut candidate = candidate.clone();
            let response = lab.watch_for(&mut candidate, SILENT, RESULT)?;
            let shows_result = response.succeeded && response.stdout.contains(RESULT);
            Ok((shows_result || (tries < MOST_TRIES && !complains(&response)))
                .then_some((index, candidate, response)))
        })?;
        let Some((index, candidate, response)) = accepted else { break };
        rest = &rest[index + 1..];
        if is_like_nonsense(&candidate, &response) {
            doubtful.push(candidate);
            continue;
        }
        tries += 1;
        if let Some(found) = with_output(lab, &candidate)?
            .or_else(|| response.stdout.contains(RESULT).then(|| candidate.clone()))
        {
            *draft = found;
            return Ok(());
        }
    }
    for candidate in doubtful.into_iter().take(MOST_TRIES) {
        if let Some(found) = with_output(lab, &candidate)? {
            *draft = found;
            return Ok(());
        }
    }

    let said = |draft: &Draft| {
        let Response { stdout, stderr, .. } = lab.watch(draft, SILENT, &[])?;
        let said = join(format!("{stdout} {stderr}").split_whitespace(), " ");
        Ok::<_, Error>(abbreviate(&said, 200).into_owned())
    };
    let on_stdin = draft.on_stdin().map(|draft| said(&draft)).transpose()?;
    Err(Error::Stuck(format!(
        "no program made the interpreter print a result. Given a file with `{SILENT}`, it said \"{}\"{}. \
         Check the command, which may have {{program}} and {{input}} in it; then fill in `program`, `assign`, \
         `separator` and `output` under `dialect:`",
        said(draft)?,
        on_stdin.map_or(String::new(), |said| format!(", and given that on stdin, \"{said}\""))
    )))
}
