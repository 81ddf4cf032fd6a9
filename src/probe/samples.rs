//! Experiments on the interpreter's own samples: which of them run, what goes round a program, and
//! how a run sounds as against a refusal. They need no syntax, so they come before any is sought.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use super::evidence::{Excerpt, OUTPUTS, Reception, Trial, VALUE};
use super::prober::{NONSENSE, Prober};
use super::response::{Manner, Response};
use super::spellings::marks;
use super::{Draft, Error, prompt};
use crate::dialect::Key;

/// Longer samples take too many experiments.
const MOST_LINES: usize = 200;
/// How many samples are cut into, and how many output statements are tried in each.
const MOST_EXCERPTS: usize = 3;
const MOST_OUTPUTS: usize = 4;
/// More sentences than this on a plain program are a listing of it.
const MOST_USUAL: usize = 4;
/// After so many starts, no more lines are cut.
const MOST_CUTS: usize = 36;

pub fn learn(prober: &mut Prober, draft: &mut Draft) -> Result<(), Error> {
    let way = &draft.clone();
    prober.time_by(way)?;
    let mut trial = try_them(prober, way)?;
    let running = trial.iter().filter(|(_, reception)| *reception == Reception::Runs);
    let mut runs =
        running.map(|(text, _)| prober.watch_sample(way, text)).collect::<Result<Vec<_>, _>>()?;
    prober.manner.refusals = refusals(prober, way, &runs)?;
    let printed = trial.iter().map(|(text, _)| Ok(prober.watch_sample(way, text)?.stdout));
    prober.evidence.printed = printed.collect::<Result<_, Error>>()?;
    // What sounds like a refusal may be how it speaks of any program, so none is given up yet.
    let hopeful =
        |(text, reception): &(String, _)| (text.clone(), Reception::Unclear.min(*reception));
    prober.evidence.learn(&trial.iter().map(hopeful).collect());
    if let Some((text, excerpt, response)) = find_a_frame(prober, way, &trial)? {
        prober.evidence.seen_to_run = excerpt.seen_to_run();
        let unfed = prober.watch_text(way, &excerpt.text())?;
        // No statement that is left reads anything, so it is the interpreter that wants a number.
        if response.succeeded && !unfed.succeeded {
            *draft = draft.answering("0");
        }
        // It may exit with what the sample's last function returns.
        let is_fine = shows_the_value(&response) && response.alarming_words().is_empty();
        if is_fine && response.crash != prober.watch_text(way, NONSENSE)?.crash {
            draft.success_status = response.failure().or(draft.success_status);
        }
        // Then it runs, and has nothing left in it to complain about.
        if shows_the_value(&response) && response.succeeded {
            // Most programs have no input, and it may say so of each.
            let plain = if shows_the_value(&unfed) && unfed.succeeded { &unfed } else { &response };
            if !plain.alarming_words().is_subset(&response.alarming_words()) {
                let doubt = "it complains whenever it has no input, and goes on. If that is a bug, \
                    take the complaint out of `ignore`";
                draft.doubts.push(doubt.to_owned());
            }
            let (harmless, usual) = (plain.alarming_words(), usual(&excerpt, plain));
            runs.extend([plain.clone(), response]);
            prober.manner = Manner { refusals: refusals(prober, way, &runs)?, harmless, usual };
            // What seems to be a complaint about its own sample may be that one's output.
            trial = [vec![(text, Reception::Runs)], try_them(prober, way)?].concat();
        }
    }
    prober.evidence.learn(&trial);
    Ok(())
}

/// Finds out which of the samples are programs.
fn try_them(prober: &Prober, way: &Draft) -> Result<Trial, Error> {
    let nonsense = prober.watch_text(way, NONSENSE)?.outline();
    prober.evidence.try_samples(|text| {
        let response = prober.watch_sample(way, text)?;
        Ok(match response.outline() == nonsense {
            _ if response.blames_the_syntax() => Reception::Refused,
            true if response.complains() => Reception::Refused,
            false if !response.complains() => Reception::Runs,
            _ => Reception::Unclear,
        })
    })
}

/// The sentences that it prints for nonsense and in none of `runs`. With no run, none is known.
fn refusals(prober: &Prober, way: &Draft, runs: &[Response]) -> Result<BTreeSet<String>, Error> {
    let mut refusals = prober.watch_text(way, NONSENSE)?.sentences();
    let mut said = BTreeSet::from_iter(runs.iter().flat_map(Response::sentences));
    // A sample may stop a prompt before that takes its leave, which is no refusal.
    if !runs.is_empty() && prompt::is_a_prompt(prober, way)? {
        let idle = prober.watch_text(way, "")?;
        said.extend(idle.sentences().into_iter().filter(|_| !idle.complains()));
    }
    refusals.retain(|sentence| !runs.is_empty() && !said.contains(sentence));
    Ok(refusals)
}

