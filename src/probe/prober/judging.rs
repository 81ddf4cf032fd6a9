//! Experiments on which the interpreter is judged against the reference, as in any run.

use super::{Prober, question};
use crate::adapter::{BadOutput, Delivery, Interpreter, Observation, Pattern};
use crate::harness::{Harness, Options, Reason, Verdict};
use crate::probe::spellings::marks;
use crate::probe::{Draft, Error};
use crate::process;
use crate::suite::Run;

/// What an interpreter made of a program that it was judged on.
#[derive(Clone, Debug, PartialEq)]
pub enum Answer {
    Works,
    /// It took the program, and gave a wrong value.
    Wrong {
        detail: String,
        /// What it did instead, if that was an output or a final state.
        seen: Option<Observation>,
    },
    Refused,
}

/// An answer, with the hints that came with it.
#[derive(Clone)]
pub struct Judgement {
    pub answer: Answer,
    /// The tokens that it asked for.
    pub words: Vec<String>,
    /// It printed something that the draft does not explain, and that has no alarming word in it.
    pub has_stray_text: bool,
}

impl Prober<'_> {
    /// Judges the interpreter on `source`, by the same path as any run.
    pub fn judge(&self, draft: &Draft, source: &str, script: &[i64]) -> Result<Answer, Error> {
        Ok(self.judge_run(draft, &Prober::run(source, script)?)?.answer)
    }

    /// What the interpreter is given for `source`, if `draft` can express it.
    fn delivery(draft: &Draft, source: &str) -> Result<Option<Delivery>, Error> {
        let run = Prober::run(source, &[])?;
        Ok(Delivery::new(&draft.adapter()?.interface(), &run, &run.trace(Default::default())).ok())
    }

    /// `source` as it is put to the interpreter, if `draft` can express it.
    pub fn text(draft: &Draft, source: &str) -> Result<Option<String>, Error> {
        Ok(Prober::delivery(draft, source)?.map(|delivery| delivery.listing.text().to_owned()))
    }

    /// What `draft` calls the variable `name`, if it can have one.
    pub fn name_of(draft: &Draft, name: &str) -> Option<String> {
        let delivery = Prober::delivery(draft, &format!("{name} := 0")).ok()??;
        Some(delivery.name_of(name).to_owned())
    }

    /// Whether `source` is put to the interpreter in other words by `candidate` than by `draft`. If
    /// it is not, it would work without what the candidate adds, and shows nothing about that.
    pub fn tells_apart(draft: &Draft, candidate: &Draft, source: &str) -> Result<bool, Error> {
        let (before, after) = (Prober::text(draft, source)?, Prober::text(candidate, source)?);
        // A rewrite may do away with a construct whether or not the dialect has it.
        let added = candidate.templates().filter(|it| draft.templates().all(|old| old != *it));
        let is_used = |mark: String| after.as_ref().is_some_and(|text| text.contains(&mark));
        Ok(before != after && added.flat_map(marks).all(is_used))
    }

    /// As [`Prober::judge`], with the hints.
    pub fn judge_run(&self, draft: &Draft, run: &Run) -> Result<Judgement, Error> {
        let adapter = Prober::adapter(draft)?;
        let options = Options { timeout: Some(self.limit.get().asleep), ..Options::default() };
        let harness = Harness::new(Interpreter::new(adapter.clone()), adapter.interface(), options);
        let Ok(delivery) = harness.prepare(run) else {
            return Ok(Judgement {
                answer: Answer::Refused,
                words: Vec::new(),
                has_stray_text: false,
            });
        };
        // One text can be meant in two ways, such as `=` for `<` and for `>`.
        let question = format!("{} {:?}", question(&adapter, &delivery), delivery.expected);
        if let Some(known) = self.answers.borrow().get(&question) {
            return Ok(known.clone());
        }
        self.counter()();
        let (result, stderr) =
            harness.check_prepared(run, &delivery).ok_or(process::Error::Interrupted)?;
        let said = match &result.seen {
            Some(Observation::Crash { last_words: Some(text), .. }) => text,
            Some(Observation::BadOutput(bad)) => &bad.text,
            _ => "",
        };
        let heard = format!("{said}\n{stderr}");
        let words = self.hear(&heard);
        let has_stray_text = result.bad_output().is_some() && !self.manner.is_a_complaint(&heard);
        self.log(
            delivery.listing.text(),
            &format!("{}\n{stderr}", result.detail.as_deref().unwrap_or("it works")),
        );
        let is_wrong = matches!(result.reason(), Some(Reason::WrongOutput | Reason::WrongState));
        let is_mistyped = result.bad_output().is_some_and(|bad| self.is_mistyped(draft, bad));
        let is_taken = result.verdict() == Verdict::Pass || is_wrong || is_mistyped;
        // A run that breaks off may say why in a parser's words, as in `unexpected end of input`.
        let is_refused =
            !is_taken || (!delivery.breaks_off() && self.met_a_syntax_error(draft, &stderr)?);
        let answer = match result.verdict() {
            _ if is_refused => Answer::Refused,
            Verdict::Pass => Answer::Works,
            _ => Answer::Wrong {
                detail: result.detail.unwrap_or_default(),
                seen: result.seen.filter(|_| is_wrong),
            },
        };
        let judgement = Judgement { answer, words, has_stray_text };
        self.answers.borrow_mut().insert(question, judgement.clone());
        Ok(judgement)
    }

    /// Whether `bad` is a value that is no integer, and so shows that the program was understood.
    fn is_mistyped(&self, draft: &Draft, bad: &BadOutput) -> bool {
        let is_a_float_in = |pattern: &String| {
            let float = Pattern::new(&pattern.replace("{value}", "{number}"), &[]);
            let found = float.ok().and_then(|float| float.find(&bad.text));
            found.is_some_and(|it| has_a_fraction(&bad.text[it.start..it.end]))
        };
        let patterns = [&draft.state_entry, &draft.output];
        bad.is_float()
            || bad.is_truth()
            || bad.text.contains("e+")
            || (!self.manner.is_a_complaint(&bad.text)
                && patterns.into_iter().flatten().filter(|it| *it != "{value}").any(is_a_float_in))
    }
}

fn has_a_fraction(text: &str) -> bool {
    text.as_bytes().windows(3).any(|it| matches!(it, [b'0'..=b'9', b'.', b'0'..=b'9']))
}
