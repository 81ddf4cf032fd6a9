//! What the experiments on loops, branches and conditions have in common.

use super::Draft;
use super::options::COMPARISONS;
use super::prober::Prober;
use super::search::{Choice, Cost, cheapest};
use crate::dialect::{Key, spelled_out};

/// What it costs for nothing to close a body, where that is so in a sample.
const LIKE_A_SAMPLE: Cost = -8;
/// What it costs to suppose that a body stays on the line of its guard.
const ON_ITS_LINE: Cost = 6;

/// The first comparison that `draft` has, and literals on which it plainly holds and plainly does
/// not. A language with none tests whether a difference is 0.
pub fn known_comparison(draft: &Draft) -> (&'static str, [u8; 2], [u8; 2]) {
    let key = COMPARISONS.into_iter().find(|&key| draft.has(key)).unwrap_or(Key::Minus);
    let (holds, fails) = match key {
        Key::Equal => ([3, 3], [1, 5]),
        Key::NotEqual => ([1, 5], [3, 3]),
        Key::Minus => ([5, 1], [3, 3]),
        Key::Greater | Key::GreaterOrEqual => ([5, 1], [1, 5]),
        _ => ([1, 5], [5, 1]),
    };
    (key.operator().map_or("<", |op| op.symbol()), holds, fails)
}

/// A guard that holds, and one that does not.
pub fn guards(draft: &Draft) -> [String; 2] {
    let (symbol, holds, fails) = known_comparison(draft);
    [holds, fails].map(|[a, b]| format!("{a} {symbol} {b}"))
}

/// A program whose one output says which of `guards` hold.
pub fn truth_of(guards: &[impl AsRef<str>]) -> String {
    // Each guard has a bit of its own, so a wrong one cannot be made up for by another.
    let test = |(index, guard): (usize, &dyn AsRef<str>)| {
        format!("if {} then r := r + {} else r := r + 100; ", guard.as_ref(), 1 << index)
    };
    let tests: String = guards.iter().map(|guard| guard as _).enumerate().map(test).collect();
    format!("r := 0; {tests}output r")
}

/// In `while (a < b)`, the brackets may be the comparison's and not the loop's. Only a connective
/// can tell, so this gives the other reading.
pub fn with_bracketed_comparisons(draft: &Draft) -> Option<Draft> {
    let around = ["({guard})", "( {guard} )", "[{guard}]", "[ {guard} ]"];
    let around = around.into_iter().find(|it| draft.dialect.loop_template().contains(it))?;
    let mut other = draft.clone();
    for (key, text) in other.dialect.0.iter_mut().filter(|(key, _)| draft.has(**key)) {
        *text = match COMPARISONS.contains(key) {
            true if text.contains("{a}") => return None,
            true => around.replace("{guard}", &format!("{{a}} {text} {{b}}")),
            false => text.replace(around, " {guard} ").replace("  ", " "),
        };
    }
    Some(other)
}

/// `draft`, with brackets round each operand of `key`, if that is a connective that has none.
pub fn with_bracketed_operands(draft: &Draft, key: Key) -> Option<Draft> {
    let template = match draft.dialect.get(key) {
        it if it.contains('(') || ![Key::And, Key::Or, Key::Not].contains(&key) => return None,
        it if key == Key::Not && !it.contains("{a}") => format!("{it}({{a}})"),
        it => spelled_out(it).replace("{a}", "({a})").replace("{b}", "({b})"),
    };
    Some(draft.with_key(key, &template))
}

/// Whether nothing in `template` closes its last body. Only indentation or the end of a line can.
pub fn is_open(template: &str) -> bool {
    ["{body}", "{then}", "{else}"].iter().any(|it| template.ends_with(it))
}

/// The ways of laying out each of `choices` for the statement `key`.
pub fn with_layouts(prober: &Prober, draft: &Draft, key: Key, choices: Vec<Choice>) -> Vec<Choice> {
    let own_indent = prober.evidence.indent();
    let open_cost = if prober.evidence.leaves_a_body_open() { LIKE_A_SAMPLE } else { 0 };
    let layouts = |choice: Choice| {
        let (template, on_lines) = (choice.get(key), choice.clone().and(Key::OneLine, "false"));
        let indented = |indent, cost| on_lines.clone().and(Key::Indent, indent).dearer(cost);
        let on_one_line = choice.clone().and(key, &template.replace('\n', " "));
        let mut layouts = Vec::new();
        if key == Key::While && is_open(template) {
            let cost = open_cost + if template.contains(':') { 0 } else { 3 };
            // A manual may show spaces where the language wants tabs.
            let indents = own_indent.into_iter().chain(["    ", "\t"]).zip([0, 2, 4]);
            layouts.extend(indents.map(|(indent, rank)| indented(indent, cost + rank)));
            let inline = on_lines.and(Key::OneLineBodies, "true").dearer(ON_ITS_LINE);
            // The end of a line would close the body, so something else must part its statements.
            let needs_a_mark = draft.dialect.get(Key::Separator).is_empty()
                && draft.terminator().is_empty()
                && choice.get(Key::SeparatorInBody).is_empty();
            layouts.push(if needs_a_mark { inline.and(Key::SeparatorInBody, ",") } else { inline });
            return layouts;
        } else if key != Key::While && is_open(template) != is_open(draft.dialect.get(Key::While)) {
            return layouts;
        }
        layouts.extend((key == Key::While && own_indent == Some("\t")).then(|| indented("\t", 9)));
        // It may take simple statements on one line and yet read a loop line by line. Or it runs
        // each line as it comes, or joins them with nothing between, and so needs all on one.
        if draft.has(Key::OneLine) {
            layouts.extend([on_lines.dearer(7), on_one_line]);
        } else if draft.program_on_stdin {
            layouts.extend([on_one_line.and(Key::OneLine, "true").dearer(3), choice]);
        } else {
            layouts.push(if draft.has(Key::OneLineBodies) { on_one_line } else { choice });
        }
        layouts
    };
    cheapest(choices.into_iter().flat_map(layouts))
}
