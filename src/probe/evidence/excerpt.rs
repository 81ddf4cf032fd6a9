//! A sample that is being cut down to one assignment, some outputs, and what those cannot do without.
//!
//! No word of it has to be understood. Its indentation and its brackets suggest which lines go
//! together, and the interpreter says whether they may go. What is left is the frame of a program.

use std::ops::Range;

use super::Evidence;
use super::comments::uncommented;
use super::declarations::template_of;
use super::layout::narrowest_names;
use super::sample::Sample;
use super::token::indentation;
use crate::dialect::{Key, Table, tokens};
use crate::probe::search::{Choice, Cost, product};
use crate::probe::spellings::map_words;
use crate::text::join;

/// The value that the assignment is given. It is small enough for any language.
pub const VALUE: &str = "219";
/// How often the variable is put out. An echo of the program does not have its value so often.
pub const OUTPUTS: usize = 4;

/// What a template costs that has been seen to run.
const SEEN: Cost = -10;

#[derive(Clone)]
pub struct Excerpt {
    lines: Vec<String>,
    /// The lines of the assignment and the outputs.
    pub kept: Range<usize>,
    name: String,
    /// The templates by which those lines are written.
    pub assignment: Choice,
    output: Option<Choice>,
}

/// The candidates that an excerpt gives.
#[derive(Default)]
pub struct SeenToRun {
    pub frames: Vec<Choice>,
    pub assignment: Option<Choice>,
    pub output: Option<Choice>,
}

impl Evidence {
    /// Each of the [`readings`] of `text`, if one of its lines seems to assign.
    pub(in crate::probe) fn excerpts(&self, text: &str) -> Vec<Excerpt> {
        let own = self.assignments_in(&[Sample::read(text)]).into_iter();
        let own = own.flat_map(|it| self.layout(&it).with_variables(it));
        let assignments = Vec::from_iter(self.assignments().iter().cloned().chain(own));
        let excerpt = |lines: &Vec<String>| {
            let own = assignments.iter().find_map(|it| Excerpt::of(lines.clone(), it.clone()));
            own.or_else(|| self.before_a_guard(lines.clone()))
        };
        readings(text).iter().map_while(excerpt).collect()
    }

    /// As [`Evidence::excerpts`], with an assignment before the first loop or branch. That is among
    /// statements, where the sample's own may be in a record, or in a function that is never called.
    pub(in crate::probe) fn excerpts_at_a_guard(&self, text: &str) -> Vec<Excerpt> {
        readings(text).into_iter().map_while(|lines| self.before_a_guard(lines)).collect()
    }

    fn before_a_guard(&self, lines: Vec<String>) -> Option<Excerpt> {
        let at = lines.iter().position(|line| self.has_control(&Sample::read(line)))?;
        self.assignments().iter().find_map(|it| Excerpt::added_at(at, lines.clone(), it.clone()))
    }
}

/// The lines of `text` without what looks like a comment, and then as they are, since `#end` may as
/// well be a keyword.
fn readings(text: &str) -> Vec<Vec<String>> {
    let mut readings = vec![lines_of(&uncommented(text)), lines_of(text)];
    readings.dedup();
    readings
}

/// The lines that have something on them, without any margin that they share.
fn lines_of(text: &str) -> Vec<String> {
    let lines = text.lines().map(str::trim_end).filter(|line| !line.is_empty());
    let shared = lines.clone().map(margin).min_by_key(|it| it.len()).unwrap_or_default();
    lines.map(|line| line.strip_prefix(shared).unwrap_or(line).to_owned()).collect()
}

fn margin(line: &str) -> &str {
    &line[..line.len() - line.trim_start().len()]
}

/// The first line in the last of the outermost blocks. Braces tell better than indentation, which
/// may be careless.
fn start_of_last_block(lines: &[String]) -> Option<usize> {
    let count = |at: usize, brace| lines[..at].concat().matches(brace).count();
    let is_braced =
        |at: &usize| lines[at - 1].ends_with('{') && count(*at, '{') == count(*at, '}') + 1;
    let is_indented =
        |at: &usize| margin(&lines[at - 1]).is_empty() && !margin(&lines[*at]).is_empty();
    (1..lines.len()).rfind(is_braced).or((1..lines.len()).rfind(is_indented))
}

