//! The entries of a lexer: the places where the name of a token stands with its spelling.

use super::code::{Lexeme, Line, is_at};
use super::habits::{Habits, parts};

/// One name goes with at most so many strings on a line.
const MOST_SPELLINGS: usize = 3;
/// How many lines after a string its token may be named.
const FURTHEST: usize = 2;
const LONGEST_PHRASE: usize = 20;
/// What all the names of tokens may start or end with.
const AFFIXES: &str = "t tt tk tkn tok token k kw key keyword res word sym op lex stm stmt";
/// What the type or the module that has them may be called.
const OWNERS: [&str; 6] = ["tok", "kind", "type", "keyword", "sym", "lex"];

/// The name of a token, and a spelling.
pub type Entry = (String, String);

pub fn entries_in_code(lines: &[Line], habits: &Habits) -> Vec<Entry> {
    let entries = |(at, line): (usize, &Line)| {
        let (mut names, mut texts) = (names_on(line), spellings_on(line));
        // In `'while': 'WHILE'`, a string is the name.
        if names.is_empty() {
            (names, texts) = texts.into_iter().partition(|text| is_in_capitals(text));
        }
        if names.is_empty() && texts.len() == 1 {
            names.extend(name_below(line, &lines[at + 1..]));
        }
        match (names.len(), texts.len()) {
            _ if has_a_message(line, habits) => Vec::new(),
            (1, ..=MOST_SPELLINGS) => names.into_iter().cycle().zip(texts).collect(),
            (_, 1) => names.pop().into_iter().zip(texts).collect(),
            (count, other) => names.into_iter().zip(texts).filter(|_| count == other).collect(),
        }
    };
    lines.iter().enumerate().flat_map(entries).collect()
}

/// The entries of a file for `lex`, whose patterns need no quotes.
pub fn entries_in_patterns(source: &str) -> Vec<Entry> {
    let entry = |line: &str| {
        let (before, returned) = line.trim().rsplit_once("return")?;
        let end = ["\t", "  ", " {"].iter().filter_map(|gap| before.find(gap)).min();
        let pattern = before[..end.unwrap_or(before.len())].trim().trim_matches('"');
        let mut words = returned.split(|c: char| !c.is_alphanumeric() && c != '_');
        let name = words.rfind(|word| word.starts_with(char::is_alphabetic))?;
        Some((name.to_owned(), spelled(pattern)?))
    };
    let is_inside = |line: &&str| !line.starts_with("%%");
    source.lines().skip_while(is_inside).skip(1).take_while(is_inside).filter_map(entry).collect()
}

/// Whether `line` is a parser's, in which the string beside a name says what went wrong.
fn has_a_message(line: &Line, habits: &Habits) -> bool {
    line.lexemes.iter().filter_map(Lexeme::word).any(|word| {
        let takes = |part: &String| ["expect", "eat", "consume"].contains(&part.as_str());
        !is_in_capitals(word)
            && (parts(word).iter().any(takes) || habits.failing.starts_a_part_of(word))
    })
}

/// The first name in the lines `below` the test on `line`, unless another string comes before it.
fn name_below(line: &Line, below: &[Line]) -> Option<String> {
    let own = spellings_on(line);
    let is_about_it = |next: &&Line| {
        let is_other = |text: &String| !own.contains(text) && !is_in_capitals(text);
        next.margin >= line.margin && !spellings_on(next).iter().any(is_other)
    };
    // In `Token("OPEN", 0)`, a string is the name.
    let names = |line| {
        names_on(line)
            .into_iter()
            .chain(spellings_on(line).into_iter().filter(|it| is_in_capitals(it)))
    };
    below.iter().take(FURTHEST).take_while(is_about_it).flat_map(names).next()
}

pub fn spellings_on(line: &Line) -> Vec<String> {
    line.lexemes.iter().filter_map(Lexeme::text).filter_map(spelled).collect()
}

fn names_on(line: &Line) -> Vec<String> {
    let names = (0..line.lexemes.len()).filter_map(|at| token_name(&line.lexemes, at));
    names.map(str::to_owned).collect()
}

pub fn is_in_capitals(word: &str) -> bool {
    word.len() > 1
        && word.starts_with(char::is_uppercase)
        && word.chars().all(|c| c.is_uppercase() || c.is_ascii_digit() || c == '_')
}

/// The word `at`, if it is written as in `WHILE`, `t_WHILE`, `KwWhile` or `Token::While`.
pub fn token_name(lexemes: &[Lexeme], at: usize) -> Option<&str> {
    let word = lexemes[at].word().filter(|_| !is_at(lexemes, at + 1, &[".", "::"]))?;
    let is_capitalized = word.starts_with(char::is_uppercase);
    let is_of_tokens = |owner: &str| OWNERS.iter().any(|it| owner.to_lowercase().contains(it));
    let is_a_member = matches!(&lexemes[..at], [.., Lexeme::Word(owner), dot]
        if dot.is(&[".", "::"]) && is_of_tokens(owner));
    // A function or a type may be named in the same way.
    let is_a_constant = lexemes.get(at + 1).is_none_or(|it| !it.is(&["("]) && it.word().is_none());
    let has_an_affix = bare(word) != parts(word).concat()
        && (is_capitalized || word.split_once('_').is_some_and(|(_, it)| is_in_capitals(it)));
    (is_in_capitals(word) || (is_capitalized && is_a_member) || (has_an_affix && is_a_constant))
        .then_some(word)
}

/// The name of a token in lower case, without any `_` and without what all such names have.
pub fn bare(name: &str) -> String {
    bare_parts(name).concat()
}

/// The words that [`bare`] joins.
pub fn bare_parts(name: &str) -> Vec<String> {
    let is_an_affix = |part: &String| AFFIXES.split(' ').any(|it| it == part);
    let all = parts(name);
    let mut parts = &all[..];
    loop {
        parts = match parts {
            [affix, rest @ ..] if is_an_affix(affix) && !rest.is_empty() => rest,
            [rest @ .., affix] if is_an_affix(affix) && !rest.is_empty() => rest,
            _ => return parts.to_vec(),
        }
    }
}

/// The one token that the string or the pattern `text` matches. Nothing if it is a message, or if
/// it matches many.
pub fn spelled(text: &str) -> Option<String> {
    if text == "\\n" {
        return Some("\n".to_owned());
    }
    let text = text.replace("\\\\", "\\").replace("\\b", "");
    let text = text.strip_prefix('^').filter(|it| !it.is_empty()).unwrap_or(&text);
    let unescaped = text.replace('\\', "");
    let is_a_symbol = (1..=3).contains(&unescaped.chars().count())
        && !unescaped.contains(|c: char| c.is_alphanumeric() || c.is_whitespace());
    let is_a_word =
        |it: &str| !it.is_empty() && it.chars().all(|c| c.is_alphabetic() || "_-".contains(c));
    let is_a_phrase = text.len() <= LONGEST_PHRASE
        && text.split(' ').count() <= 3
        && text.split(' ').all(is_a_word);
    (is_a_symbol || is_a_phrase).then_some(unescaped)
}
