//! What an interpreter printed in an experiment, and whether that is a complaint.

use std::collections::BTreeSet;

use super::printed::DIVIDER;
use crate::adapter::strip_colours;
use crate::dialect::tokens;
use crate::process::{Exit, Usage};

/// What interpreters say when something is wrong, when their parser is, and when a variable is.
/// Many speak their author's language, and then exit with status 0.
const TROUBLE: [&str; 12] = [
    "erro",
    "unknown",
    "unrecogni",
    "usage",
    "exception",
    "fail",
    "already de",
    "erreur",
    "fehler",
    "błąd",
    "ошибк",
    "错误",
];
const BAD_SYNTAX: [&str; 12] = [
    "invalid",
    "expect",
    "illegal",
    "no viable",
    "mismatched",
    "extraneous",
    "missing '",
    "inválid",
    "esperad",
    "attendu",
    "erwart",
    "ungültig",
];
const UNDECLARED: [&str; 14] = [
    "unassigned",
    "uninitiali",
    "undeclared",
    "not declared",
    "not been declared",
    "never declared",
    "not defined",
    "undefined var",
    "undefined id",
    "unknown var",
    "unbound",
    "variable not found",
    "não declarad",
    "no declarad",
];

/// What runtimes say when a read finds nothing.
const OUT_OF_INPUT: [&str; 5] =
    ["eoferror", "eof when reading", "end of file", "end_of_file", "nosuchelement"];

/// What experiments have shown of how an interpreter speaks. The lists above are only a first guess.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Manner {
    /// The sentences that it prints for nonsense, and not for a program that runs.
    pub refusals: BTreeSet<String>,
    /// The alarming words that it also uses of a program that runs, as in `sin errores`.
    pub harmless: BTreeSet<&'static str>,
    /// All its sentences on a plain program that runs, unless they depend on the program.
    pub usual: Option<BTreeSet<String>>,
}

impl Manner {
    /// Which of `words` are in `text`, other than harmless ones.
    fn among(&self, text: &str, words: &[&[&'static str]]) -> BTreeSet<&'static str> {
        let text = text.to_lowercase().replace("0 error", "").replace("no error", "");
        let words = words.concat().into_iter();
        words.filter(|word| text.contains(word) && !self.harmless.contains(word)).collect()
    }

    /// The words of `text` that usually mean trouble.
    fn alarming_words(&self, text: &str) -> BTreeSet<&'static str> {
        self.among(text, &[&TROUBLE, &BAD_SYNTAX, &UNDECLARED])
    }

    fn has_a_refusal(&self, text: &str) -> bool {
        !sentences(text).is_disjoint(&self.refusals)
    }

    pub fn is_a_complaint(&self, text: &str) -> bool {
        !self.alarming_words(text).is_empty() || self.has_a_refusal(text)
    }

    /// Whether `text` has the words of a lexer or a parser.
    fn speaks_of_syntax(&self, text: &str) -> bool {
        !self.among(text, &[&BAD_SYNTAX, &["syntax", "pars", "lex", "token"]]).is_empty()
    }

    /// The first line of `text` that seems to report a syntax error.
    pub fn syntax_error<'a>(&self, text: &'a str) -> Option<&'a str> {
        text.lines().find(|line| self.is_a_complaint(line) && self.speaks_of_syntax(line))
    }
}

/// What is left of `text` without a terminal's codes, empty lines and the words that have a digit,
/// which may be times, places or addresses, and without repeats of a word or a line, which may be a
/// prompt or a menu for each line.
fn outline(text: &str) -> String {
    let text = strip_colours(text).replace('.', "");
    let text = String::from_iter(text.split_inclusive('\n').filter(|line| !line.trim().is_empty()));
    let pieces = text.split_inclusive(|c: char| !c.is_alphanumeric());
    let text = String::from_iter(pieces.map(|piece| {
        let has_a_digit = piece.contains(|c: char| c.is_ascii_digit());
        if has_a_digit { piece.trim_start_matches(char::is_alphanumeric) } else { piece }
    }));
    let mut words = Vec::from_iter(text.split_inclusive(char::is_whitespace));
    words.dedup_by(|word, former| word == former && !word.trim().is_empty());
    let (text, mut seen) = (words.concat(), BTreeSet::new());
    let lines = text.split_inclusive('\n');
    lines.filter(|line| !line.contains(char::is_alphabetic) || seen.insert(*line)).collect()
}

/// The lines of the outline of `text` that have a word in them.
fn sentences(text: &str) -> BTreeSet<String> {
    let outline = outline(text);
    let lines = outline.lines().filter(|line| line.contains(char::is_alphabetic));
    lines.map(|line| line.trim().to_owned()).collect()
}

