//! What to tell the user when no program ran.

use crate::probe::prober::{NONSENSE, Prober};
use crate::probe::{Draft, Error};
use crate::text::{abbreviate, join};

const PLAIN_PROGRAM: &str = "x := 1";

/// Quotes the interpreter's answer to the likeliest sample, which is the user's translation if there
/// is one. A slip in that is easier to mend than a dialect.
pub fn give(prober: &Prober, draft: &Draft) -> Result<String, Error> {
    let (given, text) = match prober.evidence.programs().next() {
        Some((path, text)) => (path.display().to_string(), text),
        None if draft.sends_the_text() => (format!("the text `{PLAIN_PROGRAM}`"), PLAIN_PROGRAM),
        None => (format!("a file with `{PLAIN_PROGRAM}`"), PLAIN_PROGRAM),
    };
    let (response, nonsense) =
        (prober.watch_text(draft, text)?, prober.watch_text(draft, NONSENSE)?);
    let said = match join(response.text().split_whitespace(), " ") {
        words if words.is_empty() => "nothing".to_owned(),
        words => format!("\"{}\"", abbreviate(&words, 200)),
    };
    let is_unheard = response.complains() && response.outline() == nonsense.outline();
    let doubt = " It says the same of nonsense, so it may not have read the program at all.";
    Ok(format!(
        "no program made the interpreter print a result. Given {given}, it said {said}.{} Check the \
         command, which runs in a scratch folder and may have {{program}} and {{input}} in it",
        if is_unheard { doubt } else { "" },
    ))
}
