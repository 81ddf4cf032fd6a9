//! How far a program gets by one way of delivery. It has got somewhere if the interpreter answers
//! it otherwise than it answers nonsense.

use std::collections::BTreeSet;

use super::{files, menu};
use crate::probe::prober::{NONSENSE, Prober, Sought};
use crate::probe::response::{Outline, Response};
use crate::probe::{Draft, Error, prompt};

/// How many samples are tried. The first may be a test of some error.
const MOST_SAMPLES: usize = 3;
/// How many texts are followed up that were read and did not run.
const MOST_UNFINISHED: usize = 2;

#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Reach {
    /// The interpreter takes the text for the name of a file, which no habit mends.
    #[default]
    Mistaken,
    /// It says that some file is missing.
    Missed,
    /// It makes no difference what is sent.
    Unseen,
    /// The text arrives, but may be taken for a command or for an input.
    Heard,
    Read,
    /// Some text draws no complaint.
    Runs,
}

/// What came of one way.
#[derive(Default)]
pub struct Attempt {
    pub reach: Reach,
    /// Each text that was sent, nonsense first, with the response to it.
    responses: Vec<(String, Response)>,
    /// The files that it looks for, if that can be seen and it has not plainly read its program.
    pub sought: Option<Sought>,
}

impl Attempt {
    /// Whether no text has made it end, or even work.
    pub fn only_waits(&self) -> bool {
        self.responses.iter().all(|(_, response)| response.is_running && !response.is_spinning)
    }

    /// Silence about nonsense says nothing for a way, so that response is left out.
    pub fn has_only_complaints(&self) -> bool {
        self.responses.iter().skip(1).all(|(_, response)| response.complains())
    }

    pub fn outlines(&self) -> Vec<Outline> {
        self.responses.iter().map(|(_, response)| response.outline()).collect()
    }

    /// The responses that another habit may improve on. None mends a text whose syntax is wrong.
    pub fn unfinished(&self) -> impl Iterator<Item = &(String, Response)> {
        let is_read = self.reach >= Reach::Read;
        let nonsense = self.responses.first().map(|(_, response)| response.outline());
        let may_improve = move |(_, response): &&(String, Response)| {
            let is_accepted = Some(response.outline()) != nonsense && !response.blames_the_syntax();
            !is_read || is_accepted || response.wants_more()
        };
        let mut found = Vec::from_iter(self.responses.iter().filter(may_improve));
        // A sample is likelier to run than the shorter texts, which may lack a declaration.
        found.sort_by_key(|(text, response)| {
            (!response.wants_more(), is_read && !text.contains('\n'))
        });
        found.into_iter().take(MOST_UNFINISHED)
    }
}

/// Texts to which an interpreter should answer otherwise than to nonsense.
pub fn plausible_texts<'a>(prober: &'a Prober) -> impl Iterator<Item = &'a str> {
    let samples = prober.evidence.examples().take(1).chain(prober.evidence.second_opinion());
    samples.chain(["x := 1", "x = 1;"])
}

/// Tries `way`, and gives it back with the ending that it needs, if any. `furthest` is the best
/// attempt so far.
pub fn attempt(
    prober: &Prober,
    way: &Draft,
    furthest: &Attempt,
) -> Result<(Draft, Attempt), Error> {
    let texts = match furthest.reach {
        Reach::Read => Vec::from_iter(furthest.unfinished().map(|(text, _)| text.as_str())),
        _ => plausible_texts(prober).collect(),
    };
    let mut attempt = send(prober, way, &texts)?;
    if attempt.reach == Reach::Read && furthest.reach < Reach::Read && !attempt.only_waits() {
        let more = prober.evidence.examples().take(MOST_SAMPLES).skip(1);
        attempt = send(prober, way, &Vec::from_iter(texts.iter().copied().chain(more)))?;
    }
    let ending = match ended(prober, way, &attempt)? {
        None => left_waiting(prober, way, &attempt)?,
        found => found,
    };
    let Some(way) = ending else { return Ok((way.clone(), attempt)) };
    // That the ending makes a difference shows that all before it was read.
    let (reach, ended) = (attempt.reach, send(prober, &way, &texts)?);
    let reach = if way.program_on_stdin { reach.max(ended.reach) } else { ended.reach };
    Ok((way, Attempt { reach, ..ended }))
}

