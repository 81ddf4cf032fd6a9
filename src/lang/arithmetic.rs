//! What operators mean under a given semantics.

use std::ops::RangeInclusive;

use super::semantics::MAX_WIDTH;
use super::{
    BinOp, Bits, Division, Expr, Int, Name, Negatives, Overflow, Semantics, State, UnOp, Unassigned,
};

/// Why an expression has no value.
#[derive(Clone, Debug, PartialEq, Eq, Hash, thiserror::Error)]
pub enum EvalError {
    #[error("division by zero")]
    DivisionByZero,
    #[error("a value does not fit in {0} bits")]
    Overflow(Bits),
    #[error("a value is negative")]
    Negative,
    #[error("{0} is unassigned")]
    Unassigned(Name),
    /// Unlike the others, this is a limit of ours and not a gap in the semantics.
    #[error("a value is too large")]
    TooLarge,
}

/// A semantics made ready to compute with, under a cap on the size of values.
#[derive(Clone, Debug)]
pub struct Arithmetic {
    semantics: Semantics,
    range: Option<RangeInclusive<Int>>,
    /// The top of the range is a limit of ours, since no width was declared.
    is_open_above: bool,
    max_bits: usize,
}

impl Arithmetic {
    /// With no negatives, overflow is undefined and there is always a width, if only a vast one:
    /// every limit on values is then one range.
    pub fn new(mut semantics: Semantics, max_bits: usize) -> Arithmetic {
        let is_natural = semantics.negatives == Negatives::Undefined;
        let is_open_above = semantics.bits == Bits::Unbounded;
        if is_natural {
            semantics.overflow = Overflow::Undefined;
            if is_open_above {
                semantics.bits = Bits::Width(MAX_WIDTH);
            }
        }
        let range = match semantics.bits {
            Bits::Unbounded => None,
            Bits::Width(width) => {
                let half = Int::power_of_two(width - 1);
                Some(if is_natural { Int::ZERO } else { -&half }..=&half - &Int::ONE)
            }
        };
        Arithmetic { semantics, range, is_open_above, max_bits }
    }

    /// The same with no width.
    pub fn unbounded(&self) -> Arithmetic {
        Arithmetic::new(Semantics { bits: Bits::Unbounded, ..self.semantics }, self.max_bits)
    }

    pub fn semantics(&self) -> Semantics {
        self.semantics
    }

    /// The values of the declared width, if there is one.
    pub fn range(&self) -> Option<&RangeInclusive<Int>> {
        self.range.as_ref()
    }

    /// The least and the greatest value, where the semantics itself has one.
    pub fn bounds(&self) -> [Option<&Int>; 2] {
        let range = self.range();
        [
            range.map(RangeInclusive::start),
            range.map(RangeInclusive::end).filter(|_| !self.is_open_above),
        ]
    }

    /// Whether `value` is within the declared width.
    pub fn fits(&self, value: &Int) -> bool {
        self.range.as_ref().is_none_or(|range| range.contains(value))
    }

    /// The `i64` results that stand as they are: they fit, and are not too large.
    pub fn plain_range(&self) -> RangeInclusive<i64> {
        let mut plain = i64::MIN..=i64::MAX;
        if self.max_bits < 64 {
            let largest = i64::MAX >> (63 - self.max_bits);
            plain = -largest..=largest;
        }
        if let Some(range) = &self.range {
            let (low, high) = (
                range.start().to_i64().unwrap_or(i64::MIN),
                range.end().to_i64().unwrap_or(i64::MAX),
            );
            plain = low.max(*plain.start())..=high.min(*plain.end());
        }
        plain
    }

    /// Checks a value that comes from outside: a literal, an input or part of an initial state.
    ///
    /// These never wrap. Interpreters that agree on wrapping arithmetic still differ on reading a
    /// number that does not fit: they saturate, wrap or refuse it.
    pub fn admit(&self, value: Int) -> Result<Int, EvalError> {
        if self.semantics.negatives == Negatives::Undefined && value.is_negative() {
            Err(EvalError::Negative)
        } else if !self.fits(&value) {
            Err(EvalError::Overflow(self.semantics.bits))
        } else if value.bit_len() > self.max_bits {
            Err(EvalError::TooLarge)
        } else {
            Ok(value)
        }
    }

    /// Checks every value of an initial state.
    pub fn admit_all(&self, state: &State) -> Result<(), EvalError> {
        state.iter().try_for_each(|(_, value)| self.admit(value.clone()).map(drop))
    }

    /// The value of a variable that holds `written`.
    pub fn read(&self, name: &Name, written: Option<&Int>) -> Result<Int, EvalError> {
        match (written, self.semantics.unassigned) {
            (Some(value), _) => Ok(value.clone()),
            (None, Unassigned::Zero) => Ok(Int::ZERO),
            (None, Unassigned::Undefined) => Err(EvalError::Unassigned(name.clone())),
        }
    }

