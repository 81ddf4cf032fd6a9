//! An interactive prompt, which may have to be told to load a file, to show its state and to quit.
//!
//! The commands are taken from its greeting, its help and its source. No syntax is needed to try
//! one: a command is a line that it answers otherwise than a word that it does not know.

use std::collections::BTreeSet;

use super::prober::{NONSENSE, Prober};
use super::search::{Candidate, Cost, in_order};
use super::{Draft, Error};

/// What may stand before a command, to tell it from a program.
const MARKS: [char; 4] = [':', '.', '#', '\\'];
/// How many commands of each kind are tried.
const MOST_FOR_HELP: usize = 2;
const MOST_TO_LOAD: usize = 2;
const MOST_TO_QUIT: usize = 5;
const MOST_TO_SHOW: usize = 6;
/// What it costs for a command to draw a syntax error. A keyword such as `var` gets an answer of its
/// own too, from the parser, but a command may as well object to having no program yet.
const LIKE_A_KEYWORD: Cost = 3;

/// `typed`, which sends the program to stdin, with the line that makes a prompt quit or ends the
/// program. One that stops cleanly at the end of its input needs none. Nonsense may kill it before
/// it gets there, so it is tried on the text after which it was seen `waiting`, if there is one.
pub fn quitting(
    prober: &Prober,
    typed: &Draft,
    waiting: Option<&str>,
) -> Result<Option<Draft>, Error> {
    let harmless = prober.harmless_text(typed)?;
    let text = waiting.filter(|_| !harmless.is_empty()).unwrap_or(harmless);
    let response = prober.watch_text(typed, text)?;
    if response.succeeded || !(response.wants_more() || is_a_prompt(prober, typed)?) {
        return Ok(None);
    }
    let commands = &prober.evidence.spellings.commands;
    let offered = words(prober, typed)?.into_iter().filter(|word| is_among(&commands.quit, word));
    let quits = ending(prober, typed, text, offered.collect())?;
    if quits.is_some() || !response.wants_more() {
        return Ok(quits);
    }
    // Where nothing makes a prompt stop but the end of its input, that is how each run ends.
    let status = response.failure().filter(|_| !response.stdout.is_empty());
    let failing = status.map(|it| Draft { success_status: Some(it), ..typed.clone() });
    Ok(ending_the_program(prober, typed, text)?.or(failing))
}

/// `typed` with a line after `text` on which it reads no more, and which is not just nonsense to it.
fn ending_the_program(prober: &Prober, typed: &Draft, text: &str) -> Result<Option<Draft>, Error> {
    let marks = prober.evidence.spellings.commands.end.iter();
    let marks = marks.filter(|mark| prober.evidence.source_strings().any(|it| it == *mark));
    let ended = marks.cloned().chain([String::new()]).map(|mark| typed.ending_on(mark));
    prober.search(in_order(ended), MOST_TO_QUIT, |Candidate { draft, .. }| {
        let response = prober.watch_text(draft, text)?;
        let nonsense = || prober.watch_text(&typed.ending_on(NONSENSE.trim().to_owned()), text);
        let ends = !response.wants_more() && response.outline() != nonsense()?.outline();
        Ok(ends.then(|| draft.clone()).into())
    })
}

/// `way` with a last line that makes the interpreter end well on `text`: one of `offered`, or else
/// a usual one.
pub fn ending(
    prober: &Prober,
    way: &Draft,
    text: &str,
    offered: Vec<String>,
) -> Result<Option<Draft>, Error> {
    let quit = &prober.evidence.spellings.commands.quit;
    // Its source may have the line as a statement of its language, as in `exit();`.
    let is_a_statement = |line: &&str| {
        let word = line.trim_end_matches(['(', ')', ';']);
        word != *line && quit.iter().any(|it| it == word)
    };
    let own = prober.evidence.source_strings().filter(is_a_statement).map(str::to_owned);
    let listed = quit.iter().flat_map(|it| [it.clone(), format!(":{it}")]);
    let lines = own.chain(offered).chain(listed);
    let ended = Vec::from_iter(lines.map(|line| way.ending_on(line)).take(MOST_TO_QUIT));
    let succeeds = |it: &Draft| Ok(prober.watch_text(it, text)?.succeeded.then(|| it.clone()));
    if let Some(found) = prober.first(ended.clone(), succeeds)? {
        return Ok(Some(found));
    }
    // One that would not end at all may take the line, and have another status for a good run.
    let goes_on = prober.watch_text(way, text)?.is_running;
    prober.first(ended.into_iter().filter(|_| goes_on), |it| {
        let response = prober.watch_text(it, text)?;
        let status = response.failure().filter(|_| response.alarming_words().is_empty());
        Ok(status.map(|status| Draft { success_status: Some(status), ..it.clone() }))
    })
}

