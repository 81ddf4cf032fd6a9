//! Advice for the usual mistakes. A hint is a guess, and never affects a verdict.

use super::verdict::{Outcome, Reason};
use super::{Harness, Transcript};
use crate::adapter::{BadOutput, Observation, OutputProblem, Protocol, Silence};
use crate::lang::{Bits, Int};
use crate::suite::Run;
use crate::trace::{Ending, Event, Step, Trace};

/// Advice on the interpreter itself, and then advice on flags and adapters. Either may be empty.
struct Hint(&'static str, &'static str);

const PROMPT: Hint = Hint(
    "This looks like a prompt or a label. Stdout must hold only the program's outputs, one \
     integer a line; print anything else to stderr.",
    "",
);
const LINE_BREAK: Hint = Hint("End each output with a line break.", "");
const TRUTH: Hint = Hint("Truth values are the integers 1 and 0, and are printed as such.", "");
const FLOAT: Hint = Hint(
    "Values are integers: `/` discards the fraction, and nothing is printed with a decimal \
     point or an exponent.",
    "",
);
const FLUSH: Hint =
    Hint("The output may be waiting in a buffer. Flush stdout after each output.", "");
const EARLY_READ: Hint = Hint(
    "The interpreter may be reading too early. Read one line, and only when an `input` \
     statement runs.",
    "If its runtime reads ahead by itself, as Node's readline can, use --feed upfront.",
);
const READS_AHEAD: Hint = Hint(
    "The interpreter reads stdin before any `input` statement runs, even for the program \
     `skip`. The program is the file named by its last argument.",
    "If it has to read ahead, use --feed upfront.",
);
const UNSEEN_READ: Hint =
    Hint("", "If the interpreter polls stdin instead of blocking on it, use --feed upfront.");
const UNANNOUNCED_READ: Hint =
    Hint("On the events protocol, print the line `in` and flush it before reading.", "");
const SYNTAX: Hint = Hint(
    "The interpreter may not accept this syntax. It gets the program exactly as shown, in the \
     core syntax: `:=`, `;` between statements, parentheses round a body, and line breaks as \
     blanks.",
    "For another syntax, `whilecheck probe` writes an adapter.",
);
const NEVER_STARTS: Hint = Hint(
    "The interpreter fails even on the program `skip`.",
    "Check the command (the program's path is its last argument, or replaces {program}), and \
     its syntax: if that is not the core one, `whilecheck probe` writes an adapter.",
);
const STACK: Hint = Hint("A loop must not use more stack on each turn.", "");
const WIDTH: Hint = Hint(
    "This run has values beyond 32 bits.",
    "If the interpreter's integers have a fixed width, declare it: --bits 32 or --bits 64.",
);
const UNEXPLAINED: Hint = Hint(
    "",
    "If this is a prompt or a banner, add it under `ignore:` in the adapter; if it is an \
     error message, under `error:`.",
);
const NOT_THE_DIALECT: Hint = Hint(
    "The interpreter may not accept this syntax.",
    "Hold the program as shown against the adapter's `dialect:`.",
);
const STOPPED_EARLY: Hint =
    Hint("The interpreter may have passed over a part of the program that it could not parse.", "");
const EVENTS: Hint = Hint("These look like trace lines.", "Use --protocol events.");

pub fn suggest(harness: &Harness, run: &Run, transcript: &Transcript) -> Vec<String> {
    let judgement = transcript.judgement;
    let (Outcome::Fail(reason), Some(seen)) =
        (judgement.outcome, transcript.seen.get(judgement.agreed))
    else {
        return Vec::new();
    };
    let (expected, stderr) = (&transcript.delivery.expected, &transcript.stderr);
    let next = expected.events.get(judgement.agreed).map(|step| &step.what);
    let expects_output = matches!(next, Some(Event::Out(_)));
    let is_plain = harness.interface.protocol == Protocol::Plain;
    let complaint = match &seen.what {
        Observation::Crash { last_words: Some(text), .. }
        | Observation::BadOutput(BadOutput { text, .. }) => {
            format!("{text}\n{stderr}").to_lowercase()
        }
        Observation::Crash { .. } | Observation::Ret(_) => stderr.to_lowercase(),
        _ => String::new(),
    };
    let mentions = |words: &[&str]| words.iter().any(|word| complaint.contains(word));

    let hints = match (&seen.what, &harness.startup.on_skip) {
        (Observation::Crash { .. }, Observation::Crash { .. }) => vec![NEVER_STARTS],
        (Observation::In, Observation::In) if is_plain => vec![READS_AHEAD],
        _ if mentions(&["recursion", "stack overflow", "stackoverflow", "call stack"]) => {
            vec![STACK]
        }
        _ if judgement.agreed == 0 && mentions(&["syntax", "pars", "token", "expected", "lex"]) => {
            vec![if harness.interface.dialect.is_some() { NOT_THE_DIALECT } else { SYNTAX }]
        }
        (Observation::BadOutput(bad), _) if is_plain => vec![about_text(bad)],
        (Observation::In, _) if is_plain && expects_output => vec![FLUSH, EARLY_READ],
        (Observation::In, _) if is_plain && reason == Reason::WrongAction => vec![EARLY_READ],
        (Observation::Silent(Silence { reading: true, .. }), _) => vec![UNANNOUNCED_READ],
        (Observation::Silent(_), _)
            if expects_output && !matches!(expected.ending.what, Ending::Ret(_)) =>
        {
            vec![FLUSH]
        }
        (Observation::Silent(Silence { asleep: true, .. }), _)
            if matches!(next, Some(Event::In(_))) =>
        {
            vec![UNSEEN_READ]
        }
        _ if is_wide(harness, run, &transcript.delivery.expected, judgement.agreed) => vec![WIDTH],
        _ => Vec::new(),
    };
    let spell = |Hint(advice, setup)| {
        let setup = if harness.options.for_student { "" } else { setup };
        format!("{advice} {setup}").trim().to_owned()
    };
    hints.into_iter().map(spell).filter(|hint| !hint.is_empty()).collect()
}

fn about_text(bad: &BadOutput) -> Hint {
    let text = bad.text.trim();
    if bad.problem == OutputProblem::IncompleteState {
        STOPPED_EARLY
    } else if bad.problem == OutputProblem::Unexplained {
        UNEXPLAINED
    } else if bad.problem == OutputProblem::Unfinished && text.parse::<Int>().is_ok() {
        LINE_BREAK
    } else if bad.is_truth() {
        TRUTH
    } else if bad.is_float() {
        FLOAT
    } else if text == "in" || text.parse::<crate::trace::Line>().is_ok() {
        EVENTS
    } else {
        PROMPT
    }
}

/// Whether no width is in force, and the trace so far has values that a common one could not hold.
fn is_wide(harness: &Harness, run: &Run, expected: &Trace, agreed: usize) -> bool {
    let is_wide = |value: &Int| value.bit_len() > 31;
    let mut values = expected
        .events
        .iter()
        .take(agreed + 1)
        .map(|Step { what: Event::In(v) | Event::Out(v), .. }| v);
    let ends_wide = matches!(&expected.ending.what, Ending::Ret(state) if state.iter().any(|(_, v)| is_wide(v)));
    let bits = run.case.semantics.or(harness.interface.semantics).resolve().bits;
    bits == Bits::Unbounded
        && ((ends_wide && agreed == expected.events.len()) || values.any(is_wide))
}
