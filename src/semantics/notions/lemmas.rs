//! The paper's examples, lemmas and propositions, numbered as they are there.
//!
//! A law about answers that are all unknown would hold vacuously, so each test also counts the
//! cases on which its law had something to say.

use std::cell::Cell;

use proptest::prelude::*;
use proptest::test_runner::TestRunner;

use super::Answer::{No, Unknown, Yes};
use super::bisimilarity::{weakly_bisimilar_classical, weakly_bisimilar_nested};
use super::normal_form::{Emb, Norm};
use super::predicates::{committed, converges, diverges, responsive};
use super::{Answer, Bound, strongly_bisimilar, weakly_bisimilar};
use crate::lang::{Arithmetic, Semantics, State, Stmt, generate, parse};
use crate::semantics::{BigStep, Classical, DelayFree, Phrase, Sigma, SmallStep};

const FUEL: u64 = 40;

struct World {
    arithmetic: Arithmetic,
    bound: Bound,
}

impl World {
    fn new() -> World {
        let bound = Bound { values: vec![(-1).into(), 0.into(), 2.into()], fuel: FUEL, goals: 150 };
        World { arithmetic: Arithmetic::new(Semantics::default(), 128), bound }
    }

    fn sigma(&self) -> Sigma<'_> {
        Sigma::new(&State::default(), &self.arithmetic).unwrap()
    }

    /// The r such that (s, σ) ⇒ r.
    fn r<'a>(&'a self, s: &'a Stmt) -> BigStep<'a> {
        BigStep::Eval(Phrase::of(s), self.sigma())
    }

    fn norm<'a>(&'a self, s: &'a Stmt) -> Norm<BigStep<'a>> {
        Norm { r: self.r(s), fuel: FUEL }
    }

    fn weak(&self, a: &Stmt, b: &Stmt) -> Answer {
        weakly_bisimilar(self.r(a), self.r(b), &self.bound)
    }

    fn strong(&self, a: &Stmt, b: &Stmt) -> Answer {
        strongly_bisimilar(self.r(a), self.r(b), &self.bound)
    }
}

/// Checks `law` on triples of related programs. It returns whether the case was a real test of it,
/// which a tenth of them at least must be.
#[track_caller]
fn check(law: impl Fn(&World, &[Stmt; 3]) -> bool) {
    let (world, config, telling) = (World::new(), generate::config(300), Cell::new(0));
    let cases = config.cases;
    let outcome = TestRunner::new(config).run(&generate::relatives(), |programs| {
        telling.set(telling.get() + u32::from(law(&world, &programs)));
        Ok::<_, TestCaseError>(())
    });
    outcome.unwrap();
    assert!(telling.get() * 10 >= cases, "only {} of {cases} cases tested anything", telling.get());
}

/// The answer must not be no, and says whether it is yes.
#[track_caller]
fn holds(answer: Answer) -> bool {
    assert_ne!(answer, No);
    answer == Yes
}

/// The answers must not contradict each other, and says whether both were decided.
#[track_caller]
fn agree(a: Answer, b: Answer) -> bool {
    assert!(!a.contradicts(b), "{a:?} against {b:?}");
    a != Unknown && b != Unknown
}

#[test]
fn the_examples_of_sections_2_to_4() {
    let world = World::new();
    let [bottom, rep, rep_prime, echo, echo_prime, one, never_one, one_then_never, up] = [
        "while true do skip",
        "while true do (z := x; output z)",
        "z := x; while true do output z",
        "input x; while x != 0 do (output x; input x)",
        "input x; while x != 0 do (output x; input x); while true do skip",
        "output 1",
        "(while true do skip); output 1",
        "output 1; while true do skip",
        "while true do (output x; x := x + 1)",
    ]
    .map(|source| parse(source).unwrap());
    let bound = &world.bound;

    assert_eq!([&bottom, &rep].map(|s| diverges(world.r(s), bound)), [Yes, No]);
    assert_eq!([&bottom, &rep].map(|s| converges(world.r(s), bound)), [No, Yes]);
    let programs = [&rep, &rep_prime, &echo, &bottom, &echo_prime, &up];
    assert_eq!(programs.map(|s| responsive(world.r(s), bound)), [Yes, Yes, Yes, No, No, Unknown]);
    assert_eq!(programs.map(|s| committed(world.r(s), bound)), [Yes, Yes, Yes, Yes, Yes, Unknown]);

    assert_eq!((world.weak(&rep, &rep_prime), world.strong(&rep, &rep_prime)), (Yes, No));
    assert_eq!(world.weak(&bottom, &never_one), Yes);
    for (a, b) in [(&echo, &echo_prime), (&one, &never_one), (&one, &one_then_never)] {
        assert_eq!(world.weak(a, b), No);
        assert_eq!(weakly_bisimilar_nested(world.r(a), world.r(b), bound), No);
        assert_eq!(weakly_bisimilar_classical(world.r(a), world.r(b), bound), No);
    }
}

