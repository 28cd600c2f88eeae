//! What a value owes to the secrets and the empty cells behind it, and the warnings that follow.

use super::Engine;
use super::lower::{Arithmetic, Slot, operands};
use super::store::{Datum, Track, ValueId};
use crate::case::rounding::Carry;
use crate::diagnostic::{Span, fault, msg};
use crate::formula::Function;

#[derive(Clone, Debug, Default)]
pub struct Lineage {
    /// The secrets that it follows from, and that follow from no other. Two are as good as many.
    secrets: Vec<ValueId>,
    /// It follows from a secret by way of `public`, which discloses the printed digits and no more.
    pub disclosed: bool,
    /// An operand is such a value, and carries more digits than it prints.
    pub reads_hidden_digits: bool,
}

impl Engine<'_> {
    pub(super) fn lineage(&self, operands: &[ValueId]) -> Lineage {
        let mut lineage = Lineage::default();
        for id in operands {
            let operand = &self[*id];
            if operand.value.secret {
                let behind = &operand.lineage.secrets[..];
                for secret in if behind.is_empty() { std::slice::from_ref(id) } else { behind } {
                    if lineage.secrets.len() < 2 && !lineage.secrets.contains(secret) {
                        lineage.secrets.push(*secret);
                    }
                }
            } else if operand.lineage.disclosed {
                lineage.disclosed = true;
                lineage.reads_hidden_digits |= operand.value.carry == Some(Carry::Exact);
            }
        }
        lineage
    }

    pub(super) fn warn_if_solvable(&mut self, operands: &[ValueId], name: &str, span: Span) {
        let direct: Vec<ValueId> = operands.iter().copied().filter(|id| self[*id].value.secret).collect();
        if let (&[secret], _) | (_, &[secret]) = (&direct[..], &self.lineage(operands).secrets[..]) {
            let symbol = &self[secret].value.symbol;
            let warning =
                fault!(span, "`{}` is public, so a reader can solve its formula for the secret `{}`", name, symbol)
                    .warning();
            self.report(warning.hint(msg!("remove `public`, or make another of its operands secret")));
        }
    }

    /// The cell that was left empty beside a filled one, if that is why a term has no value.
    pub(super) fn gap_in(&self, term: &Arithmetic) -> Option<ValueId> {
        let operands = operands([term]);
        let cells = || operands.iter().copied().filter(|id| self[*id].value.row.is_some());
        let is_empty = |id: &ValueId| matches!(self[*id].carried, Datum::Empty);
        let left_empty = cells().filter(is_empty).find(|id| self[*id].value.is_input);
        cells().find_map(|id| self[id].gap).or(left_empty.filter(|_| !cells().all(|id| is_empty(&id))))
    }

    /// A row whose capacity was forgotten must not drop quietly out of a `max`.
    pub(super) fn warn_of_dropped_rows<'t>(&mut self, terms: impl IntoIterator<Item = &'t Arithmetic>, span: Span) {
        for slot in terms.into_iter().flat_map(Arithmetic::leaves) {
            let Slot::Rows(function @ (Function::Max | Function::Min | Function::Sum | Function::Mean), rows, names) =
                slot
            else {
                continue;
            };
            let dropped = rows.iter().zip(names.iter()).find_map(|(row, name)| {
                let gap = self.gap_in(row).filter(|_| matches!(self.datum(row, Track::Carried), Ok(Datum::Empty)))?;
                Some((&self[gap].value, name)).filter(|(cell, _)| !(cell.secret && self.context.public))
            });
            if let Some((cell, name)) = dropped {
                let warning = fault!(
                    span,
                    "`{}` leaves out the row `{}`, whose `{}` is empty",
                    function.name(),
                    name,
                    cell.symbol
                )
                .warning()
                .hint(msg!("fill in the cell, or leave the row out with a column that gives `none` under `when`"));
                self.report(warning);
            }
        }
    }
}
