//! One sheet of an xlsx file. Cells are streamed, so a far-away one costs nothing.

use std::collections::HashMap;
use std::fmt::Display;
use std::io::{self, Cursor, Read};

use calamine::{DataRef, Reader, SheetType, SheetVisible, Style, Xlsx, XlsxFormulaMetadata};

use super::grid::{Address, Area, Cell, Grid, within_cells};
use super::number_format;
use crate::diagnostic::{Diagnostic, Fallible, Sources, Span, fault, msg};
use crate::input::Typed;
use crate::input::fold::fold;
use crate::limits;

struct Workbook<'a> {
    xlsx: Xlsx<Cursor<&'a [u8]>>,
    name: &'a str,
    /// A program wrote the file, with 0 for each result, and left the calculation to Excel.
    awaits_calculation: bool,
}

pub fn read(bytes: &[u8], name: &str, sheet: Option<&Typed>, area: Area, sources: &mut Sources) -> Fallible<Grid> {
    check_inflated_size(bytes, name)?;
    let xlsx = Xlsx::new(Cursor::new(bytes)).map_err(|error| damaged(name, error))?;
    let mut workbook = Workbook { xlsx, name, awaits_calculation: awaits_calculation(bytes).unwrap_or(false) };
    let sheet = match sheet {
        Some(wanted) => workbook.sheet_named(wanted)?,
        None => workbook.only_sheet()?,
    };
    workbook.grid(&sheet, area, sources)
}

fn damaged(name: &str, error: impl Display) -> Diagnostic {
    Diagnostic::error(msg!("cannot read {} as an Excel workbook: {}", name, error))
        .hint(msg!("open it in Excel, and save it again as .xlsx"))
}

/// The sizes that an archive states may be false, so it is also inflated.
fn check_inflated_size(bytes: &[u8], name: &str) -> Fallible<()> {
    let within = |size: u64| {
        limits::within(usize::try_from(size).unwrap_or(usize::MAX), limits::WORKBOOK_BYTES, |limit| {
            msg!("{} inflates past the limit of {} MiB", name, limit >> 20)
        })
    };
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(|error| damaged(name, error))?;
    let mut total: u64 = 0;
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(|error| damaged(name, error))?;
        within(total.saturating_add(part.size()))?;
        let room = limits::WORKBOOK_BYTES as u64 + 1 - total;
        total += io::copy(&mut part.take(room), &mut io::sink()).map_err(|error| damaged(name, error))?;
        within(total)?;
    }
    Ok(())
}

fn awaits_calculation(bytes: &[u8]) -> Option<bool> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).ok()?;
    let settings = io::read_to_string(archive.by_name("xl/workbook.xml").ok()?).ok()?;
    Some(settings.contains("fullCalcOnLoad=\"1\"") || settings.contains("fullCalcOnLoad=\"true\""))
}

fn address((row, column): (u32, u32)) -> Address {
    Address { row, column }
}

