//! The strongest facts of some shapes that hold in every state seen at one cut. Each new state can only weaken them.

use std::collections::{BTreeSet, HashSet};

use super::product::Product;
use super::samples::Sample;
use super::vocabulary::{Thresholds, Vocabulary, modes};
use crate::lang::Int;
use crate::symbolic::guess::{Equations, Spread};
use crate::symbolic::{Evaluator, Fact, Monomial, Node, Poly, Term, Terms, Unknown};

/// Products are not tried if there would be more than this.
const MAX_PRODUCTS: usize = 90;
/// Differences are bounded among no more variables than this.
const MAX_PAIRED: usize = 10;
/// A coefficient above this and above all the programs' constants only shows that samples are few.
const LARGE: i64 = 1000;

const MAX_MOVES: u8 = 2;

/// Which facts to guess. The richer they are, the longer they take to check.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shapes {
    /// Equations with the programs' own quotients and products in them, and bounds on differences.
    pub derived: bool,
    /// Facts that hold only in some case.
    pub cases: bool,
    /// Of the equations.
    pub degree: usize,
}

/// What has been seen in one case.
struct Summary {
    equations: Equations,
    /// Of the first few of the bounded quantities.
    spreads: Vec<Spread>,
    /// How often a counterexample has moved each one's least value, and its greatest.
    moves: Vec<[u8; 2]>,
}

pub struct Guesses<'a> {
    terms: &'a Terms,
    thresholds: &'a Thresholds,
    /// The polynomials below have places in this list for unknowns. It ends with the cases.
    quantities: Vec<Term>,
    evaluator: Evaluator,
    related: Vec<Poly>,
    bounded: Vec<Poly>,
    /// How many of `bounded` are looked at in a case that does not always hold.
    bounded_in_a_case: usize,
    /// By case. The first always holds.
    summaries: Vec<Option<Summary>>,
    /// Where values wrap round, the first samples' equations as congruences, which may survive where they do not.
    congruences: Vec<Fact>,
    /// Facts that the solver could neither prove nor refute.
    withdrawn: HashSet<Term>,
}

impl<'a> Guesses<'a> {
    pub fn new(
        product: &'a Product,
        vocabulary: &Vocabulary,
        thresholds: &'a Thresholds,
        shapes: Shapes,
        samples: &[Sample],
    ) -> Guesses<'a> {
        let terms = product.terms();
        let mut quantities = vocabulary.variables.clone();
        let unknowns = |count: usize| Vec::from_iter((0..count as Unknown).map(Poly::unknown));
        let mut related = unknowns(quantities.len());
        let varying = varying(terms, &vocabulary.variables, samples, shapes.degree > 1);
        // Products of modes say what cases say, in a form that is far harder to check.
        let is_a_number = |it: &&Poly| {
            it.unknowns().all(|at| modes(terms, quantities[at as usize], samples).is_empty())
        };
        let factors: Vec<_> =
            varying.iter().filter(|it| shapes.degree > 2 || is_a_number(it)).cloned().collect();
        related.extend(products(&factors, shapes.degree));

        quantities.extend(vocabulary.margins(product));
        let mut bounded = unknowns(quantities.len());
        let bounded_in_a_case = bounded.len();
        if shapes.derived {
            quantities.extend(&vocabulary.derived);
            related.extend_from_slice(&unknowns(quantities.len())[bounded.len()..]);
        }
        if shapes.derived && shapes.degree == 1 {
            let paired = &varying[..varying.len().min(MAX_PAIRED)];
            bounded.extend(
                (0..paired.len())
                    .flat_map(|at| paired[..at].iter().map(move |it| &paired[at] - it)),
            );
            for &update in &vocabulary.updates {
                bounded.extend(
                    paired.iter().map(|it| &Poly::unknown(quantities.len() as Unknown) - it),
                );
                quantities.push(update);
            }
        }
        let mut cases = vec![Term::TRUE];
        cases
            .extend(shapes.cases.then(|| vocabulary.cases(product, samples)).into_iter().flatten());
        quantities.extend(&cases);

