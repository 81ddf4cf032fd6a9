//! How the samples declare a variable: by whatever names it first.

use std::ops::Range;

use super::Evidence;
use super::assignments::{Mention, NOT_ASSIGNING, has_a_modifier};
use super::sample::Sample;
use super::shapes::by_frequency;
use super::token::Kind;
use crate::dialect::Key;
use crate::probe::search::Choice;
use crate::probe::spellings::marks;

/// The most tokens of a declaration that is known only by where it stands.
const LONGEST: usize = 8;

impl Evidence {
    /// The likeliest ways of declaring a variable, where that is not just to `assign` to it.
    /// The samples that run may have only parameters, and then the others have a say.
    pub(in crate::probe) fn declarations(&self, assign: &str) -> Vec<Choice> {
        let found = self.declarations_in(&self.whole, assign);
        if found.is_empty() { self.declarations_in(&self.trusted, assign) } else { found }
    }

    fn declarations_in(&self, samples: &[Sample], assign: &str) -> Vec<Choice> {
        let first = samples.iter().flat_map(|sample| {
            self.mentions(sample).0.into_iter().map(|it| {
                self.earlier_line(sample, &it).unwrap_or((it.template, it.ends_with_a_semicolon))
            })
        });
        let mut first = by_frequency(first);
        let all = Vec::from_iter(first.iter().map(|(template, _)| template.clone()));
        first.retain(|(template, _)| {
            template != assign
                && !marks(template).iter().all(|it| self.spellings.is_among(&["becomes"], it))
                && !has_a_modifier(template, &all)
        });
        // Samples may have more variables of other types.
        let is_of_integers = |template: &str| template.to_lowercase().contains("int");
        first.sort_by_key(|(template, _)| !is_of_integers(template));
        let declaration = |((template, is_ended), rank): ((String, bool), _)| {
            let text = template.replace("{value}", "0") + if is_ended { ";" } else { "" };
            // With no value, it may as well be an input statement.
            let cost = rank + if template.contains("{value}") { -1 } else { 1 };
            Choice::of(Key::Declaration, &text, cost)
        };
        first.into_iter().zip([0, 3]).map(declaration).collect()
    }

    /// The word that most often starts a variable's first mention, even in samples that do not run.
    pub(in crate::probe) fn declaring_word(&self) -> Option<String> {
        let first = self.samples.iter().flat_map(|sample| self.mentions(sample).0);
        let words = first.filter_map(|it| Some(it.template.split_once(" {name}")?.0.to_owned()));
        by_frequency(words).into_iter().next()
    }

    /// The template of a plain line that names a variable before its `first` mention does, as in
    /// `Let n be 1 as number`, and whether a `;` ends that.
    fn earlier_line(&self, sample: &Sample, first: &Mention) -> Option<(String, bool)> {
        let at = (0..first.start).find(|&at| sample.text(at) == first.name)?;
        let line = sample.lines_of_tokens().into_iter().find(|line| line.contains(&at))?;
        let is_plain = sample.tokens[line.clone()].iter().all(|it| {
            !it.opens()
                && it.kind != Kind::Prose
                && !self.spellings.is_among(&NOT_ASSIGNING, &it.text)
        });
        let is_apt = is_plain && line.len() <= LONGEST && line.end <= first.start;
        let template = template_of(sample, line, at, "name").filter(|_| is_apt)?;
        Some((template.trim_end_matches(';').trim_end().to_owned(), template.ends_with(';')))
    }
}

/// The `line` of `sample` as a declaration, with `hole` for the variable `at` and any that are listed
/// with it, and `{value}` for a literal.
pub fn template_of(sample: &Sample, line: Range<usize>, at: usize, hole: &str) -> Option<String> {
    let names = (sample.list_round(at, line.end), hole);
    let is_a_literal =
        |at: &usize| sample.tokens[*at].kind == Kind::Number && !names.0.contains(at);
    let literal = line.clone().find(is_a_literal);
    let signed = |at: usize| at - usize::from(at > 0 && sample.text(at - 1) == "-")..at + 1;
    let holes = [names].into_iter().chain(literal.map(|at| (signed(at), "value")));
    sample.template(line, &Vec::from_iter(holes))
}