/// Whether `line` declares the variable `name`, and `next` another one that does not depend on it.
fn declares_too(line: &str, next: &str, name: &str) -> bool {
    let keyword = |line| {
        let mut words = tokens(line).take_while(|it| it.starts_with(char::is_alphabetic));
        words.next().filter(|_| words.next().is_some())
    };
    let has_a_value = tokens(next).nth(2).is_some_and(|sign| sign == "=" || sign == ":=");
    keyword(line).zip(keyword(next)).is_some_and(|(own, other)| own == other || has_a_value)
        && margin(line) == margin(next)
        && tokens(next).all(|word| word != name)
}

/// What ends the statement on `line`.
fn ending(line: &str) -> &str {
    &line[line.trim_end_matches([';', '.', ',', ' ']).len()..]
}

impl Excerpt {
    /// Other functions come before the one that runs, so the line that is kept is the first with
    /// such an `assignment` in the last of the outermost blocks.
    fn of(mut lines: Vec<String>, assignment: Choice) -> Option<Excerpt> {
        let parts = |at: usize| Sample::read(&lines[at]).as_assignment(assignment.get(Key::Assign));
        let places = Vec::from_iter((0..lines.len()).filter(|&at| parts(at).is_some()));
        let depth = |at: &usize| indentation(&lines[*at]);
        let last = *places.iter().rev().min_by_key(|at| depth(at))?;
        let block = (0..last).rfind(|at| depth(at) < depth(&last)).unwrap_or(0);
        let mut at = places.into_iter().find(|at| *at >= block && depth(at) == depth(&last))?;
        let (name, literal) = parts(at)?;
        // A loop further on may not end with another value, so the old one is assigned again. That
        // cannot be done with a keyword, which may declare.
        if !assignment.get(Key::Assign).starts_with(char::is_alphabetic) {
            lines.insert(at, lines[at].clone());
        }
        // Outputs will follow the line, and a language may want all its declarations first.
        while lines.get(at + 1).is_some_and(|next| declares_too(&lines[at], next, &name)) {
            lines.swap(at, at + 1);
            at += 1;
        }
        lines[at] = map_words(&lines[at], |word| if word == literal { VALUE } else { word }.into());
        Some(Excerpt { lines, kept: at..at + 1, name, assignment, output: None })
    }

    /// Variables may get their literals only where they are declared. Then the line that is kept is
    /// made of the first one after `at` that starts with such an `assignment`, and is put `at`.
    fn added_at(at: usize, mut lines: Vec<String>, assignment: Choice) -> Option<Excerpt> {
        let (template, dialect) =
            (assignment.get(Key::Assign), Table(assignment.changes.iter().cloned().collect()));
        let target = |line: &String| {
            let name = Sample::read(line).assigned(&dialect).pop_first()?;
            let statement = template.replace("{name}", &name).replace("{value}", VALUE);
            let starts_so = tokens(line).next() == tokens(&statement).next();
            let (margin, code) = (margin(&lines[at]), uncommented(line));
            starts_so.then(|| (name, format!("{margin}{statement}{}", ending(code.trim_end()))))
        };
        let (name, line) = lines[at..].iter().find_map(target)?;
        lines.insert(at, line);
        Some(Excerpt { lines, kept: at..at + 1, name, assignment, output: None })
    }

    /// The whole of `text`, with this one's assignment at the start of its last outermost block.
    pub fn moved_to(&self, text: &str) -> Option<Excerpt> {
        self.put_in(lines_of(&uncommented(text)), None)
    }

    /// A copy whose statements are in a later block, the last of the outermost ones, with the line
    /// that may declare their variable. A function can only go if it is not needed to run them.
    /// A parameter has no such line, and gets the first of the `usual` declarations.
    pub fn moved_down(&self, usual: &[Choice]) -> Option<Excerpt> {
        let own = self.lines[..self.kept.start].iter().rfind(|it| self.is_named_in(it));
        let usual = usual.first().map(|it| it.get(Key::Declaration).replace("{name}", &self.name));
        let is_a_parameter = own.is_some_and(|line| margin(line).is_empty() && line.contains('('));
        let declaration = if is_a_parameter { usual } else { own.cloned() };
        let others = [&self.lines[..self.kept.start], &self.lines[self.kept.end..]].concat();
        let is_in_a_block = !margin(&self.lines[self.kept.start]).is_empty();
        let is_later = |moved: &Excerpt| is_in_a_block && moved.kept.start > self.kept.start + 1;
        self.put_in(others, declaration.as_ref()).filter(is_later)
    }