/// The sentences of its `response` to `excerpt`, unless they list the program or its state.
fn usual(excerpt: &Excerpt, response: &Response) -> Option<BTreeSet<String>> {
    let sentences = response.sentences();
    let is_a_listing =
        sentences.len() > MOST_USUAL || sentences.iter().any(|it| excerpt.is_named_in(it));
    (!is_a_listing).then_some(sentences)
}

/// Whether `after` has a sign of a refusal that `before` did not have. Only what is new counts, so
/// it does not matter what the interpreter says of every program.
fn is_newly_refused(
    prober: &Prober,
    way: &Draft,
    before: &Response,
    after: &Response,
) -> Result<bool, Error> {
    let refusals = refusals(prober, way, std::slice::from_ref(before))?;
    Ok(!after.sentences().is_disjoint(&refusals)
        || (after.blames_the_syntax() && !before.blames_the_syntax()))
}

/// Whether nothing has gone wrong in `after` that had not in `before`.
fn is_no_worse(
    prober: &Prober,
    way: &Draft,
    before: &Response,
    after: &Response,
) -> Result<bool, Error> {
    Ok((after.succeeded || after.failure() == before.failure() && !before.succeeded)
        && after.alarming_words().is_subset(&before.alarming_words())
        && !is_newly_refused(prober, way, before, after)?)
}

fn times_shown(response: &Response) -> usize {
    response.stdout.matches(VALUE).count()
}

fn shows_the_value(response: &Response) -> bool {
    times_shown(response) >= OUTPUTS
}

/// A sample, what is left of it when it is cut down, and the response to that. If what is left
/// cannot be read as a frame, one other sample gets a try.
fn find_a_frame(
    prober: &Prober,
    way: &Draft,
    trial: &Trial,
) -> Result<Option<(String, Excerpt, Response)>, Error> {
    let cut_one = |trial: &Trial| {
        let Some((text, excerpt)) = find_an_excerpt(prober, way, trial)? else { return Ok(None) };
        cut_down(prober, way, excerpt).map(|(excerpt, response)| Some((text, excerpt, response)))
    };
    match cut_one(trial)? {
        Some(first) if first.1.seen_to_run().frames.is_empty() => {
            let others = trial.iter().filter(|(text, _)| *text != first.0).cloned().collect();
            Ok(cut_one(&others)?.or(Some(first)))
        }
        first => Ok(first),
    }
}

/// A sample in which an assignment is seen to run, by the outputs that are put after it. Where
/// none is, as in a language with no output, a sample that draws no complaint has to do.
fn find_an_excerpt(
    prober: &Prober,
    way: &Draft,
    trial: &Trial,
) -> Result<Option<(String, Excerpt)>, Error> {
    let short = trial.iter().filter(|(text, _)| text.lines().count() <= MOST_LINES);
    let mut all =
        Vec::from_iter(short.map(|(text, it)| (text, *it, prober.evidence.excerpts(text))));
    // What it says of several samples alike may be why it runs none of them.
    let said = all.iter().map(|(text, ..)| Ok((*text, prober.watch_sample(way, text)?.text())));
    let said = said.collect::<Result<BTreeMap<_, _>, Error>>()?;
    let is_shared = |words: &String| {
        words.contains(char::is_alphabetic) && said.values().filter(|it| *it == words).count() > 1
    };
    all.sort_by_key(|(text, reception, own)| {
        let burden = own.first().map_or(usize::MAX, Excerpt::burden);
        (*reception, is_shared(&said[text]), burden, text.len())
    });
    let lender = all.iter().find_map(|(_, _, own)| own.first());
    let readings = all.iter().filter_map(|(text, _, own)| match own.is_empty() {
        true => Some((*text, vec![lender?.moved_to(text)?])),
        false => Some((*text, own.clone())),
    });
    let at_guards = all.iter().map(|(text, ..)| (*text, prober.evidence.excerpts_at_a_guard(text)));
    let at_guards = at_guards.filter(|(_, excerpts)| !excerpts.is_empty());
    for (text, excerpts) in readings.chain(at_guards).take(MOST_EXCERPTS) {
        let excerpt = likeliest(prober, way, text, &excerpts)?;
        // It may be in a function that is never called.
        for excerpt in [excerpt].into_iter().chain(&moved_down(prober, excerpt)) {
            if let Some(showing) = with_outputs(prober, way, text, excerpt)? {
                return Ok(Some((text.clone(), showing)));
            }
        }
    }
    let mut running = all.into_iter().filter(|(_, reception, _)| *reception == Reception::Runs);
    Ok(running.find_map(|(text, _, own)| Some((text.clone(), own.into_iter().next()?))))
}

fn moved_down(prober: &Prober, excerpt: &Excerpt) -> Option<Excerpt> {
    excerpt.moved_down(&prober.evidence.declarations(excerpt.assignment.get(Key::Assign)))
}

