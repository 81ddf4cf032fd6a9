//! The first program that the interpreter is seen to run.

use super::draft::upper_case;
use super::prober::{Prober, Response};
use super::spellings::{FRAMES, OUTPUTS, SAFE_LITERAL, STYLES};
use super::{Draft, Error};
use crate::dialect::{Key, NONE};
use crate::text::{abbreviate, join};

/// The result is not in the text, so an interpreter that echoes or quotes its program cannot show it.
pub const SILENT: &str = "zq := 4000 + 321; zw := 1";
const SPEAKING: &str = "zq := 8000 + 765; output zq; zq := 4000 + 321; output zq; zq := 1";
pub const NONSENSE: &str = ") ?$ ( {body}";
const RESULT: &str = "4321";
/// An interpreter that complains of nothing gives no hint, and each try costs many runs.
const MOST_TRIES: usize = 10;

/// The likeliest come first. A `complaint` that names a frame's first word moves that frame up.
fn candidates(draft: &Draft, complaint: &str) -> Vec<Draft> {
    let expected = |line: &str| Some(line.split_once("expect")?.1.to_owned());
    let expected = join(complaint.to_lowercase().lines().filter_map(expected), " ");
    let mut frames = FRAMES.to_vec();
    frames[1..].sort_by_key(|(program, _)| {
        !expected.contains(&program.split(' ').next().unwrap_or(program).to_lowercase())
    });

    let (mut candidates, mut rarer) = (Vec::new(), Vec::new());
    for (program, declaration) in frames {
        for (assign, separator) in STYLES {
            // The language Core has this frame, and takes only capitals in
            // names.
            let is_core = declaration == "int {names};" && program.starts_with("program");
            let is_one_line = assign.ends_with(';') || !separator.is_empty();
            let candidate = draft.with(&[
                (Key::OneLine, &is_one_line.to_string()),
                (Key::Program, program),
                (Key::Declaration, declaration),
                (Key::Assign, assign),
                (Key::Separator, separator),
                (Key::Names, if is_core { "[A-Z]+" } else { "[a-z]+" }),
            ]);
            if declaration == NONE && *separator == STYLES[0].1 {
                rarer.push(candidate.with(&[(Key::Plus, "({a} + {b})")]));
            }
            if program == FRAMES[0].0 {
                rarer.push(candidate.with(&[(Key::Names, "[A-Z]+")]));
                rarer.extend(is_one_line.then(|| candidate.with(&[(Key::OneLine, "false")])));
                rarer.extend(candidate.in_argument());
            }
            candidates.push(candidate.clone());
            if (is_core || program.starts_with("procedure")) && assign.ends_with(';') {
                candidates.push(
                    candidate.with(&[
                        (Key::LargestLiteral, &SAFE_LITERAL.to_string()),
                        (Key::Times, "*"),
                    ]),
                );
            }
        }
    }
    let both_ways = |candidate: Draft| [Some(candidate.clone()), candidate.on_stdin()];
    candidates.into_iter().chain(rarer).flat_map(both_ways).flatten().collect()
}

/// Whether `draft` may only work because the interpreter passes over what it does not know.
fn is_accidental(prober: &Prober, draft: &Draft) -> Result<bool, Error> {
    let works_with = |key, text: &str| {
        let response = prober.watch(&draft.with(&[(key, text)]), telling_program(draft), &[])?;
        Ok::<_, Error>(response.succeeded && response.stdout.contains(RESULT))
    };
    let [assign, program] = [Key::Assign, Key::Program].map(|key| draft.dialect.get(key));
    // If a nonsense operator works as well, the marks in this one were not what
    // made it work.
    Ok(works_with(Key::Assign, &assign.replace(':', "").replace('=', "?="))?
        && (assign.contains(':') || program.contains(char::is_uppercase)))
}

fn complains(response: &Response) -> bool {
    let text = format!("{} {}", response.stdout, response.stderr).to_lowercase();
    !response.succeeded
        || ["erro", "invalid", "expect", "illegal", "usage", "exception", "fail"]
            .iter()
            .any(|word| text.contains(word))
}

/// A parser that recovers from an error runs a program in the wrong frame. This finds the frame that
/// it has less to say about.
fn without_complaint(prober: &Prober, draft: Draft) -> Result<Draft, Error> {
    let watch = |draft: &Draft| prober.watch(draft, telling_program(draft), &[]);
    if !complains(&watch(&draft)?) {
        return Ok(draft);
    }
    let quiet = prober.first(FRAMES, |(program, declaration)| {
        let framed = draft.with(&[(Key::Program, program), (Key::Declaration, declaration)]);
        let response = watch(&framed)?;
        Ok((!complains(&response) && response.stdout.contains(RESULT)).then_some(framed))
    })?;
    Ok(quiet.unwrap_or(draft))
}

