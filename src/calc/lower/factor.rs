//! The factors that units need, as they print: `× 9.80665 × 10⁻³`.

use super::{Arithmetic, Slot, constant};
use crate::calc::evaluate::evaluate;
use crate::calc::store::Datum;
use crate::diagnostic::{Diagnostic, Fallible};
use crate::formula::{Operator, Term};
use crate::number::{Notation, Number};
use crate::units::{Base, Exponent, Scale};

/// Multiplies a term by a ratio of two scales.
pub fn convert(term: Arithmetic, factor: Scale) -> Arithmetic {
    factor.factors().fold(term, |term, (base, exponent)| {
        let operator = if exponent.is_negative() { Operator::Over } else { Operator::Convert };
        let (pi, half_turn) = (Term::Leaf(Slot::Pi), constant(Notation::integer(180)));
        match base {
            Base::Ten => term.then(Operator::Convert, raise(constant(Notation::integer(10)), exponent)),
            Base::Decimal(digits) => term
                .then(operator, raise(constant(Notation { mantissa: digits.to_owned(), power: None }), exponent.abs())),
            Base::Degree => {
                let (above, below) = if exponent.is_negative() { (half_turn, pi) } else { (pi, half_turn) };
                term.then(Operator::Convert, raise(above, exponent.abs()))
                    .then(Operator::Over, raise(below, exponent.abs()))
            }
        }
    })
}

fn raise(base: Arithmetic, exponent: Exponent) -> Arithmetic {
    let size = match exponent.abs().fraction() {
        (1, 1) if !exponent.is_negative() => return base,
        (whole, 1) => constant(Notation::integer(whole)),
        (numerator, denominator) => {
            constant(Notation::integer(numerator)).then(Operator::Over, constant(Notation::integer(denominator)))
        }
    };
    Term::power(base, if exponent.is_negative() { Term::Negate(Box::new(size)) } else { size })
}

pub fn factor_value(factor: Scale) -> Fallible<Number> {
    if let Some(power) = factor.as_power_of_ten().filter(|power| power.abs() < 100) {
        return Ok(Number::power_of_ten(power));
    }
    let leaf = |slot: &Slot| {
        Ok(Datum::Number(if let Slot::Constant(_, number, _) = slot { number.clone() } else { Number::pi() }))
    };
    evaluate(&convert(constant(Notation::integer(1)), factor), &leaf)?
        .number()
        .cloned()
        .ok_or_else(Diagnostic::consequence)
}