/// The first of the `excerpts` of `text` that is received no worse than that. If none is, the first
/// may still get as far as its outputs.
fn likeliest<'a>(
    prober: &Prober,
    way: &Draft,
    text: &str,
    excerpts: &'a [Excerpt],
) -> Result<&'a Excerpt, Error> {
    let before = prober.watch_sample(way, text)?;
    for excerpt in excerpts.iter().filter(|_| excerpts.len() > 1) {
        if is_no_worse(prober, way, &before, &prober.watch_sample(way, &excerpt.text())?)? {
            return Ok(excerpt);
        }
    }
    Ok(&excerpts[0])
}

/// `excerpt`, which is of `text`, with outputs that show its value.
fn with_outputs(
    prober: &Prober,
    way: &Draft,
    text: &str,
    excerpt: &Excerpt,
) -> Result<Option<Excerpt>, Error> {
    let reading = way.candidates(std::slice::from_ref(&excerpt.assignment)).remove(0).draft;
    let outputs = prober.options(&reading, Key::Output).into_iter().filter(|it| {
        marks(it.get(Key::Output)).iter().all(|mark| prober.evidence.has_in_samples(mark))
    });
    let before = prober.watch_sample(way, text)?;
    for showing in outputs.take(MOST_OUTPUTS).map(|it| excerpt.with_output(it)) {
        // A parser that recovers from an error shows the value for a wrong spelling too.
        let after = prober.watch_sample(way, &showing.text())?;
        if shows_the_value(&after) && !is_newly_refused(prober, way, &before, &after)? {
            // A table of symbols may have it as often with no output at all.
            let anyway = times_shown(&prober.watch_sample(way, &excerpt.text())?);
            if times_shown(&after) >= anyway + OUTPUTS {
                return Ok(Some(showing));
            }
        }
    }
    Ok(None)
}

/// Leaves out all the lines that can go, working outwards from the assignment. Gives the rest, and
/// what the interpreter makes of that.
fn cut_down(prober: &Prober, way: &Draft, excerpt: Excerpt) -> Result<(Excerpt, Response), Error> {
    let response = prober.watch_sample(way, &excerpt.text())?;
    let last_start = prober.starts() + MOST_CUTS;
    let mut cutting = Cutting { prober, way, excerpt, response, last_start };
    cutting.attempt(cutting.excerpt.alone())?;
    cutting.attempt_to_move(cutting.excerpt.moved_up(prober.evidence))?;
    cutting.attempt_to_move(moved_down(prober, &cutting.excerpt))?;
    let mut start = cutting.excerpt.kept.end;
    while start < cutting.excerpt.len() {
        let ranges = (start + 1..=cutting.excerpt.len()).map(|end| start..end);
        start += usize::from(cutting.cut_one_of(ranges)?.is_none());
    }
    let mut end = cutting.excerpt.kept.start;
    while end > 0 {
        let ranges = (0..end).rev().map(|start| start..end);
        end = cutting.cut_one_of(ranges)?.map_or(end - 1, |cut| cut.start);
    }
    cutting.attempt(cutting.excerpt.flush())?;
    Ok((cutting.excerpt, cutting.response))
}

struct Cutting<'a> {
    prober: &'a Prober<'a>,
    way: &'a Draft,
    /// The shortest so far, and the response to it.
    excerpt: Excerpt,
    response: Response,
    last_start: usize,
}

impl Cutting<'_> {
    /// Leaves out one of `ranges`, which come shortest first. Either most of the lines can go, or
    /// only the nearest statement is worth a try.
    fn cut_one_of(
        &mut self,
        ranges: impl Iterator<Item = Range<usize>>,
    ) -> Result<Option<Range<usize>>, Error> {
        if self.prober.starts() >= self.last_start {
            return Ok(None);
        }
        let ranges = Vec::from_iter(ranges.filter(|it| self.excerpt.may_go(it.clone())));
        let from_both_ends = ranges.iter().rev().zip(&ranges).take(2).flat_map(<[_; 2]>::from);
        for range in from_both_ends {
            for shorter in self.excerpt.without(range.clone()) {
                if self.attempt(shorter)? {
                    return Ok(Some(range.clone()));
                }
            }
        }
        Ok(None)
    }

    /// Only outputs can show that statements still run where they have been `moved`.
    fn attempt_to_move(&mut self, moved: Option<Excerpt>) -> Result<(), Error> {
        match moved.filter(|_| shows_the_value(&self.response)) {
            Some(moved) => self.attempt(moved).map(drop),
            None => Ok(()),
        }
    }

    /// Goes on with `changed` if it is received no worse.
    fn attempt(&mut self, changed: Excerpt) -> Result<bool, Error> {
        let (before, after) =
            (&self.response, self.prober.watch_sample(self.way, &changed.text())?);
        // With no output to go by, a word that the longer program did not draw must be a complaint.
        let runs = match shows_the_value(before) {
            true => shows_the_value(&after),
            false => after.words().is_subset(&before.words()),
        };
        let is_better = runs && is_no_worse(self.prober, self.way, before, &after)?;
        if is_better {
            (self.excerpt, self.response) = (changed, after);
        }
        Ok(is_better)
    }
}
