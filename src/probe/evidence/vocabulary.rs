//! The words and symbols that an interpreter is likely to know, and how likely.

use std::collections::{BTreeSet, HashMap};
use std::sync::{Arc, Mutex, PoisonError};

use super::grammar::Lexicon;
use super::sample::Sample;
use crate::dialect::tokens;
use crate::probe::search::Cost;
use crate::probe::spellings::marks;

/// The doubt about a token, by the best place in which it has been seen.
const IN_A_PROGRAM: Cost = 0;
const IN_A_STRING: Cost = 1;
const ANYWHERE: Cost = 6;
const NOWHERE: Cost = 10;

/// A lexer lists its keywords together, so a string this close to a known one may be another.
const NEIGHBOURS: usize = 4;
const MOST_UNLISTED: usize = 12;
/// What parsers call a kind of token, which is no keyword.
const KINDS: &str = "id ident identifier name var variable num number int integer literal eof \
    newline token string expression statement semi semicolon lparen rparen assign error syntax \
    lbracket rbracket lbrace rbrace colon comma const newl indent dedent";

/// Keywords that stand for something that While does not have.
const OTHER_KEYWORDS: &str = "for foreach until return break continue switch case default elif \
    elseif elsif void float double char bool boolean null nil def class struct procedure call";

#[derive(Clone, Default)]
pub struct Vocabulary {
    /// The keywords of the usual spellings, in lower case.
    listed: BTreeSet<String>,
    /// From samples, from error messages, and from templates that are known to work.
    in_programs: BTreeSet<String>,
    /// From short strings in its source, which is where a lexer has its tokens.
    in_strings: BTreeSet<String>,
    lexicon: Arc<Lexicon>,
    /// Every word and symbol of its source and its binary, each once.
    elsewhere: Arc<String>,
    /// What looking for each token there gave. A binary is long, and the same tokens come up again.
    looked_for: Arc<Mutex<HashMap<String, bool>>>,
    /// What seem to be keywords, though they are not listed, the likeliest first.
    unlisted: Vec<String>,
    /// The keywords that are known to work are in capitals.
    pub is_upper_case: bool,
    is_lower_case: bool,
}

impl Vocabulary {
    pub(super) fn new(listed: BTreeSet<String>, lexicon: Lexicon) -> Vocabulary {
        Vocabulary { listed, lexicon: Arc::new(lexicon), ..Vocabulary::default() }
    }

    pub fn is_listed(&self, word: &str) -> bool {
        self.listed.contains(&word.to_lowercase())
    }

    pub(super) fn set_samples<'a>(&mut self, samples: impl Iterator<Item = &'a Sample>) {
        let tokens = samples.flat_map(|sample| &sample.tokens);
        self.in_programs = tokens.map(|token| token.text.clone()).collect();
    }

    pub(super) fn add_text(&mut self, text: &str, has_strings: bool) {
        let distinct: BTreeSet<_> = text.split_whitespace().collect();
        *Arc::make_mut(&mut self.elsewhere) += &(crate::text::join(distinct, " ") + " ");
        // A longer string is a message. Backslashes are those of a regular expression.
        let strings = text.lines().filter(|_| has_strings).flat_map(quoted);
        let strings = strings.filter(|string| string.split_whitespace().count() <= 2);
        let strings: Vec<_> = strings.map(|it| it.replace("\\b", "").replace('\\', "")).collect();
        for (at, string) in strings.iter().enumerate() {
            let parts = tokens(string).flat_map(|token| token.split('|').chain([token]));
            self.in_strings.extend(parts.map(str::to_owned));
            let near = &strings[at.saturating_sub(NEIGHBOURS)..strings.len().min(at + NEIGHBOURS)];
            let is_keyword = |it: &String| ["while", "if", "else"].contains(&&*it.to_lowercase());
            if near.iter().any(is_keyword) && self.may_be_a_keyword(string) {
                self.unlisted.push(string.clone());
            }
        }
    }

    /// Adds words that an error message asked for. They may be the names of tokens, in capitals,
    /// so they are taken as they are only until all known keywords are seen to be in lower case.
    pub fn add_expected(&mut self, words: &[String]) {
        for word in words {
            let is_a_token_name = self.is_lower_case && *word == word.to_uppercase();
            let word = &if is_a_token_name { word.to_lowercase() } else { word.clone() };
            self.in_programs.insert(word.clone());
            self.in_strings.insert(word.to_lowercase());
            if self.may_be_a_keyword(word) {
                self.unlisted.insert(0, word.clone());
            }
        }
    }

    /// Adds the tokens of templates that are known to work.
    pub fn add_known<'a>(&mut self, templates: impl Iterator<Item = &'a str>) {
        let known: Vec<_> = templates.flat_map(marks).collect();
        let mut words = known.iter().filter(|token| token.contains(char::is_alphabetic)).peekable();
        self.is_lower_case =
            words.peek().is_some() && words.clone().all(|it| *it != it.to_uppercase());
        self.is_upper_case = words.peek().is_some() && words.all(|it| *it == it.to_uppercase());
        self.in_programs.extend(known);
    }

    fn may_be_a_keyword(&self, word: &str) -> bool {
        (2..=12).contains(&word.len())
            && word.chars().all(char::is_alphabetic)
            && !self.is_listed(word)
            && !is_in(KINDS, word)
            && !is_in(OTHER_KEYWORDS, word)
            && !self.unlisted.iter().any(|other| other == word)
    }

    pub fn unlisted(&self) -> impl Iterator<Item = &String> {
        self.unlisted.iter().take(MOST_UNLISTED)
    }

    /// Whether `token` is in a sample, an error message or a short string.
    pub fn suggests(&self, token: &str) -> bool {
        self.in_programs.contains(token) || self.in_strings.contains(token)
    }

    /// Whether a short string of the source has `token`, as its lexer would.
    pub fn has_in_source(&self, token: &str) -> bool {
        self.in_strings.contains(token)
    }

    /// Whether `text` is anywhere in the source or the binary.
    pub fn mentions(&self, text: &str) -> bool {
        let mut looked_for = self.looked_for.lock().unwrap_or_else(PoisonError::into_inner);
        *looked_for.entry(text.to_owned()).or_insert_with(|| self.elsewhere.contains(text))
    }

    /// `word` as it has been seen, which may be in another case or with a `_` in it.
    pub fn as_seen(&self, word: &str) -> String {
        let is_alike = |token: &&String| {
            let letters = token.bytes().filter(|it| *it != b'_');
            !token.starts_with('_')
                && letters
                    .map(|it| it.to_ascii_lowercase())
                    .eq(word.bytes().map(|it| it.to_ascii_lowercase()))
        };
        let seen = [&self.in_programs, &self.in_strings]
            .into_iter()
            .find_map(|tokens| tokens.get(word).or_else(|| tokens.iter().find(is_alike)));
        seen.map_or(word, String::as_str).to_owned()
    }

    /// The lexer's own word for the keyword `word`, or else that as it has been seen.
    pub fn as_lexed(&self, word: &str) -> String {
        self.lexicon.spelling(word).unwrap_or_else(|| self.as_seen(word))
    }

    /// The tokens that `complaint` asks for. A parser may give their names, which the lexer spells.
    pub fn asked_for(&self, complaint: &str) -> Vec<String> {
        let spelled = |word: String| {
            let is_a_name = word.contains(char::is_uppercase);
            self.lexicon.spelling(&word).filter(|_| is_a_name).unwrap_or(word)
        };
        expected_words(complaint).into_iter().map(spelled).collect()
    }

    /// How unlikely the tokens of `templates` are: midway between their mean and their worst.
    /// A sum would favour short templates where there is no evidence at all.
    pub fn doubt<'a>(&self, templates: impl Iterator<Item = &'a str>) -> Cost {
        let doubt = |token: String| match () {
            () if self.in_programs.contains(&token) => IN_A_PROGRAM,
            () if self.in_strings.contains(&token) => IN_A_STRING,
            () if self.mentions(&token) => ANYWHERE,
            () => NOWHERE,
        };
        let doubts: Vec<_> = templates.flat_map(marks).map(doubt).collect();
        let Some(worst) = doubts.iter().max() else { return ANYWHERE };
        (doubts.iter().sum::<Cost>() / doubts.len() as Cost + worst) / 2
    }
}

