//! The candidates for one key of a dialect, from the samples, the grammar and the lists together.

use std::collections::BTreeSet;

use super::Draft;
use super::branches::like_the_loop;
use super::loops::like_a_branch;
use super::prober::Prober;
use super::search::{Choice, Cost, cheapest};
use super::spellings::{map_words, marks};
use super::yaml::PRESET_TABLES;
use crate::dialect::{Key, NONE, Table, spelled_out, tokens};

/// Where the source lists its tokens, only so many spellings are tried that are not among them.
const MOST_UNSUGGESTED: usize = 2;
/// What it costs for a compound statement to end otherwise than a simple one does.
const OTHER_ENDING: Cost = 4;
const OTHER_BLANKS: Cost = 10;

/// What the user's translation shows is tried before anything else.
pub const TRANSLATED: Cost = -40;
const OF_A_RELATIVE: Cost = -7;
/// What a candidate gains by being in the grammar too.
const AGREED: Cost = -3;

pub const COMPARISONS: [Key; 6] =
    [Key::Less, Key::LessOrEqual, Key::Equal, Key::Greater, Key::NotEqual, Key::GreaterOrEqual];

impl Choice {
    /// Whether it was read off the user's translation. Nothing else comes near that cost.
    pub fn is_translated(&self) -> bool {
        self.cost <= TRANSLATED / 2
    }
}

