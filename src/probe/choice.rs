//! Choosing among drafts. A candidate that is refused is passed over in silence, but one that is
//! taken and gives a wrong result may be a bug, and is reported.

use super::prober::{Answer, Prober};
use super::{Draft, Error};
use crate::dialect::Key;

/// How many of a construct's spellings are so usual that they can mean nothing else.
fn usual_spellings(key: Key) -> usize {
    if key == Key::Not { 3 } else { 2 }
}

impl Prober<'_> {
    /// The place of the first of `candidates` with which `source` works.
    fn first_working(&self, candidates: &[Draft], source: &str) -> Result<Option<usize>, Error> {
        self.first(&candidates.iter().enumerate().collect::<Vec<_>>(), |&(place, candidate)| {
            Ok((self.judge(candidate, source, &[])? == Answer::Works).then_some(place))
        })
    }

    /// Makes `draft` the first of `candidates` with which `source` works, and says whether there was one.
    pub fn adopt(
        &self,
        draft: &mut Draft,
        candidates: &[Draft],
        source: &str,
    ) -> Result<bool, Error> {
        let found = self.first_working(candidates, source)?;
        Ok(found.map(|place| *draft = candidates[place].clone()).is_some())
    }

    /// Adopts the first of the `values` of `key` with which `source` works. Languages differ on this
    /// rule, so a wrong result with the freest value, the first, only makes the draft do without it.
    pub fn loosen(
        &self,
        draft: &mut Draft,
        key: Key,
        values: &[&str],
        source: &str,
    ) -> Result<(), Error> {
        let candidates: Vec<_> = values.iter().map(|value| draft.with(&[(key, value)])).collect();
        let answer = self.judge(&candidates[0], source, &[])?;
        if answer == Answer::Works {
            *draft = candidates[0].clone();
            return Ok(());
        }
        self.adopt(draft, &candidates[1..], source)?;
        if let Answer::Wrong { detail, .. } = answer {
            draft.avoid(key, values[0], &format!("on `{source}` {detail}"));
        }
        Ok(())
    }

    /// As [`Prober::choose`], for candidates that differ only in their spelling of `key`.
    pub fn spell(
        &self,
        draft: &mut Draft,
        key: Key,
        spellings: &[impl AsRef<str>],
        source: &str,
    ) -> Result<bool, Error> {
        let candidates: Vec<_> =
            spellings.iter().map(|spelling| draft.with(&[(key, spelling.as_ref())])).collect();
        self.choose(draft, key, &candidates, source)
    }

    /// Adopts the first of `candidates` for the construct `key` with which `source` works. Failing
    /// that, a usual one that is taken and gives a wrong result is adopted all the same, and reported.
    pub fn choose(
        &self,
        draft: &mut Draft,
        key: Key,
        candidates: &[Draft],
        source: &str,
    ) -> Result<bool, Error> {
        let working = self.first_working(candidates, source)?;
        // A usual spelling that gave a wrong result may be the real one, with a
        // bug in it.
        let passed_over = &candidates[..working.unwrap_or(candidates.len())];
        // Where `=` assigns, it is no fault that it does so in a guard too.
        let assigns = |candidate: &&Draft| {
            candidate.dialect.get(key).split(' ').any(|word| word == candidate.becomes())
        };
        let mut faulty = None;
        for candidate in passed_over.iter().take(usual_spellings(key)).filter(|c| !assigns(c)) {
            let answer = self.judge(candidate, source, &[])?;
            if let Answer::Wrong { detail, .. } = &answer
                && self.is_understood(candidate, key, source, &answer)?
            {
                faulty = Some((candidate, format!("on `{source}` {detail}")));
                break;
            }
        }
        match (working, faulty) {
            (None, None) => return Ok(false),
            (None, Some((candidate, evidence))) => {
                *draft = candidate.clone();
                draft.note_bug(key, &evidence);
            }
            (Some(place), faulty) => {
                *draft = candidates[place].clone();
                if let Some((candidate, evidence)) = faulty {
                    draft.avoid(key, candidate.dialect.get(key), &evidence);
                }
            }
        }
        Ok(true)
    }

    /// Whether the wrong `answer` of `source` shows that the draft's spelling of `key` was
    /// understood. It does not where nonsense is taken in its place, or where a word does what any
    /// name would. Nor where stray marks are passed over, if the spelling is long enough to be read
    /// as something else.
    fn is_understood(
        &self,
        draft: &Draft,
        key: Key,
        source: &str,
        answer: &Answer,
    ) -> Result<bool, Error> {
        if key.is_rule() {
            return Ok(true);
        }
        let spelling = draft.dialect.get(key);
        let bare = spelling.replace("{a}", "").replace("{b}", "");
        let symbol = bare.trim_matches(|c| "()[] ".contains(c));
        let with = |other| {
            self.judge(&draft.with(&[(key, &spelling.replace(symbol, other))]), source, &[])
        };
        let marked = draft.with(&[(Key::Plus, "$+")]);
        let is_lax =
            self.watch(&marked, "x := 4000; x := x + 321; output x", &[])?.stdout.contains("4321");
        Ok((!is_lax || spelling.chars().count() == 1)
            && with("?$")? == Answer::Refused
            && !(symbol.contains(char::is_alphabetic) && with(&draft.in_case("zqzq"))? == *answer))
    }
}
