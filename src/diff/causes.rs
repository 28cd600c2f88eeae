//! Traces each consequence back to the edits that caused it.

use std::collections::HashMap;

use super::identity::Entry;
use super::{Action, Both, Change};

/// More causes than this tell a reader nothing, and would take quadratic time to find.
const MOST_CAUSES: usize = 200;

/// How changes spread through the pairs of values and checks, which are known by their number.
pub struct Flow {
    /// A pair, and an edit made to it.
    seeds: Vec<(usize, usize)>,
    /// A pair, and a change that follows for it.
    consequences: Vec<(usize, usize)>,
    /// Whether the pair hands a change on. One whose rounding absorbs it does not.
    open: Vec<bool>,
    events: usize,
}

impl Flow {
    pub fn new(pairs: usize) -> Self {
        Self { seeds: Vec::new(), consequences: Vec::new(), open: vec![false; pairs], events: 0 }
    }

    /// Grows with every change, so that a caller can tell whether a pair had any.
    pub fn events(&self) -> usize {
        self.events
    }

    pub fn note_event(&mut self) {
        self.events += 1;
    }

    pub fn seed(&mut self, pair: usize, edit: usize) {
        self.note_event();
        self.seeds.push((pair, edit));
    }

    pub fn follows(&mut self, pair: usize, change: usize) {
        self.note_event();
        self.consequences.push((pair, change));
    }

    pub fn passes_on(&mut self, pair: usize) {
        self.open[pair] = true;
    }

    pub fn trace(&self, pairs: &[Both<Option<Entry<'_>>>], changes: &mut [Change]) {
        if self.consequences.is_empty() {
            return;
        }
        let users = users(pairs);
        let direct = self.spread(&users, |pair| self.open[pair]);
        // A verdict also hangs on the unrounded numbers, which a change reaches through any rounding.
        let unexplained = self.consequences.iter().any(|(pair, _)| direct[*pair].is_empty());
        let remote = unexplained.then(|| self.spread(&users, |_| true));
        for (pair, change) in &self.consequences {
            let mut causes = remote.as_ref().filter(|_| direct[*pair].is_empty()).unwrap_or(&direct)[*pair].clone();
            // Writing 0.45 m as 450 mm is a cause only where nothing else is, as in an empirical formula.
            let is_real =
                |edit: &usize| changes[*edit].kind != super::Kind::Given || changes[*edit].action != Action::Rewritten;
            if causes.iter().any(is_real) {
                causes.retain(is_real);
            }
            changes[*change].cause_indices = causes;
        }
    }

    /// The edits that reach each pair.
    fn spread(&self, users: &[Vec<usize>], is_open: impl Fn(usize) -> bool) -> Vec<Vec<usize>> {
        let mut reached: Vec<Vec<usize>> = vec![Vec::new(); users.len()];
        let mut seeds = self.seeds.clone();
        seeds.sort_by_key(|(_, edit)| *edit);
        for (start, edit) in seeds {
            let mut waiting = vec![start];
            while let Some(pair) = waiting.pop() {
                if reached[pair].last() != Some(&edit) && reached[pair].len() < MOST_CAUSES {
                    reached[pair].push(edit);
                    waiting.extend(users[pair].iter().filter(|_| is_open(pair)));
                }
            }
        }
        reached
    }
}

/// For each pair, the pairs that are computed from it in either tree.
fn users(pairs: &[Both<Option<Entry<'_>>>]) -> Vec<Vec<usize>> {
    let mut users = vec![Vec::new(); pairs.len()];
    for side in 0..2 {
        let entries = || pairs.iter().enumerate().filter_map(|(number, pair)| Some((number, pair[side]?)));
        let numbers: HashMap<&str, usize> = entries()
            .filter(|(_, entry)| matches!(entry, Entry::Value(_)))
            .map(|(number, entry)| (entry.id(), number))
            .collect();
        for (user, entry) in entries() {
            entry.uses().iter().filter_map(|id| numbers.get(id.as_str())).for_each(|used| users[*used].push(user));
        }
    }
    users
}