fn is_in(list: &str, word: &str) -> bool {
    list.split_whitespace().any(|other| other.eq_ignore_ascii_case(word))
}

/// The name of a token without what all such names start with.
fn unprefixed(name: &str) -> &str {
    let prefixes = ["t", "tk", "tok", "token", "kw", "keyword"];
    let is_one = |start: &str| prefixes.iter().any(|it| it.eq_ignore_ascii_case(start));
    name.split_once('_').filter(|(start, _)| is_one(start)).map_or(name, |(_, rest)| rest)
}

/// What stands between quotes of any kind on one line.
pub fn quoted(mut line: &str) -> Vec<&str> {
    let mut found = Vec::new();
    while let Some(start) = line.find(['"', '\'', '`']) {
        let (quote, rest) = line[start..].split_at(1);
        line = match rest.split_once(quote) {
            Some((inside, after)) => {
                found.push(inside);
                after
            }
            None => rest,
        };
    }
    found
}

/// The tokens that a complaint such as `expected 'LET' or PRINT, found x` asks for.
fn expected_words(complaint: &str) -> Vec<String> {
    let asked = complaint.lines().filter_map(|line| {
        let lower = line.to_ascii_lowercase().replace("unexpect", "--------");
        let start = ["expect", "missing"].iter().filter_map(|word| lower.find(word)).min()?;
        let end = ["found", "got", "but", "instead", " at ", " after "]
            .iter()
            .filter_map(|it| lower[start..].find(it));
        let asked = &line[start..end.min().map_or(line.len(), |length| start + length)];
        // In `'then' expected`, the word comes first.
        Some(if asked.split_whitespace().count() < 2 { line } else { asked })
    });
    let words = asked.flat_map(|asked| {
        let in_capitals = |word: &&str| word.len() > 1 && word.chars().all(char::is_uppercase);
        quoted(asked).into_iter().map(unprefixed).chain(tokens(asked).filter(in_capitals))
    });
    let mut seen = BTreeSet::new();
    let is_token = |word: &&str| tokens(word).count() == 1 && !is_in(KINDS, word);
    words.filter(is_token).filter(|word| seen.insert(*word)).map(str::to_owned).collect()
}

#[cfg(test)]
mod tests {
    use super::expected_words;

    #[test]
    fn only_what_a_complaint_asks_for_is_taken_from_it() {
        for (complaint, words) in [
            ("expected 'LET' or 'PRINT', found 'zq'", &["LET", "PRINT"][..]),
            ("expected `:=` after `zq`, found `a`", &[":="]),
            ("syntax error, unexpected WHILE, expecting THEN or IDENT", &["THEN"]),
            ("unexpected \"z\"\nexpecting \"skip\", \":=\" or digit", &["skip", ":="]),
            ("line 3: `od` expected", &["od"]),
            ("line 5:2 missing ';' at 'zq'", &[";"]),
            ("expected 'TOKEN_THEN' or 'TOKEN_INDENT'", &["THEN"]),
            ("cannot open 'x'", &[]),
        ] {
            assert_eq!(expected_words(complaint), words, "{complaint}");
        }
    }
}
