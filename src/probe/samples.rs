//! Experiments on the interpreter's own samples: which of them run, what goes round a program, and
//! how a run sounds as against a refusal. They need no syntax, so they come before any is sought.

use std::collections::BTreeSet;
use std::ops::Range;

use super::evidence::{Excerpt, OUTPUTS, Reception, Trial, VALUE};
use super::prober::{NONSENSE, Prober};
use super::response::{Manner, Response};
use super::spellings::marks;
use super::{Draft, Error, delivery};
use crate::dialect::Key;

/// Longer samples take too many experiments.
const MOST_LINES: usize = 200;
/// How many samples are cut into, and how many output statements are tried in each.
const MOST_EXCERPTS: usize = 3;
const MOST_OUTPUTS: usize = 4;
/// More sentences than this on a plain program are a listing of it.
const MOST_USUAL: usize = 4;
/// How many starts the cutting may take.
const MOST_CUTS: usize = 36;

pub fn learn(prober: &mut Prober, draft: &Draft) -> Result<(), Error> {
    let way = delivery::likeliest_way(prober, draft)?;
    let mut trial = try_them(prober, &way)?;
    // What sounds like a refusal may be how it speaks of any program, so none is given up yet.
    let hopeful =
        |(text, reception): &(String, _)| (text.clone(), Reception::Unclear.min(*reception));
    prober.evidence.learn(&trial.iter().map(hopeful).collect());
    if let Some((text, excerpt)) = find_an_excerpt(prober, &way, trial.clone())? {
        let (excerpt, response) = cut_down(prober, &way, excerpt)?;
        prober.evidence.seen_to_run = excerpt.seen_to_run();
        if shows_the_value(&response) && response.succeeded {
            learn_its_manner(prober, &way, &excerpt, &response)?;
            trial = try_them(prober, &way)?;
            // What it says of this one may be the sample's own output.
            trial.insert(0, (text, Reception::Runs));
        }
    }
    prober.evidence.learn(&trial);
    Ok(())
}

/// `response` is to `excerpt`, which runs and has nothing left in it to complain about.
fn learn_its_manner(
    prober: &mut Prober,
    way: &Draft,
    excerpt: &Excerpt,
    response: &Response,
) -> Result<(), Error> {
    let sentences = response.sentences();
    // A listing of the program, or of its state, is different each time.
    let is_fixed =
        sentences.len() <= MOST_USUAL && !sentences.iter().any(|it| excerpt.is_named_in(it));
    prober.manner = Manner {
        refusals: &prober.watch_text(way, NONSENSE)?.sentences() - &sentences,
        harmless: response.alarming_words(),
        usual: is_fixed.then_some(sentences),
    };
    Ok(())
}

/// Finds out which of the samples are programs, and in which words other texts are refused.
fn try_them(prober: &mut Prober, way: &Draft) -> Result<Trial, Error> {
    let nonsense = prober.watch_text(way, NONSENSE)?;
    let trial = prober.evidence.try_samples(|text| {
        let response = prober.watch_sample(way, text)?;
        Ok::<_, Error>(match response.outline() == nonsense.outline() {
            _ if response.blames_the_syntax() => Reception::Refused,
            true if response.complains() => Reception::Refused,
            false if !response.complains() => Reception::Runs,
            _ => Reception::Unclear,
        })
    })?;
    let mut refusals =
        &nonsense.sentences() - prober.manner.usual.as_ref().unwrap_or(&BTreeSet::new());
    for (text, _) in trial.iter().filter(|(_, reception)| *reception == Reception::Runs) {
        refusals = &refusals - &prober.watch_sample(way, text)?.sentences();
        prober.manner.refusals.clone_from(&refusals);
    }
    Ok(trial)
}

fn times_shown(response: &Response) -> usize {
    response.stdout.matches(VALUE).count()
}

fn shows_the_value(response: &Response) -> bool {
    times_shown(response) >= OUTPUTS
}

