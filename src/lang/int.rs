//! Unbounded integers that cost no more than an `i64` while they fit in one.

use std::cmp::Ordering;
use std::fmt;
use std::ops::{Add, Mul, Neg, Sub};
use std::str::FromStr;
use std::sync::Arc;

use dashu_int::IBig;
use dashu_int::ops::{BitTest, DivRem, Gcd, UnsignedAbs};

use super::{BadValue, Division};

/// An integer of any size.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Int(Repr);

/// `Big` never holds a value that fits in `Small`, which makes the derived equality right.
#[derive(Clone, PartialEq, Eq, Hash)]
enum Repr {
    Small(i64),
    Big(Arc<IBig>),
}

impl Int {
    pub const ZERO: Int = Int(Repr::Small(0));
    pub const ONE: Int = Int(Repr::Small(1));

    /// 1 for true and 0 for false.
    pub fn from_truth(truth: bool) -> Int {
        Int::from(i64::from(truth))
    }

    pub fn power_of_two(exponent: u32) -> Int {
        Int::from_big(IBig::ONE << exponent as usize)
    }

    #[inline]
    pub fn to_i64(&self) -> Option<i64> {
        match self.0 {
            Repr::Small(n) => Some(n),
            Repr::Big(_) => None,
        }
    }

    #[inline]
    pub fn is_zero(&self) -> bool {
        matches!(self.0, Repr::Small(0))
    }

    pub fn is_negative(&self) -> bool {
        *self < Int::ZERO
    }

    pub fn abs(&self) -> Int {
        if self.is_negative() { -self } else { self.clone() }
    }

    /// The number of bits in the magnitude: 0 for 0, and 3 for both 7 and -7.
    pub fn bit_len(&self) -> usize {
        match &self.0 {
            Repr::Small(n) => (u64::BITS - n.unsigned_abs().leading_zeros()) as usize,
            Repr::Big(n) => (&**n).unsigned_abs().bit_len(),
        }
    }

    /// The quotient and remainder, or `None` when the divisor is zero.
    pub fn div_rem(&self, divisor: &Int, division: Division) -> Option<(Int, Int)> {
        if divisor.is_zero() {
            return None;
        }
        let (quotient, remainder) = match (self.to_i64(), divisor.to_i64()) {
            (Some(a), Some(b)) if b != -1 => (Int::from(a / b), Int::from(a % b)),
            _ => {
                let (q, r) = self.with_big(divisor, |a, b| a.div_rem(b));
                (Int::from_big(q), Int::from_big(r))
            }
        };
        let keeps_truncation = match division {
            Division::Truncate => true,
            Division::Floor => {
                remainder.is_zero() || remainder.is_negative() == divisor.is_negative()
            }
            Division::Euclid => !remainder.is_negative(),
        };
        Some(if keeps_truncation {
            (quotient, remainder)
        } else if remainder.is_negative() == divisor.is_negative() {
            (&quotient + &Int::ONE, &remainder - divisor)
        } else {
            (&quotient - &Int::ONE, &remainder + divisor)
        })
    }

    /// The greatest common divisor, which is never negative, and 0 only for two zeros.
    pub fn gcd(&self, other: &Int) -> Int {
        let (Some(a), Some(b)) = (self.to_i64(), other.to_i64()) else {
            return Int::from_big(self.with_big(other, |a, b| a.gcd(b).into()));
        };
        let (mut a, mut b) = (a.unsigned_abs(), b.unsigned_abs());
        while a != 0 {
            (a, b) = (b % a, a);
        }
        i64::try_from(b).map_or_else(|_| Int::from_big(b.into()), Int::from)
    }

    fn from_big(n: IBig) -> Int {
        match i64::try_from(&n) {
            Ok(small) => Int(Repr::Small(small)),
            Err(_) => Int(Repr::Big(Arc::new(n))),
        }
    }

    #[cold]
    fn with_big<T>(&self, other: &Int, f: impl FnOnce(&IBig, &IBig) -> T) -> T {
        match (&self.0, &other.0) {
            (Repr::Small(a), Repr::Small(b)) => f(&IBig::from(*a), &IBig::from(*b)),
            (Repr::Small(a), Repr::Big(b)) => f(&IBig::from(*a), b),
            (Repr::Big(a), Repr::Small(b)) => f(a, &IBig::from(*b)),
            (Repr::Big(a), Repr::Big(b)) => f(a, b),
        }
    }
}

impl From<i64> for Int {
    #[inline]
    fn from(n: i64) -> Int {
        Int(Repr::Small(n))
    }
}

