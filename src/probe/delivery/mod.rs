//! How a program reaches the interpreter: in which file, from which folder, or on stdin.

mod files;

use regex_lite::Regex;

use super::prober::{NONSENSE, Prober};
use super::response::Response;
use super::search::Cost;
use super::{Draft, Error, prompt};
use crate::adapter::stays_inside;

const MOST_ANSWERS: usize = 4;
/// What a way costs when the interpreter has been seen to read its program in another.
const UNLIKELY: Cost = 25;

pub fn learn(prober: &Prober, draft: &mut Draft) -> Result<(), Error> {
    let is_read = is_reached(prober, draft)?;
    if is_read || !is_reached_on_stdin(prober, draft)? {
        if let Some(with_file) = draft.with_input_file()
            && may_want_more(prober, draft, &with_file)?
            && is_reached(prober, &with_file)?
        {
            *draft = with_file;
        } else if !is_read {
            files::find_what_it_misses(prober, draft)?;
        }
    }
    try_the_last_line_break(prober, draft)
}

/// Many an interpreter wants a file of inputs after its program. Without one, it ends before it has
/// read the program, or fails on a sample that it would run `with_file`.
fn may_want_more(prober: &Prober, draft: &Draft, with_file: &Draft) -> Result<bool, Error> {
    if !is_reached(prober, draft)? {
        return Ok(!prober.watch_text(draft, NONSENSE)?.is_running);
    }
    let Some(text) = prober.evidence.example() else { return Ok(false) };
    let complains = |way| prober.watch_sample(way, text).map(|it| it.complains());
    Ok(complains(draft)? && !complains(with_file)?)
}

pub fn likeliest_way(prober: &Prober, draft: &Draft) -> Result<Draft, Error> {
    let likeliest = ways(prober, draft)?.into_iter().min_by_key(|(_, cost)| *cost);
    Ok(likeliest.map_or(draft.clone(), |(way, _)| way))
}

/// A parser that passes over blanks only before a token refuses a line break after the last.
fn try_the_last_line_break(prober: &Prober, draft: &mut Draft) -> Result<(), Error> {
    let way = likeliest_way(prober, draft)?;
    let trimming = Draft { trim_program: true, ..way.clone() };
    // At a prompt, the line break is what ends the program.
    for text in plausible_texts(prober).filter(|_| way.last_lines.is_empty()) {
        if prober.watch_text(&way, text)?.blames_the_syntax()
            && !prober.watch_text(&trimming, text)?.complains()
            // Otherwise it may not read an unfinished line at all.
            && prober.watch_text(&trimming, NONSENSE)?.complains()
        {
            draft.trim_program = true;
            let doubt = "it refuses a line break at the end of a program. If that is a bug, \
                delete `trim-program`";
            draft.doubts.push(doubt.to_owned());
            break;
        }
    }
    Ok(())
}

/// Texts to which an interpreter should answer otherwise than to nonsense.
fn plausible_texts<'a>(prober: &'a Prober) -> impl Iterator<Item = &'a str> {
    prober.evidence.example().into_iter().chain(["x := 1", "x = 1;"])
}

/// Whether it makes a difference what program `way` delivers.
fn is_reached(prober: &Prober, way: &Draft) -> Result<bool, Error> {
    let nonsense = prober.watch_text(way, NONSENSE)?.outline();
    for text in plausible_texts(prober) {
        if prober.watch_text(way, text)?.outline() != nonsense {
            return Ok(true);
        }
    }
    Ok(false)
}

fn is_reached_on_stdin(prober: &Prober, draft: &Draft) -> Result<bool, Error> {
    draft.on_stdin().map_or(Ok(false), |typed| is_reached(prober, &typed))
}

