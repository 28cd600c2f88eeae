//! The texts that diagnostics point into.

use std::ops::Range;
use std::sync::Arc;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct FileId(u32);

/// A range of bytes in a decoded source.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Span {
    pub file: FileId,
    start: u32,
    end: u32,
}

impl Span {
    pub fn new(file: FileId, range: Range<usize>) -> Self {
        let narrow = |offset: usize| u32::try_from(offset).unwrap_or(u32::MAX);
        Self { file, start: narrow(range.start), end: narrow(range.end.max(range.start)) }
    }

    /// For text that comes from no file.
    pub const NOWHERE: Self = Self { file: FileId(u32::MAX), start: 0, end: 0 };

    pub fn range(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }

    pub fn join(self, other: Self) -> Self {
        if self.file != other.file {
            return self;
        }
        Self { file: self.file, start: self.start.min(other.start), end: self.end.max(other.end) }
    }
}

#[derive(Clone, Debug)]
pub struct Source {
    pub name: String,
    pub text: Arc<str>,
}

#[derive(Clone, Debug, Default)]
pub struct Sources(Vec<Source>);

impl Sources {
    pub fn add(&mut self, name: String, text: Arc<str>) -> FileId {
        self.0.push(Source { name, text });
        FileId(u32::try_from(self.0.len() - 1).unwrap_or(u32::MAX))
    }

    pub fn get(&self, file: FileId) -> Option<&Source> {
        self.0.get(file.0 as usize)
    }

    /// `file:line:column`, counting characters from 1.
    pub fn place(&self, span: Span) -> Option<String> {
        let source = self.get(span.file)?;
        let before = source.text.get(..span.range().start)?;
        let line = before.matches('\n').count() + 1;
        let column = before.rsplit('\n').next().map_or(0, |line| line.chars().count()) + 1;
        Some(format!("{}:{line}:{column}", source.name))
    }

    /// Where a character was typed: the first place from `near` on, else the first anywhere.
    pub fn find(&self, character: char, near: Option<Span>) -> Option<Span> {
        let files = (0..self.0.len()).filter_map(|index| u32::try_from(index).ok()).map(|index| (FileId(index), 0));
        near.map(|span| (span.file, span.range().start)).into_iter().chain(files).find_map(|(file, from)| {
            let start = from + self.get(file)?.text.get(from..)?.find(character)?;
            Some(Span::new(file, start..start + character.len_utf8()))
        })
    }
}
