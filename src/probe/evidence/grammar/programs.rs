//! What a grammar puts round the statements of a whole program.

use super::derive::Derived;
use super::form::Form;
use super::habits::Habits;
use super::rule::Symbol::{Body, Name, Token};
use super::statements::UNKNOWN_WORD;
use crate::dialect::Key;
use crate::probe::search::{Choice, Cost};

/// The frames that `rules` give. If one of their `statements` defines a function, a program may also
/// have to be one of those.
pub fn choices(rules: &[Derived], statements: &[Form], habits: &Habits) -> Vec<Choice> {
    let programs = rules.iter().filter(|it| it.is_a_root || is_of_programs(it.name));
    let programs = programs.flat_map(|rule| {
        let needs_a_name = rule.forms.iter().all(|it| it.symbols.contains(&Name));
        rule.forms.iter().flat_map(move |it| frames(it, needs_a_name, habits))
    });
    let function = statements.iter().find(|it| it.holes() == [&Name, &Body]);
    let functions = function.into_iter().flat_map(|it| frames(it, true, habits));
    programs.chain(functions.map(|it| it.dearer(UNKNOWN_WORD))).collect()
}

fn is_of_programs(word: &str) -> bool {
    word.to_lowercase().contains("prog")
}

/// The ways of reading `form` as a program. Its last name may be that of a variable that it declares.
fn frames(form: &Form, needs_a_name: bool, habits: &Habits) -> Vec<Choice> {
    let Some(body) = form.symbols.iter().position(|it| *it == Body) else { return Vec::new() };
    let is_a_parameter = |at: usize| {
        let count = |mark| (0..at).filter(|&at| form.has_at(at, &[mark])).count();
        form.symbols[at] == Name && count("(") > count(")")
    };
    let is_a_frame = form.is_balanced()
        && !form.symbols[body + 1..].iter().any(|it| matches!(it, Name | Body))
        && !form.tokens().any(|it| ["while", "if"].contains(&&*it.to_lowercase()))
        && !(0..body).any(is_a_parameter);
    // A name that every program has after its first word is its own, unless that word declares.
    let declares = form.tokens().next().is_some_and(|it| habits.declaring.has(it));
    let is_its_own = |at| form.has_at(at + 1, &["("]) || (at == 1 && needs_a_name && !declares);
    let is_a_variable = |&at: &usize| form.symbols[at] == Name && !is_its_own(at);
    match (0..body).rfind(is_a_variable) {
        _ if !is_a_frame => Vec::new(),
        Some(name) => with_declarations(form, name, body),
        None => vec![frame(form)],
    }
}

fn frame(form: &Form) -> Choice {
    let fillings = form.holes().into_iter().map(|hole| match hole {
        Body => "{body}",
        Name => "main",
        _ => "0",
    });
    Choice::of(Key::Program, form.template(&Vec::from_iter(fillings)).trim(), form.cost)
}

/// For more variables than the one `name`, there may be a list of them, or the declaration again,
/// with or without its keyword.
fn with_declarations(form: &Form, name: usize, body: usize) -> Vec<Choice> {
    let after_its_type = name + if form.has_at(name + 1, &[":"]) { 3 } else { 1 };
    let ending = (name..body).find(|&at| form.has_at(at, &[";", "\n"]));
    let end = ending.map_or(after_its_type.min(body), |at| at + 1);
    let declaring = |(start, hole): (usize, &str)| {
        let (symbols, room) = (&form.symbols, Token("{declarations}".to_owned()));
        let rest = form.with([&symbols[..start], &[room], &symbols[end..]].concat());
        let declaration = form.with(&symbols[start..end]).template(&[hole]);
        // A program that can declare most likely has to, so it comes before the one that does not.
        let gain = (end - start) as Cost + 1;
        frame(&rest).and(Key::Declaration, declaration.trim()).dearer(-gain)
    };
    let keyword = name.saturating_sub(1);
    [(keyword, "{names}"), (keyword, "{name}"), (name, "{name}")].map(declaring).into()
}
