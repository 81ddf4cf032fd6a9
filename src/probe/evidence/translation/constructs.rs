//! The statements and the operators of a translation. Each is read with what is known by then.

use std::ops::Range;

use super::Translation;
use crate::dialect::{Key, NONE, Table, spelled_out};
use crate::probe::evidence::shapes::extents;
use crate::probe::evidence::token::Kind;
use crate::probe::options::COMPARISONS;
use crate::probe::search::{Choice, Cost};
use crate::probe::spellings::marks;

/// What it costs to suppose that the loop's guard is another comparison than the program's.
const OTHER_COMPARISON: Cost = 6;

/// Some tokens, and the template that they make.
type Reading = (Range<usize>, String);

impl Translation {
    /// The candidates for `key`, where the templates in `known` work. The best has no cost, and a
    /// simple statement comes without its terminator.
    pub(in crate::probe) fn choices(&self, key: Key, known: &Table) -> Vec<Choice> {
        let texts = |readings: Vec<Reading>| readings.into_iter().map(|(_, text)| text).collect();
        let operation = |number| texts(self.operation(number, known));
        let tests_last = self.place(31) > self.place(33);
        let templates: Vec<String> = match key {
            Key::Input => Vec::from_iter(self.simple(13, "name")),
            Key::Output => Vec::from_iter(self.simple(14, "value")),
            Key::Skip => Vec::from_iter(self.simple(15, "")),
            Key::Plus => operation(21),
            Key::Minus => operation(22),
            Key::Times => operation(23),
            Key::Divide => operation(24),
            Key::Remainder => operation(25),
            Key::While | Key::Until if !tests_last => return self.loops(key, known),
            Key::DoWhile | Key::RepeatUntil if tests_last => return self.loops(key, known),
            Key::If => self.compound(40, &[("then", 42), ("else", 44)], known),
            Key::IfThen if self.place(44).is_none() => self.compound(40, &[("then", 42)], known),
            Key::Less => operation(if tests_last { 41 } else { 31 }),
            Key::Equal => operation(51),
            Key::LessOrEqual => operation(52),
            Key::And => texts(self.connective(&[53, 54], known)),
            Key::Or => texts(self.connective(&[55, 56], known)),
            Key::Not => texts(self.connective(&[67], known)),
            Key::True => {
                let pairs = self.truth(69, known).into_iter().zip(self.truth(68, known)).zip(0..);
                let pair = |((yes, no), cost): ((String, String), _)| {
                    Choice::of(key, &yes, cost).and(Key::False, &no)
                };
                return pairs.map(pair).collect();
            }
            _ => Vec::new(),
        };
        let mut choices = Choice::in_order(key, &templates);
        if COMPARISONS.contains(&key) && Key::LOOPS.iter().all(|&it| known.get(it) == NONE) {
            let others = Choice::in_order(key, &operation(31)).into_iter().take(1);
            choices.extend(others.map(|it| it.dearer(OTHER_COMPARISON)));
        }
        choices
    }

    /// The loop as `key`, with what stands between the statements of its body if that is special.
    fn loops(&self, key: Key, known: &Table) -> Vec<Choice> {
        let inside = Some(self.between(32, 33)).filter(|it| *it != self.separator());
        let mut loops = Choice::in_order(key, &self.compound(30, &[("body", 32)], known));
        for choice in &mut loops {
            choice.changes.extend(inside.clone().map(|it| (Key::SeparatorInBody, it)));
        }
        loops
    }

    /// The statement after the landmark `number`, with `hole` for the variable in it.
    fn simple(&self, number: u8, hole: &str) -> Option<String> {
        let range = self.after(number).filter(|range| !range.is_empty())?;
        let place = |at| if hole == "value" { self.variable.from(at) } else { at..at + 1 };
        let holes = Vec::from_iter(self.variables(range.clone()).map(|at| (place(at), hole)));
        Some(
            self.sample.template(range, &holes)?.trim_end_matches([';', '.']).trim_end().to_owned(),
        )
    }

    /// The loop or the branch after the landmark `number`. Its guard has the next number in it, and
    /// each of its `bodies` is two landmarks, or one where a body can hold no more.
    fn compound(&self, number: u8, bodies: &[(&str, u8)], known: &Table) -> Vec<String> {
        let template = |(guard, _): Reading| {
            let (mut holes, mut end) = (Vec::new(), 0);
            for &(hole, first) in bodies {
                let rest = self.after(first + 1).or_else(|| self.after(first))?;
                holes.push((self.landmark(first)?.start..rest.start, hole));
                end = rest.end;
            }
            // A loop that tests at its end may stand in a branch, and so have its guard twice.
            holes.extend(self.sample.repeats(guard, end).map(|range| (range, "guard")));
            // Any other variable is there only because the heading of a `for` must have one.
            let whole = self.after(number)?.start..end;
            let is_left = |at: &usize| holes.iter().all(|(range, _)| !range.contains(at));
            let spare = Vec::from_iter(self.variables(whole.clone()).filter(is_left));
            holes.extend(spare.into_iter().map(|at| (at..at + 1, "spare")));
            let text = self.sample.on_lines(whole, &holes)?;
            // The printer itself puts a body on lines of its own.
            Some(bodies.iter().fold(text, |text, (hole, _)| {
                text.replace(&format!("\n{{{hole}}}"), &format!(" {{{hole}}}"))
                    .replace(&format!("{{{hole}}}\n"), &format!("{{{hole}}} "))
            }))
        };
        self.comparison(number + 1, known).into_iter().filter_map(template).collect()
    }

