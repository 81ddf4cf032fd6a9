//! Learning patterns from what the interpreter printed.

use super::noise::{absorb, generalize, widen};
use super::prober::{Answer, Judgement, Prober};
use super::response::Response;
use super::{Draft, Error, prompt};
use crate::adapter::Pattern;
use crate::dialect::{Key, spelled_out};
use crate::suite::Run;
use crate::text::{abbreviate, join};

/// What follows each output of an interpreter that prints nothing between two, or is the cue before
/// each. No digit is in it twice, so the end of a value can never be taken for its beginning.
pub const DIVIDER: &str = "918273645";

/// The string that ends each program for an interpreter that prints the last statement's value.
const LAST_VALUE: &str = "finished";

/// How many statements are added to a program, to see whether it is listed.
const ADDED: usize = 3;

/// Four numbers that are not in the program's text: two outputs, and the final values of `zq` and
/// `zw`. They are small where they have to be counted to.
pub fn results(draft: &Draft) -> [String; 4] {
    let results =
        if draft.has(Key::Successor) { [53, 67, 74, 89] } else { [4321, 8765, 2468, 1357] };
    results.map(|result| result.to_string())
}

/// The program that has those results, as far as the dialect can show them.
fn program(draft: &Draft) -> String {
    let [first, second, third, fourth] = results(draft).map(|result| {
        let (tens, units) = result.split_at(result.len() - 1);
        format!("{tens}0 + {units}")
    });
    match () {
        () if draft.has(Key::Output) => {
            format!(
                "zq := {first}; output zq; zq := {second}; output zq; zq := {third}; zw := {fourth}"
            )
        }
        () if draft.has(Key::Result) => format!("zq := {second}; output zq"),
        () => format!("zq := {third}; zw := {fourth}"),
    }
}

pub fn learn(prober: &Prober, draft: &mut Draft) -> Result<(), Error> {
    // Counting takes many statements for each of these, and some parsers recurse on each.
    let check = match draft.has(Key::Successor) {
        true => "a := a + 5; output a; b := b + 2",
        false => "a := 10 + 5; output a; c := 7; b := a + c; output b; d := c",
    };
    let readings = readings(prober, draft.clone())?;
    let without_copies = Vec::from_iter(readings.iter().cloned().map(|mut reading| {
        reading.restrict(Key::Copies, "false", "it fails on `c := 7; d := c`, but not on `c + 0`");
        reading
    }));
    if prober.adopt(draft, &[&readings[..], &without_copies].concat(), check)? {
        if draft.state_entry.is_some() {
            let omitting = Draft { omits_zeros: true, ..draft.clone() };
            prober.adopt(
                draft,
                &[draft.clone(), omitting],
                "a := 0; output a; b := 5; output b",
            )?;
        }
        return Ok(());
    }
    if prober.adopt(draft, &readings, "a := 10 + 5; output a; b := 7; output b")? {
        return Err(Error::Printed(format!(
            "its results can be read, but it fails on `{check}`, and nearly every test has such statements"
        )));
    }
    let printed = prober.watch(draft, &program(draft), &[])?.stdout;
    *draft = readings.into_iter().find(|it| !it.ignore_other_lines).unwrap_or(draft.clone());
    Err(Error::Printed(format!(
        "the interpreter runs programs, but what it prints could not be read. For `{}` it printed \
         {:?}. Fill in `output`, `state-entry` and `ignore`",
        program(draft),
        abbreviate(&printed, 300)
    )))
}

