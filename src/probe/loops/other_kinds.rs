//! Loops that test at their end, or stop when their guard holds.
//!
//! No branch is known yet that could guard one. So each is tried in the place of `while`, on programs
//! in which the guard holds on the way in, and gets its own key once it is seen to work.

use super::{meaning, search, with_comparisons};
use crate::dialect::{Key, NONE};
use crate::probe::prober::Prober;
use crate::probe::search::{Candidate, Choice};
use crate::probe::spellings::marks;
use crate::probe::{Draft, Error};

const MOST_OF_EACH_KIND: usize = 14;
const OPPOSITES: [(Key, Key); 3] = [
    (Key::Less, Key::GreaterOrEqual),
    (Key::LessOrEqual, Key::Greater),
    (Key::Equal, Key::NotEqual),
];

/// `draft` with such a loop and one comparison.
pub fn find(prober: &Prober, draft: &Draft) -> Result<Option<Draft>, Error> {
    for key in [Key::DoWhile, Key::RepeatUntil, Key::Until] {
        // A loop that stops when `a < b` is one that goes on while `a >= b`.
        let turned =
            |draft: Draft| if key.stops_on_its_guard() { opposite(&draft) } else { Some(draft) };
        let candidates = || {
            let all = with_comparisons(prober, draft, as_while(prober, draft, key)).into_iter();
            all.filter_map(|it| Some(Candidate { draft: turned(it.draft)?, ..it })).collect()
        };
        let found = search(prober, candidates, MOST_OF_EACH_KIND)?;
        if let Some(found) = found.and_then(turned) {
            return Ok(Some(meaning(&found, Key::While, key)));
        }
    }
    Ok(None)
}

/// The spellings of the loop `key`, as values of `while`. Such loops are rare, so only those are worth
/// a start whose words the interpreter seems to know.
fn as_while(prober: &Prober, draft: &Draft, key: Key) -> Vec<Choice> {
    let vocabulary = prober.vocabulary(Some(draft));
    let is_suggested = |it: &Choice| {
        it.is_translated() || marks(it.get(key)).iter().all(|word| vocabulary.suggests(word))
    };
    let suggested = prober.options(draft, key).into_iter().filter(is_suggested);
    suggested.map(|it| it.clone().and(Key::While, it.get(key)).and(key, NONE)).collect()
}

/// `draft`, with its one comparison taken for the opposite one.
fn opposite(draft: &Draft) -> Option<Draft> {
    let mut pairs = OPPOSITES.into_iter().flat_map(|(a, b)| [(a, b), (b, a)]);
    pairs.find(|(own, _)| draft.has(*own)).map(|(own, other)| meaning(draft, own, other))
}
