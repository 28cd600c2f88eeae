//! A table from a CSV, TSV or xlsx file, as a spreadsheet's user lays it out.
//!
//! `delimited` and `workbook` read a file into a `Grid`. `header` and `body` find the table in it.

mod body;
mod delimited;
mod grid;
mod header;
mod number_format;
mod workbook;

pub use grid::{is_blank, is_number};

use super::Typed;
use super::decode::decode;
use super::files::{Files, Location, check_size};
use crate::diagnostic::{Diagnostic, Fallible, Sources, fault, msg};
use crate::limits;
use grid::Area;

pub type Rows = Vec<Vec<Typed>>;

/// The part of a file to read.
#[derive(Clone, Debug, Default)]
pub struct Selection {
    pub sheet: Option<Typed>,
    pub range: Option<Typed>,
    /// Columns by their heading, and rows by their first cell.
    pub ignore: Vec<Typed>,
}

const ZIP: &[u8] = b"PK\x03\x04";
/// The container of `.xls`, and of any workbook with a password.
const COMPOUND_FILE: &[u8] = b"\xd0\xcf\x11\xe0";

/// One row of headings, then the rows of data, all of one length.
pub fn read(files: &Files, location: &Location, selection: &Selection, sources: &mut Sources) -> Fallible<Rows> {
    let name = files.name(location);
    let area = selection.range.as_ref().map_or(Ok(Area::ALL), Area::parse)?;
    let bytes = files.bytes(location, limits::BINARY_FILE_BYTES)?;
    let grid = if bytes.starts_with(COMPOUND_FILE) {
        return Err(Diagnostic::error(msg!("{} is in the old .xls format, or has a password", name))
            .hint(msg!("save it as an Excel workbook (.xlsx) without a password")));
    } else if bytes.starts_with(ZIP) || location.extension().starts_with("xls") {
        workbook::read(&bytes, &name, selection.sheet.as_ref(), area, sources)?
    } else if let Some(sheet) = &selection.sheet {
        return Err(fault!(sheet.span, "{} is text, and has no sheets", name).hint(msg!("remove `sheet`")));
    } else {
        check_size(bytes.len(), &name, limits::TEXT_FILE_BYTES)?;
        let text = decode(&bytes, &name)?;
        delimited::read(&text, sources.add(name, text.as_str().into()), area)?
    };
    let lines = grid.lines()?;
    let (header, rest) = header::find(&lines)?;
    body::rows(&header, rest, selection)
}
