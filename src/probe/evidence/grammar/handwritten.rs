//! The rules that a hand-written parser follows: one for each of its functions.
//!
//! A function names tokens and calls other functions in the order in which they stand in a program.
//! Its branches are the alternatives of its rule, and a way that ends in an error is none.

use super::code::{Lexeme, Line, is_at};
use super::habits::parts;
use super::mentions::Mentions;
use super::outline::{Block, Function, Kind, blocks, functions};
use super::rule::{ERROR, NOTHING, Part, Rules, rules};
use super::{Reader, lexer};

/// A test for more tokens than this only asks whether something starts here.
const MOST_ALTERNATIVES: usize = 2;
/// A longer chain of arms is cut, since each one nests the rule more deeply.
const MOST_ARMS: usize = 40;
const NEGATING: [&str; 7] = ["!", "!=", "!==", "not", "<>", "unless", "until"];
/// What a function returns when its rule does not apply.
const NO_RESULT: [&str; 7] = ["false", "False", "None", "null", "nullptr", "NULL", "nil"];

pub fn read(reader: Reader, lines: &[Line]) -> Rules {
    let is_a_rule = |Function { name, .. }: &Function| {
        let is_a_question = parts(name).iter().any(|it| it == "is" || it == "test");
        let helps = reader.habits.helping.starts_a_part_of(name);
        !is_a_question && (!helps || reader.habits.statement.is_anywhere_in(name))
    };
    let blocks = blocks(lines);
    let functions = Vec::from_iter(functions(&blocks).into_iter().filter(is_a_rule));
    let parser = Parser(Mentions { reader, rules: functions.iter().map(|it| it.name).collect() });
    rules(functions.iter().map(|it| (it.name, parser.0.taken(it.start).then(parser.row(it.body)))))
}

struct Parser<'a>(Mentions<'a>);

/// What the head of a branch or a loop asks.
struct Test {
    /// The rules that it calls.
    calls: Part,
    /// The token that it looks for.
    token: Part,
    /// It holds where that is not there.
    is_negative: bool,
}

impl Parser<'_> {
    fn row(&self, mut blocks: &[Block]) -> Part {
        let mut row = Vec::new();
        while let [block, rest @ ..] = blocks {
            let is_an_arm = |it: &&Block| matches!(it.kind(), Kind::Case | Kind::Else);
            let arms = 1 + rest.iter().take(MOST_ARMS).take_while(is_an_arm).count();
            let (part, length) = match block.kind() {
                Kind::If | Kind::Case | Kind::Else => {
                    (blocks[..arms].iter().rfold(NOTHING, |later, it| self.arm(it, later)), arms)
                }
                Kind::Loop => (self.looping(block), 1),
                Kind::Handler => (NOTHING, 1),
                Kind::Plain => (self.statement(block.head).then(self.row(&block.body)), 1),
            };
            blocks = &blocks[length..];
            // A `return` with more code after it is that of some function inside this one, unless
            // that code is what is done about an exception.
            let is_last = blocks.first().is_none_or(|it| it.kind() == Kind::Handler);
            row.extend((is_last || !part.always_returns()).then_some(part));
        }
        Part::Row(row)
    }

    /// The test of `block`, and what is done where it holds.
    fn guarded(&self, block: &Block) -> (Test, Part) {
        let (test, statement) = block.split();
        (self.test(test), self.statement(statement).then(self.row(&block.body)))
    }

    /// One turn of a loop, or none. One that runs until some token may leave that to be taken later.
    fn looping(&self, block: &Block) -> Part {
        let (Test { calls, token, is_negative }, body) = self.guarded(block);
        // The test for that token may be inside the loop, and then perhaps in a `match`.
        let inner = block.body.iter().flat_map(|it| [it].into_iter().chain(&it.body));
        let mut exits = inner.filter(|it| it.is_an_exit()).map(|it| self.guarded(it).0);
        let exit = exits.find(|it| !it.is_negative && !it.token.takes_nothing());
        match is_negative {
            _ if let Some(exit) = exit => {
                body.optional().then(Part::Ranked(vec![exit.token, NOTHING]))
            }
            true => calls.then(body).optional().then(Part::Ranked(vec![NOTHING, token])),
            false => token.then(calls).then(body).optional(),
        }
    }

    /// An arm of a branch, or else the `later` ones.
    fn arm(&self, block: &Block, later: Part) -> Part {
        let (Test { calls, token, is_negative }, body) = self.guarded(block);
        match is_negative {
            _ if block.kind() == Kind::Else => body,
            false if block.is_an_exit() => later,
            // Whatever it does about a token that is missing, that token is wanted.
            true if body.takes_nothing() => calls.then(token).then(later),
            true => calls.then(body.or(later)),
            false if calls.takes_nothing() => token.then(body).or(later),
            false => self.0.taken(block.split().0).then(body).or(later),
        }
    }

    fn test(&self, head: &[Lexeme]) -> Test {
        let tokens = |part: &[Lexeme]| {
            let all = (0..part.len()).filter_map(|at| self.0.token(part, at));
            Vec::from_iter(all.filter(|it| !it.takes_nothing()))
        };
        // What comes after `and` is about a later token, unless it spells out the same one.
        let is_spelled = |it: &str| it.len() > 1 && !lexer::is_in_capitals(it);
        let spells = |part: &&[Lexeme]| part.iter().filter_map(Lexeme::text).any(is_spelled);
        let conjuncts = head.split(|it| it.is(&["&&", "and"]));
        let mut conjuncts = conjuncts.filter(|part| !tokens(part).is_empty());
        let asking = conjuncts.clone().rfind(spells).or(conjuncts.next()).unwrap_or(head);
        let tokens = tokens(asking);
        let is_one = (1..=MOST_ALTERNATIVES).contains(&tokens.len());
        Test {
            calls: Part::Row((0..head.len()).filter_map(|at| self.0.call(head, at)).collect()),
            token: if is_one { Part::Either(tokens) } else { NOTHING },
            is_negative: asking.iter().any(|it| it.is(&NEGATING)),
        }
    }

    /// A line with no test on it.
    fn statement(&self, lexemes: &[Lexeme]) -> Part {
        let start = lexemes.iter().take_while(|it| !it.is(&["(", "=", ":="])).count();
        let is_of_failure = |word| self.0.reader.habits.failing.starts_a_part_of(word);
        let fails = !is_at(lexemes, start, &["=", ":="])
            && lexemes[..start].iter().filter_map(Lexeme::word).any(is_of_failure);
        match is_at(lexemes, 0, &["return"]) {
            _ if fails => ERROR,
            true if is_at(lexemes, 1, &NO_RESULT) => ERROR,
            true => self.0.taken(lexemes).then(Part::Return),
            false => self.0.taken(lexemes),
        }
    }
}
