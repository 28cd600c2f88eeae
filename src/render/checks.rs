//! The lines of a check, ending in its verdict.

use super::Printer;
use super::lines::Equation;
use super::math::{self, Run, Typesetter};
use super::working::{Paragraph, Setting};
use crate::case::document::VerdictForm;
use crate::formula::{Atom, Math, Operator, Relation, Term};
use crate::number::Number;
use crate::tree::{Check, Comparison, Mode, Side};

impl Printer {
    pub fn check_lines(&self, check: &Check, setting: Setting) -> Vec<Paragraph> {
        let mut paragraphs = Vec::new();
        if setting.mode == Mode::Formulas || check.comparisons.len() != 1 {
            paragraphs.push(Paragraph::Math(self.display(&check.formula, setting)));
        }
        if setting.mode == Mode::Formulas {
            return paragraphs;
        }
        let mut equations: Vec<Equation> =
            check.comparisons.iter().flat_map(|comparison| self.comparison(check, comparison, setting)).collect();
        let verdict = self.verdict(check.verdict, "ok");
        let verdict = Run::of(format!("#judged[{}];", verdict.markup), verdict.width + 2.5).breakable(6);
        let last = match (equations.pop(), check.comparisons.len()) {
            (Some(last), 1) => last,
            (last, _) => {
                equations.extend(last);
                Equation::new(Run::words(self.document().word("verdict")))
            }
        };
        equations.push(last.followed_by(verdict));
        let width = self.equation_width(setting);
        paragraphs.extend(equations.iter().map(|equation| Paragraph::Math(equation.markup(width, false))));
        paragraphs
    }

    fn comparison(&self, check: &Check, comparison: &Comparison, setting: Setting) -> Vec<Equation> {
        let room = self.equation_width(setting) - 12.0;
        let symbols = Typesetter::symbols(self.document(), room);
        let masked = self.index.is_masked(check.secret || check.from_secret);
        // Masked, a comparison among several does not tell whether it holds.
        let relation = match comparison.holds {
            Some(false) => Run::relation(comparison.relation.negated()),
            Some(true) => Run::relation(comparison.relation),
            None => Run::of(format!("thick {} thick", math::blank().markup()), 4.3),
        };
        let (demand, capacity) = (&comparison.demand, &comparison.capacity);
        let form = self.document().verdict;
        let form = if comparison.against_one && form == VerdictForm::Margin { VerdictForm::Ratio } else { form };
        if comparison.against_one && is_formula(demand) {
            let limit = self
                .against_one(comparison, demand.shown.as_ref().filter(|_| !masked).map(|shown| shown.number()), false)
                .unwrap_or(relation);
            return vec![
                self.side_worked(demand, masked, room).followed_by(limit.then(Run::of("1.0", 1.3)).breakable(1)),
            ];
        }
        let mut equations: Vec<Equation> = [demand, capacity]
            .into_iter()
            .filter(|side| is_formula(side))
            .map(|side| self.side_worked(side, masked, room))
            .collect();
        let stated = |side: &Side| {
            let number = self.number_run(side.shown.as_ref(), side.unit.as_deref(), side.secret);
            let name = symbols.set(&side.formula);
            if is_literal(&side.formula) || name.width() > 12.0 {
                number
            } else {
                name.then(Run::relation(Relation::Equal)).then(number)
            }
        };
        let spaced = |relation: Run| Run::of(format!("thick {} thick", relation.markup()), relation.width() + 0.6);
        equations.push(match comparison.holds.filter(|_| comparison.capacity_first) {
            Some(holds) => {
                let relation = if holds { comparison.relation } else { comparison.relation.negated() };
                Equation::new(stated(capacity)).step(spaced(Run::relation(relation.mirrored())).then(stated(demand)))
            }
            None => Equation::new(stated(demand)).step(spaced(relation).then(stated(capacity))),
        });
        let is_margin = form == VerdictForm::Margin;
        let quotient = if is_margin { &comparison.margin } else { &comparison.ratio };
        let is_ratio_already = comparison.against_one
            && !is_margin
            && (masked || quotient.as_ref().is_some_and(|ratio| demand.shown.as_ref() == Some(&ratio.shown)));
        if form == VerdictForm::Inequality
            || is_ratio_already
            || comparison.holds.is_none()
            || quotient.is_none() && !self.index.is_masked(check.secret)
        {
            return equations;
        }
        let (above, below) = if is_margin { (capacity, demand) } else { (demand, capacity) };
        let mut equation = Equation::new(Run::words(self.document().word(if is_margin { "margin" } else { "ratio" })));
        if !comparison.against_one
            && !is_formula(above)
            && !is_formula(below)
            && !is_literal(&above.formula)
            && !is_literal(&below.formula)
        {
            equation = equation.equals(symbols.set(&above.formula.clone().then(Operator::Over, below.formula.clone())));
        }
        let line = quotient
            .as_ref()
            .and_then(|quotient| quotient.substitution.as_ref())
            .map(|line| Typesetter::numbers(self.document(), room).set(line));
        let shown = quotient.as_ref().map(|quotient| &quotient.shown);
        let limit = self.against_one(comparison, shown.map(|shown| shown.number()), is_margin).unwrap_or_default();
        let equation = line
            .into_iter()
            .fold(equation, Equation::equals)
            .equals(self.run_if_changed(&check.id, self.number_run(shown, None, check.secret)));
        equations.push(equation.followed_by(limit.then(Run::of("1.0", 1.3))));
        equations
    }

    /// How a ratio or margin compares with 1: strictly where its printed number does.
    fn against_one(&self, comparison: &Comparison, shown: Option<Number>, is_margin: bool) -> Option<Run> {
        let required = if comparison.holds? { comparison.relation } else { comparison.relation.negated() };
        let relation = match shown.map(|shown| shown.compare(&Number::ONE)) {
            Some(std::cmp::Ordering::Less) => Relation::Less,
            Some(std::cmp::Ordering::Greater) => Relation::Greater,
            _ if is_margin => required.mirrored(),
            _ => required,
        };
        Some(Run::relation(relation))
    }

    fn side_worked(&self, side: &Side, masked: bool, room: f64) -> Equation {
        let line = side
            .substitution
            .as_ref()
            .map(|line| Typesetter::numbers(self.document(), room + 7.0).set(line))
            .or_else(|| (masked && side.secret).then(math::long_blank));
        let equation = Equation::new(Typesetter::symbols(self.document(), room + 7.0).set(&side.formula));
        let result = self.number_run(side.shown.as_ref(), side.unit.as_deref(), side.secret);
        let equation = line.into_iter().fold(equation, Equation::equals).equals(result);
        side.direction.into_iter().fold(equation, |equation, mode| equation.followed_by(self.direction_word(mode)))
    }
}

fn is_literal(formula: &Math) -> bool {
    match formula.ungrouped() {
        Term::Negate(inner) => is_literal(inner),
        other => matches!(other, Term::Leaf(Atom::Number { .. })),
    }
}

/// More than a symbol or a number.
fn is_formula(side: &Side) -> bool {
    side.formula.as_leaf().is_none() && !is_literal(&side.formula)
}