/// `way` with a line that makes a prompt or a menu stop, where `attempt` shows that one is needed.
fn ended(prober: &Prober, way: &Draft, attempt: &Attempt) -> Result<Option<Draft>, Error> {
    if attempt.reach == Reach::Runs {
        return Ok(None);
    } else if way.program_on_stdin {
        // A sample may want more only because it reads, and no text of one line does that.
        let waits = |(text, response): &&(String, Response)| {
            response.wants_more() && text.lines().count() == 1
        };
        let waiting = attempt.responses.iter().find(waits).map(|(text, _)| text.as_str());
        return prompt::quitting(prober, way, waiting);
    }
    // A menu that is left before it is answered may not have run the program.
    let is_done = |response: &Response| {
        attempt.reach == Reach::Read
            && response.wants_more()
            && (!way.answers.is_empty() || menu::ways_on(prober, response).is_empty())
    };
    match attempt.unfinished().find(|(_, response)| is_done(response)) {
        Some((text, response)) => prompt::ending(prober, way, text, menu::exits(prober, response)),
        None => Ok(None),
    }
}

/// `way` with its stdin left open, if no text of `attempt` made it exit, and it is then seen to wait.
fn left_waiting(prober: &Prober, way: &Draft, attempt: &Attempt) -> Result<Option<Draft>, Error> {
    let goes_on = attempt.responses.iter().all(|(_, response)| response.is_running);
    let may_have_arrived = attempt.reach > Reach::Unseen || way.program_on_stdin;
    let Some((text, _)) = attempt.responses.last().filter(|_| goes_on && may_have_arrived) else {
        return Ok(None);
    };
    let waiting = Draft { never_exits: true, ..way.clone() };
    Ok(prober.watch_text(&waiting, text)?.succeeded.then_some(waiting))
}

fn send(prober: &Prober, way: &Draft, texts: &[&str]) -> Result<Attempt, Error> {
    // On stdin, a sample's input would be taken for the answers to a menu.
    let watch = |text| match way.mentions("{input") {
        true => prober.watch_sample(way, text),
        false => prober.watch_text(way, text),
    };
    let nonsense = watch(NONSENSE)?;
    let mut attempt = Attempt::default();
    attempt.responses.push((NONSENSE.to_owned(), nonsense.clone()));
    for text in texts {
        let response = watch(text)?;
        attempt.reach = attempt.reach.max(reach(way, text, &response, &nonsense));
        // Each start of one that hangs takes the whole time limit.
        let hangs = response.is_running && nonsense.is_running && !nonsense.is_spinning;
        attempt.responses.push(((*text).to_owned(), response));
        if attempt.reach < Reach::Read && attempt.sought.is_none() && !way.sends_the_text() {
            attempt.sought = prober.files_sought(way, text)?;
        }
        let is_unopened = attempt.sought.as_ref().is_some_and(|it| !it.has_the_program);
        let is_settled = matches!(attempt.reach, Reach::Mistaken | Reach::Missed | Reach::Runs);
        if hangs || is_unopened || is_settled {
            break;
        }
    }
    // A parser may refuse all of these texts alike, but not an empty one. A prompt answers each line.
    let parses = || Ok::<_, Error>(nonsense.blames_the_syntax() && !watch("")?.complains());
    let is_opened = attempt.sought.as_ref().is_some_and(|it| it.has_the_program);
    if attempt.reach == Reach::Unseen
        && (is_opened || prompt::is_a_prompt(prober, way)? || parses()?)
    {
        attempt.reach = Reach::Heard;
    }
    Ok(attempt)
}

/// What the `response` to `text` shows, beside that to `nonsense`.
fn reach(way: &Draft, text: &str, response: &Response, nonsense: &Response) -> Reach {
    let is_alike = response.outline() == nonsense.outline();
    let (missed, missed_anyway) = (files::missed(response), files::missed(nonsense));
    // Of a text in a file, what is said to be missing is rather a variable or a function.
    let may_be_a_name =
        way.mentions("{source}") || (way.program_on_stdin && missed_anyway.is_some());
    let refusal = sentences_about(NONSENSE, nonsense);
    let is_refused_alike =
        !refusal.is_empty() && refusal.is_subset(&sentences_about(text, response));
    match () {
        () if is_alike && missed.is_some() => Reach::Missed,
        () if is_alike => Reach::Unseen,
        () if may_be_a_name && missed.is_some() && missed != missed_anyway => Reach::Mistaken,
        () if !response.complains() && missed.is_none() => Reach::Runs,
        () if is_refused_alike && way.sends_the_text() => Reach::Heard,
        () => Reach::Read,
    }
}

/// The sentences of `response`, without the first line of `text`, which they may quote.
fn sentences_about(text: &str, response: &Response) -> BTreeSet<String> {
    let line = text.trim().lines().next().unwrap_or_default();
    let [stdout, stderr] = [&response.stdout, &response.stderr].map(|it| it.replace(line, ""));
    Response { stdout, stderr, ..Response::default() }.sentences()
}
