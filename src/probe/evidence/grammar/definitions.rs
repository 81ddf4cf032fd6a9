//! Finding the rules in the text of a grammar: each name, with the lexemes that define it.

use super::code::{self, Lexeme, Line, is_at};

/// What stands between the name of a rule and its alternatives.
const ARROWS: [&str; 8] = ["::=", "->", "→", ":=", "=>", "<-", "=", ":"];
/// The rules that Menhir has for any `x`, as in `list(x)`. Those of the first kind may match nothing.
const OPTIONAL_IN_MENHIR: [&str; 5] = ["list", "separated_list", "option", "ioption", "loption"];
const REQUIRED_IN_MENHIR: [&str; 2] = ["nonempty_list", "separated_nonempty_list"];
/// The most lexemes of one rule that are read.
const LONGEST: usize = 400;

pub type Definition = (String, Vec<Lexeme>);

/// Those of a manual, or of comments. A rule goes on only with a `|` at the break between two lines.
pub fn in_prose(text: &str) -> Vec<Definition> {
    let goes_on = |body: &[Lexeme], line: &[Lexeme]| {
        is_at(line, 0, &["|"]) || body.last().is_none_or(|it| it.is(&["|"]))
    };
    on_lines(&Vec::from_iter(text.lines().map(without_markup)), goes_on)
}

/// Those of a file for a parser generator, in which a rule goes on until the next one.
pub fn for_a_generator(text: &str) -> Vec<Definition> {
    let (rules, mut depth) = (text.split("\n%%").nth(1).unwrap_or(text), 0);
    let lines = code::lines(rules).into_iter().map(|line| without_actions(line, &mut depth));
    let lines = lines.map(|line| without_library_rules(&line));
    on_lines(&Vec::from_iter(lines.filter(|it| !it.is_empty())), |_, _| true)
}

fn on_lines(lines: &[Vec<Lexeme>], goes_on: fn(&[Lexeme], &[Lexeme]) -> bool) -> Vec<Definition> {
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

/// The lexemes of a line of a manual or a comment. A name in angle brackets is one word.
fn without_markup(line: &str) -> Vec<Lexeme> {
    let line = line.trim().trim_matches('`').trim_end_matches("<br>").replace("\\|", "|");
    let line = ["\"\"\"", "'''", "**"].iter().fold(line, |line, mark| line.replace(mark, ""));
    let line = line.replace(['‘', '’'], "'").replace(['“', '”'], "\"");
    // A rule may be all of a string.
    let is_a_string = line.starts_with(['\'', '"']) && line.contains(" : ");
    let line = if is_a_string { line.trim_matches(['\'', '"']) } else { &line };
    let mut rest = line.trim_start_matches(['/', '*', '#', '-', '?', ' ']);
    let mut lexemes = Vec::new();
    while let Some((lexeme, after)) = in_angle_brackets(rest).or_else(|| code::first(rest)) {
        lexemes.push(lexeme);
        rest = after.trim_start();
    }
    lexemes.truncate(LONGEST);
    lexemes
}

fn in_angle_brackets(text: &str) -> Option<(Lexeme, &str)> {
    let inside = text.strip_prefix('<').filter(|it| it.starts_with(char::is_alphabetic))?;
    let length = inside.find(|c: char| !c.is_alphanumeric() && !" _-'".contains(c))?;
    let after = inside[length..].strip_prefix('>')?;
    Some((Lexeme::Word(inside[..length].replace([' ', '-'], "_")), after))
}

/// A line for a generator without its code, its labels and its directives. `depth` counts the braces
/// that are open.
fn without_actions(line: Line, depth: &mut usize) -> Vec<Lexeme> {
    let (mut kept, mut lexemes) = (Vec::<Lexeme>::new(), line.lexemes.into_iter());
    while let Some(lexeme) = lexemes.next() {
        if lexeme.is(&["{"]) {
            *depth += 1;
        } else if lexeme.is(&["}"]) {
            *depth = depth.saturating_sub(1);
        } else if *depth > 0 || lexeme.is(&[";"]) {
            continue;
        } else if lexeme.is(&["%", "#"]) {
            // As in `%empty`, `#label` and `%prec ELSE`.
            if lexemes.next().is_some_and(|it| it.is(&["prec"])) {
                lexemes.next();
            }
        } else if lexeme.is(&["="]) && kept.len() > 1 {
            // As in `guard=expr` and `body+=stmt`.
            kept.pop_if(|it| it.is(&["+"]));
            kept.pop();
        } else {
            kept.push(lexeme);
        }
    }
    kept
}

/// `line` with the item of each of Menhir's own rules in its place, and a `?` if it is optional.
fn without_library_rules(mut line: &[Lexeme]) -> Vec<Lexeme> {
    let mut plain = Vec::new();
    while let [first, rest @ ..] = line {
        let is_a_call = is_at(rest, 0, &["("])
            && (first.is(&OPTIONAL_IN_MENHIR) || first.is(&REQUIRED_IN_MENHIR));
        match rest.iter().position(|it| it.is(&[")"])).filter(|_| is_a_call) {
            Some(end) => {
                plain.push(rest[end - 1].clone());
                plain.extend(first.is(&OPTIONAL_IN_MENHIR).then(|| Lexeme::Mark("?".to_owned())));
                line = &rest[end + 1..];
            }
            None => {
                plain.push(first.clone());
                line = rest;
            }
        }
    }
    plain
}
