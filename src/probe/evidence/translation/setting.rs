//! What a translation shows of a first program: how to assign, what stands between statements, and
//! what goes round them all.

use std::ops::Range;

use super::{LANDMARKS, NEEDED, Reach, Translation, place};
use crate::dialect::Key;
use crate::probe::evidence::layout::narrowest_names;
use crate::probe::evidence::sample::Sample;
use crate::probe::evidence::token::Kind;
use crate::probe::search::Choice;

/// The most tokens on one side of the number in an assignment.
const LONGEST_REACH: usize = 50;

/// The widest reach within which `places` have the same tokens round them, with each bracket
/// closed. The tokens at the offset `free` may differ.
fn shared_reach(sample: &Sample, places: &[usize], free: isize) -> Reach {
    let agree = |offset: isize| {
        let text = |at: &usize| Some(&sample.tokens.get(at.checked_add_signed(offset)?)?.text);
        places
            .iter()
            .all(|at| text(at).is_some() && (offset == free || text(at) == text(&places[0])))
    };
    let [left, right] = [-1, 1].map(|sign: isize| {
        (1..=LONGEST_REACH.cast_signed()).take_while(|step| agree(sign * step)).count()
    });
    let reaches = (0..=left).flat_map(|left| (0..=right).map(move |right| Reach(left, right)));
    let is_whole = |reach: &Reach| {
        let range = reach.from(places[0]);
        sample.balanced(range.clone()) == range
            && ![",", ";", ":"].contains(&sample.text(range.start))
            && sample.text(range.end - 1) != ","
    };
    reaches.filter(is_whole).max_by_key(|it| it.0 + it.1).unwrap_or_default()
}

impl Translation {
    /// Finds the landmarks. They come first and last in bodies too, so all that they have in
    /// common is the assignment itself.
    pub(super) fn of(sample: Sample) -> Option<Translation> {
        let [Some(first), Some(second), Some(bound), Some(_), Some(last), Some(_)] =
            NEEDED.map(|it| place(&sample, it))
        else {
            return None;
        };
        let groups = LANDMARKS
            .map(|group| Vec::from_iter(group.iter().filter_map(|&it| place(&sample, it))));
        let word = |group: &[usize], offset| {
            let token = |at: &usize| sample.tokens.get(at.checked_add_signed(offset)?);
            let word = token(&group[0]).filter(|it| it.kind == Kind::Word)?;
            group
                .iter()
                .all(|at| token(at).is_some_and(|it| it.text == word.text))
                .then(|| word.text.clone())
        };
        let mut offsets = (1..=LONGEST_REACH.cast_signed()).flat_map(|step| [-step, step]);
        let (name, names) = offsets.find_map(|offset| {
            let names = [word(&groups[0], offset)?, word(&groups[1], offset)?];
            (names[0] != names[1]).then_some((offset, names))
        })?;
        let statement = shared_reach(&sample, &groups.concat(), name);
        statement.from(first).contains(&first.checked_add_signed(name)?).then_some(())?;
        // One of these ends a body, or the start of the next statement would seem to belong to each.
        let literals = Vec::from_iter([second, bound, last].into_iter().chain(place(&sample, 21)));
        let mut number = shared_reach(&sample, &literals, 0);
        // In `for (; a < 31;)`, the guard ends as an assignment does.
        number.1 -= usize::from(sample.text(second + number.1) == ";");
        let mut found = Translation {
            sample,
            sequence: None,
            names,
            statement,
            name,
            number,
            variable: Reach::default(),
        };
        // The first variable is read in `b := a`, in the guard of the loop, and in the sum.
        let is_first = |at: &usize| found.sample.text(*at) == found.names[0];
        if let Some(copy) = found.after(12)
            && let Some((copied, tested)) =
                copy.clone().find(is_first).zip(found.variable_beside(31))
        {
            // Where both start or end a statement, its neighbour would seem to belong to them.
            let uses =
                Vec::from_iter([copied, tested].into_iter().chain(found.variable_beside(21)));
            let Reach(before, after) = shared_reach(&found.sample, &uses, 0);
            found.variable =
                Reach(before.min(copied - copy.start), after.min(copy.end - copied - 1));
        }
        Some(found)
    }