/// A lexer may warn of a `;` that it does not know, and go on. If the program runs without one and less is printed, the `;` was never part of the language.
fn without_stray_marks(prober: &Prober, draft: Draft) -> Result<Draft, Error> {
    let noise = |draft: &Draft| {
        let response = prober.watch(draft, telling_program(draft), &[])?;
        let lines = response.stdout.lines().chain(response.stderr.lines()).count();
        let results =
            response.stdout.matches(RESULT).count() + response.stdout.matches("8765").count();
        Ok::<_, Error>((response.succeeded && results > 0).then_some((results, lines)))
    };
    let bare = |key| (key, draft.dialect.get(key).trim_end_matches([' ', ';']));
    let unmarked = draft
        .with(&[Key::Separator, Key::Assign, Key::Output].map(bare))
        .with(&[(Key::OneLine, "false")]);
    Ok(match (noise(&draft)?, noise(&unmarked)?) {
        (Some((results, lines)), Some((same, fewer))) if same == results && fewer < lines => {
            unmarked
        }
        _ => draft,
    })
}

/// The program that makes an interpreter print [`RESULT`].
fn telling_program(draft: &Draft) -> &'static str {
    if draft.has(Key::Output) { SPEAKING } else { SILENT }
}

/// `draft` with the first output statement that prints the result, and if possible keeps two results
/// apart. Where the final state shows the result anyway, only a value that was overwritten proves
/// anything.
fn with_output(prober: &Prober, draft: &Draft) -> Result<Option<Draft>, Error> {
    let cased = OUTPUTS
        .iter()
        .map(|output| draft.in_case(output))
        .chain(OUTPUTS[..5].iter().map(|output| upper_case(output)));
    let candidates: Vec<_> =
        cased.map(|output| draft.with(&[(Key::Output, &(output + draft.terminator()))])).collect();
    let prints = |candidate: &Draft| {
        let candidate = &mut candidate.clone();
        let response = prober.watch_for(candidate, SPEAKING, RESULT)?;
        let is_a_trace = || {
            Ok::<_, Error>(
                prober.watch(candidate, "zq := 4000 + 321; zq := 1", &[])?.stdout.contains(RESULT),
            )
        };
        Ok((response.succeeded
            && response.stdout.contains("8765")
            && response.stdout.contains(RESULT)
            && !is_a_trace()?)
        .then(|| (candidate.clone(), response.stdout.contains("87654321"))))
    };
    match prober.first(&candidates, prints)? {
        Some((run_together, true)) => {
            let apart = prober.first(&candidates, |candidate| {
                Ok(prints(candidate)?.filter(|(_, runs_together)| !runs_together))
            })?;
            Ok(Some(apart.map_or(run_together, |(found, _)| found)))
        }
        found => Ok(found.map(|(found, _)| found)),
    }
}

pub fn find(prober: &Prober, draft: &mut Draft) -> Result<(), Error> {
    *draft = match search(prober, draft)? {
        Some(found) => without_stray_marks(prober, without_complaint(prober, found)?)?,
        None => return Err(Error::Stuck(advice(prober, draft)?)),
    };
    Ok(())
}

fn search(prober: &Prober, draft: &Draft) -> Result<Option<Draft>, Error> {
    let Response { stdout, stderr, .. } = prober.watch(draft, SILENT, &[])?;
    let candidates = candidates(draft, &(stdout + &stderr));
    // How it answers nonsense, for each way of delivering it.
    let nonsense = |on_stdin| {
        prober.watch(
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
    let mut accident = None;
    loop {
        let indexed: Vec<_> = rest.iter().enumerate().collect();
        let accepted = prober.first(&indexed, |&(index, candidate)| {
            let mut candidate = candidate.clone();
            let response = prober.watch_for(&mut candidate, SILENT, RESULT)?;
            let shows_result = response.succeeded && response.stdout.contains(RESULT);
            Ok((shows_result || (tries < MOST_TRIES && !complains(&response)))
                .then_some((index, candidate, response)))
        })?;
        let Some((index, candidate, response)) = accepted else { break };
        // If this one leads nowhere, the search goes on after it.
        rest = &rest[index + 1..];
        // It may be silent about every program, good or bad, so silence is no
        // sign of success.
        if is_like_nonsense(&candidate, &response) {
            doubtful.push(candidate);
            continue;
        }
        tries += 1;
        if let Some(found) = with_output(prober, &candidate)?
            .or_else(|| response.stdout.contains(RESULT).then(|| candidate.clone()))
        {
            if !is_accidental(prober, &found)? {
                return Ok(Some(found));
            }
            accident.get_or_insert(found);
        }
    }
    let mut last_resorts = doubtful.iter().take(MOST_TRIES).map(|draft| with_output(prober, draft));
    accident.map(Ok).or_else(|| last_resorts.find_map(Result::transpose)).transpose()
}

/// What to tell the user when no program ran.
fn advice(prober: &Prober, draft: &Draft) -> Result<String, Error> {
    let said = |draft: &Draft| {
        let Response { stdout, stderr, .. } = prober.watch(draft, SILENT, &[])?;
        let said = join(format!("{stdout} {stderr}").split_whitespace(), " ");
        Ok::<_, Error>(abbreviate(&said, 200).into_owned())
    };
    let on_stdin = draft.on_stdin().map(|draft| said(&draft)).transpose()?;
    Ok(format!(
        "no program made the interpreter print a result. Given a file with `{SILENT}`, it said \"{}\"{}. \
         Check the command, which runs in a scratch folder and may have {{program}} and {{input}} in it; then fill in `program`, `assign`, \
         `separator` and `output` under `dialect:`",
        said(draft)?,
        on_stdin.map_or(String::new(), |said| format!(", and given that on stdin, \"{said}\""))
    ))
}