#[test]
fn lemma_2_1_every_resumption_is_committed() {
    check(|world, [s, ..]| holds(committed(world.r(s), &world.bound)));
}

#[test]
fn lemma_2_2_the_predicates_respect_strong_bisimilarity() {
    check(|world, [a, b, _]| {
        let answers = |s| {
            [converges, diverges, responsive, committed]
                .map(|predicate| predicate(world.r(s), &world.bound))
        };
        world.strong(a, b) == Yes
            && answers(a).into_iter().zip(answers(b)).filter(|&(a, b)| agree(a, b)).count() > 0
    });
}

#[test]
fn lemma_3_1_what_converges_is_not_weakly_bisimilar_to_what_diverges() {
    let bottom = parse("while true do skip").unwrap();
    check(|world, [s, ..]| {
        converges(world.r(s), &world.bound) == Yes
            && agree(weakly_bisimilar(world.r(s), world.r(&bottom), &world.bound), No)
    });
}

#[test]
fn lemmas_3_2_and_3_4_the_three_formulations_agree() {
    check(|world, [a, b, _]| {
        let first = world.weak(a, b);
        agree(first, weakly_bisimilar_nested(world.r(a), world.r(b), &world.bound))
            & agree(first, weakly_bisimilar_classical(world.r(a), world.r(b), &world.bound))
    });
}

#[test]
fn lemmas_3_3_and_3_5_weak_bisimilarity_is_an_equivalence() {
    check(|world, [a, ..]| {
        holds(world.weak(a, a))
            & holds(weakly_bisimilar_classical(world.r(a), world.r(a), &world.bound))
    });
    check(|world, [a, b, _]| agree(world.weak(a, b), world.weak(b, a)));
    check(|world, [a, b, c]| world.weak(a, b) == Yes && agree(world.weak(b, c), world.weak(a, c)));
}

#[test]
fn corollary_3_1_strong_bisimilarity_implies_weak_and_not_conversely() {
    check(|world, [a, b, _]| world.strong(a, b) == Yes && holds(world.weak(a, b)));
    check(|world, [a, b, _]| world.weak(a, b) == Yes && world.strong(a, b) == No);
}

#[test]
fn lemma_5_1_configurations_are_weakly_bisimilar_when_their_evaluations_are() {
    check(|world, [a, b, _]| {
        let [c, d] = [a, b].map(|s| SmallStep::new(Phrase::of(s), world.sigma()));
        agree(weakly_bisimilar(c, d, &world.bound), world.weak(a, b))
    });
}

#[test]
fn proposition_5_1_big_step_and_small_step_agree_delay_for_delay() {
    check(|world, [s, ..]| {
        holds(strongly_bisimilar(
            world.r(s),
            SmallStep::new(Phrase::of(s), world.sigma()),
            &world.bound,
        ))
    });
}

#[test]
fn lemmas_6_1_and_7_1_weak_bisimilarity_is_strong_bisimilarity_of_normal_forms() {
    check(|world, [a, ..]| holds(weakly_bisimilar(world.r(a), Emb(world.norm(a)), &world.bound)));
    check(|world, [a, b, _]| {
        let normal = strongly_bisimilar(world.norm(a), world.norm(b), &world.bound);
        agree(normal, world.weak(a, b))
            & agree(normal, weakly_bisimilar(world.r(a), Emb(world.norm(b)), &world.bound))
    });
}

#[test]
fn proposition_6_1_the_delay_free_semantics_is_sound() {
    check(|world, [s, ..]| {
        let r = DelayFree::new(Phrase::of(s), world.sigma(), FUEL);
        holds(weakly_bisimilar(Emb(r), world.r(s), &world.bound))
    });
}

#[test]
fn proposition_6_2_the_delay_free_semantics_is_complete_for_just_the_responsive() {
    check(|world, [s, ..]| {
        let same = strongly_bisimilar(
            DelayFree::new(Phrase::of(s), world.sigma(), FUEL),
            world.norm(s),
            &world.bound,
        );
        let responsive = responsive(world.r(s), &world.bound);
        assert_eq!(same, if responsive == No { Unknown } else { responsive });
        responsive != Unknown
    });
}

#[test]
fn proposition_7_1_the_classical_semantics_is_sound() {
    check(|world, [s, ..]| {
        let r = Classical::new(Phrase::of(s), world.sigma(), FUEL);
        holds(weakly_bisimilar(Emb(r), world.r(s), &world.bound))
    });
}

#[test]
fn proposition_7_2_the_classical_semantics_is_complete() {
    check(|world, [s, ..]| {
        // Its own search for a cycle takes up to three times the length of one.
        let r = Classical::new(Phrase::of(s), world.sigma(), 8 * FUEL);
        let is_committed = committed(world.norm(s), &world.bound) == Yes;
        let same = holds(strongly_bisimilar(r, world.norm(s), &world.bound));
        assert!(same || !is_committed);
        same
    });
}
