//! Precedence, grouping, the extent of a body, and names.

use super::super::{Fault, SyntaxFault};
use super::fault;
use crate::faults::Change::{Precedence, Syntax};

const KEYWORDS: [&str; 13] = [
    "skip", "input", "output", "if", "then", "else", "while", "do", "true", "false", "not", "and",
    "or",
];

#[rustfmt::skip]
pub const FAULTS: &[Fault] = &[
    fault("sums-group-right", "whose `+` and `-` group to the right", Precedence("", "+ -")),
    fault("products-group-right", "whose `*`, `/` and `%` group to the right", Precedence("", "* / %")),
    fault("all-group-right", "whose operators all group to the right", Precedence("", "+ - * / %")),
    fault("flat-arithmetic", "whose `*` binds no more tightly than `+`",
        Precedence("or, and, not, compare, + - * / %, neg", "")),
    fault("flat-arithmetic-right", "that does arithmetic from right to left, with no precedence",
        Precedence("or, and, not, compare, + - * / %, neg", "+ - * / %")),
    fault("flat-operators", "that applies all operators from left to right",
        Precedence("or and compare + - * / %, not neg", "")),
    fault("greedy-operands", "whose right operands take the rest of the expression",
        Precedence("not or and compare + - * / %, neg", "or and compare + - * / %")),
    fault("sums-before-products", "whose `+` binds more tightly than `*`",
        Precedence("or, and, not, compare, * / %, + -, neg", "")),
    fault("plus-before-minus", "whose `+` binds more tightly than `-`",
        Precedence("or, and, not, compare, -, +, * / %, neg", "")),
    fault("times-before-quotient", "whose `*` binds more tightly than `/` and `%`",
        Precedence("or, and, not, compare, + -, / %, *, neg", "")),
    fault("quotient-before-times", "whose `/` and `%` bind more tightly than `*`",
        Precedence("or, and, not, compare, + -, *, / %, neg", "")),
    fault("tight-remainder", "whose `%` binds more tightly than `*` and `/`",
        Precedence("or, and, not, compare, + -, * /, %, neg", "")),
    fault("loose-remainder", "whose `%` binds less tightly than `*` and `/`",
        Precedence("or, and, not, compare, + -, %, * /, neg", "")),
    fault("remainder-among-sums", "whose `%` binds like `+`", Precedence("or, and, not, compare, + - %, * /, neg", "")),
    fault("quotient-among-sums", "whose `/` binds like `+`", Precedence("or, and, not, compare, + - /, * %, neg", "")),
    fault("comparison-among-sums", "whose comparisons bind like `+`",
        Precedence("or, and, not, compare + -, * / %, neg", "")),
    fault("comparison-before-sums", "whose comparisons bind more tightly than `+`",
        Precedence("or, and, not, + -, compare, * / %, neg", "")),
    fault("flat-connectives", "whose `and` binds no more tightly than `or`",
        Precedence("or and, not, compare, + -, * / %, neg", "")),
    fault("flat-connectives-right", "that groups `and` and `or` to the right, with no precedence",
        Precedence("or and, not, compare, + -, * / %, neg", "or and")),
    fault("or-before-and", "whose `or` binds more tightly than `and`",
        Precedence("and, or, not, compare, + -, * / %, neg", "")),
    fault("connectives-before-comparisons", "whose `and` and `or` bind more tightly than comparisons",
        Precedence("not, compare, or, and, + -, * / %, neg", "")),
    fault("pascal-precedence", "whose `and` binds like `*`, and whose `or` like `+`",
        Precedence("compare, + - or, * / % and, not neg", "")),
    fault("tight-not", "whose `not` binds more tightly than comparisons",
        Precedence("or, and, compare, + -, * / %, not neg", "")),
    fault("loose-not", "whose `not` takes the rest of the condition",
        Precedence("not, or, and, compare, + -, * / %, neg", "")),
    fault("loose-negation", "whose unary minus takes a whole sum", Precedence("or, and, not, compare, neg, + -, * / %", "")),
    fault("no-grouping", "that ignores parentheses in expressions", Syntax(SyntaxFault::NoGrouping)),
    fault("no-chains", "that refuses two operators of one level in a row", Syntax(SyntaxFault::NoChains)),
    fault("greedy-loop", "whose loop bodies take the statements after the `;`", Syntax(SyntaxFault::GreedyLoop)),
    fault("greedy-else", "whose `else` takes the statements after the `;`", Syntax(SyntaxFault::GreedyElse)),
    fault("no-double-negation", "that refuses `- -x`",
        Syntax(SyntaxFault::Refuses(|tokens| matches!(tokens, [before, "-", "-", ..] if !is_operand(before))))),
    fault("no-double-not", "that refuses `not not x`", Syntax(SyntaxFault::Refuses(|tokens| matches!(tokens, ["not", "not", ..])))),
    fault("only-literals-negate", "whose unary minus applies only to a literal",
        Syntax(SyntaxFault::Refuses(|tokens| matches!(tokens, [before, "-", next, ..] if !is_operand(before) && !is_number(next))))),
    fault("no-parenthesis-first", "that refuses a guard which starts with a parenthesis",
        Syntax(SyntaxFault::Refuses(|tokens| matches!(tokens, ["if" | "while", "(", ..])))),
    fault("keyword-prefixes", "that takes the start of a name such as `done` for a keyword",
        Syntax(SyntaxFault::Refuses(|tokens| is_name(tokens[0]) && KEYWORDS.iter().any(|keyword| tokens[0].starts_with(keyword))))),
    fault("no-digits-in-names", "that refuses digits in a name",
        Syntax(SyntaxFault::Refuses(|tokens| is_name(tokens[0]) && tokens[0].contains(|c: char| c.is_ascii_digit())))),
    fault("no-underscores-in-names", "that refuses `_` in a name", Syntax(SyntaxFault::Refuses(|tokens| tokens[0].contains('_')))),
    fault("no-capitals-in-names", "that refuses capitals in a name",
        Syntax(SyntaxFault::Refuses(|tokens| tokens[0].contains(char::is_uppercase)))),
    fault("names-ignore-case", "whose names ignore case", Syntax(SyntaxFault::Names(str::to_lowercase))),
    fault("names-of-one-letter", "that looks only at the first letter of a name", Syntax(SyntaxFault::Names(|name| cut(name, 1)))),
    fault("names-of-eight-letters", "that looks only at the first 8 letters of a name", Syntax(SyntaxFault::Names(|name| cut(name, 8)))),
];

fn is_number(token: &str) -> bool {
    token.starts_with(|c: char| c.is_ascii_digit())
}

fn is_name(token: &str) -> bool {
    token.starts_with(|c: char| c.is_ascii_alphabetic() || c == '_') && !KEYWORDS.contains(&token)
}

/// Whether a `-` after `token` is a subtraction.
fn is_operand(token: &str) -> bool {
    is_number(token) || is_name(token) || matches!(token, ")" | "true" | "false")
}

fn cut(name: &str, length: usize) -> String {
    name.chars().take(length).collect()
}
