//! Refuting linear constraints over the integers: equations are solved exactly, and inequalities go
//! through Fourier–Motzkin elimination with rounding. Sound, and not complete.

use super::Effort;
use crate::lang::{Division, Int};

/// An elimination that would leave more rows than this is given up.
const MAX_ROWS: usize = 1500;

/// The coefficient of each column, and last a constant.
pub type Row = Vec<Int>;

/// Whether no integers make every one of `equations` zero and every one of `inequalities` non-negative.
pub fn is_unsatisfiable(
    mut equations: Vec<Row>,
    mut inequalities: Vec<Row>,
    effort: &mut Effort,
) -> bool {
    let mut refute = || {
        while let Some(equation) = equations.pop() {
            if !solve(equation, &mut equations, &mut inequalities, effort)? {
                return Some(true);
            }
        }
        loop {
            effort.spend(inequalities.iter().map(Vec::len).sum::<usize>() * 2)?;
            if !tighten(&mut inequalities) {
                return Some(true);
            }
            eliminate(cheapest_column(&inequalities)?, &mut inequalities);
        }
    };
    refute().unwrap_or(false)
}

/// Removes one column from all the rows by means of `equation`. `false` if it has no solution.
fn solve(
    mut equation: Row,
    equations: &mut [Row],
    inequalities: &mut [Row],
    effort: &mut Effort,
) -> Option<bool> {
    let constant = equation.len() - 1;
    loop {
        effort.spend(equation.len() * (1 + equations.len() + inequalities.len()))?;
        let used = (0..constant).filter(|&column| !equation[column].is_zero());
        let Some(pivot) = used.min_by_key(|&column| equation[column].abs()) else {
            return Some(equation[constant].is_zero());
        };
        // As in Euclid's algorithm, shift the pivot by multiples of the other columns so that their
        // coefficients become remainders. The shift has an integer inverse, and loses no solution.
        let mut quotients: Row =
            equation.iter().map(|entry| floor(entry, &equation[pivot])).collect();
        quotients[pivot] = Int::ZERO;
        for row in equations.iter_mut().chain(inequalities.iter_mut()).chain([&mut equation]) {
            let factor = row[pivot].clone();
            if !factor.is_zero() {
                row.iter_mut()
                    .zip(&quotients)
                    .for_each(|(entry, quotient)| *entry = &*entry - &(&factor * quotient));
            }
        }
        // What is left is `a * pivot + r = 0` with `|r| < |a|`, so both `r` and the pivot are 0.
        if (0..constant).all(|column| column == pivot || equation[column].is_zero()) {
            equations
                .iter_mut()
                .chain(inequalities.iter_mut())
                .for_each(|row| row[pivot] = Int::ZERO);
            return Some(equation[constant].is_zero());
        }
    }
}

/// Divides each row by the gcd of its coefficients, rounding its constant down, and keeps only the
/// strongest of parallel rows. `false` if a row is plainly false.
fn tighten(rows: &mut Vec<Row>) -> bool {
    let mut consistent = true;
    rows.retain_mut(|row| {
        let divisor = coefficients(row).iter().fold(Int::ZERO, |divisor, entry| divisor.gcd(entry));
        if divisor.is_zero() {
            consistent &= !row.iter().any(Int::is_negative);
        } else if divisor != Int::ONE {
            row.iter_mut().for_each(|entry| *entry = floor(entry, &divisor));
        }
        !divisor.is_zero()
    });
    rows.sort_unstable();
    rows.dedup_by(|weaker, stronger| coefficients(weaker) == coefficients(stronger));
    consistent
}

/// The column to eliminate next: one for which that is exact over the integers if there is one,
/// and then the one that leaves the fewest rows.
fn cheapest_column(rows: &[Row]) -> Option<usize> {
    let cost = |column: usize| {
        let entries = || rows.iter().map(|row| &row[column]).filter(|entry| !entry.is_zero());
        let side = |negative| entries().filter(move |entry| entry.is_negative() == negative);
        let (upper, lower) = (side(true).count(), side(false).count());
        let is_exact = [true, false]
            .iter()
            .any(|&negative| side(negative).all(|entry| entry.abs() == Int::ONE));
        let left = rows.len() - upper - lower + upper * lower;
        (upper + lower > 0 && left <= MAX_ROWS).then_some((!is_exact, left, column))
    };
    Some((0..rows.first()?.len() - 1).filter_map(cost).min()?.2)
}

fn eliminate(column: usize, rows: &mut Vec<Row>) {
    let upper: Vec<_> = rows.extract_if(.., |row| row[column].is_negative()).collect();
    let lower: Vec<_> = rows.extract_if(.., |row| !row[column].is_zero()).collect();
    for above in &upper {
        for below in &lower {
            let combine = |(a, b): (&Int, &Int)| &(a * &below[column]) - &(b * &above[column]);
            rows.push(above.iter().zip(below).map(combine).collect());
        }
    }
}

fn coefficients(row: &Row) -> &[Int] {
    &row[..row.len() - 1]
}

fn floor(dividend: &Int, divisor: &Int) -> Int {
    dividend.div_rem(divisor, Division::Floor).map_or(Int::ZERO, |(quotient, _)| quotient)
}
