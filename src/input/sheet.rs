//! A grid of typed cells from a CSV or TSV file.

use super::Typed;
use super::files::{Files, Location};
use crate::diagnostic::{Fallible, FileId, Sources, Span, fault, msg};
use crate::limits;

pub type Rows = Vec<Vec<Typed>>;

/// The part of a workbook to read.
#[derive(Clone, Debug, Default)]
pub struct Selection {
    pub sheet: Option<Typed>,
    pub range: Option<Typed>,
}

/// Reads the rows that are not empty; the first is the header.
pub fn read(files: &Files, location: &Location, _selection: &Selection, sources: &mut Sources) -> Fallible<Rows> {
    let (file, text) = files.text(location, sources)?;
    let delimiter = if location.extension() == "tsv" { b'\t' } else { b',' };
    let mut rows = split(&text, file, delimiter)?;
    rows.retain(|row| row.iter().any(|cell| !cell.text.is_empty()));
    Ok(rows)
}

fn split(text: &str, file: FileId, delimiter: u8) -> Fallible<Rows> {
    let mut reader =
        csv::ReaderBuilder::new().has_headers(false).flexible(true).delimiter(delimiter).from_reader(text.as_bytes());
    let mut rows = Vec::new();
    for record in reader.records() {
        let record = record.map_err(|error| fault!(Span::new(file, 0..0), "this is not valid CSV: {}", error))?;
        let mut offset = record.position().and_then(|position| usize::try_from(position.byte()).ok()).unwrap_or(0);
        let here = Span::new(file, offset..offset);
        limits::within(rows.len(), limits::TABLE_ROWS, |limit| {
            msg!("the table has more rows than the limit of {}", limit)
        })
        .map_err(|diagnostic| diagnostic.at(here))?;
        let cells = record.iter().map(|cell| {
            let verbatim = cell.split('"').next().unwrap_or_default();
            let start = offset + text.get(offset..).and_then(|rest| rest.find(verbatim)).unwrap_or(0);
            offset = start + verbatim.len();
            Typed { text: cell.to_owned(), span: Span::new(file, start..offset) }.trimmed()
        });
        rows.push(cells.collect());
    }
    Ok(rows)
}
