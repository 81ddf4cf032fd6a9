//! Choosing among drafts. A candidate that is refused is passed over in silence, but one that is
//! taken and gives a wrong result may be a bug, and is reported.

use std::collections::BTreeSet;

use super::control::with_bracketed_operands;
use super::first_program::AFTER_A_REQUEST;
use super::noise::absorb;
use super::prober::{Answer, Judgement, Prober};
use super::search::{Candidate, Choice, Cost, Lead};
use super::spellings::{USUAL_SPELLINGS, map_words, marks, stranger};
use super::{Draft, Error};
use crate::dialect::Key;

/// How many spellings of one construct are tried.
const MOST_SPELLINGS: usize = 12;
/// How many of the words that one complaint asks for are tried.
const MOST_EXPECTED: usize = 6;
/// How many words that no list has are looked into, in one template.
const MOST_DOUBTFUL: usize = 2;
/// How many spellings are looked into that ran and printed something unexplained.
const MOST_TALKATIVE: usize = 4;

/// The slots of the words that open a body, and of those that close one.
const JOBS: [&[&str]; 2] = [&["do", "then"], &["od", "fi"]];

/// A spelling that the interpreter understands, and with which it gives a wrong result.
struct Fault<'a> {
    draft: &'a Draft,
    answer: Answer,
    evidence: String,
    is_usual: bool,
}

