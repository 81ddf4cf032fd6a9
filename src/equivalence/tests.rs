//! Every answer is held against the paper's definitions, or against running the programs.

use std::cell::Cell;
use std::io::{self, Write};
use std::sync::Once;
use std::time::Duration;

use proptest::prelude::*;
use serde::Deserialize;

use super::*;
use crate::engine::Reference;
use crate::lang::{BinOp, Expr, Semantics, generate, parse};
use crate::random::Random;
use crate::semantics::notions::{Answer, Bound, strongly_bisimilar, weakly_bisimilar};
use crate::semantics::{BigStep, Phrase, Sigma};
use crate::trace::{Limits, Line, Trace};

const LIMITS: Limits = Limits { fuel: 3_000, max_events: 40, max_bits: 2_048 };

fn question<'a>(
    programs: [&'a Stmt; 2],
    state: &'a State,
    arithmetic: &'a Arithmetic,
    strong: bool,
) -> Comparison<'a> {
    let name = &|side: usize, _| side.to_string();
    Comparison {
        programs,
        name,
        state,
        open: &[],
        values: None,
        arithmetic,
        fuel: 1000,
        strong,
        wants_a_proof: true,
    }
}

/// The installed solver. Without one the tests still run, on our own algebra.
fn solver(seconds: u64) -> Solver {
    let program = solver::installed();
    if program.is_none() {
        assert!(std::env::var_os("WHILECHECK_REQUIRE_TOOLS").is_none(), "z3 is not installed");
        // Written directly, since the test runner hides what a passing test prints.
        let say = || {
            io::stderr()
                .write_all(b"skipped the properties' use of a solver: z3 is not installed\n")
                .unwrap()
        };
        static SAID: Once = Once::new();
        SAID.call_once(say);
    }
    Solver::new(program, Duration::from_secs(seconds))
}

/// Whether the prover alone, with no help from running the programs, claims a proof.
fn proves(question: &Comparison, solver: &mut Solver, tries_harder: bool) -> bool {
    let product = Product::new(question);
    let mut prover = Prover::new(&product, &likely_inputs(question)[1]);
    (0..=usize::from(tries_harder)).any(|round| {
        if round > 0 {
            prover.try_harder(solver);
        }
        std::iter::from_fn(|| prover.advance(solver)).any(|it| matches!(it, Progress::Proved(_)))
    })
}

/// The first of many scripts on which the programs are seen to differ, or one to be undefined.
fn counterexample(question: &Comparison) -> Option<Vec<Int>> {
    let likely = &likely_inputs(question)[1];
    let scripts = (0..40).map(|stream| {
        let mut random = Random::new(1, stream);
        let mut value = || match stream % 3 {
            0 => random.pick(likely).clone(),
            1 => Int::from(random.below(9) as i64 - 4),
            _ => Int::from(random.below(30) as i64),
        };
        (0..12).map(|_| value()).filter(|it| question.arithmetic.fits(it)).collect::<Vec<_>>()
    });
    scripts.into_iter().find(|script| {
        let [a, b] = question.programs.map(|program| {
            Trace::record(
                &mut Reference::new(program, question.state, question.arithmetic.clone()),
                script,
                LIMITS,
            )
        });
        let is_unknown = |line: &Line| {
            matches!(line, Line::Ending(Ending::DivergedAfterFuel | Ending::TooLarge))
        };
        let mut known = a
            .lines(question.strong)
            .zip(b.lines(question.strong))
            .take_while(|(a, b)| !is_unknown(a) && !is_unknown(b));
        let is_endless = [&a, &b].iter().any(|it| it.ending.what.is_silence());
        // How many delays come before a proof of divergence is no property of the program.
        known.any(|(a, b)| {
            matches!(a, Line::Ending(Ending::Undefined(_)))
                || (a != b && !(is_endless && (a == Line::Delay || b == Line::Delay)))
        })
    })
}

