//! The steps towards a first program. Each is one experiment, whose outcome leads to the candidates
//! for the next: assignments that draw no complaint, a way to see a value, and a sum.

use std::collections::BTreeSet;

use super::{
    MOST_OUTPUTS, RESULT, SAFE_LITERAL, refine, settings, shows, telling_program, with_status,
};
use crate::dialect::{Key, NONE, tokens};
use crate::probe::options::tight;
use crate::probe::prober::{NONSENSE, Prober};
use crate::probe::response::{Outline, Response};
use crate::probe::search::{Candidate, Choice, Cost, Lead, from_cost, product};
use crate::probe::spellings::marks;
use crate::probe::{Draft, Error, prompt};

/// What a variable is given first, and what it is given then. Any language allows such literals.
const EARLIER: u8 = 173;
const LATER: u8 = 219;
/// A variable that any pattern of names allows.
const ANY_VARIABLE: &str = "z";

const MOST_SUMS: usize = 7;
/// So many outputs are tried in two layouts. They are enough if one has been seen to work in a sample.
const LIKELIEST_OUTPUTS: usize = 2;
/// What following a lead costs, beyond the candidate that gave it.
const AFTER_A_VALUE: Cost = -30;
pub const AFTER_A_REQUEST: Cost = -4;
pub const AFTER_ACCEPTANCE: Cost = -10;
/// The more programs it has refused, the more it means that it accepts one, up to so many.
const MOST_REFUSALS: Cost = 30;
/// It is as silent about nonsense, so its silence means little.
const AFTER_SILENCE: Cost = 2;
/// It complains less than of nonsense, so it may say as much of any program.
const AFTER_A_MILD_COMPLAINT: Cost = 4;
const AFTER_A_NEW_COMPLAINT: Cost = 16;
/// What it costs to suppose that a language subtracts and cannot add.
const NO_SUM: Cost = 15;
/// What it costs to suppose that it can show a value only as it ends.
const ONLY_AT_THE_END: Cost = 16;
/// What it costs to suppose that it refuses blanks round an operator.
const NO_BLANKS: Cost = 12;
/// What it costs to suppose that only an output needs a line of its own.
const ON_LINES: Cost = 6;
/// What it costs to suppose that it adds only variables.
const NO_LITERALS: Cost = 14;

/// The experiment for whichever step `candidate` has got to.
pub fn take(
    prober: &Prober,
    candidate: &Candidate,
    heard: &mut Heard,
) -> Result<Lead<Draft>, Error> {
    let Candidate { draft, cost } = candidate;
    if draft.can_add() {
        add(prober, draft.clone()).map(Lead::from)
    } else if draft.has(Key::Result) {
        // A result is all that such a program shows, so assignments alone would show nothing.
        Ok(Lead::Next(draft.candidates(&from_cost(*cost, sums(prober, draft)))))
    } else {
        let next = assign(prober, draft, heard)?.into_iter();
        Ok(Lead::Next(next.map(|it| Candidate { cost: it.cost + cost, ..it }).collect()))
    }
}

/// The program with which `draft` is tried before it has a sum. It copies no variable, since that may
/// be all that an interpreter cannot do.
pub fn assignments(draft: &Draft) -> String {
    let shown = match draft.has(Key::Output) {
        true => "output zq; output zq; zq := 1".to_owned(),
        false => format!("zw := {EARLIER}; zw := {LATER}"),
    };
    format!("zq := {EARLIER}; zq := {LATER}; {shown}")
}

/// `draft`, if it shows the result of a sum.
fn add(prober: &Prober, mut draft: Draft) -> Result<Option<Draft>, Error> {
    let source = telling_program(&draft);
    let response = prober.watch_for(&mut draft, source, |text| text.contains(RESULT))?;
    // A node for two statements may really be a frame that one statement needs too.
    let needs_more = draft.has(Key::Sequence) && prober.watch(&draft, "zq := 1", &[])?.complains();
    // A parser may recover from an error, and its complaint would then end up in `ignore`.
    let is_refused = prober.evidence.seen_to_run.output.is_some() && response.has_a_refusal();
    let works = shows(&response, RESULT)
        && !needs_more
        && !is_refused
        && !prober.met_a_syntax_error(&draft, &response.stderr)?;
    Ok(works.then(|| with_status(draft, &response)))
}

