//! What `equiv` found, for a terminal.

use super::diff;
use crate::equivalence::solver::Solver;
use crate::equivalence::{
    Argument, Clause, Comparison, Difference, Doubts, Equivalence, Gap, Reach, Witness,
};
use crate::lang::Int;
use crate::text::{abbreviate, count, inert, join};

const MAX_CLAIMS: usize = 3;

pub fn describe(question: &Comparison, answer: &Equivalence, solver: &Solver) -> String {
    let names = [0, 1].map(|side| (question.name)(side, None));
    let relation = if question.strong { "strongly bisimilar" } else { "weakly bisimilar" };
    let from = origin(question);
    match answer {
        Equivalence::Proved(proof) => {
            let scope = match &question.values {
                _ if !question.reads() => "neither program reads input".to_owned(),
                Some(values) => format!("for inputs in {} only", spell(values)),
                None if question.arithmetic.range().is_some() => {
                    "for all inputs that are in range".to_owned()
                }
                None => "for all inputs".to_owned(),
            };
            format!("{relation}: {scope}\nfrom {from}, {}", argument(&proof.argument, &names))
        }
        Equivalence::Enumerated(Reach { values, pairs, .. }) => {
            let scope = match values.is_empty() {
                true => "neither program reads input".to_owned(),
                false => format!("for inputs in {} only", spell(values)),
            };
            format!(
                "{relation}: {scope}\nfrom {from}, a bisimulation of {} closes\n",
                count(*pairs, "pair")
            )
        }
        Equivalence::Different(Difference { witness, omitted, traces }) => {
            let diff = diff::first_difference(
                &names,
                *omitted,
                traces.each_ref().map(|it| it.lines(question.strong)),
            );
            format!("not {relation}: they differ {}\n{diff}", on(witness))
        }
        Equivalence::Unknown(doubts @ Doubts { undefined: Some(gap), .. })
            if doubts.is_all_that_can_be_said(question) =>
        {
            format!(
                "undecided: they are proved to agree until one of them is undefined\n  but {}\n",
                describe_gap(gap, &names)
            )
        }
        Equivalence::Unknown(doubts) => {
            format!(
                "undecided: no difference was found, and nothing is proved\n{}{}",
                describe_doubts(doubts, &names),
                advice(question, doubts, solver)
            )
        }
    }
}

fn origin(question: &Comparison) -> String {
    let (state, open) = (question.state, join(question.open, ", "));
    match (state.is_empty(), open.is_empty()) {
        (true, true) => "the state in which every variable is unassigned".to_owned(),
        (false, true) => format!("the state {state}"),
        (true, false) => format!("every state that gives values to {open}"),
        (false, false) => format!("every state that has {state} and gives values to {open}"),
    }
}

fn argument(argument: &Argument, names: &[String; 2]) -> String {
    let clause = |Clause { places, facts, measures }: &Clause| {
        let mut lines = if facts.is_empty() { vec!["true".to_owned()] } else { facts.clone() };
        lines.extend(
            measures
                .iter()
                .map(|(side, falls)| format!("while {} waits, this falls: {falls}", names[*side])),
        );
        format!("  at {places}:\n    {}\n", join(lines, "\n    "))
    };
    match argument {
        Argument::Exhaustive => "their loops are bounded, and every path was followed\n".to_owned(),
        Argument::Relation(clauses) if clauses.is_empty() => {
            "they have no loop to relate, and every path was followed\n".to_owned()
        }
        Argument::Relation(clauses) => {
            format!(
                "this relation is a bisimulation (x' is x in {}):\n{}",
                names[1],
                join(clauses.iter().map(clause), "")
            )
        }
    }
}

fn describe_doubts(doubts: &Doubts, names: &[String; 2]) -> String {
    let claims = doubts.unproved.as_ref().map_or(&[][..], |it| &it.claims);
    let mut lines: Vec<_> =
        claims.iter().take(MAX_CLAIMS).map(|claim| format!("left to prove: {claim}")).collect();
    lines.extend(
        (claims.len() > MAX_CLAIMS).then(|| format!("and {} more", claims.len() - MAX_CLAIMS)),
    );
    if doubts.reaches.iter().all(|reach| reach.gap.is_none()) {
        lines.extend(doubts.undefined.iter().map(|gap| describe_gap(gap, names)));
    }
    for Reach { values, pairs, stopped_at, gap } in &doubts.reaches {
        let over = if values.is_empty() {
            "with no input".to_owned()
        } else {
            format!("with inputs in {}", spell(values))
        };
        let extent = match stopped_at {
            None => "every script".to_owned(),
            Some(0) => "only the beginning of the trace".to_owned(),
            Some(length) => format!("every script of up to {}", count(length - 1, "input")),
        };
        lines.push(format!("{over}: followed {extent} ({})", count(*pairs, "pair")));
        lines.extend(gap.iter().map(|gap| format!("  but {}", describe_gap(gap, names))));
    }
    lines.into_iter().map(|line| format!("  {line}\n")).collect()
}

fn advice(question: &Comparison, doubts: &Doubts, solver: &Solver) -> String {
    let about_the_proof = match &solver.failure {
        _ if doubts.is_too_large => Some("the programs are too large for a proof to be tried".to_owned()),
        Some(failure) => Some(format!("the solver failed: {}", inert(&failure.to_string()))),
        None if !solver.is_external() => Some("no solver was used: Z3 or cvc5 on the PATH would prove more, and solve for inputs that differ".to_owned()),
        None => doubts.unproved.is_none().then(|| "no attempt at a proof was finished; a larger --timeout may help".to_owned()),
    };
    let closes = question.open.is_empty()
        && doubts.reaches.iter().any(|it| it.stopped_at.is_none() && it.gap.is_none());
    let about_values =
        closes.then(|| "give --values to prove them bisimilar over those inputs".to_owned());
    about_the_proof.into_iter().chain(about_values).map(|line| line + "\n").collect()
}

fn describe_gap(Gap { witness, side, ending }: &Gap, names: &[String; 2]) -> String {
    format!("{}, {} ends in `{ending}`", on(witness), names[*side])
}

fn on(Witness { open, script }: &Witness) -> String {
    let input = if script.is_empty() {
        "before any input".to_owned()
    } else {
        format!("on --input={}", join(script, ","))
    };
    if open.is_empty() {
        input
    } else {
        format!("from --state {}, {input}", open.to_string().replace(' ', ","))
    }
}

/// The values as `--values` takes them, with each run of neighbours as a range.
fn spell(values: &[Int]) -> String {
    let mut sorted = values.to_vec();
    sorted.sort();
    let ranges = sorted.chunk_by(|a, b| a + &Int::ONE == *b).map(|run| match run {
        [first, _, .., last] => format!("{first}..{last}"),
        _ => join(run, ","),
    });
    abbreviate(&join(ranges, ","), 400).into_owned()
}