/// `program` with its `at`th operator or number changed, counting round.
fn mutant(program: &Stmt, at: usize, how: usize) -> Stmt {
    let mut places = 0;
    program.walk_exprs(&mut |_| places += 1);
    let mut countdown = at % places.max(1) + 1;
    program.clone().map_exprs(&mut |expr| {
        countdown = countdown.wrapping_sub(1);
        match expr {
            _ if countdown != 0 => expr,
            Expr::Binary(_, a, b) if how < 13 => Expr::Binary(BinOp::ALL[how], a, b),
            Expr::Int(n) if how < 13 => Expr::constant(&(&n + &Int::from([1, -1, 2][how % 3]))),
            // It is wrong only for one value, which samples are unlikely to meet.
            _ => Expr::binary(
                BinOp::Add,
                expr.clone(),
                Expr::binary(BinOp::Eq, expr, Expr::constant(&Int::from(how as i64))),
            ),
        }
    })
}

#[derive(Deserialize)]
struct Pairs {
    same: Vec<Pair>,
}

#[derive(Deserialize)]
struct Pair {
    a: String,
    b: String,
    flags: Option<String>,
}

#[test]
fn no_mutant_of_a_proved_pair_is_proved_if_running_it_shows_a_difference() {
    let Pairs { same } =
        serde_yaml::from_str(include_str!("../../tests/fixtures/pairs.yaml")).unwrap();
    let pairs: Vec<_> = same
        .iter()
        .filter(|it| it.flags.is_none())
        .map(|it| [&it.a, &it.b].map(|it| parse(it).unwrap()))
        .collect();
    let (state, arithmetic) =
        (State::default(), Arithmetic::new(Semantics::default(), LIMITS.max_bits));
    let counts = [(); 3].map(|()| Cell::new(0));
    proptest!(generate::config(4), |(pair in 0..pairs.len(), side in 0..2usize, at in 0..100usize, how in 0..24usize)| {
        let changed = mutant(&pairs[pair][side], at, how);
        let question = question([&pairs[pair][1 - side], &changed], &state, &arithmetic, false);
        let (is_proved, script) = (proves(&question, &mut solver(2), true), counterexample(&question));
        prop_assert!(!is_proved || script.is_none(), "{:?} {:?}", question.programs, script);
        counts[if is_proved { 0 } else { 1 + usize::from(script.is_none()) }].update(|it| it + 1);
    });
    eprintln!("proved, seen to differ, neither: {:?}", counts.map(Cell::into_inner));
}

#[test]
fn what_is_proved_of_random_programs_holds_when_they_run() {
    let proved = Cell::new(0);
    proptest!(generate::config(40), |([a, b, _] in generate::relatives(), semantics in generate::semantics(), strong: bool, is_external: bool)| {
        let (state, arithmetic) = (State::default(), Arithmetic::new(semantics, LIMITS.max_bits));
        let question = question([&a, &b], &state, &arithmetic, strong);
        let mut solver = if is_external { solver(15) } else { Solver::new(None, Duration::from_secs(15)) };
        if proves(&question, &mut solver, false) {
            prop_assert_eq!(counterexample(&question), None);
            proved.update(|it| it + 1);
        }
    });
    eprintln!("proved: {}", proved.get());
    assert!(proved.get() >= 8);
}

proptest! {
    #![proptest_config(generate::config(400))]

    #[test]
    fn enumeration_decides_whatever_the_papers_definitions_decide([a, b, _] in generate::relatives(), strong: bool) {
        let (state, arithmetic) = (State::default(), Arithmetic::new(Semantics::default(), 128));
        let bound = Bound { values: vec![0.into(), 2.into()], fuel: 40, goals: 200 };
        let [r, s] = [&a, &b].map(|program| BigStep::Eval(Phrase::of(program), Sigma::new(&state, &arithmetic).unwrap()));
        let paper = if strong { strongly_bisimilar(r, s, &bound) } else { weakly_bisimilar(r, s, &bound) };
        prop_assume!(paper != Answer::Unknown);

        let comparison = Comparison { values: Some(bound.values), ..question([&a, &b], &state, &arithmetic, strong) };
        match comparison.enumerate(BUDGET, usize::MAX) {
            Enumeration::Closed(_) => prop_assert_eq!(paper, Answer::Yes),
            Enumeration::Different(Difference { traces: [a, b], .. }) => {
                prop_assert_eq!(paper, Answer::No);
                prop_assert!(!a.lines(strong).eq(b.lines(strong)));
            }
            Enumeration::Open(_) => prop_assert!(false, "the paper says {:?}", paper),
        }
    }
}
