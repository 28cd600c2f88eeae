//! The rows of data under a header, without the notes below them.

use std::collections::BTreeSet;

use super::grid::{Cell, Line, is_blank, is_number, within_cells, within_text};
use super::header::{Header, no_data};
use super::{Rows, Selection};
use crate::diagnostic::{Diagnostic, Fallible, Span, fault, msg};
use crate::input::Typed;

const TOTALS: [&str; 10] = ["計", "総計", "累計", "総和", "Σ", "total", "totals", "subtotal", "grandtotal", "sum"];
const DITTO: [&str; 3] = ["〃", "同上", "''"];

pub fn rows(header: &Header, lines: &[Line<'_>], selection: &Selection) -> Fallible<Rows> {
    let is_row = |line: &Line<'_>, name: &Typed| squeezed(&line.first.typed) == squeezed(name);
    for name in &selection.ignore {
        if !header.headings.values().any(|heading| heading.is_called(name))
            && !lines.iter().any(|line| is_row(line, name))
        {
            return Err(fault!(name.span, "the table has no column or row `{}`", name.text)
                .suggest(&name.text, header.headings.values().map(|heading| heading.name())));
        }
    }
    let mut lines: Vec<&Line<'_>> =
        lines.iter().filter(|line| !selection.ignore.iter().any(|name| is_row(line, name))).collect();
    let columns = |lines: &[&Line<'_>]| -> BTreeSet<u32> {
        let headed = header.headings.iter().filter(|(_, heading)| heading.own).map(|(column, _)| *column);
        headed.chain(lines.iter().flat_map(|line| line.own()).map(|cell| cell.address.column)).collect()
    };
    let is_single = columns(&lines).len() == 1;
    lines.truncate(lines.len() - notes(&lines, is_single));
    let last = lines.last().ok_or_else(no_data)?.row;
    let is_ragged = lines.iter().any(|line| line.fields == header.fields);
    for line in &lines {
        refuse_total(line, line.row == last)?;
        if !is_single && selection.range.is_none() {
            refuse_stranger(line, header)?;
        }
        if is_ragged && line.fields > header.fields {
            refuse_split_number(line)?;
        }
    }
    refuse_unnamed_total(&lines)?;
    let mut columns = columns(&lines);
    columns.retain(|column| {
        !header.headings.get(column).is_some_and(|heading| selection.ignore.iter().any(|name| heading.is_called(name)))
    });
    within_cells(columns.len().saturating_mul(lines.len()))?;
    let mut rows = vec![headings(header, &columns, &lines)?];
    let mut bytes = 0;
    for line in lines {
        let row = columns.iter().enumerate().map(|(index, column)| {
            let Some(cell) = line.cells.get(column) else { return Ok(nothing(line.first.typed.span)) };
            let above = rows[1..].last().filter(|_| DITTO.contains(&cell.typed.word().as_str()));
            let typed = above.map_or_else(|| cell.value(), |above| Ok(&above[index]))?;
            bytes += typed.text.len();
            within_text(bytes).map(|()| typed.clone())
        });
        let row = row.collect::<Fallible<_>>()?;
        rows.push(row);
    }
    Ok(rows)
}

fn nothing(near: Span) -> Typed {
    Typed { text: String::new(), span: near }
}

/// `合　計` and `【合計】` as `合計`.
fn squeezed(cell: &Typed) -> String {
    cell.word().to_ascii_lowercase().replace(|next: char| next.is_whitespace() || "()[]【】:".contains(next), "")
}

fn headings(header: &Header, columns: &BTreeSet<u32>, lines: &[&Line<'_>]) -> Fallible<Vec<Typed>> {
    let heading = |(index, column): (usize, &u32)| {
        let cell = lines.iter().find_map(|line| line.cells.get(column));
        match (header.headings.get(column), cell) {
            (Some(heading), _) if heading.own || cell.is_none() => heading.typed(),
            // The corner over the rows' names is often left empty.
            (None, Some(cell)) if index == 0 => Ok(Typed { text: "No.".to_owned(), span: cell.typed.span }),
            (_, Some(cell)) => Err(fault!(cell.typed.span, "cell {} has no heading of its own above it", cell.address)
                .hint(msg!(
                    "name the column, or leave it out with `range`; in CSV, a cell with a comma in it needs quotes"
                ))),
            (_, None) => Err(no_data()),
        }
    };
    let headings = columns.iter().enumerate().map(heading).collect::<Fallible<Vec<Typed>>>()?;
    match &headings[..] {
        [only] if only.text.contains(['，', '、', '|']) => {
            Err(fault!(only.span, "the whole row was read as one cell")
                .hint(msg!("separate the cells with half-width commas, semicolons or tabs")))
        }
        _ => Ok(headings),
    }
}

/// `※1 …`, `注) …` or `出典：…`, but not 注入材.
fn is_marked_as_note(line: &Line<'_>) -> bool {
    let word = line.first.typed.word().to_lowercase();
    let text = word.trim_start_matches(['(', '[', '【']);
    let marked = ["注記", "注意", "注", "備考", "出典", "凡例", "以上", "notes", "note", "source"]
        .iter()
        .filter_map(|mark| text.strip_prefix(mark))
        .any(|rest| !rest.starts_with(char::is_alphabetic));
    (marked || text.starts_with(['※', '*', '`']) || text.starts_with("# ")) && !line.has_number()
}

fn is_lone_text(line: &Line<'_>) -> bool {
    line.own().count() == 1 && !line.has_number() && !line.merges_from_above() && line.first.flaw.is_none()
}

fn is_note(line: &Line<'_>, is_single: bool) -> bool {
    const LONGEST_NAME: usize = 24;
    let text = &line.first.typed.text;
    let is_sentence =
        text.contains(['。', '：']) || text.contains(": ") || line.after_gap && text.chars().count() > LONGEST_NAME;
    is_marked_as_note(line)
        || !is_single && is_lone_text(line) && (is_sentence || line.after_gap && line.merges_across())
}

/// How many of the last lines are notes: a plain note, and whatever text goes on from it.
fn notes(lines: &[&Line<'_>], is_single: bool) -> usize {
    let texts = lines.iter().rev().take_while(|line| is_lone_text(line) || is_marked_as_note(line)).count();
    lines[lines.len() - texts..].iter().skip_while(|line| !is_note(line, is_single)).count()
}

fn refuse_total(line: &Line<'_>, is_last: bool) -> Fallible<()> {
    let is_label = |cell: &&Cell| {
        let word = squeezed(&cell.typed);
        let word = word.trim_end_matches(|last: char| last.is_ascii() && !word.is_ascii());
        TOTALS.contains(&word)
            || word.ends_with("合計")
            || word.ends_with("小計")
            || is_last && word.starts_with("合計")
            || is_last && ["平均", "平均値", "average", "mean"].contains(&word)
    };
    let label = line.own().find(|cell| !is_blank(&cell.typed) && !is_number(&cell.typed)).filter(is_label);
    // A label to the right of numbers is a remark, unless they only number the rows.
    let label = label.filter(|label| {
        line.own().take_while(|cell| cell.address < label.address).filter(|cell| is_number(&cell.typed)).count() < 2
    });
    label.or_else(|| line.own().find(|cell| cell.is_sum)).map_or(Ok(()), |cell| Err(total(line, cell)))
}

/// A last row that has no name, unlike the others, and whose numbers are the sums of theirs.
fn refuse_unnamed_total(lines: &[&Line<'_>]) -> Fallible<()> {
    let Some((last, above)) = lines.split_last().filter(|(_, above)| above.len() > 1) else { return Ok(()) };
    let number = |cell: &Cell| cell.typed.word().replace(',', "").parse::<f64>().ok();
    let is_sum = |cell: &Cell| {
        let sum: f64 = above.iter().filter_map(|line| number(line.cells.get(&cell.address.column)?)).sum();
        // Each printed number may have been rounded.
        number(cell).is_some_and(|total| total != 0.0 && (total - sum).abs() <= total.abs() * 0.005)
    };
    let is_unnamed = above.iter().all(|line| line.cells.keys().next() < last.cells.keys().next());
    if is_unnamed && last.own().all(is_sum) { Err(total(last, last.first)) } else { Ok(()) }
}

fn total(line: &Line<'_>, cell: &Cell) -> Diagnostic {
    let total = fault!(cell.typed.span, "row {} is a total, and would count as data", line.row + 1);
    if is_number(&line.first.typed) {
        return total.hint(msg!("leave it out with `range`; `totals` adds up a column"));
    }
    total.hint(msg!(
        "leave it out with `ignore: ['{}']` or with `range`; `totals` adds up a column",
        line.first.typed.text
    ))
}

/// A subheading, a note among the rows, or the start of another table.
fn refuse_stranger(line: &Line<'_>, header: &Header) -> Fallible<()> {
    let names_numbers = |cell: &Cell| header.numeric.contains(&cell.address.column) && !is_blank(&cell.typed);
    let is_strange = if is_lone_text(line) {
        line.after_gap || line.merges_across() || is_marked_as_note(line)
    } else {
        line.after_gap && !line.has_number() && line.own().any(|cell| names_numbers(cell) && cell.flaw.is_none())
    };
    if !is_strange {
        return Ok(());
    }
    Err(fault!(line.first.typed.span, "row {} can be data, a note or the start of another table", line.row + 1).hint(
        msg!("name the table's cells with `range`, or leave the row out with `ignore: ['{}']`", line.first.typed.text),
    ))
}

/// A line with more fields than the others, where `1,234` may have lost its quotes and shifted the rest.
fn refuse_split_number(line: &Line<'_>) -> Fallible<()> {
    let digits = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit()).then_some(text.len());
    let split = line.own().zip(line.own().skip(1)).find(|(left, right)| {
        left.typed.span.range().end + 1 == right.typed.span.range().start
            && matches!(digits(left.typed.text.trim_start_matches('-')), Some(1..=3))
            && right.typed.text.split('.').next().and_then(digits) == Some(3)
    });
    split.map_or(Ok(()), |(left, right)| {
        Err(fault!(
            left.typed.span.join(right.typed.span),
            "`{}` can be one number or two",
            format!("{},{}", left.typed.text, right.typed.text)
        )
        .hint(msg!("this row has more cells than the header; a number with a comma in it needs quotes")))
    })
}
