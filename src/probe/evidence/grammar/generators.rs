//! The rules in a file for a parser generator, without the code and the labels among them.

use super::code::{self, Lexeme, Line, is_at};
use super::definitions::{Definition, LONGEST, on_lines, without_a_first_bar};
use super::written::first_length;

/// The rules that Menhir has for any `x`, as in `list(x)`. Those of the first kind may match nothing.
const OPTIONAL_IN_MENHIR: [&str; 5] = ["list", "separated_list", "option", "ioption", "loption"];
const REQUIRED_IN_MENHIR: [&str; 2] = ["nonempty_list", "separated_nonempty_list"];

/// Nothing, unless `extension` is that of some generator's files.
pub fn definitions(extension: &str, text: &str) -> Option<Vec<Definition>> {
    Some(match extension {
        "y" | "yy" | "bison" | "yacc" | "g" | "g4" => like_yacc(text, false),
        "cup" => like_yacc(text, true),
        "mly" => like_yacc(text, false).into_iter().map(without_a_first_bar).collect(),
        "pest" => in_braces(text, without_lookaheads),
        "lalrpop" => in_braces(text, without_arms),
        _ => return None,
    })
}

/// Braces are round code, and a rule goes on until the next one.
fn like_yacc(text: &str, has_labels_after: bool) -> Vec<Definition> {
    let (rules, mut depth) = (text.split("\n%%").nth(1).unwrap_or(text), 0);
    let plain = |line| without_library_rules(&without_actions(line, &mut depth, has_labels_after));
    let lines = code::lines(rules).into_iter().map(plain);
    on_lines(&Vec::from_iter(lines.filter(|it| !it.is_empty())), |_, _| true)
}

/// Each rule is as in `name = { alternatives }`, and `plain` takes out of those what is no symbol.
fn in_braces(text: &str, plain: fn(&[Lexeme]) -> Vec<Lexeme>) -> Vec<Definition> {
    let (mut definitions, mut depth) = (Vec::<Definition>::new(), 0);
    for Line { lexemes, .. } in code::lines(text) {
        let name = lexemes.iter().filter_map(Lexeme::word).find(|it| *it != "pub");
        let sign = lexemes.iter().position(|it| it.is(&["="])).filter(|_| depth == 0);
        match (name.zip(sign), definitions.last_mut()) {
            (Some((name, sign)), _) => definitions.push((name.into(), lexemes[sign + 1..].into())),
            (None, Some((_, body))) if body.len() < LONGEST => body.extend_from_slice(&lexemes),
            _ => {}
        }
        depth += lexemes
            .iter()
            .map(|it| i32::from(it.is(&["{"])) - i32::from(it.is(&["}"])))
            .sum::<i32>();
    }
    let inside = |(name, body): Definition| {
        // One mark may come before the brace, as in `_{`.
        let start = body.iter().take(2).position(|it| it.is(&["{"]));
        let braced = start.and_then(|at| body.get(at + 1..at + first_length(&body[at..]) - 1));
        without_a_first_bar((name, plain(braced.unwrap_or(&body))))
    };
    definitions.into_iter().map(inside).collect()
}

/// Pest's `!x` and `&x` only look at what comes next.
fn without_lookaheads(mut body: &[Lexeme]) -> Vec<Lexeme> {
    let mut plain = Vec::new();
    while let [first, rest @ ..] = body {
        let looks = first.is(&["!", "&"]) && !rest.is_empty();
        plain.extend((!looks).then(|| first.clone()));
        body = if looks { &rest[first_length(rest)..] } else { rest };
    }
    plain
}

/// LALRPOP's alternatives are as in `"while" <guard:Expr> => code,`.
fn without_arms(mut body: &[Lexeme]) -> Vec<Lexeme> {
    let (mut plain, mut is_code) = (Vec::new(), false);
    while let Some(first) = body.first() {
        let (item, rest) = body.split_at(first_length(body));
        is_code = (is_code || first.is(&["=>"])) && !first.is(&[","]);
        let is_a_label = first.is(&["<", ">", ":"]) || is_at(rest, 0, &[":"]);
        match item {
            [_] if first.is(&[","]) => plain.extend(rest.first().map(|_| Lexeme::Mark("|".into()))),
            _ if is_code || is_a_label => {}
            _ => plain.extend_from_slice(item),
        }
        body = rest;
    }
    plain
}

/// A line for a generator without its code, its labels and its directives. `depth` counts the braces
/// that are open. With `has_labels_after`, a label is written as in `expr:guard`.
fn without_actions(line: Line, depth: &mut usize, has_labels_after: bool) -> Vec<Lexeme> {
    let (mut kept, mut lexemes) = (Vec::<Lexeme>::new(), line.lexemes.into_iter());
    while let Some(lexeme) = lexemes.next() {
        if lexeme.is(&["{"]) {
            // Where an action is all of an alternative, that must not seem to be missing.
            let is_alone = *depth == 0 && kept.last().is_none_or(|it| it.is(&[":"]));
            kept.extend(is_alone.then(|| Lexeme::Word("empty".to_owned())));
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
        } else if lexeme.is(&["-"])
            && let Some(Lexeme::Word(name)) = kept.last_mut()
        {
            // As in `statement-list`.
            name.extend(
                lexemes.next().iter().filter_map(Lexeme::word).flat_map(|rest| ["_", rest]),
            );
        } else if lexeme.is(&["returns", "locals"]) {
            lexemes.find(|it| it.is(&["]"]));
        } else if lexeme.is(&[":"]) && has_labels_after {
            lexemes.next();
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