impl Prober<'_> {
    /// The ways in which the interpreter may spell `key`, given what `draft` knows.
    pub fn options(&self, draft: &Draft, key: Key) -> Vec<Choice> {
        let mut vocabulary = self.vocabulary(Some(draft));
        // The connectives may be in capitals where the statements are not.
        if matches!(key, Key::Or | Key::Not) && draft.dialect.get(Key::And).contains("AND") {
            vocabulary.is_upper_case = true;
        }
        let mut listed =
            self.evidence.spellings.choices(key, &self.shapes(draft, key), &vocabulary);
        // Where there is a symbol for it, a word such as `lt` is too rare to try unprompted.
        if COMPARISONS.contains(&key) || [Key::Plus, Key::Minus, Key::Times].contains(&key) {
            let is_likely =
                |mark: &String| !mark.contains(char::is_alphabetic) || vocabulary.suggests(mark);
            listed.retain(|choice| marks(choice.get(key)).iter().all(is_likely));
        }
        // A branch is tried without its `else` too, which may be what the source lacks.
        if key != Key::If && self.evidence.has_the_lexer(&draft.dialect) {
            // A lexer may build a symbol from single characters.
            let is_suggested = |mark: &String| {
                vocabulary.suggests(mark)
                    || (!mark.contains(char::is_alphabetic)
                        && mark.chars().all(|c| vocabulary.has_in_source(&c.to_string())))
            };
            // The strings that were found may not be the lexer's, so the core spelling stays too.
            let core = PRESET_TABLES.first().map(|(_, table)| table.get(key));
            let mut unsuggested = 0;
            listed.retain(|choice| {
                let is_suggested = Some(choice.get(key)) == core
                    || marks(choice.get(key)).iter().all(is_suggested);
                unsuggested += usize::from(!is_suggested);
                is_suggested || unsuggested <= MOST_UNSUGGESTED
            });
        }
        let translated =
            self.evidence.translation.iter().flat_map(|it| it.choices(key, &draft.dialect));
        let translated = translated.map(|choice| choice.dearer(TRANSLATED));
        let seen = self.evidence.seen_to_run.output.clone().filter(|_| key == Key::Output);
        let others = [self.evidence.sampled(&draft.dialect, key), listed].concat();
        let others = with_grammar(others, self.evidence.grammar.choices(key, &vocabulary), key);
        let all = translated.chain(seen).chain(of_relatives(draft, key)).chain(others);
        let is_taken = |choice: &Choice| {
            Key::OPERATORS.iter().any(|(other, _)| draft.dialect.get(*other) == choice.get(key))
        };
        // A faulty `<=` may work as `<`, and taking it for that would explain the fault away.
        let is_a_rivals = |choice: &Choice| {
            let has_word_of = |other| self.evidence.spellings.spells(other, choice.get(key));
            COMPARISONS.contains(&key)
                && !has_word_of(key)
                && COMPARISONS.into_iter().any(has_word_of)
        };
        // Where numbers are guards, a difference may pass for `<`, and a sum for `or`. A sample's
        // `print(-x)` shows the same digits as `print(x)`. Beside a string, a sign joins the value to that.
        let is_arithmetic = |choice: &Choice| {
            let is_a_sign = |mark: &String| {
                mark.contains(['+', '-', '*', '/'])
                    && (key != Key::Output || mark.len() == 1)
                    && !self.evidence.spellings.is_among(&[key.name()], mark)
            };
            (COMPARISONS.contains(&key) || matches!(key, Key::And | Key::Or | Key::Output))
                && marks(choice.get(key)).iter().any(is_a_sign)
                && !choice.get(key).contains("\"\"")
        };
        let finished = all.flat_map(|choice| finish(draft, key, choice));
        let fit = finished.filter(|it| !is_taken(it) && !is_a_rivals(it) && !is_arithmetic(it));
        // Few languages mind their blanks, so another shape of output comes before another layout.
        let mut shapes = BTreeSet::new();
        cheapest(cheapest(fit).into_iter().map(|choice| {
            let is_again = key == Key::Output && !shapes.insert(choice.get(key).replace(' ', ""));
            choice.dearer(if is_again { OTHER_BLANKS } else { 0 })
        }))
    }

    /// The listed shapes for `key`. An operator is nearly always shaped like others of its kind.
    fn shapes(&self, draft: &Draft, key: Key) -> Vec<String> {
        let spellings = &self.evidence.spellings;
        let like = |keys: &[Key]| keys.iter().find_map(|&key| self.shape_of(draft, key));
        let listed = |name| spellings.shapes(name).to_vec();
        let infix = listed("operator").into_iter().take(1);
        let shapes: Vec<_> = match key {
            Key::And | Key::Or => match like(&[Key::And]) {
                Some(shape) => vec![shape],
                None => like(&COMPARISONS)
                    .into_iter()
                    .chain(infix)
                    .chain(listed("connective"))
                    .collect(),
            },
            _ if COMPARISONS.contains(&key) => match like(&COMPARISONS) {
                Some(shape) => vec![shape],
                None => like(&[Key::Plus, Key::Minus])
                    .into_iter()
                    .chain(listed("operator").into_iter().take(2))
                    .collect(),
            },
            _ if key.operator().is_some() => {
                like(&[Key::Plus, Key::Minus]).map_or(listed("operator"), |it| vec![it])
            }
            Key::While => {
                let counted = if self.has_only_for() { listed("for") } else { Vec::new() };
                [counted, like_a_branch(draft, self.evidence), listed("while")].concat()
            }
            Key::If => [like_the_loop(draft, self.evidence), listed("if")].concat(),
            Key::IfThen => Vec::new(),
            _ => listed(key.name()),
        };
        let mut assigning =
            [Key::Assign, Key::Successor].into_iter().flat_map(|it| marks(draft.dialect.get(it)));
        let becomes = assigning.find(|mark| spellings.is_among(&["becomes"], mark));
        let fill = |shape: &String| {
            let shape = shape.replace("$operator", &format!("${key}"));
            becomes.as_ref().map_or(shape.clone(), |becomes| shape.replace("$becomes", becomes))
        };
        shapes.iter().map(fill).collect()
    }

    /// Whether it seems to know a word for `for` and none for `while`.
    fn has_only_for(&self) -> bool {
        let vocabulary = &self.evidence.vocabulary;
        let knows = |slot| {
            let mut words = self.evidence.spellings.words(slot).iter();
            words.any(|word| vocabulary.suggests(&vocabulary.as_seen(word)))
        };
        knows("for") && !knows("while")
    }

    /// The template of the operator `key` with `$operator` in place of its own word, if it has one.
    fn shape_of(&self, draft: &Draft, key: Key) -> Option<String> {
        let template = &draft.has(key).then(|| spelled_out(draft.dialect.get(key)))?;
        let marks = marks(template);
        let own = marks.iter().find(|mark| self.evidence.spellings.is_among(&[key.name()], mark));
        let own = own.or(marks.first().filter(|_| marks.len() == 1))?;
        Some(match own.contains(char::is_alphabetic) {
            true => {
                map_words(template, |word| if word == own { "$operator" } else { word }.to_owned())
            }
            false => template.replacen(own, "$operator", 1),
        })
    }
}

/// The candidates `others`, and the `ruled` ones that a grammar gives. One that both have keeps its
/// blanks, and is likelier than either makes it.
fn with_grammar(mut others: Vec<Choice>, ruled: Vec<Choice>, key: Key) -> Vec<Choice> {
    let tokens = |it: &Choice| String::from_iter(it.get(key).split_whitespace());
    for choice in ruled {
        let alike = others.iter_mut().filter(|it| tokens(it) == tokens(&choice));
        match alike.min_by_key(|it| it.cost) {
            Some(other) => other.cost = other.cost.min(choice.cost) + AGREED,
            None => others.push(choice),
        }
    }
    others
}