        let mut guesses = Guesses {
            terms,
            thresholds,
            evaluator: Evaluator::new(terms, &quantities),
            quantities,
            related,
            bounded,
            bounded_in_a_case,
            summaries: cases.iter().map(|_| None).collect(),
            congruences: Vec::new(),
            withdrawn: HashSet::new(),
        };
        for sample in samples {
            guesses.include(sample, false);
        }
        if let (Some(width), Some(always)) =
            (product.machine.question.arithmetic.semantics().wraps_at(), &guesses.summaries[0])
        {
            let congruence = |it: Fact| Fact::Multiple(it.poly().clone(), Int::power_of_two(width));
            guesses.congruences = always.equations.facts().map(congruence).collect();
        }
        guesses
    }

    /// Weakens the facts so that they hold of a counterexample. `None` if its numbers are too large for that.
    pub fn add(&mut self, sample: &Sample) -> Option<()> {
        self.include(sample, true)
    }

    fn include(&mut self, sample: &Sample, is_counterexample: bool) -> Option<()> {
        let values = self.evaluator.values(|slot| sample[slot as usize].clone())?;
        let value = |quantity: Unknown| values[quantity as usize].clone();
        self.congruences.retain(|fact| fact.holds(value));
        let bounded: Vec<_> = self.bounded.iter().map(|it| it.evaluate(value)).collect();
        let applies = &values[values.len() - self.summaries.len()..];
        for (case, summary) in
            self.summaries.iter_mut().enumerate().filter(|(case, _)| !applies[*case].is_zero())
        {
            let bounded = if case == 0 { &bounded } else { &bounded[..self.bounded_in_a_case] };
            let summary = summary.get_or_insert_with(|| Summary {
                equations: Equations::new(&self.related, value),
                spreads: bounded.iter().map(Spread::new).collect(),
                moves: vec![[0; 2]; bounded.len()],
            });
            summary.equations.add(value);
            for ((spread, moves), value) in
                summary.spreads.iter_mut().zip(&mut summary.moves).zip(bounded)
            {
                for (moves, is_beyond) in
                    moves.iter_mut().zip([*value < spread.least, *value > spread.most])
                {
                    *moves = moves.saturating_add((is_counterexample && is_beyond).into());
                }
                spread.add(value);
            }
        }
        Some(())
    }

    pub fn withdraw(&mut self, fact: Term) {
        self.withdrawn.insert(fact);
    }

    /// The simplest first.
    pub fn facts(&self) -> Vec<Term> {
        let terms = self.terms;
        let cases = &self.quantities[self.quantities.len() - self.summaries.len()..];
        let (mut facts, mut always) = (Vec::new(), HashSet::new());
        for (&case, summary) in cases.iter().zip(&self.summaries) {
            let chains =
                summary.as_ref().map_or_else(|| vec![vec![Term::FALSE]], |it| self.chains(it));
            for chain in chains {
                let in_the_case = |&fact: &Term| (fact, terms.or(terms.not(case), fact));
                let strongest =
                    chain.iter().map(in_the_case).find(|(_, it)| !self.withdrawn.contains(it));
                if let Some((bare, fact)) =
                    strongest.filter(|(bare, it)| *it != Term::TRUE && !always.contains(bare))
                {
                    always.extend((case == Term::TRUE).then_some(bare));
                    facts.push(fact);
                }
            }
        }
        let is_new = |it: &&Fact| {
            !always.contains(&terms.fact(&Fact::Zero(it.poly().clone()), &self.quantities))
        };
        let congruences =
            self.congruences.iter().filter(is_new).map(|it| terms.fact(it, &self.quantities));
        facts.extend(congruences.filter(|it| !self.withdrawn.contains(it)));
        facts
    }

    /// Lists of facts, in each of which a fact implies the next.
    fn chains(&self, summary: &Summary) -> Vec<Vec<Term>> {
        let spell = |fact: Fact| self.terms.fact(&fact, &self.quantities);
        let largest =
            self.thresholds.all.last().cloned().unwrap_or(Int::ZERO).max(Int::from(LARGE));
        let (mut chains, mut solved) = (Vec::new(), Vec::<Monomial>::new());
        for fact in summary.equations.facts() {
            let terms = fact.poly().split().1;
            let is_plausible = terms.iter().all(|(_, coefficient)| coefficient.abs() <= largest);
            // Once `z = x * y` is known, `z * z = x * y * z` adds nothing but work.
            let leading = self
                .related
                .iter()
                .rev()
                .map(|it| it.terms()[0].0)
                .find(|it| terms.iter().any(|term| term.0 == *it));
            if is_plausible
                && leading.is_none_or(|leading| !solved.iter().any(|it| it.divides(leading)))
            {
                solved.extend(leading);
                chains.push(vec![spell(fact)]);
            }
        }
        for ((quantity, spread), moves) in
            self.bounded.iter().zip(&summary.spreads).zip(&summary.moves)
        {
            // A bound that keeps giving way would creep through every threshold, at one question each.
            let [lower, upper] = moves.map(|moves| {
                if moves > MAX_MOVES { &self.thresholds.essential } else { &self.thresholds.all }
            });
            let lower = lower.range(..=&spread.least).rev().map(|it| quantity.plus(&-it));
            let upper = upper.range(&spread.most..).map(|it| (-quantity).plus(it));
            chains.push(lower.take(4).map(Fact::NonNegative).map(spell).collect());
            chains.push(upper.take(4).map(Fact::NonNegative).map(spell).collect());
            if spread.least != spread.most {
                chains.push(
                    spread
                        .congruences(quantity, &BTreeSet::new())
                        .into_iter()
                        .rev()
                        .map(spell)
                        .collect(),
                );
            }
        }
        chains
    }
}

