//! Random programs and scripts that are defined, and that do something which can be seen.
//!
//! Each program first draws a style, which leaves most features out. A bug that one feature hides
//! or that needs many uses of another is then soon met.

use crate::engine::Reference;
use crate::lang::{Arithmetic, BinOp, Expr, Int, Name, State, Stmt, StmtKind, UnOp};
use crate::random::Random;
use crate::trace::{Ending, Limits, Trace};

/// The limits within which a generated program's trace is known.
pub const LIMITS: Limits = Limits { fuel: 100_000, max_events: 150, max_bits: 512 };
const ATTEMPTS: usize = 40;

const PLAIN_NAMES: &[&str] = &["x", "y", "z", "w"];
const ODD_NAMES: &[&[&str]] = &[
    &["x", "X", "y", "Y"],
    &["x1", "x2", "x10", "x"],
    &["_a", "a_b", "a_", "a"],
    &["done", "iffy", "order", "note"],
    &["android", "skipped", "truer", "inputs"],
    &["accumulator", "accumulated", "acc", "ac"],
];
/// Where types of integer and doubles end.
const EDGES: [u32; 9] = [7, 8, 15, 31, 32, 53, 63, 64, 127];
/// Beyond the usual caps and stacks.
const LONG_LOOPS: [i64; 3] = [130, 1_500, 15_000];

/// What a program may have. That is no more than an interpreter has without a rewrite.
pub struct Features {
    pub operators: Vec<BinOp>,
    pub not: bool,
    pub input: bool,
    /// Numbers as conditions, and conditions as numbers.
    pub mixing: bool,
    pub must_end: bool,
}

/// The program and the script that `seed` and `index` stand for, on any machine.
pub fn generate(
    seed: u64,
    index: u64,
    features: &Features,
    arithmetic: &Arithmetic,
) -> (Stmt, Vec<Int>) {
    let mut random = Random::new(seed, index);
    for _ in 0..ATTEMPTS {
        let style = Style::draw(&mut random, features);
        // Some styles are seldom defined, and would otherwise lose out to the others.
        for _ in 0..4 {
            let mut generator =
                Generator { random: &mut random, style: &style, arithmetic, counters: 0 };
            let (program, script) = (generator.program(), generator.script());
            let mut reference = Reference::new(&program, &State::default(), arithmetic.clone());
            let trace = Trace::record(&mut reference, &script, LIMITS);
            let is_telling = match trace.ending.what {
                Ending::Ret(_) => true,
                _ if features.must_end => false,
                Ending::Continues => true,
                Ending::AwaitsInput => !trace.events.is_empty(),
                Ending::Diverges => style.endless,
                _ => false,
            };
            if is_telling {
                return (program, script[..script.len().min(trace.events.len())].to_vec());
            }
        }
    }
    (StmtKind::Output(number(0)).into(), Vec::new())
}

struct Style {
    names: Vec<Name>,
    arithmetic: Vec<BinOp>,
    comparisons: Vec<BinOp>,
    connectives: Vec<BinOp>,
    not: bool,
    negatives: bool,
    edges: bool,
    mixing: bool,
    initializes: bool,
    input: bool,
    branches: bool,
    loops: bool,
    long_loop: bool,
    endless: bool,
    expression_depth: usize,
}

impl Style {
    fn draw(random: &mut Random, features: &Features) -> Style {
        let mut some = |is_kind: fn(&BinOp) -> bool| {
            let of_the_kind = features.operators.iter().copied().filter(is_kind);
            of_the_kind.filter(|_| random.percent(60)).collect::<Vec<_>>()
        };
        let connectives = some(|op| op.is_connective());
        let comparisons = some(|op| op.is_comparison());
        let arithmetic = some(|op| !op.is_connective() && !op.is_comparison());
        let names = match random.below(100) {
            0..2 => (0..40).map(|index| format!("v{index}").into()).collect(),
            2..20 => random.pick(ODD_NAMES).iter().map(|&name| name.into()).collect(),
            _ => PLAIN_NAMES[..1 + random.below(4)].iter().map(|&name| name.into()).collect(),
        };
        Style {
            names,
            arithmetic,
            comparisons,
            connectives,
            not: features.not && random.percent(50),
            negatives: random.percent(65),
            edges: random.percent(25),
            mixing: features.mixing && random.percent(55),
            initializes: random.percent(75),
            input: features.input && random.percent(50),
            branches: random.percent(65),
            loops: random.percent(55),
            long_loop: random.percent(4),
            endless: random.percent(5),
            expression_depth: 1 + random.below(3),
        }
    }
}

struct Generator<'a> {
    random: &'a mut Random,
    style: &'a Style,
    arithmetic: &'a Arithmetic,
    /// How many loops there are so far.
    counters: usize,
}

