//! The candidates for a first program: an assignment, and all that it takes to make a program of it.

use super::by_grammar;
use crate::dialect::{Key, NONE};
use crate::probe::Draft;
use crate::probe::draft::CAUTIOUS_NAMES;
use crate::probe::options::TRANSLATED;
use crate::probe::prober::Prober;
use crate::probe::search::{Choice, Cost, cheapest, product};

const MOST_FOR_ONE_SAMPLED: usize = 30;
const MOST_IN_FRAMES: usize = 16;
const MOST_DECLARATIONS: usize = 14;

fn listed_assignments(prober: &Prober) -> Vec<Choice> {
    let spellings = &prober.evidence.spellings;
    let choices =
        spellings.choices(Key::Assign, spellings.shapes("assign"), &prober.vocabulary(None));
    let with_sigil = |choice: Choice| match choice.get(Key::Assign).starts_with("${name}") {
        true => choice.and(Key::Variable, "${name}"),
        false => choice,
    };
    choices.into_iter().map(with_sigil).collect()
}

/// The likeliest assignments, each in its likeliest settings.
pub fn likeliest(prober: &Prober) -> Vec<Choice> {
    let listed = listed_assignments(prober);
    let sampled = prober.evidence.assignments();
    let in_settings = |assignment| self::settings(prober, Key::Assign, assignment, assignment);
    // A sample that is no program must not use up the tries of the lists.
    let by_samples =
        sampled.iter().flat_map(|it| in_settings(it).into_iter().take(MOST_FOR_ONE_SAMPLED));
    let mut settings = cheapest(by_samples.chain(listed.iter().take(12).flat_map(in_settings)));
    // The samples may be misread, or laid out as only a file can be, so the plainest settings never
    // wait long: one with a separator, and one with a terminator.
    let none = Choice::of(Key::Assign, NONE, 0);
    let unsampled = listed.first().map(|it| self::settings(prober, Key::Assign, it, &none));
    let is_plain = |it: &Choice| it.get(Key::Program) == "{body}" && it.get(Key::OneLine) == "true";
    let plain = unsampled.into_iter().flatten().filter(is_plain).take(2);
    let early = settings.get(2).map_or(0, |choice| choice.cost);
    settings.extend(plain.map(|it| Choice { cost: it.cost.min(early), ..it }));
    // Those of its grammar take turns with all the others.
    let least = settings.first().map_or(0, |choice| choice.cost);
    let ruled = by_grammar::programs(prober, sampled.iter().take(1).chain(listed.first()));
    settings.extend(ruled.into_iter().zip(least + 1..).map(|(it, cost)| Choice { cost, ..it }));
    let translated = prober.evidence.translation.iter().filter_map(|it| it.settings()).flatten();
    settings.extend(translated.map(|choice| choice.dearer(TRANSLATED)));
    settings
}

/// The usual assignments, in each listed frame that starts with one of `words`.
pub fn in_frames_with(prober: &Prober, words: &[&String]) -> Vec<Choice> {
    if words.is_empty() {
        return Vec::new();
    }
    let frames = prober.evidence.spellings.frames(&prober.vocabulary(None));
    let styles = |it: Choice| {
        let ended = it.clone().and(Key::Assign, &format!("{};", it.get(Key::Assign)));
        [ended.and(Key::Separator, ""), it.and(Key::Separator, ";")]
    };
    let assignments =
        Vec::from_iter(listed_assignments(prober).into_iter().take(2).flat_map(styles));
    let unframed = Choice::of(Key::Declaration, NONE, 0).and(Key::OneLine, "false");
    let unframed = product(&[unframed], &assignments);
    let framed = |word: &&String| {
        let start = format!("{} ", word.to_lowercase());
        let starts_so = |it: &&Choice| it.get(Key::Program).to_lowercase().starts_with(&start);
        let frames = Vec::from_iter(frames.iter().filter(starts_so).cloned());
        product(&unframed, &frames).into_iter().take(MOST_IN_FRAMES)
    };
    words.iter().flat_map(framed).collect()
}

/// The template `program` with declarations before its body. They start a line, as a body would.
pub fn declaring(program: &str) -> String {
    let (before, after) = program.split_once("{body}").unwrap_or_default();
    match before.rsplit_once('\n').filter(|(_, line)| !line.is_empty() && line.trim().is_empty()) {
        Some((_, margin)) => format!("{before}{{declarations}}\n{margin}{{body}}{after}"),
        None => program.replace(" {body}", "\n{body}").replace("{body}", "{declarations} {body}"),
    }
}

