//! Symbolic execution from the beginning of one turn to the beginning of the next, of any loop.

use std::collections::BTreeMap;

use super::region::Region;
use crate::engine::code::{Jump, Op, Operands, Register};
use crate::lang::{BinOp, Division, Int, Overflow};
use crate::symbolic::{Effort, Fact, Poly, Unknown, solver};

/// Every way in which execution can go on from some configurations.
#[derive(Default)]
pub struct Turns {
    /// The ways that reach the beginning of another turn, at their `pc`.
    pub paths: Vec<Path>,
    /// There may be another way: one that does I/O, ends, is undefined or leaves the region.
    pub may_escape: bool,
}

/// One way through the code.
#[derive(Clone)]
pub struct Path {
    pub pc: usize,
    /// What must hold, of the values at the beginning, for execution to come this way.
    pub facts: Vec<Fact>,
    values: BTreeMap<Register, Poly>,
    /// The dividend and divisor of each division so far, with its quotient and remainder.
    divisions: Vec<([Poly; 2], [Poly; 2])>,
    unused: Unknown,
}

impl Path {
    /// `poly` of the values at the end of the path, in terms of those at its beginning.
    pub fn after(&self, poly: &Poly, region: &Region) -> Option<Poly> {
        poly.substitute(|register| self.value(register, region))
    }

    /// Whether `fact` is shown to hold at the end of the path.
    pub fn establishes(&self, fact: &Fact, region: &Region, effort: &mut Effort) -> bool {
        effort.spend(20 + 2 * self.facts.len()).is_some()
            && self
                .after(fact.poly(), region)
                .is_some_and(|poly| solver::entails(&self.facts, &fact.about(poly), effort))
    }

    fn value(&self, register: Register, region: &Region) -> Option<Poly> {
        self.values.get(&register).cloned().or_else(|| region.initial(register))
    }

    fn fresh(&mut self) -> Poly {
        self.unused += 1;
        Poly::unknown(self.unused - 1)
    }
}

/// Follows all executions from `pc` that begin in a configuration satisfying `facts`.
pub fn turns(region: &Region, pc: usize, facts: Vec<Fact>, effort: &mut Effort) -> Turns {
    let first = Path {
        pc,
        facts,
        values: BTreeMap::new(),
        divisions: Vec::new(),
        unused: region.first_fresh(),
    };
    let mut explorer = Explorer { region, effort, pending: vec![first], turns: Turns::default() };
    while let Some(path) = explorer.pending.pop() {
        if explorer.step(path).is_none() {
            explorer.turns.may_escape = true;
        }
    }
    explorer.turns
}

struct Explorer<'a> {
    region: &'a Region,
    effort: &'a mut Effort,
    pending: Vec<Path>,
    turns: Turns,
}