/// The patterns that may explain what `draft` prints. The fewer lines a reading passes over unseen,
/// the earlier it comes.
fn readings(prober: &Prober, mut draft: Draft) -> Result<Vec<Draft>, Error> {
    let response = with_outputs_apart(prober, &mut draft)?;
    let (stdout, names, results) = (&response.stdout, &response.names, results(&draft));
    find_results(&mut draft, &response);
    if !draft.can_output() && draft.state_entry.is_none() {
        return Ok(Vec::new());
    }
    let mut exact = draft.clone();
    absorb(&mut exact, stdout, names);
    widen(&mut exact.ignore);
    let is_plain = exact.output.as_deref() == Some("{value}") && exact.ignore.is_empty();
    if is_plain && (stdout.trim().contains('\n') || draft.has(Key::Result)) {
        exact.output = None;
    }
    let mut round_results = draft.clone();
    let prefix = varying_prefix(&draft, stdout);
    round_results.ignore.extend(prefix.clone());
    let has_a_result = |line: &&str| results.iter().any(|result| line.contains(result));
    absorb(&mut round_results, &join(stdout.lines().filter(has_a_result), "\n"), names);
    let lax = Draft { ignore_other_lines: true, ..round_results.clone() };
    let stepping = prefix.map(|prefix| {
        let mut stepping = Draft { step: Some(prefix.clone()), ..round_results.clone() };
        stepping.ignore.retain(|pattern| *pattern != prefix);
        stepping
    });
    // A listing of the program's tree will have other lines for constructs that are yet to come.
    let is_listed = exact.ignore != draft.ignore && lists_the_program(prober, &draft)?;
    let for_a_listing = is_listed.then(|| lax.clone());
    let readings = stepping.into_iter().chain(for_a_listing);
    let readings = readings.chain([exact, round_results, lax]);
    // What looked like a state may be a log, and then the outputs alone are read.
    let outputs_alone =
        Draft { state_entry: None, state_after: None, ignore_other_lines: true, ..draft.clone() };
    let first_run = before_a_second_run(&draft, &response)
        .map(|marker| Draft { state_after: Some(marker), ..outputs_alone.clone() });
    let after_a_listing = end_of_a_listing(&draft, &response)
        .map(|marker| Draft { outputs_after: Some(marker), ..outputs_alone.clone() });
    let by_outputs = [outputs_alone].into_iter().chain(first_run).chain(after_a_listing);
    Ok(readings.chain(by_outputs.filter(|_| draft.has(Key::Output))).collect())
}

/// A listing of the program may have lines with only a number. This gives the pattern of the last line
/// before the outputs that has words in it, and nothing of the program's.
fn end_of_a_listing(draft: &Draft, Response { stdout, names, .. }: &Response) -> Option<String> {
    let (listing, _) = stdout.rsplit_once(&results(draft)[0])?;
    let lines = listing.rsplit('\n').skip(1).map(|line| generalize(line.trim(), names));
    lines.into_iter().find(|it| it.contains(char::is_alphabetic) && !it.contains("{n"))
}

/// An interpreter may run each program twice, as on its tree and then as bytecode. This gives the
/// pattern of the line that announces the second run.
fn before_a_second_run(draft: &Draft, Response { stdout, names, .. }: &Response) -> Option<String> {
    let [_, last, ..] = &results(draft);
    let mut after = stdout.lines().skip_while(|line| !line.contains(last)).skip(1);
    let marker = after.find(|line| line.contains(char::is_alphabetic))?;
    after.next()?;
    Some(generalize(marker.trim(), names))
}

/// An interpreter may remark on some programs, as on a guard that never holds, and still run them
/// rightly. If that is all that is wrong with `run`, the draft passes over such lines from now on.
/// Says whether it does. The syntax of `run` must be known to work, or a lexer's warning would pass.
pub fn pass_over_remarks(prober: &Prober, draft: &mut Draft, run: &Run) -> Result<bool, Error> {
    let lax = Draft { ignore_other_lines: true, ..draft.clone() };
    // An extra value that is no integer is a wrong result, and no remark.
    let Judgement { answer, has_stray_text, .. } = prober.judge_run(draft, run)?;
    let remarks = has_stray_text
        && answer == Answer::Refused
        && prober.judge_run(&lax, run)?.answer == Answer::Works;
    if remarks {
        let doubt = "for some programs it prints lines beside the right results. If that is a bug, \
            delete `ignore-other-lines`";
        *draft = lax;
        draft.doubts.push(doubt.to_owned());
    }
    Ok(remarks)
}

/// Keeps each output of `draft` from running into another, a prompt or the value of the last
/// statement. Gives the response to [`program`], without the prompts.
fn with_outputs_apart(prober: &Prober, draft: &mut Draft) -> Result<Response, Error> {
    let (results, mut response) = (results(draft), prober.watch(draft, &program(draft), &[])?);
    let [_, _, earlier, last] = &results;
    if draft.has(Key::Output)
        && response.stdout.contains(last)
        && !response.stdout.contains(earlier)
    {
        response = fix_the_last_value(prober, draft)?.unwrap_or(response);
    }
    // Outputs that run together may each end in a fraction of nothing.
    let runs_together = |fraction: &&str| response.stdout.contains(&results[..2].join(fraction));
    let fraction = ["", ".0", ".00", ".000000"].into_iter().find(runs_together);
    let fraction = fraction.filter(|_| !draft.has(Key::Successor));
    if let Some(fraction) = fraction {
        response = divide(prober, draft, fraction)?.unwrap_or(response);
    }
    // Where each line is answered, only one that has nothing on it brings two prompts together.
    let idle = if prompt::is_a_prompt(prober, draft)? {
        prober.watch_text(draft, "")?.stdout
    } else {
        String::new()
    };
    if let Some(prompt) = repeated_prompt(&response.stdout).or(repeated_prompt(&idle)) {
        let prompt = prompt.to_owned();
        response.stdout = response.stdout.replace(&prompt, "");
        draft.ignore.push(prompt);
    }
    Ok(response)
}

