//! What to tell the user when no program ran, or none with a sum in it.

use super::steps::sums;
use super::telling_program;
use crate::probe::prober::{NONSENSE, Prober};
use crate::probe::response::Response;
use crate::probe::{Draft, Error};
use crate::process::Exit;
use crate::text::{abbreviate, join};

const PLAIN_PROGRAM: &str = "x := 1";

/// Quotes the interpreter's answer to the likeliest sample, which is the user's translation if there
/// is one. A slip in that is easier to mend than a dialect.
pub fn on_no_value(prober: &Prober, draft: &Draft) -> Result<String, Error> {
    let (given, text) = match prober.evidence.programs().next() {
        Some((path, text)) => (path.display().to_string(), text),
        None if draft.sends_the_text() => (format!("the text `{PLAIN_PROGRAM}`"), PLAIN_PROGRAM),
        None => (format!("a file with `{PLAIN_PROGRAM}`"), PLAIN_PROGRAM),
    };
    let (response, nonsense) =
        (prober.watch_text(draft, text)?, prober.watch_text(draft, NONSENSE)?);
    let is_unheard = response.outline() == nonsense.outline();
    let (said, is_a_sample) = (told(&response), text != PLAIN_PROGRAM);
    if is_a_sample && !is_unheard && !response.complains() && !response.stdout.is_empty() {
        return Ok(format!(
            "given {given}, the interpreter {said}, but no program that was modelled on that made \
             it print a result"
        ));
    }
    let doubt = " It says the same of nonsense, so it may not have read the program at all.";
    Ok(format!(
        "no program made the interpreter print a result. Given {given}, it {said}.{} Check the \
         command, which runs in a scratch folder and may have {{program}} and {{input}} in it",
        if is_unheard { doubt } else { "" },
    ))
}

/// Quotes its answer to the likeliest sum, where `draft` was seen to assign a value and show it.
pub fn on_no_sum(prober: &Prober, draft: &Draft) -> Result<String, Error> {
    let stuck = "it assigns and prints a number, but no spelling of a sum worked";
    let candidates = draft.candidates(&sums(prober, draft));
    let Some(adding) = candidates.iter().find(|it| it.draft.is_well_formed()) else {
        return Ok(stuck.to_owned());
    };
    let source = telling_program(&adding.draft);
    let response = prober.watch(&adding.draft, source, &[])?;
    Ok(format!("{stuck}. On the likeliest for `{source}`, it {}", told(&response)))
}

/// What the interpreter did, as the rest of a sentence.
fn told(response: &Response) -> String {
    let said = match join(response.text().split_whitespace(), " ") {
        words if words.is_empty() => "nothing".to_owned(),
        words => format!("\"{}\"", abbreviate(&words, 200)),
    };
    match response.crash {
        Some(signal @ Exit::Signal(_)) => format!("said {said}, and {signal}"),
        _ => format!("said {said}"),
    }
}