/// The presets whose programs start as the draft's do. Many interpreters are written for the same
/// course, and a frame is as good as the course's name.
pub fn relatives(draft: &Draft) -> impl Iterator<Item = &'static Table> {
    let words = |table: &Table, key| Vec::from_iter(tokens(table.get(key)).map(str::to_owned));
    let is_akin = move |table: &&Table| {
        table.get(Key::Program) != "{body}"
            && [Key::Program, Key::Assign]
                .iter()
                .all(|&key| words(table, key) == words(&draft.dialect, key))
    };
    PRESET_TABLES.iter().map(|(_, table)| table).filter(is_akin)
}

/// How the [`relatives`] of `draft` spell `key`.
fn of_relatives(draft: &Draft, key: Key) -> Vec<Choice> {
    let spelling = |table: &Table| {
        let in_block = |text: String, hole| match table.get(Key::Block) {
            NONE => text,
            block => text.replace(hole, &block.replace("{body}", hole)),
        };
        let text =
            ["{body}", "{then}", "{else}"].into_iter().fold(table.get(key).to_owned(), in_block);
        // Brackets round a comparison are first taken for the statement's own.
        let is_bracketed = table.get(Key::Less).starts_with('(');
        let text = if is_bracketed { text.replace("{guard}", "({guard})") } else { text };
        let is_simple = [Key::Input, Key::Output, Key::Skip].contains(&key);
        let text = if is_simple { text.trim_end_matches(';') } else { &text };
        (text != NONE && !COMPARISONS.contains(&key)).then(|| Choice::of(key, text, OF_A_RELATIVE))
    };
    relatives(draft).filter_map(spelling).collect()
}

/// The template of an operator for a parser that refuses a blank after an operand.
pub fn tight(symbol: &str) -> String {
    format!("{{a}}{symbol}{{b}}")
}

/// A template as the dialect has to write it: with its terminator, or as a bare symbol.
fn finish(draft: &Draft, key: Key, choice: Choice) -> Vec<Choice> {
    let (text, terminator) = (choice.get(key).to_owned(), draft.terminator());
    let spelled = |text: &str| choice.clone().and(key, text);
    let symbol = |before: &str, after: &str| {
        text.strip_prefix(before)?.strip_suffix(after).filter(|it| !it.contains(['{', ' ', '(']))
    };
    let is_tight = draft.dialect.get(Key::Plus) == tight("+");
    match key {
        _ if key.has_a_body() && !terminator.is_empty() => {
            let bare = text.trim_end_matches(terminator.trim()).trim_end();
            let [plain, ended] =
                if bare == text { [0, OTHER_ENDING / 2] } else { [OTHER_ENDING / 2, -1] };
            vec![spelled(bare).dearer(plain), spelled(&format!("{bare}{terminator}")).dearer(ended)]
        }
        _ if Key::LOOPS.contains(&key) && draft.dialect.get(Key::Separator).contains(';') => {
            let ending = |gap, cost| choice.clone().and(Key::SeparatorAfterBody, gap).dearer(cost);
            // Where nothing closes a body, an empty line may have to.
            let by_a_line = text.ends_with("{body}").then(|| ending("\n", OTHER_ENDING + 1));
            [choice.clone(), ending("", OTHER_ENDING)].into_iter().chain(by_a_line).collect()
        }
        Key::Input => vec![spelled(&input_statement(draft, &text))],
        Key::Output | Key::Skip | Key::Predecessor => vec![spelled(&format!("{text}{terminator}"))],
        Key::Not => vec![spelled(symbol("", " {a}").unwrap_or(&text))],
        _ => match symbol("{a} ", " {b}")
            .or(symbol("{a}", "{b}"))
            .filter(|_| key.operator().is_some())
        {
            // With no parentheses, an operator between its operands could be misread.
            Some(_)
                if matches!(key, Key::And | Key::Or)
                    && draft.dialect.get(Key::Parentheses) == "{a}" =>
            {
                Vec::new()
            }
            Some(symbol) if is_tight && !symbol.contains(char::is_alphabetic) => {
                vec![spelled(&tight(symbol))]
            }
            Some(symbol) => vec![spelled(symbol)],
            None => vec![choice],
        },
    }
}

/// The input statement `text`, which writes to its variable as the draft's assignment does.
fn input_statement(draft: &Draft, text: &str) -> String {
    let (assign, variable) = (draft.dialect.get(Key::Assign), draft.dialect.get(Key::Variable));
    // A sample may declare the variable that it reads into, which a loop would not keep.
    if let Some((_, rest)) = assign.split_once("{name}")
        && let Some((sign, _)) = rest.split_once("{value}")
        && sign.contains(['=', '<', '←'])
        && let Some((_, call)) = text.split_once(&format!("{{name}}{sign}"))
    {
        return assign.replace("{value}", call);
    }
    let lacks_its_mark = assign.starts_with(variable) && !text.contains(variable);
    let text = if lacks_its_mark { &text.replace("{name}", variable) } else { text };
    format!("{text}{}", draft.terminator())
}
