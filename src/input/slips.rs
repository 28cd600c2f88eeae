//! Turns YAML syntax errors into the slip that caused them.

use crate::diagnostic::{Diagnostic, Fallible, FileId, Message, Span, fault, msg};
use crate::limits;

/// Slips that the YAML parser would misread, or take too long to refuse.
pub fn before_parsing(source: &str, file: FileId) -> Fallible<()> {
    // Text may hold unmatched brackets, so this is looser than the limit on real nesting.
    const UNCLOSED_BRACKETS: usize = limits::YAML_DEPTH * 32;
    let mut unclosed: usize = 0;
    for (offset, byte) in source.bytes().enumerate() {
        match byte {
            b'[' | b'{' => unclosed += 1,
            b']' | b'}' => unclosed = unclosed.saturating_sub(1),
            _ => continue,
        }
        limits::within(unclosed, UNCLOSED_BRACKETS, |_| {
            msg!("YAML is nested deeper than the limit of {} levels", limits::YAML_DEPTH)
        })
        .map_err(|diagnostic| diagnostic.at(Span::new(file, offset..offset + 1)))?;
    }
    for (start, line) in lines(source) {
        let content = line.trim_start_matches([' ', '\t', '\u{3000}']);
        let indent = &line[..line.len() - content.len()];
        if let Some(at) = indent.find('\u{3000}').filter(|_| looks_like_structure(content)) {
            return Err(fault!(
                Span::new(file, start + at..start + at + 3),
                "this line is indented with a full-width space"
            )
            .hint(msg!("indent with half-width spaces")));
        }
    }
    Ok(())
}

/// A paragraph may well start with a full-width space; a key or a list item may not.
fn looks_like_structure(content: &str) -> bool {
    content.starts_with("- ") || content.ends_with(':') || content.contains(": ") && !content.contains(['。', '、'])
}

/// Explains the parser's `complaint` about the character at `offset`.
pub fn explain(source: &str, file: FileId, offset: usize, complaint: &str) -> Diagnostic {
    if complaint.contains("repetition limit") || complaint.contains("recursion limit") {
        return fault!(Span::new(file, offset..offset), "YAML aliases expand past the limit")
            .hint(msg!("an alias repeats other aliases many times over, or contains itself"));
    }
    let line_end = source[offset..].find('\n').map_or(source.len(), |at| offset + at);
    let nearby: Vec<(usize, &str)> = lines(&source[..line_end]).filter(|(_, line)| is_content(line)).collect();
    // The parser often notices a slip only a line or two later.
    for (start, line) in nearby.iter().rev().take(3) {
        if let Some((at, message, hint)) = slip(line) {
            let width = line[at..].chars().next().map_or(0, char::len_utf8);
            return Diagnostic::error(message).at(Span::new(file, start + at..start + at + width)).hint(hint);
        }
    }
    let complaint = complaint.split(" at line ").next().unwrap_or(complaint);
    fault!(
        Span::new(file, offset..source.ceil_char_boundary(offset + 1).min(line_end)),
        "this is not valid YAML: {}",
        complaint
    )
    .hint(msg!("check the indentation; text with `: ` or a leading symbol needs quotes: '…'"))
}

fn is_content(line: &str) -> bool {
    !line.trim().is_empty() && !line.trim_start().starts_with('#')
}

fn slip(line: &str) -> Option<(usize, Message, Message)> {
    let content = line.trim_start_matches([' ', '\t']);
    if let Some(at) = line[..line.len() - content.len()].find('\t') {
        return Some((at, msg!("this line is indented with a tab"), msg!("indent with half-width spaces")));
    }
    let entry = content.trim_start_matches("- ");
    let entry_at = line.len() - entry.len();
    let (key, value) = entry.split_once(": ").or_else(|| Some((entry.strip_suffix(':')?, ""))).unwrap_or(("", entry));
    if key.is_empty()
        && let Some((at, message, hint)) = missing_colon(entry)
    {
        return Some((entry_at + at, message, hint));
    }
    let value = value.trim_start();
    let value_at = line.len() - value.len();
    let value = value.split(" #").next().unwrap_or(value).trim_end();
    let quote = msg!("put the whole value in quotes: '{}'", value);
    match value.chars().next()? {
        '[' if !value.ends_with([']', ',', '[']) => {
            Some((value_at, msg!("a value that starts with `[` is read as a list"), quote))
        }
        '[' | '{' if value.contains("${") || value.matches('[').count() > usize::from(value.starts_with('[')) => {
            let at = value.find("${").or_else(|| value.rfind('['))?;
            Some((
                value_at + at,
                msg!("brackets inside `[…]` or `{…}` end the value"),
                msg!("put that one value in quotes, or write one entry per line"),
            ))
        }
        first @ ('*' | '&' | '%' | '@' | '`' | '!') => {
            Some((value_at, msg!("a value cannot start with `{}` in YAML", first), quote))
        }
        '[' | '{' | '"' | '\'' | '|' | '>' => None,
        _ => value
            .find(": ")
            .or_else(|| value.strip_suffix(':').map(str::len))
            .map(|at| (value_at + at, msg!("`: ` inside text starts a new key"), quote)),
    }
}

/// Why a line that was meant as `key: value` is not read as one.
pub fn missing_colon(entry: &str) -> Option<(usize, Message, Message)> {
    let hint = msg!("write a half-width colon and a half-width space: `key: value`");
    if let Some(at) = entry.find('：') {
        return Some((at, msg!("this colon is full-width"), hint));
    }
    if let Some(at) = entry.find(":\u{3000}").or_else(|| entry.find("-\u{3000}")) {
        return Some((at + 1, msg!("this space is full-width"), msg!("use a half-width space after `:` and `-`")));
    }
    entry.find(':').map(|at| (at, msg!("this colon has no space after it"), hint))
}

fn lines(source: &str) -> impl Iterator<Item = (usize, &str)> {
    source.split_inclusive('\n').scan(0, |start, line| {
        *start += line.len();
        Some((*start - line.len(), line.trim_end_matches('\n')))
    })
}
