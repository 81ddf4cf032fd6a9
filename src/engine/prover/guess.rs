//! Guessing facts: which quantities to look at, and what some sample turns suggest about them.

use std::collections::{BTreeMap, BTreeSet};

use super::paths::Path;
use super::region::Region;
use super::slice::Slice;
use crate::engine::code::{Op, Register};
use crate::engine::vm::Vm;
use crate::lang::{Division, Int};
use crate::symbolic::guess::{Equations, MAX_CONSTANT_BITS, Spread, thresholds};
use crate::symbolic::{Effort, Fact, Monomial, Poly, Unknown};

const MAX_TERMS: usize = 80;
/// Pairs and equations are not tried among more variables than this.
const MAX_RELATED: usize = 8;

/// Facts of which each implies the next. The first is the one in force.
pub type Chain = Vec<Fact>;

/// The quantities to make guesses about, and the numbers that the program gives meaning to.
pub struct Vocabulary {
    variables: Vec<Register>,
    /// Without a constant, without a common factor, and with a positive leading coefficient.
    terms: Vec<Poly>,
    /// How many of `terms` are the variables and the guards themselves.
    basic: usize,
    /// What equations are sought between.
    related: Vec<Poly>,
    thresholds: BTreeSet<Int>,
    pub moduli: BTreeSet<Int>,
}

fn value(sample: &Vm) -> impl Fn(Unknown) -> Int {
    |variable| sample.register(variable).unwrap_or(Int::ZERO)
}

impl Vocabulary {
    /// The variables, and the quantities that the program compares or divides.
    pub fn new(region: &Region, slice: &Slice) -> Vocabulary {
        let related = slice.variables.iter().copied().take(MAX_RELATED);
        let mut vocabulary = Vocabulary {
            variables: slice.variables.clone(),
            terms: Vec::new(),
            basic: 0,
            related: related.map(Poly::unknown).collect(),
            thresholds: (-2..=2).map(Int::from).collect(),
            moduli: [2, 3].map(Int::from).into(),
        };
        slice.variables.iter().for_each(|&variable| vocabulary.add(&Poly::unknown(variable)));
        if let Some(range) = region.code().arithmetic.range() {
            vocabulary.thresholds.extend([range.start().clone(), -range.end()]);
        }
        for statement in &slice.statements {
            vocabulary.read(region, &region.code().ops[statement.own.clone()]);
        }
        vocabulary.basic = vocabulary.terms.len();
        vocabulary
    }

    /// Notes what one guard or assignment computes, ignoring its jumps.
    fn read(&mut self, region: &Region, ops: &[Op]) {
        let mut values: BTreeMap<Register, Option<Poly>> = BTreeMap::new();
        for op in ops {
            let operand = |register| {
                values.get(&register).cloned().unwrap_or_else(|| region.initial(register))
            };
            let operands: Vec<_> = op.reads().map(operand).collect();
            operands
                .iter()
                .flatten()
                .filter_map(Poly::as_constant)
                .for_each(|constant| self.add_threshold(&constant));
            let result = match (op, operands.as_slice()) {
                (Op::Move { .. }, [a]) => a.clone(),
                (Op::Add(_), [Some(a), Some(b)]) => Some(a + b),
                (Op::Sub(_), [Some(a), Some(b)]) => Some(a - b),
                (Op::Mul(_), [Some(a), Some(b)]) => a.times(b),
                (Op::Div(_) | Op::Rem(_), [a, b]) => {
                    [a, b].into_iter().flatten().for_each(|operand| self.add(operand));
                    self.moduli.extend(
                        b.as_ref().and_then(Poly::as_constant).map(|divisor| divisor.abs()),
                    );
                    None
                }
                (_, [Some(a), Some(b)]) => {
                    self.add(&(a - b));
                    None
                }
                _ => None,
            };
            values.extend(op.writes().map(|to| (to, result)));
        }
    }

    /// Adds `a * x + b * y` for each pair of variables and each pair of weights.
    pub fn add_pairs(&mut self, weights: &[(i64, i64)]) {
        let variables = self.variables.clone();
        if variables.len() * weights.len() > 2 * MAX_RELATED {
            return;
        }
        for (index, &x) in variables.iter().enumerate() {
            for &y in &variables[..index] {
                for (a, b) in weights.iter().flat_map(|&(a, b)| [(a, b), (a, -b)]) {
                    let terms = vec![(Monomial::of(x), a.into()), (Monomial::of(y), b.into())];
                    self.add(&Poly::sum_of(terms));
                }
            }
        }
    }