/// The ways of declaring variables just before the statements of `draft`.
pub fn declarations(prober: &Prober, draft: &Draft) -> Vec<Choice> {
    let program = declaring(draft.dialect.get(Key::Program));
    let (spellings, vocabulary) = (&prober.evidence.spellings, prober.vocabulary(Some(draft)));
    // A declaration is usually a keyword and an assignment, or else a keyword, a name and
    // perhaps a type.
    let assign = draft.dialect.get(Key::Assign);
    let bare =
        assign.split_once(" {name}").map_or(assign, |(keyword, _)| &assign[keyword.len() + 1..]);
    let typed = ["", " $integer", " : $integer"].map(|it| format!("{{name}}{it}"));
    let forms = typed.map(|form| form + draft.terminator());
    let forms = [&[bare.replace("{value}", "0")], &forms[..]].concat();
    // A sample or a grammar that is out of date in other ways may still have the keyword.
    let ruled = prober.evidence.grammar.choices(Key::Declaration, &vocabulary);
    let keyword = |it: &Choice| Some(it.get(Key::Declaration).split_once(" {name")?.0.to_owned());
    let own = prober.evidence.declaring_word().or(ruled.first().and_then(keyword));
    let keywords = own.into_iter().chain(["$declare".to_owned()]);
    let separator = draft.dialect.get(Key::Separator);
    let shapes =
        keywords.flat_map(|it| forms.iter().map(move |form| format!("{it} {form}{separator}")));
    let choices =
        spellings.choices(Key::Declaration, &Vec::from_iter(shapes), &vocabulary).into_iter();
    let listed = spellings.frames(&vocabulary).into_iter();
    let listed = listed.filter(|it| it.get(Key::Program) == "{declarations} {body}");
    let sampled = prober.evidence.declarations(assign.trim_end_matches(draft.terminator()));
    let choices =
        cheapest(sampled.into_iter().chain(ruled).chain(choices).chain(listed)).into_iter();
    // Each that fails makes it likelier that the assignment was misread.
    let ranked = choices.zip(0..).map(|(it, rank)| it.and(Key::Program, &program).dearer(rank));
    ranked.take(MOST_DECLARATIONS).collect()
}

/// Whether the samples count up with a word, or call their variables `x0`, `x1` and so on.
pub fn may_only_count(prober: &Prober) -> bool {
    let mut assignments =
        prober.evidence.assignments().iter().cloned().chain(listed_assignments(prober));
    let names = assignments.next().and_then(|it| prober.evidence.layout(&it).names());
    names.is_some_and(|pattern| pattern.contains("[0-9]")) || prober.evidence.counts()
}

/// Each way in which the simple `statement` of `key` may be made into a program: with a separator
/// or a terminator, in a frame, and with some kind of names. The samples are read with `assignment`.
pub fn settings(prober: &Prober, key: Key, statement: &Choice, assignment: &Choice) -> Vec<Choice> {
    let layout = prober.evidence.layout(assignment);
    let style = |terminator: &str, separator: &str, is_one_line: bool, cost| {
        let ended = statement.clone().and(key, &format!("{}{terminator}", statement.get(key)));
        ended
            .and(Key::Separator, separator)
            .and(Key::OneLine, &is_one_line.to_string())
            .dearer(cost)
    };
    // A blank before `;` and a single line suit the most primitive of parsers.
    let mut styles = vec![
        style("", " ;", true, 0),
        style(";", "", true, 1),
        style("", "", false, 2),
        style("", ";", false, 6),
        style(";", "", false, 6),
        style("", "", true, 8),
    ];
    if let Some((mark, ends_all)) = layout.separator() {
        let terminator = layout.as_written(&mark);
        for is_one_line in [true, false] {
            let cost = if is_one_line == layout.has_lines() { -1 } else { -4 };
            let is_a_terminator = [";", "."].contains(&&*mark);
            let as_separator = cost + 2 * Cost::from(ends_all && is_a_terminator);
            styles.extend((mark == ";").then(|| style("", " ;", is_one_line, as_separator)));
            styles.push(style("", &mark, is_one_line, as_separator + 3 * Cost::from(mark == ";")));
            styles.extend(is_a_terminator.then(|| style(&terminator, "", is_one_line, cost + 1)));
        }
    }
    styles.extend(layout.sequence().map(|node| style("", "", true, -3).and(Key::Sequence, &node)));

    let mut names = vec![
        Choice::default(),
        Choice::of(Key::Names, "[a-z]", 5),
        Choice::of(Key::Names, CAUTIOUS_NAMES[1], 7),
        Choice::of(Key::Names, "x[0-9]+", 9),
    ];
    names.extend(layout.names().map(|pattern| Choice::of(Key::Names, pattern, -3)));
    let mut frames = prober.evidence.spellings.frames(&prober.vocabulary(None));
    frames.extend(layout.frames());
    let declarations = prober.evidence.declarations(assignment.get(Key::Assign));
    product(&product(&styles, &names), &also_declaring(frames, &declarations))
}

/// `frames`, and each of them that has no declarations with each of `declarations`.
pub fn also_declaring(frames: Vec<Choice>, declarations: &[Choice]) -> Vec<Choice> {
    let undeclared = frames.iter().filter(|it| !it.get(Key::Program).contains("{declarations}"));
    let with_room = |it: &Choice| it.clone().and(Key::Program, &declaring(it.get(Key::Program)));
    let declared = product(&Vec::from_iter(undeclared.map(with_room)), declarations);
    [frames, declared].concat()
}