/// The candidates that the response to some assignments leads to, each with its further cost.
fn assign(prober: &Prober, start: &Draft, heard: &mut Heard) -> Result<Vec<Candidate>, Error> {
    // An echo of the program has both literals equally often, and only a run has one of them more often.
    let count = |text: &str, value: u8| text.matches(&value.to_string()).count();
    let has_run = |text: &str| count(text, LATER) >= count(text, EARLIER) + 2;
    let (source, mut draft) = (assignments(start), start.clone());
    let response = prober.watch_for(&mut draft, &source, has_run)?;
    let has_output = draft.has(Key::Output);
    // A file that shows values unasked may be only a log. So the outputs get a turn first,
    // and that file is no sign that one of them works.
    let is_in_a_file = draft.results_file != start.results_file;
    if is_in_a_file && has_output && heard.log == draft.results_file {
        return Ok(Vec::new());
    }
    let mut others = Vec::new();
    if is_in_a_file && !has_output {
        heard.log.clone_from(&draft.results_file);
        let outputs = prober.options(start, Key::Output).into_iter().take(MOST_OUTPUTS);
        let first = |it| Choice { cost: AFTER_A_VALUE - 1, ..it };
        others = start.candidates(&Vec::from_iter(outputs.map(first)));
    }
    let puts_out = |value: u8| has_output && !response.complains() && response.has_number(value);
    let mut next = Vec::new();
    if has_run(&response.stdout) {
        if prober.met_a_syntax_error(&draft, &response.stderr)? {
            return Ok(Vec::new());
        }
        heard.showing.get_or_insert_with(|| draft.clone());
        next = ways_to_add(prober, &draft, &response);
    } else if puts_out(LATER) {
        next = as_the_last_statement(prober, &draft);
    } else if puts_out(EARLIER) {
        // The first value has stayed, so a second declaration may have been passed over.
        next = from_cost(AFTER_ACCEPTANCE, refine::declaring_once(prober, &draft));
    } else if let Some(cost) = promise(prober, &draft, &response, heard)?
        && !can_show(&draft)
    {
        next = ways_to_show(prober, &draft, &response, cost);
        others = prompt::showing(prober, &draft, cost)?;
    }
    if !has_output && response.objects() {
        next.extend(refine::declaring_once(prober, &draft));
        next.extend(repairs(prober, &draft, &response, heard));
    }
    if !has_output && !draft.has(Key::Declaration) && response.misses_a_declaration() {
        next.extend(from_cost(AFTER_ACCEPTANCE, settings::declarations(prober, &draft)));
    }
    Ok(others.into_iter().chain(draft.candidates(&next)).collect())
}

/// Whether `draft` has an output statement, or ends each program with one that prints the state.
fn can_show(draft: &Draft) -> bool {
    draft.has(Key::Output) || draft.dialect.get(Key::Program).contains("{body};")
}

/// The ways in which `draft` may add, now that its `response` has shown a value.
fn ways_to_add(prober: &Prober, draft: &Draft, response: &Response) -> Vec<Choice> {
    let limited =
        Choice::of(Key::LargestLiteral, &SAFE_LITERAL.to_string(), 1).and(Key::Times, "*");
    let sums = sums(prober, draft);
    let mut ways = from_cost(AFTER_A_VALUE, product(&sums, &[Choice::default(), limited]));
    // What looks like a state may be the value of the last statement, shown twice.
    if !can_show(draft) {
        let shown = product(&results(prober, draft, response), &sums[..1]);
        ways.extend(from_cost(AFTER_A_VALUE + ONLY_AT_THE_END, shown));
    }
    ways
}