    /// Adds what each of `paths` tests, and how it changes the basic terms, their changes, and
    /// theirs: a quantity that only ever grows has a change that is bounded below.
    pub fn add_changes(&mut self, region: &Region, paths: &[Path]) {
        let mut level = self.terms[..self.basic].to_vec();
        paths.iter().flat_map(|path| &path.facts).for_each(|fact| self.add(fact.poly()));
        for _ in 0..3 {
            let change = |path: &Path, term: &Poly| {
                Some(&path.after(term, region)? - term).filter(|change| self.can_express(change))
            };
            let changes: BTreeSet<_> = paths
                .iter()
                .flat_map(|path| level.iter().filter_map(|term| change(path, term)))
                .collect();
            level = changes.into_iter().take(MAX_TERMS / 4).collect();
            level.iter().for_each(|change| self.add(change));
        }
    }

    /// Lets equations speak of the product of any two variables, as in the sum of a counter.
    pub fn add_products(&mut self) {
        let variables = self.related.clone();
        if variables.len() <= MAX_RELATED / 2 {
            for (index, x) in variables.iter().enumerate() {
                self.related.extend(variables[..=index].iter().filter_map(|y| x.times(y)));
            }
        }
    }

    pub fn size(&self) -> usize {
        self.terms.len() + self.related.len()
    }

    fn can_express(&self, poly: &Poly) -> bool {
        poly.as_constant().is_none()
            && poly.unknowns().all(|unknown| self.variables.binary_search(&unknown).is_ok())
    }

    fn add(&mut self, poly: &Poly) {
        let (constant, terms) = poly.split();
        let Some((_, leading)) = terms.last().filter(|_| self.can_express(poly)) else { return };
        // `2x - 4` and `2 - x` say the same, so each is reduced to one form,
        // and its constant becomes a threshold.
        let common = terms.iter().fold(Int::ZERO, |common, term| common.gcd(&term.1));
        let common = if leading.is_negative() { -&common } else { common };
        let reduced = |n: &Int| {
            n.div_rem(&common, Division::Floor).map_or(Int::ZERO, |(quotient, _)| quotient)
        };
        self.add_threshold(&reduced(&constant));
        let term = Poly::sum_of(
            terms.iter().map(|(monomial, coefficient)| (*monomial, reduced(coefficient))).collect(),
        );
        if self.terms.len() < MAX_TERMS && !self.terms.contains(&term) {
            self.terms.push(term);
        }
    }

    fn add_threshold(&mut self, constant: &Int) {
        self.thresholds.extend(thresholds(constant));
    }

    /// The shortest period with which the signs of the basic terms repeat.
    pub fn period_of(&self, samples: &[Vm]) -> Option<usize> {
        let signs = |sample: &Vm| {
            let signs = self.terms[..self.basic]
                .iter()
                .map(|term| term.evaluate(value(sample)).cmp(&Int::ZERO));
            (sample.pc(), signs.collect::<Vec<_>>())
        };
        let signs: Vec<_> = samples.iter().map(signs).collect();
        (1..=signs.len() / 2)
            .find(|&period| signs.iter().zip(&signs[period..]).all(|(a, b)| a == b))
    }

    /// Facts that hold in all of `samples`, of which there is at least one.
    pub fn guess(&self, samples: &[&Vm], effort: &mut Effort) -> Option<Vec<Chain>> {
        effort.spend(self.size() * (3 * samples.len() + 10 * self.thresholds.len()))?;
        let mut equations = Equations::new(&self.related, value(samples[0]));
        samples.iter().for_each(|sample| equations.add(value(sample)));
        let mut chains: Vec<Chain> = equations.facts().map(|fact| vec![fact]).collect();
        for (index, term) in self.terms.iter().enumerate() {
            let values: Vec<_> =
                samples.iter().map(|sample| term.evaluate(value(sample))).collect();
            let negated: Vec<_> = values.iter().map(|value| -value).collect();
            chains.extend([self.lower_bounds(term, &values), self.lower_bounds(&-term, &negated)]);
            if index < self.basic {
                let mut spread = Spread::new(&values[0]);
                values.iter().for_each(|value| spread.add(value));
                chains.extend(
                    spread.congruences(term, &self.moduli).into_iter().map(|fact| vec![fact]),
                );
            }
        }
        Some(chains)
    }

    /// The least value seen, unless it is still falling, and then each threshold below it.
    fn lower_bounds(&self, term: &Poly, values: &[Int]) -> Chain {
        let Some((at, least)) = values.iter().enumerate().min_by_key(|(_, value)| *value) else {
            return Vec::new();
        };
        // A least value in the last quarter of the samples is probably still
        // falling.
        let has_settled = at * 4 <= (values.len() - 1) * 3 && least.bit_len() <= MAX_CONSTANT_BITS;
        let seen = Some(least).filter(|least| has_settled && !self.thresholds.contains(least));
        let bounds = seen.into_iter().chain(self.thresholds.range(..=least).rev());
        bounds.map(|bound| Fact::NonNegative(term.plus(&-bound))).collect()
    }
}
