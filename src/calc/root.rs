//! `solve`: the root of an equation between two bounds.

use std::collections::HashSet;

use super::Engine;
use super::lower::{Arithmetic, operands};
use super::plan::Plan;
use super::store::{Datum, Stored, Track, ValueId};
use crate::case::entry::Entry;
use crate::case::key::Key;
use crate::diagnostic::{Diagnostic, Fallible, fault, msg};
use crate::formula::{Formula, Symbol};
use crate::limits;
use crate::number::Number;

pub struct Equation<'f> {
    pub left: &'f Formula,
    pub right: &'f Formula,
    pub from: &'f Formula,
    pub to: &'f Formula,
    pub empirical: bool,
}

pub struct Solution {
    pub root: Number,
    pub unrounded: Option<Number>,
    pub operands: Vec<ValueId>,
    /// The later lines that the equation runs through.
    pub through: Vec<Symbol>,
}

/// The unknown, the later lines that follow from it, and the two sides.
struct System {
    unknown: ValueId,
    lines: Vec<(ValueId, Plan)>,
    sides: Vec<Arithmetic>,
}

impl Engine<'_> {
    pub(super) fn solve(&mut self, key: &Key, equation: &Equation<'_>, later: &[&Entry]) -> Fallible<Solution> {
        let unit = key.unit();
        let lowerer = self.lowerer(Some(&unit), false);
        let bounds = [equation.from, equation.to]
            .map(|bound| lowerer.result(bound, &unit, key.span).map(|checked| checked.term));
        let bounds = bounds.into_iter().collect::<Fallible<Vec<_>>>()?;
        let needed = self.lines_needed(key, equation, later)?;
        let first_trial = self.values.len();
        self.with_trials(|engine| {
            let system = engine.system(key, equation, &needed)?;
            let mut operands =
                operands(system.lines.iter().flat_map(|(_, plan)| plan.terms()).chain(&system.sides).chain(&bounds));
            operands.retain(|id| id.0 < first_trial);
            let drifts = operands.iter().any(|id| engine[*id].drifts());
            let mut on = |track: Track| {
                let ends = (engine.number(&bounds[0], track)?, engine.number(&bounds[1], track)?);
                find_root(ends, &mut |trial| engine.residual(&system, trial, track))
            };
            let root = on(Track::Carried);
            let unrounded =
                if drifts && root.is_ok() { on(Track::Unrounded).ok() } else { root.as_ref().ok().cloned() };
            let root = root.map_err(|diagnostic| {
                engine.with_values(diagnostic.at(equation.left.span().join(equation.right.span())), &operands)
            })?;
            Ok(Solution {
                root,
                unrounded,
                operands,
                through: needed.iter().map(|entry| entry.key.symbol.clone()).collect(),
            })
        })
    }

    /// Runs `work` with symbols that exist for it alone.
    pub(super) fn with_trials<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        let count = self.values.len();
        let result = work(self);
        self.values.truncate(count);
        self.frame.trial.clear();
        result
    }

    pub(super) fn trial(&mut self, key: &Key) -> ValueId {
        let id = ValueId(self.values.len());
        self.values.push(Stored::new(key, key.unit()));
        self.frame.trial.insert(key.symbol.clone(), id);
        id
    }

    pub(super) fn set_trial(&mut self, id: ValueId, datum: Datum) {
        self.values[id.0].unrounded = Some(datum.clone());
        self.values[id.0].carried = datum;
    }

    /// The later lines that the equation names, directly or through one another.
    fn lines_needed<'l>(&self, key: &Key, equation: &Equation<'_>, later: &[&'l Entry]) -> Fallible<Vec<&'l Entry>> {
        let symbols = |formulas: Vec<&Formula>| -> Vec<Symbol> {
            formulas
                .into_iter()
                .flat_map(Formula::names)
                .filter(|name| name.owners.is_empty())
                .map(|name| name.symbol.clone())
                .collect()
        };
        let mut varying = HashSet::from([key.symbol.clone()]);
        for entry in later {
            if symbols(entry.definition.formulas()).iter().any(|symbol| varying.contains(symbol)) {
                varying.insert(entry.key.symbol.clone());
            }
        }
        let mut wanted: HashSet<Symbol> = symbols(vec![equation.left, equation.right]).into_iter().collect();
        let mut needed = Vec::new();
        for entry in later.iter().rev().filter(|entry| entry.key.symbol != key.symbol) {
            let symbol = &entry.key.symbol;
            if wanted.contains(symbol)
                && (varying.contains(symbol) || self.named_value(&symbol.clone().into()).is_none())
            {
                wanted.extend(symbols(entry.definition.formulas()));
                needed.push(*entry);
            }
        }
        needed.reverse();
        if wanted.contains(&key.symbol) {
            return Ok(needed);
        }
        Err(fault!(
            equation.left.span().join(equation.right.span()),
            "the equation does not depend on `{}`",
            key.symbol
        )
        .hint(msg!("name the unknown in the equation, or in the later lines that it uses")))
    }

    fn system(&mut self, key: &Key, equation: &Equation<'_>, needed: &[&Entry]) -> Fallible<System> {
        let unknown = self.trial(key);
        let mut lines = Vec::new();
        for entry in needed {
            let plan = self.plan(&entry.key, &entry.definition, entry.options.empirical)?.ok_or_else(|| {
                fault!(entry.key.span, "an equation cannot reach ahead to `{}`", entry.key.symbol)
                    .label(key.span, msg!("the equation for this uses it"))
                    .hint(msg!("move it before the equation; only formulas, branches and look-ups may follow"))
            })?;
            let id = self.trial(&entry.key);
            self.values[id.0].is_text = plan.is_text;
            lines.push((id, plan));
        }
        let lowerer = self.lowerer(None, equation.empirical);
        let (sides, ..) = lowerer.alike(vec![lowerer.lower(equation.left)?, lowerer.lower(equation.right)?])?;
        Ok(System { unknown, lines, sides })
    }

    fn residual(&mut self, system: &System, trial: &Number, track: Track) -> Fallible<Number> {
        self.spend(100)?;
        self.set_trial(system.unknown, Datum::Number(trial.clone()));
        let mut sides = || {
            for (id, plan) in &system.lines {
                let datum = self.run(plan, track)?;
                self.set_trial(*id, datum);
            }
            Ok(self.number(&system.sides[0], track)?.raw_sub(&self.number(&system.sides[1], track)?))
        };
        sides().map_err(|diagnostic: Diagnostic| {
            diagnostic
                .note(msg!("while trying a value between `from` and `to`; the formulas must hold at both ends too"))
        })
    }
}

