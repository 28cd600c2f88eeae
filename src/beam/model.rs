//! What is to be solved.

use super::{Fault, List};

/// Positions closer than this share of the length are one position.
const SAME_PLACE: f64 = 1e-9;

#[derive(Default)]
pub struct Model<'f> {
    pub extent: Range,
    /// `EI` by segment; empty if statics alone is to decide.
    pub segments: Vec<(Range, f64)>,
    pub supports: Vec<Support>,
    pub loads: Vec<Load<'f>>,
    pub springs: Vec<Spring<'f>>,
    /// Positions at which results are wanted.
    pub stations: Vec<f64>,
    /// The least number of elements, where the solution is not exact.
    pub elements: usize,
    /// What a free body may leave unbalanced, as a share of its largest shear or moment.
    pub tolerance: f64,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Range {
    pub from: f64,
    pub to: f64,
}

#[derive(Clone, Copy, Debug)]
pub struct Support {
    pub at: f64,
    pub sway: Restraint,
    pub rotation: Restraint,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Restraint {
    Held,
    Elastic(f64),
}

pub enum Load<'f> {
    Force { at: f64, size: f64 },
    Couple { at: f64, size: f64 },
    Distributed(Range, Profile<'f>),
}

/// Reacts with `stiffness × (y − ground)` for each unit of length, up to its `limit`.
pub struct Spring<'f> {
    pub range: Range,
    pub stiffness: Profile<'f>,
    pub limit: Option<Profile<'f>>,
    pub ground: Option<Profile<'f>>,
    pub pulls: bool,
}

/// A quantity along a range.
pub enum Profile<'f> {
    /// From its value at one end to that at the other.
    Linear(f64, f64),
    Curve(Box<dyn Fn(f64) -> f64 + 'f>),
}

/// A spring at one position.
#[derive(Clone, Copy, Debug)]
pub(super) struct Law {
    pub stiffness: f64,
    pub ground: f64,
    pub least: f64,
    pub most: f64,
}

impl Range {
    pub fn length(self) -> f64 {
        self.to - self.from
    }

    pub fn at(self, share: f64) -> f64 {
        self.from + self.length() * share
    }

    pub fn contains(self, x: f64) -> bool {
        self.from < x && x < self.to
    }
}

impl Restraint {
    pub const FREE: Self = Self::Elastic(0.0);

    pub fn acts(self) -> bool {
        self != Self::FREE
    }
}

impl Load<'_> {
    pub fn range(&self) -> Range {
        match self {
            Self::Force { at, .. } | Self::Couple { at, .. } => Range { from: *at, to: *at },
            Self::Distributed(range, _) => *range,
        }
    }
}

impl Profile<'_> {
    pub fn at(&self, range: Range, x: f64) -> f64 {
        match self {
            Self::Linear(first, last) if first == last => *first,
            Self::Linear(first, last) => first + (last - first) * ((x - range.from) / range.length()).clamp(0.0, 1.0),
            Self::Curve(curve) => curve(x.max(range.from).min(range.to)),
        }
    }
}

impl Spring<'_> {
    pub(super) fn law(&self, x: f64) -> Law {
        let at = |profile: &Profile<'_>| profile.at(self.range, x);
        let most = self.limit.as_ref().map_or(f64::INFINITY, at);
        Law {
            stiffness: at(&self.stiffness),
            ground: self.ground.as_ref().map_or(0.0, at),
            least: if self.pulls { -most } else { 0.0 },
            most,
        }
    }
}

impl Law {
    pub fn elastic(&self, y: f64) -> f64 {
        self.stiffness * (y - self.ground)
    }

    pub fn reaction(&self, y: f64) -> f64 {
        self.elastic(y).max(self.least).min(self.most)
    }
}

impl Model<'_> {
    pub fn is_free_body(&self) -> bool {
        self.supports.is_empty() && self.springs.is_empty()
    }

    /// Whether one element between neighbouring items gives the exact solution.
    pub fn is_exact(&self) -> bool {
        self.springs.is_empty()
            && !self.loads.iter().any(|load| matches!(load, Load::Distributed(_, Profile::Curve(_))))
    }

    pub(super) fn nearness(&self) -> f64 {
        self.extent.length() * SAME_PLACE
    }

    /// The range of each item, with its place in its list.
    fn ranges(&self) -> impl Iterator<Item = (List, usize, Range)> {
        let point = |at: f64| Range { from: at, to: at };
        let lists: [(List, Vec<Range>); 5] = [
            (List::Segments, self.segments.iter().map(|(range, _)| *range).collect()),
            (List::Supports, self.supports.iter().map(|support| point(support.at)).collect()),
            (List::Loads, self.loads.iter().map(Load::range).collect()),
            (List::Springs, self.springs.iter().map(|spring| spring.range).collect()),
            (List::Stations, self.stations.iter().copied().map(point).collect()),
        ];
        lists
            .into_iter()
            .flat_map(|(list, ranges)| ranges.into_iter().enumerate().map(move |(index, range)| (list, index, range)))
    }

    /// The ends, and every position between them at which something starts, stops or acts.
    pub(super) fn breaks(&self) -> Vec<f64> {
        let Range { from, to } = self.extent;
        let inner = Range { from: from + self.nearness(), to: to - self.nearness() };
        let items = self.ranges().filter(|(list, ..)| *list != List::Stations);
        let ends = items.flat_map(|(.., range)| [range.from, range.to]).filter(|x| inner.contains(*x));
        self.in_order(ends.chain([from, to]).collect())
    }

    /// Sorted, and without repeats.
    pub(super) fn in_order(&self, mut positions: Vec<f64>) -> Vec<f64> {
        positions.sort_by(f64::total_cmp);
        positions.dedup_by(|later, earlier| *later - *earlier <= self.nearness());
        positions
    }

    pub(super) fn validate(&self) -> Result<(), Fault> {
        let (extent, near) = (self.extent, self.nearness());
        // Far from the origin, a short beam's positions could not be told apart.
        if extent.length() <= 1e-4 * extent.from.abs() {
            return Err(Fault::NoLength);
        }
        for (list, index, range) in self.ranges() {
            if range.length() < -near {
                return Err(Fault::Reversed(list, index));
            }
            let is_cut_off = matches!(list, List::Segments | List::Springs);
            if !is_cut_off && (range.from < extent.from - near || range.to > extent.to + near) {
                return Err(Fault::Outside(list, index));
            }
        }
        if let Some(index) = self.segments.iter().position(|(_, stiffness)| *stiffness <= 0.0) {
            return Err(Fault::Negative(List::Segments, index));
        }
        for (index, support) in self.supports.iter().enumerate() {
            if [support.sway, support.rotation].iter().any(|held| matches!(held, Restraint::Elastic(k) if *k < 0.0)) {
                return Err(Fault::Negative(List::Supports, index));
            }
            if self.supports[..index].iter().any(|earlier| (earlier.at - support.at).abs() <= 2.0 * near) {
                return Err(Fault::Coincident(index));
            }
        }
        Ok(())
    }
}