/// A sample in which an assignment is seen to run, by the outputs that are put after it. Where
/// none is, as in a language with no output, a sample that draws no complaint has to do.
fn find_an_excerpt(
    prober: &Prober,
    way: &Draft,
    mut trial: Trial,
) -> Result<Option<(String, Excerpt)>, Error> {
    trial.retain(|(text, _)| text.lines().count() <= MOST_LINES);
    let excerpt = |(text, reception): (String, Reception)| match prober.evidence.excerpt(&text) {
        Some(excerpt) => Some((text, excerpt, reception, false)),
        None => prober.evidence.excerpt_as_host(&text).map(|it| (text, it, reception, true)),
    };
    let mut excerpts = Vec::from_iter(trial.into_iter().filter_map(excerpt));
    excerpts.sort_by_key(|(text, _, reception, is_host)| (*reception, *is_host, text.len()));
    let mut unseen = None;
    for (text, excerpt, reception, is_host) in excerpts.into_iter().take(MOST_EXCERPTS) {
        let reading = way.candidates(std::slice::from_ref(&excerpt.assignment)).remove(0).draft;
        let outputs = prober.options(&reading, Key::Output).into_iter().filter(|it| {
            marks(it.get(Key::Output)).iter().all(|mark| prober.evidence.has_in_samples(mark))
        });
        let own = prober.watch_sample(way, &text)?;
        let refusals = &prober.watch_text(way, NONSENSE)?.sentences() - &own.sentences();
        let is_refused = |it: &Response| {
            !it.sentences().is_disjoint(&refusals)
                || (it.blames_the_syntax() && !own.blames_the_syntax())
        };
        for showing in outputs.take(MOST_OUTPUTS).map(|it| excerpt.with_output(it)) {
            // A parser that recovers from an error shows it for a wrong spelling too.
            let response = prober.watch_sample(way, &showing.text())?;
            if shows_the_value(&response)
                && !is_refused(&response)
                // A table of symbols may have the value as often.
                && times_shown(&response) >= times_shown(&prober.watch_sample(way, &excerpt.text())?) + OUTPUTS
            {
                return Ok(Some((text, showing)));
            }
        }
        unseen = unseen.or((reception == Reception::Runs && !is_host).then_some((text, excerpt)));
    }
    Ok(unseen)
}

/// Leaves out all the lines that can go, working outwards from the assignment. Gives the rest, and
/// what the interpreter makes of that.
fn cut_down(prober: &Prober, way: &Draft, excerpt: Excerpt) -> Result<(Excerpt, Response), Error> {
    let response = prober.watch_sample(way, &excerpt.text())?;
    let nonsense = prober.watch_text(way, NONSENSE)?;
    let last_start = prober.starts() + MOST_CUTS;
    let mut cutting = Cutting { prober, way, nonsense, excerpt, response, last_start };
    cutting.attempt(cutting.excerpt.alone())?;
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
    nonsense: Response,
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
        let ranges = Vec::from_iter(ranges.filter(|it| self.excerpt.may_go(it.clone())));
        let from_both_ends = ranges.iter().rev().zip(&ranges).take(2).flat_map(<[_; 2]>::from);
        for range in from_both_ends {
            for shorter in self.excerpt.without(range.clone()) {
                if self.prober.starts() < self.last_start && self.attempt(shorter)? {
                    return Ok(Some(range.clone()));
                }
            }
        }
        Ok(None)
    }

    /// Goes on with `changed` if it is received no worse. Only what is new in a response counts,
    /// so it does not matter what the interpreter says of every program.
    fn attempt(&mut self, changed: Excerpt) -> Result<bool, Error> {
        let (before, after) =
            (&self.response, self.prober.watch_sample(self.way, &changed.text())?);
        let refusals = &self.nonsense.sentences() - &before.sentences();
        let is_no_worse = (after.succeeded || after.failure == before.failure && !before.succeeded)
            && after.alarming_words().is_subset(&before.alarming_words())
            && after.sentences().is_disjoint(&refusals)
            && (shows_the_value(&after) || !shows_the_value(before));
        if is_no_worse {
            (self.excerpt, self.response) = (changed, after);
        }
        Ok(is_no_worse)
    }
}
