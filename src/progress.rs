//! Which stage a build is in, and how long each one took.

use std::sync::{Arc, Mutex, PoisonError};
use std::time::{Duration, Instant};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stage {
    Read,
    Evaluate,
    Template,
    /// Typst, from parsing its source to the finished pages.
    Layout,
    Inspect,
    Export,
    Write,
}

/// Shared with whoever watches the build.
#[derive(Clone, Debug, Default)]
pub struct Progress(Arc<Mutex<Vec<(Stage, Instant)>>>);

impl Progress {
    pub fn enter(&self, stage: Stage) {
        self.0.lock().unwrap_or_else(PoisonError::into_inner).push((stage, Instant::now()));
    }

    /// Each stage so far with its duration; the last is still running.
    pub fn stages(&self) -> Vec<(Stage, Duration)> {
        let entered = self.0.lock().unwrap_or_else(PoisonError::into_inner).clone();
        let ends = entered.iter().skip(1).map(|(_, start)| *start).chain([Instant::now()]);
        entered.iter().zip(ends).map(|((stage, start), end)| (*stage, end - *start)).collect()
    }
}