impl Prober<'_> {
    /// Makes `draft` the first of `candidates` with which `source` works, and says whether there was one.
    pub fn adopt(
        &self,
        draft: &mut Draft,
        candidates: &[Draft],
        source: &str,
    ) -> Result<bool, Error> {
        let works =
            |it: &Draft| Ok((self.judge(it, source, &[])? == Answer::Works).then(|| it.clone()));
        Ok(self.first(candidates.to_vec(), works)?.map(|found| *draft = found).is_some())
    }

    /// Searches for a statement with a body. Where the interpreter answers a candidate by asking
    /// for a word that it has not asked for before, that word is tried in the template next, and the
    /// `candidates` are ranked again with it for evidence. Where it gives a wrong result, the same
    /// words may have one of their `other_meanings`.
    pub fn search_compound(
        &self,
        candidates: impl Fn() -> Vec<Candidate>,
        most: usize,
        key_and_source: impl Fn(&Draft) -> (Key, String),
        other_meanings: impl Fn(&Draft) -> Vec<Draft>,
    ) -> Result<Option<Draft>, Error> {
        let (mut asked_for, mut talkative) = (BTreeSet::new(), Vec::new());
        let found = self.search(candidates(), most, |Candidate { draft, cost }| {
            let (key, source) = key_and_source(draft);
            let heard_before = self.words_heard();
            let Judgement { answer, mut words, has_stray_text } =
                self.judge_run(draft, &Prober::run(&source, &[])?)?;
            if answer == Answer::Works {
                return self.plainest(draft.clone(), key, &source).map(Lead::Found);
            }
            let is_wrong = matches!(answer, Answer::Wrong { .. });
            let meanings = if is_wrong { other_meanings(draft) } else { Vec::new() };
            for meaning in meanings {
                let (_, source) = key_and_source(&meaning);
                if self.judge(&meaning, &source, &[])? == Answer::Works {
                    return self.plainest(meaning, key, &source).map(Lead::Found);
                }
            }
            let (template, known) = (draft.dialect.get(key), draft.marks());
            // Where a list has the word, its place is known.
            let in_place =
                Vec::from_iter(words.iter().filter_map(|it| self.in_its_place(template, it)));
            words.retain(|word| {
                let is_listed =
                    self.evidence.vocabulary.is_listed(word) || self.evidence.has_in_samples(word);
                word.contains(char::is_alphabetic) && !is_listed && !known.contains(word)
            });
            words.retain(|word| asked_for.insert(word.clone()));
            let words = words.iter().take(MOST_EXPECTED);
            // It was read, so its body may have taken in what follows. Brackets round it all stop that.
            let is_greedy = is_wrong && !template.starts_with(['(', '{']);
            let bracketed =
                [format!("{{ {template} }}"), format!("({template})")].into_iter().zip(0..);
            let bracketed = bracketed.filter(|_| is_greedy);
            // A complaint may list many words, which must not keep the other candidates waiting.
            let by_word = |(word, rank): (&String, Cost)| {
                repairs(template, word).into_iter().map(move |(text, cost)| (text, cost + 3 * rank))
            };
            let repairs = in_place
                .into_iter()
                .zip(0..)
                .chain(words.zip(0..).flat_map(by_word))
                .chain(bracketed);
            let repairs =
                repairs.map(|(text, place)| Choice::of(key, &text, cost + AFTER_A_REQUEST + place));
            talkative.extend(has_stray_text.then(|| draft.clone()));
            let mut next = draft.candidates(&Vec::from_iter(repairs));
            if self.words_heard() > heard_before {
                next.extend(candidates());
            }
            Ok(Lead::Next(next))
        })?;
        if found.is_some() {
            return Ok(found);
        }
        // A statement may say something of its own as it runs, as a line for debugging does. That
        // could also be a warning, so it is ignored only now that no spelling has done without it.
        self.first(talkative.into_iter().take(MOST_TALKATIVE), |draft| {
            let (mut draft, (_, source)) = (draft.clone(), key_and_source(draft));
            let response = self.watch(&draft, &source, &[])?;
            absorb(&mut draft, &response.stdout, &response.names);
            let works = !response.complains() && self.judge(&draft, &source, &[])? == Answer::Works;
            Ok(works.then_some(draft))
        })
    }

    /// `template` with `word` for the one that does the same job in it, as `then` does for `do`.
    fn in_its_place(&self, template: &str, word: &str) -> Option<String> {
        let (spellings, own) = (&self.evidence.spellings, marks(template));
        let job = JOBS.into_iter().find(|slots| spellings.is_among(slots, word))?;
        let old = own.iter().find(|it| spellings.is_among(job, it))?;
        let is_new = !own.iter().any(|it| it.eq_ignore_ascii_case(word));
        // A parser may name its tokens in capitals, whatever the case of its keywords.
        let word = if old.contains(char::is_lowercase) { &word.to_lowercase() } else { word };
        is_new.then(|| map_words(template, |it| if it == old { word } else { it }.to_owned()))
    }

    /// A template that was read off a sample has that one's layout, and may have a bit of some
    /// statement in it. So a line break, or a word that no list has, is kept only if `source` fails
    /// without it.
    fn plainest(&self, mut draft: Draft, key: Key, source: &str) -> Result<Draft, Error> {
        let unbroken = draft.with_key(key, &draft.dialect.get(key).replace('\n', " "));
        self.adopt(&mut draft, &[unbroken], source)?;
        let is_doubtful = |word: &String| {
            word.contains(char::is_alphabetic) && !self.evidence.vocabulary.is_listed(word)
        };
        let doubtful =
            Vec::from_iter(marks(draft.dialect.get(key)).into_iter().filter(is_doubtful));
        // The nodes of a tree have many such words, and none by mistake.
        for word in doubtful.iter().filter(|_| doubtful.len() <= MOST_DOUBTFUL) {
            let template = draft.dialect.get(key);
            let shorter = [format!(" {word};"), format!(" {word}")];
            let shorter = shorter.iter().find(|it| template.contains(*it));
            let shorter = shorter.map(|it| draft.with_key(key, &template.replace(it, "")));
            self.adopt(&mut draft, shorter.as_slice(), source)?;
        }
        Ok(draft)
    }

    /// Adopts the first of the `values` of `key` with which `source` works. Languages differ on this
    /// rule, so a wrong result with a freer value, an earlier one, only makes the draft do without it.
    pub fn loosen(
        &self,
        draft: &mut Draft,
        key: Key,
        values: &[&str],
        source: &str,
    ) -> Result<(), Error> {
        let mut wrong = None;
        for value in values {
            let candidate = draft.with_key(key, value);
            match self.judge(&candidate, source, &[])? {
                Answer::Works if !Prober::tells_apart(draft, &candidate, source)? => break,
                Answer::Works => {
                    *draft = candidate;
                    break;
                }
                Answer::Wrong { detail, .. } => wrong = wrong.or(Some((value, detail))),
                Answer::Refused => {}
            }
        }
        if let Some((value, detail)) = wrong {
            draft.avoid(key, value, &format!("on `{source}` {detail}"));
        }
        Ok(())
    }

    /// Where `source` is refused, and works once `key` has `value`, the draft does without `what`.
    pub fn do_without(
        &self,
        draft: &mut Draft,
        what: &str,
        (key, value): (Key, &str),
        source: &str,
    ) -> Result<(), Error> {
        if self.judge(draft, source, &[])? == Answer::Refused
            && self.judge(&draft.with_key(key, value), source, &[])? == Answer::Works
        {
            draft.restrict(key, value, &format!("it refuses {what}"));
        }
        Ok(())
    }

    /// As [`Prober::choose`], among the likeliest spellings of `key`.
    pub fn spell(&self, draft: &mut Draft, key: Key, source: &str) -> Result<bool, Error> {
        self.choose(draft, key, &self.options(draft, key), source)
    }

    /// Adopts the first of `choices` for the construct `key` with which `source` works. Failing
    /// that, a usual one that is taken and gives a wrong result is adopted all the same, and reported.
    /// A rarer one may mean something else in this language, and only gets a remark.
    pub fn choose(
        &self,
        draft: &mut Draft,
        key: Key,
        choices: &[Choice],
        source: &str,
    ) -> Result<bool, Error> {
        let candidates = draft.candidates(&choices[..choices.len().min(MOST_SPELLINGS)]);
        let candidates = candidates.into_iter().map(|it| it.draft).filter(Draft::is_well_formed);
        let candidates: Vec<_> = candidates.collect();
        if !candidates
            .first()
            .map_or(Ok(false), |first| Prober::tells_apart(draft, first, source))?
        {
            return Ok(false);
        }
        let mut found = draft.clone();
        let working = self
            .adopt(&mut found, &candidates, source)?
            .then(|| candidates.iter().position(|candidate| candidate.dialect == found.dialect));
        let working = working.flatten();
        if working.is_none() && self.adopt_with_brackets(draft, key, &candidates, source)? {
            return Ok(true);
        }
        let passed_over = &candidates[..working.unwrap_or(candidates.len())];
        let fault = self.first_fault(draft, key, passed_over, source)?;
        let Some(fault) = fault.filter(|it| it.is_usual || working.is_none()) else {
            *draft = found;
            return Ok(working.is_some());
        };
        // If the program goes just as wrong without the construct, the fault is another's.
        let is_its_own = working.is_some() || self.judge(draft, source, &[])? != fault.answer;
        // In many languages, a `not` with no brackets binds more tightly than a comparison.
        let may_be_right = key == Key::Not && !fault.draft.dialect.get(key).contains('(');
        let is_adopted = working.is_none() && fault.is_usual && !may_be_right;
        let before = std::mem::replace(draft, if is_adopted { fault.draft.clone() } else { found });
        if is_its_own && is_adopted {
            // One choice may add several constructs, and the experiment does not say which is at fault.
            let is_added = |it: &&Key| it.is_a_template() && draft.has(**it) && !before.has(**it);
            draft.faulty.extend(Vec::from_iter(Key::ALL.iter().filter(is_added)));
            draft.note_bug(key, &fault.evidence);
        } else if is_its_own {
            draft.avoid(key, fault.draft.dialect.get(key), &fault.evidence);
        }
        Ok(is_adopted || working.is_some())
    }

    /// A connective that is understood and gives a wrong result may only bind more tightly than
    /// ours. Adopts the first such of `candidates` if brackets mend it, and says so in a remark.
    fn adopt_with_brackets(
        &self,
        draft: &mut Draft,
        key: Key,
        candidates: &[Draft],
        source: &str,
    ) -> Result<bool, Error> {
        for candidate in candidates {
            if let Some(bracketed) = with_bracketed_operands(candidate, key)
                && let Answer::Wrong { detail, .. } = self.judge(candidate, source, &[])?
            {
                let works = self.adopt(draft, &[bracketed], source)?;
                if works {
                    draft.avoid(
                        key,
                        candidate.dialect.get(key),
                        &format!("on `{source}` {detail}"),
                    );
                }
                return Ok(works);
            }
        }
        Ok(false)
    }

    /// The first of `candidates` that is understood and gives a wrong result, if it may be the real
    /// spelling of `key` with a bug in it. The usual ones come before those of the interpreter's files.
    fn first_fault<'a>(
        &self,
        draft: &Draft,
        key: Key,
        candidates: &'a [Draft],
        source: &str,
    ) -> Result<Option<Fault<'a>>, Error> {
        let words = self.evidence.spellings.words(key.name());
        // Where `=` assigns or `!` prints, it is no fault that it does so in a guard too.
        let taken = [Key::Assign, Key::Output].map(|it| marks(draft.dialect.get(it))).concat();
        let uses = |candidate: &Draft, word: &str| {
            let marks = marks(candidate.dialect.get(key));
            marks.iter().any(|mark| mark.eq_ignore_ascii_case(word) && !taken.contains(mark))
        };
        let (usual, others): (Vec<_>, Vec<_>) = candidates.iter().partition(|it| {
            words.is_empty() || words.iter().take(USUAL_SPELLINGS).any(|word| uses(it, word))
        });
        let seen = others
            .into_iter()
            .find(|it| words.iter().any(|word| uses(it, word) && self.evidence.plainly_has(word)));
        // With its operands in brackets, a wrong result is not just another precedence than ours.
        let bracketed = usual.iter().copied().find(|it| it.dialect.get(key).contains("({a})"));
        let usual = bracketed.into_iter().chain(usual.into_iter().take(3)).map(|it| (it, true));
        for (candidate, is_usual) in usual.chain(seen.map(|it| (it, false))) {
            let answer = self.judge(candidate, source, &[])?;
            if let Answer::Wrong { detail, .. } = &answer
                && self.is_understood(candidate, key, source, &answer)?
            {
                let evidence = format!("on `{source}` {detail}");
                return Ok(Some(Fault { draft: candidate, answer, evidence, is_usual }));
            }
        }
        Ok(None)
    }

    /// Whether the wrong `answer` of `source` shows that the draft's spelling of `key` was
    /// understood. It does not where nonsense is taken in its place, or where a word or a mark that
    /// no language has does the same. Nor where stray marks are passed over, if the spelling is long
    /// enough to be read as something else.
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
        let with = |other: &str| {
            self.judge(&draft.with(&[(key, &spelling.replace(symbol, other))]), source, &[])
        };
        let stranger = match symbol {
            _ if symbol.contains(char::is_alphabetic) => stranger(symbol),
            _ if symbol.is_ascii() => "`",
            _ => "§",
        };
        // Where `!` prints, `!=` may be two tokens, and then a blank between them changes nothing.
        let output = marks(draft.dialect.get(Key::Output));
        let split = output.iter().find_map(|mark| Some((mark, symbol.strip_prefix(mark)?)));
        if let Some((mark, rest)) = split.filter(|(_, rest)| !rest.is_empty())
            && with(&format!("{mark} {rest}"))? == *answer
        {
            return Ok(false);
        }
        Ok((!self.is_lax(draft)? || spelling.chars().count() == 1)
            && with("?$")? == Answer::Refused
            && with(stranger)? != *answer)
    }
}

/// `template` with `word` in place of each of its own words, and before or after each body.
fn repairs(template: &str, word: &str) -> Vec<(String, Cost)> {
    let own = marks(template).into_iter().filter(|mark| mark.contains(char::is_alphabetic));
    // A parser may name its tokens in capitals, whatever the case of its keywords.
    let is_lower = own.clone().any(|mark| mark.contains(char::is_lowercase));
    let words = [word.to_owned()].into_iter().chain(is_lower.then(|| word.to_lowercase()));
    let repair = |word: String| {
        let replaced = own
            .clone()
            .map(|old| map_words(template, |it| if it == old { &word } else { it }.to_owned()));
        let after_guard = template.replace("{guard}", &format!("{{guard}} {word}"));
        // What opens a body with a word usually closes it with one, which the next complaint names.
        let head = own.clone().next().unwrap_or_default();
        let bodies = if template.contains("{then}") { "{then} else {else}" } else { "{body}" };
        let added = [
            format!("{head} {{guard}} {word} {bodies} end"),
            after_guard,
            format!("{template} {word}"),
        ];
        replaced.map(|text| (text, 0)).chain(added.map(|text| (text, 1))).collect::<Vec<_>>()
    };
    words.flat_map(repair).collect()
}