/// The ways in which `draft` may show a value, the cheapest at `cost`. The interpreter gave
/// `response` to a program with none of them.
fn ways_to_show(prober: &Prober, draft: &Draft, response: &Response, cost: Cost) -> Vec<Choice> {
    // An output that has worked in a sample settles at once whether a complaint matters.
    let is_seen = prober.evidence.seen_to_run.output.is_some();
    let cost = if is_seen { cost.min(AFTER_SILENCE) } else { cost };
    // Each output that fails makes it likelier that the assignments were not understood either.
    let outputs = from_cost(cost, prober.options(draft, Key::Output)).into_iter().zip(0..);
    let outputs = outputs.map(|(choice, rank)| choice.dearer(rank));
    let mut ways =
        Vec::from_iter(outputs.take(if is_seen { LIKELIEST_OUTPUTS } else { MOST_OUTPUTS }));
    // It may take assignments on one line, and look for any other statement only at the start of one.
    let on_lines = |it: &Choice| it.clone().and(Key::OneLine, "false").dearer(ON_LINES);
    ways.extend(Vec::from_iter(ways.iter().take(LIKELIEST_OUTPUTS).map(on_lines)));
    if is_seen {
        return ways;
    }
    if draft.dialect.get(Key::Program) == "{body}" {
        let (spellings, vocabulary) = (&prober.evidence.spellings, prober.vocabulary(None));
        let epilogues = spellings.choices(Key::Program, spellings.shapes("epilogue"), &vocabulary);
        ways.extend(from_cost(cost + 2, epilogues).into_iter().take(4));
    }
    let sum = from_cost(cost + 1, Vec::from_iter(sums(prober, draft).into_iter().take(1)));
    ways.extend(product(&results(prober, draft, response), &sum));
    ways
}

/// For a `draft` whose output showed its value only once: like `return`, that may end the program.
fn as_the_last_statement(prober: &Prober, draft: &Draft) -> Vec<Choice> {
    let statement = draft.dialect.get(Key::Output).trim_end_matches(draft.terminator());
    let program = draft.ending_with(&statement.replace("{value}", ANY_VARIABLE));
    let ending = Choice::of(Key::Result, ANY_VARIABLE, ONLY_AT_THE_END).and(Key::Program, &program);
    product(&[ending.and(Key::Output, NONE)], &sums(prober, draft)[..1])
}

/// The likeliest ways of adding.
pub fn sums(prober: &Prober, draft: &Draft) -> Vec<Choice> {
    let difference = from_cost(NO_SUM, prober.options(draft, Key::Minus)).into_iter().take(1);
    let mut sums = from_cost(0, prober.options(draft, Key::Plus));
    sums.truncate(MOST_SUMS);
    let of_variables = sums.first().map(|it| it.clone().and(Key::SimpleArithmetic, "true"));
    let tight = [tight("+"), format!("({})", tight("+"))];
    sums.extend(from_cost(NO_BLANKS, Choice::in_order(Key::Plus, &tight)));
    sums.extend(of_variables.map(|it| it.dearer(NO_LITERALS)).into_iter().chain(difference));
    sums
}

/// The variables that may hold the result, for an interpreter that gave `response` to a program
/// with none of them. One that shows the value of the last statement can be given any for that.
fn results(prober: &Prober, draft: &Draft, response: &Response) -> Vec<Choice> {
    let has_a_value = response.stdout.contains(|c: char| c.is_ascii_digit());
    let listed = Choice::in_order(Key::Result, prober.evidence.spellings.shapes("result"));
    let likely = listed.into_iter().enumerate().filter_map(|(at, choice)| {
        let name = choice.get(Key::Result);
        if tokens(&response.stdout).any(|word| word == name) {
            return Some(choice.dearer(AFTER_ACCEPTANCE));
        }
        (has_a_value && (at == 0 || prober.evidence.vocabulary.suggests(name))).then_some(choice)
    });
    let ending = Choice::of(Key::Result, ANY_VARIABLE, 0)
        .and(Key::Program, &draft.ending_with(ANY_VARIABLE));
    likely.chain(response.stdout.contains(&LATER.to_string()).then_some(ending)).collect()
}

