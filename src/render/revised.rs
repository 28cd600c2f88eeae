//! Marks of revision: underlined numbers and formulas, and bars in the margin.

use std::collections::{HashMap, HashSet};

use serde::Serialize;

use super::Printer;
use super::lines::Equation;
use super::math::{self, Run, Typesetter};
use super::metrics::line_width;
use super::prose::Set;
use super::working::{Paragraph, Setting};
use crate::formula::{Math, Symbol};
use crate::tree::{Mode, Value, without_cases};

/// What changed since an older revision.
#[derive(Clone, Debug, Default, Serialize)]
pub struct Revised {
    /// The ids of values and checks whose result changed.
    #[serde(skip)]
    pub underlined: HashSet<String>,
    /// The old formulas of edited values, by id without case names.
    #[serde(skip)]
    pub formulas: HashMap<String, Math>,
    pub bars: Vec<Bar>,
    /// The pages to replace.
    pub pages: Vec<String>,
    pub old_revision: Option<String>,
}

/// In points from the top of a sheet.
#[derive(Clone, Debug, Serialize)]
pub struct Bar {
    pub sheet: usize,
    pub top: f64,
    pub bottom: f64,
}

impl Printer {
    pub fn revised(self, revised: Revised) -> Self {
        Self { revised: Some(revised), ..self }
    }

    /// For quoting the tree in another document, where references have nothing to point at.
    pub fn without_links(self) -> Self {
        Self { links: false, ..self }
    }

    fn is_underlined(&self, id: &str) -> bool {
        self.revised.as_ref().is_some_and(|revised| revised.underlined.contains(id))
    }

    pub(super) fn if_changed(&self, id: &str, set: Set) -> Set {
        if self.is_underlined(id) { set.wrapped("changed", 0.0) } else { set }
    }

    pub(super) fn run_if_changed(&self, id: &str, run: Run) -> Run {
        if self.is_underlined(id) { Run::of(format!("underline({})", run.markup()), run.width()) } else { run }
    }

    /// A value's formula, underlined where it differs from that of the older revision.
    pub(super) fn formula_run(&self, value: &Value, formula: &Math, typesetter: Typesetter<'_>) -> Run {
        match self.revised.as_ref().and_then(|revised| revised.formulas.get(&without_cases(&value.id))) {
            Some(old) => against(typesetter, formula, Some(old)),
            None => typesetter.set(formula),
        }
    }

    /// A displayed formula with its differences from `other` underlined, for a column of `width` em.
    pub fn revised_formula(&self, symbol: Option<&Symbol>, formula: &Math, other: Option<&Math>, width: f64) -> String {
        let head = symbol.map(math::symbol).unwrap_or_default();
        let run = against(Typesetter::symbols(self.document(), Equation::room_after(&head, width)), formula, other);
        let equation = if symbol.is_some() { Equation::new(head).equals(run) } else { Equation::new(run) };
        format!("$ {} $", equation.markup(width, false))
    }

    /// The definition of a value in symbols, for a column of `width` em.
    pub fn formula_lines(&self, value: &Value, width: f64) -> String {
        let setting = Setting {
            mode: Mode::Formulas,
            stacked: false,
            reserved: line_width(self.document(), false) - width - 3.0,
        };
        let lines = self.working(value, setting).into_iter().map(|paragraph| match paragraph {
            Paragraph::Math(markup) => format!("$ {markup} $"),
            Paragraph::Text(markup) | Paragraph::Condition(markup) => format!("#block[{markup}]"),
        });
        lines.collect::<Vec<_>>().join("\n")
    }
}

fn against(typesetter: Typesetter<'_>, formula: &Math, other: Option<&Math>) -> Run {
    let typesetter = typesetter.piecewise();
    let (mut run, other) = (typesetter.set(formula), other.map(|other| typesetter.set(other)).unwrap_or_default());
    let markups = |run: &Run| run.pieces.iter().map(|piece| piece.markup.clone()).collect::<Vec<_>>();
    let [_, changed] = crate::diff::underline::changed(&markups(&other), &markups(&run));
    for (piece, _) in run.pieces.iter_mut().zip(changed).filter(|(_, changed)| *changed) {
        piece.markup = format!("underline({})", piece.markup);
    }
    run
}
