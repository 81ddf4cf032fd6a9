//! Finding the rules in the text of a grammar: each name, with the lexemes that define it.

use super::code::{self, Lexeme, is_at};

/// What stands between the name of a rule and its alternatives.
const ARROWS: [&str; 8] = ["::=", "->", "→", ":=", "=>", "<-", "=", ":"];
/// The most lexemes of one rule that are read.
pub const LONGEST: usize = 400;

pub type Definition = (String, Vec<Lexeme>);

/// Those of a manual, or of comments. A rule goes on only with a `|` at the break between two lines.
pub fn in_prose(text: &str) -> Vec<Definition> {
    let goes_on = |body: &[Lexeme], line: &[Lexeme]| {
        is_at(line, 0, &["|"]) || body.last().is_none_or(|it| it.is(&["|"]))
    };
    let definitions = on_lines(&Vec::from_iter(text.lines().map(without_markup)), goes_on);
    definitions.into_iter().map(without_a_first_bar).collect()
}

/// A long rule is often laid out with a `|` before each of its alternatives, even the first.
pub fn without_a_first_bar((name, body): Definition) -> Definition {
    (name, body[usize::from(is_at(&body, 0, &["|"]))..].to_vec())
}

/// The rules on `lines`. `goes_on` says whether a line that starts none is a part of the last one.
pub fn on_lines(
    lines: &[Vec<Lexeme>],
    goes_on: fn(&[Lexeme], &[Lexeme]) -> bool,
) -> Vec<Definition> {
    let (mut definitions, mut is_open) = (Vec::<Definition>::new(), false);
    for (at, line) in lines.iter().enumerate() {
        // The arrow may be on the next line.
        let second = line.get(1).or(lines.get(at + 1).and_then(|next| next.first()));
        match (line.first(), definitions.last_mut()) {
            (Some(Lexeme::Word(name)), _) if second.is_some_and(|it| it.is(&ARROWS)) => {
                definitions.push((name.clone(), line.iter().skip(2).cloned().collect()));
                is_open = true;
            }
            (Some(first), Some((_, body))) if is_open && goes_on(body, line) => {
                body.extend_from_slice(&line[usize::from(body.is_empty() && first.is(&ARROWS))..]);
                is_open = body.len() < LONGEST;
            }
            _ => is_open = false,
        }
    }
    definitions
}

/// The lexemes of a line of a manual or a comment.
fn without_markup(line: &str) -> Vec<Lexeme> {
    let line = line.trim().trim_matches('`').trim_end_matches("<br>").replace("\\|", "|");
    let line = ["\"\"\"", "'''", "**"].iter().fold(line, |line, mark| line.replace(mark, ""));
    let line = line.replace(['‘', '’'], "'").replace(['“', '”'], "\"");
    // A rule may be all of a string.
    let is_a_string = line.starts_with(['\'', '"']) && line.contains(" : ");
    let line = if is_a_string { line.trim_matches(['\'', '"']) } else { &line };
    let mut rest = line.trim_start_matches(['/', '*', '#', '-', '?', ' ']);
    let mut lexemes = Vec::new();
    while let Some((lexeme, after)) = long_name(rest).or_else(|| code::first(rest)) {
        lexemes.push(lexeme);
        rest = after.trim_start();
    }
    lexemes.truncate(LONGEST);
    lexemes
}

/// The name that `text` starts with, if it is in angle brackets or has hyphens, and what follows it.
fn long_name(text: &str) -> Option<(Lexeme, &str)> {
    let (word, after) =
        text.split_at(text.find(|c: char| !c.is_alphabetic() && c != '-').unwrap_or(text.len()));
    if word.contains('-') && word.split('-').all(|part| part.len() > 1) {
        return Some((Lexeme::Word(word.replace('-', "_")), after));
    }
    let inside = text.strip_prefix('<').filter(|it| it.starts_with(char::is_alphabetic))?;
    let length = inside.find(|c: char| !c.is_alphanumeric() && !" _-'".contains(c))?;
    let after = inside[length..].strip_prefix('>')?;
    Some((Lexeme::Word(inside[..length].replace([' ', '-'], "_")), after))
}