/// The places of the variables that are neither constant nor copies in `samples`, and if
/// `are_independent`, no linear function of the others.
fn varying(
    terms: &Terms,
    variables: &[Term],
    samples: &[Sample],
    are_independent: bool,
) -> Vec<Poly> {
    let slots: Vec<_> = variables
        .iter()
        .filter_map(|&it| {
            if let Node::Unknown(slot) = terms.node(it) { Some(slot as usize) } else { None }
        })
        .collect();
    let all: Vec<_> = (0..slots.len() as Unknown).map(Poly::unknown).collect();
    let Some(first) = samples.first() else { return all };
    let mut equations = Equations::new(&all, |at| first[slots[at as usize]].clone());
    samples.iter().for_each(|sample| equations.add(|at| sample[slots[at as usize]].clone()));
    let is_a_copy =
        |it: &Poly| it.split().1.len() == 1 || (it.terms().len() == 2 && it.split().0.is_zero());
    let solved: Vec<_> = equations
        .basis()
        .iter()
        .filter(|it| are_independent || is_a_copy(it))
        .filter_map(|it| it.unknowns().max())
        .collect();
    (0..slots.len() as Unknown).filter(|at| !solved.contains(at)).map(Poly::unknown).collect()
}

/// The products of two or more of `factors`, up to `degree`, or as far as they are few enough.
fn products(factors: &[Poly], degree: usize) -> Vec<Poly> {
    let (mut all, mut last) = (Vec::new(), BTreeSet::from_iter(factors.iter().cloned()));
    for _ in 1..degree {
        last = last.iter().flat_map(|a| factors.iter().filter_map(|b| a.times(b))).collect();
        if all.len() + last.len() > MAX_PRODUCTS {
            break;
        }
        all.extend(last.iter().cloned());
    }
    all
}