/// False position with the Illinois step, and bisection whenever that stops halving the bracket.
fn find_root(
    (mut low, mut high): (Number, Number),
    residual: &mut impl FnMut(&Number) -> Fallible<Number>,
) -> Fallible<Number> {
    let (mut at_low, mut at_high) = (residual(&low)?, residual(&high)?);
    if at_low.is_zero() || at_high.is_zero() {
        return Ok(if at_low.is_zero() { low } else { high });
    }
    if at_low.is_negative() == at_high.is_negative() {
        return Err(Diagnostic::error(msg!("the two sides do not cross between `from` and `to`"))
            .hint(msg!("choose `from` and `to` so that exactly one root lies between them")));
    }
    if low.is_negative() != high.is_negative() && residual(&Number::ZERO).is_ok_and(|at_zero| at_zero.is_zero()) {
        return Ok(Number::ZERO);
    }
    let half = Number::fraction(1, 2);
    let smaller_end = if at_low.abs().compare(&at_high.abs()).is_lt() { at_low.abs() } else { at_high.abs() };
    let mut width_before = high.raw_sub(&low).abs();
    let mut bisect = false;
    for step in 1..=limits::SOLVER_STEPS {
        let width = high.raw_sub(&low);
        let share = if bisect { half.clone() } else { at_high.div(&at_high.raw_sub(&at_low))? };
        let next = high.raw_sub(&width.mul(&share));
        let at_next = residual(&next)?;
        let settled = at_next.abs().compare(&smaller_end.mul(&Number::power_of_ten(-48))).is_le();
        if settled || width.abs().compare(&next.abs().mul(&Number::power_of_ten(-36))).is_le() {
            // A pole or a jump also changes sign, but leaves the sides apart.
            return if at_next.abs().compare(&smaller_end.mul(&Number::power_of_ten(-6))).is_le() {
                Ok(next)
            } else {
                Err(no_root())
            };
        }
        if at_next.is_negative() == at_high.is_negative() {
            at_low = if bisect { at_low } else { at_low.mul(&half) };
        } else {
            (low, at_low) = (high, at_high);
        }
        (high, at_high) = (next, at_next);
        let width = high.raw_sub(&low).abs();
        if bisect || step % 4 == 0 {
            bisect = width.compare(&width_before.mul(&Number::fraction(2, 5))).is_gt() && !bisect;
            width_before = width;
        }
    }
    Err(no_root().note(msg!("the solver stops at the limit of {} steps", limits::SOLVER_STEPS)))
}

fn no_root() -> Diagnostic {
    Diagnostic::error(msg!("the two sides jump past each other without becoming equal"))
        .hint(msg!("choose `from` and `to` so that exactly one root lies between them"))
}