/// Each method returns `None` if the path may escape.
impl Explorer<'_> {
    fn step(&mut self, mut path: Path) -> Option<()> {
        let region = self.region;
        self.effort.spend(10)?;
        region.ops.contains(&path.pc).then_some(())?;
        if let Some(skipped) = region.skipped_at(path.pc) {
            self.effort.spend(skipped.len())?;
            for register in region.code().ops[skipped.clone()].iter().filter_map(Op::writes) {
                // The write may not happen, so a variable without a value may still have none.
                if path.value(register, region).is_some() {
                    let arbitrary = path.fresh();
                    path.values.insert(register, arbitrary);
                }
            }
            self.pending.push(Path { pc: skipped.end, ..path });
            return Some(());
        }

        let op = region.code().ops[path.pc];
        let operands: Vec<_> =
            op.reads().map(|register| path.value(register, region)).collect::<Option<_>>()?;
        path.pc += 1;
        match (op, operands.as_slice()) {
            (Op::Move { to, .. }, [value]) => self.assign(path, to, value.clone()),
            (Op::Add(Operands { to, .. }), [a, b]) => self.assign_result(path, to, a + b)?,
            (Op::Sub(Operands { to, .. }), [a, b]) => self.assign_result(path, to, a - b)?,
            (Op::Mul(Operands { to, .. }), [a, b]) => {
                // A product that is too large to write down becomes an
                // arbitrary value, which loses facts and stays sound.
                let product = a.times(b).unwrap_or_else(|| path.fresh());
                self.assign_result(path, to, product)?;
            }
            (Op::Div(Operands { to, .. }), [a, b]) => self.divide(path, to, BinOp::Div, a, b)?,
            (Op::Rem(Operands { to, .. }), [a, b]) => self.divide(path, to, BinOp::Rem, a, b)?,
            (Op::Jump(jump), []) => self.jump(path, Some(jump)),
            (Op::JumpIfEq(.., jump), [a, b]) => self.compare(&path, a, b, Some(jump), None),
            (Op::JumpIfNe(.., jump), [a, b]) => self.compare(&path, a, b, None, Some(jump)),
            (Op::JumpIfLt(.., jump), [a, b]) => {
                self.branch(&path, [(Fact::less(a, b), Some(jump)), (Fact::at_most(b, a), None)])
            }
            (Op::JumpIfLe(.., jump), [a, b]) => {
                self.branch(&path, [(Fact::at_most(a, b), Some(jump)), (Fact::less(b, a), None)])
            }
            _ => return None,
        }
        Some(())
    }

    /// `path` with `facts` added, unless that is impossible.
    fn assuming(&mut self, path: &Path, facts: impl IntoIterator<Item = Fact>) -> Option<Path> {
        let facts: Vec<_> = facts.into_iter().filter(|fact| fact.truth() != Some(true)).collect();
        if facts.iter().any(|fact| fact.truth() == Some(false)) {
            return None;
        }
        let mut path = path.clone();
        path.facts.extend_from_slice(&facts);
        // A path that the solver cannot refute is kept. It may be impossible,
        // which can only cost a proof.
        (facts.is_empty() || !solver::refutes(&path.facts, self.effort)).then_some(path)
    }

    fn compare(
        &mut self,
        path: &Path,
        a: &Poly,
        b: &Poly,
        if_equal: Option<Jump>,
        otherwise: Option<Jump>,
    ) {
        // A fact cannot say "not equal", so that is two cases.
        let [below, above] = [Fact::less(a, b), Fact::less(b, a)].map(|fact| (fact, otherwise));
        self.branch(path, [(Fact::equal(a, b), if_equal), below, above]);
    }

    /// The conditions of `cases` must cover every possibility.
    fn branch(&mut self, path: &Path, cases: impl IntoIterator<Item = (Fact, Option<Jump>)>) {
        for (condition, jump) in cases {
            if let Some(path) = self.assuming(path, [condition]) {
                self.jump(path, jump);
            }
        }
    }

    fn jump(&mut self, mut path: Path, jump: Option<Jump>) {
        path.pc = jump.map_or(path.pc, |jump| jump.target as usize);
        match jump {
            Some(jump) if jump.begins_a_turn() => self.turns.paths.push(path),
            _ => self.pending.push(path),
        }
    }

    fn assign(&mut self, mut path: Path, to: Register, value: Poly) {
        path.values.insert(to, value);
        self.pending.push(path);
    }

    /// Assigns the exact result of an operation, or what the declared width makes of it.
    fn assign_result(&mut self, path: Path, to: Register, exact: Poly) -> Option<()> {
        let arithmetic = &self.region.code().arithmetic;
        let Some(range) = arithmetic.range() else {
            self.assign(path, to, exact);
            return Some(());
        };
        let [low, high] = [range.start(), range.end()].map(|bound| Poly::constant(bound.clone()));
        let within = |value: &Poly| [Fact::at_most(&low, value), Fact::at_most(value, &high)];
        for overflow in [Fact::less(&exact, &low), Fact::less(&high, &exact)] {
            if let Some(mut path) = self.assuming(&path, [overflow]) {
                (arithmetic.semantics().overflow == Overflow::Wrap).then_some(())?;
                let (wrapped, size) = (path.fresh(), &(range.end() - range.start()) + &Int::ONE);
                path.facts.extend(within(&wrapped));
                // The wrapped value is the one in range that differs from the
                // exact one by a multiple of the size.
                path.facts.push(Fact::Multiple(&exact - &wrapped, size));
                self.assign(path, to, wrapped);
            }
        }
        if let Some(path) = self.assuming(&path, within(&exact)) {
            self.assign(path, to, exact);
        }
        Some(())
    }

    fn divide(
        &mut self,
        mut path: Path,
        to: Register,
        op: BinOp,
        a: &Poly,
        b: &Poly,
    ) -> Option<()> {
        let arithmetic = &self.region.code().arithmetic;
        let pick = |results: &[Poly; 2]| results[usize::from(op == BinOp::Rem)].clone();
        let operands = [a.clone(), b.clone()];
        // `a / b` and `a % b` must be parts of the same division, or nothing
        // would relate them.
        let known = match (a.as_constant(), b.as_constant()) {
            (Some(a), Some(b)) => Some(Poly::constant(arithmetic.apply(op, &a, &b).ok()?)),
            _ => path
                .divisions
                .iter()
                .find(|(earlier, _)| *earlier == operands)
                .map(|(_, results)| pick(results)),
        };
        if let Some(value) = known {
            self.assign(path, to, value);
            return Some(());
        }

        // The only quotient that can overflow is that of the most negative value by -1.
        let overflow = arithmetic
            .range()
            .map(|range| vec![Fact::Zero(a.plus(&-range.start())), Fact::Zero(b.plus(&Int::ONE))]);
        // The path goes on only if each undefined case is impossible.
        for hazard in [vec![Fact::Zero(b.clone())]].into_iter().chain(overflow) {
            self.assuming(&path, hazard).is_none().then_some(())?;
        }

        let (zero, results) = (Poly::default(), [path.fresh(), path.fresh()]);
        let [quotient, remainder] = &results;
        path.facts.extend(b.times(quotient).map(|product| Fact::equal(a, &(&product + remainder))));
        path.divisions.push((operands, results.clone()));
        for (magnitude, divisor_is_negative) in [(b.clone(), false), (-b, true)] {
            // Each case: when it applies, and whether the remainder is then at most zero.
            let cases = match arithmetic.semantics().division {
                Division::Truncate => {
                    vec![(Some(Fact::at_most(&zero, a)), false), (Some(Fact::less(a, &zero)), true)]
                }
                Division::Floor => vec![(None, divisor_is_negative)],
                Division::Euclid => vec![(None, false)],
            };
            for (condition, non_positive) in cases {
                let size = if non_positive { -remainder } else { remainder.clone() };
                let facts = [
                    Fact::less(&zero, &magnitude),
                    Fact::at_most(&zero, &size),
                    Fact::less(&size, &magnitude),
                ];
                if let Some(path) = self.assuming(&path, facts.into_iter().chain(condition)) {
                    self.assign(path, to, pick(&results));
                }
            }
        }
        Some(())
    }
}