    /// If a node of a tree joins each two statements, its template, and the sample with no such nodes.
    pub(super) fn without_sequences(&self) -> Option<(String, Sample)> {
        let sample = &self.sample;
        if sample.enclosing(self.landmark(11)?) == sample.enclosing(self.landmark(99)?) {
            return None;
        }
        let (first, second) = (self.landmark(32)?, self.landmark(33)?);
        let node = sample.node(first.start..second.end)?;
        let [opening, middle, closing] =
            [node.start..first.start, first.end..second.start, second.end..node.end];
        let mut dropped = Vec::new();
        for start in (0..sample.tokens.len()).filter(|&at| sample.has_at(&opening, at)) {
            let inside = start + opening.len();
            let end = sample.balanced(start..inside).end;
            let is_between =
                |at: &usize| sample.has_at(&middle, *at) && sample.balanced(inside..*at).end == *at;
            // A bare bracket may open other things too.
            let Some(between) = (inside + 1..end).find(is_between) else { continue };
            dropped.extend([
                start..inside,
                between..between + middle.len(),
                end.checked_sub(closing.len())?..end,
            ]);
        }
        let template = sample.template(node, &[(first, "first"), (second, "second")])?;
        Some((template, sample.without(&dropped)))
    }

    /// The keys of a first program, laid out on lines as the translation is and then otherwise.
    pub(in crate::probe) fn settings(&self) -> Option<[Choice; 2]> {
        let (sample, at) = (&self.sample, self.place(12)?);
        let name = at.checked_add_signed(self.name)?;
        let holes = [(name..name + 1, "name"), (self.number.from(at), "value")];
        let mut choice = self
            .frame()?
            .and(Key::Assign, &sample.template(self.landmark(12)?, &holes)?)
            .and(Key::Separator, &self.separator());
        let tested = self.variable_beside(31)?;
        let atoms = [
            (Key::Number, self.number, at, "value"),
            (Key::Variable, self.variable, tested, "name"),
        ];
        for (key, reach, at, hole) in
            atoms.into_iter().filter(|(_, reach, at, _)| reach.from(*at).len() > 1)
        {
            choice = choice.and(key, &sample.template(reach.from(at), &[(at..at + 1, hole)])?);
        }
        choice.changes.extend(self.result().map(|at| (Key::Result, sample.text(at).to_owned())));
        choice.changes.extend(self.sequence.clone().map(|node| (Key::Sequence, node)));
        choice.changes.extend(narrowest_names(&self.names).map(|it| (Key::Names, it.to_owned())));
        let has_lines = sample.tokens[self.landmark(12)?.start].starts_a_line;
        Some([!has_lines, has_lines].map(|it| choice.clone().and(Key::OneLine, &it.to_string())))
    }

    /// Where the variable is named whose value is all that the program can show: at its end, or
    /// alone in its heading.
    fn result(&self) -> Option<usize> {
        let at_the_end = self.variables(self.landmark(99)?.end..self.sample.tokens.len()).next();
        let heading = Vec::from_iter(self.variables(self.heading()?));
        let has_output = self.after(14).is_some_and(|statement| !statement.is_empty());
        at_the_end.or((heading.len() == 1).then(|| heading[0])).filter(|_| !has_output)
    }

    /// What comes before the statements. The first two assignments are part of it if they are not
    /// written as the others are.
    fn heading(&self) -> Option<Range<usize>> {
        let text = |[first, second]: [u8; 2]| {
            self.sample.template(self.place(first)? + 1..self.place(second)?, &[])
        };
        Some(0..self.landmark(if text([1, 2]) == text([11, 12]) { 1 } else { 11 })?.start)
    }