/// If `typed` is a prompt, the ways of giving it a file by a command, as in `:load FILE`.
pub fn loading(prober: &Prober, typed: &Draft) -> Result<Vec<Draft>, Error> {
    if !is_a_prompt(prober, typed)? {
        return Ok(Vec::new());
    }
    let commands = &prober.evidence.spellings.commands;
    let loads = words(prober, typed)?.into_iter().filter(|word| is_among(&commands.run, word));
    let by_command =
        |word| Draft { program_on_stdin: false, ..typed.answering(&format!("{word} {{program}}")) };
    Ok(loads.take(MOST_TO_LOAD).map(by_command).collect())
}

/// `draft` with each command that may make a prompt show what a program has done. There are few,
/// so they come just before the output statements, which start at `cost`.
pub fn showing(prober: &Prober, draft: &Draft, cost: Cost) -> Result<Vec<Candidate>, Error> {
    let commands = &prober.evidence.spellings.commands;
    let is_showing = draft.last_lines.iter().any(|line| !is_among(&commands.quit, line));
    if is_showing || !is_a_prompt(prober, draft)? {
        return Ok(Vec::new());
    }
    let mut words = words(prober, draft)?;
    let rank = |word: &String| commands.show.iter().position(|it| word.contains(it));
    words.retain(|word| rank(word).is_some());
    words.sort_by_key(|word| (!word.starts_with(MARKS), rank(word)));
    let unknown = prober.watch_text(draft, "zqzq")?.text();
    let mut found = Vec::new();
    for word in words.into_iter().take(MOST_TO_SHOW) {
        let response = prober.watch_text(draft, &word)?;
        if response.text() != unknown.replace("zqzq", &word) {
            let cost = cost + if response.blames_the_syntax() { LIKE_A_KEYWORD } else { -1 };
            let last_lines = [&[word], &draft.last_lines[..]].concat();
            found.push(Candidate { draft: Draft { last_lines, ..draft.clone() }, cost });
        }
    }
    Ok(found)
}

/// Whether it takes its program on stdin, and answers each line as it comes or goes on waiting when
/// there are no more.
pub fn is_a_prompt(prober: &Prober, typed: &Draft) -> Result<bool, Error> {
    if !typed.program_on_stdin {
        return Ok(false);
    }
    let once = prober.watch_text(typed, NONSENSE)?;
    if once.is_running || once.stdout.is_empty() {
        return Ok(once.is_running);
    }
    let twice = prober.watch_text(typed, &NONSENSE.repeat(2))?;
    Ok(twice.stdout.len() > once.stdout.len() && !prober.watch_text(typed, "")?.stdout.is_empty())
}

/// What may be a command: each word of its greeting and its help, and each string of its source
/// that is a single word.
fn words(prober: &Prober, typed: &Draft) -> Result<Vec<String>, Error> {
    let words_of = |text: &str| {
        let words = text.split(|c: char| c.is_whitespace() || "'\"`,()[]<>|".contains(c));
        Vec::from_iter(words.filter(|word| is_a_command(word)).map(str::to_owned))
    };
    let strings = prober.evidence.source_strings().filter(|string| is_a_command(string));
    let strings = Vec::from_iter(strings.map(str::to_owned));
    let greeting = words_of(&prober.watch_text(typed, NONSENSE)?.stdout);
    let listed = &prober.evidence.spellings.commands.help;
    let mut words = Vec::new();
    let helps = greeting.iter().chain(&strings).filter(|word| is_among(listed, word));
    for help in helps.take(MOST_FOR_HELP) {
        words.extend(words_of(&prober.watch_text(typed, help)?.stdout));
    }
    let mut seen = BTreeSet::new();
    let all = words.into_iter().chain(greeting).chain(strings);
    Ok(all.filter(|word| seen.insert(word.clone())).collect())
}

fn is_a_command(word: &str) -> bool {
    let bare = word.strip_prefix(MARKS).unwrap_or(word);
    !bare.is_empty() && bare.chars().all(|c| c.is_ascii_lowercase() || c == '?')
}

fn is_among(listed: &[String], command: &str) -> bool {
    listed.iter().any(|word| word == command.trim_start_matches(MARKS))
}
