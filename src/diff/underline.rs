//! Underlines what differs between two pieces of prose, character by character.

use super::{Both, align};
use crate::tree::{Index, Inline, Prose};

/// A common stretch this short between two changes is chance, and is underlined with them.
const SHORTEST_KEPT: usize = 2;

/// For each item of both lists, whether it is part of a change.
pub fn changed<T: std::hash::Hash + Ord>(old: &[T], new: &[T]) -> Both<Vec<bool>> {
    let stretches = align::stretches(old, new);
    let mut marks = [Vec::new(), Vec::new()];
    for (index, stretch) in stretches.iter().enumerate() {
        let by_chance = stretch.ranges[0].len() < SHORTEST_KEPT && index > 0 && index + 1 < stretches.len();
        (0..2).for_each(|side| marks[side].extend(stretch.ranges[side].clone().map(|_| !stretch.same || by_chance)));
    }
    marks
}

/// Text in single characters, but for numbers, which change as a whole.
pub fn tokens(text: &str) -> Vec<&str> {
    let in_number = |character: char| character.is_ascii_digit() || character == '.';
    let mut tokens = Vec::new();
    let mut rest = text;
    while let Some(first) = rest.chars().next() {
        let length = if first.is_ascii_digit() {
            rest.find(|next| !in_number(next)).unwrap_or(rest.len())
        } else {
            first.len_utf8()
        };
        tokens.push(&rest[..length]);
        rest = &rest[length..];
    }
    tokens
}

pub fn prose(indexes: Both<&Index>, prose: Both<&[Inline]>) -> Both<Prose> {
    let split = |inline: &Inline| match inline {
        Inline::Text { text } => tokens(text).into_iter().map(Inline::text).collect(),
        other => vec![other.clone()],
    };
    let pieces = prose.map(|prose| prose.iter().flat_map(split).collect::<Vec<_>>());
    let [old, new] = [0, 1].map(|side| {
        pieces[side].iter().map(|piece| indexes[side].plain(std::slice::from_ref(piece))).collect::<Vec<_>>()
    });
    let marks = changed(&old, &new);
    [0, 1].map(|side| {
        let marked: Vec<(&Inline, bool)> = pieces[side].iter().zip(marks[side].iter().copied()).collect();
        let runs = marked.chunk_by(|left, right| left.1 == right.1).flat_map(|run| {
            let content = joined(run.iter().map(|(piece, _)| *piece));
            if run[0].1 { vec![Inline::Changed { content }] } else { content }
        });
        runs.collect()
    })
}

fn joined<'p>(pieces: impl Iterator<Item = &'p Inline>) -> Prose {
    let mut prose = Prose::new();
    for piece in pieces {
        match (prose.last_mut(), piece) {
            (Some(Inline::Text { text }), Inline::Text { text: more }) => text.push_str(more),
            _ => prose.push(piece.clone()),
        }
    }
    prose
}