    /// What goes round the statements, with the declarations.
    fn frame(&self) -> Option<Choice> {
        let (sample, length) = (&self.sample, self.sample.tokens.len());
        let (head, rest) = (self.heading()?, self.landmark(99)?.end..length);
        // What shows a result is a statement of its own, and keeps the separator before it.
        let shows = self.result().is_some_and(|at| rest.contains(&at));
        let tail = if shows { rest } else { self.trimmed(rest).start..length };
        let declared = self.declarations(head.clone());
        let ends = declared.as_ref().and_then(|(place, _)| self.ends(place.clone(), tail.clone()));
        let tail = sample.on_lines(tail, &Vec::from_iter(ends.map(|at| (at..at + 2, "ends"))))?;
        let body = match &self.sequence {
            Some(node) if shows => node.replace("{first}", "{body}").replace("{second}", &tail),
            _ => format!("{{body}} {tail}"),
        };
        let Some((declarations, declaration)) = declared else {
            let program = format!("{} {body}", sample.on_lines(head, &[])?);
            return Some(Choice::of(Key::Program, program.trim(), 0));
        };
        let gap = |at: usize| if sample.tokens[at].starts_a_line { "\n" } else { " " };
        let program = format!(
            "{}{}{{declarations}}{}{} {body}",
            sample.on_lines(0..declarations.start, &[])?,
            gap(declarations.start),
            if declarations.end < head.end { gap(declarations.end) } else { "" },
            sample.on_lines(declarations.end..head.end, &[])?,
        );
        let mut frame =
            Choice::of(Key::Program, program.trim(), 0).and(Key::Declaration, &declaration);
        frame.changes.extend(ends.map(|at| (Key::DeclarationEnd, sample.text(at).to_owned())));
        Some(frame)
    }

    /// Two `declarations` that each have `in` or open a bracket go round all the rest. This gives
    /// where `tail` has one token twice in a row, which then closes them.
    fn ends(&self, declarations: Range<usize>, tail: Range<usize>) -> Option<usize> {
        let sample = &self.sample;
        let opens = |at: &usize| {
            sample.text(*at).eq_ignore_ascii_case("in")
                || sample.balanced(*at..at + 1).end > tail.start
        };
        let is_twice =
            |at: &usize| sample.text(*at) == sample.text(at + 1) && sample.text(*at) != ";";
        tail.clone().rfind(is_twice).filter(|_| declarations.filter(opens).count() == 2)
    }

    /// Where the variables are declared in `head`, and the template of that.
    fn declarations(&self, head: Range<usize>) -> Option<(Range<usize>, String)> {
        let (sample, mut names) = (&self.sample, self.variables(head.clone()).rev());
        let (second, first) = (names.next()?, names.next()?);
        let is_a_start =
            |at: &usize| *at == 0 || sample.tokens[*at].starts_a_line || sample.text(at - 1) == ";";
        if second == first + 2 && sample.text(first + 1) == "," {
            let start = (0..=first).rfind(is_a_start)?;
            let end = (second + 1..head.end).find(is_a_start).unwrap_or(head.end);
            return Some((
                start..end,
                sample.template(start..end, &[(first..second + 1, "names")])?,
            ));
        }
        // Each has a declaration of its own. Any start that makes the two alike would print the same.
        let period = second - first;
        let is_alike = |at: usize| {
            at == first
                || sample.tokens[at].kind == Kind::Number
                || sample.text(at) == sample.text(at + period)
        };
        let starts = (first + 1).saturating_sub(period)..=first;
        let starts =
            starts.filter(|&at| at + 2 * period <= head.end && (at..at + period).all(is_alike));
        let start = starts.max_by_key(is_a_start)?;
        let initial = self.place(1).map(|at| (at..at + 1, "value"));
        let holes = Vec::from_iter([(first..first + 1, "name")].into_iter().chain(initial));
        let declaration = sample.template(start..start + period, &holes)?;
        Some((start..start + 2 * period, declaration.replace("{value}", "0")))
    }
}