    /// A copy whose statements come before the outermost loop or branch that they are in. Lines are
    /// cut only on either side of them, so that would stay.
    pub fn moved_up(&self, evidence: &Evidence) -> Option<Excerpt> {
        let depth = |at: usize| indentation(&self.lines[at]);
        let is_outside = |&at: &usize| {
            depth(at) < depth(self.kept.start)
                && (at..self.kept.start).all(|inner| depth(inner) >= depth(at))
                && evidence.has_control(&Sample::read(&self.lines[at]))
        };
        let at = (0..self.kept.start).find(is_outside)?;
        let mut lines = self.lines.clone();
        let own = Vec::from_iter(lines.drain(self.kept.clone()));
        let own = own.iter().map(|line| format!("{}{}", margin(&self.lines[at]), line.trim()));
        lines.splice(at..at, own);
        Some(Excerpt { lines, kept: at..at + self.kept.len(), ..self.clone() })
    }

    /// `lines`, with `declaration` and this one's statements at the start of the last outermost block.
    fn put_in(&self, mut lines: Vec<String>, declaration: Option<&String>) -> Option<Excerpt> {
        let at = start_of_last_block(&lines)?;
        let moved = declaration.into_iter().chain(&self.lines[self.kept.clone()]);
        let moved = Vec::from_iter(moved.map(|it| format!("{}{}", margin(&lines[at]), it.trim())));
        let end = at + moved.len();
        lines.splice(at..at, moved);
        Some(Excerpt { lines, kept: end - self.kept.len()..end, ..self.clone() })
    }

    pub fn text(&self) -> String {
        join(&self.lines, "\n")
    }

    /// A copy that puts the variable out after the assignment.
    pub fn with_output(&self, output: Choice) -> Excerpt {
        let (mut longer, assignment) = (self.clone(), &self.lines[self.kept.start]);
        let variable = Some(self.assignment.get(Key::Variable)).filter(|it| !it.is_empty());
        let statement = output.get(Key::Output).replace("{value}", variable.unwrap_or("{name}"));
        let statement = statement.replace("{name}", &self.name);
        let line = format!("{}{statement}{}", margin(assignment), ending(assignment));
        longer.lines.splice(self.kept.end..self.kept.end, vec![line; OUTPUTS]);
        longer.kept.end += OUTPUTS;
        Excerpt { output: Some(output), ..longer }
    }

    /// Whether `text` has the name of its variable in it.
    pub fn is_named_in(&self, text: &str) -> bool {
        tokens(text).any(|word| word == self.name)
    }

    /// How much of the sample is likely to stay when it is cut down: each statement that the
    /// assignment is in, and a later function if it is in one that only that may call.
    pub fn burden(&self) -> usize {
        let depths = Vec::from_iter(self.lines.iter().map(|line| indentation(line)));
        let (before, after) = depths.split_at(self.kept.start);
        let (mut depth, mut burden) = (after[0], 0);
        for &outer in before.iter().rev() {
            burden += usize::from(outer < depth);
            depth = depth.min(outer);
        }
        let has_a_later_block = after.windows(2).any(|it| it[0] == depth && it[1] > depth);
        burden + usize::from(burden > 0 && has_a_later_block)
    }

    pub fn len(&self) -> usize {
        self.lines.len()
    }

    /// Whether the lines in `range` could be whole statements or whole definitions.
    pub fn may_go(&self, range: Range<usize>) -> bool {
        let depth = |at: usize| self.lines.get(at).map_or(0, |line| indentation(line));
        // A parser that recovers from an error may seem to do without the word that ends a program.
        let closing = (self.kept.end..self.len()).find(|&at| depth(at) < depth(self.kept.start));
        let closing =
            closing.filter(|&at| tokens(self.lines[at].trim_end_matches(['.', ';'])).count() == 1);
        closing.is_none_or(|at| !range.contains(&at))
            && range.clone().all(|at| depth(at) >= depth(range.start))
            && depth(range.end) <= depth(range.start)
            && Sample::read(&join(&self.lines[range], "\n")).is_balanced()
    }

