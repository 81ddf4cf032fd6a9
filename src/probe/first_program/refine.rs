//! A first program may work in spite of its spelling. These experiments take out what is not needed.

use regex_lite::Regex;

use super::settings::declaring;
use super::{MOST_OUTPUTS, RESULT, SPEAKING, shows, telling_program};
use crate::dialect::{Key, NONE, tokens};
use crate::probe::draft::CAUTIOUS_NAMES;
use crate::probe::prober::Prober;
use crate::probe::response::Response;
use crate::probe::search::{Candidate, Choice, Cost, cheapest};
use crate::probe::spellings::marks;
use crate::probe::{Draft, Error, delivery, prompt};

/// How many of the frames of its grammar are tried in place of a longer one.
const MOST_PLAINER: usize = 3;

/// `found` at its plainest, and then with the marks that seem to be stray, each with an output
/// statement if there is one. It came from `settings`.
pub fn readings(prober: &Prober, found: Draft, settings: &[Choice]) -> Result<Vec<Draft>, Error> {
    let mut marked = without_result(prober, without_complaint(prober, found, settings)?)?;
    for simpler in delivery::simpler_ways().into_iter().chain([with_cautious_names as fn(&_) -> _])
    {
        marked = preferring(prober, simpler(&marked), marked)?;
    }
    let marked = keeping_runs_apart(prober, on_one_line(prober, marked)?)?;
    let plain = without_stray_marks(prober, marked.clone())?;
    let readings = if plain.dialect == marked.dialect { vec![plain] } else { vec![plain, marked] };
    let mut finished = Vec::new();
    for draft in readings {
        let declaring = draft.candidates(&declaring_once(prober, &draft));
        let mut draft = first_clean(prober, declaring, 3)?.unwrap_or(draft);
        find_output(prober, &mut draft)?;
        finished.extend(with_plainer_frames(prober, draft)?);
    }
    Ok(finished)
}

/// Whether the interpreter prints the result of a sum in this draft, and has no complaint about it.
fn runs_cleanly(prober: &Prober, draft: &Draft) -> Result<bool, Error> {
    let response = prober.watch(draft, telling_program(draft), &[])?;
    Ok(shows(&response, RESULT) && !response.complains())
}

/// `better` if that runs cleanly, or else `draft`.
fn preferring(prober: &Prober, better: Draft, draft: Draft) -> Result<Draft, Error> {
    Ok(if runs_cleanly(prober, &better)? { better } else { draft })
}

/// The cheapest of the first `most` of `candidates` that runs cleanly.
fn first_clean(
    prober: &Prober,
    candidates: Vec<Candidate>,
    most: usize,
) -> Result<Option<Draft>, Error> {
    prober.search(candidates, most, |Candidate { draft, .. }| {
        Ok(runs_cleanly(prober, draft)?.then(|| draft.clone()).into())
    })
}

/// `draft` in the plainest frame that works, and as it is. A frame that was cut from a sample may
/// have bits of that in it, or be one of its functions, and a parser may stop at a closing mark
/// that nothing opened. Yet a lax parser may also do without the language's own frame until there
/// are loops, so one with a beginning and nothing odd in it stays first, unless the grammar has none.
fn with_plainer_frames(prober: &Prober, draft: Draft) -> Result<Vec<Draft>, Error> {
    let program = draft.dialect.get(Key::Program);
    let length = |draft: &Draft| tokens(draft.dialect.get(Key::Program)).count();
    let with_declarations = |frame: Choice| match frame.get(Key::Program) {
        text if draft.has(Key::Declaration) && !text.contains("{declarations}") => {
            Choice::of(Key::Program, &declaring(text), frame.cost)
        }
        _ => frame,
    };
    let ruled = prober.evidence.grammar.choices(Key::Program, &prober.vocabulary(Some(&draft)));
    let mut ruled = draft.candidates(&Vec::from_iter(ruled.into_iter().map(with_declarations)));
    ruled.retain(|it| length(&it.draft) < length(&draft));
    let bare = with_declarations(Choice::of(Key::Program, "{body}", 0));
    let unframed = draft.with_key(Key::Program, bare.get(Key::Program));
    let has_a_statement = program.contains(['=', '"']);
    Ok(match () {
        () if draft.has(Key::Result) => vec![draft],
        () if let Some(plainer) = first_clean(prober, ruled, MOST_PLAINER)? => vec![plainer, draft],
        () if !runs_cleanly(prober, &unframed)? => vec![without_statements(prober, draft)?],
        () if program.starts_with(bare.get(Key::Program)) => vec![unframed],
        () if has_a_statement => vec![unframed, draft],
        () => vec![draft, unframed],
    })
}

