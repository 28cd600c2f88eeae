//! Arithmetic that gives what exact decimal arithmetic gives.
//!
//! A [`Number`] is an exact fraction for as long as it can be. Roots, logarithms, angles and fractions
//! that grow too long are kept to about 57 digits and trusted to 30, so `sin(30°)` and `sqrt(2)^2`
//! round as 0.5 and 2 do, on every platform.

mod decimal;
mod functions;
mod rounding;

use std::cmp::Ordering;

use dashu_base::{BitTest, Sign, Signed, UnsignedAbs};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

pub use decimal::{Decimal, Notation};
pub use rounding::{Mode, Precision, Rule};

use crate::diagnostic::{Diagnostic, Fallible, msg};
use crate::limits;

const WORKING_BITS: usize = 192;
const TRUSTED_DIGITS: u32 = 30;
/// An inexact difference this many bits below its operands is noise around zero.
const NOISE_BITS: isize = 112;
/// A longer fraction is cut to the working precision, so that long sums stay fast.
const EXACT_BITS: usize = 1024;

#[derive(Clone, Debug)]
pub struct Number {
    value: RBig,
    exact: bool,
}

impl Number {
    pub const ZERO: Self = Self { value: RBig::ZERO, exact: true };
    pub const ONE: Self = Self { value: RBig::ONE, exact: true };

    fn new(value: RBig, exact: bool) -> Self {
        let size = value.denominator().bit_len().min(value.numerator().unsigned_abs().bit_len());
        let number = Self { value, exact };
        if size <= if exact { EXACT_BITS } else { 2 * WORKING_BITS } {
            return number;
        }
        let (significand, exponent) = number.binary_parts();
        Self::from_binary_parts(significand, exponent)
    }

    pub fn integer(value: i64) -> Self {
        Self { value: RBig::from(value), exact: true }
    }

    pub fn fraction(numerator: i64, denominator: u64) -> Self {
        Self { value: RBig::from_parts(numerator.into(), denominator.max(1).into()), exact: true }
    }

    pub fn power_of_ten(exponent: i32) -> Self {
        Self { value: ten_to(exponent), exact: true }
    }

    pub fn to_f64(&self) -> f64 {
        self.value.to_f64().value()
    }

    pub fn is_zero(&self) -> bool {
        self.value.is_zero()
    }

    pub fn is_negative(&self) -> bool {
        self.value.is_negative()
    }

    pub fn is_positive(&self) -> bool {
        !self.is_zero() && !self.is_negative()
    }

    /// Numerator and denominator, if the number is exact and both are small.
    pub fn as_fraction(&self) -> Option<(i64, i64)> {
        let parts = (i64::try_from(self.value.numerator()).ok()?, i64::try_from(self.value.denominator()).ok()?);
        self.exact.then_some(parts)
    }

    pub fn as_integer(&self) -> Option<i64> {
        let settled = self.settled();
        settled.is_int().then(|| i64::try_from(settled.numerator()).ok()).flatten()
    }

    pub fn neg(&self) -> Self {
        Self { value: -self.value.clone(), exact: self.exact }
    }

    pub fn abs(&self) -> Self {
        if self.is_negative() { self.neg() } else { self.clone() }
    }

    pub fn add(&self, other: &Self) -> Self {
        let sum = Self::new(&self.value + &other.value, self.exact && other.exact);
        let cancelled = !sum.exact && !sum.is_zero() && !self.is_zero() && sum.log2() < self.log2() - NOISE_BITS;
        if cancelled { Self::ZERO } else { sum }
    }

    pub fn sub(&self, other: &Self) -> Self {
        self.add(&other.neg())
    }

    /// The difference with its noise kept, for a solver that narrows in on a root.
    pub fn raw_sub(&self, other: &Self) -> Self {
        Self::new(&self.value - &other.value, false)
    }

    pub fn mul(&self, other: &Self) -> Self {
        Self::new(&self.value * &other.value, self.exact && other.exact)
    }

