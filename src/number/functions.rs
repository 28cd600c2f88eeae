//! Powers, roots, logarithms and angles, in software so that every platform agrees.

use std::sync::LazyLock;

use dashu_base::UnsignedAbs;
use dashu_float::FBig;
use dashu_float::round::mode::HalfEven;
use dashu_int::IBig;
use dashu_ratio::RBig;

use super::{NOISE_BITS, Number, WORKING_BITS, out_of_range};
use crate::diagnostic::{Diagnostic, Fallible, Message, msg};
use crate::limits;

type Float = FBig<HalfEven, 2>;

static PI: LazyLock<Number> = LazyLock::new(|| Number::from_float(&Float::pi(WORKING_BITS)));

/// Higher roots and powers go through logarithms.
const SMALL_ROOT: i64 = 12;
const SMALL_POWER: u64 = 64;

fn undefined(message: Message) -> Diagnostic {
    Diagnostic::error(message).hint(msg!("check the inputs, or guard the formula with `when`"))
}

impl Number {
    pub fn pi() -> Self {
        PI.clone()
    }

    fn to_float(&self) -> Float {
        let (significand, exponent) = self.binary_parts();
        Float::from_parts(significand, exponent).with_precision(WORKING_BITS).value()
    }

    fn from_float(float: &Float) -> Self {
        Self::from_binary_parts(float.repr().significand().clone(), float.repr().exponent())
    }

    /// Applies a function that is of the order of one, and takes noise around zero as zero.
    fn through(&self, function: fn(&Float) -> Float) -> Self {
        let result = Self::from_float(&function(&self.to_float()));
        let noise = !self.exact && result.log2() < self.log2().min(0) - NOISE_BITS;
        if noise || result.is_zero() { Self::ZERO } else { result }
    }

    pub fn pow(&self, exponent: &Self) -> Fallible<Self> {
        if self.is_zero() {
            return if exponent.is_positive() {
                Ok(Self::ZERO)
            } else {
                Err(undefined(msg!("zero has no power that is zero or negative")))
            };
        }
        let fraction = exponent.as_fraction().or_else(|| Some((exponent.as_integer()?, 1)));
        match fraction {
            Some((power, root)) if root <= SMALL_ROOT && power.unsigned_abs() <= SMALL_POWER => {
                let base = if root == 1 { self.clone() } else { self.root(root)? };
                Self::new(base.value.pow(power as isize), base.exact).bounded()
            }
            Some((power, 1)) if self.is_negative() => {
                let size = self.abs().pow(exponent)?;
                Ok(if power % 2 == 0 { size } else { size.neg() })
            }
            _ if self.is_negative() => Err(undefined(msg!("a negative number has no fractional power"))),
            _ => self.ln()?.mul(exponent).exp(),
        }
    }

    fn root(&self, degree: i64) -> Fallible<Self> {
        if self.is_negative() && degree % 2 == 0 {
            return Err(undefined(msg!("a negative number has no square root or other even root")));
        }
        let degree = degree.unsigned_abs() as usize;
        let (numerator, denominator) = (self.value.numerator().unsigned_abs(), self.value.denominator());
        let (top, bottom) = (numerator.nth_root(degree), denominator.nth_root(degree));
        let root = if self.exact && top.pow(degree) == numerator && bottom.pow(degree) == *denominator {
            Self { value: RBig::from_parts(top.into(), bottom), exact: true }
        } else {
            let shift = WORKING_BITS + (-self.log2()).max(0).unsigned_abs() / degree;
            let scaled = (numerator << (shift * degree)) / denominator;
            Self::from_binary_parts(IBig::from(scaled.nth_root(degree)), -shift.cast_signed())
        };
        Ok(if self.is_negative() { root.neg() } else { root })
    }

    pub fn exp(&self) -> Fallible<Self> {
        // e^x passes 10^(3 × limit) a little after x = 6.9 × limit.
        if self.abs().to_f64() > 7.0 * limits::MAGNITUDE as f64 {
            return Err(out_of_range());
        }
        if self.is_zero() { Ok(Self::ONE) } else { Self::from_float(&self.to_float().exp()).bounded() }
    }

    pub fn ln(&self) -> Fallible<Self> {
        if !self.is_positive() {
            return Err(undefined(msg!("only a positive number has a logarithm")));
        }
        Ok(if self.equals(&Self::ONE) { Self::ZERO } else { self.through(Float::ln) })
    }

    pub fn log10(&self) -> Fallible<Self> {
        self.ln()?.div(&Self::integer(10).ln()?)
    }

    fn angle(&self) -> Fallible<&Self> {
        // Beyond this the working precision no longer tells where in the circle an angle lies.
        if self.log2() > 50 { Err(out_of_range()) } else { Ok(self) }
    }

    pub fn sin(&self) -> Fallible<Self> {
        Ok(self.angle()?.through(Float::sin))
    }

    pub fn cos(&self) -> Fallible<Self> {
        Ok(self.angle()?.through(Float::cos))
    }

    pub fn tan(&self) -> Fallible<Self> {
        self.sin()?.div(&self.cos()?).map_err(|_| undefined(msg!("a right angle has no tangent")))
    }

    pub fn asin(&self) -> Fallible<Self> {
        match self.abs().compare(&Self::ONE) {
            std::cmp::Ordering::Less => Ok(self.through(Float::asin)),
            std::cmp::Ordering::Equal => Self::pi().div(&Self::integer(if self.is_negative() { -2 } else { 2 })),
            std::cmp::Ordering::Greater => Err(undefined(msg!("`asin` and `acos` need a number from −1 to 1"))),
        }
    }

    pub fn acos(&self) -> Fallible<Self> {
        Ok(Self::pi().mul(&Self::fraction(1, 2)).sub(&self.asin()?))
    }

    pub fn atan(&self) -> Self {
        self.through(Float::atan)
    }

    pub fn sinh(&self) -> Fallible<Self> {
        Ok(self.exp()?.sub(&self.neg().exp()?).mul(&Self::fraction(1, 2)))
    }

    pub fn cosh(&self) -> Fallible<Self> {
        Ok(self.exp()?.add(&self.neg().exp()?).mul(&Self::fraction(1, 2)))
    }

    pub fn tanh(&self) -> Fallible<Self> {
        self.sinh()?.div(&self.cosh()?)
    }
}