/// The statements of a `frame`: each piece that a `;` ends, and each list that has no hole in it.
fn statements_in(frame: &str) -> Vec<&str> {
    let ended = frame.split_inclusive([';', '\n', '}']).filter(|piece| piece.ends_with(';'));
    let list = Regex::new(r"\s\(\w(?:[^(){}]|\([^(){}]*\))*\)").expect("the pattern is valid");
    ended.chain(list.find_iter(frame).map(|it| it.as_str())).collect()
}

/// A sample is cut a line at a time, so its frame keeps an output that shares a line with the mark
/// that ends it. Then each statement of the frame stays only if a program fails without it.
fn without_statements(prober: &Prober, mut draft: Draft) -> Result<Draft, Error> {
    let frame = draft.dialect.get(Key::Program).to_owned();
    let (statements, output) = (statements_in(&frame), marks(draft.dialect.get(Key::Output)));
    let prints = |statement: &&str| {
        marks(statement).iter().find(|it| *it != "(").is_some_and(|word| output.contains(word))
    };
    if statements.iter().any(prints) {
        for statement in statements.into_iter().rev() {
            let shorter = draft.dialect.get(Key::Program).replacen(statement, "", 1);
            draft = preferring(prober, draft.with_key(Key::Program, &shorter), draft)?;
        }
    }
    Ok(draft)
}

/// One that prints its whole state also shows any variable that is taken for its one result.
fn without_result(prober: &Prober, draft: Draft) -> Result<Draft, Error> {
    if !draft.has(Key::Result) {
        return Ok(draft);
    }
    let whole = draft.with_key(Key::Result, NONE);
    let response = prober.watch(&whole, "zq := 4000 + 321; zw := 8000 + 765", &[])?;
    Ok(if shows(&response, RESULT) && shows(&response, "8765") { whole } else { draft })
}

/// The samples' variables may each have one letter, and so may the keywords.
fn with_cautious_names(draft: &Draft) -> Draft {
    match draft.dialect.get(Key::Names) {
        _ if draft.has(Key::Result) => draft.clone(),
        "[a-z]" => draft.with_key(Key::Names, CAUTIOUS_NAMES[0]),
        "[A-Z]" => draft.with_key(Key::Names, CAUTIOUS_NAMES[1]),
        _ => draft.clone(),
    }
}

/// Each experiment runs in the folder of its program, and `run` does that only if it is told to. It
/// has to be where the interpreter looks for the program there, whatever path it is given, or where
/// runs would overwrite each other's files.
fn keeping_runs_apart(prober: &Prober, draft: Draft) -> Result<Draft, Error> {
    let files = |source| prober.watch(&draft, source, &[]).map(|response| response.files);
    let written = files(telling_program(&draft))?;
    let may_collide =
        !written.is_empty() && !draft.mentions("{scratch}") && written != files("zq := 1")?;
    let looks_nearby = match delivery::from_afar(&draft) {
        Some(afar) => !shows(&prober.watch(&afar, telling_program(&draft), &[])?, RESULT),
        None => false,
    };
    Ok(if may_collide || looks_nearby { draft.in_a_folder_for_each_run() } else { draft })
}