impl Workbook<'_> {
    fn sheet_named(&self, wanted: &Typed) -> Fallible<String> {
        let names = self.xlsx.sheet_names();
        let exact = names.iter().find(|name| **name == wanted.text);
        let found = exact.or_else(|| names.iter().find(|name| fold(name).trim().eq_ignore_ascii_case(&wanted.word())));
        found.cloned().ok_or_else(|| {
            fault!(wanted.span, "{} has no sheet `{}`", self.name, wanted.text).suggest(&wanted.text, &names)
        })
    }

    /// The one visible sheet that has anything on it.
    fn only_sheet(&mut self) -> Fallible<String> {
        let visible = self.xlsx.sheets_metadata().iter();
        let visible =
            visible.filter(|sheet| sheet.visible == SheetVisible::Visible && sheet.typ == SheetType::WorkSheet);
        let mut names: Vec<String> = visible.map(|sheet| sheet.name.clone()).collect();
        within_sheets(names.len())?;
        names.retain(|name| {
            let Ok(mut cells) = self.xlsx.worksheet_cells_reader(name) else { return true };
            std::iter::from_fn(|| cells.next_cell().transpose())
                .any(|cell| !cell.is_ok_and(|cell| *cell.get_value() == DataRef::Empty))
        });
        match &names[..] {
            [only] => Ok(only.clone()),
            [] => Err(super::header::no_data()),
            _ => Err(Diagnostic::error(msg!("{} has several sheets", self.name))
                .hint(msg!("add `sheet:` with one of: {}", names.join(", ")))),
        }
    }

    /// The cells that have a formula, and whether it adds up the cells above.
    fn formulas(&mut self, sheet: &str, area: Area) -> Fallible<HashMap<(u32, u32), bool>> {
        let name = self.name;
        let mut cells = self.xlsx.worksheet_cells_reader(sheet).map_err(|error| damaged(name, error))?;
        let mut formulas = HashMap::new();
        while let Some(cell) = cells.next_cell_with_formula_metadata().map_err(|error| damaged(name, error))? {
            let is_sum = match cell.formula.filter(|_| area.contains(address(cell.pos))) {
                None => continue,
                Some(XlsxFormulaMetadata::Normal { formula } | XlsxFormulaMetadata::Shared { formula, .. }) => {
                    let above = Address { row: cell.pos.0.saturating_sub(1), column: cell.pos.1 };
                    (formula.starts_with("SUM(") || formula.starts_with("SUBTOTAL("))
                        && formula.replace('$', "").ends_with(&format!(":{above})"))
                }
                Some(_) => false,
            };
            formulas.insert(cell.pos, is_sum);
            within_cells(formulas.len())?;
        }
        Ok(formulas)
    }

    fn grid(&mut self, sheet: &str, area: Area, sources: &mut Sources) -> Fallible<Grid> {
        let name = self.name;
        let formulas = self.formulas(sheet, area)?;
        let mut grid = Grid::default();
        let merged = self.xlsx.merge_cells_by_sheet_name(sheet).map_err(|error| damaged(name, error))?;
        for merged in merged.iter().map(|merged| Area { first: address(merged.start), last: address(merged.end) }) {
            grid.merged.push(merged.up_to(area.last));
        }
        let mut cells = self.xlsx.worksheet_cells_reader(sheet).map_err(|error| damaged(name, error))?;
        while let Some((cell, style)) = cells.next_cell_with_style_id().map_err(|error| damaged(name, error))? {
            let (value, at) = (cell.get_value(), address(cell.get_position()));
            let formula = formulas.get(&cell.get_position());
            if !area.contains(at) || *value == DataRef::Empty && formula.is_none() {
                continue;
            }
            let style = cells.styles().get(style);
            let uncalculated = formula.is_some()
                && (*value == DataRef::Empty || self.awaits_calculation && *value == DataRef::Float(0.0));
            let shown = if uncalculated { None } else { text_of(value, style) };
            let text = shown.as_deref().unwrap_or("?").trim().replace('\r', "");
            let span = Span::new(sources.add_cell(format!("{name} {sheet}!{at}"), text.as_str().into()), 0..text.len());
            let cell = Cell { is_sum: formula == Some(&true), ..Cell::new(Typed { text, span }, at) };
            let struck = style.and_then(|style| style.font.as_ref()).is_some_and(|font| font.has_strikethrough());
            grid.add(match value {
                DataRef::Error(_) => cell.with_error(),
                _ if uncalculated => cell.flawed(
                    msg!("the formula in cell {} has no stored result", at),
                    msg!("open the workbook in Excel, let it calculate, and save it"),
                ),
                _ if shown.is_none() => cell.flawed(
                    msg!("the format of cell {} shows another number than the one stored", at),
                    msg!("give the cell a plain number format"),
                ),
                _ if struck => cell.flawed(
                    msg!("cell {} is struck through", at),
                    msg!("delete it, remove the line through it, or leave its row out with `ignore`"),
                ),
                _ => cell,
            })?;
        }
        Ok(grid)
    }
}

fn within_sheets(count: usize) -> Fallible<()> {
    limits::within(count, limits::SHEETS, |limit| msg!("the workbook has more sheets than the limit of {}", limit))
}

fn text_of(value: &DataRef<'_>, style: Option<&Style>) -> Option<String> {
    let code = style.and_then(|style| style.number_format.as_ref()).map_or("", |format| &format.format_code);
    Some(match value {
        DataRef::Float(number) if number.is_finite() => number_format::shown(*number, code)?,
        DataRef::Float(number) => number.to_string(),
        DataRef::Int(number) => number_format::shown(*number as f64, code)?,
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => text.clone(),
        DataRef::SharedString(text) => (*text).to_owned(),
        DataRef::Bool(truth) => truth.to_string().to_uppercase(),
        DataRef::DateTime(moment) => {
            const LAST_DAY: f64 = 2_958_466.0;
            let days = Some(moment.as_f64()).filter(|days| (0.0..LAST_DAY).contains(days))?;
            let minutes = (days * 1440.0).round() as u64;
            let (year, month, day, hour, minute, ..) = moment.to_ymd_hms_milli();
            match (moment.is_duration() || days < 1.0, minutes % 1440) {
                (true, _) => format!("{}:{:02}", minutes / 60, minutes % 60),
                (false, 0) => format!("{year}-{month:02}-{day:02}"),
                (false, _) => format!("{year}-{month:02}-{day:02} {hour}:{minute:02}"),
            }
        }
        DataRef::Error(error) => error.to_string(),
        DataRef::Empty => String::new(),
    })
}
