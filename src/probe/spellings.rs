//! The usual spellings, which `spellings.yaml` lists, ranked by what the evidence says of them.

use std::collections::{BTreeMap, BTreeSet};

use serde::Deserialize;

use super::evidence::Vocabulary;
use super::search::{Choice, Cost, cheapest};
use crate::dialect::{Key, tokens};
use crate::files::{Diagnostic, Source, yaml};

/// How many of the words that are listed for a construct are common. The rest are rare.
pub const USUAL_SPELLINGS: usize = 2;
/// What it costs to try, in an open slot, a keyword that no list has.
const UNLISTED: Cost = 4;
/// What it costs to put keywords in another case than the dialect has so far.
const OTHER_CASE: Cost = 5;
const PHRASE: Cost = 3;

const HOLES: [&str; 13] = [
    "a",
    "b",
    "name",
    "names",
    "value",
    "guard",
    "body",
    "then",
    "else",
    "spare",
    "declarations",
    "first",
    "second",
];

#[derive(Deserialize)]
pub struct Spellings {
    words: BTreeMap<String, Vec<String>>,
    open: Vec<String>,
    shapes: BTreeMap<String, Vec<String>>,
    pub commands: Commands,
    frames: Vec<BTreeMap<String, String>>,
}

#[derive(Deserialize)]
pub struct Commands {
    pub help: Vec<String>,
    pub quit: Vec<String>,
    pub end: Vec<String>,
    pub run: Vec<String>,
    pub subcommands: Vec<String>,
    pub show: Vec<String>,
}

impl Spellings {
    pub fn read() -> Result<Spellings, Diagnostic> {
        yaml::read(&Source::new("spellings.yaml", include_str!("spellings.yaml")))
    }

    /// Adds the lexer's own word for assigning, and for each keyword of a loop or a branch, where no
    /// list has that. The samples of a language with other keywords are then read like any others.
    pub fn add_lexed(&mut self, spellings: impl Fn(&str) -> Vec<String>) {
        let listed = self.keywords();
        let is_new = |word: &String| {
            word.len() > 1
                && word.chars().all(char::is_alphabetic)
                && !listed.contains(&word.to_lowercase())
        };
        let own = |name| spellings(name).into_iter().filter(is_new);
        for slot in ["while", "for", "if", "then", "else", "do"] {
            self.words.entry(slot.to_owned()).or_default().extend(own(slot));
        }
        // Signs get dear quickly as their list goes on, and the lexer's is likelier than any.
        self.words.entry("becomes".to_owned()).or_default().splice(..0, own("assign"));
    }

    pub fn words(&self, slot: &str) -> &[String] {
        self.words.get(slot).map_or(&[], Vec::as_slice)
    }

    pub fn shapes(&self, name: &str) -> &[String] {
        self.shapes.get(name).map_or(&[], Vec::as_slice)
    }

    /// Whether `token` is one of the words of any of `slots`, in any case.
    pub fn is_among(&self, slots: &[&str], token: &str) -> bool {
        slots.iter().flat_map(|slot| self.words(slot)).any(|word| word.eq_ignore_ascii_case(token))
    }

    /// Whether `template` has one of the usual words for `key`.
    pub fn spells(&self, key: Key, template: &str) -> bool {
        marks(template).iter().any(|mark| self.is_among(&[key.name()], mark))
    }

    /// Whether `word` starts with one of the longer words of `slot`, as `printInt` does.
    pub fn builds_on(&self, slot: &str, word: &str) -> bool {
        self.words(slot).iter().any(|stem| stem.len() > 3 && word.to_lowercase().starts_with(stem))
    }

    /// Every listed keyword, in lower case. A single letter is more often a variable.
    pub fn keywords(&self) -> BTreeSet<String> {
        let words = self.words.values().flatten().map(|text| text.replace("{body}", ""));
        let words = words.flat_map(|text| Vec::from_iter(tokens(&text).map(str::to_lowercase)));
        words.filter(|word| word.len() > 1 && word.starts_with(char::is_alphabetic)).collect()
    }

    /// Each way of filling the slots of `shapes`, as a value for `key`.
    pub fn choices(&self, key: Key, shapes: &[String], vocabulary: &Vocabulary) -> Vec<Choice> {
        // Nearly all languages have the first shape for these, and each other multiplies the search.
        let step = if key == Key::Assign || key.operator().is_some() { 5 } else { 1 };
        let choice = |(shape, rank): (&String, Cost)| {
            // A phrase such as `cin >> x` is one candidate, and the evidence alone ranks it.
            let is_a_phrase = [Key::Input, Key::Output].contains(&key) && !shape.contains('$');
            Choice::of(key, shape, if is_a_phrase { PHRASE } else { rank * step })
        };
        self.expand(shapes.iter().zip(0..).map(choice).collect(), vocabulary)
    }