/// What two responses have in common if they only differ by chance.
pub type Outline = (Option<Exit>, String);

/// What an interpreter made of a program that it was only watched on.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Response {
    pub succeeded: bool,
    /// How it ended, if that was no success.
    pub crash: Option<Exit>,
    /// It had not ended when its time was up.
    pub is_running: bool,
    /// It was computing then, as a parser may for ever on a token that it does not know.
    pub is_spinning: bool,
    /// It was printing without end, as a prompt may once its input has run out.
    pub is_a_flood: bool,
    /// Both have `{any}` for the scratch folder's path.
    pub stdout: String,
    pub stderr: String,
    /// The name and the beginning of each file that it wrote.
    pub files: Vec<(String, String)>,
    /// What the variables `zq` and `zw` were called.
    pub names: [String; 2],
    pub manner: Manner,
    pub used: Usage,
}

impl Response {
    pub fn text(&self) -> String {
        format!("{}\n{}", self.stdout, self.stderr)
    }

    /// Its exit status, if that was not one of success.
    pub fn failure(&self) -> Option<i32> {
        match self.crash? {
            Exit::Status(status) => Some(status),
            Exit::Signal(_) => None,
        }
    }

    /// Whether stdout has `number` on its own, and not just among the digits of a time.
    pub fn has_number(&self, number: impl Into<f64>) -> bool {
        let (number, stdout) = (number.into(), self.stdout.replace(DIVIDER, " "));
        let numbers = stdout.split(|c: char| !c.is_ascii_digit() && c != '.');
        let mut numbers = numbers.map(|it| it.trim_matches('.').parse::<f64>());
        numbers.any(|it| it == Ok(number))
    }

    pub fn outline(&self) -> Outline {
        (self.crash, outline(&self.text()))
    }

    pub fn sentences(&self) -> BTreeSet<String> {
        sentences(&self.text())
    }

    /// The words of its outline.
    pub fn words(&self) -> BTreeSet<String> {
        let outline = outline(&self.text());
        let words = outline.split(|c: char| !c.is_alphabetic()).filter(|it| !it.is_empty());
        words.map(str::to_owned).collect()
    }

    pub fn alarming_words(&self) -> BTreeSet<&'static str> {
        self.manner.alarming_words(&self.text())
    }

    pub fn has_a_refusal(&self) -> bool {
        self.manner.has_a_refusal(&self.text())
    }

    pub fn complains(&self) -> bool {
        !self.succeeded || self.manner.is_a_complaint(&self.text())
    }

    /// Whether it was doing nothing when its time was up.
    pub fn is_asleep(&self) -> bool {
        self.is_running && !self.is_spinning && !self.is_a_flood
    }

    /// Whether it has failed without a word.
    pub fn is_mute(&self) -> bool {
        !self.succeeded && !self.is_running && self.text().trim().is_empty()
    }

    /// As [`Response::complains`], for a program that only assigns and puts out. Anything new that
    /// is said of such a one is a complaint, in whatever language.
    pub fn objects(&self) -> bool {
        let is_unusual = |usual| !self.sentences().is_subset(usual);
        self.complains() || self.manner.usual.as_ref().is_some_and(is_unusual)
    }

    /// Whether it seems to have wanted more on stdin than it got.
    pub fn wants_more(&self) -> bool {
        let says_so = |line: &str| {
            !line.contains("expect") && OUT_OF_INPUT.iter().any(|phrase| line.contains(phrase))
        };
        self.is_running || self.text().to_lowercase().lines().any(says_so)
    }

    /// Whether it complains in the words of a lexer or a parser.
    pub fn blames_the_syntax(&self) -> bool {
        self.complains() && self.manner.speaks_of_syntax(&self.text())
    }

    /// Whether it seems to complain that a variable has not been declared. In whatever words, that
    /// names the variable and gives no value for it.
    pub fn misses_a_declaration(&self) -> bool {
        let text = self.text();
        let names_one = |line: &str| {
            let words = Vec::from_iter(tokens(line));
            let is_a_name =
                |word: &&str| self.names.iter().any(|name| name.len() > 1 && name == word);
            words.iter().any(is_a_name) && !words.iter().any(|word| word.parse::<u32>().is_ok())
        };
        // A trace of the stack comes before or after the message, and has the parser's words in it.
        let mut lines = text.trim().lines();
        let ends = [lines.next(), lines.next_back()];
        let is_about_one = |line: &str| names_one(line) && !self.manner.speaks_of_syntax(line);
        !self.manner.among(&text, &[&UNDECLARED]).is_empty()
            || ends.into_iter().flatten().any(is_about_one)
    }
}
