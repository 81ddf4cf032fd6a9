//! Terms in SMT-LIB 2, with nothing that is particular to one solver.

use super::{Node, Op, Term, Terms, Unknown};
use crate::lang::{Division, Int};
use crate::text::join;

/// Commands that declare and define the parts of `formula`, and then assert it.
pub fn assertion(terms: &Terms, formula: Term, name: impl Fn(Unknown) -> String) -> String {
    let spell = |term: Term| match terms.node(term) {
        Node::Bool(truth) => truth.to_string(),
        Node::Int(value) => number(&value),
        Node::Unknown(unknown) => name(unknown),
        Node::Apply(..) => format!("t{}", term.0),
    };
    let (mut text, mut bindings, mut depth) = (String::new(), String::new(), 0);
    for part in terms.parts(&[formula]) {
        match terms.node(part) {
            Node::Unknown(_) => text += &format!("(declare-fun {} () Int)\n", spell(part)),
            Node::Apply(op, operands) => {
                let is_positive = |term| terms.constant(term).is_some_and(|it| it > Int::ZERO);
                let by_positive = operands.last().copied().is_some_and(is_positive);
                let operands: Vec<_> = operands.into_iter().map(spell).collect();
                bindings += &format!(
                    " (let (({} {}))\n",
                    spell(part),
                    application(op, &operands, by_positive)
                );
                depth += 1;
            }
            Node::Bool(_) | Node::Int(_) => {}
        }
    }
    format!("{text}(assert\n{bindings} {}{})\n", spell(formula), ")".repeat(depth))
}

fn number(value: &Int) -> String {
    if value.is_negative() { format!("(- {})", value.abs()) } else { value.to_string() }
}

fn application(op: Op, operands: &[String], by_positive: bool) -> String {
    let symbol = match (op, operands) {
        (Op::Div(rule) | Op::Rem(rule), [a, b]) => {
            // SMT-LIB divides as Euclid does. The other rules agree with that once signs are taken out.
            let is_quotient = matches!(op, Op::Div(_));
            let f = if is_quotient { "div" } else { "mod" };
            let plain = format!("({f} {a} {b})");
            let result = match rule {
                Division::Truncate => format!("(ite (<= 0 {a}) {plain} (- ({f} (- {a}) {b})))"),
                Division::Floor if by_positive => plain,
                Division::Floor if is_quotient => {
                    format!("(ite (< 0 {b}) {plain} (div (- {a}) (- {b})))")
                }
                Division::Floor => format!("(ite (< 0 {b}) {plain} (- (mod (- {a}) (- {b}))))"),
                Division::Euclid => plain,
            };
            return if by_positive { result } else { format!("(ite (= {b} 0) 0 {result})") };
        }
        (Op::Wrap(width), [a]) => {
            let (half, size) = (Int::power_of_two(width - 1), Int::power_of_two(width));
            return format!("(- (mod (+ {a} {half}) {size}) {half})");
        }
        (Op::Div(_) | Op::Rem(_) | Op::Wrap(_), _) => {
            unreachable!("an operator has its own number of operands")
        }
        (Op::Add, _) => "+",
        (Op::Sub, _) => "-",
        (Op::Mul, _) => "*",
        (Op::If, _) => "ite",
        (Op::Equal, _) => "=",
        (Op::AtMost, _) => "<=",
        (Op::Not, _) => "not",
        (Op::And, _) => "and",
        (Op::Or, _) => "or",
    };
    format!("({symbol} {})", join(operands, " "))
}

/// The integers in an answer to `get-value`, in order. No name in it may be a number or `-`.
pub fn values(answer: &str) -> Vec<Int> {
    let words = answer.split(|c: char| c.is_whitespace() || c == '(' || c == ')');
    let (mut values, mut is_negated) = (Vec::new(), false);
    for word in words.filter(|word| !word.is_empty()) {
        if let Ok(value) = word.parse::<Int>() {
            values.push(if is_negated { -&value } else { value });
        }
        is_negated = word == "-";
    }
    values
}
