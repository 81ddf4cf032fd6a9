//! How the interpreter reports errors, and what it does with an endless loop.
//!
//! A key that would turn a real difference into a pass is only suggested.

use super::prober::{NONSENSE, Prober};
use super::{Draft, Error};
use crate::dialect::Key;
use crate::text::abbreviate;

/// A program that any interpreter runs.
const PLAIN_PROGRAM: &str = "zq := 40; zw := zq + 3";

/// With a status of 0 after an error, only its words can tell that from a program that prints
/// nothing. They are found early, so that later experiments are judged as runs will be.
pub fn error_words(prober: &Prober, draft: &mut Draft) -> Result<(), Error> {
    let usual = prober.watch(draft, PLAIN_PROGRAM, &[])?.text();
    let nonsense = prober.watch_text(draft, NONSENSE)?;
    let is_telling = |word: &&str| nonsense.text().contains(word) && !usual.contains(word);
    if nonsense.succeeded {
        let words = ["Error", "error", "ERROR", "Erro", "Exception"];
        draft.error = words.into_iter().find(is_telling).map(str::to_owned);
    }
    Ok(())
}

pub fn learn(prober: &Prober, draft: &mut Draft) -> Result<(), Error> {
    confirm_the_status(prober, draft)?;
    for pattern in draft.ignore.iter().filter(|it| prober.manner.is_a_complaint(it)) {
        draft.doubts.push(format!(
            "it says \"{pattern}\" of programs that it runs correctly. If that is a bug, or \
             `dialect` is wrong, take it out of `ignore`"
        ));
    }
    let usual = prober.watch(draft, PLAIN_PROGRAM, &[])?;
    if let Some(line) = prober.manner.syntax_error(&usual.stderr) {
        draft.doubts.push(format!(
            "it says \"{}\" of a program that it runs correctly. If its parser has only guessed \
             what was meant, `dialect` is wrong",
            abbreviate(line.trim(), 100)
        ));
    }
    let usual = usual.text();
    let source = "zq := 4000 + 321; output zq; while true do zw := 1";
    let endless = prober.watch_endless(draft, source)?;
    // Each step up to a cap is compared, so declaring one hides nothing. A round number of them
    // is a cap, and any other may be a loop that ends by mistake.
    let steps = endless.stdout.lines().filter(|line| !line.trim().is_empty()).count();
    if draft.step.is_some() && endless.succeeded && steps >= 100 && steps % 100 <= 2 {
        draft.max_steps = Some(steps - steps % 100);
    }
    let is_news = |line: &&str| {
        let line = line.to_lowercase();
        ["stack", "recursion", "limit", "too many", "exceed", "maximum"]
            .iter()
            .any(|word| line.contains(word) && !usual.to_lowercase().contains(word))
    };
    if let Some(line) = endless.text().lines().find(is_news).filter(|_| !endless.is_running) {
        draft.findings.push(format!(
            "it breaks off an endless loop with \"{}\". If that is a limit that you accept, add a \
             part of that text under `gives-up`",
            abbreviate(line.trim(), 100)
        ));
    }
    if endless.is_running && draft.has(Key::Output) && !endless.stdout.contains("4321") {
        // Through a pipe, the output may only be waiting in a buffer.
        let mut on_terminal = draft.clone();
        on_terminal.is_interactive = true;
        if !prober.watch(&on_terminal, source, &[])?.stdout.contains("4321") {
            draft.findings.push(
                "an output before an endless loop never appears. If it is meant to print only when \
                 the program ends, add `outputs-at-exit: true`"
                    .to_owned(),
            );
        }
    }
    Ok(())
}

/// The status of a first program may have been about a mark that later programs do without.
fn confirm_the_status(prober: &Prober, draft: &mut Draft) -> Result<(), Error> {
    let Some(status) = draft.success_status else { return Ok(()) };
    let usual = Draft { success_status: None, ..draft.clone() };
    if !prober.adopt(draft, &[usual], "a := 2; b := a + 3; output b")? {
        draft.doubts.push(format!(
            "it exits with status {status} after a correct run. If that is a bug, delete `success-status`"
        ));
    }
    Ok(())
}
