//! A proof in the programs' own variables, and its obligations as SMT-LIB.

use super::automaton::{Kind, Location, Place};
use super::machine::Slot;
use super::product::{Hazard, Position, Product};
use super::relation::{Claim, Obligation, Relation};
use crate::lang::{BinOp, Expr, UnOp};
use crate::symbolic::{Node, Op, Term, Unknown, smtlib};
use crate::text::join;

/// That two programs are bisimilar on every script that the question allows.
pub struct Proof {
    pub argument: Argument,
    /// SMT-LIB in which every `check-sat` must give `unsat`.
    pub certificate: String,
}

pub enum Argument {
    /// Every execution ends within some number of steps, and all were followed.
    Exhaustive,
    Relation(Vec<Clause>),
}

/// What holds whenever the programs are at two places.
pub struct Clause {
    pub places: String,
    pub facts: Vec<String>,
    /// A side that may have to wait, with the quantities whose fall brings the other to an end.
    pub measures: Vec<(usize, String)>,
}

impl Product<'_> {
    pub fn explain(&self, relation: &Relation, obligations: &[Obligation]) -> Proof {
        let terms = self.terms();
        let clause = |(cut, facts): (&Position, &Vec<Term>)| {
            let measures = relation.measures.iter().enumerate().map(|(side, measure)| {
                let parts = measure[cut].iter().filter(|&&it| terms.constant(it).is_none());
                (side, join(parts.map(|&it| self.expr(it)), ", or else "))
            });
            Clause {
                places: self.places(cut.at),
                facts: facts.iter().map(|&fact| self.expr(fact).to_string()).collect(),
                measures: measures.filter(|(_, parts)| !parts.is_empty()).collect(),
            }
        };
        let checks = obligations
            .iter()
            .map(|it| (self.claim(it), it.formula(&relation.facts[&it.from], terms)));
        Proof {
            argument: Argument::Relation(
                relation
                    .facts
                    .iter()
                    .filter(|(cut, _)| **cut != Position::START)
                    .map(clause)
                    .collect(),
            ),
            certificate: self.certificate(checks.collect()),
        }
    }

    pub fn explain_unrolling(&self, depth: usize, refuted: &[Term]) -> Proof {
        let claim = format!("no execution goes wrong, or takes more than {depth} steps");
        let checks = refuted.iter().filter(|&&it| it != Term::FALSE).map(|&it| (claim.clone(), it));
        Proof { argument: Argument::Exhaustive, certificate: self.certificate(checks.collect()) }
    }

    fn certificate(&self, mut checks: Vec<(String, Term)>) -> String {
        if checks.is_empty() {
            checks.push(("both programs compute the very same terms".to_owned(), Term::FALSE));
        }
        // A prefix keeps a variable such as `div` from being taken for an operator.
        let name = |unknown: Unknown| match self.slot(unknown) {
            Some((side, slot)) => format!("|{}.{}|", ["a", "b"][side], slot_name(slot)),
            None => format!("input.{unknown}"),
        };
        let checks = checks.into_iter().map(|(claim, formula)| {
            let assertion = smtlib::assertion(self.terms(), formula, name);
            format!("; Claim: {claim}.\n(set-logic ALL)\n{assertion}(check-sat)\n")
        });
        let header = "; Each check denies one claim of a proof of bisimilarity, so each must give `unsat`.\n\
                      ; a.x is x in the first program, and b.x is x in the second.\n\n";
        format!("{header}{}", join(checks, "(reset)\n\n"))
    }

    /// What `obligation` says, to follow "that".
    pub fn claim(&self, obligation: &Obligation) -> String {
        let name = |side| (self.machine.question.name)(side, None);
        let claim = match obligation.claim {
            Claim::Avoids(Hazard::Undefined(side)) => {
                format!("{} does nothing undefined", name(side))
            }
            Claim::Avoids(Hazard::Disagree(at)) => match self.locations(at).map(|it| it.kind) {
                [Kind::End, Kind::End] => "the programs end alike".to_owned(),
                [Kind::Output(_), Kind::Output(_)] | [Kind::Input, Kind::Input] => {
                    format!("{} agree", self.places(at))
                }
                _ => format!("{} are never reached together", self.places(at)),
            },
            Claim::NeverReaches(to) => format!("{} are never reached together", self.places(to.at)),
            Claim::Establishes(to, fact) => {
                format!("`{}` holds at {}", self.expr(fact), self.places(to.at))
            }
            Claim::Resumes(side) => {
                format!("{} is not silent for ever while {} waits", name(1 - side), name(side))
            }
        };
        match obligation.from {
            Position::START => claim,
            from => format!("after {}, {claim}", self.places(from.at)),
        }
    }

    fn places(&self, at: [Place; 2]) -> String {
        let describe = |(side, location): (usize, &Location)| {
            let what = match location.kind {
                Kind::Start => "the start of",
                Kind::Loop(_) => "the loop at",
                Kind::Input => "the input at",
                Kind::Output(_) => "the output at",
                Kind::End => "the end of",
                Kind::Undefined => "an undefined step of",
            };
            format!("{what} {}", (self.machine.question.name)(side, location.site))
        };
        join(self.locations(at).into_iter().enumerate().map(describe), " and ")
    }

    fn slot(&self, unknown: Unknown) -> Option<(usize, &Slot)> {
        let (slots, at) = (&self.machine.slots, unknown as usize);
        (at < self.width()).then(|| (at / slots.len(), &slots[at % slots.len()]))
    }

    /// `term` in While's notation, with a prime on the second program's variables.
    fn expr(&self, term: Term) -> Expr {
        let terms = self.terms();
        let word = |text: String| Expr::Var(text.into());
        let binary = |op, a, b| Expr::binary(op, self.expr(a), self.expr(b));
        let negated = terms.operands(Op::Not, term).map(|[it]| it);
        let (op, operands) =
            match terms.node(negated.unwrap_or(term)) {
                Node::Bool(truth) => return Expr::Bool(truth),
                Node::Int(value) => return Expr::constant(&value),
                Node::Unknown(unknown) => {
                    return word(self.slot(unknown).map_or_else(String::new, |(side, slot)| {
                        slot_name(slot) + &"'".repeat(side)
                    }));
                }
                Node::Apply(op, operands) => (op, operands),
            };
        let constant = |term| terms.constant(term);
        match (op, &operands[..], negated) {
            (Op::Equal, &[a, b], Some(_)) => binary(BinOp::Ne, a, b),
            (Op::AtMost, &[a, b], Some(_)) if constant(a).is_some() => binary(BinOp::Lt, b, a),
            (Op::AtMost, &[a, b], Some(_)) => binary(BinOp::Gt, a, b),
            (_, _, Some(inner)) => Expr::unary(UnOp::Not, self.expr(inner)),
            (Op::AtMost, &[a, b], _) if constant(a).is_some() => binary(BinOp::Ge, b, a),
            (Op::AtMost, &[a, b], _) => binary(BinOp::Le, a, b),
            (Op::Equal, &[a, b], _) => binary(BinOp::Eq, a, b),
            (Op::Add, &[a, b], _) if constant(b).is_some_and(|it| it.is_negative()) => {
                binary(BinOp::Sub, a, terms.sub(Term::ZERO, b))
            }
            (Op::Add, &[a, b], _) => binary(BinOp::Add, a, b),
            (Op::Sub, &[Term::ZERO, a], _) => Expr::unary(UnOp::Neg, self.expr(a)),
            (Op::Sub, &[a, b], _) => binary(BinOp::Sub, a, b),
            (Op::Mul, &[a, b], _) if constant(b).is_some() => binary(BinOp::Mul, b, a),
            (Op::Mul, &[a, b], _) => binary(BinOp::Mul, a, b),
            (Op::Div(_), &[a, b], _) => binary(BinOp::Div, a, b),
            (Op::Rem(_), &[a, b], _) => binary(BinOp::Rem, a, b),
            (Op::And, &[a, b], _) => binary(BinOp::And, a, b),
            (Op::Or, &[a, b], _) => binary(BinOp::Or, a, b),
            (Op::If, &[condition, Term::ONE, Term::ZERO], _) => self.expr(condition),
            (Op::If, &[condition, a, b], _) => word(format!(
                "(if {} then {} else {})",
                self.expr(condition),
                self.expr(a),
                self.expr(b)
            )),
            _ => word(format!("wrap({})", self.expr(operands[0]))),
        }
    }
}

fn slot_name(slot: &Slot) -> String {
    match slot {
        Slot::Value(name) => name.to_string(),
        Slot::IsAssigned(name) => format!("assigned({name})"),
        Slot::Delays => "delays()".to_owned(),
    }
}