/// A prompt may echo the value of each line, and has another prompt for an unfinished statement.
/// Neither gets among the outputs if the whole program is one line.
fn on_one_line(prober: &Prober, draft: Draft) -> Result<Draft, Error> {
    match prompt::is_a_prompt(prober, &draft)? {
        true => preferring(prober, draft.with_key(Key::OneLine, "true"), draft),
        false => Ok(draft),
    }
}

/// A parser that recovers from an error runs a program that is not quite in its syntax. This finds
/// a setting that it has nothing to say about.
fn without_complaint(prober: &Prober, found: Draft, settings: &[Choice]) -> Result<Draft, Error> {
    let plain = Draft { success_status: None, ..found.with(&[(Key::Declaration, NONE)]) };
    if found.success_status.is_none() && runs_cleanly(prober, &found)? {
        return Ok(found);
    }
    let candidates = plain.candidates(settings).into_iter().map(|Candidate { mut draft, cost }| {
        if draft.has(Key::Output) {
            let output = found.dialect.get(Key::Output).trim_end_matches(found.terminator());
            draft = draft.with_key(Key::Output, &format!("{output}{}", draft.terminator()));
        }
        Candidate { draft, cost }
    });
    Ok(first_clean(prober, candidates.collect(), 30)?.unwrap_or(found))
}

/// In `let x = 1`, the keyword may declare a new variable each time, which a loop would not keep and
/// a second assignment may not be allowed to. These are the readings in which it only declares, and
/// an assignment has no keyword or another one.
pub fn declaring_once(prober: &Prober, draft: &Draft) -> Vec<Choice> {
    let assign = draft.dialect.get(Key::Assign);
    let (keyword, rest) = assign.split_once("{name}").unwrap_or_default();
    let (between, end) = rest.split_once("{value}").unwrap_or_default();
    let (bracket, keyword) = keyword.split_at(usize::from(keyword.starts_with('(')));
    let has_a_keyword = keyword.starts_with(char::is_alphabetic) && !keyword.contains(['(', '{']);
    if !has_a_keyword || draft.has(Key::Declaration) {
        return Vec::new();
    }
    // A type may follow the name, as in `var x : int = 1`.
    let becomes = between.split_whitespace().last().unwrap_or_default();
    let becomes = becomes.trim_start_matches(char::is_alphanumeric);
    let declaration = assign.replace("{value}", "0") + draft.dialect.get(Key::Separator).trim();
    let program = declaring(draft.dialect.get(Key::Program));
    let vocabulary = prober.vocabulary(Some(draft));
    let others = prober.evidence.spellings.words("let").iter().map(|it| vocabulary.as_seen(it));
    let others = others.filter(|word| word != keyword.trim() && vocabulary.suggests(word));
    let starts = [String::new()].into_iter().chain(others.map(|word| word + " "));
    let assignments = starts.map(|start| {
        format!("{bracket}{start}{{name}} {becomes} {{value}}{end}").replace("  ", " ")
    });
    let ended = |it: &Choice| it.get(Key::Assign).to_owned() + draft.terminator();
    let sampled = prober.evidence.assignments().iter().map(ended);
    let assignments = sampled.filter(|it| it != assign).take(1).chain(assignments);
    let declared = |it: Choice| it.and(Key::Declaration, &declaration).and(Key::Program, &program);
    Choice::in_order(Key::Assign, &Vec::from_iter(assignments)).into_iter().map(declared).collect()
}

impl Prober<'_> {
    /// Whether its lexer passes over a mark that it does not know, with or without a warning.
    pub fn is_lax(&self, draft: &Draft) -> Result<bool, Error> {
        let marked = draft.dialect.get(Key::Assign).replacen("{value}", "` {value}", 1);
        let response =
            self.watch(&draft.with_key(Key::Assign, &marked), telling_program(draft), &[])?;
        Ok(shows(&response, RESULT))
    }
}