fn number(n: i64) -> Expr {
    Expr::constant(&n.into())
}

fn assign(name: &Name, value: Expr) -> Stmt {
    StmtKind::Assign(name.clone(), value).into()
}

fn repeat(guard: Expr, body: Stmt) -> Stmt {
    StmtKind::While(guard, body.into()).into()
}

impl Generator<'_> {
    fn program(&mut self) -> Stmt {
        let style = self.style;
        let first_values = style.names.iter().filter(|_| style.initializes);
        let mut parts: Vec<_> = first_values.map(|name| assign(name, self.literal())).collect();
        parts.push(self.block(2, 6));
        if style.long_loop {
            let (turns, body) = (*self.random.pick(&LONG_LOOPS), self.simple());
            parts.push(self.counted(turns, body));
        }
        if style.endless {
            parts.push(self.endless());
            parts.push(self.simple());
        }
        Stmt::sequence(parts)
    }

    fn script(&mut self) -> Vec<Int> {
        let length = if self.style.input { *self.random.pick(&[2, 12, 12, 12]) } else { 0 };
        (0..length).map(|_| self.value()).collect()
    }

    fn block(&mut self, depth: usize, most: usize) -> Stmt {
        let mut parts: Vec<Stmt> = Vec::new();
        for _ in 0..=self.random.below(most) {
            // A peephole optimizer looks for a statement said twice.
            let again = parts.last().filter(|_| self.random.percent(8)).cloned();
            parts.push(again.unwrap_or_else(|| self.statement(depth)));
        }
        Stmt::sequence(parts)
    }

    fn statement(&mut self, depth: usize) -> Stmt {
        match self.random.below(10) {
            0..2 if depth > 0 && self.style.branches => {
                let guard = self.condition(self.style.expression_depth);
                let [then, otherwise] = [(); 2].map(|()| self.block(depth - 1, 2).into());
                StmtKind::If(guard, then, otherwise).into()
            }
            2..4 if depth > 0 && self.style.loops => {
                let body = self.block(depth - 1, 3);
                if self.style.input && self.random.percent(20) {
                    let name = self.name();
                    let read = Stmt::from(StmtKind::Input(name.clone()));
                    let guard = Expr::binary(BinOp::Gt, Expr::Var(name), number(0));
                    return Stmt::sequence([
                        read.clone(),
                        repeat(guard, Stmt::sequence([body, read])),
                    ]);
                }
                let turns = self.random.below(4) as i64;
                self.counted(turns, body)
            }
            _ => self.simple(),
        }
    }

    fn simple(&mut self) -> Stmt {
        match self.random.below(20) {
            0 => StmtKind::Skip.into(),
            1..6 if self.style.input => StmtKind::Input(self.name()).into(),
            6..12 => assign(&self.name(), self.any_expression()),
            _ => StmtKind::Output(self.any_expression()).into(),
        }
    }

    /// A loop of so many turns, with a counter of its own.
    fn counted(&mut self, turns: i64, body: Stmt) -> Stmt {
        self.counters += 1;
        let name = Name::from(format!("{}", char::from(b'h' + (self.counters % 12) as u8)));
        let counter = || Expr::Var(name.clone());
        let (start, guard, step) = match self.random.below(5) {
            0 if self.style.mixing => (turns, counter(), BinOp::Sub),
            1 if self.style.mixing && self.has_negatives() => (-turns, counter(), BinOp::Add),
            2 => (turns, Expr::binary(BinOp::Gt, counter(), number(0)), BinOp::Sub),
            _ => (0, Expr::binary(BinOp::Lt, counter(), number(turns)), BinOp::Add),
        };
        let step = assign(&name, Expr::binary(step, counter(), number(1)));
        let body = match self.random.below(6) {
            0 => step,
            1 => Stmt::sequence([step, body]),
            _ => Stmt::sequence([body, step]),
        };
        Stmt::sequence([assign(&name, number(start)), repeat(guard, body)])
    }

    /// A loop that may well not end.
    fn endless(&mut self) -> Stmt {
        let guard = if self.random.percent(50) { Expr::Bool(true) } else { self.condition(1) };
        repeat(
            guard,
            if self.random.percent(40) { StmtKind::Skip.into() } else { self.block(0, 2) },
        )
    }

    fn any_expression(&mut self) -> Expr {
        let depth = self.random.below(self.style.expression_depth + 1);
        if self.style.mixing && self.random.percent(35) {
            self.condition(depth)
        } else {
            self.integer(depth)
        }
    }

    fn integer(&mut self, depth: usize) -> Expr {
        let style = self.style;
        match self.random.below(20) {
            _ if depth == 0 || style.arithmetic.is_empty() => self.atom(),
            0..2 if self.has_negatives() => Expr::unary(UnOp::Neg, self.integer(depth - 1)),
            2 if style.mixing => self.condition(depth - 1),
            _ => {
                let (op, left) = (*self.random.pick(&style.arithmetic), self.integer(depth - 1));
                // Chains to the left are printed with no parentheses, and so test precedence.
                let right_depth = self.random.below(depth);
                Expr::binary(op, left, self.integer(right_depth))
            }
        }
    }

    fn condition(&mut self, depth: usize) -> Expr {
        let style = self.style;
        let inner = depth.saturating_sub(1);
        match self.random.below(20) {
            0 => Expr::Bool(self.random.percent(50)),
            1..6 if style.mixing => self.integer(inner),
            6..9 if style.not && depth > 0 => Expr::unary(UnOp::Not, self.condition(inner)),
            9..15 if !style.connectives.is_empty() && depth > 0 => {
                let op = *self.random.pick(&style.connectives);
                if style.arithmetic.contains(&BinOp::Div) && self.random.percent(20) {
                    return self.guarded_division(op);
                }
                Expr::binary(op, self.condition(inner), self.condition(inner))
            }
            _ => {
                let op = if style.comparisons.is_empty() {
                    BinOp::Lt
                } else {
                    *self.random.pick(&style.comparisons)
                };
                let left = self.integer(inner);
                let right =
                    if self.random.percent(20) { left.clone() } else { self.integer(inner) };
                Expr::binary(op, left, right)
            }
        }
    }

    /// A condition that is defined only if `op` short-circuits.
    fn guarded_division(&mut self, op: BinOp) -> Expr {
        let divisor = if self.random.percent(50) { number(0) } else { self.atom() };
        let test = if op == BinOp::And { BinOp::Ne } else { BinOp::Eq };
        let quotient = Expr::binary(BinOp::Div, self.atom(), divisor.clone());
        Expr::binary(
            op,
            Expr::binary(test, divisor, number(0)),
            Expr::binary(BinOp::Gt, quotient, number(0)),
        )
    }

    fn atom(&mut self) -> Expr {
        if self.random.percent(45) { Expr::Var(self.name()) } else { self.literal() }
    }

    fn name(&mut self) -> Name {
        self.random.pick(&self.style.names).clone()
    }

    fn literal(&mut self) -> Expr {
        let value = self.value();
        Expr::constant(if self.arithmetic.fits(&value.abs()) { &value } else { &Int::ZERO })
    }

    fn has_negatives(&self) -> bool {
        self.style.negatives && self.arithmetic.fits(&Int::from(-1))
    }

    fn value(&mut self) -> Int {
        let magnitude = match self.random.below(10) {
            0..4 if self.style.edges => {
                &Int::power_of_two(*self.random.pick(&EDGES))
                    + &Int::from(self.random.below(3) as i64 - 1)
            }
            4 => Int::from(self.random.below(300) as i64),
            _ => Int::from(self.random.below(10) as i64),
        };
        let value =
            if self.has_negatives() && self.random.percent(30) { -&magnitude } else { magnitude };
        if self.arithmetic.fits(&value) { value } else { Int::ONE }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::lang::{Bits, Negatives, Semantics};

    #[test]
    fn programs_keep_to_the_features_and_the_semantics() {
        let features = Features {
            must_end: false,
            operators: vec![BinOp::Add, BinOp::Mul, BinOp::Lt],
            not: false,
            input: false,
            mixing: false,
        };
        let semantics = Semantics {
            bits: Bits::Width(16),
            negatives: Negatives::Undefined,
            ..Semantics::default()
        };
        let arithmetic = Arithmetic::new(semantics, LIMITS.max_bits);
        let programs: Vec<_> =
            (0..200).map(|index| generate(1, index, &features, &arithmetic)).collect();
        for (program, script) in &programs {
            assert!(
                script.is_empty() && !program.contains(|kind| matches!(kind, StmtKind::Input(_)))
            );
            program.walk_exprs(&mut |expr| match expr {
                Expr::Int(value) => assert!(arithmetic.fits(value)),
                Expr::Unary(..)
                | Expr::Binary(BinOp::Div | BinOp::Rem | BinOp::And | BinOp::Or, ..) => {
                    panic!("{expr}")
                }
                _ => {}
            });
        }
        assert!(programs.iter().filter(|(program, _)| program.statements() > 3).count() > 100);
        assert_eq!(programs[7], generate(1, 7, &features, &arithmetic));
        assert_ne!(programs[7], generate(2, 7, &features, &arithmetic));
    }
}
