//! How a program reaches the interpreter: in which file, from which folder, after which answers.
//!
//! This is a search of its own, and needs no syntax. A way of delivery is a draft with some habits.
//! `reach` finds out how far a program gets by one, and `habits` offers those that have one more.
//! So any habits may come together, as long as each changes what the interpreter says.

mod files;
mod habits;
mod menu;
mod reach;

use std::cmp::Reverse;
use std::collections::BTreeSet;

use super::prober::{NONSENSE, Prober};
use super::response::Response;
use super::search::{Candidate, Cost};
use super::{Draft, Error};
use habits::Habits;
pub use habits::{from_afar, on_stdin, simpler_ways, with_input_file};
use reach::{Attempt, Reach};

const MOST_WAYS: usize = 24;
/// What a way costs if a program was seen to get further by another.
const UNLIKELY: Cost = 25;
/// What it costs if the interpreter complained of all that was sent by it.
const ONLY_COMPLAINTS: Cost = 8;

struct Way {
    draft: Draft,
    /// That of its last habit. Each earlier one has already been seen to make a difference.
    cost: Cost,
    /// How far a program gets by it. Until it is tried, this is how far one got without its last habit.
    reach: Reach,
    /// Its last habit puts the program in another place.
    moves_the_program: bool,
}

/// Makes `draft` the likeliest way. Gives the others that are still open.
pub fn learn(prober: &Prober, draft: &mut Draft) -> Result<Vec<Candidate>, Error> {
    let (mut tried, untried) = search(prober, draft)?;
    let Some(best) = take_least(&mut tried, |way| (Reverse(way.reach), way.cost)) else {
        return Ok(Vec::new());
    };
    *draft = trimming(prober, best.draft)?;
    let tried = tried.into_iter().map(|way| (way.reach < best.reach, way));
    let others = tried.chain(untried.into_iter().map(|way| (true, way)));
    let candidate = |(is_unlikely, way): (bool, Way)| Candidate {
        draft: way.draft,
        cost: if is_unlikely { UNLIKELY } else { way.cost - best.cost },
    };
    Ok(others.map(candidate).collect())
}

fn take_least<K: Ord>(ways: &mut Vec<Way>, key: impl Fn(&Way) -> K) -> Option<Way> {
    let least = (0..ways.len()).min_by_key(|&at| key(&ways[at]))?;
    Some(ways.remove(least))
}

/// The ways that were tried, and those that were not since a better one had been found.
fn search(prober: &Prober, start: &Draft) -> Result<(Vec<Way>, Vec<Way>), Error> {
    let first =
        Way { draft: start.clone(), cost: 0, reach: Reach::Missed, moves_the_program: true };
    let (mut tried, mut untried) = (Vec::new(), vec![first]);
    let (mut habits, mut heard, mut has_ended) = (Habits::new(prober), BTreeSet::new(), false);
    let (mut furthest, mut is_typed) = (Attempt::default(), false);
    for _ in 0..MOST_WAYS {
        // Once it is known to read its program, all that is left is to let it finish. A prompt,
        // though, may read what only a file of the right name can run.
        let is_outdone = |way: &Way| {
            let is_named = way.draft.file_name.is_some() && way.draft.mentions("{program}");
            let enough = if is_typed && is_named { Reach::Runs } else { Reach::Read };
            furthest.reach >= enough && way.reach < furthest.reach
        };
        if untried.iter().all(is_outdone) {
            break;
        }
        let Some(way) = take_least(&mut untried, |way| (is_outdone(way), way.cost)) else { break };
        let (draft, attempt) = reach::attempt(prober, &way.draft, &furthest)?;
        let way_is_typed = draft.program_on_stdin;
        has_ended |= !attempt.only_waits();
        // On stdin, even the same answer is news, since it may go with a last line.
        let is_new = heard.insert((draft.program_on_stdin, attempt.outlines()));
        let way = Way { reach: attempt.reach, ..way };
        if is_new && !matches!(way.reach, Reach::Mistaken | Reach::Runs) {
            untried.extend(habits.after(&way, &attempt)?);
        }
        // One that is silent about every program so far may have read them by any way.
        if is_new || way.moves_the_program {
            let cost = way.cost + if attempt.has_only_complaints() { ONLY_COMPLAINTS } else { 0 };
            tried.push(Way { draft, cost, ..way });
        }
        if attempt.reach > furthest.reach {
            (furthest, is_typed) = (attempt, way_is_typed);
        }
    }
    if !has_ended {
        return Err(Error::Stuck(
            "it never ends, whatever it is given, and is not seen to wait for more. If it is an \
             interactive prompt, make it stop at the end of its input, or give the command that runs a file"
                .to_owned(),
        ));
    }
    Ok((tried, untried))
}

/// A parser that passes over blanks only before a token refuses a line break after the last.
fn trimming(prober: &Prober, way: Draft) -> Result<Draft, Error> {
    let mut trimming = Draft { trim_program: true, ..way.clone() };
    // Where stdin goes on or stays open, the line break is what ends the program.
    let may_go = way.last_lines.is_empty() && !way.never_exits;
    for text in reach::plausible_texts(prober).filter(|_| may_go) {
        let response = prober.watch_text(&way, text)?;
        let is_like_nonsense = |way, response: &Response| {
            Ok::<_, Error>(response.outline() == prober.watch_text(way, NONSENSE)?.outline())
        };
        if !response.blames_the_syntax() && !is_like_nonsense(&way, &response)? {
            continue;
        }
        // If that too is like nonsense, it may not read an unfinished line at all.
        let trimmed = prober.watch_text(&trimming, text)?;
        if !trimmed.complains() && !is_like_nonsense(&trimming, &trimmed)? {
            let doubt = "it refuses a line break at the end of a program. If that is a bug, \
                delete `trim-program`";
            trimming.doubts.push(doubt.to_owned());
            return Ok(trimming);
        }
    }
    Ok(way)
}
