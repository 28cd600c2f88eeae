//! Breaks an equation into lines: first at `=`, then at its outermost operators.
//!
//! Typst never wraps a displayed equation, so the breaks are written into the source.

use super::math::{Piece, Run, joined};

/// What continuation lines are indented by.
const CONTINUATION: f64 = 2.0;
/// A wider left side gets a line of its own.
const WIDEST_HEAD: f64 = 9.0;

/// A left side, then steps that each start with their relation.
#[derive(Default)]
pub struct Equation {
    head: Run,
    steps: Vec<Run>,
}

impl Equation {
    pub fn new(head: Run) -> Self {
        Self { head, steps: Vec::new() }
    }

    pub fn step(mut self, step: Run) -> Self {
        self.steps.push(step);
        self
    }

    /// Skips a step that would only repeat the one before it.
    pub fn equals(self, step: Run) -> Self {
        let step = Run::of("=", 1.36).then(step);
        if self.steps.last().is_some_and(|last| last.markup() == step.markup()) { self } else { self.step(step) }
    }

    /// Adds to the end of the last step.
    pub fn followed_by(mut self, tail: Run) -> Self {
        let last = self.steps.pop().map_or_else(|| tail.clone(), |last| last.then(tail.clone()));
        self.step(last)
    }

    /// The room that a step has after such a head.
    pub fn room_after(head: &Run, width: f64) -> f64 {
        width - if head.width() > WIDEST_HEAD { 1.0 } else { head.width() } - CONTINUATION - 1.5
    }

    /// With `stacked`, every step starts a line; without, only one that does not fit.
    pub fn markup(&self, width: f64, stacked: bool) -> String {
        let total = self.head.width() + self.steps.iter().map(Run::width).sum::<f64>();
        if total <= width && (!stacked || self.steps.len() < 2) {
            return std::iter::once(&self.head).chain(&self.steps).map(Run::markup).collect::<Vec<_>>().join(" ");
        }
        let apart = self.head.width() > WIDEST_HEAD || self.steps.is_empty();
        let (mut markup, room) = match apart {
            true => (format!("& {}", broken(&self.head.pieces, width).0), width - 1.0),
            false => (self.head.markup(), width - self.head.width()),
        };
        let mut used: Option<f64> = None;
        for step in &self.steps {
            if let Some(so_far) = used.filter(|used| !stacked && used + step.width() <= room) {
                markup.extend([" ", &step.markup()]);
                used = Some(so_far + step.width());
                continue;
            }
            let (lines, last) = broken(&step.pieces, room);
            markup.extend([
                if apart {
                    " \\ & quad "
                } else if used.is_some() {
                    " \\ & "
                } else {
                    " & "
                },
                &lines,
            ]);
            used = Some(last);
        }
        markup
    }
}

/// The markup with its breaks, and the width of its last line.
fn broken(pieces: &[Piece], room: f64) -> (String, f64) {
    let mut lines = Vec::new();
    let mut rest = pieces;
    loop {
        let indent = if lines.is_empty() { 0.0 } else { CONTINUATION };
        // Widths are estimates, and a line that is filled to the brim has no room for their error.
        let (line, tail) = rest.split_at(line_end(rest, room - indent - 1.0));
        lines.push(joined(line));
        if tail.is_empty() {
            // The empty string keeps a leading + or − a binary operator.
            return (lines.join(" \\ & wide \"\""), indent + line.iter().map(|piece| piece.width).sum::<f64>());
        }
        rest = tail;
    }
}

/// The best break among those that fit: an outer operator, unless that leaves the line nearly empty.
fn line_end(pieces: &[Piece], room: f64) -> usize {
    let mut width = 0.0;
    let mut best: Option<(f64, usize)> = None;
    for (index, piece) in pieces.iter().enumerate() {
        // A lone operator makes no line, but one wide bracket does.
        if let Some(penalty) = piece.penalty.filter(|_| index > 1 || index == 1 && width > room / 3.0) {
            if width > room {
                return best.map_or(index, |(_, index)| index);
            }
            let cost = f64::from(penalty) + 12.0 * (1.0 - width / room) * (1.0 - width / room);
            best = best.filter(|(least, _)| *least < cost).or(Some((cost, index)));
        }
        width += piece.width;
    }
    best.filter(|_| width > room).map_or(pieces.len(), |(_, index)| index)
}
