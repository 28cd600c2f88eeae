//! The positions at which a solution is tabulated.

use super::solution::larger;
use super::{Extreme, Model, Quantity, Sample, Solution};

const PEAKS: [(Quantity, Extreme); 7] = [
    (Quantity::Moment, Extreme::Largest),
    (Quantity::Moment, Extreme::Smallest),
    (Quantity::Shear, Extreme::Largest),
    (Quantity::Shear, Extreme::Smallest),
    (Quantity::Displacement, Extreme::Largest),
    (Quantity::Displacement, Extreme::Smallest),
    (Quantity::Reaction, Extreme::Magnitude),
];
const MAY_JUMP: [Quantity; 5] =
    [Quantity::Moment, Quantity::Shear, Quantity::Reaction, Quantity::Limit, Quantity::Ground];

impl Model<'_> {
    fn divisions(&self) -> usize {
        if self.springs.is_empty() { 60 } else { 120 }
    }

    /// A bound on [`Solution::rows`] without turns, which follows from the number of items alone.
    pub fn most_rows(&self) -> usize {
        let breaks = self.supports.len() + 2 * (self.segments.len() + self.loads.len() + self.springs.len());
        self.divisions() + 1 + 2 * breaks + self.stations.len() + PEAKS.len()
    }
}

impl Solution<'_> {
    /// The elements that touch `x`, each with the share of its length at which they do.
    pub(super) fn sides(&self, x: f64) -> Vec<(usize, f64)> {
        let (elements, near) = (&self.mesh.elements, self.model.nearness());
        let first = elements.partition_point(|element| element.range.to < x - near).min(elements.len() - 1);
        let range = elements[first].range;
        if range.to - x > near {
            return vec![(first, if x - range.from > near { (x - range.from) / range.length() } else { 0.0 })];
        }
        [(first, 1.0), (first + 1, 0.0)].into_iter().filter(|(element, _)| *element < elements.len()).collect()
    }

    /// Each quantity from the side on which its magnitude is greater.
    pub fn at(&self, x: f64) -> Sample {
        let sides: Vec<Sample> = self.sides(x).into_iter().map(|(element, t)| self.sample(element, t)).collect();
        Sample(std::array::from_fn(|quantity| sides.iter().filter_map(|side| side.0[quantity]).reduce(larger)))
    }

    /// Equal divisions, both sides of each jump, the stations and the peaks; `with_turns`, the moment's lesser peaks too.
    pub fn rows(&self, with_turns: bool) -> Vec<Sample> {
        let model = self.model;
        let breaks = model.breaks();
        let divisions = (0..=model.divisions()).map(|index| model.extent.at(index as f64 / model.divisions() as f64));
        let peaks =
            PEAKS.iter().filter(|(quantity, _)| *quantity != Quantity::Reaction || !self.mesh.springs.is_empty());
        let peaks = peaks.map(|(quantity, extreme)| self.peak(*quantity, *extreme).at);
        let turns = if with_turns { self.moment_turns() } else { Vec::new() };
        let mut positions: Vec<f64> =
            divisions.chain(peaks).chain(turns).chain(model.stations.iter().copied()).collect();
        positions.retain(|x| breaks.iter().all(|known| (known - x).abs() > 2.0 * model.nearness()));
        positions.extend(&breaks);
        let mut rows = Vec::new();
        for x in model.in_order(positions) {
            let mut sides: Vec<Sample> =
                self.sides(x).into_iter().map(|(element, t)| self.sample(element, t)).collect();
            sides.dedup_by(|after, before| !breaks.contains(&x) || !self.jumps(before, after));
            rows.extend(sides);
        }
        rows
    }

    /// Halves the widest gaps until there are `count` rows.
    pub fn fill(&self, rows: &mut Vec<Sample>, count: usize) {
        let x = |row: &Sample| row.get(Quantity::Position).unwrap_or_default();
        while rows.len() < count {
            let gap = |index: &usize| x(&rows[*index]) - x(&rows[index - 1]);
            let Some(index) = (1..rows.len()).max_by(|left, right| gap(left).total_cmp(&gap(right))) else { return };
            rows.insert(index, self.at(x(&rows[index]) - gap(&index) / 2.0));
        }
    }

    fn jumps(&self, before: &Sample, after: &Sample) -> bool {
        MAY_JUMP.into_iter().any(|quantity| match (before.get(quantity), after.get(quantity)) {
            (Some(before), Some(after)) => (after - before).abs() > 1e-8 * self.scale(quantity).max(after.abs()),
            (before, after) => before.is_some() != after.is_some(),
        })
    }
}
