//! How a program may be laid out. The probe begins with what suits the most primitive of parsers.

use super::control::{guards, truth_of};
use super::loops::turning;
use super::prober::{Answer, Prober};
use super::{Draft, Error, prompt};
use crate::dialect::Key;

/// Gives each statement a line, with no blank before its separator, where the interpreter allows it.
pub fn learn(prober: &Prober, draft: &mut Draft) -> Result<(), Error> {
    let separator = draft.dialect.get(Key::Separator).to_owned();
    // A word would run into the statement before it.
    let is_a_word = separator.contains(char::is_alphabetic);
    let separator = if is_a_word { &separator } else { separator.trim_start_matches(' ') };
    // At a prompt, more lines would bring more prompts and echoes.
    let on_lines = (!prompt::is_a_prompt(prober, draft)?).then_some((Key::OneLine, "false"));
    // Where lines are joined with nothing between, a name runs into the keyword after it.
    let [yes, no] = guards(draft);
    let source = truth_of(&[&yes, &no]) + &format!("; if {yes} then s := r else s := r; output s");
    for change in [(Key::Separator, separator)].into_iter().chain(on_lines) {
        prober.adopt(draft, &[draft.with(&[change])], &source)?;
    }
    margins(prober, draft)
}

/// Bodies are indented, for a person to read, unless that makes a difference to the interpreter. It
/// may go by the first letters of a line, so each kind of statement is put into a body.
pub fn margins(prober: &Prober, draft: &mut Draft) -> Result<(), Error> {
    let [yes, _] = guards(draft);
    let source = turning(draft, &format!("input v; if {yes} then output v else skip;"));
    let (source, indented) =
        (format!("if {yes} then ({source}) else skip"), draft.with_key(Key::Flush, "false"));
    let judge = |draft| prober.judge(draft, &source, &[6, 7]);
    let answer = judge(&indented)?;
    if answer == Answer::Works || answer == judge(draft)? {
        *draft = indented;
    }
    Ok(())
}