    /// The ways of leaving out the lines in `range`. Where `;` only separates, the statement that
    /// becomes the last must do without it.
    pub fn without(&self, range: Range<usize>) -> Vec<Excerpt> {
        let mut shorter = self.clone();
        shorter.lines.drain(range.clone());
        if range.start < self.kept.start {
            shorter.kept = self.kept.start - range.len()..self.kept.end - range.len();
            return vec![shorter];
        }
        let mut unended = shorter.clone();
        let last = &mut unended.lines[range.start - 1];
        let may_separate = !self.lines[range.end - 1].ends_with(';') && last.pop() == Some(';');
        [shorter].into_iter().chain(may_separate.then_some(unended)).collect()
    }

    /// The assignment and the outputs with no other line.
    pub fn alone(&self) -> Excerpt {
        Excerpt {
            lines: self.lines[self.kept.clone()].to_vec(),
            kept: 0..self.kept.len(),
            ..self.clone()
        }
        .flush()
    }

    /// A copy with no indentation.
    pub fn flush(&self) -> Excerpt {
        let lines = self.lines.iter().map(|line| line.trim_start().to_owned()).collect();
        Excerpt { lines, ..self.clone() }
    }

    /// Only outputs show that the assignment was one.
    pub fn seen_to_run(&self) -> SeenToRun {
        let seen = |choice: &Choice| Choice { cost: SEEN, ..choice.clone() };
        SeenToRun {
            frames: self.frames().into_iter().map(|it| it.dearer(SEEN)).collect(),
            assignment: self.output.as_ref().map(|_| seen(&self.assignment)),
            output: self.output.as_ref().map(seen),
        }
    }

    /// The other lines as the keys of a dialect, the plainest reading first.
    fn frames(&self) -> Vec<Choice> {
        let (head, tail) = (&self.lines[..self.kept.start], &self.lines[self.kept.end..]);
        // A line that has to come last, such as `return n`, may do with any value.
        let plain =
            |line: &String| map_words(line, |it| if it == self.name { "0" } else { it }.into());
        let mut frames = self.with_declarations(head, &Vec::from_iter(tail.iter().map(plain)));
        // With no output statement, a line that names the variable may say that its value is shown.
        if self.output.is_none() && head.iter().chain(tail).any(|line| self.is_named_in(line)) {
            let showing = self.programs(head, tail).into_iter();
            frames.extend(showing.map(|it| it.and(Key::Result, &self.name)));
        }
        // A name in capitals or with a digit may be the only kind that is allowed.
        let is_plain = self.name.chars().all(|c| c.is_ascii_lowercase());
        let names = narrowest_names(std::slice::from_ref(&self.name)).filter(|_| !is_plain);
        let names = names.map_or(Choice::default(), |pattern| Choice::of(Key::Names, pattern, 0));
        product(&frames, &[names])
    }

    /// As [`Excerpt::programs`], where the line of `head` that names the variable declares it.
    fn with_declarations(&self, head: &[String], tail: &[String]) -> Vec<Choice> {
        let mut naming = head.iter().enumerate().filter(|(_, line)| self.is_named_in(line));
        let (at, line) = match (naming.next(), naming.next()) {
            (None, _) => return self.programs(head, tail),
            (Some(only), None) => only,
            _ => return Vec::new(),
        };
        let framed = |own_line: &str, declarations: &[String]| {
            let mut head = head.to_vec();
            head[at] = format!("{}{own_line}", margin(line));
            product(&self.programs(&head, tail), &Choice::in_order(Key::Declaration, declarations))
        };
        let declarations = self.declarations(line);
        let mut frames = framed("{declarations}", &declarations);
        // Nothing but blanks may stand between the names, with or without a keyword before them.
        let words = Vec::from_iter(tokens(line));
        if words.len() > 2 && words.iter().all(|word| word.starts_with(char::is_alphabetic)) {
            // A lax parser would take the other names for a part of each declaration.
            frames = frames.into_iter().map(|it| it.dearer(2)).collect();
            let bare = ["{name}".to_owned()];
            frames.extend(framed("{declarations}", &bare));
            let after_a_keyword = framed(&format!("{} {{declarations}}", words[0]), &bare);
            frames.extend(after_a_keyword.into_iter().map(|it| it.dearer(1)));
        }
        // Where `;` only separates declarations, the sample's own stays, as the last.
        if let Some(own) = declarations.first().filter(|_| !line.ends_with(';')) {
            let separated =
                framed(&format!("{{declarations}} {}", line.trim()), &[format!("{own};")]);
            frames.extend(separated.into_iter().map(|it| it.dearer(2)));
        }
        frames
    }