/// `draft` with a cue before each output, for an interpreter that prints other numbers in the same
/// way. A listing of the program would have the cue too, unless that is worked out.
pub fn with_cues(draft: &Draft) -> Vec<Draft> {
    if !draft.has(Key::Output) || !draft.has(Key::Plus) {
        return Vec::new();
    }
    let sum = spelled_out(draft.dialect.get(Key::Plus));
    let (thousands, rest) = DIVIDER.split_at(DIVIDER.len() - 3);
    let sum = sum.replace("{a}", &format!("{thousands}000")).replace("{b}", rest);
    let cued = |cue: &str| Draft {
        output_cue: Some(DIVIDER.to_owned()),
        ..with_outputs(draft, [cue, "{value}"])
    };
    vec![cued(DIVIDER), cued(&sum)]
}

/// A copy of `draft` in which each output statement stands for two, with these `values`.
fn with_outputs(draft: &Draft, values: [&str; 2]) -> Draft {
    let (output, separator) = (draft.dialect.get(Key::Output), draft.dialect.get(Key::Separator));
    let gap = if draft.has(Key::OneLine) { ' ' } else { '\n' };
    let [first, second] = values.map(|value| output.replace("{value}", value));
    draft.with_key(Key::Output, &format!("{first}{separator}{gap}{second}"))
}

/// The value of the last statement would pass for an output, so this makes each program end with
/// one that can be ignored. Gives the response to [`program`], if that works.
fn fix_the_last_value(prober: &Prober, draft: &mut Draft) -> Result<Option<Response>, Error> {
    let ended = draft.with_key(Key::Program, &draft.ending_with(&format!("\"{LAST_VALUE}\"")));
    let response = prober.watch(&ended, &program(draft), &[])?;
    if response.complains() || !response.stdout.contains(LAST_VALUE) {
        return Ok(None);
    }
    *draft = ended;
    Ok(Some(response))
}

/// Makes each output of `draft` print a divider too. Gives the response to [`program`], if some
/// divider came out whole.
fn divide(prober: &Prober, draft: &mut Draft, fraction: &str) -> Result<Option<Response>, Error> {
    // Every language has numbers, but some print a long one with an exponent.
    let dividers = [(DIVIDER, &*format!("{DIVIDER}{fraction}")), ("\"|\"", "|"), ("'|'", "|")];
    for (literal, printed) in dividers {
        let divided = with_outputs(draft, ["{value}", literal]);
        let response = prober.watch(&divided, &program(draft), &[])?;
        if response.stdout.contains(&format!("{}{fraction}{printed}", results(draft)[0])) {
            *draft = Draft { output: Some(format!("{{value}}{fraction}{printed}")), ..divided };
            return Ok(Some(response));
        }
    }
    Ok(None)
}

/// A prompt for each line of the program. How often it precedes an output depends on the program.
fn repeated_prompt(stdout: &str) -> Option<&str> {
    let words = Vec::from_iter(stdout.split_whitespace());
    let is_a_prompt = |word: &str| {
        word.ends_with(['>', '$', '#', ':']) && !word.contains(|c: char| c.is_ascii_digit())
    };
    words.windows(2).find(|pair| pair[0] == pair[1] && is_a_prompt(pair[0])).map(|pair| pair[0])
}

/// Whether it prints more for a longer program, although the added statements show nothing.
fn lists_the_program(prober: &Prober, draft: &Draft) -> Result<bool, Error> {
    let words = |source: &str| {
        let stdout = prober.watch(draft, source, &[])?.stdout;
        let is_a_prompt = |word: &&str| draft.ignore.iter().any(|prompt| prompt == word);
        Ok::<_, Error>(stdout.split_whitespace().filter(|word| !is_a_prompt(word)).count())
    };
    let (plain, added) = (program(draft), "zq := 1 + 1; ".repeat(ADDED));
    Ok(words(&format!("{added}{plain}"))? >= words(&plain)? + ADDED)
}

