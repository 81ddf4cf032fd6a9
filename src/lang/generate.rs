//! Random programs, scripts and semantics for the property tests.

use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

use super::{
    BinOp, Bits, Division, Expr, Int, Name, Negatives, Overflow, Semantics, Stmt, StmtKind, UnOp,
    Unassigned,
};

/// A seeded configuration. `PROPTEST_CASES` asks for a longer search.
pub fn config(cases: u32) -> ProptestConfig {
    let cases = std::env::var("PROPTEST_CASES").map_or(cases, |n| n.parse().unwrap());
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(2010),
        failure_persistence: None,
        ..Default::default()
    }
}

fn name() -> impl Strategy<Value = Name> {
    select(["x", "y", "z"].as_slice()).prop_map(Name::from)
}

pub fn expr() -> impl Strategy<Value = Expr> {
    use BinOp::*;
    const OPERATORS: &[BinOp] =
        &[Or, And, Eq, Ne, Lt, Le, Gt, Ge, Add, Add, Sub, Sub, Mul, Div, Rem];
    const EDGES: &[i64] = &[127, 128, 1 << 31, 1 << 61, 1 << 62, i64::MAX / 3 * 2, i64::MAX];
    let atom = prop_oneof![
        20 => name().prop_map(Expr::Var),
        16 => (1..6i64).prop_map(|n| Expr::Int(n.into())),
        2 => any::<bool>().prop_map(Expr::Bool),
        1 => Just(Expr::Int(Int::ZERO)),
        1 => select(EDGES).prop_map(|n| Expr::Int(n.into())),
    ];
    atom.prop_recursive(3, 8, 2, |inner| {
        prop_oneof![
            5 => (select(OPERATORS), inner.clone(), inner.clone())
                .prop_map(|(op, a, b)| Expr::binary(op, a, b)),
            1 => (select([UnOp::Not, UnOp::Neg].as_slice()), inner)
                .prop_map(|(op, a)| Expr::unary(op, a)),
        ]
    })
}

pub fn program() -> impl Strategy<Value = Stmt> {
    let simple = prop_oneof![
        1 => Just(StmtKind::Skip),
        6 => (name(), expr()).prop_map(|(name, value)| StmtKind::Assign(name, value)),
        2 => name().prop_map(StmtKind::Input),
        3 => expr().prop_map(StmtKind::Output),
    ];
    let statement = simple.prop_map(Stmt::from).prop_recursive(4, 20, 3, |inner| {
        prop_oneof![
            prop::collection::vec(inner.clone(), 2..4).prop_map(Stmt::sequence),
            (expr(), inner.clone(), inner.clone()).prop_map(|(guard, a, b)| StmtKind::If(
                guard,
                a.into(),
                b.into()
            )
            .into()),
            (expr(), inner).prop_map(|(guard, body)| StmtKind::While(guard, body.into()).into()),
        ]
    });
    prop::collection::vec(statement, 1..4).prop_map(Stmt::sequence)
}

pub fn script() -> impl Strategy<Value = Vec<Int>> {
    prop::collection::vec((-4..5i64).prop_map(Int::from), 0..8)
}

pub fn semantics() -> impl Strategy<Value = Semantics> {
    const BITS: &[Bits] = &[Bits::Unbounded, Bits::Unbounded, Bits::Width(8), Bits::Width(64)];
    (
        select(BITS),
        select([Overflow::Undefined, Overflow::Wrap].as_slice()),
        select([Division::Truncate, Division::Floor, Division::Euclid].as_slice()),
        prop_oneof![5 => Just(Unassigned::Zero), 1 => Just(Unassigned::Undefined)],
        prop_oneof![7 => Just(Negatives::Allowed), 1 => Just(Negatives::Undefined)],
    )
        .prop_map(|(bits, overflow, division, unassigned, negatives)| Semantics {
            bits,
            overflow,
            division,
            unassigned,
            negatives,
        })
}

/// Three variations on one program, which are often bisimilar, strongly or weakly, and often not.
pub fn relatives() -> impl Strategy<Value = [Stmt; 3]> {
    (program(), prop::array::uniform3((0..8usize, 0..12usize)))
        .prop_map(|(program, edits)| edits.map(|(edit, mut at)| vary(&program, edit, &mut at)))
}

/// `stmt`, with the statement that is `at` places into it changed by the `edit`th rule.
fn vary(stmt: &Stmt, edit: usize, at: &mut usize) -> Stmt {
    let is_target = *at == 0;
    *at = at.wrapping_sub(1);
    let mut inner = |stmt: &Stmt| vary(stmt, edit, at);
    let kind = match &stmt.kind {
        StmtKind::Seq(parts) => Stmt::sequence(parts.iter().map(inner)).kind,
        StmtKind::If(guard, a, b) => StmtKind::If(guard.clone(), inner(a).into(), inner(b).into()),
        StmtKind::While(guard, body) => StmtKind::While(guard.clone(), inner(body).into()),
        other => other.clone(),
    };
    let extra = [
        "skip",
        "x := x",
        "x := x",
        "if y then skip else skip",
        "x := x",
        "x := x + 1",
        "output y",
        "while x do skip",
    ];
    let extra = is_target.then(|| super::parse(extra[edit]).unwrap());
    Stmt::sequence(extra.into_iter().chain([kind.into()]))
}
