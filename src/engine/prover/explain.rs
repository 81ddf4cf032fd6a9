//! A proof in the fewest and weakest facts that still pass the check, in While's own notation.

use std::collections::BTreeSet;

use super::invariant::Point;
use super::search::Proof;
use crate::engine::code::Op;
use crate::lang::{Int, Name, Site};
use crate::symbolic::{Effort, Fact, Monomial, Poly};
use crate::text::join;

/// Why a program is silent for ever.
#[derive(Debug)]
pub enum Explanation {
    /// A turn of this loop begins, again and again, in the one state that `condition` describes.
    Repeats { site: Option<Site>, condition: String },
    /// Turns are numbered modulo `period`, and each begins in a state that a clause describes.
    Invariant { period: usize, clauses: Vec<Clause> },
}

/// What holds whenever one loop begins a turn with one number.
#[derive(Debug)]
pub struct Clause {
    pub site: Option<Site>,
    pub phase: usize,
    pub condition: String,
}

impl Proof {
    pub fn explain(&self) -> Explanation {
        let invariant = self.clone().simplified().invariant();
        let code = self.region.code();
        let ops = self.slice.statements.iter().flat_map(|it| &code.ops[it.own.clone()]);
        let read: BTreeSet<_> =
            ops.filter(|op| !matches!(op, Op::Out(_))).flat_map(Op::reads).collect();
        let constants: Vec<_> = (read.into_iter())
            .filter_map(|register| {
                let name = code.variables.get(register as usize)?;
                Some(format!("{name} = {}", self.region.initial(register)?.as_constant()?))
            })
            .collect();

        let clauses = invariant.facts.iter().map(|(point, facts)| {
            let facts = facts.iter().map(|fact| spell(fact, &code.variables));
            let condition = join(facts.chain(constants.iter().cloned()), " and ");
            let condition = if condition.is_empty() { "true".to_owned() } else { condition };
            Clause { site: code.loop_site(point.pc), phase: point.phase, condition }
        });
        Explanation::Invariant { period: invariant.period, clauses: clauses.collect() }
    }

    /// Facts often support each other in a circle, so they are dropped in groups before singly.
    fn simplified(mut self) -> Proof {
        let effort = &mut Effort::new(10 * Effort::FULL);
        // Large constants are mostly accidents of where the samples began.
        for bits in [16, 8, 2] {
            self.try_without(effort, |_, fact| fact.poly().split().0.bit_len() > bits);
        }
        for variable in self.slice.variables.clone() {
            self.try_without(effort, |_, fact| {
                fact.poly().unknowns().any(|other| other == variable)
            });
        }
        self.try_without(effort, |_, fact| matches!(fact, Fact::Multiple(..)));
        self.try_without(effort, |_, fact| matches!(fact, Fact::Zero(_)));

        let scopes: Vec<_> =
            [None].into_iter().chain(self.chains.keys().copied().map(Some)).collect();
        for weakening in [false, true] {
            for &scope in &scopes {
                let applies = |point| scope.is_none_or(|scope| scope == point);
                let chains = self
                    .chains
                    .iter()
                    .filter(|(point, _)| applies(**point))
                    .flat_map(|(_, chains)| chains);
                for chain in chains.rev().cloned().collect::<Vec<_>>() {
                    let Some(first) = chain.first() else { continue };
                    let alike = |point, fact: &Fact| {
                        applies(point) && same_but_for_the_constant(fact, first)
                    };
                    if !weakening {
                        self.try_without(effort, alike);
                        continue;
                    }
                    chain[1..].iter().rev().map(|bound| bound.poly().split().0).any(|bound| {
                        self.try_without(effort, |point, fact| {
                            alike(point, fact) && fact.poly().split().0 < bound
                        })
                    });
                }
            }
        }
        self
    }

    /// Drops the facts that are `unwanted`, if the check passes without them.
    fn try_without(
        &mut self,
        effort: &mut Effort,
        unwanted: impl Fn(Point, &Fact) -> bool,
    ) -> bool {
        let mut simpler = self.clone();
        for (point, chains) in &mut simpler.chains {
            chains.iter_mut().for_each(|chain| chain.retain(|fact| !unwanted(*point, fact)));
        }
        let passes = simpler.chains == self.chains
            || (effort.left() > 0 && simpler.invariant().proves_divergence(&self.region, effort));
        if passes {
            *self = simpler;
        }
        passes
    }
}

fn same_but_for_the_constant(a: &Fact, b: &Fact) -> bool {
    a.poly().split().1 == b.poly().split().1 && a.about(Poly::default()) == b.about(Poly::default())
}

fn spell(fact: &Fact, names: &[Name]) -> String {
    let (constant, terms) = fact.poly().split();
    let side = |negative: bool, constant: &Int| {
        let terms = terms
            .iter()
            .filter(|term| term.1.is_negative() == negative)
            .map(|(m, c)| (*m, c.abs()));
        sum(&Poly::sum_of(terms.collect()).plus(constant), names)
    };
    let (relation, converse) = match fact {
        Fact::NonNegative(_) => (">=", "<="),
        Fact::Zero(_) => ("=", "="),
        Fact::Multiple(poly, modulus) if poly.terms().len() == 1 => {
            return format!("{} % {modulus} = 0", sum(poly, names));
        }
        Fact::Multiple(poly, modulus) => return format!("({}) % {modulus} = 0", sum(poly, names)),
    };
    if terms.iter().all(|term| term.1.is_negative()) {
        format!("{} {converse} {constant}", side(true, &Int::ZERO))
    } else {
        format!("{} {relation} {}", side(false, &Int::ZERO), side(true, &-&constant))
    }
}

/// The terms in the order of their names, and the constant last.
fn sum(poly: &Poly, names: &[Name]) -> String {
    let (constant, terms) = poly.split();
    let constant = (!constant.is_zero() || terms.is_empty()).then_some((Monomial::ONE, constant));
    let mut text = String::new();
    for (monomial, coefficient) in terms.iter().chain(&constant) {
        text += match (text.is_empty(), coefficient.is_negative()) {
            (true, false) => "",
            (true, true) => "-",
            (false, false) => " + ",
            (false, true) => " - ",
        };
        let weight = (coefficient.abs() != Int::ONE || *monomial == Monomial::ONE)
            .then(|| coefficient.abs().to_string());
        let factors = monomial.factors().map(|factor| names[factor as usize].to_string());
        text += &join(weight.into_iter().chain(factors), " * ");
    }
    text
}