macro_rules! ring_operator {
    ($operator:ident, $method:ident, $checked:ident) => {
        impl $operator for &Int {
            type Output = Int;

            #[inline]
            fn $method(self, other: &Int) -> Int {
                if let (Repr::Small(a), Repr::Small(b)) = (&self.0, &other.0)
                    && let Some(n) = a.$checked(*b)
                {
                    return Int::from(n);
                }
                Int::from_big(self.with_big(other, |a, b| a.$method(b)))
            }
        }
    };
}

ring_operator!(Add, add, checked_add);
ring_operator!(Sub, sub, checked_sub);
ring_operator!(Mul, mul, checked_mul);

impl Neg for &Int {
    type Output = Int;

    fn neg(self) -> Int {
        &Int::ZERO - self
    }
}

impl Ord for Int {
    #[inline]
    fn cmp(&self, other: &Int) -> Ordering {
        match (&self.0, &other.0) {
            (Repr::Small(a), Repr::Small(b)) => a.cmp(b),
            _ => self.with_big(other, Ord::cmp),
        }
    }
}

impl PartialOrd for Int {
    #[inline]
    fn partial_cmp(&self, other: &Int) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Int {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Repr::Small(n) => n.fmt(f),
            Repr::Big(n) => n.fmt(f),
        }
    }
}

impl fmt::Debug for Int {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl FromStr for Int {
    type Err = BadValue;

    /// Takes decimal digits after an optional `+`, `-` or typographic minus, and nothing else.
    fn from_str(text: &str) -> Result<Int, BadValue> {
        let refusal = || BadValue::Integer(text.to_owned());
        let (negative, digits) = match text.strip_prefix(['-', '−', '–']) {
            Some(digits) => (true, digits),
            None => (false, text.strip_prefix('+').unwrap_or(text)),
        };
        if !digits.bytes().all(|byte| byte.is_ascii_digit()) {
            return Err(refusal());
        }
        let magnitude = Int::from_big(digits.parse().map_err(|_| refusal())?);
        Ok(if negative { -&magnitude } else { magnitude })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const EDGES: [i64; 11] = [i64::MIN, i64::MIN + 1, -(1 << 32), -7, -2, -1, 0, 1, 2, 7, i64::MAX];

    fn wide(n: i128) -> Int {
        n.to_string().parse().unwrap()
    }

    #[test]
    fn arithmetic_at_the_edges_of_i64_agrees_with_i128() {
        for (a, b) in EDGES.iter().flat_map(|&a| EDGES.map(|b| (a, b))) {
            let (x, y, a, b) = (Int::from(a), Int::from(b), i128::from(a), i128::from(b));
            assert_eq!(&x + &y, wide(a + b));
            assert_eq!(&x - &y, wide(a - b));
            assert_eq!(&x * &y, wide(a * b));
            assert_eq!((&x * &y).cmp(&y), (a * b).cmp(&b));
            assert_eq!(&(&x + &y) - &y, x, "a result that fits again is small again");
            if b != 0 {
                let truncated = (wide(a / b), wide(a % b));
                assert_eq!(x.div_rem(&y, Division::Truncate), Some(truncated));
                let euclidean = (wide(a.div_euclid(b)), wide(a.rem_euclid(b)));
                assert_eq!(x.div_rem(&y, Division::Euclid), Some(euclidean));
            }
        }
    }

    #[test]
    fn floor_division_gives_the_remainder_the_sign_of_the_divisor() {
        for (a, b, q, r) in [(7, 2, 3, 1), (-7, 2, -4, 1), (7, -2, -4, -1), (-7, -2, 3, -1)] {
            let divided = Int::from(a).div_rem(&Int::from(b), Division::Floor);
            assert_eq!(divided, Some((q.into(), r.into())));
        }
        assert_eq!(Int::ONE.div_rem(&Int::ZERO, Division::Floor), None);
    }

    #[test]
    fn only_decimal_integers_parse() {
        for (text, value) in [("+3", 3), ("007", 7), ("-0", 0), ("−5", -5)] {
            assert_eq!(text.parse(), Ok(Int::from(value)));
        }
        for text in ["", "-", "--1", "+-1", "1_000", "0x10", "1.0", "1e3", " 1", "١"] {
            assert!(text.parse::<Int>().is_err(), "{text:?}");
        }
    }

    #[test]
    fn bit_length_ignores_the_sign() {
        assert_eq!(Int::ZERO.bit_len(), 0);
        assert_eq!(Int::from(-8).bit_len(), 4);
        assert_eq!((-&Int::power_of_two(100)).bit_len(), 101);
    }
}