/// Any fraction such as `.00` with which `text` starts, and the rest of it.
fn split_zero_fraction(text: &str) -> (&str, &str) {
    let rest = text.strip_prefix(".0").map_or(text, |it| it.trim_start_matches('0'));
    text.split_at(text.len() - rest.len())
}

/// The patterns of an output, of a variable in the final state, and of what comes between them.
fn find_results(draft: &mut Draft, Response { stdout, names, .. }: &Response) {
    let [first, second, third, fourth] = &results(draft);
    let lines: Vec<_> = stdout.lines().map(str::trim).filter(|line| !line.is_empty()).collect();
    // An interpreter that prints each step has the final value last.
    let last_with = |value: &str| lines.iter().rposition(|line| line.contains(value));

    let output_line = last_with(second).filter(|_| draft.can_output());
    let output = output_line.map(|index| match lines[index].contains(first) {
        true => "{value}".to_owned(),
        // A value may end in `.00`. A hole for the zeros would let any fraction pass.
        false => {
            let (before, after) = lines[index].split_once(second).unwrap_or_default();
            // What only the second output has before it was left over from the first.
            let precedes_the_first = |line: &&str| {
                let (own, _) = line.split_once(first).unwrap_or_default();
                generalize(own, names).ends_with(&generalize(before, names))
            };
            let is_left_over = draft.has(Key::Output) && !lines.iter().any(precedes_the_first);
            let before = if is_left_over { "" } else { before };
            let (_, rest) = split_zero_fraction(after);
            // Several numbers after it are those of a store or a stack, which varies in length.
            let rest = match rest.find(|c: char| c.is_ascii_digit() || "{[(".contains(c)) {
                Some(list) if generalize(rest, names).matches("{number}").count() > 1 => {
                    &format!("{}{{any}}", &rest[..list])
                }
                _ => rest,
            };
            generalize(&format!("{before}{{value}}{rest}"), names)
        }
    });
    draft.output = draft.output.take().or(output);
    // The cue is printed as any output is, perhaps with a fraction of nothing.
    if let Some((cue, output)) = draft.output_cue.as_mut().zip(draft.output.as_ref()) {
        let (fraction, _) = split_zero_fraction(stdout.rsplit(DIVIDER).next().unwrap_or_default());
        *cue = output.replace("{value}", &format!("{DIVIDER}{fraction}"));
    }
    // What stands between the name and the value, which may be the first of several on the line.
    let entry = |line: &&str| {
        let mut gaps = line.rmatch_indices(fourth).filter_map(|(value, _)| {
            let name = line[..value].to_ascii_lowercase().rfind(&names[1].to_ascii_lowercase())?;
            Some(&line[name + names[1].len()..value])
        });
        Some(format!("{{name}}{}{{value}}", gaps.find(|gap| !gap.contains(fourth))?))
    };
    let found =
        lines.iter().enumerate().rev().find_map(|(index, line)| Some((index, entry(line)?)));
    if let Some((index, entry)) = found {
        draft.state_entry = Some(entry);
        let first = index.min(last_with(third).unwrap_or(index));
        let marker =
            first.checked_sub(1).filter(|&it| output_line.is_some_and(|output| output < it));
        draft.state_after = marker.map(|marker| generalize(lines[marker], names));
    }
}

/// For an interpreter that prints each configuration, the pattern of what precedes the state.
fn varying_prefix(draft: &Draft, stdout: &str) -> Option<String> {
    let entry = Pattern::new(draft.state_entry.as_deref()?, &[]).ok()?;
    let prefixes: Vec<Vec<_>> = stdout
        .lines()
        .filter_map(|line| Some(line[..entry.find(line)?.start].chars().collect()))
        .collect();
    let first = prefixes.first()?;
    let is_mark = |c: &&char| !c.is_alphanumeric();
    let start: String = first.iter().take_while(is_mark).collect();
    let shared = |length: &usize| {
        prefixes.iter().all(|other| other.ends_with(&first[first.len() - length..]))
    };
    let end: String =
        first[first.len() - (0..=first.len()).take_while(shared).last()?..].iter().collect();
    (prefixes.iter().any(|other| other != first) && !end.trim().is_empty())
        .then(|| format!("{start}{{any}}{end}"))
}