    pub fn frames(&self, vocabulary: &Vocabulary) -> Vec<Choice> {
        let frame = |(keys, rank): (&BTreeMap<String, String>, Cost)| {
            let change =
                |(key, text): (&String, &String)| Some((Key::named(key).ok()?, text.clone()));
            // Most languages have no frame, and the others are about as likely as each other.
            Choice { changes: keys.iter().filter_map(change).collect(), cost: rank / 4 }
        };
        self.expand(self.frames.iter().zip(0..).map(frame).collect(), vocabulary)
    }

    fn expand(&self, mut open: Vec<Choice>, vocabulary: &Vocabulary) -> Vec<Choice> {
        let mut filled = Vec::new();
        while let Some(choice) = open.pop() {
            // The longest name is meant, so that `$not-equal` is not taken for `$not`.
            let named = Vec::from_iter(choice.texts().flat_map(|text| text.split('$').skip(1)));
            let is_in = |slot: &&String| named.iter().any(|rest| rest.starts_with(slot.as_str()));
            let Some(slot) = self.words.keys().filter(is_in).max_by_key(|slot| slot.len()) else {
                filled.push(choice);
                continue;
            };
            let unlisted = vocabulary.unlisted().filter(|_| self.open.contains(slot));
            // Later words are rare, but hardly rarer than each other. That is not so of the arrows,
            // and each of the many closing words would be tried in each shape of a loop.
            let rarity = |word: &str, at: Cost| match slot.as_str() {
                "becomes" => at * at,
                "od" if !word.split(' ').all(|it| vocabulary.suggests(&vocabulary.as_seen(it))) => {
                    2 * at
                }
                _ => at.min(2 + at / 4),
            };
            let listed = self.words(slot).iter().zip(0..).map(|(it, at)| (it, rarity(it, at)));
            for (word, cost) in listed.chain(unlisted.map(|word| (word, UNLISTED))) {
                open.push(choice.map(|text| fill(text, slot, word)).dearer(cost));
            }
        }
        let in_each_case = |choice: Choice| {
            let as_seen = choice.map(|text| map_words(text, |word| vocabulary.as_seen(word)));
            let as_lexed = choice.map(|text| map_words(text, |word| vocabulary.as_lexed(word)));
            let upper = choice.map(|text| map_words(text, str::to_uppercase));
            let [lower_cost, upper_cost] =
                if vocabulary.is_upper_case { [OTHER_CASE, 0] } else { [0, OTHER_CASE] };
            let [as_seen, as_lexed] = [as_seen, as_lexed].map(|it| it.dearer(lower_cost.min(1)));
            // Most of these are the same, and each is slow to weigh.
            cheapest([as_seen, as_lexed, choice.dearer(lower_cost), upper.dearer(upper_cost)])
        };
        let weigh = |choice: Choice| {
            // Having no frame takes no evidence.
            let is_bare = choice.get(Key::Program) == "{body}";
            let doubt = if is_bare { 1 } else { vocabulary.doubt(choice.texts()) };
            choice.dearer(doubt)
        };
        cheapest(filled.into_iter().rev().flat_map(in_each_case).map(weigh))
    }
}

fn fill(text: &str, slot: &str, word: &str) -> String {
    let with_hole = |text: String, hole| {
        text.replace(&format!("${slot}:{hole}"), &word.replace("{body}", &format!("{{{hole}}}")))
    };
    ["then", "else"].into_iter().fold(text.to_owned(), with_hole).replace(&format!("${slot}"), word)
}

/// A word that no language has, in the case of `word`. A lexer may take only one case for a name.
pub fn stranger(word: &str) -> &'static str {
    if word.contains(char::is_lowercase) { "zqzq" } else { "ZQZQ" }
}

/// `template` with `change` applied to each word that is not the name of a hole.
pub fn map_words(template: &str, mut change: impl FnMut(&str) -> String) -> String {
    let is_word = |c: char| c.is_alphanumeric() || c == '_';
    let (mut mapped, mut rest) = (String::new(), template);
    while let Some(start) = rest.find(is_word) {
        let end = rest[start..].find(|c| !is_word(c)).map_or(rest.len(), |length| start + length);
        let (word, is_hole) =
            (&rest[start..end], rest[..start].ends_with('{') && rest[end..].starts_with('}'));
        mapped += &rest[..start];
        mapped += &if is_hole { word.to_owned() } else { change(word) };
        rest = &rest[end..];
    }
    mapped + rest
}

/// The words and symbols of `template`, without its holes, brackets and punctuation.
pub fn marks(template: &str) -> Vec<String> {
    // A format for a number is no token of the language.
    let unformatted = template.replace("%d\\n", "").replace("%d", "");
    let bare =
        String::from_iter(unformatted.split('{').flat_map(|piece| match piece.split_once('}') {
            Some((hole, rest)) if HOLES.contains(&hole) => [" ", rest],
            _ => ["{", piece],
        }));
    let is_punctuation =
        |token: &&str| "()[]{},;.\"".contains(token) || token.parse::<u8>().is_ok();
    tokens(&bare).filter(|token| !is_punctuation(token)).map(str::to_owned).collect()
}