    /// The ways of reading an operator round `operands`, those shaped as a sum is first.
    fn readings(&self, operands: &[Range<usize>], known: &Table) -> Vec<Reading> {
        let (Some(first), Some(last)) = (operands.first(), operands.last()) else {
            return Vec::new();
        };
        let holes = Vec::from_iter(operands.iter().cloned().zip(["a", "b"]));
        let near = extents(&self.sample, first.start..last.end);
        let outer = near.iter().filter_map(|range| self.sample.enclosing(range.clone())).nth(1);
        let before = first.start.checked_sub(1).filter(|&at| self.sample.text(at) != ";");
        let prefixed = before.map(|start| self.sample.balanced(start..last.end));
        let is_bare = |range: &Range<usize>| {
            let is_operand = |at: &usize| {
                self.sample.tokens[*at].kind == Kind::Number
                    || self.variables(*at..at + 1).count() > 0
            };
            range.clone().filter(is_operand).all(|at| operands.iter().any(|it| it.contains(&at)))
        };
        let mut readings: Vec<_> = near
            .into_iter()
            .chain(prefixed)
            .chain(outer)
            .filter(is_bare)
            .filter_map(|range| Some((range.clone(), self.sample.template(range, &holes)?)))
            .filter(|(_, text)| !marks(text).is_empty())
            .collect();
        let shape = |text: &str| (text.starts_with("{a}"), text.ends_with("{b}"));
        let sum = spelled_out(known.get(Key::Plus));
        let looping = marks(known.get(Key::While));
        let is_new = |text: &str| marks(text).iter().any(|mark| !looping.contains(mark));
        readings.sort_by_key(|(_, text)| {
            (!is_new(text), operands.len() == 2 && shape(text) != shape(&sum))
        });
        readings
    }

    /// The operation on the literal `number` and the variable beside it.
    fn operation(&self, number: u8, known: &Table) -> Vec<Reading> {
        let operands = self.place(number).zip(self.variable_beside(number)).map(|(at, name)| {
            let mut operands = [self.variable.from(name), self.number.from(at)];
            operands.sort_by_key(|it| it.start);
            operands
        });
        let mut readings = operands.map_or(Vec::new(), |it| self.readings(&it, known));
        // An assigned value reaches as far as the assignment's own tokens on either side.
        let Some(plain) = self.place(12).map(|at| self.number.from(at)) else { return readings };
        let is_alike = |own: usize, other: usize| {
            !self.statement.from(plain.start + self.number.0).contains(&own)
                || self.sample.text(own) == self.sample.text(other)
        };
        if (21..=25).contains(&number) {
            readings.sort_by_key(|(range, _)| {
                !(is_alike(plain.start - 1, range.start - 1) && is_alike(plain.end, range.end))
            });
        }
        readings
    }

    /// As [`Translation::operation`], with a comparison that is known to work first.
    fn comparison(&self, number: u8, known: &Table) -> Vec<Reading> {
        let tight = |text: &str| spelled_out(text).replace(' ', "");
        let mut readings = self.operation(number, known);
        readings.sort_by_key(|(_, text)| {
            COMPARISONS.iter().all(|&key| tight(known.get(key)) != tight(text))
        });
        readings
    }

    /// The operation on the comparisons that have these `numbers`.
    fn connective(&self, numbers: &[u8], known: &Table) -> Vec<Reading> {
        let operand = |number: &u8| Some(self.comparison(*number, known).into_iter().next()?.0);
        let operands: Option<Vec<_>> = numbers.iter().map(operand).collect();
        operands.map_or(Vec::new(), |operands| self.readings(&operands, known))
    }

    /// The guard before the literal `number`: the tokens there that no known template has.
    fn truth(&self, number: u8, known: &Table) -> Vec<String> {
        let (sample, Some(end)) = (&self.sample, self.place(number)) else { return Vec::new() };
        let start = (0..end).rfind(|&at| sample.tokens[at].kind == Kind::Number).unwrap_or(0);
        let templates = known.0.iter().filter(|(key, _)| key.is_a_template());
        let explained: Vec<_> =
            templates.flat_map(|(_, text)| marks(text)).chain(self.names.clone()).collect();
        let is_new = |at: &usize| {
            let token = &sample.tokens[*at];
            matches!(token.kind, Kind::Word | Kind::Symbol) && !explained.contains(&token.text)
        };
        let (Some(first), Some(last)) = ((start..end).find(is_new), (start..end).rfind(is_new))
        else {
            return Vec::new();
        };
        let ranges = extents(sample, first..last + 1).into_iter().filter(|range| range.end <= end);
        ranges.filter_map(|range| sample.template(range, &[])).collect()
    }
}