/// Where unknown marks are passed over, a template may work in spite of one. So a mark is kept only
/// if the program fails without it, or if the user has written it.
fn without_stray_marks(prober: &Prober, mut draft: Draft) -> Result<Draft, Error> {
    if prober.evidence.has_a_translation() || !prober.is_lax(&draft)? {
        return Ok(draft);
    }
    let outcome = |draft: &Draft| prober.watch(draft, telling_program(draft), &[]);
    for mark in [";", ":"] {
        let bare = |key| (key, draft.dialect.get(key).replace(mark, "").trim_end().to_owned());
        let bare = Choice {
            changes: [Key::Separator, Key::Assign, Key::Output].map(bare).to_vec(),
            cost: 0,
        };
        let bare = if mark == ";" { bare.and(Key::OneLine, "false") } else { bare };
        let bare = draft.candidates(&[bare]).remove(0).draft;
        if bare.is_well_formed() {
            let (with, without) = (outcome(&draft)?, outcome(&bare)?);
            let results = |response: &Response| response.stdout.matches(RESULT).count();
            if without.succeeded
                && results(&without) == results(&with)
                && without.text().len() <= with.text().len()
            {
                draft = bare;
            }
        }
    }
    Ok(draft)
}

/// Finds an output statement, and if possible one that keeps two results apart. Where the final
/// state shows a result anyway, only a value that was overwritten proves anything.
fn find_output(prober: &Prober, draft: &mut Draft) -> Result<(), Error> {
    // What seemed to be a result may only be the value of the last statement.
    let silent = draft.with(&[(Key::Output, NONE), (Key::Result, NONE)]);
    let Response { stdout, names, .. } = prober.watch(&silent, "zq := 4000 + 321; zq := 1", &[])?;
    let is_a_state = |line: &str| {
        line.contains(RESULT) && tokens(line).any(|word| word.eq_ignore_ascii_case(&names[0]))
    };
    if stdout.lines().any(is_a_state) {
        // It prints each step, and so would seem to have any output statement that it passes over.
        return Ok(());
    }
    let (options, known) = (prober.options(&silent, Key::Output), draft.dialect.get(Key::Output));
    // One that was read off a sample may end in a comment, or in a bit of the next statement.
    let is_shorter = |it: &&Choice| known.starts_with(&format!("{} ", it.get(Key::Output)));
    let shorter = options.iter().find(is_shorter).map(|it| it.get(Key::Output));
    let first = shorter.into_iter().chain(draft.has(Key::Output).then_some(known));
    let first = Vec::from_iter(first.map(|it| Choice::of(Key::Output, it, Cost::MIN)));
    let choices = cheapest(first.into_iter().chain(options));
    // Two numbers may run together even if each ends in a fraction of nothing.
    let keeps_apart = |response: &Response| {
        let mut after = response.stdout.split("8765").skip(1);
        !after.any(|it| it.trim_start_matches(['.', '0']).starts_with(RESULT))
    };
    // A trace of the machine shows each value that is worked out, so there any expression seems to be
    // an output statement. A real one prints its value in a way that the trace does not.
    let stands_out = |response: &Response| {
        let is_new = |line: &str| line.contains(RESULT) && !stdout.lines().any(|it| it == line);
        !stdout.contains(RESULT) || (response.stdout.lines().any(is_new) && !response.complains())
    };
    // Where each assignment shows its value anyway, any statement that is passed over seems to print.
    let adds = |it: &Response| it.stdout.matches(RESULT).count() > stdout.matches(RESULT).count();
    let wishes: [&dyn Fn(&Response) -> bool; 4] = [
        &|it| keeps_apart(it) && stands_out(it),
        &|it| keeps_apart(it) && adds(it),
        &keeps_apart,
        &|_| true,
    ];
    for is_as_wished in wishes {
        let found = prober.search(
            silent.candidates(&choices),
            MOST_OUTPUTS,
            |Candidate { draft, .. }| {
                let response = prober.watch(draft, SPEAKING, &[])?;
                let prints = response.succeeded
                    && ["8765", RESULT].iter().all(|it| response.stdout.contains(it));
                Ok((prints && is_as_wished(&response)).then(|| draft.clone()).into())
            },
        )?;
        if let Some(found) = found {
            *draft = found;
            break;
        }
    }
    Ok(())
}
