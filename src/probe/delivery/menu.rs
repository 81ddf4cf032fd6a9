//! What a menu or a question offers, as in `2) Load a file`, `Steps? (y/n)`, `Type 'r'` or
//! `a file [f], or a line [l]`, or `Press 1 to run`.

use std::sync::LazyLock;

use regex_lite::Regex;

use crate::probe::prober::Prober;
use crate::probe::response::Response;

const MOST_ANSWERS: usize = 4;
/// So many lines are read at each end. What lies between is the program's output, or the menu again.
const MOST_LINES: usize = 40;

/// Each has an answer and what is said of it, or two answers.
static OFFERS: LazyLock<Vec<Regex>> = LazyLock::new(|| {
    let offers = [
        r"(?:^|[\s(\[])(?<answer>\d)\s?[-.:)\]=](?<label>\D+)",
        r"\b(?<answer>\d)(?<label> (?:for|to|para|pour|für) [^,;()]+)",
        r"^\s*[(\[]?(?<answer>[a-z])\s?[-.)\]](?<label>\s.+)",
        r"(?<label>\w[^\[\]]*)\[(?<answer>[a-z])\](?:$|[^\w\s]|\s+or\b)",
        r"(?i)\b(?<other>y(?:es)?)\s?/\s?(?<answer>no?)\b",
        r"'(?<answer>[a-z])'(?<label>[^']*)",
    ];
    offers.into_iter().flat_map(Regex::new).collect()
});

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Offer {
    pub answer: String,
    /// What is said of it, in lower case.
    label: String,
}

impl Offer {
    pub fn names_a_file(&self) -> bool {
        self.label.contains("file")
    }

    fn is_an_exit(&self, prober: &Prober) -> bool {
        let mut words = self.label.split(|c: char| !c.is_alphabetic());
        words.any(|word| prober.evidence.spellings.commands.quit.iter().any(|it| it == word))
    }
}

/// What `response` offers. Of two offers with the same answer, the later one holds.
fn offers(response: &Response) -> Vec<Offer> {
    let mut offers = Vec::<Offer>::new();
    let lines = Vec::from_iter(response.stdout.lines());
    let (first, rest) = lines.split_at(lines.len().min(MOST_LINES));
    for line in first.iter().chain(&rest[rest.len().saturating_sub(MOST_LINES)..]) {
        for found in OFFERS.iter().flat_map(|offer| offer.captures_iter(line)) {
            let label = found.name("label").map_or(String::new(), |it| it.as_str().to_lowercase());
            for answer in ["answer", "other"].into_iter().filter_map(|name| found.name(name)) {
                offers.retain(|offer| offer.answer != answer.as_str());
                offers.push(Offer { answer: answer.as_str().to_owned(), label: label.clone() });
            }
        }
    }
    offers
}

/// The offers that may get a program run, the likeliest first.
pub fn ways_on(prober: &Prober, response: &Response) -> Vec<Offer> {
    let mut offers = offers(response);
    offers.retain(|offer| !offer.is_an_exit(prober));
    let running = &prober.evidence.spellings.commands.run;
    let rank = |offer: &Offer| running.iter().position(|word| offer.label.contains(word));
    offers.sort_by_key(|offer| rank(offer).unwrap_or(usize::MAX));
    offers.truncate(MOST_ANSWERS);
    offers
}

/// The answers that should make the interpreter stop.
pub fn exits(prober: &Prober, response: &Response) -> Vec<String> {
    let exits = offers(response).into_iter().filter(|offer| offer.is_an_exit(prober));
    exits.map(|offer| offer.answer).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn what_is_said_of_an_answer_may_stand_on_either_side_of_it() {
        for menu in ["[f] a file\n[l] a line", "Run a file [f], or a line [l]"] {
            let offers = offers(&Response { stdout: menu.to_owned(), ..Response::default() });
            let found = Vec::from_iter(offers.iter().map(|it| (&*it.answer, it.names_a_file())));
            assert_eq!(found, [("f", true), ("l", false)], "{menu}");
        }
    }
}
