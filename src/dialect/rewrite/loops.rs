//! Arithmetic and orderings as loops, for dialects with little more than `+` and one comparison.
//!
//! Each routine for arithmetic doubles its step, so it takes time quadratic in the digits of its
//! operands. Each ends on any operands, even those for which the operation is undefined.

use std::collections::BTreeMap;

use super::{Missing, Rewriter, Rewritten, assign, number, variable};
use crate::dialect::Key;
use crate::lang::{BinOp, Division, Expr, Name, Negatives, Stmt, UnOp, parse};

// The operands are in `a` and `b`, and the result is left in `r`.

/// For `b` of at least 0.
const PRODUCT: &str = "r := 0; n := 0;
    while b > n do (
        p := 1; q := a;
        while b + 1 > n + p + p do (p := p + p; q := q + q);
        n := n + p; r := r + q)";

/// For `a` and `b` of at least 0. It also leaves `r * b` in `n`.
const QUOTIENT: &str = "r := 0; n := 0;
    if b > 0 then while a + 1 > n + b do (
        p := 1; q := b;
        while a + 1 > n + q + q do (p := p + p; q := q + q);
        n := n + q; r := r + p)";

/// Counts up from `b` to `a`.
const EXCESS: &str = "r := 0;
    while a > b + r do (p := 1; while a + 1 > b + r + p + p do p := p + p; r := r + p)";

/// Counts down from `b` to `a`.
const SHORTFALL: &str =
    "while b + r > a do (p := -1; while b + r + p + p + 1 > a do p := p + p; r := r + p)";

/// Counts both ways from the difference. Then `n` is not 0 if `a` is greater, and `p` if `b` is.
const DISTANCE: &str =
    "n := a - b; p := n; r := 0; while n != 0 and p != 0 do (n := n + 1; p := p - 1)";

pub fn arithmetic(rewriter: &mut Rewriter, program: Stmt) -> Rewritten<Stmt> {
    rewriter.map_expressions(program, |rewriter, expr, _, before| rewriter.unfold(expr, before))
}

impl Rewriter<'_> {
    /// Whether `a - b` can be said with no loop.
    fn can_subtract(&self) -> bool {
        let has = |key| self.dialect.has(key);
        has(Key::Minus) || (has(Key::Negate) && (has(Key::NegateAnything) || has(Key::Times)))
    }

    fn unfold(&mut self, expr: Expr, before: &mut Vec<Stmt>) -> Rewritten<Expr> {
        match expr {
            Expr::Unary(UnOp::Neg, a)
                if !(self.can_subtract()
                    || (matches!(*a, Expr::Int(_)) && self.dialect.has(Key::Negate))) =>
            {
                self.unfold(Expr::binary(BinOp::Sub, number(0), *a), before)
            }
            Expr::Unary(op, a) => Ok(Expr::unary(op, self.unfold(*a, before)?)),
            Expr::Binary(op @ (BinOp::And | BinOp::Or), a, b) => {
                let (a, mut before_b) = (self.unfold(*a, before)?, Vec::new());
                let b = self.unfold(*b, &mut before_b)?;
                if before_b.is_empty() {
                    return Ok(Expr::binary(op, a, b));
                }
                Ok(variable(&self.short_circuit(op, a, (before_b, b), before)))
            }
            Expr::Binary(op, a, b) => {
                let (a, b) = (self.unfold(*a, before)?, self.unfold(*b, before)?);
                match self.routine(op)? {
                    Some(routine) => self.call(op, &routine, [a, b], before),
                    None => Ok(Expr::binary(op, a, b)),
                }
            }
            atom => Ok(atom),
        }
    }

    /// The source of what stands in for `op`, unless it needs no loop.
    fn routine(&self, op: BinOp) -> Rewritten<Option<String>> {
        let has = |key| self.dialect.has(key);
        let is_signed = self.semantics.negatives == Negatives::Allowed;
        let must_count = !self.dialect.can_order() && is_signed && self.can_subtract();
        let rounding = match self.semantics.division {
            Division::Truncate => "skip",
            Division::Floor => "if a > n then if s != t then r := r + 1",
            Division::Euclid => "if a > n then if s > 0 then r := r + 1",
        };
        Ok(Some(match op {
            _ if has(Key::of(op)) => return Ok(None),
            BinOp::Lt if must_count => format!("{DISTANCE}; if p != 0 then r := 1"),
            BinOp::Gt if must_count => format!("{DISTANCE}; if n != 0 then r := 1"),
            BinOp::Le if must_count => format!("{DISTANCE}; if n = 0 then r := 1"),
            BinOp::Ge if must_count => format!("{DISTANCE}; if p = 0 then r := 1"),
            BinOp::Sub if self.can_subtract() => return Ok(None),
            BinOp::Sub if !is_signed => EXCESS.to_owned(),
            BinOp::Sub if has(Key::Negate) => format!("{EXCESS}; {SHORTFALL}"),
            BinOp::Sub => return Err(Missing(Key::Minus)),
            BinOp::Mul if !is_signed => PRODUCT.to_owned(),
            BinOp::Mul => format!("if 0 > b then (a := -a; b := -b); {PRODUCT}"),
            BinOp::Div if !is_signed => QUOTIENT.to_owned(),
            BinOp::Div => format!(
                "s := 0; t := 0; if 0 > a then (a := -a; s := 1); if 0 > b then (b := -b; t := 1);
                 {QUOTIENT}; {rounding}; if s != t then r := -r"
            ),
            BinOp::Rem if !(has(Key::Divide) && has(Key::Times) && self.can_subtract()) => {
                "r := a - a / b * b".to_owned()
            }
            _ => return Ok(None),
        }))
    }

    /// Adds `routine` to `before`, with variables of its own, and gives its result.
    fn call(
        &mut self,
        op: BinOp,
        routine: &str,
        [a, b]: [Expr; 2],
        before: &mut Vec<Stmt>,
    ) -> Rewritten<Expr> {
        let missing = Missing(Key::of(op));
        self.dialect.its_loop().ok_or(missing)?;
        self.removed.insert(Key::of(op));
        let routine = parse(routine).map_err(|_| missing)?;
        let own: BTreeMap<_, _> =
            routine.variables().into_iter().map(|name| (name, self.fresh())).collect();
        // Its statements are at no place in the user's program.
        let routine = routine.rename(&own).map(&mut |stmt| stmt.kind.into());
        let own = |name: &str| &own[&Name::from(name)];
        before.extend([assign(own("a"), a), assign(own("b"), b), arithmetic(self, routine)?]);
        Ok(variable(own("r")))
    }
}