    /// The value of `expr` in `state`: the paper's ⟦e⟧σ.
    pub fn evaluate(&self, expr: &Expr, state: &State) -> Result<Int, EvalError> {
        match expr {
            Expr::Int(value) => self.admit(value.clone()),
            Expr::Bool(truth) => Ok(Int::from_truth(*truth)),
            Expr::Var(name) => self.read(name, state.get(name)),
            Expr::Unary(UnOp::Not, inner) => {
                Ok(Int::from_truth(self.evaluate(inner, state)?.is_zero()))
            }
            Expr::Unary(UnOp::Neg, inner) => self.result(-&self.evaluate(inner, state)?),
            Expr::Binary(op, left, right) => match (op, self.evaluate(left, state)?) {
                (BinOp::And, left) if left.is_zero() => Ok(Int::ZERO),
                (BinOp::Or, left) if !left.is_zero() => Ok(Int::ONE),
                (_, left) => self.apply(*op, &left, &self.evaluate(right, state)?),
            },
        }
    }

    /// Applies an operator to operands that have both been evaluated.
    pub fn apply(&self, op: BinOp, a: &Int, b: &Int) -> Result<Int, EvalError> {
        let truth = match op {
            BinOp::Add => return self.result(a + b),
            BinOp::Sub => return self.result(a - b),
            BinOp::Mul => return self.result(a * b),
            BinOp::Div => return Ok(self.divide(a, b)?.0),
            BinOp::Rem => return Ok(self.divide(a, b)?.1),
            BinOp::Or => !a.is_zero() || !b.is_zero(),
            BinOp::And => !a.is_zero() && !b.is_zero(),
            BinOp::Eq => a == b,
            BinOp::Ne => a != b,
            BinOp::Lt => a < b,
            BinOp::Le => a <= b,
            BinOp::Gt => a > b,
            BinOp::Ge => a >= b,
        };
        Ok(Int::from_truth(truth))
    }

    /// The remainder is undefined whenever the quotient is: processors trap on `MIN % -1`.
    fn divide(&self, a: &Int, b: &Int) -> Result<(Int, Int), EvalError> {
        let (quotient, remainder) =
            a.div_rem(b, self.semantics.division).ok_or(EvalError::DivisionByZero)?;
        Ok((self.result(quotient)?, remainder))
    }

    fn result(&self, exact: Int) -> Result<Int, EvalError> {
        match (&self.range, self.semantics.overflow) {
            (Some(range), Overflow::Wrap) if !range.contains(&exact) => {
                let size = &(range.end() - range.start()) + &Int::ONE;
                let (_, offset) = (&exact - range.start())
                    .div_rem(&size, Division::Euclid)
                    .ok_or(EvalError::DivisionByZero)?;
                self.admit(&offset + range.start())
            }
            _ => self.admit(exact),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn eight_bits(overflow: Overflow) -> Arithmetic {
        Arithmetic::new(Semantics { bits: Bits::Width(8), overflow, ..Semantics::default() }, 64)
    }

    #[test]
    fn eight_bit_arithmetic_agrees_with_i8() {
        type Checked = fn(i8, i8) -> (i8, bool);
        let operators: [(BinOp, Checked); 5] = [
            (BinOp::Add, i8::overflowing_add),
            (BinOp::Sub, i8::overflowing_sub),
            (BinOp::Mul, i8::overflowing_mul),
            (BinOp::Div, i8::overflowing_div),
            (BinOp::Rem, i8::overflowing_rem),
        ];
        let int = |n: i8| Int::from(i64::from(n));
        let (wrapping, strict) = (eight_bits(Overflow::Wrap), eight_bits(Overflow::Undefined));
        for (op, native) in operators {
            for a in i8::MIN..=i8::MAX {
                for b in [i8::MIN, -3, -1, 1, 2, i8::MAX] {
                    let (value, overflowed) = native(a, b);
                    assert_eq!(wrapping.apply(op, &int(a), &int(b)), Ok(int(value)));
                    let defined = strict.apply(op, &int(a), &int(b)).ok();
                    assert_eq!(defined, (!overflowed).then(|| int(value)));
                }
            }
        }
    }

    #[test]
    fn a_value_from_outside_never_wraps() {
        let admitted = eight_bits(Overflow::Wrap).admit(Int::from(128));
        assert_eq!(admitted, Err(EvalError::Overflow(Bits::Width(8))));
    }

    #[test]
    fn max_bits_caps_the_magnitude() {
        let arithmetic = Arithmetic::new(Semantics::default(), 4);
        assert_eq!(arithmetic.plain_range(), -15..=15);
        assert_eq!(arithmetic.admit(Int::from(-15)), Ok(Int::from(-15)));
        assert_eq!(arithmetic.admit(Int::from(-16)), Err(EvalError::TooLarge));
    }
}