/// The ways of delivering a program that are still open, each with its cost.
fn possible_ways(prober: &Prober, draft: &Draft) -> Result<Vec<(Draft, Cost)>, Error> {
    let programs = Vec::from_iter(prober.evidence.programs());
    let extension =
        programs.iter().find_map(|(path, _)| Some(format!(".{}", path.extension()?.to_str()?)));
    let with_extension =
        extension.filter(|_| draft.file_name.is_none()).map(|it| draft.with_extension(&it));
    // A sample that the source names may be the one file that the interpreter ever reads.
    let paths = programs.iter().filter_map(|(path, _)| path.to_str());
    let paths = paths.filter(|path| stays_inside(path) && draft.file_name.is_none());
    let mentions = |text: &str| prober.evidence.vocabulary.mentions(text);
    let by_name =
        |path: &&str| !mentions(path) && mentions(path.rsplit('/').next().unwrap_or(path));
    let fixed = paths.clone().filter(|path| mentions(path)).chain(paths.filter(by_name)).take(2);
    let fixed = fixed.map(|path| {
        let folder = Some(draft.folder.clone().unwrap_or(".".into()));
        (
            Some(Draft {
                file_name: Some(path.to_owned()),
                in_copy: true,
                folder,
                ..draft.clone()
            }),
            9,
        )
    });
    let typed = draft.on_stdin().map(|way| prompt::quitting(prober, way)).transpose()?;
    let usual = [(Some(draft.clone()), 0), (typed, 2), (with_extension, 7)];
    let rare = [(draft.in_argument(), 8), (draft.named_on_stdin(), 12)];
    let mut answered = Vec::new();
    for text in plausible_texts(prober) {
        // A question counts only if it ran out of input there, and goes on with an answer.
        let asked = prober.watch_text(draft, text)?;
        for answer in
            offered_answers(&asked.stdout).filter(|_| asked.complains() || asked.is_running)
        {
            let answering = draft.answering(&answer);
            if prober.watch_text(&answering, text)?.outline() != asked.outline() {
                answered.push(answering);
            }
        }
    }
    let in_each_way = [Draft::named_on_stdin, |it: &Draft| Some(it.clone()), Draft::on_stdin];
    let answered = in_each_way.into_iter().flat_map(|way| answered.iter().map(way));
    let answered = answered.map(|way| (way, UNLIKELY));
    let ways = usual.into_iter().chain(fixed).chain(rare).chain(answered);
    Ok(ways.filter_map(|(way, cost)| Some((way?, cost))).collect())
}

/// The ways of delivering a program, each with its cost. No syntax is needed to find the right one:
/// a way reaches the interpreter if what is sent by it makes a difference.
pub fn ways(prober: &Prober, draft: &Draft) -> Result<Vec<(Draft, Cost)>, Error> {
    let (ways, mut reaching, mut quoting) = (possible_ways(prober, draft)?, None, None);
    for (at, (way, _)) in ways.iter().enumerate() {
        // One that has read its program may still want an answer before it runs that.
        if reaching.is_some() && way.answers.iter().all(|it| it == "{program}") {
            continue;
        }
        let nonsense = prober.watch_text(way, NONSENSE)?;
        for text in plausible_texts(prober) {
            let response = prober.watch_text(way, text)?;
            if response.outline() == nonsense.outline() {
                continue;
            } else if files::misses_a_file(&response) && files::misses_a_file(&nonsense) {
                break;
            } else if !response.complains() {
                return Ok(with_only(ways, at));
            } else if unquoted(&response, text) == unquoted(&nonsense, NONSENSE) {
                // It may have taken the text for the name of a file.
                quoting = quoting.or(Some(at));
            } else {
                reaching = reaching.or(Some(at));
            }
        }
    }
    if let Some(at) = reaching.or(quoting) {
        return Ok(with_only(ways, at));
    }
    // A prompt may give the same answer to all of these texts, but it does give one to each line.
    Ok(match ways.iter().position(|(way, _)| way.program_on_stdin) {
        Some(at) if prompt::is_a_prompt(prober, &ways[at].0)? => with_only(ways, at),
        _ => ways,
    })
}

/// What is left of `response` without the first line of `text`, to which it is the answer.
fn unquoted(response: &Response, text: &str) -> String {
    response.text().replace(text.lines().next().unwrap_or_default(), "")
}

/// `ways`, of which all but the one at `reaching` have become unlikely.
fn with_only(ways: Vec<(Draft, Cost)>, reaching: usize) -> Vec<(Draft, Cost)> {
    let cost = |at| if at == reaching { 0 } else { UNLIKELY };
    ways.into_iter().enumerate().map(|(at, (way, _))| (way, cost(at))).collect()
}

/// What a menu or a question in `text` offers, as in `2) Load a file`, `Steps? (y/n)` or `Type 'r'`.
fn offered_answers(text: &str) -> impl Iterator<Item = String> + use<> {
    let offers =
        [r"(?:^|[\s(\[])(\d)\s?[-.:)\]=]\D", r"(?i)\b(y(?:es)?)\s?/\s?(no?)\b", r"'([a-z])'"];
    let found = |offer: Regex| {
        let groups = offer.captures_iter(text).flat_map(|it| [it.get(2), it.get(1)]).flatten();
        Vec::from_iter(groups.map(|it| it.as_str().to_owned()))
    };
    let offers: Vec<_> = offers.into_iter().flat_map(Regex::new).flat_map(found).collect();
    offers.into_iter().take(MOST_ANSWERS)
}
