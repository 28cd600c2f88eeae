//! What each function asks of the units of its arguments.

use super::{Checked, Kind, Lowerer, Measure, Slot, constant, convert};
use crate::diagnostic::{Fallible, fault, msg};
use crate::formula::{Formula, Function, Operator, Term};
use crate::number::Notation;
use crate::units::Scale;

impl Lowerer<'_, '_> {
    pub(super) fn call(self, function: Function, arguments: &[Formula]) -> Fallible<Checked> {
        if function.aggregates() {
            return self.aggregate(function, arguments);
        }
        // The parser has checked that there is a first argument.
        let Some((first, rest)) = arguments.split_first() else {
            return Err(crate::diagnostic::Diagnostic::consequence());
        };
        let plain = Self { in_angle: false, ..self };
        let number = |angle: bool| Kind::Number(Measure { angle, ..Measure::default() });
        let span = first.span();
        let (terms, kind) = match function {
            Function::Prev | Function::Next => return self.neighbour(function, first, rest.first()),
            Function::Cumsum => {
                return Err(fault!(span, "`cumsum` must be the whole formula of a table's column")
                    .hint(msg!("give the running sum a column of its own")));
            }
            Function::Empty | Function::Filled => (vec![plain.lower(first)?.term], Kind::Truth),
            Function::Abs => {
                let inner = self.lower(first)?;
                self.measure(&inner)?;
                (vec![inner.term], inner.kind)
            }
            Function::Sqrt | Function::Root => {
                let degree = rest.first().map(|degree| plain.pure(plain.lower(degree)?)).transpose()?;
                let exponent = constant(Notation::integer(1))
                    .then(Operator::Over, degree.clone().unwrap_or_else(|| constant(Notation::integer(2))));
                let base = self.raised(plain.lower(first)?, &exponent, rest.first().map_or(span, Formula::span))?;
                (std::iter::once(base.term).chain(degree).collect(), base.kind)
            }
            Function::Round | Function::Ceil | Function::Floor => return self.rounded(function, arguments, false),
            Function::Sin | Function::Cos | Function::Tan => {
                let inside = Self { in_angle: true, under_angle: true, target: None, ..self };
                let angle = inside.lower(first)?;
                if inside.measure(&angle)?.bare {
                    return Err(fault!(span, "this angle has no unit").hint(msg!("write `30[deg]` or `0.5[rad]`")));
                }
                (vec![inside.pure(angle)?], number(false))
            }
            _ => (
                vec![plain.pure(plain.lower(first)?)?],
                number(matches!(function, Function::Asin | Function::Acos | Function::Atan)),
            ),
        };
        Ok(Checked { term: Term::Call(function, terms), kind, span })
    }

    /// `round`, `ceil` or `floor`. Only as the `whole` formula does it round a pure number as the percentage of its key.
    pub(super) fn rounded(self, function: Function, arguments: &[Formula], whole: bool) -> Fallible<Checked> {
        let (first, rest) = arguments.split_first().ok_or_else(crate::diagnostic::Diagnostic::consequence)?;
        let plain = Self { in_angle: false, ..self };
        let inner = plain.in_rounding_unit(plain.lower(first)?, whole)?;
        let places = rest.first().map(|places| plain.pure(plain.lower(places)?)).transpose()?;
        let term = Term::Call(function, std::iter::once(inner.term).chain(places).collect());
        Ok(Checked { term, kind: inner.kind, span: first.span() })
    }

    /// Rounding depends on the unit: the key's if that fits, else the symbol's own.
    fn in_rounding_unit(self, checked: Checked, whole: bool) -> Fallible<Checked> {
        let measure = self.measure(&checked)?;
        let single = matches!(checked.term.as_leaf(), Some(Slot::Value(..) | Slot::Constant(..)));
        let fits = |unit: &&crate::units::Unit| {
            unit.dimension == measure.dimension
                && (!measure.dimension.is_none()
                    || measure.may_be_angle() && unit.is_angle()
                    || whole && Measure::of(unit).is_percentage())
        };
        let scale = match self.target.filter(|_| !self.empirical).filter(fits) {
            Some(unit) => unit.scale,
            None if single || measure.scale == Scale::DEGREE && measure.dimension.is_none() => measure.scale,
            None if measure.dimension.is_none() => Scale::default(),
            None => {
                return Err(fault!(checked.span, "it is not clear in which unit this is to be rounded")
                    .hint(msg!("give it a line of its own, with a unit in its key")));
            }
        };
        Ok(Checked {
            term: convert(checked.term, measure.scale.div(scale)),
            kind: Kind::Number(Measure { scale, ..measure }),
            span: checked.span,
        })
    }
}
