//! The first programs that an interpreter's grammar suggests.

use super::settings::also_declaring;
use crate::dialect::Key;
use crate::probe::prober::Prober;
use crate::probe::search::{Choice, Cost, from_cost, product};

const MOST_PROGRAMS: usize = 16;
/// What it costs to suppose that the grammar was misread in its frame, or in its assignment.
const NO_FRAME: Cost = 2;
const OTHER_ASSIGNMENT: Cost = 3;
const ONE_LETTER: Cost = 3;

/// The likeliest first. Where an assignment is an expression, the grammar has no statement for it,
/// and one of `others` has to do.
pub fn programs<'a>(prober: &Prober, others: impl Iterator<Item = &'a Choice>) -> Vec<Choice> {
    let vocabulary = prober.vocabulary(None);
    let ruled = |key| from_cost(0, prober.evidence.grammar.choices(key, &vocabulary));
    if ruled(Key::While).is_empty() {
        return Vec::new();
    }
    let own = ruled(Key::Assign);
    let ending = own.first().map_or(";", |it| it.get(Key::Separator));
    let others = others
        .map(|it| Choice { cost: OTHER_ASSIGNMENT, ..it.clone().and(Key::Separator, ending) });
    let assignments = Vec::from_iter(own.iter().cloned().chain(others).flat_map(styles));
    let frames = [ruled(Key::Program), vec![Choice::of(Key::Program, "{body}", NO_FRAME)]].concat();
    let frames = also_declaring(frames, &ruled(Key::Declaration));
    let names = [Choice::default(), Choice::of(Key::Names, "[a-z]", ONE_LETTER)];
    product(&product(&assignments, &frames), &names).into_iter().take(MOST_PROGRAMS).collect()
}

/// The ways of putting such assignments in a row. The `separator` of `choice` is what the grammar
/// has at the end of one. If that is nothing, the rule for a row may still have a mark.
fn styles(choice: Choice) -> Vec<Choice> {
    let style = |terminator, separator, cost| {
        let ended = format!("{}{terminator}", choice.get(Key::Assign));
        let styled = choice.clone().and(Key::Assign, &ended).and(Key::Separator, separator);
        styled.and(Key::OneLine, "false").dearer(cost)
    };
    match choice.get(Key::Separator).trim() {
        "" => vec![style("", ";", 0), style("", "", 0), style(";", "", 1)],
        ending => vec![style(ending, "", 0)],
    }
}