    pub fn div(&self, other: &Self) -> Fallible<Self> {
        if other.is_zero() {
            return Err(
                Diagnostic::error(msg!("division by zero")).hint(msg!("check the divisor, or guard it with `when`"))
            );
        }
        Ok(Self::new(&self.value / &other.value, self.exact && other.exact))
    }

    pub fn compare(&self, other: &Self) -> Ordering {
        if !(self.exact && other.exact) && self.sub(other).is_zero() {
            Ordering::Equal
        } else {
            self.value.cmp(&other.value)
        }
    }

    pub fn equals(&self, other: &Self) -> bool {
        self.compare(other).is_eq()
    }

    /// Refuses a step of a formula that has left any physical range, before it grows further.
    pub fn bounded(self) -> Fallible<Self> {
        if self.is_zero() || self.log2().unsigned_abs() <= limits::MAGNITUDE * 10 {
            Ok(self)
        } else {
            Err(out_of_range())
        }
    }

    /// Refuses a value too large or too small to print.
    pub fn printable(self) -> Fallible<Self> {
        let near = self.is_zero() || self.log2().unsigned_abs() < limits::MAGNITUDE * 3;
        if near || self.magnitude().unsigned_abs() as usize <= limits::MAGNITUDE {
            Ok(self)
        } else {
            Err(out_of_range())
        }
    }

    /// The power of ten of the leading digit: 2 for 495, −4 for 0.00025, and 0 for zero.
    pub fn magnitude(&self) -> i32 {
        magnitude_of(&self.settled())
    }

    /// Within one of the binary logarithm.
    fn log2(&self) -> isize {
        log2_of(&self.value)
    }

    /// The value without the digits that cannot be trusted.
    fn settled(&self) -> RBig {
        if self.exact || self.is_zero() {
            return self.value.clone();
        }
        let scale = ten_to(TRUSTED_DIGITS.cast_signed() - 1 - magnitude_of(&self.value));
        RBig::from((&self.value * &scale).round()) / scale
    }

    /// Significand and power of two, at the working precision.
    fn binary_parts(&self) -> (IBig, isize) {
        let shift = WORKING_BITS.cast_signed() - self.log2();
        let (numerator, denominator) = (self.value.numerator(), self.value.denominator());
        let significand = if shift >= 0 {
            (numerator << shift.unsigned_abs()) / denominator
        } else {
            numerator / (denominator << shift.unsigned_abs())
        };
        (significand, -shift)
    }

    fn from_binary_parts(significand: IBig, exponent: isize) -> Self {
        let value = if exponent >= 0 {
            RBig::from(significand << exponent.unsigned_abs())
        } else {
            RBig::from_parts(significand, UBig::ONE << exponent.unsigned_abs())
        };
        Self { value, exact: false }
    }
}

fn out_of_range() -> Diagnostic {
    Diagnostic::error(msg!("the number is outside the limit of 10^±{}", limits::MAGNITUDE))
        .hint(msg!("check the exponents and the units"))
}

fn log2_of(value: &RBig) -> isize {
    value.numerator().unsigned_abs().bit_len().cast_signed() - value.denominator().bit_len().cast_signed()
}

fn ten_to(exponent: i32) -> RBig {
    let power = UBig::from(10_u8).pow(exponent.unsigned_abs() as usize);
    if exponent >= 0 { RBig::from(power) } else { RBig::from_parts(IBig::ONE, power) }
}

fn magnitude_of(value: &RBig) -> i32 {
    if value.is_zero() {
        return 0;
    }
    let size = if value.sign() == Sign::Negative { -value.clone() } else { value.clone() };
    // Starts at or above the answer: log10(2) is 0.30103.
    let mut magnitude = i32::try_from((log2_of(value) + 1) * 30103 / 100_000 + 1).unwrap_or(i32::MAX);
    while ten_to(magnitude) > size {
        magnitude -= 1;
    }
    magnitude
}