    /// The ways of laying out a whole program that has these lines round its statements.
    fn programs(&self, head: &[String], tail: &[String]) -> Vec<Choice> {
        let indent = margin(&self.lines[self.kept.start]);
        let lines = [head, &[format!("{indent}{{body}}")], tail].concat();
        let laid_out = Choice::of(Key::Program, &join(&lines, "\n"), 1);
        match indent {
            "" => vec![Choice::of(Key::Program, &join(&lines, " "), 0), laid_out],
            _ => vec![laid_out.and(Key::Indent, indent).and(Key::OneLine, "false")],
        }
    }

    /// The templates that the declaration on `line` may have, with one name or with a list.
    fn declarations(&self, line: &str) -> Vec<String> {
        let sample = Sample::read(line);
        let all = 0..sample.tokens.len();
        let Some(at) = all.clone().find(|&at| sample.text(at) == self.name) else {
            return Vec::new();
        };
        let template =
            |hole| Some(template_of(&sample, all.clone(), at, hole)?.replace("{value}", "0"));
        let is_a_list = sample.list_round(at, all.end).len() > 1;
        let holes = if is_a_list { ["names", "name"] } else { ["name", "names"] };
        holes.into_iter().filter_map(template).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn of(text: &str) -> Excerpt {
        Excerpt::of(lines_of(text), Choice::of(Key::Assign, "{name} = {value}", 0)).unwrap()
    }

    const WITH_A_HELPER: &str = "fn f start\n  num n\n  n = 1\nend\nfn main start\n  f()\nend";

    #[test]
    fn an_assignment_weighs_more_the_more_it_needs_to_be_run() {
        let texts = ["n = 1\nwhile n do\n  f()\nend", "fn main start\n  n = 1\nend", WITH_A_HELPER];
        assert_eq!(texts.map(|text| of(text).burden()), [0, 1, 2]);
    }

    #[test]
    fn a_declaration_that_is_kept_comes_after_the_others() {
        let lines = lines_of("int a = 1;\nint b;\nreal c = 2;\nint d = a;\nwrite b;");
        let excerpt = Excerpt::of(lines, Choice::of(Key::Assign, "int {name} = {value}", 0));
        let moved = "int b;\nreal c = 2;\nint a = 219;\nint d = a;\nwrite b;";
        assert_eq!(excerpt.unwrap().text(), moved);
    }

    #[test]
    fn the_values_in_a_list_of_declarations_are_not_a_part_of_its_template() {
        let line = "int m, k = m, n = 1, s = -2;";
        assert_eq!(of("n = 1").declarations(line), ["int {names};", "int {name};"]);
        assert_eq!(of("n = 1").declarations("int n = 5;"), ["int {name} = 0;", "int {names} = 0;"]);
    }

    #[test]
    fn an_assignment_moves_to_the_last_function_with_its_declaration() {
        let moved = of(WITH_A_HELPER).moved_down(&[]).unwrap();
        let main = "fn main start\n  num n\n  n = 219\n  f()\nend";
        assert_eq!(moved.text(), format!("fn f start\n  num n\n  n = 1\nend\n{main}"));
        assert_eq!(moved.lines[moved.kept.clone()], ["  n = 219"]);
        assert!(moved.moved_down(&[]).is_none());
    }

    #[test]
    fn a_parameter_gets_a_declaration_in_the_last_function_however_that_is_indented() {
        let text = "  void f(int n) {\n    n = 1;\n  }\n  int main() {\n  f(2);\n  }";
        let moved = of(text).moved_down(&[Choice::of(Key::Declaration, "int {name};", 0)]);
        assert!(moved.unwrap().text().ends_with("}\nint main() {\nint n;\nn = 219;\nf(2);\n}"));
    }
}