/// The frames and the assignments that a complaint suggests, if it asks for something new.
fn repairs(prober: &Prober, draft: &Draft, response: &Response, heard: &mut Heard) -> Vec<Choice> {
    let (words, spellings) =
        (prober.evidence.vocabulary.asked_for(&response.text()), &prober.evidence.spellings);
    let mut is_new = |it: &String| heard.requests.insert(it.clone());
    let framed =
        settings::in_frames_with(prober, &Vec::from_iter(words.iter().filter(|it| is_new(it))));
    // In a frame, the complaint may as well be about that.
    if !framed.is_empty() || draft.dialect.get(Key::Program) != "{body}" {
        return from_cost(AFTER_A_REQUEST, framed);
    }
    let template = draft.dialect.get(Key::Assign).trim_end_matches(draft.terminator());
    let becomes = marks(template).into_iter().find(|mark| spellings.is_among(&["becomes"], mark));
    let repair = |word: &String| match &becomes {
        Some(old) if spellings.is_among(&["becomes"], word) => Some(template.replace(old, word)),
        _ if spellings.is_among(&["while", "if", "input", "output", "skip"], word) => None,
        _ => (template.starts_with("{name}") && word.starts_with(char::is_alphabetic))
            .then(|| format!("{word} {template}")),
    };
    let in_settings = |template: String| {
        let repaired = Choice::of(Key::Assign, &template, 0);
        from_cost(AFTER_A_REQUEST, settings(prober, Key::Assign, &repaired, &repaired))
            .into_iter()
            .take(8)
    };
    words.iter().filter_map(repair).filter(is_new).take(8).flat_map(in_settings).collect()
}

/// What has been heard from the interpreter so far. Each thing is followed up only once.
#[derive(Default)]
pub struct Heard {
    outlines: BTreeSet<Outline>,
    alarming_words: BTreeSet<BTreeSet<&'static str>>,
    refusals: Cost,
    /// The words that complaints have asked for, and the templates that they have led to.
    requests: BTreeSet<String>,
    /// The file that has shown values with no output statement.
    log: Option<String>,
    /// The first draft that was seen to show a value.
    pub showing: Option<Draft>,
}

/// What it costs to suppose that the interpreter ran a program of which it showed nothing.
pub fn promise(
    prober: &Prober,
    draft: &Draft,
    response: &Response,
    heard: &mut Heard,
) -> Result<Option<Cost>, Error> {
    // A parser may pass over all that is outside its frame.
    let frame = draft.dialect.get(Key::Program).replace("{declarations}", "");
    let nonsense = prober.watch_text(draft, &frame.replace("{body}", NONSENSE))?;
    let is_like_nonsense = response.outline() == nonsense.outline();
    let is_quiet =
        !response.objects() || (response.failure().is_some() && response.text().trim().is_empty());
    let (words, worst) = (response.alarming_words(), nonsense.alarming_words());
    let is_mild = response.succeeded && words.is_subset(&worst) && words != worst;
    heard.refusals += Cost::from(!is_quiet);
    Ok(match (is_quiet, is_like_nonsense) {
        (true, false) => Some(AFTER_ACCEPTANCE - heard.refusals.min(MOST_REFUSALS)),
        (true, true) => Some(AFTER_SILENCE),
        (false, true) => None,
        (false, false) if is_mild && heard.alarming_words.insert(words) => {
            Some(AFTER_A_MILD_COMPLAINT)
        }
        (false, false) => {
            heard.outlines.insert(response.outline()).then_some(AFTER_A_NEW_COMPLAINT)
        }
    })
}
